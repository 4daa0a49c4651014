//! The record of one of the times that a group is choosing between.

use chrono::NaiveTime;
use serde::{Deserialize, Serialize};

use super::convert::Stored;
use crate::base::units::Timestamp;
use crate::guide::Slot;
use crate::outing::{Prospect, StopId, TimeOption};

#[derive(Serialize, Deserialize)]
pub struct TimeOptionRecord {
    start: Timestamp,
    ends_at: Option<NaiveTime>,
    prospect: ProspectRecord,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum ProspectRecord {
    Untried,
    Good,
    Shut(Vec<StopId>),
    NoPlan,
}

impl Stored for TimeOption {
    type Record = TimeOptionRecord;

    fn to_record(&self) -> Self::Record {
        TimeOptionRecord {
            start: self.slot.start,
            ends_at: self.slot.ends_at,
            prospect: match &self.prospect {
                Prospect::Untried => ProspectRecord::Untried,
                Prospect::Good => ProspectRecord::Good,
                Prospect::Shut(stops) => ProspectRecord::Shut(stops.clone()),
                Prospect::NoPlan => ProspectRecord::NoPlan,
            },
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            slot: Slot {
                start: record.start,
                ends_at: record.ends_at,
            },
            prospect: match record.prospect {
                ProspectRecord::Untried => Prospect::Untried,
                ProspectRecord::Good => Prospect::Good,
                ProspectRecord::Shut(stops) => Prospect::Shut(stops),
                ProspectRecord::NoPlan => Prospect::NoPlan,
            },
        }
    }
}
