//! Many-to-many costs: one pass up the hierarchy and one down, several lanes at a time.
//!
//! Both passes run over a [`Cone`], the small part of the hierarchy above a list of sites, which is copied out in
//! rank order so that the loops read memory in sequence and compile to vector instructions.

use std::cell::RefCell;
use std::ops::Range;

use multiversion::multiversion;

use super::metric::{Arcs, cost_of};
use crate::travel::{Cost, NO_WAY, Table};

/// A site's link to a node.
#[derive(Clone, Copy)]
pub struct Ramp {
    pub site: u32,
    pub node: u32,
    pub cost: Cost,
}

#[derive(Clone, Copy)]
struct Step {
    lower: u32,
    higher: u32,
    cost: Cost,
}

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
                steps.extend(arcs.of(node).iter().map(|arc| {
                    mark(&mut marks, arc.higher);
                    Step { lower, higher: arc.higher, cost: cost_of(arc.weight) }
                }));
                nodes.push(node);
            }
        }
        POSITIONS.with_borrow_mut(|positions| {
            positions.resize(positions.len().max(arcs.nodes()), 0);
            (0..).zip(&nodes).for_each(|(position, node)| positions[*node as usize] = position);
            steps.iter_mut().for_each(|step| step.higher = positions[step.higher as usize]);
            ramps.iter_mut().for_each(|ramp| ramp.node = positions[ramp.node as usize]);
        });
        Self { nodes, steps, ramps }
    }
}

thread_local! {
    static POSITIONS: RefCell<Vec<u32>> = const { RefCell::new(Vec::new()) };
    static LABELS: RefCell<Vec<Cost>> = const { RefCell::new(Vec::new()) };
}

/// Lowers `out` to the costs from the seeds of one cone's sites to the sites of the other.
pub fn sweep(seeded: &Cone, seeds: &Table, others: &Cone, out: &mut Table) {
    let shared = shared_nodes(&seeded.nodes, &others.nodes);
    let pass = Pass { seeded, seeds, others, shared: &shared };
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
    seeds: &'a Table,
    others: &'a Cone,
    shared: &'a [(u32, u32)],
}

/// The positions, in each of two sorted lists, of the nodes that are in both.
fn shared_nodes(a: &[u32], b: &[u32]) -> Vec<(u32, u32)> {
    let mut shared = vec![(0, 0); a.len().min(b.len()) + 1];
    let (mut i, mut j, mut count) = (0, 0, 0);
    while i < a.len() && j < b.len() {
        let (x, y) = (a[i], b[j]);
        shared[count] = (i as u32, j as u32);
        count += usize::from(x == y);
        i += usize::from(x <= y);
        j += usize::from(y <= x);
    }
    shared.truncate(count);
    shared
}

#[inline(always)]
fn relax<const N: usize>(label: &mut [Cost; N], from: [Cost; N], cost: Cost) {
    *label = std::array::from_fn(|lane| label[lane].min(from[lane] + cost));
}

#[multiversion(targets("x86_64+avx2", "x86_64+sse4.1"))]
fn run<const N: usize>(pass: &Pass<'_>, lanes: Range<usize>, labels: &mut Vec<Cost>, out: &mut Table) {
    let Pass { seeded, seeds, others, shared } = *pass;
    labels.clear();
    labels.resize((seeded.nodes.len() + others.nodes.len() + 16) * N + 16, NO_WAY);
    let aligned = labels.as_ptr().align_offset(64).min(16);
    let (up, down) = labels[aligned..].as_chunks_mut::<N>().0.split_at_mut(seeded.nodes.len());

    for ramp in &seeded.ramps {
        let seed = &seeds.row(ramp.site as usize)[lanes.clone()];
        for (label, seed) in up[ramp.node as usize].iter_mut().zip(seed) {
            *label = (*label).min(seed + ramp.cost);
        }
    }
    for step in &seeded.steps {
        let from = up[step.lower as usize];
        relax(&mut up[step.higher as usize], from, step.cost);
    }
    for (here, there) in shared {
        down[*there as usize] = up[*here as usize];
    }
    for step in others.steps.iter().rev() {
        let from = down[step.higher as usize];
        relax(&mut down[step.lower as usize], from, step.cost);
    }
    for ramp in &others.ramps {
        for (cost, label) in out.row_mut(ramp.site as usize)[lanes.clone()].iter_mut().zip(&down[ramp.node as usize]) {
            *cost = (*cost).min(label + ramp.cost);
        }
    }
}
