//! The stored road network: one set of edges that every mode shares.

use std::sync::OnceLock;
use std::{io, mem};

use rstar::RTree;
use rstar::primitives::{GeomWithData, Rectangle};

use super::connect;
use super::edge::{Edge, EdgeDraft, junction_count};
use super::hierarchy::Hierarchy;
use crate::base::array_file::{Array, Lists, Reader, Texts, Writer};
use crate::base::error::Result;
use crate::base::geo::{Bounds, Point};
use crate::travel::modes::Network;

/// Edges are stored along a space-filling curve, and indexed in runs of this many, so the R*-tree
/// is quick to load.
const EDGES_PER_RUN: usize = 16;

/// The box round a run of edges, with the run's number.
type EdgeRun = GeomWithData<Rectangle<[f64; 2]>, u32>;

pub struct Roads {
    edges: Array<Edge>,
    shapes: Lists<Point>,
    names: Texts,
    runs: Array<Bounds>,
    pub(super) hierarchy: Hierarchy,
    tree: OnceLock<RTree<EdgeRun>>,
}

pub struct BuiltRoads {
    pub roads: Roads,
    /// By stored edge: its draft's `point_ids`, which routing never needs.
    pub point_ids: Lists<i64>,
}

impl Roads {
    pub fn build(mut drafts: Vec<EdgeDraft>, names: Texts) -> BuiltRoads {
        drafts.sort_by_cached_key(|draft| {
            let middle = draft.first_point().towards(draft.last_point(), 0.5);
            middle.curve_position()
        });
        let runs: Vec<Bounds> = drafts
            .chunks(EDGES_PER_RUN)
            .map(EdgeDraft::bounds_of)
            .collect();
        let junctions = junction_points(&drafts);
        let mut edges: Vec<Edge> = drafts.iter().map(|draft| draft.edge).collect();
        let point_ids = drafts
            .iter_mut()
            .map(|draft| mem::take(&mut draft.point_ids));
        let point_ids = Lists::from_lists(point_ids);
        let shapes = Lists::from_lists(drafts.into_iter().map(|draft| draft.shape));
        for network in Network::ALL {
            connect::keep_connected(&mut edges, junctions.len(), network);
        }
        let roads = Self {
            hierarchy: Hierarchy::build(&edges, &junctions),
            edges: edges.into(),
            shapes,
            names,
            runs: runs.into(),
            tree: OnceLock::new(),
        };
        BuiltRoads { roads, point_ids }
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

    #[inline]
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
        let tree = self.tree.get_or_init(|| self.index_runs());
        let edge_count = self.edges.len();
        tree.locate_in_envelope_intersecting(&bounds.envelope())
            .flat_map(move |run| {
                let first = run.data as usize * EDGES_PER_RUN;
                first..edge_count.min(first + EDGES_PER_RUN)
            })
    }

    fn index_runs(&self) -> RTree<EdgeRun> {
        let runs = self
            .runs
            .iter()
            .enumerate()
            .map(|(index, bounds)| EdgeRun::new(bounds.envelope().into(), index as u32));
        RTree::bulk_load(runs.collect())
    }
}

/// By junction.
fn junction_points(drafts: &[EdgeDraft]) -> Vec<Point> {
    let count = junction_count(drafts.iter().map(|draft| &draft.edge));
    let mut points = vec![Point::default(); count];
    for draft in drafts {
        let [start, end] = draft.edge.ends;
        points[start as usize] = draft.first_point();
        points[end as usize] = draft.last_point();
    }
    points
}
