//! Plans what is left of an outing, and writes the result into it.

use rayon::prelude::*;

use super::adopt::adopt;
use super::alternatives::alternatives;
use super::choice::{RoadPlanner, SteadyChoice, best_for, value};
use super::inputs::{Keep, PlanningInputs};
use super::remaining::{NextVenue, RemainingTrip};
use super::warnings::calendar_warnings;
use crate::base::units::Seconds;
use crate::guide::{Context, Guide, LookupError};
use crate::outing::ids::{Mark, StopId};
use crate::outing::outcome::{Alternative, Outcome, Plan, Stuck, Warning};
use crate::outing::participant::Participant;
use crate::outing::state::Outing;
use crate::outing::stop::Stop;
use crate::planner::{Adjustment, HopKind, Impasse, Itinerary, Relaxation, Requirement};
use crate::region::venues::Need;
use crate::travel::{Mode, Profile};

/// How much longer than a straight line a walk through streets usually is.
const DETOUR: f64 = 1.3;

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
    guess_modes(outing, inputs.guide);
    let mut planned = plan_the_rest(outing, inputs, keep)?;
    if guess_modes_again(outing, &planned, inputs.guide) {
        planned = plan_the_rest(outing, inputs, keep)?;
    }
    *outing = planned;
    Ok(())
}

/// Guesses each member's mode from how far they will have to go. A guess stands once it is in a
/// plan.
pub fn guess_modes(outing: &mut Outing, guide: &Guide) {
    let first_venue = outing.agenda.stops.iter().find_map(Stop::point);
    let Some(towards) = first_venue.or(outing.roster.mean_origin()) else {
        return;
    };
    for member in &mut outing.roster.members {
        if member.trip.is_empty()
            && let Some(from) = &member.from
            && let Some(to) = member.destination()
        {
            let there = guide.guess_mode(from.point, towards);
            let back = guide.guess_mode(to.point, towards);
            member.guessed_mode = there.max(back);
        }
    }
}

/// Only a plan shows how far someone who named no mode would really have to walk. Returns whether
/// any guess changed.
fn guess_modes_again(outing: &mut Outing, trial: &Outing, guide: &Guide) -> bool {
    let longest_walk = guide.settings().outings.longest_guessed_walk() * DETOUR;
    let mut has_changed = false;
    for (member, tried) in outing.roster.members.iter_mut().zip(&trial.roster.members) {
        if !is_guessed_to_walk(member) {
            continue;
        }
        let guesses = tried
            .trip
            .iter()
            .map(|journey| Mode::guess(journey.leg.distance, longest_walk));
        member.guessed_mode = guesses.max().unwrap_or(Mode::ON_FOOT);
        has_changed |= member.guessed_mode != Mode::ON_FOOT;
    }
    has_changed
}

fn is_guessed_to_walk(member: &Participant) -> bool {
    member.trip.is_empty() && member.prefs.mode.is_none() && member.guessed_mode == Mode::ON_FOOT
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
        Ok(solution) => with_solution(&afresh, solution),
        Err(impasse) => Ok(with_impasse(&afresh, impasse)),
    }
}

fn solve(
    planner: &RoadPlanner<'_>,
    afresh: &RemainingTrip<'_>,
    carrying_on: &RemainingTrip<'_>,
    keep: &Keep,
) -> Result<Solution, Impasse> {
    let problem = &afresh.problem;
    let unconstrained = best_for(planner, problem);
    let choice = SteadyChoice {
        planner,
        afresh,
        carrying_on,
        keep,
        unconstrained: unconstrained.as_ref(),
    };
    let Some(chosen) = choice.find() else {
        let explained = planner.solve(problem, Some(afresh.inputs.now));
        return Err(explained.err().unwrap_or(Impasse::OutOfBudget));
    };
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
            || alternatives(planner, afresh, &chosen),
            || saving_by_walking(planner, afresh, &best),
        );
    }
    Ok(Solution { chosen, best, plan })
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
    let mut outing = adopt(remaining, &solution.chosen);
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

/// The way of whoever goes slowest, and without steps if anyone needs that.
fn shown_way(outing: &Outing, stop: StopId) -> Option<Profile> {
    let members = outing.roster.members.iter();
    members
        .flat_map(|member| &member.trip)
        .filter(|journey| journey.kind == HopKind::Between && journey.stop == stop)
        .map(|journey| journey.profile)
        .min_by_key(|profile| (profile.mode, !profile.step_free))
}

fn with_impasse(remaining: &RemainingTrip<'_>, impasse: Impasse) -> Outing {
    let mut outing = remaining.outing.clone();
    for member in &mut outing.roster.members {
        member.trip = member.journeys_behind(&outing.agenda);
    }
    let stranded = match impasse {
        Impasse::Stranded { member } => Some(remaining.members[member].id),
        _ => None,
    };
    outing.outcome = Outcome::Stuck(Stuck {
        impasse,
        stops: remaining.stop_ids(),
        stranded,
    });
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
