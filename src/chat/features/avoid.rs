//! `/outing avoid` keeps everyone off a closed street or out of an area.

use super::editing;
use crate::base::units::Meters;
use crate::chat::error::{ChatResult, refused};
use crate::chat::input::command::Command;
use crate::chat::input::places::{Locator, means_home, without_position};
use crate::chat::input::{fields, options};
use crate::chat::markup::escape;
use crate::chat::protocol::action::Edit;
use crate::chat::protocol::form::{Field, Form};
use crate::chat::protocol::message::Message;
use crate::chat::turn::Turn;
use crate::language::{msg, tr};
use crate::outing::{Change, Person};
use crate::region::traffic::{NARROWEST_AREA, WIDEST_AREA};

pub fn command() -> Command {
    let narrowest = NARROWEST_AREA.0 as u16;
    let widest = WIDEST_AREA.0 as u16;
    Command::new("outing avoid", msg!("command-avoid"), close)
        .discreet()
        .retried_in(Edit::Close)
        .option(
            options::place("place", msg!("command-avoid-place"))
                .required()
                .suggesting(options::suggest_public_places),
        )
        .option(options::whole(
            "meters",
            narrowest,
            widest,
            msg!("command-avoid-meters"),
        ))
        .option(options::outing())
}

pub fn form(turn: &Turn) -> ChatResult<Form> {
    let language = turn.language;
    turn.own_outing()?;
    let fields = vec![
        fields::place(language, "place", tr!(language, "avoid-place")).required(),
        Field::new(
            "meters",
            tr!(language, "avoid-meters"),
            tr!(language, "avoid-meters-hint"),
        ),
    ];
    Ok(Form::new(tr!(language, "avoid-form"), fields))
}

pub fn close(turn: &mut Turn) -> ChatResult<Message> {
    let language = turn.language;
    let outing = turn.own_outing()?;
    let guide = turn.guide(&outing)?;
    let typed = turn.request.required("place")?;
    let radius = radius(turn)?;
    // The group's routes show where a closure is, so nobody's saved places count.
    if means_home(turn.language, typed) {
        return Err(refused!("refusal-avoid-home"));
    }
    let nobody = Person::default();
    let mut locator = Locator::new(language, &nobody);
    locator.near = turn.middle(&outing);
    let place = locator.locate(&guide, typed)?.place;

    let near = Some(place.point);
    let label = escape(&turn.language.place_label(&place.label));
    if radius.is_some() {
        let area = guide.closure(&place.point.to_string(), radius, near)?;
        let understood = tr!(language, "avoid-area-understood", place = label);
        editing::apply_saying(turn, outing, Change::Close(area), understood)
    } else {
        let street = guide.closure(without_position(typed), None, near)?;
        let understood = tr!(language, "avoid-street-understood", place = label);
        editing::apply_saying(turn, outing, Change::Close(street), understood)
    }
}

pub fn reopen(turn: &mut Turn) -> ChatResult<Message> {
    editing::apply(turn, turn.own_outing()?, Change::ReopenRoads)
}

fn radius(turn: &Turn) -> ChatResult<Option<Meters>> {
    if turn.request.values.get("meters").is_none() {
        return Ok(None);
    }
    let meters: u32 = turn.request.number("meters")?;
    Ok(Some(Meters(meters.into())))
}
