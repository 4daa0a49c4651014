//! Members tick the times that they can make.

use crate::base::units::Timestamp;
use crate::chat::error::{ChatResult, refused};
use crate::chat::protocol::message::Message;
use crate::chat::turn::Turn;
use crate::chat::views::{buttons, travel};
use crate::chat::wording::names;
use crate::language::{Text, msg, tr};
use crate::outing::Outing;

/// Anyone in the chat may, which puts them in the outing.
pub fn tick(turn: &mut Turn) -> ChatResult<Message> {
    let language = turn.language;
    let mut outing = turn.open_outing()?;
    if !outing.is_finding_a_time() {
        return Err(refused!("refusal-time-settled"));
    }
    let mut starts: Vec<Timestamp> = outing
        .agenda
        .options
        .iter()
        .map(|option| option.slot.start)
        .collect();
    starts.retain(|start| turn.request.chosen.contains(&start.unix().to_string()));
    let mut lines = vec![what_was_ticked(turn, &outing, &starts)];
    outing.roster.admit(turn.newcomer())?;
    turn.member_mut(&mut outing)?.can_make = Some(starts);

    let cause = turn.cause(msg!("did-tick-times"));
    lines.push(turn.changes.revise(&mut outing, &cause)?);
    let mut row = Vec::new();
    if turn.member(&outing)?.from.is_none() {
        lines.push(tr!(language, "card-press-join"));
        row.push(buttons::join(language, outing.id).main());
    }
    turn.changes.save(outing);
    lines.retain(|line| !line.is_empty());
    Ok(Message::text(lines.join("\n")).buttons(row))
}

fn what_was_ticked(turn: &Turn, outing: &Outing, starts: &[Timestamp]) -> String {
    if starts.is_empty() {
        return tr!(turn.language, "times-none-ticked");
    }
    let times = starts.iter().filter_map(|start| {
        names::day_and_time(turn.language, outing.locale.as_ref(), Some(*start))
    });
    tr!(turn.language, "times-ticked", times = Text::all_of(times))
}

pub fn come_after_all(turn: &mut Turn) -> ChatResult<Message> {
    let mut outing = turn.own_outing()?;
    let start = outing.agenda.start;
    let member = turn.member_mut(&mut outing)?;
    if !member.is_away {
        return Err(refused!("refusal-unchanged"));
    }
    member.is_away = false;
    member.can_make.get_or_insert_default().extend(start);
    let cause = turn.own_trip_cause(msg!("did-come-after-all"));
    let changes = turn.changes.revise(&mut outing, &cause)?;
    let text = format!("{} {changes}", tr!(turn.language, "join-done"));
    let answer = travel::with_next_steps(turn.language, &text, &turn.own_view(&outing)?);
    turn.changes.save(outing);
    Ok(answer)
}
