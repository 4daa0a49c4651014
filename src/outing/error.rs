//! Why an outing cannot be changed as asked.

use super::event::Event;
use crate::base::error::Error;
use crate::guide::{LookupError, WishError};

/// Stops are numbered from 1.
#[derive(Debug)]
pub enum OutingError {
    Full,
    NotAMember,
    /// A button has outlived its stop.
    StopGone,
    NoSuchStop {
        number: usize,
        count: usize,
    },
    StopReached {
        number: usize,
        name: String,
    },
    StopUnchanged {
        number: usize,
    },
    LastStopAlready,
    OnlyStop,
    TooManyStops,
    TooManyClosures,
    TooManyVetoes,
    NothingToVeto {
        number: usize,
    },
    /// A pinned venue suits no activity, so nothing can take its place.
    NoSubstitute {
        name: String,
    },
    NowhereToArrive {
        number: usize,
    },
    AlreadyArrived {
        name: String,
    },
    /// The group is past the stop that someone wants as their last.
    GroupMovedOn,
    /// The group has said that it is at a stop.
    AlreadyBegun,
    VehicleLeftBehind,
    DelayTooLong,
    /// This has to be undone first.
    LaterChange(Event),
    NothingToUndo,
    /// A remedy was picked, but there is a plan by now.
    NotStuck,
    RemedyGone,
    /// No move of the start is on offer for the opening hours.
    NoOtherStart,
    NothingLeftToPlan,
    Wish(WishError),
    Lookup(LookupError),
}

impl From<WishError> for OutingError {
    fn from(error: WishError) -> Self {
        Self::Wish(error)
    }
}

impl From<LookupError> for OutingError {
    fn from(error: LookupError) -> Self {
        Self::Lookup(error)
    }
}

impl From<Error> for OutingError {
    fn from(error: Error) -> Self {
        Self::Lookup(error.into())
    }
}
