//! A member answers, in private, when what they asked for leaves the group without a plan.

use crate::chat::error::{ChatResult, refused};
use crate::chat::protocol::message::Message;
use crate::chat::turn::Turn;
use crate::chat::views::concerns::ConcernsView;
use crate::chat::views::parts::escaped;
use crate::chat::views::travel;
use crate::chat::wording::events;
use crate::language::tr;
use crate::outing::{Mark, Outing, concede};

pub fn show(turn: &mut Turn) -> ChatResult<Message> {
    let outing = turn.own_outing()?;
    Ok(
        match ConcernsView::of(turn.language, &turn.own_view(&outing)?) {
            Some(concerns) => concerns.message(),
            None => Message::text(tr!(turn.language, "concern-none")),
        },
    )
}

pub fn take_step(turn: &mut Turn, step: Mark) -> ChatResult<Message> {
    let mut outing = turn.own_outing()?;
    let event = concede(&mut outing, turn.user.id, step)?;
    let did = escaped(turn.language, &events::event(&event));
    let said = tr!(turn.language, "concern-conceded", did = did);
    conclude(turn, outing, &said)
}

/// Takes back what was set aside without their word.
pub fn insist(turn: &mut Turn) -> ChatResult<Message> {
    let mut outing = turn.own_outing()?;
    let member = turn.member_mut(&mut outing)?;
    if member.waived.is_empty() {
        return Err(refused!("refusal-nothing-waived"));
    }
    member.waived.clear();
    member.insists = true;
    let said = tr!(turn.language, "concern-insisted");
    conclude(turn, outing, &said)
}

fn conclude(turn: &mut Turn, mut outing: Outing, said: &str) -> ChatResult<Message> {
    let changes = turn.changes.revise_privately(&mut outing, turn.user.id)?;
    let text = format!("{said}\n{changes}");
    let answer = travel::with_next_steps(turn.language, &text, &turn.own_view(&outing)?);
    turn.changes.save(outing);
    Ok(answer)
}
