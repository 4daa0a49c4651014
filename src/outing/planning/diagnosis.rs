//! Finds why there is no plan, keeping what the group asked for apart from what members did.
//!
//! If the agenda alone has no plan, that is the impasse, and nothing private has a part in it.
//! Otherwise only private requirements are blamed, and only they are offered as ways out.

use super::choice::{RoadPlanner, best_for};
use super::remaining::{NextVenue, RemainingTrip};
use crate::base::units::Seconds;
use crate::guide::{Context, LookupError};
use crate::outing::conflict::is_private;
use crate::outing::outcome::Stuck;
use crate::planner::{Impasse, Member, PlannedLeg};
use crate::travel::{Profile, Travel};

pub fn diagnose(remaining: &RemainingTrip<'_>) -> Result<Stuck, LookupError> {
    let inputs = remaining.inputs;
    let agenda_alone = remaining.outing.with_requirements_of(None);
    let Some(public) = RemainingTrip::of(&agenda_alone, inputs, NextVenue::MayChange)? else {
        return Ok(stuck(remaining, Impasse::OutOfBudget));
    };
    let context = Context::With(&agenda_alone.agenda.closures);
    let found = inputs.guide.with_planner(context, |planner| {
        match planner.solve(&public.problem, Some(inputs.now)) {
            Err(impasse) => stuck(&public, impasse),
            Ok(_) => private_impasse(planner, remaining),
        }
    })?;
    Ok(found)
}

fn stuck(remaining: &RemainingTrip<'_>, impasse: Impasse) -> Stuck {
    let stranded = match impasse {
        Impasse::Stranded { member } => Some(remaining.members[member].id),
        _ => None,
    };
    Stuck {
        impasse,
        stops: remaining.stop_ids(),
        stranded,
        within_limits: Vec::new(),
    }
}

fn private_impasse(planner: &RoadPlanner<'_>, remaining: &RemainingTrip<'_>) -> Stuck {
    let problem = &remaining.problem;
    let stops = remaining.stop_ids();
    let mut private = problem.requirements();
    private.retain(|requirement| is_private(*requirement, &remaining.outing.agenda, &stops));
    if private.is_empty() {
        return stuck(remaining, Impasse::OutOfBudget);
    }
    let mut found = stuck(remaining, planner.impasse_among(problem, &private));

    let mut plans = Vec::new();
    for remedy in found.remedies() {
        plans.extend(best_for(planner, &problem.relaxed(remedy.iter().copied())));
    }
    for (index, traveller) in problem.members.iter().enumerate() {
        let mut trips = plans.iter().map(|plan| &plan.trips[index]);
        if trips.all(|trip| keeps_limits(traveller, trip) && has_rides(planner, traveller, trip)) {
            found.within_limits.push(remaining.members[index].id);
        }
    }
    found
}

/// Whether each leg could be made without giving up on rides.
fn has_rides(planner: &RoadPlanner<'_>, traveller: &Member, trip: &[PlannedLeg]) -> bool {
    trip.iter().all(|planned| {
        let profile = Profile {
            walks_any_distance: traveller.profile.walks_any_distance,
            ..planned.profile
        };
        let leg = |time| {
            planner
                .travel
                .timed_leg(profile, planned.from, planned.to, time)
        };
        planned.time().is_none_or(|time| leg(time).is_some())
    })
}

fn keeps_limits(traveller: &Member, trip: &[PlannedLeg]) -> bool {
    let travel: Seconds = trip.iter().map(|planned| planned.leg.duration).sum();
    let keeps_cap = traveller.longest_travel.is_none_or(|cap| travel <= cap);
    // Times are in whole seconds, so one that is exactly the deadline may be just past it.
    let is_home_in_time = match (traveller.home_by, trip.last().and_then(PlannedLeg::arrives)) {
        (Some(deadline), Some(arrives)) => arrives < deadline,
        _ => true,
    };
    keeps_cap && is_home_in_time
}
