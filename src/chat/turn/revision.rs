//! A re-plan, and what there is to say of it.

use super::cause::Cause;
use crate::chat::protocol::message::Message;
use crate::chat::views::news::{self, News};
use crate::chat::views::parts::joined;
use crate::language::Language;
use crate::outing::{Difference, Outing, Overview, Sacrifice, UserId};

pub struct Revision {
    language: Language,
    overview: Overview,
    difference: Difference,
    /// What changed, in words.
    pub changes: String,
    /// Whether a place or a time changed, or the plan came or went.
    pub is_noticeable: bool,
    undo: Option<u64>,
}

impl Revision {
    pub fn between(language: Language, before: &Outing, after: &Outing) -> Self {
        let overview = Overview::of(after);
        let difference = Difference::between(before, after);
        let undone_before = before.history.latest_number();
        Self {
            language,
            changes: joined(
                [
                    news::new_order(language, &Overview::of(before), &overview),
                    news::changes(language, &overview, &difference),
                ],
                " ",
            ),
            is_noticeable: before.plan().is_some() != after.plan().is_some()
                || !difference.venues.is_empty()
                || difference.moved.is_some(),
            undo: overview
                .last_change
                .filter(|number| Some(*number) > undone_before),
            overview,
            difference,
        }
    }

    pub fn after(mut self, sacrifices: &[Sacrifice]) -> Self {
        if !sacrifices.is_empty() {
            self.changes = joined(
                [news::sacrifices(self.language, sacrifices), self.changes],
                " ",
            );
            self.is_noticeable = true;
        }
        self
    }

    pub fn news(&self, cause: &Cause) -> Message {
        let mut affected = self.difference.affected.clone();
        // Leaving out someone who is not named would name them.
        if let Some(by) = &cause.by {
            affected.retain(|user| *user != by.id);
        }
        let news = News {
            what: &cause.what,
            by: cause.by.as_ref().map(|by| by.name.as_str()),
            changes: &self.changes,
            affected,
            undo: self.undo,
        };
        news.message(self.language, &self.overview)
    }

    /// It says nothing of why.
    pub fn unexplained_news(&self, pinged: Vec<UserId>) -> Message {
        news::unexplained(self.language, &self.overview, &self.changes, pinged)
    }

    /// The same, for a message outside the outing's chat.
    pub fn unexplained_direct_news(&self) -> Message {
        news::unexplained_direct(self.language, &self.overview, &self.changes)
    }
}
