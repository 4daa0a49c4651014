//! The customizable contraction hierarchy: the only module that calls the `cch` crate.
//!
//! Edges that are open only at a trip's ends exist in two extra layers of the graph. One can be left but not entered,
//! the other entered but not left. So a plain shortest path gets out of a gated estate and never cuts through one.

use std::io;

use super::graph::{Edge, Network};
use crate::base::array_file::{Array, Lists, Reader, Writer};
use crate::base::error::Result;
use crate::base::geo::Point;

const ABSENT: u32 = u32::MAX;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Layer {
    Leaving = 0,
    Through = 1,
    Arriving = 2,
}

/// Nodes are numbered by rank, and every arc is stored at its lower end.
pub struct Hierarchy {
    /// Each junction's node in each [`Layer`].
    nodes: Array<[u32; 3]>,
    /// Each node's higher neighbours, in order. Any two of them are neighbours too.
    pub up: Lists<u32>,
}

impl Hierarchy {
    pub fn build(edges: &[Edge], junctions: &[Point]) -> Self {
        let mut nodes = vec![[ABSENT; 3]; junctions.len()];
        let mut points = Vec::new();
        let mut node = |junction: u32, layer: Layer| {
            let slot = &mut nodes[junction as usize][layer as usize];
            if *slot == ABSENT {
                *slot = points.len() as u32;
                points.push(junctions[junction as usize]);
            }
            *slot
        };
        let mut links = Vec::new();
        for edge in edges {
            if edge.open & !edge.ends_only != 0 {
                links.push(edge.ends.map(|end| node(end, Layer::Through)));
            }
            if edge.ends_only != 0 {
                for layer in [Layer::Leaving, Layer::Arriving] {
                    links.push(edge.ends.map(|end| node(end, layer)));
                    links.extend(
                        edge.ends
                            .map(|end| [node(end, layer), node(end, Layer::Through)]),
                    );
                }
            }
        }
        let mut neighbours = vec![Vec::new(); points.len()];
        for [a, b] in links {
            join(&mut neighbours, a, b);
        }
        let graph = csr(&neighbours);
        let built = cch::Cch::build(&graph, &contraction_order(neighbours, &points));
        for node in nodes.iter_mut().flatten().filter(|node| **node != ABSENT) {
            *node = built.rank[*node as usize];
        }
        let up = built.up_first_out.windows(2).map(|arcs| {
            built.up_head[arcs[0] as usize..arcs[1] as usize]
                .iter()
                .copied()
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
    pub fn ends(&self, edge: &Edge, network: Network, layer: Layer) -> [u32; 2] {
        let layer = if edge.ends_only & network.bit() == 0 {
            Layer::Through
        } else {
            layer
        };
        edge.ends
            .map(|end| self.nodes[end as usize][layer as usize])
    }

    /// The free steps from one layer to the next, as (from, to).
    pub fn rungs(&self) -> impl Iterator<Item = (u32, u32)> + '_ {
        let layered = self
            .nodes
            .iter()
            .filter(|nodes| nodes[Layer::Leaving as usize] != ABSENT);
        layered.flat_map(|&[leaving, through, arriving]| [(leaving, through), (through, arriving)])
    }
}

fn join(neighbours: &mut [Vec<u32>], a: u32, b: u32) {
    if a != b && !neighbours[a as usize].contains(&b) {
        neighbours[a as usize].push(b);
        neighbours[b as usize].push(a);
    }
}

fn csr(neighbours: &[Vec<u32>]) -> cch::graph::Graph {
    let (mut first_out, mut head) = (vec![0], Vec::new());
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

/// Dead ends and chains go first, since they separate nothing. That leaves nested dissection, the slow part of an
/// import, a much smaller core. Each round takes no two neighbours, which keeps the hierarchy shallow.
fn contraction_order(mut neighbours: Vec<Vec<u32>>, points: &[Point]) -> Vec<u32> {
    let mut order = Vec::with_capacity(points.len());
    let mut core: Vec<u32> = (0..points.len() as u32).collect();
    let mut touched_in = vec![0; points.len()];
    for round in 1..=12 {
        core.retain(|&node| {
            if neighbours[node as usize].len() > 2 || touched_in[node as usize] == round {
                return true;
            }
            let others = std::mem::take(&mut neighbours[node as usize]);
            for other in &others {
                neighbours[*other as usize].retain(|kept| *kept != node);
                touched_in[*other as usize] = round;
            }
            if let [a, b] = others[..] {
                join(&mut neighbours, a, b);
            }
            order.push(node);
            false
        });
    }
    let (mut tails, mut heads) = (Vec::new(), Vec::new());
    for (tail, node) in (0..).zip(&core) {
        for head in neighbours[*node as usize]
            .iter()
            .filter(|other| *other > node)
            .filter_map(|other| core.binary_search(other).ok())
        {
            tails.push(tail);
            heads.push(head as u32);
        }
    }
    drop(neighbours);
    if !core.is_empty() {
        let (lats, lons): (Vec<f32>, Vec<f32>) = core
            .iter()
            .map(|node| points[*node as usize])
            .map(|point| (point.lat() as f32, point.lon() as f32))
            .unzip();
        let dissected = cch::inertial_order(core.len() as u32, &tails, &heads, &lats, &lons);
        order.extend(dissected.into_iter().map(|index| core[index as usize]));
    }
    order
}
