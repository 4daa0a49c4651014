//! What lies round a place: the larger places that it is in, and how lively its street is.

use std::collections::HashMap;

use super::catalogue::ActivityCatalogue;
use super::venue::{Setting, VenueId};
use crate::base::geo::{Plane, Point};
use crate::base::tags::{Tags, unpack};
use crate::region::features::{Features, WITHIN_KEY};

const REFRESHMENT_AMENITIES: [&str; 8] = [
    "restaurant",
    "cafe",
    "bar",
    "pub",
    "biergarten",
    "fast_food",
    "ice_cream",
    "food_court",
];
const GREEN: [&str; 3] = ["park", "garden", "nature_reserve"];
const CAMPUSES: [&str; 2] = ["university", "college"];
/// In square metres. Within larger grounds, two places are two outings.
const LARGEST_SINGLE_PLACE: u32 = 30_000;
/// In metres. A place's street is its own cell and the eight round it.
const CELL: f64 = 80.0;

pub fn is_refreshment(tags: Tags<'_>) -> bool {
    tags.is("amenity", &REFRESHMENT_AMENITIES)
}

/// Where the places to eat and drink are.
pub struct Liveliness {
    plane: Plane,
    by_cell: HashMap<[i32; 2], usize>,
}

impl Liveliness {
    pub fn of(features: &Features, centre: Point) -> Self {
        let mut liveliness = Self {
            plane: Plane::at(centre),
            by_cell: HashMap::new(),
        };
        for (feature, packed) in features.iter() {
            if packed.contains("amenity") && is_refreshment(Tags(&unpack(packed))) {
                *liveliness
                    .by_cell
                    .entry(liveliness.cell(feature.point))
                    .or_default() += 1;
            }
        }
        liveliness
    }

    fn cell(&self, point: Point) -> [i32; 2] {
        self.plane
            .meters(point)
            .map(|meters| (meters / CELL).floor() as i32)
    }

    /// How many are close to one that is at `point`.
    pub(super) fn neighbours(&self, point: Point) -> usize {
        let [x, y] = self.cell(point);
        let mut count = 0;
        for east in x - 1..=x + 1 {
            for north in y - 1..=y + 1 {
                count += self.by_cell.get(&[east, north]).unwrap_or(&0);
            }
        }
        count.saturating_sub(1)
    }
}

/// A region of an earlier format does not say what lies within what.
pub(super) fn setting_of(
    tags: Tags<'_>,
    features: &Features,
    catalogue: &ActivityCatalogue,
) -> Setting {
    let mut setting = Setting {
        is_refreshment: is_refreshment(tags),
        subject: tags.get("wikidata").map(|item| VenueId(item.into()).key()),
        ..Setting::default()
    };
    for id in tags.list(WITHIN_KEY) {
        let Some((whole, packed)) = features.find(id) else {
            continue;
        };
        let around = unpack(packed);
        let around = Tags(&around);
        let key = VenueId(id.into()).key();
        // The same place, mapped as a point too, is no part of itself.
        let is_itself = around.get("name") == tags.get("name")
            || (tags.has("wikidata") && around.get("wikidata") == tags.get("wikidata"));
        if catalogue.is_gated(around) && !is_itself {
            setting.gate = Some(key);
        }
        if setting.is_refreshment {
            setting.is_a_part |= around.is("amenity", &CAMPUSES);
        } else if is_one_place(tags, around, whole.square_meters) {
            setting.wholes.push(key);
            let has_own_name = tags.has("wikipedia") || tags.is("tourism", &["museum"]);
            setting.is_a_part |=
                !is_itself && !has_own_name && around.first(&["tourism", "historic"]).is_some();
        }
    }
    setting
}

/// Whether a visit to the part is a visit to the whole.
fn is_one_place(part: Tags<'_>, whole: Tags<'_>, square_meters: u32) -> bool {
    if whole.is("leisure", &GREEN) && part.is("leisure", &GREEN) {
        return true;
    }
    let is_a_museum_in_a_park =
        whole.is("leisure", &GREEN) && part.is("tourism", &["museum", "gallery"]);
    !is_a_museum_in_a_park && (square_meters <= LARGEST_SINGLE_PLACE || whole.has("tourism"))
}
