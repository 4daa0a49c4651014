//! Why there is no plan.

use super::names;
use crate::language::{Text, msg};
use crate::outing::{AtStop, ObstacleCause};
use crate::planner::Requirement;

pub fn cause(cause: &ObstacleCause) -> Text {
    match cause {
        ObstacleCause::Private => msg!("obstacle-private"),
        ObstacleCause::NoVenues(stop) => {
            msg!("obstacle-no-venues", stop = names::stop(stop.as_ref()))
        }
        ObstacleCause::TooFewVenues(stop) => {
            msg!("obstacle-too-few-venues", stop = names::stop(stop.as_ref()))
        }
        ObstacleCause::Stranded(Some(name)) => msg!("obstacle-stranded", name = name),
        ObstacleCause::Stranded(None) => msg!("obstacle-someone-stranded"),
        ObstacleCause::NoWayBetween => msg!("obstacle-no-way-between"),
        ObstacleCause::OutOfBudget => msg!("obstacle-out-of-budget"),
        ObstacleCause::Conflict(requirements) => conflict(requirements),
    }
}

fn conflict(requirements: &[AtStop<Requirement>]) -> Text {
    let [only] = requirements else {
        let all = Text::all_of(requirements.iter().map(names::requirement));
        return msg!("obstacle-conflict", requirements = all);
    };
    match only.what {
        Requirement::Hours => msg!("obstacle-hours"),
        Requirement::Vetoes => msg!("obstacle-vetoes"),
        _ => msg!(
            "obstacle-requirement",
            requirement = names::requirement(only)
        ),
    }
}
