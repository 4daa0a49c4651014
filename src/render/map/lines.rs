//! Joins the pieces of a street into lines, and finds the straight stretches on which its name
//! could go.

use std::collections::HashMap;

use super::view::{Pixel, distance, is_inside};
use crate::base::geo::closest_on_segment;

/// A line counts as straight while it stays within so many pixels of a straight one.
const MOST_SWAY: f64 = 7.0;
const MOST_POINTS_IN_STRAIGHT: usize = 60;
const SHORTEST_STRAIGHT: f32 = 60.0;
/// One end of a straight must be within so many pixels of the picture.
const FARTHEST_OUTSIDE: f32 = 300.0;
const MOST_STRAIGHTS: usize = 8;

/// Joins lines end to end wherever they meet.
pub fn joined(pieces: Vec<Vec<Pixel>>) -> Vec<Vec<Pixel>> {
    let mut loose = LoosePieces::new(pieces);
    let mut lines = Vec::new();
    for start in 0..loose.pieces.len() {
        let mut line = loose.take(start);
        loose.continue_line(&mut line);
        line.reverse();
        loose.continue_line(&mut line);
        line.reverse();
        if line.len() > 1 {
            lines.push(line);
        }
    }
    lines
}

struct LoosePieces {
    /// One that has been taken is empty.
    pieces: Vec<Vec<Pixel>>,
    indices_by_end: HashMap<[u32; 2], Vec<usize>>,
}

impl LoosePieces {
    fn new(pieces: Vec<Vec<Pixel>>) -> Self {
        let mut indices_by_end: HashMap<_, Vec<usize>> = HashMap::new();
        for (index, piece) in pieces.iter().enumerate() {
            for end in [piece.first(), piece.last()].into_iter().flatten() {
                indices_by_end.entry(hashable(end)).or_default().push(index);
            }
        }
        Self {
            pieces,
            indices_by_end,
        }
    }

    fn take(&mut self, index: usize) -> Vec<Pixel> {
        std::mem::take(&mut self.pieces[index])
    }

    /// Adds pieces to the end of `line` for as long as one meets it.
    fn continue_line(&mut self, line: &mut Vec<Pixel>) {
        while let Some(next) = self.piece_after(line) {
            let mut piece = self.take(next);
            if piece.first() != line.last() {
                piece.reverse();
            }
            line.extend(&piece[1..]);
        }
    }

    fn piece_after(&self, line: &[Pixel]) -> Option<usize> {
        let meeting = &self.indices_by_end[&hashable(line.last()?)];
        meeting
            .iter()
            .copied()
            .find(|index| !self.pieces[*index].is_empty())
    }
}

fn hashable(pixel: &Pixel) -> [u32; 2] {
    pixel.map(f32::to_bits)
}

pub struct Straight {
    pub from: Pixel,
    pub to: Pixel,
}

impl Straight {
    pub fn length(&self) -> f32 {
        distance(self.from, self.to)
    }

    /// How far to turn text so that it lies along the straight and is not upside down.
    pub fn upright_degrees(&self) -> f32 {
        let slope = (self.to[1] - self.from[1]) / (self.to[0] - self.from[0]);
        slope.atan().to_degrees()
    }

    fn could_hold_a_name(&self) -> bool {
        let is_near =
            is_inside(self.from, -FARTHEST_OUTSIDE) || is_inside(self.to, -FARTHEST_OUTSIDE);
        is_near && self.length() > SHORTEST_STRAIGHT
    }
}

/// The longest few, longest first. They may overlap.
pub fn straights(lines: &[Vec<Pixel>]) -> Vec<Straight> {
    let mut found = Vec::new();
    for line in lines {
        let mut first = 0;
        while first + 1 < line.len() {
            let last = end_of_straight(line, first);
            found.push(Straight {
                from: line[first],
                to: line[last],
            });
            first = first.midpoint(last).max(first + 1);
        }
    }
    found.retain(Straight::could_hold_a_name);
    found.sort_by(|a, b| b.length().total_cmp(&a.length()));
    found.truncate(MOST_STRAIGHTS);
    found
}

fn end_of_straight(line: &[Pixel], first: usize) -> usize {
    let limit = line.len().min(first + MOST_POINTS_IN_STRAIGHT);
    let mut last = first + 1;
    while last + 1 < limit && is_straight(&line[first..=last + 1]) {
        last += 1;
    }
    last
}

fn is_straight(line: &[Pixel]) -> bool {
    let [start, inner @ .., end] = line else {
        return true;
    };
    inner.iter().all(|pixel| {
        let (_, squared_sway) = closest_on_segment(offset(*pixel, *start), offset(*pixel, *end));
        squared_sway <= MOST_SWAY * MOST_SWAY
    })
}

fn offset(from: Pixel, to: Pixel) -> [f64; 2] {
    [f64::from(to[0] - from[0]), f64::from(to[1] - from[1])]
}
