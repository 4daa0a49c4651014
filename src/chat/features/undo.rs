//! `/outing undo` takes the latest change back.

use super::editing::{self, Receipt};
use crate::chat::error::ChatResult;
use crate::chat::input::command::Command;
use crate::chat::input::options;
use crate::chat::protocol::message::Message;
use crate::chat::turn::Turn;
use crate::chat::wording::events;
use crate::language::msg;
use crate::outing::Keep;

pub fn command() -> Command {
    Command::new("outing undo", msg!("command-undo"), |turn| undo(turn, None))
        .option(options::outing())
}

/// A button names the change that it was made for.
pub fn undo(turn: &mut Turn, number: Option<u64>) -> ChatResult<Message> {
    let mut outing = turn.own_outing()?;
    let undone = events::event(&outing.undo(number)?);
    let cause = turn.cause(msg!("did-undo", did = undone));
    let receipt = Receipt {
        understood: String::new(),
        offers_undo: false,
    };
    editing::conclude(turn, outing, cause.keeping(Keep::WhateverWorks), receipt)
}
