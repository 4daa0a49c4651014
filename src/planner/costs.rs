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
