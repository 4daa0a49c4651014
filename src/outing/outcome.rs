//! What came of planning, and how one plan differs from the last.

use serde::{Deserialize, Serialize};

use super::{Aim, Mark, Outing, Participant, StopId, UserId};
use crate::guide::ContextEffect;
use crate::planner::Requirement;
use crate::planner::{Impasse, Relaxation};
use crate::region::venues::{Need, VenueId};
use crate::travel::Profile;

/// A time that moves by less than this is not worth telling anyone about.
const NOTICEABLE_SECONDS: i64 = 300;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Outcome {
    Unplanned,
    /// The venues are in the agenda, and the legs are with the members.
    Planned(Plan),
    Stuck(Stuck),
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Plan {
    pub is_proved: bool,
    /// How much better the best plan is, in seconds, when venues were kept or chosen instead.
    pub gap: f64,
    /// The part of that which the group chose with open eyes. Only a gain beyond it changes a venue.
    pub accepted_gap: f64,
    pub alternatives: Vec<Alternative>,
    /// Stops with a minimum rating at which unrated places pass, because few are rated.
    pub mostly_unrated: Vec<StopId>,
    /// Outdoor stops that are not over by dusk.
    pub in_the_dark: Vec<StopId>,
    /// Stops with unknown hours that end in the night.
    pub in_the_small_hours: Vec<StopId>,
    pub is_on_a_holiday: bool,
    pub context: Option<ContextEffect>,
    /// The seconds that parking once would save.
    pub walking_saves: Option<f64>,
    /// The seconds that would be saved if places not known to meet a need were accepted. Told only to who has it.
    pub unverified_saves: Vec<(Need, f64)>,
    /// How the way to each stop from the one before is shown to the group.
    pub shown_ways: Vec<(StopId, Profile)>,
}

/// Another plan that the group could vote for. Its figures are differences from the one in force.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Alternative {
    /// Absent for one that is only the next best.
    pub aim: Option<Aim>,
    pub venues: Vec<(StopId, VenueId, String)>,
    pub more_seconds: f64,
    pub more_for_longest: f64,
    /// For each member and stop.
    pub more_stars: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stuck {
    pub impasse: Impasse,
    /// The stops that the impasse's numbers stand for.
    pub stops: Vec<StopId>,
    pub stranded: Option<UserId>,
}

impl Alternative {
    pub fn mark(&self) -> Mark {
        Mark::of(
            &self
                .venues
                .iter()
                .map(|(_, venue, _)| venue)
                .collect::<Vec<_>>(),
        )
    }

    pub fn label(&self) -> &'static str {
        self.aim.map_or("Something different", Aim::label)
    }
}

impl Stuck {
    pub fn is_about(&self, requirement: Requirement) -> bool {
        matches!(&self.impasse, Impasse::Conflict { requirements, .. } if requirements.contains(&requirement))
    }

    /// Every step of every remedy, once.
    pub fn relaxations(&self) -> Vec<Relaxation> {
        let Impasse::Conflict { remedies, .. } = &self.impasse else {
            return Vec::new();
        };
        let all = remedies.concat();
        all.iter()
            .enumerate()
            .filter(|(index, step)| !all[..*index].contains(step))
            .map(|(_, step)| *step)
            .collect()
    }
}

impl Outcome {
    pub(super) fn erase_private(&mut self) {
        *self = if matches!(self, Self::Planned(_)) {
            Self::Planned(Plan::default())
        } else {
            Self::Unplanned
        };
    }
}

/// What a re-plan changed.
#[derive(Debug, Default)]
pub struct Difference {
    /// A stop's number, the name of the venue that it had, and that of its new one.
    pub venues: Vec<(usize, Option<String>, String)>,
    /// The first stop whose time moved: its number and when it now begins.
    pub moved: Option<(usize, i64)>,
    /// The change in the travel of those who were in both plans.
    pub more_seconds: f64,
    /// Whether there was a plan both before and after.
    pub is_comparable: bool,
    /// Those who will now miss a stop: their name, and the number of the stop where they meet the group.
    pub catching_up: Vec<(String, usize)>,
    /// Those who now go somewhere else, or at another time.
    pub affected: Vec<UserId>,
}

impl Difference {
    pub fn between(old: &Outing, new: &Outing) -> Self {
        let mut difference = Self {
            is_comparable: old.plan().and(new.plan()).is_some(),
            ..Self::default()
        };
        let is_far = |a: Option<i64>, b: Option<i64>| {
            a.zip(b)
                .map_or(a != b, |(a, b)| (a - b).abs() >= NOTICEABLE_SECONDS)
        };
        for (number, stop) in (1..)
            .zip(&new.agenda.stops)
            .filter(|_| new.plan().is_some())
        {
            let before = old
                .agenda
                .find(stop.id)
                .ok()
                .map(|(_, stop)| stop)
                .filter(|stop| stop.visit.is_some());
            if stop.venue().is_some() && stop.venue() != before.and_then(|stop| stop.venue()) {
                difference
                    .venues
                    .push((number, before.map(|stop| stop.name()), stop.name()));
            }
            let begins = |stop: &super::Stop| stop.times().map(|(begins, _)| begins);
            if !stop.is_reached()
                && before.is_some_and(|before| is_far(begins(before), begins(stop)))
            {
                difference.moved = difference
                    .moved
                    .or(begins(stop).map(|begins| (number, begins)));
            }
        }
        let ahead = |member: &Participant| {
            let is_ahead = |stop| {
                new.agenda
                    .find(stop)
                    .map_or(true, |(_, stop)| !stop.is_reached())
            };
            let journeys = member
                .trip
                .iter()
                .filter(|journey| journey.leads_to_a_stop() && is_ahead(journey.stop));
            journeys
                .map(|journey| {
                    (
                        journey.to,
                        journey
                            .departs
                            .map(|departs| departs - journey.late_seconds),
                    )
                })
                .collect::<Vec<_>>()
        };
        for (before, after) in new
            .members
            .iter()
            .filter_map(|after| Some((old.member(after.id).ok()?, after)))
        {
            let (was, is) = (ahead(before), ahead(after));
            if was.len() != is.len()
                || was
                    .iter()
                    .zip(&is)
                    .any(|(was, is)| was.0 != is.0 || is_far(was.1, is.1))
            {
                difference.affected.push(after.id);
            }
            let meets_at = |member: &Participant| new.agenda.index(member.way_out()?.stop);
            if let Some((_, index)) = meets_at(before)
                .zip(meets_at(after))
                .filter(|(was, is)| is > was && before.first == after.first)
            {
                difference.catching_up.push((after.name.clone(), index + 1));
            }
            if !before.trip.is_empty() && difference.is_comparable {
                difference.more_seconds += after.travel_seconds() - before.travel_seconds();
            }
        }
        difference
    }
}
