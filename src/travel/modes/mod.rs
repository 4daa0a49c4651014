//! All that differs between ways of travelling. Code elsewhere asks a mode for its facts, and
//! never matches on it.

use serde::{Deserialize, Serialize};

use crate::base::settings::PlanningSettings;
use crate::base::units::{Meters, Minutes};

/// In order of speed.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    Hash,
    PartialOrd,
    Ord,
    Serialize,
    Deserialize,
    clap::ValueEnum,
)]
#[serde(rename_all = "snake_case")]
pub enum Mode {
    Walk,
    Bike,
    Car,
}

pub struct ModeFacts {
    /// In JSON, in commands, and as the key that the catalogue's messages select on.
    pub name: &'static str,
    pub emoji: &'static str,
    /// Whether there is something to park, and to go back for.
    pub has_vehicle: bool,
    /// Whether rush hours, measured speeds, tolls and motorways concern it.
    pub is_motorised: bool,
    /// Whether its routes may have steps, so that needing none changes them.
    pub takes_steps: bool,
    pub parking: fn(&PlanningSettings) -> Minutes,
    /// Its name in each map app's links.
    pub in_google_maps: &'static str,
    pub in_apple_maps: &'static str,
    pub in_openstreetmap: &'static str,
}

const WALK: ModeFacts = ModeFacts {
    name: "walk",
    emoji: "🚶",
    has_vehicle: false,
    is_motorised: false,
    takes_steps: true,
    parking: |_| Minutes::ZERO,
    in_google_maps: "walking",
    in_apple_maps: "walking",
    in_openstreetmap: "foot",
};

const BIKE: ModeFacts = ModeFacts {
    name: "bike",
    emoji: "🚲",
    has_vehicle: true,
    is_motorised: false,
    takes_steps: false,
    parking: |settings| settings.bike_parking_minutes.into(),
    in_google_maps: "bicycling",
    in_apple_maps: "cycling",
    in_openstreetmap: "bike",
};

const CAR: ModeFacts = ModeFacts {
    name: "car",
    emoji: "🚗",
    has_vehicle: true,
    is_motorised: true,
    takes_steps: false,
    parking: |settings| settings.car_parking_minutes.into(),
    in_google_maps: "driving",
    in_apple_maps: "driving",
    in_openstreetmap: "car",
};

impl Mode {
    pub const ALL: [Self; 3] = [Self::Walk, Self::Bike, Self::Car];

    /// How a member goes on once they have parked, and the guess for a short trip.
    pub const ON_FOOT: Self = Self::Walk;

    pub const fn facts(self) -> &'static ModeFacts {
        match self {
            Self::Walk => &WALK,
            Self::Bike => &BIKE,
            Self::Car => &CAR,
        }
    }

    pub fn name(self) -> &'static str {
        self.facts().name
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|mode| mode.name() == name)
    }

    /// For someone who named no mode and has `distance` to go.
    pub fn guess(distance: Meters, longest_walk: Meters) -> Self {
        if distance <= longest_walk {
            Self::ON_FOOT
        } else {
            Self::Car
        }
    }

    /// `on foot`, `by bike`, `by car`.
    pub fn phrase(self) -> &'static str {
        match self {
            Self::Walk => "on foot",
            Self::Bike => "by bike",
            Self::Car => "by car",
        }
    }
}
