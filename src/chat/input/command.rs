//! A slash command. Its one definition gives its registration, its help and its handler.

use crate::chat::error::{ChatResult, refused};
use crate::chat::protocol::action::Action;
use crate::chat::protocol::interaction::Values;
use crate::chat::protocol::message::{Choice, Message};
use crate::chat::protocol::slash::{SlashCommand, SlashKind, SlashOption};
use crate::chat::turn::{Audience, DefaultOuting, Turn};
use crate::chat::wording::names;
use crate::language::{Language, Text};

/// Changes the turn, and returns the private answer.
pub type Handler = fn(&mut Turn) -> ChatResult<Message>;

/// Refuses what the handler would refuse, while the answer can still be a private one.
pub type Precheck = fn(&Turn) -> ChatResult<()>;

/// Gives the choices for what has been typed so far.
pub type Suggester = fn(&Turn, &str) -> ChatResult<Vec<Choice>>;

pub struct Command {
    /// In full, such as `outing new`.
    pub name: &'static str,
    pub about: Text,
    pub options: Vec<CommandOption>,
    pub handler: Handler,
    pub audience: Audience,
    pub precheck: Option<Precheck>,
    pub default_outing: DefaultOuting,
    /// The button whose form takes the same answers, so that refused ones can be corrected.
    pub retry: Option<Action>,
}

pub struct CommandOption {
    pub name: &'static str,
    pub about: Text,
    pub kind: OptionKind,
    pub is_required: bool,
    pub suggester: Option<Suggester>,
}

pub enum OptionKind {
    Text {
        longest: u16,
    },
    Whole {
        least: u16,
        most: u16,
    },
    Stars,
    /// Values, with their labels.
    OneOf(Vec<(&'static str, Text)>),
}

impl Command {
    /// It is answered privately, and news for the group may follow it.
    pub fn new(name: &'static str, about: Text, handler: Handler) -> Self {
        Self {
            name,
            about,
            options: Vec::new(),
            handler,
            audience: Audience::Asker,
            precheck: None,
            default_outing: DefaultOuting::Open,
            retry: None,
        }
    }

    /// Required options come first.
    pub fn option(mut self, option: CommandOption) -> Self {
        self.options.push(option);
        self
    }

    /// For a command that takes a place or a preference: nothing public follows from it.
    pub fn discreet(mut self) -> Self {
        self.audience = Audience::AskerAlone;
        self
    }

    /// Its handler must call [`Turn::post_card`]. Everyone sees its options.
    pub fn answered_with_the_card(mut self, precheck: Precheck) -> Self {
        self.audience = Audience::Everyone;
        self.precheck = Some(precheck);
        self
    }

    pub fn by_default_about(mut self, outing: DefaultOuting) -> Self {
        self.default_outing = outing;
        self
    }

    pub fn retried_in(mut self, form: impl Into<Action>) -> Self {
        self.retry = Some(form.into());
        self
    }

    pub fn check_lengths(&self, values: &Values) -> ChatResult<()> {
        for option in &self.options {
            if let OptionKind::Text { longest } = option.kind
                && let Some(value) = values.get(option.name)
                && value.chars().count() > longest.into()
            {
                return Err(refused!(
                    "refusal-option-too-long",
                    name = names::option(option.name),
                    most = longest
                ));
            }
        }
        Ok(())
    }

    pub fn describe(&self, language: Language) -> SlashCommand {
        let options = self.options.iter().map(|option| option.describe(language));
        SlashCommand {
            name: self.name,
            local_name: names::command(language, self.name),
            about: language.say(&self.about),
            options: options.collect(),
        }
    }
}

impl CommandOption {
    /// It may be left out.
    pub fn new(name: &'static str, kind: OptionKind, about: Text) -> Self {
        Self {
            name,
            about,
            kind,
            is_required: false,
            suggester: None,
        }
    }

    pub fn required(mut self) -> Self {
        self.is_required = true;
        self
    }

    pub fn suggesting(mut self, suggester: Suggester) -> Self {
        self.suggester = Some(suggester);
        self
    }

    fn describe(&self, language: Language) -> SlashOption {
        let suggests = self.suggester.is_some();
        let kind = match self.kind {
            OptionKind::Text { longest } => SlashKind::Text { longest, suggests },
            OptionKind::Whole { least, most } => SlashKind::Whole {
                least,
                most,
                suggests,
            },
            OptionKind::Stars => SlashKind::Stars,
            OptionKind::OneOf(ref choices) => {
                let labelled = choices
                    .iter()
                    .map(|(value, label)| (*value, language.say(label)));
                SlashKind::OneOf(labelled.collect())
            }
        };
        SlashOption {
            name: self.name,
            local_name: language.say(&names::option(self.name)),
            about: language.say(&self.about),
            kind,
            is_required: self.is_required,
        }
    }
}
