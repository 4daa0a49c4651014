//! What OpenStreetMap's tags mean for travel. Each mode has a file of its own; this one holds what they share.

mod bike;
mod car;
mod junction;
mod walk;

pub use junction::{Door, NodeRule, junction_delay_seconds};

use super::tags::{Tags, duration_seconds};
use crate::travel::Mode;
use crate::travel::roads::{Network, RoadClass, flag};

/// A ferry's speed where it has no `duration`, boarding included.
const FERRY_KMH: f64 = 15.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Access {
    Closed,
    /// For those who start or end there.
    EndsOnly,
    Open,
}

/// The keys that speak of a mode, most specific first. `access` speaks of all.
fn access_keys(mode: Mode) -> &'static [&'static str] {
    match mode {
        Mode::Walk => &["foot"],
        Mode::Bike => &["bicycle", "vehicle"],
        Mode::Car => &["motorcar", "motor_vehicle", "vehicle"],
    }
}

fn tagged_access(tags: Tags<'_>, keys: &[&str]) -> Option<Access> {
    let meaning = |value| match value {
        "yes" | "designated" | "permissive" | "official" | "public" | "dismount"
        | "discouraged" => Some(Access::Open),
        "private" | "destination" | "customers" | "customer" | "delivery" | "permit"
        | "residents" => Some(Access::EndsOnly),
        "no" | "agricultural" | "forestry" | "military" | "emergency" | "psv" | "bus"
        | "restricted" | "use_sidepath" => Some(Access::Closed),
        _ => None,
    };
    keys.iter()
        .find_map(|key| tags.list(key).filter_map(meaning).max())
}

/// A mode's own tag decides. A plain `access` tag can only narrow what
/// the kind of way allows: it puts no car on a footpath.
fn access(tags: Tags<'_>, mode: Mode, default: Access) -> Access {
    tagged_access(tags, access_keys(mode))
        .unwrap_or_else(|| tagged_access(tags, &["access"]).map_or(default, |all| all.min(default)))
}

/// Whether travel is allowed along the way, and against it. The first of `keys` that is present decides.
fn directions(tags: Tags<'_>, keys: &[&str], one_way_by_default: bool) -> [bool; 2] {
    match tags.first(keys) {
        Some("yes" | "true" | "1") => [true, false],
        Some("-1" | "reverse") => [false, true],
        Some("reversible") => [false, false],
        Some(_) => [true, true],
        None => [true, !one_way_by_default],
    }
}

fn is_roundabout(tags: Tags<'_>) -> bool {
    tags.is("junction", &["roundabout", "circular"])
}

/// How one mode uses a way.
#[derive(Clone, Copy)]
struct Use {
    access: Access,
    /// Along the way and against it; 0 where that is not allowed.
    kmh: [f64; 2],
}

impl Use {
    const CLOSED: Self = Self {
        access: Access::Closed,
        kmh: [0.0; 2],
    };

    /// Obeys tags such as `motor_vehicle:backward=no`.
    fn less_barred_directions(mut self, tags: Tags<'_>, mode: Mode) -> Self {
        for (kmh, direction) in self.kmh.iter_mut().zip([":forward", ":backward"]) {
            let value = |key: &&str| {
                tags.0
                    .iter()
                    .find(|(other, _)| other.strip_suffix(direction) == Some(key))
                    .map(|(_, value)| *value)
            };
            if access_keys(mode).iter().find_map(value) == Some("no") {
                *kmh = 0.0;
            }
        }
        self
    }

    fn new(access: Access, directions: [bool; 2], kmh: [f64; 2]) -> Self {
        Self {
            access,
            kmh: [0, 1].map(|side| if directions[side] { kmh[side] } else { 0.0 }),
        }
    }
}

/// All that the importer needs to know of a way that can be travelled or drawn as a road.
#[derive(Clone, Copy)]
pub struct RoadRule {
    pub class: RoadClass,
    pub flags: u16,
    pub open: u16,
    pub ends_only: u16,
    /// By mode, then along and against the way.
    pub kmh: [[f32; 2]; 3],
    /// A ferry's time for the whole way.
    pub crossing_seconds: Option<f32>,
}

impl RoadRule {
    pub fn of(tags: Tags<'_>) -> Option<Self> {
        let highway = match tags.get("highway") {
            _ if tags.is("route", &["ferry", "shuttle_train"]) => "ferry",
            Some(highway) => highway,
            None if tags.is("man_made", &["pier"]) || tags.is("railway", &["platform"]) => {
                "footway"
            }
            None => return None,
        };
        let class = class(highway)?;
        let uses = if class == RoadClass::Ferry {
            let sailings = directions(tags, &["oneway"], false);
            // A ferry that names only its passengers takes no cars.
            let is_for_passengers = (tags.has("foot") || tags.has("bicycle")) && !tags.has("hgv");
            let default = |mode| {
                if mode == Mode::Car && is_for_passengers {
                    Access::Closed
                } else {
                    Access::Open
                }
            };
            Mode::ALL
                .map(|mode| Use::new(access(tags, mode, default(mode)), sailings, [FERRY_KMH; 2]))
        } else if tags.is("impassable", &["yes"]) || tags.is("disused", &["yes"]) {
            [Use::CLOSED; 3]
        } else {
            let uses = [
                walk::rule(highway, tags),
                bike::rule(highway, tags),
                car::rule(highway, tags),
            ];
            Mode::ALL.map(|mode| uses[mode as usize].less_barred_directions(tags, mode))
        };
        let bits = |wanted: fn(Access) -> bool| {
            let allowed = |network: &Network| {
                *network != Network::StepFree || walk::is_step_free(highway, tags)
            };
            Network::ALL
                .into_iter()
                .filter(allowed)
                .filter(|network| wanted(uses[network.mode() as usize].access))
                .map(Network::bit)
                .sum()
        };
        Some(Self {
            class,
            flags: flags(highway, tags),
            open: bits(|access| access != Access::Closed),
            ends_only: bits(|access| access == Access::EndsOnly),
            kmh: uses.map(|usage| usage.kmh.map(|kmh| kmh as f32)),
            crossing_seconds: tags
                .get("duration")
                .filter(|_| class == RoadClass::Ferry)
                .and_then(duration_seconds)
                .map(|seconds| seconds as f32),
        })
    }
}

fn class(highway: &str) -> Option<RoadClass> {
    Some(match highway.trim_end_matches("_link") {
        "motorway" => RoadClass::Motorway,
        "trunk" | "primary" => RoadClass::Primary,
        "secondary" => RoadClass::Secondary,
        "tertiary" => RoadClass::Tertiary,
        "residential" | "unclassified" | "living_street" | "road" => RoadClass::Street,
        "pedestrian" => RoadClass::Pedestrian,
        "service" | "busway" => RoadClass::Service,
        "footway" | "path" | "cycleway" | "steps" | "track" | "bridleway" | "corridor"
        | "platform" | "elevator" => RoadClass::Path,
        "ferry" => RoadClass::Ferry,
        _ => return None,
    })
}

fn flags(highway: &str, tags: Tags<'_>) -> u16 {
    let tunnel = tags.has("tunnel") && !tags.is("tunnel", &["building_passage"]);
    let fast =
        matches!(highway, "motorway" | "motorway_link" | "ferry") || tags.is("motorroad", &["yes"]);
    let conditions = [
        (flag::NO_STOPPING, tunnel || fast),
        (flag::TUNNEL, tunnel),
        (flag::BRIDGE, tags.has("bridge")),
        (flag::TOLL, tags.has("toll")),
        (
            flag::SIDEWALK,
            tags.is("footway", &["sidewalk", "crossing"])
                || tags.has("indoor")
                || matches!(highway, "corridor" | "platform"),
        ),
    ];
    conditions
        .into_iter()
        .filter(|(_, holds)| *holds)
        .map(|(bit, _)| bit)
        .sum()
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Surface {
    Smooth,
    /// Setts, compacted gravel.
    Uneven,
    /// Loose gravel, earth, grass.
    Rough,
    /// Sand, mud.
    Soft,
}

fn surface(highway: &str, tags: Tags<'_>) -> Surface {
    match tags.get("surface") {
        Some(
            "sett" | "cobblestone" | "unhewn_cobblestone" | "compacted" | "fine_gravel" | "wood"
            | "grass_paver",
        ) => Surface::Uneven,
        Some(
            "unpaved" | "gravel" | "pebblestone" | "ground" | "dirt" | "earth" | "grass" | "rock"
            | "woodchips",
        ) => Surface::Rough,
        Some("sand" | "mud") => Surface::Soft,
        Some(_) => Surface::Smooth,
        None => match tags.get("tracktype") {
            Some("grade1") => Surface::Smooth,
            Some("grade2") => Surface::Uneven,
            Some(_) => Surface::Rough,
            None if highway == "track" => Surface::Uneven,
            None => Surface::Smooth,
        },
    }
}
