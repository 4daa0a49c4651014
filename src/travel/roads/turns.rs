//! Banned turns, in one graph that serves every mode.
//!
//! A junction where it matters how one came has a copy for each such way of coming. Copies are
//! numbered after the junctions. Travelling an edge is then a [`TurnStep`] between junctions or
//! copies, from which some travellers may be barred.

use std::collections::{BTreeMap, BTreeSet};
use std::io;

use bytemuck::{Pod, Zeroable};

use super::edge::{DirectedEdge, Edge, flag};
use super::turn_rules::{Bans, Exits};
use crate::base::array_file::{Array, Reader, Writer};
use crate::base::error::Result;
use crate::travel::modes::Network;

#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct TurnStep {
    pub edge: DirectedEdge,
    pub from: u32,
    pub to: u32,
    /// The [`Network`] bits of those who may not take it.
    pub barred: u32,
}

impl TurnStep {
    #[inline]
    pub fn is_open_to(self, network: Network) -> bool {
        self.barred & u32::from(network.bit()) == 0
    }
}

pub struct Turns {
    /// Those of the edges with [`flag::TURNS`], in order of edge. Each edge's first step is from the
    /// junction itself.
    steps: Array<TurnStep>,
    /// By copy: its junction.
    pub copied: Array<u32>,
}

impl Turns {
    pub fn none() -> Self {
        Self {
            steps: Vec::new().into(),
            copied: Vec::new().into(),
        }
    }

    /// Flags the edges that have steps of their own.
    pub fn build(edges: &mut [Edge], exits: &Exits, bans: &Bans) -> Self {
        let copies = Copies::of(bans, exits.len());
        let mut steps = Vec::new();
        let mut copied = Vec::new();
        let mut flagged = BTreeSet::new();
        for (path, &copy) in &copies.by_path {
            let last = path[path.len() - 1];
            let junction = last.head(edges);
            copied.push(junction);
            flagged.insert(last.index());
            for &exit in exits.get(junction as usize) {
                steps.push(copies.step(edges, copy, path, exit));
                flagged.insert(exit.index());
            }
        }
        for index in flagged {
            edges[index].flags |= flag::TURNS;
            for side in 0..2 {
                let edge = DirectedEdge::new(index, side);
                steps.push(copies.step(edges, edge.tail(edges), &[], edge));
            }
        }
        steps.sort_by_key(|step| (step.edge, step.from));
        Self {
            steps: steps.into(),
            copied: copied.into(),
        }
    }

    pub fn write(&self, file: &mut Writer<'_>) -> io::Result<()> {
        file.array("turns.steps", self.steps.whole())?;
        file.array("turns.copied", self.copied.whole())
    }

    pub fn read(file: &Reader) -> Result<Self> {
        Ok(Self {
            steps: file.array("turns.steps")?,
            copied: file.array("turns.copied")?,
        })
    }

    /// Every way of travelling an edge in one direction. The first is from the junction itself.
    #[inline]
    pub fn steps(
        &self,
        directed: DirectedEdge,
        edge: &Edge,
    ) -> impl Iterator<Item = TurnStep> + use<'_> {
        let mut stored: &[TurnStep] = &[];
        if edge.flags & flag::TURNS != 0 {
            let first = self.steps.partition_point(|step| step.edge < directed);
            let end = self.steps.partition_point(|step| step.edge <= directed);
            stored = self.steps.slice(first..end);
        }
        let plain = stored.is_empty().then_some(TurnStep {
            edge: directed,
            from: edge.ends[directed.side()],
            to: edge.ends[1 - directed.side()],
            barred: 0,
        });
        plain.into_iter().chain(stored.iter().copied())
    }
}

/// A copy for each way of having begun a banned path.
struct Copies<'a> {
    bans: &'a Bans,
    by_path: BTreeMap<&'a [DirectedEdge], u32>,
}

impl<'a> Copies<'a> {
    fn of(bans: &'a Bans, junction_count: usize) -> Self {
        let mut by_path = BTreeMap::new();
        for path in bans.keys() {
            for end in 1..path.len() {
                by_path.insert(&path[..end], 0);
            }
        }
        for (copy, number) in by_path.values_mut().zip(junction_count as u32..) {
            *copy = number;
        }
        Self { bans, by_path }
    }

    /// Going on by `edge` from `from`, which was reached by `path`. It leads to the copy for the
    /// longest banned path that is then under way.
    fn step(
        &self,
        edges: &[Edge],
        from: u32,
        path: &[DirectedEdge],
        edge: DirectedEdge,
    ) -> TurnStep {
        let longer = [path, &[edge]].concat();
        let mut barred = 0;
        let mut to = None;
        for start in 0..longer.len() {
            let ending = &longer[start..];
            barred |= self.bans.get(ending).copied().unwrap_or(0);
            to = to.or(self.by_path.get(ending).copied());
        }
        TurnStep {
            edge,
            from,
            to: to.unwrap_or(edge.head(edges)),
            barred: barred.into(),
        }
    }
}
