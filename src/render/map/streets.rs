//! Paints the roads.

use std::collections::BTreeMap;

use super::lines::{Straight, joined, straights};
use super::pen::{stroke, stroke_dashed};
use super::view::{Pixel, View};
use crate::base::geo::Bounds;
use crate::base::units::Meters;
use crate::render::canvas::Canvas;
use crate::travel::roads::{Edge, RoadClass, Roads, flag};

/// With more edges than this in view, lesser roads become hairlines.
const MOST_DETAILED_EDGES: usize = 9000;
/// With more than this, they are left out.
const MOST_EDGES: usize = 10 * MOST_DETAILED_EDGES;
/// However close the view, a road gets no wider than this.
const MOST_PIXELS_PER_METER: f64 = 1.1;
/// A lesser road that would be narrower becomes a hairline.
const NARROWEST_CASED_STREET: f32 = 2.2;
/// How much wider than a road its casing is.
const CASING_WIDTH: f32 = 2.2;
const FERRY_DASHES: [f32; 2] = [8.0, 6.0];
/// The number of the empty name.
const UNNAMED: u32 = 0;

const HAIRLINE: RoadPen = RoadPen {
    fill: 0xc6c0b5,
    casing: None,
    width: 1.0,
};

pub struct NamedStreet<'a> {
    pub name: &'a str,
    pub class: RoadClass,
    /// Longest first.
    pub straights: Vec<Straight>,
}

/// Returns the streets that could be named on the picture.
pub fn paint<'a>(canvas: &mut Canvas, view: &View, roads: &'a Roads) -> Vec<NamedStreet<'a>> {
    let visible = VisibleRoads::new(view, roads);
    visible.paint(canvas, view);
    visible.named_streets()
}

/// How a class of road looks at any scale.
struct RoadStyle {
    fill: u32,
    casing: Option<u32>,
    width: Meters,
    fewest_pixels: f32,
    /// It is left out of a view from further away.
    most_meters_per_pixel: f64,
}

impl RoadStyle {
    fn of(class: RoadClass) -> Self {
        let (fill, casing, width, fewest_pixels, most_meters_per_pixel) = match class {
            RoadClass::Motorway => (0xf7b977, Some(0xdd9a52), Meters(26.0), 4.0, f64::MAX),
            RoadClass::Primary => (0xfde3a0, Some(0xdcbd72), Meters(20.0), 3.4, f64::MAX),
            RoadClass::Secondary => (0xfff4cb, Some(0xd6c79a), Meters(17.0), 2.6, 250.0),
            RoadClass::Tertiary => (0xffffff, Some(0xcbc5ba), Meters(15.0), 2.2, 90.0),
            RoadClass::Street => (0xffffff, Some(0xd2ccc2), Meters(12.0), 1.0, 45.0),
            RoadClass::Pedestrian => (0xfcfbfa, Some(0xd9d4cc), Meters(8.0), 1.0, 12.0),
            RoadClass::Service => (0xfcfbfa, None, Meters(4.0), 1.0, 4.0),
            RoadClass::Path => (0xbfb7a8, None, Meters(1.0), 1.0, 5.0),
            RoadClass::Ferry => (0x6fa9d2, None, Meters(1.0), 1.5, f64::MAX),
        };
        Self {
            fill,
            casing,
            width,
            fewest_pixels,
            most_meters_per_pixel,
        }
    }
}

/// How a class of road is drawn on one picture.
struct RoadPen {
    fill: u32,
    casing: Option<u32>,
    width: f32,
}

impl RoadPen {
    fn new(class: RoadClass, view: &View, is_crowded: bool) -> Self {
        let style = RoadStyle::of(class);
        let to_scale = style.width.0 / view.meters_per_pixel;
        let widest = style.width.0 * MOST_PIXELS_PER_METER;
        let width = (to_scale.min(widest) as f32).max(style.fewest_pixels);
        let is_lesser = (RoadClass::Street..=RoadClass::Pedestrian).contains(&class);
        if is_lesser && (is_crowded || width < NARROWEST_CASED_STREET) {
            return HAIRLINE;
        }
        Self {
            fill: style.fill,
            casing: style.casing,
            width,
        }
    }
}

/// All the edges in view that have one class and one name.
struct VisibleRoad<'a> {
    class: RoadClass,
    name: Option<&'a str>,
    lines: Vec<Vec<Pixel>>,
}

impl VisibleRoad<'_> {
    fn stroke(&self, canvas: &mut Canvas, rgb: u32, width: f32) {
        for line in &self.lines {
            if self.class == RoadClass::Ferry {
                stroke_dashed(canvas, line, rgb, width, FERRY_DASHES);
            } else {
                stroke(canvas, line, rgb, width);
            }
        }
    }
}

struct VisibleRoads<'a> {
    /// The highest class first.
    roads: Vec<VisibleRoad<'a>>,
    is_crowded: bool,
}

impl<'a> VisibleRoads<'a> {
    fn new(view: &View, roads: &'a Roads) -> Self {
        let bounds = view.bounds();
        let mut by_class_and_name = BTreeMap::new();
        let mut street_edges = 0;
        for index in roads.edges_near(bounds) {
            let edge = &roads.edges()[index];
            let shape = roads.shape(index);
            if !shows(edge, view) || !Bounds::of(shape.iter().copied()).meets(bounds) {
                continue;
            }
            let road = by_class_and_name
                .entry((edge.class(), edge.name))
                .or_insert_with(|| VisibleRoad {
                    class: edge.class(),
                    name: (edge.name != UNNAMED).then(|| roads.name(edge)),
                    lines: Vec::new(),
                });
            road.lines.push(view.line(shape));
            if is_street(edge.class()) {
                street_edges += 1;
            }
        }

        let mut roads = Vec::new();
        for mut road in by_class_and_name.into_values() {
            if street_edges <= MOST_EDGES || road.class < RoadClass::Street {
                road.lines = joined(road.lines);
                roads.push(road);
            }
        }
        Self {
            roads,
            is_crowded: street_edges > MOST_DETAILED_EDGES,
        }
    }

    /// Every casing goes under every fill, so that roads join up. Higher classes go on top.
    fn paint(&self, canvas: &mut Canvas, view: &View) {
        for road in self.roads.iter().rev() {
            let pen = RoadPen::new(road.class, view, self.is_crowded);
            match pen.casing {
                Some(casing) => road.stroke(canvas, casing, pen.width + CASING_WIDTH),
                // A line with no casing goes under those that have one.
                None => road.stroke(canvas, pen.fill, pen.width),
            }
        }
        for road in self.roads.iter().rev() {
            let pen = RoadPen::new(road.class, view, self.is_crowded);
            if pen.casing.is_some() {
                road.stroke(canvas, pen.fill, pen.width);
            }
        }
    }

    fn named_streets(&self) -> Vec<NamedStreet<'a>> {
        let mut streets = Vec::new();
        for road in &self.roads {
            if let Some(name) = road.name
                && is_street(road.class)
            {
                streets.push(NamedStreet {
                    name,
                    class: road.class,
                    straights: straights(&road.lines),
                });
            }
        }
        streets
    }
}

fn shows(edge: &Edge, view: &View) -> bool {
    edge.flags & (flag::SIDEWALK | flag::TUNNEL) == 0
        && edge.length > 0
        && view.meters_per_pixel <= RoadStyle::of(edge.class()).most_meters_per_pixel
}

/// Anything but a service road, a path or a ferry.
fn is_street(class: RoadClass) -> bool {
    class <= RoadClass::Pedestrian
}
