//! The legs of someone who goes by public transport, or on foot where that is as good.
//!
//! A leg costs the time between the moment that binds it and its other end, taken to the whole
//! minute, so waiting counts. Times in the searches are as `raptor.rs` has them.

use std::sync::Arc;

use super::day::{NEVER, ServiceDay};
use super::directions::{JourneyStep, LastRide, TransitJourney, WalkStep};
use super::door_profile::{DoorProfile, DoorProfiles, MINUTE};
use super::raptor::{Boarding, Raptor};
use super::region_transit::Transit;
use super::stop_walks::{StopWalk, whole_seconds};
use super::transfers::{BOARDING, Transfers};
use crate::base::geo::Point;
use crate::base::units::{Meters, Period, Seconds, Timestamp};
use crate::travel::modes::WALKING_METERS_PER_SECOND;
use crate::travel::roads::{Routes, Sites};
use crate::travel::{
    COST_SCALE, Connections, Cost, CostTable, Direction, LegTime, NO_WAY, Profile, Travel,
};

/// Stretches of time are rounded out to this many seconds, so that similar ones share a profile.
const PROFILE_STEP: i32 = 15 * MINUTE;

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

fn up_to_a_multiple(time: i32, step: i32) -> i32 {
    -(-time).div_euclid(step) * step
}

fn as_cost(seconds: i32) -> Cost {
    (seconds as Cost)
        .saturating_mul(COST_SCALE as Cost)
        .min(NO_WAY)
}

impl Rider<'_> {
    /// `on_foot` is what walking all the way costs. [`NO_WAY`] if the leg cannot be made.
    pub fn cost(&self, from: Point, to: Point, time: LegTime, on_foot: Cost) -> Cost {
        let on_foot = self.if_walkable(on_foot);
        match self.rides_beating(on_foot, [from, to], time, false) {
            Some((cost, _)) => cost,
            None => on_foot,
        }
    }

    pub fn journey(&self, from: Point, to: Point, time: LegTime) -> Option<TransitJourney> {
        let walk = self.roads.leg(self.profile.on_foot(), from, to);
        let on_foot = walk.map_or(NO_WAY, |walk| {
            (walk.duration.0 * COST_SCALE).round() as Cost
        });
        let on_foot = self.if_walkable(on_foot);
        let Some((cost, found)) = self.rides_beating(on_foot, [from, to], time, true) else {
            let walk = walk.filter(|_| on_foot < NO_WAY)?;
            return Some(TransitJourney::on_foot([from, to], walk, time));
        };
        // The same end is often reached by waiting less at the other. That takes no more rides.
        let back = time.direction().opposite();
        let limit = -self.time_in_search(time) + 1;
        let most_rides = found.boardings.len();
        let tidied = self.search([from, to], back, [-found.time, limit], most_rides, true);
        let boardings = tidied.map_or(found.boardings, |tidied| tidied.boardings);
        let cost = Seconds(f64::from(cost) / COST_SCALE);
        Some(self.directions([from, to], &boardings, time, cost))
    }

    /// The last journey with a ride in it that sets off within `night` and ends in it too, unless
    /// whoever misses that still gets there.
    pub fn last_ride(&self, from: Point, to: Point, night: Period) -> Option<LastRide> {
        let [earliest, latest] = [night.begins, night.ends].map(|time| self.day.clock(time));
        let doors = [from, to];
        let last = self.search(
            doors,
            Direction::Backward,
            [-latest, 1 - earliest],
            usize::MAX,
            false,
        )?;
        let leaves = -last.time;
        let soon_after = [leaves + 1, leaves + self.longest_leg()];
        let next = self.search(doors, Direction::Forward, soon_after, usize::MAX, false);
        if next.is_some() {
            return Some(LastRide::RunsAllNight);
        }
        let minute = leaves.div_euclid(MINUTE) * MINUTE;
        Some(LastRide::LeaveBy(self.day.instant(minute)))
    }

    /// As [`Travel::connections`].
    pub fn connections(
        &self,
        profiles: &DoorProfiles,
        (door, direction): (Point, Direction),
        window: Period,
        venues: &[(Point, Cost)],
    ) -> Vec<Connections> {
        let mut due =
            [window.begins, window.ends].map(|time| in_mirror(direction, self.day.clock(time)));
        due.sort_unstable();
        let span = [due[0] - self.longest_leg(), due[1]];
        let profile = profiles.holding((self.profile, direction, door), span, || {
            let length = up_to_a_multiple(due[1] - due[0], PROFILE_STEP);
            let span = [due[1] - length - self.longest_leg(), due[1]];
            let stops = self.day.timetable.stops.len();
            let walks = &self.walks(direction, &[door])[0];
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

    /// Lowers `out`, which has the costs on foot, to what no ride can beat. Any that is not below
    /// `limit` may be given as that. The rest is as for [`Travel::spread`].
    pub fn lower_to_floors(
        &self,
        direction: Direction,
        (seeded, seeds): (&Arc<Sites>, &CostTable),
        others: &Arc<Sites>,
        limit: Cost,
        out: &mut CostTable,
    ) {
        let on_foot = self.profile.on_foot();
        let [near, far] = [seeded, others]
            .map(|sites| self.transit.walks.stops_round(self.roads, sites.bounds()));
        if near.stops.is_empty() || far.stops.is_empty() {
            return;
        }
        let at_stops = self
            .roads
            .spread(on_foot, direction, seeded, seeds, &near.sites);
        let mut by_rides = CostTable::new(far.stops.len(), seeds.lanes());
        for lane in 0..seeds.lanes() {
            let walked = out.cells().iter().skip(lane).step_by(seeds.lanes());
            let limit = whole_seconds(walked.copied().fold(0, Cost::max).min(limit));
            let starts = near.stops.iter().enumerate().map(|(row, stop)| {
                let seconds = at_stops.row(row)[lane] / COST_SCALE as Cost;
                (*stop, seconds as i32 + BOARDING)
            });
            let floors = self.day.floors(self.transfers, direction, starts, limit);
            for (row, stop) in far.stops.iter().enumerate() {
                by_rides.row_mut(row)[lane] = as_cost(floors[*stop as usize]);
            }
        }
        let ridden = self
            .roads
            .spread(on_foot, direction, &far.sites, &by_rides, others);
        for (cost, ridden) in out.cells_mut().iter_mut().zip(ridden.cells()) {
            *cost = (*cost).min(*ridden);
        }
    }

    fn longest_leg(&self) -> i32 {
        self.limits.longest_leg.0 as i32
    }

    fn if_walkable(&self, on_foot: Cost) -> Cost {
        let is_too_far = f64::from(on_foot) > self.limits.longest_walk.0 * COST_SCALE;
        if is_too_far && !self.profile.walks_any_distance {
            return NO_WAY;
        }
        on_foot
    }

    fn time_in_search(&self, time: LegTime) -> i32 {
        in_mirror(time.direction(), self.day.clock(time.instant()))
    }

    /// With their cost, if that is less than `to_beat`.
    fn rides_beating(
        &self,
        to_beat: Cost,
        doors: [Point; 2],
        time: LegTime,
        keeps_rides: bool,
    ) -> Option<(Cost, FoundRides)> {
        let begins = self.time_in_search(time);
        let most = whole_seconds(to_beat).min(self.longest_leg());
        let times = [begins, begins + most + 1];
        let found = self.search(doors, time.direction(), times, usize::MAX, keeps_rides)?;
        let step = if self.limits.counts_whole_minutes {
            MINUTE
        } else {
            1
        };
        let seconds = up_to_a_multiple(found.time, step) - begins;
        let cost = as_cost(seconds);
        (cost < to_beat && seconds <= self.longest_leg()).then_some((cost, found))
    }

    /// From the first of `doors` if `Forward`, and otherwise from the second. It begins at one time
    /// and ends before the other. Of equally good ways it has one with the fewest rides.
    fn search(
        &self,
        mut doors: [Point; 2],
        direction: Direction,
        [begins, limit]: [i32; 2],
        most_rides: usize,
        keeps_rides: bool,
    ) -> Option<FoundRides> {
        if direction == Direction::Backward {
            doors.reverse();
        }
        let mut search = self.raptor(direction);
        if keeps_rides {
            search = search.keeping_rides();
        }
        search.limit = limit.min(NEVER);
        for walk in &self.walks(direction, &doors[..1])[0] {
            search.start_at(walk.stop, begins + walk.seconds);
        }
        let last_walks = &self.walks(direction.opposite(), &doors[1..])[0];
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

    fn walks_as_measured(&self, direction: Direction, doors: &[Point]) -> Vec<Arc<[StopWalk]>> {
        let on_foot = self.profile.on_foot();
        self.transit
            .walks
            .of_doors(self.roads, on_foot, direction, doors)
    }

    /// From the doors, with the time to board, if `Forward`. Otherwise to them.
    fn walks(&self, direction: Direction, doors: &[Point]) -> Vec<Vec<StopWalk>> {
        let with_boarding = |walk: &StopWalk| StopWalk {
            stop: walk.stop,
            seconds: walk.seconds + boarding_after(direction),
        };
        let measured = self.walks_as_measured(direction, doors).into_iter();
        measured
            .map(|walks| walks.iter().map(with_boarding).collect())
            .collect()
    }

    fn directions(
        &self,
        [from, to]: [Point; 2],
        boardings: &[Boarding],
        time: LegTime,
        cost: Seconds,
    ) -> TransitJourney {
        let mut steps = Vec::new();
        let mut here = from;
        let mut got_off: Option<(u32, Timestamp)> = None;
        let mut sets_off = time.instant();
        for boarding in boardings {
            let ride = self.day.describe(boarding);
            let [on, off] = self.day.stops_of(boarding);
            let (begins, seconds) = match got_off {
                Some((stop, arrived)) => (arrived, self.change_on_foot(stop, on)),
                None => {
                    let seconds = self.walk_between(Direction::Forward, from, on);
                    let ahead =
                        ride.every.unwrap_or_default() + Seconds((seconds + BOARDING).into());
                    sets_off = time.setting_off_by(ride.times.begins - ahead);
                    (sets_off, seconds)
                }
            };
            steps.extend(self.walk_step(here, ride.from.point, begins, seconds));
            here = ride.to.point;
            got_off = Some((off, ride.times.ends));
            steps.push(JourneyStep::Ride(Box::new(ride)));
        }
        let mut ends = sets_off;
        if let Some((stop, arrived)) = got_off {
            let seconds = self.walk_between(Direction::Backward, to, stop);
            steps.extend(self.walk_step(here, to, arrived, seconds));
            ends = arrived + Seconds(seconds.into());
        }
        let times = Period {
            begins: sets_off,
            ends,
        };
        TransitJourney { times, cost, steps }
    }

    fn change_on_foot(&self, from: u32, to: u32) -> i32 {
        let mut transfers = self.transfers.at(from, Direction::Forward).iter();
        let transfer = transfers.find(|transfer| transfer.stop == to);
        transfer.map_or(0, |transfer| transfer.walk_seconds)
    }

    fn walk_between(&self, direction: Direction, door: Point, stop: u32) -> i32 {
        let walks = &self.walks_as_measured(direction, &[door])[0];
        let walk = walks.iter().find(|walk| walk.stop == stop);
        walk.map_or(0, |walk| walk.seconds)
    }

    /// `None` for staying put.
    fn walk_step(
        &self,
        from: Point,
        to: Point,
        begins: Timestamp,
        seconds: i32,
    ) -> Option<JourneyStep> {
        if seconds == 0 {
            return None;
        }
        let duration = Seconds(seconds.into());
        let by_streets = self.roads.leg(self.profile.on_foot(), from, to);
        let by_streets = by_streets.filter(|leg| leg.duration <= duration + Seconds::MINUTE);
        let guessed = Meters(duration.0 * WALKING_METERS_PER_SECOND);
        Some(JourneyStep::Walk(WalkStep {
            times: Period::new(begins, duration),
            distance: by_streets.map_or(guessed, |leg| leg.distance),
            from,
            to,
            follows_streets: by_streets.is_some(),
        }))
    }
}

/// A walk from a door ends with the wait to board, and one to a door has none.
fn boarding_after(direction: Direction) -> i32 {
    match direction {
        Direction::Forward => BOARDING,
        Direction::Backward => 0,
    }
}
