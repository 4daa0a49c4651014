//! `/outing status` shows the card privately, to anyone in the chat.

use crate::chat::error::ChatResult;
use crate::chat::input::command::Command;
use crate::chat::input::options;
use crate::chat::protocol::message::Message;
use crate::chat::turn::{DefaultOuting, Turn};
use crate::language::{msg, tr};
use crate::outing::Overview;

pub fn command() -> Command {
    Command::new("outing status", msg!("command-status"), show)
        .by_default_about(DefaultOuting::OpenOrLatest)
        .option(options::outing())
}

pub fn show(turn: &mut Turn) -> ChatResult<Message> {
    let overview = Overview::of(&turn.outing()?);
    let app = turn.person.prefs.map_app;
    Ok(turn.services().card_with_map(turn.language, &overview, app))
}

/// The press itself is what lets the bot post what it could not.
pub fn tell_the_group(turn: &mut Turn) -> ChatResult<Message> {
    turn.outing()?;
    Ok(Message::text(tr!(turn.language, "status-group-told")))
}
