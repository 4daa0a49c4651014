//! Shortest paths on a road network. Knows nothing of map tags or venues.
//!
//! Three things have three lifetimes: the [`Roads`], their hierarchy and the usual metrics are built
//! once and stored; what signs, traffic and closures change of a metric is worked out on first use
//! and cached; a sweep or a path lasts for one question.

mod ascent;
mod climb;
mod cone;
mod connect;
mod costing;
mod coverage;
mod customize;
mod dijkstra;
mod edge;
mod graph;
mod hierarchy;
mod layers;
mod links;
mod meetings;
mod metric;
mod metrics;
mod nearby;
mod order;
mod overlay;
mod path;
mod router;
#[cfg(test)]
mod signed_tests;
mod signs;
mod sites;
mod snap;
mod sweep;
#[cfg(test)]
pub mod tests;
mod top_speeds;
mod turn_rules;
mod turns;
mod weight;

pub use costing::{Conditions, Resolve, Slowdowns};
pub use dijkstra::PlainRouter;
pub use edge::{DirectedEdge, Edge, flag, junction_count};
pub use graph::{RoadParts, Roads};
pub use router::{Router, Routes};
pub use signs::{AS_USUAL, NOT_SIGNED, SignDraft};
pub use sites::Sites;
pub use turn_rules::TurnRule;

pub use super::modes::Network;
pub use super::road_class::RoadClass;
