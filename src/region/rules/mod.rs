//! What an element's tags mean for travel, for every mode at once. Each mode's own rules are in
//! `travel::modes`.

mod node;
mod road;

pub use node::{Door, NodeRule};
pub use road::RoadRule;
