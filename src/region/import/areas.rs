//! Turns ways and multipolygons into shapes to draw, and finds where to meet at each.

use std::io;

use super::containment::{FeatureShape, tag_parts};
use super::nodes::Nodes;
use super::scan::{MappedArea, NamedCover, Outline, Scan};
use crate::base::geo::{Bounds, Plane, Point, line_length};
use crate::region::features::{Feature, FeatureDraft};
use crate::region::osm::MemberRole;
use crate::region::rules::Door;
use crate::region::scenery::Sketches;
use crate::travel::modes::Mode;

/// In square metres. A smaller place is met at its middle, unless a good entrance is mapped.
const LARGE_AREA: f64 = 2000.0;

/// Moves areas into a scan's features and names, and keeps those that are drawn.
pub struct AreaSettler {
    on_footway: Vec<bool>,
    shapes: Vec<FeatureShape>,
    /// The first failure to keep one takes their place.
    sketches: io::Result<Sketches>,
}

impl AreaSettler {
    pub fn new(scan: &Scan, sketches: Sketches) -> Self {
        Self {
            on_footway: nodes_on_footways(scan),
            shapes: Vec::new(),
            sketches: Ok(sketches),
        }
    }

    pub fn settle(&mut self, scan: &mut Scan, area: MappedArea) {
        let rings = Rings::of(area.outline, scan);
        let Some(extent) = rings.largest(&scan.nodes) else {
            return;
        };
        if let Some(naming) = area.naming {
            scan.names.place(*naming, extent.middle);
        }
        if let Some(packed_tags) = area.venue_tags {
            let outline = rings.outer.concat();
            let entrance = best_entrance(&scan.nodes, &self.on_footway, &outline, extent);
            let point = entrance.unwrap_or(extent.middle);
            self.shapes
                .extend(rings.outer.iter().map(|ring| FeatureShape {
                    feature: scan.features.len(),
                    ring: scan.nodes.points(ring),
                    middle: extent.middle,
                }));
            scan.features.push(FeatureDraft {
                feature: Feature::new(area.kind, area.id, point, extent.square_meters),
                packed_tags: packed_tags.into(),
            });
        }
        if let Some(NamedCover { cover, name }) = area.cover {
            let lines = if cover.is_area() {
                rings.to_fill(&scan.nodes)
            } else {
                rings.to_stroke(&scan.nodes)
            };
            if let Ok(sketches) = &mut self.sketches
                && let Err(failure) = sketches.add(cover, name, &lines)
            {
                self.sketches = Err(failure);
            }
        }
    }

    pub fn finish(self, scan: &mut Scan) -> io::Result<Sketches> {
        tag_parts(&mut scan.features, &self.shapes);
        self.sketches
    }
}

/// By node: whether a way that anyone may walk along passes through it.
fn nodes_on_footways(scan: &Scan) -> Vec<bool> {
    let mut on_footway = vec![false; scan.nodes.count()];
    for road in &scan.roads {
        if road.rule.is_public_for(Mode::ON_FOOT.network()) {
            for node in scan.nodes.of_way(&road.refs) {
                on_footway[*node as usize] = true;
            }
        }
    }
    on_footway
}

/// The lines of nodes round an area, and round its holes.
struct Rings {
    outer: Vec<Vec<u32>>,
    inner: Vec<Vec<u32>>,
}

/// Where a ring is, and how much it encloses.
#[derive(Clone, Copy)]
struct RingExtent {
    middle: Point,
    square_meters: f64,
}

impl Rings {
    fn of(outline: Outline, scan: &Scan) -> Self {
        let mut outer = Vec::new();
        let mut inner = Vec::new();
        match outline {
            Outline::Way(nodes) => outer.push(nodes),
            Outline::Members(members) => {
                for member in members {
                    if let Some(refs) = scan.member_ways.get(&member.id) {
                        let ways = if member.role == MemberRole::Inner {
                            &mut inner
                        } else {
                            &mut outer
                        };
                        ways.push(scan.nodes.of_way(refs).to_vec());
                    }
                }
                outer = join_into_rings(outer);
                inner = join_into_rings(inner);
            }
        }
        Self { outer, inner }
    }

    /// `None` if the extract lacks every node of the outer rings.
    fn largest(&self, nodes: &Nodes) -> Option<RingExtent> {
        self.outer
            .iter()
            .map(|ring| nodes.points(ring))
            .filter(|ring| !ring.is_empty())
            .map(|ring| RingExtent {
                square_meters: Plane::at(ring[0]).area(&ring),
                middle: Bounds::of(ring).centre(),
            })
            .max_by(|a, b| a.square_meters.total_cmp(&b.square_meters))
    }

    fn to_fill(&self, nodes: &Nodes) -> Vec<Vec<Point>> {
        self.outer
            .iter()
            .chain(&self.inner)
            .map(|ring| nodes.points(ring))
            .filter(|ring| is_nearly_closed(ring))
            .collect()
    }

    fn to_stroke(&self, nodes: &Nodes) -> Vec<Vec<Point>> {
        self.outer
            .iter()
            .flat_map(|line| nodes.unbroken_pieces(line))
            .map(|piece| nodes.points(piece))
            .collect()
    }
}

/// A ring that the extract's edge has cut can still be filled, if little of it is gone.
fn is_nearly_closed(ring: &[Point]) -> bool {
    let [first, _, .., last] = ring else {
        return false;
    };
    first.distance_to(*last) < line_length(ring) * 0.5
}

/// Joins ways end to end for as long as they meet.
fn join_into_rings(mut ways: Vec<Vec<u32>>) -> Vec<Vec<u32>> {
    let mut rings = Vec::new();
    while let Some(mut ring) = ways.pop() {
        // A ring that the extract has cut open can grow at both ends.
        for _ in 0..2 {
            grow_at_end(&mut ring, &mut ways);
            ring.reverse();
        }
        rings.push(ring);
    }
    rings
}

/// Moves ways onto the end of `ring` until it closes, or none meets it.
fn grow_at_end(ring: &mut Vec<u32>, ways: &mut Vec<Vec<u32>>) {
    while ring.first() != ring.last() {
        let end = ring.last();
        let meeting = ways
            .iter()
            .position(|way| way.first() == end || way.last() == end);
        let Some(index) = meeting else {
            return;
        };
        let mut way = ways.swap_remove(index);
        if way.first() != end {
            way.reverse();
        }
        ring.extend(&way[1..]);
    }
}

/// The ways into an area, worst first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Entrance {
    None,
    CrossingPath,
    SideDoor,
    SideDoorOnPath,
    MainDoor,
}

impl Entrance {
    fn at(node: u32, nodes: &Nodes, on_footway: &[bool]) -> Self {
        let rule = nodes.rule(node);
        let is_on_path = on_footway[node as usize];
        match rule.door {
            Door::Main => Self::MainDoor,
            Door::Side if is_on_path => Self::SideDoorOnPath,
            Door::Side => Self::SideDoor,
            Door::None if is_on_path && !rule.bars_someone() => Self::CrossingPath,
            Door::None => Self::None,
        }
    }
}

/// The best way in through an outline; of equals, the most central.
fn best_entrance(
    nodes: &Nodes,
    on_footway: &[bool],
    outline: &[u32],
    extent: RingExtent,
) -> Option<Point> {
    let worst_accepted = if extent.square_meters < LARGE_AREA {
        Entrance::SideDoorOnPath
    } else {
        Entrance::CrossingPath
    };
    let best = outline
        .iter()
        .map(|node| Entrance::at(*node, nodes, on_footway))
        .max()?;
    if best < worst_accepted {
        return None;
    }
    let candidates = outline
        .iter()
        .filter(|node| Entrance::at(**node, nodes, on_footway) == best)
        .filter_map(|node| nodes.point(*node));
    extent.middle.nearest(candidates)
}
