//! The part of the ground that a picture shows, and where on it each point falls.

use crate::base::geo::{Bounds, Plane, Point};
use crate::base::units::Meters;

pub const WIDTH: f32 = 1000.0;
pub const HEIGHT: f32 = 860.0;
/// Room for the markers and their names.
const MARGIN: f32 = 130.0;
/// A wide line shows from this far outside the picture.
const OVERHANG: f32 = 20.0;
/// A shorter step along a line does not show.
const SHORTEST_STEP: f32 = 1.5;
/// Any closer and there is too little round the stops to find them by.
const NARROWEST: Meters = Meters(600.0);

/// Across from the left, and down from the top.
pub type Pixel = [f32; 2];

pub struct View {
    plane: Plane,
    pub meters_per_pixel: f64,
}

impl View {
    pub fn round(bounds: Bounds) -> Self {
        let plane = Plane::at(bounds.centre());
        let [east, north] = plane.meters(bounds.max);
        let to_fit_across = east * 2.0 / f64::from(WIDTH - 2.0 * MARGIN);
        let to_fit_down = north * 2.0 / f64::from(HEIGHT - 2.0 * MARGIN);
        let closest = NARROWEST.0 / f64::from(WIDTH);
        Self {
            plane,
            meters_per_pixel: to_fit_across.max(to_fit_down).max(closest),
        }
    }

    /// With a little to spare for the width of lines.
    pub fn bounds(&self) -> Bounds {
        let east = f64::from(WIDTH / 2.0 + OVERHANG) * self.meters_per_pixel;
        let north = f64::from(HEIGHT / 2.0 + OVERHANG) * self.meters_per_pixel;
        Bounds {
            min: self.plane.point([-east, -north]),
            max: self.plane.point([east, north]),
        }
    }

    pub fn pixel(&self, point: Point) -> Pixel {
        let [east, north] = self.plane.meters(point);
        let right = (east / self.meters_per_pixel) as f32;
        let up = (north / self.meters_per_pixel) as f32;
        [WIDTH / 2.0 + right, HEIGHT / 2.0 - up]
    }

    /// Without the points that are too close to the one before to show.
    pub fn line(&self, points: &[Point]) -> Vec<Pixel> {
        let mut line: Vec<Pixel> = Vec::with_capacity(points.len());
        for (index, point) in points.iter().enumerate() {
            let pixel = self.pixel(*point);
            let is_last = index + 1 == points.len();
            let shows = line
                .last()
                .is_none_or(|before| distance(*before, pixel) >= SHORTEST_STEP);
            if shows || is_last {
                line.push(pixel);
            }
        }
        line
    }
}

pub fn distance(a: Pixel, b: Pixel) -> f32 {
    ((a[0] - b[0]).powi(2) + (a[1] - b[1]).powi(2)).sqrt()
}

/// The pixel a `share` of the way from `a` to `b`.
pub fn between(a: Pixel, b: Pixel, share: f32) -> Pixel {
    [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share]
}

/// Whether a pixel is in the picture, at least `margin` from its edges.
pub fn is_inside([x, y]: Pixel, margin: f32) -> bool {
    (margin..WIDTH - margin).contains(&x) && (margin..HEIGHT - margin).contains(&y)
}
