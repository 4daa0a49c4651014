//! Legs that have been asked for one at a time, so that none is asked for twice.

use rustc_hash::FxHashMap;

use super::schedule::Hop;
use crate::base::geo::Point;
use crate::travel::{COST_SCALE, Cost, Leg, LegTime, NO_WAY, Profile, Travel};

// What each kind of question counts for against the budget.
const STEPS_PER_LEG: u64 = 20_000;
const STEPS_PER_JOURNEY: u64 = 150_000;
/// A rider's cost between stops, which are mostly near each other.
const STEPS_PER_TIMED_COST: u64 = 10_000;
pub const STEPS_PER_END_COST: u64 = STEPS_PER_LEG + STEPS_PER_TIMED_COST;

/// With its origin and its destination.
type LegKey = (Profile, Point, Point, Option<LegTime>);

#[derive(Default)]
pub struct LegMemo {
    legs: FxHashMap<LegKey, Option<Leg>>,
    timed_costs: FxHashMap<LegKey, Cost>,
    /// What all the questions so far count for.
    pub steps: u64,
}

impl LegMemo {
    pub fn get(&mut self, travel: &impl Travel, hop: Hop) -> Option<Leg> {
        let entry = self.legs.entry((hop.profile, hop.from, hop.to, hop.time));
        *entry.or_insert_with(|| match hop.time {
            Some(time) => {
                self.steps += STEPS_PER_JOURNEY;
                travel.timed_leg(hop.profile, hop.from, hop.to, time)
            }
            None => {
                self.steps += STEPS_PER_LEG;
                travel.leg(hop.profile, hop.from, hop.to)
            }
        })
    }

    /// For a rider's first or last leg, whose walk no table holds.
    pub fn end_cost(&mut self, travel: &impl Travel, hop: Hop, time: LegTime) -> Cost {
        let walk = Hop {
            profile: hop.profile.on_foot(),
            time: None,
            ..hop
        };
        let on_foot = match self.get(travel, walk) {
            Some(leg) => (leg.duration.0 * COST_SCALE).round() as Cost,
            None => NO_WAY,
        };
        self.timed_cost(travel, hop, time, on_foot)
    }

    pub fn timed_cost(
        &mut self,
        travel: &impl Travel,
        hop: Hop,
        time: LegTime,
        on_foot: Cost,
    ) -> Cost {
        let entry = self
            .timed_costs
            .entry((hop.profile, hop.from, hop.to, hop.time));
        *entry.or_insert_with(|| {
            self.steps += STEPS_PER_TIMED_COST;
            travel.timed_cost(hop.profile, [hop.from, hop.to], time, on_foot)
        })
    }
}
