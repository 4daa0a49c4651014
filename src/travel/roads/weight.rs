//! A route's time and length, packed into one number.

use crate::base::units::{Meters, Seconds};
use crate::travel::{COST_SCALE, Cost, Leg, Measure, NO_WAY};

/// The cost in the high half and the other measure in the low half. One addition sums both, and of
/// two routes that cost the same, every search prefers the same one.
pub type Weight = u64;

pub const BLOCKED: Weight = weight_of_cost(NO_WAY);

#[inline]
pub fn weight(measure: Measure, time: Cost, length: Cost) -> Weight {
    match measure {
        Measure::Time => weight_of_cost(time) | Weight::from(length),
        Measure::Distance => weight_of_cost(length) | Weight::from(time),
    }
}

/// With nothing of the other measure.
#[inline]
pub const fn weight_of_cost(cost: Cost) -> Weight {
    (cost as Weight) << Cost::BITS
}

#[inline]
pub fn cost_of(weight: Weight) -> Cost {
    ((weight >> Cost::BITS) as Cost).min(NO_WAY)
}

pub fn leg_of(measure: Measure, weight: Weight) -> Leg {
    let cost = f64::from(cost_of(weight)) / COST_SCALE;
    let other = f64::from(weight as Cost) / COST_SCALE;
    match measure {
        Measure::Time => Leg {
            duration: Seconds(cost),
            distance: Meters(other),
        },
        Measure::Distance => Leg {
            duration: Seconds(other),
            distance: Meters(cost),
        },
    }
}
