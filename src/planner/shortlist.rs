//! A few venues for each stop, with every leg between them, and the best that can follow each.
//!
//! These bounds are tighter than the sweeps': the group moves together, and never goes straight back to a venue.

use super::ends::Ends;
use super::layer::Layer;
use super::problem::{Objective, Problem};
use crate::base::geo::Point;
use crate::base::units::{Seconds, Timestamp};
use crate::region::venues::VenueKey;
use crate::travel::{COST_SCALE, Cost, CostTable, Measure, NO_WAY, Profile, Travel};

/// Those who travel from one stop to the next in the same way.
pub struct Party {
    pub profile: Profile,
    weight: f64,
    /// A row for each venue of the earlier stop.
    pub legs: CostTable,
}

/// The best and the second-best way on from a venue, which differ in their next venue.
#[derive(Clone, Copy)]
struct Onward {
    best: f64,
    via: Option<VenueKey>,
    second: f64,
}

/// One stop's part of the shortlist. Each list runs over its venues.
pub struct Rank {
    /// Places in the stop's pool.
    pub venues: Vec<usize>,
    pub keys: Vec<VenueKey>,
    pub points: Vec<Point>,
    pub own: Vec<f64>,
    pub ratings: Vec<i32>,
    /// Those who come here from the stop before.
    pub parties: Vec<Party>,
    onward: Vec<Onward>,
    /// For a front: each (value, rating) that the rest of a plan can reach, this venue included.
    pub fronts: Vec<Vec<(f64, i32)>>,
    /// By member, where it is needed: their least travel from here on, with the end legs that touch this stop.
    pub rest: Vec<Vec<Cost>>,
}

impl Rank {
    /// The least value of a plan from `venue` on, for a group that comes from `previous`.
    #[inline]
    pub fn value_from(&self, venue: usize, previous: Option<VenueKey>) -> f64 {
        let onward = self.onward[venue];
        self.own[venue]
            + if previous.is_some() && onward.via == previous {
                onward.second
            } else {
                onward.best
            }
    }

    /// The weighted cost of coming to each venue from the stop before's venue `from`.
    pub fn links(&self, from: usize, key: VenueKey, out: &mut Vec<f64>) {
        out.clear();
        out.extend(
            self.keys
                .iter()
                .map(|other| if *other == key { f64::INFINITY } else { 0.0 }),
        );
        for party in &self.parties {
            for (link, cost) in out.iter_mut().zip(party.legs.row(from)) {
                *link += if *cost < NO_WAY {
                    party.weight * f64::from(*cost)
                } else {
                    f64::INFINITY
                };
            }
        }
    }

    pub fn party(&self, profile: Profile) -> Option<&Party> {
        self.parties.iter().find(|party| party.profile == profile)
    }
}

pub struct Shortlist {
    pub ranks: Vec<Rank>,
    /// The members whose own travel the search follows.
    pub followed: Vec<usize>,
}

impl Shortlist {
    pub fn new<T: Travel>(
        travel: &T,
        problem: &Problem<T::Sites>,
        layers: &[Layer],
        own: &[Vec<f64>],
        picks: &[Vec<usize>],
    ) -> Self {
        let mut ranks: Vec<Rank> = Vec::new();
        for (stop, venues) in picks.iter().enumerate() {
            let pool = &problem.stops[stop].pool.venues;
            let mut rank = Rank {
                venues: venues.clone(),
                keys: venues.iter().map(|venue| pool[*venue].key).collect(),
                points: venues.iter().map(|venue| pool[*venue].point).collect(),
                own: venues.iter().map(|venue| own[stop][*venue]).collect(),
                ratings: venues
                    .iter()
                    .map(|venue| layers[stop].ratings[*venue])
                    .collect(),
                parties: Vec::new(),
                onward: vec![
                    Onward {
                        best: 0.0,
                        via: None,
                        second: 0.0
                    };
                    venues.len()
                ],
                fronts: Vec::new(),
                rest: vec![Vec::new(); problem.members.len()],
            };
            if let Some(before) = ranks.last() {
                let (from, to) = (
                    travel.sites(before.points.clone()),
                    travel.sites(rank.points.clone()),
                );
                for (profile, members) in problem.parties(stop, 0..problem.members.len()) {
                    let mut legs = travel.matrix(profile, &from, &to, venues.len());
                    forbid(problem, &mut legs, &before.keys, &rank.keys);
                    rank.parties.push(Party {
                        profile,
                        weight: problem.weight_of(&members),
                        legs,
                    });
                }
            }
            ranks.push(rank);
        }
        let is_followed = |member: &usize| {
            let member = &problem.members[*member];
            (problem.objective == Objective::Fair && member.weight > 0.0)
                || (problem.measure == Measure::Time && member.longest_travel.is_some())
        };
        Self {
            ranks,
            followed: (0..problem.members.len()).filter(is_followed).collect(),
        }
    }

    /// Fills in the bounds, from the last stop to the first.
    pub fn bound<S>(
        &mut self,
        problem: &Problem<S>,
        layers: &[Layer],
        ends: &Ends,
        wants_front: bool,
    ) {
        self.drop_never_open(problem, layers);
        let mut links = Vec::new();
        for stop in (0..self.ranks.len()).rev() {
            let (earlier, later) = self.ranks.split_at_mut(stop + 1);
            let (rank, next) = (&mut earlier[stop], later.first());
            let mut levels = next.filter(|_| wants_front).map(Levels::new);
            for venue in 0..rank.venues.len() {
                let mut front = vec![(0.0, 0)];
                if let Some(next) = next {
                    next.links(venue, rank.keys[venue], &mut links);
                    rank.onward[venue] = onward(next, &links, rank.keys[venue]);
                    front = levels
                        .as_mut()
                        .map(|levels| levels.front(&links))
                        .unwrap_or_default();
                }
                if wants_front {
                    rank.fronts.push(
                        front
                            .into_iter()
                            .map(|(value, rating)| {
                                (value + rank.own[venue], rating + rank.ratings[venue])
                            })
                            .collect(),
                    );
                }
            }
            for index in self
                .followed
                .iter()
                .copied()
                .filter(|member| problem.members[*member].attends(stop))
            {
                let (member, kind) = (&problem.members[index], super::schedule::HopKind::Between);
                let onward = next.filter(|_| stop < member.last).and_then(|next| {
                    Some((
                        next.party(problem.profile(member, kind, stop + 1))?,
                        &next.rest[index],
                    ))
                });
                let rest = |venue: usize| {
                    let least = onward.map_or(0, |(party, rest)| {
                        party
                            .legs
                            .row(venue)
                            .iter()
                            .zip(rest)
                            .map(|(leg, rest)| leg + rest)
                            .fold(NO_WAY, Cost::min)
                    });
                    let [out, home] = ends.at(index, stop, rank.venues[venue]);
                    if rank.own[venue].is_finite() {
                        (least + out + home).min(NO_WAY)
                    } else {
                        NO_WAY
                    }
                };
                rank.rest[index] = (0..rank.venues.len()).map(rest).collect();
            }
        }
    }

    /// Rules out venues that are shut at every time at which the group could get there from this shortlist.
    fn drop_never_open<S>(&mut self, problem: &Problem<S>, layers: &[Layer]) {
        let is_on_the_clock = problem.measure == Measure::Time && !problem.ignores_hours;
        let Some(start) = problem.start.filter(|_| is_on_the_clock) else {
            return;
        };
        let mut before: Vec<Option<[Timestamp; 2]>> = Vec::new();
        for (stop, rank) in self.ranks.iter_mut().enumerate() {
            let mut windows = vec![(stop == 0).then_some([start; 2]); rank.venues.len()];
            for (from, window) in before
                .iter()
                .enumerate()
                .filter_map(|(from, window)| Some((from, (*window)?)))
            {
                for (venue, known) in windows.iter_mut().enumerate() {
                    let slowest = rank.parties.iter().map(|party| {
                        f64::from(party.legs.row(from)[venue]) / COST_SCALE
                            + problem.parking_time(party.profile).0
                    });
                    let slowest = slowest.fold(0.0, f64::max).ceil() as i64;
                    if slowest < i64::from(NO_WAY) / COST_SCALE as i64 {
                        let [first, last] = window.map(|begins| {
                            begins + problem.stops[stop - 1].length + Seconds(slowest as f64)
                        });
                        *known = Some(known.map_or([first, last], |known| {
                            [known[0].min(first), known[1].max(last)]
                        }));
                    }
                }
            }
            let waits = problem
                .members
                .iter()
                .any(|member| member.first == stop && member.ready_at.is_some());
            for (venue, window) in windows.iter_mut().enumerate() {
                let widened = window.map(|[first, last]| {
                    [
                        first,
                        if waits {
                            Timestamp::from_unix(i64::MAX / 2)
                        } else {
                            last
                        },
                    ]
                });
                *window = widened.and_then(|window| {
                    layers[stop].window(rank.venues[venue], window, problem.stops[stop].length)
                });
                if window.is_none() {
                    rank.own[venue] = f64::INFINITY;
                }
            }
            before = windows;
        }
    }
}

/// Takes out the legs that no plan may use: from a venue to itself, or over the longest walk.
fn forbid<S>(problem: &Problem<S>, legs: &mut CostTable, from: &[VenueKey], to: &[VenueKey]) {
    let longest = problem
        .walk_between
        .filter(|_| problem.measure == Measure::Time)
        .map_or(NO_WAY, |longest| (longest.0 * COST_SCALE + 1.0) as Cost);
    for (row, key) in from.iter().enumerate() {
        legs.row_mut(row)
            .iter_mut()
            .zip(to)
            .filter(|(cost, other)| **cost > longest || *other == key)
            .for_each(|(cost, _)| *cost = NO_WAY);
    }
}

fn onward(next: &Rank, links: &[f64], key: VenueKey) -> Onward {
    let mut found = Onward {
        best: f64::INFINITY,
        via: None,
        second: f64::INFINITY,
    };
    for (venue, link) in links.iter().enumerate() {
        let value = link + next.value_from(venue, Some(key));
        if value < found.best {
            found = Onward {
                best: value,
                via: Some(next.keys[venue]),
                second: found.best,
            };
        } else {
            found.second = found.second.min(value);
        }
    }
    found
}

/// The fronts of one stop's venues, with their ratings numbered from the highest down.
struct Levels {
    ratings: Vec<i32>,
    fronts: Vec<Vec<(f64, usize)>>,
    least: Vec<f64>,
}

impl Levels {
    fn new(rank: &Rank) -> Self {
        let mut ratings: Vec<i32> = rank
            .fronts
            .iter()
            .flatten()
            .map(|(_, rating)| *rating)
            .collect();
        ratings.sort_unstable_by(|a, b| b.cmp(a));
        ratings.dedup();
        let numbered = |front: &Vec<(f64, i32)>| {
            front
                .iter()
                .map(|(value, rating)| (*value, ratings.partition_point(|other| other > rating)))
                .collect()
        };
        Self {
            fronts: rank.fronts.iter().map(numbered).collect(),
            least: vec![0.0; ratings.len()],
            ratings,
        }
    }

    /// The front of all ways on, given the cost of the link to each venue.
    fn front(&mut self, links: &[f64]) -> Vec<(f64, i32)> {
        self.least.fill(f64::INFINITY);
        for (link, front) in links.iter().zip(&self.fronts) {
            front.iter().for_each(|(value, level)| {
                self.least[*level] = self.least[*level].min(link + value)
            });
        }
        let mut front: Vec<(f64, i32)> = Vec::new();
        for (value, rating) in self.least.iter().zip(&self.ratings) {
            if *value
                < front
                    .last()
                    .map_or(f64::INFINITY, |better_rated| better_rated.0)
            {
                front.push((*value, *rating));
            }
        }
        front
    }
}
