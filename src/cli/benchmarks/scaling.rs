//! How the time to plan grows, and the cases that are hard for its bounds.

use super::lab::Lab;
use super::report::BenchReport;
use crate::base::error::Result;
use crate::guide::{Context, RoadProblem};
use crate::planner::Objective;
use crate::region::venues::Stars;
use crate::travel::{Measure, Mode};

/// Venues at each stop in the usual case.
const POOL: usize = 3333;

struct ScalingCase {
    name: &'static str,
    members: usize,
    /// The number of venues at each stop.
    pools: &'static [usize],
    /// What is done to each group before it is solved.
    changes: &'static [fn(&mut RoadProblem)],
    is_any_order: bool,
}

const USUAL: ScalingCase = ScalingCase {
    name: "The usual: 10 members, 3 stops, 10,000 venues",
    members: 10,
    pools: &[POOL; 3],
    changes: &[],
    is_any_order: false,
};

const CASES: [ScalingCase; 17] = [
    USUAL,
    ScalingCase {
        name: "1 member",
        members: 1,
        ..USUAL
    },
    ScalingCase {
        name: "40 members",
        members: 40,
        ..USUAL
    },
    ScalingCase {
        name: "100 members",
        members: 100,
        ..USUAL
    },
    ScalingCase {
        name: "6 stops",
        pools: &[POOL; 6],
        ..USUAL
    },
    ScalingCase {
        name: "30 stops",
        pools: &[POOL; 30],
        ..USUAL
    },
    ScalingCase {
        name: "1,000 venues",
        pools: &[POOL / 10; 3],
        ..USUAL
    },
    ScalingCase {
        name: "100,000 venues",
        pools: &[POOL * 10; 3],
        ..USUAL
    },
    ScalingCase {
        name: "Five stars",
        changes: &[ask_for_five_stars],
        ..USUAL
    },
    ScalingCase {
        name: "One stop with 3 venues",
        pools: &[POOL, 3, POOL],
        ..USUAL
    },
    ScalingCase {
        name: "Six bars in a row",
        pools: &[POOL; 6],
        changes: &[share_one_pool],
        ..USUAL
    },
    ScalingCase {
        name: "Fair",
        changes: &[make_fair],
        ..USUAL
    },
    ScalingCase {
        name: "Cars and bikes",
        changes: &[put_half_on_bikes],
        ..USUAL
    },
    ScalingCase {
        name: "40 members, six bars, fair, cars and bikes",
        members: 40,
        pools: &[POOL; 6],
        changes: &[put_half_on_bikes, share_one_pool, make_fair],
        ..USUAL
    },
    ScalingCase {
        name: "6 stops in any order",
        pools: &[POOL / 2; 6],
        is_any_order: true,
        ..USUAL
    },
    ScalingCase {
        name: "6 stops in any order, cars and bikes",
        pools: &[POOL / 2; 6],
        changes: &[put_half_on_bikes],
        is_any_order: true,
        ..USUAL
    },
    ScalingCase {
        name: "6 stops in any order, fair",
        pools: &[POOL / 2; 6],
        changes: &[make_fair],
        is_any_order: true,
        ..USUAL
    },
];

fn ask_for_five_stars(group: &mut RoadProblem) {
    for stop in &mut group.stops {
        stop.min_stars = Some(Stars::from_halves(10));
    }
}

fn share_one_pool(group: &mut RoadProblem) {
    group.stops = vec![group.stops[0].clone(); group.stops.len()];
}

fn make_fair(group: &mut RoadProblem) {
    group.objective = Objective::Fair;
}

fn put_half_on_bikes(group: &mut RoadProblem) {
    group.measure = Measure::Time;
    for member in group.members.iter_mut().step_by(2) {
        member.profile.mode = Mode::Bike;
    }
}

pub fn scaling(lab: &Lab<'_>) -> Result<BenchReport> {
    let mut rows = Vec::new();
    for case in &CASES {
        rows.push(row(lab, case)?);
    }
    Ok(BenchReport {
        title: "One plan on one thread, once its venues are loaded. \
                Each row changes one thing from the first."
            .into(),
        headings: &["Case", "Median", "Slowest", "Proved optimal"],
        rows,
    })
}

fn row(lab: &Lab<'_>, case: &ScalingCase) -> Result<Vec<String>> {
    let mut groups = lab.groups(case.members, case.pools)?;
    for group in &mut groups {
        for change in case.changes {
            change(group);
        }
    }
    let (times, proofs) = lab.guide.with_planner(Context::None, |planner| {
        // The first run loads the venues, so it is not timed.
        planner.choose(&groups[0]);
        lab.timed(&groups, |group| {
            if case.is_any_order {
                let best = planner.best_order(group, |_| true, |_| 0);
                return best.is_some_and(|best| {
                    best.selection.is_optimal
                        && planner
                            .work_out(&best.order.problem, &best.selection)
                            .is_some()
                });
            }
            planner.solve(group, None).is_ok_and(|plan| plan.is_optimal)
        })
    })?;
    let proved = proofs.iter().filter(|is_proved| **is_proved).count();
    Ok(vec![
        case.name.into(),
        times.median(),
        times.percentile(100),
        format!("{proved} of {}", proofs.len()),
    ])
}
