//! The part of the ground that a picture shows, and where on it each point falls.

use crate::base::geo::{Bounds, Plane, Point};

pub const WIDTH: f32 = 1000.0;
pub const HEIGHT: f32 = 860.0;
/// Room for the markers and their names.
const MARGIN: f32 = 130.0;
/// Any closer and there is too little round the stops to find them by.
const NARROWEST_METERS: f64 = 600.0;

pub type Pixel = [f32; 2];

pub struct View {
    plane: Plane,
    pub meters_per_pixel: f64,
}

impl View {
    pub fn round(points: impl Iterator<Item = Point>) -> Self {
        let bounds = Bounds::of(points);
        let plane = Plane::at(bounds.centre());
        let [across, up] = plane.meters(bounds.max).map(|half| half * 2.0);
        let fitted =
            (across / f64::from(WIDTH - 2.0 * MARGIN)).max(up / f64::from(HEIGHT - 2.0 * MARGIN));
        Self {
            plane,
            meters_per_pixel: fitted.max(NARROWEST_METERS / f64::from(WIDTH)),
        }
    }

    /// With a little to spare for the width of lines.
    pub fn bounds(&self) -> Bounds {
        let half = [WIDTH, HEIGHT].map(|side| f64::from(side / 2.0 + 20.0) * self.meters_per_pixel);
        Bounds {
            min: self.plane.point(half.map(|meters| -meters)),
            max: self.plane.point(half),
        }
    }

    pub fn pixel(&self, point: Point) -> Pixel {
        let [east, north] = self
            .plane
            .meters(point)
            .map(|meters| (meters / self.meters_per_pixel) as f32);
        [WIDTH / 2.0 + east, HEIGHT / 2.0 - north]
    }

    /// Without the points that are too close to the one before to show.
    pub fn line(&self, points: &[Point]) -> Vec<Pixel> {
        let mut line: Vec<Pixel> = Vec::with_capacity(points.len());
        for (index, pixel) in points.iter().map(|point| self.pixel(*point)).enumerate() {
            if index + 1 == points.len()
                || line.last().is_none_or(|last| distance(*last, pixel) >= 1.5)
            {
                line.push(pixel);
            }
        }
        line
    }
}

pub fn distance(a: Pixel, b: Pixel) -> f32 {
    ((a[0] - b[0]).powi(2) + (a[1] - b[1]).powi(2)).sqrt()
}

pub fn between(a: Pixel, b: Pixel, share: f32) -> Pixel {
    [0, 1].map(|axis| a[axis] + (b[axis] - a[axis]) * share)
}

pub fn is_inside([x, y]: Pixel, margin: f32) -> bool {
    (margin..WIDTH - margin).contains(&x) && (margin..HEIGHT - margin).contains(&y)
}
