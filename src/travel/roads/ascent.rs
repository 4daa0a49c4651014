//! Meets the nodes above some others in rank order, with no queue.
//!
//! Every node that waits is an ancestor of the last one met. So each has a depth of its own, and
//! the deepest has the lowest rank.

use super::hierarchy::{Hierarchy, UpArc, depth_of};

/// Ranks above every node.
const NO_NODE: u32 = u32::MAX;

pub struct Ascent<'a> {
    hierarchy: &'a Hierarchy,
    /// By depth.
    waiting: Vec<u32>,
    /// No node waits at this depth or deeper.
    floor: usize,
}

#[derive(Clone, Copy)]
pub struct MetNode {
    pub node: u32,
    pub depth: usize,
}

impl<'a> Ascent<'a> {
    pub fn new(hierarchy: &'a Hierarchy) -> Self {
        Self {
            hierarchy,
            waiting: vec![NO_NODE; hierarchy.height],
            floor: 0,
        }
    }

    /// Has the higher end of an arc of the last node wait its turn.
    #[inline]
    pub fn follow(&mut self, arc: UpArc) {
        self.waiting[arc.depth as usize] = arc.higher;
    }

    /// The lowest node that waits, or `start` if that is lower. Starts are given in order.
    #[inline]
    pub fn next(&mut self, start: Option<u32>) -> Option<MetNode> {
        while self.floor > 0 && self.waiting[self.floor - 1] == NO_NODE {
            self.floor -= 1;
        }
        let deepest = self.floor.checked_sub(1).map(|depth| MetNode {
            node: self.waiting[depth],
            depth,
        });
        let met = match start {
            Some(node) if deepest.is_none_or(|deepest| node < deepest.node) => MetNode {
                node,
                depth: depth_of(self.hierarchy.up.get(node as usize)) as usize,
            },
            _ => deepest?,
        };
        self.waiting[met.depth] = NO_NODE;
        self.floor = met.depth;
        Some(met)
    }
}
