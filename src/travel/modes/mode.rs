//! The list of modes, and the way from each to its facts and networks.

use serde::{Deserialize, Serialize};

use super::facts::{ModeFacts, NetworkFacts};
use super::network::Network;
use super::{bike, car, transit, walk};
use crate::base::units::Meters;

/// Those that go by road are in order of speed.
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
    Transit,
}

impl Mode {
    /// In the order of the enum.
    pub const ALL: [Self; 4] = [Self::Walk, Self::Bike, Self::Car, Self::Transit];

    /// The first of them, in the order of the times stored in region files.
    pub const BY_ROAD: [Self; 3] = [Self::Walk, Self::Bike, Self::Car];

    /// How a member goes on once they have parked, and the guess for a short trip.
    pub const ON_FOOT: Self = Self::Walk;

    pub const fn facts(self) -> &'static ModeFacts {
        match self {
            Self::Walk => &walk::FACTS,
            Self::Bike => &bike::FACTS,
            Self::Car => &car::FACTS,
            Self::Transit => &transit::FACTS,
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
            Self::Transit => "by public transport",
        }
    }

    /// Its network for those who do not mind steps.
    pub fn network(self) -> Network {
        self.facts().roads.network.id
    }

    pub fn step_free_network(self) -> Network {
        match &self.facts().roads.step_free_network {
            Some(network) => network.id,
            None => self.network(),
        }
    }
}

impl Network {
    #[inline]
    pub fn mode(self) -> Mode {
        MODE_BY_NETWORK[self as usize]
    }

    pub fn facts(self) -> &'static NetworkFacts {
        let roads = &self.mode().facts().roads;
        match &roads.step_free_network {
            Some(step_free) if step_free.id == self => step_free,
            _ => &roads.network,
        }
    }
}

/// Routing asks for a network's mode at every edge, so the answers are worked out when compiling.
const MODE_BY_NETWORK: [Mode; Network::ALL.len()] = {
    let mut modes = [Mode::ON_FOOT; Network::ALL.len()];
    let mut index = 0;
    while index < Mode::BY_ROAD.len() {
        let mode = Mode::BY_ROAD[index];
        let roads = &mode.facts().roads;
        modes[roads.network.id as usize] = mode;
        if let Some(step_free) = &roads.step_free_network {
            modes[step_free.id as usize] = mode;
        }
        index += 1;
    }
    modes
};

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn modes_are_listed_in_the_order_of_the_enum() {
        for (index, mode) in Mode::ALL.into_iter().enumerate() {
            assert_eq!(mode as usize, index);
        }
    }

    #[test]
    fn each_network_belongs_to_exactly_one_mode() {
        for network in Network::ALL {
            assert_eq!(network.facts().id, network);
        }
        for mode in Mode::BY_ROAD {
            assert_eq!(mode.network().mode(), mode);
            assert_eq!(mode.step_free_network().mode(), mode);
        }
    }
}
