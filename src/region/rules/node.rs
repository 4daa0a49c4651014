//! Tag rules for points on a road: barriers, signals and doors.

use crate::base::tags::Tags;
use crate::base::units::Seconds;
use crate::travel::modes::{Hindrance, Mode, Network, Permission};

/// Barriers that are a way in, even with no `entrance` tag.
const GATEWAYS: &[&str] = &["gate", "entrance", "kissing_gate", "turnstile", "stile"];

/// How good a way into a place a point is, worst first.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Door {
    #[default]
    None,
    Side,
    Main,
}

impl Door {
    fn of(tags: Tags<'_>) -> Self {
        let on_foot = passage(tags, Mode::ON_FOOT.network());
        if on_foot == Permission::Closed || tags.is("access", &["private", "no"]) {
            return Self::None;
        }
        match tags.get("entrance") {
            Some("main") => Self::Main,
            Some("service" | "emergency" | "exit" | "garage" | "no") => Self::None,
            Some(_) => Self::Side,
            None if tags.is("barrier", GATEWAYS) => Self::Side,
            None => Self::None,
        }
    }
}

/// All that the importer needs to know of a node's tags.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct NodeRule {
    /// The [`Network`] bits of those who cannot pass.
    pub closed: u16,
    /// The [`Network`] bits of those who may pass only to leave or reach a place.
    pub ends_only: u16,
    /// Whether who may pass depends on the hour.
    pub is_timed: bool,
    pub is_toll: bool,
    hindrance: Option<Hindrance>,
    pub door: Door,
}

impl NodeRule {
    pub fn of(tags: Tags<'_>) -> Self {
        let mut closed = 0;
        let mut ends_only = 0;
        for network in Network::ALL {
            match passage(tags, network) {
                Permission::Closed => closed |= network.bit(),
                Permission::EndsOnly => ends_only |= network.bit(),
                Permission::Open => {}
            }
        }
        Self {
            closed,
            ends_only,
            is_timed: false,
            is_toll: takes_a_toll(tags),
            hindrance: Hindrance::of(tags),
            door: Door::of(tags),
        }
    }

    pub fn bars_someone(self) -> bool {
        self.closed != 0 || self.ends_only != 0 || self.is_timed
    }

    pub fn delay(self, mode: Mode) -> Seconds {
        match self.hindrance {
            Some(hindrance) => (mode.facts().roads.delay_at)(hindrance),
            None => Seconds::ZERO,
        }
    }
}

fn takes_a_toll(tags: Tags<'_>) -> bool {
    let is_collected = tags.is("barrier", &["toll_booth"]) || tags.is("highway", &["toll_gantry"]);
    is_collected && !tags.is("toll", &["no"])
}

fn passage(tags: Tags<'_>, network: Network) -> Permission {
    (network.facts().passage)(tags)
}
