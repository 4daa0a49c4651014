//! Where riders can change, and how long they must allow.
//!
//! Changes are found by walking the streets, and a feed's own rules only override those. That takes
//! a while in a large region, so they are kept in a file beside the feeds.

use std::collections::{BTreeMap, HashMap};
use std::path::PathBuf;

use bytemuck::{Pod, Zeroable};

use super::feed::{FeedStop, TransferRule};
use super::stop_walks::StopWalk;
use super::timetable::Timetable;
use crate::base::array_file::{Lists, Reader, Writer, replace_file};
use crate::base::geo::{Bounds, Point};
use crate::base::units::Meters;
use crate::travel::Direction;
use crate::travel::modes::WALKING_METERS_PER_SECOND;

/// A rider is at the stop this many seconds before each ride.
pub const BOARDING: i32 = 60;
/// In seconds.
pub const LONGEST_CHANGE_ON_FOOT: i32 = 5 * 60;
/// How much longer than a straight line a walk is taken to be, where no street leads.
const DETOUR: f64 = 1.5;
/// Platforms that are further apart are joined only by the streets.
const WIDEST_STATION: Meters = Meters(500.0);
const FORMAT: u32 = 1;

#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct Transfer {
    /// The stop at its other end.
    pub stop: u32,
    /// From getting off to the earliest departure that can be caught.
    pub seconds: i32,
    pub walk_seconds: i32,
}

/// Where a region's changes are kept.
pub struct TransferFiles {
    pub folder: PathBuf,
    /// It differs once the map or any feed has changed.
    pub stamp: String,
}

/// Both are by stop. Staying at a stop is a change like any other.
pub struct Transfers {
    leaving: Lists<Transfer>,
    arriving: Lists<Transfer>,
}

impl Transfers {
    /// `walks` are by stop: those from it along the streets.
    pub fn new(timetable: &Timetable, walks: &[Vec<StopWalk>]) -> Self {
        let rules = TransferRules::of(timetable);
        let leaving = Lists::from_lists((0..).zip(walks).map(|(from, walks)| {
            let mut quickest: BTreeMap<u32, i32> = BTreeMap::new();
            for walk in walks.iter().copied().chain(within_station(timetable, from)) {
                let seconds = quickest.entry(walk.stop).or_insert(walk.seconds);
                *seconds = walk.seconds.min(*seconds);
            }
            let allowed = quickest.into_iter().filter_map(|(stop, walk_seconds)| {
                let least = rules.least_seconds(timetable, from, stop);
                (least != TransferRule::FORBIDDEN).then(|| Transfer {
                    stop,
                    seconds: least.max(walk_seconds + BOARDING),
                    walk_seconds,
                })
            });
            allowed.collect::<Vec<_>>()
        }));
        let arriving = Lists::grouped(leaving.len(), |add| {
            for stop in 0..leaving.len() as u32 {
                for transfer in leaving.get(stop as usize) {
                    add(transfer.stop, Transfer { stop, ..*transfer });
                }
            }
        });
        Self { leaving, arriving }
    }

    /// For a timetable with no map: every walk is a guess from the straight line.
    pub fn without_streets(timetable: &Timetable) -> Self {
        let reach = Meters(f64::from(LONGEST_CHANGE_ON_FOOT) * WALKING_METERS_PER_SECOND / DETOUR);
        let stops = 0..timetable.stops.len() as u32;
        let walks: Vec<_> = stops
            .map(|stop| guessed_walks(timetable, stop, reach))
            .collect();
        Self::new(timetable, &walks)
    }

    /// From a stop if `Forward`, and otherwise to it.
    #[inline]
    pub fn at(&self, stop: u32, direction: Direction) -> &[Transfer] {
        match direction {
            Direction::Forward => self.leaving.get(stop as usize),
            Direction::Backward => self.arriving.get(stop as usize),
        }
    }
}

impl TransferFiles {
    /// Those in the file of this `name`, or else those that `make` gives, which are then saved.
    pub fn kept_or(&self, name: &str, make: impl FnOnce() -> Transfers) -> Transfers {
        let path = self.folder.join(name);
        let read = || {
            let (file, stamp) = Reader::open::<String>(&path).ok()?;
            if file.version != FORMAT || stamp != self.stamp {
                return None;
            }
            file.verify().ok()?;
            Some(Transfers {
                leaving: file.lists("leaving").ok()?,
                arriving: file.lists("arriving").ok()?,
            })
        };
        if let Some(kept) = read() {
            return kept;
        }
        let made = make();
        let saved = replace_file(&path, |file| {
            let mut file = Writer::new(file)?;
            file.lists("leaving", &made.leaving)?;
            file.lists("arriving", &made.arriving)?;
            file.finish(FORMAT, &self.stamp)
        });
        // If they cannot be saved, they are only worked out again.
        saved.ok();
        made
    }
}

fn guessed_walk(from: Point, to: Point) -> i32 {
    (from.distance_to(to).0 * DETOUR / WALKING_METERS_PER_SECOND).ceil() as i32
}

fn guessed_walks(timetable: &Timetable, from: u32, reach: Meters) -> Vec<StopWalk> {
    let point = timetable.point(from);
    let mut near = timetable.stops_in(Bounds::within(reach, point));
    near.retain(|stop| timetable.point(*stop).distance_to(point) <= reach);
    let walks = near.into_iter().map(|stop| StopWalk {
        stop,
        seconds: guessed_walk(point, timetable.point(stop)),
    });
    walks.collect()
}

/// To the stop itself, its copies, and the other platforms of its station. Maps seldom have the
/// ways between those.
fn within_station(timetable: &Timetable, from: u32) -> Vec<StopWalk> {
    let (_, own) = timetable.stop(from);
    let feed = timetable.stops[from as usize].feed;
    let reach = if own.station == 0 {
        Meters(1.0)
    } else {
        WIDEST_STATION
    };
    let mut walks = guessed_walks(timetable, from, reach);
    walks.retain(|walk| {
        let (_, other) = timetable.stop(walk.stop);
        let is_same_station = own.station != 0 && own.station == other.station;
        timetable.stops[walk.stop as usize].feed == feed && (own.id == other.id || is_same_station)
    });
    walks
}

/// By feed, and the ids of the two stops or stations.
struct TransferRules(HashMap<(usize, [u32; 2]), Vec<TransferRule>>);

impl TransferRules {
    fn of(timetable: &Timetable) -> Self {
        let mut rules: HashMap<_, Vec<TransferRule>> = HashMap::new();
        for (number, feed) in timetable.feeds.iter().enumerate() {
            for rule in feed.parts.rules.whole() {
                rules.entry((number, rule.stops)).or_default().push(*rule);
            }
        }
        Self(rules)
    }

    /// By the most specific rule, and of several such, the strictest.
    fn least_seconds(&self, timetable: &Timetable, from: u32, to: u32) -> i32 {
        let feed = timetable.stops[from as usize].feed;
        if self.0.is_empty() || timetable.stops[to as usize].feed != feed {
            return 0;
        }
        let ends = [from, to].map(|stop| *timetable.stop(stop).1);
        let mut best = None;
        for from_id in [ends[0].id, ends[0].station] {
            for to_id in [ends[1].id, ends[1].station] {
                let rules = self.0.get(&(feed, [from_id, to_id])).into_iter().flatten();
                for rule in rules.filter(|rule| holds_for(rule, &ends)) {
                    best = best.max(Some((specificity(rule, &ends), rule.least_seconds)));
                }
            }
        }
        best.map_or(0, |(_, seconds)| seconds)
    }
}

fn holds_for(rule: &TransferRule, ends: &[FeedStop; 2]) -> bool {
    (0..2).all(|end| {
        [0, ends[end].only_route].contains(&rule.routes[end])
            && [0, ends[end].only_trip].contains(&rule.trips[end])
    })
}

/// How many trips it names, then routes, then stops rather than stations.
fn specificity(rule: &TransferRule, ends: &[FeedStop; 2]) -> [usize; 3] {
    let count = |is_named: &dyn Fn(usize) -> bool| (0..2).filter(|end| is_named(*end)).count();
    [
        count(&|end| rule.trips[end] != 0),
        count(&|end| rule.trips[end] == 0 && rule.routes[end] != 0),
        count(&|end| rule.stops[end] == ends[end].id),
    ]
}
