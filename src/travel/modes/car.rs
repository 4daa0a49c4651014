//! Driving, in free-flowing traffic.

use super::facts::{ModeFacts, NetworkFacts, RoadFacts};
use super::network::Network;
use super::obstacles::{self, Barrier, Hindrance};
use super::permission::Permission;
use super::surface::Surface;
use super::way_use::{Directions, WayUse, is_roundabout};
use crate::base::tags::{Tags, speed_kmh};
use crate::base::units::Seconds;
use crate::travel::road_class::RoadClass;

pub const FACTS: ModeFacts = ModeFacts {
    name: "car",
    emoji: "🚗",
    has_vehicle: true,
    is_motorised: true,
    is_timetabled: false,
    takes_steps: false,
    parking: |settings| settings.car_parking_minutes,
    in_google_maps: "driving",
    in_apple_maps: "driving",
    in_openstreetmap: "car",
    roads: RoadFacts {
        network: NetworkFacts {
            id: Network::Car,
            includes_way: |_, _| true,
            passage,
        },
        step_free_network: None,
        access_keys: ACCESS_KEYS,
        way_use,
        boards_passenger_ferries: false,
        delay_at,
        junction_delay,
        delay_per_meter_climbed: Seconds::ZERO,
    },
};

const ACCESS_KEYS: &[&str] = &["motorcar", "motor_vehicle", "vehicle"];
const ONEWAY_KEYS: &[&str] = &[
    "oneway:motorcar",
    "oneway:motor_vehicle",
    "oneway:vehicle",
    "oneway",
];

/// Drivers average this share of the limit between junctions.
const SHARE_OF_LIMIT: f64 = 0.92;
const ROUNDABOUT_KMH: f64 = 35.0;

/// What a kind of road is like where its tags say no more.
struct RoadDefaults {
    permission: Permission,
    /// The speed where no limit is tagged.
    usual_kmh: f64,
    /// The most that the road allows, whatever its limit.
    top_kmh: f64,
}

impl RoadDefaults {
    /// `None` for a way that no car fits on.
    fn of(highway: &str, tags: Tags<'_>) -> Option<Self> {
        use Permission::{Closed, EndsOnly, Open};
        let (permission, usual_kmh, top_kmh) = match highway {
            "motorway" => (Open, 100.0, 120.0),
            "trunk" => (Open, 80.0, 110.0),
            "primary" => (Open, 66.0, 95.0),
            "secondary" => (Open, 56.0, 85.0),
            "tertiary" => (Open, 44.0, 75.0),
            "motorway_link" | "trunk_link" => (Open, 50.0, 70.0),
            "primary_link" | "secondary_link" | "tertiary_link" => (Open, 32.0, 50.0),
            "unclassified" | "road" => (Open, 32.0, 55.0),
            "residential" => (Open, 30.0, 42.0),
            "living_street" => (Open, 12.0, 15.0),
            "service" => match tags.get("service") {
                Some("emergency_access") => (Closed, 10.0, 10.0),
                Some("parking_aisle" | "driveway" | "drive-through") => (Open, 10.0, 12.0),
                _ => (Open, 12.0, 19.0),
            },
            "track" => (EndsOnly, 12.0, 20.0),
            "pedestrian" | "busway" | "cycleway" | "path" | "footway" => (Closed, 7.0, 10.0),
            _ => return None,
        };
        Some(Self {
            permission,
            usual_kmh,
            top_kmh,
        })
    }
}

fn way_use(highway: &str, tags: Tags<'_>) -> WayUse {
    let Some(road) = RoadDefaults::of(highway, tags) else {
        return WayUse::CLOSED;
    };
    if tags.is("area", &["yes"]) {
        return WayUse::CLOSED;
    }
    let top_kmh = road.top_kmh.min(safe_kmh(highway, tags));
    let kmh = ["maxspeed:forward", "maxspeed:backward"].map(|key| {
        let kmh = match tags.first(&[key, "maxspeed"]).and_then(speed_kmh) {
            Some(limit) => limit * SHARE_OF_LIMIT,
            None => road.usual_kmh,
        };
        kmh.min(top_kmh)
    });
    WayUse::new(
        permission(tags, road.permission),
        directions(highway, tags),
        kmh,
    )
}

/// The most that a way's bends and surface allow.
fn safe_kmh(highway: &str, tags: Tags<'_>) -> f64 {
    if is_roundabout(tags) {
        return ROUNDABOUT_KMH;
    }
    match Surface::of(highway, tags) {
        Surface::Smooth => f64::INFINITY,
        Surface::Uneven => 35.0,
        Surface::Rough => 25.0,
        Surface::Soft => 10.0,
    }
}

fn permission(tags: Tags<'_>, default: Permission) -> Permission {
    // On a path, `vehicle=yes` invites bikes and `motor_vehicle=delivery` invites vans, but neither
    // a visitor's car.
    let is_invited = matches!(
        tags.first(&["motorcar", "motor_vehicle"]),
        Some("yes" | "designated" | "permissive" | "destination")
    );
    if default == Permission::Closed && !is_invited {
        return Permission::Closed;
    }
    Permission::of(tags, ACCESS_KEYS, default)
}

fn directions(highway: &str, tags: Tags<'_>) -> Directions {
    match Directions::tagged(tags, ONEWAY_KEYS) {
        Some(directions) => directions,
        None if highway == "motorway" || is_roundabout(tags) => Directions::Forward,
        None => Directions::Both,
    }
}

fn passage(tags: Tags<'_>) -> Permission {
    obstacles::passage(tags, ACCESS_KEYS, &[Barrier::Gate])
}

fn delay_at(hindrance: Hindrance) -> Seconds {
    match hindrance {
        Hindrance::TrafficSignals => Seconds(1.5),
        Hindrance::StopSign => Seconds(2.0),
        Hindrance::Checkpoint => Seconds(30.0),
        Hindrance::Gate => Seconds(8.0),
        Hindrance::TrafficCalming => Seconds(1.0),
    }
}

fn junction_delay(class: RoadClass, busiest: RoadClass) -> Seconds {
    let gives_way = busiest < class;
    let is_minor_road = class >= RoadClass::Street;
    if gives_way {
        Seconds(1.5)
    } else if is_minor_road {
        Seconds(0.3)
    } else {
        Seconds::ZERO
    }
}
