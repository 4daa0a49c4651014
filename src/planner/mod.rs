//! The exact planner: a problem in, the best itinerary out. Knows nothing of roads, SQLite, Discord
//! or the clock.
//!
//! It bounds every venue, searches a shortlist of the most promising, and widens the shortlist
//! until no venue outside it has a bound that could beat the best plan inside. `docs/model.md` says
//! why that is exact. Start reading at `solver.rs`, then `widening.rs`.

mod bounds;
mod budget;
mod common_sense;
mod costs;
mod demand;
mod ends;
mod explain;
mod front;
mod grouping;
mod impasse;
mod incumbents;
mod itinerary;
mod layer;
mod least_trips;
mod leg_memo;
mod narrowing;
mod openings;
mod order_bounds;
mod orders;
mod paper;
mod pricing;
mod problem;
mod relaxing;
mod requirement;
mod rider_ends;
mod rings;
mod schedule;
mod score;
mod search;
mod search_path;
mod selection;
mod shortlist;
mod shortlisted_stop;
mod solver;
mod start_windows;
mod stop_order;
mod stop_windows;
mod suggestions;
mod sweeper;
#[cfg(test)]
mod tests;
mod widening;

pub use self::explain::CURVE_POINTS;
pub use self::impasse::Impasse;
pub use self::itinerary::{Itinerary, PlannedLeg, PlannedVisit};
pub use self::orders::BestOrder;
pub use self::problem::{
    CommonSense, LONGEST_STOP, MOST_MEMBERS, MOST_STOPS, Member, Objective, Pool, Problem,
    ProblemStop, Ring, Rules,
};
pub use self::relaxing::SHORTEST_AFTER_A_CUT;
pub use self::requirement::{Adjustment, MinuteShift, Relaxation, Requirement};
pub use self::rings::{FIRST_MARGIN, Stock};
pub use self::schedule::HopKind;
pub use self::selection::Selection;
pub use self::solver::Planner;
pub use self::suggestions::OtherPlans;
