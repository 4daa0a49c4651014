//! The venues that a stop chooses from, with their places on the roads.

use std::sync::Arc;

use crate::planner::Pool;
use crate::region::venues::Venue;
use crate::travel::roads::Sites;

pub type RoadPool = Pool<Arc<Sites>>;

pub fn pool_of(venues: Vec<Venue>) -> RoadPool {
    Pool::new(venues, |points| Arc::new(Sites::new(points)))
}
