//! The walks between doors and the stops near them, on the streets.

use std::sync::{Arc, Mutex, PoisonError};

use rustc_hash::FxHashMap;

use super::timetable::Timetable;
use crate::base::cache::Cache;
use crate::base::geo::{Bounds, Point};
use crate::base::units::Meters;
use crate::travel::modes::WALKING_METERS_PER_SECOND;
use crate::travel::roads::{Routes, Sites};
use crate::travel::{COST_SCALE, Cost, Direction, Profile, Travel};

/// In seconds.
pub const LONGEST_WALK_TO_A_STOP: i32 = 15 * 60;
/// About four kilometres, in ten-millionths of a degree. Doors in one square share their sweeps.
const SQUARE_E7: i32 = 400_000;
const DOORS_PER_SWEEP: usize = 16;
const AREAS_KEPT: usize = 48;
/// About 15 MB in a city's centre.
const DOORS_KEPT: usize = 20_000;

#[derive(Clone, Copy)]
pub struct StopWalk {
    pub stop: u32,
    pub seconds: i32,
}

/// The stops of an area that lie by a road.
pub struct StopsByRoads {
    pub stops: Vec<u32>,
    pub sites: Arc<Sites>,
}

/// A door, whether the walk is from it or to it, and which costing prices it.
type DoorKey = (Point, bool, u64);

pub struct StopWalks {
    timetable: Arc<Timetable>,
    areas: Cache<Bounds, StopsByRoads>,
    known: Mutex<FxHashMap<DoorKey, Arc<[StopWalk]>>>,
}

pub fn whole_seconds(cost: Cost) -> i32 {
    cost.div_ceil(COST_SCALE as Cost) as i32
}

impl StopWalks {
    pub fn new(timetable: Arc<Timetable>) -> Self {
        Self {
            timetable,
            areas: Cache::new(AREAS_KEPT),
            known: Mutex::default(),
        }
    }

    /// All that anyone in `area` may walk to, and some more.
    pub fn stops_round(&self, roads: &Routes<'_>, area: Bounds) -> Arc<StopsByRoads> {
        let area = area.on_grid(SQUARE_E7);
        self.areas.get(area, || {
            let reach = Meters(f64::from(LONGEST_WALK_TO_A_STOP) * WALKING_METERS_PER_SECOND);
            let mut stops = self.timetable.stops_in(area.widened(reach));
            stops.retain(|stop| roads.roads().is_near_a_way(self.timetable.point(*stop)));
            let points = stops.iter().map(|stop| self.timetable.point(*stop));
            StopsByRoads {
                sites: roads.sites(points.collect()),
                stops,
            }
        })
    }

    /// By door: the walks from it if `Forward`, and otherwise to it. They are remembered.
    pub fn of_doors(
        &self,
        roads: &Routes<'_>,
        on_foot: Profile,
        direction: Direction,
        doors: &[Point],
    ) -> Vec<Arc<[StopWalk]>> {
        let costing = roads.costing_id(on_foot);
        let key = |door: Point| (door, direction == Direction::Forward, costing);
        let lock = || self.known.lock().unwrap_or_else(PoisonError::into_inner);
        let mut found: Vec<Option<Arc<[StopWalk]>>> = {
            let known = lock();
            doors
                .iter()
                .map(|door| known.get(&key(*door)).cloned())
                .collect()
        };
        let missing: Vec<usize> = (0..doors.len())
            .filter(|door| found[*door].is_none())
            .collect();
        if !missing.is_empty() {
            let points: Vec<Point> = missing.iter().map(|door| doors[*door]).collect();
            let walks = self.measure(roads, on_foot, direction, &points, LONGEST_WALK_TO_A_STOP);
            let mut known = lock();
            if known.len() > DOORS_KEPT {
                known.clear();
            }
            for (door, walks) in missing.into_iter().zip(walks) {
                let walks = Arc::<[StopWalk]>::from(walks);
                known.insert(key(doors[door]), walks.clone());
                found[door] = Some(walks);
            }
        }
        found.into_iter().flatten().collect()
    }

    /// By door: its walks of no more than `longest` seconds.
    pub fn measure(
        &self,
        roads: &Routes<'_>,
        on_foot: Profile,
        direction: Direction,
        doors: &[Point],
        longest: i32,
    ) -> Vec<Vec<StopWalk>> {
        let most = longest as Cost * COST_SCALE as Cost;
        let square = |door: &usize| Bounds::of([doors[*door]]).on_grid(SQUARE_E7);
        let mut order: Vec<usize> = (0..doors.len()).collect();
        order.sort_by_cached_key(|door| (square(door).min, square(door).max));
        let mut walks = vec![Vec::new(); doors.len()];
        for neighbours in order.chunk_by(|one, other| square(one) == square(other)) {
            let near = self.stops_round(roads, Bounds::of([doors[neighbours[0]]]));
            if near.stops.is_empty() {
                continue;
            }
            for batch in neighbours.chunks(DOORS_PER_SWEEP) {
                let sites = roads.sites(batch.iter().map(|door| doors[*door]).collect());
                let costs = roads.legs_up_to(on_foot, direction, &sites, &near.sites, most);
                for (row, stop) in near.stops.iter().enumerate() {
                    for (door, cost) in batch.iter().zip(costs.row(row)) {
                        let seconds = whole_seconds(*cost);
                        if seconds <= longest {
                            let stop = *stop;
                            walks[*door].push(StopWalk { stop, seconds });
                        }
                    }
                }
            }
        }
        walks
    }
}
