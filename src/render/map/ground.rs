//! Paints what lies under the streets: water, greenery, buildings and railways.

use super::palette::WATER;
use super::pen::{fill, stroke};
use super::sea;
use super::view::{Pixel, View, between, distance};
use crate::base::units::Meters;
use crate::region::scenery::{Cover, Scenery, Shape};
use crate::render::canvas::Canvas;

/// From further away, buildings are only noise.
const BUILDINGS_WITHIN_METERS_PER_PIXEL: f64 = 3.2;
const STREAMS_WITHIN_METERS_PER_PIXEL: f64 = 15.0;
const WIDE_RAILWAYS_WITHIN_METERS_PER_PIXEL: f64 = 6.0;
const SMALLEST_AREA_PIXELS: f32 = 6.0;
const RIVER_WIDTH: Meters = Meters(14.0);

/// A park or a lake that could be named on the picture.
pub struct NamedArea<'a> {
    pub name: &'a str,
    pub middle: Pixel,
    pub pixels_across: f32,
    pub is_water: bool,
}

pub fn paint<'a>(canvas: &mut Canvas, view: &View, scenery: &'a Scenery) -> Vec<NamedArea<'a>> {
    let bounds = view.bounds();
    let mut shapes: Vec<&Shape> = scenery
        .within(bounds)
        .filter(|shape| shows(shape, view))
        .collect();
    shapes.sort_by_key(|shape| shape.cover());

    let coastlines = shapes
        .iter()
        .filter(|shape| shape.cover() == Cover::Coast)
        .flat_map(|shape| lines_of(shape, scenery, view));
    sea::paint(canvas, coastlines);

    let mut areas = Vec::new();
    for shape in shapes {
        let lines = lines_of(shape, scenery, view);
        paint_cover(canvas, view, shape.cover(), &lines);

        let name = scenery.name(shape);
        if name.is_empty() || !bounds.contains(shape.bounds.centre()) {
            continue;
        }
        let middle = between(
            view.pixel(shape.bounds.min),
            view.pixel(shape.bounds.max),
            0.5,
        );
        if encloses(&lines, middle) {
            areas.push(NamedArea {
                name,
                middle,
                pixels_across: pixels_across(shape, view),
                is_water: shape.cover() == Cover::Water,
            });
        }
    }
    areas
}

fn shows(shape: &Shape, view: &View) -> bool {
    match shape.cover() {
        Cover::Building => view.meters_per_pixel <= BUILDINGS_WITHIN_METERS_PER_PIXEL,
        Cover::Stream => view.meters_per_pixel <= STREAMS_WITHIN_METERS_PER_PIXEL,
        cover if cover.is_area() => pixels_across(shape, view) >= SMALLEST_AREA_PIXELS,
        _ => true,
    }
}

fn pixels_across(shape: &Shape, view: &View) -> f32 {
    distance(view.pixel(shape.bounds.min), view.pixel(shape.bounds.max))
}

fn lines_of(shape: &Shape, scenery: &Scenery, view: &View) -> Vec<Vec<Pixel>> {
    scenery.lines(shape).map(|line| view.line(line)).collect()
}

fn paint_cover(canvas: &mut Canvas, view: &View, cover: Cover, lines: &[Vec<Pixel>]) {
    let river_width = (RIVER_WIDTH.0 / view.meters_per_pixel).clamp(2.0, 12.0) as f32;
    let is_close = view.meters_per_pixel < WIDE_RAILWAYS_WITHIN_METERS_PER_PIXEL;
    let railway_width = if is_close { 2.0 } else { 1.0 };
    match cover {
        Cover::Stream => stroke_each(canvas, lines, WATER, river_width / 3.0),
        Cover::River => stroke_each(canvas, lines, WATER, river_width),
        Cover::Railway => stroke_each(canvas, lines, 0xb9b6b8, railway_width),
        Cover::Coast => stroke_each(canvas, lines, WATER, 1.0),
        Cover::Grass => fill(canvas, lines, 0xdcebcb),
        Cover::Wood => fill(canvas, lines, 0xc3ddb2),
        Cover::Park => fill(canvas, lines, 0xc2e5b0),
        Cover::Sand => fill(canvas, lines, 0xf6e9c3),
        Cover::Water => fill(canvas, lines, WATER),
        Cover::Plaza => fill(canvas, lines, 0xfaf9f7),
        Cover::Building => fill(canvas, lines, 0xe2ddd4),
    }
}

fn stroke_each(canvas: &mut Canvas, lines: &[Vec<Pixel>], rgb: u32, width: f32) {
    for line in lines {
        stroke(canvas, line, rgb, width);
    }
}

/// A pixel is inside if an odd number of sides pass to the right of it.
fn encloses(rings: &[Vec<Pixel>], pixel: Pixel) -> bool {
    let sides = rings.iter().flat_map(|ring| ring.windows(2));
    let crossings = sides
        .filter(|side| passes_right_of(side[0], side[1], pixel))
        .count();
    crossings % 2 == 1
}

fn passes_right_of(from: Pixel, to: Pixel, [x, y]: Pixel) -> bool {
    let crosses_the_row = (from[1] > y) != (to[1] > y);
    if !crosses_the_row {
        return false;
    }
    let [crossing_x, _] = between(from, to, (y - from[1]) / (to[1] - from[1]));
    x < crossing_x
}
