//! `/outing help`: how it works, and every command.

use crate::chat::error::ChatResult;
use crate::chat::input::command::Command;
use crate::chat::markup::escape;
use crate::chat::protocol::action::Action;
use crate::chat::protocol::message::{Button, Card, Message};
use crate::chat::turn::Turn;
use crate::chat::views::buttons;
use crate::chat::views::parts::BLUE;
use crate::language::{msg, tr};

pub fn command() -> Command {
    Command::new("outing help", msg!("command-help"), show)
}

pub fn show(turn: &mut Turn) -> ChatResult<Message> {
    let language = turn.language;
    let mut card = Card {
        title: tr!(language, "help-title"),
        text: tr!(language, "help-steps"),
        colour: BLUE,
        ..Card::default()
    };
    let groups = (turn.services().commands)(language);
    let commands = groups
        .iter()
        .flat_map(|group| &group.commands)
        .map(|command| format!("`/{}` {}", command.local_name, command.about));
    card.section(tr!(language, "help-commands"), commands, "\n");
    card.section(
        tr!(language, "help-maps"),
        turn.regions().credits(language, escape),
        "\n",
    );
    Ok(Message::card(card).buttons([
        Button::new(tr!(language, "button-new"), None, Action::New).main(),
        buttons::preferences(language, None),
        buttons::my_data(language),
    ]))
}
