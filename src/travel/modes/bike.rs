//! Cycling. Where riding is not allowed but walking is, the bike is pushed.

use super::facts::{ModeFacts, NetworkFacts, RoadFacts};
use super::network::Network;
use super::obstacles::{self, Barrier, Hindrance};
use super::permission::Permission;
use super::surface::Surface;
use super::walk;
use super::way_use::{Directions, WayUse, is_roundabout};
use crate::base::tags::Tags;
use crate::base::units::Seconds;
use crate::travel::road_class::RoadClass;

pub const FACTS: ModeFacts = ModeFacts {
    name: "bike",
    emoji: "🚲",
    has_vehicle: true,
    is_motorised: false,
    is_timetabled: false,
    takes_steps: false,
    parking: |settings| settings.bike_parking_minutes,
    in_google_maps: "bicycling",
    in_apple_maps: "cycling",
    in_openstreetmap: "bicycle",
    roads: RoadFacts {
        network: NetworkFacts {
            id: Network::Bike,
            includes_way: |_, _| true,
            passage,
        },
        step_free_network: None,
        access_keys: ACCESS_KEYS,
        way_use,
        boards_passenger_ferries: true,
        delay_at,
        junction_delay,
        // About 100 W for a rider and bike of 85 kg.
        delay_per_meter_climbed: Seconds(8.0),
    },
};

const ACCESS_KEYS: &[&str] = &["bicycle", "vehicle"];
const ONEWAY_KEYS: &[&str] = &["oneway:bicycle", "oneway:vehicle", "oneway"];
const LANE_KEYS: &[&str] = &[
    "cycleway",
    "cycleway:left",
    "cycleway:right",
    "cycleway:both",
];

const RIDING_KMH: f64 = 16.5;
const BACK_STREET_KMH: f64 = 15.0;
const AMONG_WALKERS_KMH: f64 = 13.0;
const PUSHING_KMH: f64 = 4.5;

fn way_use(highway: &str, tags: Tags<'_>) -> WayUse {
    let has_ramp = tags.has("ramp:bicycle") || tags.is("ramp", &["yes"]);
    if highway == "steps" && !has_ramp {
        return WayUse::CLOSED;
    }
    let permission = Permission::of(tags, ACCESS_KEYS, default_permission(highway, tags));
    let is_invited = Permission::tagged(tags, &["bicycle"]).is_some();
    let is_pushed = highway == "steps"
        || tags.is("bicycle", &["dismount"])
        || (is_for_walkers(highway) && !is_invited);
    if is_pushed {
        return WayUse::new(permission, Directions::Both, [PUSHING_KMH; 2]);
    }
    let kmh = riding_kmh(highway, tags, is_invited);
    WayUse::new(permission, riding_directions(tags), [kmh; 2])
}

fn is_for_walkers(highway: &str) -> bool {
    matches!(
        highway,
        "footway" | "pedestrian" | "platform" | "corridor" | "bridleway" | "elevator"
    )
}

fn default_permission(highway: &str, tags: Tags<'_>) -> Permission {
    let is_for_motors = matches!(highway, "motorway" | "motorway_link" | "busway")
        || tags.is("motorroad", &["yes"]);
    let is_mountain_trail = tags.get("sac_scale").is_some_and(|scale| scale != "hiking");
    if is_for_motors || is_mountain_trail {
        Permission::Closed
    } else if is_for_walkers(highway) {
        Permission::of(tags, walk::ACCESS_KEYS, Permission::Open)
    } else {
        Permission::Open
    }
}

fn riding_kmh(highway: &str, tags: Tags<'_>, is_invited: bool) -> f64 {
    let way_allows = match highway {
        _ if is_for_walkers(highway) => AMONG_WALKERS_KMH,
        "path" if !is_invited => AMONG_WALKERS_KMH,
        "service" | "living_street" | "track" => BACK_STREET_KMH,
        _ => RIDING_KMH,
    };
    let surface_allows = match Surface::of(highway, tags) {
        Surface::Smooth => RIDING_KMH,
        Surface::Uneven => 12.0,
        Surface::Rough => 9.0,
        Surface::Soft => PUSHING_KMH,
    };
    way_allows.min(surface_allows)
}

fn riding_directions(tags: Tags<'_>) -> Directions {
    if LANE_KEYS.iter().any(|key| is_contraflow(tags, key)) {
        return Directions::Both;
    }
    match Directions::tagged(tags, ONEWAY_KEYS) {
        Some(directions) => directions,
        None if is_roundabout(tags) => Directions::Forward,
        None => Directions::Both,
    }
}

fn is_contraflow(tags: Tags<'_>, lane_key: &str) -> bool {
    let lane = tags.get(lane_key).unwrap_or_default();
    lane.starts_with("opposite") || tags.is(&format!("{lane_key}:oneway"), &["-1", "no"])
}

fn passage(tags: Tags<'_>) -> Permission {
    obstacles::passage(tags, ACCESS_KEYS, &[Barrier::Gate, Barrier::Bollard])
}

fn delay_at(hindrance: Hindrance) -> Seconds {
    match hindrance {
        Hindrance::TrafficSignals => Seconds(2.0),
        Hindrance::Gate => Seconds(4.0),
        Hindrance::StopSign => Seconds(1.0),
        Hindrance::Checkpoint | Hindrance::TrafficCalming => Seconds::ZERO,
    }
}

fn junction_delay(class: RoadClass, busiest: RoadClass) -> Seconds {
    let gives_way_to_main_road = busiest < class.min(RoadClass::Street);
    if gives_way_to_main_road {
        Seconds(2.0)
    } else {
        Seconds::ZERO
    }
}
