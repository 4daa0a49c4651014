//! Why typed words name no activity.

use crate::base::error::Error;
use crate::language::{Language, Text, msg};

#[derive(Clone, Debug, PartialEq)]
pub struct UnknownActivity {
    pub typed: String,
    /// Every activity that is not a cuisine.
    pub known: Vec<String>,
}

impl UnknownActivity {
    pub fn text(&self) -> Text {
        msg!(
            "activity-unknown",
            typed = &self.typed,
            known = Text::series(&self.known)
        )
    }
}

impl From<UnknownActivity> for Text {
    fn from(error: UnknownActivity) -> Self {
        error.text()
    }
}

impl From<UnknownActivity> for Error {
    fn from(error: UnknownActivity) -> Self {
        Self::Refused(Language::english().say(&error.text()))
    }
}
