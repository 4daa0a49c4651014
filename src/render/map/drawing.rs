//! Draws a picture layer by layer: the ground, the streets, the trails, then all that is written.

use super::labels::Labels;
use super::palette::{GROUP_COLOUR, LAND, WHITE, traveller_colour};
use super::pen::{dot, stroke, stroke_dotted};
use super::picture::{Picture, Trail};
use super::view::{HEIGHT, Pixel, View, WIDTH};
use super::{ground, markers, names, scale, streets};
use crate::base::error::Result;
use crate::base::geo::Bounds;
use crate::language::Language;
use crate::region::Region;
use crate::render::canvas::Canvas;

const GROUP_TRAIL_WIDTH: f32 = 10.0;
const MEMBER_TRAIL_WIDTH: f32 = 7.0;
/// How much wider than a trail its white edge is.
const TRAIL_CASING: f32 = 6.0;
/// The dots along a walk, in widths of its trail.
const DOT_SIZE: f32 = 0.42;
const DOT_GAP: f32 = 1.4;
/// The ring where a rider gets on or off: its outer and inner widths.
const STOP_RING: [f32; 2] = [19.0, 11.0];

impl Picture {
    pub fn draw(&self, region: &Region, language: Language) -> Result<Vec<u8>> {
        let view = View::round(self.bounds());
        let mut canvas = Canvas::new(WIDTH as u32, HEIGHT as u32, LAND)?;
        let mut labels = Labels::default();

        let areas = ground::paint(&mut canvas, &view, region.scenery()?);
        let streets = streets::paint(&mut canvas, &view, region.router()?.roads());
        for trail in &self.trails {
            let line = view.line(&trail.line);
            paint_trail(&mut canvas, trail, &line);
            labels.keep_off(&line);
        }
        for ride in self.trails.iter().filter(|trail| trail.is_a_ride) {
            paint_ends_of_ride(&mut canvas, ride, &view.line(&ride.line));
        }

        // In order of importance, since each takes its room from those after it.
        scale::add_credit(&mut labels, language);
        scale::add_bar(&mut labels, &view, region.about().units(), language);
        markers::add(&mut labels, &view, self);
        names::add_landmarks(&mut labels, &view, region.gazetteer()?);
        names::add_areas(&mut labels, areas);
        names::add_streets(&mut labels, streets);
        labels.write_on(&mut canvas);
        canvas.into_png()
    }

    fn bounds(&self) -> Bounds {
        let stops = self.stops.iter().map(|pin| pin.point);
        let ends = self.ends.iter().map(|end| end.point);
        let trails = self.trails.iter().flat_map(|trail| &trail.line).copied();
        Bounds::of(stops.chain(ends).chain(trails))
    }
}

fn paint_trail(canvas: &mut Canvas, trail: &Trail, line: &[Pixel]) {
    let width = if trail.colour == GROUP_COLOUR {
        GROUP_TRAIL_WIDTH
    } else {
        MEMBER_TRAIL_WIDTH
    };
    stroke(canvas, line, WHITE, width + TRAIL_CASING);
    stroke(canvas, line, traveller_colour(trail.colour), width);
    if trail.is_on_foot {
        stroke_dotted(canvas, line, WHITE, width * DOT_SIZE, width * DOT_GAP);
    }
}

fn paint_ends_of_ride(canvas: &mut Canvas, ride: &Trail, line: &[Pixel]) {
    let [outer, inner] = STOP_RING;
    for end in [line.first(), line.last()].into_iter().flatten() {
        dot(canvas, *end, traveller_colour(ride.colour), outer);
        dot(canvas, *end, WHITE, inner);
    }
}
