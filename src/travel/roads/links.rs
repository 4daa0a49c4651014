//! The steps that a costing allows between the hierarchy's nodes, before any shortcut is added.

use super::costing::Costing;
use super::graph::Roads;
use super::hierarchy::{GraphLayer, Rung};
use super::weight::Weight;

/// What an arc stands for.
#[derive(Clone, Copy)]
pub enum ArcOrigin {
    /// Two arcs that meet at this lower node.
    Shortcut { middle: u32 },
    /// An edge, travelled away from `ends[side]`.
    Edge { index: usize, side: usize },
    /// A step between layers.
    Rung,
}

/// An [`ArcOrigin`] in four bytes, since a metric has millions.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct PackedOrigin(u32);

impl PackedOrigin {
    /// Marks an arc that is on no shortest path.
    pub const UNUSED: Self = Self(u32::MAX - 1);
    const RUNG: Self = Self(u32::MAX);
    /// Set for an edge, whose side is then the lowest bit, and whose index lies between the two.
    const EDGE_BIT: u32 = 1 << 31;

    #[inline]
    pub fn new(origin: ArcOrigin) -> Self {
        match origin {
            ArcOrigin::Shortcut { middle } => Self(middle),
            ArcOrigin::Edge { index, side } => {
                Self(Self::EDGE_BIT | (index as u32) << 1 | side as u32)
            }
            ArcOrigin::Rung => Self::RUNG,
        }
    }

    pub fn unpack(self) -> ArcOrigin {
        if self == Self::RUNG {
            ArcOrigin::Rung
        } else if self.0 & Self::EDGE_BIT == 0 {
            ArcOrigin::Shortcut { middle: self.0 }
        } else {
            ArcOrigin::Edge {
                index: ((self.0 & !Self::EDGE_BIT) >> 1) as usize,
                side: (self.0 & 1) as usize,
            }
        }
    }
}

pub struct NodeLink {
    pub from: u32,
    pub to: u32,
    pub weight: Weight,
    pub origin: ArcOrigin,
}

pub fn for_each_link(roads: &Roads, costing: &Costing, mut visit: impl FnMut(NodeLink)) {
    for (index, edge) in roads.edges().iter().enumerate() {
        if edge.ends[0] == edge.ends[1] {
            continue;
        }
        let layers: &[GraphLayer] = if edge.is_ends_only_for(costing.network) {
            &[GraphLayer::Leaving, GraphLayer::Arriving]
        } else {
            &[GraphLayer::Through]
        };
        for side in 0..2 {
            let Some(weight) = costing.weight(index, edge, side, 1.0) else {
                continue;
            };
            for layer in layers {
                let ends = roads.hierarchy.ends(edge, costing.network, *layer);
                visit(NodeLink {
                    from: ends[side],
                    to: ends[1 - side],
                    weight,
                    origin: ArcOrigin::Edge { index, side },
                });
            }
        }
    }
    for Rung { from, to } in roads.hierarchy.rungs() {
        visit(NodeLink {
            from,
            to,
            weight: 0,
            origin: ArcOrigin::Rung,
        });
    }
}
