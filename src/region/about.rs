//! The facts that a region file holds about itself, and the local customs that follow from them.

use chrono_tz::Tz;
use serde::{Deserialize, Serialize};

use super::recipe::Recipe;
use crate::base::geo::{Bounds, Point, Units};

const COUNTRIES_WITH_MILES: &[&str] = &["US", "GB"];
/// These islands are known by their time zones, since `country` may be missing for them.
const ZONES_WITH_MILES: &[&str] = &["Europe/Isle_of_Man", "Europe/Jersey", "Europe/Guernsey"];
const COUNTRIES_WITH_MONTH_FIRST: &[&str] = &["US", "PR", "PH", "CA"];
/// Besides those with miles or with the month first.
const COUNTRIES_WITH_AM_PM: &[&str] = &["IE", "AU", "NZ"];
/// Besides those with miles.
const COUNTRIES_WITH_NUMBER_FIRST: &[&str] =
    &["CA", "IE", "FR", "MC", "LU", "AU", "NZ", "ZA", "SG", "PH"];

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct About {
    pub recipe: Recipe,
    pub bounds: Bounds,
    /// The busiest spot, whose time zone and country the whole region takes.
    pub centre: Point,
    pub zone: String,
    /// ISO 3166 code, where public holidays are known for it.
    pub country: Option<String>,
    /// ISO 3166-2 code, where nearly all of the region is known to lie in one state.
    #[serde(default)]
    pub state: Option<String>,
    pub edges: usize,
    pub edges_with_elevation: usize,
    pub places: usize,
    pub addresses: usize,
    /// The earlier format whose contents it was made from, for want of its source.
    #[serde(default)]
    pub converted_from: Option<u32>,
}

impl About {
    pub fn zone(&self) -> Tz {
        self.zone.parse().unwrap_or(Tz::UTC)
    }

    pub fn units(&self) -> Units {
        if self.is_in(COUNTRIES_WITH_MILES) || ZONES_WITH_MILES.contains(&self.zone.as_str()) {
            Units::Imperial
        } else {
            Units::Metric
        }
    }

    /// Whether `3/4` is the fourth of March.
    pub fn writes_month_first(&self) -> bool {
        self.is_in(COUNTRIES_WITH_MONTH_FIRST)
    }

    pub fn uses_am_pm(&self) -> bool {
        self.writes_month_first()
            || self.units() == Units::Imperial
            || self.is_in(COUNTRIES_WITH_AM_PM)
    }

    /// A street and a house number, in the order that the region writes them.
    pub fn address(&self, street: &str, number: &str) -> String {
        let is_number_first =
            self.units() == Units::Imperial || self.is_in(COUNTRIES_WITH_NUMBER_FIRST);
        let address = if is_number_first {
            format!("{number} {street}")
        } else {
            format!("{street} {number}")
        };
        address.trim().into()
    }

    fn is_in(&self, countries: &[&str]) -> bool {
        self.country
            .as_deref()
            .is_some_and(|country| countries.contains(&country))
    }
}
