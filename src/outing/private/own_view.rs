//! One member's part in an outing as they alone may see it, with their true places and times.

use crate::base::units::{Seconds, Timestamp};
use crate::outing::error::OutingError;
use crate::outing::ids::UserId;
use crate::outing::journey::Journey;
use crate::outing::participant::{Here, Participant};
use crate::outing::state::Outing;
use crate::planner::HopKind;
use crate::region::places::Place;

pub struct OwnView<'a> {
    pub outing: &'a Outing,
    pub member: &'a Participant,
    /// From door to door.
    pub trip: Vec<Journey>,
    now: Timestamp,
}

impl<'a> OwnView<'a> {
    /// Whatever is made from it must go to `user` and nobody else.
    pub fn open(outing: &'a Outing, user: UserId, now: Timestamp) -> Result<Self, OutingError> {
        let member = outing.roster.member(user)?;
        Ok(Self {
            outing,
            member,
            trip: member.trip.iter().map(as_travelled).collect(),
            now,
        })
    }

    pub fn from(&self) -> Option<&'a Place> {
        Some(&self.member.from.as_ref()?.0)
    }

    /// Absent for a round trip.
    pub fn to(&self) -> Option<&'a Place> {
        Some(&self.member.to.as_ref()?.0)
    }

    pub fn here(&self) -> Option<&'a Place> {
        match self.member.here.as_ref()? {
            Here::Given(place) => Some(&place.0),
            Here::Venue(place) => Some(place),
        }
    }

    pub fn destination(&self) -> Option<&'a Place> {
        self.to().or(self.from())
    }

    /// The latest leg on which they make their own way to the group.
    pub fn way_out(&self) -> Option<&Journey> {
        self.trip
            .iter()
            .rfind(|journey| journey.kind == HopKind::Out)
    }

    /// That leg, until they are due to have got there.
    pub fn way_out_ahead(&self) -> Option<&Journey> {
        let out = self.way_out()?;
        let agenda = &self.outing.agenda;
        let is_there = agenda.is_reached(out.stop) && out.is_over_by(self.now);
        let is_ahead = self.outing.is_open() && agenda.is_current_or_ahead(out.stop) && !is_there;
        is_ahead.then_some(out)
    }

    pub fn way_home(&self) -> Option<&Journey> {
        self.trip.last().filter(|last| last.kind == HopKind::Home)
    }

    pub fn travel_time(&self) -> Seconds {
        self.trip.iter().map(|journey| journey.leg.duration).sum()
    }

    /// Whether some time is only that of their neighbourhood, since no road leads to their door.
    pub fn lacks_a_road(&self) -> bool {
        self.without_a_way().any(|journey| journey.time().is_none())
    }

    /// The same for a leg still to come, since no ride or short walk serves their very door.
    pub fn lacks_a_ride(&self) -> bool {
        self.without_a_way()
            .any(|journey| journey.time().is_some() && !journey.is_over_by(self.now))
    }

    fn without_a_way(&self) -> impl Iterator<Item = &Journey> {
        let has_none = |journey: &&Journey| {
            journey
                .exact
                .as_ref()
                .is_some_and(|exact| exact.0.leg.is_none())
        };
        self.member.trip.iter().filter(has_none)
    }
}

pub(super) fn as_travelled(planned: &Journey) -> Journey {
    let mut journey = planned.clone();
    if let Some(exact) = journey.exact.take() {
        let exact = exact.0;
        journey.from = exact.from;
        journey.to = exact.to;
        journey.leg = exact.leg.unwrap_or(planned.leg);
        journey.departs = exact.departs;
        journey.lateness = exact.lateness;
    }
    journey
}
