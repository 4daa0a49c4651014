//! The best plans found so far, and whether something with a given bound could join them.

use std::cmp::Ordering;

use super::problem::{Objective, Problem};
use super::schedule::PartialPlan;

/// Sums of the same costs in another order differ by less than this.
const ROUNDING: f64 = 1e-3;

/// A plan's merit, or the best that a part-made plan could reach.
#[derive(Clone, Copy, Debug)]
pub struct Score {
    /// The longest travel of a member with a weight, under `fair`; otherwise 0.
    pub worst: f64,
    /// The weighted total, less what the rating is worth.
    pub value: f64,
    pub rating: i32,
}

impl Score {
    pub fn of<S>(problem: &Problem<S>, done: &PartialPlan, rating: i32) -> Self {
        let counted = problem
            .members
            .iter()
            .zip(&done.spent)
            .filter(|(member, _)| member.weight > 0.0);
        let worst = if problem.objective == Objective::Fair {
            counted
                .clone()
                .map(|(_, spent)| spent.0)
                .fold(0.0, f64::max)
        } else {
            0.0
        };
        let total: f64 = counted.map(|(member, spent)| member.weight * spent.0).sum();
        Self {
            worst,
            value: total - problem.cost_per_rating() * f64::from(rating),
            rating,
        }
    }

    pub fn order(&self, other: &Self) -> Ordering {
        self.worst
            .total_cmp(&other.worst)
            .then(self.value.total_cmp(&other.value))
    }

    fn beats(&self, other: &Self) -> bool {
        self.worst < other.worst
            || (self.worst == other.worst && self.value < other.value - ROUNDING)
    }
}

pub struct Incumbent {
    pub score: Score,
    /// By stop: the venue's place in its pool.
    pub venues: Vec<usize>,
}

pub struct Incumbents {
    /// Whether to keep the best plan at each rating, not only the best of all.
    pub wants_front: bool,
    /// Best first. Ratings rise along it.
    pub found: Vec<Incumbent>,
}

impl Incumbents {
    pub fn new(wants_front: bool) -> Self {
        Self {
            wants_front,
            found: Vec::new(),
        }
    }

    #[inline]
    pub fn admits(&self, bound: &Score) -> bool {
        let rival = if self.wants_front {
            self.found
                .partition_point(|found| found.score.rating < bound.rating)
        } else {
            0
        };
        bound.value.is_finite()
            && self
                .found
                .get(rival)
                .is_none_or(|found| bound.beats(&found.score))
    }

    pub fn offer(&mut self, score: Score, venues: impl FnOnce() -> Vec<usize>) {
        if self.admits(&score) {
            self.found.retain(|found| {
                self.wants_front && (found.score.rating > score.rating || found.score.beats(&score))
            });
            let place = self
                .found
                .partition_point(|found| found.score.rating < score.rating);
            self.found.insert(
                place,
                Incumbent {
                    score,
                    venues: venues(),
                },
            );
        }
    }
}
