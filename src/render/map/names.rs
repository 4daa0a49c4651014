//! The names of towns, stations, parks and streets, wherever there is room left for them.

use super::ground::{Area, is_within};
use super::labels::Labels;
use super::streets::Street;
use super::view::{Pixel, View, between, distance};
use crate::base::words;
use crate::region::gazetteer::{Gazetteer, Landmark};
use crate::render::canvas::Lettering;
use std::collections::HashSet;

const MOST_STREET_NAMES: usize = 22;

impl Labels {
    /// Towns and districts from afar; stations, parks and lakes from close by.
    pub fn places(&mut self, view: &View, gazetteer: &Gazetteer, mut areas: Vec<Area<'_>>) {
        let (bounds, scale) = (view.bounds(), view.meters_per_pixel);
        let shows = |landmark| match landmark {
            Landmark::Town => scale > 4.0,
            Landmark::District => (4.0..25.0).contains(&scale),
            Landmark::Station => scale < 6.0,
            _ => false,
        };
        let mut entries: Vec<_> = gazetteer
            .entries
            .iter()
            .filter(|entry| is_within(entry.point, bounds) && shows(entry.landmark()))
            .collect();
        entries.sort_by_key(|entry| entry.landmark());
        let mut written = HashSet::new();
        for entry in entries.into_iter().take(150) {
            let (mark, size, fill) = match entry.landmark() {
                Landmark::Town => ("", 27.0, "#50555f"),
                Landmark::Station => ("■ ", 22.0, "#3f6496"),
                _ => ("", 23.0, "#7b7f88"),
            };
            let name = Lettering::new(
                &format!(
                    "{mark}{}",
                    words::clipped(gazetteer.texts.text(entry.name), 26)
                ),
                size,
                true,
            );
            let [x, y] = view.pixel(entry.point);
            let at = [
                if mark.is_empty() {
                    x
                } else {
                    x + name.width() / 2.0 - 9.0
                },
                y,
            ];
            if written.len() < 10
                && !written.contains(&entry.name)
                && self.fit(&name, at, 0.0, fill)
            {
                written.insert(entry.name);
            }
        }
        areas.sort_by(|a, b| b.pixels_across.total_cmp(&a.pixels_across));
        for area in areas
            .iter()
            .filter(|area| area.pixels_across > 130.0)
            .take(5)
        {
            self.fit(
                &Lettering::new(&words::clipped(area.name, 24), 23.0, false),
                area.middle,
                0.0,
                if area.is_water { "#2f6f9f" } else { "#33702f" },
            );
        }
    }

    pub fn streets(&mut self, mut streets: Vec<Street<'_>>) {
        streets.retain(|street| !street.straights.is_empty());
        streets.sort_by_key(|street| {
            street.class as i32 * 60
                - distance(street.straights[0][0], street.straights[0][1]).min(500.0) as i32
        });
        let mut written = HashSet::new();
        for street in streets.iter().take(200) {
            if written.len() == MOST_STREET_NAMES || written.contains(street.name) {
                continue;
            }
            let name = Lettering::new(street.name, 22.0, false);
            let mut fits = |[a, b]: [Pixel; 2]| {
                let (spare, degrees) = (
                    1.0 - name.width() / distance(a, b),
                    ((b[1] - a[1]) / (b[0] - a[0])).atan().to_degrees(),
                );
                let mut shares = [0.0, -0.25, 0.25, -0.5, 0.5]
                    .into_iter()
                    .map(|shift| 0.5 + shift * spare.abs());
                spare > -0.2
                    && shares.any(|share| self.fit(&name, between(a, b, share), degrees, "#565b66"))
            };
            if street.straights.iter().any(|straight| fits(*straight)) {
                written.insert(street.name);
            }
        }
    }
}
