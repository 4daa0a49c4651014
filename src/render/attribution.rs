//! The credit that the map's licence asks for.

use crate::language::{Text, msg};

/// Every picture and export carries this.
pub fn credit() -> Text {
    msg!("map-credit")
}
