//! What an edge costs a traveller, given the traffic and the closures of the moment.

use std::collections::BTreeMap;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::sync::Arc;

use super::edge::{DirectedEdge, Edge, flag};
use super::signs::{AS_USUAL, SignedEdge, Signs};
use super::weight::{Weight, weight};
use crate::base::cache::Cache;
use crate::travel::modes::Network;
use crate::travel::road_class::RoadClass;
use crate::travel::{Avoid, Cost, Measure, NO_WAY, Profile};

const KMH_PER_CENTIMETER_A_SECOND: f32 = 0.036;
const COSTINGS_KEPT: usize = 128;

/// Extra time in percent, by [`RoadClass`].
pub type Slowdowns = [u16; RoadClass::ALL.len()];

/// The state of the roads, for one profile. Only a sign makes an edge quicker.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Conditions {
    /// On edges with no speed of their own.
    pub slowdown_percent: Slowdowns,
    /// The numbers of the signs' timetables that are in force, in order.
    pub timetables: Vec<u32>,
    /// Centimetres a second. Zero closes the edge.
    speeds: BTreeMap<DirectedEdge, u16>,
}

impl Conditions {
    pub fn slowed_by(slowdown_percent: Slowdowns) -> Self {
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
}

/// Gives the conditions that a profile's legs meet.
pub type Resolve<'a> = &'a (dyn Fn(Profile) -> Conditions + Sync);

/// The part of a costing that bears on edges all over the map.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Basis {
    pub network: Network,
    pub measure: Measure,
    pub avoid: Avoid,
    pub slowdown_percent: Slowdowns,
}

impl Basis {
    pub fn by_time(network: Network) -> Self {
        Self {
            network,
            measure: Measure::Time,
            avoid: Avoid::default(),
            slowdown_percent: Slowdowns::default(),
        }
    }

    fn of(profile: Profile, slowdown_percent: Slowdowns) -> Self {
        let is_motorised = profile.mode.facts().is_motorised;
        Self {
            network: profile.network(),
            measure: profile.measure,
            avoid: Avoid {
                ferries: profile.avoid.ferries,
                tolls: is_motorised && profile.avoid.tolls,
                motorways: is_motorised && profile.avoid.motorways,
            },
            slowdown_percent,
        }
    }
}

pub struct Costing {
    pub basis: Basis,
    speeds: BTreeMap<DirectedEdge, u16>,
    signed: BTreeMap<u32, SignedEdge>,
    /// Those whose weights may differ from the basis's, in order.
    pub changed_edges: Vec<u32>,
    /// Equal for costings that give equal weights.
    pub id: u64,
    /// Equal for costings that can begin and end on the same edges.
    pub edges_id: u64,
}

impl Costing {
    /// With no edge changed.
    pub fn of(basis: Basis) -> Self {
        Self::new(basis, BTreeMap::new(), BTreeMap::new())
    }

    fn new(
        basis: Basis,
        speeds: BTreeMap<DirectedEdge, u16>,
        signed: BTreeMap<u32, SignedEdge>,
    ) -> Self {
        let mut changed_edges: Vec<u32> = speeds.keys().map(|edge| edge.index() as u32).collect();
        let retimed = signed.iter().filter(|(_, sign)| sign.time != [AS_USUAL; 2]);
        changed_edges.extend(retimed.map(|(edge, _)| edge));
        changed_edges.sort_unstable();
        changed_edges.dedup();

        let closed: Vec<_> = speeds.iter().filter(|(_, speed)| **speed == 0).collect();
        let mut restricted: Vec<_> = signed.iter().collect();
        restricted.retain(|(_, sign)| sign.may_be_cut_off || sign.time.contains(&NO_WAY));
        let hasher = BuildHasherDefault::<DefaultHasher>::new();
        Self {
            edges_id: hasher.hash_one((basis.network, basis.avoid, closed, restricted)),
            id: hasher.hash_one((basis, &speeds, &signed)),
            basis,
            speeds,
            signed,
            changed_edges,
        }
    }

    /// Whether a trip can begin or end on an edge. One that only a sign opens may lead nowhere.
    #[inline]
    pub fn can_stop_on(&self, index: usize, edge: &Edge) -> bool {
        edge.allows_stopping()
            && edge.is_open_to(self.basis.network)
            && !self
                .sign(index, edge)
                .is_some_and(|sign| sign.may_be_cut_off)
            && (0..2).any(|side| self.time(index, edge, side).is_some())
    }

    #[inline]
    fn sign(&self, index: usize, edge: &Edge) -> Option<&SignedEdge> {
        if edge.flags & (flag::SIGNED | flag::BEHIND_SIGNS) == 0 {
            return None;
        }
        self.signed.get(&(index as u32))
    }

    /// The weight of a `share` of an edge, travelled away from `ends[side]`.
    #[inline]
    pub fn weight(&self, index: usize, edge: &Edge, side: usize, share: f64) -> Option<Weight> {
        let time = share_of(self.time(index, edge, side)?, share);
        let length = share_of(edge.length, share);
        Some(weight(self.basis.measure, time, length))
    }

    #[inline]
    fn time(&self, index: usize, edge: &Edge, side: usize) -> Option<Cost> {
        let free_flowing = u64::from(match self.sign(index, edge) {
            Some(sign) if sign.time[side] != AS_USUAL => sign.time[side],
            _ => edge.time_from(side, self.basis.network)?,
        });
        let avoid = self.basis.avoid;
        let class = edge.class();
        let is_avoided = (avoid.ferries && class == RoadClass::Ferry)
            || (avoid.motorways && class == RoadClass::Motorway)
            || (avoid.tolls && edge.flags & flag::TOLL != 0);
        if is_avoided {
            return None;
        }
        let time = match self.speeds.get(&DirectedEdge::new(index, side)) {
            Some(0) => return None,
            Some(speed) => {
                // The length is in centimetres, and a time in hundredths of a second.
                let capped = u64::from(edge.length) * 100 / u64::from(*speed);
                free_flowing.max(capped)
            }
            None => {
                let percent = u64::from(self.basis.slowdown_percent[class as usize]);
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
    signs: &'a Signs,
    resolve: Resolve<'a>,
    known: Cache<Profile, Costing>,
}

impl<'a> Costings<'a> {
    pub fn new(signs: &'a Signs, resolve: Resolve<'a>) -> Self {
        Self {
            signs,
            resolve,
            known: Cache::new(COSTINGS_KEPT),
        }
    }

    pub fn of(&self, profile: Profile) -> Arc<Costing> {
        self.known.get(profile, || {
            let conditions = (self.resolve)(profile);
            let basis = Basis::of(profile, conditions.slowdown_percent);
            let signed = self.signs.in_force(basis.network, &conditions.timetables);
            Costing::new(basis, conditions.speeds, signed)
        })
    }
}
