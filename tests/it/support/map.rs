//! Maps drawn in ASCII, which go through the real importer. A character is a node, and a way is a string of them.

use std::collections::BTreeMap;
use std::ops::Deref;

use serde_json::Value;

use super::host::Host;

const METERS_PER_DEGREE: f64 = 111_195.0;
pub const STREET: &str = "highway=residential";

#[derive(Clone)]
pub struct Map {
    cell_meters: f64,
    /// Of the top left corner.
    origin: (f64, f64),
    nodes: BTreeMap<char, (usize, usize, String)>,
    ways: Vec<(String, String)>,
    relations: String,
}

/// Tags are written `key=value | key=value`.
fn xml_tags(tags: &str) -> String {
    let escaped = tags
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('"', "&quot;");
    let pairs = escaped.split(" | ").filter_map(|tag| tag.split_once('='));
    pairs
        .map(|(key, value)| format!(r#"<tag k="{key}" v="{value}"/>"#))
        .collect()
}

impl Map {
    /// It lies in Germany unless it is moved. Lines and spaces are only for the eye.
    pub fn draw(cell_meters: f64, picture: &str) -> Self {
        let cells = picture.lines().enumerate().flat_map(|(row, line)| {
            line.chars()
                .enumerate()
                .map(move |(column, name)| (name, (row, column, String::new())))
        });
        let nodes = cells.filter(|(name, _)| name.is_alphanumeric()).collect();
        Self {
            cell_meters,
            origin: (50.8, 6.1),
            nodes,
            ways: Vec::new(),
            relations: String::new(),
        }
    }

    pub fn moved_to(self, lat: f64, lon: f64) -> Self {
        Self {
            origin: (lat, lon),
            ..self
        }
    }

    /// Ways get the ids 1, 2, 3 and so on. Several with the same tags are separated by spaces.
    pub fn way(mut self, nodes: &str, tags: &str) -> Self {
        self.ways
            .extend(nodes.split(' ').map(|nodes| (nodes.into(), tags.into())));
        self
    }

    pub fn node(mut self, name: char, tags: &str) -> Self {
        self.nodes.get_mut(&name).unwrap().2 = tags.into();
        self
    }

    /// Each is named after its letter.
    pub fn venues(self, names: &str, tags: &str) -> Self {
        names.chars().fold(self, |map, name| {
            map.node(name, &format!("name={name} | {tags}"))
        })
    }

    pub fn multipolygon(mut self, ways: &[usize], tags: &str) -> Self {
        let members: String = ways
            .iter()
            .map(|way| format!(r#"<member type="way" ref="{way}" role="outer"/>"#))
            .collect();
        self.relations += &format!(
            r#"<relation id="{}">{members}{}</relation>"#,
            ways[0],
            xml_tags(&format!("type=multipolygon | {tags}"))
        );
        self
    }

    pub fn degrees(&self, name: char) -> (f64, f64) {
        let ((row, column, _), step) = (&self.nodes[&name], self.cell_meters / METERS_PER_DEGREE);
        (
            self.origin.0 - *row as f64 * step,
            self.origin.1 + *column as f64 * step / self.origin.0.to_radians().cos(),
        )
    }

    /// As someone would type it.
    pub fn at(&self, name: char) -> String {
        let (lat, lon) = self.degrees(name);
        format!("{lat:.7},{lon:.7}")
    }

    /// A node's id is its character's code.
    pub fn xml(&self) -> String {
        let nodes = self.nodes.iter().map(|(name, (.., tags))| {
            let (lat, lon) = self.degrees(*name);
            format!(
                "<node id=\"{}\" lat=\"{lat:.7}\" lon=\"{lon:.7}\">{}</node>\n",
                *name as u32,
                xml_tags(tags)
            )
        });
        let ways = (1..).zip(&self.ways).map(|(id, (nodes, tags))| {
            let refs: String = nodes
                .chars()
                .map(|name| format!(r#"<nd ref="{}"/>"#, name as u32))
                .collect();
            format!("<way id=\"{id}\">{refs}{}</way>\n", xml_tags(tags))
        });
        format!(
            "<?xml version=\"1.0\"?>\n<osm version=\"0.6\">\n{}{}</osm>\n",
            nodes.chain(ways).collect::<String>(),
            self.relations
        )
    }

    pub fn install(self) -> Town {
        let host = Host::empty();
        host.ok(&["region", "add", &host.write("town.osm", self.xml())]);
        Town { map: self, host }
    }
}

pub struct Town {
    pub map: Map,
    pub host: Host,
}

impl Deref for Town {
    type Target = Host;

    fn deref(&self) -> &Host {
        &self.host
    }
}

impl Town {
    pub fn at(&self, name: char) -> String {
        self.map.at(name)
    }

    /// `trip` is two letters. `how` is a mode, and perhaps `@` and a time.
    pub fn route(&self, trip: &str, how: &str) -> Option<Value> {
        let ends: Vec<String> = trip.chars().map(|name| self.at(name)).collect();
        let (mode, time) = how
            .split_once('@')
            .map_or((how, None), |(mode, time)| (mode, Some(["--at", time])));
        self.json(
            &["route", &ends[0], &ends[1], "--mode", mode]
                .into_iter()
                .chain(time.into_iter().flatten())
                .collect::<Vec<_>>(),
        )
    }

    /// A route's length in cells.
    #[track_caller]
    pub fn cells(&self, trip: &str, how: &str) -> u32 {
        (self.route(trip, how).unwrap()["meters"].as_f64().unwrap() / self.map.cell_meters).round()
            as u32
    }

    #[track_caller]
    pub fn seconds(&self, trip: &str, how: &str) -> f64 {
        self.route(trip, how).unwrap()["seconds"].as_f64().unwrap()
    }

    /// The node nearest to a JSON object's `lat` and `lon`.
    pub fn node_at(&self, place: &Value) -> char {
        let (lat, lon) = (
            place["lat"].as_f64().unwrap(),
            place["lon"].as_f64().unwrap(),
        );
        let off =
            |name: &char| (self.map.degrees(*name).0 - lat).hypot(self.map.degrees(*name).1 - lon);
        self.map
            .nodes
            .keys()
            .copied()
            .min_by(|a, b| off(a).total_cmp(&off(b)))
            .unwrap()
    }

    #[track_caller]
    pub fn locate(&self, text: &str) -> char {
        self.node_at(
            &self
                .json(&["locate", text])
                .unwrap_or_else(|| panic!("{text:?} was not found"))[0],
        )
    }
}
