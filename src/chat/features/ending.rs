//! `/outing cancel` calls an outing off, and "We're done" ends one early.

use crate::chat::error::{ChatResult, refused};
use crate::chat::input::command::Command;
use crate::chat::input::options;
use crate::chat::markup::escape_name;
use crate::chat::protocol::action::{Action, Edit};
use crate::chat::protocol::message::{Button, Message};
use crate::chat::turn::Turn;
use crate::chat::views::{buttons, news};
use crate::chat::wording::names;
use crate::language::{Language, msg, tr};
use crate::outing::{Outing, UserId};

pub fn command() -> Command {
    Command::new("outing cancel", msg!("command-cancel"), cancel).option(options::outing())
}

pub fn ask_to_cancel(turn: &mut Turn) -> ChatResult<Message> {
    let language = turn.language;
    let outing = cancellable(turn)?;
    let question = tr!(
        language,
        "cancel-question",
        outing = name(language, &outing)
    );
    let confirm = Button::new(
        tr!(language, "button-confirm-cancel"),
        outing.id,
        Action::Cancel,
    );
    let back = buttons::back(language, outing.id, Edit::Panel);
    Ok(Message::text(question).buttons([confirm.dangerous(), back]))
}

pub fn cancel(turn: &mut Turn) -> ChatResult<Message> {
    let mut outing = cancellable(turn)?;
    outing.cancel(turn.now());
    let mut others: Vec<UserId> = outing
        .roster
        .members
        .iter()
        .map(|member| member.id)
        .collect();
    others.retain(|user| *user != turn.user.id);
    let notice = tr!(
        outing.language,
        "cancel-news",
        name = escape_name(&turn.user.name, 32),
        outing = name(outing.language, &outing)
    );
    turn.changes.announce(news::pinging(&notice, others));
    turn.changes.save(outing);
    Ok(Message::text(tr!(turn.language, "cancel-done")))
}

pub fn finish(turn: &mut Turn) -> ChatResult<Message> {
    let mut outing = turn.open_outing()?;
    turn.require_in_charge(&outing, msg!("deed-finish"))?;
    if !outing.agenda.has_begun() {
        return Err(refused!("refusal-not-begun"));
    }
    outing.finish(turn.now());
    turn.changes.invite_ratings(&outing);
    turn.changes.save(outing);
    Ok(Message::text(tr!(turn.language, "finish-done")))
}

fn cancellable(turn: &Turn) -> ChatResult<Outing> {
    let outing = turn.open_outing()?;
    turn.require_in_charge(&outing, msg!("deed-cancel"))?;
    Ok(outing)
}

fn name(language: Language, outing: &Outing) -> String {
    escape_name(&names::outing_name(language, &outing.name()), 80)
}
