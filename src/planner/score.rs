//! How plans, and bounds on plans, are compared.

use std::cmp::Ordering;

use super::problem::{Objective, Problem};
use super::schedule::PartialPlan;

/// Ratings are summed in hundredths of a star.
pub const RATING_PER_STAR: i32 = 100;

/// Sums of the same costs in another order differ by less than this.
const ROUNDING: f64 = 1e-3;

/// What some of a plan's stops add to its score.
#[derive(Clone, Copy, Default)]
pub struct Subtotal {
    pub value: f64,
    pub rating: i32,
}

/// A plan's merit, or the best that a part-made plan could reach.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Score {
    /// The longest travel of a member with a weight, under `fair`; otherwise 0.
    pub worst: f64,
    /// The weighted total, less what the rating is worth.
    pub value: f64,
    pub rating: i32,
}

impl Score {
    /// A bound that holds for any plan.
    pub const UNBEATABLE: Self = Self {
        worst: 0.0,
        value: f64::NEG_INFINITY,
        rating: 0,
    };

    pub fn of<S>(problem: &Problem<S>, done: &PartialPlan, rating: i32) -> Self {
        let members = problem.members.iter().zip(&done.travelled);
        let counted = members.filter(|(member, _)| member.counts());
        let worst = if problem.objective == Objective::Fair {
            let costs = counted.clone().map(|(_, travelled)| travelled.cost);
            costs.fold(0.0, f64::max)
        } else {
            0.0
        };
        let total: f64 = counted
            .map(|(member, travelled)| member.weight * travelled.cost)
            .sum();
        Self {
            worst,
            value: total - problem.cost_per_rating() * f64::from(rating),
            rating,
        }
    }

    /// The better comes first.
    #[inline]
    pub fn order(&self, other: &Self) -> Ordering {
        let by_worst = self.worst.total_cmp(&other.worst);
        by_worst.then(self.value.total_cmp(&other.value))
    }

    #[inline]
    pub fn is_no_worse_than(&self, other: &Self) -> bool {
        self.worst < other.worst || (self.worst == other.worst && self.value <= other.value)
    }

    #[inline]
    pub fn beats(&self, other: &Self) -> bool {
        self.worst < other.worst
            || (self.worst == other.worst && self.value < other.value - ROUNDING)
    }
}
