//! Made-up GTFS feeds along one long street, which is too long to walk.

use std::collections::BTreeMap;
use std::io::{Cursor, Write};

use serde_json::Value;
use zip::write::SimpleFileOptions;

use super::map::{Map, STREET};
use super::town::Town;

/// A Tuesday in winter, which every feed covers unless its calendar is replaced.
pub const DAY: &str = "2030-03-05";
const WEEK: &str = "monday,tuesday,wednesday,thursday,friday,saturday,sunday";

/// Stops in capitals, six kilometres apart. There are cafes at `b` and `c`, and a bar at `d`.
pub fn long_street() -> Map {
    let gap = "-".repeat(58);
    Map::draw(100.0, &format!("Aa{gap}Bb{gap}Cc{gap}Dd"))
        .way("AaBbCcDd", STREET)
        .venues("bc", "amenity=cafe | opening_hours=24/7")
        .venues("d", "amenity=bar | opening_hours=24/7")
}

/// Its files, by name.
#[derive(Clone)]
pub struct DrawnFeed(pub BTreeMap<String, String>);

impl DrawnFeed {
    /// A trip is written `A 8:00, B 8:10`, with `8:10-8:20` for a wait and no time for a blank. Their
    /// ids are `t1`, `t2` and so on, and their calls are numbered 10, 20 and so on.
    pub fn of(trips: &[&str]) -> Self {
        let map = long_street();
        let mut stops = String::from("stop_id,stop_name,stop_lat,stop_lon\n");
        for stop in ['A', 'B', 'C', 'D'] {
            stops += &format!("{stop},Stop {stop},{}\n", map.at(stop));
        }
        let mut trip_rows = String::from("route_id,service_id,trip_id\n");
        let mut calls = String::from("trip_id,stop_sequence,stop_id,arrival_time,departure_time\n");
        for (trip, written) in (1..).zip(trips) {
            trip_rows += &format!("r,daily,t{trip}\n");
            for (number, call) in (1..).zip(written.split(", ")) {
                let times = match call[1..].trim() {
                    "" => ",".into(),
                    times => {
                        let (arrives, departs) = times.split_once('-').unwrap_or((times, times));
                        format!("{arrives}:00,{departs}:00")
                    }
                };
                calls += &format!("t{trip},{number}0,{},{times}\n", &call[..1]);
            }
        }
        Self(BTreeMap::new())
            .with(
                "agency",
                "agency_name,agency_timezone\nMade-up Buses,Europe/Berlin\n",
            )
            .with("routes", "route_id,route_short_name,route_type\nr,7,3\n")
            .with("stops", &stops)
            .with("trips", &trip_rows)
            .with("stop_times", &calls)
            .running("20200101", "20991231")
    }

    pub fn running(self, first_day: &str, last_day: &str) -> Self {
        let header = format!("service_id,{WEEK},start_date,end_date");
        let row = format!("daily,1,1,1,1,1,1,1,{first_day},{last_day}");
        self.with("calendar", &format!("{header}\n{row}\n"))
    }

    /// With no text, the file is left out.
    pub fn with(mut self, table: &str, text: &str) -> Self {
        self.0.insert(format!("{table}.txt"), text.into());
        self.0.retain(|_, text| !text.is_empty());
        self
    }

    pub fn edited(self, table: &str, edit: impl Fn(&str) -> String) -> Self {
        let text = edit(&self.0[&format!("{table}.txt")]);
        self.with(table, &text)
    }

    pub fn zipped(&self) -> Vec<u8> {
        let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
        for (name, text) in &self.0 {
            zip.start_file(name, SimpleFileOptions::default()).unwrap();
            zip.write_all(text.as_bytes()).unwrap();
        }
        zip.finish().unwrap().into_inner()
    }

    /// In the long street, as `buses`.
    pub fn install(&self) -> Town {
        let town = long_street().install();
        town.ok(&["transit", "add", &town.write("buses.zip", self.zipped())]);
        town
    }
}

impl Town {
    /// `trip` is two letters, and `ready` is a date and a time.
    pub fn ride(&self, trip: &str, ready: &str, flags: &[&str]) -> Value {
        let ends: Vec<String> = trip.chars().map(|name| self.at(name)).collect();
        let route = [
            "route", &ends[0], &ends[1], "--mode", "transit", "--at", ready,
        ];
        self.json(&[&route, flags].concat()).unwrap()
    }
}

/// Those of a route or a leg, each as `t1 A 08:00 C 08:20`.
pub fn rides(journey: &Value) -> Vec<String> {
    let mut rides = Vec::new();
    for step in journey["steps"].as_array().unwrap() {
        if step["mode"] == "ride" {
            let [trip, from, to] =
                ["trip", "from_stop", "to_stop"].map(|key| step[key].as_str().unwrap());
            let [departs, arrives] = ["depart", "arrive"].map(|key| clock(&step[key]));
            rides.push(format!("{trip} {from} {departs} {to} {arrives}"));
        }
    }
    rides
}

/// The hour and minute of an instant.
pub fn clock(instant: &Value) -> &str {
    &instant.as_str().unwrap()[11..16]
}
