//! The planner against brute force, on seeded random networks with traffic and closures.

mod alternatives;
mod budget;
mod oracle;
mod random;

use std::sync::Arc;

use fastrand::Rng;

use self::oracle::{Oracle, Verdict};
use super::*;
use crate::base::geo::Point;
use crate::travel::roads::tests::{random_roads, rush_hours};
use crate::travel::roads::{Router, Routes, Sites};

type Case = Problem<Arc<Sites>>;

/// Calls `check` with each problem, every plan that it has, and its seed.
fn for_each_case(
    seeds: std::ops::Range<u64>,
    mut check: impl FnMut(&Planner<'_, Routes<'_>>, &Case, Vec<Verdict>, u64),
) {
    let calendar = Calendar::new(chrono_tz::UTC, None, Point::default());
    for seed in seeds {
        let rng = &mut Rng::with_seed(seed);
        let router = Router::new(random_roads(rng));
        let travel = router.under(&rush_hours);
        let problem = random::problem(rng, &travel);
        let plans = Oracle {
            travel: &travel,
            calendar: &calendar,
            problem: &problem,
            legs: Default::default(),
        }
        .all_plans();
        check(&Planner::new(&travel, &calendar), &problem, plans, seed);
    }
}

/// In whole thousandths, so that rounding does not split ties.
fn goal(problem: &Case, plan: &Verdict) -> (i64, i64) {
    let (first, second) = match problem.objective {
        Objective::Total => (plan.total, 0.0),
        Objective::Fair => (plan.worst, plan.total),
        Objective::Balanced => (plan.total - 300.0 * plan.rating, 0.0),
    };
    ((first * 1e3).round() as i64, (second * 1e3).round() as i64)
}

#[test]
fn every_objective_and_constraint_matches_brute_force() {
    let mut solved = 0;
    for_each_case(0..600, |planner, problem, plans, seed| {
        let Some(choice) = planner.choose(problem) else {
            return assert!(plans.is_empty(), "seed {seed}: a plan was missed");
        };
        let ours = plans
            .iter()
            .find(|plan| plan.venues == choice.venues)
            .unwrap_or_else(|| panic!("seed {seed}: the plan breaks a rule"));
        assert_eq!(
            Some(goal(problem, ours)),
            plans.iter().map(|plan| goal(problem, plan)).min(),
            "seed {seed}"
        );
        let itinerary = planner.work_out(problem, &choice).unwrap();
        assert!(
            itinerary.is_optimal
                && (itinerary.cost - ours.total).abs() < 0.01
                && (itinerary.rating - ours.rating).abs() < 0.001,
            "seed {seed}"
        );
        let begins: Vec<i64> = itinerary
            .visits
            .iter()
            .filter_map(|visit| Some(visit.times?.begins.unix()))
            .collect();
        assert_eq!(begins, ours.begins, "seed {seed}");
        solved += 1;
    });
    assert!(solved > 300, "only {solved} problems had a plan");
}

#[test]
fn the_front_is_every_undominated_pair() {
    for_each_case(1000..1200, |planner, problem, plans, seed| {
        let pair = |cost: f64, rating: f64| {
            (
                (cost * 1e3).round() as i64,
                -(rating * 100.0).round() as i64,
            )
        };
        let mut pairs: Vec<_> = plans
            .iter()
            .map(|plan| pair(plan.total, plan.rating))
            .collect();
        pairs.sort_unstable();
        pairs.dedup_by(|later, kept| later.1 >= kept.1);
        assert_eq!(
            planner
                .front(problem)
                .iter()
                .map(|choice| pair(choice.cost, choice.rating))
                .collect::<Vec<_>>(),
            pairs,
            "seed {seed}"
        );
    });
}

#[test]
fn a_conflict_is_minimal_and_each_remedy_works() {
    let mut conflicts = 0;
    for_each_case(2000..2200, |planner, problem, plans, seed| {
        let Err(Impasse::Conflict {
            requirements,
            remedies,
        }) = planner.solve(problem, None)
        else {
            return;
        };
        assert!(plans.is_empty() && !remedies.is_empty(), "seed {seed}");
        let has_plan_keeping = |kept: &[Requirement]| {
            let dropped = problem
                .requirements()
                .into_iter()
                .filter(|other| !kept.contains(other))
                .map(Requirement::dropped);
            planner.choose(&problem.relaxed(dropped)).is_some()
        };
        assert!(!has_plan_keeping(&requirements), "seed {seed}");
        for spared in 0..requirements.len() {
            assert!(
                has_plan_keeping(&[&requirements[..spared], &requirements[spared + 1..]].concat()),
                "seed {seed}"
            );
        }
        assert!(
            remedies
                .into_iter()
                .all(|remedy| planner.choose(&problem.relaxed(remedy)).is_some()),
            "seed {seed}"
        );
        conflicts += 1;
    });
    assert!(conflicts > 20, "only {conflicts} conflicts");
}

#[test]
fn the_papers_heuristic_gives_valid_plans_that_are_sometimes_worse() {
    let mut worse = 0;
    for_each_case(3000..3100, |planner, problem, plans, seed| {
        let Some(theirs) = planner.solve_as_in_paper(problem).unwrap() else {
            return assert!(plans.is_empty(), "seed {seed}");
        };
        let is_theirs = |plan: &&Verdict| {
            (0..plan.venues.len()).all(|stop| {
                problem.stops[stop].pool.venues[plan.venues[stop]].id
                    == theirs.visits[stop].venue.id
            })
        };
        let verdict = plans
            .iter()
            .find(is_theirs)
            .unwrap_or_else(|| panic!("seed {seed}: the plan breaks a rule"));
        assert!(!theirs.is_optimal);
        worse += usize::from(
            plans
                .iter()
                .any(|plan| goal(problem, plan) < goal(problem, verdict)),
        );
    });
    assert!(worse > 0);
}

#[test]
fn a_spent_budget_is_never_called_optimal() {
    let mut unproved = 0;
    for_each_case(4000..4100, |planner, problem, plans, seed| {
        let hurried = Problem {
            rules: Rules {
                search_steps: 2500,
                ..problem.rules
            },
            ..problem.clone()
        };
        let Some(choice) = planner.choose(&hurried) else {
            return;
        };
        let ours = plans
            .iter()
            .find(|plan| plan.venues == choice.venues)
            .unwrap();
        assert!(
            !choice.is_optimal
                || plans
                    .iter()
                    .all(|plan| goal(problem, ours) <= goal(problem, plan)),
            "seed {seed}"
        );
        unproved += usize::from(!choice.is_optimal);
    });
    assert!(unproved > 0);
}
