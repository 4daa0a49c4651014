//! One street of the gazetteer: its corners and its houses.

use std::collections::{BTreeMap, BTreeSet};

use crate::base::geo::Point;
use crate::region::gazetteer::{Entry, House, Landmark};

/// The sides of a [`GridCell`], about 700 m, in ten-millionths of a degree.
const CELL_LAT_E7: i32 = 65_000;
const CELL_LON_E7: i32 = CELL_LAT_E7 * 3 / 2;

/// Points of one name in touching cells belong to one street.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct GridCell {
    row: i32,
    column: i32,
}

impl GridCell {
    pub fn of(point: Point) -> Self {
        Self {
            row: point.lat_e7.div_euclid(CELL_LAT_E7),
            column: point.lon_e7.div_euclid(CELL_LON_E7),
        }
    }

    /// This cell and the eight round it.
    fn neighbourhood(self) -> impl Iterator<Item = Self> {
        let rows = self.row - 1..=self.row + 1;
        let columns = self.column - 1..=self.column + 1;
        rows.flat_map(move |row| columns.clone().map(move |column| Self { row, column }))
    }
}

pub struct StreetDraft {
    pub name: u32,
    pub corners: Vec<Point>,
    pub houses: Vec<House>,
}

impl StreetDraft {
    pub fn named(name: u32) -> Self {
        Self {
            name,
            corners: Vec::new(),
            houses: Vec::new(),
        }
    }

    fn points(&self) -> impl Iterator<Item = Point> + '_ {
        let houses = self.houses.iter().map(|house| house.point);
        self.corners.iter().copied().chain(houses)
    }

    /// One street for each town that has a High Street.
    pub fn split_by_distance(self) -> Vec<Self> {
        let mut unassigned: BTreeSet<GridCell> = self.points().map(GridCell::of).collect();
        let mut part_of: BTreeMap<GridCell, usize> = BTreeMap::new();
        let mut parts = Vec::new();
        while let Some(&start) = unassigned.first() {
            let mut waiting = vec![start];
            while let Some(cell) = waiting.pop() {
                if unassigned.remove(&cell) {
                    part_of.insert(cell, parts.len());
                    waiting.extend(cell.neighbourhood());
                }
            }
            parts.push(Self::named(self.name));
        }
        for corner in self.corners {
            let part = part_of[&GridCell::of(corner)];
            parts[part].corners.push(corner);
        }
        for house in self.houses {
            let part = part_of[&GridCell::of(house.point)];
            parts[part].houses.push(house);
        }
        for part in &mut parts {
            part.corners.sort_unstable();
        }
        parts
    }

    pub fn entry(&self, landmark: Landmark) -> Entry {
        let middle = Point::mean(self.points()).unwrap_or_default();
        let point = middle
            .nearest(self.corners.iter().copied())
            .or_else(|| middle.nearest(self.points()))
            .unwrap_or(middle);
        Entry {
            point,
            landmark: landmark as u32,
            name: self.name,
            town: commonest(self.houses.iter().map(|house| house.town)).unwrap_or(0),
            kind: 0,
            address: 0,
        }
    }
}

/// The most frequent of these numbers of texts, other than the empty one.
pub fn commonest(texts: impl Iterator<Item = u32>) -> Option<u32> {
    let mut texts: Vec<u32> = texts.filter(|text| *text != 0).collect();
    texts.sort_unstable();
    let most = texts
        .chunk_by(|a, b| a == b)
        .max_by_key(|same| same.len())?;
    Some(most[0])
}
