//! The best few other places for one stop, with the rest of the plan as it is.

use super::choice::{RoadPlanner, best_for};
use super::inputs::PlanningInputs;
use super::remaining::{NextVenue, RemainingTrip};
use crate::base::units::Seconds;
use crate::guide::{Context, RoadProblem, pool_of};
use crate::outing::error::OutingError;
use crate::outing::ids::StopId;
use crate::outing::state::Outing;
use crate::planner::{Itinerary, PlannedVisit};
use crate::region::venues::{Needs, Venue};

const MOST_OTHER_PLACES: usize = 3;

pub struct OtherPlace {
    pub visit: PlannedVisit,
    /// The needs that matter at such a place.
    pub binds: Needs,
    /// For the whole group, against the plan in force.
    pub more_travel: Seconds,
}

/// The best comes first.
pub fn other_places(
    outing: &Outing,
    stop: StopId,
    inputs: PlanningInputs<'_>,
) -> Result<Vec<OtherPlace>, OutingError> {
    let remaining = RemainingTrip::of(outing, inputs, NextVenue::MayChange)?;
    let remaining = remaining.ok_or(OutingError::NothingLeftToPlan)?;
    let Some(index) = remaining
        .stops
        .iter()
        .position(|own| own.id == stop && !own.is_reached())
    else {
        return Ok(Vec::new());
    };
    let venues: Vec<Option<Venue>> = remaining
        .stops
        .iter()
        .zip(&remaining.problem.stops)
        .map(|(stop, posed)| inputs.guide.candidate(&posed.pool, stop.venue()?))
        .collect();
    let context = Context::With(&outing.agenda.closures);
    let places = inputs.guide.with_planner(context, |planner| {
        let in_force = best_for(planner, &holding(&remaining.problem, venues))?;
        let plans = plans_varying(planner, &remaining.problem, &in_force, index);
        let places = plans.into_iter().map(|mut plan| OtherPlace {
            visit: plan.visits.swap_remove(index),
            binds: remaining.problem.stops[index].binds,
            more_travel: Seconds(plan.cost - in_force.cost),
        });
        Some(places.collect())
    })?;
    Ok(places.unwrap_or_default())
}

/// The best plans that differ from `chosen` at `stop` alone.
pub fn plans_varying(
    planner: &RoadPlanner<'_>,
    problem: &RoadProblem,
    chosen: &Itinerary,
    stop: usize,
) -> Vec<Itinerary> {
    let mut venues: Vec<Option<Venue>> = chosen
        .visits
        .iter()
        .map(|visit| Some(visit.venue.clone()))
        .collect();
    let seen = venues[stop].take().map(|venue| venue.key);
    let mut problem = holding(problem, venues);
    let varied = &mut problem.stops[stop];
    varied.excluded.extend(seen);
    if let Some(pool) = varied.unpinned.take() {
        varied.pool = pool;
    }
    let mut plans = Vec::new();
    while plans.len() < MOST_OTHER_PLACES
        && let Some(plan) = best_for(planner, &problem)
    {
        problem.stops[stop]
            .excluded
            .push(plan.visits[stop].venue.key);
        plans.push(plan);
    }
    plans
}

/// With each stop that has one of `venues` kept to it.
fn holding(problem: &RoadProblem, venues: Vec<Option<Venue>>) -> RoadProblem {
    let mut problem = problem.clone();
    for (stop, venue) in problem.stops.iter_mut().zip(venues) {
        if let Some(venue) = venue {
            stop.pool = pool_of(vec![venue]);
        }
    }
    problem
}
