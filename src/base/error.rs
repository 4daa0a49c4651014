//! The two ways in which something goes wrong: the input was bad, or the machine was.

use std::fmt::Display;
use std::path::Path;

/// Why a call gave no answer. The text names the cause and, where there is one, the remedy.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The input cannot be used. The text is for whoever typed it, and may quote it.
    #[error("{0}")]
    Refused(String),
    /// A file, the database or the network failed. The text is for the host, and quotes no member.
    #[error("{0}")]
    Fault(String),
}

impl Error {
    /// Says whose input a refusal is about.
    pub(crate) fn about(self, subject: &str) -> Self {
        self.reworded(|cause| format!("{subject}: {cause}"))
    }

    pub(crate) fn reworded(self, reword: impl FnOnce(&str) -> String) -> Self {
        match self {
            Self::Refused(text) => Self::Refused(reword(&text)),
            Self::Fault(_) => self,
        }
    }
}

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// An [`Error::Refused`] with a formatted message.
macro_rules! refusal {
    ($($text:tt)*) => { $crate::base::error::Error::Refused(format!($($text)*)) };
}

/// Returns a [`refusal!`] from the enclosing function.
macro_rules! refuse {
    ($($text:tt)*) => { return Err($crate::base::error::refusal!($($text)*)) };
}

pub(crate) use refusal;
pub(crate) use refuse;

/// Adds the file, and what was being done to it, to a low-level error.
pub trait FileContext<T> {
    fn while_trying(self, action: &str, path: &Path) -> Result<T>;
}

impl<T, E: Display> FileContext<T> for Result<T, E> {
    fn while_trying(self, action: &str, path: &Path) -> Result<T> {
        self.map_err(|cause| Error::Fault(format!("Cannot {action} {}: {cause}.", path.display())))
    }
}
