//! Tag rules for cycling. Where riding is not allowed but walking is, the bike is pushed.

use super::{Access, Surface, Use, access, directions, is_roundabout, surface, tagged_access};
use crate::region::tags::Tags;
use crate::travel::Mode;

const RIDING_KMH: f64 = 16.5;
const AMONG_WALKERS_KMH: f64 = 13.0;
const PUSHING_KMH: f64 = 4.5;

pub fn rule(highway: &str, tags: Tags<'_>) -> Use {
    let for_walkers = matches!(
        highway,
        "footway" | "pedestrian" | "platform" | "corridor" | "bridleway" | "elevator"
    );
    let default = match highway {
        "motorway" | "motorway_link" | "busway" => Access::Closed,
        "steps" if !tags.has("ramp:bicycle") && !tags.is("ramp", &["yes"]) => return Use::CLOSED,
        _ if tags.is("motorroad", &["yes"])
            || tags.get("sac_scale").is_some_and(|scale| scale != "hiking") =>
        {
            Access::Closed
        }
        _ if for_walkers => access(tags, Mode::Walk, Access::Open),
        _ => Access::Open,
    };
    let access = access(tags, Mode::Bike, default);
    let invited = tagged_access(tags, &["bicycle"]).is_some();
    if highway == "steps" || tags.is("bicycle", &["dismount"]) || (for_walkers && !invited) {
        return Use::new(access, [true; 2], [PUSHING_KMH; 2]);
    }
    let top: f64 = match highway {
        _ if for_walkers => AMONG_WALKERS_KMH,
        "path" if !invited => AMONG_WALKERS_KMH,
        "service" | "living_street" | "track" => 15.0,
        _ => RIDING_KMH,
    };
    let kmh = top.min(match surface(highway, tags) {
        Surface::Smooth => RIDING_KMH,
        Surface::Uneven => 12.0,
        Surface::Rough => 9.0,
        Surface::Soft => PUSHING_KMH,
    });
    Use::new(access, riding_directions(tags), [kmh; 2])
}

fn riding_directions(tags: Tags<'_>) -> [bool; 2] {
    let contraflow = [
        "cycleway",
        "cycleway:left",
        "cycleway:right",
        "cycleway:both",
    ]
    .iter()
    .any(|key| {
        tags.get(key)
            .is_some_and(|value| value.starts_with("opposite"))
            || tags.is(&format!("{key}:oneway"), &["-1", "no"])
    });
    if contraflow {
        [true; 2]
    } else {
        directions(
            tags,
            &["oneway:bicycle", "oneway:vehicle", "oneway"],
            is_roundabout(tags),
        )
    }
}
