//! The earlier states of an agenda, from which the latest change can be taken back.

use super::agenda::Agenda;
use super::error::OutingError;
use super::event::Event;
use super::stop::Stop;

const MOST_UNDOS: usize = 20;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct History {
    /// Oldest first.
    pub undos: Vec<Undo>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Undo {
    pub number: u64,
    pub event: Event,
    /// As it was before the event.
    pub agenda: Agenda,
}

impl History {
    pub fn latest_number(&self) -> Option<u64> {
        self.undos.last().map(|undo| undo.number)
    }

    pub fn push(&mut self, undo: Undo) {
        self.undos.push(undo);
        if self.undos.len() > MOST_UNDOS {
            self.undos.remove(0);
        }
    }

    /// Takes the latest change out. It must be the one numbered, if a number is given.
    pub fn pop(&mut self, number: Option<u64>) -> Result<Undo, OutingError> {
        let wanted = number.or(self.latest_number());
        if let Some(undo) = self.undos.pop_if(|undo| Some(undo.number) == wanted) {
            return Ok(undo);
        }
        let is_kept = self.undos.iter().any(|undo| Some(undo.number) == wanted);
        match self.undos.last() {
            Some(later) if is_kept => Err(OutingError::LaterChange(later.event.clone())),
            _ => Err(OutingError::NothingToUndo),
        }
    }

    /// Makes sure that no undo takes the group away from the first `count` stops of `agenda`.
    pub fn fix_stops(&mut self, agenda: &Agenda, count: usize) {
        let been = &agenda.stops[..count];
        let last_at_odds = self.undos.iter().rposition(|undo| {
            let venues = undo.agenda.stops.iter().take(count).map(Stop::venue);
            undo.agenda.start != agenda.start || !venues.eq(been.iter().map(Stop::venue))
        });
        if let Some(last) = last_at_odds {
            self.undos.drain(..=last);
        }
        for undo in &mut self.undos {
            undo.agenda.stops[..count].clone_from_slice(been);
        }
    }
}
