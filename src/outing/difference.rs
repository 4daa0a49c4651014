//! How one plan differs from the last.

use super::ids::UserId;
use super::journey::Journey;
use super::participant::Participant;
use super::state::Outing;
use super::stop::Stop;
use crate::base::units::{Seconds, Timestamp};

/// A time that moves by less than this is not worth telling anyone about.
const NOTICEABLE: Seconds = Seconds::from_minutes(5.0);

/// Stops are numbered from 1.
#[derive(Debug, Default)]
pub struct Difference {
    pub venues: Vec<NewVenue>,
    /// The first stop whose time moved.
    pub moved: Option<MovedStop>,
    /// The change in the travel of those who were in both plans.
    pub more_travel: Seconds,
    /// Whether they have just chosen to park once, which saves time that is not travel.
    pub parks_once: bool,
    /// Whether there was a plan both before and after.
    pub is_comparable: bool,
    pub catching_up: Vec<CatchUp>,
    /// Those who now go somewhere else, or at another time.
    pub affected: Vec<UserId>,
}

#[derive(Debug)]
pub struct NewVenue {
    pub number: usize,
    pub old_name: Option<String>,
    pub name: String,
}

#[derive(Debug)]
pub struct MovedStop {
    pub number: usize,
    pub begins: Timestamp,
}

/// Someone who will now miss a stop, and meets the group at a later one.
#[derive(Debug)]
pub struct CatchUp {
    pub name: String,
    pub number: usize,
}

impl Difference {
    pub fn between(old: &Outing, new: &Outing) -> Self {
        let mut difference = Self {
            is_comparable: old.plan().is_some() && new.plan().is_some(),
            parks_once: old.agenda.walk_between.is_none() && new.agenda.walk_between.is_some(),
            ..Self::default()
        };
        if new.plan().is_some() {
            for (number, stop) in (1..).zip(&new.agenda.stops) {
                let before = old.agenda.stop(stop.id).ok();
                let before = before.filter(|before| before.visit.is_some());
                difference.compare_stops(number, before, stop);
            }
        }
        for after in &new.roster.members {
            let Some(before) = old.roster.get(after.id) else {
                continue;
            };
            if travels_differently(new, before, after) {
                difference.affected.push(after.id);
            }
            if before.chosen_first(&old.agenda) == after.chosen_first(&new.agenda) {
                difference.catching_up.extend(catch_up(new, before, after));
            }
            if difference.is_comparable && !before.trip.is_empty() {
                difference.more_travel += after.public_travel_time() - before.public_travel_time();
            }
        }
        difference
    }

    fn compare_stops(&mut self, number: usize, before: Option<&Stop>, after: &Stop) {
        if after.venue().is_some() && after.venue() != before.and_then(Stop::venue) {
            self.venues.push(NewVenue {
                number,
                old_name: before.map(Stop::name),
                name: after.name(),
            });
        }
        if self.moved.is_none()
            && !after.is_reached()
            && let Some(before) = before
            && let Some(begins) = begins(after)
            && has_moved(self::begins(before), Some(begins))
        {
            self.moved = Some(MovedStop { number, begins });
        }
    }
}

fn begins(stop: &Stop) -> Option<Timestamp> {
    stop.times().map(|times| times.begins)
}

fn has_moved(old: Option<Timestamp>, new: Option<Timestamp>) -> bool {
    match (old, new) {
        (Some(old), Some(new)) => (new - old).abs() >= NOTICEABLE,
        _ => old != new,
    }
}

fn travels_differently(outing: &Outing, before: &Participant, after: &Participant) -> bool {
    let old_journeys = journeys_ahead(outing, before);
    let new_journeys = journeys_ahead(outing, after);
    if old_journeys.len() != new_journeys.len() {
        return true;
    }
    old_journeys
        .iter()
        .zip(new_journeys)
        .any(|(old, new)| old.to != new.to || has_moved(old.due_to_depart(), new.due_to_depart()))
}

fn journeys_ahead<'a>(outing: &Outing, member: &'a Participant) -> Vec<&'a Journey> {
    member
        .trip
        .iter()
        .filter(|journey| journey.leads_to_a_stop())
        .filter(|journey| !outing.agenda.stop(journey.stop).is_ok_and(Stop::is_reached))
        .collect()
}

fn catch_up(outing: &Outing, before: &Participant, after: &Participant) -> Option<CatchUp> {
    let met_at = outing.agenda.index(before.way_out()?.stop)?;
    let meets_at = outing.agenda.index(after.way_out()?.stop)?;
    if meets_at <= met_at {
        return None;
    }
    Some(CatchUp {
        name: after.name.clone(),
        number: meets_at + 1,
    })
}
