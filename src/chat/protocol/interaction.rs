//! What a member did, as an adapter hands it in.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::language::Language;
use crate::outing::{Chat, UserId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(transparent)]
pub struct MessageId(pub u64);

/// Lets its holder answer one interaction, for a quarter of an hour. It is never logged.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct ReplyToken(pub String);

#[derive(Clone)]
pub struct Interaction {
    /// Later interactions have larger ids.
    pub id: u64,
    pub token: ReplyToken,
    pub chat: Chat,
    pub user: User,
    /// That of their app, such as `pt-BR`.
    pub locale: Option<String>,
    pub may_make_events: bool,
    /// Whether every answer is made private, whatever the bot asks for.
    pub is_hushed: bool,
    pub input: Input,
}

impl Interaction {
    /// That of whatever is said to them alone.
    pub fn language(&self) -> Language {
        Language::for_locale(self.locale.as_deref())
    }
}

#[derive(Clone)]
pub struct User {
    pub id: UserId,
    pub name: String,
    pub is_moderator: bool,
}

#[derive(Clone, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Input {
    /// `name` is in full, such as `outing new`.
    Command { name: String, values: Values },
    /// A command whose `focused` option is still being typed.
    Typing {
        name: String,
        values: Values,
        focused: String,
    },
    /// A button, or a menu with what was chosen in it.
    Press {
        control: String,
        chosen: Vec<String>,
        on: Source,
    },
    Submit {
        control: String,
        values: Values,
        on: Option<Source>,
    },
}

impl Input {
    /// The message whose button was pressed, or opened this form.
    pub fn source(&self) -> Option<Source> {
        match self {
            Self::Press { on, .. } => Some(*on),
            Self::Submit { on, .. } => *on,
            Self::Command { .. } | Self::Typing { .. } => None,
        }
    }
}

/// The message that a button is on.
#[derive(Clone, Copy, Deserialize)]
pub struct Source {
    pub message: MessageId,
    pub is_private: bool,
}

/// A command's options or a form's answers, by name.
#[derive(Clone, Default, Deserialize)]
#[serde(transparent)]
pub struct Values(pub BTreeMap<String, String>);

impl Values {
    /// `None` if it is absent or blank.
    pub fn get(&self, name: &str) -> Option<&str> {
        self.0
            .get(name)
            .map(|value| value.trim())
            .filter(|value| !value.is_empty())
    }

    /// A form's blank field clears a setting, while an option left out of a command keeps it.
    pub fn mentions(&self, name: &str) -> bool {
        self.0.contains_key(name)
    }
}

impl<N: Into<String>, V: Into<String>> FromIterator<(N, V)> for Values {
    fn from_iter<I: IntoIterator<Item = (N, V)>>(pairs: I) -> Self {
        Self(
            pairs
                .into_iter()
                .map(|(name, value)| (name.into(), value.into()))
                .collect(),
        )
    }
}
