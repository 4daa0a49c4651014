//! The searches that one question has run. Its alternatives and variants want the same ones again.

use std::sync::{Arc, Mutex, PoisonError};

use super::door_profile::DoorProfile;
use crate::base::cache::Cache;
use crate::base::geo::Point;
use crate::travel::{Direction, Profile};

/// The times at stops that are kept take about so many bytes.
const MOST_BYTES: usize = 16 << 20;
const FEWEST_KEPT: usize = 32;
const MOST_KEPT: usize = 512;
/// In seconds. A search reaches so far, or a power of two times as far.
const SHORTEST_REACH: i32 = 600;

/// Where a search begins, for whom, and which way it runs.
pub type SearchStart = (Point, Direction, Profile);

#[derive(PartialEq)]
struct SearchKey {
    door: SearchStart,
    /// Absent for floors, which hold at any time.
    begins: Option<i32>,
    reach: i32,
}

pub struct RiderSearches {
    profiles: Mutex<Vec<(SearchStart, Arc<DoorProfile>)>>,
    /// By stop.
    times: Cache<SearchKey, Vec<i32>>,
}

impl RiderSearches {
    pub fn new(stops: usize) -> Self {
        let capacity = MOST_BYTES / (stops.max(1) * size_of::<i32>());
        Self {
            profiles: Mutex::default(),
            times: Cache::new(capacity.clamp(FEWEST_KEPT, MOST_KEPT)),
        }
    }

    /// One that holds `span`, which `make` gives if there is none yet.
    pub fn profile(
        &self,
        door: SearchStart,
        span: [i32; 2],
        make: impl FnOnce() -> DoorProfile,
    ) -> Arc<DoorProfile> {
        let lock = || self.profiles.lock().unwrap_or_else(PoisonError::into_inner);
        for (its_door, known) in lock().iter() {
            if *its_door == door && known.span[0] <= span[0] && span[1] <= known.span[1] {
                return known.clone();
            }
        }
        let made = Arc::new(make());
        lock().push((door, made.clone()));
        made
    }

    /// The time at each stop, up to at least `needed` seconds on. `make` is told how far to go.
    pub fn times(
        &self,
        door: SearchStart,
        begins: Option<i32>,
        needed: i32,
        make: impl FnOnce(i32) -> Vec<i32>,
    ) -> Arc<Vec<i32>> {
        let mut reach = SHORTEST_REACH;
        while reach < needed {
            reach *= 2;
        }
        let key = SearchKey {
            door,
            begins,
            reach,
        };
        self.times.get(key, || make(reach))
    }
}
