//! Other plans to offer beside one that has been chosen.
//!
//! With riders, each search costs as much as the plan itself, and a fair one far more. A suggestion
//! is then the best of a short search among the likeliest venues.

use super::ends::Ends;
use super::itinerary::Itinerary;
use super::layer::Layer;
use super::problem::{Objective, Pool, Problem};
use super::score::Score;
use super::selection::Selection;
use super::solver::Planner;
use super::widening::{Wanted, best_of};
use crate::base::units::Minutes;
use crate::travel::Travel;

/// For each stop.
const LIKELIEST_VENUES: usize = 48;
/// The search gets one part in so many of the budget.
const SHARE_OF_THE_BUDGET: u64 = 100;
/// How much later than the chosen plan a suggestion may end.
const MOST_DELAY: Minutes = Minutes(20);

impl<T: Travel> Planner<'_, T> {
    /// The best plan, unless it is no better than `chosen`.
    pub fn suggest_better(
        &self,
        problem: &Problem<T::Sites>,
        chosen: &Itinerary,
    ) -> Option<Selection> {
        let wanted = Wanted::BetterThan(chosen.score(problem));
        let problem = self.simplified(problem, chosen);
        self.search(&problem, wanted).plans.pop()
    }

    /// The best plan that shares no venue with `chosen`, except at stops with no other choice.
    pub fn suggest_next_best(
        &self,
        problem: &Problem<T::Sites>,
        chosen: &Itinerary,
    ) -> Option<Selection> {
        let problem = self.simplified(problem, chosen);
        self.alternatives(&problem, chosen, 1).pop()
    }

    fn simplified(&self, problem: &Problem<T::Sites>, chosen: &Itinerary) -> Problem<T::Sites> {
        let mut simpler = problem.clone();
        if !problem.has_riders() {
            return simpler;
        }
        simpler.rules.search_steps /= SHARE_OF_THE_BUDGET;
        if let Some(last) = chosen.visits.last().and_then(|visit| visit.times) {
            let latest = last.ends + MOST_DELAY;
            simpler.ends_by = Some(problem.ends_by.map_or(latest, |end| end.min(latest)));
        }
        for (stop, layer) in Layer::all(&self.openings, problem).iter().enumerate() {
            if layer.passes.len() > LIKELIEST_VENUES {
                simpler.stops[stop].pool = self.likeliest(problem, stop, &layer.likely_open());
            }
        }
        simpler
    }

    /// Each venue is scored as if everyone came straight to it, and went home from it.
    fn likeliest(&self, problem: &Problem<T::Sites>, stop: usize, layer: &Layer) -> Pool<T::Sites> {
        let pool = &problem.stops[stop].pool;
        let mut all_there = problem.clone();
        for other in &mut all_there.stops {
            other.pool = pool.clone();
        }
        let ends = Ends::new(self.travel, &all_there, problem.measure);
        let mut scores = Vec::new();
        for (venue, rating) in layer.ratings.iter().enumerate() {
            let mut score = Score {
                worst: 0.0,
                value: -problem.cost_per_rating() * f64::from(*rating),
                rating: *rating,
            };
            for (index, member) in problem.members.iter().enumerate() {
                let cost = f64::from(ends.out[index].cost(venue) + ends.home[index].cost(venue));
                score.value += member.weight * cost;
                if problem.objective == Objective::Fair && member.counts() {
                    score.worst = score.worst.max(cost);
                }
            }
            scores.push(score);
        }
        let passing: Vec<usize> = (0..scores.len())
            .filter(|venue| layer.passes[*venue])
            .collect();
        let kept = best_of(&passing, &scores, LIKELIEST_VENUES).into_iter();
        let venues = kept.map(|venue| pool.venues[venue].clone());
        Pool::new(venues.collect(), |points| self.travel.sites(points))
    }
}
