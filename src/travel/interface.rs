//! The one interface through which the planner asks about travel.
//!
//! It promises nothing about how legs relate to each other, not even the triangle inequality, so
//! anything that can price a leg can stand behind it. For a mode with a timetable, spreads and
//! matrices give only floors, and the methods that take a time give what a leg really costs.

use serde::{Deserialize, Serialize};

use super::cost::{Cost, CostTable};
use super::direction::Direction;
use super::leg_time::{Connections, LegTime};
use super::profile::{Measure, Profile};
use crate::base::geo::{Bounds, Point};
use crate::base::units::{Meters, Period, Seconds};

/// One journey from door to door.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Leg {
    #[serde(rename = "seconds")]
    pub duration: Seconds,
    #[serde(rename = "meters")]
    pub distance: Meters,
}

impl Leg {
    /// In seconds or in metres.
    pub fn cost(self, measure: Measure) -> f64 {
        match measure {
            Measure::Time => self.duration.0,
            Measure::Distance => self.distance.0,
        }
    }
}

pub trait Travel: Sync {
    /// A list of places, with whatever has been worked out about reaching them.
    type Sites: Clone + Send + Sync;

    fn sites(&self, points: Vec<Point>) -> Self::Sites;

    /// The places of each list, one list after another.
    fn joined(&self, lists: Vec<Self::Sites>) -> Self::Sites;

    /// For each lane and each of `others`, the least sum of a seed and the leg between its site and
    /// that one.
    fn spread(
        &self,
        profile: Profile,
        direction: Direction,
        seeded: &Self::Sites,
        seeds: &CostTable,
        others: &Self::Sites,
    ) -> CostTable;

    /// Does ahead of time what can be done of any spread to these `others`.
    fn prepare(&self, _profile: Profile, _direction: Direction, _others: &Self::Sites) {}

    /// A spread of one lane, in which only the costs below `limit` matter. Any other may be given as
    /// anything that is not below it.
    fn spread_within(
        &self,
        profile: Profile,
        direction: Direction,
        (seeded, seeds): (&Self::Sites, &CostTable),
        others: &Self::Sites,
        _limit: Cost,
    ) -> CostTable {
        self.spread(profile, direction, seeded, seeds, others)
    }

    /// If not, a spread may give less than the legs cost. A matrix is exact either way.
    fn spreads_exactly(&self, _profile: Profile) -> bool {
        true
    }

    /// Whether every leg is known to cost the same by both profiles, so that they can share a spread.
    fn prices_alike(&self, one: Profile, other: Profile) -> bool {
        one == other
    }

    /// The leg that `spread` prices, with both of its measures.
    fn leg(&self, profile: Profile, from: Point, to: Point) -> Option<Leg>;

    /// The same, for a traveller who is bound to a time.
    fn timed_leg(&self, profile: Profile, from: Point, to: Point, _time: LegTime) -> Option<Leg> {
        self.leg(profile, from, to)
    }

    /// The time that such a leg costs a rider, to whom walking all of it would cost `on_foot`.
    fn timed_cost(
        &self,
        _profile: Profile,
        _doors: [Point; 2],
        _time: LegTime,
        on_foot: Cost,
    ) -> Cost {
        on_foot
    }

    /// For each venue, which comes with the cost of the walk: how a rider can get to it from their
    /// door if `Forward`, and otherwise home from it, when bound to any time in the window.
    fn connections(
        &self,
        _profile: Profile,
        _door: (Point, Direction),
        _window: Period,
        venues: &[(Point, Cost)],
    ) -> Vec<Connections> {
        Connections::only_on_foot(venues)
    }

    /// No leg, nor any run of legs, costs less between a place and anywhere outside `area`, either
    /// way. In cost units.
    fn least_cost_out(&self, _profile: Profile, _from: Point, _area: Bounds) -> f64 {
        0.0
    }

    /// Every leg between two lists: a row for each of `from`, and a lane for each of the `count`
    /// sites of `to`.
    fn matrix(
        &self,
        profile: Profile,
        from: &Self::Sites,
        to: &Self::Sites,
        count: usize,
    ) -> CostTable {
        let seeds = CostTable::identity(count);
        self.spread(profile, Direction::Backward, to, &seeds, from)
    }
}
