//! One route between two doors: its weight, and the line that it follows.

use std::cell::RefCell;

use super::costing::Costing;
use super::graph::Roads;
use super::metric::{BLOCKED, Half, Metric, UpArc, Via, Weight};
use super::snap::Anchor;
use crate::base::geo::{Point, line_meters};

/// What a search up the hierarchy from one door has reached, in rank order.
pub struct Climb {
    anchor: Anchor,
    half: Half,
    /// (side of the edge, node, weight)
    ramps: Vec<(usize, u32, Weight)>,
    reached: Vec<(u32, Weight)>,
}

thread_local! {
    /// [`BLOCKED`] everywhere between searches.
    static WEIGHTS: RefCell<Vec<Weight>> = const { RefCell::new(Vec::new()) };
}

impl Climb {
    pub fn new(
        roads: &Roads,
        metric: &Metric,
        costing: &Costing,
        anchor: Anchor,
        half: Half,
    ) -> Self {
        let (arcs, ramps): (_, Vec<_>) = (
            metric.half(half),
            roads.ramps(&anchor, costing, half).collect(),
        );
        let (starts, heads) = roads.hierarchy.up.parts();
        // All of a node's higher neighbours are its ancestors, where its parent is the lowest of them.
        let parent = |node: usize| {
            if starts[node] < starts[node + 1] {
                heads[starts[node] as usize]
            } else {
                u32::MAX
            }
        };
        let mut reached = Vec::new();
        WEIGHTS.with_borrow_mut(|weights| {
            weights.resize(weights.len().max(arcs.nodes()), BLOCKED);
            let mut next = [u32::MAX; 2];
            for (side, node, weight) in &ramps {
                weights[*node as usize] = weights[*node as usize].min(*weight);
                next[*side] = *node;
            }
            while let Some(node) = next.into_iter().min().filter(|node| *node != u32::MAX) {
                next = next.map(|waiting| {
                    if waiting == node {
                        parent(node as usize)
                    } else {
                        waiting
                    }
                });
                let weight = std::mem::replace(&mut weights[node as usize], BLOCKED);
                if weight < BLOCKED {
                    reached.push((node, weight));
                    for arc in arcs.of(node) {
                        let higher = &mut weights[arc.higher as usize];
                        *higher = (*higher).min(weight + arc.weight);
                    }
                }
            }
        });
        Self {
            anchor,
            half,
            ramps,
            reached,
        }
    }

    /// The edges between the door and `top`, beginning at `top`, and the side by which the door's edge is joined.
    fn descend(&self, metric: &Metric, top: u32) -> Option<(Vec<(u32, UpArc)>, usize)> {
        let mut at = self
            .reached
            .binary_search_by_key(&top, |(node, _)| *node)
            .ok()?;
        let mut arcs = Vec::new();
        loop {
            let (node, weight) = self.reached[at];
            if let Some((side, ..)) = self
                .ramps
                .iter()
                .find(|ramp| (ramp.1, ramp.2) == (node, weight))
            {
                return Some((arcs, *side));
            }
            let (lower, arc) = self.reached[..at].iter().enumerate().rev().find_map(
                |(index, (lower, before))| {
                    let arc = arc_between(metric, self.half, *lower, node)?;
                    (before + arc.weight == weight).then_some((index, arc))
                },
            )?;
            arcs.push((self.reached[lower].0, arc));
            at = lower;
        }
    }
}

fn arc_between(metric: &Metric, half: Half, lower: u32, higher: u32) -> Option<UpArc> {
    let arcs = metric.half(half).of(lower);
    arcs.binary_search_by_key(&higher, |arc| arc.higher)
        .ok()
        .map(|index| arcs[index])
}

/// The least weight between two doors, and the route's highest node unless it stays on one edge.
pub fn meet(
    roads: &Roads,
    costing: &Costing,
    from: &Climb,
    to: &Climb,
) -> Option<(Weight, Option<u32>)> {
    let mut best = (
        roads
            .along_edge(&from.anchor, &to.anchor, costing)
            .unwrap_or(BLOCKED),
        None,
    );
    let mut arriving = to.reached.iter().peekable();
    for (node, weight) in &from.reached {
        while arriving.next_if(|(other, _)| other < node).is_some() {}
        if let Some((_, rest)) = arriving
            .peek()
            .filter(|(other, rest)| other == node && weight + rest < best.0)
        {
            best = (weight + rest, Some(*node));
        }
    }
    (best.0 < BLOCKED).then_some(best)
}

/// The route's line from door to door.
pub fn trace(
    roads: &Roads,
    metric: &Metric,
    costing: &Costing,
    from: &Climb,
    to: &Climb,
) -> Option<Vec<Point>> {
    let (start, end) = (from.anchor, to.anchor);
    let mut line = vec![start.door];
    match meet(roads, costing, from, to)?.1 {
        None => line.extend(part_of_line(
            roads.shape(start.edge),
            start.along,
            end.along,
        )),
        Some(top) => {
            let ((up, exit), (down, entry)) =
                (from.descend(metric, top)?, to.descend(metric, top)?);
            line.extend(part_of_line(
                roads.shape(start.edge),
                start.along,
                exit as f64,
            ));
            // A stack of (from, to, via), with the route's first arc on top.
            let mut pending: Vec<_> = down
                .iter()
                .rev()
                .map(|(lower, arc)| (arc.higher, *lower, arc.via))
                .collect();
            pending.extend(up.iter().map(|(lower, arc)| (*lower, arc.higher, arc.via)));
            while let Some((tail, head, via)) = pending.pop() {
                match Via::unpack(via) {
                    Via::Rung => {}
                    Via::Edge { index, side: 0 } => line.extend(roads.shape(index)),
                    Via::Edge { index, .. } => line.extend(roads.shape(index).iter().rev()),
                    Via::Node(middle) => {
                        pending.push((
                            middle,
                            head,
                            arc_between(metric, Half::Leaving, middle, head)?.via,
                        ));
                        pending.push((
                            tail,
                            middle,
                            arc_between(metric, Half::Arriving, middle, tail)?.via,
                        ));
                    }
                }
            }
            line.extend(part_of_line(roads.shape(end.edge), entry as f64, end.along));
        }
    }
    line.push(end.door);
    line.dedup();
    Some(line)
}

/// The part of `line` between two shares of its length, in the order given.
fn part_of_line(line: &[Point], from: f64, to: f64) -> Vec<Point> {
    let total = line_meters(line);
    let (low, high) = (from.min(to) * total, from.max(to) * total);
    let (mut part, mut before) = (Vec::new(), 0.0);
    for pair in line.windows(2) {
        let length = pair[0].meters_to(pair[1]);
        if length > 0.0 && before <= high && before + length >= low {
            part.extend(
                [low, high]
                    .map(|at| pair[0].towards(pair[1], ((at - before) / length).clamp(0.0, 1.0))),
            );
        }
        before += length;
    }
    if from > to {
        part.reverse();
    }
    part
}
