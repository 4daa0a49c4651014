//! The record of one leg of a member's trip.

use serde::{Deserialize, Serialize};

use super::convert::Stored;
use super::values::{PointRecord, ProfileRecord};
use crate::base::units::{Meters, Seconds, Timestamp};
use crate::outing::{ExactLeg, Journey, StopId};
use crate::planner::HopKind;
use crate::travel::Leg;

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
    #[serde(default)]
    plain_seconds: Option<Seconds>,
    /// Absent too in a plan that was made from exact places.
    #[serde(default)]
    exact: Option<ExactLegRecord>,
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
            plain_seconds: self.plain_duration,
            exact: self.exact.to_record(),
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
            plain_duration: record.plain_seconds,
            exact: Stored::from_record(record.exact),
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

#[derive(Serialize, Deserialize)]
pub struct ExactLegRecord {
    from: PointRecord,
    to: PointRecord,
    leg: Option<LegRecord>,
    departs: Option<Timestamp>,
    lateness: Seconds,
}

impl Stored for ExactLeg {
    type Record = ExactLegRecord;

    fn to_record(&self) -> Self::Record {
        ExactLegRecord {
            from: self.from.to_record(),
            to: self.to.to_record(),
            leg: self.leg.to_record(),
            departs: self.departs,
            lateness: self.lateness,
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            from: Stored::from_record(record.from),
            to: Stored::from_record(record.to),
            leg: Stored::from_record(record.leg),
            departs: record.departs,
            lateness: record.lateness,
        }
    }
}
