//! A chosen sequence of venues, worked out in full: every leg and every time.

use serde::{Deserialize, Serialize};

use super::leg_memo::LegMemo;
use super::openings::{OpeningsCache, covering};
use super::problem::Problem;
use super::schedule::{Hop, HopKind};
use super::score::{RATING_PER_STAR, Score};
use super::selection::Selection;
use crate::base::geo::Point;
use crate::base::units::{Period, Timestamp};
use crate::region::venues::{Stars, Venue};
use crate::travel::{COST_SCALE, Leg, LegTime, Profile, Travel};

#[derive(Clone, Debug)]
pub struct PlannedVisit {
    pub venue: Venue,
    /// The group's and the imported ratings, blended.
    pub stars: Option<Stars>,
    /// When it begins and ends.
    pub times: Option<Period>,
    /// When the venue shuts, if its timetable says for certain that it is open throughout.
    pub open_until: Option<Timestamp>,
    /// A guess, if its own hours are unknown or vague.
    pub is_usually_open: Option<bool>,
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
    fn untimed(hop: Hop, leg: Leg) -> Self {
        Self {
            kind: hop.kind,
            stop: hop.stop,
            profile: hop.profile,
            from: hop.from,
            to: hop.to,
            leg,
            departs: None,
        }
    }

    pub fn arrives(&self) -> Option<Timestamp> {
        Some(self.departs? + self.leg.duration)
    }

    /// What binds it, if it is a rider's.
    pub fn time(&self) -> Option<LegTime> {
        let period = Period::new(self.departs?, self.leg.duration);
        self.kind.time(self.profile, period)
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

impl Itinerary {
    /// By the objective of a problem with the same members.
    pub(super) fn score<S>(&self, problem: &Problem<S>) -> Score {
        let mut done = problem.begin();
        for (travelled, trip) in done.travelled.iter_mut().zip(&self.trips) {
            let costs = trip.iter().map(|planned| planned.leg.cost(problem.measure));
            travelled.cost = costs.map(|cost| (cost * COST_SCALE).round()).sum();
        }
        let rating = (self.rating * f64::from(RATING_PER_STAR)).round();
        Score::of(problem, &done, rating as i32)
    }

    /// `None` if a leg has no way, or breaks a cap or a deadline.
    pub(super) fn work_out<T: Travel>(
        travel: &T,
        openings: &OpeningsCache<'_>,
        problem: &Problem<T::Sites>,
        choice: &Selection,
        memo: &mut LegMemo,
    ) -> Option<Self> {
        let points: Vec<Point> = choice.chosen().map(|venue| venue.point).collect();
        let mut progress = problem.begin();
        let mut visits = Vec::new();
        let mut trips = vec![Vec::new(); problem.members.len()];
        for (stop, venue) in choice.chosen().enumerate() {
            progress = problem.advance(&progress, &points[..=stop], |hop| {
                let leg = memo.get(travel, hop)?;
                if !hop.is_a_trial() {
                    trips[hop.member].push(PlannedLeg::untimed(hop, leg));
                }
                Some(leg)
            })?;
            visits.push(PlannedVisit {
                venue: venue.clone(),
                stars: problem.stars(venue),
                times: progress.visit,
                open_until: certain_closing(openings, problem, venue, progress.visit),
                is_usually_open: progress
                    .visit
                    .and_then(|visit| guess_if_open(openings, problem, stop, venue, visit)),
            });
        }
        for trip in &mut trips {
            set_departures(trip, problem, &visits);
        }
        Some(Self {
            visits,
            trips,
            cost: choice.cost,
            rating: choice.rating,
            is_optimal: choice.is_optimal,
        })
    }
}

fn certain_closing<S>(
    cache: &OpeningsCache<'_>,
    problem: &Problem<S>,
    venue: &Venue,
    visit: Option<Period>,
) -> Option<Timestamp> {
    let openings = cache.of(problem, venue)?;
    let opening = covering(&openings, visit?)?;
    (opening.is_certain && opening.has_fixed_end).then_some(opening.until)
}

/// Hours with no fixed end, such as `19:00+`, are only a guess at how long a place is open.
fn guess_if_open<S>(
    cache: &OpeningsCache<'_>,
    problem: &Problem<S>,
    stop: usize,
    venue: &Venue,
    visit: Period,
) -> Option<bool> {
    let Some(openings) = cache.of(problem, venue) else {
        return cache.is_usually_open(problem, stop, visit.begins);
    };
    let opening = covering(&openings, visit)?;
    let is_settled = opening.is_certain && opening.has_fixed_end;
    (problem.common_sense.is_some() && !is_settled).then_some(true)
}

fn set_departures<S>(trip: &mut [PlannedLeg], problem: &Problem<S>, visits: &[PlannedVisit]) {
    let mut back_at_vehicle = None;
    for stage in trip {
        let visit = visits[stage.stop].times;
        stage.departs = match stage.kind {
            HopKind::Out => {
                let journey = stage.leg.duration + problem.parking_time(stage.profile);
                visit.map(|visit| visit.begins - journey)
            }
            HopKind::Between => visits[stage.stop - 1].times.map(|before| before.ends),
            HopKind::BackToVehicle => visit.map(|visit| visit.ends),
            HopKind::Home => back_at_vehicle.or(visit.map(|visit| visit.ends)),
        };
        if stage.kind == HopKind::BackToVehicle {
            back_at_vehicle = stage.arrives();
        }
    }
}
