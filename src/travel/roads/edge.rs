//! One edge of the road network.

use bytemuck::{Pod, Zeroable};

use crate::travel::modes::{Mode, Network};
use crate::travel::road_class::RoadClass;
use crate::travel::{Cost, NO_WAY};

/// Bits of [`Edge::flags`].
pub mod flag {
    /// No trip begins or ends here: a motorway, a tunnel, a ferry.
    pub const NO_STOPPING: u16 = 1;
    pub const TUNNEL: u16 = 2;
    pub const BRIDGE: u16 = 4;
    pub const TOLL: u16 = 8;
    /// A pavement or crossing that is mapped apart from its street.
    pub const SIDEWALK: u16 = 16;
    /// It leads to or from a junction where it matters how one came.
    pub const TURNS: u16 = 32;
    /// A sign changes it at some hours.
    pub const SIGNED: u16 = 64;
    /// Signs on other edges may cut it off.
    pub const BEHIND_SIGNS: u16 = 128;
}

/// A stretch of road between two junctions. A *side*, 0 or 1, is an index into its `ends`.
#[repr(C)]
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
pub struct Edge {
    /// The id that the map's source gives the road.
    pub way: i64,
    pub ends: [u32; 2],
    /// Time by mode, then along and against the edge; [`NO_WAY`] where that is not allowed.
    pub time: [[Cost; 2]; Mode::BY_ROAD.len()],
    pub length: Cost,
    pub name: u32,
    pub class: u16,
    pub flags: u16,
    /// The [`Network`] bits of those who may use the edge.
    pub open: u16,
    /// The [`Network`] bits of those who may use it only to leave or reach a place, never to pass
    /// through.
    pub ends_only: u16,
}

impl Edge {
    pub fn class(&self) -> RoadClass {
        RoadClass::ALL
            .get(usize::from(self.class))
            .copied()
            .unwrap_or(RoadClass::Path)
    }

    #[inline]
    pub fn is_open_to(&self, network: Network) -> bool {
        self.open & network.bit() != 0
    }

    #[inline]
    pub fn is_ends_only_for(&self, network: Network) -> bool {
        self.ends_only & network.bit() != 0
    }

    #[inline]
    pub fn allows_stopping(&self) -> bool {
        self.flags & flag::NO_STOPPING == 0
    }

    /// Whether anyone can begin or end a trip on it.
    pub fn is_street(&self) -> bool {
        self.open != 0 && self.allows_stopping()
    }

    /// The time from `ends[side]` to the other end.
    #[inline]
    pub fn time_from(&self, side: usize, network: Network) -> Option<Cost> {
        let time = self.time[network.mode() as usize][side];
        (self.is_open_to(network) && time < NO_WAY).then_some(time)
    }

    /// Whether it can be travelled from `ends[side]`, at some hours at least.
    pub fn may_be_taken(&self, side: usize, network: Network) -> bool {
        self.flags & flag::SIGNED != 0 || self.time_from(side, network).is_some()
    }
}

/// An edge, travelled away from `ends[side]`.
#[repr(transparent)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Pod, Zeroable)]
pub struct DirectedEdge(u32);

impl DirectedEdge {
    pub const NONE: Self = Self(u32::MAX);

    #[inline]
    pub fn new(index: usize, side: usize) -> Self {
        Self((index * 2 + side) as u32)
    }

    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize / 2
    }

    #[inline]
    pub fn side(self) -> usize {
        self.0 as usize % 2
    }

    pub fn reversed(self) -> Self {
        Self::new(self.index(), 1 - self.side())
    }

    /// The junction that it leaves.
    pub fn tail(self, edges: &[Edge]) -> u32 {
        edges[self.index()].ends[self.side()]
    }

    /// The junction that it leads to.
    pub fn head(self, edges: &[Edge]) -> u32 {
        self.reversed().tail(edges)
    }
}

/// Junctions are numbered from 0, with no gaps.
pub fn junction_count<'a>(edges: impl IntoIterator<Item = &'a Edge>) -> usize {
    match edges.into_iter().flat_map(|edge| edge.ends).max() {
        Some(last) => last as usize + 1,
        None => 0,
    }
}
