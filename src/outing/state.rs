//! The outing itself: its parts, and its life from opening to closing.

use super::agenda::Agenda;
use super::error::OutingError;
use super::event::Event;
use super::history::{History, Undo};
use super::ids::{Chat, OutingId, StopId, UserId};
use super::outcome::{Outcome, Plan};
use super::participant::Participant;
use super::recent::RecentVisits;
use super::roster::Roster;
use super::stop::Stop;
use crate::base::geo::{Point, Units};
use crate::base::units::Timestamp;
use crate::guide::{Guide, LookupError, StartChooser, Wish};
use crate::language::Language;
use crate::language::when::LocalTime;

#[derive(Clone, Debug, PartialEq)]
pub struct Outing {
    pub id: OutingId,
    pub chat: Chat,
    pub title: Option<String>,
    /// That of its card and its news. It begins as the organiser's.
    pub language: Language,
    /// Absent until an area or a member's place shows which map it is on.
    pub locale: Option<Locale>,
    /// The start as it was typed, until there is a time zone to read it in.
    pub unread_start: Option<String>,
    pub area: Option<Point>,
    pub agenda: Agenda,
    pub roster: Roster,
    pub outcome: Outcome,
    /// The stop whose other places the group is voting on.
    pub poll: Option<StopId>,
    pub recent: RecentVisits,
    pub is_confirmed: bool,
    pub wants_event: bool,
    pub stage: Stage,
    pub history: History,
    /// Numbers stops and undos, so that none is used twice.
    pub counter: u64,
    pub revision: u32,
    pub created_at: Timestamp,
    pub changed_at: Timestamp,
}

/// An outing's region, and how it writes times and distances.
#[derive(Clone, Debug, PartialEq)]
pub struct Locale {
    pub region: String,
    pub local_time: LocalTime,
    pub units: Units,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stage {
    Open,
    Closed(Closing),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Closing {
    pub at: Timestamp,
    pub was_cancelled: bool,
    /// Whether the members' places and preferences are gone.
    pub is_erased: bool,
}

/// What an outing goes by.
#[derive(Clone, Debug, PartialEq)]
pub enum OutingName {
    Title(String),
    PubCrawl,
    Activities(Vec<String>),
}

impl Outing {
    /// `wishes` must not be empty.
    pub fn new(
        id: OutingId,
        chat: Chat,
        organiser: Participant,
        wishes: Vec<Wish>,
        now: Timestamp,
    ) -> Self {
        let stops: Vec<Stop> = (1..)
            .zip(wishes)
            .map(|(number, wish)| Stop::new(StopId(number), wish))
            .collect();
        Self {
            id,
            chat,
            title: None,
            language: organiser.language,
            locale: None,
            unread_start: None,
            area: None,
            counter: stops.len() as u64,
            agenda: Agenda::new(stops),
            roster: Roster::new(organiser),
            outcome: Outcome::Unplanned,
            poll: None,
            recent: RecentVisits::default(),
            is_confirmed: false,
            wants_event: false,
            stage: Stage::Open,
            history: History::default(),
            revision: 0,
            created_at: now,
            changed_at: now,
        }
    }

    /// Puts the outing on a map. If its start cannot be read in that zone, the card says that it
    /// is a guess.
    pub fn settle_in(&mut self, guide: &Guide, now: Timestamp) -> Result<(), LookupError> {
        let local_time = guide.local_time();
        self.locale = Some(Locale {
            region: guide.name().into(),
            local_time,
            units: guide.about().units(),
        });
        if let Some(text) = self.unread_start.take() {
            let wishes = self.agenda.wishes();
            let chooser = StartChooser {
                guide,
                wishes: &wishes,
                now: self.created_at,
            };
            let ends_at = self.agenda.ends_at;
            self.agenda.set_times(
                &chooser
                    .read_slots(&text, Some(self.language.code()))
                    .unwrap_or_default(),
            );
            self.agenda.ends_at = self.agenda.ends_at.or(ends_at);
        }
        self.agenda.fit_start(guide, now)?;
        self.agenda.fit_lengths(guide, now);
        Ok(())
    }

    pub fn is_open(&self) -> bool {
        self.stage == Stage::Open
    }

    /// Whether the group is still choosing between plans.
    pub fn is_undecided(&self) -> bool {
        !self.is_confirmed && !self.agenda.has_begun()
    }

    /// Whether the start is only a suggestion, which the clock does not act on.
    pub fn is_start_open(&self) -> bool {
        (self.agenda.is_start_guessed && self.is_undecided()) || self.is_finding_a_time()
    }

    pub fn plan(&self) -> Option<&Plan> {
        match &self.outcome {
            Outcome::Planned(plan) => Some(plan),
            Outcome::Unplanned | Outcome::Stuck(_) => None,
        }
    }

    pub fn name(&self) -> OutingName {
        if let Some(title) = &self.title {
            return OutingName::Title(title.clone());
        }
        let stops = &self.agenda.stops;
        let is_all_drinks = stops
            .iter()
            .all(|stop| matches!(stop.wish.label(), "bar" | "pub" | "drinks" | "beer"));
        if is_all_drinks && stops.len() > 1 {
            return OutingName::PubCrawl;
        }
        let activities = stops.iter().map(|stop| stop.wish.as_called().into());
        OutingName::Activities(activities.collect())
    }

    /// Where to look first for a place that someone types. It is for ranking, and is never shown.
    pub fn middle(&self, guide: &Guide) -> Option<Point> {
        let venues = Point::mean(self.agenda.stops.iter().filter_map(Stop::point));
        if let Some(public) = venues.or(self.area) {
            return Some(public);
        }
        self.roster.mean_origin(guide).ok()?
    }

    /// The outing as it would be if nobody but `user` asked for anything in private.
    pub fn with_requirements_of(&self, user: Option<UserId>) -> Self {
        let mut outing = self.clone();
        for member in &mut outing.roster.members {
            if Some(member.id) != user {
                member.clear_requirements();
            }
        }
        outing
    }

    /// There must be another stop.
    pub fn remove_stop(&mut self, index: usize) -> Stop {
        let mut chosen = Vec::new();
        for member in &self.roster.members {
            chosen.extend(member.first);
            chosen.extend(member.last);
        }
        self.agenda.remove(index, &chosen)
    }

    /// With nobody left, the outing is over.
    pub fn remove_member(&mut self, user: UserId, now: Timestamp) {
        self.roster.remove(user);
        self.withdraw_homes(|host| host == user);
        if !self.roster.members.is_empty() || !self.is_open() {
            return;
        }
        if self.agenda.has_begun() {
            self.finish(now);
        } else {
            self.cancel(now);
        }
    }

    /// Takes some members' homes out of the stops, and out of what an undo would put back.
    pub fn withdraw_homes(&mut self, is_withdrawn: impl Fn(UserId) -> bool) {
        let is_theirs = |stop: &Stop| stop.host.is_some_and(&is_withdrawn);
        let mut earlier = self
            .history
            .undos
            .iter()
            .flat_map(|undo| &undo.agenda.stops);
        if earlier.any(is_theirs) {
            self.history = History::default();
        }
        for stop in self.agenda.stops.iter_mut().filter(|stop| is_theirs(stop)) {
            stop.withdraw_home();
            for member in &mut self.roster.members {
                if member.trip.iter().any(|journey| journey.stop == stop.id) {
                    member.trip.clear();
                }
            }
            if let Outcome::Planned(plan) = &mut self.outcome {
                plan.alternatives.clear();
            }
        }
    }

    /// Removes every trace of someone.
    pub fn forget(&mut self, user: UserId, now: Timestamp) {
        self.remove_member(user, now);
        forget_visitor(&mut self.agenda, user);
        for undo in &mut self.history.undos {
            forget_visitor(&mut undo.agenda, user);
        }
        if let Outcome::Stuck(stuck) = &mut self.outcome {
            stuck.within_limits.retain(|other| *other != user);
            if stuck.stranded == Some(user) {
                self.outcome = Outcome::Unplanned;
            }
        }
    }

    /// Everyone of whom the outing holds anything.
    pub fn people(&self) -> Vec<UserId> {
        let mut people: Vec<UserId> = visitors(&self.agenda).collect();
        for undo in &self.history.undos {
            people.extend(visitors(&undo.agenda));
        }
        people.extend(self.roster.members.iter().map(|member| member.id));
        people.sort();
        people.dedup();
        people
    }

    pub fn cancel(&mut self, now: Timestamp) {
        self.close(now, true);
    }

    pub fn finish(&mut self, now: Timestamp) {
        self.close(now, false);
    }

    fn close(&mut self, at: Timestamp, was_cancelled: bool) {
        self.stage = Stage::Closed(Closing {
            at,
            was_cancelled,
            is_erased: false,
        });
        self.history = History::default();
    }

    pub fn next_number(&mut self) -> u64 {
        self.counter += 1;
        self.counter
    }

    /// Lets `event` be undone, by putting back the agenda as it was `before`.
    pub fn remember(&mut self, before: Agenda, event: Event) {
        let number = self.next_number();
        self.history.push(Undo {
            number,
            event,
            agenda: before,
        });
    }

    /// Undoes the latest change, and returns it. It must be the one numbered, if a number is given.
    pub fn undo(&mut self, number: Option<u64>) -> Result<Event, OutingError> {
        let undo = self.history.pop(number)?;
        self.agenda = undo.agenda;
        Ok(undo.event)
    }
}

fn visitors(agenda: &Agenda) -> impl Iterator<Item = UserId> {
    let visits = agenda.stops.iter().flat_map(|stop| &stop.visit);
    visits.flat_map(|visit| visit.visitors.iter().copied())
}

fn forget_visitor(agenda: &mut Agenda, user: UserId) {
    for visit in agenda.stops.iter_mut().flat_map(|stop| &mut stop.visit) {
        visit.visitors.retain(|visitor| *visitor != user);
    }
}
