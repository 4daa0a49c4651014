//! A member's own part in an outing: their route, their stops, their reminder, and being late or elsewhere.

use std::sync::Arc;

use super::join::find;
use crate::base::error::{Result, refusal, refuse};
use crate::base::words;
use crate::chat::action::Own;
use crate::chat::ledger::Cause;
use crate::chat::message::Message;
use crate::chat::turn::Turn;
use crate::chat::views;
use crate::outing::Keep;
use crate::outing::{Outing, Participant, Reminder, StopId, wishes};
use crate::planner::HopKind;
use crate::render::map::{Endpoint, Picture, Pin};

pub fn handle(turn: &mut Turn, action: Own) -> Result<Message> {
    // The way home is still wanted after the outing has ended.
    let mut outing = if action == Own::Route {
        turn.outing()?
    } else {
        turn.own_outing()?
    };
    let user = turn.user.id;
    let (said, cause) = match action {
        Own::Route => return route(turn, &outing, outing.member(user)?),
        Own::Day => return Ok(views::day_panel(&outing, outing.member(user)?)),
        Own::Leave => return leave(turn, outing),
        Own::Here | Own::PickHere => return here(turn, outing),
        Own::Late => return late(turn, outing),
        Own::Panel => ("", None),
        Own::PickFrom | Own::PickTo => {
            let place = Some(find(turn, &mut outing, turn.request.required("place")?)?.place);
            let member = outing.member_mut(user)?;
            *(if action == Own::PickFrom {
                &mut member.from
            } else {
                &mut member.to
            }) = place;
            (
                "✅ **Updated.**",
                Some(turn.cause("changed their trip", false)),
            )
        }
        Own::SavePlace => {
            turn.person.save(
                outing
                    .member(user)?
                    .from
                    .clone()
                    .ok_or_else(|| refusal!("Say where you start first."))?,
            );
            ("✅ **Saved.** Next time, Join is one press.", None)
        }
        Own::Mode(mode) => {
            (outing.member_mut(user)?.prefs.mode, turn.person.prefs.mode) =
                (Some(mode), Some(mode));
            (
                "",
                Some(turn.cause(&format!("is now going {}", mode.phrase()), false)),
            )
        }
        Own::Remind(is_on) => {
            let member = outing.member_mut(user)?;
            member.reminder = if is_on {
                Some(member.reminder)
                    .filter(|reminder| *reminder != Reminder::Off)
                    .unwrap_or(Reminder::Wanted)
            } else {
                Reminder::Off
            };
            (
                if is_on {
                    "🔔 I'll send you one direct message before it's time to leave, if your settings let me."
                } else {
                    "🔕 No reminder."
                },
                None,
            )
        }
        Own::Attend => {
            let stops = turn
                .request
                .chosen
                .iter()
                .filter_map(|id| outing.agenda.index(StopId(id.parse().ok()?)));
            let (first, last) = stops
                .clone()
                .min()
                .zip(stops.max())
                .unwrap_or((0, outing.agenda.stops.len() - 1));
            attend(&mut outing, turn, Some(first), last)?;
            (
                "✅ **Updated.** You go to every stop from your first to your last.",
                Some(turn.cause("changed which stops they go to", false)),
            )
        }
        Own::LeaveInTime => {
            let last = last_stop_in_time(turn, &outing)?;
            attend(&mut outing, turn, None, last)?;
            (
                "✅ **Got it.** You leave early, and My route has your way home.",
                Some(turn.cause(&format!("is leaving after stop {}", last + 1), true)),
            )
        }
        Own::LastStop(stop) => {
            let (last, name) = outing
                .agenda
                .find(stop)
                .map(|(index, stop)| (index, stop.name()))?;
            attend(&mut outing, turn, None, last)?;
            (
                "✅ **Got it.** Your way home is under My route.",
                Some(turn.cause(&format!("is leaving after {name}"), true)),
            )
        }
    };
    let changes = cause
        .map(|cause| turn.ledger.revise(&mut outing, &cause))
        .transpose()?
        .unwrap_or_default();
    let panel = views::my_panel(&outing, outing.member(user)?, &turn.person, &[]);
    turn.ledger.keep(outing);
    Ok(panel.headed(format!("{said} {changes}")))
}

fn attend(outing: &mut Outing, turn: &Turn, first: Option<usize>, last: usize) -> Result<()> {
    let agenda = outing.agenda.clone();
    if last + 1 < agenda.reached() {
        refuse!("The group has moved on from there. Pick the stop that it is at, or a later one.");
    }
    let member = outing.member_mut(turn.user.id)?;
    let first = first.unwrap_or(member.run(&agenda).0).min(last);
    member.first = (first > 0).then(|| agenda.stops[first].id);
    member.last = (last + 1 < agenda.stops.len()).then(|| agenda.stops[last].id);
    Ok(())
}

/// Whatever time anyone else must be home by, since they can do the same.
fn last_stop_in_time(turn: &Turn, outing: &Outing) -> Result<usize> {
    let member = outing.member(turn.user.id)?;
    if member.home_by.is_none() {
        refuse!("That is for whoever set a time to be home by, and you have not.");
    }
    let (first, last) = member.run(&outing.agenda);
    for stop in (first.max(outing.agenda.reached().saturating_sub(1))..=last).rev() {
        let mut trial = outing.clone();
        trial
            .members
            .iter_mut()
            .filter(|other| other.id != member.id)
            .for_each(|other| other.home_by = None);
        attend(&mut trial, turn, None, stop)?;
        turn.ledger.plan(&mut trial, &Keep::Nothing)?;
        match trial.plan() {
            Some(_) if stop == last => {
                refuse!("You can go to all your stops and still be home in time.")
            }
            Some(_) => return Ok(stop),
            None => {}
        }
    }
    refuse!(
        "Even one stop would get you home too late. Set a later time under Preferences, or ask for an earlier start."
    )
}

fn leave(turn: &mut Turn, mut outing: Outing) -> Result<Message> {
    let (was_organiser, way_home) = (
        outing.organiser == Some(turn.user.id),
        views::way_home(&outing, outing.member(turn.user.id)?),
    );
    outing.remove(turn.user.id, turn.now());
    let heir = outing.overview().organiser.filter(|_| was_organiser);
    let what = heir.map_or_else(
        || "left".into(),
        |heir| {
            format!(
                "left, so {} is the organiser now",
                words::clipped(&heir, 32)
            )
        },
    );
    turn.ledger
        .revise(&mut outing, &turn.cause(&what, was_organiser))?;
    turn.ledger.keep(outing);
    Ok(
        Message::text("You've left, and the outing no longer holds your places.")
            .buttons([way_home]),
    )
}

fn here(turn: &mut Turn, mut outing: Outing) -> Result<Message> {
    let found = find(turn, &mut outing, turn.request.required("place")?)?;
    let member = outing.member_mut(turn.user.id)?;
    (member.here, member.delay) = (Some(found.place.clone()), None);
    member.from.get_or_insert_with(|| found.place.clone());
    let changes = turn.ledger.revise(
        &mut outing,
        &turn.cause("is coming from somewhere else", false),
    )?;
    let answer = views::now_at(&outing, outing.member(turn.user.id)?, &found, &changes);
    turn.ledger.keep(outing);
    Ok(answer)
}

fn late(turn: &mut Turn, mut outing: Outing) -> Result<Message> {
    let minutes = wishes::minutes_typed(turn.request.required("minutes")?)?;
    outing.run_late(turn.user.id, minutes, turn.now())?;
    let what = if minutes == 0 {
        "is on time after all".into()
    } else {
        format!(
            "is running {} late",
            words::duration(f64::from(minutes) * 60.0)
        )
    };
    let cause: Cause = turn.cause(&what, true);
    let changes = turn.ledger.revise(&mut outing, &cause)?;
    if outing.outcome == crate::outing::Outcome::Unplanned {
        turn.ledger.announce(views::news(
            &outing.overview(),
            &cause,
            "",
            Vec::new(),
            None,
        ));
    }
    let answer = views::told_the_group(&outing, outing.member(turn.user.id)?, &changes);
    turn.ledger.keep(outing);
    Ok(answer)
}

fn route(turn: &Turn, outing: &Outing, member: &Participant) -> Result<Message> {
    if member.trip.is_empty() || outing.plan().is_none() {
        return Ok(views::no_route(outing, member));
    }
    let (guide, _processor) = (
        turn.guide(outing)?,
        turn.ledger.desk.processor(outing.chat.id, turn.now())?,
    );
    let legs = member.trip.iter().map(|journey| crate::guide::TracedLeg {
        profile: journey.profile,
        from: journey.from,
        to: journey.to,
        colour: usize::from(journey.kind != HopKind::Between),
    });
    let overview = outing.overview();
    let stops = overview
        .visits()
        .filter(|(_, visit)| member.trip.iter().any(|journey| journey.to == visit.point));
    let (start, end) = (
        member.way_out().map(|out| out.from),
        member.trip.last().map(|journey| journey.to),
    );
    let ends = [
        start.map(|point| (point, "You")),
        end.filter(|_| end != start).map(|point| (point, "End")),
    ];
    let picture = Picture {
        stops: stops
            .map(|(number, visit)| Pin {
                point: visit.point,
                number,
                name: visit.name.clone(),
            })
            .collect(),
        ends: ends
            .into_iter()
            .flatten()
            .map(|(point, name)| Endpoint {
                point,
                name: name.into(),
                colour: 1,
            })
            .collect(),
        trails: guide.trails(
            &outing.agenda.closures,
            legs.clone()
                .filter(|leg| leg.colour > 0)
                .chain(legs.filter(|leg| leg.colour == 0)),
        )?,
    };
    Ok(views::route(outing, member).with_picture(
        "route.png",
        Some(Arc::new(picture.draw(
            guide.region(),
            crate::language::Language::english(),
        )?)),
    ))
}
