//! Decides which edges are worth starting on, so that whoever gets somewhere can also leave.

use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;

use super::graph::{Edge, Network};

/// A cut-off network this long is a place of its own, such as an island, and not a mapping error.
const ISLAND_CENTIMETERS: u64 = 30_000 * 100;

/// Closes the scraps that are cut off from `network`, and marks as `ends_only` whatever can be reached only by way of
/// such edges, like the streets behind a private gate.
pub fn keep_connected(edges: &mut [Edge], junctions: usize, network: Network) {
    let bit = network.bit();
    let whole = Components::find(edges, junctions, network, |_| true);
    let least = ISLAND_CENTIMETERS.min(whole.lengths.iter().max().map_or(0, |longest| longest / 4));
    for edge in edges.iter_mut() {
        let usable = (0..2).any(|side| edge.time_from(side, network).is_some());
        if !usable
            || whole
                .holding(edge)
                .is_none_or(|component| whole.lengths[component] < least)
        {
            edge.open &= !bit;
            edge.ends_only &= !bit;
        }
    }

    let public = Components::find(edges, junctions, network, |edge| edge.ends_only & bit == 0);
    let mut core_of: Vec<Option<usize>> = vec![None; whole.lengths.len()];
    for (outer, inner) in whole.of_junction.iter().zip(&public.of_junction) {
        let (core, inner) = (&mut core_of[*outer as usize], *inner as usize);
        if core.is_none_or(|core| public.lengths[inner] > public.lengths[core]) {
            *core = Some(inner);
        }
    }
    for edge in edges.iter_mut().filter(|edge| edge.open & bit != 0) {
        if public.holding(edge) != whole.holding(edge).and_then(|component| core_of[component]) {
            edge.ends_only |= bit;
        }
    }
}

/// Strongly connected components, with the length of road in each.
struct Components {
    of_junction: Vec<u32>,
    lengths: Vec<u64>,
}

impl Components {
    fn find(
        edges: &[Edge],
        junctions: usize,
        network: Network,
        counts: impl Fn(&Edge) -> bool,
    ) -> Self {
        let counted = || {
            edges
                .iter()
                .filter(|edge| edge.open & network.bit() != 0 && counts(edge))
        };
        let mut graph = DiGraph::<(), ()>::with_capacity(junctions, edges.len() * 2);
        for _ in 0..junctions {
            graph.add_node(());
        }
        for edge in counted() {
            for side in (0..2).filter(|side| edge.time_from(*side, network).is_some()) {
                graph.add_edge(edge.ends[side].into(), edge.ends[1 - side].into(), ());
            }
        }
        // Kosaraju's algorithm is the one that petgraph runs without recursion.
        let groups = kosaraju_scc(&graph);
        let mut found = Self {
            of_junction: vec![0; junctions],
            lengths: vec![0; groups.len()],
        };
        for (component, group) in (0..).zip(&groups) {
            group
                .iter()
                .for_each(|node| found.of_junction[node.index()] = component);
        }
        for edge in counted() {
            if let Some(component) = found.holding(edge) {
                found.lengths[component] += u64::from(edge.length);
            }
        }
        found
    }

    fn holding(&self, edge: &Edge) -> Option<usize> {
        let [a, b] = edge.ends.map(|end| self.of_junction[end as usize]);
        (a == b).then_some(a as usize)
    }
}
