//! The legs of someone who goes by public transport, or on foot where that is as good.
//!
//! A leg costs the time between the moment that binds it and its other end, taken to the whole
//! minute, so waiting counts. Times in the searches are as `raptor.rs` has them.

use std::sync::Arc;

use super::day::{NEVER, ServiceDay};
use super::directions::{LastRide, TransitJourney};
use super::door_profile::{DoorProfile, MINUTE};
use super::raptor::{Boarding, Raptor};
use super::region_transit::Transit;
use super::searches::RiderSearches;
use super::stop_walks::{StopWalk, whole_seconds};
use super::transfers::{BOARDING, Transfers};
use crate::base::geo::Point;
use crate::base::units::{Period, Seconds};
use crate::travel::roads::Routes;
use crate::travel::{
    COST_SCALE, Connections, Cost, Direction, Leg, LegTime, NO_WAY, Profile, Travel,
};

/// Stretches of time are rounded out to this many seconds, so that similar ones share a profile.
const PROFILE_STEP: i32 = 15 * MINUTE;
/// The end of a night, in seconds.
const SMALL_HOURS: i32 = 240 * MINUTE;

#[derive(Clone, Copy, Debug)]
pub struct RideLimits {
    /// With waiting.
    pub longest_leg: Seconds,
    /// For a leg with no ride in it.
    pub longest_walk: Seconds,
    /// If not, a leg's cost is exact to the second.
    pub counts_whole_minutes: bool,
}

pub struct Rider<'a> {
    pub transit: &'a Transit,
    pub roads: &'a Routes<'a>,
    pub day: Arc<ServiceDay>,
    pub transfers: &'a Transfers,
    pub searches: &'a RiderSearches,
    pub profile: Profile,
    pub limits: RideLimits,
}

/// The best way by rides that one search has found.
struct FoundRides {
    /// At the search's far end.
    time: i32,
    boardings: Vec<Boarding>,
}

/// A time as a search in this direction has it, and the other way round.
fn in_mirror(direction: Direction, time: i32) -> i32 {
    match direction {
        Direction::Forward => time,
        Direction::Backward => -time,
    }
}

/// A leg's two ends, as a search in this direction meets them.
fn in_order_of(direction: Direction, [from, to]: [Point; 2]) -> [Point; 2] {
    match direction {
        Direction::Forward => [from, to],
        Direction::Backward => [to, from],
    }
}

fn up_to_a_multiple(time: i32, step: i32) -> i32 {
    -(-time).div_euclid(step) * step
}

pub(super) fn as_cost(seconds: i32) -> Cost {
    (seconds as Cost)
        .saturating_mul(COST_SCALE as Cost)
        .min(NO_WAY)
}

impl Rider<'_> {
    /// `on_foot` is what walking all the way costs. [`NO_WAY`] if the leg cannot be made. Legs that
    /// are bound to one door and one time share their search.
    pub fn cost(&self, from: Point, to: Point, time: LegTime, on_foot: Cost) -> Cost {
        let on_foot = self.if_walkable(on_foot);
        let direction = time.direction();
        let [door, far_door] = in_order_of(direction, [from, to]);
        let begins = self.time_in_search(time);
        let search_all = |reach: i32| {
            let mut search = self.raptor(direction);
            search.limit = begins + reach + 1;
            for walk in self.walks(direction, door) {
                search.start_at(walk.stop, begins + walk.seconds);
            }
            while search.ride_once_more() {}
            search.into_times_off()
        };
        let key = (door, direction, self.profile);
        let needed = self.reach_to_beat(on_foot);
        let off = self.searches.times(key, Some(begins), needed, search_all);
        let last_walks = self.walks(direction.opposite(), far_door).into_iter();
        let ends = last_walks.map(|walk| off[walk.stop as usize] + walk.seconds);
        self.cost_of_rides(begins, ends.fold(NEVER, i32::min))
            .min(on_foot)
    }

    pub fn journey(&self, from: Point, to: Point, time: LegTime) -> Option<TransitJourney> {
        let walk = self.roads.leg(self.profile.on_foot(), from, to);
        let on_foot = walk.map_or(NO_WAY, |walk| {
            (walk.duration.0 * COST_SCALE).round() as Cost
        });
        let on_foot = self.if_walkable(on_foot);
        let begins = self.time_in_search(time);
        let times = [begins, begins + self.reach_to_beat(on_foot) + 1];
        let found = self.search([from, to], time.direction(), times, usize::MAX, true);
        let cost = found
            .as_ref()
            .map_or(NO_WAY, |found| self.cost_of_rides(begins, found.time));
        let Some(found) = found.filter(|_| cost < on_foot) else {
            let walk = Leg {
                duration: Seconds(f64::from(on_foot) / COST_SCALE),
                ..walk.filter(|_| on_foot < NO_WAY)?
            };
            return Some(TransitJourney::on_foot([from, to], walk, time));
        };
        // The same end is often reached by waiting less at the other. That takes no more rides.
        let back = time.direction().opposite();
        let limit = -begins + 1;
        let most_rides = found.boardings.len();
        let tidied = self.search([from, to], back, [-found.time, limit], most_rides, true);
        let boardings = tidied.map_or(found.boardings, |tidied| tidied.boardings);
        let cost = Seconds(f64::from(cost) / COST_SCALE);
        Some(self.directions([from, to], &boardings, time, cost))
    }

    /// The last journey with a ride in it that sets off within `night` and ends in it too, unless
    /// whoever misses that still gets there. One in the small hours counts only if nobody would have
    /// to wait too long for it.
    pub fn last_ride(&self, from: Point, to: Point, night: Period) -> Option<LastRide> {
        let [earliest, latest] = [night.begins, night.ends].map(|time| self.day.clock(time));
        let search =
            |direction, times| self.search([from, to], direction, times, usize::MAX, false);
        let last_to_arrive_by =
            |due: i32| Some(-search(Direction::Backward, [-due, 1 - earliest])?.time);
        let mut leaves = last_to_arrive_by(latest)?;
        let soon_after = [leaves + 1, leaves + self.longest_leg()];
        let mut last = search(Direction::Forward, soon_after)
            .is_none()
            .then_some(leaves);
        while leaves > latest - SMALL_HOURS
            && let Some(earlier) = last_to_arrive_by(leaves - 1)
        {
            if leaves - earlier > self.longest_leg() {
                last = Some(earlier);
            }
            leaves = earlier;
        }
        let Some(last) = last else {
            return Some(LastRide::RunsAllNight);
        };
        let minute = last.div_euclid(MINUTE) * MINUTE;
        Some(LastRide::LeaveBy(self.day.instant(minute)))
    }

    /// As [`Travel::connections`].
    pub fn connections(
        &self,
        (door, direction): (Point, Direction),
        window: Period,
        venues: &[(Point, Cost)],
    ) -> Vec<Connections> {
        let mut due =
            [window.begins, window.ends].map(|time| in_mirror(direction, self.day.clock(time)));
        due.sort_unstable();
        let span = [due[0] - self.longest_leg(), due[1]];
        let profile = self
            .searches
            .profile((door, direction, self.profile), span, || {
                let length = up_to_a_multiple(due[1] - due[0], PROFILE_STEP);
                let span = [due[1] - length - self.longest_leg(), due[1]];
                let stops = self.day.timetable.stops.len();
                let walks = &self.walks(direction, door);
                DoorProfile::new(self.raptor(direction), stops, walks, span)
            });
        let points: Vec<Point> = venues.iter().map(|(point, _)| *point).collect();
        let walks = self.walks_as_measured(direction.opposite(), &points);
        // Where the search ends, the rider may be about to board.
        let boarding = boarding_after(direction.opposite());
        let due = due.map(|time| time - boarding);
        let mut connections = Vec::new();
        for ((_, on_foot), walks) in venues.iter().zip(walks) {
            let rides = profile.journeys(&walks, due).into_iter().map(|journey| {
                let ends = [journey.leaves, journey.arrives + boarding];
                let [one, other] = ends.map(|time| self.day.instant(in_mirror(direction, time)));
                Period {
                    begins: one.min(other),
                    ends: one.max(other),
                }
            });
            connections.push(Connections {
                on_foot: self.if_walkable(*on_foot),
                longest: as_cost(self.longest_leg()),
                rides: rides.collect(),
            });
        }
        connections
    }

    pub(super) fn longest_leg(&self) -> i32 {
        self.limits.longest_leg.0 as i32
    }

    /// In whole seconds, as the clock of a plan goes.
    fn if_walkable(&self, on_foot: Cost) -> Cost {
        let is_too_far = f64::from(on_foot) > self.limits.longest_walk.0 * COST_SCALE;
        if is_too_far && !self.profile.walks_any_distance {
            return NO_WAY;
        }
        as_cost(whole_seconds(on_foot))
    }

    fn time_in_search(&self, time: LegTime) -> i32 {
        in_mirror(time.direction(), self.day.clock(time.instant()))
    }

    /// No longer journey is worth finding.
    fn reach_to_beat(&self, on_foot: Cost) -> i32 {
        whole_seconds(on_foot).min(self.longest_leg())
    }

    fn cost_of_rides(&self, begins: i32, ends: i32) -> Cost {
        let step = if self.limits.counts_whole_minutes {
            MINUTE
        } else {
            1
        };
        let seconds = up_to_a_multiple(ends, step) - begins;
        if seconds > self.longest_leg() {
            return NO_WAY;
        }
        as_cost(seconds)
    }

    /// From the first of `doors` if `Forward`, and otherwise from the second. It begins at one time
    /// and ends before the other. Of equally good ways it has one with the fewest rides.
    fn search(
        &self,
        doors: [Point; 2],
        direction: Direction,
        [begins, limit]: [i32; 2],
        most_rides: usize,
        keeps_rides: bool,
    ) -> Option<FoundRides> {
        let doors = in_order_of(direction, doors);
        let mut search = self.raptor(direction);
        if keeps_rides {
            search = search.keeping_rides();
        }
        search.limit = limit.min(NEVER);
        for walk in self.walks(direction, doors[0]) {
            search.start_at(walk.stop, begins + walk.seconds);
        }
        let last_walks = self.walks(direction.opposite(), doors[1]);
        let mut best = None;
        for _ in 0..most_rides {
            if !search.ride_once_more() {
                break;
            }
            let ends = last_walks
                .iter()
                .map(|walk| (search.off_at(walk.stop) + walk.seconds, walk.stop));
            let (time, stop) = ends.min()?;
            if time < search.limit {
                search.limit = time;
                let boardings = if keeps_rides {
                    search.rides_to(stop)
                } else {
                    Vec::new()
                };
                best = Some(FoundRides { time, boardings });
            }
        }
        best
    }

    fn raptor(&self, direction: Direction) -> Raptor<'_> {
        let has_steps: &[bool] = if self.profile.step_free {
            &self.transit.has_steps
        } else {
            &[]
        };
        Raptor::new(&self.day, self.transfers, has_steps, direction)
    }

    pub(super) fn walks_as_measured(
        &self,
        direction: Direction,
        doors: &[Point],
    ) -> Vec<Arc<[StopWalk]>> {
        let on_foot = self.profile.on_foot();
        self.transit
            .walks
            .of_doors(self.roads, on_foot, direction, doors)
    }

    /// From the door, with the time to board, if `Forward`. Otherwise to it.
    fn walks(&self, direction: Direction, door: Point) -> Vec<StopWalk> {
        let with_boarding = |walk: &StopWalk| StopWalk {
            stop: walk.stop,
            seconds: walk.seconds + boarding_after(direction),
        };
        let measured = self.walks_as_measured(direction, &[door]);
        measured[0].iter().map(with_boarding).collect()
    }
}

/// A walk from a door ends with the wait to board, and one to a door has none.
fn boarding_after(direction: Direction) -> i32 {
    match direction {
        Direction::Forward => BOARDING,
        Direction::Backward => 0,
    }
}
