//! `/outing veto` rules a venue out, and "It's full" does so once the group is at its door.

use super::editing::{self, stop_as_seen, stop_meant};
use crate::chat::error::ChatResult;
use crate::chat::input::command::Command;
use crate::chat::input::options;
use crate::chat::markup::escape_name;
use crate::chat::protocol::message::Message;
use crate::chat::turn::Turn;
use crate::chat::views::buttons;
use crate::language::{msg, tr};
use crate::outing::{Change, Mark, Outing, StopId};

pub fn command() -> Command {
    Command::new("outing veto", msg!("command-veto"), by_number)
        .option(options::stop())
        .option(options::outing())
}

pub fn by_number(turn: &mut Turn) -> ChatResult<Message> {
    let outing = turn.own_outing()?;
    let id = stop_meant(turn, &outing, None)?.id;
    veto(turn, outing, id)
}

pub fn pressed(turn: &mut Turn, id: StopId, seen: Mark) -> ChatResult<Message> {
    let outing = turn.own_outing()?;
    stop_as_seen(&outing, id, seen)?;
    veto(turn, outing, id)
}

pub fn turned_away(turn: &mut Turn, id: StopId, seen: Mark) -> ChatResult<Message> {
    let outing = turn.own_outing()?;
    stop_as_seen(&outing, id, seen)?;
    editing::apply(turn, outing, Change::TurnedAway(id))
}

fn veto(turn: &mut Turn, outing: Outing, id: StopId) -> ChatResult<Message> {
    if let Some(current) = outing.agenda.current()
        && let Some(visit) = &current.visit
        && current.id == id
    {
        let question = tr!(
            turn.language,
            "veto-there-already",
            venue = escape_name(&turn.language.venue_name(&visit.name), 50)
        );
        let full = buttons::turned_away(turn.language, outing.id, id, visit);
        return Ok(Message::text(question).buttons([full.main()]));
    }
    editing::apply(turn, outing, Change::Veto(id))
}
