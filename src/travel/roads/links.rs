//! The steps between the hierarchy's nodes, before any shortcut is added.

use bytemuck::{Pod, Zeroable};

use super::costing::Costing;
use super::edge::{DirectedEdge, Edge};
use super::layers::{GraphLayer, LayeredLink};
use super::weight::{Half, Weight};
use crate::base::array_file::Array;

/// Stands for the edge of a step between layers.
const RUNG: DirectedEdge = DirectedEdge::NONE;

#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct NodeLink {
    pub higher_depth: u32,
    edge: DirectedEdge,
    /// The bits of the networks that may not take it.
    barred: u16,
    is_downwards: u8,
    is_through: u8,
}

impl NodeLink {
    pub fn new(link: &LayeredLink, higher_depth: u32) -> Self {
        Self {
            higher_depth,
            edge: link.step.map_or(RUNG, |step| step.edge),
            barred: link.step.map_or(0, |step| step.barred as u16),
            is_downwards: u8::from(link.from > link.to),
            is_through: u8::from(link.layer == GraphLayer::Through),
        }
    }

    /// `None` for a step between layers.
    #[inline]
    pub fn edge(&self) -> Option<DirectedEdge> {
        (self.edge != RUNG).then_some(self.edge)
    }

    #[inline]
    pub fn half(&self) -> Half {
        if self.is_downwards == 0 {
            Half::Leaving
        } else {
            Half::Arriving
        }
    }

    /// `None` if the costing's traveller cannot take it.
    #[inline]
    pub fn weight(&self, edges: &Array<Edge>, costing: &Costing) -> Option<Weight> {
        let Some(directed) = self.edge() else {
            return Some(0);
        };
        let edge = &edges[directed.index()];
        let network = costing.basis.network;
        let is_in_its_layer = (self.is_through != 0) != edge.is_ends_only_for(network);
        if !is_in_its_layer || self.barred & network.bit() != 0 {
            return None;
        }
        costing.weight(directed.index(), edge, directed.side(), 1.0)
    }
}
