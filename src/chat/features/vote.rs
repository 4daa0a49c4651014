//! Members vote among the plans on the card, and the organiser confirms the winner.

use super::share;
use crate::chat::error::{ChatResult, refused};
use crate::chat::markup::escape_name;
use crate::chat::protocol::message::Message;
use crate::chat::turn::Turn;
use crate::chat::views::votes;
use crate::chat::wording::events;
use crate::language::{msg, tr};
use crate::outing::{Alternative, Event, Keep, Mark, Outing, Overview};

/// The plan with most votes wins, and the vote of whoever confirms breaks a tie.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Support {
    votes: usize,
    has_casting_vote: bool,
}

pub fn vote(turn: &mut Turn) -> ChatResult<Message> {
    let language = turn.language;
    let mut outing = turn.own_outing()?;
    let mark = Mark(turn.request.number("vote")?);
    let label = match on_offer(&outing)?.iter().find(|other| other.mark() == mark) {
        Some(other) => escape_name(&votes::label(language, &Overview::of(&outing), other), 50),
        None if mark == outing.agenda.mark() => tr!(language, "vote-this-plan"),
        None => return Err(refused!("refusal-choice-gone")),
    };
    turn.member_mut(&mut outing)?.vote = Some(mark);
    turn.changes.save(outing);
    Ok(Message::text(tr!(language, "vote-done", plan = label)))
}

/// `seen` stands for the plan on the card that was pressed.
pub fn confirm(turn: &mut Turn, seen: Mark) -> ChatResult<Message> {
    let mut outing = turn.own_outing()?;
    turn.require_in_charge(&outing, msg!("deed-confirm"))?;
    let winner = winner(&outing, turn.member(&outing)?.vote)?;
    if seen != outing.mark_to_confirm() {
        return Err(refused!("refusal-plan-changed"));
    }
    outing.is_confirmed = true;
    outing.poll = None;
    let cause = match winner {
        None => turn.cause(msg!("did-confirm")).keeping(Keep::WhateverWorks),
        Some(winner) => {
            let event = Event::AlternativeConfirmed { aim: winner.aim };
            let cause = turn.cause(events::event(&event));
            outing.remember(outing.agenda.clone(), event);
            outing.agenda.aim = winner.aim.unwrap_or(outing.agenda.aim);
            cause.keeping(Keep::Instead(winner.venues))
        }
    };
    let changes = turn.changes.revise(&mut outing, &cause.announced())?;
    let said = tr!(turn.language, "vote-confirmed");
    let answer = share::panel(turn, &outing).headed(format!("{said} {changes}"));
    turn.changes.save(outing);
    Ok(answer)
}

fn on_offer(outing: &Outing) -> ChatResult<&[Alternative]> {
    let Some(plan) = outing.plan() else {
        return Err(refused!("refusal-nothing-to-choose"));
    };
    if !outing.is_undecided() {
        return Err(refused!("refusal-settled"));
    }
    Ok(&plan.alternatives)
}

/// `None` if the plan on show stays, as it does in a tie.
fn winner(outing: &Outing, casting_vote: Option<Mark>) -> ChatResult<Option<Alternative>> {
    let mut winner = None;
    let mut most = support(outing, outing.agenda.mark(), casting_vote);
    for other in on_offer(outing)? {
        let support = support(outing, other.mark(), casting_vote);
        if support > most {
            most = support;
            winner = Some(other.clone());
        }
    }
    Ok(winner)
}

fn support(outing: &Outing, plan: Mark, casting_vote: Option<Mark>) -> Support {
    Support {
        votes: outing.roster.votes().filter(|vote| *vote == plan).count(),
        has_casting_vote: casting_vote == Some(plan),
    }
}
