//! What a search for a place gives.

use serde::{Deserialize, Serialize};

use crate::base::geo::Point;

/// A place that was found.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Place {
    pub(crate) label: String,
    pub(crate) point: Point,
    pub(crate) is_approximate: bool,
}

impl Place {
    /// What was understood, to show to whoever typed it.
    pub fn label(&self) -> &str {
        &self.label
    }

    /// Degrees north.
    pub fn lat(&self) -> f64 {
        self.point.lat()
    }

    /// Degrees east.
    pub fn lon(&self) -> f64 {
        self.point.lon()
    }

    /// Whether this is only near what was asked for, such as the street of a house that the
    /// map lacks.
    pub fn is_approximate(&self) -> bool {
        self.is_approximate
    }
}

/// At least one place, best first.
pub struct Found {
    pub places: Vec<Place>,
    /// How many of the first places fit equally well.
    pub tied: usize,
    /// How badly the best place fits: 0 for exactly.
    pub doubt: f32,
    /// The street that the best place is, or is on.
    pub street: Option<String>,
    /// Whether the best place is a town, a village or a district, and not a street or a spot.
    pub is_settlement: bool,
}

impl Found {
    /// One place, about which there is no doubt.
    pub fn exactly(label: String, point: Point) -> Self {
        let place = Place {
            label,
            point,
            is_approximate: false,
        };
        Self {
            places: vec![place],
            tied: 1,
            doubt: 0.0,
            street: None,
            is_settlement: false,
        }
    }

    pub fn best(&self) -> &Place {
        &self.places[0]
    }
}
