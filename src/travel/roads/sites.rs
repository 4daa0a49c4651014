//! A list of places, with what has been worked out about joining them to the roads.

use std::sync::Arc;

use super::costing::Costing;
use super::graph::Roads;
use super::metric::{Half, Metric};
use super::snap::Anchor;
use super::sweep::{Cone, Ramp};
use super::weight::cost_of;
use crate::base::cache::Cache;
use crate::base::geo::Point;
use crate::travel::{CostTable, Direction};

/// One plan can need this many costings at once.
pub const COSTINGS_PER_PLAN: usize = 6;

pub struct Sites {
    points: Vec<Point>,
    /// The lists that this one is joined from, if any. They may know their anchors already.
    parts: Vec<Arc<Sites>>,
    /// By [`Costing::edges_id`]: the sites that its edges reach, in order of their edge.
    anchors: Cache<u64, Vec<SiteAnchor>>,
    /// By [`Costing::id`].
    cones: Cache<(u64, Half), Cone>,
}

struct SiteAnchor {
    site: u32,
    anchor: Anchor,
}

impl Sites {
    pub fn new(points: Vec<Point>) -> Self {
        Self {
            points,
            parts: Vec::new(),
            anchors: Cache::new(COSTINGS_PER_PLAN),
            cones: Cache::new(2 * COSTINGS_PER_PLAN),
        }
    }

    pub fn joined(parts: Vec<Arc<Self>>) -> Self {
        let points = parts.iter().flat_map(|part| &part.points).copied();
        let whole = Self::new(points.collect());
        Self { parts, ..whole }
    }

    fn anchors(&self, roads: &Roads, costing: &Costing) -> Arc<Vec<SiteAnchor>> {
        self.anchors.get(costing.edges_id, || {
            let mut anchors = if self.parts.is_empty() {
                self.snap_points(roads, costing)
            } else {
                self.anchors_of_parts(roads, costing)
            };
            anchors.sort_by_key(|found| found.anchor.edge);
            anchors
        })
    }

    fn snap_points(&self, roads: &Roads, costing: &Costing) -> Vec<SiteAnchor> {
        let mut anchors = Vec::new();
        for (site, point) in (0..).zip(&self.points) {
            if let Some(anchor) = roads.snap(*point, costing) {
                anchors.push(SiteAnchor { site, anchor });
            }
        }
        anchors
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
            for link in roads.door_links(anchor, costing, half) {
                ramps.push(Ramp {
                    site: *site,
                    node: link.node,
                    cost: cost_of(link.weight),
                });
            }
        }
        ramps
    }

    /// `metric` is asked for only if the cone is not yet known.
    pub(super) fn cone(
        &self,
        roads: &Roads,
        costing: &Costing,
        half: Half,
        metric: impl FnOnce() -> Arc<Metric>,
    ) -> Arc<Cone> {
        self.cones.get((costing.id, half), || {
            Cone::above(metric().half(half), self.ramps(roads, costing, half))
        })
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
        let other_anchors = others.anchors(roads, costing);
        let mut rest = &other_anchors[..];
        for seeded in self.anchors(roads, costing).iter() {
            let edge = seeded.anchor.edge;
            let passed = rest.iter().take_while(|other| other.anchor.edge < edge);
            rest = &rest[passed.count()..];
            for other in rest.iter().take_while(|other| other.anchor.edge == edge) {
                let weight = match direction {
                    Direction::Forward => roads.along_edge(&seeded.anchor, &other.anchor, costing),
                    Direction::Backward => roads.along_edge(&other.anchor, &seeded.anchor, costing),
                };
                let Some(cost) = weight.map(cost_of) else {
                    continue;
                };
                let row = out.row_mut(other.site as usize);
                for (best, seed) in row.iter_mut().zip(seeds.row(seeded.site as usize)) {
                    *best = (*best).min(seed + cost);
                }
            }
        }
        out
    }
}
