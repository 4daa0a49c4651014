//! Paints the roads, and finds the straight stretches on which their names could go.

use std::collections::{BTreeMap, HashMap};

use resvg::tiny_skia::StrokeDash;

use super::pen::stroke;
use super::view::{Pixel, View, distance, is_inside};
use crate::base::geo::{Bounds, closest_on_segment};
use crate::render::canvas::Canvas;
use crate::travel::roads::{RoadClass, Roads, flag};

/// With more edges than this in view, lesser roads become hairlines; with ten times as many, they are left out.
const MOST_DETAILED_EDGES: usize = 9000;

pub struct Street<'a> {
    pub name: &'a str,
    pub class: RoadClass,
    /// The ends of its straight stretches, longest first.
    pub straights: Vec<[Pixel; 2]>,
}

struct Style {
    fill: u32,
    casing: Option<u32>,
    width: f32,
}

fn style(class: RoadClass, meters_per_pixel: f64, is_crowded: bool) -> Option<Style> {
    let (fill, casing, meters, narrowest, gone_beyond) = match class {
        RoadClass::Motorway => (0xf7b977, 0xdd9a52, 26.0, 4.0, f64::MAX),
        RoadClass::Primary => (0xfde3a0, 0xdcbd72, 20.0, 3.4, f64::MAX),
        RoadClass::Secondary => (0xfff4cb, 0xd6c79a, 17.0, 2.6, 250.0),
        RoadClass::Tertiary => (0xffffff, 0xcbc5ba, 15.0, 2.2, 90.0),
        RoadClass::Street => (0xffffff, 0xd2ccc2, 12.0, 1.0, 45.0),
        RoadClass::Pedestrian => (0xfcfbfa, 0xd9d4cc, 8.0, 1.0, 12.0),
        RoadClass::Service => (0xfcfbfa, 0, 4.0, 1.0, 4.0),
        RoadClass::Path => (0xbfb7a8, 0, 1.0, 1.0, 5.0),
        RoadClass::Ferry => (0x6fa9d2, 0, 1.0, 1.5, f64::MAX),
    };
    let width = ((meters / meters_per_pixel).min(meters * 1.1) as f32).max(narrowest);
    let is_hairline =
        (RoadClass::Street..=RoadClass::Pedestrian).contains(&class) && (width < 2.2 || is_crowded);
    let style = if is_hairline {
        Style {
            fill: 0xc6c0b5,
            casing: None,
            width: 1.0,
        }
    } else {
        Style {
            fill,
            casing: (casing != 0).then_some(casing),
            width,
        }
    };
    (meters_per_pixel <= gone_beyond).then_some(style)
}

pub fn paint<'a>(canvas: &mut Canvas, view: &View, roads: &'a Roads) -> Vec<Street<'a>> {
    let bounds = view.bounds();
    let mut pieces: BTreeMap<(RoadClass, u32), Vec<Vec<Pixel>>> = BTreeMap::new();
    let (mut names, mut count) = (HashMap::new(), 0);
    for index in roads.edges_near(bounds) {
        let (edge, shape) = (&roads.edges()[index], roads.shape(index));
        let shows = edge.flags & (flag::SIDEWALK | flag::TUNNEL) == 0
            && edge.length > 0
            && style(edge.class(), view.meters_per_pixel, false).is_some();
        if shows && Bounds::of(shape.iter().copied()).meets(bounds) {
            pieces
                .entry((edge.class(), edge.name))
                .or_default()
                .push(view.line(shape));
            names.insert(edge.name, roads.name(edge));
            count += usize::from(edge.class() <= RoadClass::Pedestrian);
        }
    }
    pieces.retain(|(class, _), _| count <= MOST_DETAILED_EDGES * 10 || *class < RoadClass::Street);
    let ways: Vec<_> = pieces
        .into_iter()
        .map(|(key, pieces)| (key, joined(pieces)))
        .collect();

    for is_casing in [true, false] {
        for ((class, _), lines) in ways.iter().rev() {
            let Some(Style {
                fill,
                casing,
                width,
            }) = style(*class, view.meters_per_pixel, count > MOST_DETAILED_EDGES)
            else {
                continue;
            };
            let dash =
                || StrokeDash::new(vec![8.0, 6.0], 0.0).filter(|_| *class == RoadClass::Ferry);
            let pass = match casing {
                Some(casing) if is_casing => Some((casing, width + 2.2)),
                // A line with no casing goes under those that have one.
                _ => (is_casing == casing.is_none()).then_some((fill, width)),
            };
            pass.inspect(|(rgb, width)| {
                lines
                    .iter()
                    .for_each(|line| stroke(canvas, line, *rgb, *width, dash()))
            });
        }
    }
    let named = ways
        .iter()
        .filter(|((class, name), _)| *name != 0 && *class <= RoadClass::Pedestrian);
    named
        .map(|((class, name), lines)| Street {
            name: names[name],
            class: *class,
            straights: straights(lines),
        })
        .collect()
}

/// Joins lines end to end wherever they meet.
fn joined(mut pieces: Vec<Vec<Pixel>>) -> Vec<Vec<Pixel>> {
    let key = |pixel: &Pixel| pixel.map(f32::to_bits);
    let mut ends: HashMap<[u32; 2], Vec<usize>> = HashMap::new();
    for (index, piece) in pieces.iter().enumerate() {
        piece
            .first()
            .into_iter()
            .chain(piece.last())
            .for_each(|end| ends.entry(key(end)).or_default().push(index));
    }
    let mut lines = Vec::new();
    for start in 0..pieces.len() {
        let mut line = std::mem::take(&mut pieces[start]);
        for _ in 0..2 {
            while let Some(next) = line.last().and_then(|end| {
                ends[&key(end)]
                    .iter()
                    .find(|other| !pieces[**other].is_empty())
            }) {
                let mut piece = std::mem::take(&mut pieces[*next]);
                if piece.first() != line.last() {
                    piece.reverse();
                }
                line.extend(&piece[1..]);
            }
            line.reverse();
        }
        lines.extend((line.len() > 1).then_some(line));
    }
    lines
}

fn straights(lines: &[Vec<Pixel>]) -> Vec<[Pixel; 2]> {
    const MOST_SWAY: f64 = 7.0;
    let mut found = Vec::new();
    for line in lines {
        let mut first = 0;
        while first + 1 < line.len() {
            let is_straight = |last: &usize| {
                let from = |pixel: &Pixel, end: usize| {
                    [0, 1].map(|axis| f64::from(line[end][axis] - pixel[axis]))
                };
                line[first..*last].iter().all(|pixel| {
                    closest_on_segment(from(pixel, first), from(pixel, *last)).1
                        <= MOST_SWAY * MOST_SWAY
                })
            };
            let last = (first + 1..line.len().min(first + 60))
                .take_while(is_straight)
                .last()
                .unwrap_or(first + 1);
            found.push([line[first], line[last]]);
            first = first.midpoint(last).max(first + 1);
        }
    }
    found.retain(|[a, b]| {
        distance(*a, *b) > 60.0 && (is_inside(*a, -300.0) || is_inside(*b, -300.0))
    });
    found.sort_by(|a, b| distance(b[0], b[1]).total_cmp(&distance(a[0], a[1])));
    found.truncate(8);
    found
}
