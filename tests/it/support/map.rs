//! Maps drawn in ASCII, for the real importer. A character is a node, and a way is a string of
//! them.

use std::collections::BTreeMap;

const METERS_PER_DEGREE: f64 = 111_195.0;
const IN_GERMANY: Degrees = Degrees {
    lat: 50.8,
    lon: 6.1,
};
pub const STREET: &str = "highway=residential";

#[derive(Clone, Copy)]
pub struct Degrees {
    pub lat: f64,
    pub lon: f64,
}

#[derive(Clone)]
struct Node {
    row: usize,
    column: usize,
    tags: String,
}

#[derive(Clone)]
struct Way {
    nodes: String,
    tags: String,
}

/// Tags are written `key=value | key=value`.
#[derive(Clone)]
pub struct Map {
    pub cell_meters: f64,
    top_left: Degrees,
    nodes: BTreeMap<char, Node>,
    ways: Vec<Way>,
    relations_xml: String,
}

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

/// A node's id is its character's code.
pub fn node_id(name: char) -> u32 {
    name.into()
}

impl Map {
    /// It lies in Germany unless it is moved. Lines and spaces are only for the eye.
    pub fn draw(cell_meters: f64, picture: &str) -> Self {
        let mut nodes = BTreeMap::new();
        for (row, line) in picture.lines().enumerate() {
            for (column, name) in line.chars().enumerate() {
                if name.is_alphanumeric() {
                    let tags = String::new();
                    nodes.insert(name, Node { row, column, tags });
                }
            }
        }
        Self {
            cell_meters,
            top_left: IN_GERMANY,
            nodes,
            ways: Vec::new(),
            relations_xml: String::new(),
        }
    }

    pub fn moved_to(mut self, lat: f64, lon: f64) -> Self {
        self.top_left = Degrees { lat, lon };
        self
    }

    /// Ways get the ids 1, 2, 3 and so on. Several with the same tags are separated by spaces.
    pub fn way(mut self, ways: &str, tags: &str) -> Self {
        for nodes in ways.split(' ') {
            self.ways.push(Way {
                nodes: nodes.into(),
                tags: tags.into(),
            });
        }
        self
    }

    pub fn node(mut self, name: char, tags: &str) -> Self {
        self.nodes.get_mut(&name).unwrap().tags = tags.into();
        self
    }

    /// Each is named after its letter.
    pub fn venues(mut self, names: &str, tags: &str) -> Self {
        for name in names.chars() {
            self = self.node(name, &format!("name={name} | {tags}"));
        }
        self
    }

    pub fn multipolygon(mut self, ways: &[usize], tags: &str) -> Self {
        let id = ways[0];
        let members: String = ways
            .iter()
            .map(|way| format!(r#"<member type="way" ref="{way}" role="outer"/>"#))
            .collect();
        let tags = xml_tags(&format!("type=multipolygon | {tags}"));
        self.relations_xml += &format!(r#"<relation id="{id}">{members}{tags}</relation>"#);
        self
    }

    /// Members are written `way 1 street, node A house`.
    pub fn relation(mut self, members: &str, tags: &str) -> Self {
        // Clear of the multipolygons, which take the id of a way.
        let id = 1000 + self.relations_xml.len();
        let mut xml = String::new();
        for member in members.split(", ") {
            let [kind, name, role] = member.split(' ').collect::<Vec<_>>()[..] else {
                panic!("{member} is not a kind, a name and a role");
            };
            let reference = match kind {
                "node" => node_id(name.parse().unwrap()).to_string(),
                _ => name.into(),
            };
            xml += &format!(r#"<member type="{kind}" ref="{reference}" role="{role}"/>"#);
        }
        let tags = xml_tags(tags);
        self.relations_xml += &format!(r#"<relation id="{id}">{xml}{tags}</relation>"#);
        self
    }

    pub fn degrees(&self, name: char) -> Degrees {
        let node = &self.nodes[&name];
        let Degrees { lat, lon } = self.top_left;
        let step = self.cell_meters / METERS_PER_DEGREE;
        Degrees {
            lat: lat - node.row as f64 * step,
            lon: lon + node.column as f64 * step / lat.to_radians().cos(),
        }
    }

    /// As someone would type it.
    pub fn at(&self, name: char) -> String {
        let Degrees { lat, lon } = self.degrees(name);
        format!("{lat:.7},{lon:.7}")
    }

    pub fn nearest_node(&self, to: Degrees) -> char {
        let names = self.nodes.keys().copied();
        names
            .min_by(|a, b| {
                self.degrees_off(*a, to)
                    .total_cmp(&self.degrees_off(*b, to))
            })
            .unwrap()
    }

    fn degrees_off(&self, name: char, from: Degrees) -> f64 {
        let node = self.degrees(name);
        (node.lat - from.lat).hypot(node.lon - from.lon)
    }

    pub fn xml(&self) -> String {
        let mut xml = String::from("<?xml version=\"1.0\"?>\n<osm version=\"0.6\">\n");
        for (name, node) in &self.nodes {
            let id = node_id(*name);
            let Degrees { lat, lon } = self.degrees(*name);
            let tags = xml_tags(&node.tags);
            xml += &format!("<node id=\"{id}\" lat=\"{lat:.7}\" lon=\"{lon:.7}\">{tags}</node>\n");
        }
        for (id, way) in (1..).zip(&self.ways) {
            let refs: String = way
                .nodes
                .chars()
                .map(|name| format!(r#"<nd ref="{}"/>"#, node_id(name)))
                .collect();
            xml += &format!("<way id=\"{id}\">{refs}{}</way>\n", xml_tags(&way.tags));
        }
        xml + &self.relations_xml + "</osm>\n"
    }
}
