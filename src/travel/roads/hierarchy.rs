//! The customizable contraction hierarchy: what every metric of a map has in common.
//!
//! A node's parent is the lowest of its higher neighbours, and all the others are its ancestors in
//! the tree that this makes. Nodes are numbered so that each follows its descendants without a gap.
//! So neighbours on the ground share pages of the file, and a search can keep what it knows of
//! ancestors by their depth, in room that does not grow with the map.

use std::{io, mem};

use bytemuck::{Pod, Zeroable};

use super::edge::Edge;
use super::layers::{ABSENT, GraphLayer, LayeredGraph};
use super::links::NodeLink;
use super::order::{contraction_order, join};
use super::turns::Turns;
use crate::base::array_file::{Array, Lists, Reader, Writer};
use crate::base::error::Result;
use crate::base::geo::Point;

/// The higher end of an arc.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct UpArc {
    pub higher: u32,
    pub depth: u32,
}

/// Every arc and link is stored at its lower end.
pub struct Hierarchy {
    /// The node of each junction or copy in each [`GraphLayer`].
    nodes: Array<[u32; 3]>,
    /// Each node's higher neighbours, in order. Any two of them are neighbours too.
    pub up: Lists<UpArc>,
    pub down: Lists<u32>,
    pub links: Lists<NodeLink>,
    /// Every depth is less.
    pub height: usize,
}

impl Hierarchy {
    pub fn build(edges: &[Edge], turns: &Turns, junctions: &[Point]) -> Self {
        let mut graph = LayeredGraph::new(edges, turns, junctions.len());
        let points = node_points(&graph, turns, junctions);
        let order = contraction_order(neighbours(&graph), &points);
        graph.renumber(&inverse(&order));

        let higher = contract(&graph);
        let numbers = numbers_after_descendants(&higher);
        graph.renumber(&numbers);
        let up = renumbered(higher, &numbers);
        let depth = |node: u32| depth_of(up.get(node as usize));
        let down = Lists::grouped(up.len(), |add| {
            for node in 0..up.len() {
                for arc in up.get(node) {
                    add(arc.higher, node as u32);
                }
            }
        });
        let links = Lists::grouped(up.len(), |add| {
            graph.for_each_link(|link| {
                let higher_depth = depth(link.from.max(link.to));
                add(link.from.min(link.to), NodeLink::new(&link, higher_depth));
            });
        });
        let deepest = (0..up.len() as u32).map(depth).max();
        Self {
            nodes: graph.nodes.into(),
            height: deepest.map_or(0, |depth| depth as usize + 1),
            up,
            down,
            links,
        }
    }

    pub fn write(&self, file: &mut Writer<'_>) -> io::Result<()> {
        file.array("hierarchy.nodes", self.nodes.whole())?;
        file.lists("hierarchy.up", &self.up)?;
        file.lists("hierarchy.down", &self.down)?;
        file.lists("hierarchy.links", &self.links)?;
        file.array("hierarchy.height", &[self.height as u32])
    }

    pub fn read(file: &Reader) -> Result<Self> {
        Ok(Self {
            nodes: file.array("hierarchy.nodes")?,
            up: file.lists("hierarchy.up")?,
            down: file.lists("hierarchy.down")?,
            links: file.lists("hierarchy.links")?,
            height: file.array::<u32>("hierarchy.height")?[0] as usize,
        })
    }

    #[inline]
    pub fn node(&self, junction: u32, layer: GraphLayer) -> u32 {
        self.nodes[junction as usize][layer as usize]
    }
}

/// The depth of the node that has these arcs.
#[inline]
pub fn depth_of(arcs: &[UpArc]) -> u32 {
    arcs.first().map_or(0, |parent| parent.depth + 1)
}

/// Where among a node's arcs the one to `higher` is.
#[inline]
pub fn position_of(arcs: &[UpArc], higher: u32) -> Option<usize> {
    arcs.binary_search_by_key(&higher, |arc| arc.higher).ok()
}

fn node_points(graph: &LayeredGraph<'_>, turns: &Turns, junctions: &[Point]) -> Vec<Point> {
    let copies = turns.copied.whole().iter();
    let copies = copies.map(|junction| &junctions[*junction as usize]);
    let mut points = vec![Point::default(); graph.node_count];
    for (nodes, point) in graph.nodes.iter().zip(junctions.iter().chain(copies)) {
        for node in nodes.iter().filter(|node| **node != ABSENT) {
            points[*node as usize] = *point;
        }
    }
    points
}

fn neighbours(graph: &LayeredGraph<'_>) -> Vec<Vec<u32>> {
    let mut neighbours = vec![Vec::new(); graph.node_count];
    graph.for_each_link(|link| join(&mut neighbours, link.from, link.to));
    neighbours
}

fn inverse(permutation: &[u32]) -> Vec<u32> {
    let mut inverse = vec![0; permutation.len()];
    for (place, value) in (0..).zip(permutation) {
        inverse[*value as usize] = place;
    }
    inverse
}

/// Each node's higher neighbours, once all below it are contracted. The `cch` crate would work
/// these out too, among tables that take several times the memory.
fn contract(graph: &LayeredGraph<'_>) -> Lists<u32> {
    let mut higher = vec![Vec::new(); graph.node_count];
    graph.for_each_link(|link| {
        higher[link.from.min(link.to) as usize].push(link.from.max(link.to));
    });
    Lists::from_lists((0..graph.node_count).map(|node| {
        let mut own = mem::take(&mut higher[node]);
        own.sort_unstable();
        own.dedup();
        if let [parent, others @ ..] = &own[..] {
            higher[*parent as usize].extend(others);
        }
        own
    }))
}

/// By node: its number in a post-order of the tree.
fn numbers_after_descendants(higher: &Lists<u32>) -> Vec<u32> {
    let parent = |node: usize| higher.get(node).first().map(|parent| *parent as usize);
    let count = higher.len();
    let mut sizes = vec![1; count];
    for node in 0..count {
        if let Some(parent) = parent(node) {
            sizes[parent] += sizes[node];
        }
    }
    let mut numbers = vec![0; count];
    // By node, and last for the roots: the lowest number given out in its subtree so far.
    let mut lowest = vec![count as u32; count + 1];
    for node in (0..count).rev() {
        let parent = parent(node).unwrap_or(count);
        numbers[node] = lowest[parent] - 1;
        lowest[node] = numbers[node];
        lowest[parent] -= sizes[node];
    }
    numbers
}

/// Ancestors keep their order, so each list stays sorted.
fn renumbered(higher: Lists<u32>, numbers: &[u32]) -> Lists<UpArc> {
    let mut depths = vec![0; higher.len()];
    for node in (0..higher.len()).rev() {
        if let Some(parent) = higher.get(node).first() {
            depths[node] = depths[*parent as usize] + 1;
        }
    }
    Lists::grouped(higher.len(), |add| {
        for (node, number) in numbers.iter().enumerate() {
            for &other in higher.get(node) {
                let arc = UpArc {
                    higher: numbers[other as usize],
                    depth: depths[other as usize],
                };
                add(*number, arc);
            }
        }
    })
}
