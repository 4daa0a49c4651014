//! One member's part in one outing. Everything here but the name is private to them.

use super::agenda::Agenda;
use super::error::OutingError;
use super::ids::{Mark, StopId, UserId};
use super::limits::LONGEST_DELAY;
use super::person::Prefs;
use crate::base::geo::Point;
use crate::base::units::{Minutes, Seconds, Timestamp};
use crate::planner::HopKind;
use crate::region::places::Place;
use crate::region::venues::{Need, Needs, Stars};
use crate::travel::{Leg, Mode, Profile};

#[derive(Clone, Debug, PartialEq)]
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
    pub home_by: Option<Timestamp>,
    /// Stops at which they accepted less than their usual minimum.
    pub relaxed_stars: Vec<(StopId, Stars)>,
    /// Needs for which they accepted unconfirmed places, in this outing.
    pub relaxed_needs: Needs,
    /// They are running late, and cannot set off before this.
    pub delayed_until: Option<Timestamp>,
    pub reminder: Reminder,
    pub vote: Option<Mark>,
    pub trip: Vec<Journey>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reminder {
    Off,
    Wanted,
    /// For this time of leaving.
    Sent(Timestamp),
}

/// The first and last stop that someone goes to, from 0. They go to all between.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Attendance {
    pub first: usize,
    pub last: usize,
}

/// One leg of a member's trip.
#[derive(Clone, Debug, PartialEq)]
pub struct Journey {
    pub kind: HopKind,
    /// The stop that it leads to, or their last one on the way home.
    pub stop: StopId,
    pub profile: Profile,
    pub from: Point,
    pub to: Point,
    pub leg: Leg,
    pub departs: Option<Timestamp>,
    /// How long after the stop begins they get there.
    pub lateness: Seconds,
}

impl Attendance {
    /// The least that holds all of `stops`.
    pub fn covering(stops: &[usize]) -> Option<Self> {
        Some(Self {
            first: *stops.iter().min()?,
            last: *stops.iter().max()?,
        })
    }

    pub fn contains(self, stop: usize) -> bool {
        (self.first..=self.last).contains(&stop)
    }

    pub fn count(self) -> usize {
        self.last + 1 - self.first
    }
}

impl Journey {
    pub fn arrives(&self) -> Option<Timestamp> {
        Some(self.departs? + self.leg.duration)
    }

    pub fn is_over_by(&self, now: Timestamp) -> bool {
        self.arrives().is_some_and(|arrives| arrives <= now)
    }

    /// When they would have to set off to be on time.
    pub fn due_to_depart(&self) -> Option<Timestamp> {
        Some(self.departs? - self.lateness)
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
            guessed_mode: Mode::ON_FOOT,
            first: None,
            last: None,
            home_by: None,
            relaxed_stars: Vec::new(),
            relaxed_needs: Needs::default(),
            delayed_until: None,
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

    /// The first stop that they chose, or the one that stands in for it.
    pub fn chosen_first(&self, agenda: &Agenda) -> Option<StopId> {
        self.first.map(|id| agenda.as_first(id))
    }

    /// The stops that they mean to go to.
    pub fn attendance(&self, agenda: &Agenda) -> Attendance {
        let first = self.chosen_first(agenda).and_then(|id| agenda.index(id));
        let first = first.unwrap_or(0);
        let last = self.last.and_then(|id| agenda.index(agenda.as_last(id)));
        let last = last.unwrap_or(agenda.stops.len() - 1);
        Attendance {
            first: first.min(last),
            last: first.max(last),
        }
    }

    pub fn attend(&mut self, agenda: &Agenda, stops: Attendance) -> Result<(), OutingError> {
        if stops.last + 1 < agenda.reached() {
            return Err(OutingError::GroupMovedOn);
        }
        let comes_late = stops.first > 0;
        let leaves_early = stops.last + 1 < agenda.stops.len();
        self.first = comes_late.then(|| agenda.stops[stops.first].id);
        self.last = leaves_early.then(|| agenda.stops[stops.last].id);
        Ok(())
    }

    pub fn leave_after(&mut self, agenda: &Agenda, last: usize) -> Result<(), OutingError> {
        let first = self.attendance(agenda).first.min(last);
        self.attend(agenda, Attendance { first, last })
    }

    pub fn min_stars_at(&self, stop: StopId) -> Option<Stars> {
        let mut least = self.prefs.min_stars?;
        for (relaxed_at, stars) in &self.relaxed_stars {
            if *relaxed_at == stop {
                least = least.min(*stars);
            }
        }
        Some(least)
    }

    /// The needs for which a place will do unless it is known to fail them.
    pub fn unverified(&self) -> Needs {
        if self.prefs.allow_unverified {
            self.prefs.needs
        } else {
            self.relaxed_needs
        }
    }

    pub fn accept_unconfirmed(&mut self, need: Need) {
        if self.prefs.needs.has(need) {
            self.relaxed_needs = self.relaxed_needs.or(need.into());
        }
    }

    pub fn travel_time(&self) -> Seconds {
        self.trip.iter().map(|journey| journey.leg.duration).sum()
    }

    /// The latest leg on which they make their own way to the group.
    pub fn way_out(&self) -> Option<&Journey> {
        self.trip
            .iter()
            .rfind(|journey| journey.kind == HopKind::Out)
    }

    /// The journeys that led to stops that have been reached.
    pub fn journeys_behind(&self, agenda: &Agenda) -> Vec<Journey> {
        self.trip
            .iter()
            .filter(|journey| journey.leads_to_a_stop() && agenda.is_reached(journey.stop))
            .cloned()
            .collect()
    }

    /// Where their car or bike stands, if the group has walked on from there.
    pub fn vehicle_left_behind(&self, agenda: &Agenda) -> Option<Point> {
        if agenda.walk_between.is_none() || !self.mode().facts().has_vehicle {
            return None;
        }
        let group_at = agenda.current()?.point()?;
        let last_ride = self
            .journeys_behind(agenda)
            .into_iter()
            .rfind(|journey| journey.profile.mode.facts().has_vehicle)?;
        (last_ride.to != group_at).then_some(last_ride.to)
    }

    /// Whether, as far as anyone has said, they have got to `stop`.
    pub fn is_at(&self, stop: StopId, now: Timestamp) -> bool {
        let Some(journey) = self.trip.iter().rfind(|journey| journey.leads_to(stop)) else {
            return false;
        };
        let has_arrived = journey.kind == HopKind::Between
            || journey.arrives().is_none_or(|arrives| arrives <= now);
        has_arrived && self.here.is_none()
    }

    /// The earliest that they can be on their way from `from` to `to`. Someone who was already due
    /// to make that very journey is taken to have set off on time.
    pub fn ready_at(&self, from: Point, to: Option<Point>, now: Timestamp) -> Timestamp {
        let mut ready = now;
        if let Some(out) = self.way_out()
            && out.from == from
            && Some(out.to) == to
            && out.profile.mode == self.mode()
            && let Some(departs) = out.departs
        {
            ready = departs.min(now);
        }
        match self.delayed_until {
            Some(delayed_until) => ready.max(delayed_until),
            None => ready,
        }
    }

    /// Notes that they are behind what the plan says. A delay of zero takes that back.
    pub fn run_late(
        &mut self,
        agenda: &Agenda,
        delay: Minutes,
        now: Timestamp,
    ) -> Result<(), OutingError> {
        if delay > LONGEST_DELAY {
            return Err(OutingError::DelayTooLong);
        }
        self.delayed_until = match self.expected_to_leave(agenda, now) {
            Some(expected) if delay > Minutes::ZERO => Some(expected + delay),
            _ => None,
        };
        Ok(())
    }

    fn expected_to_leave(&self, agenda: &Agenda, now: Timestamp) -> Option<Timestamp> {
        if let Some(stop) = agenda.current()
            && let Some(times) = stop.times()
            && self.is_at(stop.id, now)
        {
            return Some(times.ends.min(now));
        }
        self.way_out()?.due_to_depart()
    }

    /// The group has said that it is at `stop`, so they are too, unless they are still delayed.
    pub fn arrive_with_group(&mut self, stop: StopId, now: Timestamp) {
        if self.delayed_until.is_some_and(|until| until > now) {
            return;
        }
        let Some(reaching) = self.trip.iter().rposition(|journey| journey.leads_to(stop)) else {
            return;
        };
        self.here = None;
        for journey in &mut self.trip[..=reaching] {
            if journey.kind == HopKind::Out {
                let latest = now - journey.leg.duration;
                journey.departs = Some(journey.departs.unwrap_or(latest).min(latest));
                journey.lateness = Seconds::ZERO;
            }
        }
    }

    /// Keeps who they were and what they voted for, and nothing else.
    pub fn erase_private(&mut self) {
        *self = Self {
            vote: self.vote,
            ..Self::new(self.id, &self.name, Prefs::default())
        };
    }
}
