//! The weights of one costing on the hierarchy.

use std::ops::Range;

use super::costing::Costing;
use super::graph::Roads;
use super::links::{ArcOrigin, NodeLink, PackedOrigin, for_each_link};
use super::weight::{BLOCKED, Weight};
use crate::travel::Direction;

/// Which half of a route. A route climbs the hierarchy as it leaves, and descends it as it arrives.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Half {
    Leaving = 0,
    Arriving = 1,
}

impl Half {
    /// The half of each leg that belongs to the seeded sites of a spread.
    pub fn of_seeded(direction: Direction) -> Self {
        match direction {
            Direction::Forward => Self::Leaving,
            Direction::Backward => Self::Arriving,
        }
    }

    pub fn opposite(self) -> Self {
        match self {
            Self::Leaving => Self::Arriving,
            Self::Arriving => Self::Leaving,
        }
    }
}

#[derive(Clone, Copy)]
pub struct UpArc {
    pub weight: Weight,
    pub higher: u32,
    pub origin: PackedOrigin,
}

/// The arcs of one half that lie on some shortest path.
pub struct Arcs {
    starts: Vec<u32>,
    arcs: Vec<UpArc>,
}

impl Arcs {
    /// In order of their higher ends.
    #[inline]
    pub fn of(&self, node: u32) -> &[UpArc] {
        let node = node as usize;
        &self.arcs[self.starts[node] as usize..self.starts[node + 1] as usize]
    }

    pub fn between(&self, lower: u32, higher: u32) -> Option<UpArc> {
        let arcs = self.of(lower);
        let index = arcs.binary_search_by_key(&higher, |arc| arc.higher).ok()?;
        Some(arcs[index])
    }

    pub fn node_count(&self) -> usize {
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
        let mut origins = vec![[PackedOrigin::UNUSED; 2]; heads.len()];
        let mut customization = Customization {
            graph: UpwardGraph { starts, heads },
            weights: &mut weights,
            origins: &mut origins,
        };
        for_each_link(roads, costing, |link| customization.add_link(link));
        customization.weigh_shortcuts();
        customization.drop_beaten_arcs();
        Self {
            halves: [
                customization.arcs_in_use(Half::Leaving),
                customization.arcs_in_use(Half::Arriving),
            ],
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

/// The hierarchy's arcs, as plain slices.
#[derive(Clone, Copy)]
struct UpwardGraph<'a> {
    /// By node: its first arc.
    starts: &'a [u32],
    /// By arc: its higher end.
    heads: &'a [u32],
}

/// The three arcs between a low, a middle and a high node.
struct Triangle {
    low_to_middle: usize,
    low_to_high: usize,
    middle_to_high: usize,
}

impl UpwardGraph<'_> {
    fn nodes(self) -> Range<usize> {
        0..self.starts.len() - 1
    }

    #[inline]
    fn arcs_of(self, node: usize) -> Range<usize> {
        self.starts[node] as usize..self.starts[node + 1] as usize
    }

    #[inline]
    fn arc_between(self, lower: u32, higher: u32) -> usize {
        let arcs = self.arcs_of(lower as usize);
        arcs.start + self.heads[arcs].partition_point(|head| *head < higher)
    }

    /// Visits each triangle whose lowest corner is `low`.
    #[inline]
    fn for_each_triangle(self, low: usize, mut visit: impl FnMut(Triangle)) {
        let Self { starts, heads } = self;
        let arcs = self.arcs_of(low);
        for low_to_middle in arcs.clone() {
            let middle = heads[low_to_middle] as usize;
            let mut middle_to_high = starts[middle] as usize;
            for low_to_high in low_to_middle + 1..arcs.end {
                // The third arc always exists, and both nodes' arcs are in order.
                while heads[middle_to_high] != heads[low_to_high] {
                    middle_to_high += 1;
                }
                visit(Triangle {
                    low_to_middle,
                    low_to_high,
                    middle_to_high,
                });
                middle_to_high += 1;
            }
        }
    }
}

/// A metric while it is worked out. Both tables are by arc, then by [`Half`]: upwards, and
/// downwards.
struct Customization<'a> {
    graph: UpwardGraph<'a>,
    weights: &'a mut [[Weight; 2]],
    origins: &'a mut [[PackedOrigin; 2]],
}

impl Customization<'_> {
    #[inline]
    fn add_link(&mut self, link: NodeLink) {
        let NodeLink {
            from,
            to,
            weight,
            origin,
        } = link;
        let arc = self.graph.arc_between(from.min(to), from.max(to));
        let half = if from < to {
            Half::Leaving
        } else {
            Half::Arriving
        };
        if weight < self.weights[arc][half as usize] {
            self.weights[arc][half as usize] = weight;
            self.origins[arc][half as usize] = PackedOrigin::new(origin);
        }
    }

    /// Gives each arc the weight of the best way between its ends over lower nodes.
    fn weigh_shortcuts(&mut self) {
        let weights = &mut *self.weights;
        let origins = &mut *self.origins;
        for low in self.graph.nodes() {
            let shortcut = PackedOrigin::new(ArcOrigin::Shortcut { middle: low as u32 });
            self.graph.for_each_triangle(low, |arcs| {
                for half in 0..2 {
                    let over_low =
                        weights[arcs.low_to_middle][1 - half] + weights[arcs.low_to_high][half];
                    if over_low < weights[arcs.middle_to_high][half] {
                        weights[arcs.middle_to_high][half] = over_low;
                        origins[arcs.middle_to_high][half] = shortcut;
                    }
                }
            });
        }
    }

    /// An arc that a way round over higher nodes beats is on no shortest path. Dropping those
    /// halves every search.
    fn drop_beaten_arcs(&mut self) {
        let weights = &mut *self.weights;
        let origins = &mut *self.origins;
        for low in self.graph.nodes().rev() {
            self.graph.for_each_triangle(low, |arcs| {
                let Triangle {
                    low_to_middle,
                    low_to_high,
                    middle_to_high,
                } = arcs;
                for half in 0..2 {
                    let over_middle = weights[low_to_middle][half] + weights[middle_to_high][half];
                    let over_high = weights[low_to_high][half] + weights[middle_to_high][1 - half];
                    for (arc, way_round) in [(low_to_high, over_middle), (low_to_middle, over_high)]
                    {
                        drop_if_beaten(&mut weights[arc][half], &mut origins[arc][half], way_round);
                    }
                }
            });
        }
    }

    fn arcs_in_use(&self, half: Half) -> Arcs {
        let half = half as usize;
        let count = self
            .origins
            .iter()
            .filter(|origins| origins[half] != PackedOrigin::UNUSED)
            .count();
        let mut starts = Vec::with_capacity(self.graph.starts.len());
        let mut arcs = Vec::with_capacity(count);
        starts.push(0);
        for node in self.graph.nodes() {
            for arc in self.graph.arcs_of(node) {
                let origin = self.origins[arc][half];
                if origin != PackedOrigin::UNUSED {
                    arcs.push(UpArc {
                        weight: self.weights[arc][half],
                        higher: self.graph.heads[arc],
                        origin,
                    });
                }
            }
            starts.push(arcs.len() as u32);
        }
        Arcs { starts, arcs }
    }
}

/// Writes both whatever the outcome, which cannot be predicted, so that it needs no branch.
#[inline]
fn drop_if_beaten(weight: &mut Weight, origin: &mut PackedOrigin, way_round: Weight) {
    *origin = if way_round < *weight {
        PackedOrigin::UNUSED
    } else {
        *origin
    };
    *weight = way_round.min(*weight);
}
