//! Joins a point to the road network.

use super::costing::Costing;
use super::graph::{Edge, Roads, WALKING_METERS_PER_SECOND, flag};
use super::hierarchy::Layer;
use super::metric::{Half, Weight, weight};
use crate::base::geo::{Bounds, Plane, Point, closest_on_segment};
use crate::travel::{COST_SCALE, Cost};

/// The radii tried in turn. A point further than the last from any road cannot be reached.
const SEARCH_METERS: [f64; 5] = [15.0, 80.0, 300.0, 1200.0, 5000.0];

/// Where a door meets the road.
#[derive(Clone, Copy, Debug)]
pub struct Anchor {
    pub door: Point,
    pub edge: usize,
    /// How far along the edge, from 0 at `ends[0]` to 1.
    pub along: f64,
    /// The straight walk between the door and the road.
    walk_meters: f64,
}

impl Roads {
    pub(super) fn snap(&self, door: Point, costing: &Costing) -> Option<Anchor> {
        self.nearest(door, &SEARCH_METERS, |index, edge| {
            edge.flags & flag::NO_STOPPING == 0 && costing.can_use(index, edge)
        })
    }

    /// How far `point` is from a road that anyone can stop on.
    pub fn meters_to_road(&self, point: Point) -> Option<f64> {
        self.nearest(point, &SEARCH_METERS, |_, edge| {
            edge.open != 0 && edge.flags & flag::NO_STOPPING == 0
        })
        .map(|anchor| anchor.walk_meters)
    }

    pub fn street_near(&self, point: Point) -> Option<&str> {
        let anchor = self.nearest(point, &SEARCH_METERS[..3], |_, edge| {
            edge.name != 0 && edge.flags & flag::NO_STOPPING == 0
        })?;
        Some(self.name(&self.edges[anchor.edge]))
    }

    fn nearest(
        &self,
        door: Point,
        radii: &[f64],
        wanted: impl Fn(usize, &Edge) -> bool,
    ) -> Option<Anchor> {
        let (plane, edges) = (Plane::at(door), self.edges());
        radii.iter().find_map(|&radius| {
            let mut best = (radius * radius, usize::MAX, 0, 0.0);
            for index in self
                .edges_near(Bounds::around(door, radius))
                .filter(|index| wanted(*index, &edges[*index]))
            {
                for (segment, pair) in self.shape(index).windows(2).enumerate() {
                    let (share, squared) =
                        closest_on_segment(plane.meters(pair[0]), plane.meters(pair[1]));
                    if squared < best.0 || (squared == best.0 && index < best.1) {
                        best = (squared, index, segment, share);
                    }
                }
            }
            let (squared, edge, segment, share) = best;
            (edge != usize::MAX).then(|| {
                let along = share_of_line(&plane, self.shape(edge), segment, share);
                Anchor {
                    door,
                    edge,
                    along,
                    walk_meters: squared.sqrt(),
                }
            })
        })
    }

    /// The ends of the anchor's edge by which a trip can leave or arrive, as (side, node, weight to or from the door).
    pub(super) fn ramps(
        &self,
        anchor: &Anchor,
        costing: &Costing,
        half: Half,
    ) -> impl Iterator<Item = (usize, u32, Weight)> + use<> {
        let edge = &self.edges[anchor.edge];
        let layer = if half == Half::Leaving {
            Layer::Leaving
        } else {
            Layer::Arriving
        };
        let nodes = self.hierarchy.ends(edge, costing.network, layer);
        let ramp = |side: usize| {
            let share = if side == 0 {
                anchor.along
            } else {
                1.0 - anchor.along
            };
            let from = if half == Half::Leaving {
                1 - side
            } else {
                side
            };
            // Someone who stands on the junction itself need not obey the edge's one-way.
            let road = if share == 0.0 {
                0
            } else {
                costing.weight(anchor.edge, edge, from, share)?
            };
            Some((side, nodes[side], road + anchor.walk(costing)))
        };
        [ramp(0), ramp(1)].into_iter().flatten()
    }

    /// The weight between two doors on one edge, passing no junction.
    pub(super) fn along_edge(
        &self,
        from: &Anchor,
        to: &Anchor,
        costing: &Costing,
    ) -> Option<Weight> {
        if from.door == to.door {
            return Some(0);
        }
        if from.edge != to.edge {
            return None;
        }
        let share = (to.along - from.along).abs();
        let road = if share == 0.0 {
            0
        } else {
            costing.weight(
                from.edge,
                &self.edges[from.edge],
                usize::from(to.along < from.along),
                share,
            )?
        };
        Some(from.walk(costing) + road + to.walk(costing))
    }
}

impl Anchor {
    fn walk(&self, costing: &Costing) -> Weight {
        let length = self.walk_meters * COST_SCALE;
        weight(
            costing.measure,
            (length / WALKING_METERS_PER_SECOND) as Cost,
            length as Cost,
        )
    }
}

/// How far along a whole line a `share` of its `segment` lies.
fn share_of_line(plane: &Plane, line: &[Point], segment: usize, share: f64) -> f64 {
    let (mut before, mut total) = (0.0, 0.0);
    for (index, pair) in line.windows(2).enumerate() {
        let (a, b) = (plane.meters(pair[0]), plane.meters(pair[1]));
        let length = ((a[0] - b[0]).powi(2) + (a[1] - b[1]).powi(2)).sqrt();
        if index == segment {
            before = total + length * share;
        }
        total += length;
    }
    if total > 0.0 {
        (before / total).min(1.0)
    } else {
        0.0
    }
}
