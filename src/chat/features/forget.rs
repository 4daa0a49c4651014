//! `/me forget` asks once more. The erasing spans every chat, so it is the bot's upkeep that does it.

use crate::chat::error::ChatResult;
use crate::chat::input::command::Command;
use crate::chat::protocol::action::Personal;
use crate::chat::protocol::message::{Button, Message};
use crate::chat::turn::Turn;
use crate::language::{msg, tr};

pub fn command() -> Command {
    Command::new("me forget", msg!("command-forget"), ask).discreet()
}

pub fn ask(turn: &mut Turn) -> ChatResult<Message> {
    let delete = Button::new(tr!(turn.language, "button-delete"), None, Personal::Delete);
    let warning = tr!(turn.language, "forget-question");
    Ok(Message::text(warning).buttons([delete.dangerous()]))
}
