//! Plans what is left of an outing, and writes the result into it.

use rayon::prelude::*;

use super::adopt::{AdoptedWays, adopt};
use super::alternatives::alternatives;
use super::choice::{RoadPlanner, SteadyChoice, best_for, value};
use super::diagnosis::diagnose;
use super::inputs::{Keep, PlanningInputs};
use super::modes::{check_timetables, guess_modes, guess_modes_again};
use super::ordering::{reorder, saving_by_order};
use super::prospects::weigh_times;
use super::remaining::{NextVenue, RemainingTrip};
use super::warnings::calendar_warnings;
use crate::base::units::Seconds;
use crate::guide::{Context, LookupError};
use crate::outing::concession::Concession;
use crate::outing::conflict::PrivateConflict;
use crate::outing::ids::{Mark, StopId};
use crate::outing::outcome::{Alternative, Outcome, Plan, Stuck, Warning};
use crate::outing::state::Outing;
use crate::planner::{Adjustment, HopKind, Itinerary, Relaxation, Requirement};
use crate::region::venues::{Need, Needs};
use crate::travel::Profile;

struct Solution {
    chosen: Itinerary,
    /// It differs from the chosen one when venues were kept.
    best: Itinerary,
    plan: Plan,
}

/// Brings the plan into line with the agenda and the members.
pub fn replan(
    outing: &mut Outing,
    inputs: PlanningInputs<'_>,
    keep: &Keep,
) -> Result<(), LookupError> {
    guess_modes(outing, inputs.guide)?;
    weigh_times(outing, inputs)?;
    outing.agenda.fit_start(inputs.guide, inputs.now)?;
    check_timetables(outing, inputs.guide);
    reorder(outing, inputs, keep)?;
    lift_needless_waivers(outing, inputs)?;
    plan_as_it_stands(outing, inputs, keep)?;
    if PrivateConflict::of(outing).is_some() && accept_unconfirmed(outing, inputs)? {
        plan_as_it_stands(outing, inputs, keep)?;
    }
    Ok(())
}

/// Lets in places that are not known to meet a need, for as few needs as give a plan. Returns
/// whether that does. Each such member is told, and can insist.
fn accept_unconfirmed(
    outing: &mut Outing,
    inputs: PlanningInputs<'_>,
) -> Result<bool, LookupError> {
    let mut needs = Needs::default();
    for member in &outing.roster.members {
        needs = needs.or(member.prefs.needs);
    }
    if needs.is_empty() || !has_a_plan(&accepting(outing, needs), inputs)? {
        return Ok(false);
    }
    for need in needs.iter() {
        let fewer = needs.without(need.into());
        if has_a_plan(&accepting(outing, fewer), inputs)? {
            needs = fewer;
        }
    }
    *outing = accepting(outing, needs);
    Ok(true)
}

fn accepting(outing: &Outing, needs: Needs) -> Outing {
    let mut outing = outing.clone();
    for member in outing
        .roster
        .members
        .iter_mut()
        .filter(|member| !member.insists)
    {
        let planned = member.as_planned();
        for need in planned
            .prefs
            .needs
            .and(needs)
            .without(planned.unverified())
            .iter()
        {
            let relaxation = Relaxation {
                requirement: Requirement::Need { need },
                adjustment: Adjustment::AllowUnknown,
            };
            member.waived.push(Concession {
                relaxation,
                stop: None,
            });
        }
    }
    outing
}

pub(super) fn plan_as_it_stands(
    outing: &mut Outing,
    inputs: PlanningInputs<'_>,
    keep: &Keep,
) -> Result<(), LookupError> {
    let mut planned = plan_the_rest(outing, inputs, keep)?;
    if guess_modes_again(outing, &planned, inputs.guide)? {
        planned = plan_the_rest(outing, inputs, keep)?;
    }
    *outing = planned;
    Ok(())
}

/// A member's requirements count in full again as soon as some plan meets them.
fn lift_needless_waivers(
    outing: &mut Outing,
    inputs: PlanningInputs<'_>,
) -> Result<(), LookupError> {
    for index in 0..outing.roster.members.len() {
        if outing.roster.members[index].waived.is_empty() {
            continue;
        }
        let mut trial = outing.clone();
        trial.roster.members[index].waived.clear();
        if has_a_plan(&trial, inputs)? {
            *outing = trial;
        }
    }
    Ok(())
}

/// Whether there is any plan for the outing as it is.
pub fn has_a_plan(outing: &Outing, inputs: PlanningInputs<'_>) -> Result<bool, LookupError> {
    let Some(remaining) = RemainingTrip::of(outing, inputs, NextVenue::MayChange)? else {
        return Ok(true);
    };
    let context = Context::With(&outing.agenda.closures);
    let best = inputs
        .guide
        .with_planner(context, |planner| best_for(planner, &remaining.problem))?;
    Ok(best.is_some())
}

fn plan_the_rest(
    outing: &Outing,
    inputs: PlanningInputs<'_>,
    keep: &Keep,
) -> Result<Outing, LookupError> {
    let afresh = RemainingTrip::of(outing, inputs, NextVenue::MayChange)?;
    let carrying_on = RemainingTrip::of(outing, inputs, NextVenue::Stays)?;
    let Some((afresh, carrying_on)) = afresh.zip(carrying_on) else {
        return Ok(with_nothing_left(outing));
    };
    let context = Context::With(&outing.agenda.closures);
    let solved = inputs.guide.with_planner(context, |planner| {
        solve(planner, &afresh, &carrying_on, keep)
    })?;
    match solved {
        Some(solution) => with_solution(&afresh, solution),
        None => Ok(with_no_plan(outing, diagnose(&afresh)?)),
    }
}

fn solve(
    planner: &RoadPlanner<'_>,
    afresh: &RemainingTrip<'_>,
    carrying_on: &RemainingTrip<'_>,
    keep: &Keep,
) -> Option<Solution> {
    let problem = &afresh.problem;
    let unconstrained = best_for(planner, problem);
    let choice = SteadyChoice {
        planner,
        afresh,
        carrying_on,
        keep,
        unconstrained: unconstrained.as_ref(),
    };
    let chosen = choice.find()?;
    let best = unconstrained.unwrap_or_else(|| chosen.clone());

    let gap = (value(problem, &chosen) - value(problem, &best)).max(Seconds::ZERO);
    let accepted_gap = match afresh.outing.plan() {
        Some(earlier) if *keep == Keep::UnlessMuchWorse => earlier.accepted_gap.min(gap),
        _ => gap,
    };
    let mut plan = Plan {
        is_proved: best.is_optimal,
        gap,
        accepted_gap,
        unverified_saves: savings_by_unverified(planner, afresh, &best),
        ..Plan::default()
    };
    if afresh.outing.is_undecided() {
        (plan.alternatives, plan.walking_saves) = rayon::join(
            || alternatives(planner, afresh, &chosen, &best),
            || saving_by_walking(planner, afresh, &best),
        );
        plan.order_saves = saving_by_order(planner, afresh, &best);
    }
    let mut legs = chosen.trips.iter().flatten();
    if legs.any(|leg| planner.travel.takes_a_ferry(leg.profile, leg.from, leg.to)) {
        plan.warnings.insert(Warning::Ferry);
    }
    Some(Solution { chosen, best, plan })
}

fn saving_by_walking(
    planner: &RoadPlanner<'_>,
    remaining: &RemainingTrip<'_>,
    best: &Itinerary,
) -> Option<Seconds> {
    if remaining.problem.walk_between.is_some() {
        return None;
    }
    let longest_walk = remaining.inputs.guide.usual_walk();
    planner.saving_by_walking(&remaining.problem, best, longest_walk)
}

/// The needs for which accepting unconfirmed places would save enough to be worth offering.
fn savings_by_unverified(
    planner: &RoadPlanner<'_>,
    remaining: &RemainingTrip<'_>,
    best: &Itinerary,
) -> Vec<(Need, Seconds)> {
    let threshold = remaining.inputs.guide.settings().outings.change_threshold();
    let requirements = remaining.problem.requirements();
    requirements
        .into_par_iter()
        .filter_map(|requirement| {
            let Requirement::Need { need } = requirement else {
                return None;
            };
            let relaxed = remaining.problem.relaxed([Relaxation {
                requirement,
                adjustment: Adjustment::AllowUnknown,
            }]);
            let saving = Seconds(best.cost - planner.choose(&relaxed)?.cost);
            (saving > threshold).then_some((need, saving))
        })
        .collect()
}

fn with_solution(remaining: &RemainingTrip<'_>, solution: Solution) -> Result<Outing, LookupError> {
    let guide = remaining.inputs.guide;
    let context = Context::With(&remaining.outing.agenda.closures);
    let mut outing = guide.with_routes(context, |routes| {
        guide.with_live_routes(context, remaining.inputs.now, |live| {
            adopt(remaining, &solution.chosen, AdoptedWays { routes, live })
        })
    })??;
    let agenda = &outing.agenda;
    let mut plan = solution.plan;
    plan.context = guide.context_effect(&remaining.problem, &agenda.closures, &solution.best)?;
    plan.warnings.extend(calendar_warnings(agenda, guide));
    for stop in &remaining.mostly_unrated {
        plan.warnings.insert(Warning::MostlyUnrated(*stop));
    }
    for stop in &agenda.stops {
        if let Some(profile) = shown_way(&outing, stop.id) {
            plan.shown_ways.push((stop.id, profile));
        }
    }

    let mut offered: Vec<Mark> = plan.alternatives.iter().map(Alternative::mark).collect();
    offered.push(agenda.mark());
    for member in &mut outing.roster.members {
        member.vote = member.vote.filter(|vote| offered.contains(vote));
    }
    outing.outcome = Outcome::Planned(plan);
    Ok(outing)
}

/// The way of whoever goes slowest.
fn shown_way(outing: &Outing, stop: StopId) -> Option<Profile> {
    let members = outing.roster.members.iter();
    members
        .flat_map(|member| &member.trip)
        .filter(|journey| journey.kind == HopKind::Between && journey.stop == stop)
        .map(|journey| match journey.time() {
            Some(time) => Profile {
                leaving: Some(time.instant()),
                ..journey.profile
            },
            None => journey.profile,
        })
        .min_by_key(|profile| profile.mode)
}

fn with_no_plan(outing: &Outing, stuck: Stuck) -> Outing {
    let mut outing = outing.clone();
    for member in &mut outing.roster.members {
        member.trip = member.journeys_behind(&outing.agenda);
    }
    outing.outcome = Outcome::Stuck(stuck);
    outing
}

fn with_nothing_left(outing: &Outing) -> Outing {
    let mut outing = outing.clone();
    outing.agenda.clear_visits_ahead();
    outing.outcome = if outing.agenda.has_begun() {
        Outcome::Planned(Plan::default())
    } else {
        Outcome::Unplanned
    };
    outing
}
