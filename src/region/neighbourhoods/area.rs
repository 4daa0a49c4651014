//! How large a set of junctions is.

use crate::base::geo::Point;
use crate::base::units::Meters;

pub const LEAST_ACROSS: Meters = Meters(300.0);
pub const FEWEST_CROSSINGS: u32 = 30;

#[derive(Clone, Copy, Default)]
pub struct Area {
    /// Junctions at which three or more streets meet.
    pub crossings: u32,
    /// Absent if it has no street.
    extremes: Option<Extremes>,
}

#[derive(Clone, Copy)]
struct Extremes {
    south: Point,
    north: Point,
    west: Point,
    east: Point,
}

impl Area {
    pub fn at(point: Point, is_crossing: bool) -> Self {
        let extremes = Extremes {
            south: point,
            north: point,
            west: point,
            east: point,
        };
        Self {
            crossings: is_crossing.into(),
            extremes: Some(extremes),
        }
    }

    pub fn union(self, other: Self) -> Self {
        let extremes = match (self.extremes, other.extremes) {
            (Some(own), Some(others)) => Some(own.union(others)),
            (own, others) => own.or(others),
        };
        Self {
            crossings: self.crossings + other.crossings,
            extremes,
        }
    }

    /// Two of its junctions are this far apart.
    pub fn across(self) -> Meters {
        let Some(Extremes {
            south,
            north,
            west,
            east,
        }) = self.extremes
        else {
            return Meters::ZERO;
        };
        let corners = [south, north, west, east];
        let mut widest = Meters::ZERO;
        for (index, corner) in corners.iter().enumerate() {
            for other in &corners[..index] {
                widest = widest.max(corner.distance_to(*other));
            }
        }
        widest
    }

    pub fn is_too_small(self) -> bool {
        self.crossings < FEWEST_CROSSINGS || self.across() < LEAST_ACROSS
    }

    /// Orders areas by where they are, which a new numbering of junctions does not change.
    pub fn position(self) -> Option<(i32, i32)> {
        Some(northwards(&self.extremes?.south))
    }
}

impl Extremes {
    fn union(self, other: Self) -> Self {
        Self {
            south: std::cmp::min_by_key(self.south, other.south, northwards),
            north: std::cmp::max_by_key(self.north, other.north, northwards),
            west: std::cmp::min_by_key(self.west, other.west, eastwards),
            east: std::cmp::max_by_key(self.east, other.east, eastwards),
        }
    }
}

fn northwards(point: &Point) -> (i32, i32) {
    (point.lat_e7, point.lon_e7)
}

fn eastwards(point: &Point) -> (i32, i32) {
    (point.lon_e7, point.lat_e7)
}
