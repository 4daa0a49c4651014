//! What an interaction brings with it: its answers, its outing, and where it came from.

use std::str::FromStr;

use crate::chat::error::{ChatResult, refused};
use crate::chat::protocol::interaction::{Source, Values};
use crate::chat::wording::names;
use crate::outing::OutingId;

#[derive(Clone)]
pub struct Request {
    /// Only a control names its outing by id.
    pub outing: Option<OutingId>,
    pub default_outing: DefaultOuting,
    pub values: Values,
    /// What was picked in a menu.
    pub chosen: Vec<String>,
    pub via: Via,
}

#[derive(Clone, Copy)]
pub enum Via {
    Command(Audience),
    Press(Source),
    Form(Option<Source>),
}

/// Discord shows everyone the options of a command that is answered in public.
#[derive(Clone, Copy, PartialEq)]
pub enum Audience {
    /// The answer is the outing's card.
    Everyone,
    /// The answer is private, and news for the group may follow it.
    Asker,
    /// It is about someone's places or preferences, so nothing public is ever attached to it.
    AskerAlone,
}

/// The outing that a request is about when it names none.
#[derive(Clone, Copy, PartialEq)]
pub enum DefaultOuting {
    /// The newest open one.
    Open,
    /// That, or else the chat's latest.
    OpenOrLatest,
    /// The newest that has begun, or else as [`Self::OpenOrLatest`].
    Begun,
}

impl Request {
    /// The name of the option by which a command picks its outing.
    pub const OUTING_OPTION: &str = "outing";

    pub fn source(&self) -> Option<Source> {
        match self.via {
            Via::Command(_) => None,
            Via::Press(source) => Some(source),
            Via::Form(source) => source,
        }
    }

    /// Whether it comes from a private message.
    pub fn is_on_a_panel(&self) -> bool {
        self.source().is_some_and(|source| source.is_private)
    }

    pub fn is_answered_in_public(&self) -> bool {
        matches!(self.via, Via::Command(Audience::Everyone))
    }

    /// What was typed under `name`, or else picked in the menu.
    pub fn text(&self, name: &str) -> Option<&str> {
        let picked = self.chosen.first().map(String::as_str);
        self.values.get(name).or(picked)
    }

    pub fn required(&self, name: &str) -> ChatResult<&str> {
        self.text(name)
            .ok_or_else(|| refused!("refusal-left-empty", name = names::option(name)))
    }

    pub fn number<T: FromStr>(&self, name: &str) -> ChatResult<T> {
        let number = self.required(name)?.parse();
        number.map_err(|_| refused!("refusal-not-a-number", name = names::option(name)))
    }
}
