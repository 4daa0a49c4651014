//! The times that a group is choosing between, and who can make each.

use super::ids::{Mark, StopId};
use super::participant::Participant;
use super::state::Outing;
use crate::base::units::Timestamp;
use crate::guide::Slot;

#[derive(Clone, Debug, PartialEq)]
pub struct TimeOption {
    pub slot: Slot,
    pub prospect: Prospect,
}

/// What planning at a time came to, with only what the whole group has asked for.
#[derive(Clone, Debug, PartialEq)]
pub enum Prospect {
    Untried,
    Good,
    /// Nowhere is likely to be open for these stops.
    Shut(Vec<StopId>),
    NoPlan,
}

impl TimeOption {
    pub fn new(slot: Slot) -> Self {
        Self {
            slot,
            prospect: Prospect::Untried,
        }
    }
}

impl Participant {
    pub fn has_ticked(&self, start: Timestamp) -> bool {
        self.can_make
            .as_ref()
            .is_some_and(|starts| starts.contains(&start))
    }
}

impl Outing {
    pub fn is_finding_a_time(&self) -> bool {
        !self.agenda.options.is_empty() && self.is_undecided()
    }

    /// Stands for what Confirm settles: the venues, and the time if there are several.
    pub fn mark_to_confirm(&self) -> Mark {
        let venues = self.agenda.mark();
        if !self.is_finding_a_time() {
            return venues;
        }
        let start = self.agenda.start.map(Timestamp::unix);
        Mark::of(&(venues, start))
    }

    pub fn count_ticks(&self, start: Timestamp) -> usize {
        self.roster
            .members
            .iter()
            .filter(|member| member.has_ticked(start))
            .count()
    }

    /// Takes the time that most can make of those with a good plan, and of equals the earliest.
    pub(super) fn recommend_time(&mut self, now: Timestamp) {
        if !self.is_finding_a_time() {
            return;
        }
        self.agenda
            .options
            .retain(|option| option.slot.start >= now);
        let best = self.agenda.options.iter().rev().max_by_key(|option| {
            let has_hope = matches!(option.prospect, Prospect::Good | Prospect::Untried);
            (has_hope, self.count_ticks(option.slot.start))
        });
        match best {
            Some(option) => self.take_time(option.slot),
            None => {
                self.agenda.is_start_guessed = true;
                self.forget_ticks();
            }
        }
    }

    /// Whoever has not answered is taken to be coming.
    pub fn take_time(&mut self, slot: Slot) {
        self.agenda.start = Some(slot.start);
        self.agenda.ends_at = slot.ends_at;
        for member in &mut self.roster.members {
            member.is_away = member.can_make.is_some() && !member.has_ticked(slot.start);
            if member.is_away {
                member.trip.clear();
            }
        }
    }

    pub fn forget_ticks(&mut self) {
        for member in &mut self.roster.members {
            member.can_make = None;
            member.is_away = false;
        }
    }
}
