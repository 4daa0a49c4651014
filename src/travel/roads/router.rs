//! [`Travel`] on the contraction hierarchy.

use std::sync::{Arc, OnceLock};

use super::costing::{Costing, Costings, Resolve};
use super::edge::Edge;
use super::graph::Roads;
use super::metric::{Half, Metric};
use super::path::{Climb, best_route, edges_between, trace};
use super::sites::{COSTINGS_PER_PLAN, Sites};
use super::sweep::{Cone, sweep};
use super::weight::leg_of;
use crate::base::cache::Cache;
use crate::base::geo::Point;
use crate::travel::road_class::RoadClass;
use crate::travel::{CostTable, Direction, Leg, Profile, Travel};

/// The least recently used metric goes when a region's would take more memory than this. Those of
/// one plan are kept whatever their size.
const METRIC_CACHE_BYTES: usize = 192 << 20;
const MOST_METRICS: usize = 32;
const CLIMBS_KEPT: usize = 64;

/// A region's roads, with the metrics that have been worked out for them.
pub struct Router {
    roads: Roads,
    /// By [`Costing::id`].
    metrics: Cache<u64, Metric>,
    has_ferries: OnceLock<bool>,
}

impl Router {
    pub fn new(roads: Roads) -> Self {
        let fitting = METRIC_CACHE_BYTES / Metric::most_bytes(&roads).max(1);
        Self {
            roads,
            metrics: Cache::new(fitting.clamp(COSTINGS_PER_PLAN, MOST_METRICS)),
            has_ferries: OnceLock::new(),
        }
    }

    pub fn roads(&self) -> &Roads {
        &self.roads
    }

    /// Travel under the conditions that `resolve` gives for each profile.
    pub fn under<'a>(&'a self, resolve: Resolve<'a>) -> Routes<'a> {
        Routes {
            router: self,
            costings: Costings::new(resolve),
            climbs: Cache::new(CLIMBS_KEPT),
        }
    }

    fn metric(&self, costing: &Costing) -> Arc<Metric> {
        self.metrics
            .get(costing.id, || Metric::new(&self.roads, costing))
    }

    fn cone(&self, sites: &Sites, costing: &Costing, half: Half) -> Arc<Cone> {
        sites.cone(&self.roads, costing, half, || self.metric(costing))
    }
}

/// A [`Router`] under the conditions of one question.
pub struct Routes<'a> {
    router: &'a Router,
    costings: Costings<'a>,
    /// Every member's leg to a stop shares the half that arrives there.
    climbs: Cache<ClimbKey, Option<Climb>>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct ClimbKey {
    costing_id: u64,
    door: Point,
    half: Half,
}

impl Routes<'_> {
    /// The line that a leg follows, from door to door.
    pub fn line(&self, profile: Profile, from: Point, to: Point) -> Option<Vec<Point>> {
        let costing = self.costings.of(profile);
        let metric = self.router.metric(&costing);
        let Some(leaving) = &*self.climb(&metric, &costing, from, Half::Leaving) else {
            return None;
        };
        let Some(arriving) = &*self.climb(&metric, &costing, to, Half::Arriving) else {
            return None;
        };
        trace(&self.router.roads, &metric, &costing, leaving, arriving)
    }

    pub fn takes_a_ferry(&self, profile: Profile, from: Point, to: Point) -> bool {
        let roads = &self.router.roads;
        let is_a_ferry = |edge: &Edge| edge.class() == RoadClass::Ferry;
        if !*self
            .router
            .has_ferries
            .get_or_init(|| roads.edges().iter().any(is_a_ferry))
        {
            return false;
        }
        let costing = self.costings.of(profile);
        let metric = self.router.metric(&costing);
        let leaving = self.climb(&metric, &costing, from, Half::Leaving);
        let arriving = self.climb(&metric, &costing, to, Half::Arriving);
        let (Some(leaving), Some(arriving)) = (&*leaving, &*arriving) else {
            return false;
        };
        let edges = edges_between(roads, &metric, &costing, leaving, arriving).unwrap_or_default();
        edges
            .into_iter()
            .any(|edge| is_a_ferry(&roads.edges()[edge]))
    }

    /// `None` for a door that is out of reach of the roads.
    fn climb(
        &self,
        metric: &Metric,
        costing: &Costing,
        door: Point,
        half: Half,
    ) -> Arc<Option<Climb>> {
        let roads = &self.router.roads;
        let key = ClimbKey {
            costing_id: costing.id,
            door,
            half,
        };
        self.climbs.get(key, || {
            let anchor = roads.snap(door, costing)?;
            Some(Climb::new(roads, metric, costing, anchor, half))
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
        let router = self.router;
        let costing = self.costings.of(profile);
        let mut out = seeded.spread_along_edges(&router.roads, &costing, direction, seeds, others);
        let half = Half::of_seeded(direction);
        let seeded_cone = router.cone(seeded, &costing, half);
        let other_cone = router.cone(others, &costing, half.opposite());
        sweep(&seeded_cone, seeds, &other_cone, &mut out);
        out
    }

    fn prices_alike(&self, one: Profile, other: Profile) -> bool {
        self.costings.of(one).id == self.costings.of(other).id
    }

    fn leg(&self, profile: Profile, from: Point, to: Point) -> Option<Leg> {
        let costing = self.costings.of(profile);
        let metric = self.router.metric(&costing);
        let Some(leaving) = &*self.climb(&metric, &costing, from, Half::Leaving) else {
            return None;
        };
        let Some(arriving) = &*self.climb(&metric, &costing, to, Half::Arriving) else {
            return None;
        };
        let route = best_route(&self.router.roads, &costing, leaving, arriving)?;
        Some(leg_of(profile.measure, route.weight))
    }
}
