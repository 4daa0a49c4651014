//! One route between two doors: its weight, and the line that it follows.

use std::cell::RefCell;
use std::mem;

use super::costing::Costing;
use super::graph::Roads;
use super::links::{ArcOrigin, PackedOrigin};
use super::metric::{Arcs, Half, Metric};
use super::snap::{Anchor, DoorLink};
use super::weight::{BLOCKED, Weight};
use crate::base::geo::{Point, line_length};
use crate::base::units::Meters;

/// Ranks above every node.
const NO_NODE: u32 = u32::MAX;

thread_local! {
    /// By node. It is [`BLOCKED`] everywhere between searches.
    static WEIGHTS: RefCell<Vec<Weight>> = const { RefCell::new(Vec::new()) };
}

/// What a search up the hierarchy from one door has reached.
pub struct Climb {
    anchor: Anchor,
    half: Half,
    door_links: Vec<DoorLink>,
    /// In rank order.
    reached: Vec<ReachedNode>,
}

#[derive(Clone, Copy)]
struct ReachedNode {
    node: u32,
    weight: Weight,
}

/// An arc in the direction of travel.
struct RouteArc {
    from: u32,
    to: u32,
    origin: PackedOrigin,
}

/// The way between a door and a node that its climb reached.
struct HalfRoute {
    /// Beginning at that node.
    arcs: Vec<RouteArc>,
    /// The side by which the door's edge is joined.
    door_side: usize,
}

impl Climb {
    pub fn new(
        roads: &Roads,
        metric: &Metric,
        costing: &Costing,
        anchor: Anchor,
        half: Half,
    ) -> Self {
        let door_links: Vec<DoorLink> = roads.door_links(&anchor, costing, half).collect();
        let reached = WEIGHTS
            .with_borrow_mut(|weights| search_up(roads, metric.half(half), &door_links, weights));
        Self {
            anchor,
            half,
            door_links,
            reached,
        }
    }

    /// Finds the way back from `top` to the door, by the weights that add up.
    fn retrace(&self, metric: &Metric, top: u32) -> Option<HalfRoute> {
        let up_arcs = metric.half(self.half);
        let mut position = self
            .reached
            .binary_search_by_key(&top, |reached| reached.node)
            .ok()?;
        let mut arcs = Vec::new();
        loop {
            let here = self.reached[position];
            let door_link = self
                .door_links
                .iter()
                .find(|link| link.node == here.node && link.weight == here.weight);
            if let Some(link) = door_link {
                return Some(HalfRoute {
                    arcs,
                    door_side: link.side,
                });
            }
            let origin = loop {
                position = position.checked_sub(1)?;
                let lower = self.reached[position];
                if let Some(arc) = up_arcs.between(lower.node, here.node)
                    && lower.weight + arc.weight == here.weight
                {
                    break arc.origin;
                }
            };
            let lower = self.reached[position].node;
            arcs.push(match self.half {
                Half::Leaving => RouteArc {
                    from: lower,
                    to: here.node,
                    origin,
                },
                Half::Arriving => RouteArc {
                    from: here.node,
                    to: lower,
                    origin,
                },
            });
        }
    }
}

/// All of a node's higher neighbours are its ancestors, where its parent is the lowest of them. So
/// the search needs no queue: it follows the parents of the two ends of the door's edge.
fn search_up(
    roads: &Roads,
    arcs: &Arcs,
    door_links: &[DoorLink],
    weights: &mut Vec<Weight>,
) -> Vec<ReachedNode> {
    let (starts, heads) = roads.hierarchy.up.parts();
    weights.resize(weights.len().max(arcs.node_count()), BLOCKED);
    let mut next_by_side = [NO_NODE; 2];
    for link in door_links {
        let weight = &mut weights[link.node as usize];
        *weight = link.weight.min(*weight);
        next_by_side[link.side] = link.node;
    }
    let mut reached = Vec::new();
    loop {
        let node = next_by_side[0].min(next_by_side[1]);
        if node == NO_NODE {
            return reached;
        }
        for next in &mut next_by_side {
            if *next == node {
                *next = parent(starts, heads, node as usize);
            }
        }
        let weight = mem::replace(&mut weights[node as usize], BLOCKED);
        if weight < BLOCKED {
            reached.push(ReachedNode { node, weight });
            for arc in arcs.of(node) {
                let higher = &mut weights[arc.higher as usize];
                *higher = (*higher).min(weight + arc.weight);
            }
        }
    }
}

#[inline]
fn parent(starts: &[u32], heads: &[u32], node: usize) -> u32 {
    if starts[node] < starts[node + 1] {
        heads[starts[node] as usize]
    } else {
        NO_NODE
    }
}

/// The best route between two doors.
pub struct BestRoute {
    pub weight: Weight,
    /// Its highest node, unless it stays on one edge.
    top: Option<u32>,
}

pub fn best_route(roads: &Roads, costing: &Costing, from: &Climb, to: &Climb) -> Option<BestRoute> {
    let along_edge = roads.along_edge(&from.anchor, &to.anchor, costing);
    let mut best = BestRoute {
        weight: along_edge.unwrap_or(BLOCKED),
        top: None,
    };
    let mut arrivals = to.reached.iter().peekable();
    for leaving in &from.reached {
        while arrivals
            .next_if(|lower| lower.node < leaving.node)
            .is_some()
        {}
        if let Some(arriving) = arrivals.peek()
            && arriving.node == leaving.node
            && leaving.weight + arriving.weight < best.weight
        {
            best = BestRoute {
                weight: leaving.weight + arriving.weight,
                top: Some(leaving.node),
            };
        }
    }
    (best.weight < BLOCKED).then_some(best)
}

/// The route's line from door to door.
pub fn trace(
    roads: &Roads,
    metric: &Metric,
    costing: &Costing,
    from: &Climb,
    to: &Climb,
) -> Option<Vec<Point>> {
    let start = from.anchor;
    let end = to.anchor;
    let first_shape = roads.shape(start.edge);
    let last_shape = roads.shape(end.edge);
    let mut line = vec![start.door];
    if let Some(top) = best_route(roads, costing, from, to)?.top {
        let up = from.retrace(metric, top)?;
        let down = to.retrace(metric, top)?;
        line.extend(part_of_line(first_shape, start.along, up.door_side as f64));
        let last_to_first = down.arcs.into_iter().rev().chain(up.arcs).collect();
        for (edge, side) in unpack_arcs(metric, last_to_first)? {
            match side {
                0 => line.extend(roads.shape(edge)),
                _ => line.extend(roads.shape(edge).iter().rev()),
            }
        }
        line.extend(part_of_line(last_shape, down.door_side as f64, end.along));
    } else {
        line.extend(part_of_line(first_shape, start.along, end.along));
    }
    line.push(end.door);
    line.dedup();
    Some(line)
}

/// Those between the two doors' own edges.
pub fn edges_between(
    roads: &Roads,
    metric: &Metric,
    costing: &Costing,
    from: &Climb,
    to: &Climb,
) -> Option<Vec<usize>> {
    let top = best_route(roads, costing, from, to)?.top?;
    let up = from.retrace(metric, top)?;
    let down = to.retrace(metric, top)?;
    let last_to_first = down.arcs.into_iter().rev().chain(up.arcs).collect();
    let edges = unpack_arcs(metric, last_to_first)?;
    Some(edges.into_iter().map(|(edge, _)| edge).collect())
}

/// The edges that a stack of arcs stands for, each with the side that it is entered from. The
/// route's first arc is on top.
fn unpack_arcs(metric: &Metric, mut stack: Vec<RouteArc>) -> Option<Vec<(usize, usize)>> {
    let mut edges = Vec::new();
    while let Some(RouteArc { from, to, origin }) = stack.pop() {
        match origin.unpack() {
            ArcOrigin::Rung => {}
            ArcOrigin::Edge { index, side } => edges.push((index, side)),
            ArcOrigin::Shortcut { middle } => {
                let first = metric.half(Half::Arriving).between(middle, from)?;
                let second = metric.half(Half::Leaving).between(middle, to)?;
                stack.push(RouteArc {
                    from: middle,
                    to,
                    origin: second.origin,
                });
                stack.push(RouteArc {
                    from,
                    to: middle,
                    origin: first.origin,
                });
            }
        }
    }
    Some(edges)
}

/// The part of `line` between two shares of its length, in the order given.
fn part_of_line(line: &[Point], from: f64, to: f64) -> Vec<Point> {
    let total = line_length(line);
    let low = total * from.min(to);
    let high = total * from.max(to);
    let mut part = Vec::new();
    let mut before = Meters::ZERO;
    for pair in line.windows(2) {
        let length = pair[0].distance_to(pair[1]);
        if length > Meters::ZERO && before <= high && before + length >= low {
            for limit in [low, high] {
                let share = ((limit - before) / length).clamp(0.0, 1.0);
                part.push(pair[0].towards(pair[1], share));
            }
        }
        before += length;
    }
    if from > to {
        part.reverse();
    }
    part
}
