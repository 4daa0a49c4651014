//! Branch and bound over a shortlist. Every rule of the model is checked here exactly, stop by
//! stop.

use super::budget::{Budget, BudgetSpent};
use super::costs::{exceeds, in_whole_seconds, leg_costing};
use super::ends::Ends;
use super::incumbents::Incumbents;
use super::layer::Layer;
use super::leg_memo::LegMemo;
use super::problem::{Objective, Problem};
use super::rider_ends::RiderEnds;
use super::schedule::{HopKind, PartialPlan};
use super::score::{Score, Subtotal};
use super::search_path::SearchPath;
use super::shortlist::Shortlist;
use super::shortlisted_stop::ShortlistedStop;
use crate::travel::{Cost, Measure, NO_WAY, Travel};

// What each kind of work counts for against the budget.
/// Bounding one venue. It takes a step more for every few members whose own travel is followed.
const STEPS_PER_BOUND: usize = 2;
const FOLLOWED_PER_STEP: usize = 4;
/// Sorting one promising venue among the others.
const STEPS_PER_BRANCH: u64 = 10;
/// Trying one member at one venue.
const STEPS_PER_MEMBER: u64 = 25;

pub struct Search<'a, T: Travel> {
    pub travel: &'a T,
    pub problem: &'a Problem<T::Sites>,
    pub layers: &'a [Layer],
    pub ends: Ends,
    /// Without them, each of a rider's end legs is asked of the timetable.
    pub rider_ends: Option<RiderEnds>,
    pub incumbents: Incumbents,
    pub budget: Budget,
    pub memo: LegMemo,
}

/// A venue that could come next on a path.
struct Branch {
    venue: usize,
    /// The value of the path, with the legs that lead on to this venue.
    value_on_arrival: f64,
    /// Its rating is that of the path alone.
    bound: Score,
}

impl<T: Travel> Search<'_, T> {
    pub fn run(&mut self, list: &Shortlist) -> Result<(), BudgetSpent> {
        let mut path = SearchPath::default();
        self.extend(list, &mut path, &self.problem.begin(), Subtotal::default())
    }

    /// Tries every promising way to finish `path`, whose stops add up to `so_far`.
    fn extend(
        &mut self,
        list: &Shortlist,
        path: &mut SearchPath,
        progress: &PartialPlan,
        so_far: Subtotal,
    ) -> Result<(), BudgetSpent> {
        let Some(here) = list.stops.get(path.venues.len()) else {
            let score = Score::of(self.problem, progress, so_far.rating);
            self.incumbents.offer(score, || path.places_in_pools(list));
            return Ok(());
        };
        let steps_per_venue = STEPS_PER_BOUND + list.followed.len() / FOLLOWED_PER_STEP;
        self.budget
            .pay((here.venues.len() * steps_per_venue) as u64)?;
        let branches = self.branches(list, path, progress, so_far);
        self.budget.pay(branches.len() as u64 * STEPS_PER_BRANCH)?;

        for branch in branches {
            let venue = branch.venue;
            // An earlier branch may have found a plan that this one cannot beat.
            if path.visits(list, here.keys[venue]) || !self.is_promising(here, &branch) {
                continue;
            }
            if !self.can_follow(list, path, venue) {
                continue;
            }
            path.venues.push(venue);
            path.points.push(here.points[venue]);
            let rating = so_far.rating + here.ratings[venue];
            if self.riders_could_be_home_in_time(list, path, progress, rating)?
                && let Some(next) = self.advance(list, path, progress)?
            {
                let mut with_venue = Subtotal {
                    value: branch.value_on_arrival + here.own[venue],
                    rating,
                };
                // Their legs so far are now known to cost more than the floors.
                if self.rider_ends.is_some() {
                    let travelled = Score::of(self.problem, &next, with_venue.rating);
                    with_venue.value = with_venue.value.max(travelled.value);
                }
                self.extend(list, path, &next, with_venue)?;
            }
            path.venues.pop();
            path.points.pop();
        }
        Ok(())
    }

    fn can_follow(&self, list: &Shortlist, path: &SearchPath, venue: usize) -> bool {
        let stop = path.venues.len();
        let stops = &self.problem.stops;
        let earlier =
            (0..stop).map(|earlier| &stops[earlier].pool.venues[path.place_in_pool(list, earlier)]);
        let next = &stops[stop].pool.venues[list.stops[stop].venues[venue]];
        self.problem.can_follow(earlier, next, stop)
    }

    /// The promising venues of the next stop, best first.
    fn branches(
        &self,
        list: &Shortlist,
        path: &SearchPath,
        progress: &PartialPlan,
        so_far: Subtotal,
    ) -> Vec<Branch> {
        let stop = path.venues.len();
        let here = &list.stops[stop];
        let mut links = vec![0.0; here.venues.len()];
        let mut previous = None;
        if let Some(&from) = path.venues.last() {
            let key = list.stops[stop - 1].keys[from];
            here.links_from(from, key, &mut links);
            previous = Some(key);
        }
        let worst = self.worst_travel(list, path, progress, &mut links);

        let mut branches = Vec::new();
        for (venue, link) in links.iter().enumerate() {
            let value_on_arrival = so_far.value + link;
            let branch = Branch {
                venue,
                value_on_arrival,
                bound: Score {
                    worst: worst[venue].into(),
                    value: value_on_arrival + here.value_from(venue, previous),
                    rating: so_far.rating,
                },
            };
            if self.is_promising(here, &branch) {
                branches.push(branch);
            }
        }
        branches.sort_by(|a, b| a.bound.order(&b.bound));
        branches
    }

    #[inline]
    fn is_promising(&self, here: &ShortlistedStop, branch: &Branch) -> bool {
        if !self.incumbents.wants_front {
            return self.incumbents.admits(&branch.bound);
        }
        here.fronts[branch.venue].iter().any(|rest| {
            self.incumbents.admits(&Score {
                worst: branch.bound.worst,
                value: (branch.value_on_arrival + rest.value).max(branch.bound.value),
                rating: branch.bound.rating + rest.rating,
            })
        })
    }

    /// Whether a whole `path` could be wanted if its riders got to its last venue by the floor, and
    /// then home as soon as they could. That spares asking the timetable for most last legs.
    fn riders_could_be_home_in_time(
        &mut self,
        list: &Shortlist,
        path: &mut SearchPath,
        progress: &PartialPlan,
        rating: i32,
    ) -> Result<bool, BudgetSpent> {
        let problem = self.problem;
        let is_whole = path.venues.len() == list.stops.len();
        if !is_whole
            || !self
                .rider_ends
                .as_ref()
                .is_some_and(|ends| ends.gain_nothing_by_delay)
        {
            return Ok(true);
        }
        self.budget
            .pay(problem.members.len() as u64 * STEPS_PER_MEMBER)?;
        let points = path.points.clone();
        let at_best = problem.advance(progress, &points, |hop| {
            let cost = match (hop.kind, hop.time) {
                (HopKind::Between, Some(_)) => {
                    in_whole_seconds(path.leg_to(hop.stop, list.stops[hop.stop].legs(hop.profile)?))
                }
                (HopKind::Home, Some(time)) => {
                    let venue = path.place_in_pool(list, hop.stop);
                    self.rider_ends
                        .as_ref()?
                        .soonest_home(hop.member, venue, time.instant())
                }
                _ => return self.price(list, path, hop),
            };
            leg_costing(cost, problem.measure)
        });
        Ok(at_best.is_some_and(|plan| self.incumbents.admits(&Score::of(problem, &plan, rating))))
    }

    /// The plan after the last venue of `path`. `None` if going there breaks a rule.
    fn advance(
        &mut self,
        list: &Shortlist,
        path: &mut SearchPath,
        progress: &PartialPlan,
    ) -> Result<Option<PartialPlan>, BudgetSpent> {
        let problem = self.problem;
        let steps_before = self.memo.steps;
        let points = path.points.clone();
        let next = problem.advance(progress, &points, |hop| self.price(list, path, hop));

        let steps_asking = self.memo.steps - steps_before;
        let members = problem.members.len() as u64;
        self.budget.pay(steps_asking + members * STEPS_PER_MEMBER)?;

        let stop = path.venues.len() - 1;
        let venue = path.place_in_pool(list, stop);
        Ok(next.filter(|next| self.layers[stop].is_open(venue, next.visit)))
    }

    /// For each venue of the next stop, the least that the worst-off member can travel; 0 unless
    /// the plan is to be fair. Makes `links` infinite where a member's cap cannot be kept.
    fn worst_travel(
        &self,
        list: &Shortlist,
        path: &SearchPath,
        progress: &PartialPlan,
        links: &mut [f64],
    ) -> Vec<Cost> {
        let problem = self.problem;
        let mut worst = vec![0; links.len()];
        let mut least = Vec::new();
        for &index in &list.followed {
            let member = &problem.members[index];
            self.least_travel(list, path, progress, index, &mut least);
            if problem.objective == Objective::Fair && member.counts() {
                for (worst, least) in worst.iter_mut().zip(&least) {
                    *worst = Cost::max(*worst, *least);
                }
            }
            if problem.measure == Measure::Time
                && let Some(cap) = member.longest_travel
            {
                for (link, least) in links.iter_mut().zip(&least) {
                    if exceeds(*least, cap) {
                        *link = f64::INFINITY;
                    }
                }
            }
        }
        worst
    }

    /// Sets `least` to the least that a member can travel in all, for each venue of the next stop.
    fn least_travel(
        &self,
        list: &Shortlist,
        path: &SearchPath,
        progress: &PartialPlan,
        index: usize,
        least: &mut Vec<Cost>,
    ) {
        let member = &self.problem.members[index];
        let stop = path.venues.len();
        let here = &list.stops[stop];
        let travelled = (progress.travelled[index].cost as Cost).min(NO_WAY);
        least.clear();
        if member.continues_to(stop)
            && let Some(legs) = here.legs(self.problem.profile(member, HopKind::Between, stop))
        {
            // The ride home of someone who parked at their first stop is already settled.
            let first_venue = path.place_in_pool(list, member.first);
            let ride_home = self.ends.at(index, member.first, first_venue).home;
            let settled = (travelled + ride_home).min(NO_WAY);
            let ways_on = legs
                .row(path.venues[stop - 1])
                .iter()
                .zip(&here.rest[index]);
            least.extend(ways_on.map(|(leg, rest)| settled + leg + rest));
        } else if stop == member.first {
            least.extend(&here.rest[index]);
        } else if stop > member.last {
            least.resize(here.venues.len(), travelled);
        } else {
            let whole_trips = list.stops[member.first].rest[index].iter().copied();
            least.resize(here.venues.len(), whole_trips.fold(NO_WAY, Cost::min));
        }
    }
}
