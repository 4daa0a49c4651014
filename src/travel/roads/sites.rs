//! A list of places, with what has been worked out about joining them to the roads.

use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, OnceLock};

use super::cone::{Cone, Ramp};
use super::costing::Costing;
use super::graph::Roads;
use super::meetings::{Meeting, meetings};
use super::metric::Metric;
use super::nearby::IndexedCone;
use super::snap::Anchor;
use super::weight::{Half, cost_of};
use crate::base::cache::Cache;
use crate::base::geo::{Bounds, Point};
use crate::travel::{CostTable, Direction};

/// One plan can need this many costings at once.
pub const COSTINGS_PER_PLAN: usize = 6;

const MANY_SITES: usize = 2500;

static LISTS_MADE: AtomicU64 = AtomicU64::new(0);

pub struct Sites {
    /// No other has the same.
    id: u64,
    pub(super) points: Vec<Point>,
    pub(super) bounds: Bounds,
    /// The lists that this one is joined from, if any. They may know their anchors already.
    parts: Vec<Arc<Sites>>,
    /// Most ways of travelling can stop there too.
    on_any_street: OnceLock<Vec<SiteAnchor>>,
    /// By [`Costing::edges_id`]: the sites that its edges reach, in order of their edge.
    anchors: Cache<u64, Vec<SiteAnchor>>,
    /// By [`Costing::id`] and [`Metric::id`].
    cones: Cache<([u64; 2], Half), Arc<IndexedCone>>,
    /// By the ids of a seeded cone and of one of its own.
    meetings: Cache<[u64; 2], Vec<Meeting>>,
    /// By the id of a seeded list, and [`Costing::edges_id`].
    on_one_edge: Cache<[u64; 2], Vec<[Range<usize>; 2]>>,
}

struct SiteAnchor {
    site: u32,
    anchor: Anchor,
}

impl Sites {
    pub fn new(points: Vec<Point>) -> Self {
        Self {
            bounds: Bounds::of(points.iter().copied()),
            points,
            id: LISTS_MADE.fetch_add(1, Ordering::Relaxed),
            on_one_edge: Cache::new(2 * COSTINGS_PER_PLAN),
            parts: Vec::new(),
            on_any_street: OnceLock::new(),
            anchors: Cache::new(2 * COSTINGS_PER_PLAN),
            cones: Cache::new(2 * COSTINGS_PER_PLAN),
            meetings: Cache::new(2 * COSTINGS_PER_PLAN),
        }
    }

    pub fn points(&self) -> &[Point] {
        &self.points
    }

    pub fn bounds(&self) -> Bounds {
        self.bounds
    }

    pub fn joined(parts: Vec<Arc<Self>>) -> Self {
        let points = parts.iter().flat_map(|part| &part.points).copied();
        let whole = Self::new(points.collect());
        Self { parts, ..whole }
    }

    fn anchors(&self, roads: &Roads, costing: &Costing) -> Arc<Vec<SiteAnchor>> {
        self.anchors.get(costing.edges_id, || {
            let usual = Costing::of(costing.basis);
            let mut anchors = if !self.parts.is_empty() {
                self.anchors_of_parts(roads, costing)
            } else if usual.edges_id == costing.edges_id {
                self.snap_points(roads, costing)
            } else {
                moved_off_shut_edges(&self.anchors(roads, &usual), roads, costing)
            };
            anchors.sort_unstable_by_key(|found| (found.anchor.edge, found.site));
            anchors
        })
    }

    fn snap_points(&self, roads: &Roads, costing: &Costing) -> Vec<SiteAnchor> {
        let nearest = self.on_any_street.get_or_init(|| {
            // Neighbours read the same edges, so they take their turns together.
            let mut sites: Vec<u32> = (0..self.points.len() as u32).collect();
            sites.sort_by_cached_key(|site| self.points[*site as usize].curve_position());
            let anchored = sites.into_iter().filter_map(|site| {
                let anchor = roads.snap_to_any_street(self.points[site as usize])?;
                Some(SiteAnchor { site, anchor })
            });
            anchored.collect()
        });
        moved_off_shut_edges(nearest, roads, costing)
    }

    fn anchors_of_parts(&self, roads: &Roads, costing: &Costing) -> Vec<SiteAnchor> {
        let mut anchors = Vec::new();
        let mut offset = 0;
        for part in &self.parts {
            for found in part.anchors(roads, costing).iter() {
                anchors.push(SiteAnchor {
                    site: offset + found.site,
                    anchor: found.anchor,
                });
            }
            offset += part.points.len() as u32;
        }
        anchors
    }

    /// A site's ramps are next to each other.
    pub(super) fn ramps(&self, roads: &Roads, costing: &Costing, half: Half) -> Vec<Ramp> {
        let mut ramps = Vec::new();
        for SiteAnchor { site, anchor } in self.anchors(roads, costing).iter() {
            roads.for_each_door_link(anchor, costing, half, |link| {
                ramps.push(Ramp {
                    site: *site,
                    node: link.node,
                    cost: cost_of(link.weight),
                });
            });
        }
        ramps
    }

    pub(super) fn cone(
        &self,
        roads: &Roads,
        costing: &Costing,
        metric: &Metric,
        half: Half,
    ) -> Arc<IndexedCone> {
        let ids = [costing.id, metric.id];
        let cone = self.cones.get((ids, half), || {
            // A cone over much of the map would only read the same pages again.
            if self.points.len() < MANY_SITES {
                roads.release_if_many();
            }
            let hierarchy = &roads.hierarchy;
            let ramps = self.ramps(roads, costing, half);
            // With no hills or one-ways, as often on foot, the way there is the way back.
            if let Some(other) = self.cones.peek(&(ids, half.opposite()))
                && metric.is_alike_both_ways(hierarchy, &other.cone.nodes)
                && ramps == self.ramps(roads, costing, half.opposite())
            {
                return Arc::clone(&other);
            }
            Arc::new(IndexedCone::new(Cone::above(
                hierarchy, metric, half, ramps,
            )))
        });
        Arc::clone(&cone)
    }

    /// `own` is one of this list's cones.
    pub(super) fn meetings(&self, seeded: &Cone, own: &Cone) -> Arc<Vec<Meeting>> {
        self.meetings
            .get([seeded.id, own.id], || meetings(seeded, own))
    }

    /// The first part of a spread: the legs between sites that share an edge, which pass no
    /// junction.
    pub(super) fn spread_along_edges(
        &self,
        roads: &Roads,
        costing: &Costing,
        direction: Direction,
        seeds: &CostTable,
        others: &Self,
    ) -> CostTable {
        let mut out = CostTable::new(others.points.len(), seeds.lanes());
        let own_anchors = self.anchors(roads, costing);
        let other_anchors = others.anchors(roads, costing);
        let mut lower_to_leg = |seeded: &SiteAnchor, other: &SiteAnchor| {
            let weight = match direction {
                Direction::Forward => roads.along_edge(&seeded.anchor, &other.anchor, costing),
                Direction::Backward => roads.along_edge(&other.anchor, &seeded.anchor, costing),
            };
            let Some(cost) = weight.map(cost_of) else {
                return;
            };
            let row = out.row_mut(other.site as usize);
            for (best, seed) in row.iter_mut().zip(seeds.row(seeded.site as usize)) {
                *best = (*best).min(seed + cost);
            }
        };
        let key = [self.id, costing.edges_id];
        let pairs = others
            .on_one_edge
            .get(key, || on_one_edge(&own_anchors, &other_anchors));
        for [own, other] in pairs.iter() {
            for seeded in &own_anchors[own.clone()] {
                for other in &other_anchors[other.clone()] {
                    lower_to_leg(seeded, other);
                }
            }
        }
        out
    }
}

/// `usual` are the nearest among these edges and more, so those that are open are still the nearest.
fn moved_off_shut_edges(usual: &[SiteAnchor], roads: &Roads, costing: &Costing) -> Vec<SiteAnchor> {
    let mut anchors = Vec::with_capacity(usual.len());
    for &SiteAnchor { site, anchor } in usual {
        let is_open = costing.can_stop_on(anchor.edge, &roads.edges()[anchor.edge]);
        if let Some(anchor) = is_open
            .then_some(anchor)
            .or_else(|| roads.snap(anchor.door, costing))
        {
            anchors.push(SiteAnchor { site, anchor });
        }
    }
    anchors
}

/// For each edge that has anchors of both lists: where they are in each.
fn on_one_edge(own: &[SiteAnchor], others: &[SiteAnchor]) -> Vec<[Range<usize>; 2]> {
    let mut pairs = Vec::new();
    let mut start = 0;
    for on_edge in own.chunk_by(|a, b| a.anchor.edge == b.anchor.edge) {
        let edge = on_edge[0].anchor.edge;
        let first = others.partition_point(|other| other.anchor.edge < edge);
        let rest = others[first..].iter();
        let count = rest.take_while(|other| other.anchor.edge == edge).count();
        if count > 0 {
            pairs.push([start..start + on_edge.len(), first..first + count]);
        }
        start += on_edge.len();
    }
    pairs
}
