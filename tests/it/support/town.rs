//! A drawn map that a host has installed, and questions about it in the map's own letters.

use std::ops::Deref;

use serde_json::Value;

use super::host::Host;
use super::map::{Degrees, Map};

pub struct Town {
    pub map: Map,
    pub host: Host,
}

impl Map {
    pub fn install(self) -> Town {
        let host = Host::empty();
        host.ok(&["region", "add", &host.write("town.osm", self.xml())]);
        Town { map: self, host }
    }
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

    /// `trip` is two letters, and `flags` are those of `gatherway route`.
    #[track_caller]
    fn route(&self, trip: &str, flags: &[&str]) -> Value {
        let ends: Vec<String> = trip.chars().map(|name| self.at(name)).collect();
        let arguments = [&["route", &ends[0], &ends[1]], flags].concat();
        self.json(&arguments).unwrap()
    }

    #[track_caller]
    pub fn meters(&self, trip: &str, flags: &[&str]) -> f64 {
        self.route(trip, flags)["meters"].as_f64().unwrap()
    }

    /// A route's length in cells. `how` is a mode, and perhaps `@` and a time.
    #[track_caller]
    pub fn cells(&self, trip: &str, how: &str) -> u32 {
        let meters = self.meters(trip, &flags_for(how));
        (meters / self.map.cell_meters).round() as u32
    }

    #[track_caller]
    pub fn seconds(&self, trip: &str, how: &str) -> f64 {
        let route = self.route(trip, &flags_for(how));
        route["seconds"].as_f64().unwrap()
    }

    /// The node nearest to a JSON object's `lat` and `lon`.
    pub fn node_at(&self, place: &Value) -> char {
        self.map.nearest_node(Degrees {
            lat: place["lat"].as_f64().unwrap(),
            lon: place["lon"].as_f64().unwrap(),
        })
    }

    /// The best match that `gatherway locate` has for `text`.
    #[track_caller]
    pub fn best_match(&self, text: &str) -> Value {
        let Some(mut places) = self.json(&["locate", text]) else {
            panic!("{text:?} was not found");
        };
        places[0].take()
    }

    #[track_caller]
    pub fn locate(&self, text: &str) -> char {
        self.node_at(&self.best_match(text))
    }
}

fn flags_for(how: &str) -> Vec<&str> {
    match how.split_once('@') {
        Some((mode, time)) => vec!["--mode", mode, "--at", time],
        None => vec!["--mode", how],
    }
}
