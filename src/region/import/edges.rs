//! Cuts roads into edges at junctions and barriers, and gives each its times.

use super::scan::{Nodes, RoadWay};
use crate::base::geo::{Point, line_meters};
use crate::region::rules::junction_delay_seconds;
use crate::travel::roads::{Edge, Network, RoadClass, Stretch, flag};
use crate::travel::{COST_SCALE, Cost, Mode, NO_WAY};

const UNNUMBERED: u32 = u32::MAX;

struct Cutter<'a> {
    nodes: &'a Nodes,
    /// By node: how many road segments touch it, how many of those are streets, and the greatest class among them.
    arms: Vec<(u8, u8, RoadClass)>,
    junction_of: Vec<u32>,
    junctions: u32,
    stretches: Vec<Stretch>,
}

pub fn cut(roads: &[RoadWay], nodes: &Nodes) -> Vec<Stretch> {
    // A way is broken wherever the extract lacks a node.
    let pieces = |road: &RoadWay| {
        nodes.refs[road.refs.clone()]
            .split(|node| nodes.point(*node).is_none())
            .filter(|piece| piece.len() > 1)
    };
    let count = nodes.ids.len();
    let mut cutter = Cutter {
        nodes,
        arms: vec![(0, 0, RoadClass::Ferry); count],
        junction_of: vec![UNNUMBERED; count],
        junctions: 0,
        stretches: Vec::new(),
    };
    for road in roads {
        for node in pieces(road).flat_map(|piece| piece.windows(2)).flatten() {
            let (all, streets, busiest) = &mut cutter.arms[*node as usize];
            *all = all.saturating_add(1);
            *streets = streets.saturating_add(u8::from(road.rule.class <= RoadClass::Street));
            *busiest = road.rule.class.min(*busiest);
        }
    }
    for road in roads {
        for piece in pieces(road) {
            let is_whole = piece.len() == road.refs.len();
            let crossing_kmh = road
                .rule
                .crossing_seconds
                .filter(|_| is_whole)
                .map(|seconds| line_meters(&cutter.shape(piece)) * 3.6 / f64::from(seconds));
            let mut start = 0;
            for (index, node) in piece.iter().enumerate().skip(1) {
                if index == piece.len() - 1
                    || cutter.arms[*node as usize].0 > 2
                    || nodes.rules[*node as usize].bars_someone()
                {
                    cutter.add(road, &piece[start..=index], crossing_kmh);
                    start = index;
                }
            }
        }
    }
    cutter.stretches
}

impl Cutter<'_> {
    fn shape(&self, piece: &[u32]) -> Vec<Point> {
        piece
            .iter()
            .filter_map(|node| self.nodes.point(*node))
            .collect()
    }

    fn add(&mut self, road: &RoadWay, piece: &[u32], crossing_kmh: Option<f64>) {
        let (rule, shape) = (&road.rule, self.shape(piece));
        let meters = line_meters(&shape);
        let time = Mode::ALL.map(|mode| {
            let delay = self.delay_seconds(piece, mode, rule.class);
            rule.kmh[mode as usize].map(|kmh| {
                if kmh == 0.0 {
                    NO_WAY
                } else {
                    to_cost(meters * 3.6 / crossing_kmh.unwrap_or(f64::from(kmh)).max(0.01) + delay)
                }
            })
        });
        let (class, flags, open, ends_only) =
            (rule.class as u16, rule.flags, rule.open, rule.ends_only);
        let mut edge = Edge {
            way: road.id,
            ends: [0; 2],
            time,
            length: to_cost(meters),
            name: road.name,
            class,
            flags,
            open,
            ends_only,
        };
        edge.ends = [piece[0], piece[piece.len() - 1]].map(|node| self.end(node, &edge));
        self.stretches.push(Stretch {
            edge,
            shape,
            point_ids: piece
                .iter()
                .map(|node| self.nodes.ids[*node as usize])
                .collect(),
        });
    }

    /// An end is shared with the next edge, so it counts half.
    fn delay_seconds(&self, piece: &[u32], mode: Mode, class: RoadClass) -> f64 {
        if class == RoadClass::Ferry {
            return 0.0;
        }
        let own =
            |node: &u32| f64::from(self.nodes.rules[*node as usize].delay_seconds[mode as usize]);
        let at_end = |node: &u32| {
            let (_, streets, busiest) = self.arms[*node as usize];
            let meets_others = streets > if class <= RoadClass::Street { 2 } else { 0 };
            own(node) / 2.0
                + if meets_others {
                    junction_delay_seconds(mode, class, busiest)
                } else {
                    0.0
                }
        };
        piece[1..piece.len() - 1].iter().map(own).sum::<f64>()
            + at_end(&piece[0])
            + at_end(&piece[piece.len() - 1])
    }

    /// The junction at which `edge` ends. At a barrier it has one of its own, joined to the barrier's by an edge of no
    /// length that carries the barrier's rules. So everyone can reach the barrier, from either side.
    fn end(&mut self, node: u32, edge: &Edge) -> u32 {
        if self.junction_of[node as usize] == UNNUMBERED {
            self.junction_of[node as usize] = self.new_junction();
        }
        let (shared, rule) = (
            self.junction_of[node as usize],
            self.nodes.rules[node as usize],
        );
        if !rule.bars_someone() {
            return shared;
        }
        let own = self.new_junction();
        let open =
            Network::ALL.into_iter().map(Network::bit).sum::<u16>() & !u16::from(rule.closed);
        let flags = edge.flags | flag::NO_STOPPING;
        let gate = Edge {
            ends: [own, shared],
            time: [[0; 2]; 3],
            length: 0,
            name: 0,
            flags,
            open,
            ends_only: rule.ends_only.into(),
            ..*edge
        };
        self.stretches.push(Stretch {
            edge: gate,
            shape: self.shape(&[node; 2]),
            point_ids: vec![self.nodes.ids[node as usize]; 2],
        });
        own
    }

    fn new_junction(&mut self) -> u32 {
        self.junctions += 1;
        self.junctions - 1
    }
}

fn to_cost(seconds_or_meters: f64) -> Cost {
    ((seconds_or_meters * COST_SCALE).round() as Cost).min(NO_WAY - 1)
}
