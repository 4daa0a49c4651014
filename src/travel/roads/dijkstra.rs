//! [`Travel`] by petgraph's Dijkstra, with no hierarchy: the reference in tests and the baseline in
//! benchmarks.

use std::sync::{Arc, Mutex, PoisonError};

use petgraph::algo::{bidirectional_dijkstra, dijkstra};
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::{EdgeRef, Reversed};

use super::costing::{Costing, Costings, Resolve};
use super::graph::Roads;
use super::sites::Sites;
use super::weight::{BLOCKED, Half, Weight, cost_of, leg_of, weight_of_cost};
use crate::base::cache::Cache;
use crate::base::geo::Point;
use crate::travel::{CostTable, Direction, Leg, NO_WAY, Profile, Travel};

const GRAPHS_KEPT: usize = 8;

type PlainGraph = DiGraph<(), Weight>;

pub struct PlainRouter<'a> {
    roads: &'a Roads,
    costings: Costings<'a>,
    /// By [`Costing::id`].
    graphs: Cache<u64, Mutex<PlainGraph>>,
}

impl<'a> PlainRouter<'a> {
    pub fn new(roads: &'a Roads, resolve: Resolve<'a>) -> Self {
        Self {
            roads,
            costings: Costings::new(&roads.signs, resolve),
            graphs: Cache::new(GRAPHS_KEPT),
        }
    }

    fn build_graph(&self, costing: &Costing) -> PlainGraph {
        let mut graph = PlainGraph::new();
        let hierarchy = &self.roads.hierarchy;
        for _ in 0..hierarchy.up.len() {
            graph.add_node(());
        }
        for lower in 0..hierarchy.up.len() {
            for link in hierarchy.links.get(lower) {
                let mut arcs = hierarchy.up.get(lower).iter();
                let arc = arcs.find(|arc| arc.depth == link.higher_depth);
                let (Some(arc), Some(weight)) = (arc, link.weight(self.roads.edges(), costing))
                else {
                    continue;
                };
                let (from, to) = match link.half() {
                    Half::Leaving => (lower as u32, arc.higher),
                    Half::Arriving => (arc.higher, lower as u32),
                };
                graph.add_edge(from.into(), to.into(), weight);
            }
        }
        graph
    }

    /// Runs `search` on the costing's graph with two spare nodes, which lose their edges
    /// afterwards.
    fn with_doors<R>(
        &self,
        costing: &Costing,
        search: impl FnOnce(&mut PlainGraph, [NodeIndex; 2]) -> R,
    ) -> R {
        let graph = self
            .graphs
            .get(costing.id, || Mutex::new(self.build_graph(costing)));
        let mut graph = graph.lock().unwrap_or_else(PoisonError::into_inner);
        let doors = [graph.add_node(()), graph.add_node(())];
        let result = search(&mut graph, doors);
        graph.remove_node(doors[1]);
        graph.remove_node(doors[0]);
        result
    }
}

impl Travel for PlainRouter<'_> {
    type Sites = Arc<Sites>;

    fn sites(&self, points: Vec<Point>) -> Arc<Sites> {
        Arc::new(Sites::new(points))
    }

    fn joined(&self, lists: Vec<Arc<Sites>>) -> Arc<Sites> {
        Arc::new(Sites::joined(lists))
    }

    /// One run over the whole network for each lane.
    fn spread(
        &self,
        profile: Profile,
        direction: Direction,
        seeded: &Arc<Sites>,
        seeds: &CostTable,
        others: &Arc<Sites>,
    ) -> CostTable {
        let costing = &*self.costings.of(profile);
        let half = Half::of_seeded(direction);
        let seeded_ramps = seeded.ramps(self.roads, costing, half);
        let other_ramps = others.ramps(self.roads, costing, half.opposite());
        let mut out = seeded.spread_along_edges(self.roads, costing, direction, seeds, others);
        for lane in 0..seeds.lanes() {
            let reached = self.with_doors(costing, |graph, [door, _]| {
                for ramp in &seeded_ramps {
                    let seed = seeds.row(ramp.site as usize)[lane];
                    if seed >= NO_WAY {
                        continue;
                    }
                    let weight = weight_of_cost(seed + ramp.cost);
                    match direction {
                        Direction::Forward => graph.add_edge(door, ramp.node.into(), weight),
                        Direction::Backward => graph.add_edge(ramp.node.into(), door, weight),
                    };
                }
                match direction {
                    Direction::Forward => dijkstra(&*graph, door, None, |edge| *edge.weight()),
                    Direction::Backward => {
                        dijkstra(Reversed(&*graph), door, None, |edge| *edge.weight())
                    }
                }
            });
            for ramp in &other_ramps {
                if let Some(weight) = reached.get(&NodeIndex::from(ramp.node)) {
                    let best = &mut out.row_mut(ramp.site as usize)[lane];
                    *best = (*best).min(cost_of(*weight) + ramp.cost);
                }
            }
        }
        out
    }

    fn leg(&self, profile: Profile, from: Point, to: Point) -> Option<Leg> {
        let costing = &*self.costings.of(profile);
        let from = self.roads.snap(from, costing)?;
        let to = self.roads.snap(to, costing)?;
        let by_junctions = self.with_doors(costing, |graph, [start, end]| {
            self.roads
                .for_each_door_link(&from, costing, Half::Leaving, |link| {
                    graph.add_edge(start, link.node.into(), link.weight);
                });
            self.roads
                .for_each_door_link(&to, costing, Half::Arriving, |link| {
                    graph.add_edge(link.node.into(), end, link.weight);
                });
            bidirectional_dijkstra(&*graph, start, end, |edge| *edge.weight())
        });
        let along_edge = self.roads.along_edge(&from, &to, costing);
        let least = Weight::min(
            by_junctions.unwrap_or(BLOCKED),
            along_edge.unwrap_or(BLOCKED),
        );
        (least < BLOCKED).then(|| leg_of(profile.measure, least))
    }
}
