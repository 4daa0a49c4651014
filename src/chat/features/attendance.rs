//! A member goes to only some of the stops.

use super::my_settings::save_and_show;
use crate::chat::error::{ChatResult, refused};
use crate::chat::protocol::message::Message;
use crate::chat::turn::Turn;
use crate::language::{Text, msg, tr};
use crate::outing::{Attendance, Outing, StopId, has_a_plan};

/// Picking none means all of them.
pub fn pick_stops(turn: &mut Turn) -> ChatResult<Message> {
    let mut outing = turn.own_outing()?;
    let agenda = &outing.agenda;
    let ids = turn.request.chosen.iter().flat_map(|id| id.parse());
    let picked: Vec<usize> = ids.filter_map(|id| agenda.index(StopId(id))).collect();
    let stops = Attendance::covering(&picked).unwrap_or(Attendance {
        first: 0,
        last: agenda.stops.len() - 1,
    });
    let member = outing.roster.member_mut(turn.user.id)?;
    member.attend(agenda, stops)?;
    let said = tr!(turn.language, "attendance-picked");
    let cause = turn.own_trip_cause(msg!("did-pick-stops"));
    save_and_show(turn, outing, said, Some(cause))
}

pub fn leave_after(turn: &mut Turn, stop: StopId) -> ChatResult<Message> {
    let mut outing = turn.own_outing()?;
    let last = outing.agenda.require_index(stop)?;
    set_last_stop(turn, &mut outing, last)?;
    let said = tr!(turn.language, "attendance-leaving");
    let venue = Text::term(outing.agenda.stops[last].name());
    let cause = turn.own_trip_cause(msg!("did-leave-after-venue", venue = venue));
    save_and_show(turn, outing, said, Some(cause.announced()))
}

/// Makes their last stop the latest that gets them home by their time, or by a ride.
pub fn leave_in_time(turn: &mut Turn) -> ChatResult<Message> {
    let mut outing = turn.own_outing()?;
    let last = last_stop_in_time(turn, &outing)?;
    set_last_stop(turn, &mut outing, last)?;
    let said = tr!(turn.language, "attendance-leaving-early");
    let cause = turn.own_trip_cause(msg!("did-leave-after-stop", number = last + 1));
    save_and_show(turn, outing, said, Some(cause.announced()))
}

fn set_last_stop(turn: &Turn, outing: &mut Outing, last: usize) -> ChatResult<()> {
    let member = outing.roster.member_mut(turn.user.id)?;
    Ok(member.leave_after(&outing.agenda, last)?)
}

fn last_stop_in_time(turn: &Turn, outing: &Outing) -> ChatResult<usize> {
    let member = turn.member(outing)?;
    if member.home_by.is_none() && !member.rides() {
        return Err(refused!("refusal-no-home-by"));
    }
    let attendance = member.attendance(&outing.agenda);
    let current = outing.agenda.reached().saturating_sub(1);
    for stop in (attendance.first.max(current)..=attendance.last).rev() {
        if !has_plan_leaving_after(turn, outing, stop)? {
            continue;
        }
        if stop == attendance.last {
            return Err(refused!("refusal-home-in-time"));
        }
        return Ok(stop);
    }
    Err(match member.home_by {
        Some(_) => refused!("refusal-never-home-in-time"),
        None => refused!("refusal-never-a-ride"),
    })
}

/// However anyone else gets home, since they can do the same.
fn has_plan_leaving_after(turn: &Turn, outing: &Outing, stop: usize) -> ChatResult<bool> {
    let mut trial = outing.clone();
    for other in &mut trial.roster.members {
        if other.id != turn.user.id {
            other.home_by = None;
            other.finds_own_way = true;
        }
    }
    set_last_stop(turn, &mut trial, stop)?;
    turn.member_mut(&mut trial)?.waived.clear();
    turn.changes.planning(outing.locale.as_ref(), |inputs| {
        Ok(has_a_plan(&trial, inputs)?)
    })
}
