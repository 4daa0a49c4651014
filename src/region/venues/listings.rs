//! The host's imported venue data, kept in a file of its own beside the region so that it
//! outlives a map update.

use serde::{Deserialize, Serialize};

use super::activity::Activity;
use super::needs::{Need, Needs};
use super::venue::{Stars, Venue, VenueId};
use crate::base::geo::Point;
use crate::base::hours::Hours;
use crate::base::words;

const LONGEST_NAME: usize = 120;

/// What imported data says of one venue. It stands alone if the map has no venue with its id.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Listing {
    pub id: VenueId,
    pub name: String,
    pub point: Point,
    /// Plain words: activities, cuisines and other traits.
    pub kinds: Vec<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub stars: Option<Stars>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reviews: Option<u32>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub price: Option<u8>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub hours: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub meets: Needs,
    #[serde(default, skip_serializing_if = "is_default")]
    pub fails: Needs,
    #[serde(default, skip_serializing_if = "is_default")]
    pub has_shut: bool,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

impl Listing {
    /// It gets its id when it is matched to the map.
    pub fn new(name: &str, point: Point) -> Self {
        Self {
            id: VenueId(String::new()),
            name: words::clipped(name, LONGEST_NAME),
            point,
            kinds: Vec::new(),
            stars: None,
            reviews: None,
            price: None,
            hours: None,
            meets: Needs::default(),
            fails: Needs::default(),
            has_shut: false,
        }
    }

    pub(super) fn note_need(&mut self, need: Need, is_met: bool) {
        if is_met {
            self.meets = self.meets.or(need.into());
        } else {
            self.fails = self.fails.or(need.into());
        }
    }

    pub(super) fn offers(&self, activity: &Activity) -> bool {
        self.kinds.iter().any(|kind| activity.goes_by(kind))
    }

    pub(super) fn to_venue(&self) -> Venue {
        let mut venue = Venue::new(self.id.clone(), self.name.clone(), self.point);
        self.inform(&mut venue);
        venue
    }

    /// What the listing knows replaces what the map says.
    pub(super) fn inform(&self, venue: &mut Venue) {
        venue.stars = self.stars;
        venue.reviews = self.reviews;
        venue.price = self.price;
        if let Some(hours) = &self.hours {
            venue.hours = Some(Hours::new(hours));
        }
        venue.meets = venue.meets.without(self.fails).or(self.meets);
        venue.fails = venue.fails.without(self.meets).or(self.fails);
        venue.traits.extend(self.kinds.iter().cloned());
    }

    /// Takes what a later row says, and keeps what it is silent on.
    pub(super) fn update(&mut self, later: Self) {
        let mut new_kinds = later.kinds;
        new_kinds.retain(|kind| !self.kinds.contains(kind));
        let mut kinds = std::mem::take(&mut self.kinds);
        kinds.extend(new_kinds);
        *self = Self {
            kinds,
            stars: later.stars.or(self.stars),
            reviews: later.reviews.or(self.reviews),
            price: later.price.or(self.price),
            hours: later.hours.or(self.hours.take()),
            meets: self.meets.without(later.fails).or(later.meets),
            fails: self.fails.without(later.meets).or(later.fails),
            ..later
        };
    }
}
