//! For each order of the stops, a score that none of its plans can beat.
//!
//! This is Held and Karp's recurrence, with a sweep for each step. What a stop costs depends on the
//! set of stops before it and not on their order, so 720 orders share 192 nodes. As in `bounds.rs`,
//! whatever else ties stops together is dropped.

use std::collections::HashMap;

use super::bounds::own_values;
use super::costs::{least_of, weighted};
use super::ends::Ends;
use super::layer::Layer;
use super::problem::{Objective, Problem};
use super::schedule::HopKind;
use super::score::Score;
use super::solver::Planner;
use super::stop_order::StopOrder;
use crate::travel::{Cost, CostTable, Direction, NO_WAY, Profile, Travel};

/// A stop as it was posed, and the first and last legs that touch it, each with its member.
type StopAndEnds = (usize, Vec<(usize, HopKind, Profile)>);
/// Those who travel on to a stop, by their profile.
type Parties = Vec<(Profile, Vec<usize>)>;
/// A bit for each stop as it was posed.
type StopSet = u32;

/// One stop, after one set of others.
struct Node {
    stop: usize,
    /// By venue: the part of a plan's value that depends on it alone.
    own: Vec<f64>,
}

/// The way from one set of stops on to any other stop.
struct SetLink {
    /// The place in an order of the stop that it leads to.
    position: usize,
    /// Each party's profile and weight.
    parties: Vec<(Profile, f64)>,
    before: Vec<usize>,
    after: Vec<usize>,
}

/// One party's share of a sweep across a link.
struct Lane {
    /// Among the links that are being crossed.
    link: usize,
    profile: Profile,
    weight: f64,
}

struct Lattice<'a, T: Travel> {
    planner: &'a Planner<'a, T>,
    nodes: Vec<Node>,
    links: Vec<SetLink>,
    node_ids: HashMap<(StopSet, StopAndEnds), usize>,
    link_ids: HashMap<(StopSet, Parties), usize>,
    /// Both hold what does not depend on when a stop comes.
    layers: HashMap<usize, Layer>,
    own_values: HashMap<StopAndEnds, Vec<f64>>,
}

/// Every stop's venues in one list, so that one sweep joins any stop to any other.
struct AllVenues<S> {
    sites: S,
    count: usize,
    /// By stop as it was posed: where its venues begin.
    offsets: Vec<usize>,
}

/// `orders` are of one problem, and there is at least one.
pub fn bounds_of<T: Travel>(
    planner: &Planner<'_, T>,
    orders: &[StopOrder<T::Sites>],
) -> Vec<Score> {
    let mut lattice = Lattice {
        planner,
        nodes: Vec::new(),
        links: Vec::new(),
        node_ids: HashMap::new(),
        link_ids: HashMap::new(),
        layers: HashMap::new(),
        own_values: HashMap::new(),
    };
    let paths: Vec<Vec<usize>> = orders.iter().map(|order| lattice.add(order)).collect();
    let venues = AllVenues::of(planner.travel, &orders[0]);
    let before = lattice.best_values(&venues, Direction::Forward);
    let after = lattice.best_values(&venues, Direction::Backward);
    let mut through = Vec::new();
    for (index, node) in lattice.nodes.iter().enumerate() {
        let values = (0..node.own.len())
            .map(|venue| before[index][venue] + node.own[venue] + after[index][venue]);
        through.push(values.fold(f64::INFINITY, f64::min));
    }
    paths
        .iter()
        .map(|path| {
            let value = path
                .iter()
                .map(|node| through[*node])
                .fold(f64::NEG_INFINITY, f64::max);
            score_of(&orders[0].problem, value)
        })
        .collect()
}

/// Whoever is worst off travels at least as much as the mean.
fn score_of<S>(problem: &Problem<S>, value: f64) -> Score {
    let weight: f64 = problem.members.iter().map(|member| member.weight).sum();
    let is_fair = problem.objective == Objective::Fair && weight > 0.0;
    Score {
        worst: if is_fair {
            (value / weight).floor()
        } else {
            0.0
        },
        value,
        rating: 0,
    }
}

impl<S: Clone> AllVenues<S> {
    fn of<T: Travel<Sites = S>>(travel: &T, order: &StopOrder<S>) -> Self {
        let mut lists = Vec::new();
        let mut count = 0;
        let mut offsets = vec![0; order.stops.len()];
        for (stop, asked) in order.stops.iter().zip(&order.problem.stops) {
            offsets[*stop] = count;
            count += asked.pool.venues.len();
            lists.push(asked.pool.sites.clone());
        }
        Self {
            count,
            sites: travel.joined(lists),
            offsets,
        }
    }
}

impl<T: Travel> Lattice<'_, T> {
    /// Returns the order's nodes.
    fn add(&mut self, order: &StopOrder<T::Sites>) -> Vec<usize> {
        let mut path: Vec<usize> = Vec::new();
        let mut done: StopSet = 0;
        for (position, stop) in order.stops.iter().enumerate() {
            let key = (done, (*stop, ends_at(&order.problem, position)));
            let node = match self.node_ids.get(&key) {
                Some(node) => *node,
                None => {
                    self.add_node(&order.problem, position, &key.1);
                    self.node_ids.insert(key, self.nodes.len() - 1);
                    self.nodes.len() - 1
                }
            };
            if let Some(&previous) = path.last() {
                let link = self.link(&order.problem, position, done);
                add_once(&mut link.before, previous);
                add_once(&mut link.after, node);
            }
            path.push(node);
            done |= 1 << stop;
        }
        path
    }

    fn add_node(&mut self, problem: &Problem<T::Sites>, position: usize, key: &StopAndEnds) {
        let (stop, touching) = key;
        let planner = self.planner;
        let layer = self
            .layers
            .entry(*stop)
            .or_insert_with(|| Layer::at_any_time(&planner.openings, problem, position));
        let at_any_time = self.own_values.entry(key.clone()).or_insert_with(|| {
            let ends = if touching.is_empty() {
                Ends::default()
            } else {
                Ends::new(planner.travel, problem, problem.measure)
            };
            own_values(problem, position, layer, &ends)
        });
        let mut own = at_any_time.clone();
        for venue in layer.shut_venues(problem, position) {
            own[venue] = f64::INFINITY;
        }
        self.nodes.push(Node { stop: *stop, own });
    }

    fn link(
        &mut self,
        problem: &Problem<T::Sites>,
        position: usize,
        done: StopSet,
    ) -> &mut SetLink {
        let counted = problem.members_where(|member| member.counts());
        let parties = problem.parties(position, counted.into_iter());
        let weights = parties
            .iter()
            .map(|party| (party.key, problem.weight_of(&party.members)))
            .collect();
        let parties = parties
            .into_iter()
            .map(|party| (party.key, party.members))
            .collect();
        let index = *self
            .link_ids
            .entry((done, parties))
            .or_insert(self.links.len());
        if index == self.links.len() {
            self.links.push(SetLink {
                position,
                parties: weights,
                before: Vec::new(),
                after: Vec::new(),
            });
        }
        &mut self.links[index]
    }

    /// By node and venue: the least value of the stops before it (or after), with the legs that
    /// join them to it.
    fn best_values(&self, venues: &AllVenues<T::Sites>, direction: Direction) -> Vec<Vec<f64>> {
        let mut best: Vec<Vec<f64>> = self
            .nodes
            .iter()
            .map(|node| vec![0.0; node.own.len()])
            .collect();
        for link in &self.links {
            for node in link.reached(direction) {
                best[*node].fill(f64::INFINITY);
            }
        }
        let mut positions: Vec<usize> = (1..venues.offsets.len()).collect();
        if direction == Direction::Backward {
            positions.reverse();
        }
        for position in positions {
            let links: Vec<&SetLink> = self
                .links
                .iter()
                .filter(|link| link.position == position)
                .collect();
            let seeds: Vec<Vec<f64>> = links
                .iter()
                .map(|link| self.seeds(venues, link.seeded(direction), &best))
                .collect();
            let carried = self.carry(venues, direction, &links, &seeds);
            for (link, values) in links.iter().zip(carried) {
                for node in link.reached(direction) {
                    let values = &values[venues.offsets[self.nodes[*node].stop]..];
                    for (best, value) in best[*node].iter_mut().zip(values) {
                        *best = best.min(*value);
                    }
                }
            }
        }
        best
    }

    /// For each of all the venues: the least value of a plan as far as it, if it is at one of `nodes`.
    fn seeds(&self, venues: &AllVenues<T::Sites>, nodes: &[usize], best: &[Vec<f64>]) -> Vec<f64> {
        let mut seeds = vec![f64::INFINITY; venues.count];
        for index in nodes {
            let node = &self.nodes[*index];
            let values = best[*index].iter().zip(&node.own);
            for (seed, (best, own)) in seeds[venues.offsets[node.stop]..].iter_mut().zip(values) {
                *seed = seed.min(best + own);
            }
        }
        seeds
    }

    /// By link and venue: the least of a seed plus the legs from it, or less. Each party minimises
    /// its share of the sum by itself, and those whose legs cost the same share a sweep.
    fn carry(
        &self,
        venues: &AllVenues<T::Sites>,
        direction: Direction,
        links: &[&SetLink],
        seeds: &[Vec<f64>],
    ) -> Vec<Vec<f64>> {
        let travel = self.planner.travel;
        let least: Vec<f64> = seeds.iter().map(|seeds| least_of(seeds)).collect();
        let per_weight: Vec<f64> = links
            .iter()
            .map(|link| 1.0 / link.parties.iter().map(|(_, weight)| weight).sum::<f64>())
            .collect();
        let mut carried: Vec<Vec<f64>> = least
            .iter()
            .map(|least| vec![*least; venues.count])
            .collect();
        let mut waiting = Vec::new();
        for (link, crossed) in links.iter().enumerate() {
            waiting.extend(crossed.parties.iter().map(|&(profile, weight)| Lane {
                link,
                profile,
                weight,
            }));
        }
        while let Some(profile) = waiting.first().map(|lane| lane.profile) {
            let lanes: Vec<Lane> = waiting
                .extract_if(.., |lane| travel.prices_alike(lane.profile, profile))
                .collect();
            let mut table = CostTable::new(venues.count, lanes.len());
            for (index, Lane { link, .. }) in lanes.iter().enumerate() {
                for (venue, seed) in seeds[*link].iter().enumerate() {
                    if seed.is_finite() {
                        let share = (seed - least[*link]) * per_weight[*link];
                        table.row_mut(venue)[index] = (share as Cost).min(NO_WAY / 2);
                    }
                }
            }
            let reached = travel.spread(profile, direction, &venues.sites, &table, &venues.sites);
            for (index, lane) in lanes.iter().enumerate() {
                for (venue, value) in carried[lane.link].iter_mut().enumerate() {
                    *value += weighted(lane.weight, reached.row(venue)[index]);
                }
            }
        }
        carried
    }
}

impl SetLink {
    fn seeded(&self, direction: Direction) -> &[usize] {
        match direction {
            Direction::Forward => &self.before,
            Direction::Backward => &self.after,
        }
    }

    fn reached(&self, direction: Direction) -> &[usize] {
        match direction {
            Direction::Forward => &self.after,
            Direction::Backward => &self.before,
        }
    }
}

fn ends_at<S>(problem: &Problem<S>, position: usize) -> Vec<(usize, HopKind, Profile)> {
    let mut ends = Vec::new();
    for (index, member) in problem.members.iter().enumerate() {
        if member.first == position {
            ends.push((
                index,
                HopKind::Out,
                problem.profile(member, HopKind::Out, position),
            ));
        }
        if problem.rides_home_from(member) == position {
            ends.push((
                index,
                HopKind::Home,
                problem.profile(member, HopKind::Home, member.last),
            ));
        }
    }
    ends
}

fn add_once(nodes: &mut Vec<usize>, node: usize) {
    if !nodes.contains(&node) {
        nodes.push(node);
    }
}
