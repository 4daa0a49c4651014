//! `/outing here`: a member is not where they said they would start, or has lost the group.

use crate::chat::error::ChatResult;
use crate::chat::input::command::Command;
use crate::chat::input::{fields, options, typed};
use crate::chat::protocol::action::{Control, Own};
use crate::chat::protocol::form::Form;
use crate::chat::protocol::message::Message;
use crate::chat::turn::Turn;
use crate::chat::views::panel::rivals_menu;
use crate::chat::views::{parts, travel};
use crate::language::{msg, tr};
use crate::outing::{Here, Private};

pub fn command() -> Command {
    Command::new("outing here", msg!("command-here"), set)
        .discreet()
        .retried_in(Own::Here)
        .option(options::place("place", msg!("option-place")).required())
        .option(options::outing())
}

pub fn form(turn: &Turn) -> ChatResult<Form> {
    let language = turn.language;
    turn.own_outing()?;
    let place = fields::place(language, "place", tr!(language, "here-place"));
    Ok(Form::new(
        tr!(language, "here-form"),
        vec![place.required()],
    ))
}

pub fn set(turn: &mut Turn) -> ChatResult<Message> {
    let language = turn.language;
    let mut outing = turn.own_outing()?;
    let found = typed::own_place(turn, &mut outing, turn.request.required("place")?)?;
    let member = turn.member_mut(&mut outing)?;
    let place = Private::new(found.place.clone());
    member.here = Some(Here::Given(place.clone()));
    member.delayed_until = None;
    if member.from.is_none() {
        member.from = Some(place);
    }
    let cause = turn.own_trip_cause(msg!("did-move")).running_late();
    let changes = turn.changes.revise(&mut outing, &cause)?;

    let said = tr!(
        language,
        "here-done",
        place = parts::place(language, &found.place)
    );
    let text = format!("{said} {changes}");
    let rivals = rivals_menu(language, Control::new(outing.id, Own::PickHere), &found);
    let answer = travel::with_next_steps(language, &text, &turn.own_view(&outing)?);
    turn.changes.save(outing);
    Ok(answer.menu(rivals))
}
