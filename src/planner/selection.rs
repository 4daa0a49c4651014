//! A plan before its legs are worked out.

use std::sync::Arc;

use super::incumbents::Incumbent;
use super::problem::Problem;
use super::score::{RATING_PER_STAR, Score};
use crate::region::venues::Venue;
use crate::travel::COST_SCALE;

#[derive(Clone, Debug)]
pub struct Selection {
    /// By stop: the venue's place in its pool.
    pub venues: Vec<usize>,
    /// By stop. They may be wider than those that the problem was posed with.
    pools: Vec<Arc<[Venue]>>,
    /// The weighted total, in seconds or metres.
    pub cost: f64,
    pub rating: f64,
    pub is_optimal: bool,
    pub(super) score: Score,
    /// Whether it has a venue that is likely to be shut, or an order that others would suit better.
    pub(super) is_a_stopgap: bool,
}

impl Selection {
    pub(super) fn new<S>(problem: &Problem<S>, incumbent: Incumbent, is_optimal: bool) -> Self {
        let rating = f64::from(incumbent.score.rating);
        let travel = incumbent.score.value + problem.cost_per_rating() * rating;
        Self {
            score: incumbent.score,
            venues: incumbent.venues,
            pools: problem
                .stops
                .iter()
                .map(|stop| stop.pool.venues.clone())
                .collect(),
            cost: travel.max(0.0) / COST_SCALE,
            rating: rating / f64::from(RATING_PER_STAR),
            is_optimal,
            is_a_stopgap: false,
        }
    }

    pub(super) fn is_better_than(&self, other: Option<&Self>) -> bool {
        other.is_none_or(|other| self.score.beats(&other.score))
    }

    /// By stop.
    pub fn chosen(&self) -> impl Iterator<Item = &Venue> {
        let pools = self.pools.iter().zip(&self.venues);
        pools.map(|(pool, venue)| &pool[*venue])
    }
}
