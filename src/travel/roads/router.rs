//! [`Travel`] on the contraction hierarchy.

use std::io;
use std::sync::Arc;

use super::climb::Climb;
use super::costing::{Costing, Costings, Resolve, Slowdowns};
use super::coverage::Coverages;
use super::graph::Roads;
use super::meetings::arrivals;
use super::metric::Metric;
use super::metrics::MetricStore;
use super::nearby::spread_nearby;
use super::path::{BestRoute, best_route};
use super::sites::Sites;
use super::sweep::{WayUp, sweep};
use super::weight::{Half, cost_of, leg_of};
use crate::base::array_file::{Reader, Writer};
use crate::base::cache::Cache;
use crate::base::error::Result;
use crate::base::geo::{Bounds, Point};
use crate::travel::road_class::RoadClass;
use crate::travel::{Cost, CostTable, Direction, Leg, NO_WAY, Profile, Travel};

const CLIMBS_KEPT: usize = 128;
/// So few sites are climbed from one by one, which their legs need anyway, and are given no cone.
const MOST_CLIMBED: usize = 16;
/// A matrix with no more on either side is made of climbs alone.
const MOST_PAIRED: usize = 6;

/// A region's roads, with their metrics.
pub struct Router {
    roads: Roads,
    metrics: MetricStore,
    pub(super) is_large: bool,
}

impl Router {
    #[cfg(test)]
    pub fn new(roads: Roads) -> Self {
        Self::with(MetricStore::new(&roads), roads)
    }

    fn with(metrics: MetricStore, roads: Roads) -> Self {
        Self {
            is_large: roads.is_large(),
            roads,
            metrics,
        }
    }

    /// Writes all that [`Self::read`] needs. Driving is stored for each of the `rush_hours` too.
    pub fn write(roads: &Roads, rush_hours: &[Slowdowns], file: &mut Writer<'_>) -> io::Result<()> {
        roads.write(file)?;
        MetricStore::write(roads, rush_hours, file)
    }

    pub fn read(file: &Reader) -> Result<Self> {
        let roads = Roads::read(file)?;
        Ok(Self::with(MetricStore::read(&roads, file)?, roads))
    }

    pub fn roads(&self) -> &Roads {
        &self.roads
    }

    /// Travel under the conditions that `resolve` gives for each profile.
    pub fn under<'a>(&'a self, resolve: Resolve<'a>) -> Routes<'a> {
        Routes {
            roads: &self.roads,
            is_large: self.is_large,
            costings: Costings::new(&self.roads.signs, resolve),
            coverages: Coverages::new(&self.roads, &self.metrics, self.is_large),
            climbs: Cache::new(CLIMBS_KEPT),
        }
    }
}

/// A [`Router`] under the conditions of one question.
pub struct Routes<'a> {
    roads: &'a Roads,
    is_large: bool,
    costings: Costings<'a>,
    coverages: Coverages<'a>,
    /// Every member's leg to a stop shares the half that arrives there.
    climbs: Cache<ClimbKey, Option<Climb>>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct ClimbKey {
    costing_id: u64,
    metric_id: u64,
    door: Point,
    half: Half,
}

impl Routes<'_> {
    pub fn roads(&self) -> &Roads {
        self.roads
    }

    /// Equal for profiles whose legs all cost the same.
    pub fn costing_id(&self, profile: Profile) -> u64 {
        self.costings.of(profile).id
    }

    /// A row for each of `others`, and a lane for each of a few `doors`. A leg that costs more than
    /// `most` may be given as less, though never as `most` or less.
    pub fn legs_up_to(
        &self,
        profile: Profile,
        direction: Direction,
        doors: &Sites,
        others: &Sites,
        most: Cost,
    ) -> CostTable {
        let costing = &*self.costings.of(profile);
        let seeds = CostTable::identity(doors.points.len());
        let spread =
            |metric: &Metric| self.spread_by(metric, costing, direction, (doors, &seeds), others);
        self.coverages
            .settle(costing, doors.bounds.union(others.bounds), spread, |_| most)
    }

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
        let (_, answer) = self
            .coverages
            .settle(costing, Bounds::of([from, to]), search, cost)?;
        answer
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
        let [rows, lanes] = [from, to].map(|sites| sites.points.len());
        // The shorter list takes the lanes, since every few lanes take a sweep.
        if lanes > MOST_PAIRED && rows < lanes {
            let seeds = CostTable::identity(rows);
            let costs = self.spread_by(metric, costing, Direction::Forward, (from, &seeds), to);
            return costs.transposed(lanes);
        }
        if rows.max(lanes) > MOST_PAIRED {
            let seeds = CostTable::identity(lanes);
            return self.spread_by(metric, costing, Direction::Backward, (to, &seeds), from);
        }
        let mut costs = CostTable::new(rows, lanes);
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
        let metric = self.coverages.round(costing, places);
        self.spread_by(&metric, costing, direction, (seeded, seeds), others)
    }

    fn prepare(&self, profile: Profile, direction: Direction, others: &Arc<Sites>) {
        let costing = &*self.costings.of(profile);
        let metric = self.coverages.round(costing, others.bounds);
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
        let metric = self.coverages.round(costing, places);
        let half = Half::of_seeded(direction);
        let cone = seeded.cone(roads, costing, &metric, half);
        let other_cone = others.cone(roads, costing, &metric, half.opposite());
        // The pools of a large map are many, and few are used for long.
        let are_indexed =
            [&cone, &other_cone].map(|cone| !self.is_large && cone.is_worth_indexing());
        if are_indexed == [true; 2] {
            let mut out = seeded.spread_along_edges(roads, costing, direction, seeds, others);
            if spread_nearby((&cone, seeds.cells()), &other_cone, limit, out.cells_mut()) {
                return out;
            }
        }
        self.spread_by(&metric, costing, direction, (seeded, seeds), others)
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
        self.coverages.settle(
            costing,
            places,
            |metric| self.matrix_by(metric, costing, from, to),
            dearest,
        )
    }

    fn prices_alike(&self, one: Profile, other: Profile) -> bool {
        self.costing_id(one) == self.costing_id(other)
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
