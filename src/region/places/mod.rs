//! Typed text to a point, offline. Knows nothing of outings.

mod blocks;
mod codes;
mod coordinates;
mod corners;
mod error;
mod finder;
mod houses;
mod labels;
pub mod links;
mod place;
mod postcodes;
mod query;
mod search;
#[cfg(test)]
mod tests;
mod tidy;

pub use self::error::PlaceError;
pub use self::finder::Finder;
pub use self::place::{Found, Place};
