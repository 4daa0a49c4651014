//! Paints the sea. An extract holds only pieces of coastline, so each spot is judged by the nearest piece.

use resvg::tiny_skia::PremultipliedColorU8;
use rstar::RTree;
use rstar::primitives::Line;

use super::ground::WATER;
use super::view::{Pixel, distance};
use crate::render::canvas::{Canvas, colour};

const LARGEST_SQUARE: usize = 32;

pub fn paint(canvas: &mut Canvas, coastlines: impl Iterator<Item = Vec<Pixel>>) {
    let sides = coastlines.flat_map(|line| {
        line.windows(2)
            .filter(|pair| pair[0] != pair[1])
            .map(|pair| Line::new(pair[0], pair[1]))
            .collect::<Vec<_>>()
    });
    let coast = RTree::bulk_load(sides.collect());
    if coast.size() == 0 {
        return;
    }
    let (width, height) = (
        canvas.pixels.width() as usize,
        canvas.pixels.height() as usize,
    );
    let water: PremultipliedColorU8 = colour(WATER).premultiply().to_color_u8();
    let corners = |side: usize| (0..side).step_by(LARGEST_SQUARE);
    let mut squares: Vec<_> = corners(width)
        .flat_map(|x| corners(height).map(move |y| (x, y, LARGEST_SQUARE)))
        .collect();
    while let Some((x, y, size)) = squares.pop() {
        let (offshore, clearance) = judge(&coast, [x, y].map(|at| at as f32 + size as f32 / 2.0));
        // Past the end of a cut coastline, the verdict changes with no coast nearby.
        let differs = |[across, down]: [usize; 2]| {
            judge(
                &coast,
                [(x + across * size) as f32, (y + down * size) as f32],
            )
            .0 != offshore
        };
        if size > 1
            && (clearance < size as f32 * 0.71
                || (size > 2 && [[0, 0], [1, 0], [0, 1], [1, 1]].into_iter().any(differs)))
        {
            let half = size / 2;
            squares.extend(
                [(x, y), (x + half, y), (x, y + half), (x + half, y + half)]
                    .map(|(x, y)| (x, y, half)),
            );
        } else if offshore && x < width {
            (y..height.min(y + size)).for_each(|row| {
                canvas.pixels.pixels_mut()[row * width..][x..width.min(x + size)].fill(water)
            });
        }
    }
}

/// Whether a spot is at sea, and how far from the coast. Of two sides that meet at the nearest corner, the one that
/// faces it more squarely decides.
fn judge(coast: &RTree<Line<Pixel>>, spot: Pixel) -> (bool, f32) {
    let to_right = |Line { from, to }: &Line<Pixel>| {
        ((to[0] - from[0]) * (spot[1] - from[1]) - (to[1] - from[1]) * (spot[0] - from[0]))
            / distance(*from, *to)
    };
    let nearest: Vec<_> = coast
        .nearest_neighbor_iter_with_distance_2(&spot)
        .take(2)
        .collect();
    let tied = nearest
        .iter()
        .filter(|(_, squared)| *squared <= nearest[0].1 * 1.0001);
    (
        tied.map(|(side, _)| to_right(side))
            .max_by(|a, b| a.abs().total_cmp(&b.abs()))
            .is_some_and(|offset| offset > 0.0),
        nearest[0].1.sqrt(),
    )
}
