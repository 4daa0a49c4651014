//! Opening hours, in OpenStreetMap's syntax, read in a region's time zone and with its public
//! holidays.
//!
//! The `opening-hours` crate gives the grammar, ranges of dates, the sun and national holidays. How
//! rules combine is decided in `rules`, since the crate cuts a night short and knows no open end.

mod calendar;
mod clock;
mod days;
mod holidays;
mod rules;
mod spelling;
mod state_holidays;
#[cfg(test)]
mod tests;
mod times;
mod timetable;
mod vocabulary;

pub use calendar::{Calendar, Opening};
pub use timetable::Hours;
