//! Chooses between the best plan and the venues that the group has already seen, and finds others to vote for.

use super::remainder::Remainder;
use super::replan::{Keep, Planning};
use super::{Aim, Alternative, Outing, Plan};
use crate::base::error::Result;
use crate::guide::{RoadProblem, pool_of};
use crate::planner::{Adjustment, Impasse, Itinerary, Objective, Relaxation, Requirement};
use crate::region::venues::Venue;
use crate::travel::roads::Routes;
use rayon::prelude::*;

type Planner<'a> = crate::planner::Planner<'a, Routes<'a>>;

pub struct Search<'a> {
    pub outing: &'a Outing,
    pub planning: &'a Planning<'a>,
    pub afresh: &'a Remainder,
    pub carrying_on: &'a Remainder,
}

fn best_for(planner: &Planner<'_>, problem: &RoadProblem) -> Option<Itinerary> {
    planner.work_out(problem, &planner.choose(problem)?)
}

fn longest(itinerary: &Itinerary) -> f64 {
    itinerary
        .trips
        .iter()
        .map(|trip| trip.iter().map(|stage| stage.leg.duration.0).sum())
        .fold(0.0, f64::max)
}

impl Search<'_> {
    /// What the objective makes of a plan, in seconds. Less is better.
    fn value(&self, itinerary: &Itinerary) -> f64 {
        let problem = &self.afresh.problem;
        match problem.objective {
            Objective::Total => itinerary.cost,
            Objective::Fair => longest(itinerary),
            Objective::Balanced => itinerary.cost - problem.worth_of_a_star.0 * itinerary.rating,
        }
    }

    fn threshold(&self) -> f64 {
        self.planning
            .guide
            .settings()
            .outings
            .change_threshold_minutes
            .0
            * 60.0
    }

    /// The plan to adopt, the best there is, and what to say of them.
    pub fn run(
        &self,
        planner: &Planner<'_>,
        keep: &Keep,
    ) -> Result<(Itinerary, Itinerary, Plan), Impasse> {
        let problem = &self.afresh.problem;
        let free = best_for(planner, problem);
        let Some(chosen) = self.steadiest(planner, keep, free.as_ref()) else {
            return Err(planner
                .solve(
                    problem,
                    Some(crate::base::units::Timestamp::from_unix(self.planning.now)),
                )
                .err()
                .unwrap_or(Impasse::OutOfBudget));
        };
        let best = free.unwrap_or_else(|| chosen.clone());
        let gap = (self.value(&chosen) - self.value(&best)).max(0.0);
        let accepted = self
            .outing
            .plan()
            .filter(|_| *keep == Keep::UnlessMuchWorse)
            .map(|plan| plan.accepted_gap);
        let is_undecided = !self.outing.is_confirmed && self.outing.agenda.reached() == 0;
        let usual_walk = self.planning.guide.usual_walk();
        let (alternatives, walking_saves) = rayon::join(
            || {
                if is_undecided {
                    self.alternatives(planner, &chosen)
                } else {
                    Vec::new()
                }
            },
            || {
                (is_undecided && problem.walk_between.is_none())
                    .then(|| planner.saving_by_walking(problem, &best, usual_walk))?
            },
        );
        let saving = |requirement| {
            let Requirement::Need { need } = requirement else {
                return None;
            };
            let relaxed = problem.relaxed([Relaxation {
                requirement,
                adjustment: Adjustment::AllowUnknown,
            }]);
            Some((need, best.cost - planner.choose(&relaxed)?.cost))
                .filter(|(_, saving)| *saving > self.threshold())
        };
        let plan = Plan {
            is_proved: best.is_optimal,
            gap,
            accepted_gap: accepted.map_or(gap, |accepted| accepted.min(gap)),
            alternatives,
            mostly_unrated: self.afresh.mostly_unrated.clone(),
            walking_saves: walking_saves.map(|saving| saving.0),
            unverified_saves: problem
                .requirements()
                .into_par_iter()
                .filter_map(saving)
                .collect(),
            ..Plan::default()
        };
        Ok((chosen, best, plan))
    }

    /// The venues to hold on to, by their stop in the problem.
    fn held(&self, keep: &Keep) -> Vec<(usize, Venue)> {
        let held = |(place, index): (usize, &usize)| {
            let (stop, pool) = (
                &self.outing.agenda.stops[*index],
                &self.afresh.problem.stops[place].pool,
            );
            let id = match keep {
                _ if stop.is_reached() => None,
                Keep::Nothing => None,
                Keep::Instead(venues) => venues
                    .iter()
                    .find(|(id, _)| *id == stop.id)
                    .map(|(_, venue)| venue),
                Keep::UnlessMuchWorse | Keep::Whatever => stop.venue(),
            };
            let key = id?.key();
            Some((
                place,
                pool.venues.iter().find(|venue| venue.key == key)?.clone(),
            ))
        };
        self.afresh
            .stops
            .iter()
            .enumerate()
            .filter_map(held)
            .collect()
    }

    /// The plan with the least value once each changed venue is charged the threshold. Sets of venues to let go of are
    /// tried from the smallest up, until not even the free optimum could pay for another.
    fn steadiest(
        &self,
        planner: &Planner<'_>,
        keep: &Keep,
        free: Option<&Itinerary>,
    ) -> Option<Itinerary> {
        const PROHIBITIVE_SECONDS: f64 = 1e9;
        let held = self.held(keep);
        let accepted = self.outing.plan().map_or(0.0, |plan| plan.accepted_gap);
        let charge = |changes: u32| match keep {
            _ if changes == 0 => 0.0,
            Keep::UnlessMuchWorse => accepted + f64::from(changes) * self.threshold(),
            _ => f64::from(changes) * PROHIBITIVE_SECONDS,
        };
        let next = self
            .afresh
            .stops
            .iter()
            .position(|index| !self.outing.agenda.stops[*index].is_reached());
        let attempt = |released: u32| {
            let kept: Vec<_> = held
                .iter()
                .enumerate()
                .filter(|(bit, _)| released >> bit & 1 == 0)
                .map(|(_, held)| held)
                .collect();
            if kept.is_empty() {
                return free.cloned();
            }
            let base = if Some(kept[0].0) == next && !matches!(keep, Keep::Instead(_)) {
                self.carrying_on
            } else {
                self.afresh
            };
            let mut problem = base.problem.clone();
            kept.into_iter().for_each(|(place, venue)| {
                problem.stops[*place].pool = pool_of(vec![venue.clone()])
            });
            best_for(planner, &problem)
        };
        let mut best: Option<(f64, Itinerary)> = None;
        for changes in 0..=held.len() as u32 {
            let floor = free.map_or(f64::INFINITY, |free| self.value(free)) + charge(changes);
            if changes > 0
                && best
                    .as_ref()
                    .map_or(free.is_none(), |(value, _)| *value <= floor)
            {
                break;
            }
            let sets: Vec<u32> = (0..1u32 << held.len())
                .filter(|released| released.count_ones() == changes)
                .collect();
            let found: Vec<_> = sets
                .into_par_iter()
                .filter_map(attempt)
                .map(|plan| (self.value(&plan) + charge(changes), plan))
                .collect();
            best = best
                .into_iter()
                .chain(found)
                .min_by(|a, b| a.0.total_cmp(&b.0));
        }
        best.map(|(_, itinerary)| itinerary)
    }

    /// The best plan by each other aim that is really better by it, and failing those the next best.
    fn alternatives(&self, planner: &Planner<'_>, chosen: &Itinerary) -> Vec<Alternative> {
        let (problem, agenda) = (&self.afresh.problem, &self.outing.agenda);
        let attendances: usize = problem
            .members
            .iter()
            .map(|member| member.last + 1 - member.first)
            .sum();
        let describe = |aim, other: &Itinerary| Alternative {
            aim,
            venues: (self.afresh.stops.iter().zip(&other.visits))
                .map(|(index, visit)| {
                    (
                        agenda.stops[*index].id,
                        visit.venue.id.clone(),
                        visit.venue.name.clone(),
                    )
                })
                .collect(),
            more_seconds: other.cost - chosen.cost,
            more_for_longest: longest(other) - longest(chosen),
            more_stars: (other.rating - chosen.rating) / attendances as f64,
        };
        let better_by = |aim| {
            let other = best_for(planner, &self.afresh.aimed(aim, self.planning))?;
            let alternative = describe(Some(aim), &other);
            let is_better = match aim {
                Aim::LeastTravel => alternative.more_seconds <= -60.0,
                Aim::Fairest => alternative.more_for_longest <= -60.0,
                Aim::BestLiked => alternative.more_stars >= 0.05,
                Aim::Balanced => {
                    agenda.aim == aim && self.value(&other) <= self.value(chosen) - 60.0
                }
            };
            is_better.then_some(alternative)
        };
        let aims = [
            Aim::LeastTravel,
            Aim::Fairest,
            Aim::BestLiked,
            Aim::Balanced,
        ];
        let mut found: Vec<Alternative> = Vec::new();
        for alternative in aims
            .into_par_iter()
            .filter_map(better_by)
            .collect::<Vec<_>>()
        {
            found.extend(
                found
                    .iter()
                    .all(|other| other.venues != alternative.venues)
                    .then_some(alternative),
            );
        }
        if found.is_empty() {
            let next_best = planner.alternatives(problem, chosen, 1);
            found.extend(
                next_best
                    .iter()
                    .filter_map(|choice| Some(describe(None, &planner.work_out(problem, choice)?))),
            );
        }
        found.truncate(3);
        found
    }
}
