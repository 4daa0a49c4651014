//! A made-up timetable along the demo map's real tram lines, as the files of a GTFS feed.

use std::collections::HashMap;
use std::path::Path;

use osmpbf::{Element, ElementReader};
use petgraph::algo::astar;
use petgraph::graph::{NodeIndex, UnGraph};

use crate::base::error::{Error, FileContext, Result};
use crate::base::geo::Point;
use crate::base::units::Meters;

/// Each line's name and the stops at its ends.
const LINES: [[&str; 3]; 3] = [
    ["A", "Fredrikinkatu", "Hakaniemi"],
    ["B", "Simonkatu", "Kansallisarkisto"],
    ["C", "Lasipalatsi", "Eteläranta"],
];
const METERS_PER_SECOND: f64 = 6.0;
/// A stop this near one of a track's points is on it. They are few where it runs straight.
const BESIDE_THE_TRACK: Meters = Meters(60.0);

const AGENCY: &str = "agency_name,agency_url,agency_timezone
Made-up Trams,https://example.org,Europe/Helsinki
";
const CALENDAR: &str =
    "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date
daily,1,1,1,1,1,1,1,20200101,20991231
";
/// From when, until when, and every how many seconds.
const SERVICE: &str = "05:30:00,23:30:00,300";

struct TramStop {
    id: i64,
    name: String,
    point: Point,
}

#[derive(Default)]
struct TramNetwork {
    /// Each edge has its length in metres.
    tracks: UnGraph<Point, f64>,
    stops: Vec<TramStop>,
}

/// Each is a file's text.
struct TramFeed {
    routes: String,
    trips: String,
    stop_times: String,
    frequencies: String,
    shapes: String,
}

/// `map` is the bytes of a `.osm.pbf` file.
pub fn write_feed(map: &[u8], folder: &Path) -> Result<()> {
    let network = TramNetwork::read(map)?;
    let mut feed = TramFeed {
        routes: "route_id,route_short_name,route_type\n".into(),
        trips: "route_id,service_id,trip_id,trip_headsign,shape_id\n".into(),
        stop_times: "trip_id,stop_sequence,stop_id,arrival_time,departure_time\n".into(),
        frequencies: "trip_id,start_time,end_time,headway_secs,exact_times\n".into(),
        shapes: "shape_id,shape_pt_sequence,shape_pt_lat,shape_pt_lon\n".into(),
    };
    for [line, one_end, other_end] in LINES {
        feed.routes += &format!("{line},{line},0\n");
        for [from, to] in [[one_end, other_end], [other_end, one_end]] {
            let track = network.track_between(from, to);
            let track =
                track.ok_or_else(|| Error::Fault(format!("No track joins {from} and {to}.")))?;
            feed.add_trip(&network, line, to, &track);
        }
    }
    let mut stops = String::from("stop_id,stop_name,stop_lat,stop_lon\n");
    for TramStop { id, name, point } in &network.stops {
        stops += &format!("{id},{name},{point}\n");
    }
    let files = [
        ("agency.txt", AGENCY),
        ("calendar.txt", CALENDAR),
        ("stops.txt", &stops),
        ("routes.txt", &feed.routes),
        ("trips.txt", &feed.trips),
        ("stop_times.txt", &feed.stop_times),
        ("frequencies.txt", &feed.frequencies),
        ("shapes.txt", &feed.shapes),
    ];
    std::fs::create_dir_all(folder).while_trying("create", folder)?;
    for (name, text) in files {
        let path = folder.join(name);
        std::fs::write(&path, text).while_trying("write", &path)?;
    }
    Ok(())
}

impl TramFeed {
    fn add_trip(&mut self, network: &TramNetwork, line: &str, headsign: &str, track: &[Point]) {
        let trip = format!("{line} to {headsign}");
        self.trips += &format!("{line},daily,{trip},{headsign},{trip}\n");
        self.frequencies += &format!("{trip},{SERVICE},1\n");
        let mut called: Vec<&str> = Vec::new();
        let mut along = Meters::ZERO;
        for (sequence, point) in track.iter().enumerate() {
            self.shapes += &format!("{trip},{sequence},{point}\n");
            along += point.distance_to(track[sequence.saturating_sub(1)]);
            let beside = network.stop_beside(*point);
            if let Some(stop) = beside.filter(|stop| !called.contains(&stop.name.as_str())) {
                let minutes = (along.0 / METERS_PER_SECOND / 60.0).round();
                let time = format!("00:{minutes:02}:00");
                self.stop_times += &format!("{trip},{sequence},{},{time},{time}\n", stop.id);
                called.push(&stop.name);
            }
        }
    }
}

impl TramNetwork {
    /// The map's nodes come before its ways.
    fn read(map: &[u8]) -> Result<Self> {
        let mut network = Self::default();
        let mut points = HashMap::new();
        let mut junctions = HashMap::new();
        let read = ElementReader::new(map).for_each(|element| match element {
            Element::DenseNode(node) => {
                let point = Point::from_degrees(node.lat(), node.lon()).unwrap_or_default();
                points.insert(node.id, point);
                if node.tags().any(|tag| tag == ("railway", "tram_stop"))
                    && let Some((_, name)) = node.tags().find(|(key, _)| *key == "name")
                {
                    let id = node.id;
                    let name = name.into();
                    network.stops.push(TramStop { id, name, point });
                }
            }
            Element::Way(way) if way.tags().any(|tag| tag == ("railway", "tram")) => {
                let on_the_map = way.refs().filter_map(|id| Some((id, *points.get(&id)?)));
                let nodes: Vec<NodeIndex> = on_the_map
                    .map(|(id, point)| {
                        *junctions
                            .entry(id)
                            .or_insert_with(|| network.tracks.add_node(point))
                    })
                    .collect();
                for ends in nodes.windows(2) {
                    let length = network.tracks[ends[0]].distance_to(network.tracks[ends[1]]);
                    network.tracks.add_edge(ends[0], ends[1], length.0);
                }
            }
            _ => {}
        });
        read.map_err(|cause| Error::Fault(format!("Cannot read the demo's map: {cause}.")))?;
        Ok(network)
    }

    /// The nearest, if there are several.
    fn stop_beside(&self, point: Point) -> Option<&TramStop> {
        let distance = |stop: &TramStop| stop.point.distance_to(point);
        let stops = self.stops.iter();
        let beside = stops.filter(|stop| distance(stop) <= BESIDE_THE_TRACK);
        beside.min_by(|one, other| distance(one).0.total_cmp(&distance(other).0))
    }

    /// The shortest, between any two stops of these names.
    fn track_between(&self, from: &str, to: &str) -> Option<Vec<Point>> {
        let is_at = |node: NodeIndex, name: &str| {
            let mut named = self.stops.iter().filter(|stop| stop.name == name);
            named.any(|stop| stop.point.distance_to(self.tracks[node]) <= BESIDE_THE_TRACK)
        };
        let starts = self.tracks.node_indices().filter(|node| is_at(*node, from));
        let paths = starts.filter_map(|start| {
            astar(
                &self.tracks,
                start,
                |node| is_at(node, to),
                |edge| *edge.weight(),
                |_| 0.0,
            )
        });
        let (_, path) = paths.min_by(|(one, _), (other, _)| f64::total_cmp(one, other))?;
        Some(path.into_iter().map(|node| self.tracks[node]).collect())
    }
}
