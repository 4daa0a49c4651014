//! The stored road network: one set of edges that every mode shares.

use std::io;

use super::connect;
use super::costing::{Basis, Costing};
use super::edge::{Edge, flag, junction_count};
use super::hierarchy::Hierarchy;
use super::signs::{SignDraft, Signs};
use super::top_speeds::TopSpeeds;
use super::turn_rules::{self, TurnRule};
use super::turns::Turns;
use super::weight::ArcWeights;
use crate::base::array_file::{
    Array, BoxTree, Lists, MOST_MAPPED_MEGABYTES, Reader, Texts, Writer, mapped_megabytes,
};
use crate::base::error::Result;
use crate::base::geo::{Bounds, Point};
use crate::travel::modes::Network;
use crate::travel::road_class::RoadClass;

/// Edges are stored along a space-filling curve, and indexed in runs of this many.
const EDGES_PER_RUN: usize = 4;
const MOST_EDGES_OF_A_SMALL_MAP: usize = 200_000;

pub struct Roads {
    edges: Array<Edge>,
    shapes: Lists<Point>,
    names: Texts,
    runs: BoxTree,
    pub signs: Signs,
    pub(super) turns: Turns,
    pub(super) top_speeds: TopSpeeds,
    pub(super) hierarchy: Hierarchy,
    pub(super) has_ferries: bool,
}

/// What roads are built from. Any order of the edges works, but only that of a curve is quick.
pub struct RoadParts {
    pub edges: Vec<Edge>,
    /// By edge: from `ends[0]` to `ends[1]`.
    pub shapes: Lists<Point>,
    pub names: Texts,
    pub turn_rules: Vec<TurnRule>,
    pub signs: Vec<SignDraft>,
}

impl RoadParts {
    /// With no sign of any kind, for what an earlier format of file holds.
    pub fn read_unsigned(file: &Reader) -> Result<Self> {
        Ok(Self {
            edges: file.array("roads.edges")?.whole().to_vec(),
            shapes: file.lists("roads.shapes")?,
            names: file.lists("roads.names")?,
            turn_rules: Vec::new(),
            signs: Vec::new(),
        })
    }
}

impl Roads {
    pub fn build(parts: RoadParts) -> Self {
        let RoadParts {
            mut edges,
            shapes,
            names,
            turn_rules,
            signs,
        } = parts;
        for sign in &signs {
            edges[sign.edge].flags |= flag::SIGNED;
        }
        let turns = connect_with_turns(&mut edges, &turn_rules);
        let top_speeds = TopSpeeds::build(&edges, &shapes, &signs);
        let signs = Signs::build(&mut edges, &turns, &signs);
        let hierarchy = Hierarchy::build(&edges, &turns, &junction_points(&edges, &shapes));
        Self {
            has_ferries: edges.iter().any(|edge| edge.class() == RoadClass::Ferry),
            edges: edges.into(),
            runs: BoxTree::over(boxes_of_runs(&shapes)),
            shapes,
            names,
            signs,
            turns,
            top_speeds,
            hierarchy,
        }
    }

    pub(super) fn write(&self, file: &mut Writer<'_>) -> io::Result<()> {
        file.array("roads.edges", self.edges.whole())?;
        file.lists("roads.shapes", &self.shapes)?;
        file.lists("roads.names", &self.names)?;
        file.array("roads.has_ferries", &[u8::from(self.has_ferries)])?;
        self.runs.write("roads.tree", file)?;
        self.signs.write(file)?;
        self.turns.write(file)?;
        self.top_speeds.write(file)?;
        self.hierarchy.write(file)
    }

    pub(super) fn read(file: &Reader) -> Result<Self> {
        let edges = file.array("roads.edges")?;
        Ok(Self {
            top_speeds: TopSpeeds::read(file, edges.len())?,
            edges,
            shapes: file.lists("roads.shapes")?,
            names: file.lists("roads.names")?,
            has_ferries: file.array::<u8>("roads.has_ferries")?[0] != 0,
            runs: BoxTree::read("roads.tree", file)?,
            signs: Signs::read(file)?,
            turns: Turns::read(file)?,
            hierarchy: Hierarchy::read(file)?,
        })
    }

    #[inline]
    pub fn edges(&self) -> &Array<Edge> {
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
    pub fn edges_near(&self, bounds: Bounds) -> impl Iterator<Item = usize> + use<> {
        let edge_count = self.edges.len();
        let runs = self.runs.leaves_meeting(bounds).into_iter();
        runs.flat_map(move |run| run * EDGES_PER_RUN..edge_count.min((run + 1) * EDGES_PER_RUN))
    }

    pub(super) fn bounds(&self) -> Bounds {
        self.runs.bounds()
    }

    /// True of every edge that touches `area`, and of some of their neighbours.
    pub(super) fn may_touch(&self, edge: usize, area: Bounds) -> bool {
        // The patches are few, and spare reading the boxes of distant runs.
        self.top_speeds.may_touch(edge, area) && self.runs.leaf(edge / EDGES_PER_RUN).meets(area)
    }

    /// Takes the pages of their file out of this process's memory, until they are read again.
    pub fn release(&self) {
        self.edges.release();
    }

    /// In a map with so many edges, what a question reads is kept in check.
    pub(super) fn is_large(&self) -> bool {
        self.edges.len() > MOST_EDGES_OF_A_SMALL_MAP
    }

    /// Keeps the pages that a run of questions has read from adding up. Far more than that are
    /// those of a plan across the whole map, which would only read them again.
    pub(super) fn release_if_many(&self) {
        let worth_releasing = MOST_MAPPED_MEGABYTES..2 * MOST_MAPPED_MEGABYTES;
        if self.is_large() && worth_releasing.contains(&mapped_megabytes()) {
            self.release();
        }
    }

    /// No trip between a place in `inner` and one outside `area` costs less, in cost units.
    pub(super) fn least_cost_out(&self, inner: Bounds, area: Bounds, basis: Basis) -> f64 {
        let mode = basis.network.mode();
        self.top_speeds
            .least_cost_out(inner, area, mode, basis.measure)
    }

    /// Lowers a node's arcs, which are by the depth of their higher ends, to their links.
    #[inline]
    pub(super) fn lower_to_links(&self, node: usize, costing: &Costing, arcs: &mut [ArcWeights]) {
        for link in self.hierarchy.links.get(node) {
            if let Some(weight) = link.weight(&self.edges, costing) {
                let known = &mut arcs[link.higher_depth as usize][link.half() as usize];
                *known = weight.min(*known);
            }
        }
    }
}

/// Banned turns are placed among the edges that are connected, and may then cut off a few more.
fn connect_with_turns(edges: &mut [Edge], rules: &[TurnRule]) -> Turns {
    for network in Network::ALL {
        connect::keep_connected(edges, &Turns::none(), network);
    }
    let exits = turn_rules::exits(edges, junction_count(&*edges));
    let bans = turn_rules::bans(edges, &exits, rules);
    let turns = Turns::build(edges, &exits, &bans);
    for network in Network::ALL {
        if bans.values().any(|bound| bound & network.bit() != 0) {
            connect::keep_connected(edges, &turns, network);
        }
    }
    turns
}

fn boxes_of_runs(shapes: &Lists<Point>) -> Vec<Bounds> {
    let mut boxes = vec![Bounds::EMPTY; shapes.len().div_ceil(EDGES_PER_RUN)];
    for edge in 0..shapes.len() {
        let of_run = &mut boxes[edge / EDGES_PER_RUN];
        *of_run = of_run.union(Bounds::of(shapes.get(edge).iter().copied()));
    }
    boxes
}

/// By junction.
fn junction_points(edges: &[Edge], shapes: &Lists<Point>) -> Vec<Point> {
    let mut points = vec![Point::default(); junction_count(edges)];
    for (index, edge) in edges.iter().enumerate() {
        let shape = shapes.get(index);
        points[edge.ends[0] as usize] = shape[0];
        points[edge.ends[1] as usize] = shape[shape.len() - 1];
    }
    points
}
