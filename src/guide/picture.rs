//! Traces legs on the roads, for maps and track files.

use super::answer::Solved;
use super::region_guide::Guide;
use super::routing::Context;
use crate::base::error::Result;
use crate::base::geo::Point;
use crate::planner::{HopKind, Itinerary};
use crate::region::traffic::Closure;
use crate::render::map::{Endpoint, Picture, Pin, Trail};
use crate::travel::{LegTime, Profile, Transport};

const GROUP_COLOUR: usize = 0;
/// How many colours follow the group's.
const MEMBER_COLOURS: usize = 7;

/// A leg to draw.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TracedLeg {
    pub profile: Profile,
    pub from: Point,
    pub to: Point,
    /// What binds it, if it is a rider's.
    pub time: Option<LegTime>,
    pub colour: usize,
}

impl TracedLeg {
    /// A rider's has one for each walk and each ride.
    pub fn trails(self, routes: &Transport<'_>) -> impl Iterator<Item = Trail> + use<> {
        let stretches = routes.trace(self.profile, self.from, self.to, self.time);
        stretches.into_iter().map(move |stretch| Trail {
            line: stretch.line,
            colour: self.colour,
            is_on_foot: stretch.is_on_foot,
            is_a_ride: stretch.is_a_ride,
        })
    }
}

impl Guide {
    /// Each leg's line. A leg with no way is left out.
    pub(crate) fn trails(
        &self,
        closures: &[Closure],
        legs: impl IntoIterator<Item = TracedLeg>,
    ) -> Result<Vec<Trail>> {
        self.with_routes(Context::With(closures), |routes| {
            legs.into_iter()
                .flat_map(|leg| leg.trails(routes))
                .collect()
        })
    }

    /// For the host's own eyes: it shows where everyone starts and ends.
    pub(crate) fn everyones_routes(&self, solved: &Solved) -> Result<Picture> {
        let stops = (1..)
            .zip(&solved.itinerary.visits)
            .map(|(number, visit)| Pin {
                point: visit.venue.point,
                number,
                name: visit.venue.name.clone(),
            });
        Ok(Picture {
            stops: stops.collect(),
            ends: endpoints(solved),
            trails: self.trails(&solved.closures, distinct_legs(&solved.itinerary))?,
        })
    }
}

fn colour_of(member: usize) -> usize {
    1 + member % MEMBER_COLOURS
}

/// The group's come last, so that they are drawn on top.
fn distinct_legs(itinerary: &Itinerary) -> Vec<TracedLeg> {
    let mut legs = Vec::new();
    for (member, trip) in itinerary.trips.iter().enumerate() {
        for planned in trip {
            let colour = match planned.kind {
                HopKind::Between => GROUP_COLOUR,
                _ => colour_of(member),
            };
            let leg = TracedLeg {
                profile: planned.profile,
                from: planned.from,
                to: planned.to,
                time: planned.time(),
                colour,
            };
            if !legs.contains(&leg) {
                legs.push(leg);
            }
        }
    }
    legs.sort_by_key(|leg| leg.colour == GROUP_COLOUR);
    legs
}

fn endpoints(solved: &Solved) -> Vec<Endpoint> {
    let mut endpoints = Vec::new();
    for (index, member) in solved.problem.members.iter().enumerate() {
        let name = &solved.result.members[index].name;
        let colour = colour_of(index);
        endpoints.push(Endpoint {
            point: member.from,
            name: name.clone(),
            colour,
        });
        if member.to != member.from {
            endpoints.push(Endpoint {
                point: member.to,
                name: format!("{name} (end)"),
                colour,
            });
        }
    }
    endpoints
}
