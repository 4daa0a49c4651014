//! Tag rules for points on a road: barriers, signals and doors.

use super::{Access, access};
use crate::region::tags::Tags;
use crate::routing::{Network, RoadClass};
use crate::travel::Mode;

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
            _ if passage(tags, Network::Walk) == Access::Closed || tags.is("access", &["private", "no"]) => Door::None,
            Some("main") => Door::Main,
            Some("service" | "emergency" | "exit" | "garage" | "no") => Door::None,
            Some(_) => Door::Side,
            None if tags.is("barrier", &["gate", "entrance", "kissing_gate", "turnstile", "stile"]) => Door::Side,
            None => Door::None,
        };
        Self { closed: bits(Access::Closed), ends_only: bits(Access::EndsOnly), delay_seconds, door }
    }

    pub fn bars_someone(self) -> bool {
        self.closed | self.ends_only != 0
    }
}

fn passage(tags: Tags<'_>, network: Network) -> Access {
    let Some(barrier) = tags.get("barrier").filter(|barrier| *barrier != "no") else {
        return Access::Open;
    };
    let passes = match barrier {
        "wall" | "fence" | "hedge" | "retaining_wall" | "ditch" => false,
        "stile" | "turnstile" | "full-height_turnstile" | "kissing_gate" => network == Network::Walk,
        "kerb" => network != Network::StepFree || !tags.is("kerb", &["raised"]),
        "bollard" | "block" | "cycle_barrier" | "motorcycle_barrier" | "chain" | "bus_trap" | "sump_buster"
        | "jersey_barrier" | "planter" | "log" | "debris" => network != Network::Car,
        _ => true,
    };
    let too_tight = !passes && !tags.is("wheelchair", &["yes"]);
    if network == Network::StepFree && (too_tight || tags.is("wheelchair", &["no"])) {
        return Access::Closed;
    }
    let default = match (passes, tags.is("locked", &["yes"])) {
        (false, _) => Access::Closed,
        (true, true) => Access::EndsOnly,
        (true, false) => Access::Open,
    };
    access(tags, network.mode(), default)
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
