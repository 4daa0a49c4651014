//! Why an outing cannot be changed as asked, and what to do instead.

use super::events;
use crate::base::error::Error;
use crate::language::{Text, msg};
use crate::outing::OutingError;
use crate::outing::limits::{LONGEST_DELAY, MOST_VETOES};
use crate::planner::{MOST_MEMBERS, MOST_STOPS};
use crate::region::traffic::MOST_CLOSURES;

/// What to tell whoever asked, unless the fault is not theirs.
pub fn outing_error(error: OutingError) -> Result<Text, Error> {
    Ok(match error {
        OutingError::Full => msg!("refusal-outing-full", most = MOST_MEMBERS),
        OutingError::NotAMember => msg!("refusal-not-a-member"),
        OutingError::StopGone => msg!("refusal-stop-gone"),
        OutingError::NoSuchStop { number, count } => {
            msg!("refusal-no-such-stop", number = number, count = count)
        }
        OutingError::StopReached { number, name } => {
            msg!(
                "refusal-stop-reached",
                number = number,
                name = Text::term(name)
            )
        }
        OutingError::StopUnchanged { number } => msg!("refusal-stop-unchanged", number = number),
        OutingError::LastStopAlready => msg!("refusal-last-stop-already"),
        OutingError::OnlyStop => msg!("refusal-only-stop"),
        OutingError::TooManyStops => msg!("refusal-too-many-stops", most = MOST_STOPS),
        OutingError::TooManyClosures => msg!("refusal-too-many-closures", most = MOST_CLOSURES),
        OutingError::TooManyVetoes => msg!("refusal-too-many-vetoes", most = MOST_VETOES),
        OutingError::NothingToVeto { number } => msg!("refusal-nothing-to-veto", number = number),
        OutingError::NoSubstitute { name } => {
            msg!("refusal-no-substitute", name = Text::term(name))
        }
        OutingError::NowhereToArrive { number } => {
            msg!("refusal-nowhere-to-arrive", number = number)
        }
        OutingError::AlreadyArrived { name } => {
            msg!("refusal-already-arrived", name = Text::term(name))
        }
        OutingError::GroupMovedOn => msg!("refusal-group-moved-on"),
        OutingError::AlreadyBegun => msg!("refusal-already-begun"),
        OutingError::VehicleLeftBehind => msg!("refusal-vehicle-left-behind"),
        OutingError::DelayTooLong => msg!("refusal-delay-too-long", hours = LONGEST_DELAY.0 / 60),
        OutingError::LaterChange(event) => {
            msg!("refusal-later-change", did = events::event(&event))
        }
        OutingError::NothingToUndo => msg!("refusal-nothing-to-undo"),
        OutingError::NotStuck => msg!("refusal-not-stuck"),
        OutingError::RemedyGone => msg!("refusal-remedy-gone"),
        OutingError::NoOtherStart => msg!("refusal-no-other-start"),
        OutingError::NothingLeftToPlan => msg!("refusal-nothing-left"),
        OutingError::Wish(error) => error.into_text()?,
        OutingError::Lookup(error) => error.into_text()?,
    })
}
