//! Where the way up from some sites meets the way down to others.

use super::climb::Climb;
use super::cone::{Cone, NodeMark};
use super::weight::cost_of;
use crate::travel::Cost;

/// A node that is in both cones.
#[derive(Clone, Copy)]
pub struct Meeting {
    pub seeded: NodeMark,
    pub others: NodeMark,
}

/// A node of a cone that one seeded site's climb has reached.
#[derive(Clone, Copy)]
pub struct Arrival {
    pub mark: NodeMark,
    pub site: u32,
    pub cost: Cost,
}

/// In rank order.
pub fn meetings(seeded: &Cone, others: &Cone) -> Vec<Meeting> {
    let mut found = Vec::new();
    let mut position = 0;
    for (node, mark) in seeded.nodes.iter().zip(&seeded.marks) {
        position += first_from(&others.nodes[position..], *node);
        if others.nodes.get(position) == Some(node) {
            found.push(Meeting {
                seeded: *mark,
                others: others.marks[position],
            });
        }
    }
    found
}

/// In rank order. Each climb comes with its site.
pub fn arrivals<'a>(climbs: impl Iterator<Item = (u32, &'a Climb)>, cone: &Cone) -> Vec<Arrival> {
    let mut found = Vec::new();
    for (site, climb) in climbs {
        let mut position = 0;
        for reached in &climb.reached {
            position += first_from(&cone.nodes[position..], reached.node);
            if cone.nodes.get(position) == Some(&reached.node) {
                found.push(Arrival {
                    mark: cone.marks[position],
                    site,
                    cost: cost_of(reached.weight),
                });
            }
        }
    }
    // They are in runs already, which a stable sort merges.
    found.sort_by_key(|arrival| arrival.mark.step);
    found
}

/// Where the first of some sorted nodes is that is not below `node`. It is mostly near their start.
#[inline]
pub fn first_from(nodes: &[u32], node: u32) -> usize {
    let mut end = 2;
    while nodes.get(end - 1).is_some_and(|other| *other < node) {
        end *= 4;
    }
    nodes[..end.min(nodes.len())].partition_point(|other| *other < node)
}
