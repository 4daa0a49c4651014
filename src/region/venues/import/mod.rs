//! Reads venue data in the forms that hosts have it, and merges it into a region's listings.

mod columns;
mod file;
mod json;
mod mangrove;
mod matching;
mod merging;
mod record;
mod values;
mod yelp;

pub use file::read;
pub use merging::merge;
