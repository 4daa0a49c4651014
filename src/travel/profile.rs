//! Everything about a traveller that decides their route.

use serde::{Deserialize, Serialize};

use super::modes::{Mode, Network};
use crate::base::units::Timestamp;

/// What a route minimises.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Measure {
    #[default]
    Time,
    Distance,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Profile {
    pub mode: Mode,
    pub measure: Measure,
    pub step_free: bool,
    pub avoid: Avoid,
    /// When the leg is expected to begin. Without it, the time of day is ignored.
    pub leaving: Option<Timestamp>,
    /// Whether a rider makes their own way where no ride will do. That is priced as a walk.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub walks_any_distance: bool,
}

impl Profile {
    pub fn new(mode: Mode, measure: Measure) -> Self {
        Self {
            mode,
            measure,
            step_free: false,
            avoid: Avoid::default(),
            leaving: None,
            walks_any_distance: false,
        }
    }

    /// As someone would travel who avoids nothing.
    pub fn without_preferences(self) -> Self {
        Self {
            step_free: false,
            avoid: Avoid::default(),
            ..self
        }
    }

    /// As far as it goes by road, where a rider walks.
    pub fn on_roads(self) -> Self {
        if !self.mode.facts().is_timetabled {
            return self;
        }
        Self {
            mode: Mode::ON_FOOT,
            walks_any_distance: false,
            ..self
        }
    }

    /// That of a rider's walks, which are the quickest whatever the plan's measure.
    pub fn on_foot(self) -> Self {
        self.on_roads().by_time()
    }

    pub fn network(self) -> Network {
        if self.step_free {
            self.mode.step_free_network()
        } else {
            self.mode.network()
        }
    }

    pub fn by_time(self) -> Self {
        Self {
            measure: Measure::Time,
            ..self
        }
    }
}

/// Kinds of way that a traveller keeps off.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Avoid {
    pub ferries: bool,
    pub tolls: bool,
    pub motorways: bool,
}

const FERRIES: &str = "ferries";
const TOLLS: &str = "tolls";
const MOTORWAYS: &str = "motorways";

impl Avoid {
    pub const NAMES: [&str; 3] = [FERRIES, TOLLS, MOTORWAYS];

    /// An unknown name is ignored.
    pub fn from_names<S: AsRef<str>>(names: &[S]) -> Self {
        let mut avoid = Self::default();
        for name in names {
            match name.as_ref() {
                FERRIES => avoid.ferries = true,
                TOLLS => avoid.tolls = true,
                MOTORWAYS => avoid.motorways = true,
                _ => {}
            }
        }
        avoid
    }

    pub fn names(self) -> Vec<&'static str> {
        let mut names = Vec::new();
        if self.ferries {
            names.push(FERRIES);
        }
        if self.tolls {
            names.push(TOLLS);
        }
        if self.motorways {
            names.push(MOTORWAYS);
        }
        names
    }
}
