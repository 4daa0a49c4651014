//! Why a problem has no plan, found by solving variants of it.
//!
//! A variant's search may run out of budget. That shows nothing either way, so a conflict rests
//! only on searches that ran to their end, and a remedy only on a plan that was found.

use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::ends::{EndLeg, Ends};
use super::openings::OpeningsCache;
use super::problem::{Pool, Problem};
use super::requirement::{Adjustment, Relaxation, Requirement};
use super::rings::RingSearch;
use super::widening::{Wanted, find_plans};
use crate::base::geo::Bounds;
use crate::base::units::Timestamp;
use crate::travel::{NO_WAY, Travel};

const MOST_REMEDIES: usize = 3;

/// Why there is no plan.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", tag = "kind")]
pub enum Impasse {
    /// The map has nowhere for this stop, or fewer places than there are stops of its kind.
    TooFewVenues { stop: usize, found: usize },
    /// This member cannot get to the venues that the others can, or home from them.
    Stranded { member: usize },
    /// Whatever is given up, no venues are joined by ways that everyone can take.
    NoWayBetween,
    /// Together these allow no plan, and each remedy gives one. Any fewer of them would allow a
    /// plan too, unless the search for it ran out of budget.
    Conflict {
        requirements: Vec<Requirement>,
        remedies: Vec<Vec<Relaxation>>,
    },
    /// The search stopped before it found a plan, or showed why there is none.
    OutOfBudget,
}

#[derive(Clone, Copy, PartialEq)]
enum Feasibility {
    Feasible,
    Infeasible,
    /// The budget ran out first.
    Unknown,
}

/// Looks into a problem that is proved to have no plan.
pub struct Diagnosis<'a, T: Travel> {
    pub rings: &'a RingSearch<'a, T>,
    pub openings: &'a OpeningsCache<'a>,
    pub problem: &'a Problem<T::Sites>,
    /// The earliest start that a remedy may suggest.
    pub not_before: Option<Timestamp>,
}

impl<T: Travel> Diagnosis<'_, T> {
    /// Only requirements among `all` are blamed, or offered as ways out.
    pub fn impasse(&self, all: &[Requirement]) -> Impasse {
        let with_none = if all.is_empty() {
            Feasibility::Infeasible
        } else {
            self.feasibility(drops(all))
        };
        match with_none {
            Feasibility::Feasible => {
                let requirements = self.smallest_conflict(all);
                let remedies = self.remedies(all, &requirements);
                Impasse::Conflict {
                    requirements,
                    remedies,
                }
            }
            Feasibility::Infeasible => self
                .lack(all)
                .or_else(|| self.odd_one_out(all))
                .unwrap_or(Impasse::NoWayBetween),
            Feasibility::Unknown => self.lack(all).unwrap_or(Impasse::OutOfBudget),
        }
    }

    fn feasibility(&self, relaxations: impl IntoIterator<Item = Relaxation>) -> Feasibility {
        let variant = self.problem.variant(relaxations);
        let findings = find_plans(self.rings, self.openings, &variant, Wanted::Any);
        if !findings.plans.is_empty() {
            Feasibility::Feasible
        } else if findings.is_complete {
            Feasibility::Infeasible
        } else {
            Feasibility::Unknown
        }
    }

    fn finds_plan(&self, relaxations: impl IntoIterator<Item = Relaxation>) -> bool {
        self.feasibility(relaxations) == Feasibility::Feasible
    }

    /// Leaves out each requirement in turn, for good if the rest are proved to allow no plan.
    fn smallest_conflict(&self, all: &[Requirement]) -> Vec<Requirement> {
        let mut conflict = all.to_vec();
        for &candidate in all {
            let fewer = without(&conflict, &[candidate]);
            let others = without(all, &fewer);
            if self.feasibility(drops(&others)) == Feasibility::Infeasible {
                conflict = fewer;
            }
        }
        conflict
    }

    /// Those that drop the least come first.
    fn remedies(&self, all: &[Requirement], conflict: &[Requirement]) -> Vec<Vec<Relaxation>> {
        // One requirement that gives a plan by itself must be in every conflict. Failing that, keep
        // as many as can be kept.
        let mut sets: Vec<Vec<Requirement>> = conflict
            .iter()
            .filter(|single| self.finds_plan([single.dropped()]))
            .map(|single| vec![*single])
            .collect();
        if sets.is_empty() {
            sets.push(self.fewest_to_drop(all, conflict));
        }
        let mut remedies: Vec<_> = sets.par_iter().map(|set| self.mildest(set)).collect();
        remedies.sort_by_key(|remedy| count_drops(remedy));
        remedies.truncate(MOST_REMEDIES);
        remedies
    }

    /// A pair if one will do; otherwise a set of which no member can be spared.
    fn fewest_to_drop(&self, all: &[Requirement], conflict: &[Requirement]) -> Vec<Requirement> {
        for &first in conflict {
            for &second in all {
                if first != second && self.finds_plan([first.dropped(), second.dropped()]) {
                    return vec![first, second];
                }
            }
        }
        let mut dropped = all.to_vec();
        for &spared in all {
            let fewer = without(&dropped, &[spared]);
            if self.finds_plan(drops(&fewer)) {
                dropped = fewer;
            }
        }
        dropped
    }

    /// Replaces each drop, in turn, by the mildest adjustment with which there is still a plan.
    fn mildest(&self, dropped: &[Requirement]) -> Vec<Relaxation> {
        let mut remedy = drops(dropped);
        for (index, requirement) in dropped.iter().enumerate() {
            for adjustment in requirement.adjustments() {
                if self.starts_too_early(adjustment) {
                    continue;
                }
                let mut trial = remedy.clone();
                trial[index].adjustment = adjustment;
                if self.finds_plan(trial.iter().copied()) {
                    remedy = trial;
                    break;
                }
            }
        }
        remedy
    }

    fn starts_too_early(&self, adjustment: Adjustment) -> bool {
        match (adjustment, self.problem.start, self.not_before) {
            (Adjustment::MoveStart(shift), Some(start), Some(not_before)) => {
                start + shift < not_before
            }
            _ => false,
        }
    }

    /// A member without whom there is a plan: one on an island with a café but no cinema, say.
    fn odd_one_out(&self, all: &[Requirement]) -> Option<Impasse> {
        let problem = self.problem.variant(drops(all));
        if problem.members.len() < 2 {
            return None;
        }
        let member = (0..problem.members.len()).rfind(|member| {
            let mut others = problem.clone();
            others.members.remove(*member);
            let findings = find_plans(self.rings, self.openings, &others, Wanted::Any);
            !findings.plans.is_empty()
        })?;
        Some(Impasse::Stranded { member })
    }

    /// A lack of venues or of ways to them that remains with `all` dropped. It takes no search to
    /// prove one.
    fn lack(&self, all: &[Requirement]) -> Option<Impasse> {
        let problem = self
            .rings
            .holding(self.problem.relaxed(drops(all)), Bounds::EVERYWHERE);
        too_few_venues(&problem).or_else(|| stranded(self.rings.travel, &problem))
    }
}

fn drops(requirements: &[Requirement]) -> Vec<Relaxation> {
    requirements.iter().map(|each| each.dropped()).collect()
}

fn count_drops(remedy: &[Relaxation]) -> usize {
    remedy
        .iter()
        .filter(|relaxation| relaxation.adjustment == Adjustment::Drop)
        .count()
}

fn without(requirements: &[Requirement], left_out: &[Requirement]) -> Vec<Requirement> {
    let mut rest = requirements.to_vec();
    rest.retain(|requirement| !left_out.contains(requirement));
    rest
}

fn too_few_venues<S>(problem: &Problem<S>) -> Option<Impasse> {
    for (stop, asked) in problem.stops.iter().enumerate() {
        let venues = asked.pool.venues.iter();
        let allowed = venues.filter(|venue| !asked.excluded.contains(&venue.key));
        let found = allowed.count();
        let stops = problem.stops.iter();
        let alike = stops.filter(|other| have_same_venues(&other.pool, &asked.pool));
        if found < alike.count() {
            return Some(Impasse::TooFewVenues { stop, found });
        }
    }
    None
}

fn have_same_venues<S>(one: &Pool<S>, other: &Pool<S>) -> bool {
    let keys = one.venues.iter().map(|venue| venue.key);
    keys.eq(other.venues.iter().map(|venue| venue.key))
}

fn stranded<T: Travel>(travel: &T, problem: &Problem<T::Sites>) -> Option<Impasse> {
    let ends = Ends::new(travel, problem, problem.measure);
    for member in 0..problem.members.len() {
        if is_cut_off(problem, &ends.out[member]) || is_cut_off(problem, &ends.home[member]) {
            return Some(Impasse::Stranded { member });
        }
    }
    None
}

fn is_cut_off<S>(problem: &Problem<S>, end: &EndLeg) -> bool {
    let venues = problem.stops[end.stop].pool.venues.len();
    (0..venues).all(|venue| end.cost(venue) >= NO_WAY)
}
