//! A region's listings while an import changes them.

use std::collections::HashMap;

use md5::{Digest, Md5};

use crate::base::words;
use crate::region::venues::{Listing, VenueId};

const OWN_ID_DIGITS: usize = 12;

/// Listings keep their order, and new ones go last.
pub struct ListingSet {
    listings: Vec<Listing>,
    indices: HashMap<VenueId, usize>,
}

impl ListingSet {
    pub fn new(listings: &[Listing]) -> Self {
        let ids = listings.iter().map(|listing| listing.id.clone());
        Self {
            indices: ids.zip(0..).collect(),
            listings: listings.to_vec(),
        }
    }

    pub fn get(&mut self, id: &VenueId) -> Option<&mut Listing> {
        Some(&mut self.listings[*self.indices.get(id)?])
    }

    /// The listing with the id of `new`, which is `new` if there was none.
    pub fn get_or_insert(&mut self, new: Listing) -> &mut Listing {
        let next = self.listings.len();
        let index = *self.indices.entry(new.id.clone()).or_insert(next);
        if index == next {
            self.listings.push(new);
        }
        &mut self.listings[index]
    }

    pub fn into_listings(self) -> Vec<Listing> {
        self.listings
    }
}

/// The id of a venue that the map lacks. It is the same for the same name at the same spot, to about
/// a metre.
pub fn own_id(listing: &Listing) -> VenueId {
    let name = words::plain(&listing.name);
    let point = listing.point;
    let digest = Md5::digest(format!("{name} {:.5} {:.5}", point.lat(), point.lon()));
    let digits = format!("{digest:x}");
    VenueId(format!("x{}", &digits[..OWN_ID_DIGITS]))
}
