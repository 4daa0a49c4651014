//! The best order against every plan of every order.

use super::cases::{Standing, for_each_case, with_riders};
use crate::planner::Objective;
use crate::planner::order_bounds::bounds_of;
use crate::planner::stop_order::{StopOrder, permutations};
use crate::travel::COST_SCALE;

#[test]
fn the_best_order_matches_brute_force() {
    let mut reordered = 0;
    let mut with_set_times = 0;
    for_each_case((1000..1040).chain(with_riders(10)), |case| {
        let mut standings: Vec<Standing> = Vec::new();
        let mut orders = Vec::new();
        let mut least_values = Vec::new();
        for stops in permutations(case.problem.stops.len()) {
            let Some(problem) = case.problem.in_order(&stops) else {
                continue;
            };
            let plans = case.oracle.of(&problem).all_plans();
            standings.extend(plans.iter().map(|plan| case.standing(plan)));
            let worth = match problem.objective {
                Objective::Balanced => problem.worth_of_a_star.0,
                _ => 0.0,
            };
            let values = plans.iter().map(|plan| plan.total - worth * plan.rating);
            least_values.push(values.fold(f64::INFINITY, f64::min));
            orders.push(StopOrder { stops, problem });
        }
        for (bound, least) in bounds_of(&case.planner, &orders).iter().zip(least_values) {
            assert!(
                bound.value / COST_SCALE <= least + 0.01,
                "seed {}",
                case.seed
            );
        }
        let Some(best) = case.planner.best_order(case.problem, |_| true, |_| 0) else {
            assert_eq!(standings, [], "seed {}", case.seed);
            return;
        };
        let plans = case.oracle.of(&best.order.problem).all_plans();
        let plan = plans
            .iter()
            .find(|plan| plan.venues == best.selection.venues);
        assert_eq!(
            plan.map(|plan| case.standing(plan)),
            standings.into_iter().min(),
            "seed {}",
            case.seed
        );
        assert!(best.selection.is_optimal);
        reordered += usize::from(!best.order.stops.is_sorted());
        with_set_times += usize::from(
            case.problem.start.is_some() && case.problem.stops.iter().any(|stop| stop.at.is_some()),
        );
    });
    assert!(reordered >= 5, "{reordered}");
    assert!(with_set_times >= 2, "{with_set_times}");
}

#[test]
fn an_order_that_fits_better_wins_whatever_it_costs() {
    let mut chosen = 0;
    for_each_case(1000..1020, |case| {
        let backwards: Vec<usize> = (0..case.problem.stops.len()).rev().collect();
        let problem = case.problem.in_order(&backwards).unwrap();
        if case.planner.choose(&problem).is_some() {
            let best = case.planner.best_order(
                case.problem,
                |_| true,
                |order| u32::from(order.stops != backwards),
            );
            assert_eq!(best.unwrap().order.stops, backwards);
            chosen += 1;
        }
    });
    assert!(chosen >= 5, "{chosen}");
}
