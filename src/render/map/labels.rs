//! Keeps track of the room on a map, so that what is placed first is covered by nothing later.

use std::collections::HashSet;

use super::palette::SVG_WHITE;
use super::view::{Pixel, between, distance, is_inside};
use crate::render::canvas::Canvas;
use crate::render::lettering::Lettering;

/// Room is counted in squares with sides of this many pixels.
const CELL_SIZE: f32 = 8.0;
/// A box is sampled more finely than the cells, so that a turned one misses none.
const SAMPLES_PER_CELL: f32 = 1.3;
const EDGE_MARGIN: f32 = 4.0;
const TRAIL_WIDTH: f32 = 8.0;
const PLATE_RADIUS: f32 = 9.0;
/// What a name needs beyond its own width and height.
const NAME_SPACING: [f32; 2] = [14.0, 2.0];

// How bad it is for a label to cover one cell.
const OUTSIDE_CLASH: usize = 60;
const LABEL_CLASH: usize = 20;
const TRAIL_CLASH: usize = 15;

/// A column and a row.
type LabelCell = [i32; 2];

#[derive(Clone, Copy)]
pub struct PixelBox {
    pub middle: Pixel,
    pub width: f32,
    pub height: f32,
}

impl PixelBox {
    /// As SVG with rounded corners.
    pub fn rounded(self, radius: f32, style: &str) -> String {
        let Self {
            middle: [x, y],
            width,
            height,
        } = self;
        let left = x - width / 2.0;
        let top = y - height / 2.0;
        let place = format!(r#"x="{left}" y="{top}" width="{width}" height="{height}""#);
        format!(r#"<rect {place} rx="{radius}" {style}/>"#)
    }

    /// The cells under the box once it is turned about its middle. A cell may come several times.
    fn cells(self, degrees: f32) -> Vec<LabelCell> {
        let (sin, cos) = degrees.to_radians().sin_cos();
        let mut cells = Vec::new();
        for along in samples(self.width) {
            for across in samples(self.height) {
                let x = self.middle[0] + along * cos - across * sin;
                let y = self.middle[1] + along * sin + across * cos;
                cells.push([x, y].map(|at| (at / CELL_SIZE).floor() as i32));
            }
        }
        cells
    }
}

/// Evenly spaced offsets from the middle of a side, from one end to the other.
fn samples(length: f32) -> impl Iterator<Item = f32> {
    let count = (length / CELL_SIZE * SAMPLES_PER_CELL).ceil().max(1.0);
    (0..=count as i32).map(move |step| (step as f32 / count - 0.5) * length)
}

enum Mark {
    Shape(String),
    Text {
        lettering: Lettering,
        at: Pixel,
        fill: String,
    },
    /// Text straight on the map, which needs a halo to be read.
    Name {
        lettering: Lettering,
        at: Pixel,
        degrees: f32,
        fill: String,
    },
}

#[derive(Default)]
pub struct Labels {
    taken: HashSet<LabelCell>,
    trails: HashSet<LabelCell>,
    /// From the bottom to the top.
    marks: Vec<Mark>,
}

impl Labels {
    /// Notes a trail, which labels then avoid.
    pub fn keep_off(&mut self, line: &[Pixel]) {
        for pair in line.windows(2) {
            let from = pair[0];
            let to = pair[1];
            let degrees = (to[1] - from[1]).atan2(to[0] - from[0]).to_degrees();
            let step = PixelBox {
                middle: between(from, to, 0.5),
                width: distance(from, to),
                height: TRAIL_WIDTH,
            };
            self.trails.extend(step.cells(degrees));
        }
    }

    pub fn reserve(&mut self, area: PixelBox) {
        self.taken.extend(area.cells(0.0));
    }

    /// How badly a label would sit there: 0 if it is all free.
    pub fn clash(&self, area: PixelBox) -> usize {
        self.clash_on(&area.cells(0.0))
    }

    pub fn shape(&mut self, svg: String) {
        self.marks.push(Mark::Shape(svg));
    }

    /// Draws under everything placed so far.
    pub fn shape_underneath(&mut self, svg: String) {
        self.marks.insert(0, Mark::Shape(svg));
    }

    /// A background for text, which takes its room.
    pub fn plate(&mut self, area: PixelBox, style: &str) {
        self.reserve(area);
        self.shape(area.rounded(PLATE_RADIUS, style));
    }

    pub fn text(&mut self, lettering: Lettering, at: Pixel, fill: &str) {
        self.marks.push(Mark::Text {
            lettering,
            at,
            fill: fill.into(),
        });
    }

    /// Writes a name under everything placed so far, and says whether there was room for it.
    pub fn try_name(&mut self, lettering: &Lettering, at: Pixel, degrees: f32, fill: &str) -> bool {
        let [spare_width, spare_height] = NAME_SPACING;
        let area = PixelBox {
            middle: at,
            width: lettering.width() + spare_width,
            height: lettering.size + spare_height,
        };
        let cells = area.cells(degrees);
        if self.clash_on(&cells) > 0 {
            return false;
        }
        self.taken.extend(cells);
        let name = Mark::Name {
            lettering: lettering.clone(),
            at,
            degrees,
            fill: fill.into(),
        };
        self.marks.insert(0, name);
        true
    }

    pub fn write_on(self, canvas: &mut Canvas) {
        for mark in self.marks {
            match mark {
                Mark::Shape(svg) => canvas.shape(&svg),
                Mark::Text {
                    lettering,
                    at,
                    fill,
                } => canvas.write(&lettering, at, &fill),
                Mark::Name {
                    lettering,
                    at,
                    degrees,
                    fill,
                } => canvas.write_with_halo(&lettering, at, degrees, &fill, SVG_WHITE),
            }
        }
    }

    fn clash_on(&self, cells: &[LabelCell]) -> usize {
        let mut clash = 0;
        for cell in cells {
            let middle = cell.map(|index| (index as f32 + 0.5) * CELL_SIZE);
            if !is_inside(middle, EDGE_MARGIN) {
                clash += OUTSIDE_CLASH;
            }
            if self.taken.contains(cell) {
                clash += LABEL_CLASH;
            }
            if self.trails.contains(cell) {
                clash += TRAIL_CLASH;
            }
        }
        clash
    }
}
