//! Arithmetic on the costs in travel tables.

use multiversion::multiversion;

use crate::base::units::{Meters, Seconds};
use crate::travel::{COST_SCALE, Cost, CostTable, Leg, Measure, NO_WAY};

/// So many rows stay in the nearest cache while their lanes are added up.
const ROWS_AT_ONCE: usize = 256;

/// What a leg adds to a plan's value. Infinite where there is no way, whatever the weight.
#[inline]
pub fn weighted(weight: f64, cost: Cost) -> f64 {
    if cost < NO_WAY {
        weight * f64::from(cost)
    } else {
        f64::INFINITY
    }
}

/// Adds to each of `values` its row of the table, each lane by its weight.
#[multiversion(targets("x86_64+avx512f+avx512vl", "x86_64+avx2"))]
pub fn add_weighted_rows(table: &CostTable, weights: &[f64], values: &mut [f64]) {
    let lanes = table.lanes();
    let blocks = table.cells().chunks(ROWS_AT_ONCE * lanes);
    for (values, block) in values.chunks_mut(ROWS_AT_ONCE).zip(blocks) {
        let rows = values.iter_mut().zip(block.chunks_exact(lanes));
        let dearest = block.iter().copied().fold(0, Cost::max);
        let are_alike = weights.iter().all(|weight| *weight == weights[0]);
        if are_alike && dearest < NO_WAY / lanes as Cost {
            for (value, costs) in rows {
                *value += weights[0] * f64::from(costs.iter().sum::<Cost>());
            }
            continue;
        }
        for (value, costs) in rows {
            let legs = weights.iter().zip(costs);
            *value += legs
                .map(|(weight, cost)| weighted(*weight, *cost))
                .sum::<f64>();
        }
    }
}

/// Cell by cell. What has no way keeps none.
#[multiversion(targets("x86_64+avx512f+avx512vl", "x86_64+avx2"))]
pub fn add_costs(sums: &mut [Cost], costs: &[Cost]) {
    for (sum, cost) in sums.iter_mut().zip(costs) {
        *sum = (*sum + cost).min(NO_WAY);
    }
}

/// For each row, the highest cost among the lanes that matter.
#[multiversion(targets("x86_64+avx512f+avx512vl", "x86_64+avx2"))]
pub fn highest_by_row(table: &CostTable, matters: &[bool]) -> Vec<Cost> {
    let masks: Vec<Cost> = matters
        .iter()
        .map(|matters| Cost::MAX * Cost::from(*matters))
        .collect();
    let mut highest = Vec::with_capacity(table.cells().len() / table.lanes());
    for costs in table.cells().chunks_exact(table.lanes()) {
        let masked = costs.iter().zip(&masks).map(|(cost, mask)| cost & mask);
        highest.push(masked.fold(0, Cost::max));
    }
    highest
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

/// Rounded up, as a rider's legs are.
pub fn in_whole_seconds(cost: Cost) -> Cost {
    cost.next_multiple_of(COST_SCALE as Cost).min(NO_WAY)
}

/// A leg of which only the cost is known. `None` if that is no way.
pub fn leg_costing(cost: Cost, measure: Measure) -> Option<Leg> {
    if cost >= NO_WAY {
        return None;
    }
    let amount = f64::from(cost) / COST_SCALE;
    let mut leg = Leg::default();
    match measure {
        Measure::Time => leg.duration = Seconds(amount),
        Measure::Distance => leg.distance = Meters(amount),
    }
    Some(leg)
}
