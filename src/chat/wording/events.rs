//! What someone did, in the past tense, as it follows "You" or their name.

use super::names;
use crate::guide::wording;
use crate::language::{Text, msg};
use crate::outing::{Event, StopEdit};

pub fn event(event: &Event) -> Text {
    match event {
        Event::Added { labels } => msg!(
            "did-add",
            stops = Text::all_of(labels.iter().map(Text::term))
        ),
        Event::Removed { name } => msg!("did-remove", stop = Text::term(name)),
        Event::Reordered { earlier, later } => {
            msg!(
                "did-reorder",
                earlier = Text::term(earlier),
                later = Text::term(later)
            )
        }
        Event::StopEdited { number, edits } => {
            Text::all_of(edits.iter().map(|edit| stop_edit(*number, edit)))
        }
        Event::Vetoed { name } => msg!("did-veto", venue = Text::term(name)),
        Event::TurnedAway { name } => msg!("did-report-full", venue = Text::term(name)),
        Event::Arrived { name } => msg!("did-arrive", venue = Text::term(name)),
        Event::StartMoved { start, local_time } => {
            msg!("did-move-start", time = local_time.day_and_time(*start))
        }
        Event::StartCleared => msg!("did-clear-start"),
        Event::TimesOffered { count } => msg!("did-offer-times", count = *count),
        Event::EndSet { at: Some(time) } => msg!("did-set-end", time = wording::plain_clock(*time)),
        Event::EndSet { at: None } => msg!("did-clear-end"),
        Event::OrderFreed => msg!("did-free-order"),
        Event::OrderFixed => msg!("did-fix-order"),
        Event::Hosted { number } => msg!("did-host", number = *number),
        Event::AimChosen { aim } => msg!("did-choose-aim", aim = names::aim(Some(*aim))),
        Event::WalkingChosen { longest } => msg!("did-choose-walking", minutes = longest.0),
        Event::WalkingEnded => msg!("did-end-walking"),
        Event::StreetClosed => msg!("did-close-street"),
        Event::AreaAvoided => msg!("did-avoid-area"),
        Event::RoadsReopened => msg!("did-reopen-roads"),
        Event::Relaxed { relaxation, stop } => {
            let step = wording::relaxation(*relaxation, &|_| names::stop(stop.as_ref()));
            msg!("did-relax", step = step)
        }
        Event::AlternativeConfirmed { aim } => {
            msg!("did-confirm-alternative", aim = names::aim(*aim))
        }
        Event::Worded { words } => words.into(),
    }
}

fn stop_edit(number: usize, edit: &StopEdit) -> Text {
    match edit {
        StopEdit::Pinned { name } => msg!("did-pin", venue = Text::term(name), number = number),
        StopEdit::Unpinned => msg!("did-unpin", number = number),
        StopEdit::Activity { old, new } => msg!(
            "did-change-activity",
            number = number,
            old = names::wish(old),
            new = names::wish(new)
        ),
        StopEdit::WordedActivity { old, new } => {
            msg!("did-change-activity", number = number, old = old, new = new)
        }
        StopEdit::Length { length } => msg!("did-change-length", number = number, length = *length),
        StopEdit::Time { at: Some(time) } => msg!(
            "did-set-time",
            number = number,
            time = wording::plain_clock(*time)
        ),
        StopEdit::Time { at: None } => msg!("did-free-time", number = number),
        StopEdit::MinStars { least: Some(stars) } => {
            msg!("did-ask-stars", stars = *stars, number = number)
        }
        StopEdit::MinStars { least: None } => msg!("did-ask-any-rating", number = number),
    }
}
