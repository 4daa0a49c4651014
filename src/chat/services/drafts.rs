//! Answers that were refused, kept for a while to fill their form again.

use std::collections::HashMap;
use std::sync::Mutex;

use super::locks::held;
use crate::base::units::{Minutes, Timestamp};
use crate::chat::protocol::action::Control;
use crate::chat::protocol::interaction::Values;
use crate::outing::UserId;

const DRAFT_LIFE: Minutes = Minutes(15);

/// One for each member at most.
#[derive(Default)]
pub struct Drafts(Mutex<HashMap<UserId, Draft>>);

struct Draft {
    form: Control,
    values: Values,
    expires_at: Timestamp,
}

impl Drafts {
    pub fn keep(&self, user: UserId, form: Control, values: Values, now: Timestamp) {
        let draft = Draft {
            form,
            values,
            expires_at: now + DRAFT_LIFE,
        };
        held(&self.0).insert(user, draft);
    }

    /// A draft for any other form is dropped.
    pub fn take(&self, user: UserId, form: Control) -> Option<Values> {
        let draft = held(&self.0).remove(&user)?;
        (draft.form == form).then_some(draft.values)
    }

    pub fn forget(&self, user: UserId) {
        held(&self.0).remove(&user);
    }

    pub fn drop_expired(&self, now: Timestamp) {
        held(&self.0).retain(|_, draft| now < draft.expires_at);
    }
}
