//! The sweeps from stop to stop that give the lower bounds, and rule venues out.

use super::costs::{exceeds, highest_by_row, least_of, weighted};
use super::ends::Ends;
use super::grouping::MemberGroup;
use super::least_trips::LeastTrips;
use super::problem::Problem;
use crate::base::units::Seconds;
use crate::travel::{Cost, CostTable, Direction, Measure, NO_WAY, Profile, Travel};

/// One sweep has a lane for each.
const FEW_VENUES: usize = 16;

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

    fn reversed(self) -> Self {
        Self {
            seeded: self.reached,
            reached: self.seeded,
        }
    }

    fn direction(self) -> Direction {
        if self.seeded < self.reached {
            Direction::Forward
        } else {
            Direction::Backward
        }
    }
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
                let mut seeds = CostTable::new(self.own[pair.seeded].len(), 1);
                for (seed, own) in seeds.cells_mut().iter_mut().zip(&self.own[pair.seeded]) {
                    if own.is_finite() {
                        *seed = 0;
                    }
                }
                let nearest = self.spread(party.key.by_time(), pair, &seeds);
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
        let trips = self.least_trips(&limited, timed_ends, Measure::Time);
        for (stop, own) in self.own.iter_mut().enumerate() {
            let whole = trips.whole(stop);
            let after_leaving = trips.after_leaving(stop);
            for &member in &limited {
                if !problem.members[member].attends(stop) {
                    continue;
                }
                let cap = problem.members[member].longest_travel;
                let spare = time_to_get_home[member];
                for (venue, own) in own.iter_mut().enumerate() {
                    if cap.is_some_and(|cap| exceeds(whole.row(venue)[member], cap))
                        || spare
                            .is_some_and(|spare| exceeds(after_leaving.row(venue)[member], spare))
                    {
                        *own = f64::INFINITY;
                    }
                }
            }
        }
    }

    /// By stop and venue: the least that the worst-off member can travel.
    pub fn worst_travel(&self, ends: &Ends) -> Vec<Vec<Cost>> {
        let counted = self.problem.members_where(|member| member.counts());
        let trips = self.least_trips(&counted, ends, self.problem.measure);
        let mut worst = Vec::new();
        for stop in 0..self.own.len() {
            let members = self.problem.members.iter();
            let matters: Vec<bool> = members
                .map(|member| member.counts() && member.attends(stop))
                .collect();
            worst.push(highest_by_row(&trips.whole(stop), &matters));
        }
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
    /// Unless one of the stops has few venues, the values are shared among the parties by weight,
    /// and each party minimises its share of the sum by itself.
    fn carry_values(&self, pair: StopPair, values: &[f64], ceiling: f64, best: &mut [f64]) {
        let problem = self.problem;
        let least = least_of(values);
        best.fill(least);
        if least >= ceiling {
            return;
        }
        let counted = (0..problem.members.len()).filter(|member| problem.members[*member].counts());
        let parties = problem.parties(pair.later(), counted);
        if parties.len() > 1 && values.len().min(best.len()) <= FEW_VENUES {
            self.carry_together(pair, &parties, values, best);
            return;
        }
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

    /// The same with a lane for each of the fewer venues, so that all parties go the same way. Where
    /// those are far apart, nothing less bounds the plans.
    fn carry_together(
        &self,
        pair: StopPair,
        parties: &[MemberGroup<Profile>],
        values: &[f64],
        best: &mut [f64],
    ) {
        let problem = self.problem;
        let are_seeded_few = values.len() <= best.len();
        let from_few = if are_seeded_few {
            pair
        } else {
            pair.reversed()
        };
        let [few, many] = [from_few.seeded, from_few.reached].map(|stop| &problem.stops[stop].pool);
        let lanes = few.venues.len();
        let seeds = CostTable::identity(lanes);
        let mut links = vec![0.0; lanes * many.venues.len()];
        for party in parties {
            let direction = from_few.direction();
            let legs = self
                .travel
                .spread(party.key, direction, &few.sites, &seeds, &many.sites);
            let weight = problem.weight_of(&party.members);
            for (link, cost) in links.iter_mut().zip(legs.cells()) {
                *link += weighted(weight, *cost);
            }
        }
        best.fill(f64::INFINITY);
        for (row, links) in links.chunks_exact(lanes).enumerate() {
            for (lane, link) in links.iter().enumerate() {
                let [seeded, reached] = if are_seeded_few {
                    [lane, row]
                } else {
                    [row, lane]
                };
                best[reached] = best[reached].min(values[seeded] + link);
            }
        }
    }

    /// Only the lanes of `members`, at stops that they attend, mean anything.
    fn least_trips(&self, members: &[usize], ends: &Ends, measure: Measure) -> LeastTrips {
        let sizes = self.own.iter().map(Vec::len).collect();
        let mut trips = LeastTrips::new(ends, sizes);
        for direction in [Direction::Forward, Direction::Backward] {
            for pair in self.pairs(direction) {
                let mut seeds = trips.on_passing(pair.seeded, direction);
                for (venue, own) in self.own[pair.seeded].iter().enumerate() {
                    if !own.is_finite() {
                        seeds.row_mut(venue).fill(NO_WAY);
                    }
                }
                let reached = self.spread_members(pair, members, measure, &seeds);
                trips.set(pair.reached, direction, reached);
            }
        }
        trips
    }

    /// Both tables have a lane for each member, which is 0 for those who do not go this way.
    fn spread_members(
        &self,
        pair: StopPair,
        members: &[usize],
        measure: Measure,
        seeds: &CostTable,
    ) -> CostTable {
        let parties = self.problem.parties(pair.later(), members.iter().copied());
        let profile_of = |party: &MemberGroup<Profile>| Profile {
            measure,
            ..party.key
        };
        if let [party] = &parties[..]
            && party.members.len() == seeds.lanes()
        {
            return self.spread(profile_of(party), pair, seeds);
        }
        let venues = self.own[pair.reached].len();
        let mut table = CostTable::zeros(venues, seeds.lanes());
        for party in &parties {
            let reached = self.spread(profile_of(party), pair, &seeds.of_lanes(&party.members));
            for venue in 0..venues {
                let row = table.row_mut(venue);
                for (&member, &cost) in party.members.iter().zip(reached.row(venue)) {
                    row[member] = cost;
                }
            }
        }
        table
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

    fn spread(&self, profile: Profile, pair: StopPair, seeds: &CostTable) -> CostTable {
        let seeded = &self.problem.stops[pair.seeded].pool.sites;
        let reached = &self.problem.stops[pair.reached].pool.sites;
        self.travel
            .spread(profile, pair.direction(), seeded, seeds, reached)
    }
}
