//! Why a plan is being revised.

use crate::chat::protocol::interaction::User;
use crate::language::Text;
use crate::outing::Keep;

pub struct Cause {
    /// What was done, in the past tense.
    pub what: Text,
    /// Absent when naming them would give a need away.
    pub by: Option<User>,
    /// Whether the group hears of it even if the plan stays as it was.
    pub is_news: bool,
    pub keep: Keep,
}

impl Cause {
    pub fn anonymous(what: Text) -> Self {
        Self {
            what,
            by: None,
            is_news: false,
            keep: Keep::UnlessMuchWorse,
        }
    }

    pub fn announced(self) -> Self {
        self.announced_if(true)
    }

    pub fn announced_if(self, is_news: bool) -> Self {
        Self { is_news, ..self }
    }

    pub fn keeping(self, keep: Keep) -> Self {
        Self { keep, ..self }
    }
}
