//! Why a request was not carried out: it was refused, or something failed.

use super::wording::errors;
use crate::base::error::Error;
use crate::guide::{LookupError, MOST_SLOTS, StartError, WishError};
use crate::language::Text;
use crate::language::when::TimeError;
use crate::outing::OutingError;
use crate::region::venues::UnknownActivity;

#[derive(Clone, Debug)]
pub enum ChatError {
    /// For the member. It may quote what they typed, so it is escaped as a whole.
    Refused(Text),
    /// The same, with the activities that may have been meant.
    NotUnderstood { cause: Text, guesses: Vec<String> },
    /// For the host's log. The member is told only that something went wrong.
    Fault(Error),
}

pub type ChatResult<T> = Result<T, ChatError>;

impl ChatError {
    /// Puts a refusal into a longer message.
    pub fn within(self, message: impl FnOnce(Text) -> Text) -> Self {
        match self {
            Self::Refused(cause) => Self::Refused(message(cause)),
            Self::NotUnderstood { .. } | Self::Fault(_) => self,
        }
    }
}

/// A [`ChatError::Refused`] with a message of the catalogue.
macro_rules! refused {
    ($($message:tt)*) => {
        $crate::chat::error::ChatError::Refused($crate::language::msg!($($message)*))
    };
}

pub(crate) use refused;

impl From<Error> for ChatError {
    fn from(error: Error) -> Self {
        Self::Fault(error)
    }
}

impl From<LookupError> for ChatError {
    fn from(error: LookupError) -> Self {
        error.into_text().map_or_else(Self::Fault, Self::Refused)
    }
}

impl From<OutingError> for ChatError {
    fn from(error: OutingError) -> Self {
        errors::outing_error(error).map_or_else(Self::Fault, Self::Refused)
    }
}

impl From<WishError> for ChatError {
    fn from(error: WishError) -> Self {
        let mut guesses = Vec::new();
        if let WishError::NoStops(unused) = &error {
            guesses.extend(unused.iter().flat_map(|words| words.guesses.clone()));
        }
        match error.into_text() {
            Ok(cause) => Self::NotUnderstood { cause, guesses },
            Err(fault) => Self::Fault(fault),
        }
    }
}

impl From<StartError> for ChatError {
    fn from(error: StartError) -> Self {
        match error {
            StartError::Time(error) => error.into(),
            StartError::Lookup(error) => error.into(),
            StartError::TooManyTimes => refused!("refusal-too-many-times", most = MOST_SLOTS),
        }
    }
}

impl From<TimeError> for ChatError {
    fn from(error: TimeError) -> Self {
        Self::Refused(error.into())
    }
}

impl From<UnknownActivity> for ChatError {
    fn from(error: UnknownActivity) -> Self {
        Self::Refused(error.text().with_terms())
    }
}
