//! The venues that a stop chooses from, with their places on the roads.

use std::sync::Arc;

use super::error::LookupError;
use crate::base::cache::Cache;
use crate::base::error::Result;
use crate::base::geo::Bounds;
use crate::planner::Pool;
use crate::region::venues::{Venue, VenueQuery};
use crate::travel::roads::Sites;

pub type RoadPool = Pool<Arc<Sites>>;

pub fn pool_of(venues: Vec<Venue>) -> RoadPool {
    Pool::new(venues, |points| Arc::new(Sites::new(points)))
}

/// The venues of an area that suit an activity.
#[derive(Clone)]
pub struct Candidates {
    pub open_to_all: RoadPool,
    /// Those that are behind another place's gate.
    pub gated: Arc<[Venue]>,
}

/// The pools that were last used, each by what it is of and by its area.
pub struct PoolCache {
    pub by_activity: Cache<(String, Bounds), Result<Candidates>>,
    pub narrowed: Cache<(VenueQuery, Bounds), Result<RoadPool, LookupError>>,
}

impl PoolCache {
    pub fn new(capacity: usize) -> Self {
        Self {
            by_activity: Cache::new(capacity),
            narrowed: Cache::new(capacity / 2),
        }
    }
}
