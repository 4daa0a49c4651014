//! The next-best plans, against every plan that there is.

use super::cases::{SeededCase, for_each_case, with_riders};
use super::oracle::ValidPlan;
use crate::planner::layer::Layer;
use crate::region::venues::VenueKey;

const COUNT: usize = 3;

fn keys(case: &SeededCase<'_>, venues: &[usize]) -> Vec<VenueKey> {
    let stops = case.problem.stops.iter().zip(venues);
    stops
        .map(|(stop, venue)| stop.pool.venues[*venue].key)
        .collect()
}

/// The stops at which `plan` goes to a `used` venue. `None` if one of them has another choice.
fn stops_that_repeat(
    case: &SeededCase<'_>,
    layers: &[Layer],
    plan: &ValidPlan,
    used: &[VenueKey],
) -> Option<Vec<usize>> {
    let mut stops = Vec::new();
    for (stop, key) in keys(case, &plan.venues).iter().enumerate() {
        if !used.contains(key) {
            continue;
        }
        let mut pool = case.problem.stops[stop]
            .pool
            .venues
            .iter()
            .zip(&layers[stop].passes);
        if pool.any(|(venue, passes)| *passes && !used.contains(&venue.key)) {
            return None;
        }
        stops.push(stop);
    }
    Some(stops)
}

/// Whether `plan` differs from `latest`, and repeats only that plan's venues where it has to.
fn is_alternative(
    case: &SeededCase<'_>,
    layers: &[Layer],
    plan: &ValidPlan,
    latest: &[usize],
    used: &[VenueKey],
) -> bool {
    let Some(stops) = stops_that_repeat(case, layers, plan, used) else {
        return false;
    };
    plan.venues != latest && stops.iter().all(|stop| plan.venues[*stop] == latest[*stop])
}

#[test]
fn an_alternative_is_found_whenever_there_is_one_and_is_the_next_best() {
    let mut found = 0;
    for_each_case((5000..5060).chain(with_riders(15)), |case| {
        let seed = case.seed;
        let Ok(best) = case.planner.solve(case.problem, None) else {
            return;
        };
        let mut seen = vec![case.planner.choose(case.problem).unwrap().venues];
        let layers = Layer::all(&case.planner.openings, case.problem);
        let mut used = keys(case, &seen[0]);
        let alternatives = case.planner.alternatives(case.problem, &best, COUNT);
        assert!(alternatives.len() <= COUNT, "seed {seed}");
        for round in 0..COUNT {
            let latest = &seen[round];
            let next_best = case
                .plans
                .iter()
                .filter(|plan| is_alternative(case, &layers, plan, latest, &used))
                .map(|plan| case.standing(plan))
                .min();
            let Some(choice) = alternatives.get(round) else {
                assert_eq!(next_best, None, "seed {seed}: an alternative was missed");
                break;
            };
            let ours = case.plan_through(&choice.venues);
            assert!(!seen.contains(&choice.venues), "seed {seed}");
            assert!(
                stops_that_repeat(case, &layers, ours, &used).is_some(),
                "seed {seed}"
            );
            // Ours may also swap used venues among the stops that have no others.
            assert!(
                next_best.is_none_or(|best| case.standing(ours) <= best),
                "seed {seed}"
            );
            used.extend(keys(case, &choice.venues));
            seen.push(choice.venues.clone());
            found += 1;
        }
    });
    assert!(found > 30, "only {found} alternatives");
}
