//! One route between two doors: its weight, and the line that it follows.

use super::climb::Climb;
use super::costing::Costing;
use super::edge::DirectedEdge;
use super::graph::Roads;
use super::hierarchy::position_of;
use super::metric::Metric;
use super::weight::{BLOCKED, Half, Weight};
use crate::base::geo::{Point, line_length};
use crate::base::units::Meters;

/// The best route between two doors.
pub struct BestRoute<'a> {
    pub weight: Weight,
    /// Its highest node, unless it stays on one edge.
    top: Option<u32>,
    from: &'a Climb,
    to: &'a Climb,
    roads: &'a Roads,
    metric: &'a Metric,
    costing: &'a Costing,
}

/// An arc in the direction of travel.
#[derive(Clone, Copy)]
struct RouteArc {
    from: u32,
    to: u32,
    weight: Weight,
}

/// The way between a door and a node that its climb reached.
struct HalfRoute {
    /// Beginning at that node.
    arcs: Vec<RouteArc>,
    /// The side by which the door's edge is joined.
    door_side: usize,
}

pub fn best_route<'a>(
    roads: &'a Roads,
    metric: &'a Metric,
    costing: &'a Costing,
    [from, to]: [&'a Climb; 2],
) -> Option<BestRoute<'a>> {
    let along_edge = roads.along_edge(&from.anchor, &to.anchor, costing);
    let mut weight = along_edge.unwrap_or(BLOCKED);
    let mut top = None;
    let mut arrivals = to.reached.iter().peekable();
    for leaving in &from.reached {
        while arrivals
            .next_if(|lower| lower.node < leaving.node)
            .is_some()
        {}
        if let Some(arriving) = arrivals.peek()
            && arriving.node == leaving.node
            && leaving.weight + arriving.weight < weight
        {
            weight = leaving.weight + arriving.weight;
            top = Some(leaving.node);
        }
    }
    (weight < BLOCKED).then_some(BestRoute {
        weight,
        top,
        from,
        to,
        roads,
        metric,
        costing,
    })
}

impl BestRoute<'_> {
    /// From door to door.
    pub fn line(&self) -> Option<Vec<Point>> {
        let start = self.from.anchor;
        let end = self.to.anchor;
        let first_shape = self.roads.shape(start.edge);
        let last_shape = self.roads.shape(end.edge);
        let mut line = vec![start.door];
        if let Some(top) = self.top {
            let up = self.retrace(self.from, top)?;
            let down = self.retrace(self.to, top)?;
            line.extend(part_of_line(first_shape, start.along, up.door_side as f64));
            for edge in self.unpack(up.arcs, down.arcs)? {
                let shape = self.roads.shape(edge.index());
                match edge.side() {
                    0 => line.extend(shape),
                    _ => line.extend(shape.iter().rev()),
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
    pub fn edges_between(&self) -> Option<Vec<DirectedEdge>> {
        let up = self.retrace(self.from, self.top?)?;
        let down = self.retrace(self.to, self.top?)?;
        self.unpack(up.arcs, down.arcs)
    }

    /// `None` if the two nodes have no arc.
    fn arc(&self, lower: u32, higher: u32, half: Half) -> Option<RouteArc> {
        let hierarchy = &self.roads.hierarchy;
        let position = position_of(hierarchy.up.get(lower as usize), higher)?;
        let (from, to) = match half {
            Half::Leaving => (lower, higher),
            Half::Arriving => (higher, lower),
        };
        let weight = self.metric.row(hierarchy, lower)[position][half as usize];
        Some(RouteArc { from, to, weight })
    }

    /// Finds the way back from `top` to a climb's door, by the weights that add up.
    fn retrace(&self, climb: &Climb, top: u32) -> Option<HalfRoute> {
        let mut position = climb
            .reached
            .binary_search_by_key(&top, |reached| reached.node)
            .ok()?;
        let mut arcs = Vec::new();
        loop {
            let here = climb.reached[position];
            let door_link = climb
                .door_links
                .iter()
                .find(|link| link.node == here.node && link.weight == here.weight);
            if let Some(link) = door_link {
                return Some(HalfRoute {
                    arcs,
                    door_side: link.side,
                });
            }
            arcs.push(loop {
                position = position.checked_sub(1)?;
                let lower = climb.reached[position];
                if lower.weight <= here.weight
                    && let Some(arc) = self.arc(lower.node, here.node, climb.half)
                    && lower.weight + arc.weight == here.weight
                {
                    break arc;
                }
            });
        }
    }

    /// The edges that the arcs of the two halves stand for.
    fn unpack(&self, up: Vec<RouteArc>, down: Vec<RouteArc>) -> Option<Vec<DirectedEdge>> {
        let mut edges = Vec::new();
        // The route's first arc is on top.
        let mut stack: Vec<RouteArc> = down.into_iter().rev().chain(up).collect();
        while let Some(arc) = stack.pop() {
            match self.link_of(arc) {
                Some(edge) => edges.extend(edge),
                None => stack.extend(self.halves_of_shortcut(arc)?.into_iter().rev()),
            }
        }
        Some(edges)
    }

    /// `None` for a shortcut. A link between layers has no edge.
    fn link_of(&self, arc: RouteArc) -> Option<Option<DirectedEdge>> {
        let hierarchy = &self.roads.hierarchy;
        let (lower, higher, half) = if arc.from < arc.to {
            (arc.from, arc.to, Half::Leaving)
        } else {
            (arc.to, arc.from, Half::Arriving)
        };
        let arcs = hierarchy.up.get(lower as usize);
        let depth = arcs[position_of(arcs, higher)?].depth;
        let link = hierarchy.links.get(lower as usize).iter().find(|link| {
            link.higher_depth == depth
                && link.half() == half
                && link.weight(self.roads.edges(), self.costing) == Some(arc.weight)
        })?;
        Some(link.edge())
    }

    /// The two arcs that it stands for, which meet at a lower node.
    fn halves_of_shortcut(&self, arc: RouteArc) -> Option<[RouteArc; 2]> {
        let down = &self.roads.hierarchy.down;
        let middles = down.get(arc.from.min(arc.to) as usize);
        middles.iter().rev().find_map(|&middle| {
            let first = self.arc(middle, arc.from, Half::Arriving)?;
            let second = self.arc(middle, arc.to, Half::Leaving)?;
            (first.weight + second.weight == arc.weight).then_some([first, second])
        })
    }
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
