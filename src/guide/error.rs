//! Why a region, a place, an activity, a venue or a closure was not found.

use crate::base::error::Error;
use crate::language::{Language, Text, msg};
use crate::region::places::PlaceError;
use crate::region::traffic::{NARROWEST_AREA, WIDEST_AREA};
use crate::region::venues::UnknownActivity;

#[derive(Clone, Debug)]
pub enum LookupError {
    Place(PlaceError),
    Activity(UnknownActivity),
    RegionGone {
        name: String,
    },
    UnknownVenue {
        id: String,
    },
    /// A stop has neither an activity nor a venue.
    EmptyStop,
    /// An area to avoid is too small or too large.
    RadiusOutOfRange,
    UnsureOfStreet {
        closest: String,
    },
    NotAStreet {
        label: String,
    },
    /// The region's files could not be read.
    Fault(Error),
}

impl LookupError {
    /// What to tell whoever asked, unless the fault is not theirs.
    pub fn into_text(self) -> Result<Text, Error> {
        Ok(match self {
            Self::Place(error) => error.into_text()?,
            Self::Activity(error) => error.text(),
            Self::RegionGone { name } => msg!("lookup-region-gone", region = name),
            Self::UnknownVenue { id } => msg!("lookup-unknown-venue", id = id),
            Self::EmptyStop => msg!("lookup-empty-stop"),
            Self::RadiusOutOfRange => msg!(
                "lookup-radius-out-of-range",
                least = NARROWEST_AREA.0,
                most = WIDEST_AREA.0
            ),
            Self::UnsureOfStreet { closest } => msg!("lookup-unsure-of-street", place = closest),
            Self::NotAStreet { label } => msg!("lookup-not-a-street", place = label),
            Self::Fault(error) => return Err(error),
        })
    }
}

impl From<PlaceError> for LookupError {
    fn from(error: PlaceError) -> Self {
        match error {
            PlaceError::Fault(fault) => Self::Fault(fault),
            refusal => Self::Place(refusal),
        }
    }
}

impl From<UnknownActivity> for LookupError {
    fn from(error: UnknownActivity) -> Self {
        Self::Activity(error)
    }
}

impl From<Error> for LookupError {
    fn from(error: Error) -> Self {
        Self::Fault(error)
    }
}

impl From<LookupError> for Error {
    fn from(error: LookupError) -> Self {
        match error.into_text() {
            Ok(text) => Self::Refused(Language::english().say(&text)),
            Err(fault) => fault,
        }
    }
}
