//! Typed text to a point, offline. Knows nothing of outings.

mod codes;
mod coordinates;
mod corners;
mod error;
mod finder;
mod houses;
mod links;
mod place;
mod query;
mod search;
mod tidy;

pub use self::error::PlaceError;
pub use self::finder::Finder;
pub use self::place::{Found, Place};
