//! The records of a person and of their ratings.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::convert::{Stored, Versioned};
use super::values::{AvoidRecord, PlaceRecord};
use crate::base::units::Minutes;
use crate::outing::{OwnRatings, Person, Prefs, Rating};
use crate::region::venues::{Needs, Stars, VenueId};
use crate::render::links::MapApp;
use crate::travel::Mode;

#[derive(Serialize, Deserialize)]
pub enum PersonVersions {
    V1(PersonRecord),
}

impl Versioned for Person {
    type Versions = PersonVersions;

    fn to_latest(&self) -> Self::Versions {
        PersonVersions::V1(self.to_record())
    }

    fn from_any(versions: Self::Versions) -> Self {
        match versions {
            PersonVersions::V1(record) => Self::from_record(record),
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct PersonRecord {
    places: Vec<PlaceRecord>,
    prefs: PrefsRecord,
}

impl Stored for Person {
    type Record = PersonRecord;

    fn to_record(&self) -> Self::Record {
        PersonRecord {
            places: self.places.to_record(),
            prefs: self.prefs.to_record(),
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            places: Stored::from_record(record.places),
            prefs: Stored::from_record(record.prefs),
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct PrefsRecord {
    mode: Option<Mode>,
    min_stars: Option<Stars>,
    max_price: Option<u8>,
    max_minutes: Option<Minutes>,
    needs: Needs,
    allow_unverified: bool,
    likes: Vec<String>,
    dislikes: Vec<String>,
    avoid: AvoidRecord,
    map_app: MapAppRecord,
}

impl Stored for Prefs {
    type Record = PrefsRecord;

    fn to_record(&self) -> Self::Record {
        PrefsRecord {
            mode: self.mode,
            min_stars: self.min_stars,
            max_price: self.max_price,
            max_minutes: self.longest_travel,
            needs: self.needs,
            allow_unverified: self.allow_unverified,
            likes: self.likes.clone(),
            dislikes: self.dislikes.clone(),
            avoid: self.avoid.to_record(),
            map_app: self.map_app.to_record(),
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            mode: record.mode,
            min_stars: record.min_stars,
            max_price: record.max_price,
            longest_travel: record.max_minutes,
            needs: record.needs,
            allow_unverified: record.allow_unverified,
            likes: record.likes,
            dislikes: record.dislikes,
            avoid: Stored::from_record(record.avoid),
            map_app: Stored::from_record(record.map_app),
        }
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum MapAppRecord {
    Google,
    Apple,
    OpenStreetMap,
}

impl Stored for MapApp {
    type Record = MapAppRecord;

    fn to_record(&self) -> Self::Record {
        match self {
            Self::Google => MapAppRecord::Google,
            Self::Apple => MapAppRecord::Apple,
            Self::OpenStreetMap => MapAppRecord::OpenStreetMap,
        }
    }

    fn from_record(record: Self::Record) -> Self {
        match record {
            MapAppRecord::Google => Self::Google,
            MapAppRecord::Apple => Self::Apple,
            MapAppRecord::OpenStreetMap => Self::OpenStreetMap,
        }
    }
}

#[derive(Serialize, Deserialize)]
pub enum OwnRatingsVersions {
    V1(BTreeMap<VenueId, RatingRecord>),
}

impl Versioned for OwnRatings {
    type Versions = OwnRatingsVersions;

    fn to_latest(&self) -> Self::Versions {
        OwnRatingsVersions::V1(self.to_record())
    }

    fn from_any(versions: Self::Versions) -> Self {
        match versions {
            OwnRatingsVersions::V1(record) => Self::from_record(record),
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct RatingRecord {
    venue_name: String,
    stars: Stars,
}

impl Stored for Rating {
    type Record = RatingRecord;

    fn to_record(&self) -> Self::Record {
        RatingRecord {
            venue_name: self.venue_name.clone(),
            stars: self.stars,
        }
    }

    fn from_record(record: Self::Record) -> Self {
        Self {
            venue_name: record.venue_name,
            stars: record.stars,
        }
    }
}
