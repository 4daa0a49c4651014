//! Fills areas and strokes lines on a canvas.

use resvg::tiny_skia::{
    FillRule, LineCap, LineJoin, Paint, Path, PathBuilder, Stroke, StrokeDash, Transform,
};

use super::view::Pixel;
use crate::render::canvas::{Canvas, colour};

/// Round ends cost several times as much, and show only on lines wider than this.
const WIDEST_SQUARE_LINE: f32 = 3.5;
/// A dash this short, with round ends, is a dot.
const DOT: f32 = 0.1;

pub fn fill(canvas: &mut Canvas, rings: &[Vec<Pixel>], rgb: u32) {
    if let Some(path) = path(rings) {
        canvas.pixels.fill_path(
            &path,
            &paint(rgb),
            FillRule::EvenOdd,
            Transform::identity(),
            None,
        );
    }
}

pub fn stroke(canvas: &mut Canvas, line: &[Pixel], rgb: u32, width: f32) {
    stroke_with(canvas, line, rgb, &solid(width));
}

pub fn stroke_dashed(
    canvas: &mut Canvas,
    line: &[Pixel],
    rgb: u32,
    width: f32,
    [dash, gap]: [f32; 2],
) {
    let dashed = Stroke {
        dash: StrokeDash::new(vec![dash, gap], 0.0),
        ..solid(width)
    };
    stroke_with(canvas, line, rgb, &dashed);
}

/// `gap` is from one dot's middle to the next.
pub fn stroke_dotted(canvas: &mut Canvas, line: &[Pixel], rgb: u32, width: f32, gap: f32) {
    let dotted = Stroke {
        dash: StrokeDash::new(vec![DOT, gap], 0.0),
        line_cap: LineCap::Round,
        ..solid(width)
    };
    stroke_with(canvas, line, rgb, &dotted);
}

pub fn dot(canvas: &mut Canvas, [x, y]: Pixel, rgb: u32, width: f32) {
    stroke_dotted(canvas, &[[x, y], [x + DOT, y]], rgb, width, width);
}

fn stroke_with(canvas: &mut Canvas, line: &[Pixel], rgb: u32, stroke: &Stroke) {
    if let Some(path) = path(&[line]) {
        canvas
            .pixels
            .stroke_path(&path, &paint(rgb), stroke, Transform::identity(), None);
    }
}

fn solid(width: f32) -> Stroke {
    let is_round = width > WIDEST_SQUARE_LINE;
    Stroke {
        width,
        line_cap: if is_round {
            LineCap::Round
        } else {
            LineCap::Butt
        },
        line_join: if is_round {
            LineJoin::Round
        } else {
            LineJoin::Bevel
        },
        ..Stroke::default()
    }
}

fn path<L: AsRef<[Pixel]>>(lines: &[L]) -> Option<Path> {
    let mut path = PathBuilder::new();
    for line in lines {
        let Some((&[x, y], rest)) = line.as_ref().split_first() else {
            continue;
        };
        path.move_to(x, y);
        for &[x, y] in rest {
            path.line_to(x, y);
        }
    }
    path.finish()
}

fn paint(rgb: u32) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color(colour(rgb));
    paint
}
