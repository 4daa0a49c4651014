//! Tries each of the times that a group is choosing between, and takes the best.

use super::choice::best_for;
use super::inputs::{Keep, PlanningInputs};
use super::modes::check_timetables;
use super::ordering::reorder;
use super::remaining::{NextVenue, RemainingTrip};
use crate::guide::{Context, LookupError, Slot};
use crate::outing::{Outing, Prospect};

/// Everyone sees the results, so nothing that was asked for in private has a part in them.
pub fn weigh_times(outing: &mut Outing, inputs: PlanningInputs<'_>) -> Result<(), LookupError> {
    if !outing.is_finding_a_time() {
        return Ok(());
    }
    let public = outing.with_requirements_of(None);
    for option in &mut outing.agenda.options {
        option.prospect = prospect(public.clone(), option.slot, inputs)?;
    }
    outing.recommend_time(inputs.now);
    Ok(())
}

fn prospect(
    mut trial: Outing,
    slot: Slot,
    inputs: PlanningInputs<'_>,
) -> Result<Prospect, LookupError> {
    trial.take_time(slot);
    if trial
        .roster
        .members
        .iter()
        .all(|member| member.is_away || member.from.is_none())
    {
        trial.forget_ticks();
    }
    trial.agenda.fit_start(inputs.guide, inputs.now)?;
    check_timetables(&mut trial, inputs.guide);
    reorder(&mut trial, inputs, &Keep::Nothing)?;
    let Some(remaining) = RemainingTrip::of(&trial, inputs, NextVenue::MayChange)? else {
        return Ok(Prospect::Untried);
    };
    let context = Context::With(&trial.agenda.closures);
    let prospect = inputs.guide.with_planner(context, |planner| {
        let plan = best_for(planner, &remaining.problem);
        let shut: Vec<usize> = match &plan {
            Some(plan) => (0..plan.visits.len())
                .filter(|stop| plan.visits[*stop].is_usually_open == Some(false))
                .collect(),
            None => planner.shut_stops(&remaining.problem),
        };
        if !shut.is_empty() {
            Prospect::Shut(
                shut.into_iter()
                    .map(|stop| remaining.stops[stop].id)
                    .collect(),
            )
        } else if plan.is_some() {
            Prospect::Good
        } else {
            Prospect::NoPlan
        }
    })?;
    Ok(prospect)
}
