//! Builds a region file from an OpenStreetMap file. `pipeline` lists the steps.

mod areas;
mod edges;
mod hills;
mod landmarks;
mod names;
mod nodes;
mod pipeline;
mod progress;
mod scan;
mod streets;
mod terrain;
mod venue_tags;

pub use pipeline::import;
pub use progress::Progress;
