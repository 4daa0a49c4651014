//! Turns ways and multipolygons into shapes to draw, and finds where to meet at each.

use super::scan::{Nodes, Outline, Scan, Thing};
use crate::base::geo::{Bounds, Plane, Point, line_meters};
use crate::region::features::Feature;
use crate::region::rules::Door;
use crate::region::scenery::Sketch;
use crate::travel::roads::Network;

/// A place smaller than this is met at its middle, unless its main entrance is mapped.
const LARGE_SQUARE_METERS: f64 = 2000.0;

/// Moves the scan's things into its features and names, and returns those that are drawn.
pub fn settle(scan: &mut Scan) -> Vec<Sketch> {
    let mut on_footway = vec![false; scan.nodes.ids.len()];
    for road in scan
        .roads
        .iter()
        .filter(|road| road.rule.open & !road.rule.ends_only & Network::Walk.bit() != 0)
    {
        scan.nodes.refs[road.refs.clone()]
            .iter()
            .for_each(|node| on_footway[*node as usize] = true);
    }
    let mut sketches = Vec::new();
    for Thing {
        kind,
        id,
        outline,
        cover,
        naming,
        venue_tags,
    } in std::mem::take(&mut scan.things)
    {
        let [outer, inner] = match &outline {
            Outline::Way(refs) => [vec![scan.nodes.refs[refs.clone()].to_vec()], Vec::new()],
            Outline::Ways(members) => [false, true].map(|is_inner| {
                let ways = members
                    .iter()
                    .filter(|member| member.1 == is_inner)
                    .filter_map(|member| scan.member_ways.get(&member.0));
                join_rings(
                    ways.map(|refs| scan.nodes.refs[refs.clone()].to_vec())
                        .collect(),
                )
            }),
        };
        let points = |ring: &Vec<u32>| {
            ring.iter()
                .filter_map(|node| scan.nodes.point(*node))
                .collect::<Vec<_>>()
        };
        let Some((area, largest)) = outer
            .iter()
            .map(points)
            .filter(|ring| !ring.is_empty())
            .map(|ring| (Plane::at(ring[0]).area(&ring), ring))
            .max_by(|a, b| a.0.total_cmp(&b.0))
        else {
            continue;
        };
        let middle = Bounds::of(largest).centre();
        if let Some(naming) = naming {
            scan.names.place(*naming, middle);
        }
        if let Some(tags) = venue_tags {
            let door = way_in(&scan.nodes, &on_footway, &outer.concat(), middle, area);
            scan.features.push((
                Feature::new(kind, id, door.unwrap_or(middle), area),
                tags.into(),
            ));
        }
        if let Some((cover, name)) = cover {
            let lines: Vec<Vec<Point>> = if cover.is_area() {
                outer
                    .iter()
                    .chain(&inner)
                    .map(points)
                    .filter(|ring| is_nearly_closed(ring))
                    .collect()
            } else {
                let pieces = outer
                    .iter()
                    .flat_map(|line| line.split(|node| scan.nodes.point(*node).is_none()));
                pieces
                    .filter(|piece| piece.len() > 1)
                    .map(|piece| points(&piece.to_vec()))
                    .collect()
            };
            if !lines.is_empty() {
                sketches.push(Sketch { cover, name, lines });
            }
        }
    }
    sketches
}

/// A ring that the extract's edge has cut can still be filled, if little of it is gone.
fn is_nearly_closed(ring: &[Point]) -> bool {
    ring.len() > 2 && ring[0].meters_to(ring[ring.len() - 1]) < line_meters(ring) * 0.5
}

/// The best door in an outline: a main entrance, then a gate or a path that crosses it; of equals, the most central.
fn way_in(
    nodes: &Nodes,
    on_footway: &[bool],
    outline: &[u32],
    middle: Point,
    area: f64,
) -> Option<Point> {
    let merit = |node: &u32| match (nodes.rules[*node as usize].door, on_footway[*node as usize]) {
        (Door::Main, _) => 4,
        (Door::Side, true) => 3,
        (Door::Side, false) => 2,
        (Door::None, true) if !nodes.rules[*node as usize].bars_someone() => 1,
        (Door::None, _) => 0,
    };
    let best = outline
        .iter()
        .map(merit)
        .max()
        .filter(|best| *best >= if area < LARGE_SQUARE_METERS { 3 } else { 1 })?;
    middle.nearest(
        outline
            .iter()
            .filter(|node| merit(node) == best)
            .filter_map(|node| nodes.point(*node)),
    )
}

/// Joins ways end to end for as long as they meet.
fn join_rings(mut ways: Vec<Vec<u32>>) -> Vec<Vec<u32>> {
    let mut rings = Vec::new();
    while let Some(mut ring) = ways.pop() {
        for _ in 0..2 {
            while ring.first() != ring.last()
                && let Some(index) = ways
                    .iter()
                    .position(|way| way.first() == ring.last() || way.last() == ring.last())
            {
                let mut way = ways.swap_remove(index);
                if way.first() != ring.last() {
                    way.reverse();
                }
                ring.extend(&way[1..]);
            }
            ring.reverse();
        }
        rings.push(ring);
    }
    rings
}
