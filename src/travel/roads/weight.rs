//! A route's time and length, packed into one number.

use crate::base::units::{Meters, Seconds};
use crate::travel::{COST_SCALE, Cost, Direction, Leg, Measure, NO_WAY};

/// The cost in the high half and the other measure in the low half. One addition sums both, and of
/// two routes that cost the same, every search prefers the same one.
pub type Weight = u64;

pub const BLOCKED: Weight = weight_of_cost(NO_WAY);

/// Which half of a route. A route climbs the hierarchy as it leaves, and descends it as it arrives.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Half {
    Leaving = 0,
    Arriving = 1,
}

impl Half {
    /// The half of each leg that belongs to the seeded sites of a spread.
    pub fn of_seeded(direction: Direction) -> Self {
        match direction {
            Direction::Forward => Self::Leaving,
            Direction::Backward => Self::Arriving,
        }
    }

    pub fn opposite(self) -> Self {
        match self {
            Self::Leaving => Self::Arriving,
            Self::Arriving => Self::Leaving,
        }
    }
}

/// By [`Half`]: upwards along an arc, and downwards.
pub type ArcWeights = [Weight; 2];

pub const NEITHER_WAY: ArcWeights = [BLOCKED; 2];

/// Lowers the arc between a middle and a high node to the way by a low one, which has these arcs.
#[inline]
pub fn lower_to_way_under(arc: &mut ArcWeights, to_middle: ArcWeights, to_high: ArcWeights) {
    for half in 0..2 {
        arc[half] = arc[half].min(to_middle[1 - half] + to_high[half]);
    }
}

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
