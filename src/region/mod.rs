//! A region: OpenStreetMap data turned into one memory-mapped file. Knows nothing of outings.

mod about;
mod block_address;
pub mod download;
mod elevation;
pub mod features;
mod file;
pub mod gazetteer;
pub mod geofabrik;
mod import;
mod neighbourhoods;
mod osm;
pub mod places;
mod postcode;
mod recipe;
mod rules;
pub mod scenery;
pub mod traffic;
pub mod venues;

pub use about::About;
pub use file::{Region, is_outdated, recipe_of};
pub use import::{Progress, import};
pub use recipe::{Circle, Recipe};
