//! One street of the gazetteer: its corners and its houses.

use crate::base::geo::Point;
use crate::region::gazetteer::{Entry, House, Landmark};
use std::collections::BTreeMap;

/// Points of one name in touching cells of this size, about 700 m, belong to one street.
const CELL_E7: i32 = 65_000;

pub fn cell(point: Point) -> (i32, i32) {
    (
        point.lat_e7.div_euclid(CELL_E7),
        point.lon_e7.div_euclid(CELL_E7 * 3 / 2),
    )
}

pub struct Street {
    pub name: u32,
    pub corners: Vec<Point>,
    pub houses: Vec<House>,
}

impl Street {
    pub fn named(name: u32) -> Self {
        Self {
            name,
            corners: Vec::new(),
            houses: Vec::new(),
        }
    }

    fn points(&self) -> impl Iterator<Item = Point> + '_ {
        self.corners
            .iter()
            .copied()
            .chain(self.houses.iter().map(|house| house.point))
    }

    /// One street for each town that has a High Street.
    pub fn split_by_distance(self) -> Vec<Self> {
        let mut part_of: BTreeMap<(i32, i32), Option<usize>> =
            self.points().map(|point| (cell(point), None)).collect();
        let mut parts = Vec::new();
        for start in part_of.keys().copied().collect::<Vec<_>>() {
            if part_of[&start].is_some() {
                continue;
            }
            let mut waiting = vec![start];
            while let Some(here) = waiting.pop() {
                if let Some(part @ None) = part_of.get_mut(&here) {
                    *part = Some(parts.len());
                    waiting.extend((-1..=1).flat_map(|north| {
                        (-1..=1).map(move |east| (here.0 + north, here.1 + east))
                    }));
                }
            }
            parts.push(Self::named(self.name));
        }
        let part = |point: Point| part_of[&cell(point)].unwrap_or_default();
        self.corners
            .into_iter()
            .for_each(|corner| parts[part(corner)].corners.push(corner));
        self.houses
            .into_iter()
            .for_each(|house| parts[part(house.point)].houses.push(house));
        parts
            .iter_mut()
            .for_each(|part| part.corners.sort_unstable());
        parts
    }

    pub fn entry(&self) -> Entry {
        let middle = Point::mean(self.points()).unwrap_or_default();
        let point = middle
            .nearest(self.corners.iter().copied())
            .or_else(|| middle.nearest(self.points()))
            .unwrap_or(middle);
        let mut towns: Vec<u32> = self
            .houses
            .iter()
            .map(|house| house.town)
            .filter(|town| *town != 0)
            .collect();
        towns.sort_unstable();
        let town = towns
            .chunk_by(|a, b| a == b)
            .max_by_key(|same| same.len())
            .map_or(0, |same| same[0]);
        Entry {
            point,
            landmark: Landmark::Street as u32,
            name: self.name,
            town,
            kind: 0,
            address: 0,
        }
    }
}
