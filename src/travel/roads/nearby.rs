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
const BITS_PER_WORD: usize = u64::BITS as usize;

/// The far end of an arc. A cone's nodes go by their positions, and its outlets follow them.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
struct ArcEnd {
    vertex: u32,
    cost: Cost,
}

/// A cone, with its arcs listed by either end, cheapest first, once that is needed.
pub struct IndexedCone {
    pub cone: Cone,
    times_asked: AtomicUsize,
    upwards: OnceLock<Lists<ArcEnd>>,
    downwards: OnceLock<Lists<ArcEnd>>,
}

impl IndexedCone {
    pub fn new(cone: Cone) -> Self {
        Self {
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
            let count = self.cone.nodes.len() + self.cone.outlets.len();
            Lists::grouped(count, |add| {
                self.for_each_arc(|lower, vertex, cost| add(lower, ArcEnd { vertex, cost }));
            })
            .each_sorted_by_key(|arc| arc.cost)
        })
    }

    fn downwards(&self) -> &Lists<ArcEnd> {
        self.downwards.get_or_init(|| {
            Lists::grouped(self.cone.nodes.len(), |add| {
                self.for_each_arc(|vertex, higher, cost| add(higher, ArcEnd { vertex, cost }));
            })
            .each_sorted_by_key(|arc| arc.cost)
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
                if higher != step.lower && cost < NO_WAY {
                    visit(lower, vertex_in_slot[higher as usize], cost);
                }
            }
        }
    }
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
/// the `limit`. Both lists are by site.
pub fn spread_nearby(
    (seeded, seeds): (&IndexedCone, &[Cost]),
    others: &IndexedCone,
    limit: Cost,
    out: &mut [Cost],
) {
    let Cone { nodes, outlets, .. } = &others.cone;
    let mut frontier = Frontier::new(&others.cone, limit);
    let mut position = 0;
    for (node, cost) in search_up(seeded, seeds, limit) {
        position += first_from(&nodes[position..], node);
        if nodes.get(position) == Some(&node) {
            frontier.reach(position, cost);
        }
    }
    let downwards = others.downwards();
    for word in (0..frontier.waiting.len()).rev() {
        while let Some(highest) = frontier.waiting[word].checked_ilog2() {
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
}

/// Those that add to `cost` and stay below the `limit`.
#[inline]
fn within(arcs: &[ArcEnd], cost: Cost, limit: Cost) -> impl Iterator<Item = &ArcEnd> {
    arcs.iter().take_while(move |arc| cost + arc.cost < limit)
}

/// The nodes that are reached, in rank order and with their costs.
fn search_up(seeded: &IndexedCone, seeds: &[Cost], limit: Cost) -> Vec<(u32, Cost)> {
    let Cone { nodes, outlets, .. } = &seeded.cone;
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
            reached.push((nodes[position], cost));
            go_on(&mut frontier, position, cost);
        }
    }
    reached
}
