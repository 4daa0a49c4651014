//! A search that runs out of budget claims only what it has proved.

use super::{Case, for_each_case};
use crate::base::geo::Point;
use crate::planner::{Impasse, Planner, Requirement};
use crate::travel::{CostTable, Direction, Leg, Profile, Travel};

/// From too few steps for any search to enough for most.
const BUDGETS: [u64; 4] = [500, 4000, 12_000, 40_000];

fn hurried(problem: &Case, search_steps: u64) -> Case {
    let mut hurried = problem.clone();
    hurried.rules.search_steps = search_steps;
    hurried
}

fn keeping_only(problem: &Case, kept: &[Requirement]) -> Case {
    let mut others = problem.requirements();
    others.retain(|other| !kept.contains(other));
    problem.relaxed(others.into_iter().map(Requirement::dropped))
}

#[test]
fn a_spent_budget_never_blames_the_roads() {
    let mut undecided = 0;
    for_each_case(2000..2100, |planner, problem, plans, seed| {
        for budget in BUDGETS {
            match planner.solve(&hurried(problem, budget), None) {
                Err(Impasse::NoWayBetween) => {
                    let plan = planner.choose(&keeping_only(problem, &[]));
                    assert!(plan.is_none(), "seed {seed}, budget {budget}");
                }
                Err(Impasse::OutOfBudget) if plans.is_empty() => undecided += 1,
                _ => {}
            }
        }
    });
    assert!(undecided > 0);
}

#[test]
fn a_spent_budget_names_only_true_conflicts_and_remedies() {
    let mut conflicts = 0;
    for_each_case(2000..2200, |planner, problem, _, seed| {
        for budget in BUDGETS {
            let Err(Impasse::Conflict {
                requirements,
                remedies,
            }) = planner.solve(&hurried(problem, budget), None)
            else {
                continue;
            };
            let plan = planner.choose(&keeping_only(problem, &requirements));
            assert!(plan.is_none(), "seed {seed}, budget {budget}");
            for remedy in remedies {
                let plan = planner.choose(&problem.relaxed(remedy));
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
    for_each_case(4000..4020, |planner, problem, _, seed| {
        let whole = planner.stars_curve(problem);
        assert_eq!(whole.len(), 9, "seed {seed}");
        let rushed = planner.stars_curve(&hurried(problem, BUDGETS[0]));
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
    for_each_case(4000..4040, |planner, problem, _, seed| {
        let truth = planner.costs_of_requirements(problem);
        for budget in BUDGETS {
            for (requirement, cost) in planner.costs_of_requirements(&hurried(problem, budget)) {
                let (_, true_cost) = truth
                    .iter()
                    .find(|(other, _)| *other == requirement)
                    .unwrap();
                assert!(
                    (cost - true_cost).abs() < 0.01,
                    "seed {seed}, budget {budget}"
                );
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
    for_each_case(0..20, |planner, problem, _, seed| {
        let travel = WithoutSingleLegs(planner.travel);
        let planner = Planner::new(&travel, planner.calendar);
        if planner.choose(problem).is_some() {
            let impasse = planner.solve(problem, None).err();
            assert_eq!(impasse, Some(Impasse::OutOfBudget), "seed {seed}");
            chosen += 1;
        }
    });
    assert!(chosen > 0);
}
