//! The words for a plan's requirements, and for the ways in which they can give.

use super::problem::RoadProblem;
use crate::base::units::Seconds;
use crate::language::{Text, msg};
use crate::planner::{Adjustment, MinuteShift, Relaxation, Requirement};
use crate::region::venues::price_marks;

/// `stop 2 (bar)`.
pub fn stop(number_from_1: usize, label: impl Into<Text>) -> Text {
    msg!(
        "stop-with-label",
        number = number_from_1,
        label = label.into()
    )
}

/// Names a problem's stop by its number from 0.
pub(super) fn stop_of(problem: &RoadProblem, index: usize) -> Text {
    stop(index + 1, &problem.stops[index].label)
}

/// In a few words. `name` names a stop by its number from 0.
pub fn requirement(requirement: Requirement, name: &dyn Fn(usize) -> Text) -> Text {
    match requirement {
        Requirement::Stars { stop, least } => {
            msg!("requirement-stars", stars = least, stop = name(stop))
        }
        Requirement::Reviews { stop, least } => {
            msg!("requirement-reviews", count = least, stop = name(stop))
        }
        Requirement::Price { most } => msg!("requirement-price", price = price_marks(most)),
        Requirement::Need { need } => need.label(),
        Requirement::LongestTravel => msg!("requirement-longest-travel"),
        Requirement::HomeBy => msg!("requirement-home-by"),
        Requirement::LongestWalk => msg!("requirement-longest-walk"),
        Requirement::Hours => msg!("requirement-hours"),
        Requirement::Pin { stop } => msg!("requirement-pin", stop = name(stop)),
        Requirement::Vetoes => msg!("requirement-vetoes"),
    }
}

/// As something to do. `name` names a stop by its number from 0.
pub fn relaxation(relaxation: Relaxation, name: &dyn Fn(usize) -> Text) -> Text {
    match (relaxation.requirement, relaxation.adjustment) {
        (Requirement::Stars { stop, .. }, Adjustment::LowerStars(stars)) => {
            msg!("relax-lower-stars", stars = stars, stop = name(stop))
        }
        (Requirement::Stars { stop, .. }, Adjustment::AllowUnknown) => {
            msg!("relax-allow-unrated", stop = name(stop))
        }
        (Requirement::Stars { stop, .. }, _) => msg!("relax-any-rating", stop = name(stop)),
        (Requirement::Reviews { stop, .. }, Adjustment::LowerReviews(least)) => {
            msg!("relax-lower-reviews", count = least, stop = name(stop))
        }
        (_, Adjustment::RaisePrice(most)) => msg!("relax-raise-price", price = price_marks(most)),
        (Requirement::Need { need }, Adjustment::AllowUnknown) => {
            msg!("relax-allow-unverified", quality = need.quality())
        }
        (Requirement::LongestTravel, Adjustment::AddMinutes(extra)) => {
            msg!("relax-more-travel", minutes = extra.0)
        }
        (Requirement::HomeBy, Adjustment::AddMinutes(extra)) => {
            msg!("relax-home-later", minutes = extra.0)
        }
        (_, Adjustment::AddMinutes(extra)) => msg!("relax-longer-walks", minutes = extra.0),
        (_, Adjustment::MoveStart(shift)) => moved_start(shift),
        (Requirement::Hours, _) => msg!("relax-another-day"),
        (Requirement::Pin { stop }, _) => msg!("relax-unpin", stop = name(stop)),
        (Requirement::Vetoes, _) => msg!("relax-lift-vetoes"),
        (Requirement::LongestWalk, _) => msg!("relax-any-walk"),
        (dropped, _) => msg!("relax-drop", requirement = requirement(dropped, name)),
    }
}

fn moved_start(shift: MinuteShift) -> Text {
    let by = Seconds::from(shift);
    if shift == MinuteShift::A_DAY_LATER {
        msg!("relax-day-later")
    } else if by < Seconds::ZERO {
        msg!("relax-start-earlier", duration = by.abs())
    } else {
        msg!("relax-start-later", duration = by)
    }
}
