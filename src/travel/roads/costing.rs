//! What an edge costs a traveller, given the traffic and the closures of the moment.

use std::collections::BTreeMap;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::sync::Arc;

use super::edge::{Edge, flag};
use super::weight::{Weight, weight};
use crate::base::cache::Cache;
use crate::travel::modes::Network;
use crate::travel::road_class::RoadClass;
use crate::travel::{Avoid, Cost, Measure, NO_WAY, Profile};

const KMH_PER_CENTIMETER_A_SECOND: f32 = 0.036;
const COSTINGS_KEPT: usize = 128;

/// An edge, travelled away from `ends[side]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
struct DirectedEdge {
    index: u32,
    side: u8,
}

impl DirectedEdge {
    #[inline]
    fn new(index: usize, side: usize) -> Self {
        Self {
            index: index as u32,
            side: side as u8,
        }
    }
}

/// How the roads differ from the map, for one profile. Nothing here makes an edge quicker.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Conditions {
    /// Extra time, by [`RoadClass`], on edges with no speed of their own.
    pub slowdown_percent: [u16; RoadClass::ALL.len()],
    /// Centimetres a second. Zero closes the edge.
    speeds: BTreeMap<DirectedEdge, u16>,
}

impl Conditions {
    pub fn slowed_by(slowdown_percent: [u16; RoadClass::ALL.len()]) -> Self {
        Self {
            slowdown_percent,
            ..Self::default()
        }
    }

    /// Caps the speed away from `ends[side]`. Of several caps, the lowest holds.
    pub fn set_speed(&mut self, edge: usize, side: usize, kmh: f32) {
        let speed = (kmh / KMH_PER_CENTIMETER_A_SECOND).ceil() as u16;
        let cap = self
            .speeds
            .entry(DirectedEdge::new(edge, side))
            .or_insert(speed);
        *cap = speed.min(*cap);
    }

    pub fn close(&mut self, edge: usize) {
        for side in 0..2 {
            self.set_speed(edge, side, 0.0);
        }
    }

    fn closed_edges(&self) -> Vec<DirectedEdge> {
        self.speeds
            .iter()
            .filter(|(_, speed)| **speed == 0)
            .map(|(edge, _)| *edge)
            .collect()
    }
}

/// Gives the conditions that a profile's legs meet.
pub type Resolve<'a> = &'a (dyn Fn(Profile) -> Conditions + Sync);

pub struct Costing {
    pub network: Network,
    pub measure: Measure,
    avoid: Avoid,
    conditions: Conditions,
    /// Equal for costings that give equal weights.
    pub id: u64,
    /// Equal for costings that can use the same edges.
    pub edges_id: u64,
}

impl Costing {
    fn new(profile: Profile, conditions: Conditions) -> Self {
        let network = if profile.step_free {
            profile.mode.step_free_network()
        } else {
            profile.mode.network()
        };
        let is_motorised = profile.mode.facts().is_motorised;
        let avoid = Avoid {
            ferries: profile.avoid.ferries,
            tolls: is_motorised && profile.avoid.tolls,
            motorways: is_motorised && profile.avoid.motorways,
        };
        let hasher = BuildHasherDefault::<DefaultHasher>::new();
        let edges_id = hasher.hash_one((network, avoid, conditions.closed_edges()));
        let id = hasher.hash_one((edges_id, profile.measure, &conditions));
        Self {
            network,
            measure: profile.measure,
            avoid,
            conditions,
            id,
            edges_id,
        }
    }

    #[inline]
    pub fn can_use(&self, index: usize, edge: &Edge) -> bool {
        (0..2).any(|side| self.time(index, edge, side).is_some())
    }

    /// The weight of a `share` of an edge, travelled away from `ends[side]`.
    #[inline]
    pub fn weight(&self, index: usize, edge: &Edge, side: usize, share: f64) -> Option<Weight> {
        let time = share_of(self.time(index, edge, side)?, share);
        let length = share_of(edge.length, share);
        Some(weight(self.measure, time, length))
    }

    #[inline]
    fn time(&self, index: usize, edge: &Edge, side: usize) -> Option<Cost> {
        let free_flowing = u64::from(edge.time_from(side, self.network)?);
        let class = edge.class();
        let is_avoided = (self.avoid.ferries && class == RoadClass::Ferry)
            || (self.avoid.motorways && class == RoadClass::Motorway)
            || (self.avoid.tolls && edge.flags & flag::TOLL != 0);
        if is_avoided {
            return None;
        }
        let time = match self.conditions.speeds.get(&DirectedEdge::new(index, side)) {
            Some(0) => return None,
            Some(speed) => {
                // The length is in centimetres, and a time in hundredths of a second.
                let capped = u64::from(edge.length) * 100 / u64::from(*speed);
                free_flowing.max(capped)
            }
            None => {
                let percent = u64::from(self.conditions.slowdown_percent[class as usize]);
                free_flowing + free_flowing * percent / 100
            }
        };
        (time < u64::from(NO_WAY)).then_some(time as Cost)
    }
}

/// Rounded to the nearest unit.
#[inline]
fn share_of(whole: Cost, share: f64) -> Cost {
    (f64::from(whole) * share + 0.5) as Cost
}

/// The costings of one question, each worked out once.
pub struct Costings<'a> {
    resolve: Resolve<'a>,
    known: Cache<Profile, Costing>,
}

impl<'a> Costings<'a> {
    pub fn new(resolve: Resolve<'a>) -> Self {
        Self {
            resolve,
            known: Cache::new(COSTINGS_KEPT),
        }
    }

    pub fn of(&self, profile: Profile) -> Arc<Costing> {
        self.known
            .get(profile, || Costing::new(profile, (self.resolve)(profile)))
    }
}
