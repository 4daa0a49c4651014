//! Reads a line of stops as people type it, and accounts for every word.
//!
//! The words are labelled (`labels`), grouped into stops as they were said (`clauses`), put in order
//! (`arranging`), and then fitted to what the map has (`fitting`).

mod amounts;
mod arranging;
mod clauses;
mod draft;
mod error;
mod fitting;
mod free_order;
mod joining;
mod labels;
mod line;
mod narrowing;
mod reader;
#[cfg(test)]
mod tests;
mod unused;
mod writing;

pub use self::amounts::{checked_length, read_length, read_stars};
pub use self::error::{LONGEST_STOP_LIST, SHORTEST_STOP, WishError};
pub use self::reader::{StopReader, Understood};
pub use self::unused::{Unused, UnusedCause};
pub use self::writing::write_stops;
