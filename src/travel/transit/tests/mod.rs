//! The searches against a plain scan, on seeded random timetables.

mod journeys;
mod plain;
pub mod random;
