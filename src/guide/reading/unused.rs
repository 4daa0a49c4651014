//! Typed words that have no effect on the plan, and why.

use crate::base::words;
use crate::language::{Text, msg};

const LONGEST_QUOTE: usize = 60;

#[derive(Clone, Debug, PartialEq)]
pub struct Unused {
    pub typed: String,
    pub cause: UnusedCause,
    /// Activities that may have been meant, the likeliest first.
    pub guesses: Vec<String>,
    /// How many stops come before it.
    pub position: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub enum UnusedCause {
    NotUnderstood,
    /// The map has no place of that kind.
    NotOnTheMap,
    /// The same, and this broader activity stands in for it.
    Replaced {
        by: String,
    },
    /// No venue for the stop is known to meet it.
    Unmet,
    /// No map says so, as with `cosy`.
    NeverMapped,
    /// It is understood, but it is about no stop, or the stop has one already.
    Stray,
    /// A member's own place, which is private.
    Home,
    /// The start was given apart from the stops, and says otherwise.
    Overruled,
    /// An end that is not that of the whole outing.
    EndTime,
}

impl Unused {
    pub fn new(typed: &str, cause: UnusedCause) -> Self {
        Self {
            typed: typed.into(),
            cause,
            guesses: Vec::new(),
            position: 0,
        }
    }

    /// A whole sentence.
    pub fn text(&self) -> Text {
        let typed = words::clipped(&self.typed, LONGEST_QUOTE);
        match &self.cause {
            UnusedCause::NotUnderstood => msg!("unused-not-understood", typed = typed),
            UnusedCause::NotOnTheMap => msg!("unused-not-on-the-map", typed = typed),
            UnusedCause::Replaced { by } => msg!("unused-replaced", typed = typed, activity = by),
            UnusedCause::Unmet => msg!("unused-unmet", typed = typed),
            UnusedCause::NeverMapped => msg!("unused-never-mapped", typed = typed),
            UnusedCause::Stray => msg!("unused-stray", typed = typed),
            UnusedCause::Home => msg!("unused-home", typed = typed),
            UnusedCause::Overruled => msg!("unused-overruled", typed = typed),
            UnusedCause::EndTime => msg!("unused-end-time", typed = typed),
        }
    }
}
