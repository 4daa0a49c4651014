//! A member's home becomes a stop, once they agree that the chat will see it.

use super::editing;
use crate::chat::error::{ChatResult, refused};
use crate::chat::input::{fields, typed};
use crate::chat::protocol::form::Form;
use crate::chat::protocol::message::Message;
use crate::chat::turn::Turn;
use crate::language::tr;
use crate::outing::{Change, StopId};

pub fn form(turn: &Turn, id: StopId) -> ChatResult<Form> {
    let outing = turn.own_outing()?;
    outing.agenda.stop(id)?;
    let own = turn.own_view(&outing)?;
    let home = turn.person.home().or(own.from());
    let field = fields::place(turn.language, "place", tr!(turn.language, "host-place"));
    let field = field
        .required()
        .filled(home.map(|place| turn.language.place_label(&place.label)));
    Ok(Form::new(tr!(turn.language, "host-form"), vec![field]))
}

/// A guess is never shown to the chat, since it could be a neighbour's door.
pub fn host(turn: &mut Turn, id: StopId) -> ChatResult<Message> {
    let mut outing = turn.own_outing()?;
    let found = typed::own_place(turn, &mut outing, turn.request.required("place")?)?;
    if found.place.is_approximate {
        return Err(refused!(
            "refusal-unsure-of-place",
            closest = turn.language.place_label(&found.place.label)
        ));
    }
    let change = Change::Host(id, turn.user.id, found.place);
    editing::apply(turn, outing, change)
}
