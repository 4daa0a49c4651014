//! Groups trips by their line and their calls, and keeps each way of timing them once.

use std::collections::HashMap;

use super::calls::CallRow;
use crate::base::geo::{Bounds, Plane};
use crate::travel::transit::{BOARDING, CallTime, FeedCall, FeedPattern, FeedStop, FeedTrip};

#[derive(Default)]
pub struct PatternsDraft {
    pub stops: Vec<FeedStop>,
    pub patterns: Vec<FeedPattern>,
    /// Both are by pattern.
    pub calls: Vec<Vec<FeedCall>>,
    pub trips: Vec<Vec<FeedTrip>>,
    pub times: Vec<CallTime>,
    /// By the ids of the stop, and of the route and the trip that it is a copy for.
    stop_numbers: HashMap<[u32; 3], u32>,
    /// By line and calls.
    pattern_numbers: HashMap<(u32, Vec<FeedCall>), usize>,
    /// By pattern and times: where those begin.
    known_times: HashMap<(usize, Vec<CallTime>), u32>,
}

impl PatternsDraft {
    /// The pattern of a trip that makes these calls. `shape` is asked only for a new one.
    pub fn pattern(
        &mut self,
        line: u32,
        calls: &[(CallRow, FeedStop)],
        shape: impl FnOnce() -> u32,
    ) -> usize {
        let made: Vec<FeedCall> = calls
            .iter()
            .map(|(call, stop)| FeedCall {
                stop: self.stop_number(*stop),
                headsign: call.headsign,
                takes_on: call.takes_on.into(),
                sets_down: call.sets_down.into(),
            })
            .collect();
        let numbers = self.pattern_numbers.entry((line, made));
        *numbers.or_insert_with_key(|(_, made)| {
            self.patterns.push(FeedPattern {
                line,
                shape: shape(),
                bounds: Bounds::of(calls.iter().map(|(_, stop)| stop.point)),
                top_speed: 0.0,
            });
            self.calls.push(made.clone());
            self.trips.push(Vec::new());
            self.patterns.len() - 1
        })
    }

    /// Where the times of these calls begin, counted from `start`.
    pub fn times(&mut self, pattern: usize, calls: &[(CallRow, FeedStop)], start: i32) -> u32 {
        let times = calls.iter().map(|(call, _)| CallTime {
            arrives: call.arrives - start,
            departs: call.departs - start,
            sequence: call.sequence,
        });
        let known = self.known_times.entry((pattern, times.collect()));
        *known.or_insert_with_key(|(_, times)| {
            let top_speed = &mut self.patterns[pattern].top_speed;
            *top_speed = top_speed.max(top_speed_of(calls));
            let first = self.times.len() as u32;
            self.times.extend(times);
            first
        })
    }

    fn stop_number(&mut self, stop: FeedStop) -> u32 {
        let key = [stop.id, stop.only_route, stop.only_trip];
        *self.stop_numbers.entry(key).or_insert_with(|| {
            self.stops.push(stop);
            self.stops.len() as u32 - 1
        })
    }
}

/// Over any ride, since times that are rounded to the minute make a single hop seem instant.
fn top_speed_of(calls: &[(CallRow, FeedStop)]) -> f32 {
    let plane = Plane::at(calls[0].1.point);
    let spots: Vec<[f64; 2]> = calls
        .iter()
        .map(|(_, stop)| plane.meters(stop.point))
        .collect();
    let mut top_squared: f64 = 0.0;
    for on in 0..calls.len() {
        for off in on + 1..calls.len() {
            let east = spots[off][0] - spots[on][0];
            let north = spots[off][1] - spots[on][1];
            let seconds = f64::from(calls[off].0.arrives - calls[on].0.departs + BOARDING);
            top_squared = top_squared.max((east * east + north * north) / (seconds * seconds));
        }
    }
    top_squared.sqrt() as f32
}
