//! One random problem for each seed, with its planner and every plan that it has.

use std::ops::Range;
use std::sync::Arc;

use fastrand::Rng;

use super::oracle::{Oracle, ValidPlan};
use super::random;
use crate::base::geo::Point;
use crate::base::hours::Calendar;
use crate::planner::{Objective, Planner, Problem, Requirement};
use crate::tests::conversations::rounds;
use crate::travel::Transport;
use crate::travel::roads::tests::{random_roads, rush_hours};
use crate::travel::roads::{Router, Sites};
use crate::travel::transit::LiveTimes;
use crate::travel::transit::tests::random::{LIMITS, RandomTimetable};

/// The cases from this seed on have a timetable, and riders.
const FIRST_WITH_RIDERS: u64 = 1_000_000;

pub struct SeededCase<'a> {
    pub seed: u64,
    pub problem: &'a Problem<Arc<Sites>>,
    pub planner: Planner<'a, Transport<'a>>,
    pub oracle: Oracle<'a, Transport<'a>>,
    pub plans: Vec<ValidPlan>,
}

/// The seeds of so many cases with riders.
pub fn with_riders(count: u64) -> Range<u64> {
    FIRST_WITH_RIDERS..FIRST_WITH_RIDERS + rounds(count)
}

pub fn for_each_case(seeds: impl Iterator<Item = u64>, mut check: impl FnMut(&SeededCase<'_>)) {
    let calendar = Calendar::new(chrono_tz::UTC, None, Point::default());
    for seed in seeds {
        let rng = &mut Rng::with_seed(seed);
        let router = Router::new(random_roads(rng));
        let has_riders = seed >= FIRST_WITH_RIDERS;
        let timetable = if has_riders {
            RandomTimetable::new(rng)
        } else {
            RandomTimetable::empty()
        };
        let live = LiveTimes::default();
        let travel = Transport::new(&router, &rush_hours, &timetable, LIMITS, live);
        let mut problem = random::problem(rng, &travel);
        if has_riders {
            problem = random::with_riders(rng, problem);
        }
        let oracle = Oracle::new(&travel, &calendar, &problem);
        check(&SeededCase {
            seed,
            problem: &problem,
            planner: Planner::new(&travel, &calendar),
            plans: oracle.all_plans(),
            oracle,
        });
    }
}

/// What the objective makes of a plan. Less is better.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Standing {
    first: i64,
    tie_break: i64,
}

/// Whole numbers, so that rounding does not split ties.
pub fn thousandths(amount: f64) -> i64 {
    (amount * 1e3).round() as i64
}

impl SeededCase<'_> {
    pub fn standing(&self, plan: &ValidPlan) -> Standing {
        let worth = self.problem.worth_of_a_star.0;
        let (first, tie_break) = match self.problem.objective {
            Objective::Total => (plan.total, 0.0),
            Objective::Fair => (plan.worst, plan.total),
            Objective::Balanced => (plan.total - worth * plan.rating, 0.0),
        };
        Standing {
            first: thousandths(first),
            tie_break: thousandths(tie_break),
        }
    }

    pub fn is_best(&self, plan: &ValidPlan) -> bool {
        let standing = self.standing(plan);
        self.plans
            .iter()
            .all(|other| standing <= self.standing(other))
    }

    /// Fails the test if the oracle has no such plan.
    #[track_caller]
    pub fn plan_through(&self, venues: &[usize]) -> &ValidPlan {
        let Some(plan) = self.plans.iter().find(|plan| plan.venues == venues) else {
            panic!("seed {}: the plan breaks a rule", self.seed);
        };
        plan
    }

    pub fn has_plan_keeping_only(&self, kept: &[Requirement]) -> bool {
        let mut others = self.problem.requirements();
        others.retain(|other| !kept.contains(other));
        let drops = others.into_iter().map(Requirement::dropped);
        self.planner.choose(&self.problem.relaxed(drops)).is_some()
    }
}
