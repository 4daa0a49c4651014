//! The stored form of what waits in the outbox.

use serde::{Deserialize, Serialize};

use super::message::MessageRecord;
use crate::base::units::Timestamp;
use crate::chat::outgoing::{OutboxItem, Outgoing, Placement, PressedMessage, ReplyAccess};
use crate::chat::protocol::interaction::{MessageId, ReplyToken};
use crate::outing::{OutingId, UserId};
use crate::store::records::{ChatRecord, Stored, Versioned};

#[derive(Serialize, Deserialize)]
pub enum OutboxItemVersions {
    V1(OutboxItemRecord),
}

impl Versioned for OutboxItem {
    type Versions = OutboxItemVersions;

    fn to_latest(&self) -> Self::Versions {
        OutboxItemVersions::V1(self.to_record())
    }

    fn from_any(versions: Self::Versions) -> Self {
        match versions {
            OutboxItemVersions::V1(record) => Self::from_record(record),
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct OutboxItemRecord {
    chat: ChatRecord,
    access: Option<ReplyAccessRecord>,
    nonce: u64,
    #[serde(rename = "parcel")]
    outgoing: OutgoingRecord,
    #[serde(default)]
    is_unattributed: bool,
}

impl Stored for OutboxItem {
    type Record = OutboxItemRecord;

    fn to_record(&self) -> Self::Record {
        OutboxItemRecord {
            chat: self.chat.to_record(),
            access: self.access.to_record(),
            nonce: self.nonce,
            outgoing: self.outgoing.to_record(),
            is_unattributed: self.is_unattributed,
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            chat: Stored::from_record(record.chat),
            access: Stored::from_record(record.access),
            nonce: record.nonce,
            outgoing: Stored::from_record(record.outgoing),
            is_unattributed: record.is_unattributed,
        }
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum OutgoingRecord {
    Answer(MessageRecord),
    #[serde(rename = "aside")]
    FollowUp(MessageRecord),
    #[serde(rename = "board")]
    Card(OutingId, PlacementRecord),
    #[serde(rename = "note")]
    News(MessageRecord, Timestamp),
    Direct(UserId, MessageRecord, Timestamp),
    AtNextPress(UserId, MessageRecord, Timestamp),
    Concerns(UserId, OutingId),
    Event(OutingId),
}

impl Stored for Outgoing {
    type Record = OutgoingRecord;

    fn to_record(&self) -> Self::Record {
        match self {
            Self::Answer(message) => OutgoingRecord::Answer(message.to_record()),
            Self::FollowUp(message) => OutgoingRecord::FollowUp(message.to_record()),
            Self::Card(outing, placement) => OutgoingRecord::Card(*outing, placement.to_record()),
            Self::News { message, until } => OutgoingRecord::News(message.to_record(), *until),
            Self::Direct {
                user,
                message,
                until,
            } => OutgoingRecord::Direct(*user, message.to_record(), *until),
            Self::AtNextPress {
                user,
                message,
                until,
            } => OutgoingRecord::AtNextPress(*user, message.to_record(), *until),
            Self::Concerns { user, outing } => OutgoingRecord::Concerns(*user, *outing),
            Self::Event(outing) => OutgoingRecord::Event(*outing),
        }
    }

    fn from_record(record: Self::Record) -> Self {
        match record {
            OutgoingRecord::Answer(message) => Self::Answer(Stored::from_record(message)),
            OutgoingRecord::FollowUp(message) => Self::FollowUp(Stored::from_record(message)),
            OutgoingRecord::Card(outing, placement) => {
                Self::Card(outing, Stored::from_record(placement))
            }
            OutgoingRecord::News(message, until) => Self::News {
                message: Stored::from_record(message),
                until,
            },
            OutgoingRecord::Direct(user, message, until) => Self::Direct {
                user,
                message: Stored::from_record(message),
                until,
            },
            OutgoingRecord::AtNextPress(user, message, until) => Self::AtNextPress {
                user,
                message: Stored::from_record(message),
                until,
            },
            OutgoingRecord::Concerns(user, outing) => Self::Concerns { user, outing },
            OutgoingRecord::Event(outing) => Self::Event(outing),
        }
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum PlacementRecord {
    InPlace,
    Anew,
    AsAnswer,
}

impl Stored for Placement {
    type Record = PlacementRecord;

    fn to_record(&self) -> Self::Record {
        match self {
            Self::InPlace => PlacementRecord::InPlace,
            Self::Anew => PlacementRecord::Anew,
            Self::AsAnswer => PlacementRecord::AsAnswer,
        }
    }

    fn from_record(record: Self::Record) -> Self {
        match record {
            PlacementRecord::InPlace => Self::InPlace,
            PlacementRecord::Anew => Self::Anew,
            PlacementRecord::AsAnswer => Self::AsAnswer,
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct ReplyAccessRecord {
    token: ReplyToken,
    expires_at: Timestamp,
    user: UserId,
    #[serde(default)]
    language: String,
    is_discreet: bool,
    #[serde(default)]
    is_hushed: bool,
    pressed: Option<(MessageId, OutingId)>,
}

impl Stored for ReplyAccess {
    type Record = ReplyAccessRecord;

    fn to_record(&self) -> Self::Record {
        ReplyAccessRecord {
            token: self.token.clone(),
            expires_at: self.expires_at,
            user: self.user,
            language: self.language.to_record(),
            is_discreet: self.is_discreet,
            is_hushed: self.is_hushed,
            pressed: self.pressed.to_record(),
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            token: record.token,
            expires_at: record.expires_at,
            user: record.user,
            language: Stored::from_record(record.language),
            is_discreet: record.is_discreet,
            is_hushed: record.is_hushed,
            pressed: Stored::from_record(record.pressed),
        }
    }
}

impl Stored for PressedMessage {
    type Record = (MessageId, OutingId);

    fn to_record(&self) -> Self::Record {
        (self.id, self.outing)
    }

    fn from_record((id, outing): Self::Record) -> Self {
        Self { id, outing }
    }
}
