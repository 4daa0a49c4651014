//! Cuts roads into edges at junctions and barriers, and gives each its times.

use super::nodes::Nodes;
use super::scan::RoadWay;
use crate::base::geo::{Bounds, Point, line_length};
use crate::base::units::{Meters, Seconds};
use crate::travel::modes::{Mode, Network};
use crate::travel::roads::{Edge, RoadClass, flag};
use crate::travel::{COST_SCALE, Cost, NO_WAY};

const UNNUMBERED: u32 = u32::MAX;
const KMH_PER_METER_A_SECOND: f64 = 3.6;
/// Keeps a ferry of no length from dividing by zero.
const SLOWEST_KMH: f64 = 0.01;

/// An edge before it is stored.
pub struct EdgeDraft {
    pub edge: Edge,
    /// From `ends[0]` to `ends[1]`.
    pub shape: Box<[Point]>,
    /// The ids that the map's source gives the points of `shape`.
    pub point_ids: Box<[i64]>,
}

impl EdgeDraft {
    pub fn first_point(&self) -> Point {
        self.shape[0]
    }

    pub fn last_point(&self) -> Point {
        self.shape[self.shape.len() - 1]
    }

    /// The id of the barrier, for an edge of no length that carries its rules.
    pub fn barrier(&self) -> Option<i64> {
        match self.point_ids[..] {
            [one, other] if one == other && self.edge.ends[0] != self.edge.ends[1] => Some(one),
            _ => None,
        }
    }

    pub fn bounds_of(drafts: &[Self]) -> Bounds {
        Bounds::of(drafts.iter().flat_map(|draft| draft.shape.iter().copied()))
    }
}

/// They come in order along a space-filling curve.
pub fn cut(roads: &[RoadWay], nodes: &Nodes) -> Vec<EdgeDraft> {
    let mut cutter = Cutter {
        nodes,
        arms: count_arms(roads, nodes),
        junction_of: vec![UNNUMBERED; nodes.count()],
        junction_count: 0,
        edges: Vec::new(),
    };
    for road in roads {
        for piece in nodes.unbroken_pieces(nodes.of_way(&road.refs)) {
            cutter.cut_piece(road, piece);
        }
    }
    let mut edges = cutter.edges;
    edges.sort_by_cached_key(|draft| {
        let middle = draft.first_point().towards(draft.last_point(), 0.5);
        middle.curve_position()
    });
    edges
}

/// The road segments that touch a node.
#[derive(Clone, Copy)]
struct Arms {
    count: u8,
    /// How many are streets or greater roads.
    streets: u8,
    /// The greatest class among them.
    busiest: RoadClass,
}

impl Arms {
    const NONE: Self = Self {
        count: 0,
        streets: 0,
        busiest: RoadClass::Ferry,
    };

    fn add(&mut self, class: RoadClass) {
        self.count = self.count.saturating_add(1);
        if class <= RoadClass::Street {
            self.streets = self.streets.saturating_add(1);
        }
        self.busiest = self.busiest.min(class);
    }

    /// Whether a road of `class` that runs through the node meets a street other than itself.
    fn has_street_besides(self, class: RoadClass) -> bool {
        let own_arms = if class <= RoadClass::Street { 2 } else { 0 };
        self.streets > own_arms
    }
}

/// By node.
fn count_arms(roads: &[RoadWay], nodes: &Nodes) -> Vec<Arms> {
    let mut arms = vec![Arms::NONE; nodes.count()];
    for road in roads {
        for piece in nodes.unbroken_pieces(nodes.of_way(&road.refs)) {
            for node in piece.windows(2).flatten() {
                arms[*node as usize].add(road.rule.class);
            }
        }
    }
    arms
}

struct Cutter<'a> {
    nodes: &'a Nodes,
    /// By node.
    arms: Vec<Arms>,
    /// By node.
    junction_of: Vec<u32>,
    junction_count: u32,
    edges: Vec<EdgeDraft>,
}

impl Cutter<'_> {
    fn cut_piece(&mut self, road: &RoadWay, piece: &[u32]) {
        let crossing_kmh = self.crossing_kmh(road, piece);
        let last = piece.len() - 1;
        let mut start = 0;
        for end in 1..=last {
            if end == last || self.is_fork_or_barrier(piece[end]) {
                self.add_edge(road, &piece[start..=end], crossing_kmh);
                start = end;
            }
        }
    }

    /// A ferry's speed by its timetable, which says nothing of a part of the crossing.
    fn crossing_kmh(&self, road: &RoadWay, piece: &[u32]) -> Option<f64> {
        let time = road.rule.crossing_time()?;
        if piece.len() != road.refs.len() {
            return None;
        }
        let length = line_length(&self.nodes.points(piece));
        Some(length.0 * KMH_PER_METER_A_SECOND / time.0)
    }

    fn is_fork_or_barrier(&self, node: u32) -> bool {
        self.arms[node as usize].count > 2 || self.nodes.rule(node).bars_someone()
    }

    fn add_edge(&mut self, road: &RoadWay, line: &[u32], crossing_kmh: Option<f64>) {
        let rule = &road.rule;
        let shape = self.nodes.points(line);
        let length = line_length(&shape);
        let time = Mode::BY_ROAD.map(|mode| {
            let delay = self.delay(line, mode, rule.class);
            rule.kmh[mode as usize].map(|kmh| {
                if kmh == 0.0 {
                    return NO_WAY;
                }
                let time = time_to_cover(length, crossing_kmh.unwrap_or(kmh.into())) + delay;
                to_cost(time.0)
            })
        });
        let mut edge = Edge {
            way: road.id,
            ends: [UNNUMBERED; 2],
            time,
            length: to_cost(length.0),
            name: road.name,
            class: rule.class as u16,
            flags: rule.flags,
            open: rule.open,
            ends_only: rule.ends_only,
        };
        if line.iter().any(|node| self.nodes.rule(*node).is_toll) {
            edge.flags |= flag::TOLL;
        }
        edge.ends = [
            self.junction_at_end(line[0], &edge),
            self.junction_at_end(line[line.len() - 1], &edge),
        ];
        let point_ids = line.iter().map(|node| self.nodes.id(*node)).collect();
        self.edges.push(EdgeDraft {
            edge,
            shape: shape.into(),
            point_ids,
        });
    }

    /// The time lost at the signals, gates and junctions of an edge.
    fn delay(&self, line: &[u32], mode: Mode, class: RoadClass) -> Seconds {
        if class == RoadClass::Ferry {
            return Seconds::ZERO;
        }
        let last = line.len() - 1;
        let between_ends: Seconds = line[1..last]
            .iter()
            .map(|node| self.nodes.rule(*node).delay(mode))
            .sum();
        between_ends
            + self.delay_at_end(line[0], mode, class)
            + self.delay_at_end(line[last], mode, class)
    }

    fn delay_at_end(&self, node: u32, mode: Mode, class: RoadClass) -> Seconds {
        // An end is shared with the next edge, so it counts half.
        let mut delay = self.nodes.rule(node).delay(mode) / 2.0;
        let arms = self.arms[node as usize];
        if arms.has_street_besides(class) {
            delay += (mode.facts().roads.junction_delay)(class, arms.busiest);
        }
        delay
    }

    /// The junction at which `edge` ends. At a barrier it has one of its own, joined to the
    /// barrier's by an edge of no length that carries the barrier's rules. So everyone can reach
    /// the barrier, from either side.
    fn junction_at_end(&mut self, node: u32, edge: &Edge) -> u32 {
        if self.junction_of[node as usize] == UNNUMBERED {
            self.junction_of[node as usize] = self.new_junction();
        }
        let shared = self.junction_of[node as usize];
        let rule = self.nodes.rule(node);
        if !rule.bars_someone() {
            return shared;
        }
        let own = self.new_junction();
        let everyone: u16 = Network::ALL.into_iter().map(Network::bit).sum();
        let gate = Edge {
            ends: [own, shared],
            time: [[0; 2]; Mode::BY_ROAD.len()],
            length: 0,
            name: 0,
            flags: edge.flags | flag::NO_STOPPING,
            open: everyone & !rule.closed,
            ends_only: rule.ends_only,
            ..*edge
        };
        self.edges.push(EdgeDraft {
            edge: gate,
            shape: self.nodes.points(&[node; 2]).into(),
            point_ids: [self.nodes.id(node); 2].into(),
        });
        own
    }

    fn new_junction(&mut self) -> u32 {
        let junction = self.junction_count;
        self.junction_count += 1;
        junction
    }
}

pub fn cost_of_covering(edge: &Edge, kmh: f32) -> Cost {
    let length = Meters(f64::from(edge.length) / COST_SCALE);
    to_cost(time_to_cover(length, kmh.into()).0)
}

fn time_to_cover(length: Meters, kmh: f64) -> Seconds {
    Seconds(length.0 * KMH_PER_METER_A_SECOND / kmh.max(SLOWEST_KMH))
}

/// `amount` is in seconds or in metres.
fn to_cost(amount: f64) -> Cost {
    let cost = (amount * COST_SCALE).round() as Cost;
    cost.min(NO_WAY - 1)
}
