//! The record of an agenda and its stops.

use chrono::NaiveTime;
use serde::{Deserialize, Serialize};

use super::convert::Stored;
use super::time_option::TimeOptionRecord;
use super::values::{AimRecord, PointRecord};
use super::wish::WishRecord;
use crate::base::units::{Meters, Minutes, Period, Timestamp};
use crate::outing::{Agenda, Reach, RemovedStop, Stop, StopId, UserId, Visit};
use crate::region::traffic::Closure;
use crate::region::venues::{Needs, Stars, VenueId};

#[derive(Serialize, Deserialize)]
pub struct AgendaRecord {
    start: Option<Timestamp>,
    #[serde(default)]
    is_start_guessed: bool,
    ends_at: Option<NaiveTime>,
    #[serde(default)]
    options: Vec<TimeOptionRecord>,
    stops: Vec<StopRecord>,
    #[serde(default)]
    removed: Vec<RemovedStopRecord>,
    vetoes: Vec<VenueId>,
    closures: Vec<ClosureRecord>,
    walk_between: Option<Minutes>,
    aim: AimRecord,
}

impl Stored for Agenda {
    type Record = AgendaRecord;

    fn to_record(&self) -> Self::Record {
        AgendaRecord {
            start: self.start,
            is_start_guessed: self.is_start_guessed,
            ends_at: self.ends_at,
            options: self.options.to_record(),
            stops: self.stops.to_record(),
            removed: self.removed.to_record(),
            vetoes: self.vetoes.clone(),
            closures: self.closures.to_record(),
            walk_between: self.walk_between,
            aim: self.aim.to_record(),
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            start: record.start,
            is_start_guessed: record.is_start_guessed,
            ends_at: record.ends_at,
            options: Stored::from_record(record.options),
            stops: Stored::from_record(record.stops),
            removed: Stored::from_record(record.removed),
            vetoes: record.vetoes,
            closures: Stored::from_record(record.closures),
            walk_between: record.walk_between,
            aim: Stored::from_record(record.aim),
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct RemovedStopRecord {
    id: StopId,
    as_first: StopId,
    as_last: StopId,
}

impl Stored for RemovedStop {
    type Record = RemovedStopRecord;

    fn to_record(&self) -> Self::Record {
        RemovedStopRecord {
            id: self.id,
            as_first: self.as_first,
            as_last: self.as_last,
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            id: record.id,
            as_first: record.as_first,
            as_last: record.as_last,
        }
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case", tag = "kind")]
pub enum ClosureRecord {
    Street { name: String, near: PointRecord },
    Area { centre: PointRecord, meters: Meters },
}

impl Stored for Closure {
    type Record = ClosureRecord;

    fn to_record(&self) -> Self::Record {
        match self {
            Self::Street { name, near } => ClosureRecord::Street {
                name: name.clone(),
                near: near.to_record(),
            },
            Self::Area { centre, radius } => ClosureRecord::Area {
                centre: centre.to_record(),
                meters: *radius,
            },
        }
    }

    fn from_record(record: Self::Record) -> Self {
        match record {
            ClosureRecord::Street { name, near } => Self::Street {
                name,
                near: Stored::from_record(near),
            },
            ClosureRecord::Area { centre, meters } => Self::Area {
                centre: Stored::from_record(centre),
                radius: meters,
            },
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct StopRecord {
    id: StopId,
    wish: WishRecord,
    visit: Option<VisitRecord>,
    reach: ReachRecord,
    host: Option<UserId>,
}

impl Stored for Stop {
    type Record = StopRecord;

    fn to_record(&self) -> Self::Record {
        StopRecord {
            id: self.id,
            wish: self.wish.to_record(),
            visit: self.visit.to_record(),
            reach: self.reach.to_record(),
            host: self.host,
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            id: record.id,
            wish: Stored::from_record(record.wish),
            visit: Stored::from_record(record.visit),
            reach: Stored::from_record(record.reach),
            host: record.host,
        }
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum ReachRecord {
    Ahead,
    ByClock,
    Arrived,
}

impl Stored for Reach {
    type Record = ReachRecord;

    fn to_record(&self) -> Self::Record {
        match self {
            Self::Ahead => ReachRecord::Ahead,
            Self::ByClock => ReachRecord::ByClock,
            Self::Arrived => ReachRecord::Arrived,
        }
    }

    fn from_record(record: Self::Record) -> Self {
        match record {
            ReachRecord::Ahead => Self::Ahead,
            ReachRecord::ByClock => Self::ByClock,
            ReachRecord::Arrived => Self::Arrived,
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct VisitRecord {
    venue: VenueId,
    name: String,
    point: PointRecord,
    address: Option<String>,
    cuisines: Vec<String>,
    stars: Option<Stars>,
    price: Option<u8>,
    meets: Needs,
    #[serde(default)]
    unconfirmed: Needs,
    times: Option<PeriodRecord>,
    open_until: Option<Timestamp>,
    is_usually_open: Option<bool>,
    visitors: Vec<UserId>,
}

impl Stored for Visit {
    type Record = VisitRecord;

    fn to_record(&self) -> Self::Record {
        VisitRecord {
            venue: self.venue.clone(),
            name: self.name.clone(),
            point: self.point.to_record(),
            address: self.address.clone(),
            cuisines: self.cuisines.clone(),
            stars: self.stars,
            price: self.price,
            meets: self.meets,
            unconfirmed: self.unconfirmed,
            times: self.times.to_record(),
            open_until: self.open_until,
            is_usually_open: self.is_usually_open,
            visitors: self.visitors.clone(),
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            venue: record.venue,
            name: record.name,
            point: Stored::from_record(record.point),
            address: record.address,
            cuisines: record.cuisines,
            stars: record.stars,
            price: record.price,
            meets: record.meets,
            unconfirmed: record.unconfirmed,
            times: Stored::from_record(record.times),
            open_until: record.open_until,
            is_usually_open: record.is_usually_open,
            visitors: record.visitors,
        }
    }
}

type PeriodRecord = (Timestamp, Timestamp);

impl Stored for Period {
    type Record = PeriodRecord;

    fn to_record(&self) -> Self::Record {
        (self.begins, self.ends)
    }

    fn from_record((begins, ends): Self::Record) -> Self {
        Self { begins, ends }
    }
}
