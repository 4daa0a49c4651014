//! `/outing plan` posts the best plan. When there is none, a press takes one of the ways out.

use super::concerns;
use crate::chat::error::{ChatResult, refused};
use crate::chat::input::command::{Command, CommandOption, OptionKind};
use crate::chat::input::options;
use crate::chat::protocol::message::Message;
use crate::chat::turn::Turn;
use crate::chat::views::parts::escaped;
use crate::chat::views::travel;
use crate::chat::wording::{events, names};
use crate::language::{msg, tr};
use crate::outing::{Aim, Change, Editor, Keep, Mark, Outcome, Outing, PrivateConflict, relax};

/// The values of the `objective` option.
const OBJECTIVES: [(&str, Aim); 4] = [
    ("balanced", Aim::Balanced),
    ("total", Aim::LeastTravel),
    ("fair", Aim::Fairest),
    ("liked", Aim::BestLiked),
];

pub fn command() -> Command {
    let objectives = OBJECTIVES.map(|(value, aim)| (value, names::aim(Some(aim))));
    let objective = OptionKind::OneOf(objectives.into());
    Command::new("outing plan", msg!("command-plan"), plan)
        .answered_with_the_card(|turn| plannable(turn).map(drop))
        .option(CommandOption::new(
            "objective",
            objective,
            msg!("command-plan-objective"),
        ))
        .option(options::outing())
}

pub fn plan(turn: &mut Turn) -> ChatResult<Message> {
    let mut outing = plannable(turn)?;
    let aim_chosen = match chosen_aim(turn) {
        Some(aim) => Some(Editor::new(&mut outing, turn.now()).apply(Change::Aim(aim))?),
        None => None,
    };
    turn.post_card(outing.id);
    if let Some(event) = aim_chosen
        && outing.plan().is_some()
    {
        outing.is_confirmed = false;
        let cause = turn.cause(events::event(&event)).keeping(Keep::Nothing);
        turn.changes.revise(&mut outing, &cause)?;
    } else if outing.outcome == Outcome::Unplanned {
        turn.changes.plan(&mut outing, &Keep::Nothing, None)?;
    } else {
        turn.changes
            .plan(&mut outing, &Keep::UnlessMuchWorse, None)?;
    }

    let said = match outing.plan() {
        Some(_) => tr!(turn.language, "plan-posted"),
        None if PrivateConflict::of(&outing).is_some() => tr!(turn.language, "obstacle-private"),
        None => tr!(turn.language, "plan-not-found"),
    };
    let answer = travel::with_next_steps(turn.language, &said, &turn.own_view(&outing)?);
    turn.changes.save(outing);
    Ok(answer)
}

pub fn take_remedy(turn: &mut Turn, step: Mark) -> ChatResult<Message> {
    let mut outing = turn.own_outing()?;
    // An earlier version put members' own steps on the card too.
    if PrivateConflict::of(&outing).is_some() {
        return concerns::take_step(turn, step);
    }
    let what = events::event(&relax(&mut outing, step)?);
    let did = escaped(turn.language, &what);
    let cause = turn.cause(what);
    let changes = turn.changes.revise(&mut outing, &cause)?;
    turn.changes.save(outing);
    let said = tr!(turn.language, "plan-relaxed", did = did);
    Ok(Message::text(changes).headed(said))
}

fn plannable(turn: &Turn) -> ChatResult<Outing> {
    let outing = turn.own_outing()?;
    if outing.roster.travellers().is_empty() {
        return Err(refused!("refusal-no-origins"));
    }
    Ok(outing)
}

fn chosen_aim(turn: &Turn) -> Option<Aim> {
    let chosen = turn.request.values.get("objective")?;
    let (_, aim) = OBJECTIVES.into_iter().find(|(value, _)| *value == chosen)?;
    Some(aim)
}
