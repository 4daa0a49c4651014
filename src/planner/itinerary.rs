//! A chosen sequence of venues, worked out in full: every leg and every time.

use serde::{Deserialize, Serialize};

use super::layer::covering;
use super::problem::Problem;
use super::schedule::HopKind;
use super::search::LegMemo;
use super::{Planner, Selection};
use crate::base::geo::Point;
use crate::base::units::{Period, Timestamp};
use crate::region::venues::{Stars, Venue};
use crate::travel::{Leg, Profile, Travel};

#[derive(Clone, Debug)]
pub struct PlannedVisit {
    pub venue: Venue,
    /// The group's and the imported ratings, blended.
    pub stars: Option<Stars>,
    /// When it begins and ends.
    pub times: Option<Period>,
    /// When the venue shuts, if its timetable says for certain that it is open throughout.
    pub open_until: Option<Timestamp>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PlannedLeg {
    pub kind: HopKind,
    /// The stop that it leads to, or the member's last one on their way home.
    pub stop: usize,
    pub profile: Profile,
    pub from: Point,
    pub to: Point,
    pub leg: Leg,
    /// When to set off.
    pub departs: Option<Timestamp>,
}

impl PlannedLeg {
    pub fn arrives(&self) -> Option<Timestamp> {
        Some(self.departs? + self.leg.duration)
    }
}

#[derive(Clone, Debug)]
pub struct Itinerary {
    pub visits: Vec<PlannedVisit>,
    /// By member.
    pub trips: Vec<Vec<PlannedLeg>>,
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
        choice: &Selection,
        memo: &mut LegMemo,
    ) -> Option<Itinerary> {
        let venues: Vec<&Venue> = problem.venues(choice).collect();
        let points: Vec<Point> = venues.iter().map(|venue| venue.point).collect();
        let (mut progress, mut visits, mut trips) = (
            problem.begin(),
            Vec::<PlannedVisit>::new(),
            vec![Vec::<PlannedLeg>::new(); problem.members.len()],
        );
        for (stop, venue) in venues.into_iter().enumerate() {
            progress = problem.advance(&progress, &points[..=stop], |hop| {
                let leg = memo.get(self.travel, hop)?;
                trips[hop.member].push(PlannedLeg {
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
            visits.push(PlannedVisit {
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
                    HopKind::Out => times(stage.stop).map(|visit| {
                        visit.begins - (stage.leg.duration + problem.parking_time(stage.profile))
                    }),
                    HopKind::Between => times(stage.stop - 1).map(|visit| visit.ends),
                    HopKind::BackToVehicle | HopKind::Home => {
                        walked_back_at.or(times(stage.stop).map(|visit| visit.ends))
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
