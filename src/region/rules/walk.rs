//! Tag rules for walking.

use super::{Access, Surface, Use, access, directions, surface};
use crate::region::tags::Tags;
use crate::travel::Mode;
use crate::travel::roads::WALKING_METERS_PER_SECOND;

pub fn rule(highway: &str, tags: Tags<'_>) -> Use {
    let has_pavement = tags.is("sidewalk", &["both", "left", "right", "yes"]);
    let default = match highway {
        "motorway" | "motorway_link" | "busway" if !has_pavement => Access::Closed,
        _ if tags.is("motorroad", &["yes"]) => Access::Closed,
        _ if tags.is(
            "sac_scale",
            &[
                "alpine_hiking",
                "demanding_alpine_hiking",
                "difficult_alpine_hiking",
            ],
        ) =>
        {
            return Use::CLOSED;
        }
        _ => Access::Open,
    };
    let pace = match (highway, surface(highway, tags)) {
        ("steps", _) => 0.6,
        _ if tags.is(
            "sac_scale",
            &["mountain_hiking", "demanding_mountain_hiking"],
        ) =>
        {
            0.7
        }
        (_, Surface::Soft) => 0.7,
        (_, Surface::Rough) => 0.9,
        _ => 1.0,
    };
    // A plain `oneway` is for vehicles, even on a path.
    Use::new(
        access(tags, Mode::Walk, default),
        directions(tags, &["oneway:foot"], false),
        [WALKING_METERS_PER_SECOND * 3.6 * pace; 2],
    )
}

pub fn is_step_free(highway: &str, tags: Tags<'_>) -> bool {
    match tags.get("wheelchair") {
        Some("no") => false,
        Some("yes" | "designated") => true,
        _ if highway == "steps" => tags.is("ramp:wheelchair", &["yes"]),
        _ => tags.get("sac_scale").is_none_or(|scale| scale == "hiking"),
    }
}
