//! Floors under a rider's legs in bulk: the walks to the stops, the timetable's floors, and the
//! walks on.

use std::sync::Arc;

use super::rider::{Rider, as_cost};
use super::stop_walks::whole_seconds;
use super::transfers::BOARDING;
use crate::base::geo::Point;
use crate::base::threads::map_on_threads;
use crate::travel::roads::Sites;
use crate::travel::{COST_SCALE, Cost, CostTable, Direction, NO_WAY, Travel};

impl Rider<'_> {
    /// Lowers `out`, which has the costs on foot, to what no ride can beat. Any that is not below
    /// `limit` may be given as that. The rest is as for [`Travel::spread`].
    pub fn lower_to_floors(
        &self,
        direction: Direction,
        (seeded, seeds): (&Arc<Sites>, &CostTable),
        others: &Arc<Sites>,
        limit: Cost,
        out: &mut CostTable,
    ) {
        let far = self.transit.walks.stops_round(self.roads, others.bounds());
        if far.stops.is_empty() {
            return;
        }
        let limits: Vec<i32> = (0..seeds.lanes())
            .map(|lane| {
                let walked = out.cells().iter().skip(lane).step_by(seeds.lanes());
                whole_seconds(walked.copied().fold(0, Cost::max).min(limit))
            })
            .collect();
        let by_lane = match lone_doors(seeded, seeds) {
            Some(doors) => self.floors_from_doors(direction, &doors, &limits),
            None => self.floors_from_seeds(direction, (seeded, seeds), &limits),
        };
        let mut by_rides = CostTable::new(far.stops.len(), seeds.lanes());
        for (row, stop) in far.stops.iter().enumerate() {
            for (cost, floors) in by_rides.row_mut(row).iter_mut().zip(&by_lane) {
                *cost = as_cost(floors[*stop as usize]);
            }
        }
        let on_foot = self.profile.on_foot();
        let ridden = self
            .roads
            .spread(on_foot, direction, &far.sites, &by_rides, others);
        for (cost, ridden) in out.cells_mut().iter_mut().zip(ridden.cells()) {
            *cost = (*cost).min(*ridden);
        }
    }

    /// By door and stop. They are remembered.
    fn floors_from_doors(
        &self,
        direction: Direction,
        doors: &[Point],
        limits: &[i32],
    ) -> Vec<Arc<Vec<i32>>> {
        let walks = self.walks_as_measured(direction, doors);
        let by_door = doors.iter().zip(walks).zip(limits);
        map_on_threads(by_door.collect(), |((door, walks), limit)| {
            let starts = walks
                .iter()
                .map(|walk| (walk.stop, walk.seconds + BOARDING));
            let find = |reach| self.day.floors(self.transfers, direction, starts, reach);
            let needed = self.longest_leg().min(*limit);
            let key = (*door, direction, self.profile);
            self.searches.times(key, None, needed, find)
        })
    }

    /// By lane and stop.
    fn floors_from_seeds(
        &self,
        direction: Direction,
        (seeded, seeds): (&Arc<Sites>, &CostTable),
        limits: &[i32],
    ) -> Vec<Arc<Vec<i32>>> {
        let near = self.transit.walks.stops_round(self.roads, seeded.bounds());
        let on_foot = self.profile.on_foot();
        let mut at_stops = CostTable::new(0, seeds.lanes());
        if !near.stops.is_empty() {
            at_stops = self
                .roads
                .spread(on_foot, direction, seeded, seeds, &near.sites);
        }
        map_on_threads(limits.iter().enumerate().collect(), |(lane, limit)| {
            let starts = near.stops.iter().enumerate().map(|(row, stop)| {
                let seconds = at_stops.row(row)[lane] / COST_SCALE as Cost;
                (*stop, seconds as i32 + BOARDING)
            });
            Arc::new(self.day.floors(self.transfers, direction, starts, *limit))
        })
    }
}

/// By lane, if each begins at one site and at no cost.
fn lone_doors(seeded: &Sites, seeds: &CostTable) -> Option<Vec<Point>> {
    let mut doors = vec![None; seeds.lanes()];
    for (site, point) in seeded.points().iter().enumerate() {
        for (door, seed) in doors.iter_mut().zip(seeds.row(site)) {
            if *seed < NO_WAY && (*seed > 0 || door.replace(*point).is_some()) {
                return None;
            }
        }
    }
    doors.into_iter().collect()
}
