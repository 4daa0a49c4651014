//! What an edge costs a traveller, given the traffic and the closures of the moment.

use std::collections::BTreeMap;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::sync::Arc;

use super::graph::{Edge, Network, RoadClass, flag};
use super::metric::{Weight, weight};
use crate::base::cache::Cache;
use crate::travel::{Avoid, Cost, Measure, Mode, NO_WAY, Profile};

/// How the roads differ from the map, for one profile. Nothing here makes an edge quicker.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Conditions {
    /// Extra time, by [`RoadClass`], on edges with no speed of their own.
    pub slowdown_percent: [u16; 9],
    /// Centimetres a second, by edge and side. Zero closes it.
    pub(super) speeds: BTreeMap<(u32, u8), u16>,
}

impl Conditions {
    /// Caps the speed away from `ends[side]`. Of several caps, the lowest holds.
    pub fn set_speed(&mut self, edge: usize, side: usize, kmh: f32) {
        let speed = (kmh / 0.036).ceil() as u16;
        let known = self
            .speeds
            .entry((edge as u32, side as u8))
            .or_insert(speed);
        *known = speed.min(*known);
    }

    pub fn close(&mut self, edge: usize) {
        (0..2).for_each(|side| self.set_speed(edge, side, 0.0));
    }

    pub fn slowed_by(slowdown_percent: [u16; 9]) -> Self {
        Self {
            slowdown_percent,
            ..Self::default()
        }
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
        let drives = profile.mode == Mode::Car;
        let avoid = Avoid {
            tolls: drives && profile.avoid.tolls,
            motorways: drives && profile.avoid.motorways,
            ..profile.avoid
        };
        let (network, measure, hasher) = (
            Network::of(profile),
            profile.measure,
            BuildHasherDefault::<DefaultHasher>::new(),
        );
        let closed: Vec<_> = conditions
            .speeds
            .iter()
            .filter(|(_, speed)| **speed == 0)
            .collect();
        let edges_id = hasher.hash_one((network, avoid, closed));
        Self {
            network,
            measure,
            avoid,
            id: hasher.hash_one((edges_id, measure, &conditions)),
            conditions,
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
        let part = |whole: Cost| (f64::from(whole) * share + 0.5) as Cost;
        self.time(index, edge, side)
            .map(|time| weight(self.measure, part(time), part(edge.length)))
    }

    #[inline]
    fn time(&self, index: usize, edge: &Edge, side: usize) -> Option<Cost> {
        let (free, class) = (u64::from(edge.time_from(side, self.network)?), edge.class());
        if (self.avoid.ferries && class == RoadClass::Ferry)
            || (self.avoid.motorways && class == RoadClass::Motorway)
            || (self.avoid.tolls && edge.flags & flag::TOLL != 0)
        {
            return None;
        }
        let time = match self.conditions.speeds.get(&(index as u32, side as u8)) {
            Some(0) => return None,
            Some(speed) => free.max(u64::from(edge.length) * 100 / u64::from(*speed)),
            None => free + free * u64::from(self.conditions.slowdown_percent[class as usize]) / 100,
        };
        (time < u64::from(NO_WAY)).then_some(time as Cost)
    }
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
            known: Cache::new(128),
        }
    }

    pub fn of(&self, profile: Profile) -> Arc<Costing> {
        self.known
            .get(profile, || Costing::new(profile, (self.resolve)(profile)))
    }
}
