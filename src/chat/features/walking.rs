//! The group parks once, and walks between stops.

use super::editing;
use crate::base::units::Minutes;
use crate::chat::error::{ChatResult, refused};
use crate::chat::protocol::form::{Field, Form};
use crate::chat::protocol::message::Message;
use crate::chat::turn::Turn;
use crate::guide::read_length;
use crate::language::tr;
use crate::outing::Change;
use crate::outing::limits::LONGEST_WALK;

pub fn form(turn: &Turn) -> ChatResult<Form> {
    let language = turn.language;
    let longest = turn.own_outing()?.agenda.walk_between;
    let longest = longest.unwrap_or(usual_walk(turn));
    let minutes = Field::new(
        "minutes",
        tr!(language, "walking-minutes"),
        tr!(language, "walking-minutes-hint"),
    );
    Ok(Form::new(
        tr!(language, "walking-form"),
        vec![minutes.filled(Some(longest.0))],
    ))
}

pub fn set_longest(turn: &mut Turn) -> ChatResult<Message> {
    let outing = turn.own_outing()?;
    let typed = turn.request.values.get("minutes");
    let longest = match typed.map(read_length).transpose()? {
        None | Some(Minutes::ZERO) => None,
        Some(longest) if longest <= LONGEST_WALK => Some(longest),
        Some(_) => return Err(refused!("refusal-walk-too-long", most = LONGEST_WALK.0)),
    };
    editing::apply(turn, outing, Change::WalkBetween(longest))
}

pub fn park_once(turn: &mut Turn, is_on: bool) -> ChatResult<Message> {
    let longest = is_on.then(|| usual_walk(turn));
    editing::apply(turn, turn.own_outing()?, Change::WalkBetween(longest))
}

fn usual_walk(turn: &Turn) -> Minutes {
    turn.services().settings().outings.walk_between_minutes
}
