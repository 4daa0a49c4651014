//! Builds a region file from an OpenStreetMap file. `pipeline` lists the steps.

mod address;
mod areas;
mod associated_streets;
mod containment;
mod edges;
mod hills;
mod interpolation;
mod landmarks;
mod names;
mod nodes;
mod pipeline;
mod postcodes;
mod progress;
mod restrictions;
mod scan;
mod states;
mod streets;
mod terrain;
mod timed_roads;
mod venue_tags;

pub use pipeline::RegionDraft;
#[cfg(test)]
pub use pipeline::import;
pub use progress::Progress;
