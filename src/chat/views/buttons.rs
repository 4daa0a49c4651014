//! The buttons that appear on more than one message.

use super::parts::capitalised;
use crate::chat::protocol::action::{Action, Decide, Edit, Look, Own, Personal, Preference};
use crate::chat::protocol::message::Button;
use crate::chat::wording::names;
use crate::language::{Language, tr};
use crate::outing::{OutingId, StopId, Visit};
use crate::travel::Mode;

pub fn join(language: Language, id: OutingId) -> Button {
    Button::new(tr!(language, "button-join"), id, Action::Join)
}

pub fn plan(language: Language, id: OutingId) -> Button {
    Button::new(tr!(language, "button-plan"), id, Decide::Plan)
}

pub fn my_route(language: Language, id: OutingId) -> Button {
    Button::new(tr!(language, "button-my-route"), id, Own::Route)
}

pub fn my_settings(language: Language, id: OutingId) -> Button {
    Button::new(tr!(language, "button-my-settings"), id, Own::Panel)
}

pub fn on_the_day(language: Language, id: OutingId) -> Button {
    Button::new(tr!(language, "button-on-the-day"), id, Own::Day)
}

pub fn change_plan(language: Language, id: OutingId) -> Button {
    Button::new(tr!(language, "button-change-plan"), id, Edit::Panel)
}

pub fn show_me(language: Language, id: OutingId) -> Button {
    Button::new(tr!(language, "button-show-me"), id, Look::Status)
}

pub fn undo(language: Language, id: OutingId, number: u64) -> Button {
    Button::new(tr!(language, "button-undo"), id, Edit::Undo(Some(number)))
}

pub fn undo_last_change(language: Language, id: OutingId, number: u64) -> Button {
    let label = tr!(language, "button-undo-last-change");
    Button::new(label, id, Edit::Undo(Some(number)))
}

pub fn stay_longer(language: Language, id: OutingId, stop: StopId) -> Button {
    Button::new(
        tr!(language, "button-stay-longer"),
        id,
        Edit::Lengthen(stop),
    )
}

pub fn turned_away(language: Language, id: OutingId, stop: StopId, visit: &Visit) -> Button {
    Button::new(
        tr!(language, "button-turned-away"),
        id,
        Edit::Full(stop, visit.mark()),
    )
}

pub fn remind_me(language: Language, id: OutingId) -> Button {
    Button::new(tr!(language, "button-remind-me"), id, Own::Remind(true))
}

pub fn leave_early(language: Language, id: OutingId) -> Button {
    let label = tr!(language, "button-leave-early");
    Button::new(label, id, Own::LeaveInTime).main()
}

pub fn preferences(language: Language, id: Option<OutingId>) -> Button {
    Button::new(tr!(language, "button-preferences"), id, Preference::Panel)
}

pub fn my_data(language: Language) -> Button {
    Button::new(tr!(language, "button-my-data"), None, Personal::Show)
}

pub fn back(language: Language, id: impl Into<Option<OutingId>>, to: impl Into<Action>) -> Button {
    Button::new(tr!(language, "button-back"), id, to)
}

/// One for each way of travelling. Public transport is left out unless it `runs`, or is chosen.
pub fn modes<A: Into<Action>>(
    language: Language,
    id: Option<OutingId>,
    chosen: Option<Mode>,
    runs: bool,
    action: fn(Mode) -> A,
) -> Vec<Button> {
    let mut buttons = Vec::new();
    for mode in Mode::ALL {
        let is_chosen = chosen == Some(mode);
        if runs || is_chosen || !mode.facts().is_timetabled {
            let name = capitalised(language, &names::mode(mode));
            let label = format!("{} {name}", mode.facts().emoji);
            buttons.push(Button::new(label, id, action(mode)).chosen_if(is_chosen));
        }
    }
    buttons
}

pub fn more(language: Language, id: OutingId) -> Button {
    Button::new(tr!(language, "button-more"), id, Look::More)
}

pub fn host(language: Language, id: OutingId, stop: StopId) -> Button {
    Button::new(tr!(language, "button-host"), id, Edit::Host(stop))
}

pub fn come_after_all(language: Language, id: OutingId) -> Button {
    Button::new(
        tr!(language, "button-come-after-all"),
        id,
        Own::ComeAfterAll,
    )
    .main()
}
