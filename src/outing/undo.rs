//! The history of an agenda, from which the latest change can be taken back.

use super::Outing;
use super::agenda::{Agenda, Aim};
use crate::base::error::{Result, refuse};
use serde::{Deserialize, Serialize};

const MOST_UNDOS: usize = 20;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Undo {
    pub number: u64,
    /// What was done, in the past tense and with no name.
    pub what: String,
    pub agenda: Agenda,
}

impl Outing {
    pub(super) fn undoably(
        &mut self,
        change: impl FnOnce(&mut Self) -> Result<String>,
    ) -> Result<String> {
        let agenda = self.agenda.clone();
        let what = change(self)?;
        if self.agenda != agenda {
            self.remember(agenda, &what);
        }
        Ok(what)
    }

    fn remember(&mut self, agenda: Agenda, what: &str) {
        let undo = Undo {
            number: self.next_number(),
            what: what.into(),
            agenda,
        };
        self.history.push(undo);
        self.history
            .drain(..self.history.len().saturating_sub(MOST_UNDOS));
    }

    /// Makes ready for an alternative's venues to replace the plan's, in a way that can be undone.
    pub fn take_up(&mut self, aim: Option<Aim>, what: &str) {
        self.remember(self.agenda.clone(), what);
        self.agenda.aim = aim.unwrap_or(self.agenda.aim);
    }

    /// Undoes the latest change, which must be the one numbered, if any is.
    pub fn undo(&mut self, number: Option<u64>) -> Result<String> {
        let is_meant = |undo: &Undo| number.is_none_or(|number| number == undo.number);
        if let Some(undo) = self.history.pop_if(|undo| is_meant(undo)) {
            self.agenda = undo.agenda;
            return Ok(format!("undid the last change ({})", undo.what));
        }
        match self.history.last() {
            Some(later) if self.history.iter().any(is_meant) => {
                refuse!(
                    "Since then, someone {}. Undo that first, under Change plan.",
                    later.what
                )
            }
            _ => refuse!(
                "There is nothing to undo there: it is undone already, or the group has been there since."
            ),
        }
    }
}
