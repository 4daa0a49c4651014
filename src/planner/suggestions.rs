//! Other plans to offer beside one that has been chosen.
//!
//! With riders, each search costs as much as the plan itself, and a fair one far more. A suggestion
//! is then the best of a short search among the likeliest venues.

use super::ends::Ends;
use super::itinerary::Itinerary;
use super::layer::Layer;
use super::problem::{Objective, Pool, Problem};
use super::score::Score;
use super::solver::Planner;
use super::widening::{Wanted, best_of};
use crate::base::threads::map_on_threads;
use crate::base::units::Minutes;
use crate::travel::{CostTable, NO_WAY, Travel};

/// For each stop.
const LIKELIEST_VENUES: usize = 48;
/// The search gets one part in so many of the budget.
const SHARE_OF_THE_BUDGET: u64 = 100;
/// How much later than the chosen plan a suggestion may end.
const MOST_DELAY: Minutes = Minutes(20);

pub struct OtherPlans<'a, T: Travel> {
    planner: &'a Planner<'a, T>,
    chosen: &'a Itinerary,
    /// By stop, with a row for each venue and a lane for each member: the least that it costs to come
    /// straight to it and go home from it. Absent for a stop that is searched in full, and
    /// empty without riders.
    round_trips: Vec<Option<CostTable>>,
}

impl<'a, T: Travel> OtherPlans<'a, T> {
    /// The problems that it is then given may differ from this one only in their aims.
    pub fn new(
        planner: &'a Planner<'a, T>,
        problem: &Problem<T::Sites>,
        chosen: &'a Itinerary,
    ) -> Self {
        let pools = problem.stops.iter().map(|stop| &stop.pool);
        let is_cut = |pool: &Pool<T::Sites>| pool.venues.len() > LIKELIEST_VENUES;
        let round_trips = if problem.has_riders() {
            map_on_threads(pools.collect(), |pool| {
                is_cut(pool).then(|| round_trips(planner.travel, problem, pool))
            })
        } else {
            Vec::new()
        };
        Self {
            planner,
            chosen,
            round_trips,
        }
    }

    /// The best plan, unless it is no better than the chosen one.
    pub fn better(&self, problem: &Problem<T::Sites>) -> Option<Itinerary> {
        let wanted = Wanted::BetterThan(self.chosen.score(problem));
        let mut findings = self.planner.search(&self.simplified(problem), wanted);
        self.planner.work_out(problem, &findings.plans.pop()?)
    }

    /// The best plan that shares no venue with the chosen one, except at stops with no other choice.
    pub fn next_best(&self, problem: &Problem<T::Sites>) -> Option<Itinerary> {
        let simpler = self.simplified(problem);
        let choice = self.planner.alternatives(&simpler, self.chosen, 1).pop()?;
        self.planner.work_out(problem, &choice)
    }

    fn simplified(&self, problem: &Problem<T::Sites>) -> Problem<T::Sites> {
        let mut simpler = problem.clone();
        if !problem.has_riders() {
            return simpler;
        }
        simpler.rules.search_steps /= SHARE_OF_THE_BUDGET;
        if let Some(last) = self.chosen.visits.last().and_then(|visit| visit.times) {
            let latest = last.ends + MOST_DELAY;
            simpler.ends_by = Some(problem.ends_by.map_or(latest, |end| end.min(latest)));
        }
        let layers = Layer::all(&self.planner.openings, problem);
        for (stop, layer) in layers.iter().enumerate() {
            if let Some(round_trips) = &self.round_trips[stop] {
                let all = &problem.stops[stop].pool.venues;
                let kept = likeliest(problem, &layer.likely_open(), round_trips);
                let venues = kept.into_iter().map(|venue| all[venue].clone()).collect();
                simpler.stops[stop].pool =
                    Pool::new(venues, |points| self.planner.travel.sites(points));
            }
        }
        simpler
    }
}

fn round_trips<T: Travel>(
    travel: &T,
    problem: &Problem<T::Sites>,
    pool: &Pool<T::Sites>,
) -> CostTable {
    let mut all_there = problem.clone();
    for stop in &mut all_there.stops {
        stop.pool = pool.clone();
    }
    let ends = Ends::new(travel, &all_there, problem.measure);
    let mut table = CostTable::new(pool.venues.len(), problem.members.len());
    for venue in 0..pool.venues.len() {
        for (member, cost) in table.row_mut(venue).iter_mut().enumerate() {
            *cost = NO_WAY.min(ends.out[member].cost(venue) + ends.home[member].cost(venue));
        }
    }
    table
}

fn likeliest<S>(problem: &Problem<S>, layer: &Layer, round_trips: &CostTable) -> Vec<usize> {
    let mut scores = Vec::new();
    for (venue, rating) in layer.ratings.iter().enumerate() {
        let mut score = Score {
            worst: 0.0,
            value: -problem.cost_per_rating() * f64::from(*rating),
            rating: *rating,
        };
        for (member, cost) in problem.members.iter().zip(round_trips.row(venue)) {
            score.value += member.weight * f64::from(*cost);
            if problem.objective == Objective::Fair && member.counts() {
                score.worst = score.worst.max(f64::from(*cost));
            }
        }
        scores.push(score);
    }
    let passing = (0..scores.len()).filter(|venue| layer.passes[*venue]);
    best_of(&passing.collect::<Vec<_>>(), &scores, LIKELIEST_VENUES)
}
