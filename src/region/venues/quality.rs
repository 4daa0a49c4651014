//! Something that can be wished of a stop, such as `vegan` or `rooftop`.

use serde::Deserialize;

use super::needs::Need;
use super::rule::{Rule, any_holds};
use super::venue::Venue;
use crate::base::tags::Tags;

/// `config/activities.toml` explains the fields, under `wishes`.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Quality {
    need: Option<Need>,
    #[serde(default)]
    any: Vec<Rule>,
    #[serde(default)]
    none: Vec<Rule>,
    most_price: Option<u8>,
    least_price: Option<u8>,
    pub implies: Option<String>,
    pub length_percent: Option<u16>,
    #[serde(default)]
    pub is_for_all_stops: bool,
}

impl Quality {
    /// Whether any map or imported data could show it.
    pub fn can_be_told(&self) -> bool {
        self.needs_evidence() || !self.none.is_empty()
    }

    fn needs_evidence(&self) -> bool {
        self.need.is_some()
            || !self.any.is_empty()
            || self.most_price.or(self.least_price).is_some()
    }

    pub(super) fn is_met(&self, venue: &Venue, tags: Tags<'_>) -> bool {
        let has_evidence = self.need.is_some_and(|need| venue.meets.has(need))
            || any_holds(&self.any, tags)
            || venue.price.is_some_and(|price| self.admits(price));
        (has_evidence || !self.needs_evidence()) && !any_holds(&self.none, tags)
    }

    fn admits(&self, price: u8) -> bool {
        self.most_price.is_some_and(|most| price <= most)
            || self.least_price.is_some_and(|least| price >= least)
    }
}
