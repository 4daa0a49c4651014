//! Points, distances and boxes on the globe.

use std::fmt;

use bytemuck::{Pod, Zeroable};
use serde::{Deserialize, Serialize};

use super::units::Meters;

const EARTH_RADIUS_METERS: f64 = 6_371_008.8;
const UNITS_PER_DEGREE: f64 = 1e7;
const METERS_PER_UNIT: f64 = EARTH_RADIUS_METERS * std::f64::consts::PI / 180.0 / UNITS_PER_DEGREE;
const MOST_LAT_E7: f64 = 90.0 * UNITS_PER_DEGREE;
const MOST_LON_E7: f64 = 180.0 * UNITS_PER_DEGREE;
/// Near a pole, a degree of longitude is taken to keep this much of its length at the equator.
const LEAST_LON_SCALE: f64 = 0.01;
/// The curve tells no points apart by these last bits, which make less than three metres.
const BITS_BELOW_CURVE: u32 = 8;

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
        let is_on_globe = lat.abs() <= 90.0 && lon.abs() <= 180.0;
        is_on_globe.then(|| Self {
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
        let from_lat = self.lat().to_radians();
        let to_lat = other.lat().to_radians();
        let across = (other.lon() - self.lon()).to_radians();
        let angle_haversine =
            haversine(to_lat - from_lat) + from_lat.cos() * to_lat.cos() * haversine(across);
        Meters(2.0 * EARTH_RADIUS_METERS * angle_haversine.sqrt().min(1.0).asin())
    }

    /// The point a `share` of the way from here to `other`.
    pub fn towards(self, other: Self, share: f64) -> Self {
        Self {
            lat_e7: interpolate(self.lat_e7, other.lat_e7, share),
            lon_e7: interpolate(self.lon_e7, other.lon_e7, share),
        }
    }

    pub fn mean(points: impl IntoIterator<Item = Self>) -> Option<Self> {
        let mut lat = 0;
        let mut lon = 0;
        let mut count = 0;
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
        let mut x = to_unsigned(self.lon_e7);
        let mut y = to_unsigned(self.lat_e7);
        let mut position = 0;
        for bit in (BITS_BELOW_CURVE..u32::BITS).rev() {
            let right = (x >> bit) & 1;
            let top = (y >> bit) & 1;
            let quadrant = (3 * right) ^ top;
            position = (position << 2) | u64::from(quadrant);
            // In the lower quadrants the curve is mirrored in one diagonal or the other.
            if top == 0 {
                std::mem::swap(&mut x, &mut y);
                if right == 1 {
                    x = !x;
                    y = !y;
                }
            }
        }
        position
    }
}

fn haversine(angle: f64) -> f64 {
    (angle / 2.0).sin().powi(2)
}

fn interpolate(from: i32, to: i32, share: f64) -> i32 {
    let from = f64::from(from);
    (from + (f64::from(to) - from) * share).round() as i32
}

/// Keeps the order of the values.
fn to_unsigned(value: i32) -> u32 {
    value.cast_unsigned() ^ (1 << 31)
}

/// `LAT,LON`, as map links take it.
impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:.6},{:.6}", self.lat(), self.lon())
    }
}

pub fn line_length(line: &[Point]) -> Meters {
    line.windows(2)
        .map(|pair| pair[0].distance_to(pair[1]))
        .sum()
}

/// A box of latitudes and longitudes. It does not wrap round the antimeridian.
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Pod, Zeroable, Serialize, Deserialize)]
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

    pub const EVERYWHERE: Self = Self {
        min: Self::EMPTY.max,
        max: Self::EMPTY.min,
    };

    pub fn of(points: impl IntoIterator<Item = Point>) -> Self {
        let mut bounds = Self::EMPTY;
        for point in points {
            bounds = bounds.union(Self {
                min: point,
                max: point,
            });
        }
        bounds
    }

    /// The box that reaches `radius` from `centre` each way.
    pub fn within(radius: Meters, centre: Point) -> Self {
        let plane = Plane::at(centre);
        Self {
            min: plane.point([-radius.0, -radius.0]),
            max: plane.point([radius.0, radius.0]),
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

    /// The box round them all.
    pub fn round(boxes: &[Self]) -> Self {
        boxes.iter().copied().fold(Self::EMPTY, Self::union)
    }

    /// With at least `margin` more on every side.
    pub fn widened(self, margin: Meters) -> Self {
        let north_south = Self::within(margin, self.min).union(Self::within(margin, self.max));
        // A degree of longitude is shortest at the edge that is nearest to a pole.
        let mut widened = north_south;
        for lat_e7 in [north_south.min.lat_e7, north_south.max.lat_e7] {
            for lon_e7 in [self.min.lon_e7, self.max.lon_e7] {
                let across = Self::within(margin, Point { lat_e7, lon_e7 });
                widened.min.lon_e7 = widened.min.lon_e7.min(across.min.lon_e7);
                widened.max.lon_e7 = widened.max.lon_e7.max(across.max.lon_e7);
            }
        }
        widened
    }

    /// Grown to the lines of a grid, so that boxes which are nearly alike become one.
    pub fn on_grid(self, step_e7: i32) -> Self {
        let down = |value: i32| value.div_euclid(step_e7).saturating_mul(step_e7);
        let up = |value: i32| down(value.saturating_add(step_e7 - 1));
        Self {
            min: Point {
                lat_e7: down(self.min.lat_e7),
                lon_e7: down(self.min.lon_e7),
            },
            max: Point {
                lat_e7: up(self.max.lat_e7),
                lon_e7: up(self.max.lon_e7),
            },
        }
    }

    /// No way from `inner` out of this box is shorter. It is 0 unless the box holds `inner`.
    pub fn margin_round(self, inner: Self) -> Meters {
        let gap = |low: i32, high: i32| f64::from(high) - f64::from(low);
        let south = gap(self.min.lat_e7, inner.min.lat_e7);
        let north = gap(inner.max.lat_e7, self.max.lat_e7);
        let west = gap(self.min.lon_e7, inner.min.lon_e7);
        let east = gap(inner.max.lon_e7, self.max.lon_e7);
        let farthest_lat = self.min.lat().abs().max(self.max.lat().abs());
        let lon_scale = farthest_lat.to_radians().cos();
        let units = south.min(north).min(west.min(east) * lon_scale);
        Meters(units.max(0.0) * METERS_PER_UNIT)
    }

    /// The share of this box that is in `other` too.
    pub fn share_within(self, other: Self) -> f64 {
        let share = |side: fn(Point) -> i32| {
            let [low, high] = [self.min, self.max].map(|corner| f64::from(side(corner)));
            let shared = high.min(side(other.max).into()) - low.max(side(other.min).into());
            ((shared + 1.0) / (high - low + 1.0)).max(0.0)
        };
        share(|corner| corner.lat_e7) * share(|corner| corner.lon_e7)
    }

    pub fn holds(self, other: Self) -> bool {
        self.union(other) == self
    }

    pub fn centre(self) -> Point {
        self.min.towards(self.max, 0.5)
    }

    pub fn contains(self, point: Point) -> bool {
        self.meets(Self {
            min: point,
            max: point,
        })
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
        let lon_scale = origin.lat().to_radians().cos().max(LEAST_LON_SCALE);
        Self {
            origin,
            meters_per_lon_unit: METERS_PER_UNIT * lon_scale,
        }
    }

    pub fn meters(&self, point: Point) -> [f64; 2] {
        let east = f64::from(point.lon_e7) - f64::from(self.origin.lon_e7);
        let north = f64::from(point.lat_e7) - f64::from(self.origin.lat_e7);
        [east * self.meters_per_lon_unit, north * METERS_PER_UNIT]
    }

    fn squared_meters(&self, point: Point) -> f64 {
        let [x, y] = self.meters(point);
        x * x + y * y
    }

    pub fn point(&self, [east, north]: [f64; 2]) -> Point {
        let lat_e7 = f64::from(self.origin.lat_e7) + north / METERS_PER_UNIT;
        let lon_e7 = f64::from(self.origin.lon_e7) + east / self.meters_per_lon_unit;
        Point {
            lat_e7: lat_e7.clamp(-MOST_LAT_E7, MOST_LAT_E7) as i32,
            lon_e7: lon_e7.clamp(-MOST_LON_E7, MOST_LON_E7) as i32,
        }
    }

    /// The area that a ring encloses, in square metres.
    pub fn area(&self, ring: &[Point]) -> f64 {
        let mut twice: f64 = 0.0;
        for (index, corner) in ring.iter().enumerate() {
            let [x, y] = self.meters(*corner);
            let [next_x, next_y] = self.meters(ring[(index + 1) % ring.len()]);
            twice += x * next_y - y * next_x;
        }
        twice.abs() / 2.0
    }
}

/// How far along the segment `a`-`b` its closest point to the origin lies, and the squared distance
/// to it.
pub fn closest_on_segment(a: [f64; 2], b: [f64; 2]) -> (f64, f64) {
    let dx = b[0] - a[0];
    let dy = b[1] - a[1];
    // A segment of no length must not divide by zero.
    let squared_length = (dx * dx + dy * dy).max(1e-12);
    let share = (-(a[0] * dx + a[1] * dy) / squared_length).clamp(0.0, 1.0);
    let x = a[0] + dx * share;
    let y = a[1] + dy * share;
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
        let south = Point::from_degrees(50.0, 6.0).unwrap();
        let north = Point::from_degrees(51.0, 6.0).unwrap();
        let error = south.distance_to(north) - Meters(111_195.0);
        assert!(error.0.abs() < 1.0);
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
