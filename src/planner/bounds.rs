//! For every venue of every stop, a score that no plan through it can beat.
//!
//! The bounds are shortest paths through the layers of venues, found by sweeps. They drop what ties
//! stops together (distinct venues, arrival times), and let each profile or member choose its own
//! next venue. Each of those can only lower a cost, so the bounds hold whatever the legs are.

use super::ends::{EndLeg, Ends};
use super::layer::Layer;
use super::problem::{Objective, Problem};
use super::score::Score;
use super::sweeper::Sweeper;
use crate::travel::{Direction, NO_WAY, Travel};

pub struct LowerBounds {
    /// By stop and venue: the part of a plan's value that depends on this venue alone. Infinite if
    /// it is out.
    pub own: Vec<Vec<f64>>,
    /// By stop and venue.
    pub scores: Vec<Vec<Score>>,
}

impl LowerBounds {
    pub fn new<T: Travel>(
        travel: &T,
        problem: &Problem<T::Sites>,
        layers: &[Layer],
        ends: &Ends,
    ) -> Self {
        let stops = 0..layers.len();
        let own = stops
            .clone()
            .map(|stop| own_values(problem, stop, &layers[stop], ends))
            .collect();
        let mut sweeper = Sweeper {
            travel,
            problem,
            own,
        };
        sweeper.drop_out_of_walking_reach();
        sweeper.drop_over_limits(ends);
        let worst = (problem.objective == Objective::Fair).then(|| sweeper.worst_travel(ends));
        let before = sweeper.best_values(Direction::Forward);
        let after = sweeper.best_values(Direction::Backward);
        let own = sweeper.own;

        let top_ratings: Vec<i32> = stops
            .clone()
            .map(|stop| top_rating(&layers[stop], &own[stop]))
            .collect();
        let mut scores = Vec::with_capacity(layers.len());
        for stop in stops {
            let rating_elsewhere = top_ratings.iter().sum::<i32>() - top_ratings[stop];
            let at_stop = (0..own[stop].len()).map(|venue| Score {
                worst: match &worst {
                    Some(worst) => worst[stop][venue].into(),
                    None => 0.0,
                },
                value: before[stop][venue] + own[stop][venue] + after[stop][venue],
                rating: layers[stop].ratings[venue] + rating_elsewhere,
            });
            scores.push(at_stop.collect());
        }
        Self { own, scores }
    }
}

/// The highest rating among the venues that are still in.
fn top_rating(layer: &Layer, own: &[f64]) -> i32 {
    let venues = layer.ratings.iter().zip(own);
    let still_in = venues.filter(|(_, own)| own.is_finite());
    still_in.map(|(rating, _)| *rating).max().unwrap_or(0)
}

struct WeightedEnd<'a> {
    weight: f64,
    leg: &'a EndLeg,
}

/// By venue: the weighted end legs that touch it, less what its rating is worth.
pub fn own_values<S>(problem: &Problem<S>, stop: usize, layer: &Layer, ends: &Ends) -> Vec<f64> {
    let mut touching = Vec::new();
    for legs in [&ends.out, &ends.home] {
        for (member, leg) in problem.members.iter().zip(legs) {
            if leg.stop == stop {
                let weight = member.weight;
                touching.push(WeightedEnd { weight, leg });
            }
        }
    }
    let worth = problem.cost_per_rating();
    let venues = layer.passes.iter().zip(&layer.ratings).enumerate();
    venues
        .map(|(venue, (passes, rating))| {
            if *passes {
                weighted_total(&touching, venue) - worth * f64::from(*rating)
            } else {
                f64::INFINITY
            }
        })
        .collect()
}

/// Infinite if any of the legs has no way.
#[inline]
fn weighted_total(ends: &[WeightedEnd<'_>], venue: usize) -> f64 {
    let mut total = 0.0;
    let mut dearest = 0;
    for end in ends {
        let cost = end.leg.cost(venue);
        total += end.weight * f64::from(cost);
        dearest = cost.max(dearest);
    }
    if dearest < NO_WAY {
        total
    } else {
        f64::INFINITY
    }
}
