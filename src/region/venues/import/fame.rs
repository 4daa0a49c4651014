//! Gives page views to the mapped places that have a `wikidata` tag.

use std::collections::HashMap;

use super::listing_set::ListingSet;
use super::qrank::item_number;
use super::report::{RecordFate, SkipCause};
use crate::base::tags::{Tags, unpack};
use crate::region::features::{Features, MappedPlace};
use crate::region::venues::{Listing, VenueId};

/// A bare listing for each named place, by the number of its Wikidata item.
pub struct WikidataIndex(HashMap<u64, Vec<Listing>>);

impl WikidataIndex {
    pub fn new(features: &Features) -> Self {
        let mut places: HashMap<u64, Vec<Listing>> = HashMap::new();
        for MappedPlace {
            feature,
            packed_tags: packed,
            ..
        } in features.iter()
        {
            let tags = unpack(packed);
            let tags = Tags(&tags);
            // A branch that bears its chain's item is not as famous as the chain.
            if let Some(name) = tags.get("name")
                && let Some(id) = tags.list("wikidata").next()
                && tags.get("brand:wikidata") != Some(id)
                && let Some(item) = item_number(id)
            {
                places.entry(item).or_default().push(Listing {
                    id: VenueId(feature.id()),
                    ..Listing::new(name, feature.point)
                });
            }
        }
        Self(places)
    }

    pub fn add(&self, item: u64, page_views: u64, listings: &mut ListingSet) -> RecordFate {
        if self.0.is_empty() {
            return RecordFate::Skipped(SkipCause::NoWikidataTags);
        }
        let Some(places) = self.0.get(&item) else {
            return RecordFate::Skipped(SkipCause::UnmappedItem);
        };
        for place in places {
            listings.get_or_insert(place.clone()).page_views = Some(page_views);
        }
        RecordFate::Matched
    }
}
