//! Signs that shut, open or reverse a road at some hours.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::io;

use bytemuck::{Pod, Zeroable};
use petgraph::unionfind::UnionFind;

use super::connect;
use super::edge::{DirectedEdge, Edge, flag, junction_count};
use super::turns::Turns;
use crate::base::array_file::{Array, Interner, Reader, Texts, Writer};
use crate::base::error::Result;
use crate::travel::modes::Network;
use crate::travel::{Cost, NO_WAY};

/// The time of a direction that is as the map has it, whatever an earlier sign says.
pub const AS_USUAL: Cost = Cost::MAX;
/// That of one which a sign says nothing of.
pub const NOT_SIGNED: Cost = Cost::MAX - 1;

/// A sign before it is stored. Of those on one edge, the last that is in force holds.
pub struct SignDraft {
    pub edge: usize,
    pub network: Network,
    /// In `opening_hours` syntax.
    pub hours: String,
    /// Along and against the edge: a time, [`NO_WAY`], [`AS_USUAL`] or [`NOT_SIGNED`].
    pub time: [Cost; 2],
}

#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
struct StoredSign {
    edge: u32,
    /// A number in [`Signs::timetables`].
    timetable: u32,
    time: [Cost; 2],
    network: u16,
    /// 1 if all that it says is that the edge may be cut off by another sign.
    cuts_off: u16,
}

/// What the signs that are in force make of one edge.
#[derive(Clone, Copy, Hash)]
pub struct SignedEdge {
    pub time: [Cost; 2],
    /// No trip begins or ends on it then: the last of the way is walked.
    pub may_be_cut_off: bool,
}

pub struct Signs {
    signs: Array<StoredSign>,
    timetables: Texts,
    /// By timetable: the [`Network`] bits of those whom it concerns.
    networks: Array<u16>,
}

impl Signs {
    pub fn build(edges: &mut [Edge], turns: &Turns, drafts: &[SignDraft]) -> Self {
        let mut timetables = Interner::default();
        let mut signs = Vec::new();
        for draft in drafts {
            signs.push(StoredSign {
                edge: draft.edge as u32,
                timetable: timetables.number(&draft.hours),
                time: draft.time,
                network: draft.network.bit(),
                cuts_off: 0,
            });
        }
        for network in Network::ALL {
            for sign in cut_off(edges, turns, &signs, network) {
                edges[sign.edge as usize].flags |= flag::BEHIND_SIGNS;
                signs.push(sign);
            }
        }
        let timetables = timetables.to_texts();
        let mut networks = vec![0; timetables.len()];
        for sign in &signs {
            networks[sign.timetable as usize] |= sign.network;
        }
        Self {
            signs: signs.into(),
            timetables,
            networks: networks.into(),
        }
    }

    pub fn write(&self, file: &mut Writer<'_>) -> io::Result<()> {
        file.array("signs", self.signs.whole())?;
        file.lists("signs.timetables", &self.timetables)?;
        file.array("signs.networks", self.networks.whole())
    }

    pub fn read(file: &Reader) -> Result<Self> {
        Ok(Self {
            signs: file.array("signs")?,
            timetables: file.lists("signs.timetables")?,
            networks: file.array("signs.networks")?,
        })
    }

    /// In order of their numbers, each with the [`Network`] bits of those whom it concerns.
    pub fn timetables(&self) -> impl Iterator<Item = (&str, u16)> {
        let numbered = (0..).zip(self.networks.whole());
        numbered.map(|(number, networks)| (self.timetables.text(number), *networks))
    }

    /// By edge. `timetables` are the numbers of those that are in force, in order.
    pub(super) fn in_force(
        &self,
        network: Network,
        timetables: &[u32],
    ) -> BTreeMap<u32, SignedEdge> {
        let mut signed = BTreeMap::new();
        if timetables.is_empty() {
            return signed;
        }
        for sign in self.signs.whole() {
            if sign.network != network.bit() || timetables.binary_search(&sign.timetable).is_err() {
                continue;
            }
            let edge = signed.entry(sign.edge).or_insert(SignedEdge {
                time: [AS_USUAL; 2],
                may_be_cut_off: false,
            });
            edge.may_be_cut_off |= sign.cuts_off != 0;
            for (known, time) in edge.time.iter_mut().zip(sign.time) {
                if time != NOT_SIGNED {
                    *known = time;
                }
            }
        }
        signed
    }
}

/// For each edge that is cut off when every sign shuts its road at once, a sign with the hours of
/// each of the signs round it.
fn cut_off(
    edges: &[Edge],
    turns: &Turns,
    signs: &[StoredSign],
    network: Network,
) -> Vec<StoredSign> {
    let own = signs.iter().filter(|sign| sign.network == network.bit());
    let shutting: Vec<_> = own.filter(|sign| sign.time.contains(&NO_WAY)).collect();
    if shutting.is_empty() {
        return Vec::new();
    }
    // Whether each direction that they speak of is open. A street that is reversed has one that is.
    let mut is_open = HashMap::new();
    for sign in &shutting {
        for side in (0..2).filter(|side| sign.time[*side] <= NO_WAY) {
            let edge = DirectedEdge::new(sign.edge as usize, side);
            *is_open.entry(edge).or_insert(true) &= sign.time[side] < NO_WAY;
        }
    }
    let behind = connect::cut_off_with(edges, turns, network, &is_open);
    let mut zones = UnionFind::new(junction_count(edges));
    for &index in &behind {
        zones.union(edges[index].ends[0], edges[index].ends[1]);
    }
    let mut timetables: HashMap<u32, BTreeSet<u32>> = HashMap::new();
    for sign in shutting {
        for end in edges[sign.edge as usize].ends {
            let of_zone = timetables.entry(zones.find(end)).or_default();
            of_zone.insert(sign.timetable);
        }
    }
    let mut found = Vec::new();
    for index in behind {
        let of_zone = timetables.get(&zones.find(edges[index].ends[0]));
        found.extend(of_zone.into_iter().flatten().map(|timetable| StoredSign {
            edge: index as u32,
            timetable: *timetable,
            time: [NOT_SIGNED; 2],
            network: network.bit(),
            cuts_off: 1,
        }));
    }
    found
}
