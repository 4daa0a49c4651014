//! Measurements on any region, with made-up members, venues and ratings. Nothing here writes to the
//! data folder.

mod dijkstra_layers;
mod lab;
mod neighbourhoods;
mod paper;
mod product;
mod reading;
mod report;
mod scaling;
mod times;
mod timetable;

pub use self::lab::Lab;
pub use self::neighbourhoods::neighbourhoods;
pub use self::paper::{curve, scenarios};
pub use self::product::{bot, region, riders};
pub use self::reading::reading;
pub use self::report::BenchReport;
pub use self::scaling::scaling;
pub use self::timetable::timetable;
