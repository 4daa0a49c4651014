//! Finds where two named streets meet.

use super::query::Query;
use super::search::{Hit, names};
use crate::base::geo::Point;
use crate::base::units::Meters;
use crate::base::words::pattern;
use crate::region::gazetteer::{Gazetteer, Landmark};

/// Two streets meet if they come this close.
const WIDEST_CORNER: Meters = Meters(40.0);
/// A little more than [`WIDEST_CORNER`], in ten-millionths of a degree of latitude.
const BAND_E7: i32 = 4000;
const STREETS_TRIED: usize = 12;

/// `Main St & 5th Ave`, `corner of Main and 5th`.
pub fn find(gazetteer: &Gazetteer, text: &str, near: Point) -> Vec<Hit> {
    let opening =
        pattern!(r"(?i)^(?:the )?(?:corner|junction|intersection|ecke|kreuzung)(?: of)? ");
    let joiner = pattern!(r"(?i) (?:and|at|und|ecke|x|corner) |[&/@+×]");
    let text = opening.replace(text, "");
    let names: Vec<&str> = joiner.splitn(&text, 2).collect();
    let [first_name, second_name] = names[..] else {
        return Vec::new();
    };
    let firsts = streets_called(gazetteer, first_name, near);
    let seconds = streets_called(gazetteer, second_name, near);
    let mut corners = Vec::new();
    for first in &firsts {
        for second in &seconds {
            if let Some(corner) = corner_of(gazetteer, first, second) {
                corners.push(corner);
            }
        }
    }
    corners
}

/// The best few; of equals, the nearest.
fn streets_called(gazetteer: &Gazetteer, name: &str, near: Point) -> Vec<Hit> {
    let mut hits = names::find(gazetteer, &Query::new(name, false));
    hits.retain(|hit| {
        let is_street = gazetteer.entries[hit.entry].landmark() == Landmark::Street;
        is_street && hit.house.is_none() && !hit.is_approximate
    });
    hits.sort_by_cached_key(|hit| {
        let hundredths = (hit.cost * 100.0) as u32;
        let whole_meters = hit.point.distance_to(near).0 as u32;
        (hundredths, whole_meters)
    });
    hits.truncate(STREETS_TRIED);
    hits
}

pub fn corner_of(gazetteer: &Gazetteer, first: &Hit, second: &Hit) -> Option<Hit> {
    if first.entry == second.entry {
        return None;
    }
    let ours = gazetteer.corners.get(first.entry);
    let theirs = gazetteer.corners.get(second.entry);
    if is_south_of(ours, theirs) || is_south_of(theirs, ours) {
        return None;
    }
    let (point, _) = ours
        .iter()
        .filter_map(|point| Some((*point, gap_to(theirs, *point)?)))
        .min_by(|(_, a), (_, b)| a.0.total_cmp(&b.0))?;
    let cost = (first.cost + second.cost) / 4.0;
    Some(Hit {
        crossing: Some(second.entry),
        ..Hit::new(first.entry, point, cost)
    })
}

/// Corners are in order of latitude, so this rules out most pairs of streets at once.
fn is_south_of(one: &[Point], other: &[Point]) -> bool {
    match (one.last(), other.first()) {
        (Some(northmost), Some(southmost)) => northmost.lat_e7 + BAND_E7 < southmost.lat_e7,
        _ => false,
    }
}

/// How far `point` is from the nearest of `corners`, if that is near enough to meet it.
fn gap_to(corners: &[Point], point: Point) -> Option<Meters> {
    // Corners are in order of latitude, so only a thin band of them can be close.
    let start = corners.partition_point(|corner| corner.lat_e7 < point.lat_e7 - BAND_E7);
    let band = corners[start..]
        .iter()
        .take_while(|corner| corner.lat_e7 <= point.lat_e7 + BAND_E7);
    let gap = point.nearest(band.copied())?.distance_to(point);
    (gap <= WIDEST_CORNER).then_some(gap)
}
