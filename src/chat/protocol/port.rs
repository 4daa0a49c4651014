//! The one way out of the chat layer. An adapter carries out each call once, and says how it
//! failed.

use std::pin::Pin;
use std::time::Duration;

use serde::Serialize;

use super::form::Form;
use super::interaction::{MessageId, ReplyToken};
use super::message::{Choice, Message};
use crate::base::units::Timestamp;
use crate::outing::{ChatId, ServerId, UserId};

pub trait Port: Send + Sync {
    /// Returns the id of the message or event that the call made or changed, or 0 if there is none.
    fn call<'a>(
        &'a self,
        call: Call<'a>,
    ) -> Pin<Box<dyn Future<Output = Result<u64, Failure>> + Send + 'a>>;
}

#[derive(Clone, Copy)]
pub enum Call<'a> {
    /// Once for each interaction, within three seconds.
    Acknowledge {
        id: u64,
        token: &'a ReplyToken,
        with: &'a Acknowledgement,
    },
    /// Changes a message that belongs to an interaction: a follow-up, or else its first answer.
    EditAnswer {
        token: &'a ReplyToken,
        follow_up: Option<MessageId>,
        message: &'a Message,
    },
    /// Fills a public placeholder. It fails if Discord made that private after all.
    PublicAnswer {
        token: &'a ReplyToken,
        message: &'a Message,
    },
    /// A public one fails if Discord made it private after all.
    FollowUp {
        token: &'a ReplyToken,
        is_private: bool,
        message: &'a Message,
    },
    /// Posts with the same `nonce` within a few minutes make one message.
    Post {
        chat: ChatId,
        nonce: u64,
        message: &'a Message,
    },
    Edit {
        chat: ChatId,
        id: MessageId,
        message: &'a Message,
    },
    Direct {
        user: UserId,
        nonce: u64,
        message: &'a Message,
    },
    /// Makes, changes or, with no details, deletes a scheduled event.
    Event {
        server: ServerId,
        id: Option<u64>,
        details: Option<&'a ServerEvent>,
    },
}

pub enum Acknowledgement {
    /// A placeholder, for the answer to replace.
    Thinking {
        is_private: bool,
    },
    /// Shows nothing. The message that was pressed counts as the first answer.
    Quietly,
    /// A private answer.
    Answer(Box<Message>),
    Form(Form),
    Suggestions(Vec<Choice>),
}

#[derive(Clone, Serialize)]
pub struct ServerEvent {
    pub name: String,
    pub description: String,
    pub location: String,
    /// Absent once it has begun, when it can no longer be set.
    pub begins: Option<Timestamp>,
    pub ends: Timestamp,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Failure {
    /// It was not carried out, and may be tried again, after this long if that is known.
    Busy(Option<Duration>),
    /// It may or may not have been carried out.
    Unknown,
    TooLate,
    AlreadyAcknowledged,
    /// The token has expired, its follow-ups are used up, or it can post nothing in public.
    TokenSpent,
    MessageDeleted,
    ChatGone,
    Forbidden,
    TakesNoDirectMessages,
    /// Something in the message was not accepted.
    Rejected,
    TooManyEvents,
    /// An event that is over cannot be changed.
    EventFinished,
    Other,
}
