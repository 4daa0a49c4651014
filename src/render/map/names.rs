//! The names of towns, stations, parks and streets, wherever there is room left for them.

use std::collections::HashSet;

use super::ground::NamedArea;
use super::labels::Labels;
use super::lines::Straight;
use super::streets::NamedStreet;
use super::view::{Pixel, View, between};
use crate::base::words;
use crate::region::gazetteer::{Gazetteer, Landmark};
use crate::render::lettering::Lettering;

const LANDMARKS_TRIED: usize = 150;
const MOST_LANDMARK_NAMES: usize = 10;
const LONGEST_LANDMARK_NAME: usize = 26;
/// From the start of a station's name to the middle of its symbol.
const STATION_SYMBOL_OFFSET: f32 = 9.0;
const TOWN_COLOUR: &str = "#50555f";
const STATION_COLOUR: &str = "#3f6496";
const DISTRICT_COLOUR: &str = "#7b7f88";

const AREAS_TRIED: usize = 5;
const SMALLEST_NAMED_AREA: f32 = 130.0;
const LONGEST_AREA_NAME: usize = 24;
const LAKE_COLOUR: &str = "#2f6f9f";
const PARK_COLOUR: &str = "#33702f";

const STREETS_TRIED: usize = 200;
const MOST_STREET_NAMES: usize = 22;
/// A street goes before one of the next higher class if it is straight for so many pixels more.
const PIXELS_PER_CLASS: i32 = 60;
/// A longer straight makes a street no more worth naming.
const AMPLE_STRAIGHT: f32 = 500.0;
/// A name may be longer than its straight by this part of the straight.
const MOST_OVERRUN: f32 = 0.2;
const STREET_COLOUR: &str = "#565b66";

/// Towns and districts from afar; stations from close by.
pub fn add_landmarks(labels: &mut Labels, view: &View, gazetteer: &Gazetteer) {
    let bounds = view.bounds();
    let mut entries: Vec<_> = gazetteer
        .beacons
        .whole()
        .iter()
        .map(|beacon| &beacon.entry)
        .filter(|entry| bounds.contains(entry.point))
        .filter(|entry| shows_at(entry.landmark(), view.meters_per_pixel))
        .collect();
    entries.sort_by_key(|entry| entry.landmark());
    let mut written = HashSet::new();
    for entry in entries.into_iter().take(LANDMARKS_TRIED) {
        if written.len() == MOST_LANDMARK_NAMES || written.contains(&entry.name) {
            continue;
        }
        let name = words::clipped(gazetteer.texts.text(entry.name), LONGEST_LANDMARK_NAME);
        if try_landmark(labels, entry.landmark(), &name, view.pixel(entry.point)) {
            written.insert(entry.name);
        }
    }
}

fn shows_at(landmark: Landmark, meters_per_pixel: f64) -> bool {
    match landmark {
        Landmark::Town => meters_per_pixel > 4.0,
        Landmark::District => (4.0..25.0).contains(&meters_per_pixel),
        Landmark::Station => meters_per_pixel < 6.0,
        _ => false,
    }
}

fn try_landmark(labels: &mut Labels, landmark: Landmark, name: &str, at: Pixel) -> bool {
    match landmark {
        Landmark::Town => labels.try_name(&Lettering::bold(name, 27.0), at, 0.0, TOWN_COLOUR),
        Landmark::Station => {
            let [x, y] = at;
            let lettering = Lettering::bold(&format!("■ {name}"), 22.0);
            let middle = [x + lettering.width() / 2.0 - STATION_SYMBOL_OFFSET, y];
            labels.try_name(&lettering, middle, 0.0, STATION_COLOUR)
        }
        _ => labels.try_name(&Lettering::bold(name, 23.0), at, 0.0, DISTRICT_COLOUR),
    }
}

/// The largest parks and lakes.
pub fn add_areas(labels: &mut Labels, mut areas: Vec<NamedArea<'_>>) {
    areas.retain(|area| area.pixels_across > SMALLEST_NAMED_AREA);
    areas.sort_by(|a, b| b.pixels_across.total_cmp(&a.pixels_across));
    for area in areas.iter().take(AREAS_TRIED) {
        let name = Lettering::regular(&words::clipped(area.name, LONGEST_AREA_NAME), 23.0);
        let fill = if area.is_water {
            LAKE_COLOUR
        } else {
            PARK_COLOUR
        };
        labels.try_name(&name, area.middle, 0.0, fill);
    }
}

/// Main and long streets first.
pub fn add_streets(labels: &mut Labels, mut streets: Vec<NamedStreet<'_>>) {
    streets.retain(|street| !street.straights.is_empty());
    streets.sort_by_key(|street| {
        let longest = street.straights[0].length().min(AMPLE_STRAIGHT);
        street.class as i32 * PIXELS_PER_CLASS - longest as i32
    });
    let mut written = HashSet::new();
    for street in streets.iter().take(STREETS_TRIED) {
        if written.len() == MOST_STREET_NAMES || written.contains(street.name) {
            continue;
        }
        let name = Lettering::regular(street.name, 22.0);
        for straight in &street.straights {
            if try_along(labels, &name, straight) {
                written.insert(street.name);
                break;
            }
        }
    }
}

/// Tries the middle of the straight, then further and further towards its ends.
fn try_along(labels: &mut Labels, name: &Lettering, straight: &Straight) -> bool {
    let spare_share = 1.0 - name.width() / straight.length();
    if spare_share <= -MOST_OVERRUN {
        return false;
    }
    let degrees = straight.upright_degrees();
    for shift in [0.0, -0.25, 0.25, -0.5, 0.5] {
        let at = between(straight.from, straight.to, 0.5 + shift * spare_share.abs());
        if labels.try_name(name, at, degrees, STREET_COLOUR) {
            return true;
        }
    }
    false
}
