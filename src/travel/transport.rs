//! [`Travel`] by every mode: on the roads, or by public transport and on foot.
//!
//! For a rider, spreads and matrices give only floors, which no journey beats at any time.

use std::sync::{Arc, OnceLock};

use super::roads::{Resolve, Router, Routes, Sites};
use super::transit::{
    JourneyStep, LastRide, LiveTimes, RideLimits, Rider, RiderSearches, Transit, TransitJourney,
};
use super::{
    COST_SCALE, Connections, Cost, CostTable, Direction, Leg, LegTime, Measure, NO_WAY, Profile,
    Travel,
};
use crate::base::geo::{Bounds, Point};
use crate::base::units::Period;

/// In a matrix, a floor that is this much above the shortest walk is given as that.
const FLOORS_TOLD_APART: Cost = 15 * 60 * COST_SCALE as Cost;
/// Allows for rounding, where a straight line bounds a journey.
const SAFE_SHARE: f64 = 0.98;

/// A region's roads and timetables, under the conditions of one question.
pub struct Transport<'a> {
    router: &'a Router,
    roads: Routes<'a>,
    transit: &'a dyn TransitSource,
    limits: RideLimits,
    live: LiveTimes,
    searches: OnceLock<RiderSearches>,
}

/// Timetables are opened only once somebody rides.
pub trait TransitSource: Sync {
    /// `None` if there is no feed.
    fn transit(&self) -> Option<&Transit>;
}

/// A stretch of a leg, for a map.
pub struct TracedStretch {
    pub line: Vec<Point>,
    pub is_on_foot: bool,
    /// On public transport.
    pub is_a_ride: bool,
}

impl<'a> Transport<'a> {
    pub fn new(
        router: &'a Router,
        conditions: Resolve<'a>,
        transit: &'a dyn TransitSource,
        limits: RideLimits,
        live: LiveTimes,
    ) -> Self {
        Self {
            router,
            roads: router.under(conditions),
            transit,
            limits,
            live,
            searches: OnceLock::new(),
        }
    }

    /// `None` for a mode with no timetable too.
    pub fn journey(
        &self,
        profile: Profile,
        from: Point,
        to: Point,
        time: LegTime,
    ) -> Option<TransitJourney> {
        self.rider(profile)?.journey(from, to, time)
    }

    pub fn last_ride(
        &self,
        profile: Profile,
        from: Point,
        to: Point,
        night: Period,
    ) -> Option<LastRide> {
        self.rider(profile)?.last_ride(from, to, night)
    }

    /// From door to door. A rider's leg is bound to `time`, or else to the profile's. Empty if there is
    /// no way.
    pub fn trace(
        &self,
        profile: Profile,
        from: Point,
        to: Point,
        time: Option<LegTime>,
    ) -> Vec<TracedStretch> {
        let time = time.or(profile.leaving.map(LegTime::ReadyAt));
        let Some((rider, time)) = self.rider(profile).zip(time) else {
            let is_on_foot = !profile.mode.facts().has_vehicle;
            let line = self.roads.line(profile.on_roads(), from, to);
            return Vec::from_iter(line.map(|line| TracedStretch {
                line,
                is_on_foot,
                is_a_ride: false,
            }));
        };
        let steps = rider
            .journey(from, to, time)
            .into_iter()
            .flat_map(|journey| journey.steps);
        let stretches = steps.map(|step| match step {
            JourneyStep::Ride(ride) => TracedStretch {
                line: rider.day.line_of(&ride),
                is_on_foot: false,
                is_a_ride: true,
            },
            JourneyStep::Walk(walk) => {
                let by_streets = self.roads.line(profile.on_foot(), walk.from, walk.to);
                let by_streets = by_streets.filter(|_| walk.follows_streets);
                TracedStretch {
                    line: by_streets.unwrap_or(vec![walk.from, walk.to]),
                    is_on_foot: true,
                    is_a_ride: false,
                }
            }
        });
        stretches.collect()
    }

    /// One whose sailings are not known. A rider's own are in the timetable.
    pub fn takes_a_ferry(&self, profile: Profile, from: Point, to: Point) -> bool {
        !profile.mode.facts().is_timetabled && self.roads.takes_a_ferry(profile, from, to)
    }

    /// `None` unless the profile has a timetable, and a time. Any other goes by road, or on foot.
    fn rider(&self, profile: Profile) -> Option<Rider<'_>> {
        if !profile.mode.facts().is_timetabled {
            return None;
        }
        let transit = self.transit.transit()?;
        Some(Rider {
            transit,
            roads: &self.roads,
            day: transit.day(profile.leaving?, &self.live),
            transfers: transit.transfers(self.router, profile.step_free),
            searches: self
                .searches
                .get_or_init(|| RiderSearches::new(transit.timetable.stops.len())),
            profile,
            limits: self.limits,
        })
    }
}

/// No journey is shorter than the straight line.
fn spread_in_straight_lines(seeded: &Sites, seeds: &CostTable, others: &Sites) -> CostTable {
    let mut out = CostTable::new(others.points().len(), seeds.lanes());
    for (site, from) in seeded.points().iter().enumerate() {
        if seeds.row(site).iter().all(|seed| *seed >= NO_WAY) {
            continue;
        }
        for (other, to) in others.points().iter().enumerate() {
            let length = ((from.distance_to(*to).0 * COST_SCALE * SAFE_SHARE) as Cost).min(NO_WAY);
            for (least, seed) in out.row_mut(other).iter_mut().zip(seeds.row(site)) {
                *least = (seed + length).min(*least);
            }
        }
    }
    out
}

impl Travel for Transport<'_> {
    type Sites = Arc<Sites>;

    fn sites(&self, points: Vec<Point>) -> Arc<Sites> {
        self.roads.sites(points)
    }

    fn joined(&self, lists: Vec<Arc<Sites>>) -> Arc<Sites> {
        self.roads.joined(lists)
    }

    fn spread(
        &self,
        profile: Profile,
        direction: Direction,
        seeded: &Arc<Sites>,
        seeds: &CostTable,
        others: &Arc<Sites>,
    ) -> CostTable {
        let rider = self.rider(profile);
        if rider.is_some() && profile.measure == Measure::Distance {
            return spread_in_straight_lines(seeded, seeds, others);
        }
        let mut out = self
            .roads
            .spread(profile.on_roads(), direction, seeded, seeds, others);
        if let Some(rider) = rider {
            rider.lower_to_floors(direction, (seeded, seeds), others, NO_WAY, &mut out);
        }
        out
    }

    fn prepare(&self, profile: Profile, direction: Direction, others: &Arc<Sites>) {
        self.roads.prepare(profile.on_roads(), direction, others);
    }

    fn spread_within(
        &self,
        profile: Profile,
        direction: Direction,
        (seeded, seeds): (&Arc<Sites>, &CostTable),
        others: &Arc<Sites>,
        limit: Cost,
    ) -> CostTable {
        if profile.mode.facts().is_timetabled {
            return self.spread(profile, direction, seeded, seeds, others);
        }
        self.roads
            .spread_within(profile, direction, (seeded, seeds), others, limit)
    }

    fn spreads_exactly(&self, profile: Profile) -> bool {
        self.roads.spreads_exactly(profile.on_roads())
    }

    fn prices_alike(&self, one: Profile, other: Profile) -> bool {
        let day_of = |profile: Profile| self.rider(profile).map(|rider| Arc::as_ptr(&rider.day));
        day_of(one) == day_of(other) && self.roads.prices_alike(one.on_roads(), other.on_roads())
    }

    fn leg(&self, profile: Profile, from: Point, to: Point) -> Option<Leg> {
        match profile.leaving {
            Some(leaving) => self.timed_leg(profile, from, to, LegTime::ReadyAt(leaving)),
            None => self.roads.leg(profile.on_roads(), from, to),
        }
    }

    fn timed_leg(&self, profile: Profile, from: Point, to: Point, time: LegTime) -> Option<Leg> {
        let Some(rider) = self.rider(profile) else {
            return self.roads.leg(profile.on_roads(), from, to);
        };
        let journey = rider.journey(from, to, time)?;
        Some(Leg {
            duration: journey.cost,
            distance: journey.distance(),
        })
    }

    fn timed_cost(
        &self,
        profile: Profile,
        [from, to]: [Point; 2],
        time: LegTime,
        on_foot: Cost,
    ) -> Cost {
        self.rider(profile)
            .map_or(on_foot, |rider| rider.cost(from, to, time, on_foot))
    }

    fn connections(
        &self,
        profile: Profile,
        door: (Point, Direction),
        window: Period,
        venues: &[(Point, Cost)],
    ) -> Vec<Connections> {
        match self.rider(profile) {
            Some(rider) => rider.connections(door, window, venues),
            None => Connections::only_on_foot(venues),
        }
    }

    fn least_cost_out(&self, profile: Profile, from: Point, area: Bounds) -> f64 {
        let by_road = self.roads.least_cost_out(profile.on_roads(), from, area);
        if !profile.mode.facts().is_timetabled {
            return by_road;
        }
        let Some(transit) = self.transit.transit() else {
            return by_road;
        };
        let length = area.margin_round(Bounds::of([from])).0 * COST_SCALE * SAFE_SHARE;
        match profile.measure {
            Measure::Distance => length,
            Measure::Time => by_road.min(length / transit.timetable.top_speed(area)),
        }
    }

    fn matrix(
        &self,
        profile: Profile,
        from: &Arc<Sites>,
        to: &Arc<Sites>,
        count: usize,
    ) -> CostTable {
        let Some(rider) = self.rider(profile) else {
            return self.roads.matrix(profile.on_roads(), from, to, count);
        };
        let seeds = CostTable::identity(count);
        if profile.measure == Measure::Distance {
            return spread_in_straight_lines(to, &seeds, from);
        }
        let mut out = self.roads.matrix(profile.on_foot(), from, to, count);
        let shortest_walk = out.cells().iter().copied().fold(NO_WAY, Cost::min);
        let limit = (shortest_walk + FLOORS_TOLD_APART).min(NO_WAY);
        rider.lower_to_floors(Direction::Backward, (to, &seeds), from, limit, &mut out);
        out
    }
}
