//! A rider's own legs by the real departures, and how they change as delays become known.

use super::exact_leg::ExactLeg;
use crate::base::geo::Point;
use crate::base::units::{Period, Seconds, Timestamp};
use crate::outing::ids::UserId;
use crate::outing::journey::Journey;
use crate::outing::outcome::Outcome;
use crate::outing::state::Outing;
use crate::planner::HopKind;
use crate::travel::transit::LIVE_REACH;
use crate::travel::{Leg, LegTime, Profile, Transport, Travel};

/// A smaller change in the time to leave, or in that of getting there, is not worth a message.
const WORTH_TELLING: Seconds = Seconds::from_minutes(2.0);

/// From a rider's door to their first stop.
pub struct RideOut {
    pub profile: Profile,
    pub door: Point,
    pub venue: Point,
    pub due: Timestamp,
    /// When to leave if nothing gets them there in time.
    pub usual_departure: Timestamp,
}

impl RideOut {
    /// The last departure that is in time or, if they are not ready for that, the next.
    /// `ready_for` is told when they would have to leave.
    pub fn traced(
        &self,
        routes: &Transport<'_>,
        ready_for: impl Fn(Timestamp) -> Timestamp,
    ) -> ExactLeg {
        let in_time = routes.timed_leg(
            self.profile,
            self.door,
            self.venue,
            LegTime::DueBy(self.due),
        );
        let leave_by = in_time.map_or(self.usual_departure, |leg| self.due - leg.duration);
        let ready_at = ready_for(leave_by).max(leave_by);
        let mut exact = ExactLeg {
            from: self.door,
            to: self.venue,
            leg: in_time,
            departs: Some(ready_at),
            lateness: Seconds::ZERO,
        };
        if in_time.is_some() && ready_at == leave_by {
            return exact;
        }
        let next = routes.journey(
            self.profile,
            self.door,
            self.venue,
            LegTime::ReadyAt(ready_at),
        );
        exact.leg = None;
        if let Some(next) = next {
            let minutes_late = (next.times.ends - self.due).as_minutes().ceil();
            exact.lateness = Seconds::from_minutes(minutes_late.max(0.0));
            exact.departs = Some(next.times.begins);
            exact.leg = Some(Leg {
                duration: self.due + exact.lateness - next.times.begins,
                distance: next.distance(),
            });
        }
        exact
    }
}

pub fn ride_home(
    routes: &Transport<'_>,
    profile: Profile,
    [from, to]: [Point; 2],
    leaves: Timestamp,
) -> ExactLeg {
    ExactLeg {
        from,
        to,
        leg: routes.timed_leg(profile, from, to, LegTime::ReadyAt(leaves)),
        departs: Some(leaves),
        lateness: Seconds::ZERO,
    }
}

/// Whether live data could still change what any of its riders should do.
pub fn has_a_ride_soon(outing: &Outing, now: Timestamp) -> bool {
    let mut journeys = outing.roster.members.iter().flat_map(|member| &member.trip);
    outing.is_open()
        && outing.plan().is_some()
        && journeys.any(|journey| is_ridden_soon(journey, now))
}

/// Whether it has been planned, is still to begin, and has a member who rides or would like to.
pub fn awaits_riders(outing: &Outing, now: Timestamp) -> bool {
    let mut members = outing.roster.members.iter();
    outing.is_open()
        && outing.outcome != Outcome::Unplanned
        && outing.agenda.start.is_some_and(|start| start > now)
        && members.any(|member| member.rides() || member.lacks_timetable)
}

/// Works riders' ways out and home out again. Returns those whose time to leave has changed.
pub fn follow_rides(outing: &mut Outing, routes: &Transport<'_>, now: Timestamp) -> Vec<UserId> {
    let mut changed = Vec::new();
    for member in &mut outing.roster.members {
        let is_delayed = member.delayed_until.is_some();
        for journey in member
            .trip
            .iter_mut()
            .filter(|journey| is_ridden_soon(journey, now))
        {
            let Some(afresh) = traced_afresh(journey, is_delayed, routes, now) else {
                continue;
            };
            if let Some(told) = journey
                .exact
                .as_mut()
                .filter(|told| differ(&told.0, &afresh))
            {
                told.0 = afresh;
                if journey.kind == HopKind::Out {
                    changed.push(member.id);
                }
            }
        }
    }
    changed
}

fn is_ridden_soon(journey: &Journey, now: Timestamp) -> bool {
    let departs = journey
        .exact
        .as_ref()
        .map_or(journey.departs, |exact| exact.0.departs);
    journey.time().is_some()
        && departs.is_some_and(|departs| now < departs && departs - now <= LIVE_REACH)
}

/// Someone who is running late cannot leave sooner than they were told.
fn traced_afresh(
    journey: &Journey,
    is_delayed: bool,
    routes: &Transport<'_>,
    now: Timestamp,
) -> Option<ExactLeg> {
    let told = &journey.exact.as_ref()?.0;
    let departs = told.departs?;
    if journey.kind == HopKind::Home {
        return Some(ride_home(
            routes,
            journey.profile,
            [told.from, told.to],
            departs,
        ));
    }
    let ride = RideOut {
        profile: journey.profile,
        door: told.from,
        venue: told.to,
        due: journey.arrives()? - journey.lateness,
        usual_departure: departs,
    };
    Some(ride.traced(routes, |_| if is_delayed { departs } else { now }))
}

/// Any earlier time to leave counts, since they would miss their ride.
fn differ(told: &ExactLeg, afresh: &ExactLeg) -> bool {
    let times = |exact: &ExactLeg| Some(Period::new(exact.departs?, exact.leg?.duration));
    match (times(told), times(afresh)) {
        (Some(told), Some(afresh)) => {
            afresh.begins < told.begins
                || afresh.begins - told.begins >= WORTH_TELLING
                || (afresh.ends - told.ends).abs() >= WORTH_TELLING
        }
        (told, afresh) => told.is_some() != afresh.is_some(),
    }
}
