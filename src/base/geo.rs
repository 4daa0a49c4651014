//! Points, distances and boxes on the globe.

use std::fmt;

use bytemuck::{Pod, Zeroable};
use serde::{Deserialize, Serialize};

use super::units::Meters;

const EARTH_RADIUS_METERS: f64 = 6_371_008.8;
const UNITS_PER_DEGREE: f64 = 1e7;
const METERS_PER_UNIT: f64 = EARTH_RADIUS_METERS * std::f64::consts::PI / 180.0 / UNITS_PER_DEGREE;

/// A WGS 84 position, to OpenStreetMap's precision of a ten-millionth of a degree.
#[repr(C)]
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    Hash,
    PartialOrd,
    Ord,
    Pod,
    Zeroable,
    Serialize,
    Deserialize,
)]
pub struct Point {
    pub lat_e7: i32,
    pub lon_e7: i32,
}

impl Point {
    /// `None` unless both numbers are on the globe.
    pub fn from_degrees(lat: f64, lon: f64) -> Option<Self> {
        (lat.abs() <= 90.0 && lon.abs() <= 180.0).then(|| Self {
            lat_e7: (lat * UNITS_PER_DEGREE).round() as i32,
            lon_e7: (lon * UNITS_PER_DEGREE).round() as i32,
        })
    }

    pub fn lat(self) -> f64 {
        f64::from(self.lat_e7) / UNITS_PER_DEGREE
    }

    pub fn lon(self) -> f64 {
        f64::from(self.lon_e7) / UNITS_PER_DEGREE
    }

    /// The great-circle distance.
    pub fn distance_to(self, other: Self) -> Meters {
        Meters(self.meters_to(other))
    }

    pub fn meters_to(self, other: Self) -> f64 {
        let (a, b) = (self.lat().to_radians(), other.lat().to_radians());
        let across = (other.lon() - self.lon()).to_radians();
        let half = ((b - a) / 2.0).sin().powi(2) + a.cos() * b.cos() * (across / 2.0).sin().powi(2);
        2.0 * EARTH_RADIUS_METERS * half.sqrt().min(1.0).asin()
    }

    /// The point a `share` of the way from here to `other`.
    pub fn towards(self, other: Self, share: f64) -> Self {
        let mix =
            |a: i32, b: i32| (f64::from(a) + (f64::from(b) - f64::from(a)) * share).round() as i32;
        Self {
            lat_e7: mix(self.lat_e7, other.lat_e7),
            lon_e7: mix(self.lon_e7, other.lon_e7),
        }
    }

    pub fn mean(points: impl IntoIterator<Item = Self>) -> Option<Self> {
        let (mut lat, mut lon, mut count) = (0i64, 0i64, 0i64);
        for point in points {
            lat += i64::from(point.lat_e7);
            lon += i64::from(point.lon_e7);
            count += 1;
        }
        (count > 0).then(|| Self {
            lat_e7: (lat / count) as i32,
            lon_e7: (lon / count) as i32,
        })
    }

    /// The closest of `points` to this one.
    pub fn nearest(self, points: impl IntoIterator<Item = Self>) -> Option<Self> {
        let plane = Plane::at(self);
        points.into_iter().min_by(|a, b| {
            plane
                .squared_meters(*a)
                .total_cmp(&plane.squared_meters(*b))
        })
    }

    /// The position along a Hilbert curve. Sorting by it keeps neighbours together.
    pub fn curve_position(self) -> u64 {
        let unsigned = |value: i32| value.cast_unsigned() ^ (1 << 31);
        let (mut x, mut y, mut position) = (unsigned(self.lon_e7), unsigned(self.lat_e7), 0u64);
        for bit in (8..32).rev() {
            let (right, top) = (x >> bit & 1, y >> bit & 1);
            position = position << 2 | u64::from((3 * right) ^ top);
            if top == 0 {
                (x, y) = if right == 1 { (!y, !x) } else { (y, x) };
            }
        }
        position
    }
}

/// `LAT,LON`, as map links take it.
impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:.6},{:.6}", self.lat(), self.lon())
    }
}

pub fn line_length(line: &[Point]) -> Meters {
    Meters(line_meters(line))
}

pub fn line_meters(line: &[Point]) -> f64 {
    line.windows(2).map(|pair| pair[0].meters_to(pair[1])).sum()
}

/// A box of latitudes and longitudes. It does not wrap round the antimeridian.
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq, Pod, Zeroable, Serialize, Deserialize)]
pub struct Bounds {
    pub min: Point,
    pub max: Point,
}

impl Bounds {
    pub const EMPTY: Self = Self {
        min: Point {
            lat_e7: i32::MAX,
            lon_e7: i32::MAX,
        },
        max: Point {
            lat_e7: i32::MIN,
            lon_e7: i32::MIN,
        },
    };

    pub fn of(points: impl IntoIterator<Item = Point>) -> Self {
        points.into_iter().fold(Self::EMPTY, |bounds, point| {
            bounds.union(Self {
                min: point,
                max: point,
            })
        })
    }

    /// The box that reaches `radius` from `centre` each way.
    pub fn within(radius: Meters, centre: Point) -> Self {
        Self::around(centre, radius.0)
    }

    pub fn around(centre: Point, meters: f64) -> Self {
        let plane = Plane::at(centre);
        Self {
            min: plane.point([-meters, -meters]),
            max: plane.point([meters, meters]),
        }
    }

    pub fn union(self, other: Self) -> Self {
        Self {
            min: Point {
                lat_e7: self.min.lat_e7.min(other.min.lat_e7),
                lon_e7: self.min.lon_e7.min(other.min.lon_e7),
            },
            max: Point {
                lat_e7: self.max.lat_e7.max(other.max.lat_e7),
                lon_e7: self.max.lon_e7.max(other.max.lon_e7),
            },
        }
    }

    pub fn centre(self) -> Point {
        self.min.towards(self.max, 0.5)
    }

    pub fn meets(self, other: Self) -> bool {
        self.min.lat_e7 <= other.max.lat_e7
            && other.min.lat_e7 <= self.max.lat_e7
            && self.min.lon_e7 <= other.max.lon_e7
            && other.min.lon_e7 <= self.max.lon_e7
    }

    pub fn envelope(self) -> rstar::AABB<[f64; 2]> {
        rstar::AABB::from_corners(
            [self.min.lon(), self.min.lat()],
            [self.max.lon(), self.max.lat()],
        )
    }
}

/// A flat map of the ground near one point, in metres east and north of it.
#[derive(Clone, Copy, Debug)]
pub struct Plane {
    origin: Point,
    meters_per_lon_unit: f64,
}

impl Plane {
    pub fn at(origin: Point) -> Self {
        Self {
            origin,
            meters_per_lon_unit: METERS_PER_UNIT * origin.lat().to_radians().cos().max(0.01),
        }
    }

    pub fn meters(&self, point: Point) -> [f64; 2] {
        [
            (f64::from(point.lon_e7) - f64::from(self.origin.lon_e7)) * self.meters_per_lon_unit,
            (f64::from(point.lat_e7) - f64::from(self.origin.lat_e7)) * METERS_PER_UNIT,
        ]
    }

    fn squared_meters(&self, point: Point) -> f64 {
        let [x, y] = self.meters(point);
        x * x + y * y
    }

    pub fn point(&self, [east, north]: [f64; 2]) -> Point {
        Point {
            lat_e7: (f64::from(self.origin.lat_e7) + north / METERS_PER_UNIT).clamp(-9e8, 9e8)
                as i32,
            lon_e7: (f64::from(self.origin.lon_e7) + east / self.meters_per_lon_unit)
                .clamp(-18e8, 18e8) as i32,
        }
    }

    /// The area that a ring encloses, in square metres.
    pub fn area(&self, ring: &[Point]) -> f64 {
        let corners = ring.iter().map(|point| self.meters(*point));
        let twice: f64 = corners
            .clone()
            .zip(corners.cycle().skip(1))
            .map(|(a, b)| a[0] * b[1] - a[1] * b[0])
            .sum();
        twice.abs() / 2.0
    }
}

/// How far along the segment `a`-`b` its closest point to the origin lies, and the squared distance to it.
pub fn closest_on_segment(a: [f64; 2], b: [f64; 2]) -> (f64, f64) {
    let (dx, dy) = (b[0] - a[0], b[1] - a[1]);
    let share = (-(a[0] * dx + a[1] * dy) / (dx * dx + dy * dy).max(1e-12)).clamp(0.0, 1.0);
    let (x, y) = (a[0] + dx * share, a[1] + dy * share);
    (share, x * x + y * y)
}

/// The units that people in a region expect on a road sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Units {
    Metric,
    Imperial,
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_degree_of_latitude_is_111_km() {
        let meters = Point::from_degrees(50.0, 6.0)
            .unwrap()
            .meters_to(Point::from_degrees(51.0, 6.0).unwrap());
        assert!((meters - 111_195.0).abs() < 1.0);
    }

    #[test]
    fn numbers_off_the_globe_are_no_point() {
        for (lat, lon) in [
            (91.0, 0.0),
            (0.0, -181.0),
            (f64::NAN, 0.0),
            (0.0, f64::INFINITY),
        ] {
            assert_eq!(Point::from_degrees(lat, lon), None);
        }
    }
}
