//! A plan in the making.

use std::collections::HashMap;

use super::ends::EndLeg;
use super::shortlist::Shortlist;
use crate::base::geo::Point;
use crate::region::venues::VenueKey;
use crate::travel::{Cost, CostTable, Profile};

#[derive(Default)]
pub struct SearchPath {
    /// By stop: the venue's place in the shortlist.
    pub venues: Vec<usize>,
    pub points: Vec<Point>,
    /// The walks back to each first stop from each last one, by (profile, last, first).
    pub walks_back: HashMap<(Profile, usize, usize), CostTable>,
}

impl SearchPath {
    pub fn place_in_pool(&self, list: &Shortlist, stop: usize) -> usize {
        list.stops[stop].venues[self.venues[stop]]
    }

    pub fn places_in_pools(&self, list: &Shortlist) -> Vec<usize> {
        (0..self.venues.len())
            .map(|stop| self.place_in_pool(list, stop))
            .collect()
    }

    pub fn visits(&self, list: &Shortlist, key: VenueKey) -> bool {
        let mut chosen = self.venues.iter().zip(&list.stops);
        chosen.any(|(venue, stop)| stop.keys[*venue] == key)
    }

    /// From a table of the legs to `stop`.
    pub fn leg_to(&self, stop: usize, legs: &CostTable) -> Cost {
        legs.row(self.venues[stop - 1])[self.venues[stop]]
    }

    pub fn cost_of(&self, list: &Shortlist, end: &EndLeg) -> Cost {
        end.cost(self.place_in_pool(list, end.stop))
    }
}
