//! A re-plan, and what there is to say of it.

use super::cause::Cause;
use crate::chat::protocol::message::Message;
use crate::chat::views::news::{self, News};
use crate::chat::views::parts::joined;
use crate::language::Language;
use crate::outing::{Difference, Outing, Overview, Sacrifice, UserId};

pub struct Revision {
    before: Overview,
    overview: Overview,
    difference: Difference,
    sacrifices: Vec<Sacrifice>,
    /// Whether a place or a time changed, or the plan came or went.
    pub is_noticeable: bool,
    undo: Option<u64>,
}

impl Revision {
    pub fn between(before: &Outing, after: &Outing) -> Self {
        let overview = Overview::of(after);
        let difference = Difference::between(before, after);
        let undone_before = before.history.latest_number();
        Self {
            before: Overview::of(before),
            sacrifices: Vec::new(),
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

    pub fn after(mut self, sacrifices: Vec<Sacrifice>) -> Self {
        self.is_noticeable |= !sacrifices.is_empty();
        self.sacrifices = sacrifices;
        self
    }

    /// What changed, in words.
    pub fn changes(&self, language: Language) -> String {
        let mut sentences = Vec::new();
        if !self.sacrifices.is_empty() {
            sentences.push(news::sacrifices(language, &self.sacrifices));
        }
        sentences.push(news::new_order(language, &self.before, &self.overview));
        sentences.push(news::changes(language, &self.overview, &self.difference));
        joined(sentences, " ")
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
            changes: &self.changes(self.overview.language),
            affected,
            undo: self.undo,
        };
        news.message(&self.overview)
    }

    /// It says nothing of why.
    pub fn unexplained_news(&self, language: Language, pinged: Vec<UserId>) -> Message {
        news::unexplained(language, &self.overview, &self.changes(language), pinged)
    }

    /// The same, for a message outside the outing's chat.
    pub fn unexplained_direct_news(&self, language: Language) -> Message {
        news::unexplained_direct(language, &self.overview, &self.changes(language))
    }
}
