//! What is promised of neighbourhoods, on the demo's real streets.

use std::collections::{HashMap, HashSet};

use petgraph::unionfind::UnionFind;

use super::Neighbourhoods;
use super::area::{FEWEST_CROSSINGS, LEAST_ACROSS};
use crate::base::geo::Point;
use crate::tests::conversations::helsinki;
use crate::travel::roads::{Roads, junction_count};

/// Each end of a street, with how many streets meet there.
fn street_ends(roads: &Roads) -> HashMap<u32, (Point, u32)> {
    let mut ends = HashMap::new();
    for (index, edge) in roads.edges().whole().iter().enumerate() {
        if !edge.is_street() {
            continue;
        }
        for (end, point) in edge.ends.into_iter().zip(roads.end_points(index)) {
            let (_, streets) = ends.entry(end).or_insert((point, 0));
            *streets += 1;
        }
    }
    ends
}

#[test]
fn each_is_wide_has_many_junctions_is_in_one_piece_and_holds_its_stand_in() {
    let (_folder, regions) = helsinki("");
    let guide = regions.guide("helsinki").unwrap();
    let roads = guide.region().router().unwrap().roads();
    let neighbourhoods = Neighbourhoods::cut(roads);
    let ends = street_ends(roads);

    let mut pieces = UnionFind::new(junction_count(roads.edges().whole()));
    for edge in roads.edges().whole().iter().filter(|edge| edge.open != 0) {
        let [start, end] = edge.ends;
        if neighbourhoods.stand_in_of_junction(start) == neighbourhoods.stand_in_of_junction(end) {
            pieces.union(start, end);
        }
    }
    let mut by_stand_in: HashMap<Point, Vec<u32>> = HashMap::new();
    for junction in ends.keys() {
        let stand_in = neighbourhoods.stand_in_of_junction(*junction);
        by_stand_in.entry(stand_in).or_default().push(*junction);
    }

    assert!(by_stand_in.len() >= 10, "only {}", by_stand_in.len());
    for (stand_in, junctions) in by_stand_in {
        let (points, streets): (Vec<Point>, Vec<u32>) = junctions.iter().map(|id| ends[id]).unzip();
        let crossings = streets.iter().filter(|streets| **streets >= 3).count();
        assert!(
            crossings >= FEWEST_CROSSINGS as usize,
            "{crossings} at {stand_in}"
        );
        let is_wide = points.iter().any(|one| {
            points
                .iter()
                .any(|other| one.distance_to(*other) >= LEAST_ACROSS)
        });
        assert!(is_wide, "{stand_in}");
        let roots: HashSet<u32> = junctions.iter().map(|id| pieces.find(*id)).collect();
        assert_eq!(roots.len(), 1, "{stand_in}");
        assert!(points.contains(&stand_in));
    }
}

#[test]
fn places_far_from_every_road_share_a_stand_in_too() {
    let (_folder, regions) = helsinki("");
    let guide = regions.guide("helsinki").unwrap();
    let at_sea = Point::from_degrees(59.801, 24.901).unwrap();
    let close_by = Point::from_degrees(59.802, 24.903).unwrap();
    let stand_in = guide.region().stand_in(at_sea).unwrap();
    assert_ne!(stand_in, at_sea);
    assert_eq!(guide.region().stand_in(close_by).unwrap(), stand_in);
}
