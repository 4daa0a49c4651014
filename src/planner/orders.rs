//! Chooses the order of the stops as well as their venues.
//!
//! Every order is a problem of its own. They are bounded together, and searched from the most
//! promising on, until no other could beat the best plan found.

use std::collections::BTreeMap;

use super::budget::Budget;
use super::order_bounds::bounds_of;
use super::problem::{Objective, Problem};
use super::rings::RingOutcome;
use super::score::Score;
use super::selection::Selection;
use super::solver::Planner;
use super::stop_order::{StopOrder, permutations};
use super::widening::{Wanted, find_in_pools};
use crate::travel::Travel;

/// So few orders are searched sooner than they are bounded.
const MOST_UNBOUNDED: usize = 4;
/// What sweeping one order's venues counts for against the budget, for each of them.
const STEPS_PER_VENUE: u64 = 150;
/// The same under `fair`, whose sweeps have a lane for each member.
const STEPS_PER_VENUE_IF_FAIR: u64 = 600;

pub struct BestOrder<S> {
    pub order: StopOrder<S>,
    /// It is optimal only if no other order can do better either.
    pub selection: Selection,
}

impl<S> RingOutcome for Option<BestOrder<S>> {
    fn could_be_bettered(&self, bound: &Score) -> bool {
        let best = self.as_ref().map(|best| &best.selection);
        best.is_none_or(|best| best.is_optimal && bound.beats(&best.score))
    }

    fn is_a_stopgap(&self) -> bool {
        let best = self.as_ref().map(|best| &best.selection);
        best.is_some_and(|best| best.is_optimal && best.is_a_stopgap)
    }

    fn or_earlier(self, earlier: Self) -> Self {
        let latest = self.as_ref().map(|best| &best.selection);
        let is_proved = latest.is_some_and(|latest| latest.is_optimal);
        match earlier {
            Some(mut earlier) if !is_proved && earlier.selection.is_better_than(latest) => {
                earlier.selection.is_optimal = false;
                Some(earlier)
            }
            _ => self,
        }
    }
}

struct OrderSearch<'a, T: Travel> {
    planner: &'a Planner<'a, T>,
    budget: Budget,
    is_complete: bool,
}

impl<T: Travel> Planner<'_, T> {
    /// The best of the orders with the least `misfit` that have a plan. An order is tried only if it
    /// `is_allowed`, and leaves each member's stops together. The order as posed wins a tie.
    pub fn best_order(
        &self,
        problem: &Problem<T::Sites>,
        is_allowed: impl Fn(&[usize]) -> bool,
        misfit: impl Fn(&StopOrder<T::Sites>) -> u32,
    ) -> Option<BestOrder<T::Sites>> {
        let (best, is_proved) = self.rings().search(problem, |problem| {
            self.best_order_in_pools(problem, &is_allowed, &misfit)
        });
        let mut best = best?;
        best.selection.is_optimal &= is_proved;
        Some(best)
    }

    fn best_order_in_pools(
        &self,
        problem: &Problem<T::Sites>,
        is_allowed: impl Fn(&[usize]) -> bool,
        misfit: impl Fn(&StopOrder<T::Sites>) -> u32,
    ) -> Option<BestOrder<T::Sites>> {
        let mut tiers: BTreeMap<u32, Vec<StopOrder<T::Sites>>> = BTreeMap::new();
        for stops in permutations(problem.stops.len()) {
            if is_allowed(&stops)
                && let Some(problem) = problem.in_order(&stops)
                && problem.has_time_for_every_stop()
            {
                let order = StopOrder { stops, problem };
                tiers.entry(misfit(&order)).or_default().push(order);
            }
        }
        let mut search = OrderSearch {
            planner: self,
            budget: Budget(problem.rules.search_steps),
            is_complete: true,
        };
        let mut ranked = tiers.into_values().enumerate();
        let (rank, mut best) =
            ranked.find_map(|(rank, orders)| Some((rank, search.best_of(orders)?)))?;
        best.selection.is_a_stopgap |= rank > 0;
        best.selection.is_optimal = search.is_complete;
        Some(best)
    }
}

impl<T: Travel> OrderSearch<'_, T> {
    fn best_of(&mut self, orders: Vec<StopOrder<T::Sites>>) -> Option<BestOrder<T::Sites>> {
        if self.budget.0 == 0 {
            self.is_complete = false;
            return None;
        }
        let mut bounds = vec![Score::UNBEATABLE; orders.len()];
        if orders.len() > MOST_UNBOUNDED {
            bounds = bounds_of(self.planner, &orders);
        }
        let mut ranked: Vec<_> = bounds.into_iter().zip(orders).collect();
        ranked.retain(|(bound, _)| bound.value < f64::INFINITY);
        ranked.sort_by(|(one, _), (other, _)| one.order(other));
        if let Some(as_posed) = ranked.iter().position(|(_, order)| order.stops.is_sorted()) {
            ranked[..=as_posed].rotate_right(1);
        }
        let mut best: Option<BestOrder<T::Sites>> = None;
        for (bound, order) in ranked {
            let to_beat = best.as_ref().map(|best| best.selection.score);
            if to_beat.is_none_or(|score| bound.beats(&score))
                && let Some(selection) = self.search(&order.problem, to_beat)
            {
                best = Some(BestOrder { order, selection });
            }
        }
        best
    }

    /// One hard order may take only half of what is left of the budget.
    fn search(&mut self, problem: &Problem<T::Sites>, to_beat: Option<Score>) -> Option<Selection> {
        let venues: usize = problem
            .stops
            .iter()
            .map(|stop| stop.pool.venues.len())
            .sum();
        let steps_per_venue = if problem.objective == Objective::Fair {
            STEPS_PER_VENUE_IF_FAIR
        } else {
            STEPS_PER_VENUE
        };
        if self.budget.pay(venues as u64 * steps_per_venue).is_err() {
            self.is_complete = false;
            return None;
        }
        let mut problem = problem.clone();
        problem.rules.search_steps = self.budget.0 / 2;
        let wanted = to_beat.map_or(Wanted::Best, Wanted::BetterThan);
        let mut findings = find_in_pools(
            self.planner.travel,
            &self.planner.openings,
            &problem,
            wanted,
        );
        self.budget.0 -= problem.rules.search_steps - findings.steps_left;
        self.is_complete &= findings.is_complete;
        let found = findings.plans.pop()?;
        to_beat
            .is_none_or(|score| found.score.beats(&score))
            .then_some(found)
    }
}
