//! The weights of one costing on the hierarchy.

use super::costing::Costing;
use super::graph::Roads;
use super::hierarchy::Layer;
use crate::base::units::{Meters, Seconds};
use crate::travel::{COST_SCALE, Cost, Leg, Measure, NO_WAY};

/// The cost in the high half and the other measure in the low half. One addition sums both, and of two routes that
/// cost the same, every search prefers the same one.
pub type Weight = u64;

pub const BLOCKED: Weight = (NO_WAY as Weight) << 32;

pub fn weight(measure: Measure, time: Cost, length: Cost) -> Weight {
    let (cost, other) = if measure == Measure::Time {
        (time, length)
    } else {
        (length, time)
    };
    Weight::from(cost) << 32 | Weight::from(other)
}

#[inline]
pub fn cost_of(weight: Weight) -> Cost {
    ((weight >> 32) as Cost).min(NO_WAY)
}

pub fn leg_of(measure: Measure, weight: Weight) -> Leg {
    let (cost, other) = (
        f64::from(cost_of(weight)) / COST_SCALE,
        f64::from(weight as u32) / COST_SCALE,
    );
    let (seconds, meters) = if measure == Measure::Time {
        (cost, other)
    } else {
        (other, cost)
    };
    Leg {
        duration: Seconds(seconds),
        distance: Meters(meters),
    }
}

/// What an arc stands for.
#[derive(Clone, Copy)]
pub enum Via {
    /// Two arcs that meet at this lower node.
    Node(u32),
    Edge {
        index: usize,
        side: usize,
    },
    /// A step between layers.
    Rung,
}

impl Via {
    const EDGE: u32 = 1 << 31;
    /// Marks an arc that is on no shortest path.
    const UNUSED: u32 = u32::MAX - 1;

    fn pack(self) -> u32 {
        match self {
            Self::Node(node) => node,
            Self::Edge { index, side } => Self::EDGE | (index as u32) << 1 | side as u32,
            Self::Rung => u32::MAX,
        }
    }

    pub fn unpack(packed: u32) -> Self {
        match packed {
            u32::MAX => Self::Rung,
            node if node & Self::EDGE == 0 => Self::Node(node),
            edge => Self::Edge {
                index: ((edge & !Self::EDGE) >> 1) as usize,
                side: (edge & 1) as usize,
            },
        }
    }
}

/// Calls `link(from, to, weight, via)` for every step that `costing` allows, between the hierarchy's nodes.
pub fn for_each_link(
    roads: &Roads,
    costing: &Costing,
    mut link: impl FnMut(u32, u32, Weight, Via),
) {
    let network = costing.network;
    for (index, edge) in roads
        .edges()
        .iter()
        .enumerate()
        .filter(|(_, edge)| edge.ends[0] != edge.ends[1])
    {
        let layers: &[Layer] = if edge.ends_only & network.bit() == 0 {
            &[Layer::Through]
        } else {
            &[Layer::Leaving, Layer::Arriving]
        };
        for side in 0..2 {
            let Some(weight) = costing.weight(index, edge, side, 1.0) else {
                continue;
            };
            for layer in layers {
                let ends = roads.hierarchy.ends(edge, network, *layer);
                link(
                    ends[side],
                    ends[1 - side],
                    weight,
                    Via::Edge { index, side },
                );
            }
        }
    }
    roads
        .hierarchy
        .rungs()
        .for_each(|(from, to)| link(from, to, 0, Via::Rung));
}

/// Which half of a route. A route climbs the hierarchy as it leaves, and descends it as it arrives.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Half {
    Leaving = 0,
    Arriving = 1,
}

#[derive(Clone, Copy)]
pub struct UpArc {
    pub weight: Weight,
    pub higher: u32,
    pub via: u32,
}

/// The arcs of one half that lie on some shortest path.
pub struct Arcs {
    starts: Vec<u32>,
    arcs: Vec<UpArc>,
}

impl Arcs {
    fn in_use(
        starts: &[u32],
        heads: &[u32],
        weights: &[[Weight; 2]],
        vias: &[[u32; 2]],
        half: usize,
    ) -> Self {
        let count = vias.iter().filter(|via| via[half] != Via::UNUSED).count();
        let mut kept = Self {
            starts: Vec::with_capacity(starts.len()),
            arcs: Vec::with_capacity(count),
        };
        kept.starts.push(0);
        for node in starts.windows(2) {
            let used =
                (node[0] as usize..node[1] as usize).filter(|arc| vias[*arc][half] != Via::UNUSED);
            kept.arcs.extend(used.map(|arc| UpArc {
                weight: weights[arc][half],
                higher: heads[arc],
                via: vias[arc][half],
            }));
            kept.starts.push(kept.arcs.len() as u32);
        }
        kept
    }

    #[inline]
    pub fn of(&self, node: u32) -> &[UpArc] {
        &self.arcs[self.starts[node as usize] as usize..self.starts[node as usize + 1] as usize]
    }

    pub fn nodes(&self) -> usize {
        self.starts.len() - 1
    }
}

pub struct Metric {
    halves: [Arcs; 2],
}

impl Metric {
    pub fn new(roads: &Roads, costing: &Costing) -> Self {
        let (starts, heads) = roads.hierarchy.up.parts();
        let mut weights = vec![[BLOCKED; 2]; heads.len()];
        let mut vias = vec![[Via::UNUSED; 2]; heads.len()];
        for_each_link(roads, costing, |from, to, weight, via| {
            let (low, high, half) = if from < to {
                (from as usize, to, 0)
            } else {
                (to as usize, from, 1)
            };
            let first = starts[low] as usize;
            let arc =
                first + heads[first..starts[low + 1] as usize].partition_point(|head| *head < high);
            if weight < weights[arc][half] {
                (weights[arc][half], vias[arc][half]) = (weight, via.pack());
            }
        });

        let nodes = 0..starts.len() - 1;
        for node in nodes.clone() {
            for_each_triangle(starts, heads, node, |near, far, top| {
                for half in 0..2 {
                    let through = weights[near][1 - half] + weights[far][half];
                    if through < weights[top][half] {
                        (weights[top][half], vias[top][half]) = (through, node as u32);
                    }
                }
            });
        }
        // An arc that a way round over higher nodes beats is on no shortest path. Dropping those halves every search.
        for node in nodes.clone().rev() {
            for_each_triangle(starts, heads, node, |near, far, top| {
                for half in 0..2 {
                    for (arc, round) in [
                        (far, weights[near][half] + weights[top][half]),
                        (near, weights[far][half] + weights[top][1 - half]),
                    ] {
                        vias[arc][half] = if round < weights[arc][half] {
                            Via::UNUSED
                        } else {
                            vias[arc][half]
                        };
                        weights[arc][half] = weights[arc][half].min(round);
                    }
                }
            });
        }

        Self {
            halves: [0, 1].map(|half| Arcs::in_use(starts, heads, &weights, &vias, half)),
        }
    }

    /// Each half of a route keeps under three quarters of the hierarchy's arcs.
    pub fn most_bytes(roads: &Roads) -> usize {
        let (starts, heads) = roads.hierarchy.up.parts();
        2 * size_of_val(starts) + heads.len() * size_of::<UpArc>() * 3 / 2
    }

    #[inline]
    pub fn half(&self, half: Half) -> &Arcs {
        &self.halves[half as usize]
    }
}

/// Calls `visit` with the arcs of each triangle whose lowest corner is `node`: up to the middle corner, up to the
/// highest, and between those two.
#[inline]
fn for_each_triangle(
    starts: &[u32],
    heads: &[u32],
    node: usize,
    mut visit: impl FnMut(usize, usize, usize),
) {
    let end = starts[node + 1] as usize;
    for near in starts[node] as usize..end {
        let mut top = starts[heads[near] as usize] as usize;
        for far in near + 1..end {
            while heads[top] != heads[far] {
                top += 1;
            }
            visit(near, far, top);
            top += 1;
        }
    }
}
