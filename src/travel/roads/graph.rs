//! The stored road network: one set of edges that every mode shares.

use std::io;
use std::sync::OnceLock;

use bytemuck::{Pod, Zeroable};
use rstar::RTree;
use rstar::primitives::{GeomWithData, Rectangle};

use super::connect;
use super::hierarchy::Hierarchy;
use crate::base::array_file::{Array, Lists, Reader, Texts, Writer};
use crate::base::error::Result;
use crate::base::geo::{Bounds, Point};
use crate::travel::{Cost, Mode, NO_WAY, Profile};

pub const WALKING_METERS_PER_SECOND: f64 = 5.0 / 3.6;

/// Edges are stored along a space-filling curve, and indexed in runs of this many, so the R*-tree is quick to load.
const EDGES_PER_RUN: usize = 16;

/// The edges that one kind of traveller can use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Network {
    Walk,
    Bike,
    Car,
    StepFree,
}

impl Network {
    pub const ALL: [Self; 4] = [Self::Walk, Self::Bike, Self::Car, Self::StepFree];

    pub fn of(profile: Profile) -> Self {
        match profile.mode {
            Mode::Walk if profile.step_free => Self::StepFree,
            Mode::Walk => Self::Walk,
            Mode::Bike => Self::Bike,
            Mode::Car => Self::Car,
        }
    }

    pub fn mode(self) -> Mode {
        match self {
            Self::Walk | Self::StepFree => Mode::Walk,
            Self::Bike => Mode::Bike,
            Self::Car => Mode::Car,
        }
    }

    pub fn bit(self) -> u16 {
        1 << self as u16
    }
}

/// How important a road is, greatest first. The numbers are stored in region files.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum RoadClass {
    Motorway = 0,
    Primary = 1,
    Secondary = 2,
    Tertiary = 3,
    Street = 4,
    Pedestrian = 5,
    Service = 6,
    Path = 7,
    Ferry = 8,
}

impl RoadClass {
    pub const ALL: [Self; 9] = [
        Self::Motorway,
        Self::Primary,
        Self::Secondary,
        Self::Tertiary,
        Self::Street,
        Self::Pedestrian,
        Self::Service,
        Self::Path,
        Self::Ferry,
    ];
}

/// Bits of [`Edge::flags`].
pub mod flag {
    /// No trip begins or ends here: a motorway, a tunnel, a ferry.
    pub const NO_STOPPING: u16 = 1;
    pub const TUNNEL: u16 = 2;
    pub const BRIDGE: u16 = 4;
    pub const TOLL: u16 = 8;
    /// A pavement or crossing that is mapped apart from its street.
    pub const SIDEWALK: u16 = 16;
}

/// A stretch of road between two junctions.
#[repr(C)]
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
pub struct Edge {
    /// The id that the map's source gives the road.
    pub way: i64,
    pub ends: [u32; 2],
    /// Time by mode, then along and against the edge; [`NO_WAY`] where that is not allowed.
    pub time: [[Cost; 2]; 3],
    pub length: Cost,
    pub name: u32,
    pub class: u16,
    pub flags: u16,
    /// The [`Network`] bits of those who may use the edge.
    pub open: u16,
    /// The [`Network`] bits of those who may use it only to leave or reach a place, never to pass through.
    pub ends_only: u16,
}

impl Edge {
    pub fn class(&self) -> RoadClass {
        RoadClass::ALL
            .get(usize::from(self.class))
            .copied()
            .unwrap_or(RoadClass::Path)
    }

    /// The time from `ends[side]` to the other end.
    #[inline]
    pub fn time_from(&self, side: usize, network: Network) -> Option<Cost> {
        let time = self.time[network.mode() as usize][side];
        (self.open & network.bit() != 0 && time < NO_WAY).then_some(time)
    }
}

/// An edge before it is stored.
pub struct Stretch {
    pub edge: Edge,
    /// From `ends[0]` to `ends[1]`.
    pub shape: Vec<Point>,
    /// The ids that the map's source gives the points of `shape`.
    pub point_ids: Vec<i64>,
}

type Run = GeomWithData<Rectangle<[f64; 2]>, u32>;

pub struct Roads {
    pub(super) edges: Array<Edge>,
    shapes: Lists<Point>,
    names: Texts,
    runs: Array<Bounds>,
    pub(super) hierarchy: Hierarchy,
    tree: OnceLock<RTree<Run>>,
}

impl Roads {
    /// Also returns each stored edge's `point_ids`, which routing never needs. Junctions are numbered from 0.
    pub fn build(mut stretches: Vec<Stretch>, names: Texts) -> (Self, Lists<i64>) {
        stretches.sort_by_cached_key(|Stretch { shape, .. }| {
            shape[0]
                .towards(shape[shape.len() - 1], 0.5)
                .curve_position()
        });
        let run_bounds = |run: &[Stretch]| {
            Bounds::of(run.iter().flat_map(|stretch| stretch.shape.iter().copied()))
        };
        let runs: Vec<Bounds> = stretches.chunks(EDGES_PER_RUN).map(run_bounds).collect();
        let mut edges: Vec<Edge> = stretches.iter().map(|stretch| stretch.edge).collect();
        let point_ids = Lists::from_lists(
            stretches
                .iter_mut()
                .map(|stretch| std::mem::take(&mut stretch.point_ids)),
        );
        let shapes = Lists::from_lists(stretches.into_iter().map(|stretch| stretch.shape));
        let count = edges
            .iter()
            .flat_map(|edge| edge.ends)
            .max()
            .map_or(0, |last| last as usize + 1);
        let mut junctions = vec![Point::default(); count];
        for (index, edge) in edges.iter().enumerate() {
            let shape = shapes.get(index);
            junctions[edge.ends[0] as usize] = shape[0];
            junctions[edge.ends[1] as usize] = shape[shape.len() - 1];
        }
        for network in Network::ALL {
            connect::keep_connected(&mut edges, count, network);
        }
        let hierarchy = Hierarchy::build(&edges, &junctions);
        (
            Self {
                edges: edges.into(),
                shapes,
                names,
                runs: runs.into(),
                hierarchy,
                tree: OnceLock::new(),
            },
            point_ids,
        )
    }

    pub fn write(&self, file: &mut Writer<'_>) -> io::Result<()> {
        file.array("roads.edges", &self.edges)?;
        file.lists("roads.shapes", &self.shapes)?;
        file.lists("roads.names", &self.names)?;
        file.array("roads.runs", &self.runs)?;
        self.hierarchy.write(file)
    }

    pub fn read(file: &Reader) -> Result<Self> {
        Ok(Self {
            edges: file.array("roads.edges")?,
            shapes: file.lists("roads.shapes")?,
            names: file.lists("roads.names")?,
            runs: file.array("roads.runs")?,
            hierarchy: Hierarchy::read(file)?,
            tree: OnceLock::new(),
        })
    }

    pub fn edges(&self) -> &[Edge] {
        &self.edges
    }

    #[inline]
    pub fn shape(&self, edge: usize) -> &[Point] {
        self.shapes.get(edge)
    }

    pub fn name(&self, edge: &Edge) -> &str {
        self.names.text(edge.name)
    }

    /// The edges that may touch `bounds`: all that do, and some of their neighbours.
    pub fn edges_near(&self, bounds: Bounds) -> impl Iterator<Item = usize> + '_ {
        let tree = self.tree.get_or_init(|| {
            RTree::bulk_load(
                (0..)
                    .zip(self.runs.iter())
                    .map(|(index, run)| Run::new(run.envelope().into(), index))
                    .collect(),
            )
        });
        let count = self.edges.len();
        tree.locate_in_envelope_intersecting(&bounds.envelope())
            .flat_map(move |run| {
                let first = run.data as usize * EDGES_PER_RUN;
                first..count.min(first + EDGES_PER_RUN)
            })
    }
}
