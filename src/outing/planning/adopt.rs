//! Turns the planner's itinerary into an outing's visits and journeys.

use super::remaining::RemainingTrip;
use crate::base::units::{Seconds, Timestamp};
use crate::outing::ids::{StopId, UserId};
use crate::outing::journey::Journey;
use crate::outing::participant::Participant;
use crate::outing::private::retrace;
use crate::outing::state::Outing;
use crate::outing::stop::Visit;
use crate::planner::{HopKind, Itinerary, PlannedLeg};
use crate::travel::{Leg, LegTime, Transport, Travel};

#[derive(Clone, Copy)]
pub struct AdoptedWays<'a> {
    /// For all that the group sees.
    pub routes: &'a Transport<'a>,
    /// For members' own legs.
    pub live: &'a Transport<'a>,
}

/// The outing as it is once it follows `itinerary`.
pub fn adopt(
    remaining: &RemainingTrip<'_>,
    itinerary: &Itinerary,
    ways: AdoptedWays<'_>,
) -> Outing {
    let mut outing = remaining.outing.clone();
    for (member, legs) in remaining.members.iter().zip(&itinerary.trips) {
        if let Ok(updated) = outing.roster.member_mut(member.id) {
            updated.trip = trip(remaining, member, legs, ways);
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
    ways: AdoptedWays<'_>,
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
        let mut journey = Journey {
            kind: leg.kind,
            stop: remaining.stops[leg.stop].id,
            profile: leg.profile,
            from: leg.from,
            to: leg.to,
            leg: leg.leg,
            departs: leg.departs,
            lateness: Seconds::ZERO,
            plain_duration: plain_duration(leg, ways.routes),
            exact: retrace(member, leg, ways.live, now),
        };
        if leg.kind == HopKind::Out {
            let ready_at = member.ready_at(leg.from, Some(leg.to), now);
            put_off(&mut journey, ready_at, ways.routes);
        }
        trip.push(journey);
    }
    trip
}

/// If they cannot set off in time. A rider then takes the next departure.
fn put_off(journey: &mut Journey, ready_at: Timestamp, routes: &Transport<'_>) {
    let Some((leave_by, due)) = journey.departs.zip(journey.arrives()) else {
        return;
    };
    if ready_at <= leave_by {
        return;
    }
    journey.departs = Some(ready_at);
    journey.lateness = ready_at - leave_by;
    if let Some(next) = routes.journey(
        journey.profile,
        journey.from,
        journey.to,
        LegTime::ReadyAt(ready_at),
    ) {
        journey.departs = Some(next.times.begins);
        journey.lateness = (next.times.ends - due).max(Seconds::ZERO);
        journey.leg = Leg {
            duration: next.times.ends.max(due) - next.times.begins,
            distance: next.distance(),
        };
    }
}

fn plain_duration(planned: &PlannedLeg, routes: &Transport<'_>) -> Option<Seconds> {
    let plain = planned.profile.without_preferences();
    if plain == planned.profile {
        return None;
    }
    let leg = match planned.time() {
        Some(time) => routes.timed_leg(plain, planned.from, planned.to, time),
        None => routes.leg(plain, planned.from, planned.to),
    };
    Some(leg?.duration)
}
