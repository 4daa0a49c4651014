//! Takes one of the ways out of an impasse. What a member asked for is relaxed by that member
//! alone, and for this outing only.

use super::agenda::Agenda;
use super::conflict::PrivateConflict;
use super::error::OutingError;
use super::event::Event;
use super::ids::{Mark, StopId, UserId};
use super::limits::LONGEST_WALK;
use super::outcome::Outcome;
use super::state::Outing;
use super::stop::Stop;
use crate::base::units::{Minutes, Seconds};
use crate::guide::{SHORTEST_STOP, Wish};
use crate::planner::{Adjustment, Relaxation, Requirement};

/// Takes the step that `mark` stands for, of those that are asked of `user` in private.
pub fn concede(outing: &mut Outing, user: UserId, mark: Mark) -> Result<Event, OutingError> {
    if outing.plan().is_some() {
        return Err(OutingError::NotStuck);
    }
    let conflict = PrivateConflict::of(outing).ok_or(OutingError::RemedyGone)?;
    let concession = conflict
        .asks_of(outing.roster.member(user)?)
        .into_iter()
        .find(|concession| concession.mark() == mark)
        .ok_or(OutingError::RemedyGone)?;
    let member = outing.roster.member_mut(user)?;
    *member = member.after(concession);
    let step = concession.labelled(&outing.agenda);
    Ok(Event::Relaxed {
        relaxation: step.what,
        stop: step.stop,
    })
}

/// Takes the step that `mark` stands for, of those on the card. Any member may.
pub fn relax(outing: &mut Outing, mark: Mark) -> Result<Event, OutingError> {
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
    let before = outing.agenda.clone();
    relax_agenda(&mut outing.agenda, relaxation, &stuck.stops)?;
    outing.remember(before, event.clone());
    Ok(event)
}

fn relax_agenda(
    agenda: &mut Agenda,
    relaxation: Relaxation,
    stops: &[StopId],
) -> Result<(), OutingError> {
    match (relaxation.requirement, relaxation.adjustment) {
        (Requirement::Stars { stop, .. }, adjustment) => {
            relax_stars(&mut agenda.stop_mut(stops[stop])?.wish, adjustment);
        }
        (Requirement::Reviews { stop, .. }, Adjustment::LowerReviews(least)) => {
            agenda.stop_mut(stops[stop])?.wish.min_reviews = least;
        }
        (Requirement::Reviews { stop, .. }, _) => {
            agenda.stop_mut(stops[stop])?.wish.min_reviews = 0;
        }
        (Requirement::Pin { stop }, _) => agenda.stop_mut(stops[stop])?.wish.pin = None,
        (Requirement::Vetoes, _) => agenda.vetoes.clear(),
        // With no limit, walking between stops stays on all the same.
        (Requirement::LongestWalk, adjustment) => {
            agenda.walk_between = agenda.walk_between.map(|longest| match adjustment {
                Adjustment::AddMinutes(extra) => longest + extra,
                _ => LONGEST_WALK,
            });
        }
        (
            Requirement::Hours | Requirement::SetTime { .. } | Requirement::EndBy { .. },
            Adjustment::MoveStart(shift),
        ) if !agenda.has_begun() => {
            agenda.is_start_guessed = false;
            agenda.options.clear();
            agenda.start = agenda.start.map(|start| start + Seconds::from(shift));
        }
        (Requirement::SetTime { stop }, Adjustment::Shorten(cut)) => {
            let before = stops[..stop].last().ok_or(OutingError::RemedyGone)?;
            shorten(agenda.stop_mut(*before)?, cut);
        }
        (Requirement::SetTime { stop }, Adjustment::Drop) => {
            agenda.stop_mut(stops[stop])?.wish.at = None
        }
        (Requirement::EndBy { stop }, Adjustment::Shorten(cut)) => {
            shorten(agenda.stop_mut(stops[stop])?, cut)
        }
        (Requirement::EndBy { .. }, Adjustment::Drop) => {
            agenda.ends_at = None;
            for option in &mut agenda.options {
                option.slot.ends_at = None;
            }
        }
        (Requirement::Hours, _) => return Err(OutingError::NoOtherStart),
        _ => return Err(OutingError::RemedyGone),
    }
    Ok(())
}

pub(super) fn shorten(stop: &mut Stop, cut: Minutes) {
    stop.wish.length = Minutes(stop.wish.length.0.saturating_sub(cut.0)).max(SHORTEST_STOP);
    if stop.is_reached()
        && let Some(visit) = &mut stop.visit
        && let Some(times) = &mut visit.times
    {
        times.ends = times.begins.max(times.ends - cut);
    }
}

fn relax_stars(wish: &mut Wish, adjustment: Adjustment) {
    match adjustment {
        Adjustment::AllowUnknown => wish.allow_unrated = true,
        Adjustment::LowerStars(stars) => wish.min_stars = Some(stars),
        _ => wish.min_stars = None,
    }
}
