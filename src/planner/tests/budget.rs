//! A search that runs out of budget claims only what it has proved.

use super::cases::{for_each_case, with_riders};
use crate::base::geo::Point;
use crate::planner::{Impasse, Planner, Problem};
use crate::travel::{CostTable, Direction, Leg, Profile, Travel};

/// From too few steps for any search to enough for most.
const BUDGETS: [u64; 4] = [500, 4000, 12_000, 40_000];

fn hurried<S: Clone>(problem: &Problem<S>, search_steps: u64) -> Problem<S> {
    let mut hurried = problem.clone();
    hurried.rules.search_steps = search_steps;
    hurried
}

#[test]
fn a_spent_budget_is_never_called_optimal() {
    let mut unproved = 0;
    for_each_case((4000..4100).chain(with_riders(20)), |case| {
        let Some(choice) = case.planner.choose(&hurried(case.problem, 2500)) else {
            return;
        };
        let ours = case.plan_through(&choice.venues);
        if choice.is_optimal {
            assert!(case.is_best(ours), "seed {}", case.seed);
        } else {
            unproved += 1;
        }
    });
    assert!(unproved > 0);
}

#[test]
fn a_spent_budget_never_blames_the_roads() {
    let mut undecided = 0;
    for_each_case(2000..2100, |case| {
        let seed = case.seed;
        for budget in BUDGETS {
            match case.planner.solve(&hurried(case.problem, budget), None) {
                Err(Impasse::NoWayBetween) => {
                    assert!(
                        !case.has_plan_keeping_only(&[]),
                        "seed {seed}, budget {budget}"
                    );
                }
                Err(Impasse::OutOfBudget) if case.plans.is_empty() => undecided += 1,
                _ => {}
            }
        }
    });
    assert!(undecided > 0);
}

#[test]
fn a_spent_budget_names_only_true_conflicts_and_remedies() {
    let mut conflicts = 0;
    for_each_case(2000..2200, |case| {
        let seed = case.seed;
        for budget in BUDGETS {
            let Err(Impasse::Conflict {
                requirements,
                remedies,
            }) = case.planner.solve(&hurried(case.problem, budget), None)
            else {
                continue;
            };
            let has_plan = case.has_plan_keeping_only(&requirements);
            assert!(!has_plan, "seed {seed}, budget {budget}");
            for remedy in remedies {
                let plan = case.planner.choose(&case.problem.relaxed(remedy));
                assert!(plan.is_some(), "seed {seed}, budget {budget}");
            }
            conflicts += 1;
        }
    });
    assert!(conflicts > 20, "only {conflicts} conflicts");
}

#[test]
fn the_curve_has_no_plan_only_where_there_is_none() {
    let mut left_out = 0;
    for_each_case(4000..4020, |case| {
        let seed = case.seed;
        let whole = case.planner.stars_curve(case.problem);
        assert_eq!(whole.len(), 9, "seed {seed}");
        let rushed = case.planner.stars_curve(&hurried(case.problem, BUDGETS[0]));
        for (stars, choice) in &whole {
            match rushed.iter().find(|(other, _)| other == stars) {
                Some((_, found)) => assert_eq!(found.is_some(), choice.is_some(), "seed {seed}"),
                None => left_out += 1,
            }
        }
    });
    assert!(left_out > 0);
}

#[test]
fn a_requirement_is_given_only_its_true_cost() {
    let mut given = 0;
    for_each_case(4000..4040, |case| {
        let seed = case.seed;
        let truth = case.planner.costs_of_requirements(case.problem);
        for budget in BUDGETS {
            let problem = hurried(case.problem, budget);
            for (requirement, cost) in case.planner.costs_of_requirements(&problem) {
                let same = truth.iter().find(|(other, _)| *other == requirement);
                let (_, true_cost) = same.unwrap();
                let error = (cost - true_cost).abs();
                assert!(error < 0.01, "seed {seed}, budget {budget}");
                given += 1;
            }
        }
    });
    assert!(given > 0);
}

/// Prices legs in bulk, but gives none by itself.
struct WithoutSingleLegs<'a, T>(&'a T);

impl<T: Travel> Travel for WithoutSingleLegs<'_, T> {
    type Sites = T::Sites;

    fn sites(&self, points: Vec<Point>) -> T::Sites {
        self.0.sites(points)
    }

    fn joined(&self, lists: Vec<T::Sites>) -> T::Sites {
        self.0.joined(lists)
    }

    fn spread(
        &self,
        profile: Profile,
        direction: Direction,
        seeded: &T::Sites,
        seeds: &CostTable,
        others: &T::Sites,
    ) -> CostTable {
        self.0.spread(profile, direction, seeded, seeds, others)
    }

    fn leg(&self, _: Profile, _: Point, _: Point) -> Option<Leg> {
        None
    }
}

#[test]
fn one_plan_that_cannot_be_worked_out_does_not_show_that_there_is_none() {
    let mut chosen = 0;
    for_each_case(0..20, |case| {
        let travel = WithoutSingleLegs(case.oracle.travel);
        let planner = Planner::new(&travel, case.oracle.calendar);
        if planner.choose(case.problem).is_some() {
            let impasse = planner.solve(case.problem, None).err();
            assert_eq!(impasse, Some(Impasse::OutOfBudget), "seed {}", case.seed);
            chosen += 1;
        }
    });
    assert!(chosen > 0);
}
