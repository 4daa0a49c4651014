//! Banned turns, timed signs and scattered changes, on seeded random networks.

use std::collections::{BTreeSet, HashSet};

use fastrand::Rng;

use super::costing::Conditions;
use super::dijkstra::PlainRouter;
use super::edge::{DirectedEdge, Edge, junction_count};
use super::graph::{RoadParts, Roads};
use super::router::Router;
use super::signs::{AS_USUAL, SignDraft};
use super::tests::random_parts;
use super::turn_rules::{self, Bans, TurnRule};
use crate::base::geo::Point;
use crate::base::units::Meters;
use crate::travel::modes::Network;
use crate::travel::{COST_SCALE, Cost, Measure, Mode, NO_WAY, Profile, Travel};

const BLOCK: Meters = Meters(300.0);

fn random_rule(rng: &mut Rng, edges: &[Edge]) -> TurnRule {
    let exits = turn_rules::exits(edges, junction_count(edges));
    let mut path = vec![DirectedEdge::new(rng.usize(..edges.len()), rng.usize(..2))];
    for _ in 0..rng.usize(1..=3) {
        let onwards = exits.get(path[path.len() - 1].head(edges) as usize);
        path.push(*rng.choice(onwards).unwrap());
    }
    TurnRule {
        path,
        networks: Network::Bike.bit(),
        is_only_way: false,
    }
}

/// Every edge is public, so that a search needs no layers.
fn parts_with_bans(rng: &mut Rng) -> (RoadParts, Bans) {
    let mut parts = random_parts(rng, BLOCK);
    for edge in &mut parts.edges {
        edge.ends_only = 0;
    }
    parts.turn_rules = (0..120).map(|_| random_rule(rng, &parts.edges)).collect();
    let rules = parts.turn_rules.iter();
    let bans = rules
        .map(|rule| (rule.path.clone(), rule.networks))
        .collect();
    (parts, bans)
}

/// Dijkstra's search among the last three edges taken, which knows nothing of copied junctions.
fn least_time(edges: &[Edge], bans: &Bans, from: u32, to: u32) -> Option<Cost> {
    let exits = turn_rules::exits(edges, junction_count(edges));
    let mut waiting = BTreeSet::from([(0, from, Vec::new())]);
    let mut settled = HashSet::new();
    while let Some((time, junction, behind)) = waiting.pop_first() {
        if junction == to {
            return Some(time);
        }
        if !settled.insert(behind.clone()) {
            continue;
        }
        for &exit in exits.get(junction as usize) {
            let path = [&behind[..], &[exit]].concat();
            let is_banned = (0..path.len()).any(|start| bans.contains_key(&path[start..]));
            if let Some(more) = edges[exit.index()].time_from(exit.side(), Network::Bike)
                && !is_banned
            {
                let last_three = path[path.len().saturating_sub(3)..].to_vec();
                waiting.insert((time + more, exit.head(edges), last_three));
            }
        }
    }
    None
}

fn random_junction(rng: &mut Rng, roads: &Roads, network: Network) -> (u32, Point) {
    loop {
        let index = rng.usize(..roads.edges().len());
        let edge = roads.edges()[index];
        if edge.is_open_to(network) {
            return (edge.ends[0], roads.shape(index)[0]);
        }
    }
}

#[test]
fn a_route_is_the_quickest_that_follows_no_banned_path() {
    let cycling = Profile::new(Mode::Bike, Measure::Time);
    let mut lengthened = 0;
    for seed in 0..12 {
        let rng = &mut Rng::with_seed(seed);
        let (parts, bans) = parts_with_bans(rng);
        let router = Router::new(Roads::build(parts));
        let edges = router.roads().edges().whole();
        let routes = router.under(&|_| Conditions::default());
        for _ in 0..25 {
            let [from, to] = [(); 2].map(|()| random_junction(rng, router.roads(), Network::Bike));
            let leg = routes.leg(cycling, from.1, to.1);
            let time = leg.map(|leg| (leg.duration.0 * COST_SCALE).round() as Cost);
            let least = least_time(edges, &bans, from.0, to.0);
            assert_eq!(time, least, "seed {seed}");
            lengthened += usize::from(least != least_time(edges, &Bans::new(), from.0, to.0));
        }
    }
    assert!(lengthened > 30, "the bans changed only {lengthened} routes");
}

fn random_sign(rng: &mut Rng, edges: &[Edge]) -> SignDraft {
    let edge = rng.usize(..edges.len());
    let quick = edges[edge].length / 25;
    SignDraft {
        edge,
        network: Network::Car,
        hours: "24/7".into(),
        time: [(); 2].map(|()| *rng.choice(&[AS_USUAL, NO_WAY, quick]).unwrap()),
    }
}

/// The map is 80 km across, so that a short trip meets only some of the signs.
#[test]
fn signs_that_are_applied_only_round_a_trip_give_the_legs_that_all_of_them_do() {
    let driving = Profile::new(Mode::Car, Measure::Time);
    let in_force = |_| {
        let mut conditions = Conditions::default();
        conditions.timetables = vec![1];
        conditions
    };
    for seed in 0..30 {
        let rng = &mut Rng::with_seed(seed);
        let mut parts = random_parts(rng, Meters(10_000.0));
        // A few are laid over the metric, and many make a new one.
        let count = [3, 25][seed as usize % 2];
        parts.signs = (0..count).map(|_| random_sign(rng, &parts.edges)).collect();
        let mut router = Router::new(Roads::build(parts));
        router.is_large = true;
        let roads = router.roads();
        let plain = PlainRouter::new(roads, &in_force);
        for _ in 0..30 {
            let edge = rng.usize(..roads.edges().len() - 4);
            let [from, to] = [edge, edge + rng.usize(..4)].map(|edge| roads.shape(edge)[1]);
            let routes = router.under(&in_force);
            let leg = routes.leg(driving, from, to);
            // A road that only a distant sign opens is not looked for.
            if leg.is_some() {
                assert_eq!(leg, plain.leg(driving, from, to), "seed {seed}");
                assert!(routes.line(driving, from, to).is_some(), "seed {seed}");
            }
        }
    }
}
