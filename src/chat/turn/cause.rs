//! Why a plan is being revised.

use crate::chat::protocol::interaction::User;
use crate::language::Text;
use crate::outing::{Keep, Waivable};

pub struct Cause {
    /// What was done, in the past tense.
    pub what: Text,
    /// Absent for someone who has asked to be forgotten.
    pub by: Option<User>,
    /// Whether the group hears of it even if the plan stays as it was.
    pub is_news: bool,
    /// Whether it changes only the trip of whoever did it.
    pub is_own_trip: bool,
    /// Whether stops are cut short, if that is what it takes to keep a set time.
    pub is_running_late: bool,
    pub keep: Keep,
    /// Whose requirements give way, if they would leave the group with no plan.
    pub waivable: Option<Waivable>,
}

impl Cause {
    pub fn anonymous(what: Text) -> Self {
        Self {
            what,
            by: None,
            is_news: false,
            is_own_trip: false,
            is_running_late: false,
            keep: Keep::UnlessMuchWorse,
            waivable: None,
        }
    }

    pub fn announced(self) -> Self {
        self.announced_if(true)
    }

    pub fn announced_if(self, is_news: bool) -> Self {
        Self { is_news, ..self }
    }

    pub fn running_late(self) -> Self {
        Self {
            is_running_late: true,
            ..self
        }
    }

    pub fn keeping(self, keep: Keep) -> Self {
        Self { keep, ..self }
    }

    pub fn waiving(self, whose: Waivable) -> Self {
        Self {
            waivable: Some(whose),
            ..self
        }
    }
}
