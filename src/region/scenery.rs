//! What a map picture shows besides roads: water, greenery, buildings and railways.

use std::io;

use bytemuck::{Pod, Zeroable};

use crate::base::array_file::{Array, Lists, Reader, Texts, Writer};
use crate::base::error::Result;
use crate::base::geo::{Bounds, Point};
use crate::base::tags::Tags;

/// The keys that can give a way its cover. The first that does so decides.
const COVER_KEYS: [&str; 7] = [
    "natural", "waterway", "building", "leisure", "landuse", "railway", "highway",
];

/// Shapes are stored along a space-filling curve, with one box round each run of this many.
const SHAPES_PER_RUN: usize = 64;

/// In the order of painting. The numbers are stored in region files.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cover {
    Grass = 0,
    Wood = 1,
    Park = 2,
    Sand = 3,
    Water = 4,
    Plaza = 5,
    Building = 6,
    Stream = 7,
    River = 8,
    Railway = 9,
    /// A line with the land on its left.
    Coast = 10,
}

impl Cover {
    pub const ALL: [Self; 11] = [
        Self::Grass,
        Self::Wood,
        Self::Park,
        Self::Sand,
        Self::Water,
        Self::Plaza,
        Self::Building,
        Self::Stream,
        Self::River,
        Self::Railway,
        Self::Coast,
    ];

    pub fn of(tags: Tags<'_>) -> Option<Self> {
        if tags.has("tunnel") || tags.is("location", &["underground"]) {
            return None;
        }
        COVER_KEYS
            .into_iter()
            .find_map(|key| Self::given_by(key, tags))
    }

    fn given_by(key: &str, tags: Tags<'_>) -> Option<Self> {
        let value = tags.get(key)?;
        let cover = match (key, value) {
            ("natural", "coastline") => Self::Coast,
            ("natural", "water") => Self::Water,
            ("natural", "beach" | "sand") => Self::Sand,
            ("natural", "wood") => Self::Wood,
            ("natural", "grassland" | "heath" | "scrub") => Self::Grass,
            ("waterway", "riverbank" | "dock") => Self::Water,
            ("waterway", "river" | "canal") => Self::River,
            ("waterway", "stream") => Self::Stream,
            ("building", _) if value != "no" => Self::Building,
            ("leisure", "park" | "garden" | "common" | "dog_park") => Self::Park,
            ("leisure", "pitch" | "golf_course" | "playground") => Self::Grass,
            ("landuse", "reservoir") => Self::Water,
            ("landuse", "forest") => Self::Wood,
            ("landuse", "village_green" | "recreation_ground") => Self::Park,
            ("landuse", "grass" | "meadow" | "cemetery") => Self::Grass,
            ("landuse", "allotments" | "orchard" | "vineyard") => Self::Grass,
            ("railway", "rail" | "light_rail" | "narrow_gauge") if !tags.has("service") => {
                Self::Railway
            }
            ("highway", "pedestrian")
                if tags.is("area", &["yes"]) || tags.is("type", &["multipolygon"]) =>
            {
                Self::Plaza
            }
            _ => return None,
        };
        Some(cover)
    }

    /// Whether a picture writes its name on it.
    pub(super) fn is_labelled(self) -> bool {
        matches!(self, Self::Park | Self::Wood | Self::Water)
    }

    pub fn is_area(self) -> bool {
        self <= Self::Building
    }
}

#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct Shape {
    pub bounds: Bounds,
    cover: u32,
    name: u32,
    first_line: u32,
    line_count: u32,
}

impl Shape {
    pub fn cover(&self) -> Cover {
        Cover::ALL
            .get(self.cover as usize)
            .copied()
            .unwrap_or(Cover::Grass)
    }
}

/// A shape before it is stored. An area's rings are filled by the even-odd rule.
pub(super) struct Sketch {
    pub cover: Cover,
    pub name: u32,
    pub lines: Vec<Vec<Point>>,
}

pub struct Scenery {
    shapes: Array<Shape>,
    runs: Array<Bounds>,
    lines: Lists<Point>,
    names: Texts,
}

impl Scenery {
    pub(super) fn build(mut sketches: Vec<Sketch>, names: Texts) -> Self {
        sketches.sort_by_cached_key(|sketch| sketch.lines[0][0].curve_position());
        let mut shapes = Vec::with_capacity(sketches.len());
        let mut first_line = 0;
        for sketch in &sketches {
            let line_count = sketch.lines.len() as u32;
            shapes.push(Shape {
                bounds: Bounds::of(sketch.lines.iter().flatten().copied()),
                cover: sketch.cover as u32,
                name: sketch.name,
                first_line,
                line_count,
            });
            first_line += line_count;
        }
        let runs: Vec<Bounds> = shapes.chunks(SHAPES_PER_RUN).map(bounds_of_run).collect();
        let lines = Lists::from_lists(sketches.into_iter().flat_map(|sketch| sketch.lines));
        Self {
            shapes: shapes.into(),
            runs: runs.into(),
            lines,
            names,
        }
    }

    pub(super) fn write(&self, file: &mut Writer<'_>) -> io::Result<()> {
        file.array("scenery.shapes", &self.shapes)?;
        file.array("scenery.runs", &self.runs)?;
        file.lists("scenery.lines", &self.lines)?;
        file.lists("scenery.names", &self.names)
    }

    pub(super) fn read(file: &Reader) -> Result<Self> {
        Ok(Self {
            shapes: file.array("scenery.shapes")?,
            runs: file.array("scenery.runs")?,
            lines: file.lists("scenery.lines")?,
            names: file.lists("scenery.names")?,
        })
    }

    pub fn within(&self, view: Bounds) -> impl Iterator<Item = &Shape> {
        self.runs
            .iter()
            .zip(self.shapes.chunks(SHAPES_PER_RUN))
            .filter(move |(bounds, _)| bounds.meets(view))
            .flat_map(|(_, shapes)| shapes)
            .filter(move |shape| shape.bounds.meets(view))
    }

    pub fn lines(&self, shape: &Shape) -> impl Iterator<Item = &[Point]> {
        let lines = shape.first_line..shape.first_line + shape.line_count;
        lines.map(|line| self.lines.get(line as usize))
    }

    pub fn name(&self, shape: &Shape) -> &str {
        self.names.text(shape.name)
    }
}

fn bounds_of_run(shapes: &[Shape]) -> Bounds {
    shapes
        .iter()
        .map(|shape| shape.bounds)
        .fold(Bounds::EMPTY, Bounds::union)
}
