//! Planning, voting, confirming, and finding a way out when there is no plan.

use crate::base::error::{Result, refusal, refuse};
use crate::chat::action::Decide;
use crate::chat::ledger::Cause;
use crate::chat::message::Message;
use crate::chat::parcel::Placing;
use crate::chat::text::safe;
use crate::chat::turn::Turn;
use crate::chat::views;
use crate::outing::{Aim, Alternative, Change, Keep, Mark, Outcome, Outing};

pub fn handle(turn: &mut Turn, action: Decide) -> Result<Message> {
    let mut outing = turn.own_outing()?;
    let answer = match action {
        Decide::Plan => plan(turn, &mut outing)?,
        Decide::Vote => vote(turn, &mut outing)?,
        Decide::Confirm(mark) => confirm(turn, &mut outing, mark)?,
        Decide::Ease(mark) => {
            let what = outing.ease(turn.user.id, mark)?;
            let changes = turn.ledger.revise(&mut outing, &Cause::anonymous(&what))?;
            Message::text(format!(
                "✅ You {}, for this outing only. Nobody sees that it was you.\n{changes}",
                safe(&what)
            ))
        }
        Decide::Event => {
            turn.must_be_in_charge(&outing, "add it to the server's events")?;
            if !turn.may_make_events || outing.agenda.start.is_none_or(|start| start <= turn.now())
            {
                refuse!(
                    "For that I need the Create Events permission, and a start that is still to come."
                );
            }
            outing.wants_event = true;
            Message::text("✅ I'm adding it to the server's events, and will keep it up to date.")
        }
    };
    turn.ledger.keep(outing);
    Ok(answer)
}

pub fn plannable(turn: &Turn) -> Result<Outing> {
    let outing = turn.own_outing()?;
    if outing.members.iter().all(|member| member.from.is_none()) {
        refuse!("Nobody has said where they start yet. Press Join first.");
    }
    Ok(outing)
}

fn plan(turn: &mut Turn, outing: &mut Outing) -> Result<Message> {
    plannable(turn)?;
    let aims = [
        ("balanced", Aim::Balanced),
        ("total", Aim::LeastTravel),
        ("fair", Aim::Fairest),
        ("liked", Aim::BestLiked),
    ];
    let aim = aims
        .into_iter()
        .find(|(name, _)| turn.request.values.get("objective") == Some(name))
        .map(|(_, aim)| aim);
    let what = aim
        .map(|aim| outing.change(Change::Aim(aim), turn.now()))
        .transpose()?;
    turn.ledger.place_board(
        outing.id,
        if turn.request.is_answered_in_public() {
            Placing::AsAnswer
        } else {
            Placing::Anew
        },
    );
    match what {
        Some(what) if outing.plan().is_some() => {
            outing.is_confirmed = false;
            turn.ledger.revise(
                outing,
                &Cause {
                    keep: Keep::Nothing,
                    ..turn.cause(&what, false)
                },
            )?;
        }
        _ => turn.ledger.plan(
            outing,
            if outing.outcome == Outcome::Unplanned {
                &Keep::Nothing
            } else {
                &Keep::UnlessMuchWorse
            },
        )?,
    }
    Ok(views::planned(outing, outing.member(turn.user.id)?))
}

fn on_offer(outing: &Outing) -> Result<&[Alternative]> {
    let plan = outing.plan().ok_or_else(|| {
        refusal!("There is no plan to choose right now. Look at the latest card.")
    })?;
    if outing.is_confirmed || outing.agenda.reached() > 0 {
        refuse!("The plan is settled. You can still change a stop under Change plan.");
    }
    Ok(&plan.alternatives)
}

fn vote(turn: &Turn, outing: &mut Outing) -> Result<Message> {
    let mark = Mark(turn.request.number("vote")?);
    let label = match on_offer(outing)?
        .iter()
        .find(|alternative| alternative.mark() == mark)
    {
        Some(alternative) => alternative.label(),
        None if mark == outing.agenda.mark() => "This plan",
        None => {
            refuse!("The plan has changed, and that choice is gone. Vote again on the latest card.")
        }
    };
    outing.member_mut(turn.user.id)?.vote = Some(mark);
    Ok(Message::text(format!(
        "🗳️ You voted for **{label}**. You can change your vote until the organiser confirms."
    )))
}

/// The plan with most votes wins. The organiser's vote breaks a tie, and failing that the plan on show stays.
fn confirm(turn: &mut Turn, outing: &mut Outing, seen: Mark) -> Result<Message> {
    turn.must_be_in_charge(outing, "confirm the plan")?;
    let (alternatives, current) = (on_offer(outing)?, outing.agenda.mark());
    if seen != current {
        refuse!(
            "The plan has changed since that card. Have a look at the latest one, then confirm."
        );
    }
    let own = outing.member(turn.user.id)?.vote;
    let support = |mark| {
        (
            outing
                .members
                .iter()
                .filter(|member| member.vote == Some(mark))
                .count(),
            own == Some(mark),
        )
    };
    let best = alternatives
        .iter()
        .rev()
        .max_by_key(|alternative| support(alternative.mark()));
    let winner = best
        .filter(|alternative| support(alternative.mark()) > support(current))
        .cloned();
    outing.is_confirmed = true;
    let cause = match winner {
        None => Cause {
            keep: Keep::Whatever,
            ..turn.cause("confirmed the plan", true)
        },
        Some(winner) => {
            let what = format!(
                "confirmed the group's choice, {}",
                winner.label().to_lowercase()
            );
            outing.take_up(winner.aim, &what);
            Cause {
                keep: Keep::Instead(
                    winner
                        .venues
                        .into_iter()
                        .map(|(stop, venue, _)| (stop, venue))
                        .collect(),
                ),
                ..turn.cause(&what, true)
            }
        }
    };
    let changes = turn.ledger.revise(outing, &cause)?;
    Ok(views::share(
        &outing.overview(),
        turn.may_make_events && !outing.wants_event,
    )
    .headed(format!("✅ **Confirmed.** {changes}")))
}
