//! [`Travel`] on the contraction hierarchy.
//!
//! Signs and traffic change edges all over a region. In a large one, a question gets only the changes
//! in an area round its places. For a leg or a matrix, that grows until no route that leaves it could
//! be as good as the answer. A spread keeps to the first area, and so gives lower bounds.

use std::collections::HashMap;
use std::io;
use std::sync::{Arc, Mutex, PoisonError};

use super::climb::Climb;
use super::costing::{Costing, Costings, Resolve, Slowdowns};
use super::graph::Roads;
use super::meetings::arrivals;
use super::metric::Metric;
use super::metrics::Metrics;
use super::nearby::spread_nearby;
use super::path::{BestRoute, best_route};
use super::sites::Sites;
use super::sweep::{WayUp, sweep};
use super::weight::{Half, cost_of, leg_of};
use crate::base::array_file::{Reader, Writer};
use crate::base::cache::Cache;
use crate::base::error::Result;
use crate::base::geo::{Bounds, Point};
use crate::base::units::Meters;
use crate::travel::road_class::RoadClass;
use crate::travel::{Cost, CostTable, Direction, Leg, NO_WAY, Profile, Travel};

const CLIMBS_KEPT: usize = 128;
/// So few sites are climbed from one by one, which their legs need anyway, and are given no cone.
const MOST_CLIMBED: usize = 16;
/// A matrix with no more on either side is made of climbs alone.
const MOST_PAIRED: usize = 6;
/// In a map with no more edges, every question gets every change.
const MOST_EDGES_CHANGED_WHOLE: usize = 200_000;
const FIRST_MARGIN: Meters = Meters(4000.0);
/// An area that is too small grows by this much more than seems to be needed.
const SPARE_GROWTH: f64 = 1.3;
/// About 2 km, in ten-millionths of a degree.
const AREA_GRID_E7: i32 = 200_000;
/// An area with more of the map than this would most likely have to grow to all of it.
const MOST_COVERED_APART: f64 = 0.5;

/// A region's roads, with their metrics.
pub struct Router {
    roads: Roads,
    metrics: Metrics,
    pub(super) is_large: bool,
}

impl Router {
    #[cfg(test)]
    pub fn new(roads: Roads) -> Self {
        Self::with(Metrics::new(&roads), roads)
    }

    fn with(metrics: Metrics, roads: Roads) -> Self {
        Self {
            is_large: roads.edges().len() > MOST_EDGES_CHANGED_WHOLE,
            roads,
            metrics,
        }
    }

    /// Writes all that [`Self::read`] needs. Driving is stored for each of the `rush_hours` too.
    pub fn write(roads: &Roads, rush_hours: &[Slowdowns], file: &mut Writer<'_>) -> io::Result<()> {
        roads.write(file)?;
        Metrics::write(roads, rush_hours, file)
    }

    pub fn read(file: &Reader) -> Result<Self> {
        let roads = Roads::read(file)?;
        Ok(Self::with(Metrics::read(&roads, file)?, roads))
    }

    pub fn roads(&self) -> &Roads {
        &self.roads
    }

    /// Travel under the conditions that `resolve` gives for each profile.
    pub fn under<'a>(&'a self, resolve: Resolve<'a>) -> Routes<'a> {
        Routes {
            roads: &self.roads,
            metrics: &self.metrics,
            is_large: self.is_large,
            costings: Costings::new(&self.roads.signs, resolve),
            coverages: Mutex::default(),
            climbs: Cache::new(CLIMBS_KEPT),
        }
    }
}

/// A [`Router`] under the conditions of one question.
pub struct Routes<'a> {
    roads: &'a Roads,
    metrics: &'a Metrics,
    is_large: bool,
    costings: Costings<'a>,
    /// By [`Costing::id`].
    coverages: Mutex<HashMap<u64, Coverage>>,
    /// Every member's leg to a stop shares the half that arrives there.
    climbs: Cache<ClimbKey, Option<Climb>>,
}

/// A metric that has a costing's own weights throughout an area.
#[derive(Clone)]
struct Coverage {
    area: Bounds,
    metric: Arc<Metric>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct ClimbKey {
    costing_id: u64,
    metric_id: u64,
    door: Point,
    half: Half,
}

impl Routes<'_> {
    /// The line that a leg follows, from door to door.
    pub fn line(&self, profile: Profile, from: Point, to: Point) -> Option<Vec<Point>> {
        self.with_route(profile, from, to, |route| route.line())
    }

    pub fn takes_a_ferry(&self, profile: Profile, from: Point, to: Point) -> bool {
        if !self.roads.has_ferries {
            return false;
        }
        let edges = self.with_route(profile, from, to, |route| route.edges_between());
        let mut edges = edges.into_iter().flatten();
        edges.any(|edge| self.roads.edges()[edge.index()].class() == RoadClass::Ferry)
    }

    fn with_route<R>(
        &self,
        profile: Profile,
        from: Point,
        to: Point,
        read: impl Fn(&BestRoute<'_>) -> Option<R>,
    ) -> Option<R> {
        let costing = &*self.costings.of(profile);
        let search = |metric: &Metric| {
            let leaving = self.climb(metric, costing, from, Half::Leaving);
            let arriving = self.climb(metric, costing, to, Half::Arriving);
            let climbs = [leaving.as_ref().as_ref()?, arriving.as_ref().as_ref()?];
            let route = best_route(self.roads, metric, costing, climbs)?;
            Some((cost_of(route.weight), read(&route)))
        };
        let cost = |found: &Option<(Cost, _)>| found.as_ref().map_or(0, |(cost, _)| *cost);
        let (_, answer) = self.settle(costing, Bounds::of([from, to]), search, cost)?;
        answer
    }

    /// Answers a question about legs between `places`. `dearest` gives the most that one costs.
    fn settle<R>(
        &self,
        costing: &Costing,
        places: Bounds,
        ask: impl Fn(&Metric) -> R,
        dearest: impl Fn(&R) -> Cost,
    ) -> R {
        let mut margin = FIRST_MARGIN;
        loop {
            let Coverage { area, metric } = self.cover(costing, places, margin);
            let answer = ask(&metric);
            if area == Bounds::EVERYWHERE {
                return answer;
            }
            let out_and_back = 2.0 * self.roads.least_cost_out(places, area, costing.basis);
            let shortfall = f64::from(dearest(&answer)) / out_and_back.max(1.0);
            if shortfall <= 1.0 {
                return answer;
            }
            margin = margin.max(area.margin_round(places)) * shortfall * SPARE_GROWTH;
        }
    }

    /// Its area is everywhere, once it holds all of the costing's changes.
    fn cover(&self, costing: &Costing, places: Bounds, margin: Meters) -> Coverage {
        let lock = || {
            self.coverages
                .lock()
                .unwrap_or_else(PoisonError::into_inner)
        };
        let known = lock().get(&costing.id).cloned();
        let mut area = match known {
            Some(known) if known.area == Bounds::EVERYWHERE => return known,
            Some(known) if known.area.margin_round(places) >= margin => return known,
            Some(known) => known.area.union(places.widened(margin)),
            None => places.widened(margin),
        };
        area = area.on_grid(AREA_GRID_E7);
        if !self.is_large || self.roads.bounds().share_within(area) > MOST_COVERED_APART {
            area = Bounds::EVERYWHERE;
        }
        let mut changed = costing.changed_edges.clone();
        if area != Bounds::EVERYWHERE {
            changed.retain(|edge| self.roads.may_touch(*edge as usize, area));
        }
        if changed.len() == costing.changed_edges.len() {
            area = Bounds::EVERYWHERE;
        }
        let metric = self.metrics.get(self.roads, costing, &changed);
        let coverage = Coverage { area, metric };
        lock().insert(costing.id, coverage.clone());
        coverage
    }

    fn spread_by(
        &self,
        metric: &Metric,
        costing: &Costing,
        direction: Direction,
        (seeded, seeds): (&Sites, &CostTable),
        others: &Sites,
    ) -> CostTable {
        let roads = self.roads;
        let half = Half::of_seeded(direction);
        let mut out = seeded.spread_along_edges(roads, costing, direction, seeds, others);
        let other_cone = &others.cone(roads, costing, metric, half.opposite()).cone;
        if seeded.points.len() <= MOST_CLIMBED {
            let climbs = self.climbs(metric, costing, seeded, half);
            let numbered = (0..).zip(&climbs);
            let climbs = numbered.filter_map(|(site, climb)| Some((site, (**climb).as_ref()?)));
            let arrivals = arrivals(climbs, other_cone);
            sweep(WayUp::Climbed(&arrivals), seeds, other_cone, &mut out);
        } else {
            let cone = &seeded.cone(roads, costing, metric, half).cone;
            let meetings = others.meetings(cone, other_cone);
            sweep(WayUp::Cone(cone, &meetings), seeds, other_cone, &mut out);
        }
        out
    }

    fn matrix_by(&self, metric: &Metric, costing: &Costing, from: &Sites, to: &Sites) -> CostTable {
        if from.points.len().max(to.points.len()) > MOST_PAIRED {
            let seeds = CostTable::identity(to.points.len());
            return self.spread_by(metric, costing, Direction::Backward, (to, &seeds), from);
        }
        let mut costs = CostTable::new(from.points.len(), to.points.len());
        let departures = self.climbs(metric, costing, from, Half::Leaving);
        let arrivals = self.climbs(metric, costing, to, Half::Arriving);
        for (row, leaving) in departures.iter().enumerate() {
            for (cost, arriving) in costs.row_mut(row).iter_mut().zip(&arrivals) {
                if let (Some(leaving), Some(arriving)) = (&**leaving, &**arriving)
                    && let Some(route) =
                        best_route(self.roads, metric, costing, [leaving, arriving])
                {
                    *cost = cost_of(route.weight);
                }
            }
        }
        costs
    }

    fn climbs(
        &self,
        metric: &Metric,
        costing: &Costing,
        sites: &Sites,
        half: Half,
    ) -> Vec<Arc<Option<Climb>>> {
        let doors = sites.points.iter();
        doors
            .map(|door| self.climb(metric, costing, *door, half))
            .collect()
    }

    /// `None` for a door that is out of reach of the roads.
    fn climb(
        &self,
        metric: &Metric,
        costing: &Costing,
        door: Point,
        half: Half,
    ) -> Arc<Option<Climb>> {
        let key = ClimbKey {
            costing_id: costing.id,
            metric_id: metric.id,
            door,
            half,
        };
        self.climbs.get(key, || {
            let anchor = self.roads.snap(door, costing)?;
            Some(Climb::new(self.roads, metric, costing, anchor, half))
        })
    }
}

impl Travel for Routes<'_> {
    type Sites = Arc<Sites>;

    fn sites(&self, points: Vec<Point>) -> Arc<Sites> {
        Arc::new(Sites::new(points))
    }

    fn joined(&self, lists: Vec<Arc<Sites>>) -> Arc<Sites> {
        Arc::new(Sites::joined(lists))
    }

    fn spread(
        &self,
        profile: Profile,
        direction: Direction,
        seeded: &Arc<Sites>,
        seeds: &CostTable,
        others: &Arc<Sites>,
    ) -> CostTable {
        let costing = &*self.costings.of(profile);
        let places = seeded.bounds.union(others.bounds);
        let metric = self.cover(costing, places, FIRST_MARGIN).metric;
        self.spread_by(&metric, costing, direction, (seeded, seeds), others)
    }

    fn prepare(&self, profile: Profile, direction: Direction, others: &Arc<Sites>) {
        let costing = &*self.costings.of(profile);
        let metric = self.cover(costing, others.bounds, FIRST_MARGIN).metric;
        let half = Half::of_seeded(direction).opposite();
        others.cone(self.roads, costing, &metric, half);
    }

    fn spread_within(
        &self,
        profile: Profile,
        direction: Direction,
        (seeded, seeds): (&Arc<Sites>, &CostTable),
        others: &Arc<Sites>,
        limit: Cost,
    ) -> CostTable {
        let roads = self.roads;
        let costing = &*self.costings.of(profile);
        let places = seeded.bounds.union(others.bounds);
        let metric = self.cover(costing, places, FIRST_MARGIN).metric;
        let half = Half::of_seeded(direction);
        let cone = seeded.cone(roads, costing, &metric, half);
        let other_cone = others.cone(roads, costing, &metric, half.opposite());
        if [&cone, &other_cone].map(|cone| cone.is_worth_indexing()) != [true; 2] {
            return self.spread_by(&metric, costing, direction, (seeded, seeds), others);
        }
        let mut out = seeded.spread_along_edges(roads, costing, direction, seeds, others);
        spread_nearby((&cone, seeds.cells()), &other_cone, limit, out.cells_mut());
        out
    }

    fn spreads_exactly(&self, profile: Profile) -> bool {
        !self.is_large || self.costings.of(profile).changed_edges.is_empty()
    }

    fn matrix(&self, profile: Profile, from: &Arc<Sites>, to: &Arc<Sites>, _: usize) -> CostTable {
        let costing = &*self.costings.of(profile);
        let dearest = |costs: &CostTable| {
            let legs = costs.cells().iter().filter(|cost| **cost < NO_WAY);
            legs.max().copied().unwrap_or(0)
        };
        let places = from.bounds.union(to.bounds);
        self.settle(
            costing,
            places,
            |metric| self.matrix_by(metric, costing, from, to),
            dearest,
        )
    }

    fn prices_alike(&self, one: Profile, other: Profile) -> bool {
        self.costings.of(one).id == self.costings.of(other).id
    }

    fn leg(&self, profile: Profile, from: Point, to: Point) -> Option<Leg> {
        let weight = self.with_route(profile, from, to, |route| Some(route.weight))?;
        Some(leg_of(profile.measure, weight))
    }

    fn least_cost_out(&self, profile: Profile, from: Point, area: Bounds) -> f64 {
        let basis = self.costings.of(profile).basis;
        self.roads.least_cost_out(Bounds::of([from]), area, basis)
    }
}
