//! The part of an outing that everyone may see.
//!
//! Every public message, picture and file is made from an [`Overview`]. It holds no member's place
//! and nothing that a member asked for in private. Its figures are those of the shared plan, which
//! knows only neighbourhoods.

use chrono::NaiveTime;

use super::agenda::Agenda;
use super::aim::Aim;
use super::ids::{Mark, OutingId};
use super::obstacle::Obstacle;
use super::outcome::{Plan, Warning};
use super::participant::{Attendance, Participant};
use super::state::{Locale, Outing, OutingName, Stage};
use super::stop::{Stop, Visit};
use super::time_poll::TimeOption;
use crate::base::error::Result;
use crate::base::units::{Minutes, Seconds, Timestamp};
use crate::guide::{Guide, TracedLeg};
use crate::language::Language;
use crate::region::traffic::Closure;
use crate::region::venues::VenueId;
use crate::render::map::{Picture, Pin};
use crate::travel::{Mode, Profile};

const ROUNDING: Minutes = Minutes(5);

#[derive(PartialEq)]
pub struct Overview {
    pub id: OutingId,
    pub name: OutingName,
    pub language: Language,
    pub organiser: Option<String>,
    pub locale: Option<Locale>,
    pub start: Option<Timestamp>,
    pub is_start_open: bool,
    pub ends_at: Option<NaiveTime>,
    /// While the group is finding a time: each, with how many can make it.
    pub times: Vec<(TimeOption, usize)>,
    pub unread_start: Option<String>,
    pub stage: Stage,
    /// A stop has a visit only if that is part of the plan in force.
    pub stops: Vec<Stop>,
    pub people: Vec<Attendee>,
    pub walk_between: Option<Minutes>,
    pub plan: Option<Plan>,
    /// The index of the stop that is put to the vote.
    pub poll: Option<usize>,
    pub aim: Aim,
    pub mark: Mark,
    pub mark_to_confirm: Mark,
    pub is_confirmed: bool,
    pub votes: Vec<Mark>,
    pub obstacle: Option<Obstacle>,
    pub last_change: Option<u64>,
    closures: Vec<Closure>,
}

#[derive(PartialEq)]
pub struct Attendee {
    pub name: String,
    pub has_place: bool,
    pub is_away: bool,
    pub mode: Mode,
    /// Both are rounded to five minutes.
    pub travel: Option<Minutes>,
    pub lateness: Minutes,
    /// Absent if they go to every stop.
    pub attendance: Option<Attendance>,
}

impl Overview {
    pub fn of(outing: &Outing) -> Self {
        let mut agenda = outing.agenda.clone();
        let mut plan = outing.plan().cloned();
        match &mut plan {
            Some(plan) => remove_private_parts(plan, &agenda),
            None => agenda.clear_visits_ahead(),
        }
        let members = &outing.roster.members;
        let people = members.iter().map(|member| Attendee::of(outing, member));
        Self {
            id: outing.id,
            name: outing.name(),
            language: outing.language,
            organiser: outing.roster.organiser_name().map(String::from),
            locale: outing.locale.clone(),
            start: agenda.start,
            is_start_open: outing.is_start_open(),
            ends_at: agenda.ends_at,
            times: agenda
                .options
                .into_iter()
                .filter(|_| outing.is_finding_a_time())
                .map(|option| {
                    let ticks = outing.count_ticks(option.slot.start);
                    (option, ticks)
                })
                .collect(),
            unread_start: outing.unread_start.clone(),
            stage: outing.stage,
            stops: agenda.stops,
            people: people.collect(),
            walk_between: agenda.walk_between,
            plan,
            poll: outing
                .poll
                .and_then(|id| outing.agenda.index(id))
                .filter(|index| outing.agenda.stops[*index].wish.pin.is_none()),
            aim: agenda.aim,
            mark: outing.agenda.mark(),
            mark_to_confirm: outing.mark_to_confirm(),
            is_confirmed: outing.is_confirmed,
            votes: outing.roster.votes().collect(),
            obstacle: Obstacle::of(outing),
            last_change: outing.history.latest_number(),
            closures: agenda.closures,
        }
    }

    pub fn is_undecided(&self) -> bool {
        !self.is_confirmed && !self.has_begun()
    }

    pub fn has_begun(&self) -> bool {
        self.stops.iter().any(Stop::is_reached)
    }

    /// Each stop with its number, from 1.
    pub fn numbered_stops(&self) -> impl Iterator<Item = (usize, &Stop)> {
        (1..).zip(&self.stops)
    }

    pub fn visits(&self) -> impl Iterator<Item = &Visit> {
        self.stops.iter().flat_map(|stop| &stop.visit)
    }

    pub fn has_itinerary(&self) -> bool {
        self.plan.is_some() && self.visits().next().is_some()
    }

    pub fn closure_count(&self) -> usize {
        self.closures.len()
    }

    /// How the group gets between stops; for one stop, how most get there.
    pub fn mode(&self) -> Mode {
        if let Some(slowest) = self.ways().iter().map(|way| way.profile.mode).min() {
            return slowest;
        }
        Mode::ALL
            .into_iter()
            .max_by_key(|mode| self.people_going_by(*mode))
            .unwrap_or(Mode::ON_FOOT)
    }

    fn people_going_by(&self, mode: Mode) -> usize {
        self.people
            .iter()
            .filter(|person| person.has_place && person.mode == mode)
            .count()
    }

    fn ways(&self) -> Vec<TracedLeg> {
        let mut ways = Vec::new();
        let Some(plan) = &self.plan else {
            return ways;
        };
        let mut previous = None;
        for stop in &self.stops {
            let Some(to) = stop.point() else {
                continue;
            };
            let shown = plan.shown_ways.iter().find(|(id, _)| *id == stop.id);
            if let Some(from) = previous
                && let Some(&(_, profile)) = shown
            {
                ways.push(TracedLeg {
                    profile,
                    from,
                    to,
                    time: None,
                    colour: 0,
                });
            }
            previous = Some(to);
        }
        ways
    }

    /// Changes whenever the picture would.
    pub fn picture_mark(&self) -> Mark {
        let venues: Vec<(usize, &VenueId)> = self
            .numbered_stops()
            .filter_map(|(number, stop)| Some((number, stop.venue()?)))
            .collect();
        let mut profiles: Vec<Profile> = self.ways().iter().map(|way| way.profile).collect();
        for profile in &mut profiles {
            profile.leaving = None;
        }
        Mark::of(&(venues, profiles, &self.closures))
    }

    pub fn pins(&self, language: Language) -> Vec<Pin> {
        let mut pins = Vec::new();
        for (number, stop) in self.numbered_stops() {
            if let Some(visit) = &stop.visit {
                pins.push(Pin {
                    point: visit.point,
                    number,
                    name: language.venue_name(&visit.name),
                });
            }
        }
        pins
    }

    /// The stops and the way between them.
    pub fn picture(&self, language: Language, guide: &Guide) -> Result<Picture> {
        Ok(Picture {
            stops: self.pins(language),
            ends: Vec::new(),
            trails: guide.trails(&self.closures, self.ways())?,
        })
    }
}

impl Attendee {
    fn of(outing: &Outing, member: &Participant) -> Self {
        let agenda = &outing.agenda;
        let planned_stops: Vec<usize> = member
            .trip
            .iter()
            .filter_map(|journey| agenda.index(journey.stop))
            .collect();
        let attendance = match Attendance::covering(&planned_stops) {
            Some(planned) if outing.plan().is_some() => planned,
            _ => member.attendance(agenda),
        };
        let lateness = match member.way_out() {
            Some(out) if agenda.is_current_or_ahead(out.stop) => out.lateness,
            _ => Seconds::ZERO,
        };
        let has_trip = !member.trip.is_empty();
        let mut stops = agenda.stops.iter().enumerate();
        let misses_a_stop = stops.any(|(index, stop)| {
            !stop.wish.awaits_a_host() && !(attendance.first..=attendance.last).contains(&index)
        });
        Self {
            name: member.name.clone(),
            has_place: member.from.is_some(),
            is_away: member.is_away,
            mode: member.mode(),
            travel: has_trip.then(|| rounded(member.public_travel_time())),
            lateness: rounded(lateness),
            attendance: misses_a_stop.then_some(attendance),
        }
    }
}

fn remove_private_parts(plan: &mut Plan, agenda: &Agenda) {
    plan.unverified_saves.clear();
    plan.warnings.retain(|warning| match warning {
        Warning::MostlyUnrated(id) => agenda
            .stop(*id)
            .is_ok_and(|stop| stop.wish.min_stars.is_some()),
        _ => true,
    });
    for (_, profile) in &mut plan.shown_ways {
        *profile = profile.without_preferences();
        profile.walks_any_distance = profile.mode.facts().is_timetabled;
    }
}

fn rounded(duration: Seconds) -> Minutes {
    let steps = (duration / ROUNDING.seconds()).round() as u32;
    Minutes(steps.saturating_mul(ROUNDING.0))
}
