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
use crate::outing::{Outing, guess_modes};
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
    let member = outing.roster.get(turn.user.id);
    let from = member.and_then(|member| member.from.as_ref());
    let to = member.and_then(|member| member.to.as_ref());
    let fields = vec![
        fields::place(language, "from", tr!(language, "join-from"))
            .required()
            .filled(from.map(|place| &place.label)),
        fields::place(language, "to", tr!(language, "join-to"))
            .filled(to.map(|place| &place.label)),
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
        turn.cause(msg!("did-change-trip"))
    } else {
        turn.cause(msg!("did-join"))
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
    let member = turn.member_mut(outing)?;
    member.name = turn.user.name.clone();
    if member.from.as_ref() != Some(&from.place) {
        member.from = Some(from.place.clone());
        member.here = None;
    }
    if turn.request.values.mentions("to") {
        member.to = to.map(|to| to.place.clone());
    }
    if let Some(mode) = turn.request.values.get("mode").and_then(Mode::named) {
        member.prefs.mode = Some(mode);
        turn.person.prefs.mode = Some(mode);
    }
    let guide = turn.guide(outing)?;
    guess_modes(outing, &guide);
    Ok(())
}

fn panel(turn: &Turn, outing: &Outing, lookups: &[(Own, &Located)]) -> ChatResult<Message> {
    let panel = Panel {
        language: turn.language,
        outing,
        member: turn.member(outing)?,
        person: &turn.person,
        lookups,
    };
    Ok(panel.message())
}
