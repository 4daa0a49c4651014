//! The part of an outing that everyone may see.
//!
//! Every public message, picture and file is made from an [`Overview`]. It holds no member's place, no exact travel
//! time from which one could be worked out, and no requirement beside a name.

use super::obstacle::Obstacle;
use super::{Locale, Mark, Outing, OutingId, Participant, Plan, Stage, Stop};
use crate::base::error::Result;
use crate::guide::{Guide, TracedLeg};
use crate::region::traffic::Closure;
use crate::region::venues::price_marks;
use crate::region::venues::{Needs, Stars};
use crate::render::map::{Picture, Pin};
use crate::travel::{Mode, Profile};

const ROUNDING_MINUTES: f64 = 5.0;

pub struct Overview {
    pub id: OutingId,
    pub name: String,
    pub organiser: Option<String>,
    pub locale: Option<Locale>,
    pub start: Option<i64>,
    pub unread_start: Option<String>,
    pub stage: Stage,
    /// A stop has a visit only if that is part of the plan in force.
    pub stops: Vec<Stop>,
    pub people: Vec<Attendee>,
    /// The group's requirements, in words.
    pub requirements: Vec<String>,
    pub needs: Needs,
    pub has_budget: bool,
    pub walk_between: Option<u16>,
    pub plan: Option<Plan>,
    pub aim: super::Aim,
    pub mark: Mark,
    pub is_confirmed: bool,
    pub votes: Vec<Mark>,
    pub obstacle: Option<Obstacle>,
    pub last_change: Option<u64>,
    closures: Vec<Closure>,
}

pub struct Attendee {
    pub name: String,
    pub has_place: bool,
    pub mode: Mode,
    /// Both are rounded to five minutes.
    pub travel_minutes: Option<u32>,
    pub late_minutes: u32,
    /// Their first and last stop, from 1, unless they go to all.
    pub run: Option<(usize, usize)>,
}

fn rounded_minutes(seconds: f64) -> u32 {
    ((seconds / 60.0 / ROUNDING_MINUTES).round() * ROUNDING_MINUTES) as u32
}

impl Outing {
    pub fn overview(&self) -> Overview {
        let mut stops = self.agenda.stops.clone();
        stops
            .iter_mut()
            .filter(|stop| self.plan().is_none() && !stop.is_reached())
            .for_each(|stop| stop.visit = None);
        // In a group of one, the group's requirements would be that member's.
        let members = if self.members.len() > 1 {
            &self.members[..]
        } else {
            &[]
        };
        let needs = members
            .iter()
            .fold(Needs::default(), |all, member| all.or(member.prefs.needs));
        Overview {
            id: self.id,
            name: self.name(),
            organiser: self
                .organiser
                .and_then(|user| self.member(user).ok())
                .map(|member| member.name.clone()),
            locale: self.locale.clone(),
            start: self.agenda.start,
            unread_start: self.unread_start.clone(),
            stage: self.stage,
            stops,
            people: self
                .members
                .iter()
                .map(|member| self.attendee(member))
                .collect(),
            requirements: requirements(members, needs),
            needs,
            has_budget: members
                .iter()
                .any(|member| member.prefs.max_price.is_some()),
            walk_between: self.agenda.walk_between,
            plan: self.plan().map(|plan| Plan {
                unverified_saves: Vec::new(),
                ..plan.clone()
            }),
            aim: self.agenda.aim,
            mark: self.agenda.mark(),
            is_confirmed: self.is_confirmed,
            votes: self
                .members
                .iter()
                .filter_map(|member| member.vote)
                .collect(),
            obstacle: self.obstacle(),
            last_change: self.history.last().map(|undo| undo.number),
            closures: self.agenda.closures.clone(),
        }
    }

    fn attendee(&self, member: &Participant) -> Attendee {
        let visited = member
            .trip
            .iter()
            .filter_map(|journey| self.agenda.index(journey.stop));
        let (first, last) = visited
            .clone()
            .min()
            .zip(visited.max())
            .filter(|_| self.plan().is_some())
            .unwrap_or(member.run(&self.agenda));
        let is_still_late = |stop| {
            self.agenda
                .index(stop)
                .is_some_and(|index| index + 1 >= self.agenda.reached())
        };
        let late_seconds = member
            .way_out()
            .filter(|out| is_still_late(out.stop))
            .map_or(0, |out| out.late_seconds);
        Attendee {
            name: member.name.clone(),
            has_place: member.from.is_some(),
            mode: member.mode(),
            travel_minutes: (!member.trip.is_empty())
                .then(|| rounded_minutes(member.travel_seconds())),
            late_minutes: rounded_minutes(late_seconds as f64),
            run: (last + 1 - first < self.agenda.stops.len()).then_some((first + 1, last + 1)),
        }
    }
}

fn requirements(members: &[Participant], needs: Needs) -> Vec<String> {
    let prefs = || members.iter().map(|member| &member.prefs);
    let stars: Option<Stars> = prefs().filter_map(|prefs| prefs.min_stars).max();
    let found = [
        stars.map(|stars| format!("{stars}+ stars")),
        prefs()
            .filter_map(|prefs| prefs.max_price)
            .min()
            .map(|most| format!("up to {}", price_marks(most))),
        prefs()
            .any(|prefs| prefs.max_minutes.is_some())
            .then(|| "a limit on travel time".into()),
        members
            .iter()
            .any(|member| member.home_by.is_some())
            .then(|| "a time to be home by".into()),
    ];
    needs
        .labels()
        .iter()
        .map(|label| crate::language::Language::english().say(label))
        .chain(found.into_iter().flatten())
        .collect()
}

impl Overview {
    /// Each stop that has a venue, with its number.
    pub fn visits(&self) -> impl Iterator<Item = (usize, &super::Visit)> + Clone {
        (1..)
            .zip(&self.stops)
            .filter_map(|(number, stop)| Some((number, stop.visit.as_ref()?)))
    }

    pub fn closure_count(&self) -> usize {
        self.closures.len()
    }

    fn ways(&self) -> Vec<TracedLeg> {
        let way = |((_, from), (number, to)): ((usize, &super::Visit), (usize, &super::Visit))| {
            let shown = self
                .plan
                .as_ref()?
                .shown_ways
                .iter()
                .find(|(stop, _)| *stop == self.stops[number - 1].id)?;
            Some(TracedLeg {
                profile: shown.1,
                from: from.point,
                to: to.point,
                colour: 0,
            })
        };
        self.visits()
            .zip(self.visits().skip(1))
            .filter_map(way)
            .collect()
    }

    /// How the group gets between stops; for one stop, how most get there.
    pub fn mode(&self) -> Mode {
        let commonest = Mode::ALL.into_iter().max_by_key(|mode| {
            self.people
                .iter()
                .filter(|person| person.has_place && person.mode == *mode)
                .count()
        });
        self.ways()
            .iter()
            .map(|way| way.profile.mode)
            .min()
            .or(commonest)
            .unwrap_or(Mode::Walk)
    }

    /// Changes whenever the picture would.
    pub fn picture_mark(&self) -> Mark {
        let ways: Vec<Profile> = self
            .ways()
            .iter()
            .map(|way| Profile {
                leaving: None,
                ..way.profile
            })
            .collect();
        Mark::of(&(
            self.visits()
                .map(|(number, visit)| (number, &visit.venue))
                .collect::<Vec<_>>(),
            ways,
            &self.closures,
        ))
    }

    /// The stops and the way between them.
    pub fn picture(&self, guide: &Guide) -> Result<Picture> {
        let stops = self.visits().map(|(number, visit)| Pin {
            point: visit.point,
            number,
            name: visit.name.clone(),
        });
        Ok(Picture {
            stops: stops.collect(),
            ends: Vec::new(),
            trails: guide.trails(&self.closures, self.ways())?,
        })
    }
}
