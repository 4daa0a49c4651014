//! Traffic and closures: what the host and the members know about the roads that the map does not.
//!
//! Readings are stored by OpenStreetMap id, so they outlive a map update. They become the
//! conditions that each leg meets.

mod closure;
mod conditions;
pub mod import;
mod matching;
mod reading;
mod sign_hours;

pub use self::closure::{Closure, MOST_CLOSURES, NARROWEST_AREA, WIDEST_AREA};
pub use self::conditions::{Traffic, slowdowns_by_class};
pub use self::reading::Reading;
#[cfg(test)]
pub use self::reading::Stretch;
pub use self::sign_hours::SignHours;
