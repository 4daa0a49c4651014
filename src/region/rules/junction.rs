//! Tag rules for points on a road: barriers, signals and doors.

use super::{Access, access};
use crate::region::tags::Tags;
use crate::travel::Mode;
use crate::travel::roads::{Network, RoadClass};

/// How good a way into a place a point is, worst first.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Door {
    #[default]
    None,
    Side,
    Main,
}

#[derive(Clone, Copy, Default)]
pub struct NodeRule {
    /// The [`Network`] bits of those who cannot pass.
    pub closed: u8,
    pub ends_only: u8,
    /// By mode.
    pub delay_seconds: [u8; 3],
    pub door: Door,
}

impl NodeRule {
    pub fn of(tags: Tags<'_>) -> Self {
        let bits = |wanted| {
            Network::ALL
                .into_iter()
                .filter(|network| passage(tags, *network) == wanted)
                .map(|network| network.bit() as u8)
                .sum()
        };
        // A junction is often mapped with a signal on each approach, so a route meets two of them.
        let delay_seconds = match (tags.get("highway"), tags.get("barrier")) {
            (Some("traffic_signals"), _) => [0, 4, 3],
            (Some("stop"), _) => [0, 1, 2],
            (_, Some("toll_booth" | "border_control")) => [0, 0, 30],
            (_, Some("gate" | "lift_gate" | "swing_gate")) => [0, 4, 8],
            _ if tags.has("traffic_calming") => [0, 0, 1],
            _ => [0; 3],
        };
        let door = match tags.get("entrance") {
            _ if passage(tags, Network::Walk) == Access::Closed
                || tags.is("access", &["private", "no"]) =>
            {
                Door::None
            }
            Some("main") => Door::Main,
            Some("service" | "emergency" | "exit" | "garage" | "no") => Door::None,
            Some(_) => Door::Side,
            None if tags.is(
                "barrier",
                &["gate", "entrance", "kissing_gate", "turnstile", "stile"],
            ) =>
            {
                Door::Side
            }
            None => Door::None,
        };
        Self {
            closed: bits(Access::Closed),
            ends_only: bits(Access::EndsOnly),
            delay_seconds,
            door,
        }
    }

    pub fn bars_someone(self) -> bool {
        self.closed | self.ends_only != 0
    }
}

fn passage(tags: Tags<'_>, network: Network) -> Access {
    if network == Network::StepFree && has_a_step(tags) {
        return Access::Closed;
    }
    let Some(barrier) = tags.get("barrier").filter(|barrier| *barrier != "no") else {
        return Access::Open;
    };
    let passes = match barrier {
        "wall" | "fence" | "hedge" | "retaining_wall" | "ditch" => false,
        "stile" | "horse_stile" | "turnstile" | "full-height_turnstile" | "kissing_gate" => {
            network == Network::Walk
        }
        "gate" | "lift_gate" | "swing_gate" | "sliding_gate" | "bump_gate" | "hampshire_gate"
        | "sliding_beam" | "cattle_grid" | "toll_booth" | "border_control" | "checkpoint"
        | "entrance" | "arch" | "height_restrictor" | "sally_port" | "kerb" => true,
        _ => network != Network::Car,
    };
    if network == Network::StepFree && !passes && !tags.is("wheelchair", &["yes"]) {
        return Access::Closed;
    }
    let default = if passes { Access::Open } else { Access::Closed };
    // Access tags say who is allowed through, which opens no lock.
    access(tags, network.mode(), default).min(if tags.is("locked", &["yes"]) {
        Access::EndsOnly
    } else {
        Access::Open
    })
}

/// A raised kerb, or a barrier, door or lift that is no good for a wheelchair. On a crossing or a stop, the same tags
/// speak of that, and not of the street that it lies on.
fn has_a_step(tags: Tags<'_>) -> bool {
    let is_beside_the_way = (tags.has("highway") && !tags.is("highway", &["elevator"]))
        || tags.has("public_transport")
        || tags.is("railway", &["tram_stop", "stop", "halt"]);
    let says_so = tags
        .get("wheelchair")
        .map_or(tags.is("kerb", &["raised"]), |value| value == "no");
    says_so && (tags.has("barrier") || !is_beside_the_way)
}

/// The time lost at one end of an edge, where it meets other roads. `busiest` is the greatest class among them.
pub fn junction_delay_seconds(mode: Mode, class: RoadClass, busiest: RoadClass) -> f64 {
    match mode {
        Mode::Walk => 0.0,
        _ if matches!(class, RoadClass::Motorway | RoadClass::Ferry) => 0.0,
        Mode::Bike if busiest < class.min(RoadClass::Street) => 2.0,
        Mode::Bike => 0.0,
        Mode::Car if busiest < class => 1.5,
        Mode::Car if class >= RoadClass::Street => 0.3,
        Mode::Car => 0.0,
    }
}
