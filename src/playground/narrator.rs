//! Tells the demo's conversation on a terminal.

use super::local::{LocalUser, PostedMessage, Reaction, transcript};
use super::made_up::MEMBERS;
use crate::chat::moved_below;
use crate::language::Language;

pub struct Narrator<'a> {
    print: &'a mut dyn FnMut(&str),
}

impl<'a> Narrator<'a> {
    pub fn new(print: &'a mut dyn FnMut(&str)) -> Self {
        Self { print }
    }

    /// Says what someone did.
    pub fn tell(&mut self, who: &LocalUser<'_>, deed: &str) {
        (self.print)(&format!("\n▶ {} {deed}", who.user.name));
    }

    /// Shows what the bot said to everyone.
    pub fn show_public(&mut self, reaction: &Reaction) {
        for posted in &reaction.entries {
            if posted.is_public() {
                self.show(posted, "everyone sees this");
            }
        }
    }

    /// Shows what the bot said to `who` alone.
    pub fn show_private(&mut self, who: &LocalUser<'_>, reaction: &Reaction) {
        let audience = format!("only {} sees this", who.user.name);
        for posted in &reaction.entries {
            if !posted.is_public() {
                self.show(posted, &audience);
            }
        }
    }

    fn show(&mut self, posted: &PostedMessage, audience: &str) {
        // What is left of an old card adds nothing to the story.
        if posted.message == moved_below(Language::english()) {
            return;
        }
        (self.print)(&format!("  ┌ Gatherway ({audience})"));
        let text = with_names_for_mentions(transcript(&posted.message));
        for line in text.lines() {
            (self.print)(format!("  │ {line}").trim_end());
        }
    }
}

fn with_names_for_mentions(mut text: String) -> String {
    for (id, name) in (1..).zip(MEMBERS) {
        text = text.replace(&format!("<@{id}>"), &format!("@{name}"));
    }
    text
}
