//! What a plan is turned into: pictures, links and files. Knows nothing of SQLite or Discord.

mod canvas;
pub mod chart;
pub mod files;
pub mod links;
pub mod map;

use crate::language::{Text, msg};

/// Every picture and export carries this.
pub fn credit() -> Text {
    msg!("map-credit")
}
