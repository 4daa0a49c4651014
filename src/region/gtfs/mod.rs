//! Reads GTFS: timetables, which are cut to a region as they are streamed, their live updates, and
//! the catalogue in which to find them.

mod calendar;
mod calls;
pub mod catalogue;
mod files;
mod import;
mod patterns;
pub mod realtime;
mod routes;
mod shapes;
mod stops;
mod transfers;
mod trips;
mod values;

pub use files::SkippedRows;
pub use import::{ImportedFeed, import};
