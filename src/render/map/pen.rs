//! Fills areas and strokes lines on a canvas.

use super::view::Pixel;
use crate::render::canvas::{Canvas, colour};
use resvg::tiny_skia::{
    FillRule, LineCap, LineJoin, Paint, Path, PathBuilder, Stroke, StrokeDash, Transform,
};

fn path<L: AsRef<[Pixel]>>(lines: &[L]) -> Option<Path> {
    let mut path = PathBuilder::new();
    for (first, rest) in lines.iter().filter_map(|line| line.as_ref().split_first()) {
        path.move_to(first[0], first[1]);
        rest.iter().for_each(|[x, y]| path.line_to(*x, *y));
    }
    path.finish()
}

fn paint(rgb: u32) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color(colour(rgb));
    paint
}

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

pub fn stroke(canvas: &mut Canvas, line: &[Pixel], rgb: u32, width: f32, dash: Option<StrokeDash>) {
    // Round ends cost several times as much, and show only on wide lines.
    let (line_cap, line_join) = if width > 3.5 {
        (LineCap::Round, LineJoin::Round)
    } else {
        (LineCap::Butt, LineJoin::Bevel)
    };
    if let Some(path) = path(&[line]) {
        canvas.pixels.stroke_path(
            &path,
            &paint(rgb),
            &Stroke {
                width,
                line_cap,
                line_join,
                dash,
                ..Stroke::default()
            },
            Transform::identity(),
            None,
        );
    }
}
