//! The sweeps from stop to stop that give the lower bounds, and rule venues out.

use std::rc::Rc;

use super::costs::{exceeds, least_of, weighted};
use super::ends::{EndLeg, Ends};
use super::problem::Problem;
use crate::base::units::Seconds;
use crate::travel::{Cost, CostTable, Direction, Measure, NO_WAY, Profile, Travel};

pub struct Sweeper<'a, T: Travel> {
    pub travel: &'a T,
    pub problem: &'a Problem<T::Sites>,
    /// By stop and venue: the part of a plan's value that depends on this venue alone. Infinite if
    /// it is out.
    pub own: Vec<Vec<f64>>,
}

/// Two neighbouring stops, in the order in which a sweep meets them.
#[derive(Clone, Copy)]
struct StopPair {
    seeded: usize,
    reached: usize,
}

impl StopPair {
    fn later(self) -> usize {
        self.seeded.max(self.reached)
    }

    fn direction(self) -> Direction {
        if self.seeded < self.reached {
            Direction::Forward
        } else {
            Direction::Backward
        }
    }
}

/// The least that each member can travel if `venue` is chosen for `stop`. Both lists are by member,
/// and are 0 for those who are not asked about or do not attend.
struct LeastTrips<'a> {
    stop: usize,
    venue: usize,
    whole: &'a [Cost],
    after_leaving: &'a [Cost],
}

impl<T: Travel> Sweeper<'_, T> {
    /// Rules out venues with no venue of a neighbouring stop within the longest walk.
    pub fn drop_out_of_walking_reach(&mut self) {
        let problem = self.problem;
        let Some(longest_walk) = problem.walk_between else {
            return;
        };
        let forward = self.pairs(Direction::Forward);
        let backward = self.pairs(Direction::Backward);
        for pair in forward.into_iter().chain(backward) {
            for party in problem.parties(pair.later(), 0..problem.members.len()) {
                let nearest = self.spread(party.key.by_time(), pair, 1, |_, lanes| lanes[0] = 0);
                for (own, cost) in self.own[pair.reached].iter_mut().zip(nearest.cells()) {
                    if exceeds(*cost, longest_walk) {
                        *own = f64::INFINITY;
                    }
                }
            }
        }
    }

    /// Rules out venues through which even the quickest trip breaks a member's cap or deadline.
    pub fn drop_over_limits(&mut self, ends: &Ends) {
        let problem = self.problem;
        let limited = problem.members_where(|member| {
            let has_deadline = member.home_by.is_some() && problem.start.is_some();
            member.longest_travel.is_some() || has_deadline
        });
        if limited.is_empty() {
            return;
        }
        let timed_ends = if problem.measure == Measure::Time {
            ends
        } else {
            &Ends::new(self.travel, problem, Measure::Time)
        };
        let time_to_get_home: Vec<Option<Seconds>> = problem
            .members
            .iter()
            .map(|member| Some(member.home_by? - problem.earliest(member.last + 1)?))
            .collect();
        let mut over = Vec::new();
        self.for_each_least_trip(&limited, timed_ends, Measure::Time, |trips| {
            let breaks_a_limit = |&member: &usize| {
                let attends = problem.members[member].attends(trips.stop);
                let cap = problem.members[member].longest_travel;
                let spare = time_to_get_home[member].filter(|_| attends);
                cap.is_some_and(|cap| exceeds(trips.whole[member], cap))
                    || spare.is_some_and(|spare| exceeds(trips.after_leaving[member], spare))
            };
            if limited.iter().any(breaks_a_limit) {
                over.push((trips.stop, trips.venue));
            }
        });
        for (stop, venue) in over {
            self.own[stop][venue] = f64::INFINITY;
        }
    }

    /// By stop and venue: the least that the worst-off member can travel.
    pub fn worst_travel(&self, ends: &Ends) -> Vec<Vec<Cost>> {
        let counted = self.problem.members_where(|member| member.counts());
        let mut worst: Vec<Vec<Cost>> = self.own.iter().map(|own| vec![0; own.len()]).collect();
        self.for_each_least_trip(&counted, ends, self.problem.measure, |trips| {
            worst[trips.stop][trips.venue] = trips.whole.iter().copied().fold(0, Cost::max);
        });
        // Every plan passes through every stop, so the best that one stop allows is a floor for the
        // others.
        let mut floor = 0;
        for (costs, own) in worst.iter().zip(&self.own) {
            let still_in = costs.iter().zip(own).filter(|(_, own)| own.is_finite());
            if let Some(least) = still_in.map(|(cost, _)| *cost).min() {
                floor = least.max(floor);
            }
        }
        for costs in &mut worst {
            for cost in costs {
                *cost = floor.max(*cost);
            }
        }
        worst
    }

    /// By stop and venue: the least value of the stops before it (or after), with the legs that
    /// join them to it. What would be more than `slack` above the least of all is given as that.
    ///
    /// No way goes on from a venue that `is_hopeless`, which is told its stop and its value so far.
    pub fn best_values(
        &self,
        direction: Direction,
        slack: f64,
        is_hopeless: impl Fn(usize, usize, f64) -> bool,
    ) -> Vec<Vec<f64>> {
        let mut best: Vec<Vec<f64>> = self.own.iter().map(|own| vec![0.0; own.len()]).collect();
        let mut floor = 0.0;
        for pair in self.pairs(direction) {
            let own = &self.own[pair.seeded];
            floor += least_of(own);
            let mut values = best[pair.seeded].clone();
            for (venue, (value, own)) in values.iter_mut().zip(own).enumerate() {
                *value += own;
                if is_hopeless(pair.seeded, venue, *value) {
                    *value = f64::INFINITY;
                }
            }
            self.carry_values(pair, &values, floor + slack, &mut best[pair.reached]);
        }
        best
    }

    /// Sets `best` to the least of a seeded venue's value plus the legs from it, or less. Sums above
    /// the `ceiling` need not be told apart.
    ///
    /// The values are shared among the parties by weight, and each party minimises its share of the
    /// sum by itself.
    fn carry_values(&self, pair: StopPair, values: &[f64], ceiling: f64, best: &mut [f64]) {
        let problem = self.problem;
        let least = least_of(values);
        best.fill(least);
        if least >= ceiling {
            return;
        }
        let counted = (0..problem.members.len()).filter(|member| problem.members[*member].counts());
        let parties = problem.parties(pair.later(), counted);
        let weights = parties
            .iter()
            .map(|party| problem.weight_of(&party.members));
        let per_weight = 1.0 / weights.sum::<f64>();
        let mut seeds = CostTable::new(values.len(), 1);
        for (seed, value) in seeds.cells_mut().iter_mut().zip(values) {
            if value.is_finite() {
                *seed = ((value - least) * per_weight).min(f64::from(NO_WAY / 2)) as Cost;
            }
        }
        let limit = if ceiling.is_finite() {
            (((ceiling - least) * per_weight).ceil() as Cost).min(NO_WAY)
        } else {
            NO_WAY
        };
        let seeded = &problem.stops[pair.seeded].pool.sites;
        let others = &problem.stops[pair.reached].pool.sites;
        for party in parties {
            let (travel, direction) = (self.travel, pair.direction());
            let reached = if limit < NO_WAY {
                travel.spread_within(party.key, direction, (seeded, &seeds), others, limit)
            } else {
                travel.spread(party.key, direction, seeded, &seeds, others)
            };
            let weight = problem.weight_of(&party.members);
            for (best, cost) in best.iter_mut().zip(reached.cells()) {
                *best += weighted(weight, limit.min(*cost));
            }
        }
    }

    /// Visits each venue that is still in, with the trips of those of `members` who attend its stop.
    fn for_each_least_trip(
        &self,
        members: &[usize],
        ends: &Ends,
        measure: Measure,
        mut visit: impl FnMut(LeastTrips<'_>),
    ) {
        let count = self.problem.members.len();
        let out = self.end_tables(&ends.out);
        let home = self.end_tables(&ends.home);
        let before = self.least_travel(Direction::Forward, members, [&out, &home], measure);
        let after = self.least_travel(Direction::Backward, members, [&out, &home], measure);
        let mut whole = vec![0; count];
        let mut after_leaving = vec![0; count];
        for (stop, own) in self.own.iter().enumerate() {
            let mut masks = vec![0; count];
            for &member in members {
                if self.problem.members[member].attends(stop) {
                    masks[member] = Cost::MAX;
                }
            }
            for venue in (0..own.len()).filter(|venue| own[*venue].is_finite()) {
                let [before, out, after, home] =
                    [&before, &out, &after, &home].map(|tables| &tables[stop].row(venue)[..count]);
                for member in 0..count {
                    let onwards = (after[member] + home[member]).min(NO_WAY);
                    after_leaving[member] = onwards & masks[member];
                    whole[member] = (before[member] + out[member] + onwards) & masks[member];
                }
                visit(LeastTrips {
                    stop,
                    venue,
                    whole: &whole,
                    after_leaving: &after_leaving,
                });
            }
        }
    }

    /// By stop: a table with a lane for each member, which is 0 unless their leg touches that stop.
    fn end_tables(&self, legs: &[EndLeg]) -> Vec<Rc<CostTable>> {
        let mut tables = Vec::new();
        for (stop, own) in self.own.iter().enumerate() {
            // A table that everyone shares has their lanes in order already.
            if let Some(first) = legs.first()
                && first.stop == stop
                && first.table.lanes() == legs.len()
            {
                tables.push(first.table.clone());
                continue;
            }
            let mut table = CostTable::zeros(own.len(), legs.len());
            for (member, leg) in legs.iter().enumerate().filter(|(_, leg)| leg.stop == stop) {
                for venue in 0..own.len() {
                    table.row_mut(venue)[member] = leg.cost(venue);
                }
            }
            tables.push(Rc::new(table));
        }
        tables
    }

    /// By stop: a table with a lane for each member, of their least travel up to each venue (or on
    /// from it). Only the lanes of `members`, at stops that they attend, mean anything.
    fn least_travel(
        &self,
        direction: Direction,
        members: &[usize],
        [out, home]: [&[Rc<CostTable>]; 2],
        measure: Measure,
    ) -> Vec<Rc<CostTable>> {
        let count = self.problem.members.len();
        let zeros = |own: &Vec<f64>| CostTable::zeros(own.len(), count);
        let mut tables: Vec<CostTable> = self.own.iter().map(zeros).collect();
        for pair in self.pairs(direction) {
            for party in self.problem.parties(pair.later(), members.iter().copied()) {
                let profile = Profile {
                    measure,
                    ..party.key
                };
                let reached = self.spread(profile, pair, party.members.len(), |venue, lanes| {
                    let so_far = tables[pair.seeded].row(venue);
                    let out = out[pair.seeded].row(venue);
                    let home = home[pair.seeded].row(venue);
                    for (lane, &member) in lanes.iter_mut().zip(&party.members) {
                        *lane = (so_far[member] + out[member] + home[member]).min(NO_WAY);
                    }
                });
                if party.members.len() == count {
                    tables[pair.reached] = reached;
                    continue;
                }
                for venue in 0..self.own[pair.reached].len() {
                    let row = tables[pair.reached].row_mut(venue);
                    for (&member, &cost) in party.members.iter().zip(reached.row(venue)) {
                        row[member] = cost;
                    }
                }
            }
        }
        tables.into_iter().map(Rc::new).collect()
    }

    /// Each pair of neighbouring stops, in the order of a pass.
    fn pairs(&self, direction: Direction) -> Vec<StopPair> {
        let later_stops = 1..self.own.len();
        match direction {
            Direction::Forward => later_stops
                .map(|stop| StopPair {
                    seeded: stop - 1,
                    reached: stop,
                })
                .collect(),
            Direction::Backward => later_stops
                .rev()
                .map(|stop| StopPair {
                    seeded: stop,
                    reached: stop - 1,
                })
                .collect(),
        }
    }

    /// Sweeps from the venues of one stop that are still in, to those of its neighbour. `seed`
    /// fills in the lanes of a venue.
    fn spread(
        &self,
        profile: Profile,
        pair: StopPair,
        lanes: usize,
        mut seed: impl FnMut(usize, &mut [Cost]),
    ) -> CostTable {
        let mut seeds = CostTable::new(self.own[pair.seeded].len(), lanes);
        for (venue, own) in self.own[pair.seeded].iter().enumerate() {
            if own.is_finite() {
                seed(venue, seeds.row_mut(venue));
            }
        }
        let seeded = &self.problem.stops[pair.seeded].pool.sites;
        let reached = &self.problem.stops[pair.reached].pool.sites;
        self.travel
            .spread(profile, pair.direction(), seeded, &seeds, reached)
    }
}
