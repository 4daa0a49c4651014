//! For every venue of every stop, a score that no plan through it can beat.
//!
//! The bounds are shortest paths through the layers of venues, found by sweeps. They drop what ties stops together
//! (distinct venues, arrival times), and let each profile or member choose its own next venue. Each of those can only
//! lower a cost, so the bounds hold whatever the legs are.

use super::ends::Ends;
use super::incumbents::Score;
use super::layer::Layer;
use super::problem::{Objective, Problem};
use super::schedule::HopKind;
use crate::base::units::Seconds;
use crate::travel::{COST_SCALE, Cost, CostTable, Direction, Measure, NO_WAY, Profile, Travel};

pub struct LowerBounds {
    /// By stop and venue: the part of a plan's value that depends on this venue alone. Infinite if it is out.
    pub own: Vec<Vec<f64>>,
    /// By stop and venue.
    pub scores: Vec<Vec<Score>>,
}

impl LowerBounds {
    pub fn new<T: Travel>(
        travel: &T,
        problem: &Problem<T::Sites>,
        layers: &[Layer],
        ends: &Ends,
    ) -> Self {
        let mut sweeper = Sweeper {
            travel,
            problem,
            own: own_values(problem, layers, ends),
        };
        sweeper.drop_out_of_walking_reach();
        sweeper.drop_over_limits(ends);
        let worst = (problem.objective == Objective::Fair).then(|| sweeper.worst_travel(ends));
        let (before, after) = (
            sweeper.best_values(Direction::Forward),
            sweeper.best_values(Direction::Backward),
        );
        let own = sweeper.own;

        let top = |stop: usize| {
            layers[stop]
                .ratings
                .iter()
                .zip(&own[stop])
                .filter(|(_, own)| own.is_finite())
                .map(|(rating, _)| *rating)
                .max()
        };
        let tops: Vec<i32> = (0..layers.len())
            .map(|stop| top(stop).unwrap_or(0))
            .collect();
        let scores = (0..layers.len()).map(|stop| {
            let others = tops.iter().sum::<i32>() - tops[stop];
            let score = |venue: usize| Score {
                worst: worst
                    .as_ref()
                    .map_or(0.0, |worst| worst[stop][venue].into()),
                value: before[stop][venue] + own[stop][venue] + after[stop][venue],
                rating: layers[stop].ratings[venue] + others,
            };
            (0..own[stop].len()).map(score).collect()
        });
        Self {
            scores: scores.collect(),
            own,
        }
    }
}

fn own_values<S>(problem: &Problem<S>, layers: &[Layer], ends: &Ends) -> Vec<Vec<f64>> {
    let worth = problem.cost_per_rating();
    let values = |(stop, layer): (usize, &Layer)| {
        let legs = problem
            .members
            .iter()
            .zip(&ends.out)
            .chain(problem.members.iter().zip(&ends.home));
        let legs: Vec<_> = legs
            .filter(|(_, end)| end.stop == stop)
            .map(|(member, end)| (member.weight, end))
            .collect();
        let value = |(venue, (passes, rating)): (usize, (&bool, &i32))| {
            if !passes {
                return f64::INFINITY;
            }
            let (sum, dearest) = legs.iter().fold((0.0, 0), |(sum, dearest), (weight, end)| {
                (
                    sum + weight * f64::from(end.cost(venue)),
                    end.cost(venue).max(dearest),
                )
            });
            if dearest < NO_WAY {
                sum - worth * f64::from(*rating)
            } else {
                f64::INFINITY
            }
        };
        layer
            .passes
            .iter()
            .zip(&layer.ratings)
            .enumerate()
            .map(value)
            .collect()
    };
    layers.iter().enumerate().map(values).collect()
}

impl<S> Problem<S> {
    /// Those of `members` who travel to `stop` from the one before, by their profile.
    pub(super) fn parties(
        &self,
        stop: usize,
        members: impl Iterator<Item = usize>,
    ) -> Vec<(Profile, Vec<usize>)> {
        let travelling = members.filter(|member| self.members[*member].continues_to(stop));
        super::grouped(travelling, |member| {
            self.profile(&self.members[*member], HopKind::Between, stop)
        })
    }

    pub(super) fn weight_of(&self, members: &[usize]) -> f64 {
        members
            .iter()
            .map(|member| self.members[*member].weight)
            .sum()
    }
}

struct Sweeper<'a, T: Travel> {
    travel: &'a T,
    problem: &'a Problem<T::Sites>,
    own: Vec<Vec<f64>>,
}

impl<T: Travel> Sweeper<'_, T> {
    /// Each pair of neighbouring stops as (seeded, other), in the order of a pass.
    fn steps(&self, direction: Direction) -> Vec<(usize, usize)> {
        let later = 1..self.own.len();
        if direction == Direction::Forward {
            later.map(|stop| (stop - 1, stop)).collect()
        } else {
            later.rev().map(|stop| (stop, stop - 1)).collect()
        }
    }

    /// Sweeps from the venues of one stop that are still in, to those of its neighbour.
    fn spread(
        &self,
        profile: Profile,
        (seeded, other): (usize, usize),
        lanes: usize,
        mut seed: impl FnMut(usize, &mut [Cost]),
    ) -> CostTable {
        let mut seeds = CostTable::new(self.own[seeded].len(), lanes);
        self.own[seeded]
            .iter()
            .enumerate()
            .filter(|(_, own)| own.is_finite())
            .for_each(|(venue, _)| seed(venue, seeds.row_mut(venue)));
        let (direction, stops) = (
            if seeded < other {
                Direction::Forward
            } else {
                Direction::Backward
            },
            &self.problem.stops,
        );
        self.travel.spread(
            profile,
            direction,
            &stops[seeded].pool.sites,
            &seeds,
            &stops[other].pool.sites,
        )
    }

    /// By stop and venue: the least value of the stops before it (or after), with the legs that join them to it.
    ///
    /// A step's weight is shared among its parties, and each party minimises its share of the sum by itself.
    fn best_values(&self, direction: Direction) -> Vec<Vec<f64>> {
        let mut best: Vec<Vec<f64>> = self.own.iter().map(|own| vec![0.0; own.len()]).collect();
        for (seeded, other) in self.steps(direction) {
            let values: Vec<f64> = best[seeded]
                .iter()
                .zip(&self.own[seeded])
                .map(|(best, own)| best + own)
                .collect();
            let least = values.iter().copied().fold(f64::INFINITY, f64::min);
            best[other].fill(least);
            let counted = (0..self.problem.members.len())
                .filter(|member| self.problem.members[*member].weight > 0.0);
            let parties = self.problem.parties(seeded.max(other), counted);
            let per_weight = 1.0
                / parties
                    .iter()
                    .map(|(_, members)| self.problem.weight_of(members))
                    .sum::<f64>();
            for (profile, members) in parties {
                let seed = |venue: usize, lanes: &mut [Cost]| {
                    lanes[0] = if values[venue].is_finite() {
                        (((values[venue] - least) * per_weight) as Cost).min(NO_WAY / 2)
                    } else {
                        NO_WAY
                    };
                };
                let (reached, weight) = (
                    self.spread(profile, (seeded, other), 1, seed),
                    self.problem.weight_of(&members),
                );
                for (best, cost) in best[other].iter_mut().zip(reached.cells()) {
                    *best += if *cost < NO_WAY {
                        weight * f64::from(*cost)
                    } else {
                        f64::INFINITY
                    };
                }
            }
        }
        best
    }

    /// By stop: a table with a lane for each member, of their least travel up to each venue (or on from it).
    /// Only the lanes of `members`, at stops that they attend, mean anything.
    fn least_travel(
        &self,
        direction: Direction,
        members: &[usize],
        ends: &Ends,
        measure: Measure,
    ) -> Vec<CostTable> {
        let mut tables: Vec<CostTable> = self
            .own
            .iter()
            .map(|own| CostTable::zeros(own.len(), self.problem.members.len()))
            .collect();
        for (seeded, other) in self.steps(direction) {
            for (profile, party) in self
                .problem
                .parties(seeded.max(other), members.iter().copied())
            {
                let seed = |venue: usize, lanes: &mut [Cost]| {
                    for (lane, member) in lanes.iter_mut().zip(&party) {
                        let [out, home] = ends.at(*member, seeded, venue);
                        *lane = (tables[seeded].row(venue)[*member] + out + home).min(NO_WAY);
                    }
                };
                let reached = self.spread(
                    Profile { measure, ..profile },
                    (seeded, other),
                    party.len(),
                    seed,
                );
                for venue in 0..self.own[other].len() {
                    party
                        .iter()
                        .zip(reached.row(venue))
                        .for_each(|(member, cost)| tables[other].row_mut(venue)[*member] = *cost);
                }
            }
        }
        tables
    }

    /// Calls `visit(stop, venue, member, whole, rest)` with the least that a member can travel through a venue, in all
    /// and after leaving it.
    fn for_each_least_trip(
        &self,
        members: &[usize],
        ends: &Ends,
        measure: Measure,
        mut visit: impl FnMut(usize, usize, usize, Cost, Cost),
    ) {
        let [before, after] = [Direction::Forward, Direction::Backward]
            .map(|direction| self.least_travel(direction, members, ends, measure));
        for (stop, own) in self.own.iter().enumerate() {
            let attending: Vec<usize> = members
                .iter()
                .copied()
                .filter(|member| self.problem.members[*member].attends(stop))
                .collect();
            for venue in (0..own.len()).filter(|venue| own[*venue].is_finite()) {
                let (before, after) = (before[stop].row(venue), after[stop].row(venue));
                for member in &attending {
                    let [out, home] = ends.at(*member, stop, venue);
                    let rest = (after[*member] + home).min(NO_WAY);
                    visit(stop, venue, *member, before[*member] + out + rest, rest);
                }
            }
        }
    }

    /// By stop and venue: the least that the worst-off member can travel.
    fn worst_travel(&self, ends: &Ends) -> Vec<Vec<Cost>> {
        let members = &self.problem.members;
        let counted: Vec<usize> = (0..members.len())
            .filter(|member| members[*member].weight > 0.0)
            .collect();
        let mut worst: Vec<Vec<Cost>> = self.own.iter().map(|own| vec![0; own.len()]).collect();
        self.for_each_least_trip(
            &counted,
            ends,
            self.problem.measure,
            |stop, venue, _, whole, _| worst[stop][venue] = worst[stop][venue].max(whole),
        );
        // Every plan passes through every stop, so the best that one stop allows is a floor for the others.
        let least_at = |stop: usize| {
            worst[stop]
                .iter()
                .zip(&self.own[stop])
                .filter(|(_, own)| own.is_finite())
                .map(|(worst, _)| *worst)
                .min()
        };
        let floor = (0..worst.len()).filter_map(least_at).max().unwrap_or(0);
        worst
            .iter_mut()
            .flatten()
            .for_each(|worst| *worst = floor.max(*worst));
        worst
    }

    /// Rules out venues through which even the quickest trip breaks a member's cap or deadline.
    fn drop_over_limits(&mut self, ends: &Ends) {
        let problem = self.problem;
        let has_limit = |member: &usize| {
            problem.members[*member].longest_travel.is_some()
                || problem.members[*member]
                    .home_by
                    .and(problem.start)
                    .is_some()
        };
        let limited: Vec<usize> = (0..problem.members.len()).filter(has_limit).collect();
        if limited.is_empty() {
            return;
        }
        let timed = (problem.measure != Measure::Time)
            .then(|| Ends::new(self.travel, problem, Measure::Time));
        let spare: Vec<Option<Seconds>> = problem
            .members
            .iter()
            .map(|member| Some(member.home_by? - problem.earliest(member.last + 1)?))
            .collect();
        let mut over = Vec::new();
        self.for_each_least_trip(
            &limited,
            timed.as_ref().unwrap_or(ends),
            Measure::Time,
            |stop, venue, member, whole, rest| {
                let exceeds =
                    |cost: Cost, limit: Seconds| f64::from(cost) > limit.0 * COST_SCALE + 1.0;
                if problem.members[member]
                    .longest_travel
                    .is_some_and(|most| exceeds(whole, most))
                    || spare[member].is_some_and(|spare| exceeds(rest, spare))
                {
                    over.push((stop, venue));
                }
            },
        );
        over.into_iter()
            .for_each(|(stop, venue)| self.own[stop][venue] = f64::INFINITY);
    }

    /// Rules out venues with no venue of a neighbouring stop within the longest walk.
    fn drop_out_of_walking_reach(&mut self) {
        let Some(most) = self.problem.walk_between else {
            return;
        };
        for (seeded, other) in [Direction::Forward, Direction::Backward]
            .into_iter()
            .flat_map(|direction| self.steps(direction))
            .collect::<Vec<_>>()
        {
            for (profile, _) in self
                .problem
                .parties(seeded.max(other), 0..self.problem.members.len())
            {
                let nearest = self.spread(profile.by_time(), (seeded, other), 1, |_, lanes| {
                    lanes[0] = 0
                });
                let too_far = self.own[other]
                    .iter_mut()
                    .zip(nearest.cells())
                    .filter(|(_, cost)| f64::from(**cost) > most.0 * COST_SCALE + 1.0);
                too_far.for_each(|(own, _)| *own = f64::INFINITY);
            }
        }
    }
}
