//! The customizable contraction hierarchy: the only module that calls the `cch` crate.
//!
//! Edges that are open only at a trip's ends exist in two extra layers of the graph. One can be
//! left but not entered, the other entered but not left. So a plain shortest path gets out of a
//! gated estate and never cuts through one.

use std::{io, mem};

use super::edge::Edge;
use crate::base::array_file::{Array, Lists, Reader, Writer};
use crate::base::error::Result;
use crate::base::geo::Point;
use crate::travel::modes::Network;

/// Stands for the node of a junction in a layer where it has none.
const ABSENT: u32 = u32::MAX;
/// Each round halves the chains, so this many leave next to nothing of the longest.
const CHAIN_ROUNDS: u32 = 12;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum GraphLayer {
    Leaving = 0,
    Through = 1,
    Arriving = 2,
}

/// Nodes are numbered by rank, and every arc is stored at its lower end.
pub struct Hierarchy {
    /// Each junction's node in each [`GraphLayer`].
    nodes: Array<[u32; 3]>,
    /// Each node's higher neighbours, in order. Any two of them are neighbours too.
    pub up: Lists<u32>,
}

/// A free step from a junction's node in one layer to its node in the next.
pub struct Rung {
    pub from: u32,
    pub to: u32,
}

impl Hierarchy {
    pub fn build(edges: &[Edge], junctions: &[Point]) -> Self {
        let mut layered = LayeredGraph::new(junctions);
        for edge in edges {
            layered.add_edge(edge);
        }
        let neighbours = layered.take_neighbours();
        let graph = to_cch_graph(&neighbours);
        let order = contraction_order(neighbours, &layered.points);
        let built = cch::Cch::build(&graph, &order);

        let mut nodes = layered.nodes;
        for node in nodes.iter_mut().flatten() {
            if *node != ABSENT {
                *node = built.rank[*node as usize];
            }
        }
        let up = built.up_first_out.windows(2).map(|starts| {
            let arcs = starts[0] as usize..starts[1] as usize;
            built.up_head[arcs].iter().copied()
        });
        Self {
            nodes: nodes.into(),
            up: Lists::from_lists(up),
        }
    }

    pub fn write(&self, file: &mut Writer<'_>) -> io::Result<()> {
        file.array("hierarchy.nodes", &self.nodes)?;
        file.lists("hierarchy.up", &self.up)
    }

    pub fn read(file: &Reader) -> Result<Self> {
        Ok(Self {
            nodes: file.array("hierarchy.nodes")?,
            up: file.lists("hierarchy.up")?,
        })
    }

    /// The nodes at the ends of `edge`, in `layer` if the edge is open only at a trip's ends.
    #[inline]
    pub fn ends(&self, edge: &Edge, network: Network, layer: GraphLayer) -> [u32; 2] {
        let layer = if edge.is_ends_only_for(network) {
            layer
        } else {
            GraphLayer::Through
        };
        edge.ends
            .map(|end| self.nodes[end as usize][layer as usize])
    }

    pub fn rungs(&self) -> impl Iterator<Item = Rung> + '_ {
        self.nodes
            .iter()
            .filter(|nodes| nodes[GraphLayer::Leaving as usize] != ABSENT)
            .flat_map(|&[leaving, through, arriving]| {
                [
                    Rung {
                        from: leaving,
                        to: through,
                    },
                    Rung {
                        from: through,
                        to: arriving,
                    },
                ]
            })
    }
}

/// The undirected graph of all three layers. Its nodes are numbered in order of first use.
struct LayeredGraph<'a> {
    junctions: &'a [Point],
    /// Each junction's node in each [`GraphLayer`].
    nodes: Vec<[u32; 3]>,
    /// By node.
    points: Vec<Point>,
    links: Vec<[u32; 2]>,
}

impl<'a> LayeredGraph<'a> {
    fn new(junctions: &'a [Point]) -> Self {
        Self {
            junctions,
            nodes: vec![[ABSENT; 3]; junctions.len()],
            points: Vec::new(),
            links: Vec::new(),
        }
    }

    fn add_edge(&mut self, edge: &Edge) {
        let is_public_for_some = edge.open & !edge.ends_only != 0;
        if is_public_for_some {
            self.link_ends(edge, GraphLayer::Through);
        }
        if edge.ends_only != 0 {
            for layer in [GraphLayer::Leaving, GraphLayer::Arriving] {
                self.link_ends(edge, layer);
                for end in edge.ends {
                    let rung = [self.node(end, layer), self.node(end, GraphLayer::Through)];
                    self.links.push(rung);
                }
            }
        }
    }

    fn link_ends(&mut self, edge: &Edge, layer: GraphLayer) {
        let link = edge.ends.map(|end| self.node(end, layer));
        self.links.push(link);
    }

    fn node(&mut self, junction: u32, layer: GraphLayer) -> u32 {
        let node = &mut self.nodes[junction as usize][layer as usize];
        if *node == ABSENT {
            *node = self.points.len() as u32;
            self.points.push(self.junctions[junction as usize]);
        }
        *node
    }

    /// Turns the links into a list of neighbours for each node.
    fn take_neighbours(&mut self) -> Vec<Vec<u32>> {
        let mut neighbours = vec![Vec::new(); self.points.len()];
        for [a, b] in mem::take(&mut self.links) {
            join(&mut neighbours, a, b);
        }
        neighbours
    }
}

fn join(neighbours: &mut [Vec<u32>], a: u32, b: u32) {
    if a != b && !neighbours[a as usize].contains(&b) {
        neighbours[a as usize].push(b);
        neighbours[b as usize].push(a);
    }
}

/// Lists each link once, at its lower-numbered end.
fn to_cch_graph(neighbours: &[Vec<u32>]) -> cch::graph::Graph {
    let mut first_out = vec![0];
    let mut head = Vec::new();
    for (node, others) in (0..).zip(neighbours) {
        head.extend(others.iter().filter(|other| **other > node));
        first_out.push(head.len() as u32);
    }
    cch::graph::Graph {
        first_out,
        weight: vec![1; head.len()],
        head,
    }
}

/// Dead ends and chains go first, since they separate nothing. That leaves nested dissection, the
/// slow part of an import, a much smaller core.
fn contraction_order(mut neighbours: Vec<Vec<u32>>, points: &[Point]) -> Vec<u32> {
    let mut order = Vec::with_capacity(points.len());
    let core = contract_chains(&mut neighbours, &mut order);
    if !core.is_empty() {
        order.extend(dissection_order(&core, neighbours, points));
    }
    order
}

/// Moves nodes with at most two neighbours into `order`, and returns the rest, sorted. Each round
/// takes no two neighbours, which keeps the hierarchy shallow.
fn contract_chains(neighbours: &mut [Vec<u32>], order: &mut Vec<u32>) -> Vec<u32> {
    let mut core: Vec<u32> = (0..neighbours.len() as u32).collect();
    let mut touched_in_round = vec![0; neighbours.len()];
    for round in 1..=CHAIN_ROUNDS {
        core.retain(|&node| {
            if neighbours[node as usize].len() > 2 || touched_in_round[node as usize] == round {
                return true;
            }
            let others = mem::take(&mut neighbours[node as usize]);
            for other in &others {
                neighbours[*other as usize].retain(|kept| *kept != node);
                touched_in_round[*other as usize] = round;
            }
            if let [a, b] = others[..] {
                join(neighbours, a, b);
            }
            order.push(node);
            false
        });
    }
    core
}

/// The nodes of `core` in the order of a nested dissection.
fn dissection_order(core: &[u32], neighbours: Vec<Vec<u32>>, points: &[Point]) -> Vec<u32> {
    let mut tails = Vec::new();
    let mut heads = Vec::new();
    let mut lats = Vec::with_capacity(core.len());
    let mut lons = Vec::with_capacity(core.len());
    for (tail, &node) in core.iter().enumerate() {
        for other in &neighbours[node as usize] {
            if *other > node
                && let Ok(head) = core.binary_search(other)
            {
                tails.push(tail as u32);
                heads.push(head as u32);
            }
        }
        lats.push(points[node as usize].lat() as f32);
        lons.push(points[node as usize].lon() as f32);
    }
    // The dissection needs the memory.
    drop(neighbours);
    let positions = cch::inertial_order(core.len() as u32, &tails, &heads, &lats, &lons);
    positions.into_iter().map(|at| core[at as usize]).collect()
}
