//! Everyday times, such as "sat 11am" or "in 5 minutes", read in a region's time zone.

mod date;
mod day;
mod error;
mod exact;
pub mod length;
mod local_time;
mod names;
mod phrase;
mod reading;
pub mod scanner;
#[cfg(test)]
mod tests;
mod time_of_day;
mod zone;

pub use self::error::TimeError;
pub use self::local_time::LocalTime;
