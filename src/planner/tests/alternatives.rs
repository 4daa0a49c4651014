//! The next-best plans, against every plan that there is.

use super::oracle::{Oracle, Verdict};
use super::{Case, for_each_case, goal};
use crate::region::venues::VenueKey;
use crate::travel::roads::Routes;

const COUNT: usize = 3;

fn key(problem: &Case, stop: usize, venue: usize) -> VenueKey {
    problem.stops[stop].pool.venues[venue].key
}

fn keys(problem: &Case, venues: &[usize]) -> Vec<VenueKey> {
    (0..venues.len())
        .map(|stop| key(problem, stop, venues[stop]))
        .collect()
}

/// Whether `plan` goes to no `used` venue, except for staying at that of `latest` at a stop with
/// no other choice.
fn is_alternative(
    oracle: &Oracle<'_, Routes<'_>>,
    plan: &Verdict,
    latest: &[usize],
    used: &[VenueKey],
) -> bool {
    for (stop, venue) in plan.venues.iter().copied().enumerate() {
        if !used.contains(&key(oracle.problem, stop, venue)) {
            continue;
        }
        let mut pool = oracle.problem.stops[stop].pool.venues.iter();
        let has_choice = pool.any(|other| !used.contains(&other.key) && oracle.passes(stop, other));
        if has_choice || venue != latest[stop] {
            return false;
        }
    }
    plan.venues != latest
}

#[test]
fn an_alternative_is_found_whenever_there_is_one_and_is_the_next_best() {
    let mut found = 0;
    for_each_case(5000..5060, |planner, problem, plans, seed| {
        let Ok(best) = planner.solve(problem, None) else {
            return;
        };
        let oracle = Oracle {
            travel: planner.travel,
            calendar: planner.calendar,
            problem,
            legs: Default::default(),
        };
        let mut seen = vec![planner.choose(problem).unwrap().venues];
        let mut used = keys(problem, &seen[0]);
        let alternatives = planner.alternatives(problem, &best, COUNT);
        assert!(alternatives.len() <= COUNT, "seed {seed}");
        for round in 0..COUNT {
            let next_best = plans
                .iter()
                .filter(|plan| is_alternative(&oracle, plan, &seen[round], &used))
                .map(|plan| goal(problem, plan))
                .min();
            let Some(choice) = alternatives.get(round) else {
                assert_eq!(next_best, None, "seed {seed}: an alternative was missed");
                break;
            };
            let ours = plans
                .iter()
                .find(|plan| plan.venues == choice.venues)
                .unwrap_or_else(|| panic!("seed {seed}: the plan breaks a rule"));
            assert!(!seen.contains(&choice.venues), "seed {seed}");
            if let Some(next_best) = next_best {
                assert_eq!(goal(problem, ours), next_best, "seed {seed}");
                assert!(
                    is_alternative(&oracle, ours, &seen[round], &used),
                    "seed {seed}"
                );
            }
            used.extend(keys(problem, &choice.venues));
            seen.push(choice.venues.clone());
            found += 1;
        }
    });
    assert!(found > 30, "only {found} alternatives");
}
