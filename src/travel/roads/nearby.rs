//! One lane's costs up to a limit. Unlike a sweep, it visits only the nodes that are within it.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use bytemuck::{Pod, Zeroable};

use super::cone::Cone;
use super::meetings::first_from;
use crate::base::array_file::Lists;
use crate::travel::{Cost, NO_WAY};

/// Listing a cone's arcs takes longer than one plan's sweeps, so it waits until there are more.
pub const SWEEPS_PER_INDEX: usize = 2;
/// A node costs this search as much as a few steps cost a sweep, so it visits no more than one for
/// every so many of them.
const STEPS_PER_VISIT: usize = 10;
const FEWEST_VISITS: usize = 256;
const STEPS_SAMPLED: usize = 2000;
const CROSSING_PER_REACH: Cost = 8;
const BITS_PER_WORD: usize = u64::BITS as usize;

/// The far end of an arc. A cone's nodes go by their positions, and its outlets follow them.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
struct ArcEnd {
    vertex: u32,
    cost: Cost,
}

/// A cone, with its cheaper arcs listed by either end, cheapest first, once that is needed.
pub struct IndexedCone {
    pub cone: Cone,
    /// No dearer arc is listed. A search that needs those would visit much of the cone.
    reach: Cost,
    times_asked: AtomicUsize,
    upwards: OnceLock<Lists<ArcEnd>>,
    downwards: OnceLock<Lists<ArcEnd>>,
}

impl IndexedCone {
    pub fn new(cone: Cone) -> Self {
        Self {
            reach: reach_of(&cone),
            cone,
            times_asked: AtomicUsize::new(0),
            upwards: OnceLock::new(),
            downwards: OnceLock::new(),
        }
    }

    /// Counts one more search that its lists would have made quicker.
    pub fn is_worth_indexing(&self) -> bool {
        self.times_asked.fetch_add(1, Ordering::Relaxed) >= SWEEPS_PER_INDEX
    }

    fn upwards(&self) -> &Lists<ArcEnd> {
        self.upwards.get_or_init(|| {
            let mut arcs = Vec::new();
            self.for_each_arc(|lower, vertex, cost| arcs.push((lower, ArcEnd { vertex, cost })));
            listed(self.cone.nodes.len() + self.cone.outlets.len(), &arcs)
        })
    }

    fn downwards(&self) -> &Lists<ArcEnd> {
        self.downwards.get_or_init(|| {
            let mut arcs = Vec::new();
            self.for_each_arc(|vertex, higher, cost| arcs.push((higher, ArcEnd { vertex, cost })));
            listed(self.cone.nodes.len(), &arcs)
        })
    }

    /// Gives each arc's lower vertex, its higher one and its cost.
    fn for_each_arc(&self, mut visit: impl FnMut(u32, u32, Cost)) {
        let cone = &self.cone;
        let mut vertex_in_slot = vec![0; cone.first_outlet_slot];
        let mut position = cone.nodes.len();
        for (index, step) in cone.steps.iter().enumerate().rev() {
            let lower = match (step.lower as usize).checked_sub(cone.first_outlet_slot) {
                Some(outlet) => (cone.nodes.len() + outlet) as u32,
                None => {
                    while cone
                        .marks
                        .get(position)
                        .is_none_or(|mark| mark.step as usize > index)
                    {
                        position -= 1;
                    }
                    vertex_in_slot[step.lower as usize] = position as u32;
                    position as u32
                }
            };
            for (higher, cost) in step.higher.into_iter().zip(step.cost) {
                if higher != step.lower && cost < self.reach {
                    visit(lower, vertex_in_slot[higher as usize], cost);
                }
            }
        }
    }
}

/// A share of the cost of its dearest arcs, which cross much of the map.
fn reach_of(cone: &Cone) -> Cost {
    let highest_steps = cone.steps.iter().rev().take(STEPS_SAMPLED);
    let costs = highest_steps.flat_map(|step| step.cost);
    let dearest = costs.filter(|cost| *cost < NO_WAY).max();
    dearest.unwrap_or(0) / CROSSING_PER_REACH
}

fn listed(count: usize, arcs: &[(u32, ArcEnd)]) -> Lists<ArcEnd> {
    let lists = Lists::grouped(count, |add| {
        for (list, arc) in arcs {
            add(*list, *arc);
        }
    });
    lists.each_sorted_by_key(|arc| arc.cost)
}

/// The nodes of a cone that have been reached for less than a limit.
struct Frontier {
    costs: Vec<Cost>,
    /// A bit for each that is yet to be left.
    waiting: Vec<u64>,
}

impl Frontier {
    fn new(cone: &Cone, limit: Cost) -> Self {
        Self {
            costs: vec![limit; cone.nodes.len()],
            waiting: vec![0; cone.nodes.len().div_ceil(BITS_PER_WORD)],
        }
    }

    #[inline]
    fn reach(&mut self, position: usize, cost: Cost) {
        if cost < self.costs[position] {
            self.costs[position] = cost;
            self.waiting[position / BITS_PER_WORD] |= 1 << (position % BITS_PER_WORD);
        }
    }

    /// The node at the `bit` of a `word`, with its cost.
    #[inline]
    fn leave(&mut self, word: usize, bit: u32) -> (usize, Cost) {
        self.waiting[word] &= !(1 << bit);
        let position = word * BITS_PER_WORD + bit as usize;
        (position, self.costs[position])
    }
}

/// Lowers `out` to the costs from the seeds to the sites of the `others`, where those are less than
/// the `limit`. Both lists are by site. Returns false, with only some lowered, as soon as a sweep
/// would be quicker.
pub fn spread_nearby(
    (seeded, seeds): (&IndexedCone, &[Cost]),
    others: &IndexedCone,
    limit: Cost,
    out: &mut [Cost],
) -> bool {
    if limit > seeded.reach.min(others.reach) {
        return false;
    }
    let steps = seeded.cone.steps.len() + others.cone.steps.len();
    let mut visits_left = (steps / STEPS_PER_VISIT).max(FEWEST_VISITS);
    let Some(reached) = search_up(seeded, seeds, limit, visits_left / 2) else {
        return false;
    };
    visits_left -= reached.len();
    let Cone { nodes, outlets, .. } = &others.cone;
    let mut frontier = Frontier::new(&others.cone, limit);
    let mut position = 0;
    for (node, cost) in reached {
        position += first_from(&nodes[position..], node);
        if nodes.get(position) == Some(&node) {
            frontier.reach(position, cost);
        }
    }
    let downwards = others.downwards();
    for word in (0..frontier.waiting.len()).rev() {
        while let Some(highest) = frontier.waiting[word].checked_ilog2() {
            if visits_left == 0 {
                return false;
            }
            visits_left -= 1;
            let (position, cost) = frontier.leave(word, highest);
            for arc in within(downwards.get(position), cost, limit) {
                match (arc.vertex as usize).checked_sub(nodes.len()) {
                    None => frontier.reach(arc.vertex as usize, cost + arc.cost),
                    Some(outlet) => {
                        let known = &mut out[outlets[outlet] as usize];
                        *known = (cost + arc.cost).min(*known);
                    }
                }
            }
        }
    }
    true
}

/// Those that add to `cost` and stay below the `limit`.
#[inline]
fn within(arcs: &[ArcEnd], cost: Cost, limit: Cost) -> impl Iterator<Item = &ArcEnd> {
    arcs.iter().take_while(move |arc| cost + arc.cost < limit)
}

/// The nodes that are reached, in rank order and with their costs. `None` if they are more than
/// `most`.
fn search_up(
    seeded: &IndexedCone,
    seeds: &[Cost],
    limit: Cost,
    most: usize,
) -> Option<Vec<(u32, Cost)>> {
    let Cone { nodes, outlets, .. } = &seeded.cone;
    if seeds.iter().filter(|seed| **seed < limit).count() > most / 2 {
        return None;
    }
    let upwards = seeded.upwards();
    let mut frontier = Frontier::new(&seeded.cone, limit);
    let go_on = |frontier: &mut Frontier, vertex: usize, cost: Cost| {
        for arc in within(upwards.get(vertex), cost, limit) {
            frontier.reach(arc.vertex as usize, cost + arc.cost);
        }
    };
    for (outlet, site) in outlets.iter().enumerate() {
        if seeds[*site as usize] < limit {
            go_on(&mut frontier, nodes.len() + outlet, seeds[*site as usize]);
        }
    }
    let mut reached = Vec::new();
    for word in 0..frontier.waiting.len() {
        while frontier.waiting[word] != 0 {
            let (position, cost) = frontier.leave(word, frontier.waiting[word].trailing_zeros());
            if reached.len() == most {
                return None;
            }
            reached.push((nodes[position], cost));
            go_on(&mut frontier, position, cost);
        }
    }
    Some(reached)
}
