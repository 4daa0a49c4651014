//! The small part of the hierarchy above a list of sites, as steps that a sweep takes in order.
//!
//! A sweep keeps its labels in slots. A node's slot is its depth, which serves another node as soon
//! as the sweep has left its subtree, so the labels of any cone fit the processor's nearest cache.
//! After the depths come a few slots that have no way, and then a slot for each of the outlets.

use std::sync::atomic::{AtomicU64, Ordering};

use super::ascent::Ascent;
use super::hierarchy::{Hierarchy, position_of};
use super::metric::Metric;
use super::weight::{Half, cost_of};
use crate::travel::{Cost, NO_WAY};

pub const ARCS_PER_STEP: usize = 4;

/// The spare arcs of steps take turns with these, so that no step waits for the one before.
const SLOTS_WITH_NO_WAY: usize = 16;

/// A usual figure, by which room is made.
const NODES_PER_OUTLET: usize = 6;

static CONES_MADE: AtomicU64 = AtomicU64::new(0);

/// A site's link to a node.
#[derive(Clone, Copy, PartialEq)]
pub struct Ramp {
    pub site: u32,
    pub node: u32,
    pub cost: Cost,
}

/// Arcs from one slot to a few others.
///
/// On the way down, `lower` is set to the best way from any `higher`. On the way up it is handed
/// on to each, and cleared. A node with more arcs has more steps, which have it as a `higher` too.
#[derive(Clone, Copy)]
pub struct SweepStep {
    pub lower: u32,
    pub higher: [u32; ARCS_PER_STEP],
    pub cost: [Cost; ARCS_PER_STEP],
}

/// Where among the steps a node's label is whole, on the way up and on the way down.
#[derive(Clone, Copy)]
pub struct NodeMark {
    /// So many steps come before it on the way up.
    pub step: u32,
    pub slot: u32,
}

pub struct Cone {
    /// No other has the same.
    pub id: u64,
    /// In rank order, each with its mark.
    pub nodes: Vec<u32>,
    pub marks: Vec<NodeMark>,
    /// In the order of the way up.
    pub steps: Vec<SweepStep>,
    /// By outlet: its site. A site has one for each of its ramps that no other leads on to.
    pub outlets: Vec<u32>,
    pub first_outlet_slot: usize,
}

/// A slot with the cost of the way to it.
type SlotArc = (u32, Cost);

/// Where a site joins the hierarchy: at one node, and at any of that node's higher neighbours.
struct Outlet<'a> {
    node: u32,
    ramps: &'a [Ramp],
}

impl Cone {
    /// A site's `ramps` are next to each other.
    pub fn above(hierarchy: &Hierarchy, metric: &Metric, half: Half, mut ramps: Vec<Ramp>) -> Self {
        let outlets = outlets(hierarchy, &mut ramps);
        let room = outlets.len();
        let mut outlets = outlets.into_iter().peekable();
        let mut cone = Self {
            id: CONES_MADE.fetch_add(1, Ordering::Relaxed),
            nodes: Vec::with_capacity(room * NODES_PER_OUTLET),
            marks: Vec::with_capacity(room * NODES_PER_OUTLET),
            steps: Vec::with_capacity(room * NODES_PER_OUTLET * 2),
            outlets: Vec::with_capacity(room),
            first_outlet_slot: hierarchy.height + SLOTS_WITH_NO_WAY,
        };
        let mut ascent = Ascent::new(hierarchy);
        let mut arcs = Vec::new();
        while let Some(met) = ascent.next(outlets.peek().map(|outlet| outlet.node)) {
            let slot = met.depth as u32;
            while let Some(outlet) = outlets.next_if(|outlet| outlet.node == met.node) {
                let up = hierarchy.up.get(met.node as usize);
                arcs.clear();
                for ramp in outlet.ramps {
                    let higher = position_of(up, ramp.node).map(|position| up[position]);
                    higher.inspect(|arc| ascent.follow(*arc));
                    arcs.push((higher.map_or(slot, |arc| arc.depth), ramp.cost));
                }
                cone.add_steps((cone.first_outlet_slot + cone.outlets.len()) as u32, &arcs);
                cone.outlets.push(outlet.ramps[0].site);
            }
            let step = cone.steps.len() as u32;
            cone.nodes.push(met.node);
            cone.marks.push(NodeMark { step, slot });
            arcs.clear();
            metric.for_each_arc(hierarchy, met.node, half, |arc, weight| {
                ascent.follow(arc);
                arcs.push((arc.depth, cost_of(weight)));
            });
            cone.add_steps(slot, &arcs);
        }
        cone
    }

    pub fn slot_count(&self) -> usize {
        self.first_outlet_slot + self.outlets.len()
    }

    #[inline]
    fn add_steps(&mut self, lower: u32, mut arcs: &[SlotArc]) {
        while arcs.len() > ARCS_PER_STEP {
            let (now, later) = arcs.split_at(ARCS_PER_STEP - 1);
            self.add_step(lower, [now[0], now[1], now[2], (lower, 0)]);
            arcs = later;
        }
        let turn = self.steps.len() * ARCS_PER_STEP;
        let spare = |at: usize| {
            let slot = self.first_outlet_slot - 1 - (turn + at) % SLOTS_WITH_NO_WAY;
            (slot as u32, NO_WAY)
        };
        let arcs = std::array::from_fn(|at| arcs.get(at).copied().unwrap_or(spare(at)));
        self.add_step(lower, arcs);
    }

    #[inline]
    fn add_step(&mut self, lower: u32, arcs: [SlotArc; ARCS_PER_STEP]) {
        self.steps.push(SweepStep {
            lower,
            higher: arcs.map(|(slot, _)| slot),
            cost: arcs.map(|(_, cost)| cost),
        });
    }
}

/// In order of node. The two ends of a site's edge are neighbours, so most sites have one.
fn outlets<'a>(hierarchy: &Hierarchy, ramps: &'a mut [Ramp]) -> Vec<Outlet<'a>> {
    let mut outlets = Vec::new();
    for of_site in ramps.chunk_by_mut(|a, b| a.site == b.site) {
        of_site.sort_unstable_by_key(|ramp| ramp.node);
        let mut rest: &[Ramp] = of_site;
        while let Some(lowest) = rest.first() {
            let node = lowest.node;
            let up = hierarchy.up.get(node as usize);
            let joins = |ramp: &&Ramp| ramp.node == node || position_of(up, ramp.node).is_some();
            let (ramps, others) = rest.split_at(rest.iter().take_while(joins).count());
            outlets.push(Outlet { node, ramps });
            rest = others;
        }
    }
    outlets.sort_unstable_by_key(|outlet| outlet.node);
    outlets
}
