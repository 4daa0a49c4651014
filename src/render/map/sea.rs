//! Paints the sea. An extract holds only pieces of coastline, so each spot is judged by the nearest
//! piece.

use resvg::tiny_skia::{Pixmap, PremultipliedColorU8};
use rstar::RTree;
use rstar::primitives::Line;

use super::palette::WATER;
use super::view::{Pixel, distance};
use crate::render::canvas::{Canvas, colour};

const LARGEST_SQUARE: usize = 32;
/// From the middle of a square to a corner, in sides, rounded up.
const HALF_DIAGONAL: f32 = 0.71;
/// Two sides are equally near if their squared distances are within this factor.
const TIE_FACTOR: f32 = 1.0001;

/// Cuts the picture into squares, and those into smaller ones until each is all sea or all land.
pub fn paint(canvas: &mut Canvas, coastlines: impl Iterator<Item = Vec<Pixel>>) {
    let Some(coast) = Coast::new(coastlines) else {
        return;
    };
    let water = colour(WATER).premultiply().to_color_u8();
    let mut squares = Square::covering(&canvas.pixels);
    while let Some(square) = squares.pop() {
        let middle = coast.judge(square.middle());
        if square.may_be_mixed(&coast, &middle) {
            squares.extend(square.quarters());
        } else if middle.is_at_sea {
            square.fill(&mut canvas.pixels, water);
        }
    }
}

/// The sides of every coastline. The sea is to the right of each.
struct Coast(RTree<Line<Pixel>>);

struct CoastVerdict {
    is_at_sea: bool,
    pixels_to_coast: f32,
}

impl Coast {
    fn new(coastlines: impl Iterator<Item = Vec<Pixel>>) -> Option<Self> {
        let mut sides = Vec::new();
        for line in coastlines {
            for pair in line.windows(2) {
                if pair[0] != pair[1] {
                    sides.push(Line::new(pair[0], pair[1]));
                }
            }
        }
        if sides.is_empty() {
            return None;
        }
        Some(Self(RTree::bulk_load(sides)))
    }

    /// Of two sides that meet at the nearest corner, the one that faces the spot more squarely
    /// decides.
    fn judge(&self, spot: Pixel) -> CoastVerdict {
        let nearest: Vec<_> = self
            .0
            .nearest_neighbor_iter_with_distance_2(&spot)
            .take(2)
            .collect();
        let (_, least_squared) = nearest[0];
        let offset = nearest
            .iter()
            .filter(|(_, squared)| *squared <= least_squared * TIE_FACTOR)
            .map(|(side, _)| offset_to_right(side, spot))
            .max_by(|a, b| a.abs().total_cmp(&b.abs()));
        CoastVerdict {
            is_at_sea: offset.is_some_and(|offset| offset > 0.0),
            pixels_to_coast: least_squared.sqrt(),
        }
    }
}

/// How far a spot is to the right of the endless line through a side.
fn offset_to_right(side: &Line<Pixel>, [x, y]: Pixel) -> f32 {
    let [from_x, from_y] = side.from;
    let [to_x, to_y] = side.to;
    let cross_product = (to_x - from_x) * (y - from_y) - (to_y - from_y) * (x - from_x);
    cross_product / distance(side.from, side.to)
}

#[derive(Clone, Copy)]
struct Square {
    left: usize,
    top: usize,
    size: usize,
}

impl Square {
    fn covering(pixels: &Pixmap) -> Vec<Self> {
        let mut squares = Vec::new();
        for left in (0..pixels.width() as usize).step_by(LARGEST_SQUARE) {
            for top in (0..pixels.height() as usize).step_by(LARGEST_SQUARE) {
                squares.push(Self {
                    left,
                    top,
                    size: LARGEST_SQUARE,
                });
            }
        }
        squares
    }

    fn middle(self) -> Pixel {
        let half = self.size as f32 / 2.0;
        [self.left as f32 + half, self.top as f32 + half]
    }

    fn corners(self) -> [Pixel; 4] {
        let left = self.left as f32;
        let top = self.top as f32;
        let right = left + self.size as f32;
        let bottom = top + self.size as f32;
        [[left, top], [right, top], [left, bottom], [right, bottom]]
    }

    fn quarters(self) -> [Self; 4] {
        let size = self.size / 2;
        [[0, 0], [size, 0], [0, size], [size, size]].map(|[across, down]| Self {
            left: self.left + across,
            top: self.top + down,
            size,
        })
    }

    fn may_be_mixed(self, coast: &Coast, middle: &CoastVerdict) -> bool {
        if self.size == 1 {
            return false;
        }
        if middle.pixels_to_coast < self.size as f32 * HALF_DIAGONAL {
            return true;
        }
        // Past the end of a cut coastline, the verdict changes with no coast nearby.
        let mut corners = self.corners().into_iter();
        self.size > 2 && corners.any(|corner| coast.judge(corner).is_at_sea != middle.is_at_sea)
    }

    /// As far as it lies in the picture.
    fn fill(self, pixels: &mut Pixmap, colour: PremultipliedColorU8) {
        let width = pixels.width() as usize;
        let right = width.min(self.left + self.size);
        let bottom = (pixels.height() as usize).min(self.top + self.size);
        if self.left >= right {
            return;
        }
        for row in self.top..bottom {
            pixels.pixels_mut()[row * width..][self.left..right].fill(colour);
        }
    }
}
