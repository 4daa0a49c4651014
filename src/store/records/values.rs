//! The records of small values that several rows hold.

use chrono_tz::Tz;
use serde::{Deserialize, Serialize};

use super::convert::Stored;
use crate::base::geo::Point;
use crate::base::units::Timestamp;
use crate::language::Language;
use crate::language::when::LocalTime;
use crate::outing::{Aim, Chat, ChatId, ServerId};
use crate::region::places::Place;
use crate::travel::{Avoid, Measure, Mode, Profile};

#[derive(Serialize, Deserialize)]
pub struct ChatRecord {
    id: ChatId,
    server: Option<ServerId>,
    can_post: bool,
}

impl Stored for Chat {
    type Record = ChatRecord;

    fn to_record(&self) -> Self::Record {
        ChatRecord {
            id: self.id,
            server: self.server,
            can_post: self.can_post,
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            id: record.id,
            server: record.server,
            can_post: record.can_post,
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct PointRecord {
    lat_e7: i32,
    lon_e7: i32,
}

impl Stored for Point {
    type Record = PointRecord;

    fn to_record(&self) -> Self::Record {
        PointRecord {
            lat_e7: self.lat_e7,
            lon_e7: self.lon_e7,
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            lat_e7: record.lat_e7,
            lon_e7: record.lon_e7,
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct PlaceRecord {
    label: String,
    point: PointRecord,
    is_approximate: bool,
}

impl Stored for Place {
    type Record = PlaceRecord;

    fn to_record(&self) -> Self::Record {
        PlaceRecord {
            label: self.label.clone(),
            point: self.point.to_record(),
            is_approximate: self.is_approximate,
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            label: record.label,
            point: Stored::from_record(record.point),
            is_approximate: record.is_approximate,
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct LocalTimeRecord {
    zone: Tz,
    month_first: bool,
    am_pm: bool,
}

impl Stored for LocalTime {
    type Record = LocalTimeRecord;

    fn to_record(&self) -> Self::Record {
        LocalTimeRecord {
            zone: self.zone,
            month_first: self.month_first,
            am_pm: self.am_pm,
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            zone: record.zone,
            month_first: record.month_first,
            am_pm: record.am_pm,
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct ProfileRecord {
    mode: Mode,
    measure: MeasureRecord,
    step_free: bool,
    avoid: AvoidRecord,
    leaving: Option<Timestamp>,
    #[serde(default)]
    walks_any_distance: bool,
}

impl Stored for Profile {
    type Record = ProfileRecord;

    fn to_record(&self) -> Self::Record {
        ProfileRecord {
            mode: self.mode,
            measure: self.measure.to_record(),
            step_free: self.step_free,
            avoid: self.avoid.to_record(),
            leaving: self.leaving,
            walks_any_distance: self.walks_any_distance,
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            mode: record.mode,
            measure: Stored::from_record(record.measure),
            step_free: record.step_free,
            avoid: Stored::from_record(record.avoid),
            leaving: record.leaving,
            walks_any_distance: record.walks_any_distance,
        }
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum MeasureRecord {
    Time,
    Distance,
}

impl Stored for Measure {
    type Record = MeasureRecord;

    fn to_record(&self) -> Self::Record {
        match self {
            Self::Time => MeasureRecord::Time,
            Self::Distance => MeasureRecord::Distance,
        }
    }

    fn from_record(record: Self::Record) -> Self {
        match record {
            MeasureRecord::Time => Self::Time,
            MeasureRecord::Distance => Self::Distance,
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct AvoidRecord {
    ferries: bool,
    tolls: bool,
    motorways: bool,
}

impl Stored for Avoid {
    type Record = AvoidRecord;

    fn to_record(&self) -> Self::Record {
        AvoidRecord {
            ferries: self.ferries,
            tolls: self.tolls,
            motorways: self.motorways,
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            ferries: record.ferries,
            tolls: record.tolls,
            motorways: record.motorways,
        }
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum AimRecord {
    Balanced,
    LeastTravel,
    Fairest,
    BestLiked,
}

impl Stored for Aim {
    type Record = AimRecord;

    fn to_record(&self) -> Self::Record {
        match self {
            Self::Balanced => AimRecord::Balanced,
            Self::LeastTravel => AimRecord::LeastTravel,
            Self::Fairest => AimRecord::Fairest,
            Self::BestLiked => AimRecord::BestLiked,
        }
    }

    fn from_record(record: Self::Record) -> Self {
        match record {
            AimRecord::Balanced => Self::Balanced,
            AimRecord::LeastTravel => Self::LeastTravel,
            AimRecord::Fairest => Self::Fairest,
            AimRecord::BestLiked => Self::BestLiked,
        }
    }
}

/// Its code. One that is absent or no longer known is English.
impl Stored for Language {
    type Record = String;

    fn to_record(&self) -> Self::Record {
        self.code().into()
    }

    fn from_record(code: Self::Record) -> Self {
        Self::for_locale(Some(&code))
    }
}
