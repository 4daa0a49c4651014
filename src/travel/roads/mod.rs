//! Shortest paths on a road network. Knows nothing of map tags or venues.
//!
//! Three things have three lifetimes: the [`Roads`] and their hierarchy are built once and stored; a metric is made on
//! first use of a profile and cached; a sweep or a path lasts for one question.

mod connect;
mod costing;
mod dijkstra;
mod graph;
mod hierarchy;
mod metric;
mod path;
mod router;
mod snap;
mod sweep;
#[cfg(test)]
pub mod tests;

pub use costing::Conditions;
pub use dijkstra::PlainRouter;
pub use graph::{Edge, Network, RoadClass, Roads, Stretch, WALKING_METERS_PER_SECOND, flag};
pub use router::{Router, Routes, Sites};
