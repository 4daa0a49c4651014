//! A search up the hierarchy from one door.

use std::mem;

use super::ascent::Ascent;
use super::costing::Costing;
use super::graph::Roads;
use super::metric::Metric;
use super::snap::{Anchor, DoorLink};
use super::weight::{BLOCKED, Half, Weight};

pub struct Climb {
    pub anchor: Anchor,
    pub half: Half,
    pub door_links: Vec<DoorLink>,
    /// In rank order.
    pub reached: Vec<ReachedNode>,
}

#[derive(Clone, Copy)]
pub struct ReachedNode {
    pub node: u32,
    pub weight: Weight,
}

impl Climb {
    pub fn new(
        roads: &Roads,
        metric: &Metric,
        costing: &Costing,
        anchor: Anchor,
        half: Half,
    ) -> Self {
        let hierarchy = &roads.hierarchy;
        let mut door_links = Vec::new();
        roads.for_each_door_link(&anchor, costing, half, |link| door_links.push(link));
        door_links.sort_by_key(|link| link.node);

        let mut links = door_links.iter().peekable();
        let mut ascent = Ascent::new(hierarchy);
        let mut by_depth = vec![BLOCKED; hierarchy.height];
        let mut reached = Vec::with_capacity(hierarchy.height);
        while let Some(met) = ascent.next(links.peek().map(|link| link.node)) {
            let node = met.node;
            let mut weight = mem::replace(&mut by_depth[met.depth], BLOCKED);
            while let Some(link) = links.next_if(|link| link.node == node) {
                weight = weight.min(link.weight);
            }
            // Every node that it can reach is an ancestor, so it is enough to follow its parent.
            if let Some(parent) = hierarchy.up.get(node as usize).first() {
                ascent.follow(*parent);
            }
            if weight == BLOCKED {
                continue;
            }
            reached.push(ReachedNode { node, weight });
            let by_depth = &mut by_depth[..];
            metric.for_each_arc(hierarchy, node, half, move |arc, arc_weight| {
                let higher = &mut by_depth[arc.depth as usize];
                *higher = (*higher).min(weight + arc_weight);
            });
        }
        Self {
            anchor,
            half,
            door_links,
            reached,
        }
    }
}
