//! Says why a plan request has no plan, and what would give one.

use super::problem::RoadProblem;
use super::request::PlanRequest;
use super::wording;
use crate::base::error::{Error, refusal};
use crate::base::words;
use crate::language::{Language, Text};
use crate::planner::{Impasse, Relaxation, Requirement};

pub fn no_plan(impasse: &Impasse, request: &PlanRequest, problem: &RoadProblem) -> Error {
    match impasse {
        Impasse::TooFewVenues { stop, found } => refusal!(
            "No plan: the region has {} for {}, and none is used twice. \
             Change the stop, or import more venues.",
            words::counted(*found, "venue"),
            Language::english().say(&wording::stop_of(problem, *stop))
        ),
        Impasse::Stranded { member } => refusal!(
            "No plan: there is no way between {}'s places and the venues. \
             Try another mode or place.",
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
        Impasse::Conflict { requirements, .. } if requirements == &[Requirement::Rides] => {
            refusal!(
                "No plan gets every rider there and home: at those times a leg has no ride, and is too \
             far to walk. Start at another time, shorten the stops, or give a rider another mode or \
             fewer stops."
            )
        }
        Impasse::Conflict {
            requirements,
            remedies,
        } => conflict(requirements, remedies, problem),
    }
}

fn conflict(
    requirements: &[Requirement],
    remedies: &[Vec<Relaxation>],
    problem: &RoadProblem,
) -> Error {
    let named = requirements.iter().map(|requirement| {
        wording::requirement(*requirement, &|stop| wording::stop_of(problem, stop))
    });
    let together = if requirements.len() > 1 {
        " together"
    } else {
        ""
    };
    let remedies: Vec<String> = remedies
        .iter()
        .map(|steps| remedy(steps, problem))
        .collect();
    refusal!(
        "No plan meets {}{together}. There is one if you {}.",
        Language::english().say(&Text::all_of(named)),
        remedies.join("; or ")
    )
}

fn remedy(steps: &[Relaxation], problem: &RoadProblem) -> String {
    let steps = steps
        .iter()
        .map(|step| wording::relaxation(*step, &|stop| wording::stop_of(problem, stop)));
    Language::english().say(&Text::all_of(steps))
}
