//! Reads venue data in the forms that hosts have it, and merges it into a region's listings. Records
//! pass one at a time, so memory grows with what is kept and not with the file.

mod categories;
mod columns;
mod fame;
mod file;
mod gaps;
mod geometry;
mod geoparquet;
mod google_id;
mod json;
mod json_items;
mod likeness;
mod listing_set;
mod mangrove;
mod matching;
mod merging;
mod overture;
mod qrank;
mod record;
mod report;
mod saved;
mod table;
mod takeout;
mod values;
mod waypoints;
mod workbook;
mod yelp;

pub use file::read;
pub use merging::VenueMerger;
pub use report::Report;
