//! The record of a member's part in an outing.

use serde::{Deserialize, Serialize};

use super::convert::Stored;
use super::journey::JourneyRecord;
use super::person::PrefsRecord;
use super::values::PlaceRecord;
use crate::base::units::Timestamp;
use crate::outing::{Concession, Here, Mark, Participant, Private, Reminder, StopId, UserId};
use crate::planner::Relaxation;
use crate::region::venues::{Needs, Stars};
use crate::travel::Mode;

#[derive(Serialize, Deserialize)]
pub struct ParticipantRecord {
    id: UserId,
    name: String,
    #[serde(default)]
    language: String,
    from: Option<PlaceRecord>,
    to: Option<PlaceRecord>,
    here: Option<PlaceRecord>,
    #[serde(default)]
    is_here_a_venue: bool,
    prefs: PrefsRecord,
    guessed_mode: Mode,
    #[serde(default)]
    lacks_timetable: bool,
    #[serde(default)]
    finds_own_way: bool,
    first: Option<StopId>,
    last: Option<StopId>,
    home_by: Option<Timestamp>,
    eased_stars: Vec<(StopId, Stars)>,
    #[serde(default)]
    eased_needs: Needs,
    #[serde(default)]
    unrated_at: Vec<StopId>,
    #[serde(default)]
    waived: Vec<ConcessionRecord>,
    #[serde(default)]
    insists: bool,
    can_make: Option<Vec<Timestamp>>,
    #[serde(default)]
    is_away: bool,
    delay: Option<DelayRecord>,
    reminder: ReminderRecord,
    vote: Option<Mark>,
    trip: Vec<JourneyRecord>,
}

impl Stored for Participant {
    type Record = ParticipantRecord;

    fn to_record(&self) -> Self::Record {
        ParticipantRecord {
            id: self.id,
            name: self.name.clone(),
            language: self.language.to_record(),
            from: self.from.to_record(),
            to: self.to.to_record(),
            here: self.here.as_ref().map(here_record),
            is_here_a_venue: matches!(self.here, Some(Here::Venue(_))),
            prefs: self.prefs.to_record(),
            guessed_mode: self.guessed_mode,
            lacks_timetable: self.lacks_timetable,
            finds_own_way: self.finds_own_way,
            first: self.first,
            last: self.last,
            home_by: self.home_by,
            eased_stars: self.relaxed_stars.clone(),
            eased_needs: self.relaxed_needs,
            unrated_at: self.unrated_at.clone(),
            insists: self.insists,
            can_make: self.can_make.clone(),
            is_away: self.is_away,
            waived: self.waived.to_record(),
            delay: self.delayed_until.map(|ready_at| DelayRecord { ready_at }),
            reminder: self.reminder.to_record(),
            vote: self.vote,
            trip: self.trip.to_record(),
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            id: record.id,
            name: record.name,
            language: Stored::from_record(record.language),
            from: Stored::from_record(record.from),
            to: Stored::from_record(record.to),
            here: record.here.map(|place| here(place, record.is_here_a_venue)),
            prefs: Stored::from_record(record.prefs),
            guessed_mode: record.guessed_mode,
            lacks_timetable: record.lacks_timetable,
            finds_own_way: record.finds_own_way,
            first: record.first,
            last: record.last,
            home_by: record.home_by,
            relaxed_stars: record.eased_stars,
            relaxed_needs: record.eased_needs,
            unrated_at: record.unrated_at,
            insists: record.insists,
            can_make: record.can_make,
            is_away: record.is_away,
            waived: Stored::from_record(record.waived),
            delayed_until: record.delay.map(|delay| delay.ready_at),
            reminder: Stored::from_record(record.reminder),
            vote: record.vote,
            trip: Stored::from_record(record.trip),
        }
    }
}

fn here_record(here: &Here) -> PlaceRecord {
    match here {
        Here::Given(place) => place.to_record(),
        Here::Venue(place) => place.to_record(),
    }
}

fn here(place: PlaceRecord, is_a_venue: bool) -> Here {
    if is_a_venue {
        Here::Venue(Stored::from_record(place))
    } else {
        Here::Given(Private::from_record(place))
    }
}

#[derive(Serialize, Deserialize)]
pub struct ConcessionRecord {
    relaxation: Relaxation,
    stop: Option<StopId>,
}

impl Stored for Concession {
    type Record = ConcessionRecord;

    fn to_record(&self) -> Self::Record {
        ConcessionRecord {
            relaxation: self.relaxation,
            stop: self.stop,
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            relaxation: record.relaxation,
            stop: record.stop,
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct DelayRecord {
    ready_at: Timestamp,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum ReminderRecord {
    Off,
    Wanted,
    Sent(Timestamp),
}

impl Stored for Reminder {
    type Record = ReminderRecord;

    fn to_record(&self) -> Self::Record {
        match self {
            Self::Off => ReminderRecord::Off,
            Self::Wanted => ReminderRecord::Wanted,
            Self::Sent(departs) => ReminderRecord::Sent(*departs),
        }
    }

    fn from_record(record: Self::Record) -> Self {
        match record {
            ReminderRecord::Off => Self::Off,
            ReminderRecord::Wanted => Self::Wanted,
            ReminderRecord::Sent(departs) => Self::Sent(departs),
        }
    }
}
