//! `/outing arrived` says that the group is at a stop, so the rest is planned from there.

use super::editing::{self, stop_meant};
use crate::chat::error::ChatResult;
use crate::chat::input::command::Command;
use crate::chat::input::options;
use crate::chat::protocol::message::Message;
use crate::chat::turn::Turn;
use crate::language::msg;
use crate::outing::{Change, StopId};

pub fn command() -> Command {
    Command::new("outing arrived", msg!("command-arrived"), |turn| {
        arrive(turn, None)
    })
    .option(options::stop())
    .option(options::outing())
}

pub fn arrive(turn: &mut Turn, id: Option<StopId>) -> ChatResult<Message> {
    let outing = turn.own_outing()?;
    let id = stop_meant(turn, &outing, id)?.id;
    editing::apply(turn, outing, Change::Arrive(id))
}
