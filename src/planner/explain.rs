//! Why a plan is as it is, or why there is none. Each answer comes from solving variants of the problem.

use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::ends::Ends;
use super::problem::{Objective, Problem};
use super::requirement::{Adjustment, Relaxation, Requirement};
use super::{HopKind, Itinerary, PlannedLeg, Planner, Selection};
use crate::base::units::{Seconds, Timestamp};
use crate::region::venues::Stars;
use crate::travel::{NO_WAY, Travel};

const MOST_REMEDIES: usize = 3;
/// There are many variants, so each gets this share of the search budget.
const VARIANT_SHARE: u64 = 8;

/// Why there is no plan.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", tag = "kind")]
pub enum Impasse {
    /// The map has nowhere for this stop, or fewer places than there are stops of its kind.
    TooFewVenues { stop: usize, found: usize },
    /// This member cannot get to any venue of their first stop, or home from their last.
    Stranded { member: usize },
    /// Whatever is given up, no venues are joined by ways that everyone can take.
    NoWayBetween,
    /// Together these allow no plan, and each remedy gives one. Any fewer of them would allow a
    /// plan too, unless the search for it ran out of budget.
    Conflict {
        requirements: Vec<Requirement>,
        remedies: Vec<Vec<Relaxation>>,
    },
    /// The search stopped before it found a plan or showed that there is none.
    OutOfBudget,
}

impl<T: Travel> Planner<'_, T> {
    fn variant(
        &self,
        problem: &Problem<T::Sites>,
        relaxations: impl IntoIterator<Item = Relaxation>,
    ) -> Problem<T::Sites> {
        let mut variant = problem.relaxed(relaxations);
        variant.rules.search_steps /= VARIANT_SHARE;
        variant.objective = Objective::Total;
        variant
    }

    fn works(
        &self,
        problem: &Problem<T::Sites>,
        relaxations: impl IntoIterator<Item = Relaxation>,
    ) -> bool {
        !self
            .search(&self.variant(problem, relaxations), super::Wanted::Any)
            .0
            .is_empty()
    }

    fn is_proved_to_fail(
        &self,
        problem: &Problem<T::Sites>,
        relaxations: impl IntoIterator<Item = Relaxation>,
    ) -> bool {
        let variant = self.variant(problem, relaxations);
        let (found, is_complete) = self.search(&variant, super::Wanted::Any);
        found.is_empty() && is_complete
    }

    /// How much less the group would travel without each requirement, at the least travel either
    /// way. Dearest first. A cost that the budget was too small to prove is left out.
    pub fn costs_of_requirements(&self, problem: &Problem<T::Sites>) -> Vec<(Requirement, f64)> {
        let least = |dropped: Option<Requirement>| {
            self.choose(&self.variant(problem, dropped.map(Requirement::dropped)))
                .filter(|choice| choice.is_optimal)
                .map(|choice| choice.cost)
        };
        let Some(with_all) = least(None) else {
            return Vec::new();
        };
        let saving =
            |requirement| Some((requirement, (with_all - least(Some(requirement))?).max(0.0)));
        let mut costs: Vec<_> = problem
            .requirements()
            .into_par_iter()
            .filter_map(saving)
            .collect();
        costs.sort_by(|a, b| b.1.total_cmp(&a.1));
        costs
    }

    /// The time that the group would save, parking included, if it parked once and walked between stops.
    pub fn saving_by_walking(
        &self,
        problem: &Problem<T::Sites>,
        reparking: &Itinerary,
        longest_walk: Seconds,
    ) -> Option<Seconds> {
        let rides_between =
            reparking.trips.iter().flatten().any(|stage| {
                stage.kind == HopKind::Between && stage.profile.mode.facts().has_vehicle
            });
        let walking = rides_between.then(|| Problem {
            walk_between: Some(longest_walk),
            ..problem.clone()
        })?;
        let seconds = |itinerary: &Itinerary| {
            let parking = |stage: &PlannedLeg| {
                if stage.kind == HopKind::Home {
                    Seconds::ZERO
                } else {
                    problem.parking_time(stage.profile)
                }
            };
            let trip = |stages: &Vec<PlannedLeg>| {
                stages
                    .iter()
                    .map(|stage| stage.leg.duration + parking(stage))
                    .sum::<Seconds>()
            };
            itinerary
                .trips
                .iter()
                .zip(&problem.members)
                .map(|(stages, member)| trip(stages) * member.weight)
                .sum::<Seconds>()
        };
        Some(seconds(reparking) - seconds(&self.work_out(&walking, &self.choose(&walking)?)?))
            .filter(|saving| *saving >= Seconds::MINUTE)
    }

    /// The paper's curve: the least travel when every stop must have at least 1, 1.5, … 5 stars, whatever it asked for.
    /// `None` is proved to have no plan. A point is left out if the budget ran out with none found.
    pub fn stars_curve(&self, problem: &Problem<T::Sites>) -> Vec<(Stars, Option<Selection>)> {
        let point = |halves| {
            let (least, mut variant) = (
                Stars::from_halves(halves),
                Problem {
                    objective: Objective::Total,
                    ..problem.clone()
                },
            );
            variant
                .stops
                .iter_mut()
                .for_each(|stop| (stop.min_stars, stop.stars_ceiling) = (Some(least), Some(least)));
            let (mut found, is_complete) = self.search(&variant, super::Wanted::Best);
            (is_complete || !found.is_empty()).then(|| (least, found.pop()))
        };
        (2..=10).into_par_iter().filter_map(point).collect()
    }

    /// For a problem with no plan. `not_before` is the earliest start that a remedy may suggest.
    pub(super) fn impasse(
        &self,
        problem: &Problem<T::Sites>,
        not_before: Option<Timestamp>,
    ) -> Impasse {
        let all = problem.requirements();
        let without = |kept: &[Requirement]| {
            all.iter()
                .filter(|other| !kept.contains(other))
                .map(|other| other.dropped())
                .collect::<Vec<_>>()
        };
        if !self.works(problem, without(&[])) {
            return match self.structural_impasse(&problem.relaxed(without(&[]))) {
                Some(impasse) => impasse,
                None if all.is_empty() || self.is_proved_to_fail(problem, without(&[])) => {
                    Impasse::NoWayBetween
                }
                None => Impasse::OutOfBudget,
            };
        }
        let mut requirements = all.clone();
        for candidate in &all {
            let fewer: Vec<Requirement> = requirements
                .iter()
                .copied()
                .filter(|other| other != candidate)
                .collect();
            if self.is_proved_to_fail(problem, without(&fewer)) {
                requirements = fewer;
            }
        }
        // One requirement that gives a plan by itself must be in every conflict.
        // Failing that, keep as many as can be kept.
        let singles = requirements
            .iter()
            .filter(|single| self.works(problem, [single.dropped()]))
            .map(|single| vec![*single]);
        let mut sets: Vec<Vec<Requirement>> = singles.collect();
        if sets.is_empty() {
            sets.push(self.fewest_to_drop(problem, &all, &requirements));
        }
        let mut remedies: Vec<Vec<Relaxation>> = sets
            .par_iter()
            .map(|set| self.mildest(problem, set, not_before))
            .collect();
        remedies.sort_by_key(|remedy| {
            remedy
                .iter()
                .filter(|relaxation| relaxation.adjustment == Adjustment::Drop)
                .count()
        });
        remedies.truncate(MOST_REMEDIES);
        Impasse::Conflict {
            requirements,
            remedies,
        }
    }

    /// A pair if one will do; otherwise a set of which no member can be spared.
    fn fewest_to_drop(
        &self,
        problem: &Problem<T::Sites>,
        all: &[Requirement],
        conflict: &[Requirement],
    ) -> Vec<Requirement> {
        let works = |set: &[Requirement]| {
            self.works(problem, set.iter().map(|requirement| requirement.dropped()))
        };
        let mut pairs = conflict.iter().flat_map(|a| {
            all.iter()
                .filter(move |b| *b != a)
                .map(move |b| vec![*a, *b])
        });
        pairs.find(|pair| works(pair)).unwrap_or_else(|| {
            all.iter().fold(all.to_vec(), |dropped, spared| {
                let fewer: Vec<Requirement> = dropped
                    .iter()
                    .copied()
                    .filter(|other| other != spared)
                    .collect();
                if works(&fewer) { fewer } else { dropped }
            })
        })
    }

    /// Replaces each drop, in turn, by the mildest adjustment with which there is still a plan.
    fn mildest(
        &self,
        problem: &Problem<T::Sites>,
        dropped: &[Requirement],
        not_before: Option<Timestamp>,
    ) -> Vec<Relaxation> {
        let mut remedy: Vec<Relaxation> = dropped
            .iter()
            .map(|requirement| requirement.dropped())
            .collect();
        let is_possible =
            |adjustment: &Adjustment| match (adjustment, problem.start.zip(not_before)) {
                (Adjustment::MoveStart(minutes), Some((start, not_before))) => {
                    start + *minutes >= not_before
                }
                _ => true,
            };
        for (index, requirement) in dropped.iter().enumerate() {
            let works = |adjustment: &Adjustment| {
                let mut trial = remedy.clone();
                trial[index].adjustment = *adjustment;
                self.works(problem, trial)
            };
            remedy[index].adjustment = requirement
                .adjustments()
                .into_iter()
                .filter(is_possible)
                .find(works)
                .unwrap_or(Adjustment::Drop);
        }
        remedy
    }

    fn structural_impasse(&self, problem: &Problem<T::Sites>) -> Option<Impasse> {
        for (stop, asked) in problem.stops.iter().enumerate() {
            let found = asked
                .pool
                .venues
                .iter()
                .filter(|venue| !asked.excluded.contains(&venue.key))
                .count();
            let is_alike = |other: &&super::ProblemStop<T::Sites>| {
                other.pool.venues.iter().map(|venue| venue.key).eq(asked
                    .pool
                    .venues
                    .iter()
                    .map(|venue| venue.key))
            };
            if found < problem.stops.iter().filter(is_alike).count() {
                return Some(Impasse::TooFewVenues { stop, found });
            }
        }
        let ends = Ends::new(self.travel, problem, problem.measure);
        let is_cut_off = |end: &super::ends::EndLeg| {
            (0..problem.stops[end.stop].pool.venues.len()).all(|venue| end.cost(venue) >= NO_WAY)
        };
        let stranded = (0..problem.members.len())
            .find(|member| is_cut_off(&ends.out[*member]) || is_cut_off(&ends.home[*member]));
        stranded.map(|member| Impasse::Stranded { member })
    }
}
