//! The points on a way that stop a traveller, or slow one down.

use super::permission::Permission;
use crate::base::tags::Tags;

/// Something across a way. Each is named after the commonest of its kind.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Barrier {
    /// Has no opening.
    Wall,
    /// Is climbed or squeezed through.
    Stile,
    /// Leaves a narrow gap. A barrier of an unknown kind counts as one.
    Bollard,
    /// Opens across the whole way.
    Gate,
}

impl Barrier {
    pub fn of(tags: Tags<'_>) -> Option<Self> {
        let barrier = match tags.get("barrier")? {
            "no" => return None,
            "wall" | "fence" | "hedge" | "retaining_wall" | "ditch" => Self::Wall,
            "stile" | "horse_stile" | "turnstile" | "full-height_turnstile" | "kissing_gate" => {
                Self::Stile
            }
            "gate" | "lift_gate" | "swing_gate" | "sliding_gate" | "bump_gate"
            | "hampshire_gate" | "sliding_beam" | "cattle_grid" | "toll_booth"
            | "border_control" | "checkpoint" | "entrance" | "arch" | "height_restrictor"
            | "sally_port" | "kerb" => Self::Gate,
            _ => Self::Bollard,
        };
        Some(barrier)
    }
}

/// The permission at a point, for a traveller who fits through the `passable` kinds of barrier.
pub fn passage(tags: Tags<'_>, access_keys: &[&str], passable: &[Barrier]) -> Permission {
    let Some(barrier) = Barrier::of(tags) else {
        return Permission::Open;
    };
    let default = if passable.contains(&barrier) {
        Permission::Open
    } else {
        Permission::Closed
    };
    let permission = Permission::of(tags, access_keys, default);
    // Access tags say who is allowed through, which opens no lock.
    if tags.is("locked", &["yes"]) {
        permission.min(Permission::EndsOnly)
    } else {
        permission
    }
}

/// Something on a way that takes time to pass.
#[derive(Clone, Copy, PartialEq)]
pub enum Hindrance {
    /// A junction is often mapped with a signal on each approach, so a route meets two of them.
    TrafficSignals,
    StopSign,
    /// A toll booth or a border post.
    Checkpoint,
    Gate,
    TrafficCalming,
}

impl Hindrance {
    pub fn of(tags: Tags<'_>) -> Option<Self> {
        if tags.is("highway", &["traffic_signals"]) {
            Some(Self::TrafficSignals)
        } else if tags.is("highway", &["stop"]) {
            Some(Self::StopSign)
        } else if tags.is("barrier", &["toll_booth", "border_control"]) {
            Some(Self::Checkpoint)
        } else if tags.is("barrier", &["gate", "lift_gate", "swing_gate"]) {
            Some(Self::Gate)
        } else if tags.has("traffic_calming") {
            Some(Self::TrafficCalming)
        } else {
            None
        }
    }
}
