//! Tag rules for driving, in free-flowing traffic.

use super::{Access, Surface, Use, access, directions, is_roundabout, surface};
use crate::region::tags::{Tags, speed_kmh};
use crate::travel::Mode;

/// Drivers average this share of the limit between junctions.
const SHARE_OF_LIMIT: f64 = 0.92;

pub fn rule(highway: &str, tags: Tags<'_>) -> Use {
    // The speed where no limit is tagged, and the most that the kind of road allows whatever its limit.
    let (default, usual, most): (Access, f64, f64) = match highway {
        "motorway" => (Access::Open, 100.0, 120.0),
        "trunk" => (Access::Open, 80.0, 110.0),
        "primary" => (Access::Open, 66.0, 95.0),
        "secondary" => (Access::Open, 56.0, 85.0),
        "tertiary" => (Access::Open, 44.0, 75.0),
        "motorway_link" | "trunk_link" => (Access::Open, 50.0, 70.0),
        "primary_link" | "secondary_link" | "tertiary_link" => (Access::Open, 32.0, 50.0),
        "unclassified" | "road" => (Access::Open, 32.0, 55.0),
        "residential" => (Access::Open, 30.0, 42.0),
        "living_street" => (Access::Open, 12.0, 15.0),
        "service" if tags.is("service", &["emergency_access"]) => (Access::Closed, 10.0, 10.0),
        "service" if tags.is("service", &["parking_aisle", "driveway", "drive-through"]) => {
            (Access::Open, 10.0, 12.0)
        }
        "service" => (Access::Open, 18.0, 25.0),
        "track" => (Access::EndsOnly, 12.0, 20.0),
        "pedestrian" | "busway" | "cycleway" | "path" | "footway" => (Access::Closed, 7.0, 10.0),
        _ => return Use::CLOSED,
    };
    if tags.is("area", &["yes"]) {
        return Use::CLOSED;
    }
    let most = most.min(match surface(highway, tags) {
        _ if is_roundabout(tags) => 35.0,
        Surface::Smooth => most,
        Surface::Uneven => 35.0,
        Surface::Rough => 25.0,
        Surface::Soft => 10.0,
    });
    let kmh = ["maxspeed:forward", "maxspeed:backward"].map(|key| {
        let limit = tags.first(&[key, "maxspeed"]).and_then(speed_kmh);
        limit
            .map_or(usual, |limit| limit * SHARE_OF_LIMIT)
            .min(most)
    });
    let keys = [
        "oneway:motorcar",
        "oneway:motor_vehicle",
        "oneway:vehicle",
        "oneway",
    ];
    // On a path, `vehicle=yes` invites bikes and `motor_vehicle=delivery` invites vans, but neither a visitor's car.
    let is_invited = matches!(
        tags.first(&["motorcar", "motor_vehicle"]),
        Some("yes" | "designated" | "permissive" | "destination")
    );
    let access = if default == Access::Closed && !is_invited {
        Access::Closed
    } else {
        access(tags, Mode::Car, default)
    };
    Use::new(
        access,
        directions(tags, &keys, highway == "motorway" || is_roundabout(tags)),
        kmh,
    )
}
