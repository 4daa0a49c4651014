//! What an element's tags mean for travel, for every mode at once. Each mode's own rules are in
//! `travel::modes`.

mod conditional;
mod node;
mod restriction;
mod road;

pub use conditional::{SignEffect, TimedRule, timed_rules_of_barrier, timed_rules_of_road};
pub use node::{Door, NodeRule};
pub use restriction::RestrictionRule;
pub use road::RoadRule;
