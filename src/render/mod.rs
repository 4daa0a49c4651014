//! What a plan is turned into: pictures, links and files. Knows nothing of SQLite or Discord.

mod attribution;
mod canvas;
pub mod chart;
pub mod files;
mod lettering;
pub mod links;
pub mod map;

pub use attribution::credit;
