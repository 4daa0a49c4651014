//! Traces legs on the roads, for maps and track files.

use super::{Context, Guide, Solved};
use crate::base::error::Result;
use crate::base::geo::Point;
use crate::planner::HopKind;
use crate::region::traffic::Closure;
use crate::render::map::{Endpoint, Picture, Pin, Trail};
use crate::travel::{Mode, Profile};

/// A leg to draw.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TracedLeg {
    pub profile: Profile,
    pub from: Point,
    pub to: Point,
    pub colour: usize,
}

impl Guide {
    /// Each leg's line. A leg with no way is left out.
    pub(crate) fn trails(
        &self,
        closures: &[Closure],
        legs: impl IntoIterator<Item = TracedLeg>,
    ) -> Result<Vec<Trail>> {
        self.with_routes(Context::With(closures), |routes| {
            let trail = |TracedLeg {
                             profile,
                             from,
                             to,
                             colour,
                         }| {
                Some(Trail {
                    line: routes.line(profile, from, to)?,
                    colour,
                    is_on_foot: profile.mode == Mode::ON_FOOT,
                })
            };
            legs.into_iter().filter_map(trail).collect()
        })
    }

    /// For the host's own eyes: it shows where everyone starts and ends.
    pub(crate) fn everyones_routes(
        &self,
        Solved {
            result,
            problem,
            itinerary,
            closures,
        }: &Solved,
    ) -> Result<Picture> {
        let colour = |member: usize| 1 + member % 7;
        let stages = itinerary
            .trips
            .iter()
            .enumerate()
            .flat_map(|(member, trip)| trip.iter().map(move |stage| (member, stage)));
        let mut legs: Vec<TracedLeg> = Vec::new();
        for (member, stage) in stages {
            let leg = TracedLeg {
                profile: stage.profile,
                from: stage.from,
                to: stage.to,
                colour: if stage.kind == HopKind::Between {
                    0
                } else {
                    colour(member)
                },
            };
            legs.extend((!legs.contains(&leg)).then_some(leg));
        }
        legs.sort_by_key(|leg| leg.colour == 0);
        let ends = problem
            .members
            .iter()
            .zip(&result.members)
            .enumerate()
            .flat_map(|(index, (member, named))| {
                let end = |point, name| Endpoint {
                    point,
                    name,
                    colour: colour(index),
                };
                [
                    Some(end(member.from, named.name.clone())),
                    (member.to != member.from)
                        .then(|| end(member.to, format!("{} (end)", named.name))),
                ]
            });
        let stops = (1..).zip(&itinerary.visits).map(|(number, visit)| Pin {
            point: visit.venue.point,
            number,
            name: visit.venue.name.clone(),
        });
        Ok(Picture {
            stops: stops.collect(),
            ends: ends.flatten().collect(),
            trails: self.trails(closures, legs)?,
        })
    }
}
