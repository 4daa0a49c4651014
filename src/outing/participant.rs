//! One member's part in one outing. Everything here but the name is private to them.

use super::agenda::Agenda;
use super::concession::Concession;
use super::error::OutingError;
use super::ids::{Mark, StopId, UserId};
use super::journey::Journey;
use super::limits::LONGEST_DELAY;
use super::person::Prefs;
use super::private::Private;
use crate::base::geo::Point;
use crate::base::units::{Minutes, Seconds, Timestamp};
use crate::language::Language;
use crate::planner::{Adjustment, HopKind, Requirement};
use crate::region::places::Place;
use crate::region::venues::{Need, Needs, Stars};
use crate::travel::Mode;

#[derive(Clone, Debug, PartialEq)]
pub struct Participant {
    pub id: UserId,
    pub name: String,
    /// That of their app when they last used it, for the messages that answer nothing.
    pub language: Language,
    /// Absent while the group waits for it.
    pub from: Option<Private<Place>>,
    /// Absent for a round trip.
    pub to: Option<Private<Place>>,
    /// Where they said they are, until they are with the group again.
    pub here: Option<Here>,
    pub prefs: Prefs,
    pub guessed_mode: Mode,
    /// Whether they chose public transport for a time that no timetable covers. The guess stands in.
    pub lacks_timetable: bool,
    /// Whether, as a rider, they have agreed to make their own way where nothing runs.
    pub finds_own_way: bool,
    /// Absent for the outing's own first and last.
    pub first: Option<StopId>,
    pub last: Option<StopId>,
    pub home_by: Option<Timestamp>,
    /// Stops at which they accepted less than their usual minimum.
    pub relaxed_stars: Vec<(StopId, Stars)>,
    /// Needs for which they accepted unconfirmed places, in this outing.
    pub relaxed_needs: Needs,
    /// Stops at which they accepted places with no rating.
    pub unrated_at: Vec<StopId>,
    /// What has been set aside without their word, so that the group has a plan.
    pub waived: Vec<Concession>,
    /// Whether they have refused places that are not known to meet their needs.
    pub insists: bool,
    /// The starts that they have ticked, once they have answered.
    pub can_make: Option<Vec<Timestamp>>,
    /// Whether they have said that they cannot make the outing's time.
    pub is_away: bool,
    /// They are running late, and cannot set off before this.
    pub delayed_until: Option<Timestamp>,
    pub reminder: Reminder,
    pub vote: Option<Mark>,
    pub trip: Vec<Journey>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Here {
    Given(Private<Place>),
    /// The door of a venue that turned the group away, which is no secret.
    Venue(Place),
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
}

impl Participant {
    pub fn new(id: UserId, name: &str, language: Language, prefs: Prefs) -> Self {
        Self {
            id,
            name: name.into(),
            language,
            from: None,
            to: None,
            here: None,
            prefs,
            guessed_mode: Mode::ON_FOOT,
            lacks_timetable: false,
            finds_own_way: false,
            first: None,
            last: None,
            home_by: None,
            relaxed_stars: Vec::new(),
            relaxed_needs: Needs::default(),
            unrated_at: Vec::new(),
            waived: Vec::new(),
            insists: false,
            can_make: None,
            is_away: false,
            delayed_until: None,
            reminder: Reminder::Off,
            vote: None,
            trip: Vec::new(),
        }
    }

    pub fn mode(&self) -> Mode {
        let chosen = self.prefs.mode.filter(|_| !self.lacks_timetable);
        chosen.unwrap_or(self.guessed_mode)
    }

    pub fn rides(&self) -> bool {
        self.mode().facts().is_timetabled
    }

    pub fn destination(&self) -> Option<&Private<Place>> {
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

    /// Them, once one of their requirements has given way.
    pub fn after(&self, concession: Concession) -> Self {
        let mut member = self.clone();
        let prefs = &mut member.prefs;
        let adjustment = concession.relaxation.adjustment;
        match (concession.relaxation.requirement, adjustment) {
            (Requirement::Stars { .. }, _) => {
                if let Some(stop) = concession.stop {
                    member.relax_stars(stop, adjustment);
                }
            }
            (Requirement::Price { .. }, Adjustment::RaisePrice(most)) => {
                prefs.max_price = prefs.max_price.map(|own| own.max(most));
            }
            (Requirement::Price { .. }, _) => prefs.max_price = None,
            (Requirement::Need { need }, Adjustment::AllowUnknown)
                if self.unverified().has(need) => {}
            (Requirement::Need { need }, Adjustment::AllowUnknown) => {
                member.accept_unconfirmed(need)
            }
            (Requirement::Need { need }, _) => prefs.needs = prefs.needs.without(need.into()),
            (Requirement::LongestTravel, Adjustment::AddMinutes(extra)) => {
                prefs.longest_travel = prefs.longest_travel.map(|longest| longest + extra);
            }
            (Requirement::LongestTravel, _) => prefs.longest_travel = None,
            (Requirement::HomeBy, Adjustment::AddMinutes(extra)) => {
                member.home_by = member.home_by.map(|time| time + extra);
            }
            (Requirement::HomeBy, _) => member.home_by = None,
            (Requirement::Rides, _) if self.rides() => member.finds_own_way = true,
            _ => {}
        }
        member
    }

    fn relax_stars(&mut self, stop: StopId, adjustment: Adjustment) {
        let least = match adjustment {
            Adjustment::AllowUnknown => {
                if self.needs_a_rating_at(stop) {
                    self.unrated_at.push(stop);
                }
                return;
            }
            Adjustment::LowerStars(stars) => stars,
            _ => Stars::from_halves(0),
        };
        if self.min_stars_at(stop) > Some(least) {
            self.relaxed_stars.push((stop, least));
        }
    }

    pub fn needs_a_rating_at(&self, stop: StopId) -> bool {
        self.min_stars_at(stop) > Some(Stars::from_halves(0)) && !self.unrated_at.contains(&stop)
    }

    /// Them, with all that has been set aside given up.
    pub fn as_planned(&self) -> Self {
        let mut planned = self.clone();
        for concession in &self.waived {
            planned = planned.after(*concession);
        }
        planned
    }

    /// A requirement that they have just changed counts in full, whatever was set aside of the old one.
    pub fn drop_waivers_changed_since(&mut self, before: &Self) {
        let old = &before.prefs;
        let new = &self.prefs;
        self.waived
            .retain(|waiver| match waiver.relaxation.requirement {
                Requirement::Need { need } => new.needs.has(need),
                Requirement::Stars { .. } => new.min_stars == old.min_stars,
                Requirement::Price { .. } => new.max_price == old.max_price,
                Requirement::LongestTravel => new.longest_travel == old.longest_travel,
                Requirement::Rides => new.mode == old.mode,
                _ => self.home_by == before.home_by,
            });
    }

    pub fn clear_requirements(&mut self) {
        self.prefs.needs = Needs::default();
        self.prefs.min_stars = None;
        self.prefs.max_price = None;
        self.prefs.longest_travel = None;
        self.home_by = None;
        self.finds_own_way = true;
    }

    pub fn public_travel_time(&self) -> Seconds {
        self.trip.iter().map(Journey::public_duration).sum()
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
                if let Some(exact) = &mut journey.exact {
                    exact.end_by(now);
                }
            }
        }
    }

    /// Keeps who they were and what they voted for, and nothing else.
    pub fn erase_private(&mut self) {
        *self = Self {
            vote: self.vote,
            ..Self::new(self.id, &self.name, Language::english(), Prefs::default())
        };
    }
}
