//! The stored form of a card's state.

use serde::{Deserialize, Serialize};

use crate::base::units::Timestamp;
use crate::chat::delivery::card_state::{CardState, EditToken, PostedCard, PostedEvent};
use crate::chat::protocol::interaction::{MessageId, ReplyToken};
use crate::outing::Mark;
use crate::store::records::{Stored, Versioned};

#[derive(Serialize, Deserialize)]
pub enum CardStateVersions {
    V1(CardStateRecord),
}

impl Versioned for CardState {
    type Versions = CardStateVersions;

    fn to_latest(&self) -> Self::Versions {
        CardStateVersions::V1(self.to_record())
    }

    fn from_any(versions: Self::Versions) -> Self {
        match versions {
            CardStateVersions::V1(record) => Self::from_record(record),
        }
    }
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct CardStateRecord {
    live: Option<PostedCardRecord>,
    posted_by: u64,
    stale: Vec<MessageId>,
    replaced: Option<PostedCardRecord>,
    event: Option<PostedEventRecord>,
}

impl Stored for CardState {
    type Record = CardStateRecord;

    fn to_record(&self) -> Self::Record {
        CardStateRecord {
            live: self.live.to_record(),
            posted_by: self.posted_by,
            stale: self.stale.clone(),
            replaced: self.replaced.to_record(),
            event: self.event.to_record(),
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            live: Stored::from_record(record.live),
            posted_by: record.posted_by,
            stale: record.stale,
            replaced: Stored::from_record(record.replaced),
            event: Stored::from_record(record.event),
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct PostedCardRecord {
    id: MessageId,
    revision: u32,
    handle: Option<EditTokenRecord>,
}

impl Stored for PostedCard {
    type Record = PostedCardRecord;

    fn to_record(&self) -> Self::Record {
        PostedCardRecord {
            id: self.id,
            revision: self.revision,
            handle: self.editor.to_record(),
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            id: record.id,
            revision: record.revision,
            editor: Stored::from_record(record.handle),
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct EditTokenRecord {
    token: ReplyToken,
    expires_at: Timestamp,
    is_follow_up: bool,
}

impl Stored for EditToken {
    type Record = EditTokenRecord;

    fn to_record(&self) -> Self::Record {
        EditTokenRecord {
            token: self.token.clone(),
            expires_at: self.expires_at,
            is_follow_up: self.is_follow_up,
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            token: record.token,
            expires_at: record.expires_at,
            is_follow_up: record.is_follow_up,
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct PostedEventRecord {
    id: u64,
    shown: Mark,
    begins: Timestamp,
    was_deleted: bool,
}

impl Stored for PostedEvent {
    type Record = PostedEventRecord;

    fn to_record(&self) -> Self::Record {
        PostedEventRecord {
            id: self.id,
            shown: self.shown,
            begins: self.begins,
            was_deleted: self.was_deleted,
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            id: record.id,
            shown: record.shown,
            begins: record.begins,
            was_deleted: record.was_deleted,
        }
    }
}
