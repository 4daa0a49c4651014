//! From the signs at junctions to the paths that they ban.

use std::collections::{BTreeMap, HashSet, VecDeque};

use super::edge::{DirectedEdge, Edge};
use crate::base::array_file::Lists;
use crate::travel::Cost;
use crate::travel::modes::Network;

/// A router would dodge a banned turn by turning round at the next driveway or crossing, as no
/// driver does. So for this far beyond one, in centimetres, cars turn round only at a dead end.
const NO_TURNING_ROUND_WITHIN: Cost = 40_000;

pub struct TurnRule {
    /// At least two edges, each beginning where the last ends.
    pub path: Vec<DirectedEdge>,
    /// The [`Network`] bits of those whom it binds.
    pub networks: u16,
    /// Whether whoever begins the path must keep to it. Otherwise nobody may follow all of it.
    pub is_only_way: bool,
}

/// By junction: the edges that leave it, whoever may take them.
pub type Exits = Lists<DirectedEdge>;

/// The [`Network`] bits of those who may not follow each path.
pub type Bans = BTreeMap<Vec<DirectedEdge>, u16>;

pub fn exits(edges: &[Edge], junction_count: usize) -> Exits {
    Lists::grouped(junction_count, |add| {
        for (index, edge) in edges.iter().enumerate() {
            for side in 0..2 {
                add(edge.ends[side], DirectedEdge::new(index, side));
            }
        }
    })
}

pub fn bans(edges: &[Edge], exits: &Exits, rules: &[TurnRule]) -> Bans {
    let mut list = BanList {
        edges,
        exits,
        bans: Bans::new(),
    };
    for rule in rules {
        if rule.is_only_way {
            list.ban_leaving(rule);
        } else {
            list.ban(rule.path.clone(), rule.networks);
        }
    }
    list.ban_dodges();
    for rule in rules {
        list.ban_turning_round_within(rule);
    }
    list.bans
}

struct BanList<'a> {
    edges: &'a [Edge],
    exits: &'a Exits,
    bans: Bans,
}

impl<'a> BanList<'a> {
    fn can_take(&self, edge: DirectedEdge, network: Network) -> bool {
        self.edges[edge.index()].may_be_taken(edge.side(), network)
    }

    fn exits_after(&self, edge: DirectedEdge) -> &'a [DirectedEdge] {
        self.exits.get(edge.head(self.edges) as usize)
    }

    /// A path that nobody could take anyway needs no ban.
    fn ban(&mut self, path: Vec<DirectedEdge>, networks: u16) {
        for network in Network::ALL {
            let is_bound = networks & network.bit() != 0;
            if is_bound && path.iter().all(|edge| self.can_take(*edge, network)) {
                *self.bans.entry(path.clone()).or_default() |= network.bit();
            }
        }
    }

    /// Such a sign speaks of roads, so it keeps no cyclist off a cycle path. Nor does it bind those
    /// who may not go where it points.
    fn ban_leaving(&mut self, rule: &TurnRule) {
        let mut networks = rule.networks;
        for network in Network::ALL {
            if !rule.path.iter().all(|edge| self.can_take(*edge, network)) {
                networks &= !network.bit();
            }
        }
        for end in 1..rule.path.len() {
            let so_far = &rule.path[..end];
            for &exit in self.exits_after(so_far[end - 1]) {
                if exit != rule.path[end] && self.can_take(exit, Network::Car) {
                    self.ban([so_far, &[exit]].concat(), networks);
                }
            }
        }
    }

    /// Turning round twice on the way would lead off the rule's path. At a barrier, whose edges have
    /// no length, that would cost even a cyclist nothing.
    fn ban_turning_round_within(&mut self, rule: &TurnRule) {
        for end in 2..rule.path.len() {
            let last = rule.path[end - 1];
            let mut networks = rule.networks;
            if self.edges[last.index()].length > 0 {
                networks &= Network::Car.bit();
            }
            if last.reversed() != rule.path[end] {
                self.ban([&rule.path[..end], &[last.reversed()]].concat(), networks);
            }
        }
    }

    fn ban_dodges(&mut self) {
        let mut approaches = Vec::new();
        for (path, networks) in &self.bans {
            let [.., approach, banned] = path[..] else {
                continue;
            };
            if networks & Network::Car.bit() != 0 {
                approaches.push((approach, banned));
            }
        }
        for (approach, banned) in approaches {
            for edge in self.two_way_edges_beyond(approach, banned) {
                if self.has_a_way_on(edge) {
                    self.ban(vec![edge, edge.reversed()], Network::Car.bit());
                }
            }
        }
    }

    /// Those by which a car could go on from `approach`, and come back.
    fn two_way_edges_beyond(
        &self,
        approach: DirectedEdge,
        banned: DirectedEdge,
    ) -> Vec<DirectedEdge> {
        let mut found = Vec::new();
        let mut seen = HashSet::from([approach.index(), banned.index()]);
        let mut waiting = VecDeque::from([(approach, 0)]);
        while let Some((edge, distance)) = waiting.pop_front() {
            for &exit in self.exits_after(edge) {
                let is_two_way = self.is_public(exit) && self.is_public(exit.reversed());
                let further = distance + self.edges[exit.index()].length;
                if is_two_way && further <= NO_TURNING_ROUND_WITHIN && seen.insert(exit.index()) {
                    found.push(exit);
                    waiting.push_back((exit, further));
                }
            }
        }
        found
    }

    fn is_public(&self, edge: DirectedEdge) -> bool {
        let stored = &self.edges[edge.index()];
        stored.time_from(edge.side(), Network::Car).is_some()
            && !stored.is_ends_only_for(Network::Car)
    }

    fn has_a_way_on(&self, edge: DirectedEdge) -> bool {
        self.exits_after(edge).iter().any(|&exit| {
            let barred = self.bans.get(&[edge, exit][..]).copied().unwrap_or(0);
            exit != edge.reversed() && self.is_public(exit) && barred & Network::Car.bit() == 0
        })
    }
}
