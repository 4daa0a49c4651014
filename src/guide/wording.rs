//! The words for wishes, for a plan's requirements, and for the ways in which they can give.

use chrono::NaiveTime;

use super::problem::RoadProblem;
use super::wish::Wish;
use crate::base::units::Seconds;
use crate::language::{Text, msg};
use crate::planner::{Adjustment, MinuteShift, Relaxation, Requirement};
use crate::region::venues::{Trait, price_marks};

/// What kind of place it asks for, in words that can be typed back: `vegan dinner near Soho`.
pub fn wish(wish: &Wish) -> Text {
    let mut text = Text::one_of(wish.choices().iter().map(Trait::name));
    if let Some(companion) = &wish.companion {
        text = Text::all_of([text, companion.into()]);
    }
    if let Some(occasion) = &wish.occasion {
        text = match wish.choices()[..] {
            [Trait::Among { .. }] => msg!("wish-at-venue", occasion = occasion, stop = text),
            _ => msg!("wish-for-occasion", occasion = occasion, stop = text),
        };
    }
    for traits in &wish.criteria.all_of {
        let wanted = Text::one_of(traits.iter().map(Trait::name));
        text = match traits.first() {
            Some(Trait::Quality(name)) => msg!(
                "wish-quality",
                key = name.replace(' ', "-"),
                quality = wanted,
                stop = text
            ),
            _ => msg!("wish-with", wanted = wanted, stop = text),
        };
    }
    if let Some(near) = &wish.criteria.near {
        text = msg!("wish-near", place = &near.name, stop = text);
    }
    // A venue that is ruled out is there by its typed name too.
    let mut unwanted: Vec<&Trait> = wish.criteria.none_of.iter().collect();
    unwanted.retain(|unwanted| !matches!(unwanted, Trait::Among { .. }));
    if !unwanted.is_empty() {
        let unwanted = Text::one_of(unwanted.into_iter().map(Trait::name));
        text = msg!("wish-not", unwanted = unwanted, stop = text);
    }
    text
}

/// Where the region's way of writing a time is not known.
pub fn plain_clock(time: NaiveTime) -> Text {
    time.format("%H:%M").to_string().into()
}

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
        Requirement::Rides => msg!("requirement-rides"),
        Requirement::LongestWalk => msg!("requirement-longest-walk"),
        Requirement::Hours => msg!("requirement-hours"),
        Requirement::Pin { stop } => msg!("requirement-pin", stop = name(stop)),
        Requirement::Vetoes => msg!("requirement-vetoes"),
        Requirement::EndBy { .. } => msg!("requirement-end"),
        Requirement::SetTime { stop } => msg!("requirement-set-time", stop = name(stop)),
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
        (Requirement::SetTime { stop }, Adjustment::Shorten(cut)) => {
            msg!("relax-shorten", duration = cut, stop = name(stop))
        }
        (Requirement::EndBy { stop }, Adjustment::Shorten(cut)) => {
            msg!("relax-shorten-stop", duration = cut, stop = name(stop))
        }
        (Requirement::SetTime { stop }, _) => msg!("relax-any-time", stop = name(stop)),
        (Requirement::Hours, _) => msg!("relax-another-day"),
        (Requirement::Pin { stop }, _) => msg!("relax-unpin", stop = name(stop)),
        (Requirement::Rides, _) => msg!("relax-own-way"),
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
