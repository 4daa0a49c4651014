//! The weight of every arc of the hierarchy under one costing.
//!
//! Both passes meet the nodes in order, and hold only the arcs between the ancestors of the node in
//! hand. So the weights of a large map can go to disk as they are made.

use std::io;

use super::costing::Costing;
use super::graph::Roads;
use super::hierarchy::{UpArc, depth_of};
use super::weight::{ArcWeights, BLOCKED, NEITHER_WAY, lower_to_way_under};
use crate::base::array_file::{Array, Reader, Spool, Writer};
use crate::base::error::Result;

pub const ARCS_PER_WORD: usize = u64::BITS as usize;
/// So many nodes of a map on disk are read between two releases of its pages.
const NODES_AT_A_TIME: usize = 1 << 16;

pub struct FullMetric {
    /// By arc: the best way between its ends over lower nodes.
    pub weights: Array<ArcWeights>,
    /// A bit for each arc and half: whether it can be on a shortest path. Keeping to those halves
    /// every search.
    pub useful: Array<[u64; 2]>,
}

impl FullMetric {
    pub fn in_memory(roads: &Roads, costing: &Costing) -> Self {
        let mut weights = Vec::with_capacity(roads.hierarchy.up.items().len());
        weigh_arcs(roads, costing, |_, row| weights.extend_from_slice(row));
        let weights = weights.into();
        let useful = useful_arcs(roads, &weights, |_| ());
        Self { weights, useful }
    }

    pub fn on_disk(
        roads: &Roads,
        costing: &Costing,
        mut spool: Spool<ArcWeights>,
    ) -> io::Result<Self> {
        let mut written = Ok(());
        weigh_arcs(roads, costing, |node, row| {
            if written.is_ok() {
                written = spool.extend(row);
            }
            if node % NODES_AT_A_TIME == 0 {
                roads.release();
            }
        });
        written?;
        let weights = spool.finish()?;
        let useful = useful_arcs(roads, &weights, |node| {
            if node % NODES_AT_A_TIME == 0 {
                roads.release();
                weights.release();
            }
        });
        Ok(Self { weights, useful })
    }

    pub fn write(&self, name: &str, file: &mut Writer<'_>) -> io::Result<()> {
        file.array(name, self.weights.whole())?;
        file.array(&format!("{name}.useful"), self.useful.whole())
    }

    pub fn read(name: &str, file: &Reader) -> Result<Self> {
        Ok(Self {
            weights: file.array(name)?,
            useful: file.array(&format!("{name}.useful"))?,
        })
    }
}

/// The arcs between the ancestors of one node: by the depth of the lower end, then of the higher.
struct AncestorArcs(Vec<Vec<ArcWeights>>);

impl AncestorArcs {
    fn new(height: usize) -> Self {
        Self((0..height).map(|depth| vec![NEITHER_WAY; depth]).collect())
    }

    #[inline]
    fn up_from(&mut self, depth: u32) -> &mut [ArcWeights] {
        &mut self.0[depth as usize]
    }
}

/// Gives `emit` each node in turn, with the weights of its arcs.
fn weigh_arcs(roads: &Roads, costing: &Costing, mut emit: impl FnMut(usize, &[ArcWeights])) {
    let hierarchy = &roads.hierarchy;
    let mut ancestors = AncestorArcs::new(hierarchy.height);
    let mut row = Vec::new();
    for node in 0..hierarchy.up.len() {
        let arcs = hierarchy.up.get(node);
        let own = ancestors.up_from(depth_of(arcs));
        roads.lower_to_links(node, costing, own);
        row.clear();
        for arc in arcs {
            row.push(own[arc.depth as usize]);
            own[arc.depth as usize] = NEITHER_WAY;
        }
        for (middle, arc) in arcs.iter().enumerate() {
            let onwards = ancestors.up_from(arc.depth);
            lower_by_triangles(&arcs[middle..], &row[middle..], onwards);
        }
        emit(node, &row);
    }
}

/// `arcs` and `row` are those of one node, from some arc on. `by_depth` has the arcs up from that
/// first arc's higher end, and is lowered to the ways that go down to the node and up again.
#[inline]
pub fn lower_by_triangles(arcs: &[UpArc], row: &[ArcWeights], by_depth: &mut [ArcWeights]) {
    let to_middle = row[0];
    if to_middle == NEITHER_WAY {
        return;
    }
    for (arc, to_high) in arcs[1..].iter().zip(&row[1..]) {
        lower_to_way_under(&mut by_depth[arc.depth as usize], to_middle, *to_high);
    }
}

/// An arc that a way round over higher nodes beats is on no shortest path.
fn useful_arcs(
    roads: &Roads,
    weights: &Array<ArcWeights>,
    mut before_node: impl FnMut(usize),
) -> Array<[u64; 2]> {
    let up = &roads.hierarchy.up;
    let mut useful = vec![[0; 2]; weights.len().div_ceil(ARCS_PER_WORD)];
    let mut ancestors = AncestorArcs::new(roads.hierarchy.height);
    let mut best = Vec::new();
    for node in (0..up.len()).rev() {
        before_node(node);
        let arcs = up.get(node);
        let row = weights.slice(up.range(node));
        best.clear();
        best.extend_from_slice(row);
        lower_to_ways_round(arcs, &mut best, &mut ancestors);
        let own = ancestors.up_from(depth_of(arcs));
        for (position, index) in up.range(node).enumerate() {
            own[arcs[position].depth as usize] = best[position];
            for half in 0..2 {
                let weight = row[position][half];
                let is_useful = weight < BLOCKED && weight == best[position][half];
                useful[index / ARCS_PER_WORD][half] |=
                    u64::from(is_useful) << (index % ARCS_PER_WORD);
            }
        }
    }
    useful.into()
}

/// `ancestors` has the weights of the best ways of all.
#[inline]
fn lower_to_ways_round(arcs: &[UpArc], row: &mut [ArcWeights], ancestors: &mut AncestorArcs) {
    for (middle, arc) in arcs.iter().enumerate() {
        let onwards = ancestors.up_from(arc.depth);
        let mut to_middle = row[middle];
        let direct = to_middle;
        for (high, to_high) in arcs[middle + 1..].iter().zip(&mut row[middle + 1..]) {
            let between = onwards[high.depth as usize];
            for half in 0..2 {
                to_middle[half] = to_middle[half].min(to_high[half] + between[1 - half]);
                to_high[half] = to_high[half].min(direct[half] + between[half]);
            }
        }
        row[middle] = to_middle;
    }
}
