//! The weights that searches read: a full metric, with any changes laid over it.

use std::sync::Arc;

use super::customize::{ARCS_PER_WORD, FullMetric};
use super::hierarchy::{Hierarchy, UpArc};
use super::overlay::ChangedRows;
use super::weight::{ArcWeights, BLOCKED, Half, Weight};

pub struct Metric {
    /// Equal for metrics that have equal weights.
    pub id: u64,
    pub base: Arc<FullMetric>,
    pub changed: ChangedRows,
}

impl Metric {
    /// The weights of a node's arcs.
    #[inline]
    pub fn row(&self, hierarchy: &Hierarchy, node: u32) -> &[ArcWeights] {
        match self.changed.get(&node) {
            Some(row) => row,
            None => self.base.weights.slice(hierarchy.up.range(node as usize)),
        }
    }

    /// Whether these nodes have the same arcs to visit, and the same weights, in either half.
    pub fn is_alike_both_ways(&self, hierarchy: &Hierarchy, nodes: &[u32]) -> bool {
        // The highest arcs are the likeliest to differ.
        nodes.iter().rev().all(|node| {
            let arcs = hierarchy.up.range(*node as usize);
            let words = arcs.start / ARCS_PER_WORD..arcs.end.div_ceil(ARCS_PER_WORD);
            let mut useful = self.base.useful.slice(words).iter();
            let mut weights = self.row(hierarchy, *node).iter();
            useful.all(|[up, down]| up == down) && weights.all(|[up, down]| up == down)
        })
    }

    /// Visits those of a node's arcs that can be on a shortest path.
    #[inline(always)]
    pub fn for_each_arc(
        &self,
        hierarchy: &Hierarchy,
        node: u32,
        half: Half,
        mut visit: impl FnMut(UpArc, Weight),
    ) {
        let range = hierarchy.up.range(node as usize);
        let arcs = hierarchy.up.items().slice(range.clone());
        // After a change anywhere, an arc that was beaten may be needed.
        if !self.changed.is_empty() {
            for (arc, weights) in arcs.iter().zip(self.row(hierarchy, node)) {
                if weights[half as usize] < BLOCKED {
                    visit(*arc, weights[half as usize]);
                }
            }
            return;
        }
        let row = &self.base.weights.slice(range.clone())[..arcs.len()];
        let mut position = 0;
        while position < arcs.len() {
            let index = range.start + position;
            let skipped = index % ARCS_PER_WORD;
            let count = (ARCS_PER_WORD - skipped).min(arcs.len() - position);
            let word = self.base.useful[index / ARCS_PER_WORD][half as usize];
            let mut bits = (word >> skipped) & (u64::MAX >> (ARCS_PER_WORD - count));
            while bits != 0 {
                let useful = position + bits.trailing_zeros() as usize;
                visit(arcs[useful], row[useful][half as usize]);
                bits &= bits - 1;
            }
            position += count;
        }
    }
}
