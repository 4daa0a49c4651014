//! The larger places that a place is in.

use super::catalogue::ActivityCatalogue;
use super::venue::{Setting, VenueId};
use crate::base::tags::{Tags, unpack};
use crate::region::features::{Features, WITHIN_KEY};
use crate::region::liveliness::is_refreshment;

const GREEN: [&str; 3] = ["park", "garden", "nature_reserve"];
const CAMPUSES: [&str; 2] = ["university", "college"];
/// In square metres. Within larger grounds, two places are two outings.
const LARGEST_SINGLE_PLACE: u32 = 30_000;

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
        let Some(whole) = features.find(id) else {
            continue;
        };
        let around = unpack(whole.packed_tags);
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
        } else if is_one_place(tags, around, whole.feature.square_meters) {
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
