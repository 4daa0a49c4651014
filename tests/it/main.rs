//! Tests that drive the built binary from outside.
#![allow(
    clippy::unwrap_used,
    clippy::panic,
    reason = "a test's helpers fail by panicking"
)]

mod addresses;
mod bot;
mod common_sense;
mod conformance;
mod context;
mod days;
mod delivery;
mod docs;
mod downloads;
mod feeds;
mod first_run;
mod holidays;
mod hosting;
mod labels;
mod large_regions;
mod live_data;
mod places;
mod plans;
mod privacy;
mod recovery;
mod regions;
mod requests;
mod rides;
mod roads;
mod signs;
mod support;
mod venue_sources;
mod venues;
mod wording;
