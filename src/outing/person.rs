//! What is remembered of someone from one outing to the next.

use std::collections::BTreeMap;

use super::ids::UserId;
use crate::base::units::Minutes;
use crate::region::places::Place;
use crate::region::venues::{Needs, Stars, VenueId};
use crate::render::links::MapApp;
use crate::travel::{Avoid, Mode};

const MOST_SAVED_PLACES: usize = 5;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Prefs {
    pub mode: Option<Mode>,
    pub min_stars: Option<Stars>,
    pub max_price: Option<u8>,
    pub longest_travel: Option<Minutes>,
    pub needs: Needs,
    pub allow_unverified: bool,
    pub likes: Vec<String>,
    pub dislikes: Vec<String>,
    pub avoid: Avoid,
    pub map_app: MapApp,
}

#[derive(Clone, Debug, Default, PartialEq)]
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
        if !self.places.is_empty() {
            self.places.remove(0);
        }
        self.places.retain(|other| other.point != place.point);
        self.places.insert(0, place);
    }

    pub fn has_saved(&self, place: &Place) -> bool {
        self.places.iter().any(|saved| saved.point == place.point)
    }

    /// When the list is full, the oldest place other than home is dropped.
    pub fn save(&mut self, place: Place) {
        if !self.has_saved(&place) {
            self.places.push(place);
        }
        if self.places.len() > MOST_SAVED_PLACES {
            self.places.remove(1);
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Rating {
    pub venue_name: String,
    pub stars: Stars,
}

/// One person's ratings within one group.
pub type OwnRatings = BTreeMap<VenueId, Rating>;

/// Every rating given within one group.
pub type Ratings = BTreeMap<UserId, OwnRatings>;
