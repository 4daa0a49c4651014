//! An outing's state, and the rules for changing it. Knows nothing of SQLite or Discord, and is given the time.
//!
//! These types are stored as JSON, so a new field needs a default and an old one keeps its name.

mod agenda;
mod change;
mod choice;
mod clock;
mod easing;
mod ids;
mod obstacle;
mod outcome;
mod overview;
mod participant;
mod person;
mod remainder;
mod replan;
mod undo;
mod warnings;
pub mod wishes;

use serde::{Deserialize, Serialize};

pub use self::agenda::{Agenda, Aim, Reach, Stop, Visit, Wish};
pub use self::change::Change;
pub use self::clock::Happening;
pub use self::ids::{Chat, ChatId, Mark, OutingId, ServerId, StopId, UserId};
pub use self::outcome::{Alternative, Difference, Outcome, Plan, Stuck};
pub use self::overview::{Attendee, Overview};
pub use self::participant::{Delay, Journey, Participant, Reminder};
pub use self::person::{OwnRatings, Person, Prefs, Rating, Ratings};
pub use self::replan::{Keep, Planning, Reasons};
use self::undo::Undo;
use crate::base::error::{Result, refusal, refuse};
use crate::base::geo::{Point, Units};
use crate::guide::Guide;
use crate::language::when::LocalTime;
use crate::planner::MOST_MEMBERS;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Outing {
    pub id: OutingId,
    pub chat: Chat,
    pub title: Option<String>,
    /// Absent once everybody has left.
    pub organiser: Option<UserId>,
    /// Absent until an area or a member's place shows which map it is on.
    pub locale: Option<Locale>,
    /// The start as it was typed, until there is a time zone to read it in.
    pub unread_start: Option<String>,
    pub area: Option<Point>,
    pub agenda: Agenda,
    /// In the order in which they joined.
    pub members: Vec<Participant>,
    pub outcome: Outcome,
    pub is_confirmed: bool,
    pub wants_event: bool,
    pub stage: Stage,
    /// Oldest first.
    pub history: Vec<Undo>,
    /// Numbers stops and undos, so that none is used twice.
    pub counter: u64,
    pub revision: u32,
    pub created_at: i64,
    pub changed_at: i64,
}

/// An outing's region, and how it writes times and distances.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Locale {
    pub region: String,
    #[serde(rename = "habits")]
    pub local_time: LocalTime,
    pub units: Units,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Stage {
    Open,
    Closed {
        at: i64,
        was_cancelled: bool,
        is_erased: bool,
    },
}

impl Outing {
    /// `wishes` must not be empty.
    pub fn new(
        id: OutingId,
        chat: Chat,
        organiser: Participant,
        wishes: Vec<Wish>,
        now: i64,
    ) -> Self {
        let stop = |(number, wish)| Stop {
            id: StopId(number),
            wish,
            visit: None,
            reach: Reach::Ahead,
        };
        let stops: Vec<Stop> = (1..).zip(wishes).map(stop).collect();
        Self {
            id,
            chat,
            title: None,
            organiser: Some(organiser.id),
            locale: None,
            unread_start: None,
            area: None,
            counter: stops.len() as u64,
            agenda: Agenda {
                start: None,
                stops,
                vetoes: Vec::new(),
                closures: Vec::new(),
                walk_between: None,
                aim: Aim::Balanced,
            },
            members: vec![organiser],
            outcome: Outcome::Unplanned,
            is_confirmed: false,
            wants_event: false,
            stage: Stage::Open,
            history: Vec::new(),
            revision: 0,
            created_at: now,
            changed_at: now,
        }
    }

    /// Puts the outing on a map. A start that cannot be read in its zone is dropped, and the card asks for one.
    pub fn settle_in(&mut self, guide: &Guide) {
        let local_time = guide.local_time();
        self.locale = Some(Locale {
            region: guide.name().into(),
            local_time,
            units: guide.about().units(),
        });
        if let Some(text) = self.unread_start.take() {
            self.agenda.start = local_time
                .read(
                    &text,
                    crate::base::units::Timestamp::from_unix(self.created_at),
                )
                .ok()
                .map(crate::base::units::Timestamp::unix);
        }
    }

    pub fn is_open(&self) -> bool {
        self.stage == Stage::Open
    }

    pub fn plan(&self) -> Option<&Plan> {
        if let Outcome::Planned(plan) = &self.outcome {
            Some(plan)
        } else {
            None
        }
    }

    /// Its title, or else its activities.
    pub fn name(&self) -> String {
        let wishes = || self.agenda.stops.iter().map(|stop| &stop.wish);
        let activities = || match wishes().map(Wish::as_called).collect::<Vec<_>>()[..] {
            [_, _, ..] if wishes().all(|wish| ["bar", "pub"].contains(&wish.label())) => {
                "Pub crawl".into()
            }
            ref names => crate::base::words::capitalised(&crate::base::words::listed(names, "and")),
        };
        crate::base::words::clipped(&self.title.clone().unwrap_or_else(activities), 100)
    }

    pub fn member(&self, user: UserId) -> Result<&Participant> {
        self.members
            .iter()
            .find(|member| member.id == user)
            .ok_or_else(not_in)
    }

    pub fn member_mut(&mut self, user: UserId) -> Result<&mut Participant> {
        self.members
            .iter_mut()
            .find(|member| member.id == user)
            .ok_or_else(not_in)
    }

    /// Adds them unless they are in already.
    pub fn admit(&mut self, newcomer: Participant) -> Result<&mut Participant> {
        let user = newcomer.id;
        if self.member(user).is_err() {
            if self.members.len() >= MOST_MEMBERS {
                refuse!(
                    "This outing is full: it can have {MOST_MEMBERS} people. You could start a second one."
                );
            }
            self.members.push(newcomer);
        }
        self.member_mut(user)
    }

    /// The organiser's role passes to whoever has been in longest. With nobody left, the outing is over.
    pub fn remove(&mut self, user: UserId, now: i64) {
        self.members.retain(|member| member.id != user);
        if self.organiser == Some(user) {
            self.organiser = self.members.first().map(|member| member.id);
        }
        if self.members.is_empty() && self.is_open() {
            self.close(self.agenda.reached() == 0, now);
        }
    }

    /// Removes every trace of someone.
    pub fn forget(&mut self, user: UserId, now: i64) {
        self.remove(user, now);
        let agendas = [&mut self.agenda]
            .into_iter()
            .chain(self.history.iter_mut().map(|undo| &mut undo.agenda));
        for visit in agendas
            .flat_map(|agenda| &mut agenda.stops)
            .filter_map(|stop| stop.visit.as_mut())
        {
            visit.visitors.retain(|visitor| *visitor != user);
        }
        if matches!(&self.outcome, Outcome::Stuck(stuck) if stuck.stranded == Some(user)) {
            self.outcome = Outcome::Unplanned;
        }
    }

    /// Everyone of whom the outing holds anything.
    pub fn people(&self) -> Vec<UserId> {
        let agendas = [&self.agenda]
            .into_iter()
            .chain(self.history.iter().map(|undo| &undo.agenda));
        let visits = agendas
            .flat_map(|agenda| &agenda.stops)
            .filter_map(|stop| stop.visit.as_ref());
        let mut people: Vec<UserId> = visits
            .flat_map(|visit| visit.visitors.iter().copied())
            .chain(self.members.iter().map(|member| member.id))
            .collect();
        people.sort();
        people.dedup();
        people
    }

    pub fn close(&mut self, was_cancelled: bool, now: i64) {
        self.stage = Stage::Closed {
            at: now,
            was_cancelled,
            is_erased: false,
        };
        self.history.clear();
    }

    /// Where to look first for a place that someone types. It is for ranking, and is never shown.
    pub fn middle(&self) -> Option<Point> {
        let venues = Point::mean(
            self.agenda
                .stops
                .iter()
                .filter_map(|stop| Some(stop.visit.as_ref()?.point)),
        );
        // One member's place would let others find it out, by seeing which results come first.
        let coarse = |point: Point| Point {
            lat_e7: point.lat_e7 / 300_000 * 300_000,
            lon_e7: point.lon_e7 / 300_000 * 300_000,
        };
        venues
            .or(self.area)
            .or_else(|| Point::mean(self.origins()).map(coarse))
    }

    fn origins(&self) -> impl Iterator<Item = Point> {
        self.members
            .iter()
            .filter_map(|member| Some(member.from.as_ref()?.point))
    }

    /// Guesses how far each member will have to go, for those who named no mode. A guess stands once it is in a plan.
    pub fn guess_modes(&mut self, guide: &Guide) {
        let ahead = self
            .agenda
            .stops
            .iter()
            .find_map(|stop| Some(stop.visit.as_ref()?.point));
        let towards = ahead.or(Point::mean(self.origins()));
        for member in self
            .members
            .iter_mut()
            .filter(|member| member.trip.is_empty())
        {
            if let (Some(from), Some(to), Some(towards)) =
                (&member.from, member.destination(), towards)
            {
                member.guessed_mode = guide
                    .guess_mode(from.point, towards)
                    .max(guide.guess_mode(to.point, towards));
            }
        }
    }

    fn next_number(&mut self) -> u64 {
        self.counter += 1;
        self.counter
    }
}

fn not_in() -> crate::base::error::Error {
    refusal!("Only people who are in this outing can do that. Press Join first.")
}
