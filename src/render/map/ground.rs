//! Paints what lies under the streets: water, greenery, buildings and railways.

use super::pen::{fill, stroke};
use super::sea;
use super::view::{Pixel, View, between, distance};
use crate::base::geo::{Bounds, Point};
use crate::region::scenery::{Cover, Scenery, Shape};
use crate::render::canvas::Canvas;

pub const LAND: u32 = 0xf1eee8;
pub const WATER: u32 = 0xa5d2ee;
/// From further away, buildings are only noise.
const BUILDINGS_WITHIN_METERS_PER_PIXEL: f64 = 3.2;

/// A park or a lake that could be named on the picture.
pub struct Area<'a> {
    pub name: &'a str,
    pub middle: Pixel,
    pub pixels_across: f32,
    pub is_water: bool,
}

pub fn paint<'a>(canvas: &mut Canvas, view: &View, scenery: &'a Scenery) -> Vec<Area<'a>> {
    let (bounds, scale) = (view.bounds(), view.meters_per_pixel);
    let shows = |shape: &&Shape| match shape.cover() {
        Cover::Building => scale <= BUILDINGS_WITHIN_METERS_PER_PIXEL,
        Cover::Stream => scale <= 15.0,
        cover => {
            !cover.is_area()
                || distance(view.pixel(shape.bounds.min), view.pixel(shape.bounds.max)) >= 6.0
        }
    };
    let mut shapes: Vec<&Shape> = scenery.within(bounds).filter(shows).collect();
    shapes.sort_by_key(|shape| shape.cover());
    let lines = |shape: &Shape| {
        scenery
            .lines(shape)
            .map(|line| view.line(line))
            .collect::<Vec<_>>()
    };
    sea::paint(
        canvas,
        shapes
            .iter()
            .filter(|shape| shape.cover() == Cover::Coast)
            .flat_map(|shape| lines(shape)),
    );

    let mut areas = Vec::new();
    for shape in shapes {
        let (lines, river) = (lines(shape), (14.0 / scale).clamp(2.0, 12.0) as f32);
        let mut draw = |rgb, width| {
            lines
                .iter()
                .for_each(|line| stroke(canvas, line, rgb, width, None))
        };
        match shape.cover() {
            Cover::Stream => draw(WATER, river / 3.0),
            Cover::River => draw(WATER, river),
            Cover::Railway => draw(0xb9b6b8, if scale < 6.0 { 2.0 } else { 1.0 }),
            Cover::Coast => draw(WATER, 1.0),
            Cover::Grass => fill(canvas, &lines, 0xdcebcb),
            Cover::Wood => fill(canvas, &lines, 0xc3ddb2),
            Cover::Park => fill(canvas, &lines, 0xc2e5b0),
            Cover::Sand => fill(canvas, &lines, 0xf6e9c3),
            Cover::Water => fill(canvas, &lines, WATER),
            Cover::Plaza => fill(canvas, &lines, 0xfaf9f7),
            Cover::Building => fill(canvas, &lines, 0xe2ddd4),
        }
        if !scenery.name(shape).is_empty() && is_within(shape.bounds.centre(), bounds) {
            let corners = [shape.bounds.min, shape.bounds.max].map(|corner| view.pixel(corner));
            let (middle, is_water) = (
                between(corners[0], corners[1], 0.5),
                shape.cover() == Cover::Water,
            );
            areas.extend(encloses(&lines, middle).then(|| Area {
                name: scenery.name(shape),
                middle,
                pixels_across: distance(corners[0], corners[1]),
                is_water,
            }));
        }
    }
    areas
}

pub fn is_within(point: Point, bounds: Bounds) -> bool {
    bounds.meets(Bounds {
        min: point,
        max: point,
    })
}

fn encloses(rings: &[Vec<Pixel>], [x, y]: Pixel) -> bool {
    let crosses = |side: &&[Pixel]| {
        (side[0][1] > y) != (side[1][1] > y)
            && x < between(
                side[0],
                side[1],
                (y - side[0][1]) / (side[1][1] - side[0][1]),
            )[0]
    };
    rings
        .iter()
        .flat_map(|ring| ring.windows(2))
        .filter(crosses)
        .count()
        % 2
        == 1
}
