//! The record of a member's part in an outing.

use serde::{Deserialize, Serialize};

use super::convert::Stored;
use super::person::PrefsRecord;
use super::values::{PlaceRecord, PointRecord, ProfileRecord};
use crate::base::units::{Meters, Seconds, Timestamp};
use crate::outing::{Journey, Mark, Participant, Reminder, StopId, UserId};
use crate::planner::HopKind;
use crate::region::venues::{Needs, Stars};
use crate::travel::{Leg, Mode};

#[derive(Serialize, Deserialize)]
pub struct ParticipantRecord {
    id: UserId,
    name: String,
    from: Option<PlaceRecord>,
    to: Option<PlaceRecord>,
    here: Option<PlaceRecord>,
    prefs: PrefsRecord,
    guessed_mode: Mode,
    first: Option<StopId>,
    last: Option<StopId>,
    home_by: Option<Timestamp>,
    eased_stars: Vec<(StopId, Stars)>,
    #[serde(default)]
    eased_needs: Needs,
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
            from: self.from.to_record(),
            to: self.to.to_record(),
            here: self.here.to_record(),
            prefs: self.prefs.to_record(),
            guessed_mode: self.guessed_mode,
            first: self.first,
            last: self.last,
            home_by: self.home_by,
            eased_stars: self.relaxed_stars.clone(),
            eased_needs: self.relaxed_needs,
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
            from: Stored::from_record(record.from),
            to: Stored::from_record(record.to),
            here: Stored::from_record(record.here),
            prefs: Stored::from_record(record.prefs),
            guessed_mode: record.guessed_mode,
            first: record.first,
            last: record.last,
            home_by: record.home_by,
            relaxed_stars: record.eased_stars,
            relaxed_needs: record.eased_needs,
            delayed_until: record.delay.map(|delay| delay.ready_at),
            reminder: Stored::from_record(record.reminder),
            vote: record.vote,
            trip: Stored::from_record(record.trip),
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

#[derive(Serialize, Deserialize)]
pub struct JourneyRecord {
    kind: HopKindRecord,
    stop: StopId,
    profile: ProfileRecord,
    from: PointRecord,
    to: PointRecord,
    leg: LegRecord,
    departs: Option<Timestamp>,
    late_seconds: i64,
}

impl Stored for Journey {
    type Record = JourneyRecord;

    fn to_record(&self) -> Self::Record {
        JourneyRecord {
            kind: self.kind.to_record(),
            stop: self.stop,
            profile: self.profile.to_record(),
            from: self.from.to_record(),
            to: self.to.to_record(),
            leg: self.leg.to_record(),
            departs: self.departs,
            late_seconds: self.lateness.0 as i64,
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            kind: Stored::from_record(record.kind),
            stop: record.stop,
            profile: Stored::from_record(record.profile),
            from: Stored::from_record(record.from),
            to: Stored::from_record(record.to),
            leg: Stored::from_record(record.leg),
            departs: record.departs,
            lateness: Seconds(record.late_seconds as f64),
        }
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum HopKindRecord {
    Out,
    Between,
    BackToVehicle,
    Home,
}

impl Stored for HopKind {
    type Record = HopKindRecord;

    fn to_record(&self) -> Self::Record {
        match self {
            Self::Out => HopKindRecord::Out,
            Self::Between => HopKindRecord::Between,
            Self::BackToVehicle => HopKindRecord::BackToVehicle,
            Self::Home => HopKindRecord::Home,
        }
    }

    fn from_record(record: Self::Record) -> Self {
        match record {
            HopKindRecord::Out => Self::Out,
            HopKindRecord::Between => Self::Between,
            HopKindRecord::BackToVehicle => Self::BackToVehicle,
            HopKindRecord::Home => Self::Home,
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct LegRecord {
    seconds: Seconds,
    meters: Meters,
}

impl Stored for Leg {
    type Record = LegRecord;

    fn to_record(&self) -> Self::Record {
        LegRecord {
            seconds: self.duration,
            meters: self.distance,
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            duration: record.seconds,
            distance: record.meters,
        }
    }
}
