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
    OutingId,
    /// Stays with a stop when others are added, removed or reordered.
    StopId,
    /// Stands for a venue, a plan or a remedy in a button, so that a press on an outdated one can be told.
    Mark
);

impl Mark {
    pub fn of(value: &impl Serialize) -> Self {
        Self(crc32fast::hash(&serde_json::to_vec(value).unwrap_or_default()).into())
    }
}

/// A channel or a group DM.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Chat {
    pub id: ChatId,
    pub server: Option<ServerId>,
    /// Whether the bot can write here unasked. In a group DM it can only answer.
    pub can_post: bool,
}

impl Chat {
    /// Ratings are shared within a server, or else within the one chat.
    pub fn group(self) -> u64 {
        self.server.map_or(self.id.0, |server| server.0)
    }
}
