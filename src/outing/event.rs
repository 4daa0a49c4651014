//! What was done to an agenda. An event never says who did it.

use chrono::NaiveTime;

use super::aim::Aim;
use crate::base::units::{Minutes, Timestamp};
use crate::guide::Wish;
use crate::language::when::LocalTime;
use crate::planner::Relaxation;
use crate::region::venues::Stars;

#[derive(Clone, Debug, PartialEq)]
pub enum Event {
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
        edits: Vec<StopEdit>,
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
        local_time: LocalTime,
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
        aim: Aim,
    },
    WalkingChosen {
        longest: Minutes,
    },
    WalkingEnded,
    /// It may be the street outside someone's door, so it is not named.
    StreetClosed,
    AreaAvoided,
    RoadsReopened,
    Relaxed {
        relaxation: Relaxation,
        stop: Option<StopLabel>,
    },
    AlternativeConfirmed {
        aim: Option<Aim>,
    },
    /// From a database that kept its events as sentences.
    Worded {
        words: String,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub enum StopEdit {
    Pinned {
        name: String,
    },
    Unpinned,
    Activity {
        old: Box<Wish>,
        new: Box<Wish>,
    },
    /// From a database that kept both in English.
    WordedActivity {
        old: String,
        new: String,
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

/// A stop as a sentence names it.
#[derive(Clone, Debug, PartialEq)]
pub struct StopLabel {
    /// From 1.
    pub number: usize,
    pub label: String,
}

/// A requirement or a relaxation, with the stop that it is about.
#[derive(Clone, Debug, PartialEq)]
pub struct AtStop<T> {
    pub what: T,
    /// Absent if it is about no stop, or about one that is gone.
    pub stop: Option<StopLabel>,
}
