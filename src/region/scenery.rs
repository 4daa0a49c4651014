//! What a map picture shows besides roads: water, greenery, buildings and railways.

use std::io;
use std::ops::Range;
use std::path::Path;

use bytemuck::{Pod, Zeroable};

use crate::base::array_file::{Array, BoxTree, Lists, Reader, Spool, Texts, Writer};
use crate::base::error::Result;
use crate::base::geo::{Bounds, Point};
use crate::base::tags::Tags;

/// The keys that can give a way its cover. The first that does so decides.
const COVER_KEYS: [&str; 7] = [
    "natural", "waterway", "building", "leisure", "landuse", "railway", "highway",
];

/// Shapes are stored along a space-filling curve, with one box round each run of this many.
const SHAPES_PER_RUN: usize = 64;
const LINES_SECTION: &str = "scenery.lines";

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
    fn lines(&self) -> Range<usize> {
        self.first_line as usize..(self.first_line + self.line_count) as usize
    }

    pub fn cover(&self) -> Cover {
        Cover::ALL
            .get(self.cover as usize)
            .copied()
            .unwrap_or(Cover::Grass)
    }
}

/// The shapes of an import. Their points wait on disk, since a state has tens of millions.
pub(super) struct Sketches {
    shapes: Vec<Shape>,
    /// By shape: where it is along the curve.
    positions: Vec<u64>,
    line_starts: Vec<u32>,
    points: Spool<Point>,
}

impl Sketches {
    pub fn in_folder(folder: &Path) -> io::Result<Self> {
        Ok(Self {
            shapes: Vec::new(),
            positions: Vec::new(),
            line_starts: vec![0],
            points: Spool::in_folder(folder)?,
        })
    }

    /// An area's rings are filled by the even-odd rule.
    pub fn add(&mut self, cover: Cover, name: u32, lines: &[Vec<Point>]) -> io::Result<()> {
        let Some(first) = lines.iter().flatten().next() else {
            return Ok(());
        };
        self.positions.push(first.curve_position());
        self.shapes.push(Shape {
            bounds: Bounds::of(lines.iter().flatten().copied()),
            cover: cover as u32,
            name,
            first_line: self.line_starts.len() as u32 - 1,
            line_count: lines.len() as u32,
        });
        for line in lines {
            let start = self.line_starts[self.line_starts.len() - 1];
            self.line_starts.push(start + line.len() as u32);
            self.points.extend(line)?;
        }
        Ok(())
    }

    /// Writes what [`Scenery::read`] reads.
    pub fn write(self, names: &Texts, file: &mut Writer<'_>) -> io::Result<()> {
        let mut order: Vec<u32> = (0..self.shapes.len() as u32).collect();
        order.sort_by_key(|shape| self.positions[*shape as usize]);
        drop(self.positions);
        let mut shapes: Vec<Shape> = order.iter().map(|at| self.shapes[*at as usize]).collect();
        drop(self.shapes);

        let lines = Lists::new(self.line_starts, self.points.finish()?);
        let in_order = shapes.iter().flat_map(Shape::lines);
        file.each_list(LINES_SECTION, in_order.map(|line| lines.get(line)))?;
        let mut first_line = 0;
        for shape in &mut shapes {
            shape.first_line = first_line;
            first_line += shape.line_count;
        }
        write_all_but_lines(&shapes, names, file)
    }
}

fn write_all_but_lines(shapes: &[Shape], names: &Texts, file: &mut Writer<'_>) -> io::Result<()> {
    file.array("scenery.shapes", shapes)?;
    file.lists("scenery.names", names)?;
    tree_over(shapes).write("scenery.tree", file)
}

fn tree_over(shapes: &[Shape]) -> BoxTree {
    BoxTree::over(shapes.chunks(SHAPES_PER_RUN).map(bounds_of_run).collect())
}

pub struct Scenery {
    shapes: Array<Shape>,
    runs: BoxTree,
    lines: Lists<Point>,
    names: Texts,
}

impl Scenery {
    pub(super) fn write(&self, file: &mut Writer<'_>) -> io::Result<()> {
        file.lists(LINES_SECTION, &self.lines)?;
        write_all_but_lines(self.shapes.whole(), &self.names, file)
    }

    /// A file of an earlier format has no tree.
    pub(super) fn read(file: &Reader) -> Result<Self> {
        let shapes = file.array("scenery.shapes")?;
        let runs = if file.has("scenery.tree") {
            BoxTree::read("scenery.tree", file)?
        } else {
            tree_over(shapes.whole())
        };
        Ok(Self {
            shapes,
            runs,
            lines: file.lists(LINES_SECTION)?,
            names: file.lists("scenery.names")?,
        })
    }

    pub fn within(&self, view: Bounds) -> impl Iterator<Item = &Shape> {
        let runs = self.runs.leaves_meeting(view).into_iter();
        runs.map(|run| run * SHAPES_PER_RUN)
            .map(|first| first..self.shapes.len().min(first + SHAPES_PER_RUN))
            .flat_map(|shapes| self.shapes.slice(shapes))
            .filter(move |shape| shape.bounds.meets(view))
    }

    pub fn lines(&self, shape: &Shape) -> impl Iterator<Item = &[Point]> {
        shape.lines().map(|line| self.lines.get(line))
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
