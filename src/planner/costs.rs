//! Arithmetic on the costs in travel tables.

use crate::base::units::Seconds;
use crate::travel::{COST_SCALE, Cost, NO_WAY};

/// What a leg adds to a plan's value. Infinite where there is no way, whatever the weight.
#[inline]
pub fn weighted(weight: f64, cost: Cost) -> f64 {
    if cost < NO_WAY {
        weight * f64::from(cost)
    } else {
        f64::INFINITY
    }
}

/// The highest cost that may still keep to `limit`. One unit is allowed for rounding.
#[inline]
pub fn highest_within(limit: Seconds) -> f64 {
    limit.0 * COST_SCALE + 1.0
}

#[inline]
pub fn exceeds(cost: Cost, limit: Seconds) -> bool {
    f64::from(cost) > highest_within(limit)
}

/// Infinite if there are none.
pub fn least_of(values: &[f64]) -> f64 {
    // Four minima are kept apart, so that none waits for another.
    let (fours, rest) = values.as_chunks::<4>();
    let mut least = [f64::INFINITY; 4];
    for four in fours {
        least = std::array::from_fn(|at| {
            if four[at] < least[at] {
                four[at]
            } else {
                least[at]
            }
        });
    }
    least
        .iter()
        .chain(rest)
        .copied()
        .fold(f64::INFINITY, f64::min)
}
