//! What each mode must say about itself.

use super::network::Network;
use super::obstacles::Hindrance;
use super::permission::Permission;
use super::way_use::{Directions, WayUse};
use crate::base::settings::PlanningSettings;
use crate::base::tags::Tags;
use crate::base::units::{Minutes, Seconds};
use crate::travel::road_class::RoadClass;

/// The speed of a ferry that has no `duration`, boarding included.
const FERRY_KMH: f64 = 15.0;

pub struct ModeFacts {
    /// In JSON, in commands, and as the key that the catalogue's messages select on.
    pub name: &'static str,
    pub emoji: &'static str,
    /// Whether there is something to park, and to go back for.
    pub has_vehicle: bool,
    /// Whether rush hours, measured speeds, tolls and motorways concern it.
    pub is_motorised: bool,
    /// Whether it has departures to catch, so that a leg needs a time.
    pub is_timetabled: bool,
    /// Whether its routes may have steps, so that needing none changes them.
    pub takes_steps: bool,
    pub parking: fn(&PlanningSettings) -> Minutes,
    /// Its name in each map app's links.
    pub in_google_maps: &'static str,
    pub in_apple_maps: &'static str,
    pub in_openstreetmap: &'static str,
    pub roads: RoadFacts,
}

/// How a mode uses the roads of a map.
pub struct RoadFacts {
    pub network: NetworkFacts,
    /// Its network for those who need a route without steps, if that differs.
    pub step_free_network: Option<NetworkFacts>,
    /// The keys that speak of it, most specific first. `access` speaks of every mode.
    pub access_keys: &'static [&'static str],
    /// Its permission and speed on a way over land.
    pub way_use: fn(highway: &str, Tags<'_>) -> WayUse,
    /// Whether a ferry that names only its passengers takes it.
    pub boards_passenger_ferries: bool,
    /// The time lost at a signal, a gate or the like.
    pub delay_at: fn(Hindrance) -> Seconds,
    /// The time lost at one end of an edge, where it meets other roads. `busiest` is the greatest
    /// class among them.
    pub junction_delay: fn(class: RoadClass, busiest: RoadClass) -> Seconds,
    pub delay_per_meter_climbed: Seconds,
}

/// What sets one of a mode's networks apart.
pub struct NetworkFacts {
    pub id: Network,
    /// Whether a way that the mode may use belongs to this network.
    pub includes_way: fn(highway: &str, Tags<'_>) -> bool,
    /// Who may pass a point on a way.
    pub passage: fn(Tags<'_>) -> Permission,
}

impl RoadFacts {
    pub fn on_land(&self, highway: &str, tags: Tags<'_>) -> WayUse {
        (self.way_use)(highway, tags).without_barred_directions(tags, self.access_keys)
    }

    pub fn on_ferry(&self, tags: Tags<'_>) -> WayUse {
        let is_for_passengers = (tags.has("foot") || tags.has("bicycle")) && !tags.has("hgv");
        let default = if is_for_passengers && !self.boards_passenger_ferries {
            Permission::Closed
        } else {
            Permission::Open
        };
        let permission = Permission::of(tags, self.access_keys, default);
        let sailings = Directions::tagged(tags, &["oneway"]).unwrap_or(Directions::Both);
        WayUse::new(permission, sailings, [FERRY_KMH; 2])
    }
}
