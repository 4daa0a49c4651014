//! A region: OpenStreetMap data turned into one memory-mapped file. Knows nothing of outings.

mod about;
mod block_address;
mod conversion;
pub mod download;
mod elevation;
pub mod features;
mod file;
pub mod gazetteer;
pub mod geofabrik;
pub mod gtfs;
mod import;
mod liveliness;
mod name_table;
mod neighbourhoods;
mod osm;
pub mod places;
mod postcode;
mod recipe;
mod rules;
pub mod scenery;
mod tag_filter;
pub mod traffic;
pub mod venues;
mod writing;

pub use about::About;
pub use conversion::convert_if_need_be;
pub use file::{Region, is_outdated, recipe_of};
#[cfg(test)]
pub use import::import;
pub use import::{Progress, RegionDraft};
pub use name_table::{IndexedName, NameTable, name_word};
pub use recipe::{Circle, Recipe};
