//! The organiser goes on without a private answer, and is never told whose it was or what about.

use super::editing::{self, Receipt};
use crate::chat::error::{ChatResult, refused};
use crate::chat::markup::escape_name;
use crate::chat::protocol::action::Decide;
use crate::chat::protocol::message::{Button, Message};
use crate::chat::turn::Turn;
use crate::chat::wording::names;
use crate::language::{Language, msg, tr};
use crate::outing::{Change, Editor, Outing, PrivateConflict, StopId, Waivable, has_a_plan};

pub fn show(turn: &mut Turn) -> ChatResult<Message> {
    let language = turn.language;
    let outing = waiting_outing(turn)?;
    let id = outing.id;
    let mut lines = vec![tr!(language, "go-on-waive")];
    let mut row = vec![Button::new(tr!(language, "button-waive"), id, Decide::Waive).main()];
    for stop in stops_in_the_way(turn, &outing)? {
        let name = names::stop(outing.agenda.label(stop).as_ref());
        let label = tr!(language, "button-go-without", stop = name);
        row.push(Button::new(label, id, Decide::GoWithout(stop)));
    }
    if row.len() > 1 {
        lines.push(tr!(language, "go-on-skip"));
    }
    Ok(Message::text(lines.join("\n")).buttons(row))
}

pub fn waive(turn: &mut Turn) -> ChatResult<Message> {
    let outing = waiting_outing(turn)?;
    let cause = turn.cause(msg!("did-go-on")).waiving(Waivable::Anyones);
    let receipt = Receipt {
        understood: String::new(),
        offers_undo: false,
    };
    editing::conclude(turn, outing, cause, receipt)
}

pub fn go_without(turn: &mut Turn, stop: StopId) -> ChatResult<Message> {
    let outing = waiting_outing(turn)?;
    let asked = PrivateConflict::of(&outing).map(|conflict| conflict.asked(&outing.roster));
    let answer = editing::apply(turn, outing.clone(), Change::Remove(stop))?;
    for user in asked.unwrap_or_default() {
        if user != turn.user.id {
            let language = outing.roster.member(user)?.language;
            turn.changes
                .tell(user, no_answer_needed(language, &outing, stop)?);
        }
    }
    Ok(answer)
}

fn no_answer_needed(language: Language, outing: &Outing, stop: StopId) -> ChatResult<Message> {
    let name = escape_name(&names::outing_name(language, &outing.name()), 80);
    let label = language.term(outing.agenda.stop(stop)?.wish.label());
    let text = tr!(
        language,
        "go-on-told",
        outing = name,
        stop = escape_name(&label, 50)
    );
    Ok(Message::text(text))
}

fn waiting_outing(turn: &Turn) -> ChatResult<Outing> {
    let outing = turn.open_outing()?;
    turn.require_in_charge(&outing, msg!("deed-go-on"))?;
    if PrivateConflict::of(&outing).is_none() {
        return Err(refused!("refusal-not-waiting"));
    }
    Ok(outing)
}

/// Those without any one of which there is a plan.
fn stops_in_the_way(turn: &Turn, outing: &Outing) -> ChatResult<Vec<StopId>> {
    turn.changes.planning(outing.locale.as_ref(), |inputs| {
        let mut found = Vec::new();
        for stop in &outing.agenda.stops {
            let mut trial = outing.clone();
            let removal = Editor::new(&mut trial, inputs.now).apply(Change::Remove(stop.id));
            if removal.is_ok() && has_a_plan(&trial, inputs)? {
                found.push(stop.id);
            }
        }
        Ok(found)
    })
}
