//! `/outing late` tells the group, and plans round the delay.

use crate::base::units::Minutes;
use crate::chat::error::ChatResult;
use crate::chat::input::command::Command;
use crate::chat::input::options;
use crate::chat::protocol::action::Own;
use crate::chat::protocol::form::{Field, Form};
use crate::chat::protocol::message::Message;
use crate::chat::turn::Turn;
use crate::chat::views::news::News;
use crate::chat::views::travel;
use crate::guide::read_length;
use crate::language::{msg, tr};
use crate::outing::limits::LONGEST_DELAY;
use crate::outing::{Outcome, Overview};

pub fn command() -> Command {
    let longest = LONGEST_DELAY.0 as u16;
    Command::new("outing late", msg!("command-late"), report)
        .retried_in(Own::Late)
        .option(options::whole("minutes", 0, longest, msg!("command-late-minutes")).required())
        .option(options::outing())
}

pub fn form(turn: &Turn) -> ChatResult<Form> {
    let language = turn.language;
    turn.own_outing()?;
    let minutes = Field::new(
        "minutes",
        tr!(language, "late-minutes"),
        tr!(language, "late-minutes-hint"),
    );
    Ok(Form::new(
        tr!(language, "late-form"),
        vec![minutes.required()],
    ))
}

pub fn report(turn: &mut Turn) -> ChatResult<Message> {
    let language = turn.language;
    let mut outing = turn.own_outing()?;
    let delay = read_length(turn.request.required("minutes")?)?;
    let member = outing.roster.member_mut(turn.user.id)?;
    member.run_late(&outing.agenda, delay, turn.now())?;
    let what = match delay {
        Minutes::ZERO => msg!("did-catch-up"),
        _ => msg!("did-run-late", duration = delay),
    };
    let cause = turn.own_trip_cause(what).announced().running_late();
    let changes = turn.changes.revise(&mut outing, &cause)?;
    // With no plan to revise, the group has not been told yet.
    if outing.outcome == Outcome::Unplanned {
        let news = News {
            what: &cause.what,
            by: Some(&turn.user.name),
            changes: "",
            affected: Vec::new(),
            undo: None,
        };
        let message = news.message(&Overview::of(&outing));
        turn.changes.announce(message);
    }
    let text = format!("{} {changes}", tr!(language, "late-done"));
    let answer = travel::with_next_steps(language, &text, &turn.own_view(&outing)?);
    turn.changes.save(outing);
    Ok(answer)
}
