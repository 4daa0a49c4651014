//! Every member's first and last leg, to and from every venue of the stop that it touches.

use std::rc::Rc;

use super::problem::Problem;
use super::schedule::HopKind;
use crate::base::geo::Point;
use crate::travel::{COST_SCALE, Cost, CostTable, Direction, Measure, NO_WAY, Profile, Travel};

/// One member's costs for the venues of one stop.
#[derive(Clone)]
pub struct EndLeg {
    pub stop: usize,
    table: Rc<CostTable>,
    lane: usize,
}

impl EndLeg {
    #[inline]
    pub fn cost(&self, venue: usize) -> Cost {
        self.table.row(venue)[self.lane]
    }
}

/// By member.
pub struct Ends {
    pub out: Vec<EndLeg>,
    /// Someone who parks at their first stop goes home from there. Their walk back to it is not in these costs.
    pub home: Vec<EndLeg>,
}

struct Wanted {
    stop: usize,
    profile: Profile,
    point: Point,
    /// A cost that is the same for every venue.
    extra: Cost,
}

impl Ends {
    pub fn new<T: Travel>(travel: &T, problem: &Problem<T::Sites>, measure: Measure) -> Self {
        let profile = |member, kind, stop| Profile {
            measure,
            ..problem.profile(member, kind, stop)
        };
        let out = problem.members.iter().map(|member| Wanted {
            stop: member.first,
            profile: profile(member, HopKind::Out, member.first),
            point: member.from,
            extra: 0,
        });
        let home = problem.members.iter().map(|member| {
            let (stop, ride) = (member.last, profile(member, HopKind::Home, member.last));
            match member.parked_at {
                Some(vehicle) => {
                    let extra = travel.leg(ride, vehicle, member.to).map_or(NO_WAY, |leg| {
                        (leg.cost(measure) * COST_SCALE).round() as Cost
                    });
                    Wanted {
                        stop,
                        profile: profile(member, HopKind::BackToVehicle, stop),
                        point: vehicle,
                        extra,
                    }
                }
                None => Wanted {
                    stop: if problem.parks_at_first_stop(member) {
                        member.first
                    } else {
                        stop
                    },
                    profile: ride,
                    point: member.to,
                    extra: 0,
                },
            }
        });
        Self {
            out: spread(
                travel,
                problem,
                Direction::Forward,
                &out.collect::<Vec<_>>(),
            ),
            home: spread(
                travel,
                problem,
                Direction::Backward,
                &home.collect::<Vec<_>>(),
            ),
        }
    }

    /// What a member's end legs cost if `venue` is chosen for `stop`.
    #[inline]
    pub fn at(&self, member: usize, stop: usize, venue: usize) -> [Cost; 2] {
        [&self.out[member], &self.home[member]]
            .map(|end| if end.stop == stop { end.cost(venue) } else { 0 })
    }
}

/// Members who share a stop and a profile share one sweep, with a lane each.
fn spread<T: Travel>(
    travel: &T,
    problem: &Problem<T::Sites>,
    direction: Direction,
    wanted: &[Wanted],
) -> Vec<EndLeg> {
    let mut ends: Vec<Option<EndLeg>> = vec![None; wanted.len()];
    for ((stop, profile), members) in super::grouped(0..wanted.len(), |member| {
        (wanted[*member].stop, wanted[*member].profile)
    }) {
        let sites = travel.sites(members.iter().map(|member| wanted[*member].point).collect());
        let mut seeds = CostTable::new(members.len(), members.len());
        members
            .iter()
            .enumerate()
            .for_each(|(lane, member)| seeds.row_mut(lane)[lane] = wanted[*member].extra);
        let table = Rc::new(travel.spread(
            profile,
            direction,
            &sites,
            &seeds,
            &problem.stops[stop].pool.sites,
        ));
        members.iter().enumerate().for_each(|(lane, member)| {
            ends[*member] = Some(EndLeg {
                stop,
                table: table.clone(),
                lane,
            })
        });
    }
    ends.into_iter().flatten().collect()
}
