//! `transfers.txt`: the rules that override the changes found by walking.

use std::collections::{HashMap, HashSet};

use super::files::{FeedFiles, TableSpec};
use super::stops::FeedStops;
use super::values::whole_number;
use crate::base::array_file::Interner;
use crate::travel::transit::{FeedStop, TransferRule};

const TRANSFERS: TableSpec<8> = TableSpec {
    file: "transfers.txt",
    columns: [
        "transfer_type",
        "from_stop_id",
        "to_stop_id",
        "min_transfer_time",
        "from_route_id",
        "to_route_id",
        "from_trip_id",
        "to_trip_id",
    ],
    required: 1,
    most_rows: 20_000_000,
};
/// Each takes a copy of its stop.
const MOST_NAMED_AT_A_STOP: usize = 64;
const LONGEST_CHANGE: u32 = 86_400;

#[derive(Default)]
pub struct FeedTransfers {
    pub rules: Vec<TransferRule>,
    /// By the id of a stop or a station: the ids of the routes that its rules name, and of the trips.
    named: HashMap<u32, [HashSet<u32>; 2]>,
}

impl FeedTransfers {
    /// The copy of `stop` at which a trip calls.
    pub fn stop_for(&self, stop: FeedStop, route: u32, trip: u32) -> FeedStop {
        let mut copy = stop;
        for id in [stop.id, stop.station] {
            if let Some([routes, trips]) = self.named.get(&id) {
                if routes.contains(&route) {
                    copy.only_route = route;
                }
                if trips.contains(&trip) {
                    copy.only_trip = trip;
                }
            }
        }
        copy
    }

    fn add(&mut self, rule: TransferRule) -> Result<(), &'static str> {
        for end in (0..2).filter(|end| rule.routes[*end] != 0 || rule.trips[*end] != 0) {
            let [routes, trips] = self.named.entry(rule.stops[end]).or_default();
            for (named, id) in [(routes, rule.routes[end]), (trips, rule.trips[end])] {
                if named.len() == MOST_NAMED_AT_A_STOP && id != 0 && !named.contains(&id) {
                    return Err("its stop has rules for more than the limit of 64 routes or trips");
                }
                if id != 0 {
                    named.insert(id);
                }
            }
        }
        self.rules.push(rule);
        Ok(())
    }
}

pub fn read_transfers(
    files: &mut FeedFiles,
    stops: &FeedStops,
    texts: &mut Interner,
) -> Result<FeedTransfers, String> {
    // By the id of each stop and station in the region: that of its station, or its own.
    let mut stations: HashMap<String, u32> = HashMap::new();
    for stop in stops.rows.iter().filter_map(|row| row.kept) {
        let station = if stop.station == 0 {
            stop.id
        } else {
            stop.station
        };
        stations.insert(texts.text(stop.id).into(), station);
        stations.insert(texts.text(station).into(), station);
    }
    let mut transfers = FeedTransfers::default();
    let mut restricted = HashSet::new();
    let mut permissive = Vec::new();
    files.read_if_any(
        &TRANSFERS,
        |_,
         [
            kind,
            from,
            to,
            seconds,
            from_route,
            to_route,
            from_trip,
            to_trip,
        ]| {
            let (Some(station), true) = (stations.get(from), stations.contains_key(to)) else {
                return Ok(());
            };
            let least_seconds = match whole_number(kind).unwrap_or(0) {
                0 | 1 => 0,
                2 => whole_number(seconds)
                    .ok_or("it has no min_transfer_time")?
                    .min(LONGEST_CHANGE) as i32,
                3 => TransferRule::FORBIDDEN,
                // Staying aboard is taken for getting off and on again.
                _ => return Ok(()),
            };
            let rule = TransferRule {
                stops: [from, to].map(|id| texts.number(id)),
                routes: [from_route, to_route].map(|id| texts.number(id)),
                trips: [from_trip, to_trip].map(|id| texts.number(id)),
                least_seconds,
            };
            if least_seconds == 0 {
                permissive.push((*station, rule));
                return Ok(());
            }
            restricted.insert(*station);
            Ok(transfers.add(rule)?)
        },
    )?;
    // One that asks for nothing matters only where it lifts another. Without it, riders allow more.
    for (station, rule) in permissive {
        if restricted.contains(&station) {
            transfers.add(rule).ok();
        }
    }
    Ok(transfers)
}
