//! Merges imported records into a region's listings, each by the rules of its kind.

use super::categories::OvertureCategories;
use super::fame::WikidataIndex;
use super::gaps::GapFiller;
use super::listing_set::{ListingSet, own_id};
use super::matching::{LONGEST_REACH, VenueMatcher};
use super::record::{OverturePlace, RecordContent, SavedPlace, SavedPosition, Spot, VenueRecord};
use super::report::{RecordFate, Report, SkipCause};
use super::saved;
use crate::base::error::Result;
use crate::base::geo::{Bounds, Point};
use crate::base::units::Meters;
use crate::base::words;
use crate::region::Region;
use crate::region::features::Features;
use crate::region::venues::{ActivityCatalogue, Listing};
use crate::travel::roads::Roads;

const LONGEST_QUOTED_KINDS: usize = 40;
/// A worldwide data set goes on past the map's edge, where all would seem to be a gap.
const FARTHEST_GAP_FROM_ROAD: Meters = Meters(300.0);

/// Merging the same records twice is the same as doing it once.
pub struct VenueMerger<'a> {
    earlier: &'a [Listing],
    listings: ListingSet,
    report: Report,
    features: &'a Features,
    roads: &'a Roads,
    bounds: Bounds,
    catalogue: &'a ActivityCatalogue,
    matcher: VenueMatcher<'a>,
    gaps: GapFiller<'a>,
    /// Made on first use.
    wikidata: Option<WikidataIndex>,
}

impl<'a> VenueMerger<'a> {
    pub fn new(
        earlier: &'a [Listing],
        region: &'a Region,
        catalogue: &'a ActivityCatalogue,
    ) -> Result<Self> {
        let features = region.features()?;
        Ok(Self {
            earlier,
            listings: ListingSet::new(earlier),
            report: Report::default(),
            features,
            roads: region.router()?.roads(),
            bounds: region.about().bounds,
            catalogue,
            matcher: VenueMatcher::new(features, earlier, catalogue),
            gaps: GapFiller::new(OvertureCategories::load()?, catalogue),
            wikidata: None,
        })
    }

    pub fn add(&mut self, record: VenueRecord) {
        let fate = match record.content {
            Ok(RecordContent::Listed(listing)) => self.add_listed(listing),
            Ok(RecordContent::Saved(place)) => self.add_saved(place),
            Ok(RecordContent::Fame { item, page_views }) => Ok(self.add_fame(item, page_views)),
            Ok(RecordContent::Overture(place)) => return self.add_overture(record.spot, place),
            Err(cause) => Err(cause),
        };
        let fate = fate.unwrap_or_else(RecordFate::Rejected);
        self.report.count(record.spot, fate);
    }

    pub fn finish(mut self) -> (Vec<Listing>, Report) {
        for (spot, fate) in self.gaps.close_venues(&self.matcher, &mut self.listings) {
            self.report.count(spot, fate);
        }
        let listings = self.listings.into_listings();
        self.report.changed = (0..listings.len())
            .filter(|index| self.earlier.get(*index) != listings.get(*index))
            .count();
        (listings, self.report)
    }

    fn add_listed(&mut self, mut listing: Listing) -> Result<RecordFate, String> {
        self.check_position(listing.point)?;
        let matches = self.matcher.near(&listing.name, listing.point);
        let mapped = matches
            .iter()
            .find(|found| found.venue.is_mapped() && (found.is_basic() || found.has_same_name()));
        let fate = if let Some(found) = mapped {
            listing.id = found.venue.id.clone();
            RecordFate::Matched
        } else if let Some(found) = matches.iter().find(|found| found.has_same_name())
            && let Some(known) = self.listings.get(&found.venue.id)
            && (known.is_saved || !known.credits.is_empty())
        {
            // Ratings go to a venue that another source added. A table's own rows stay apart.
            listing.id = found.venue.id.clone();
            RecordFate::Matched
        } else {
            self.check_activity(&listing)?;
            listing.id = own_id(&listing);
            RecordFate::Added
        };
        if let Some(known) = self.listings.get(&listing.id) {
            update(known, listing);
        } else {
            self.listings.get_or_insert(listing);
        }
        Ok(fate)
    }

    fn add_saved(&mut self, place: SavedPlace) -> Result<RecordFate, String> {
        if let SavedPosition::At(point) = place.position {
            self.check_position(point)?;
        }
        if let Some(venue) = saved::known_venue(&place, &self.matcher)? {
            for twin in self.matcher.with_twins(venue) {
                self.listings.get_or_insert(twin).is_saved = true;
            }
            return Ok(RecordFate::Matched);
        }
        let SavedPosition::At(point) = place.position else {
            return Err("it has no position, and no venue here has its name".into());
        };
        let mut listing = Listing::new(&place.name, point);
        listing.kinds = place.kinds;
        self.check_activity(&listing)?;
        listing.id = own_id(&listing);
        self.matcher.add(&listing);
        self.listings.get_or_insert(listing).is_saved = true;
        Ok(RecordFate::Added)
    }

    fn add_fame(&mut self, item: u64, page_views: u64) -> RecordFate {
        let index = self
            .wikidata
            .get_or_insert_with(|| WikidataIndex::new(self.features));
        index.add(item, page_views, &mut self.listings)
    }

    fn add_overture(&mut self, spot: Spot, place: OverturePlace) {
        let point = place.listing.point;
        let Some(distance) = self.distance_to_road(point) else {
            let fate = RecordFate::Skipped(SkipCause::OutsideRegion);
            return self.report.count(spot, fate);
        };
        let is_within_region = distance <= FARTHEST_GAP_FROM_ROAD;
        let fate = self.gaps.add(
            spot,
            place,
            is_within_region,
            &mut self.matcher,
            &mut self.listings,
        );
        if let Some(fate) = fate {
            self.report.count(spot, fate);
        }
    }

    fn check_position(&self, point: Point) -> Result<(), &'static str> {
        if self.distance_to_road(point).is_some() {
            return Ok(());
        }
        let swapped = Point::from_degrees(point.lon(), point.lat());
        match swapped.and_then(|swapped| self.distance_to_road(swapped)) {
            Some(_) => Err("its latitude and longitude are swapped"),
            None => Err("it is outside the region"),
        }
    }

    /// `None` off the map.
    fn distance_to_road(&self, point: Point) -> Option<Meters> {
        if !Bounds::within(LONGEST_REACH, point).meets(self.bounds) {
            return None;
        }
        self.roads.distance_to_road(point)
    }

    /// A venue that the map lacks is of no use unless its record says what it is for.
    fn check_activity(&self, listing: &Listing) -> Result<(), String> {
        if self
            .catalogue
            .all_activities()
            .any(|activity| listing.offers(activity))
        {
            return Ok(());
        }
        let kinds = words::clipped(&listing.kinds.join(", "), LONGEST_QUOTED_KINDS);
        let lack = if kinds.is_empty() {
            "it names no activity".into()
        } else {
            format!("\"{kinds}\" is no known activity")
        };
        Err(format!("it matches no mapped venue, and {lack}"))
    }
}

/// Of two records for one venue, such as an old owner's and a new one's, the one in business holds.
fn update(known: &mut Listing, later: Listing) {
    let is_in_business = !known.has_shut && !known.is_only_a_mark();
    let is_former_business = later.has_shut && is_in_business && known.point != later.point;
    if !is_former_business {
        known.update(later);
    }
}
