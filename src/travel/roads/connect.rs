//! Decides which edges are worth starting on, so that whoever gets somewhere can also leave.

use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;

use super::edge::Edge;
use crate::base::units::Meters;
use crate::travel::COST_SCALE;
use crate::travel::modes::Network;

/// A cut-off network this long is a place of its own, such as an island, and not a mapping error.
const ISLAND_LENGTH: Meters = Meters(30_000.0);
/// So is one that the longest network is at most this many times as long as.
const MOST_TIMES_SHORTER: u64 = 4;

/// Closes the scraps that are cut off from `network`, and marks as `ends_only` whatever can be
/// reached only by way of such edges, like the streets behind a private gate.
pub fn keep_connected(edges: &mut [Edge], junction_count: usize, network: Network) {
    let whole = StrongComponents::find(edges, junction_count, network, |_| true);
    close_scraps(edges, network, &whole);
    let public = StrongComponents::find(edges, junction_count, network, |edge| {
        !edge.is_ends_only_for(network)
    });
    restrict_all_but_cores(edges, network, &whole, &public);
}

fn close_scraps(edges: &mut [Edge], network: Network, whole: &StrongComponents) {
    let longest = whole.lengths.iter().copied().max().unwrap_or(0);
    let island = (ISLAND_LENGTH.0 * COST_SCALE) as u64;
    let shortest_kept = island.min(longest / MOST_TIMES_SHORTER);
    for edge in edges {
        let is_usable = (0..2).any(|side| edge.time_from(side, network).is_some());
        let is_connected = whole
            .holding(edge)
            .is_some_and(|component| whole.lengths[component] >= shortest_kept);
        if !is_usable || !is_connected {
            edge.open &= !network.bit();
            edge.ends_only &= !network.bit();
        }
    }
}

/// The core of a component of the `whole` network is the longest `public` component inside it.
fn restrict_all_but_cores(
    edges: &mut [Edge],
    network: Network,
    whole: &StrongComponents,
    public: &StrongComponents,
) {
    let mut core_of: Vec<Option<usize>> = vec![None; whole.lengths.len()];
    for (outer, inner) in whole.of_junction.iter().zip(&public.of_junction) {
        let inner = *inner as usize;
        let core = &mut core_of[*outer as usize];
        if core.is_none_or(|core| public.lengths[inner] > public.lengths[core]) {
            *core = Some(inner);
        }
    }
    for edge in edges.iter_mut().filter(|edge| edge.is_open_to(network)) {
        let core = whole.holding(edge).and_then(|component| core_of[component]);
        if public.holding(edge) != core {
            edge.ends_only |= network.bit();
        }
    }
}

/// Strongly connected components.
struct StrongComponents {
    of_junction: Vec<u32>,
    /// By component: the sum of its edges' lengths.
    lengths: Vec<u64>,
}

impl StrongComponents {
    fn find(
        edges: &[Edge],
        junction_count: usize,
        network: Network,
        counts: impl Fn(&Edge) -> bool,
    ) -> Self {
        let counted = edges
            .iter()
            .filter(|edge| edge.is_open_to(network) && counts(edge));
        let mut graph = DiGraph::<(), ()>::with_capacity(junction_count, edges.len() * 2);
        for _ in 0..junction_count {
            graph.add_node(());
        }
        for edge in counted.clone() {
            for side in 0..2 {
                if edge.time_from(side, network).is_some() {
                    graph.add_edge(edge.ends[side].into(), edge.ends[1 - side].into(), ());
                }
            }
        }
        // Kosaraju's algorithm is the one that petgraph runs without recursion.
        let groups = kosaraju_scc(&graph);
        let mut found = Self {
            of_junction: vec![0; junction_count],
            lengths: vec![0; groups.len()],
        };
        for (component, group) in groups.iter().enumerate() {
            for node in group {
                found.of_junction[node.index()] = component as u32;
            }
        }
        for edge in counted {
            if let Some(component) = found.holding(edge) {
                found.lengths[component] += u64::from(edge.length);
            }
        }
        found
    }

    /// `None` for an edge between two components.
    fn holding(&self, edge: &Edge) -> Option<usize> {
        let [start, end] = edge.ends;
        let component = self.of_junction[start as usize];
        (component == self.of_junction[end as usize]).then_some(component as usize)
    }
}
