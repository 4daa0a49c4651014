//! The host's imported venue data, kept in a file of its own beside the region so that it
//! outlives a map update.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::activity::Activity;
use super::needs::{Need, Needs};
use super::venue::{Stars, Venue, VenueId};
use crate::base::geo::Point;
use crate::base::hours::Hours;
use crate::base::words;
use crate::language::{Text, msg};

const LONGEST_NAME: usize = 120;
const MOST_KINDS: usize = 100;

/// A source of imported data whose licence asks to be named.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Credit {
    Overture,
    /// Its rows in Overture's places have a licence of their own.
    Foursquare,
    Mangrove,
}

impl From<Credit> for Text {
    fn from(credit: Credit) -> Self {
        match credit {
            Credit::Overture => msg!("credit-overture"),
            Credit::Foursquare => msg!("credit-foursquare"),
            Credit::Mangrove => msg!("credit-mangrove"),
        }
    }
}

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
    /// A year's views of its pages on Wikipedia and its sister sites, from QRank.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub page_views: Option<u64>,
    /// Whether it is among the group's saved places.
    #[serde(default, skip_serializing_if = "is_default")]
    pub is_saved: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub credits: BTreeSet<Credit>,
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
            page_views: None,
            is_saved: false,
            credits: BTreeSet::new(),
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

    /// Whether it is here only for its fame or for being saved, which shows no business to be open.
    pub(super) fn is_only_a_mark(&self) -> bool {
        let is_marked = self.page_views.is_some() || self.is_saved;
        is_marked && self.kinds.is_empty() && self.stars.is_none()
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
        venue.appeal = venue.appeal.informed(self.page_views, self.is_saved);
    }

    /// Takes what a later row says, and keeps what it is silent on.
    pub(super) fn update(&mut self, later: Self) {
        let mut new_kinds = later.kinds;
        new_kinds.retain(|kind| !self.kinds.contains(kind));
        let mut kinds = std::mem::take(&mut self.kinds);
        kinds.extend(new_kinds);
        kinds.truncate(MOST_KINDS);
        *self = Self {
            kinds,
            stars: later.stars.or(self.stars),
            reviews: later.reviews.or(self.reviews),
            price: later.price.or(self.price),
            hours: later.hours.or(self.hours.take()),
            meets: self.meets.without(later.fails).or(later.meets),
            fails: self.fails.without(later.meets).or(later.fails),
            page_views: later.page_views.or(self.page_views),
            is_saved: later.is_saved || self.is_saved,
            credits: &self.credits | &later.credits,
            ..later
        };
    }
}
