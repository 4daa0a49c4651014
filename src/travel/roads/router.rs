//! [`Travel`] on the contraction hierarchy.

use std::sync::Arc;

use super::costing::{Costing, Costings, Resolve};
use super::graph::Roads;
use super::metric::{Half, Metric, cost_of, leg_of};
use super::path::{Climb, meet, trace};
use super::snap::Anchor;
use super::sweep::{Cone, Ramp, sweep};
use crate::base::cache::Cache;
use crate::base::geo::Point;
use crate::travel::{CostTable, Direction, Leg, Profile, Travel};

/// The least recently used metric goes when a region's would take more memory than this.
const METRIC_CACHE_BYTES: usize = 192 << 20;
/// One plan can need this many at once, so they are kept whatever their size.
const FEWEST_METRICS: usize = 6;
const MOST_METRICS: usize = 32;
const CLIMBS_KEPT: usize = 64;

pub struct Router {
    roads: Roads,
    metrics: Cache<u64, Metric>,
}

pub struct Sites {
    points: Vec<Point>,
    /// For each set of usable edges, the sites that it reaches, in order of their edge.
    anchors: Cache<u64, Vec<(u32, Anchor)>>,
    cones: Cache<(u64, Half), Cone>,
}

impl Sites {
    pub fn new(points: Vec<Point>) -> Self {
        Self {
            points,
            anchors: Cache::new(FEWEST_METRICS),
            cones: Cache::new(2 * FEWEST_METRICS),
        }
    }

    fn anchors(&self, roads: &Roads, costing: &Costing) -> Arc<Vec<(u32, Anchor)>> {
        self.anchors.get(costing.edges_id, || {
            let snapped = (0..)
                .zip(&self.points)
                .filter_map(|(site, point)| Some((site, roads.snap(*point, costing)?)));
            let mut anchors: Vec<_> = snapped.collect();
            anchors.sort_by_key(|(_, anchor)| anchor.edge);
            anchors
        })
    }

    pub(super) fn ramps(&self, roads: &Roads, costing: &Costing, half: Half) -> Vec<Ramp> {
        let anchors = self.anchors(roads, costing);
        let ramps = anchors.iter().flat_map(|&(site, ref anchor)| {
            roads
                .ramps(anchor, costing, half)
                .map(move |(_, node, weight)| Ramp {
                    site,
                    node,
                    cost: cost_of(weight),
                })
        });
        ramps.collect()
    }

    /// The first part of a spread: the legs between sites that share an edge, which pass no junction.
    pub(super) fn spread_along_edges(
        &self,
        roads: &Roads,
        costing: &Costing,
        direction: Direction,
        seeds: &CostTable,
        others: &Self,
    ) -> CostTable {
        let mut out = CostTable::new(others.points.len(), seeds.lanes());
        let theirs = others.anchors(roads, costing);
        let mut rest = &theirs[..];
        for (seeded, here) in self.anchors(roads, costing).iter() {
            rest = &rest[rest
                .iter()
                .take_while(|(_, there)| there.edge < here.edge)
                .count()..];
            for (other, there) in rest.iter().take_while(|(_, there)| there.edge == here.edge) {
                let (from, to) = if direction == Direction::Forward {
                    (here, there)
                } else {
                    (there, here)
                };
                if let Some(cost) = roads.along_edge(from, to, costing).map(cost_of) {
                    for (best, seed) in out
                        .row_mut(*other as usize)
                        .iter_mut()
                        .zip(seeds.row(*seeded as usize))
                    {
                        *best = (*best).min(seed + cost);
                    }
                }
            }
        }
        out
    }
}

/// The half of each leg that belongs to the seeded sites, and the half that belongs to the others.
pub(super) fn halves(direction: Direction) -> (Half, Half) {
    match direction {
        Direction::Forward => (Half::Leaving, Half::Arriving),
        Direction::Backward => (Half::Arriving, Half::Leaving),
    }
}

impl Router {
    pub fn new(roads: Roads) -> Self {
        let kept = (METRIC_CACHE_BYTES / Metric::most_bytes(&roads).max(1))
            .clamp(FEWEST_METRICS, MOST_METRICS);
        Self {
            roads,
            metrics: Cache::new(kept),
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
        sites.cones.get((costing.id, half), || {
            Cone::above(
                self.metric(costing).half(half),
                sites.ramps(&self.roads, costing, half),
            )
        })
    }
}

pub struct Routes<'a> {
    router: &'a Router,
    costings: Costings<'a>,
    /// Every member's leg to a stop shares the half that arrives there.
    climbs: Cache<(u64, Point, Half), Option<Climb>>,
}

impl Routes<'_> {
    /// Gives `join` the two halves of a leg, unless one of its doors is out of reach of the roads.
    fn with_climbs<R>(
        &self,
        profile: Profile,
        from: Point,
        to: Point,
        join: impl FnOnce(&Metric, &Costing, &Climb, &Climb) -> Option<R>,
    ) -> Option<R> {
        let (costing, roads) = (self.costings.of(profile), &self.router.roads);
        let metric = self.router.metric(&costing);
        let climb = |door, half| {
            self.climbs.get((costing.id, door, half), || {
                Some(Climb::new(
                    roads,
                    &metric,
                    &costing,
                    roads.snap(door, &costing)?,
                    half,
                ))
            })
        };
        join(
            &metric,
            &costing,
            Option::as_ref(&climb(from, Half::Leaving))?,
            Option::as_ref(&climb(to, Half::Arriving))?,
        )
    }

    /// The line that a leg follows, from door to door.
    pub fn line(&self, profile: Profile, from: Point, to: Point) -> Option<Vec<Point>> {
        self.with_climbs(profile, from, to, |metric, costing, from, to| {
            trace(&self.router.roads, metric, costing, from, to)
        })
    }
}

impl Travel for Routes<'_> {
    type Sites = Arc<Sites>;

    fn sites(&self, points: Vec<Point>) -> Arc<Sites> {
        Arc::new(Sites::new(points))
    }

    fn spread(
        &self,
        profile: Profile,
        direction: Direction,
        seeded: &Arc<Sites>,
        seeds: &CostTable,
        others: &Arc<Sites>,
    ) -> CostTable {
        let (router, costing, (near, far)) =
            (self.router, self.costings.of(profile), halves(direction));
        let mut out = seeded.spread_along_edges(&router.roads, &costing, direction, seeds, others);
        sweep(
            &router.cone(seeded, &costing, near),
            seeds,
            &router.cone(others, &costing, far),
            &mut out,
        );
        out
    }

    fn leg(&self, profile: Profile, from: Point, to: Point) -> Option<Leg> {
        let (weight, _) = self.with_climbs(profile, from, to, |_, costing, from, to| {
            meet(&self.router.roads, costing, from, to)
        })?;
        Some(leg_of(profile.measure, weight))
    }
}
