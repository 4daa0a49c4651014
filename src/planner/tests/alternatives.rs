//! The next-best plans, against every plan that there is.

use super::cases::{SeededCase, for_each_case};
use super::oracle::ValidPlan;
use crate::region::venues::VenueKey;

const COUNT: usize = 3;

fn keys(case: &SeededCase<'_>, venues: &[usize]) -> Vec<VenueKey> {
    let stops = case.problem.stops.iter().zip(venues);
    stops
        .map(|(stop, venue)| stop.pool.venues[*venue].key)
        .collect()
}

/// Whether `plan` goes to no `used` venue, except for staying at that of `latest` at a stop with no
/// other choice.
fn is_alternative(
    case: &SeededCase<'_>,
    plan: &ValidPlan,
    latest: &[usize],
    used: &[VenueKey],
) -> bool {
    for (stop, key) in keys(case, &plan.venues).iter().enumerate() {
        if !used.contains(key) {
            continue;
        }
        let pool = case.problem.stops[stop].pool.venues.iter();
        let mut unused = pool.filter(|venue| !used.contains(&venue.key));
        let has_choice = unused.any(|venue| case.oracle.passes(stop, venue));
        if has_choice || plan.venues[stop] != latest[stop] {
            return false;
        }
    }
    plan.venues != latest
}

#[test]
fn an_alternative_is_found_whenever_there_is_one_and_is_the_next_best() {
    let mut found = 0;
    for_each_case(5000..5060, |case| {
        let seed = case.seed;
        let Ok(best) = case.planner.solve(case.problem, None) else {
            return;
        };
        let mut seen = vec![case.planner.choose(case.problem).unwrap().venues];
        let mut used = keys(case, &seen[0]);
        let alternatives = case.planner.alternatives(case.problem, &best, COUNT);
        assert!(alternatives.len() <= COUNT, "seed {seed}");
        for round in 0..COUNT {
            let latest = &seen[round];
            let next_best = case
                .plans
                .iter()
                .filter(|plan| is_alternative(case, plan, latest, &used))
                .map(|plan| case.standing(plan))
                .min();
            let Some(choice) = alternatives.get(round) else {
                assert_eq!(next_best, None, "seed {seed}: an alternative was missed");
                break;
            };
            let ours = case.plan_through(&choice.venues);
            assert!(!seen.contains(&choice.venues), "seed {seed}");
            if let Some(next_best) = next_best {
                assert_eq!(case.standing(ours), next_best, "seed {seed}");
                assert!(is_alternative(case, ours, latest, &used), "seed {seed}");
            }
            used.extend(keys(case, &choice.venues));
            seen.push(choice.venues.clone());
            found += 1;
        }
    });
    assert!(found > 30, "only {found} alternatives");
}
