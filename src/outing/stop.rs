//! One stop: what is asked of it, and the venue chosen for it.

use super::ids::{Mark, StopId, UserId};
use crate::base::geo::Point;
use crate::base::units::{Period, Timestamp};
use crate::base::words;
use crate::guide::Wish;
use crate::planner::PlannedVisit;
use crate::region::venues::{Needs, Stars, VenueId};

const LONGEST_NAME: usize = 50;
const MOST_CUISINES: usize = 2;

#[derive(Clone, Debug, PartialEq)]
pub struct Stop {
    pub id: StopId,
    pub wish: Wish,
    /// The venue last chosen, which a re-plan tries to keep.
    pub visit: Option<Visit>,
    pub reach: Reach,
    /// Whoever agreed to show their home as its place.
    pub host: Option<UserId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reach {
    Ahead,
    /// Its time has come, though nobody has said that the group is there.
    ByClock,
    Arrived,
}

/// A venue as it was when it was chosen, so that a plan can be shown whatever happens to the map.
#[derive(Clone, Debug, PartialEq)]
pub struct Visit {
    pub venue: VenueId,
    pub name: String,
    pub point: Point,
    pub address: Option<String>,
    pub cuisines: Vec<String>,
    pub stars: Option<Stars>,
    pub price: Option<u8>,
    pub meets: Needs,
    /// The needs that matter at such a place, and that it is not known to meet.
    pub unconfirmed: Needs,
    pub times: Option<Period>,
    pub open_until: Option<Timestamp>,
    /// A guess, where its hours are unknown.
    pub is_usually_open: Option<bool>,
    pub visitors: Vec<UserId>,
}

impl Stop {
    pub fn new(id: StopId, wish: Wish) -> Self {
        Self {
            id,
            wish,
            visit: None,
            reach: Reach::Ahead,
            host: None,
        }
    }

    pub fn is_reached(&self) -> bool {
        self.reach != Reach::Ahead
    }

    /// Takes every trace of the home out, if it is at one.
    pub fn withdraw_home(&mut self) {
        if self.host.take().is_some() {
            self.wish = self.wish.at_own_place(VenueId::of_unnamed_home());
            self.visit = None;
        }
    }

    pub fn times(&self) -> Option<Period> {
        self.visit.as_ref()?.times
    }

    pub fn venue(&self) -> Option<&VenueId> {
        Some(&self.visit.as_ref()?.venue)
    }

    pub fn point(&self) -> Option<Point> {
        Some(self.visit.as_ref()?.point)
    }

    /// Its venue's name, or else its activity.
    pub fn name(&self) -> String {
        let name = match &self.visit {
            Some(visit) => &visit.name,
            None => self.wish.label(),
        };
        words::clipped(name, LONGEST_NAME)
    }
}

impl Visit {
    /// `binds` are the needs that matter at such a place.
    pub fn new(planned: &PlannedVisit, binds: Needs, visitors: Vec<UserId>) -> Self {
        let venue = &planned.venue;
        let cuisines = venue.traits.iter().take(venue.cuisines.min(MOST_CUISINES));
        Self {
            venue: venue.id.clone(),
            name: venue.name.clone(),
            point: venue.point,
            address: venue.address.clone(),
            cuisines: cuisines.cloned().collect(),
            stars: planned.stars,
            price: venue.price,
            meets: venue.meets,
            unconfirmed: binds.without(venue.meets),
            times: planned.times,
            open_until: planned.open_until,
            is_usually_open: planned.is_usually_open,
            visitors,
        }
    }

    pub fn is_own_place(&self) -> bool {
        self.venue.is_own_place()
    }

    pub fn mark(&self) -> Mark {
        Mark::of(&self.venue)
    }
}
