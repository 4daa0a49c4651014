//! A chosen sequence of venues, worked out in full: every leg and every time.

use serde::{Deserialize, Serialize};

use super::layer::covering;
use super::problem::Problem;
use super::schedule::HopKind;
use super::search::LegMemo;
use super::{Choice, Planner};
use crate::base::geo::Point;
use crate::region::venues::{Stars, Venue};
use crate::travel::{Leg, Profile, Travel};

#[derive(Clone, Debug)]
pub struct Visit {
    pub venue: Venue,
    /// The group's and the imported ratings, blended.
    pub stars: Option<Stars>,
    /// When it begins and ends, in Unix seconds.
    pub times: Option<(i64, i64)>,
    /// When the venue shuts, if its timetable says for certain that it is open throughout.
    pub open_until: Option<i64>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stage {
    pub kind: HopKind,
    /// The stop that it leads to, or the member's last one on their way home.
    pub stop: usize,
    pub profile: Profile,
    pub from: Point,
    pub to: Point,
    pub leg: Leg,
    /// When to set off, in Unix seconds.
    pub departs: Option<i64>,
}

impl Stage {
    pub fn arrives(&self) -> Option<i64> {
        Some(self.departs? + self.leg.seconds.ceil() as i64)
    }
}

#[derive(Clone, Debug)]
pub struct Itinerary {
    pub visits: Vec<Visit>,
    /// By member.
    pub trips: Vec<Vec<Stage>>,
    /// The weighted total, in seconds or metres.
    pub cost: f64,
    /// The sum of every member's rating of every stop that they attend.
    pub rating: f64,
    pub is_optimal: bool,
}

impl<T: Travel> Planner<'_, T> {
    pub(super) fn itinerary(
        &self,
        problem: &Problem<T::Sites>,
        choice: &Choice,
        memo: &mut LegMemo,
    ) -> Option<Itinerary> {
        let venues: Vec<&Venue> = problem.venues(choice).collect();
        let points: Vec<Point> = venues.iter().map(|venue| venue.point).collect();
        let (mut progress, mut visits, mut trips) = (
            problem.begin(),
            Vec::<Visit>::new(),
            vec![Vec::<Stage>::new(); problem.members.len()],
        );
        for (stop, venue) in venues.into_iter().enumerate() {
            progress = problem.advance(&progress, &points[..=stop], |hop| {
                let leg = memo.get(self.travel, hop)?;
                trips[hop.member].push(Stage {
                    kind: hop.kind,
                    stop,
                    profile: hop.profile,
                    from: hop.from,
                    to: hop.to,
                    leg,
                    departs: None,
                });
                Some(leg)
            })?;
            let opening = self
                .openings(problem, venue)
                .zip(progress.visit)
                .and_then(|(openings, visit)| covering(&openings, visit).copied());
            let open_until = opening
                .filter(|opening| opening.is_certain)
                .map(|opening| opening.until);
            visits.push(Visit {
                venue: venue.clone(),
                stars: problem.stars(venue),
                times: progress.visit,
                open_until,
            });
        }
        for trip in &mut trips {
            let mut walked_back_at = None;
            for stage in trip {
                let times = |stop: usize| visits[stop].times;
                stage.departs = match stage.kind {
                    HopKind::Out => times(stage.stop).map(|(begins, _)| {
                        begins
                            - (stage.leg.seconds + problem.parking_seconds(stage.profile)).ceil()
                                as i64
                    }),
                    HopKind::Between => times(stage.stop - 1).map(|(_, ends)| ends),
                    HopKind::BackToVehicle | HopKind::Home => {
                        walked_back_at.or(times(stage.stop).map(|(_, ends)| ends))
                    }
                };
                walked_back_at = stage
                    .arrives()
                    .filter(|_| stage.kind == HopKind::BackToVehicle);
            }
        }
        Some(Itinerary {
            visits,
            trips,
            cost: choice.cost,
            rating: choice.rating,
            is_optimal: choice.is_optimal,
        })
    }
}
