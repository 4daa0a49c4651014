//! `stop_times.txt`, which is nearly all of a feed. Only its rows in the region are held.

use std::collections::HashSet;

use super::files::{FeedFiles, RowFault, SkipLog, TableSpec};
use super::stops::FeedStops;
use super::trips::FeedTrips;
use super::values::{time_of_service, whole_number};
use crate::base::array_file::Interner;

const STOP_TIMES: TableSpec<8> = TableSpec {
    file: "stop_times.txt",
    columns: [
        "trip_id",
        "stop_sequence",
        "stop_id",
        "arrival_time",
        "departure_time",
        "pickup_type",
        "drop_off_type",
        "stop_headsign",
    ],
    required: 5,
    most_rows: 300_000_000,
};
/// They take 800 MB.
const MOST_HELD: usize = 25_000_000;
const MOST_CALLS_OF_A_TRIP: usize = 500;
/// Nobody can board or leave, or only after a phone call.
const BARRING_TYPES: [u32; 2] = [1, 2];
const BLANK: i32 = -1;
const DAY: i32 = 86_400;

#[derive(Clone, Copy)]
pub struct CallRow {
    pub trip: u32,
    pub sequence: u32,
    pub stop: u32,
    pub arrives: i32,
    pub departs: i32,
    pub headsign: u32,
    pub takes_on: bool,
    pub sets_down: bool,
    line: u32,
}

pub struct CallReader<'a> {
    pub stops: &'a FeedStops,
    pub trips: &'a FeedTrips,
    pub texts: &'a mut Interner,
}

impl CallReader<'_> {
    /// In order of trip and sequence. A call beyond the region is there only if others' times depend
    /// on it: the first of a repeated trip, or one beside a blank.
    pub fn read(&mut self, files: &mut FeedFiles) -> Result<Vec<CallRow>, String> {
        let mut calls = Vec::new();
        let repeated = &self.trips.repetitions;
        let mut has_left_any_out = false;
        self.read_into(files, &mut calls, |trip, is_in_region| {
            let is_wanted = is_in_region || repeated.contains_key(&trip);
            has_left_any_out |= !is_wanted;
            is_wanted
        })?;
        let blanks = calls.iter().filter(|call| call.arrives == BLANK);
        let mut with_blanks: HashSet<u32> = blanks.map(|call| call.trip).collect();
        with_blanks.retain(|trip| !repeated.contains_key(trip));
        if has_left_any_out && !with_blanks.is_empty() {
            // Its bad rows have been counted once already.
            let counted = std::mem::take(&mut files.skipped);
            self.read_into(files, &mut calls, |trip, is_in_region| {
                !is_in_region && with_blanks.contains(&trip)
            })?;
            files.skipped = counted;
        }
        calls.sort_unstable_by_key(|call| (call.trip, call.sequence, call.line));
        Ok(calls)
    }

    /// `is_wanted` is told a row's trip, and whether its stop is in the region.
    fn read_into(
        &mut self,
        files: &mut FeedFiles,
        calls: &mut Vec<CallRow>,
        mut is_wanted: impl FnMut(u32, bool) -> bool,
    ) -> Result<(), String> {
        // Rows mostly come trip by trip.
        let mut last_id = String::new();
        let mut last_trip = None;
        files.read(
            &STOP_TIMES,
            |line, [trip, sequence, stop, arrives, departs, on, off, headsign]| {
                if trip != last_id {
                    trip.clone_into(&mut last_id);
                    last_trip = self.trips.by_id.get(trip).copied();
                }
                let trip = last_trip.ok_or("its trip is not in trips.txt")?;
                if stop.is_empty() {
                    return Err("it names no stop, as with service on demand".into());
                }
                let stop = *self
                    .stops
                    .by_id
                    .get(stop)
                    .ok_or("its stop is not in stops.txt")?;
                if !is_wanted(trip, self.stops.rows[stop as usize].kept.is_some()) {
                    return Ok(());
                }
                if calls.len() == MOST_HELD {
                    return Err(RowFault::Fatal(format!(
                        "more than the limit of {MOST_HELD} stop times are in the region. \
                     Cut the region with --around, or use a smaller feed."
                    )));
                }
                let arrives = time_of_service(arrives)?;
                let departs = time_of_service(departs)?;
                let is_allowed =
                    |kind| !whole_number(kind).is_some_and(|kind| BARRING_TYPES.contains(&kind));
                calls.push(CallRow {
                    trip,
                    sequence: whole_number(sequence)
                        .ok_or("its stop_sequence is not a whole number")?,
                    stop,
                    arrives: arrives.or(departs).unwrap_or(BLANK),
                    departs: departs.or(arrives).unwrap_or(BLANK),
                    headsign: if headsign.is_empty() {
                        0
                    } else {
                        self.texts.number(headsign)
                    },
                    takes_on: is_allowed(on),
                    sets_down: is_allowed(off),
                    line: line as u32,
                });
                Ok(())
            },
        )
    }
}

/// One trip's calls, each with times, and none before the one that it follows.
pub fn timed_calls(rows: &[CallRow], stops: &FeedStops, skipped: &mut SkipLog) -> Vec<CallRow> {
    let mut skip = |call: &CallRow, cause| skipped.note(STOP_TIMES.file, call.line.into(), cause);
    let mut calls: Vec<CallRow> = Vec::with_capacity(rows.len());
    let mut latest = None;
    for mut call in rows.iter().copied() {
        if calls
            .last()
            .is_some_and(|last| last.sequence == call.sequence)
        {
            skip(&call, "its stop_sequence is used twice in its trip");
            continue;
        }
        if call.arrives == BLANK {
            match latest {
                Some(_) => calls.push(call),
                None => skip(&call, "it has no time, and nor has any call before it"),
            }
            continue;
        }
        call.arrives = past_midnight(call.arrives, latest.unwrap_or(0));
        call.departs = past_midnight(call.departs, call.arrives);
        if Some(call.arrives) < latest || call.departs < call.arrives {
            skip(&call, "its time is before the one that it follows");
            continue;
        }
        latest = Some(call.departs);
        calls.push(call);
    }
    while let Some(call) = calls.pop_if(|call| call.arrives == BLANK) {
        skip(&call, "it has no time, and nor has any call after it");
    }
    interpolate(&mut calls, stops);
    for call in calls.drain(MOST_CALLS_OF_A_TRIP.min(calls.len())..) {
        skip(&call, "its trip has more than the limit of 500 calls");
    }
    calls
}

/// Some feeds go from 23:59 to 00:00, where they should go on to 24:00.
fn past_midnight(time: i32, follows: i32) -> i32 {
    if time < follows - DAY / 2 {
        time + DAY
    } else {
        time
    }
}

/// Fills blanks in by the distance from stop to stop. The first and last calls have times.
fn interpolate(calls: &mut [CallRow], stops: &FeedStops) {
    let mut timed = 0;
    for next in 1..calls.len() {
        if calls[next].arrives == BLANK {
            continue;
        }
        if next > timed + 1 {
            fill_between(&mut calls[timed..=next], stops);
        }
        timed = next;
    }
}

fn fill_between(calls: &mut [CallRow], stops: &FeedStops) {
    let point = |call: &CallRow| stops.rows[call.stop as usize].point;
    let mut along = vec![0.0];
    let mut length = 0.0;
    for pair in calls.windows(2) {
        // The metre more keeps stops at one spot in order.
        length += point(&pair[0]).distance_to(point(&pair[1])).0 + 1.0;
        along.push(length);
    }
    let leaves = calls[0].departs;
    let duration = f64::from(calls[calls.len() - 1].arrives - leaves);
    for (call, along) in calls.iter_mut().zip(along) {
        if call.arrives == BLANK {
            call.arrives = leaves + (duration * along / length).round() as i32;
            call.departs = call.arrives;
        }
    }
}
