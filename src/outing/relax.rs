//! Takes one of the ways out of an impasse. What a member asked for is relaxed by that member
//! alone, and for this outing only.

use super::agenda::Agenda;
use super::error::OutingError;
use super::event::Event;
use super::ids::{Mark, StopId, UserId};
use super::limits::LONGEST_WALK;
use super::outcome::Outcome;
use super::participant::Participant;
use super::state::Outing;
use crate::base::units::{Minutes, Seconds};
use crate::planner::{Adjustment, Relaxation, Requirement};
use crate::region::venues::Stars;

/// Applies the step on offer that `mark` stands for, as far as `user` may.
pub fn relax(outing: &mut Outing, user: UserId, mark: Mark) -> Result<Event, OutingError> {
    let Outcome::Stuck(stuck) = outing.outcome.clone() else {
        return Err(OutingError::NotStuck);
    };
    let relaxation = stuck
        .relaxations()
        .into_iter()
        .find(|relaxation| Mark::of(relaxation) == mark)
        .ok_or(OutingError::RemedyGone)?;
    let stop = outing
        .agenda
        .label_for(relaxation.requirement, &stuck.stops);
    let event = Event::Relaxed { relaxation, stop };

    let agenda_before = outing.agenda.clone();
    let member_before = outing.roster.member(user)?.clone();
    if let Requirement::Stars { stop, .. } = relaxation.requirement {
        relax_stars(outing, user, stuck.stops[stop], relaxation.adjustment)?;
    }
    relax_agenda(&mut outing.agenda, relaxation, &stuck.stops)?;
    relax_member(outing.roster.member_mut(user)?, relaxation);

    if outing.agenda != agenda_before {
        outing.remember(agenda_before, event.clone());
    } else if *outing.roster.member(user)? == member_before {
        return Err(OutingError::SomeoneElsesRequirement);
    }
    Ok(event)
}

/// A minimum rating may come from the stop, from members, or from both.
fn relax_stars(
    outing: &mut Outing,
    user: UserId,
    stop: StopId,
    adjustment: Adjustment,
) -> Result<(), OutingError> {
    let roster = &mut outing.roster;
    let wish = &mut outing.agenda.stop_mut(stop)?.wish;
    if adjustment == Adjustment::AllowUnknown {
        let anyone_asks = roster
            .members
            .iter()
            .any(|member| asks_for_stars(member, stop));
        if !anyone_asks || asks_for_stars(roster.member(user)?, stop) {
            wish.allow_unrated = true;
        }
        return Ok(());
    }
    let least = match adjustment {
        Adjustment::LowerStars(stars) => stars,
        _ => Stars::from_halves(0),
    };
    let lowered = wish.min_stars.map(|stars| stars.min(least));
    wish.min_stars = lowered.filter(|stars| stars.hundredths() > 0);
    let member = roster.member_mut(user)?;
    if member.min_stars_at(stop) > Some(least) {
        member.relaxed_stars.push((stop, least));
    }
    Ok(())
}

fn asks_for_stars(member: &Participant, stop: StopId) -> bool {
    let least = member.min_stars_at(stop);
    least.is_some_and(|stars| stars.hundredths() > 0)
}

/// What the group asked for in public, which anyone may relax.
fn relax_agenda(
    agenda: &mut Agenda,
    relaxation: Relaxation,
    stops: &[StopId],
) -> Result<(), OutingError> {
    match (relaxation.requirement, relaxation.adjustment) {
        (Requirement::Reviews { stop, .. }, Adjustment::LowerReviews(least)) => {
            agenda.stop_mut(stops[stop])?.wish.min_reviews = least;
        }
        (Requirement::Reviews { stop, .. }, _) => {
            agenda.stop_mut(stops[stop])?.wish.min_reviews = 0;
        }
        (Requirement::Pin { stop }, _) => agenda.stop_mut(stops[stop])?.wish.pin = None,
        (Requirement::Vetoes, _) => agenda.vetoes.clear(),
        (Requirement::LongestWalk, adjustment) => {
            // With no limit, walking between stops stays on all the same.
            if let Some(longest) = &mut agenda.walk_between {
                *longest = extra_time(adjustment).map_or(LONGEST_WALK, |extra| *longest + extra);
            }
        }
        (Requirement::Hours, Adjustment::MoveStart(shift)) if !agenda.has_begun() => {
            agenda.start = agenda.start.map(|start| start + Seconds::from(shift));
        }
        (Requirement::Hours, _) => return Err(OutingError::NoOtherStart),
        _ => {}
    }
    Ok(())
}

/// What a member asked for in private.
fn relax_member(member: &mut Participant, relaxation: Relaxation) {
    let prefs = &mut member.prefs;
    match (relaxation.requirement, relaxation.adjustment) {
        (Requirement::Price { .. }, Adjustment::RaisePrice(most)) => {
            prefs.max_price = prefs.max_price.map(|own| own.max(most));
        }
        (Requirement::Price { .. }, _) => prefs.max_price = None,
        (Requirement::Need { need }, Adjustment::AllowUnknown) => member.accept_unconfirmed(need),
        (Requirement::Need { need }, _) => prefs.needs = prefs.needs.without(need.into()),
        (Requirement::LongestTravel, Adjustment::AddMinutes(extra)) => {
            prefs.longest_travel = prefs.longest_travel.map(|longest| longest + extra);
        }
        (Requirement::LongestTravel, _) => prefs.longest_travel = None,
        (Requirement::HomeBy, Adjustment::AddMinutes(extra)) => {
            member.home_by = member.home_by.map(|time| time + extra);
        }
        (Requirement::HomeBy, _) => member.home_by = None,
        _ => {}
    }
}

fn extra_time(adjustment: Adjustment) -> Option<Minutes> {
    match adjustment {
        Adjustment::AddMinutes(extra) => Some(extra),
        _ => None,
    }
}
