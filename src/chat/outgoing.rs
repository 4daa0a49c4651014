//! What waits in the outbox.

use super::protocol::interaction::{MessageId, ReplyToken};
use super::protocol::message::Message;
use crate::base::units::{Minutes, Seconds, Timestamp};
use crate::language::Language;
use crate::outing::{Chat, OutingId, UserId};
use crate::store::Owed;

/// A minute short of Discord's fifteen.
pub const TOKEN_LIFE: Minutes = Minutes(14);
const UPDATE_LIFE: Seconds = Seconds::from_days(7.0);

#[derive(Clone)]
pub enum Outgoing {
    /// Replaces the placeholder, or the private message that was pressed.
    Answer(Message),
    /// A private message after the answer.
    FollowUp(Message),
    /// An outing's card, as it is at the moment of delivery.
    Card(OutingId, Placement),
    /// For the group. It is dropped if it cannot be given in time.
    News { message: Message, until: Timestamp },
    Direct {
        user: UserId,
        message: Message,
        until: Timestamp,
    },
    /// For one member, after whatever they next press in the chat.
    AtNextPress {
        user: UserId,
        message: Message,
        until: Timestamp,
    },
    /// Where an outing falls short of what a member asked for, as it is at the moment of delivery.
    Concerns { user: UserId, outing: OutingId },
    /// An outing's entry in the server's events.
    Event(OutingId),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Placement {
    InPlace,
    /// At the bottom of the chat, in place of the old one.
    Anew,
    /// As that, by filling the interaction's public placeholder.
    AsAnswer,
}

/// The way into a chat that one interaction gives.
#[derive(Clone)]
pub struct ReplyAccess {
    pub token: ReplyToken,
    pub expires_at: Timestamp,
    pub user: UserId,
    /// That of their app.
    pub language: Language,
    /// Nothing public may follow from it.
    pub is_discreet: bool,
    /// Discord would make whatever follows it private.
    pub is_hushed: bool,
    pub pressed: Option<PressedMessage>,
}

/// A public message that a token can edit.
#[derive(Clone, Copy)]
pub struct PressedMessage {
    pub id: MessageId,
    pub outing: OutingId,
}

#[derive(Clone)]
pub struct OutboxItem {
    pub chat: Chat,
    pub access: Option<ReplyAccess>,
    pub nonce: u64,
    pub outgoing: Outgoing,
    /// Discord names whoever's token posted a message, so this is never posted with one.
    pub is_unattributed: bool,
}

impl Outgoing {
    /// Until it is delivered, a follow-up would take its place.
    pub fn fills_a_placeholder(&self) -> bool {
        matches!(self, Self::Answer(_) | Self::Card(_, Placement::AsAnswer))
    }

    /// Whether a later interaction could carry it, if it cannot be delivered now.
    pub fn can_wait_for_a_press(&self) -> bool {
        !matches!(self, Self::Answer(_) | Self::FollowUp(_) | Self::Event(_))
    }

    /// The one member whom it is for, if it is not an answer.
    pub fn recipient(&self) -> Option<UserId> {
        match self {
            Self::Direct { user, .. }
            | Self::AtNextPress { user, .. }
            | Self::Concerns { user, .. } => Some(*user),
            _ => None,
        }
    }

    pub fn addressed(
        self,
        chat: Chat,
        access: Option<&ReplyAccess>,
        now: Timestamp,
    ) -> Owed<OutboxItem> {
        let expires_at = match &self {
            Self::Answer(_) | Self::FollowUp(_) => now + TOKEN_LIFE,
            Self::Card(..) | Self::Event(_) | Self::Concerns { .. } => now + UPDATE_LIFE,
            Self::News { until, .. }
            | Self::Direct { until, .. }
            | Self::AtNextPress { until, .. } => *until,
        };
        let user = self.recipient().or(access.map(|access| access.user));
        let contents = OutboxItem {
            chat,
            access: access.cloned(),
            nonce: fastrand::u64(..),
            outgoing: self,
            is_unattributed: false,
        };
        Owed {
            chat,
            user,
            expires_at,
            contents,
        }
    }
}
