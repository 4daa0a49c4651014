//! What is remembered of someone from one outing to the next.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::UserId;
use crate::region::places::Place;
use crate::region::venues::{Needs, Stars, VenueId};
use crate::render::links::MapApp;
use crate::travel::{Avoid, Mode};

const MOST_SAVED_PLACES: usize = 5;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Prefs {
    pub mode: Option<Mode>,
    pub min_stars: Option<Stars>,
    pub max_price: Option<u8>,
    pub max_minutes: Option<u16>,
    pub needs: Needs,
    pub allow_unverified: bool,
    pub likes: Vec<String>,
    pub dislikes: Vec<String>,
    pub avoid: Avoid,
    pub map_app: MapApp,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Person {
    /// Only those that they asked to save. The first is home.
    pub places: Vec<Place>,
    pub prefs: Prefs,
}

impl Person {
    pub fn home(&self) -> Option<&Place> {
        self.places.first()
    }

    /// Replaces the old home.
    pub fn set_home(&mut self, place: Place) {
        let others = self
            .places
            .iter()
            .skip(1)
            .filter(|other| other.point != place.point)
            .cloned();
        self.places = [place.clone()].into_iter().chain(others).collect();
    }

    pub fn has_saved(&self, place: &Place) -> bool {
        self.places.iter().any(|saved| saved.point == place.point)
    }

    /// When the list is full, the oldest place other than home makes room.
    pub fn save(&mut self, place: Place) {
        if !self.has_saved(&place) {
            self.places.push(place);
        }
        if self.places.len() > MOST_SAVED_PLACES {
            self.places.remove(1);
        }
    }
}

/// One person's ratings within one group.
pub type OwnRatings = BTreeMap<VenueId, Rating>;

/// Every rating given within one server or group DM.
pub type Ratings = BTreeMap<UserId, OwnRatings>;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Rating {
    pub venue_name: String,
    pub stars: Stars,
}
