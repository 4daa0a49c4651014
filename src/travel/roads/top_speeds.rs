//! The greatest speed in each part of a map. With it, a straight line bounds the cost of a trip.

use std::io;

use bytemuck::{Pod, Zeroable};

use super::edge::Edge;
use super::signs::SignDraft;
use crate::base::array_file::{Array, Lists, Reader, Writer};
use crate::base::error::Result;
use crate::base::geo::{Bounds, Point};
use crate::travel::modes::{Mode, WALKING_METERS_PER_SECOND};
use crate::travel::{COST_SCALE, Cost, Measure, NO_WAY};

/// Few enough to read them all for each question.
const MOST_PATCHES: usize = 2048;
const FEWEST_EDGES_PER_PATCH: usize = 8;
/// Allows for the rounding of each edge's time and length.
const SAFE_SHARE: f64 = 0.98;

/// A run of edges, which lie together since they are stored along a curve.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
struct Patch {
    bounds: Bounds,
    /// By mode, in metres a second.
    top_speed: [f32; Mode::BY_ROAD.len()],
}

impl Patch {
    fn note(&mut self, mode: Mode, length: Cost, times: [Cost; 2]) {
        for time in times.into_iter().filter(|time| *time < NO_WAY) {
            let speed = length as f32 / (time + 1) as f32;
            let top = &mut self.top_speed[mode as usize];
            *top = top.max(speed);
        }
    }
}

pub struct TopSpeeds {
    patches: Array<Patch>,
    edges_per_patch: usize,
}

fn edges_per_patch(edge_count: usize) -> usize {
    edge_count
        .div_ceil(MOST_PATCHES)
        .max(FEWEST_EDGES_PER_PATCH)
}

impl TopSpeeds {
    pub fn build(edges: &[Edge], shapes: &Lists<Point>, signs: &[SignDraft]) -> Self {
        let empty = Patch {
            bounds: Bounds::EMPTY,
            top_speed: [WALKING_METERS_PER_SECOND as f32; Mode::BY_ROAD.len()],
        };
        let edges_per_patch = edges_per_patch(edges.len());
        let mut patches = vec![empty; edges.len().div_ceil(edges_per_patch)];
        for (index, edge) in edges.iter().enumerate() {
            let patch = &mut patches[index / edges_per_patch];
            let bounds = Bounds::of(shapes.get(index).iter().copied());
            patch.bounds = patch.bounds.union(bounds);
            for mode in Mode::BY_ROAD {
                if edge.is_open_to(mode.network()) || edge.is_open_to(mode.step_free_network()) {
                    patch.note(mode, edge.length, edge.time[mode as usize]);
                }
            }
        }
        for sign in signs {
            let length = edges[sign.edge].length;
            patches[sign.edge / edges_per_patch].note(sign.network.mode(), length, sign.time);
        }
        Self {
            patches: patches.into(),
            edges_per_patch,
        }
    }

    pub fn write(&self, file: &mut Writer<'_>) -> io::Result<()> {
        file.array("roads.patches", self.patches.whole())
    }

    pub fn read(file: &Reader, edge_count: usize) -> Result<Self> {
        Ok(Self {
            patches: file.array("roads.patches")?,
            edges_per_patch: edges_per_patch(edge_count),
        })
    }

    /// True of every edge that touches `area`, and of some of their neighbours.
    pub fn may_touch(&self, edge: usize, area: Bounds) -> bool {
        self.patches[edge / self.edges_per_patch].bounds.meets(area)
    }

    /// No trip between a place in `inner` and one outside `area` costs less, in cost units.
    pub fn least_cost_out(&self, inner: Bounds, area: Bounds, mode: Mode, measure: Measure) -> f64 {
        let length = area.margin_round(inner).0 * COST_SCALE * SAFE_SHARE;
        if measure == Measure::Distance {
            return length;
        }
        let mut top_speed = WALKING_METERS_PER_SECOND;
        for patch in self.patches.whole() {
            if patch.bounds.meets(area) {
                top_speed = top_speed.max(patch.top_speed[mode as usize].into());
            }
        }
        length / top_speed
    }
}
