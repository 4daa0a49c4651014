//! The record of a change that can be undone.

use chrono::NaiveTime;
use serde::{Deserialize, Serialize};

use super::agenda::AgendaRecord;
use super::convert::Stored;
use super::values::{AimRecord, LocalTimeRecord};
use super::wish::WishRecord;
use crate::base::units::{Minutes, Timestamp};
use crate::guide::Wish;
use crate::outing::{Event, StopEdit, StopLabel, Undo};
use crate::planner::Relaxation;
use crate::region::venues::Stars;

#[derive(Serialize, Deserialize)]
pub struct UndoRecord {
    number: u64,
    event: Option<EventRecord>,
    /// The first release has this sentence in place of the event.
    #[serde(default, skip_serializing)]
    what: String,
    agenda: AgendaRecord,
}

impl Stored for Undo {
    type Record = UndoRecord;

    fn to_record(&self) -> Self::Record {
        UndoRecord {
            number: self.number,
            event: Some(self.event.to_record()),
            what: String::new(),
            agenda: self.agenda.to_record(),
        }
    }

    fn from_record(record: Self::Record) -> Self {
        let event = match record.event {
            Some(event) => Event::from_record(event),
            None => Event::Worded { words: record.what },
        };
        Self {
            number: record.number,
            event,
            agenda: Stored::from_record(record.agenda),
        }
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum EventRecord {
    Added {
        labels: Vec<String>,
    },
    Removed {
        name: String,
    },
    Reordered {
        earlier: String,
        later: String,
    },
    StopEdited {
        number: usize,
        edits: Vec<StopEditRecord>,
    },
    Vetoed {
        name: String,
    },
    TurnedAway {
        name: String,
    },
    Arrived {
        name: String,
    },
    StartMoved {
        start: Timestamp,
        local_time: LocalTimeRecord,
    },
    StartCleared,
    OrderFreed,
    OrderFixed,
    Hosted {
        number: usize,
    },
    TimesOffered {
        count: usize,
    },
    EndSet {
        at: Option<NaiveTime>,
    },
    AimChosen {
        aim: AimRecord,
    },
    WalkingChosen {
        longest: Minutes,
    },
    WalkingEnded,
    StreetClosed,
    AreaAvoided,
    RoadsReopened,
    Relaxed {
        relaxation: Relaxation,
        stop: Option<StopLabelRecord>,
    },
    AlternativeConfirmed {
        aim: Option<AimRecord>,
    },
    Worded {
        words: String,
    },
}

impl Stored for Event {
    type Record = EventRecord;

    fn to_record(&self) -> Self::Record {
        match self {
            Self::Added { labels } => EventRecord::Added {
                labels: labels.clone(),
            },
            Self::Removed { name } => EventRecord::Removed { name: name.clone() },
            Self::Reordered { earlier, later } => EventRecord::Reordered {
                earlier: earlier.clone(),
                later: later.clone(),
            },
            Self::StopEdited { number, edits } => EventRecord::StopEdited {
                number: *number,
                edits: edits.to_record(),
            },
            Self::Vetoed { name } => EventRecord::Vetoed { name: name.clone() },
            Self::TurnedAway { name } => EventRecord::TurnedAway { name: name.clone() },
            Self::Arrived { name } => EventRecord::Arrived { name: name.clone() },
            Self::StartMoved { start, local_time } => EventRecord::StartMoved {
                start: *start,
                local_time: local_time.to_record(),
            },
            Self::StartCleared => EventRecord::StartCleared,
            Self::OrderFreed => EventRecord::OrderFreed,
            Self::OrderFixed => EventRecord::OrderFixed,
            Self::Hosted { number } => EventRecord::Hosted { number: *number },
            Self::TimesOffered { count } => EventRecord::TimesOffered { count: *count },
            Self::EndSet { at } => EventRecord::EndSet { at: *at },
            Self::AimChosen { aim } => EventRecord::AimChosen {
                aim: aim.to_record(),
            },
            Self::WalkingChosen { longest } => EventRecord::WalkingChosen { longest: *longest },
            Self::WalkingEnded => EventRecord::WalkingEnded,
            Self::StreetClosed => EventRecord::StreetClosed,
            Self::AreaAvoided => EventRecord::AreaAvoided,
            Self::RoadsReopened => EventRecord::RoadsReopened,
            Self::Relaxed { relaxation, stop } => EventRecord::Relaxed {
                relaxation: *relaxation,
                stop: stop.to_record(),
            },
            Self::AlternativeConfirmed { aim } => EventRecord::AlternativeConfirmed {
                aim: aim.to_record(),
            },
            Self::Worded { words } => EventRecord::Worded {
                words: words.clone(),
            },
        }
    }

    fn from_record(record: Self::Record) -> Self {
        match record {
            EventRecord::Added { labels } => Self::Added { labels },
            EventRecord::Removed { name } => Self::Removed { name },
            EventRecord::Reordered { earlier, later } => Self::Reordered { earlier, later },
            EventRecord::StopEdited { number, edits } => Self::StopEdited {
                number,
                edits: Stored::from_record(edits),
            },
            EventRecord::Vetoed { name } => Self::Vetoed { name },
            EventRecord::TurnedAway { name } => Self::TurnedAway { name },
            EventRecord::Arrived { name } => Self::Arrived { name },
            EventRecord::StartMoved { start, local_time } => Self::StartMoved {
                start,
                local_time: Stored::from_record(local_time),
            },
            EventRecord::StartCleared => Self::StartCleared,
            EventRecord::OrderFreed => Self::OrderFreed,
            EventRecord::OrderFixed => Self::OrderFixed,
            EventRecord::Hosted { number } => Self::Hosted { number },
            EventRecord::TimesOffered { count } => Self::TimesOffered { count },
            EventRecord::EndSet { at } => Self::EndSet { at },
            EventRecord::AimChosen { aim } => Self::AimChosen {
                aim: Stored::from_record(aim),
            },
            EventRecord::WalkingChosen { longest } => Self::WalkingChosen { longest },
            EventRecord::WalkingEnded => Self::WalkingEnded,
            EventRecord::StreetClosed => Self::StreetClosed,
            EventRecord::AreaAvoided => Self::AreaAvoided,
            EventRecord::RoadsReopened => Self::RoadsReopened,
            EventRecord::Relaxed { relaxation, stop } => Self::Relaxed {
                relaxation,
                stop: Stored::from_record(stop),
            },
            EventRecord::AlternativeConfirmed { aim } => Self::AlternativeConfirmed {
                aim: Stored::from_record(aim),
            },
            EventRecord::Worded { words } => Self::Worded { words },
        }
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum StopEditRecord {
    Pinned {
        name: String,
    },
    Unpinned,
    Activity {
        old: String,
        new: String,
    },
    Wish {
        old: Box<WishRecord>,
        new: Box<WishRecord>,
    },
    Length {
        length: Minutes,
    },
    Time {
        at: Option<NaiveTime>,
    },
    MinStars {
        least: Option<Stars>,
    },
}

impl Stored for StopEdit {
    type Record = StopEditRecord;

    fn to_record(&self) -> Self::Record {
        match self {
            Self::Pinned { name } => StopEditRecord::Pinned { name: name.clone() },
            Self::Unpinned => StopEditRecord::Unpinned,
            Self::Activity { old, new } => StopEditRecord::Wish {
                old: Box::new(Wish::to_record(old)),
                new: Box::new(Wish::to_record(new)),
            },
            Self::WordedActivity { old, new } => StopEditRecord::Activity {
                old: old.clone(),
                new: new.clone(),
            },
            Self::Length { length } => StopEditRecord::Length { length: *length },
            Self::Time { at } => StopEditRecord::Time { at: *at },
            Self::MinStars { least } => StopEditRecord::MinStars { least: *least },
        }
    }

    fn from_record(record: Self::Record) -> Self {
        match record {
            StopEditRecord::Pinned { name } => Self::Pinned { name },
            StopEditRecord::Unpinned => Self::Unpinned,
            StopEditRecord::Activity { old, new } => Self::WordedActivity { old, new },
            StopEditRecord::Wish { old, new } => Self::Activity {
                old: Box::new(Wish::from_record(*old)),
                new: Box::new(Wish::from_record(*new)),
            },
            StopEditRecord::Length { length } => Self::Length { length },
            StopEditRecord::Time { at } => Self::Time { at },
            StopEditRecord::MinStars { least } => Self::MinStars { least },
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct StopLabelRecord {
    number: usize,
    label: String,
}

impl Stored for StopLabel {
    type Record = StopLabelRecord;

    fn to_record(&self) -> Self::Record {
        StopLabelRecord {
            number: self.number,
            label: self.label.clone(),
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            number: record.number,
            label: record.label,
        }
    }
}
