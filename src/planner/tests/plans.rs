//! The best plan, the front, conflicts and the paper's heuristic, with no limit on the search.

use std::ops::Range;

use super::cases::{for_each_case, thousandths, with_riders};
use crate::planner::Impasse;

#[test]
fn every_objective_and_constraint_matches_brute_force() {
    let solved = solved_as_by_brute_force(0..600);
    assert!(solved > 300, "only {solved} problems had a plan");
}

#[test]
fn plans_with_riders_match_brute_force() {
    let solved = solved_as_by_brute_force(with_riders(150));
    assert!(solved > 50, "only {solved} problems had a plan");
}

/// Returns how many of the cases have a plan.
fn solved_as_by_brute_force(seeds: Range<u64>) -> usize {
    let mut solved = 0;
    for_each_case(seeds, |case| {
        let seed = case.seed;
        let Some(choice) = case.planner.choose(case.problem) else {
            assert!(case.plans.is_empty(), "seed {seed}: a plan was missed");
            return;
        };
        let ours = case.plan_through(&choice.venues);
        assert!(case.is_best(ours), "seed {seed}");

        let itinerary = case.planner.work_out(case.problem, &choice).unwrap();
        assert!(itinerary.is_optimal, "seed {seed}");
        assert!((itinerary.cost - ours.total).abs() < 0.01, "seed {seed}");
        assert!(
            (itinerary.rating - ours.rating).abs() < 0.001,
            "seed {seed}"
        );
        let times = itinerary.visits.iter().filter_map(|visit| visit.times);
        let begins: Vec<i64> = times.map(|times| times.begins.unix()).collect();
        assert_eq!(begins, ours.begins, "seed {seed}");
        solved += 1;
    });
    solved
}

/// Less is better in both.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
struct CostAndRating {
    cost: i64,
    negated_rating: i64,
}

impl CostAndRating {
    fn new(cost: f64, rating: f64) -> Self {
        Self {
            cost: thousandths(cost),
            negated_rating: -(rating * 100.0).round() as i64,
        }
    }
}

#[test]
fn the_front_is_every_undominated_pair() {
    for_each_case((1000..1200).chain(with_riders(30)), |case| {
        let mut undominated: Vec<_> = case
            .plans
            .iter()
            .map(|plan| CostAndRating::new(plan.total, plan.rating))
            .collect();
        undominated.sort_unstable();
        undominated.dedup_by(|dearer, kept| dearer.negated_rating >= kept.negated_rating);

        let front = case.planner.front(case.problem);
        let ours: Vec<_> = front
            .iter()
            .map(|choice| CostAndRating::new(choice.cost, choice.rating))
            .collect();
        assert_eq!(ours, undominated, "seed {}", case.seed);
    });
}

#[test]
fn a_conflict_is_minimal_and_each_remedy_works() {
    let mut conflicts = 0;
    for_each_case((2000..2200).chain(with_riders(30)), |case| {
        let seed = case.seed;
        let Err(Impasse::Conflict {
            requirements,
            remedies,
        }) = case.planner.solve(case.problem, None)
        else {
            return;
        };
        assert!(case.plans.is_empty(), "seed {seed}");
        assert!(!case.has_plan_keeping_only(&requirements), "seed {seed}");
        for spared in 0..requirements.len() {
            let mut fewer = requirements.clone();
            fewer.remove(spared);
            assert!(case.has_plan_keeping_only(&fewer), "seed {seed}");
        }
        assert!(!remedies.is_empty(), "seed {seed}");
        for remedy in remedies {
            let relaxed = case.problem.relaxed(remedy);
            assert!(case.planner.choose(&relaxed).is_some(), "seed {seed}");
        }
        conflicts += 1;
    });
    assert!(conflicts > 20, "only {conflicts} conflicts");
}

#[test]
fn the_papers_heuristic_gives_valid_plans_that_are_sometimes_worse() {
    let mut worse = 0;
    for_each_case(3000..3100, |case| {
        let Some(theirs) = case.planner.solve_as_in_paper(case.problem).unwrap() else {
            assert!(case.plans.is_empty(), "seed {}", case.seed);
            return;
        };
        assert!(!theirs.is_optimal);
        let mut venues = Vec::new();
        for (stop, visit) in case.problem.stops.iter().zip(&theirs.visits) {
            let mut pool = stop.pool.venues.iter();
            venues.push(pool.position(|venue| venue.id == visit.venue.id).unwrap());
        }
        if !case.is_best(case.plan_through(&venues)) {
            worse += 1;
        }
    });
    assert!(worse > 0);
}
