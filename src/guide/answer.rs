//! Solves a plan request, or says why it has no plan.

use super::request::PlanRequest;
use super::result::{
    ContextEffect, CurvePoint, LegResult, MemberResult, OtherPlan, PlanResult, RequirementCost,
    StopResult,
};
use super::wording;
use super::{Context, Guide, RoadProblem};
use crate::base::error::{Error, Result, refusal};
use crate::base::units::Timestamp;
use crate::base::words;
use crate::language::{Language, Text};
use crate::planner::{Impasse, Itinerary, PlannedLeg, PlannedVisit, Planner, Selection};
use crate::region::traffic::Closure;
use crate::travel::Travel;
use crate::travel::roads::PlainRouter;

#[derive(Clone, Copy, Debug, Default, PartialEq, clap::ValueEnum)]
pub enum Solver {
    /// The proved optimum
    #[default]
    Exact,
    /// The published heuristic, as a baseline
    Paper,
}

/// A result, with what it takes to draw or word it.
pub struct Solved {
    pub result: PlanResult,
    pub problem: RoadProblem,
    pub itinerary: Itinerary,
    pub closures: Vec<Closure>,
}

fn rounded(number: f64) -> f64 {
    (number * 100.0).round() / 100.0
}

impl Guide {
    /// The best plan. When there is none, the error names the requirements in conflict and the least that would help.
    pub fn plan(&self, request: &PlanRequest) -> Result<PlanResult> {
        self.solve(request, Solver::Exact)
            .map(|solved| solved.result)
    }

    pub(crate) fn solve(&self, request: &PlanRequest, solver: Solver) -> Result<Solved> {
        let (problem, closures) = (request.problem(self)?, request.closures(self)?);
        let context = Context::With(&closures);
        let from_paper = (solver == Solver::Paper)
            .then(|| self.solve_as_in_paper(&problem, context))
            .transpose()?
            .flatten();
        let (mut result, itinerary) = self.with_planner(context, |planner| {
            let itinerary = from_paper
                .map_or_else(|| planner.solve(&problem, Some(request.now())), Ok)
                .map_err(|impasse| no_plan(&impasse, request, &problem))?;
            Ok::<_, Error>((
                self.result(planner, request, &problem, &itinerary),
                itinerary,
            ))
        })??;
        if solver == Solver::Exact {
            result.context = self.context_effect(&problem, &closures, &itinerary)?;
        }
        Ok(Solved {
            result,
            problem,
            itinerary,
            closures,
        })
    }

    pub(crate) fn solve_as_in_paper(
        &self,
        problem: &RoadProblem,
        context: Context<'_>,
    ) -> Result<Option<Itinerary>> {
        let conditions = self.conditions(context)?;
        Planner::new(
            &PlainRouter::new(self.region().router()?.roads(), &conditions),
            self.calendar(),
        )
        .solve_as_in_paper(problem)
    }

    /// `None` if the plan would be the same on the bare map.
    pub(crate) fn context_effect(
        &self,
        problem: &RoadProblem,
        closures: &[Closure],
        itinerary: &Itinerary,
    ) -> Result<Option<ContextEffect>> {
        let conditions = self.conditions(Context::With(closures))?;
        let mut profiles: Vec<_> = itinerary
            .trips
            .iter()
            .flatten()
            .map(|stage| stage.profile)
            .collect();
        profiles.dedup();
        if profiles
            .into_iter()
            .all(|profile| conditions(profile) == Default::default())
        {
            return Ok(None);
        }
        let effect = self
            .with_planner(Context::None, |planner| planner.choose(problem))?
            .map(|free| ContextEffect {
                extra_cost: rounded(itinerary.cost - free.cost),
                changed_venues: problem
                    .venues(&free)
                    .zip(&itinerary.visits)
                    .any(|(venue, visit)| venue.key != visit.venue.key),
            });
        Ok(effect.filter(|effect| effect.changed_venues || effect.extra_cost.abs() >= 1.0))
    }

    fn result<T: Travel<Sites = std::sync::Arc<crate::travel::roads::Sites>>>(
        &self,
        planner: &Planner<'_, T>,
        request: &PlanRequest,
        problem: &RoadProblem,
        itinerary: &Itinerary,
    ) -> PlanResult {
        let stamp = |instant: Option<Timestamp>| {
            instant.map(|instant| self.local_time().local(instant).to_rfc3339())
        };
        let stop = |visit: &PlannedVisit| StopResult {
            venue: (&visit.venue).into(),
            arrive: stamp(visit.times.map(|times| times.begins)),
            leave: stamp(visit.times.map(|times| times.ends)),
        };
        let member = |(index, trip): (usize, &Vec<PlannedLeg>)| MemberResult {
            name: request.member_name(index),
            cost: rounded(
                trip.iter()
                    .map(|stage| stage.leg.cost(problem.measure))
                    .sum(),
            ),
            leave_by: stamp(trip.first().and_then(|stage| stage.departs)),
            home_by: stamp(trip.last().and_then(PlannedLeg::arrives)),
            legs: trip
                .iter()
                .map(|stage| LegResult {
                    seconds: stage.leg.duration.0,
                    meters: stage.leg.distance.0,
                    mode: stage.profile.mode,
                })
                .collect(),
        };
        let others = |choices: &[Selection]| {
            let other = |choice: &Selection| {
                let (venues, names) = problem
                    .venues(choice)
                    .map(|venue| (venue.id.clone(), venue.name.clone()))
                    .unzip();
                OtherPlan {
                    cost: rounded(choice.cost),
                    rating: choice.rating,
                    venues,
                    names,
                }
            };
            choices.iter().map(other).collect()
        };
        let (front, curve) = (
            request.front.then(|| planner.front(problem)),
            request.tradeoff.then(|| planner.stars_curve(problem)),
        );
        let is_all_proved = front
            .iter()
            .flatten()
            .chain(
                curve
                    .iter()
                    .flatten()
                    .filter_map(|(_, choice)| choice.as_ref()),
            )
            .all(|choice| choice.is_optimal);
        let cost_of = |(requirement, cost): (crate::planner::Requirement, f64)| RequirementCost {
            requirement: Language::english().say(&wording::requirement(requirement, &|stop| {
                stop_name(problem, stop)
            })),
            cost: rounded(cost),
        };
        PlanResult {
            cost: rounded(itinerary.cost),
            rating: itinerary.rating,
            optimal: itinerary.is_optimal && is_all_proved,
            start: stamp(problem.start),
            stops: itinerary.visits.iter().map(stop).collect(),
            members: itinerary.trips.iter().enumerate().map(member).collect(),
            front: front.as_deref().map(others),
            tradeoff: curve.map(|curve| {
                curve
                    .into_iter()
                    .map(|(min_stars, choice)| CurvePoint {
                        min_stars,
                        cost: choice.map(|choice| rounded(choice.cost)),
                    })
                    .collect()
            }),
            alternatives: (request.alternatives > 0)
                .then(|| others(&planner.alternatives(problem, itinerary, request.alternatives))),
            requirements: request.explain.then(|| {
                planner
                    .costs_of_requirements(problem)
                    .into_iter()
                    .map(cost_of)
                    .collect()
            }),
            context: None,
            walk_between_saves: request
                .explain
                .then(|| planner.saving_by_walking(problem, itinerary, self.usual_walk()))
                .flatten()
                .map(|saving| rounded(saving.0)),
        }
    }
}

fn stop_name(problem: &RoadProblem, stop: usize) -> Text {
    wording::stop(stop + 1, &problem.stops[stop].label)
}

fn no_plan(impasse: &Impasse, request: &PlanRequest, problem: &RoadProblem) -> Error {
    let stop = |stop| stop_name(problem, stop);
    match impasse {
        Impasse::TooFewVenues { stop: index, found } => {
            refusal!(
                "No plan: the region has {} for {}, and none is used twice. Change the stop, or import more venues.",
                words::counted(*found, "venue"),
                Language::english().say(&stop(*index))
            )
        }
        Impasse::Stranded { member } => refusal!(
            "No plan: there is no way between {}'s places and the venues. Try another mode or place.",
            request.member_name(*member)
        ),
        Impasse::NoWayBetween => refusal!(
            "No plan: no set of different venues is joined by ways that everyone can take. \
             Try other modes or fewer stops."
        ),
        Impasse::OutOfBudget => refusal!(
            "No plan was found within the search budget, though one may exist. \
             Ease a requirement, or raise planning.search_budget."
        ),
        Impasse::Conflict {
            requirements,
            remedies,
        } => {
            let named: Vec<String> = requirements
                .iter()
                .map(|requirement| {
                    Language::english().say(&wording::requirement(*requirement, &stop))
                })
                .collect();
            let remedy = |steps: &Vec<crate::planner::Relaxation>| {
                words::listed(
                    &steps
                        .iter()
                        .map(|step| Language::english().say(&wording::relaxation(*step, &stop)))
                        .collect::<Vec<_>>(),
                    "and",
                )
            };
            let together = if named.len() > 1 { " together" } else { "" };
            refusal!(
                "No plan meets {}{together}. There is one if you {}.",
                words::listed(&named, "and"),
                remedies
                    .iter()
                    .map(remedy)
                    .collect::<Vec<_>>()
                    .join("; or ")
            )
        }
    }
}
