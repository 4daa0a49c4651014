//! Gives each junction its neighbourhood, and each neighbourhood its stand-in point.

use std::io;

use petgraph::unionfind::UnionFind;

use super::area::Area;
use super::merging::Merger;
use crate::base::array_file::{Array, Reader, Writer};
use crate::base::error::Result;
use crate::base::geo::Point;
use crate::base::units::Meters;
use crate::travel::roads::{Edge, Network, Roads, junction_count};

/// The height of a cell of the grid, in ten millionths of a degree: 300 m.
const CELL_E7: f64 = 27_000.0;
/// A place that is far from every road is rounded to this instead: about 3 km.
const WILDERNESS_E7: i32 = 300_000;
/// A stand-in is on a street that everyone may use, if there is one within this of the middle.
const WORTH_OF_A_PUBLIC_STREET: Meters = Meters(100.0);
/// Less than the width of a river or a railway yard.
const WORTH_OF_OWN_CELL: Meters = Meters(60.0);

pub struct Neighbourhoods {
    /// By junction: an index into `stand_ins`.
    of_junction: Array<u32>,
    stand_ins: Array<Point>,
}

#[derive(Clone, Copy, Default)]
struct Junction {
    point: Point,
    streets: u8,
    is_on_a_public_street: bool,
}

impl Neighbourhoods {
    pub fn cut(roads: &Roads) -> Self {
        let edges = roads.edges().whole();
        let junctions = junctions(roads);
        let piece_of = pieces(edges, &junctions);
        let mut merger = Merger::new(areas(&junctions, &piece_of));
        merger.merge_across(&borders(edges, &piece_of, Edge::is_street));
        // What is still too small is an island, or lies beyond a tunnel or a motorway.
        merger.merge_across(&borders(edges, &piece_of, |edge| edge.open != 0));

        let of_junction = renumbered(piece_of.iter().map(|piece| merger.root(*piece)));
        let stand_ins = stand_ins(&junctions, &of_junction);
        Self {
            of_junction: of_junction.into(),
            stand_ins: stand_ins.into(),
        }
    }

    pub fn write(&self, file: &mut Writer<'_>) -> io::Result<()> {
        file.array("neighbourhoods", self.of_junction.whole())?;
        file.array("neighbourhoods.stand_ins", self.stand_ins.whole())
    }

    pub fn read(file: &Reader) -> Result<Self> {
        Ok(Self {
            of_junction: file.array("neighbourhoods")?,
            stand_ins: file.array("neighbourhoods.stand_ins")?,
        })
    }

    pub fn stand_in(&self, roads: &Roads, place: Point) -> Point {
        match junction_of(roads, place) {
            Some(junction) => self.stand_in_of_junction(junction),
            None => Point {
                lat_e7: place.lat_e7 / WILDERNESS_E7 * WILDERNESS_E7,
                lon_e7: place.lon_e7 / WILDERNESS_E7 * WILDERNESS_E7,
            },
        }
    }

    pub(super) fn stand_in_of_junction(&self, junction: u32) -> Point {
        self.stand_ins[self.of_junction[junction as usize] as usize]
    }
}

/// A junction in the place's own cell, unless its streets are much further off than others. So most
/// borders are the grid's, which are short and stay where they are when a path is mapped.
fn junction_of(roads: &Roads, place: Point) -> Option<u32> {
    let (nearest, least_walk) = roads.nearest_junction(place, |_| true)?;
    let own_cell = cell(place);
    match roads.nearest_junction(place, |end| cell(end) == own_cell) {
        Some((junction, walk)) if walk <= least_walk + WORTH_OF_OWN_CELL => Some(junction),
        _ => Some(nearest),
    }
}

fn junctions(roads: &Roads) -> Vec<Junction> {
    let mut junctions = vec![Junction::default(); junction_count(roads.edges().whole())];
    for (index, edge) in roads.edges().whole().iter().enumerate() {
        for (end, point) in edge.ends.into_iter().zip(roads.end_points(index)) {
            let junction = &mut junctions[end as usize];
            junction.point = point;
            if edge.is_street() {
                junction.streets = junction.streets.saturating_add(1);
                junction.is_on_a_public_street |= is_public(edge);
            }
        }
    }
    junctions
}

fn is_public(edge: &Edge) -> bool {
    let is_open_to_all = Network::ALL.iter().all(|network| edge.is_open_to(*network));
    is_open_to_all && edge.ends_only == 0
}

/// Its row and column. Cells are about square at every latitude.
fn cell(point: Point) -> [i64; 2] {
    let row = (f64::from(point.lat_e7) / CELL_E7).floor();
    let latitude = (row + 0.5) * CELL_E7 / 1e7;
    let column = f64::from(point.lon_e7) * latitude.to_radians().cos() / CELL_E7;
    [row as i64, column.floor() as i64]
}

/// By junction. A piece is what streets join without leaving a cell.
fn pieces(edges: &[Edge], junctions: &[Junction]) -> Vec<u32> {
    let mut sets = UnionFind::new(junctions.len());
    for edge in edges.iter().filter(|edge| edge.is_street()) {
        let [start, end] = edge.ends;
        if cell(junctions[start as usize].point) == cell(junctions[end as usize].point) {
            sets.union(start, end);
        }
    }
    renumbered(sets.into_labeling())
}

/// The same grouping, with labels from 0 and no gaps.
fn renumbered(labels: impl IntoIterator<Item = u32>) -> Vec<u32> {
    let mut labels: Vec<u32> = labels.into_iter().collect();
    let mut numbers = vec![None; labels.len()];
    let mut count = 0;
    for label in &mut labels {
        *label = *numbers[*label as usize].get_or_insert_with(|| {
            count += 1;
            count - 1
        });
    }
    labels
}

fn label_count(labels: &[u32]) -> usize {
    labels.iter().max().map_or(0, |last| *last as usize + 1)
}

fn areas(junctions: &[Junction], piece_of: &[u32]) -> Vec<Area> {
    let mut areas = vec![Area::default(); label_count(piece_of)];
    for (junction, piece) in junctions.iter().zip(piece_of) {
        if junction.streets > 0 {
            let area = &mut areas[*piece as usize];
            *area = area.union(Area::at(junction.point, junction.streets >= 3));
        }
    }
    areas
}

fn borders(edges: &[Edge], piece_of: &[u32], joins: fn(&Edge) -> bool) -> Vec<[u32; 2]> {
    let mut borders = Vec::new();
    for edge in edges.iter().filter(|edge| joins(edge)) {
        let [one, other] = edge.ends.map(|end| piece_of[end as usize]);
        if one != other {
            borders.push([one.min(other), one.max(other)]);
        }
    }
    borders.sort_unstable();
    borders.dedup();
    borders
}

/// By neighbourhood.
fn stand_ins(junctions: &[Junction], of_junction: &[u32]) -> Vec<Point> {
    let mut members = vec![Vec::new(); label_count(of_junction)];
    for (junction, neighbourhood) in junctions.iter().zip(of_junction) {
        if junction.streets > 0 {
            members[*neighbourhood as usize].push(junction);
        }
    }
    // No place belongs to a neighbourhood that has no street.
    let middles = members
        .iter()
        .map(|members| most_central(members).unwrap_or_default());
    middles.collect()
}

fn most_central(junctions: &[&Junction]) -> Option<Point> {
    let middle = Point::mean(junctions.iter().map(|junction| junction.point))?;
    let best = junctions.iter().min_by_key(|junction| {
        let mut distance = junction.point.distance_to(middle);
        if !junction.is_on_a_public_street {
            distance += WORTH_OF_A_PUBLIC_STREET;
        }
        (
            distance.0 as u64,
            junction.point.lat_e7,
            junction.point.lon_e7,
        )
    })?;
    Some(best.point)
}
