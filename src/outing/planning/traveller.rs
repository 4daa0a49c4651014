//! A member as the planner sees them: in their neighbourhood, and not at their door.

use std::sync::Arc;

use super::inputs::PlanningInputs;
use crate::base::error::Result;
use crate::base::units::Seconds;
use crate::guide::Context;
use crate::language::Language;
use crate::outing::agenda::Agenda;
use crate::outing::participant::{Here, Participant};
use crate::outing::stop::Stop;
use crate::planner::Member;
use crate::region::venues::Need;
use crate::travel::{Profile, Transport, Travel};

/// A stop is worth going to if this much of it is left, or half of a shorter one.
const WORTHWHILE: Seconds = Seconds::from_minutes(10.0);

/// With their stops numbered as in the agenda. `None` if they have no place or no stop left, or are away.
pub fn traveller(
    agenda: &Agenda,
    member: &Participant,
    inputs: PlanningInputs<'_>,
) -> Result<Option<Member>> {
    if member.is_away {
        return Ok(None);
    }
    let member = &member.as_planned();
    let Some((origin, destination)) = member.from.as_ref().zip(member.destination()) else {
        return Ok(None);
    };
    let from = match &member.here {
        Some(Here::Given(place)) => place.stand_in(inputs.guide)?,
        Some(Here::Venue(place)) => place.point,
        None => origin.stand_in(inputs.guide)?,
    };
    let to = destination.stand_in(inputs.guide)?;
    let attendance = member.attendance(agenda);
    let reached = agenda.reached();
    if attendance.last + 1 < reached {
        return Ok(None);
    }

    let mut traveller = Member::new(from, to, member.mode(), attendance.last + 1);
    add_preferences(&mut traveller, member, inputs);
    traveller.parked_at = member.vehicle_left_behind(agenda);
    // Nothing that is still to be chosen can help someone who is at their last stop.
    if attendance.last >= reached {
        traveller.longest_travel = travel_left(agenda, member);
        traveller.home_by = member.home_by;
    }

    if let Some(stop) = agenda.current()
        && let Some(point) = stop.point()
        && member.is_at(stop.id, inputs.now)
    {
        traveller.from = point;
        traveller.first = reached - 1;
    } else {
        traveller.first = attendance.first.max(reached.saturating_sub(1));
        if agenda.has_begun() || member.delayed_until.is_some() {
            traveller.first = first_reachable(agenda, member, &traveller, inputs)?;
        }
    }
    Ok(Some(traveller))
}

fn add_preferences(traveller: &mut Member, member: &Participant, inputs: PlanningInputs<'_>) {
    let prefs = &member.prefs;
    let catalogue = inputs.guide.catalogue();
    traveller.profile.step_free = prefs.needs.has(Need::StepFree);
    traveller.profile.avoid = prefs.avoid;
    traveller.profile.walks_any_distance = member.finds_own_way;
    traveller.min_stars = prefs.min_stars;
    traveller.max_price = prefs.max_price;
    traveller.needs = prefs.needs;
    traveller.unverified = member.unverified();
    traveller.likes = catalogue.traits_for(&with_english(&prefs.likes));
    traveller.dislikes = catalogue.traits_for(&with_english(&prefs.dislikes));
    if let Some(ratings) = inputs.ratings.get(&member.id) {
        let stars = ratings
            .iter()
            .map(|(venue, rating)| (venue.key(), rating.stars));
        traveller.own_stars = Arc::new(stars.collect());
    }
}

/// What remains of their limit on travel.
fn travel_left(agenda: &Agenda, member: &Participant) -> Option<Seconds> {
    let limit = member.prefs.longest_travel?.seconds();
    let behind = member.journeys_behind(agenda);
    let travelled: Seconds = behind.iter().map(|journey| journey.leg.duration).sum();
    Some((limit - travelled).max(Seconds::ZERO))
}

/// The first of the traveller's stops that they can get to in time; else their last.
fn first_reachable(
    agenda: &Agenda,
    member: &Participant,
    traveller: &Member,
    inputs: PlanningInputs<'_>,
) -> Result<usize> {
    let context = Context::With(&agenda.closures);
    inputs.guide.with_routes(context, |routes| {
        (traveller.first..traveller.last)
            .find(|index| can_reach(&agenda.stops[*index], member, traveller, routes, inputs))
            .unwrap_or(traveller.last)
    })
}

fn can_reach(
    stop: &Stop,
    member: &Participant,
    traveller: &Member,
    routes: &Transport<'_>,
    inputs: PlanningInputs<'_>,
) -> bool {
    let Some((point, times)) = stop.point().zip(stop.times()) else {
        return !stop.is_reached();
    };
    let ready_at = member.ready_at(traveller.from, Some(point), inputs.now);
    let profile = Profile {
        leaving: Some(ready_at),
        ..traveller.profile
    };
    let Some(leg) = Travel::leg(routes, profile, traveller.from, point) else {
        return false;
    };
    let latest = times.ends - WORTHWHILE.min(times.length() / 2.0);
    ready_at + leg.duration <= latest
}

/// A venue's traits are in English.
fn with_english(tastes: &[String]) -> Vec<String> {
    let english = tastes
        .iter()
        .filter_map(|taste| Language::foreign_term_in_english(taste));
    tastes
        .iter()
        .cloned()
        .chain(english.map(String::from))
        .collect()
}
