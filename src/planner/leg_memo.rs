//! Legs that have been asked for one at a time, so that none is asked for twice.

use rustc_hash::FxHashMap;

use super::schedule::Hop;
use crate::base::geo::Point;
use crate::travel::{Cost, Leg, LegTime, Profile, Travel};

// What each kind of question counts for against the budget.
const STEPS_PER_LEG: u64 = 20_000;
pub const STEPS_PER_JOURNEY: u64 = 150_000;
/// A rider's cost between stops, which are mostly near each other.
const STEPS_PER_TIMED_COST: u64 = 10_000;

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
