//! The record of an outing.

use serde::{Deserialize, Serialize};

use super::agenda::AgendaRecord;
use super::convert::{Stored, Versioned};
use super::event::UndoRecord;
use super::outcome::OutcomeRecord;
use super::participant::ParticipantRecord;
use super::values::{ChatRecord, LocalTimeRecord, PointRecord};
use crate::base::geo::Units;
use crate::base::units::Timestamp;
use crate::outing::{
    Closing, History, Locale, Outing, OutingId, RecentVisits, Roster, Stage, StopId, UserId,
};
use crate::region::venues::VenueId;

#[derive(Serialize, Deserialize)]
pub enum OutingVersions {
    V1(OutingRecord),
}

impl Versioned for Outing {
    type Versions = OutingVersions;

    fn to_latest(&self) -> Self::Versions {
        OutingVersions::V1(self.to_record())
    }

    fn from_any(versions: Self::Versions) -> Self {
        match versions {
            OutingVersions::V1(record) => Self::from_record(record),
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct OutingRecord {
    id: OutingId,
    chat: ChatRecord,
    title: Option<String>,
    #[serde(default)]
    language: String,
    organiser: Option<UserId>,
    members: Vec<ParticipantRecord>,
    locale: Option<LocaleRecord>,
    unread_start: Option<String>,
    area: Option<PointRecord>,
    agenda: AgendaRecord,
    outcome: OutcomeRecord,
    poll: Option<StopId>,
    #[serde(default)]
    recent: Vec<(VenueId, Timestamp)>,
    is_confirmed: bool,
    wants_event: bool,
    stage: StageRecord,
    history: Vec<UndoRecord>,
    counter: u64,
    revision: u32,
    created_at: Timestamp,
    changed_at: Timestamp,
}

impl Stored for Outing {
    type Record = OutingRecord;

    fn to_record(&self) -> Self::Record {
        OutingRecord {
            id: self.id,
            chat: self.chat.to_record(),
            title: self.title.clone(),
            language: self.language.to_record(),
            organiser: self.roster.organiser,
            members: self.roster.members.to_record(),
            locale: self.locale.to_record(),
            unread_start: self.unread_start.clone(),
            area: self.area.to_record(),
            agenda: self.agenda.to_record(),
            outcome: self.outcome.to_record(),
            poll: self.poll,
            recent: self.recent.0.clone(),
            is_confirmed: self.is_confirmed,
            wants_event: self.wants_event,
            stage: self.stage.to_record(),
            history: self.history.undos.to_record(),
            counter: self.counter,
            revision: self.revision,
            created_at: self.created_at,
            changed_at: self.changed_at,
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            id: record.id,
            chat: Stored::from_record(record.chat),
            title: record.title,
            language: Stored::from_record(record.language),
            roster: Roster {
                organiser: record.organiser,
                members: Stored::from_record(record.members),
            },
            locale: Stored::from_record(record.locale),
            unread_start: record.unread_start,
            area: Stored::from_record(record.area),
            agenda: Stored::from_record(record.agenda),
            outcome: Stored::from_record(record.outcome),
            poll: record.poll,
            recent: RecentVisits(record.recent),
            is_confirmed: record.is_confirmed,
            wants_event: record.wants_event,
            stage: Stored::from_record(record.stage),
            history: History {
                undos: Stored::from_record(record.history),
            },
            counter: record.counter,
            revision: record.revision,
            created_at: record.created_at,
            changed_at: record.changed_at,
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct LocaleRecord {
    region: String,
    habits: LocalTimeRecord,
    units: UnitsRecord,
}

impl Stored for Locale {
    type Record = LocaleRecord;

    fn to_record(&self) -> Self::Record {
        LocaleRecord {
            region: self.region.clone(),
            habits: self.local_time.to_record(),
            units: self.units.to_record(),
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            region: record.region,
            local_time: Stored::from_record(record.habits),
            units: Stored::from_record(record.units),
        }
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum UnitsRecord {
    Metric,
    Imperial,
}

impl Stored for Units {
    type Record = UnitsRecord;

    fn to_record(&self) -> Self::Record {
        match self {
            Self::Metric => UnitsRecord::Metric,
            Self::Imperial => UnitsRecord::Imperial,
        }
    }

    fn from_record(record: Self::Record) -> Self {
        match record {
            UnitsRecord::Metric => Self::Metric,
            UnitsRecord::Imperial => Self::Imperial,
        }
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum StageRecord {
    Open,
    Closed(ClosingRecord),
}

impl Stored for Stage {
    type Record = StageRecord;

    fn to_record(&self) -> Self::Record {
        match self {
            Self::Open => StageRecord::Open,
            Self::Closed(closing) => StageRecord::Closed(closing.to_record()),
        }
    }

    fn from_record(record: Self::Record) -> Self {
        match record {
            StageRecord::Open => Self::Open,
            StageRecord::Closed(closing) => Self::Closed(Stored::from_record(closing)),
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct ClosingRecord {
    at: Timestamp,
    was_cancelled: bool,
    is_erased: bool,
}

impl Stored for Closing {
    type Record = ClosingRecord;

    fn to_record(&self) -> Self::Record {
        ClosingRecord {
            at: self.at,
            was_cancelled: self.was_cancelled,
            is_erased: self.is_erased,
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            at: record.at,
            was_cancelled: record.was_cancelled,
            is_erased: record.is_erased,
        }
    }
}
