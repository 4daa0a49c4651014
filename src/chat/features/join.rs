//! Join takes a member's places, and answers privately with what was understood.

use crate::chat::error::ChatResult;
use crate::chat::input::command::{Command, CommandOption, OptionKind};
use crate::chat::input::places::{HOME, Located};
use crate::chat::input::{fields, options, typed};
use crate::chat::protocol::action::{Action, Own};
use crate::chat::protocol::form::Form;
use crate::chat::protocol::message::Message;
use crate::chat::turn::Turn;
use crate::chat::views::panel::Panel;
use crate::chat::wording::names;
use crate::language::{msg, tr};
use crate::outing::{Outing, OwnView, Private, guess_modes};
use crate::travel::Mode;

pub fn command() -> Command {
    let modes = Mode::ALL.map(|mode| (mode.name(), names::mode(mode)));
    Command::new("outing join", msg!("command-join"), join)
        .discreet()
        .retried_in(Action::Places)
        .option(options::place("from", msg!("command-join-from")).required())
        .option(options::place("to", msg!("command-join-to")))
        .option(CommandOption::new(
            "mode",
            OptionKind::OneOf(modes.into()),
            msg!("command-join-mode"),
        ))
        .option(options::outing())
}

/// Whether Join needs no form: they are in, or their saved home is on the outing's map.
pub fn is_one_press(turn: &Turn) -> ChatResult<bool> {
    let mut outing = turn.open_outing()?;
    Ok(has_joined(turn, &outing) || typed::own_place(turn, &mut outing, HOME).is_ok())
}

pub fn form(turn: &Turn) -> ChatResult<Form> {
    let language = turn.language;
    let outing = turn.open_outing()?;
    let own = turn.own_view(&outing).ok();
    let from = own.as_ref().and_then(OwnView::from);
    let to = own.as_ref().and_then(OwnView::to);
    let fields = vec![
        fields::place(language, "from", tr!(language, "join-from"))
            .required()
            .filled(from.map(|place| language.place_label(&place.label))),
        fields::place(language, "to", tr!(language, "join-to"))
            .filled(to.map(|place| language.place_label(&place.label))),
    ];
    Ok(Form::new(tr!(language, "join-form"), fields))
}

pub fn join(turn: &mut Turn) -> ChatResult<Message> {
    let language = turn.language;
    let mut outing = turn.open_outing()?;
    let was_in = has_joined(turn, &outing);
    let typed_from = turn.request.values.get("from");
    if was_in && typed_from.is_none() {
        return Ok(panel(turn, &outing, &[])?.headed(tr!(language, "join-already")));
    }
    outing.roster.admit(turn.newcomer())?;
    let from = typed::own_place(turn, &mut outing, typed_from.unwrap_or(HOME))?;
    let to = destination(turn, &mut outing)?;
    set_trip(turn, &mut outing, &from, to.as_ref())?;

    let cause = if was_in {
        turn.own_trip_cause(msg!("did-change-trip"))
    } else {
        turn.own_trip_cause(msg!("did-join"))
            .announced_if(outing.agenda.has_begun())
    };
    let changes = turn.changes.revise(&mut outing, &cause)?;
    let mut lookups = vec![(Own::PickFrom, &from)];
    if let Some(to) = &to {
        lookups.push((Own::PickTo, to));
    }
    let panel = panel(turn, &outing, &lookups)?;
    turn.changes.save(outing);
    let heading = if was_in {
        tr!(language, "updated")
    } else {
        tr!(language, "join-done")
    };
    Ok(panel.headed(format!("{heading} {changes}")))
}

fn has_joined(turn: &Turn, outing: &Outing) -> bool {
    let member = outing.roster.get(turn.user.id);
    member.is_some_and(|member| member.from.is_some())
}

fn destination(turn: &Turn, outing: &mut Outing) -> ChatResult<Option<Located>> {
    let Some(text) = turn.request.values.get("to") else {
        return Ok(None);
    };
    match typed::own_place(turn, outing, text) {
        Ok(found) => Ok(Some(found)),
        Err(error) => Err(error.within(|cause| msg!("refusal-destination", cause = cause))),
    }
}

fn set_trip(
    turn: &mut Turn,
    outing: &mut Outing,
    from: &Located,
    to: Option<&Located>,
) -> ChatResult<()> {
    let guide = turn.guide(outing)?;
    let member = turn.member_mut(outing)?;
    member.name = turn.user.name.clone();
    let origin = Private::new(from.place.clone());
    if let Some(earlier) = &member.from
        && earlier.stand_in(&guide)? != origin.stand_in(&guide)?
    {
        member.here = None;
    }
    member.from = Some(origin);
    if turn.request.values.mentions("to") {
        member.to = to.map(|to| Private::new(to.place.clone()));
    }
    if let Some(mode) = turn.request.values.get("mode").and_then(Mode::named) {
        member.prefs.mode = Some(mode);
        turn.person.prefs.mode = Some(mode);
    }
    Ok(guess_modes(outing, &guide)?)
}

fn panel(turn: &Turn, outing: &Outing, lookups: &[(Own, &Located)]) -> ChatResult<Message> {
    let panel = Panel {
        language: turn.language,
        own: &turn.own_view(outing)?,
        person: &turn.person,
        has_timetable: turn.has_timetable(Some(outing)),
        lookups,
    };
    Ok(panel.message())
}
