//! Overture's places add what the map lacks, and close what has gone. They change nothing else about
//! a known venue, since their categories are less sure than the map's tags.

use std::collections::HashSet;

use super::categories::OvertureCategories;
use super::likeness::NameLikeness;
use super::listing_set::{ListingSet, own_id};
use super::matching::{VenueMatch, VenueMatcher};
use super::record::{OperatingStatus, OverturePlace, Spot};
use super::report::{RecordFate, SkipCause};
use crate::region::venues::{Activity, ActivityCatalogue, Credit, Listing, VenueId};

pub struct GapFiller<'a> {
    categories: OvertureCategories,
    catalogue: &'a ActivityCatalogue,
    /// They wait for the end of the file, in case another record has the same venue open.
    closed: Vec<(Spot, Listing)>,
    open: HashSet<VenueId>,
}

impl<'a> GapFiller<'a> {
    pub fn new(categories: OvertureCategories, catalogue: &'a ActivityCatalogue) -> Self {
        Self {
            categories,
            catalogue,
            closed: Vec::new(),
            open: HashSet::new(),
        }
    }

    /// `None` for a place that has closed, whose fate [`Self::close_venues`] gives.
    pub fn add(
        &mut self,
        spot: Spot,
        place: OverturePlace,
        is_within_region: bool,
        matcher: &mut VenueMatcher<'_>,
        listings: &mut ListingSet,
    ) -> Option<RecordFate> {
        let mut listing = place.listing;
        listing.kinds = self.categories.kinds(&place.categories, self.catalogue);
        let is_closed = place.status == Some(OperatingStatus::ClosedForGood);
        if is_closed && (place.categories.is_empty() || !listing.kinds.is_empty()) {
            self.closed.push((spot, listing));
            return None;
        }
        let cause = if listing.kinds.is_empty() {
            SkipCause::NoActivity
        } else if !self.categories.is_fair(place.confidence) {
            SkipCause::LowConfidence
        } else if self.confirm(&listing, place.status, matcher, listings) {
            return Some(RecordFate::Matched);
        } else if !is_within_region {
            SkipCause::OutsideRegion
        } else if place.status == Some(OperatingStatus::ClosedForNow) {
            SkipCause::ClosedForNow
        } else {
            listing.id = own_id(&listing);
            self.open.insert(listing.id.clone());
            matcher.add(&listing);
            listings.get_or_insert(listing);
            return Some(RecordFate::Added);
        };
        Some(RecordFate::Skipped(cause))
    }

    /// Whether the place is a known venue, which is then taken to be in business.
    fn confirm(
        &mut self,
        place: &Listing,
        status: Option<OperatingStatus>,
        matcher: &VenueMatcher<'_>,
        listings: &mut ListingSet,
    ) -> bool {
        let matches = matcher.near(&place.name, place.point);
        let is_the_place =
            |found: &&VenueMatch<'_>| found.has_same_name() || self.is_same_sort(place, found);
        let Some(found) = matches.iter().find(is_the_place) else {
            return false;
        };
        for twin in matcher.with_twins(found.venue) {
            // Overture reopens only what Overture may have closed.
            if status == Some(OperatingStatus::Open)
                && let Some(known) = listings.get(&twin.id)
                && known.credits.contains(&Credit::Overture)
            {
                known.has_shut = false;
            }
            self.open.insert(twin.id);
        }
        true
    }

    pub fn close_venues(
        &self,
        matcher: &VenueMatcher<'_>,
        listings: &mut ListingSet,
    ) -> Vec<(Spot, RecordFate)> {
        let mut fates = Vec::new();
        for (spot, place) in &self.closed {
            fates.push((*spot, self.close(place, matcher, listings)));
        }
        fates
    }

    fn close(
        &self,
        place: &Listing,
        matcher: &VenueMatcher<'_>,
        listings: &mut ListingSet,
    ) -> RecordFate {
        let matches = matcher.near(&place.name, place.point);
        let Some(found) = matches.iter().find(|found| self.is_surely(place, found)) else {
            return RecordFate::Skipped(SkipCause::ClosedAndUnknown);
        };
        if self.open.contains(&found.venue.id) {
            return RecordFate::Skipped(SkipCause::OpenByAnotherRecord);
        }
        for twin in matcher.with_twins(found.venue) {
            let known = listings.get_or_insert(twin);
            if !known.has_shut {
                known.has_shut = true;
                known.credits.extend(&place.credits);
            }
        }
        RecordFate::Closed
    }

    /// To close the wrong venue is worse than to miss one, so this asks more than a match does.
    fn is_surely(&self, place: &Listing, found: &VenueMatch<'_>) -> bool {
        if place.kinds.is_empty() {
            return found.has_same_name() && !found.activities.is_empty();
        }
        found.likeness <= NameLikeness::SameButForGenericWords && self.is_same_sort(place, found)
    }

    /// A museum's cafe is not the museum, but one source's cafe is often another's bar.
    fn is_same_sort(&self, place: &Listing, found: &VenueMatch<'_>) -> bool {
        let own = place.kinds.iter();
        own.filter_map(|kind| self.catalogue.named(kind))
            .any(|own| found.activities.iter().any(|other| are_alike(own, other)))
    }
}

fn are_alike(a: &Activity, b: &Activity) -> bool {
    a.root() == b.root() || (a.is_refreshment() && b.is_refreshment())
}
