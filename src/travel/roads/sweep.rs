//! Many-to-many costs: one pass up the hierarchy and one down, several lanes at a time.
//!
//! Both passes run over a [`Cone`], the small part of the hierarchy above a list of sites, which is
//! copied out in rank order so that the loops read memory in sequence and compile to vector
//! instructions.

use std::array;
use std::cell::RefCell;
use std::ops::Range;

use multiversion::multiversion;

use super::metric::{Arcs, UpArc};
use super::weight::cost_of;
use crate::travel::{Cost, CostTable, NO_WAY};

const ARCS_PER_STEP: usize = 3;
/// As many costs as fill a cache line, which is also the widest vector register.
const MOST_LANES: usize = 16;
const CACHE_LINE_BYTES: usize = 64;

thread_local! {
    /// By node: its position in the list that was last given to [`note_positions`].
    static POSITIONS: RefCell<Vec<u32>> = const { RefCell::new(Vec::new()) };
    /// Room for the costs at every node of two cones.
    static LABELS: RefCell<Vec<Cost>> = const { RefCell::new(Vec::new()) };
}

/// A site's link to a node.
#[derive(Clone, Copy)]
pub struct Ramp {
    pub site: u32,
    pub node: u32,
    pub cost: Cost,
}

/// Arcs up from one node. Taking a few at once saves writing its label after each.
#[derive(Clone, Copy)]
struct SweepStep {
    lower: u32,
    higher: [u32; ARCS_PER_STEP],
    cost: [Cost; ARCS_PER_STEP],
}

impl SweepStep {
    /// A spare slot repeats the last arc.
    #[inline]
    fn new(lower: u32, arcs: &[UpArc]) -> Self {
        let slots: [UpArc; ARCS_PER_STEP] = array::from_fn(|slot| arcs[slot.min(arcs.len() - 1)]);
        Self {
            lower,
            higher: slots.map(|arc| arc.higher),
            cost: slots.map(|arc| cost_of(arc.weight)),
        }
    }
}

/// Steps and ramps refer to positions in `nodes`.
pub struct Cone {
    nodes: Vec<u32>,
    /// Each node's steps come before those of any node above it.
    steps: Vec<SweepStep>,
    ramps: Vec<Ramp>,
}

impl Cone {
    pub fn above(arcs: &Arcs, ramps: Vec<Ramp>) -> Self {
        // One bit for each node that is still to be visited. Arcs lead only upwards, so one pass
        // from the lowest bit to the highest meets every node of the cone, in rank order.
        let mut waiting = vec![0u64; arcs.node_count().div_ceil(64)];
        for ramp in &ramps {
            set_bit(&mut waiting, ramp.node);
        }
        let mut nodes = Vec::new();
        let mut steps = Vec::new();
        for word in 0..waiting.len() {
            while waiting[word] != 0 {
                let node = word as u32 * 64 + take_lowest_bit(&mut waiting[word]);
                let position = nodes.len() as u32;
                for few_arcs in arcs.of(node).chunks(ARCS_PER_STEP) {
                    let step = SweepStep::new(position, few_arcs);
                    for higher in step.higher {
                        set_bit(&mut waiting, higher);
                    }
                    steps.push(step);
                }
                nodes.push(node);
            }
        }
        let mut cone = Self {
            nodes,
            steps,
            ramps,
        };
        cone.replace_nodes_by_positions();
        cone
    }

    fn replace_nodes_by_positions(&mut self) {
        POSITIONS.with_borrow_mut(|positions| {
            note_positions(positions, &self.nodes);
            for step in &mut self.steps {
                for node in &mut step.higher {
                    *node = positions[*node as usize];
                }
            }
            for ramp in &mut self.ramps {
                ramp.node = positions[ramp.node as usize];
            }
        });
    }
}

#[inline]
fn set_bit(words: &mut [u64], bit: u32) {
    words[bit as usize / 64] |= 1 << (bit % 64);
}

/// Clears the lowest bit that is set, and says which it was.
#[inline]
fn take_lowest_bit(word: &mut u64) -> u32 {
    let bit = word.trailing_zeros();
    *word &= *word - 1;
    bit
}

/// Notes where each of some sorted nodes is in their list. What is noted of other nodes is left
/// over from before.
fn note_positions(positions: &mut Vec<u32>, nodes: &[u32]) {
    if let Some(&highest) = nodes.last()
        && positions.len() <= highest as usize
    {
        positions.resize(highest as usize + 1, 0);
    }
    for (position, node) in nodes.iter().enumerate() {
        positions[*node as usize] = position as u32;
    }
}

/// The positions of a node that is in both cones.
#[derive(Clone, Copy, Default)]
struct SharedNode {
    in_seeded: u32,
    in_others: u32,
}

/// Both lists are sorted.
fn shared_nodes(seeded: &[u32], others: &[u32]) -> Vec<SharedNode> {
    let Some(&highest) = others.last() else {
        return Vec::new();
    };
    let mut shared = vec![SharedNode::default(); seeded.len().min(others.len()) + 1];
    let mut count = 0;
    POSITIONS.with_borrow_mut(|positions| {
        note_positions(positions, others);
        for (in_seeded, &node) in (0..).zip(seeded) {
            if node > highest {
                break;
            }
            // Whether a node is shared cannot be predicted. So every one is written, with no
            // branch, and the next overwrites it unless it was.
            let in_others = positions[node as usize].min(others.len() as u32 - 1);
            shared[count] = SharedNode {
                in_seeded,
                in_others,
            };
            count += usize::from(others[in_others as usize] == node);
        }
    });
    shared.truncate(count);
    shared
}

/// What every batch of lanes in a sweep reads.
struct SweepInput<'a> {
    seeded: &'a Cone,
    seeds: &'a CostTable,
    others: &'a Cone,
    shared: &'a [SharedNode],
}

/// Lowers `out` to the costs from the seeds of one cone's sites to the sites of the other.
pub fn sweep(seeded: &Cone, seeds: &CostTable, others: &Cone, out: &mut CostTable) {
    let shared = shared_nodes(&seeded.nodes, &others.nodes);
    let input = SweepInput {
        seeded,
        seeds,
        others,
        shared: &shared,
    };
    LABELS.with_borrow_mut(|labels| {
        for first in (0..seeds.lanes()).step_by(MOST_LANES) {
            let lanes = first..seeds.lanes().min(first + MOST_LANES);
            match lanes.len() {
                1 => sweep_lanes::<1>(&input, lanes, labels, out),
                2..=4 => sweep_lanes::<4>(&input, lanes, labels, out),
                5..=8 => sweep_lanes::<8>(&input, lanes, labels, out),
                _ => sweep_lanes::<MOST_LANES>(&input, lanes, labels, out),
            }
        }
    });
}

/// Sweeps up to `N` lanes. Its steps are always inlined, so that each target's copy of it compiles
/// them with that target's instructions.
#[multiversion(targets("x86_64+avx512f+avx512vl", "x86_64+avx2", "x86_64+sse4.1"))]
fn sweep_lanes<const N: usize>(
    input: &SweepInput<'_>,
    lanes: Range<usize>,
    buffer: &mut Vec<Cost>,
    out: &mut CostTable,
) {
    let SweepInput {
        seeded,
        seeds,
        others,
        shared,
    } = *input;
    let labels = fresh_labels::<N>(buffer, seeded.nodes.len() + others.nodes.len());
    let (up, down) = labels.split_at_mut(seeded.nodes.len());

    plant_seeds(seeded, seeds, &lanes, up);
    sweep_up(seeded, up);
    for node in shared {
        down[node.in_others as usize] = up[node.in_seeded as usize];
    }
    sweep_down(others, down);
    lower_to_labels(others, down, &lanes, out);
}

/// At least `count` labels of [`NO_WAY`], beginning on a cache line.
#[inline(always)]
fn fresh_labels<const N: usize>(buffer: &mut Vec<Cost>, count: usize) -> &mut [[Cost; N]] {
    buffer.clear();
    buffer.resize((count + MOST_LANES) * N + MOST_LANES, NO_WAY);
    let padding = buffer
        .as_ptr()
        .align_offset(CACHE_LINE_BYTES)
        .min(MOST_LANES);
    let (labels, _) = buffer[padding..].as_chunks_mut::<N>();
    labels
}

#[inline(always)]
fn plant_seeds<const N: usize>(
    cone: &Cone,
    seeds: &CostTable,
    lanes: &Range<usize>,
    labels: &mut [[Cost; N]],
) {
    for ramp in &cone.ramps {
        let seeds = &seeds.row(ramp.site as usize)[lanes.clone()];
        for (label, seed) in labels[ramp.node as usize].iter_mut().zip(seeds) {
            *label = (*label).min(seed + ramp.cost);
        }
    }
}

#[inline(always)]
fn sweep_up<const N: usize>(cone: &Cone, labels: &mut [[Cost; N]]) {
    for step in &cone.steps {
        let from = labels[step.lower as usize];
        for (higher, cost) in step.higher.into_iter().zip(step.cost) {
            relax(&mut labels[higher as usize], from, cost);
        }
    }
}

#[inline(always)]
fn sweep_down<const N: usize>(cone: &Cone, labels: &mut [[Cost; N]]) {
    for step in cone.steps.iter().rev() {
        let mut label = labels[step.lower as usize];
        for (higher, cost) in step.higher.into_iter().zip(step.cost) {
            relax(&mut label, labels[higher as usize], cost);
        }
        labels[step.lower as usize] = label;
    }
}

/// Lowers each site's row of `out` to the cost by the best of its ramps.
#[inline(always)]
fn lower_to_labels<const N: usize>(
    cone: &Cone,
    labels: &[[Cost; N]],
    lanes: &Range<usize>,
    out: &mut CostTable,
) {
    for ramps in cone.ramps.chunk_by(|a, b| a.site == b.site) {
        let mut best = [NO_WAY; N];
        for ramp in ramps {
            relax(&mut best, labels[ramp.node as usize], ramp.cost);
        }
        let row = &mut out.row_mut(ramps[0].site as usize)[lanes.clone()];
        for (cost, best) in row.iter_mut().zip(best) {
            *cost = (*cost).min(best);
        }
    }
}

#[inline(always)]
fn relax<const N: usize>(label: &mut [Cost; N], from: [Cost; N], cost: Cost) {
    *label = array::from_fn(|lane| label[lane].min(from[lane] + cost));
}
