//! Takes up a guess at a word that was not understood.

use super::{create, editing};
use crate::chat::error::{ChatResult, refused};
use crate::chat::protocol::action::{Action, Control};
use crate::chat::protocol::message::Message;
use crate::chat::turn::Turn;
use crate::guide::Wish;
use crate::outing::{Change, Mark};
use crate::region::venues::Activity;

/// Adds it to the outing, after `position` stops.
pub fn add(turn: &mut Turn, position: u8, guess: Mark) -> ChatResult<Message> {
    let wish = Wish::of(activity(turn, guess)?);
    editing::apply(
        turn,
        turn.own_outing()?,
        Change::Insert(position.into(), wish),
    )
}

/// Starts the outing that was refused, with the rest of what was typed for it.
pub fn start_with(turn: &mut Turn, guess: Mark) -> ChatResult<Message> {
    let name = activity(turn, guess)?.name.clone();
    let form = Control::new(None, Action::New);
    let Some(mut values) = turn.services().drafts.take(turn.user.id, form) else {
        return Err(refused!("refusal-guess-gone"));
    };
    values.0.insert("stops".into(), name);
    turn.request.values = values;
    create::create(turn)
}

fn activity(turn: &Turn, guess: Mark) -> ChatResult<&Activity> {
    let mut activities = turn.regions().catalogue.all_activities();
    let found = activities.find(|activity| Mark::of(&activity.name) == guess);
    found.ok_or_else(|| refused!("refusal-guess-gone"))
}
