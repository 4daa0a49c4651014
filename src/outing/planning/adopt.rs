//! Turns the planner's itinerary into an outing's visits and journeys.

use super::remaining::RemainingTrip;
use crate::base::units::Seconds;
use crate::outing::ids::{StopId, UserId};
use crate::outing::journey::Journey;
use crate::outing::participant::Participant;
use crate::outing::private::retrace;
use crate::outing::state::Outing;
use crate::outing::stop::Visit;
use crate::planner::{HopKind, Itinerary, PlannedLeg};
use crate::travel::Travel;

/// The outing as it is once it follows `itinerary`.
pub fn adopt(remaining: &RemainingTrip<'_>, itinerary: &Itinerary, travel: &impl Travel) -> Outing {
    let mut outing = remaining.outing.clone();
    for (member, legs) in remaining.members.iter().zip(&itinerary.trips) {
        if let Ok(updated) = outing.roster.member_mut(member.id) {
            updated.trip = trip(remaining, member, legs, travel);
        }
    }
    outing.agenda.clear_visits_ahead();
    for (index, planned) in itinerary.visits.iter().enumerate() {
        let id = remaining.stops[index].id;
        let going = going_to(&outing, id);
        let Ok(stop) = outing.agenda.stop_mut(id) else {
            continue;
        };
        let binds = remaining.problem.stops[index].binds;
        let visit = stop
            .visit
            .get_or_insert_with(|| Visit::new(planned, binds, Vec::new()));
        visit.times = planned.times;
        for user in going {
            if !visit.visitors.contains(&user) {
                visit.visitors.push(user);
            }
        }
    }
    outing
}

fn going_to(outing: &Outing, stop: StopId) -> Vec<UserId> {
    let members = outing.roster.members.iter();
    members
        .filter(|member| member.trip.iter().any(|journey| journey.leads_to(stop)))
        .map(|member| member.id)
        .collect()
}

/// The journeys that they have made, then those still to make.
fn trip(
    remaining: &RemainingTrip<'_>,
    member: &Participant,
    legs: &[PlannedLeg],
    travel: &impl Travel,
) -> Vec<Journey> {
    let agenda = &remaining.outing.agenda;
    let now = remaining.inputs.now;
    let is_with_group = agenda
        .current()
        .is_some_and(|stop| member.is_at(stop.id, now));
    let mut trip = member.journeys_behind(agenda);
    trip.retain(|journey| is_with_group || journey.is_over_by(now));
    for leg in legs {
        if is_with_group && leg.kind == HopKind::Out {
            continue;
        }
        let mut lateness = Seconds::ZERO;
        if leg.kind == HopKind::Out
            && let Some(leave_by) = leg.departs
        {
            let ready_at = member.ready_at(leg.from, Some(leg.to), now);
            lateness = (ready_at - leave_by).max(Seconds::ZERO);
        }
        trip.push(Journey {
            kind: leg.kind,
            stop: remaining.stops[leg.stop].id,
            profile: leg.profile,
            from: leg.from,
            to: leg.to,
            leg: leg.leg,
            departs: leg.departs.map(|departs| departs + lateness),
            lateness,
            plain_duration: plain_duration(leg, travel),
            exact: retrace(member, leg, travel, now),
        });
    }
    trip
}

fn plain_duration(planned: &PlannedLeg, travel: &impl Travel) -> Option<Seconds> {
    let plain = planned.profile.without_preferences();
    if plain == planned.profile {
        return None;
    }
    Some(travel.leg(plain, planned.from, planned.to)?.duration)
}
