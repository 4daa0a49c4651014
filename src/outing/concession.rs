//! One step by which a member's own requirement gives way.

use super::agenda::Agenda;
use super::event::AtStop;
use super::ids::{Mark, StopId};
use crate::planner::Relaxation;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Concession {
    pub relaxation: Relaxation,
    /// For a minimum rating. The relaxation's own number for it holds only until the next plan.
    pub stop: Option<StopId>,
}

impl Concession {
    pub fn mark(self) -> Mark {
        Mark::of(&self.relaxation)
    }

    pub fn labelled(self, agenda: &Agenda) -> AtStop<Relaxation> {
        AtStop {
            what: self.relaxation,
            stop: self.stop.and_then(|stop| agenda.label(stop)),
        }
    }
}
