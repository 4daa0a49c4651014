//! A few venues for each stop, with every leg between them, and the best that can follow each.
//!
//! These bounds are tighter than the sweeps': the group moves together, and never goes straight
//! back to a venue.

use super::costs::highest_within;
use super::ends::Ends;
use super::front::FrontMerger;
use super::layer::Layer;
use super::problem::{Objective, Problem};
use super::schedule::HopKind;
use super::score::Subtotal;
use super::shortlisted_stop::{Onward, PartyLegs, ShortlistedStop};
use super::start_windows::drop_never_open;
use crate::region::venues::VenueKey;
use crate::travel::{Cost, CostTable, Measure, NO_WAY, Travel};

pub struct Shortlist {
    pub stops: Vec<ShortlistedStop>,
    /// The members whose own travel the search follows.
    pub followed: Vec<usize>,
}

impl Shortlist {
    /// `picks` gives each stop's venues, by their places in its pool.
    pub fn new<T: Travel>(
        travel: &T,
        problem: &Problem<T::Sites>,
        layers: &[Layer],
        own: &[Vec<f64>],
        picks: &[Vec<usize>],
    ) -> Self {
        let mut stops: Vec<ShortlistedStop> = Vec::new();
        for (stop, venues) in picks.iter().enumerate() {
            let pool = &problem.stops[stop].pool.venues;
            let ratings = &layers[stop].ratings;
            let mut here = ShortlistedStop {
                venues: venues.clone(),
                keys: venues.iter().map(|venue| pool[*venue].key).collect(),
                points: venues.iter().map(|venue| pool[*venue].point).collect(),
                own: venues.iter().map(|venue| own[stop][*venue]).collect(),
                ratings: venues.iter().map(|venue| ratings[*venue]).collect(),
                parties: Vec::new(),
                onward: vec![Onward::default(); venues.len()],
                fronts: Vec::new(),
                rest: vec![Vec::new(); problem.members.len()],
            };
            if let Some(before) = stops.last() {
                here.parties = legs_between(travel, problem, stop, before, &here);
            }
            stops.push(here);
        }
        let followed = problem.members_where(|member| {
            let may_be_worst_off = problem.objective == Objective::Fair && member.counts();
            let is_capped = problem.measure == Measure::Time && member.longest_travel.is_some();
            may_be_worst_off || is_capped
        });
        Self { stops, followed }
    }

    /// Fills in the bounds, from the last stop to the first.
    pub fn bound<S>(
        &mut self,
        problem: &Problem<S>,
        layers: &[Layer],
        ends: &Ends,
        wants_front: bool,
    ) {
        drop_never_open(&mut self.stops, problem, layers);
        let mut links = Vec::new();
        for stop in (0..self.stops.len()).rev() {
            let (earlier, later) = self.stops.split_at_mut(stop + 1);
            let here = &mut earlier[stop];
            match later.first() {
                Some(next) => bound_values(here, next, wants_front, &mut links),
                None if wants_front => start_fronts(here),
                None => {}
            }
            for &member in &self.followed {
                if problem.members[member].attends(stop) {
                    self.stops[stop].rest[member] =
                        least_travel_on(&self.stops, problem, ends, member, stop);
                }
            }
        }
    }
}

/// Every party's legs to `here`, which is at `stop`.
fn legs_between<T: Travel>(
    travel: &T,
    problem: &Problem<T::Sites>,
    stop: usize,
    before: &ShortlistedStop,
    here: &ShortlistedStop,
) -> Vec<PartyLegs> {
    let from = travel.sites(before.points.clone());
    let to = travel.sites(here.points.clone());
    let mut parties = Vec::new();
    for party in problem.parties(stop, 0..problem.members.len()) {
        let mut legs = travel.matrix(party.key, &from, &to, here.venues.len());
        forbid(problem, &mut legs, &before.keys, &here.keys);
        let rides = party.key.mode.facts().is_timetabled && problem.start.is_some();
        let on_foot = || travel.matrix(party.key.on_foot(), &from, &to, here.venues.len());
        parties.push(PartyLegs {
            walks: rides.then(on_foot),
            profile: party.key,
            weight: problem.weight_of(&party.members),
            legs,
        });
    }
    parties
}

/// Takes out the legs that no plan may use: from a venue to itself, or over the longest walk.
fn forbid<S>(problem: &Problem<S>, legs: &mut CostTable, from: &[VenueKey], to: &[VenueKey]) {
    let longest = match problem.walk_between {
        Some(walk) if problem.measure == Measure::Time => highest_within(walk) as Cost,
        _ => NO_WAY,
    };
    for (row, key) in from.iter().enumerate() {
        for (cost, other) in legs.row_mut(row).iter_mut().zip(to) {
            if *cost > longest || other == key {
                *cost = NO_WAY;
            }
        }
    }
}

/// At the last stop, a venue's front is that venue alone.
fn start_fronts(last: &mut ShortlistedStop) {
    for venue in 0..last.venues.len() {
        push_front(last, venue, vec![Subtotal::default()]);
    }
}

/// Fills in the ways on from each venue of `here`. `links` is scratch space.
fn bound_values(
    here: &mut ShortlistedStop,
    next: &ShortlistedStop,
    wants_front: bool,
    links: &mut Vec<f64>,
) {
    let mut merger = wants_front.then(|| FrontMerger::new(&next.fronts));
    for venue in 0..here.venues.len() {
        let key = here.keys[venue];
        next.links_from(venue, key, links);
        here.onward[venue] = next.onward_from(key, links);
        if let Some(merger) = &mut merger {
            push_front(here, venue, merger.merge(links));
        }
    }
}

/// Adds `venue` itself to the front of what can follow it, and stores that.
fn push_front(here: &mut ShortlistedStop, venue: usize, mut front: Vec<Subtotal>) {
    for point in &mut front {
        point.value += here.own[venue];
        point.rating += here.ratings[venue];
    }
    here.fronts.push(front);
}

/// By venue of `stop`: the least that a member can travel from there on. The next stop's must be
/// known.
fn least_travel_on<S>(
    stops: &[ShortlistedStop],
    problem: &Problem<S>,
    ends: &Ends,
    index: usize,
    stop: usize,
) -> Vec<Cost> {
    let member = &problem.members[index];
    let here = &stops[stop];
    let legs_on = if member.continues_to(stop + 1) {
        stops[stop + 1].legs(problem.profile(member, HopKind::Between, stop + 1))
    } else {
        None
    };
    let mut travel = Vec::with_capacity(here.venues.len());
    for venue in 0..here.venues.len() {
        if !here.own[venue].is_finite() {
            travel.push(NO_WAY);
            continue;
        }
        let onward = match legs_on {
            Some(legs) => least_sum(legs.row(venue), &stops[stop + 1].rest[index]),
            None => 0,
        };
        let end = ends.at(index, stop, here.venues[venue]);
        travel.push((onward + end.out + end.home).min(NO_WAY));
    }
    travel
}

#[inline]
fn least_sum(legs: &[Cost], rests: &[Cost]) -> Cost {
    let sums = legs.iter().zip(rests).map(|(leg, rest)| leg + rest);
    sums.fold(NO_WAY, Cost::min)
}
