//! How many places to eat and drink are close to each place.

use std::collections::HashMap;

use crate::base::geo::{Plane, Point};
use crate::base::tags::Tags;

const REFRESHMENT_AMENITIES: [&str; 8] = [
    "restaurant",
    "cafe",
    "bar",
    "pub",
    "biergarten",
    "fast_food",
    "ice_cream",
    "food_court",
];
/// In metres. A place's street is its own cell and the eight round it.
const CELL: f64 = 80.0;

pub fn is_refreshment(tags: Tags<'_>) -> bool {
    tags.is("amenity", &REFRESHMENT_AMENITIES)
}

pub struct Liveliness {
    plane: Plane,
    by_cell: HashMap<[i32; 2], u32>,
}

impl Liveliness {
    /// `refreshments` are where the places to eat and drink are.
    pub fn of(refreshments: impl Iterator<Item = Point>, centre: Point) -> Self {
        let mut liveliness = Self {
            plane: Plane::at(centre),
            by_cell: HashMap::new(),
        };
        for point in refreshments {
            let cell = liveliness.cell(point);
            *liveliness.by_cell.entry(cell).or_default() += 1;
        }
        liveliness
    }

    fn cell(&self, point: Point) -> [i32; 2] {
        self.plane
            .meters(point)
            .map(|meters| (meters / CELL).floor() as i32)
    }

    /// How many are close to one that is at `point`.
    pub fn neighbours(&self, point: Point) -> u32 {
        let [x, y] = self.cell(point);
        let mut count = 0;
        for east in x - 1..=x + 1 {
            for north in y - 1..=y + 1 {
                count += self.by_cell.get(&[east, north]).unwrap_or(&0);
            }
        }
        count.saturating_sub(1)
    }
}
