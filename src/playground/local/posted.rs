//! What the members of a local chat see of the bot.

use serde::Serialize;

use crate::chat::form::Form;
use crate::chat::message::{Choice, Message};
use crate::chat::{MessageId, Source};
use crate::outing::{ChatId, UserId};

#[derive(Clone, Serialize)]
pub struct PostedMessage {
    pub id: MessageId,
    /// Absent for a direct message.
    pub chat: Option<ChatId>,
    /// Absent if everyone in the chat sees it.
    pub reader: Option<UserId>,
    /// Larger for each later post or edit, of any message.
    pub version: u64,
    pub message: Message,
}

impl PostedMessage {
    pub fn source(&self) -> Source {
        Source {
            message: self.id,
            is_private: !self.is_public(),
        }
    }

    pub fn is_public(&self) -> bool {
        self.reader.is_none()
    }

    pub fn is_seen_by(&self, user: UserId) -> bool {
        self.reader.is_none_or(|reader| reader == user)
    }
}

/// What the bot did about one interaction.
#[derive(Default, Serialize)]
pub struct Reaction {
    pub form: Option<Form>,
    pub suggestions: Vec<Choice>,
    /// Every message posted or edited since, in that order.
    #[serde(skip)]
    pub entries: Vec<PostedMessage>,
}
