//! Keeps track of the room on a map, so that what is placed first is covered by nothing later.

use std::collections::HashSet;

use super::view::{Pixel, between, distance, is_inside};
use crate::render::canvas::{Canvas, Lettering};

const CELL: f32 = 8.0;
pub const WHITE: &str = "#ffffff";

type Cell = [i32; 2];

pub enum Mark {
    Shape(String),
    Text {
        lettering: Lettering,
        at: Pixel,
        degrees: f32,
        fill: String,
        has_halo: bool,
    },
}

#[derive(Default)]
pub struct Labels {
    pub taken: HashSet<Cell>,
    trails: HashSet<Cell>,
    pub marks: Vec<Mark>,
}

/// The cells under a box that is turned about its middle.
pub fn cells(middle: Pixel, [width, height]: Pixel, degrees: f32) -> Vec<Cell> {
    let (sin, cos) = degrees.to_radians().sin_cos();
    let steps = |length: f32| {
        let count = (length / CELL * 1.3).ceil().max(1.0);
        (0..=count as i32).map(move |step| (step as f32 / count - 0.5) * length)
    };
    let turned = |along: f32, across: f32| {
        [
            middle[0] + along * cos - across * sin,
            middle[1] + along * sin + across * cos,
        ]
    };
    steps(width)
        .flat_map(|along| {
            steps(height)
                .map(move |across| turned(along, across).map(|at| (at / CELL).floor() as i32))
        })
        .collect()
}

pub fn rounded_box([x, y]: Pixel, [width, height]: Pixel, radius: f32, style: &str) -> Mark {
    let (left, top) = (x - width / 2.0, y - height / 2.0);
    Mark::Shape(format!(
        r#"<rect x="{left}" y="{top}" width="{width}" height="{height}" rx="{radius}" {style}/>"#
    ))
}

impl Labels {
    pub fn keep_off(&mut self, line: &[Pixel]) {
        for pair in line.windows(2) {
            let degrees = (pair[1][1] - pair[0][1])
                .atan2(pair[1][0] - pair[0][0])
                .to_degrees();
            self.trails.extend(cells(
                between(pair[0], pair[1], 0.5),
                [distance(pair[0], pair[1]), 8.0],
                degrees,
            ));
        }
    }

    /// How badly a label would sit on these cells: 0 if they are all free.
    pub fn clash(&self, cells: &[Cell]) -> usize {
        let is_outside = |cell: &Cell| !is_inside(cell.map(|at| (at as f32 + 0.5) * CELL), 4.0);
        cells
            .iter()
            .map(|cell| {
                60 * usize::from(is_outside(cell))
                    + 20 * usize::from(self.taken.contains(cell))
                    + usize::from(self.trails.contains(cell))
            })
            .sum()
    }

    pub fn text(&mut self, lettering: Lettering, at: Pixel, fill: &str) {
        self.marks.push(Mark::Text {
            lettering,
            at,
            degrees: 0.0,
            fill: fill.into(),
            has_halo: false,
        });
    }

    /// Writes a name under everything placed so far, if there is room for it.
    pub fn fit(&mut self, lettering: &Lettering, at: Pixel, degrees: f32, fill: &str) -> bool {
        let cells = cells(
            at,
            [lettering.width() + 14.0, lettering.size + 2.0],
            degrees,
        );
        let has_room = self.clash(&cells) == 0;
        if has_room {
            self.taken.extend(cells);
            self.marks.insert(
                0,
                Mark::Text {
                    lettering: lettering.clone(),
                    at,
                    degrees,
                    fill: fill.into(),
                    has_halo: true,
                },
            );
        }
        has_room
    }

    pub fn plate(&mut self, at: Pixel, size: Pixel, style: &str) {
        self.taken.extend(cells(at, size, 0.0));
        self.marks.push(rounded_box(at, size, 9.0, style));
    }

    pub fn write_on(self, canvas: &mut Canvas) {
        for mark in self.marks {
            match mark {
                Mark::Shape(svg) => canvas.shape(&svg),
                Mark::Text {
                    lettering,
                    at,
                    degrees,
                    fill,
                    has_halo,
                } => canvas.write(&lettering, at, degrees, &fill, has_halo.then_some(WHITE)),
            }
        }
    }
}
