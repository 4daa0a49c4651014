//! What a few changed edges make of a metric: only the arcs that they bear on are weighed again.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::costing::Costing;
use super::customize::{FullMetric, lower_by_triangles};
use super::edge::DirectedEdge;
use super::graph::Roads;
use super::hierarchy::{UpArc, position_of};
use super::layers::GraphLayer;
use super::weight::{ArcWeights, NEITHER_WAY, lower_to_way_under};

/// So many are weighed between two looks at the memory in use.
const ROWS_AT_A_TIME: usize = 200;

/// By node: the weights of its arcs, where any differs from the metric underneath.
pub type ChangedRows = FxHashMap<u32, Vec<ArcWeights>>;

/// `edges` are those whose weights by `costing` may differ from those in `base`.
pub fn changed_rows(
    roads: &Roads,
    base: &FullMetric,
    costing: &Costing,
    edges: &[u32],
) -> ChangedRows {
    let mut overlay = Overlay {
        roads,
        base,
        rows: ChangedRows::default(),
        stale: BTreeSet::new(),
    };
    for edge in edges {
        overlay.mark_links_of(*edge as usize);
    }
    let mut by_depth = vec![NEITHER_WAY; roads.hierarchy.height];
    let mut weighed = 0;
    while let Some(node) = overlay.stale.pop_first() {
        weighed += 1;
        if weighed % ROWS_AT_A_TIME == 0 {
            roads.release_if_many();
        }
        let row = overlay.weigh(node, costing, &mut by_depth);
        if row != overlay.base_row(node) {
            overlay.mark_arcs_above(node, &row);
            overlay.rows.insert(node, row);
        }
    }
    overlay.rows
}

struct Overlay<'a> {
    roads: &'a Roads,
    base: &'a FullMetric,
    rows: ChangedRows,
    /// The nodes whose arcs are to be weighed again, from the lowest up.
    stale: BTreeSet<u32>,
}

impl<'a> Overlay<'a> {
    #[inline]
    fn arcs(&self, node: u32) -> &'a [UpArc] {
        self.roads.hierarchy.up.get(node as usize)
    }

    #[inline]
    fn base_row(&self, node: u32) -> &'a [ArcWeights] {
        let arcs = self.roads.hierarchy.up.range(node as usize);
        self.base.weights.slice(arcs)
    }

    fn mark_links_of(&mut self, index: usize) {
        let Roads {
            hierarchy, turns, ..
        } = self.roads;
        let edge = &self.roads.edges()[index];
        for side in 0..2 {
            for step in turns.steps(DirectedEdge::new(index, side), edge) {
                for &layer in GraphLayer::all_of(edge) {
                    let from = hierarchy.node(step.from, layer);
                    self.stale.insert(from.min(hierarchy.node(step.to, layer)));
                }
            }
        }
    }

    /// `by_depth` is scratch space, with no way anywhere before and after.
    fn weigh(&self, node: u32, costing: &Costing, by_depth: &mut [ArcWeights]) -> Vec<ArcWeights> {
        self.roads.lower_to_links(node as usize, costing, by_depth);
        for &lower in self.roads.hierarchy.down.get(node as usize) {
            let arcs = self.arcs(lower);
            let row = match self.rows.get(&lower) {
                Some(row) => row,
                None => self.base_row(lower),
            };
            if let Some(own) = position_of(arcs, node) {
                lower_by_triangles(&arcs[own..], &row[own..], by_depth);
            }
        }
        let arcs = self.arcs(node).iter();
        arcs.map(|arc| std::mem::replace(&mut by_depth[arc.depth as usize], NEITHER_WAY))
            .collect()
    }

    /// Marks each higher neighbour with an arc whose best way went by `node`, or now does.
    fn mark_arcs_above(&mut self, node: u32, new: &[ArcWeights]) {
        let arcs = self.arcs(node);
        let old = self.base_row(node);
        let all: Vec<usize> = (0..arcs.len()).collect();
        let mut changed = all.clone();
        changed.retain(|position| old[*position] != new[*position]);
        let last_changed = changed.last().copied().unwrap_or(0);
        for (middle, arc) in arcs.iter().enumerate().take(last_changed + 1) {
            if self.stale.contains(&arc.higher) {
                continue;
            }
            // A way by `node` is as it was unless one of its two arcs has changed.
            let highs = if old[middle] == new[middle] {
                &changed
            } else {
                &all
            };
            let highs = &highs[highs.partition_point(|high| *high <= middle)..];
            let onwards = self.arcs(arc.higher);
            let row = self.base_row(arc.higher);
            let is_affected = highs.iter().any(|&high| {
                let before = way_under(old[middle], old[high]);
                let after = way_under(new[middle], new[high]);
                before != after
                    && position_of(onwards, arcs[high].higher)
                        .is_some_and(|position| matters(before, after, row[position]))
            });
            if is_affected {
                self.stale.insert(arc.higher);
            }
        }
    }
}

fn way_under(to_middle: ArcWeights, to_high: ArcWeights) -> ArcWeights {
    let mut weights = NEITHER_WAY;
    lower_to_way_under(&mut weights, to_middle, to_high);
    weights
}

/// Whether a change in one of an arc's ways can change the `best` of them.
fn matters(before: ArcWeights, after: ArcWeights, best: ArcWeights) -> bool {
    (0..2).any(|half| before[half] != after[half] && before[half].min(after[half]) <= best[half])
}
