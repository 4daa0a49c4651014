//! How a region is made: from which map, cut to what, and with which hills.

use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use crate::base::geo::Point;
use crate::base::units::Meters;

/// It is stored with the region, so that an update makes it the same way.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Recipe {
    /// The map's path or URL.
    pub source: String,
    /// The name that was looked up to find that.
    #[serde(default)]
    pub asked_as: Option<String>,
    pub cut: Option<Circle>,
    pub elevation: Vec<PathBuf>,
}

impl Recipe {
    /// The whole map, with no hills.
    pub fn of(source: &str) -> Self {
        Self {
            source: source.into(),
            ..Self::default()
        }
    }
}

/// The part of a large file to keep. Ways that cross its edge are kept whole.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Circle {
    pub centre: Point,
    #[serde(rename = "meters")]
    pub radius: Meters,
}

impl Circle {
    pub(super) fn holds(self, point: Point) -> bool {
        self.centre.distance_to(point) <= self.radius
    }
}
