//! Seeded, made-up timetables over the random road networks, with trips that overtake, wait, loop,
//! bar their doors and end early in the afternoon.

use std::fmt::Write;

use fastrand::Rng;

use crate::base::geo::{Bounds, Point};
use crate::base::units::{Seconds, Timestamp};
use crate::region::gtfs;
use crate::travel::TransitSource;
use crate::travel::roads::tests::random_point;
use crate::travel::transit::{RideLimits, Timetable, Transit};

/// Saturday 13 March 2027, 00:00 UTC.
pub const MIDNIGHT: Timestamp = Timestamp::from_unix(1_804_896_000);
pub const LIMITS: RideLimits = RideLimits {
    longest_leg: Seconds(3000.0),
    longest_walk: Seconds(1500.0),
    counts_whole_minutes: true,
};
const STOPS: usize = 14;
const LINES: usize = 7;
const HOUR: i32 = 3600;

const AGENCY: &str = "agency_name,agency_timezone\nMade-up,UTC\n";
const ROUTES: &str = "route_id,route_short_name,route_type\nr,1,3\n";
const DATES: &str = "service_id,date,exception_type\ns,20270313,1\n";

#[derive(Clone)]
pub struct PlainCall {
    pub stop: usize,
    pub arrives: i32,
    pub departs: i32,
    pub takes_on: bool,
    pub sets_down: bool,
}

pub struct PlainTrip {
    pub calls: Vec<PlainCall>,
    pub has_steps: bool,
}

/// Stops and trips have their places here as their ids.
pub struct RandomTimetable {
    pub stops: Vec<Point>,
    pub stops_with_steps: Vec<bool>,
    pub trips: Vec<PlainTrip>,
    transit: Option<Transit>,
}

impl TransitSource for RandomTimetable {
    fn transit(&self) -> Option<&Transit> {
        self.transit.as_ref()
    }
}

impl RandomTimetable {
    pub fn empty() -> Self {
        Self {
            stops: Vec::new(),
            stops_with_steps: Vec::new(),
            trips: Vec::new(),
            transit: None,
        }
    }

    pub fn new(rng: &mut Rng) -> Self {
        let mut timetable = Self {
            stops: (0..STOPS).map(|_| random_point(rng)).collect(),
            stops_with_steps: (0..STOPS).map(|_| rng.u8(..8) == 0).collect(),
            trips: (0..LINES).flat_map(|_| line(rng)).collect(),
            transit: None,
        };
        timetable.transit = Some(timetable.imported());
        timetable
    }

    /// By way of GTFS files, as a host's would be.
    fn imported(&self) -> Transit {
        let access = |has_steps: bool| if has_steps { 2 } else { 0 };
        let mut stops = String::from("stop_id,stop_name,stop_lat,stop_lon,wheelchair_boarding\n");
        for (id, point) in self.stops.iter().enumerate() {
            let (lat, lon) = (point.lat(), point.lon());
            let access = access(self.stops_with_steps[id]);
            writeln!(stops, "{id},Stop {id},{lat:.7},{lon:.7},{access}").unwrap();
        }
        let mut trips = String::from("route_id,service_id,trip_id,wheelchair_accessible\n");
        let mut calls = String::from(
            "trip_id,stop_sequence,stop_id,arrival_time,departure_time,pickup_type,drop_off_type\n",
        );
        for (id, trip) in self.trips.iter().enumerate() {
            writeln!(trips, "r,s,{id},{}", access(trip.has_steps)).unwrap();
            for (sequence, call) in trip.calls.iter().enumerate() {
                let stop = call.stop;
                let [arrives, departs] = [call.arrives, call.departs].map(clock);
                let [on, off] = [call.takes_on, call.sets_down].map(|may| u8::from(!may));
                writeln!(
                    calls,
                    "{id},{sequence},{stop},{arrives},{departs},{on},{off}"
                )
                .unwrap();
            }
        }
        let folder = tempfile::tempdir().unwrap();
        for (name, text) in [
            ("agency.txt", AGENCY),
            ("routes.txt", ROUTES),
            ("calendar_dates.txt", DATES),
            ("stops.txt", &stops),
            ("trips.txt", &trips),
            ("stop_times.txt", &calls),
        ] {
            std::fs::write(folder.path().join(name), text).unwrap();
        }
        let area = Bounds::EVERYWHERE;
        let imported = gtfs::import(folder.path(), "made up", area, MIDNIGHT, &|_| ()).unwrap();
        assert!(imported.skipped.is_empty());
        Transit::new(Timetable::new(vec![imported.feed]), None)
    }
}

fn clock(time: i32) -> String {
    format!("{}:{:02}:{:02}", time / HOUR, time / 60 % 60, time % 60)
}

/// Its trips, of which each has a pace of its own.
fn line(rng: &mut Rng) -> Vec<PlainTrip> {
    let stops: Vec<PlainCall> = (0..rng.usize(2..7))
        .map(|_| PlainCall {
            stop: rng.usize(..STOPS),
            arrives: 0,
            departs: 0,
            takes_on: rng.u8(..8) > 0,
            sets_down: rng.u8(..8) > 0,
        })
        .collect();
    let headway = rng.i32(200..1500);
    let last_start = rng.i32(13 * HOUR..18 * HOUR);
    let mut trips = Vec::new();
    let mut start = 11 * HOUR + rng.i32(0..headway);
    while start < last_start {
        let slowest = if rng.u8(..5) == 0 { 600 } else { 120 };
        let mut calls = stops.clone();
        let mut time = start;
        for call in &mut calls {
            call.arrives = time;
            call.departs = time + if rng.u8(..6) == 0 { rng.i32(0..200) } else { 0 };
            time = call.departs + rng.i32(0..slowest);
        }
        let has_steps = rng.u8(..5) == 0;
        trips.push(PlainTrip { calls, has_steps });
        start += headway;
    }
    trips
}
