//! Chooses between the best plan and the venues that the group has already seen.

use rayon::prelude::*;

use super::inputs::Keep;
use super::remaining::RemainingTrip;
use crate::base::units::Seconds;
use crate::guide::{RoadProblem, pool_of};
use crate::outing::stop::Stop;
use crate::planner::{Itinerary, Objective, Planner};
use crate::region::venues::{Venue, VenueId};
use crate::travel::Transport;

/// A charge so high that a venue changes only if it has to.
const PROHIBITIVE: Seconds = Seconds(1e9);

pub type RoadPlanner<'a> = Planner<'a, Transport<'a>>;

pub fn best_for(planner: &RoadPlanner<'_>, problem: &RoadProblem) -> Option<Itinerary> {
    planner.work_out(problem, &planner.choose(problem)?)
}

/// What the problem's objective makes of a plan. Less is better.
pub fn value(problem: &RoadProblem, itinerary: &Itinerary) -> Seconds {
    let total = Seconds(itinerary.cost);
    match problem.objective {
        Objective::Total => total,
        Objective::Fair => longest_trip(itinerary),
        Objective::Balanced => total - problem.worth_of_a_star * itinerary.rating,
    }
}

pub fn longest_trip(itinerary: &Itinerary) -> Seconds {
    let trips = itinerary.trips.iter();
    trips
        .map(|trip| trip.iter().map(|planned| planned.leg.duration).sum())
        .fold(Seconds::ZERO, Seconds::max)
}

/// Finds the plan with the least value once each changed venue is charged for.
pub struct SteadyChoice<'a> {
    pub planner: &'a RoadPlanner<'a>,
    /// The trip if the next venue may change, and if it stays.
    pub afresh: &'a RemainingTrip<'a>,
    pub carrying_on: &'a RemainingTrip<'a>,
    pub keep: &'a Keep,
    /// The best plan when no venue is kept.
    pub unconstrained: Option<&'a Itinerary>,
}

struct HeldVenue {
    /// In the problem.
    stop: usize,
    venue: Venue,
}

struct ChargedPlan {
    value: Seconds,
    itinerary: Itinerary,
}

impl SteadyChoice<'_> {
    /// Sets of venues to let go of are tried from the smallest up, until not even the unconstrained
    /// optimum could pay for another.
    pub fn find(&self) -> Option<Itinerary> {
        let held = self.held_venues();
        let mut best: Option<ChargedPlan> = None;
        for changes in 0..=held.len() as u32 {
            if changes > 0 && !self.could_gain(changes, best.as_ref()) {
                break;
            }
            for plan in self.plans_with(changes, &held) {
                if best.as_ref().is_none_or(|best| plan.value < best.value) {
                    best = Some(plan);
                }
            }
        }
        best.map(|best| best.itinerary)
    }

    fn could_gain(&self, changes: u32, best: Option<&ChargedPlan>) -> bool {
        let Some(unconstrained) = self.unconstrained else {
            return false;
        };
        let floor = self.charged_value(unconstrained, changes);
        best.is_none_or(|best| floor < best.value)
    }

    /// The best plan for each way of letting go of exactly `changes` venues.
    fn plans_with(&self, changes: u32, held: &[HeldVenue]) -> Vec<ChargedPlan> {
        let releases: Vec<u32> = (0..1u32 << held.len())
            .filter(|released| released.count_ones() == changes)
            .collect();
        releases
            .into_par_iter()
            .filter_map(|released| self.plan_without(released, held))
            .map(|itinerary| ChargedPlan {
                value: self.charged_value(&itinerary, changes),
                itinerary,
            })
            .collect()
    }

    /// `released` has a bit for each held venue.
    fn plan_without(&self, released: u32, held: &[HeldVenue]) -> Option<Itinerary> {
        let kept: Vec<&HeldVenue> = (0..held.len())
            .filter(|bit| released & (1 << bit) == 0)
            .map(|bit| &held[bit])
            .collect();
        let Some(first_kept) = kept.first() else {
            return self.unconstrained.cloned();
        };
        let next = self.afresh.stops.iter().position(|stop| !stop.is_reached());
        let next_stays = Some(first_kept.stop) == next && !matches!(self.keep, Keep::Instead(_));
        let mut problem = if next_stays {
            self.carrying_on.problem.clone()
        } else {
            self.afresh.problem.clone()
        };
        for held in kept {
            problem.stops[held.stop].pool = pool_of(vec![held.venue.clone()]);
        }
        best_for(self.planner, &problem)
    }

    fn charged_value(&self, itinerary: &Itinerary, changes: u32) -> Seconds {
        value(&self.afresh.problem, itinerary) + self.charge(changes)
    }

    fn charge(&self, changes: u32) -> Seconds {
        if changes == 0 || *self.keep != Keep::UnlessMuchWorse {
            return PROHIBITIVE * f64::from(changes);
        }
        let plan = self.afresh.outing.plan();
        let accepted = plan.map_or(Seconds::ZERO, |plan| plan.accepted_gap);
        let settings = &self.afresh.inputs.guide.settings().outings;
        accepted + settings.change_threshold() * f64::from(changes)
    }

    fn held_venues(&self) -> Vec<HeldVenue> {
        let mut held = Vec::new();
        for (index, stop) in self.afresh.stops.iter().enumerate() {
            let Some(id) = self.venue_to_hold(stop) else {
                continue;
            };
            let pool = &self.afresh.problem.stops[index].pool;
            if let Some(venue) = self.afresh.inputs.guide.candidate(pool, id)
                && !self.is_likely_shut(index, &venue)
            {
                held.push(HeldVenue { stop: index, venue });
            }
        }
        held
    }

    /// Whether it is likely to be shut, where the best plan's venue is not.
    fn is_likely_shut(&self, stop: usize, venue: &Venue) -> bool {
        let Some(best) = self
            .unconstrained
            .filter(|_| *self.keep == Keep::UnlessMuchWorse)
        else {
            return false;
        };
        best.visits[stop].is_usually_open != Some(false)
            && self
                .planner
                .is_likely_shut(&self.afresh.problem, stop, venue)
    }

    fn venue_to_hold<'a>(&'a self, stop: &'a Stop) -> Option<&'a VenueId> {
        if stop.is_reached() {
            return None;
        }
        match self.keep {
            Keep::Nothing => None,
            Keep::UnlessMuchWorse | Keep::WhateverWorks => stop.venue(),
            Keep::Instead(venues) => Some(&venues.iter().find(|venue| venue.stop == stop.id)?.id),
        }
    }
}
