//! Writes an itinerary up as a result, with the comparisons that the request asks for.

use super::problem::RoadProblem;
use super::region_guide::Guide;
use super::request::PlanRequest;
use super::result::{
    CurvePoint, JourneyResult, LegResult, MemberResult, OtherPlan, PlanResult, RequirementCost,
    StopResult,
};
use super::wording;
use crate::base::units::{Seconds, Timestamp};
use crate::language::Language;
use crate::planner::{CURVE_POINTS, Itinerary, PlannedLeg, PlannedVisit, Planner, Selection};
use crate::region::venues::Needs;
use crate::travel::transit::TransitJourney;
use crate::travel::{LegTime, Transport};

pub struct PlanReport<'a> {
    pub guide: &'a Guide,
    pub planner: &'a Planner<'a, Transport<'a>>,
    pub request: &'a PlanRequest,
    pub problem: &'a RoadProblem,
    pub itinerary: &'a Itinerary,
}

impl PlanReport<'_> {
    pub fn result(&self) -> PlanResult {
        let mut result = self.plan_alone();
        if self.request.front {
            self.add_front(&mut result);
        }
        if self.request.tradeoff {
            self.add_tradeoff(&mut result);
        }
        if self.request.alternatives > 0 {
            let count = self.request.alternatives;
            let others = self
                .planner
                .alternatives(self.problem, self.itinerary, count);
            result.alternatives = Some(self.other_plans(&others));
        }
        if self.request.explain {
            result.requirements = Some(self.requirement_costs());
            result.walk_between_saves = self.saving_by_walking().map(|saving| rounded(saving.0));
        }
        result
    }

    fn plan_alone(&self) -> PlanResult {
        let Itinerary { visits, trips, .. } = self.itinerary;
        let members = trips
            .iter()
            .enumerate()
            .map(|(index, trip)| self.member(index, trip));
        PlanResult {
            cost: rounded(self.itinerary.cost),
            rating: self.itinerary.rating,
            optimal: self.itinerary.is_optimal,
            start: self.written(self.problem.start),
            stops: (1..)
                .zip(visits)
                .map(|(asked, visit)| self.stop(asked, visit))
                .collect(),
            unused: None,
            members: members.collect(),
            front: None,
            tradeoff: None,
            alternatives: None,
            requirements: None,
            context: None,
            walk_between_saves: None,
        }
    }

    fn stop(&self, asked: usize, visit: &PlannedVisit) -> StopResult {
        let mut needs = Needs::default();
        if self.problem.common_sense.is_some() {
            for member in self.problem.attending(asked - 1) {
                needs = needs.or(member.needs.and(self.problem.stops[asked - 1].binds));
            }
        }
        StopResult {
            asked,
            usually_open: visit.is_usually_open,
            unconfirmed: needs.without(visit.venue.meets).into(),
            venue: (&visit.venue).into(),
            arrive: self.written(visit.times.map(|times| times.begins)),
            leave: self.written(visit.times.map(|times| times.ends)),
        }
    }

    fn member(&self, index: usize, trip: &[PlannedLeg]) -> MemberResult {
        let cost = trip
            .iter()
            .map(|planned| planned.leg.cost(self.problem.measure))
            .sum();
        let rides = self.problem.members[index]
            .profile
            .mode
            .facts()
            .is_timetabled;
        let legs = trip.iter().map(|planned| LegResult {
            duration: planned.leg.duration,
            distance: planned.leg.distance,
            mode: planned.profile.mode,
            ferry: self
                .planner
                .travel
                .takes_a_ferry(planned.profile, planned.from, planned.to),
            journey: rides.then(|| self.journey(planned)).flatten(),
        });
        MemberResult {
            name: self.request.member_name(index),
            cost: rounded(cost),
            leave_by: self.written(trip.first().and_then(|planned| planned.departs)),
            home_by: self.written(trip.last().and_then(PlannedLeg::arrives)),
            legs: legs.collect(),
        }
    }

    /// A rider walks between stops if the whole group does.
    fn journey(&self, planned: &PlannedLeg) -> Option<JourneyResult> {
        let PlannedLeg {
            profile, from, to, ..
        } = *planned;
        let journey = match planned.time() {
            Some(time) => self.planner.travel.journey(profile, from, to, time)?,
            None => {
                TransitJourney::on_foot([from, to], planned.leg, LegTime::ReadyAt(planned.departs?))
            }
        };
        Some(JourneyResult::of(&journey, self.guide.local_time()))
    }

    /// In RFC 3339, with the region's offset.
    fn written(&self, instant: Option<Timestamp>) -> Option<String> {
        Some(self.guide.local_time().local(instant?).to_rfc3339())
    }

    fn add_front(&self, result: &mut PlanResult) {
        let front = self.planner.front(self.problem);
        // There is a plan, so only a search that was cut short finds no front.
        result.optimal &= !front.is_empty();
        result.optimal &= front.iter().all(|selection| selection.is_optimal);
        result.front = Some(self.other_plans(&front));
    }

    fn add_tradeoff(&self, result: &mut PlanResult) {
        let mut curve = Vec::new();
        for (min_stars, selection) in self.planner.stars_curve(self.problem) {
            if let Some(selection) = &selection {
                result.optimal &= selection.is_optimal;
            }
            let cost = selection.map(|selection| rounded(selection.cost));
            curve.push(CurvePoint { min_stars, cost });
        }
        // A point is missing where the budget ran out with nothing found.
        result.optimal &= curve.len() == CURVE_POINTS;
        result.tradeoff = Some(curve);
    }

    fn other_plans(&self, selections: &[Selection]) -> Vec<OtherPlan> {
        selections
            .iter()
            .map(|selection| self.other_plan(selection))
            .collect()
    }

    fn other_plan(&self, selection: &Selection) -> OtherPlan {
        let venues: Vec<_> = selection.chosen().collect();
        OtherPlan {
            cost: rounded(selection.cost),
            rating: selection.rating,
            venues: venues.iter().map(|venue| venue.id.clone()).collect(),
            names: venues.iter().map(|venue| venue.name.clone()).collect(),
        }
    }

    fn requirement_costs(&self) -> Vec<RequirementCost> {
        let mut costs = Vec::new();
        for (requirement, cost) in self.planner.costs_of_requirements(self.problem) {
            let text =
                wording::requirement(requirement, &|stop| wording::stop_of(self.problem, stop));
            costs.push(RequirementCost {
                requirement: Language::english().say(&text),
                cost: rounded(cost),
            });
        }
        costs
    }

    fn saving_by_walking(&self) -> Option<Seconds> {
        let longest_walk = self.guide.usual_walk();
        self.planner
            .saving_by_walking(self.problem, self.itinerary, longest_walk)
    }
}

/// To two decimal places, as a result gives its costs.
pub fn rounded(cost: f64) -> f64 {
    (cost * 100.0).round() / 100.0
}
