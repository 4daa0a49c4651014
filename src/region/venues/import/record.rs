//! What reading a file gives for each venue in it.

use std::fmt;

use crate::region::venues::Listing;

pub struct VenueRecord {
    pub spot: Spot,
    /// The venue as the file gives it, or why it cannot be used.
    pub listing: Result<Listing, String>,
}

/// Where in a file a venue came from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Spot {
    Line(u64),
    /// In a JSON list, from 1.
    Item(usize),
}

impl fmt::Display for Spot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Line(line) => write!(f, "line {line}"),
            Self::Item(item) => write!(f, "item {item}"),
        }
    }
}
