//! Works a planned leg out again, with the member's own door in place of its stand-in.

use super::exact_leg::ExactLeg;
use super::own_view::as_travelled;
use super::riding::{RideOut, ride_home};
use super::value::Private;
use crate::base::geo::Point;
use crate::base::units::{Seconds, Timestamp};
use crate::outing::participant::{Here, Participant};
use crate::planner::{HopKind, PlannedLeg};
use crate::travel::{LegTime, Transport, Travel};

/// `None` for a leg between two venues. `member` still has the trip of the plan before.
pub fn retrace(
    member: &Participant,
    planned: &PlannedLeg,
    travel: &Transport<'_>,
    now: Timestamp,
) -> Option<Private<ExactLeg>> {
    let exact = match planned.kind {
        HopKind::Out => way_out(member, planned, travel, now)?,
        HopKind::Home => way_home(member, planned, travel)?,
        HopKind::Between | HopKind::BackToVehicle => return None,
    };
    Some(Private(exact))
}

fn way_home(
    member: &Participant,
    planned: &PlannedLeg,
    travel: &Transport<'_>,
) -> Option<ExactLeg> {
    let door = member.destination()?.0.point;
    if let Some(LegTime::ReadyAt(leaves)) = planned.time() {
        return Some(ride_home(
            travel,
            planned.profile,
            [planned.from, door],
            leaves,
        ));
    }
    Some(ExactLeg {
        from: planned.from,
        to: door,
        leg: travel.leg(planned.profile, planned.from, door),
        departs: planned.departs,
        lateness: Seconds::ZERO,
    })
}

/// They get there when the plan says, unless they cannot set off that early.
fn way_out(
    member: &Participant,
    planned: &PlannedLeg,
    travel: &Transport<'_>,
    now: Timestamp,
) -> Option<ExactLeg> {
    let door = match &member.here {
        Some(Here::Given(place)) => place.0.point,
        Some(Here::Venue(place)) => place.point,
        None => member.from.as_ref()?.0.point,
    };
    // A delay is counted from the plan's time of leaving.
    let ready_for = |leave_by: Timestamp| {
        let ready_at = set_off_at(member, door, planned).map_or(now, |time| time.min(now));
        match member.delayed_until.zip(planned.departs) {
            Some((delayed_until, departs)) => ready_at.max(delayed_until + (leave_by - departs)),
            None => ready_at,
        }
    };
    if let Some((LegTime::DueBy(due), usual_departure)) = planned.time().zip(planned.departs) {
        let ride = RideOut {
            profile: planned.profile,
            door,
            venue: planned.to,
            due,
            usual_departure,
        };
        return Some(ride.traced(travel, ready_for));
    }
    let leg = travel.leg(planned.profile, door, planned.to);
    let mut exact = ExactLeg {
        from: door,
        to: planned.to,
        leg,
        departs: None,
        lateness: Seconds::ZERO,
    };
    if let Some(planned_departure) = planned.departs {
        let time_saved = planned.leg.duration - leg.unwrap_or(planned.leg).duration;
        let leave_by = planned_departure + time_saved;
        let ready_at = ready_for(leave_by);
        exact.departs = Some(leave_by.max(ready_at));
        exact.lateness = (ready_at - leave_by).max(Seconds::ZERO);
    }
    Some(exact)
}

/// When they were told to leave, if that was for this very journey.
fn set_off_at(member: &Participant, door: Point, planned: &PlannedLeg) -> Option<Timestamp> {
    let before = as_travelled(member.way_out()?);
    let is_same = before.from == door
        && before.to == planned.to
        && before.profile.mode == planned.profile.mode;
    before.departs.filter(|_| is_same)
}
