//! For every venue of every stop, a score that no plan through it can beat.
//!
//! The bounds are shortest paths through the layers of venues, found by sweeps. They drop what ties
//! stops together (distinct venues, arrival times), and let each profile or member choose its own
//! next venue. Each of those can only lower a cost, so the bounds hold whatever the legs are.

use super::costs::least_of;
use super::ends::Ends;
use super::layer::Layer;
use super::problem::{Objective, Problem};
use super::score::Score;
use super::sweeper::Sweeper;
use crate::travel::{Direction, Travel};

/// The first sweeps follow about one in so many of the venues at the ends of a plan.
const VENUES_PER_FOLLOWED: usize = 12;
const FEWEST_FOLLOWED: usize = 3;
/// A guess at the slack that proves too small grows by this factor, a few times at most.
const NEXT_GUESS: f64 = 2.0;
const MOST_GUESSES: usize = 3;
const ALMOST_ALL: f64 = 0.999;
const SHARE_BEYOND_THE_LEAST: f64 = 0.15;
/// So many venues are looked at to guess which those are.
const SAMPLE: usize = 500;

pub struct LowerBounds<'a, T: Travel> {
    sweeper: Sweeper<'a, T>,
    /// By stop and venue.
    pub scores: Vec<Vec<Score>>,
    /// By stop: the least of its own values.
    floors: Vec<f64>,
    /// The values are as tight as sweeps can make them up to this much above the floor.
    slack: f64,
}

impl<'a, T: Travel> LowerBounds<'a, T> {
    /// Unless they `are_all_wanted`, only the values of the most promising venues are tight, which
    /// takes far less time.
    pub fn new(
        travel: &'a T,
        problem: &'a Problem<T::Sites>,
        layers: &[Layer],
        ends: &Ends,
        are_all_wanted: bool,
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

        let own = &sweeper.own;
        let top_ratings: Vec<i32> = stops
            .clone()
            .map(|stop| top_rating(&layers[stop], &own[stop]))
            .collect();
        let mut scores: Vec<Vec<Score>> = Vec::with_capacity(layers.len());
        for stop in stops {
            let rating_elsewhere = top_ratings.iter().sum::<i32>() - top_ratings[stop];
            let at_stop = layers[stop].ratings.iter().map(|rating| Score {
                rating: rating + rating_elsewhere,
                ..Score::UNBEATABLE
            });
            scores.push(at_stop.collect());
        }
        if problem.objective == Objective::Fair {
            let worst = sweeper.worst_travel(ends);
            for (score, worst) in scores.iter_mut().flatten().zip(worst.iter().flatten()) {
                score.worst = f64::from(*worst);
            }
        }
        let slack = match problem.objective {
            _ if are_all_wanted => f64::INFINITY,
            // Values only break ties, so they may never be needed.
            Objective::Fair => 0.0,
            Objective::Total | Objective::Balanced => likely_slack(own),
        };
        let mut bounds = Self {
            floors: own.iter().map(|own| least_of(own)).collect(),
            sweeper,
            scores,
            slack,
        };
        bounds.guess_values();
        bounds
    }

    /// By stop and venue: the part of a plan's value that depends on this venue alone. Infinite if
    /// it is out.
    pub fn own(&self) -> &[Vec<f64>] {
        &self.sweeper.own
    }

    /// Whether the values are tight enough to rule out all that sweeps can, against this one.
    pub fn are_tight_up_to(&self, value: f64) -> bool {
        value <= self.floor() + self.slack
    }

    pub fn tighten_up_to(&mut self, value: f64) {
        self.slack = value - self.floor() + 1.0;
        let first = self.first_pass();
        self.second_pass(&first);
    }

    /// No plan has a lower value.
    fn floor(&self) -> f64 {
        self.floors.iter().sum()
    }

    /// The first pass finds the least value of all, unless the slack is too small. The second need
    /// only reach a little beyond that.
    fn guess_values(&mut self) {
        let mut first = self.first_pass();
        if self.slack.is_finite() && self.slack > 0.0 {
            let mut excess = self.least_value(&first) - self.floor();
            for _ in 1..MOST_GUESSES {
                // Rounding may leave a value just below the ceiling.
                if excess < self.slack * ALMOST_ALL {
                    break;
                }
                self.slack *= NEXT_GUESS;
                first = self.first_pass();
                excess = self.least_value(&first) - self.floor();
            }
            self.slack = self.slack.min(excess + self.slack * SHARE_BEYOND_THE_LEAST);
        }
        self.second_pass(&first);
    }

    /// From the end with fewer venues.
    fn first_direction(&self) -> Direction {
        let own = self.own();
        if own.first().map(Vec::len) <= own.last().map(Vec::len) {
            Direction::Forward
        } else {
            Direction::Backward
        }
    }

    fn first_pass(&self) -> Vec<Vec<f64>> {
        let direction = self.first_direction();
        self.sweeper
            .best_values(direction, self.slack, |_, _, _| false)
    }

    fn least_value(&self, first: &[Vec<f64>]) -> f64 {
        let stop = match self.first_direction() {
            Direction::Forward => first.len() - 1,
            Direction::Backward => 0,
        };
        let parts = first[stop].iter().zip(&self.own()[stop]);
        least_of(&parts.map(|(way, own)| way + own).collect::<Vec<f64>>())
    }

    /// It follows only the venues that the `first` has left below the ceiling. Whatever it misses by
    /// that is at the ceiling or above.
    fn second_pass(&mut self, first: &[Vec<f64>]) {
        let ceiling = self.floor() + self.slack;
        let direction = self.first_direction().opposite();
        let is_hopeless = |stop: usize, venue: usize, value| first[stop][venue] + value >= ceiling;
        let second = self.sweeper.best_values(direction, self.slack, is_hopeless);
        for (stop, scores) in self.scores.iter_mut().enumerate() {
            let least_second: f64 = match direction {
                Direction::Forward => self.floors[..stop].iter().sum(),
                Direction::Backward => self.floors[stop + 1..].iter().sum(),
            };
            let parts = first[stop]
                .iter()
                .zip(&self.sweeper.own[stop])
                .zip(&second[stop]);
            for (score, ((first, own), second)) in scores.iter_mut().zip(parts) {
                let by_both = (first + own + second).min(ceiling);
                score.value = by_both.max(first + own + least_second);
            }
        }
    }
}

/// How far above the floor the best plan is likely to be, at most. Infinite for so few venues that
/// a guess would save nothing.
fn likely_slack(own: &[Vec<f64>]) -> f64 {
    let (Some(first), Some(last)) = (own.first(), own.last()) else {
        return f64::INFINITY;
    };
    let larger = if first.len() >= last.len() {
        first
    } else {
        last
    };
    let sample = larger.iter().step_by(larger.len().div_ceil(SAMPLE).max(1));
    let mut sample: Vec<f64> = sample.copied().filter(|own| own.is_finite()).collect();
    let followed = (sample.len() / VENUES_PER_FOLLOWED).max(FEWEST_FOLLOWED);
    if followed >= sample.len() {
        return f64::INFINITY;
    }
    let (_, last_followed, _) = sample.select_nth_unstable_by(followed, f64::total_cmp);
    *last_followed - least_of(larger)
}

/// The highest rating among the venues that are still in.
fn top_rating(layer: &Layer, own: &[f64]) -> i32 {
    let venues = layer.ratings.iter().zip(own);
    let still_in = venues.filter(|(_, own)| own.is_finite());
    still_in.map(|(rating, _)| *rating).max().unwrap_or(0)
}

/// By venue: the weighted end legs that touch it, less what its rating is worth.
pub fn own_values<S>(problem: &Problem<S>, stop: usize, layer: &Layer, ends: &Ends) -> Vec<f64> {
    let worth = problem.cost_per_rating();
    let venues = layer.passes.iter().zip(&layer.ratings);
    let mut values: Vec<f64> = venues
        .map(|(passes, rating)| {
            if *passes {
                -worth * f64::from(*rating)
            } else {
                f64::INFINITY
            }
        })
        .collect();
    ends.add_weighted(problem, stop, &mut values);
    values
}
