//! Tag rules for ways: which are roads, of what class, and who may use them at what speed.

use crate::base::tags::{Tags, duration};
use crate::base::units::Seconds;
use crate::travel::modes::{Mode, Network, Permission, WayUse};
use crate::travel::roads::{RoadClass, flag};

/// All that the importer needs to know of a way that can be travelled or drawn as a road. Every
/// road has one, so its numbers are in single precision.
#[derive(Clone, Copy)]
pub struct RoadRule {
    pub class: RoadClass,
    pub flags: u16,
    /// The [`Network`] bits of those who may use the way.
    pub open: u16,
    /// The [`Network`] bits of those who may use it only to leave or reach a place.
    pub ends_only: u16,
    /// By mode, then along and against the way; 0 where that is not allowed.
    pub kmh: [[f32; 2]; Mode::BY_ROAD.len()],
    crossing_seconds: Option<f32>,
}

impl RoadRule {
    pub fn of(tags: Tags<'_>) -> Option<Self> {
        let highway = highway(tags)?;
        let class = class(highway)?;
        let uses = Mode::BY_ROAD.map(|mode| way_use(mode, highway, class, tags));
        let mut open = 0;
        let mut ends_only = 0;
        for network in Network::ALL {
            let permission = uses[network.mode() as usize].permission;
            if permission == Permission::Closed || !(network.facts().includes_way)(highway, tags) {
                continue;
            }
            open |= network.bit();
            if permission == Permission::EndsOnly {
                ends_only |= network.bit();
            }
        }
        let crossing_time = match class {
            RoadClass::Ferry => tags.get("duration").and_then(duration),
            _ => None,
        };
        Some(Self {
            class,
            flags: flags(highway, tags),
            open,
            ends_only,
            kmh: uses.map(|way_use| way_use.kmh.map(|kmh| kmh as f32)),
            crossing_seconds: crossing_time.map(|time| time.0 as f32),
        })
    }

    /// A ferry's time for the whole way.
    pub fn crossing_time(&self) -> Option<Seconds> {
        self.crossing_seconds.map(|seconds| Seconds(seconds.into()))
    }

    /// Its permission and speed, along the way or against it.
    pub(super) fn use_by(&self, network: Network, side: usize) -> (Permission, f32) {
        let kmh = self.kmh[network.mode() as usize][side];
        if self.open & network.bit() == 0 || kmh == 0.0 {
            (Permission::Closed, 0.0)
        } else if self.ends_only & network.bit() != 0 {
            (Permission::EndsOnly, kmh)
        } else {
            (Permission::Open, kmh)
        }
    }

    /// Whether `network` may use the way to pass through.
    pub fn is_public_for(&self, network: Network) -> bool {
        self.open & !self.ends_only & network.bit() != 0
    }
}

/// The way's `highway` tag, or what stands in for it on a ferry, a pier or a platform.
fn highway<'a>(tags: Tags<'a>) -> Option<&'a str> {
    if tags.is("route", &["ferry", "shuttle_train"]) {
        Some("ferry")
    } else if let Some(highway) = tags.get("highway") {
        Some(highway)
    } else if tags.is("man_made", &["pier"]) || tags.is("railway", &["platform"]) {
        Some("footway")
    } else {
        None
    }
}

fn class(highway: &str) -> Option<RoadClass> {
    let class = match highway.trim_end_matches("_link") {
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
    };
    Some(class)
}

fn way_use(mode: Mode, highway: &str, class: RoadClass, tags: Tags<'_>) -> WayUse {
    let facts = &mode.facts().roads;
    if class == RoadClass::Ferry {
        facts.on_ferry(tags)
    } else if tags.is("impassable", &["yes"]) || tags.is("disused", &["yes"]) {
        WayUse::CLOSED
    } else {
        facts.on_land(highway, tags)
    }
}

fn flags(highway: &str, tags: Tags<'_>) -> u16 {
    let is_tunnel = tags.has("tunnel") && !tags.is("tunnel", &["building_passage"]);
    let is_fast =
        matches!(highway, "motorway" | "motorway_link" | "ferry") || tags.is("motorroad", &["yes"]);
    let is_sidewalk = tags.is("footway", &["sidewalk", "crossing"])
        || tags.has("indoor")
        || matches!(highway, "corridor" | "platform");

    let mut flags = 0;
    if is_tunnel || is_fast {
        flags |= flag::NO_STOPPING;
    }
    if is_tunnel {
        flags |= flag::TUNNEL;
    }
    if tags.has("bridge") {
        flags |= flag::BRIDGE;
    }
    if tags.has("toll") {
        flags |= flag::TOLL;
    }
    if is_sidewalk {
        flags |= flag::SIDEWALK;
    }
    flags
}
