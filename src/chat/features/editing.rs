//! What every change to the agenda has in common: it re-plans, tells the group, and can be undone.

use crate::chat::error::{ChatResult, refused};
use crate::chat::input::typed;
use crate::chat::protocol::action::Edit;
use crate::chat::protocol::message::{Button, Message};
use crate::chat::turn::{Cause, Turn};
use crate::chat::views::parts::escaped;
use crate::chat::views::{buttons, understood};
use crate::chat::wording::events;
use crate::guide::{Understood, Unused, UnusedCause, wording};
use crate::language::{Text, tr};
use crate::outing::{Change, Editor, Event, Keep, Mark, Outcome, Outing, Stop, StopId};

/// What the answer to a change says and offers besides the usual.
pub struct Receipt {
    /// Comes before what the re-plan changed.
    pub understood: String,
    pub offers_undo: bool,
}

pub fn apply(turn: &mut Turn, outing: Outing, change: Change) -> ChatResult<Message> {
    apply_saying(turn, outing, change, String::new())
}

/// `understood` is told only to whoever made the change.
pub fn apply_saying(
    turn: &mut Turn,
    mut outing: Outing,
    change: Change,
    understood: String,
) -> ChatResult<Message> {
    let before = outing.agenda.clone();
    let is_running_late = matches!(
        change,
        Change::Arrive(_) | Change::TurnedAway(_) | Change::Start(_)
    );
    let event = Editor::new(&mut outing, turn.now()).apply(change)?;
    if outing.agenda == before {
        return Err(refused!("refusal-unchanged"));
    }
    let known: Vec<StopId> = before
        .stops
        .iter()
        .filter(|stop| stop.wish.awaits_a_host())
        .map(|stop| stop.id)
        .collect();
    ask_for_hosts(turn, &outing, &known);
    let mut cause = turn.cause(events::event(&event));
    cause.is_running_late = is_running_late;
    if event == Event::OrderFreed {
        cause = cause.keeping(Keep::Nothing);
    }
    let receipt = Receipt {
        understood,
        offers_undo: true,
    };
    conclude(turn, outing, cause, receipt)
}

pub fn conclude(
    turn: &mut Turn,
    mut outing: Outing,
    cause: Cause,
    receipt: Receipt,
) -> ChatResult<Message> {
    let language = turn.language;
    let id = outing.id;
    let said = tr!(language, "edit-done", did = escaped(language, &cause.what));
    if let Ok(guide) = turn.guide(&outing) {
        outing.agenda.fit_start(&guide, turn.now())?;
    }
    let changes = turn.changes.revise(&mut outing, &cause.announced())?;

    let mut row = Vec::new();
    match outing.outcome {
        Outcome::Planned(_) => row.push(buttons::my_route(language, id)),
        Outcome::Stuck(_) => row.push(buttons::show_me(language, id)),
        Outcome::Unplanned => {}
    }
    if receipt.offers_undo
        && let Some(number) = outing.history.latest_number()
    {
        row.push(buttons::undo(language, id, number));
    }
    row.push(Button::new(
        tr!(language, "button-change-more"),
        id,
        Edit::Panel,
    ));
    turn.changes.save(outing);
    let details = format!("{} {changes}", receipt.understood);
    Ok(Message::text(details).headed(said).buttons(row))
}

/// Tells whoever typed stops for an outing which words had no effect. `first` stops come before.
pub fn report_unused(turn: &mut Turn, outing: &Outing, read: &Understood, first: usize) {
    let mut unused = read.unused.clone();
    if let Some(day) = read.when.as_ref().filter(|day| day.has_date) {
        unused.push(Unused::new(&day.typed, UnusedCause::Overruled));
    }
    if let Some(time) = read.ends_at {
        unused.push(Unused::new(
            &turn.language.say(&wording::plain_clock(time)),
            UnusedCause::EndTime,
        ));
    }
    if !unused.is_empty() {
        turn.changes.follow_up(understood::unused_words(
            turn.language,
            outing.id,
            &unused,
            first,
        ));
    }
}

/// The stop on the button, or else the one numbered in the command or the menu.
pub fn stop_meant<'a>(turn: &Turn, outing: &'a Outing, id: Option<StopId>) -> ChatResult<&'a Stop> {
    match id {
        Some(id) => Ok(outing.agenda.stop(id)?),
        None => typed::stop(turn, outing),
    }
}

/// A stop whose venue is still the one that the button was made for.
pub fn stop_as_seen(outing: &Outing, id: StopId, seen: Mark) -> ChatResult<&Stop> {
    let index = outing.agenda.require_index(id)?;
    let stop = &outing.agenda.stops[index];
    if stop.visit.as_ref().is_none_or(|visit| visit.mark() != seen) {
        return Err(refused!(
            "refusal-stop-changed",
            number = index + 1,
            name = Text::term(stop.name())
        ));
    }
    Ok(stop)
}

/// Asks whoever has just typed `my place`. `known` are the stops that they did not type.
pub fn ask_for_hosts(turn: &mut Turn, outing: &Outing, known: &[StopId]) {
    for (number, stop) in (1_usize..).zip(&outing.agenda.stops) {
        if stop.wish.awaits_a_host() && !known.contains(&stop.id) {
            let question = Message::text(tr!(turn.language, "host-question", number = number));
            let button = buttons::host(turn.language, outing.id, stop.id);
            turn.changes.follow_up(question.buttons([button]));
        }
    }
}
