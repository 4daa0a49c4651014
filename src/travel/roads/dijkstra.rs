//! [`Travel`] by petgraph's Dijkstra, with no hierarchy: the reference in tests and the baseline in benchmarks.

use std::sync::{Arc, Mutex, PoisonError};

use petgraph::algo::{bidirectional_dijkstra, dijkstra};
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::{EdgeRef, Reversed};

use super::costing::{Costing, Costings, Resolve};
use super::graph::Roads;
use super::metric::{BLOCKED, Half, Weight, cost_of, for_each_link, leg_of};
use super::router::{Sites, halves};
use crate::base::cache::Cache;
use crate::base::geo::Point;
use crate::travel::{CostTable, Direction, Leg, NO_WAY, Profile, Travel};

type Graph = DiGraph<(), Weight>;

pub struct PlainRouter<'a> {
    roads: &'a Roads,
    costings: Costings<'a>,
    graphs: Cache<u64, Mutex<Graph>>,
}

impl<'a> PlainRouter<'a> {
    pub fn new(roads: &'a Roads, resolve: Resolve<'a>) -> Self {
        Self {
            roads,
            costings: Costings::new(resolve),
            graphs: Cache::new(8),
        }
    }

    /// Runs `search` on the profile's graph with two spare nodes, which lose their edges afterwards.
    fn with_doors<R>(
        &self,
        costing: &Costing,
        search: impl FnOnce(&mut Graph, [NodeIndex; 2]) -> R,
    ) -> R {
        let graph: Arc<Mutex<Graph>> = self.graphs.get(costing.id, || {
            let mut graph = Graph::new();
            for _ in 0..self.roads.hierarchy.up.len() {
                graph.add_node(());
            }
            for_each_link(self.roads, costing, |from, to, weight, _| {
                graph.add_edge(from.into(), to.into(), weight);
            });
            Mutex::new(graph)
        });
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
        let (near, far) = halves(direction);
        let (near, far) = (
            seeded.ramps(self.roads, costing, near),
            others.ramps(self.roads, costing, far),
        );
        let mut out = seeded.spread_along_edges(self.roads, costing, direction, seeds, others);
        for lane in 0..seeds.lanes() {
            let reached = self.with_doors(costing, |graph, [door, _]| {
                for ramp in near
                    .iter()
                    .filter(|ramp| seeds.row(ramp.site as usize)[lane] < NO_WAY)
                {
                    let (from, to) = if direction == Direction::Forward {
                        (door, ramp.node.into())
                    } else {
                        (ramp.node.into(), door)
                    };
                    graph.add_edge(
                        from,
                        to,
                        Weight::from(seeds.row(ramp.site as usize)[lane] + ramp.cost) << 32,
                    );
                }
                match direction {
                    Direction::Forward => dijkstra(&*graph, door, None, |edge| *edge.weight()),
                    Direction::Backward => {
                        dijkstra(Reversed(&*graph), door, None, |edge| *edge.weight())
                    }
                }
            });
            for ramp in &far {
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
        let (from, to) = (
            self.roads.snap(from, costing)?,
            self.roads.snap(to, costing)?,
        );
        let by_junctions = self.with_doors(costing, |graph, [start, end]| {
            for (_, node, weight) in self.roads.ramps(&from, costing, Half::Leaving) {
                graph.add_edge(start, node.into(), weight);
            }
            for (_, node, weight) in self.roads.ramps(&to, costing, Half::Arriving) {
                graph.add_edge(node.into(), end, weight);
            }
            bidirectional_dijkstra(&*graph, start, end, |edge| *edge.weight())
        });
        let least = by_junctions
            .into_iter()
            .chain(self.roads.along_edge(&from, &to, costing))
            .min();
        least
            .filter(|weight| *weight < BLOCKED)
            .map(|weight| leg_of(profile.measure, weight))
    }
}
