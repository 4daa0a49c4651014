//! The graph that is contracted: junctions and their copies, in three layers.
//!
//! Edges that are open only at a trip's ends exist in two extra layers of the graph. One can be
//! left but not entered, the other entered but not left. So a plain shortest path gets out of a
//! gated estate and never cuts through one.

use super::edge::{DirectedEdge, Edge, flag};
use super::turns::{TurnStep, Turns};
use crate::travel::modes::Network;

/// Stands for the node of a junction in a layer where it has none.
pub const ABSENT: u32 = u32::MAX;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum GraphLayer {
    Leaving = 0,
    Through = 1,
    Arriving = 2,
}

impl GraphLayer {
    /// Those in which anyone travels `edge`.
    pub fn all_of(edge: &Edge) -> &'static [Self] {
        let is_public_for_some = edge.open & !edge.ends_only != 0 || edge.flags & flag::SIGNED != 0;
        match (is_public_for_some, edge.ends_only != 0) {
            (true, true) => &[Self::Leaving, Self::Through, Self::Arriving],
            (true, false) => &[Self::Through],
            (false, true) => &[Self::Leaving, Self::Arriving],
            (false, false) => &[],
        }
    }
}

/// A step from one node to another.
pub struct LayeredLink {
    pub from: u32,
    pub to: u32,
    /// Absent for a rung: a free step from a junction's node in one layer to its node in the next.
    pub step: Option<TurnStep>,
    pub layer: GraphLayer,
}

pub struct LayeredGraph<'a> {
    edges: &'a [Edge],
    turns: &'a Turns,
    /// The node of each junction or copy in each [`GraphLayer`].
    pub nodes: Vec<[u32; 3]>,
    pub node_count: usize,
}

impl<'a> LayeredGraph<'a> {
    pub fn new(edges: &'a [Edge], turns: &'a Turns, junction_count: usize) -> Self {
        let mut nodes = vec![[ABSENT; 3]; junction_count + turns.copied.len()];
        let mut node_count = 0;
        for_each_step(edges, turns, |_, step, layer| {
            for junction in [step.from, step.to] {
                for layer in [layer, GraphLayer::Through] {
                    let node = &mut nodes[junction as usize][layer as usize];
                    if *node == ABSENT {
                        *node = node_count as u32;
                        node_count += 1;
                    }
                }
            }
        });
        Self {
            edges,
            turns,
            nodes,
            node_count,
        }
    }

    /// Gives each node the number that `numbers` has in its place.
    pub fn renumber(&mut self, numbers: &[u32]) {
        for node in self.nodes.iter_mut().flatten() {
            if *node != ABSENT {
                *node = numbers[*node as usize];
            }
        }
    }

    /// Every link that anyone can take.
    pub fn for_each_link(&self, mut visit: impl FnMut(LayeredLink)) {
        for_each_step(self.edges, self.turns, |edge, step, layer| {
            let can_take =
                |network| step.is_open_to(network) && edge.may_be_taken(step.edge.side(), network);
            if step.from != step.to && Network::ALL.into_iter().any(can_take) {
                visit(LayeredLink {
                    from: self.nodes[step.from as usize][layer as usize],
                    to: self.nodes[step.to as usize][layer as usize],
                    step: Some(step),
                    layer,
                });
            }
        });
        for &[leaving, through, arriving] in &self.nodes {
            if leaving == ABSENT {
                continue;
            }
            for (from, to) in [(leaving, through), (through, arriving)] {
                visit(LayeredLink {
                    from,
                    to,
                    step: None,
                    layer: GraphLayer::Through,
                });
            }
        }
    }
}

fn for_each_step(
    edges: &[Edge],
    turns: &Turns,
    mut visit: impl FnMut(&Edge, TurnStep, GraphLayer),
) {
    for (index, edge) in edges.iter().enumerate() {
        for side in 0..2 {
            for step in turns.steps(DirectedEdge::new(index, side), edge) {
                for layer in GraphLayer::all_of(edge) {
                    visit(edge, step, *layer);
                }
            }
        }
    }
}
