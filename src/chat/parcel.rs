//! What waits in the outbox. These are stored, so they follow the same rules as an outing's types.

use serde::{Deserialize, Serialize};

use super::interaction::{MessageId, Token};
use super::message::Message;
use crate::outing::{Chat, OutingId, UserId};
use crate::store::Owed;

/// A minute short of Discord's fifteen.
pub const TOKEN_SECONDS: i64 = 14 * 60;

#[derive(Clone, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Parcel {
    /// Replaces the placeholder, or the private message that was pressed.
    Answer(Message),
    /// A private follow-up.
    Aside(Message),
    /// An outing's card, as it is at the moment of delivery.
    Board(OutingId, Placing),
    /// News for the group, which is dropped if it cannot be given by then.
    Note(Message, i64),
    /// A direct message, likewise.
    Direct(UserId, Message, i64),
    Event(OutingId),
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Placing {
    InPlace,
    /// At the bottom of the chat, in place of the old one.
    Anew,
    /// As that, by filling the interaction's public placeholder.
    AsAnswer,
}

/// The way into a chat that one interaction gives.
#[derive(Clone, Serialize, Deserialize)]
pub struct Access {
    pub token: Token,
    pub expires_at: i64,
    pub user: UserId,
    /// Nothing public may follow from it.
    pub is_discreet: bool,
    /// The public message that the token can edit, and the outing that it is about.
    pub pressed: Option<(MessageId, OutingId)>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Envelope {
    pub chat: Chat,
    pub access: Option<Access>,
    pub nonce: u64,
    pub parcel: Parcel,
}

impl Parcel {
    /// Until it is delivered, a follow-up would take its place.
    pub fn fills_a_placeholder(&self) -> bool {
        matches!(self, Self::Answer(_) | Self::Board(_, Placing::AsAnswer))
    }

    pub fn addressed(self, chat: Chat, access: Option<&Access>, now: i64) -> Owed<Envelope> {
        let (user, expires_at) = match &self {
            Self::Answer(_) | Self::Aside(_) => (None, now + TOKEN_SECONDS),
            Self::Board(..) | Self::Event(_) => (None, now + 7 * 86_400),
            Self::Note(_, until) => (None, *until),
            Self::Direct(user, _, until) => (Some(*user), *until),
        };
        let contents = Envelope {
            chat,
            access: access.cloned(),
            nonce: fastrand::u64(..),
            parcel: self,
        };
        Owed {
            chat,
            user: user.or(access.map(|access| access.user)),
            expires_at,
            contents,
        }
    }
}
