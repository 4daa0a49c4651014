//! Decides which edges are worth starting on, so that whoever gets somewhere can also leave.

use std::collections::HashMap;

use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;

use super::edge::{DirectedEdge, Edge, junction_count};
use super::turns::{TurnStep, Turns};
use crate::base::units::Meters;
use crate::travel::COST_SCALE;
use crate::travel::modes::Network;

/// A cut-off network this long is a place of its own, such as an island, and not a mapping error.
const ISLAND_LENGTH: Meters = Meters(30_000.0);
/// So is one that the longest network is at most this many times as long as.
const MOST_TIMES_SHORTER: u64 = 4;

/// Closes the scraps that are cut off from `network`, and marks as `ends_only` whatever can be
/// reached only by way of such edges, like the streets behind a private gate.
pub fn keep_connected(edges: &mut [Edge], turns: &Turns, network: Network) {
    let whole = StrongComponents::find(edges, turns, network, |edge| {
        is_usable(edges, edge, network)
    });
    for index in whole.scraps() {
        edges[index].open &= !network.bit();
        edges[index].ends_only &= !network.bit();
    }
    let public = StrongComponents::find(edges, turns, network, |edge| {
        is_usable(edges, edge, network) && !edges[edge.index()].is_ends_only_for(network)
    });
    restrict_all_but_cores(edges, network, &whole, &public);
}

fn is_usable(edges: &[Edge], edge: DirectedEdge, network: Network) -> bool {
    edges[edge.index()]
        .time_from(edge.side(), network)
        .is_some()
}

/// The edges of `network` that would be scraps if some directions were opened or shut.
pub fn cut_off_with(
    edges: &[Edge],
    turns: &Turns,
    network: Network,
    is_open: &HashMap<DirectedEdge, bool>,
) -> Vec<usize> {
    let rest = StrongComponents::find(edges, turns, network, |edge| {
        let signed = is_open.get(&edge).copied();
        signed.unwrap_or_else(|| is_usable(edges, edge, network))
    });
    let scraps = rest.scraps();
    scraps
        .filter(|index| edges[*index].is_open_to(network))
        .collect()
}

/// The core of a component of the `whole` network is the longest `public` component inside it.
fn restrict_all_but_cores(
    edges: &mut [Edge],
    network: Network,
    whole: &StrongComponents,
    public: &StrongComponents,
) {
    let length = |component: u32| public.lengths[component as usize];
    let mut core_of: Vec<Option<u32>> = vec![None; whole.lengths.len()];
    for (outer, inner) in whole.of_edge.iter().zip(&public.of_edge) {
        if let (Some(outer), Some(inner)) = (*outer, *inner) {
            let core = &mut core_of[outer as usize];
            if core.is_none_or(|core| length(inner) > length(core)) {
                *core = Some(inner);
            }
        }
    }
    for (index, edge) in edges.iter_mut().enumerate() {
        let core = whole.of_edge[index].and_then(|component| core_of[component as usize]);
        if edge.is_open_to(network) && (core.is_none() || public.of_edge[index] != core) {
            edge.ends_only |= network.bit();
        }
    }
}

/// Strongly connected components.
struct StrongComponents {
    /// `None` for an edge that cannot be travelled within any.
    of_edge: Vec<Option<u32>>,
    /// By component: the sum of its edges' lengths.
    lengths: Vec<u64>,
}

impl StrongComponents {
    fn find(
        edges: &[Edge],
        turns: &Turns,
        network: Network,
        counts: impl Fn(DirectedEdge) -> bool,
    ) -> Self {
        let steps_of = |index: usize| {
            let edge = &edges[index];
            let directions = [0, 1].map(|side| DirectedEdge::new(index, side));
            directions
                .into_iter()
                .filter(|one| counts(*one))
                .flat_map(|one| turns.steps(one, edge))
                .filter(move |step| step.is_open_to(network))
        };
        let node_count = junction_count(edges) + turns.copied.len();
        let of_node = components(node_count, (0..edges.len()).flat_map(steps_of));
        let mut found = Self {
            of_edge: Vec::with_capacity(edges.len()),
            lengths: vec![0; node_count],
        };
        for (index, edge) in edges.iter().enumerate() {
            let component = steps_of(index)
                .find(|step| of_node[step.from as usize] == of_node[step.to as usize])
                .map(|step| of_node[step.from as usize]);
            if let Some(component) = component {
                found.lengths[component as usize] += u64::from(edge.length);
            }
            found.of_edge.push(component);
        }
        found
    }

    /// The edges that are in no component worth keeping.
    fn scraps(&self) -> impl Iterator<Item = usize> {
        let longest = self.lengths.iter().copied().max().unwrap_or(0);
        let island = (ISLAND_LENGTH.0 * COST_SCALE) as u64;
        let shortest_kept = island.min(longest / MOST_TIMES_SHORTER);
        (0..self.of_edge.len()).filter(move |index| {
            self.of_edge[*index].is_none_or(|own| self.lengths[own as usize] < shortest_kept)
        })
    }
}

/// By node: the number of its component.
fn components(node_count: usize, steps: impl Iterator<Item = TurnStep>) -> Vec<u32> {
    let mut graph = DiGraph::<(), ()>::with_capacity(node_count, node_count * 3);
    for _ in 0..node_count {
        graph.add_node(());
    }
    for step in steps {
        graph.add_edge(step.from.into(), step.to.into(), ());
    }
    let mut of_node = vec![0; node_count];
    // Kosaraju's algorithm is the one that petgraph runs without recursion.
    for (component, group) in (0..).zip(kosaraju_scc(&graph)) {
        for node in group {
            of_node[node.index()] = component;
        }
    }
    of_node
}
