//! Walking, with and without steps.

use super::facts::{ModeFacts, NetworkFacts, RoadFacts};
use super::network::Network;
use super::obstacles::{self, Barrier};
use super::permission::Permission;
use super::surface::Surface;
use super::way_use::{Directions, WayUse};
use crate::base::tags::Tags;
use crate::base::units::{Minutes, Seconds};

pub const FACTS: ModeFacts = ModeFacts {
    name: "walk",
    emoji: "🚶",
    has_vehicle: false,
    is_motorised: false,
    is_timetabled: false,
    takes_steps: true,
    parking: |_| Minutes::ZERO,
    in_google_maps: "walking",
    in_apple_maps: "walking",
    in_openstreetmap: "foot",
    roads: RoadFacts {
        network: NetworkFacts {
            id: Network::Walk,
            includes_way: |_, _| true,
            passage,
        },
        step_free_network: Some(NetworkFacts {
            id: Network::StepFree,
            includes_way: is_step_free,
            passage: step_free_passage,
        }),
        access_keys: ACCESS_KEYS,
        way_use,
        boards_passenger_ferries: true,
        delay_at: |_| Seconds::ZERO,
        junction_delay: |_, _| Seconds::ZERO,
        // Naismith's rule: 600 m of ascent in an hour.
        delay_per_meter_climbed: Seconds(6.0),
    },
};

pub const ACCESS_KEYS: &[&str] = &["foot"];

pub const WALKING_METERS_PER_SECOND: f64 = 5.0 / 3.6;
const WALKING_KMH: f64 = WALKING_METERS_PER_SECOND * 3.6;

/// Values of `sac_scale` that slow a walker down.
const MOUNTAIN_TRAILS: &[&str] = &["mountain_hiking", "demanding_mountain_hiking"];
/// Values of `sac_scale` that nobody is sent along.
const ALPINE_TRAILS: &[&str] = &[
    "alpine_hiking",
    "demanding_alpine_hiking",
    "difficult_alpine_hiking",
];

fn way_use(highway: &str, tags: Tags<'_>) -> WayUse {
    let default = if is_for_motors_only(highway, tags) {
        Permission::Closed
    } else if tags.is("sac_scale", ALPINE_TRAILS) {
        return WayUse::CLOSED;
    } else {
        Permission::Open
    };
    let permission = Permission::of(tags, ACCESS_KEYS, default);
    // A plain `oneway` is for vehicles, even on a path.
    let directions = Directions::tagged(tags, &["oneway:foot"]).unwrap_or(Directions::Both);
    let kmh = WALKING_KMH * share_of_full_pace(highway, tags);
    WayUse::new(permission, directions, [kmh; 2])
}

fn is_for_motors_only(highway: &str, tags: Tags<'_>) -> bool {
    let needs_pavement = matches!(highway, "motorway" | "motorway_link" | "busway");
    let has_pavement = tags.is("sidewalk", &["both", "left", "right", "yes"]);
    (needs_pavement && !has_pavement) || tags.is("motorroad", &["yes"])
}

fn share_of_full_pace(highway: &str, tags: Tags<'_>) -> f64 {
    if highway == "steps" {
        return 0.6;
    }
    if tags.is("sac_scale", MOUNTAIN_TRAILS) {
        return 0.7;
    }
    match Surface::of(highway, tags) {
        Surface::Smooth | Surface::Uneven => 1.0,
        Surface::Rough => 0.9,
        Surface::Soft => 0.7,
    }
}

fn passage(tags: Tags<'_>) -> Permission {
    let passable = [Barrier::Gate, Barrier::Bollard, Barrier::Stile];
    obstacles::passage(tags, ACCESS_KEYS, &passable)
}

fn is_step_free(highway: &str, tags: Tags<'_>) -> bool {
    match tags.get("wheelchair") {
        Some("no") => false,
        Some("yes" | "designated") => true,
        _ if highway == "steps" => tags.is("ramp:wheelchair", &["yes"]),
        _ => tags.get("sac_scale").is_none_or(|scale| scale == "hiking"),
    }
}

fn step_free_passage(tags: Tags<'_>) -> Permission {
    let passable = [Barrier::Gate, Barrier::Bollard];
    let is_blocked = Barrier::of(tags).is_some_and(|barrier| !passable.contains(&barrier));
    if has_a_step(tags) || (is_blocked && !tags.is("wheelchair", &["yes"])) {
        return Permission::Closed;
    }
    obstacles::passage(tags, ACCESS_KEYS, &passable)
}

/// A raised kerb, or a barrier, door or lift that is no good for a wheelchair. On a crossing or a
/// stop, the same tags speak of that, and not of the street that it lies on.
fn has_a_step(tags: Tags<'_>) -> bool {
    let is_beside_the_way = (tags.has("highway") && !tags.is("highway", &["elevator"]))
        || tags.has("public_transport")
        || tags.is("railway", &["tram_stop", "stop", "halt"]);
    let says_so = match tags.get("wheelchair") {
        Some(value) => value == "no",
        None => tags.is("kerb", &["raised"]),
    };
    says_so && (tags.has("barrier") || !is_beside_the_way)
}
