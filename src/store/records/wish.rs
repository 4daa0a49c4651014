//! The record of what is asked of a stop.

use chrono::NaiveTime;
use serde::{Deserialize, Serialize};

use super::convert::Stored;
use super::values::PointRecord;
use crate::base::units::{Meters, Minutes};
use crate::guide::{PinnedVenue, Wish};
use crate::region::venues::{Criteria, Stars, Trait, VenueId, Vicinity};

#[derive(Serialize, Deserialize)]
pub struct WishRecord {
    activity: Option<String>,
    called: Option<String>,
    companion: Option<String>,
    #[serde(default)]
    criteria: CriteriaRecord,
    at: Option<NaiveTime>,
    #[serde(default)]
    is_free: bool,
    emoji: String,
    minutes: Minutes,
    min_stars: Option<Stars>,
    min_reviews: u32,
    allow_unrated: bool,
    pin: Option<PinnedVenueRecord>,
    #[serde(default)]
    is_movable: bool,
}

impl Stored for Wish {
    type Record = WishRecord;

    fn to_record(&self) -> Self::Record {
        WishRecord {
            activity: self.activity.clone(),
            called: self.occasion.clone(),
            companion: self.companion.clone(),
            criteria: self.criteria.to_record(),
            at: self.at,
            is_free: self.is_free,
            emoji: self.emoji.clone(),
            minutes: self.length,
            min_stars: self.min_stars,
            min_reviews: self.min_reviews,
            allow_unrated: self.allow_unrated,
            pin: self.pin.to_record(),
            is_movable: self.is_movable,
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            activity: record.activity,
            occasion: record.called,
            companion: record.companion,
            criteria: Stored::from_record(record.criteria),
            at: record.at,
            is_free: record.is_free,
            emoji: record.emoji,
            length: record.minutes,
            min_stars: record.min_stars,
            min_reviews: record.min_reviews,
            allow_unrated: record.allow_unrated,
            pin: Stored::from_record(record.pin),
            is_movable: record.is_movable,
        }
    }
}

type PinnedVenueRecord = (VenueId, String);

impl Stored for PinnedVenue {
    type Record = PinnedVenueRecord;

    fn to_record(&self) -> Self::Record {
        (self.id.clone(), self.name.clone())
    }

    fn from_record((id, name): Self::Record) -> Self {
        Self { id, name }
    }
}

#[derive(Default, Serialize, Deserialize)]
pub struct CriteriaRecord {
    any_of: Vec<TraitRecord>,
    all_of: Vec<Vec<TraitRecord>>,
    none_of: Vec<TraitRecord>,
    near: Option<VicinityRecord>,
}

impl Stored for Criteria {
    type Record = CriteriaRecord;

    fn to_record(&self) -> Self::Record {
        CriteriaRecord {
            any_of: self.any_of.to_record(),
            all_of: self.all_of.to_record(),
            none_of: self.none_of.to_record(),
            near: self.near.to_record(),
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            any_of: Stored::from_record(record.any_of),
            all_of: Stored::from_record(record.all_of),
            none_of: Stored::from_record(record.none_of),
            near: Stored::from_record(record.near),
        }
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum TraitRecord {
    Activity(String),
    Quality(String),
    Cuisine(String),
    Sport(String),
    Named(String),
    Among(String, Vec<VenueId>),
}

impl Stored for Trait {
    type Record = TraitRecord;

    fn to_record(&self) -> Self::Record {
        match self.clone() {
            Self::Activity(name) => TraitRecord::Activity(name),
            Self::Quality(name) => TraitRecord::Quality(name),
            Self::Cuisine(name) => TraitRecord::Cuisine(name),
            Self::Sport(name) => TraitRecord::Sport(name),
            Self::Named(name) => TraitRecord::Named(name),
            Self::Among { name, ids } => TraitRecord::Among(name, ids),
        }
    }

    fn from_record(record: Self::Record) -> Self {
        match record {
            TraitRecord::Activity(name) => Self::Activity(name),
            TraitRecord::Quality(name) => Self::Quality(name),
            TraitRecord::Cuisine(name) => Self::Cuisine(name),
            TraitRecord::Sport(name) => Self::Sport(name),
            TraitRecord::Named(name) => Self::Named(name),
            TraitRecord::Among(name, ids) => Self::Among { name, ids },
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct VicinityRecord {
    name: String,
    points: Vec<PointRecord>,
    meters: Meters,
}

impl Stored for Vicinity {
    type Record = VicinityRecord;

    fn to_record(&self) -> Self::Record {
        VicinityRecord {
            name: self.name.clone(),
            points: self.points.to_record(),
            meters: self.radius,
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            name: record.name,
            points: Stored::from_record(record.points),
            radius: record.meters,
        }
    }
}
