//! Solves a plan request.

use super::no_plan::no_plan;
use super::order::OrderChooser;
use super::problem::RoadProblem;
use super::reading::Unused;
use super::region_guide::Guide;
use super::report::{PlanReport, rounded};
use super::request::{PlanRequest, Posed};
use super::result::{ContextEffect, PlanResult};
use super::routing::Context;
use super::wish::Wish;
use crate::base::array_file::catching_damage;
use crate::base::error::{Result, refuse};
use crate::planner::{Itinerary, Planner};
use crate::region::traffic::Closure;
use crate::travel::roads::PlainRouter;

/// A second or a metre. A smaller change in a plan's cost is not worth reporting.
const NOTICEABLE_COST: f64 = 1.0;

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
    pub unused: Vec<Unused>,
}

struct ChosenOrder {
    stops: Vec<usize>,
    is_proved: bool,
}

impl Guide {
    /// The best plan. When there is none, the error names the requirements in conflict and the
    /// least that would help.
    pub fn plan(&self, request: &PlanRequest) -> Result<PlanResult> {
        catching_damage(|| Ok(self.solve(request, Solver::Exact)?.result))
    }

    pub(crate) fn solve(&self, request: &PlanRequest, solver: Solver) -> Result<Solved> {
        let Posed {
            mut problem,
            wishes,
            unused,
        } = request.pose(self)?;
        let closures = request.closures(self)?;
        let context = Context::With(&closures);
        let order = self.choose_order(&mut problem, &wishes, context)?;
        if order.is_none() {
            self.accept_unconfirmed_if_need_be(&mut problem, context)?;
        }
        let from_paper = match solver {
            Solver::Paper => self.solve_as_in_paper(&problem, context)?,
            Solver::Exact => None,
        };
        let (mut result, itinerary) = self.with_planner(context, |planner| -> Result<_> {
            // Where the heuristic finds nothing, the exact planner says why.
            let itinerary = match from_paper {
                Some(itinerary) => itinerary,
                None => planner
                    .solve(&problem, Some(request.now()))
                    .map_err(|impasse| no_plan(&impasse, request, &problem))?,
            };
            let report = PlanReport {
                guide: self,
                planner,
                request,
                problem: &problem,
                itinerary: &itinerary,
            };
            Ok((report.result(), itinerary))
        })??;
        if let Some(order) = order {
            result.optimal &= order.is_proved;
            for (stop, asked) in result.stops.iter_mut().zip(order.stops) {
                stop.asked = asked + 1;
            }
        }
        result.unused = unused
            .as_ref()
            .map(|all| all.iter().map(|words| words.typed.clone()).collect());
        if solver == Solver::Exact {
            result.context = self.context_effect(&problem, &closures, &itinerary)?;
        }
        Ok(Solved {
            result,
            problem,
            itinerary,
            closures,
            unused: unused.unwrap_or_default(),
        })
    }

    /// Puts `problem` in its best order. `None` if no stop may move, or no order has a plan.
    fn choose_order(
        &self,
        problem: &mut RoadProblem,
        wishes: &[Wish],
        context: Context<'_>,
    ) -> Result<Option<ChosenOrder>> {
        if wishes.iter().filter(|wish| wish.is_movable).count() < 2 {
            return Ok(None);
        }
        let chooser = OrderChooser {
            guide: self,
            problem,
            wishes,
        };
        let Some(best) = self.with_planner(context, |planner| chooser.best(planner, |_| true))?
        else {
            return Ok(None);
        };
        *problem = best.order.problem;
        Ok(Some(ChosenOrder {
            stops: best.order.stops,
            is_proved: best.selection.is_optimal,
        }))
    }

    pub(crate) fn solve_as_in_paper(
        &self,
        problem: &RoadProblem,
        context: Context<'_>,
    ) -> Result<Option<Itinerary>> {
        if problem
            .members
            .iter()
            .any(|member| member.profile.mode.facts().is_timetabled)
        {
            refuse!("The paper's solver knows no timetables. Use --solver exact.");
        }
        let conditions = self.conditions(context)?;
        let router = PlainRouter::new(self.region().router()?.roads(), &conditions);
        let planner = Planner::new(&router, self.calendar()).with_stock(self);
        planner.solve_as_in_paper(&planner.everywhere(problem))
    }

    /// `None` if the plan would be the same on the bare map.
    pub(crate) fn context_effect(
        &self,
        problem: &RoadProblem,
        closures: &[Closure],
        itinerary: &Itinerary,
    ) -> Result<Option<ContextEffect>> {
        if self.meets_only_the_bare_map(itinerary, closures)? {
            return Ok(None);
        }
        let on_bare_map = self.with_planner(Context::None, |planner| planner.choose(problem))?;
        let Some(on_bare_map) = on_bare_map else {
            return Ok(None);
        };
        let extra_cost = rounded(itinerary.cost - on_bare_map.cost);
        let changed_venues = on_bare_map
            .chosen()
            .zip(&itinerary.visits)
            .any(|(venue, visit)| venue.key != visit.venue.key);
        if changed_venues || extra_cost.abs() >= NOTICEABLE_COST {
            Ok(Some(ContextEffect {
                extra_cost,
                changed_venues,
            }))
        } else {
            Ok(None)
        }
    }

    fn meets_only_the_bare_map(&self, itinerary: &Itinerary, closures: &[Closure]) -> Result<bool> {
        let conditions = self.conditions(Context::With(closures))?;
        let bare = self.conditions(Context::None)?;
        let legs = itinerary.trips.iter().flatten();
        let mut profiles: Vec<_> = legs.map(|leg| leg.profile).collect();
        profiles.dedup();
        Ok(profiles
            .into_iter()
            .all(|profile| conditions(profile) == bare(profile)))
    }
}
