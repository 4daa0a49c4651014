//! One row of a host's traffic data, as it is stored.

use serde::{Deserialize, Serialize};

/// A piece of road, by its OpenStreetMap ids.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Stretch {
    Way(i64),
    /// From one node to the next, in that direction.
    Segment(i64, i64),
}

/// A speed for cars. Zero closes a way to everyone, and a segment to cars.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    pub stretch: Stretch,
    pub kmh: f32,
    /// When it holds; always, if absent.
    pub hours: Option<String>,
}
