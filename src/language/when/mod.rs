//! Everyday times, such as "sat 11am" or "in 5 minutes", read in a region's time zone.

mod date;
mod day;
mod error;
mod exact;
mod fragment;
pub mod length;
mod local_time;
mod names;
mod phrase;
mod reading;
pub mod scanner;
mod span;
#[cfg(test)]
mod tests;
mod time_of_day;
mod zone;

pub use self::error::TimeError;
pub use self::fragment::{Fragment, StopClock};
pub use self::local_time::LocalTime;
pub use self::reading::{Precision, TimeReader, TypedTime};
