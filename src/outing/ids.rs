//! The names by which people, chats and outings are known.

use serde::{Deserialize, Serialize};

macro_rules! ids {
    ($($(#[$doc:meta])* $name:ident),*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
        #[serde(transparent)]
        pub struct $name(pub u64);
    )*};
}

ids!(
    UserId,
    ChatId,
    ServerId,
    /// Those who share their ratings: a server, or else one chat.
    GroupId,
    OutingId,
    /// Stays with a stop when others are added, removed or reordered.
    StopId,
    /// Stands for a venue, a plan or a remedy in a button, so that an outdated press can be told.
    Mark
);

impl Mark {
    pub fn of(value: &impl Serialize) -> Self {
        let json = serde_json::to_vec(value).unwrap_or_default();
        Self(crc32fast::hash(&json).into())
    }
}

/// A channel or a group DM.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Chat {
    pub id: ChatId,
    pub server: Option<ServerId>,
    /// Whether the bot can write here unasked. In a group DM it can only answer.
    pub can_post: bool,
}

impl Chat {
    pub fn group(self) -> GroupId {
        match self.server {
            Some(server) => GroupId(server.0),
            None => GroupId(self.id.0),
        }
    }
}
