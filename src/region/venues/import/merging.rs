//! Merges imported records into a region's listings, and reports what became of each.

use std::collections::HashMap;

use md5::{Digest, Md5};

use super::matching::{LONGEST_REACH, VenueMatcher};
use super::record::{Spot, VenueRecord};
use crate::base::error::Result;
use crate::base::geo::{Bounds, Point};
use crate::base::words;
use crate::region::Region;
use crate::region::venues::{ActivityCatalogue, Listing, VenueId};
use crate::travel::roads::Roads;

const LONGEST_QUOTED_KINDS: usize = 40;
const OWN_ID_DIGITS: usize = 12;

#[derive(Debug, Default)]
pub struct Report {
    pub matched: usize,
    pub added: usize,
    pub rejected: Vec<(Spot, String)>,
    /// How many listings are new or different.
    pub changed: usize,
}

/// Merges `records` into `listings`. Doing it twice is the same as doing it once.
pub fn merge(
    records: Vec<VenueRecord>,
    listings: &mut Vec<Listing>,
    region: &Region,
    catalogue: &ActivityCatalogue,
) -> Result<Report> {
    let identifier = VenueIdentifier {
        matcher: VenueMatcher::new(region, catalogue)?,
        roads: region.router()?.roads(),
        bounds: region.about().bounds,
        catalogue,
    };
    let before = listings.clone();
    let mut indices: HashMap<VenueId, usize> = listings
        .iter()
        .enumerate()
        .map(|(index, listing)| (listing.id.clone(), index))
        .collect();
    let mut report = Report::default();
    for record in records {
        let listing = match record
            .listing
            .and_then(|listing| identifier.identify(listing))
        {
            Ok(Identified::Mapped(listing)) => {
                report.matched += 1;
                listing
            }
            Ok(Identified::Unmapped(listing)) => {
                report.added += 1;
                listing
            }
            Err(cause) => {
                report.rejected.push((record.spot, cause));
                continue;
            }
        };
        if let Some(index) = indices.get(&listing.id) {
            update(&mut listings[*index], listing);
        } else {
            indices.insert(listing.id.clone(), listings.len());
            listings.push(listing);
        }
    }
    report.changed = (0..listings.len())
        .filter(|index| before.get(*index) != listings.get(*index))
        .count();
    Ok(report)
}

/// Of two records for one venue, such as an old owner's and a new one's, the one in business holds.
fn update(known: &mut Listing, later: Listing) {
    let is_former_business = later.has_shut && !known.has_shut && known.point != later.point;
    if !is_former_business {
        known.update(later);
    }
}

/// A listing that has been given its id.
enum Identified {
    Mapped(Listing),
    Unmapped(Listing),
}

struct VenueIdentifier<'a> {
    matcher: VenueMatcher,
    roads: &'a Roads,
    bounds: Bounds,
    catalogue: &'a ActivityCatalogue,
}

impl VenueIdentifier<'_> {
    fn identify(&self, mut listing: Listing) -> Result<Identified, String> {
        self.check_position(listing.point)?;
        if let Some(id) = self.matcher.best_match(&listing) {
            listing.id = id.clone();
            return Ok(Identified::Mapped(listing));
        }
        self.check_activity(&listing)?;
        listing.id = own_id(&listing);
        Ok(Identified::Unmapped(listing))
    }

    fn check_position(&self, point: Point) -> Result<(), &'static str> {
        if self.is_on_map(point) {
            return Ok(());
        }
        match Point::from_degrees(point.lon(), point.lat()) {
            Some(swapped) if self.is_on_map(swapped) => {
                Err("its latitude and longitude are swapped")
            }
            _ => Err("it is outside the region"),
        }
    }

    fn is_on_map(&self, point: Point) -> bool {
        Bounds::within(LONGEST_REACH, point).meets(self.bounds)
            && self.roads.distance_to_road(point).is_some()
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

/// The same for the same name at the same spot, to about a metre.
fn own_id(listing: &Listing) -> VenueId {
    let name = words::plain(&listing.name);
    let point = listing.point;
    let digest = Md5::digest(format!("{name} {:.5} {:.5}", point.lat(), point.lon()));
    let digits = format!("{digest:x}");
    VenueId(format!("x{}", &digits[..OWN_ID_DIGITS]))
}
