//! The planner's entry points: the best plan, the front and the alternatives.

use super::impasse::{Diagnosis, Impasse};
use super::itinerary::Itinerary;
use super::layer::Layer;
use super::leg_memo::LegMemo;
use super::openings::OpeningsCache;
use super::problem::{Objective, Problem};
use super::requirement::Requirement;
use super::rings::{NEARBY, RingSearch, Stock};
use super::selection::Selection;
use super::widening::{Findings, Wanted, find_plans};
use crate::base::geo::Bounds;
use crate::base::hours::Calendar;
use crate::base::units::{Period, Timestamp};
use crate::region::venues::{Venue, VenueKey};
use crate::travel::Travel;

/// `S` is always its default. Naming it lets a planner be lent for less than it lives.
pub struct Planner<'a, T: Travel, S = <T as Travel>::Sites> {
    pub travel: &'a T,
    stock: Option<&'a dyn Stock<S>>,
    pub(super) openings: OpeningsCache<'a>,
}

impl<'a, T: Travel> Planner<'a, T> {
    pub fn new(travel: &'a T, calendar: &'a Calendar) -> Self {
        Self {
            travel,
            stock: None,
            openings: OpeningsCache::new(calendar),
        }
    }

    /// So that it can look beyond the rings of pools.
    pub fn with_stock(mut self, stock: &'a dyn Stock<T::Sites>) -> Self {
        self.stock = Some(stock);
        self
    }

    /// With all of the region's venues in each pool.
    pub fn everywhere(&self, problem: &Problem<T::Sites>) -> Problem<T::Sites> {
        self.rings().holding(problem.clone(), Bounds::EVERYWHERE)
    }

    /// The best itinerary, or why there is none. A remedy never moves the start to before
    /// `not_before`.
    pub fn solve(
        &self,
        problem: &Problem<T::Sites>,
        not_before: Option<Timestamp>,
    ) -> Result<Itinerary, Impasse> {
        let findings = self.search(problem, Wanted::Best);
        if let Some(best) = findings.plans.first() {
            // If this plan's legs cannot be had, nothing has been shown of the others.
            return self.work_out(problem, best).ok_or(Impasse::OutOfBudget);
        }
        if !findings.is_complete {
            return Err(Impasse::OutOfBudget);
        }
        let diagnosis = Diagnosis {
            rings: &self.rings(),
            openings: &self.openings,
            problem,
            not_before,
        };
        Err(diagnosis.impasse(&problem.requirements()))
    }

    /// Why a problem has no plan, if only these requirements can give way.
    pub fn impasse_among(
        &self,
        problem: &Problem<T::Sites>,
        requirements: &[Requirement],
    ) -> Impasse {
        let diagnosis = Diagnosis {
            rings: &self.rings(),
            openings: &self.openings,
            problem,
            not_before: None,
        };
        diagnosis.impasse(requirements)
    }

    /// The best plan found. `None` does not prove that there is none: the budget may have run out.
    pub fn choose(&self, problem: &Problem<T::Sites>) -> Option<Selection> {
        self.search(problem, Wanted::Best).plans.pop()
    }

    pub fn work_out(&self, problem: &Problem<T::Sites>, choice: &Selection) -> Option<Itinerary> {
        let mut memo = LegMemo::default();
        Itinerary::work_out(self.travel, &self.openings, problem, choice, &mut memo)
    }

    /// Whether a venue's hours are unknown, and such places are usually shut at the stop's time.
    pub fn is_likely_shut(&self, problem: &Problem<T::Sites>, stop: usize, venue: &Venue) -> bool {
        let guess = problem
            .expected_start(stop)
            .and_then(|begins| self.openings.is_usually_open(problem, stop, begins));
        guess == Some(false) && self.openings.of(problem, venue).is_none()
    }

    /// The stops for which nowhere is open, or likely to be, when they are expected to begin.
    pub fn shut_stops(&self, problem: &Problem<T::Sites>) -> Vec<usize> {
        let mut shut = Vec::new();
        for (stop, asked) in problem.stops.iter().enumerate() {
            let layer = Layer::at_any_time(&self.openings, problem, stop);
            let visit = problem
                .expected_start(stop)
                .map(|begins| Period::new(begins, asked.length));
            let is_open = |venue: usize| match layer.openings(venue) {
                Some(_) => layer.is_open(venue, visit),
                None => !layer.is_usually_shut,
            };
            let mut passing = (0..layer.passes.len()).filter(|venue| layer.passes[*venue]);
            if layer.passes.contains(&true) && !passing.any(is_open) {
                shut.push(stop);
            }
        }
        shut
    }

    /// Every plan that no other matches in both total travel and rating, from the least travel up.
    pub fn front(&self, problem: &Problem<T::Sites>) -> Vec<Selection> {
        let by_total = Problem {
            objective: Objective::Total,
            ..problem.clone()
        };
        self.search(&by_total, Wanted::Front).plans
    }

    /// Up to `count` next-best plans. None shares a venue with `best` or with another, except at
    /// stops with no other choice.
    pub fn alternatives(
        &self,
        problem: &Problem<T::Sites>,
        best: &Itinerary,
        count: usize,
    ) -> Vec<Selection> {
        let mut variant = problem.clone();
        let mut used: Vec<VenueKey> = best.visits.iter().map(|visit| visit.venue.key).collect();
        let mut alternatives = Vec::new();
        while alternatives.len() < count {
            let mut stops = self.stops_with_another_choice(&variant, &used);
            if stops.len() < variant.stops.len() {
                variant = self.with_those_nearby(variant, &stops);
                stops = self.stops_with_another_choice(&variant, &used);
            }
            if stops.is_empty() {
                break;
            }
            for stop in stops {
                variant.stops[stop].excluded.extend(&used);
            }
            let Some(choice) = self.choose(&variant) else {
                break;
            };
            used.extend(choice.chosen().map(|venue| venue.key));
            alternatives.push(choice);
        }
        alternatives
    }

    /// Widens the pools of all stops but those that `have_enough`.
    fn with_those_nearby(
        &self,
        mut problem: Problem<T::Sites>,
        have_enough: &[usize],
    ) -> Problem<T::Sites> {
        let area = problem.places().widened(NEARBY);
        for (index, stop) in problem.stops.iter_mut().enumerate() {
            if !have_enough.contains(&index) {
                self.rings().widen(&mut stop.pool, area);
            }
        }
        problem
    }

    fn stops_with_another_choice(
        &self,
        problem: &Problem<T::Sites>,
        used: &[VenueKey],
    ) -> Vec<usize> {
        let mut stops = Vec::new();
        for (stop, layer) in Layer::all(&self.openings, problem).iter().enumerate() {
            let mut venues = problem.stops[stop].pool.venues.iter().zip(&layer.passes);
            if venues.any(|(venue, passes)| *passes && !used.contains(&venue.key)) {
                stops.push(stop);
            }
        }
        stops
    }

    pub(super) fn rings(&self) -> RingSearch<'a, T> {
        RingSearch {
            travel: self.travel,
            stock: self.stock,
        }
    }

    pub(super) fn search(&self, problem: &Problem<T::Sites>, wanted: Wanted) -> Findings {
        find_plans(&self.rings(), &self.openings, problem, wanted)
    }
}
