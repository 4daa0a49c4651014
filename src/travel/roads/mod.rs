//! Shortest paths on a road network. Knows nothing of map tags or venues.
//!
//! Three things have three lifetimes: the [`Roads`] and their hierarchy are built once and stored;
//! a metric is made on first use of a profile and cached; a sweep or a path lasts for one question.

mod connect;
mod costing;
mod dijkstra;
mod edge;
mod graph;
mod hierarchy;
mod links;
mod metric;
mod path;
mod router;
mod sites;
mod snap;
mod sweep;
#[cfg(test)]
pub mod tests;
mod weight;

pub use costing::Conditions;
pub use dijkstra::PlainRouter;
pub use edge::{Edge, EdgeDraft, flag, junction_count};
pub use graph::Roads;
pub use router::{Router, Routes};
pub use sites::Sites;

pub use super::modes::Network;
pub use super::road_class::RoadClass;
