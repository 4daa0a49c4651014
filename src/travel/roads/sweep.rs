//! Many-to-many costs: one pass up the hierarchy and one down, several lanes at a time.
//!
//! Both passes run over a [`Cone`], the small part of the hierarchy above a list of sites, which is copied out in
//! rank order so that the loops read memory in sequence and compile to vector instructions.

use std::cell::RefCell;
use std::ops::Range;

use multiversion::multiversion;

use super::metric::{Arcs, cost_of};
use crate::travel::{Cost, CostTable, NO_WAY};

/// A site's link to a node.
#[derive(Clone, Copy)]
pub struct Ramp {
    pub site: u32,
    pub node: u32,
    pub cost: Cost,
}

/// Arcs up from one node. Taking a few at once saves writing its label after each; a spare slot repeats an arc.
#[derive(Clone, Copy)]
struct Step {
    lower: u32,
    higher: [u32; ARCS_PER_STEP],
    cost: [Cost; ARCS_PER_STEP],
}

const ARCS_PER_STEP: usize = 3;

/// Steps and ramps refer to positions in `nodes`.
pub struct Cone {
    nodes: Vec<u32>,
    /// Each node's steps come before those of any node above it.
    steps: Vec<Step>,
    ramps: Vec<Ramp>,
}

impl Cone {
    pub fn above(arcs: &Arcs, mut ramps: Vec<Ramp>) -> Self {
        let mut marks = vec![0u64; arcs.nodes().div_ceil(64)];
        let mark = |marks: &mut [u64], node: u32| marks[node as usize / 64] |= 1 << (node % 64);
        ramps.iter().for_each(|ramp| mark(&mut marks, ramp.node));
        let (mut nodes, mut steps) = (Vec::new(), Vec::new());
        for word in 0..marks.len() {
            while marks[word] != 0 {
                let node = word as u32 * 64 + marks[word].trailing_zeros();
                marks[word] &= marks[word] - 1;
                let lower = nodes.len() as u32;
                steps.extend(arcs.of(node).chunks(ARCS_PER_STEP).map(|some| {
                    let some: [_; ARCS_PER_STEP] =
                        std::array::from_fn(|slot| some[slot.min(some.len() - 1)]);
                    some.iter().for_each(|arc| mark(&mut marks, arc.higher));
                    Step {
                        lower,
                        higher: some.map(|arc| arc.higher),
                        cost: some.map(|arc| cost_of(arc.weight)),
                    }
                }));
                nodes.push(node);
            }
        }
        POSITIONS.with_borrow_mut(|positions| {
            note_positions(positions, &nodes);
            steps
                .iter_mut()
                .flat_map(|step| &mut step.higher)
                .for_each(|node| *node = positions[*node as usize]);
            ramps
                .iter_mut()
                .for_each(|ramp| ramp.node = positions[ramp.node as usize]);
        });
        Self {
            nodes,
            steps,
            ramps,
        }
    }
}

thread_local! {
    static POSITIONS: RefCell<Vec<u32>> = const { RefCell::new(Vec::new()) };
    static LABELS: RefCell<Vec<Cost>> = const { RefCell::new(Vec::new()) };
}

/// Lowers `out` to the costs from the seeds of one cone's sites to the sites of the other.
pub fn sweep(seeded: &Cone, seeds: &CostTable, others: &Cone, out: &mut CostTable) {
    let shared = shared_nodes(&seeded.nodes, &others.nodes);
    let pass = Pass {
        seeded,
        seeds,
        others,
        shared: &shared,
    };
    LABELS.with_borrow_mut(|labels| {
        for first in (0..seeds.lanes()).step_by(16) {
            let lanes = first..seeds.lanes().min(first + 16);
            match lanes.len() {
                1 => run::<1>(&pass, lanes, labels, out),
                2..=4 => run::<4>(&pass, lanes, labels, out),
                5..=8 => run::<8>(&pass, lanes, labels, out),
                _ => run::<16>(&pass, lanes, labels, out),
            }
        }
    });
}

struct Pass<'a> {
    seeded: &'a Cone,
    seeds: &'a CostTable,
    others: &'a Cone,
    shared: &'a [(u32, u32)],
}

/// Notes where each of some sorted nodes is in their list. What is noted of other nodes is left over from before.
fn note_positions(positions: &mut Vec<u32>, nodes: &[u32]) {
    positions.resize(
        positions
            .len()
            .max(nodes.last().map_or(0, |top| *top as usize + 1)),
        0,
    );
    (0..)
        .zip(nodes)
        .for_each(|(position, node)| positions[*node as usize] = position);
}

/// The positions, in each of two sorted lists, of the nodes that are in both.
fn shared_nodes(a: &[u32], b: &[u32]) -> Vec<(u32, u32)> {
    let (mut shared, mut count) = (vec![(0, 0); a.len().min(b.len()) + 1], 0);
    POSITIONS.with_borrow_mut(|positions| {
        note_positions(positions, b);
        for (here, node) in (0..).zip(a).take_while(|(_, node)| Some(*node) <= b.last()) {
            let there = positions[*node as usize].min(b.len() as u32 - 1);
            shared[count] = (here, there);
            count += usize::from(b[there as usize] == *node);
        }
    });
    shared.truncate(count);
    shared
}

#[inline(always)]
fn relax<const N: usize>(label: &mut [Cost; N], from: [Cost; N], cost: Cost) {
    *label = std::array::from_fn(|lane| label[lane].min(from[lane] + cost));
}

#[multiversion(targets("x86_64+avx512f+avx512vl", "x86_64+avx2", "x86_64+sse4.1"))]
fn run<const N: usize>(
    pass: &Pass<'_>,
    lanes: Range<usize>,
    labels: &mut Vec<Cost>,
    out: &mut CostTable,
) {
    let Pass {
        seeded,
        seeds,
        others,
        shared,
    } = *pass;
    labels.clear();
    labels.resize(
        (seeded.nodes.len() + others.nodes.len() + 16) * N + 16,
        NO_WAY,
    );
    let aligned = labels.as_ptr().align_offset(64).min(16);
    let (up, down) = labels[aligned..]
        .as_chunks_mut::<N>()
        .0
        .split_at_mut(seeded.nodes.len());

    for ramp in &seeded.ramps {
        let seed = &seeds.row(ramp.site as usize)[lanes.clone()];
        for (label, seed) in up[ramp.node as usize].iter_mut().zip(seed) {
            *label = (*label).min(seed + ramp.cost);
        }
    }
    for step in &seeded.steps {
        let from = up[step.lower as usize];
        for (higher, cost) in step.higher.into_iter().zip(step.cost) {
            relax(&mut up[higher as usize], from, cost);
        }
    }
    for (here, there) in shared {
        down[*there as usize] = up[*here as usize];
    }
    for step in others.steps.iter().rev() {
        let mut label = down[step.lower as usize];
        for (higher, cost) in step.higher.into_iter().zip(step.cost) {
            relax(&mut label, down[higher as usize], cost);
        }
        down[step.lower as usize] = label;
    }
    for ramps in others.ramps.chunk_by(|a, b| a.site == b.site) {
        let mut label = [NO_WAY; N];
        for ramp in ramps {
            relax(&mut label, down[ramp.node as usize], ramp.cost);
        }
        for (cost, label) in out.row_mut(ramps[0].site as usize)[lanes.clone()]
            .iter_mut()
            .zip(label)
        {
            *cost = (*cost).min(label);
        }
    }
}
