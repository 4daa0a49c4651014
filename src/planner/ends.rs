//! Every member's first and last leg, to and from every venue of the stop that it touches.

use std::rc::Rc;

use super::costs::add_weighted_rows;
use super::grouping::group_by;
use super::problem::{Member, Problem};
use super::schedule::HopKind;
use crate::base::geo::Point;
use crate::travel::{COST_SCALE, Cost, CostTable, Direction, Measure, NO_WAY, Profile, Travel};

/// One member's costs for the venues of one stop.
#[derive(Clone)]
pub struct EndLeg {
    pub stop: usize,
    /// A row for each venue. Members who travel alike share it.
    pub table: Rc<CostTable>,
    pub lane: usize,
}

impl EndLeg {
    #[inline]
    pub fn cost(&self, venue: usize) -> Cost {
        self.table.row(venue)[self.lane]
    }

    #[inline]
    fn cost_at(&self, stop: usize, venue: usize) -> Cost {
        if self.stop == stop {
            self.cost(venue)
        } else {
            0
        }
    }
}

/// By member.
#[derive(Clone, Default)]
pub struct Ends {
    pub out: Vec<EndLeg>,
    /// Someone who parks at their first stop goes home from there. Their walk back to it is not in
    /// these costs.
    pub home: Vec<EndLeg>,
    /// Whether a leg by road may cost more than they say. A rider's always may.
    pub are_only_bounds: bool,
    /// By stop and venue, if known: what riders' waits add to a plan's value beyond these costs.
    pub shared_waits: Vec<Vec<f64>>,
}

/// Each is 0 if that leg touches another stop.
pub struct EndCosts {
    pub out: Cost,
    pub home: Cost,
}

impl Ends {
    pub fn new<T: Travel>(travel: &T, problem: &Problem<T::Sites>, measure: Measure) -> Self {
        let mut origins = Vec::with_capacity(problem.members.len());
        let mut destinations = Vec::with_capacity(problem.members.len());
        for member in &problem.members {
            origins.push(Terminus::origin(problem, member, measure));
            destinations.push(Terminus::destination(travel, problem, member, measure));
        }
        let mut termini = origins.iter().chain(&destinations);
        Self {
            are_only_bounds: termini.any(|end| !travel.spreads_exactly(end.profile)),
            out: spread(travel, problem, Direction::Forward, &origins),
            home: spread(travel, problem, Direction::Backward, &destinations),
            shared_waits: Vec::new(),
        }
    }

    /// Adds to the value of each venue of `stop` the weighted legs that touch it.
    pub fn add_weighted<S>(&self, problem: &Problem<S>, stop: usize, values: &mut [f64]) {
        for legs in [&self.out, &self.home] {
            let touching = (0..legs.len()).filter(|member| legs[*member].stop == stop);
            for sharing in group_by(touching, |member| Rc::as_ptr(&legs[member].table)) {
                let table = &legs[sharing.members[0]].table;
                let mut weights = vec![0.0; table.lanes()];
                for member in sharing.members {
                    weights[legs[member].lane] = problem.members[member].weight;
                }
                add_weighted_rows(table, &weights, values);
            }
        }
        let waits = self.shared_waits.get(stop).into_iter().flatten();
        for (value, wait) in values.iter_mut().zip(waits) {
            *value += wait;
        }
    }

    /// What a member's end legs cost if `venue` is chosen for `stop`.
    #[inline]
    pub fn at(&self, member: usize, stop: usize, venue: usize) -> EndCosts {
        EndCosts {
            out: self.out[member].cost_at(stop, venue),
            home: self.home[member].cost_at(stop, venue),
        }
    }
}

/// The fixed point of an end leg, and how it is joined to the venues of `stop`.
struct Terminus {
    stop: usize,
    profile: Profile,
    point: Point,
    /// A cost that is the same for every venue.
    extra: Cost,
}

impl Terminus {
    fn origin<S>(problem: &Problem<S>, member: &Member, measure: Measure) -> Self {
        let profile = problem.profile(member, HopKind::Out, member.first);
        Self {
            stop: member.first,
            profile: Profile { measure, ..profile },
            point: member.from,
            extra: 0,
        }
    }

    fn destination<T: Travel>(
        travel: &T,
        problem: &Problem<T::Sites>,
        member: &Member,
        measure: Measure,
    ) -> Self {
        let ride = Profile {
            measure,
            ..problem.profile(member, HopKind::Home, member.last)
        };
        if let Some(vehicle) = member.parked_at {
            let walk = problem.profile(member, HopKind::BackToVehicle, member.last);
            let ride_cost = match travel.leg(ride, vehicle, member.to) {
                Some(leg) => (leg.cost(measure) * COST_SCALE).round() as Cost,
                None => NO_WAY,
            };
            return Self {
                stop: member.last,
                profile: Profile { measure, ..walk },
                point: vehicle,
                extra: ride_cost,
            };
        }
        Self {
            stop: problem.rides_home_from(member),
            profile: ride,
            point: member.to,
            extra: 0,
        }
    }
}

/// Members who share a stop and a profile share one sweep, with a lane each.
fn spread<T: Travel>(
    travel: &T,
    problem: &Problem<T::Sites>,
    direction: Direction,
    termini: &[Terminus],
) -> Vec<EndLeg> {
    let groups = group_by(0..termini.len(), |member| {
        (termini[member].stop, termini[member].profile)
    });
    let mut ends: Vec<Option<EndLeg>> = vec![None; termini.len()];
    for group in groups {
        let (stop, profile) = group.key;
        let members = group.members;
        let points = members.iter().map(|member| termini[*member].point);
        let sites = travel.sites(points.collect());
        let mut seeds = CostTable::new(members.len(), members.len());
        for (lane, member) in members.iter().enumerate() {
            seeds.row_mut(lane)[lane] = termini[*member].extra;
        }
        let venues = &problem.stops[stop].pool.sites;
        let table = Rc::new(travel.spread(profile, direction, &sites, &seeds, venues));
        for (lane, member) in members.iter().enumerate() {
            let table = Rc::clone(&table);
            ends[*member] = Some(EndLeg { stop, table, lane });
        }
    }
    ends.into_iter().flatten().collect()
}
