//! A rider's cost as `docs/model.md` defines it, found by trying every trip until nothing changes.
//! Times are seconds from midnight.

use super::random::{LIMITS, RandomTimetable};
use crate::base::geo::Point;
use crate::travel::roads::Routes;
use crate::travel::{Profile, Travel};

const BOARDING: i32 = 60;
const LONGEST_WALK_TO_A_STOP: i32 = 900;
const LONGEST_CHANGE: i32 = 300;
const FAR: i32 = 1_000_000;

/// One leg. Walks are by stop, and [`FAR`] where there is none.
pub struct PlainLeg<'a> {
    timetable: &'a RandomTimetable,
    step_free: bool,
    /// In seconds, unless it is too far.
    on_foot: Option<f64>,
    to_stops: Vec<i32>,
    from_stops: Vec<i32>,
    changes: &'a [Vec<i32>],
}

fn walk(routes: &Routes<'_>, profile: Profile, ends: [Point; 2], longest: i32) -> i32 {
    let leg = routes.leg(profile.on_foot(), ends[0], ends[1]);
    let seconds = leg.map(|leg| (leg.duration.0 - 1e-6).ceil() as i32);
    seconds.filter(|seconds| *seconds <= longest).unwrap_or(FAR)
}

/// By the stops at their ends.
pub fn changes(
    timetable: &RandomTimetable,
    routes: &Routes<'_>,
    profile: Profile,
) -> Vec<Vec<i32>> {
    let change = |from: Point, to: Point| {
        if from == to {
            0
        } else if [from, to]
            .iter()
            .all(|stop| routes.roads().is_near_a_way(*stop))
        {
            walk(routes, profile, [from, to], LONGEST_CHANGE)
        } else {
            FAR
        }
    };
    let stops = || timetable.stops.iter();
    stops()
        .map(|from| stops().map(|to| change(*from, *to)).collect())
        .collect()
}

impl<'a> PlainLeg<'a> {
    pub fn new(
        timetable: &'a RandomTimetable,
        changes: &'a [Vec<i32>],
        routes: &Routes<'_>,
        profile: Profile,
        [from, to]: [Point; 2],
    ) -> Self {
        let mut to_stops = vec![FAR; timetable.stops.len()];
        let mut from_stops = to_stops.clone();
        for (stop, point) in timetable.stops.iter().enumerate() {
            if routes.roads().is_near_a_way(*point) {
                to_stops[stop] = walk(routes, profile, [from, *point], LONGEST_WALK_TO_A_STOP);
                from_stops[stop] = walk(routes, profile, [*point, to], LONGEST_WALK_TO_A_STOP);
            }
        }
        let on_foot = routes
            .leg(profile.on_foot(), from, to)
            .map(|leg| leg.duration.0);
        Self {
            timetable,
            step_free: profile.step_free,
            on_foot: on_foot
                .filter(|seconds| *seconds <= LIMITS.longest_walk.0)
                .map(|seconds| (seconds - 1e-6).ceil()),
            to_stops,
            from_stops,
            changes,
        }
    }

    pub fn cost_when_ready(&self, ready: i32) -> Option<f64> {
        let minute = (self.arrival(ready) + 59) / 60 * 60;
        self.or_on_foot(minute - ready)
    }

    pub fn cost_when_due(&self, due: i32) -> Option<f64> {
        let mut leaves = due / 60 * 60;
        while self.arrival(leaves) > due && f64::from(due - leaves) <= LIMITS.longest_leg.0 {
            leaves -= 60;
        }
        self.or_on_foot(due - leaves)
    }

    fn or_on_foot(&self, by_rides: i32) -> Option<f64> {
        let by_rides = Some(f64::from(by_rides)).filter(|seconds| *seconds <= LIMITS.longest_leg.0);
        by_rides.into_iter().chain(self.on_foot).reduce(f64::min)
    }

    /// With at least one ride.
    fn arrival(&self, leaves: i32) -> i32 {
        let timetable = self.timetable;
        let mut ready: Vec<i32> = self
            .to_stops
            .iter()
            .map(|walk| leaves + walk + BOARDING)
            .collect();
        let mut off = vec![FAR; ready.len()];
        loop {
            let before = off.clone();
            for trip in &timetable.trips {
                if self.step_free && trip.has_steps {
                    continue;
                }
                let mut is_aboard = false;
                for call in &trip.calls {
                    if self.step_free && timetable.stops_with_steps[call.stop] {
                        continue;
                    }
                    if is_aboard && call.sets_down {
                        off[call.stop] = off[call.stop].min(call.arrives);
                    }
                    is_aboard |= call.takes_on && ready[call.stop] <= call.departs;
                }
            }
            if off == before {
                break;
            }
            for (off, changes) in off.iter().zip(self.changes) {
                for (ready, change) in ready.iter_mut().zip(changes) {
                    *ready = (off + change + BOARDING).min(*ready);
                }
            }
        }
        let arrivals = off
            .iter()
            .zip(&self.from_stops)
            .map(|(off, walk)| off + walk);
        arrivals.min().unwrap()
    }
}
