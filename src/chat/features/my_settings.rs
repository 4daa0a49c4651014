//! My settings: a member's places, way of travelling and reminder for one outing.

use crate::chat::error::{ChatResult, refused};
use crate::chat::input::typed;
use crate::chat::protocol::message::Message;
use crate::chat::turn::{Cause, Turn};
use crate::chat::views::panel::Panel;
use crate::chat::wording::names;
use crate::language::{msg, tr};
use crate::outing::{Outing, Private, Reminder};
use crate::travel::Mode;

pub fn show(turn: &mut Turn) -> ChatResult<Message> {
    let outing = turn.own_outing()?;
    save_and_show(turn, outing, String::new(), None)
}

pub fn pick_origin(turn: &mut Turn) -> ChatResult<Message> {
    let mut outing = turn.own_outing()?;
    let found = typed::own_place(turn, &mut outing, turn.request.required("place")?)?;
    turn.member_mut(&mut outing)?.from = Some(Private::new(found.place));
    trip_changed(turn, outing)
}

pub fn pick_destination(turn: &mut Turn) -> ChatResult<Message> {
    let mut outing = turn.own_outing()?;
    let found = typed::own_place(turn, &mut outing, turn.request.required("place")?)?;
    turn.member_mut(&mut outing)?.to = Some(Private::new(found.place));
    trip_changed(turn, outing)
}

fn trip_changed(turn: &mut Turn, outing: Outing) -> ChatResult<Message> {
    let cause = turn.own_trip_cause(msg!("did-change-trip"));
    save_and_show(turn, outing, tr!(turn.language, "updated"), Some(cause))
}

pub fn save_origin(turn: &mut Turn) -> ChatResult<Message> {
    let outing = turn.own_outing()?;
    let Some(from) = turn.own_view(&outing)?.from().cloned() else {
        return Err(refused!("refusal-no-origin"));
    };
    turn.person.save(from);
    let said = tr!(turn.language, "settings-place-saved");
    save_and_show(turn, outing, said, None)
}

pub fn set_mode(turn: &mut Turn, mode: Mode) -> ChatResult<Message> {
    let mut outing = turn.own_outing()?;
    turn.member_mut(&mut outing)?.prefs.mode = Some(mode);
    turn.person.prefs.mode = Some(mode);
    let cause = turn.own_trip_cause(msg!("did-change-mode", mode = names::by_mode(mode)));
    save_and_show(turn, outing, String::new(), Some(cause))
}

pub fn set_reminder(turn: &mut Turn, is_on: bool) -> ChatResult<Message> {
    let mut outing = turn.own_outing()?;
    let member = turn.member_mut(&mut outing)?;
    if !is_on {
        member.reminder = Reminder::Off;
    } else if member.reminder == Reminder::Off {
        member.reminder = Reminder::Wanted;
    }
    let said = if is_on {
        tr!(turn.language, "settings-reminder-on")
    } else {
        tr!(turn.language, "settings-reminder-off")
    };
    save_and_show(turn, outing, said, None)
}

/// Answers with the panel, under `said`. With a cause, the outing is re-planned first.
pub fn save_and_show(
    turn: &mut Turn,
    mut outing: Outing,
    said: String,
    cause: Option<Cause>,
) -> ChatResult<Message> {
    let changes = match cause {
        Some(cause) => turn.changes.revise(&mut outing, &cause)?,
        None => String::new(),
    };
    let panel = Panel {
        language: turn.language,
        own: &turn.own_view(&outing)?,
        person: &turn.person,
        has_timetable: turn.has_timetable(Some(&outing)),
        lookups: &[],
    };
    let answer = panel.message().headed(format!("{said} {changes}"));
    turn.changes.save(outing);
    Ok(answer)
}
