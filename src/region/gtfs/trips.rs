//! `trips.txt` and `frequencies.txt`.

use std::collections::HashMap;

use super::calendar::FeedCalendar;
use super::files::{FeedFiles, TableSpec};
use super::routes::FeedRoutes;
use super::stops::NOT_ACCESSIBLE;
use super::values::{time_of_service, whole_number};
use crate::base::array_file::Interner;

const TRIPS: TableSpec<6> = TableSpec {
    file: "trips.txt",
    columns: [
        "trip_id",
        "route_id",
        "service_id",
        "trip_headsign",
        "shape_id",
        "wheelchair_accessible",
    ],
    required: 3,
    most_rows: 6_000_000,
};
const FREQUENCIES: TableSpec<5> = TableSpec {
    file: "frequencies.txt",
    columns: [
        "trip_id",
        "start_time",
        "end_time",
        "headway_secs",
        "exact_times",
    ],
    required: 4,
    most_rows: 1_000_000,
};
const HEADWAYS: std::ops::RangeInclusive<u32> = 30..=86_400;

pub struct TripRow {
    pub route: u32,
    pub service: u32,
    /// Both are among the [`FeedTrips::words`].
    pub headsign: u32,
    pub shape: u32,
    pub has_steps: bool,
}

/// A stretch of the day in which a trip is repeated.
#[derive(Clone, Copy)]
pub struct Repetition {
    pub first_start: i32,
    pub last_start: i32,
    pub headway: i32,
    pub is_approximate: bool,
}

pub struct FeedTrips {
    pub rows: Vec<TripRow>,
    pub by_id: HashMap<Box<str>, u32>,
    /// Most are of trips beyond the region, so they are kept apart from the feed's own texts.
    pub words: Interner,
    /// By trip.
    pub repetitions: HashMap<u32, Vec<Repetition>>,
}

pub fn read_trips(
    files: &mut FeedFiles,
    routes: &FeedRoutes,
    calendar: &FeedCalendar,
) -> Result<FeedTrips, String> {
    let mut rows = Vec::new();
    let mut by_id: HashMap<Box<str>, u32> = HashMap::new();
    let mut words = Interner::default();
    files.read(
        &TRIPS,
        |_, [id, route, service, headsign, shape, wheelchair]| {
            if id.is_empty() || by_id.contains_key(id) {
                return Err("its id is missing or used twice".into());
            }
            let row = TripRow {
                route: *routes
                    .by_id
                    .get(route)
                    .ok_or("its route is not in routes.txt")?,
                service: *calendar
                    .by_id
                    .get(service)
                    .ok_or("its service is in no calendar")?,
                headsign: words.number(headsign),
                shape: words.number(shape),
                has_steps: whole_number(wheelchair) == Some(NOT_ACCESSIBLE),
            };
            by_id.insert(id.into(), rows.len() as u32);
            rows.push(row);
            Ok(())
        },
    )?;
    let mut repetitions: HashMap<u32, Vec<Repetition>> = HashMap::new();
    files.read_if_any(&FREQUENCIES, |_, [trip, start, end, headway, exact]| {
        let trip = by_id.get(trip).ok_or("its trip is not in trips.txt")?;
        // Even if this row is bad, the trip's own times are only a pattern.
        let of_trip = repetitions.entry(*trip).or_default();
        let headway = whole_number(headway).filter(|headway| HEADWAYS.contains(headway));
        let headway = headway.ok_or("its headway is not from 30 seconds to a day")? as i32;
        let (start, end) = (time_of_service(start)?.zip(time_of_service(end)?))
            .filter(|(start, end)| start < end)
            .ok_or("it does not end after it starts")?;
        of_trip.push(Repetition {
            first_start: start,
            last_start: start + (end - start - 1) / headway * headway,
            headway,
            is_approximate: whole_number(exact) != Some(1),
        });
        Ok(())
    })?;
    Ok(FeedTrips {
        rows,
        by_id,
        words,
        repetitions,
    })
}
