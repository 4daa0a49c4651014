//! What the group wants to do, and the venues chosen for it. This is what an undo puts back.

use chrono::NaiveTime;

use super::aim::Aim;
use super::error::OutingError;
use super::event::StopLabel;
use super::ids::{Mark, StopId};
use super::stop::Stop;
use super::time_poll::TimeOption;
use crate::base::units::{Minutes, Timestamp};
use crate::guide::{Guide, LookupError, Slot, StartChooser, Wish};
use crate::planner::Requirement;
use crate::region::traffic::Closure;
use crate::region::venues::VenueId;

#[derive(Clone, Debug, PartialEq)]
pub struct Agenda {
    pub start: Option<Timestamp>,
    /// Whether nobody gave the start, so that it follows the stops and the clock.
    pub is_start_guessed: bool,
    pub ends_at: Option<NaiveTime>,
    /// The times that the group is choosing between, or none. The start is one of them.
    pub options: Vec<TimeOption>,
    /// Never empty. Those that have been reached come first.
    pub stops: Vec<Stop>,
    pub removed: Vec<RemovedStop>,
    pub vetoes: Vec<VenueId>,
    pub closures: Vec<Closure>,
    /// The longest walk, when the group parks once and walks between stops.
    pub walk_between: Option<Minutes>,
    pub aim: Aim,
}

/// A stop that was someone's first or last when it was removed, and those that stand in for it.
/// The member keeps their choice, so an undo gives it back to them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RemovedStop {
    pub id: StopId,
    pub as_first: StopId,
    pub as_last: StopId,
}

impl Agenda {
    pub fn new(stops: Vec<Stop>) -> Self {
        Self {
            start: None,
            is_start_guessed: true,
            ends_at: None,
            options: Vec::new(),
            stops,
            removed: Vec::new(),
            vetoes: Vec::new(),
            closures: Vec::new(),
            walk_between: None,
            aim: Aim::Balanced,
        }
    }

    pub fn wishes(&self) -> Vec<Wish> {
        self.stops.iter().map(|stop| stop.wish.clone()).collect()
    }

    /// With none, the start is guessed. With several, the group chooses.
    pub fn set_times(&mut self, slots: &[Slot]) {
        self.start = slots.first().map(|slot| slot.start);
        self.is_start_guessed = slots.is_empty();
        self.ends_at = slots.first().and_then(|slot| slot.ends_at);
        self.options.clear();
        if slots.len() > 1 {
            self.options
                .extend(slots.iter().copied().map(TimeOption::new));
        }
    }

    /// Cuts stops of a usual length, so that they are over by the end.
    pub fn fit_lengths(&mut self, guide: &Guide, now: Timestamp) {
        let Some(start) = self.start else {
            return;
        };
        let chooser = StartChooser {
            guide,
            wishes: &self.wishes(),
            now,
        };
        let fitted = chooser.fitted_to(Slot {
            start,
            ends_at: self.ends_at,
        });
        for (stop, wish) in self.stops.iter_mut().zip(fitted) {
            stop.wish = wish;
        }
    }

    /// Moves a guessed start that has passed, or no longer suits the stops. A given one moves only
    /// to the first stop's own time.
    pub fn fit_start(&mut self, guide: &Guide, now: Timestamp) -> Result<(), LookupError> {
        if self.has_begun() {
            return Ok(());
        }
        if self.is_start_guessed {
            let wishes = self.wishes();
            let chooser = StartChooser {
                guide,
                wishes: &wishes,
                now,
            };
            match self.start {
                Some(start) if start >= now && !chooser.has_better_than(start)? => {}
                _ => self.start = Some(chooser.next()?),
            }
            if let Some((start, end)) = self.start.zip(self.ends_at) {
                self.start = Some(chooser.in_time_for(end, start));
            }
        }
        if let (Some(start), Some(time)) = (self.start, self.stops[0].wish.at)
            && !self.stops[0].wish.is_movable
        {
            self.start = Some(start.max(guide.local_time().on_the_outing(time, start)));
        }
        Ok(())
    }

    pub fn index(&self, id: StopId) -> Option<usize> {
        self.stops.iter().position(|stop| stop.id == id)
    }

    /// For an id from a button, which may have outlived its stop.
    pub fn require_index(&self, id: StopId) -> Result<usize, OutingError> {
        self.index(id).ok_or(OutingError::StopGone)
    }

    pub fn stop(&self, id: StopId) -> Result<&Stop, OutingError> {
        Ok(&self.stops[self.require_index(id)?])
    }

    pub fn stop_mut(&mut self, id: StopId) -> Result<&mut Stop, OutingError> {
        let index = self.require_index(id)?;
        Ok(&mut self.stops[index])
    }

    /// For a number that someone typed, from 1.
    pub fn numbered(&self, number: usize) -> Result<&Stop, OutingError> {
        let stop = number
            .checked_sub(1)
            .and_then(|index| self.stops.get(index));
        stop.ok_or(OutingError::NoSuchStop {
            number,
            count: self.stops.len(),
        })
    }

    /// How many stops are fixed.
    pub fn reached(&self) -> usize {
        match self.stops.iter().rposition(Stop::is_reached) {
            Some(index) => index + 1,
            None => 0,
        }
    }

    pub fn has_begun(&self) -> bool {
        self.reached() > 0
    }

    /// The stop that the group is at, or left last.
    pub fn current(&self) -> Option<&Stop> {
        self.stops.iter().rfind(|stop| stop.is_reached())
    }

    pub fn is_reached(&self, id: StopId) -> bool {
        self.index(id).is_some_and(|index| index < self.reached())
    }

    pub fn is_current_or_ahead(&self, id: StopId) -> bool {
        self.index(id)
            .is_some_and(|index| index + 1 >= self.reached())
    }

    /// Stands for the venues as they are.
    pub fn mark(&self) -> Mark {
        let venues: Vec<&VenueId> = self.stops.iter().filter_map(Stop::venue).collect();
        Mark::of(&venues)
    }

    /// Forgets the venues of the stops that are still to come.
    pub fn clear_visits_ahead(&mut self) {
        let reached = self.reached();
        for stop in &mut self.stops[reached..] {
            stop.visit = None;
        }
    }

    /// The stop that counts as the first of someone who chose `id`.
    pub fn as_first(&self, id: StopId) -> StopId {
        self.removal(id).map_or(id, |removed| removed.as_first)
    }

    pub fn as_last(&self, id: StopId) -> StopId {
        self.removal(id).map_or(id, |removed| removed.as_last)
    }

    fn removal(&self, id: StopId) -> Option<&RemovedStop> {
        self.removed.iter().find(|removed| removed.id == id)
    }

    /// There must be another stop. `chosen` are the members' first and last stops.
    pub fn remove(&mut self, index: usize, chosen: &[StopId]) -> Stop {
        let gone = self.stops.remove(index);
        let next = self.stops[index.min(self.stops.len() - 1)].id;
        let previous = self.stops[index.saturating_sub(1)].id;
        for removed in &mut self.removed {
            if removed.as_first == gone.id {
                removed.as_first = next;
            }
            if removed.as_last == gone.id {
                removed.as_last = previous;
            }
        }
        self.removed.push(RemovedStop {
            id: gone.id,
            as_first: next,
            as_last: previous,
        });
        self.removed.retain(|removed| chosen.contains(&removed.id));
        gone
    }

    /// The stop that a requirement is about. It counts its stops by their place in `planned`.
    pub fn label_for(&self, requirement: Requirement, planned: &[StopId]) -> Option<StopLabel> {
        self.label(*planned.get(requirement.stop()?)?)
    }

    pub fn label(&self, id: StopId) -> Option<StopLabel> {
        let index = self.index(id)?;
        Some(StopLabel {
            number: index + 1,
            label: self.stops[index].wish.label().into(),
        })
    }
}
