//! The map picture, drawn from the region's own data.
//!
//! A phone shows it at about a third of its size, so lettering and lines are large and detail thins out with distance.

mod ground;
mod labels;
mod markers;
mod names;
mod pen;
mod pins;
mod scale;
mod sea;
mod streets;
mod view;

use resvg::tiny_skia::StrokeDash;

use self::labels::Labels;
use self::pen::stroke;
use self::view::{HEIGHT, View, WIDTH};
use super::canvas::Canvas;
use crate::base::error::Result;
use crate::base::geo::Point;
use crate::language::Language;
use crate::region::Region;

/// The first is the group's; the others tell members apart.
const COLOURS: [u32; 8] = [
    0x3b4fe0, 0xd9480f, 0x0b7a5b, 0xa626a4, 0x0c7fa8, 0x9a6700, 0xc2255c, 0x495057,
];

/// Only what is in here is drawn or decides the view.
#[derive(Default)]
pub struct Picture {
    pub stops: Vec<Pin>,
    pub ends: Vec<Endpoint>,
    /// Drawn in this order.
    pub trails: Vec<Trail>,
}

pub struct Pin {
    pub point: Point,
    pub number: usize,
    pub name: String,
}

/// Where someone starts or finishes.
pub struct Endpoint {
    pub point: Point,
    pub name: String,
    pub colour: usize,
}

pub struct Trail {
    pub line: Vec<Point>,
    pub colour: usize,
    pub is_on_foot: bool,
}

impl Picture {
    pub fn draw(&self, region: &Region, language: Language) -> Result<Vec<u8>> {
        let marked = self
            .stops
            .iter()
            .map(|pin| pin.point)
            .chain(self.ends.iter().map(|end| end.point));
        let view = View::round(
            marked.chain(
                self.trails
                    .iter()
                    .flat_map(|trail| trail.line.iter().copied()),
            ),
        );
        let (mut canvas, mut labels) = (
            Canvas::new(WIDTH as u32, HEIGHT as u32, ground::LAND)?,
            Labels::default(),
        );

        let areas = ground::paint(&mut canvas, &view, region.scenery()?);
        let streets = streets::paint(&mut canvas, &view, region.router()?.roads());
        self.paint_trails(&mut canvas, &view, &mut labels);

        labels.scale_and_credit(&view, region.about().units(), language);
        labels.markers(&view, self);
        labels.places(&view, region.gazetteer()?, areas);
        labels.streets(streets);
        labels.write_on(&mut canvas);
        canvas.into_png()
    }

    fn paint_trails(&self, canvas: &mut Canvas, view: &View, labels: &mut Labels) {
        for trail in &self.trails {
            let (line, colour) = (
                view.line(&trail.line),
                COLOURS[trail.colour % COLOURS.len()],
            );
            let width = if trail.colour == 0 { 10.0 } else { 7.0 };
            stroke(canvas, &line, 0xffffff, width + 6.0, None);
            stroke(canvas, &line, colour, width, None);
            if trail.is_on_foot {
                stroke(
                    canvas,
                    &line,
                    0xffffff,
                    width * 0.42,
                    StrokeDash::new(vec![0.1, width * 1.4], 0.0),
                );
            }
            labels.keep_off(&line);
        }
    }
}
