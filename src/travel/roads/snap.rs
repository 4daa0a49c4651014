//! Joins a point to the road network.

use super::costing::Costing;
use super::edge::{DirectedEdge, Edge};
use super::graph::Roads;
use super::layers::GraphLayer;
use super::weight::{Half, Weight, weight};
use crate::base::geo::{Bounds, Plane, Point, closest_on_segment};
use crate::base::units::Meters;
use crate::travel::modes::WALKING_METERS_PER_SECOND;
use crate::travel::{COST_SCALE, Cost};

/// The radii tried in turn. A point further than the last from any road cannot be reached.
const ROAD_RADII: &[Meters] = &[
    Meters(15.0),
    Meters(80.0),
    Meters(300.0),
    Meters(1200.0),
    Meters(5000.0),
];
/// A point further than the last from any street is not named after one.
const STREET_RADII: &[Meters] = &[Meters(15.0), Meters(80.0), Meters(300.0)];
/// A small place that is further than this from any way may have water or a fence before it.
const PATH_RADII: &[Meters] = &[Meters(15.0), Meters(150.0)];

/// Where a door meets the road.
#[derive(Clone, Copy, Debug)]
pub struct Anchor {
    pub door: Point,
    pub edge: usize,
    /// How far along the edge, from 0 at `ends[0]` to 1.
    pub along: f64,
    /// The straight walk between the door and the road.
    walk: Meters,
}

impl Anchor {
    fn walk_weight(&self, costing: &Costing) -> Weight {
        let length = self.walk.0 * COST_SCALE;
        let time = length / WALKING_METERS_PER_SECOND;
        weight(costing.basis.measure, time as Cost, length as Cost)
    }
}

/// The way between a door and one end of its edge.
#[derive(Clone, Copy)]
pub struct DoorLink {
    pub side: usize,
    /// The hierarchy's node at that end.
    pub node: u32,
    pub weight: Weight,
}

/// The nearest spot found so far on any edge.
struct NearestSpot {
    squared_distance: f64,
    edge: usize,
    segment: usize,
    /// How far along the segment.
    share: f64,
}

impl NearestSpot {
    const NO_EDGE: usize = usize::MAX;
}

impl Roads {
    pub(super) fn snap(&self, door: Point, costing: &Costing) -> Option<Anchor> {
        self.nearest(door, ROAD_RADII, |index, edge| {
            costing.can_stop_on(index, edge)
        })
    }

    /// Every costing's edges are among those that this chooses from.
    pub(super) fn snap_to_any_street(&self, door: Point) -> Option<Anchor> {
        self.nearest(door, ROAD_RADII, |_, edge| edge.is_street())
    }

    /// How far `point` is from a road that anyone can stop on.
    pub fn distance_to_road(&self, point: Point) -> Option<Meters> {
        Some(self.snap_to_any_street(point)?.walk)
    }

    /// Whether such a road is no further from `point` than this.
    pub fn has_road_within(&self, distance: Meters, point: Point) -> bool {
        let is_near = |edge: usize| {
            self.edges()[edge].is_street() && self.shape(edge)[0].distance_to(point) < distance
        };
        // Nearly always any street round about settles it, without looking for the nearest.
        let mut round_about = self.edges_near(Bounds::within(ROAD_RADII[1], point));
        round_about.any(is_near)
            || self
                .distance_to_road(point)
                .is_some_and(|found| found <= distance)
    }

    /// The nearer end of the nearest street, among the ends that are wanted, and how far off that
    /// street is.
    pub fn nearest_junction(
        &self,
        point: Point,
        is_wanted: impl Fn(Point) -> bool,
    ) -> Option<(u32, Meters)> {
        let anchor = self.nearest(point, ROAD_RADII, |index, edge| {
            edge.is_street() && self.end_points(index).into_iter().any(&is_wanted)
        })?;
        let mut side = usize::from(anchor.along > 0.5);
        if !is_wanted(self.end_points(anchor.edge)[side]) {
            side = 1 - side;
        }
        Some((self.edges()[anchor.edge].ends[side], anchor.walk))
    }

    /// Where an edge's two junctions are.
    pub fn end_points(&self, edge: usize) -> [Point; 2] {
        let shape = self.shape(edge);
        [shape[0], shape[shape.len() - 1]]
    }

    pub fn street_near(&self, point: Point) -> Option<&str> {
        let anchor = self.nearest(point, STREET_RADII, |_, edge| {
            edge.name != 0 && edge.allows_stopping()
        })?;
        Some(self.name(&self.edges()[anchor.edge]))
    }

    /// Whether any road or path passes within two minutes' walk.
    pub fn is_near_a_way(&self, point: Point) -> bool {
        self.nearest(point, PATH_RADII, |_, edge| edge.allows_stopping())
            .is_some()
    }

    fn nearest(
        &self,
        door: Point,
        radii: &[Meters],
        is_wanted: impl Fn(usize, &Edge) -> bool,
    ) -> Option<Anchor> {
        let plane = Plane::at(door);
        let spot = radii
            .iter()
            .find_map(|radius| self.nearest_within(*radius, door, &plane, &is_wanted))?;
        Some(Anchor {
            door,
            edge: spot.edge,
            along: share_of_line(&plane, self.shape(spot.edge), spot.segment, spot.share),
            walk: Meters(spot.squared_distance.sqrt()),
        })
    }

    /// Of edges that are equally near, the first stored wins, whatever order the index gives.
    fn nearest_within(
        &self,
        radius: Meters,
        door: Point,
        plane: &Plane,
        is_wanted: &impl Fn(usize, &Edge) -> bool,
    ) -> Option<NearestSpot> {
        let edges = self.edges();
        let mut best = NearestSpot {
            squared_distance: radius.0 * radius.0,
            edge: NearestSpot::NO_EDGE,
            segment: 0,
            share: 0.0,
        };
        for edge in self.edges_near(Bounds::within(radius, door)) {
            if !is_wanted(edge, &edges[edge]) {
                continue;
            }
            for (segment, pair) in self.shape(edge).windows(2).enumerate() {
                let (share, squared_distance) =
                    closest_on_segment(plane.meters(pair[0]), plane.meters(pair[1]));
                if squared_distance < best.squared_distance
                    || (squared_distance == best.squared_distance && edge < best.edge)
                {
                    best = NearestSpot {
                        squared_distance,
                        edge,
                        segment,
                        share,
                    };
                }
            }
        }
        (best.edge != NearestSpot::NO_EDGE).then_some(best)
    }

    /// Visits the ways by which a trip can leave or reach the ends of the anchor's edge.
    pub(super) fn for_each_door_link(
        &self,
        anchor: &Anchor,
        costing: &Costing,
        half: Half,
        mut visit: impl FnMut(DoorLink),
    ) {
        let edge = &self.edges()[anchor.edge];
        let network = costing.basis.network;
        let layer = match half {
            _ if !edge.is_ends_only_for(network) => GraphLayer::Through,
            Half::Leaving => GraphLayer::Leaving,
            Half::Arriving => GraphLayer::Arriving,
        };
        for (side, share) in [(0, anchor.along), (1, 1.0 - anchor.along)] {
            let from_side = match half {
                Half::Leaving => 1 - side,
                Half::Arriving => side,
            };
            let Some(road) = part_weight(costing, anchor.edge, edge, from_side, share) else {
                continue;
            };
            let mut link = |junction| {
                visit(DoorLink {
                    side,
                    node: self.hierarchy.node(junction, layer),
                    weight: road + anchor.walk_weight(costing),
                });
            };
            // Someone who stands on the junction makes no turn there.
            let is_at_junction = share == 0.0;
            let steps = self
                .turns
                .steps(DirectedEdge::new(anchor.edge, from_side), edge);
            match half {
                Half::Leaving if is_at_junction => link(edge.ends[side]),
                Half::Leaving => steps.take(1).for_each(|step| link(step.to)),
                Half::Arriving => steps
                    .filter(|step| is_at_junction || step.is_open_to(network))
                    .for_each(|step| link(step.from)),
            }
        }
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
        let edge = &self.edges()[from.edge];
        let from_side = usize::from(to.along < from.along);
        let share = (to.along - from.along).abs();
        let road = part_weight(costing, from.edge, edge, from_side, share)?;
        Some(from.walk_weight(costing) + road + to.walk_weight(costing))
    }
}

/// Someone who travels none of an edge, such as one who stands on its junction, need not obey its
/// one-way.
#[inline]
fn part_weight(
    costing: &Costing,
    index: usize,
    edge: &Edge,
    from_side: usize,
    share: f64,
) -> Option<Weight> {
    if share == 0.0 {
        return Some(0);
    }
    costing.weight(index, edge, from_side, share)
}

/// How far along a whole line a `share` of its `segment` lies.
fn share_of_line(plane: &Plane, line: &[Point], segment: usize, share: f64) -> f64 {
    let mut before = 0.0;
    let mut total = 0.0;
    for (index, pair) in line.windows(2).enumerate() {
        let a = plane.meters(pair[0]);
        let b = plane.meters(pair[1]);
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
