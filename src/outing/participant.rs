//! One member's part in one outing. Everything here but the name is private to them.

use serde::{Deserialize, Serialize};

use super::agenda::Agenda;
use super::{Mark, Prefs, StopId, UserId};
use crate::base::geo::Point;
use crate::planner::HopKind;
use crate::region::places::Place;
use crate::region::venues::{Need, Needs, Stars};
use crate::travel::{Leg, Mode, Profile};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Participant {
    pub id: UserId,
    pub name: String,
    /// Absent while the group waits for it.
    pub from: Option<Place>,
    /// Absent for a round trip.
    pub to: Option<Place>,
    /// Where they said they are, until they are with the group again.
    pub here: Option<Place>,
    pub prefs: Prefs,
    pub guessed_mode: Mode,
    /// Absent for the outing's own first and last.
    pub first: Option<StopId>,
    pub last: Option<StopId>,
    pub home_by: Option<i64>,
    /// Stops at which they accepted less than their usual minimum.
    pub eased_stars: Vec<(StopId, Stars)>,
    /// Needs for which they accepted unconfirmed places, in this outing.
    #[serde(default)]
    pub eased_needs: Needs,
    pub delay: Option<Delay>,
    pub reminder: Reminder,
    pub vote: Option<Mark>,
    pub trip: Vec<Journey>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Delay {
    /// They cannot set off before this.
    pub ready_at: i64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Reminder {
    Off,
    Wanted,
    /// For this time of leaving.
    Sent(i64),
}

/// One leg of a member's trip.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Journey {
    pub kind: HopKind,
    /// The stop that it leads to, or their last one on the way home.
    pub stop: StopId,
    pub profile: Profile,
    pub from: Point,
    pub to: Point,
    pub leg: Leg,
    pub departs: Option<i64>,
    /// How long after the stop begins they get there.
    pub late_seconds: i64,
}

impl Journey {
    pub fn arrives(&self) -> Option<i64> {
        Some(self.departs? + self.leg.duration.0.ceil() as i64)
    }

    pub fn leads_to_a_stop(&self) -> bool {
        matches!(self.kind, HopKind::Out | HopKind::Between)
    }

    pub fn leads_to(&self, stop: StopId) -> bool {
        self.leads_to_a_stop() && self.stop == stop
    }
}

impl Participant {
    pub fn new(id: UserId, name: &str, prefs: Prefs) -> Self {
        Self {
            id,
            name: name.into(),
            from: None,
            to: None,
            here: None,
            prefs,
            guessed_mode: Mode::Walk,
            first: None,
            last: None,
            home_by: None,
            eased_stars: Vec::new(),
            eased_needs: Needs::default(),
            delay: None,
            reminder: Reminder::Off,
            vote: None,
            trip: Vec::new(),
        }
    }

    pub fn mode(&self) -> Mode {
        self.prefs.mode.unwrap_or(self.guessed_mode)
    }

    pub fn destination(&self) -> Option<&Place> {
        self.to.as_ref().or(self.from.as_ref())
    }

    /// The first and last stop that they mean to attend, from 0.
    pub fn run(&self, agenda: &Agenda) -> (usize, usize) {
        let index = |stop: Option<StopId>| agenda.index(stop?);
        let (first, last) = (
            index(self.first).unwrap_or(0),
            index(self.last).unwrap_or(agenda.stops.len() - 1),
        );
        (first.min(last), first.max(last))
    }

    pub fn min_stars_at(&self, stop: StopId) -> Option<Stars> {
        let eased = self
            .eased_stars
            .iter()
            .filter(|(other, _)| *other == stop)
            .map(|(_, stars)| *stars);
        self.prefs
            .min_stars
            .map(|usual| eased.fold(usual, Stars::min))
    }

    /// The needs for which a place will do unless it is known to fail them.
    pub fn unverified(&self) -> Needs {
        if self.prefs.allow_unverified {
            self.prefs.needs
        } else {
            self.eased_needs
        }
    }

    pub fn accept_unconfirmed(&mut self, need: Need) {
        self.eased_needs = self.eased_needs.or(self.prefs.needs.and(need.into()));
    }

    pub fn travel_seconds(&self) -> f64 {
        self.trip.iter().map(|journey| journey.leg.duration.0).sum()
    }

    /// The latest leg on which they make their own way to the group.
    pub fn way_out(&self) -> Option<&Journey> {
        self.trip
            .iter()
            .rfind(|journey| journey.kind == HopKind::Out)
    }

    /// Whether, as far as anyone has said, they have got to `stop`.
    pub fn is_at(&self, stop: StopId, now: i64) -> bool {
        let has_arrived = |journey: &Journey| {
            journey.kind == HopKind::Between
                || journey.arrives().is_none_or(|arrives| arrives <= now)
        };
        self.here.is_none()
            && self
                .trip
                .iter()
                .rfind(|journey| journey.leads_to(stop))
                .is_some_and(has_arrived)
    }

    /// The earliest that they can be on their way from `from` to `to`. Someone who was already due to make that very
    /// journey is taken to have set off on time.
    pub fn ready_at(&self, from: Point, to: Option<Point>, now: i64) -> i64 {
        let is_same = |out: &&Journey| {
            out.from == from && Some(out.to) == to && out.profile.mode == self.mode()
        };
        let ready = self
            .way_out()
            .filter(is_same)
            .and_then(|out| out.departs)
            .map_or(now, |departs| departs.min(now));
        self.delay.map_or(ready, |delay| ready.max(delay.ready_at))
    }

    /// Keeps who they were and what they voted for, and nothing else.
    pub fn erase_private(&mut self) {
        *self = Self {
            vote: self.vote,
            ..Self::new(self.id, &self.name, Prefs::default())
        };
    }
}
