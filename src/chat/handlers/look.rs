//! What anyone in the chat may ask to see. None of it changes anything, and all of it is answered privately.

use std::sync::Arc;

use crate::base::error::{Result, refuse};
use crate::chat::action::Look;
use crate::chat::message::{File, Message};
use crate::chat::turn::Turn;
use crate::chat::views;
use crate::outing::{Outing, Overview, Planning};
use crate::render::files::{self, Appointment};
use crate::render::{chart, credit};
use crate::travel::Measure;

pub fn handle(turn: &Turn, action: Look) -> Result<Message> {
    let outing = turn.outing()?;
    let overview = outing.overview();
    match action {
        Look::Status => Ok(turn
            .ledger
            .desk
            .board(&overview, turn.person.prefs.map_app, None)),
        Look::Tell => Ok(Message::text("✅ The group is up to date.")),
        Look::Ratings(from) => Ok(views::rating_menu(&overview, from.into())),
        _ if overview.plan.is_none() => {
            refuse!("There is no plan right now. Look at the latest card.")
        }
        Look::Why => why(turn, &turn.open_outing()?, &overview),
        Look::Share => Ok(views::share(
            &overview,
            turn.may_make_events && !outing.wants_event,
        )),
        Look::Calendar => {
            let appointment = |(number, visit): (usize, &crate::outing::Visit)| {
                Some(Appointment {
                    id: format!("{}-{}", overview.id.0, overview.stops[number - 1].id.0),
                    title: format!("{}: {}", overview.name, visit.name),
                    place: [Some(&visit.name), visit.address.as_ref()]
                        .into_iter()
                        .flatten()
                        .cloned()
                        .collect::<Vec<_>>()
                        .join(", "),
                    point: visit.point,
                    times: visit
                        .times
                        .map(|(begins, ends)| crate::base::units::Period {
                            begins: crate::base::units::Timestamp::from_unix(begins),
                            ends: crate::base::units::Timestamp::from_unix(ends),
                        })?,
                })
            };
            let Some(appointments) = overview
                .visits()
                .map(appointment)
                .collect::<Option<Vec<_>>>()
            else {
                refuse!("The outing has no start time yet. Set one under Change plan.");
            };
            let calendar = files::calendar(
                &appointments,
                outing.revision,
                crate::base::units::Timestamp::from_unix(turn.now()),
                crate::language::Language::english(),
            );
            Ok(attached(
                "🗓️ Open this to add the stops to your calendar.",
                "outing.ics",
                calendar,
            ))
        }
        Look::Track => {
            let (guide, _processor) = (
                turn.guide(&outing)?,
                turn.ledger.desk.processor(outing.chat.id, turn.now())?,
            );
            let track = files::track(&overview.name, &overview.picture(&guide)?);
            Ok(attached(
                &format!(
                    "🧭 The stops and the way between them, for a watch or a map app. {}.",
                    crate::language::Language::english().say(&credit())
                ),
                "outing.gpx",
                track,
            ))
        }
    }
}

fn attached(text: &str, name: &'static str, bytes: Vec<u8>) -> Message {
    Message {
        file: Some(File {
            name,
            bytes: Arc::new(bytes),
        }),
        ..Message::text(text)
    }
}

fn why(turn: &Turn, outing: &Outing, overview: &Overview) -> Result<Message> {
    // What each requirement costs would tell an onlooker the needs of a group of one.
    if outing.members.len() == 1 {
        outing.member(turn.user.id)?;
    }
    let (guide, _processor) = (
        turn.guide(outing)?,
        turn.ledger.desk.processor(outing.chat.id, turn.now())?,
    );
    let reasons = outing.reasons(&Planning {
        guide: &guide,
        ratings: &turn.ledger.ratings,
        now: turn.now(),
    })?;
    let message = views::why(
        overview,
        &reasons,
        &guide.settings().planning,
        turn.ledger.desk.caveat,
    );
    if reasons.curve.is_empty() {
        return Ok(message);
    }
    Ok(message.with_picture(
        "chart.png",
        Some(Arc::new(chart::stars_curve(
            &reasons.curve,
            Measure::Time,
            crate::language::Language::english(),
        )?)),
    ))
}
