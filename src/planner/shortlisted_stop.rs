//! One stop's part of a shortlist: its venues, the legs to them, and the best that can follow each.

use super::costs::weighted;
use super::score::Subtotal;
use crate::base::geo::Point;
use crate::region::venues::VenueKey;
use crate::travel::{Cost, CostTable, Profile};

/// The legs of those who travel from one stop to the next in the same way.
pub struct PartyLegs {
    pub profile: Profile,
    pub weight: f64,
    /// A row for each venue of the earlier stop.
    pub legs: CostTable,
    /// For riders, whose `legs` are only floors: the same on foot.
    pub walks: Option<CostTable>,
}

/// The best and the second-best way on from a venue, which differ in their next venue. The default
/// is for the last stop, which nothing follows.
#[derive(Clone, Copy, Default)]
pub struct Onward {
    best: f64,
    via: Option<VenueKey>,
    second: f64,
}

/// Unless it says otherwise, each list runs over the shortlisted venues.
pub struct ShortlistedStop {
    /// Places in the stop's pool.
    pub venues: Vec<usize>,
    pub keys: Vec<VenueKey>,
    pub points: Vec<Point>,
    pub own: Vec<f64>,
    pub ratings: Vec<i32>,
    /// One for each party that comes here from the stop before.
    pub parties: Vec<PartyLegs>,
    pub onward: Vec<Onward>,
    /// For a front: each subtotal that the rest of a plan can reach, this venue included.
    pub fronts: Vec<Vec<Subtotal>>,
    /// By member, where it is needed: their least travel from here on, with the end legs that touch
    /// this stop.
    pub rest: Vec<Vec<Cost>>,
}

impl ShortlistedStop {
    /// The least value of a plan from `venue` on, for a group that comes from `previous`.
    #[inline]
    pub fn value_from(&self, venue: usize, previous: Option<VenueKey>) -> f64 {
        let onward = self.onward[venue];
        let goes_straight_back = previous.is_some() && onward.via == previous;
        let rest = if goes_straight_back {
            onward.second
        } else {
            onward.best
        };
        self.own[venue] + rest
    }

    /// Sets `links` to the weighted cost of coming to each venue from the stop before's venue
    /// `from`, which has `key`.
    pub fn links_from(&self, from: usize, key: VenueKey, links: &mut Vec<f64>) {
        links.clear();
        let keys = self.keys.iter();
        links.extend(keys.map(|other| if *other == key { f64::INFINITY } else { 0.0 }));
        for party in &self.parties {
            for (link, cost) in links.iter_mut().zip(party.legs.row(from)) {
                *link += weighted(party.weight, *cost);
            }
        }
    }

    /// The ways on through this stop from the stop before's venue that has `key` and `links`.
    pub fn onward_from(&self, key: VenueKey, links: &[f64]) -> Onward {
        let mut found = Onward {
            best: f64::INFINITY,
            via: None,
            second: f64::INFINITY,
        };
        for (venue, link) in links.iter().enumerate() {
            let value = link + self.value_from(venue, Some(key));
            if value < found.best {
                found = Onward {
                    best: value,
                    via: Some(self.keys[venue]),
                    second: found.best,
                };
            } else {
                found.second = found.second.min(value);
            }
        }
        found
    }

    /// The legs here from the stop before, for those who travel by `profile`.
    pub fn legs(&self, profile: Profile) -> Option<&CostTable> {
        Some(&self.party(profile)?.legs)
    }

    pub fn party(&self, profile: Profile) -> Option<&PartyLegs> {
        self.parties.iter().find(|party| party.profile == profile)
    }
}
