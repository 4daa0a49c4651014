//! What is known of the messages and the server event that show an outing.

use crate::base::units::Timestamp;
use crate::chat::outgoing::ReplyAccess;
use crate::chat::protocol::interaction::{MessageId, ReplyToken};
use crate::outing::Mark;

const MOST_STALE: usize = 20;

#[derive(Default)]
pub struct CardState {
    pub live: Option<PostedCard>,
    /// The nonce of the outbox item that posted it.
    pub posted_by: u64,
    /// Earlier cards that could not be reached to retire them. They are retired when pressed.
    pub stale: Vec<MessageId>,
    /// The card before the live one, until one try has been made to retire it.
    pub replaced: Option<PostedCard>,
    pub event: Option<PostedEvent>,
}

#[derive(Clone)]
pub struct PostedCard {
    pub id: MessageId,
    pub revision: u32,
    pub editor: Option<EditToken>,
}

/// An interaction through which a message can be edited.
#[derive(Clone)]
pub struct EditToken {
    pub token: ReplyToken,
    pub expires_at: Timestamp,
    pub is_follow_up: bool,
}

#[derive(Clone, Copy)]
pub struct PostedEvent {
    pub id: u64,
    pub shown: Mark,
    pub begins: Timestamp,
    /// By a moderator, so it is not made again.
    pub was_deleted: bool,
}

impl CardState {
    pub fn replace_live(&mut self, card: PostedCard, nonce: u64) {
        self.posted_by = nonce;
        self.replaced = self.live.take().filter(|old| old.id != card.id);
        self.live = Some(card);
        if let Some(old) = &self.replaced {
            self.stale.push(old.id);
        }
        let excess = self.stale.len().saturating_sub(MOST_STALE);
        self.stale.drain(..excess);
    }
}

impl PostedCard {
    pub fn editor_at(&self, now: Timestamp) -> Option<&EditToken> {
        self.editor
            .as_ref()
            .filter(|editor| editor.expires_at > now)
    }

    pub fn is_edited_through(&self, token: &ReplyToken) -> bool {
        self.editor
            .as_ref()
            .is_some_and(|editor| editor.token == *token)
    }
}

impl EditToken {
    /// For the interaction's first answer, or the message that it pressed.
    pub fn for_answer(access: &ReplyAccess) -> Self {
        Self {
            token: access.token.clone(),
            expires_at: access.expires_at,
            is_follow_up: false,
        }
    }

    pub fn for_follow_up(access: &ReplyAccess) -> Self {
        Self {
            is_follow_up: true,
            ..Self::for_answer(access)
        }
    }
}
