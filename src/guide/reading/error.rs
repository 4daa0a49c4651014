//! Why typed words give no stops.

use super::unused::Unused;
use crate::base::error::Error;
use crate::base::units::Minutes;
use crate::guide::error::LookupError;
use crate::language::{Language, Text, msg};
use crate::planner::{LONGEST_STOP, MOST_STOPS};

/// In characters.
pub const LONGEST_STOP_LIST: usize = 300;
pub const SHORTEST_STOP: Minutes = Minutes(5);
const MOST_EXPLAINED: usize = 4;

#[derive(Debug)]
pub enum WishError {
    ListTooLong,
    /// With whatever was typed instead.
    NoStops(Vec<Unused>),
    TooManyStops {
        count: usize,
    },
    UnreadableStars,
    UnreadableLength {
        typed: String,
    },
    LengthOutOfRange,
    Lookup(LookupError),
}

impl WishError {
    /// What to tell whoever asked, unless the fault is not theirs.
    pub fn into_text(self) -> Result<Text, Error> {
        Ok(match self {
            Self::ListTooLong => msg!("refusal-list-too-long", most = LONGEST_STOP_LIST),
            Self::NoStops(unused) => {
                let mut text = msg!("refusal-no-stops");
                for words in unused.iter().take(MOST_EXPLAINED).rev() {
                    text = msg!("sentences", first = words.text(), rest = text);
                }
                text
            }
            Self::TooManyStops { count } => {
                msg!("refusal-too-many-listed", most = MOST_STOPS, count = count)
            }
            Self::UnreadableStars => msg!("refusal-unreadable-stars"),
            Self::UnreadableLength { typed } => msg!("refusal-unreadable-length", typed = typed),
            Self::LengthOutOfRange => msg!(
                "refusal-length-out-of-range",
                minutes = SHORTEST_STOP.0,
                hours = LONGEST_STOP.0 / 60
            ),
            Self::Lookup(error) => error.into_text()?,
        })
    }
}

impl From<LookupError> for WishError {
    fn from(error: LookupError) -> Self {
        Self::Lookup(error)
    }
}

impl From<Error> for WishError {
    fn from(error: Error) -> Self {
        Self::Lookup(error.into())
    }
}

impl From<WishError> for Error {
    fn from(error: WishError) -> Self {
        match error.into_text() {
            Ok(text) => Self::Refused(Language::english().say(&text)),
            Err(fault) => fault,
        }
    }
}
