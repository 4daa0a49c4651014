//! Why a plan is as it is. Each answer comes from solving variants of the problem.

use std::ops::RangeInclusive;

use rayon::prelude::*;

use super::itinerary::{Itinerary, PlannedLeg};
use super::problem::{Objective, Problem};
use super::requirement::Requirement;
use super::schedule::HopKind;
use super::selection::Selection;
use super::solver::Planner;
use super::widening::Wanted;
use crate::base::units::Seconds;
use crate::region::venues::Stars;
use crate::travel::Travel;

/// The minimum ratings of the curve, in half stars.
const CURVE_HALVES: RangeInclusive<u8> = 2..=10;
/// How many points a whole curve has.
pub const CURVE_POINTS: usize = (*CURVE_HALVES.end() - *CURVE_HALVES.start() + 1) as usize;

impl<T: Travel> Planner<'_, T> {
    /// How much less the group would travel without each requirement, at the least travel either
    /// way. Dearest first. A cost that the budget was too small to prove is left out.
    pub fn costs_of_requirements(&self, problem: &Problem<T::Sites>) -> Vec<(Requirement, f64)> {
        let Some(with_all) = self.proved_cost(&problem.variant([])) else {
            return Vec::new();
        };
        let mut costs: Vec<_> = problem
            .requirements()
            .into_par_iter()
            .filter_map(|requirement| {
                let without = self.proved_cost(&problem.variant([requirement.dropped()]))?;
                Some((requirement, (with_all - without).max(0.0)))
            })
            .collect();
        costs.sort_by(|(_, one), (_, other)| other.total_cmp(one));
        costs
    }

    fn proved_cost(&self, problem: &Problem<T::Sites>) -> Option<f64> {
        let choice = self.choose(problem)?;
        choice.is_optimal.then_some(choice.cost)
    }

    /// The time that the group would save, parking included, if it parked once and walked between
    /// stops. `None` if that is under a minute.
    pub fn saving_by_walking(
        &self,
        problem: &Problem<T::Sites>,
        reparking: &Itinerary,
        longest_walk: Seconds,
    ) -> Option<Seconds> {
        if !reparking.trips.iter().flatten().any(is_drive_between_stops) {
            return None;
        }
        let on_foot = Problem {
            walk_between: Some(longest_walk),
            ..problem.clone()
        };
        let choice = self.choose(&on_foot)?;
        let walking = self.work_out(&on_foot, &choice)?;
        let saving = weighted_time(problem, reparking) - weighted_time(problem, &walking);
        (saving >= Seconds::MINUTE).then_some(saving)
    }

    /// The paper's curve: the least travel when every stop must have at least 1, 1.5, … 5 stars,
    /// whatever it asked for.
    ///
    /// `None` is proved to have no plan. A point is left out if the budget ran out with none found.
    pub fn stars_curve(&self, problem: &Problem<T::Sites>) -> Vec<(Stars, Option<Selection>)> {
        CURVE_HALVES
            .into_par_iter()
            .map(Stars::from_halves)
            .filter_map(|least| {
                let mut findings = self.search(&asking_for(least, problem), Wanted::Best);
                let best = findings.plans.pop();
                let is_known = best.is_some() || findings.is_complete;
                is_known.then_some((least, best))
            })
            .collect()
    }
}

fn is_drive_between_stops(stage: &PlannedLeg) -> bool {
    stage.kind == HopKind::Between && stage.profile.mode.facts().is_motorised
}

/// Everybody's travel and parking.
fn weighted_time<S>(problem: &Problem<S>, itinerary: &Itinerary) -> Seconds {
    let mut total = Seconds::ZERO;
    for (trip, member) in itinerary.trips.iter().zip(&problem.members) {
        let stages = trip.iter().map(|stage| time_with_parking(problem, stage));
        total += stages.sum::<Seconds>() * member.weight;
    }
    total
}

fn time_with_parking<S>(problem: &Problem<S>, stage: &PlannedLeg) -> Seconds {
    if stage.kind == HopKind::Home {
        stage.leg.duration
    } else {
        stage.leg.duration + problem.parking_time(stage.profile)
    }
}

/// The problem of the least travel with `least` as every stop's minimum, no more and no less.
fn asking_for<S: Clone>(least: Stars, problem: &Problem<S>) -> Problem<S> {
    let mut variant = problem.clone();
    variant.objective = Objective::Total;
    for stop in &mut variant.stops {
        stop.min_stars = Some(least);
        stop.stars_ceiling = Some(least);
    }
    variant
}
