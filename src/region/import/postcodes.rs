//! Finds the middle of each postcode from the places that carry it.

use std::collections::BTreeMap;

use super::streets::commonest;
use crate::base::array_file::Interner;
use crate::base::geo::Point;
use crate::base::units::Meters;
use crate::region::gazetteer::{Entry, Landmark};
use crate::region::postcode;

/// A place this many times further from the middle than is usual has a mistyped code.
const STRAY_FACTOR: f64 = 5.0;
const NEAREST_STRAY: Meters = Meters(1000.0);

/// A place that carries a postcode. The code and the town are numbers of texts.
#[derive(Clone, Copy)]
pub struct PostcodeUse {
    pub code: u32,
    pub town: u32,
    pub point: Point,
}

/// One for each code, and for each first half of one.
pub fn entries(mut uses: Vec<PostcodeUse>, texts: &mut Interner) -> Vec<Entry> {
    uses.sort_by_key(|place| place.code);
    let mut by_key: BTreeMap<String, Vec<PostcodeUse>> = BTreeMap::new();
    for same in uses.chunk_by(|a, b| a.code == b.code) {
        let written = texts.text(same[0].code).to_uppercase();
        let spellings = [Some(written.as_str()), postcode::district(&written)];
        for spelling in spellings.into_iter().flatten() {
            if let Some(key) = postcode::key(spelling) {
                let code = texts.number(spelling);
                let places = same.iter().map(|place| PostcodeUse { code, ..*place });
                by_key.entry(key).or_default().extend(places);
            }
        }
    }
    by_key.values().filter_map(|places| entry(places)).collect()
}

fn entry(places: &[PostcodeUse]) -> Option<Entry> {
    let points: Vec<Point> = places.iter().map(|place| place.point).collect();
    Some(Entry {
        point: middle(&points)?,
        landmark: Landmark::Postcode as u32,
        name: commonest(places.iter().map(|place| place.code))?,
        town: commonest(places.iter().map(|place| place.town)).unwrap_or(0),
        kind: 0,
        address: 0,
    })
}

/// The mean, without the strays.
fn middle(points: &[Point]) -> Option<Point> {
    let rough = Point {
        lat_e7: median(points.iter().map(|point| point.lat_e7))?,
        lon_e7: median(points.iter().map(|point| point.lon_e7))?,
    };
    let usual = median(points.iter().map(|point| point.distance_to(rough).0 as i32))?;
    let reach = NEAREST_STRAY.0.max(f64::from(usual) * STRAY_FACTOR);
    let near = points
        .iter()
        .filter(|point| point.distance_to(rough).0 <= reach);
    Point::mean(near.copied())
}

fn median(values: impl Iterator<Item = i32>) -> Option<i32> {
    let mut values: Vec<i32> = values.collect();
    values.sort_unstable();
    values.get(values.len() / 2).copied()
}
