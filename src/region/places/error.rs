//! Why typed text gives no place.

use crate::base::error::Error;
use crate::base::geo::Units;
use crate::base::units::Meters;
use crate::language::{Language, Text, msg};

#[derive(Clone, Debug)]
pub enum PlaceError {
    TooLong,
    LinkWithoutPosition,
    What3Words,
    /// The two numbers are on the map when they are read as these.
    Swapped {
        lat: f64,
        lon: f64,
    },
    NotCoordinates,
    OffTheMap {
        from_middle: Meters,
        units: Units,
    },
    NotFound {
        name: String,
    },
    /// The region could not be read.
    Fault(Error),
}

impl PlaceError {
    /// What to tell whoever typed the place, unless the fault is not theirs.
    pub fn into_text(self) -> Result<Text, Error> {
        Ok(match self {
            Self::TooLong => msg!("place-too-long"),
            Self::LinkWithoutPosition => msg!("place-link-without-position"),
            Self::What3Words => msg!("place-what3words"),
            Self::Swapped { lat, lon } => {
                // Coordinates keep their decimal point in every language.
                msg!("place-swapped", coordinates = format!("{lat}, {lon}"))
            }
            Self::NotCoordinates => msg!("place-not-coordinates"),
            Self::OffTheMap { from_middle, units } => msg!(
                "place-off-the-map",
                distance = Text::distance(from_middle, units)
            ),
            Self::NotFound { name } => msg!("place-not-found", name = name),
            Self::Fault(error) => return Err(error),
        })
    }
}

impl From<Error> for PlaceError {
    fn from(error: Error) -> Self {
        Self::Fault(error)
    }
}

impl From<PlaceError> for Error {
    fn from(error: PlaceError) -> Self {
        match error.into_text() {
            Ok(text) => Self::Refused(Language::english().say(&text)),
            Err(fault) => fault,
        }
    }
}
