//! Save takes a plan elsewhere: to a calendar, a watch, a map app or the server's events.

use crate::base::geo::Point;
use crate::chat::error::{ChatResult, refused};
use crate::chat::protocol::action::{Decide, Look};
use crate::chat::protocol::message::{Button, Message};
use crate::chat::turn::Turn;
use crate::chat::views::remarks::phone_links;
use crate::chat::wording::names;
use crate::language::{msg, tr};
use crate::outing::{Outing, Overview};
use crate::render::credit;
use crate::render::files::{self, Appointment};
use crate::render::links::MapApp;

pub fn planned_outing(turn: &Turn) -> ChatResult<Outing> {
    let outing = turn.outing()?;
    if outing.plan().is_none() {
        return Err(refused!("refusal-no-plan"));
    }
    Ok(outing)
}

pub fn show(turn: &mut Turn) -> ChatResult<Message> {
    Ok(panel(turn, &planned_outing(turn)?))
}

pub fn panel(turn: &Turn, outing: &Outing) -> Message {
    let language = turn.language;
    let id = outing.id;
    let overview = Overview::of(outing);
    let points: Vec<Point> = overview.visits().map(|visit| visit.point).collect();
    let mut sentences = vec![tr!(language, "share-intro")];
    if points.len() > 2 {
        sentences.push(tr!(language, "share-openstreetmap"));
    }

    sentences.extend(phone_links(language, &overview));

    let has_start = overview.start.is_some();
    let mut exports = Vec::new();
    if has_start {
        exports.push(Button::new(
            tr!(language, "button-calendar"),
            id,
            Look::Calendar,
        ));
    }
    exports.push(Button::new(tr!(language, "button-track"), id, Look::Track));
    if has_start && turn.may_make_events && !outing.wants_event {
        exports.push(Button::new(
            tr!(language, "button-event"),
            id,
            Decide::Event,
        ));
    }

    let message = Message::text(sentences.join(" ")).buttons(exports);
    if points.is_empty() {
        return message;
    }
    let mode = overview.mode();
    message.buttons(
        MapApp::ALL.map(|app| Button::link(app.name().into(), app.directions(&points, mode))),
    )
}

pub fn calendar(turn: &mut Turn) -> ChatResult<Message> {
    let language = turn.language;
    let outing = planned_outing(turn)?;
    let overview = Overview::of(&outing);
    let name = names::outing_name(language, &overview.name);
    let mut appointments = Vec::new();
    for stop in &overview.stops {
        let Some(visit) = &stop.visit else {
            continue;
        };
        let Some(times) = visit.times else {
            return Err(refused!("refusal-no-start"));
        };
        let venue = language.venue_name(&visit.name);
        let place = match &visit.address {
            Some(address) => format!("{venue}, {address}"),
            None => venue.clone(),
        };
        appointments.push(Appointment {
            id: format!("{}-{}", overview.id.0, stop.id.0),
            title: tr!(language, "calendar-title", outing = &name, venue = venue),
            place,
            point: visit.point,
            times,
        });
    }
    let file = files::calendar(&appointments, outing.revision, turn.now(), language);
    let text = tr!(language, "share-calendar");
    Ok(Message::text(text).with_file("outing.ics", file))
}

pub fn track(turn: &mut Turn) -> ChatResult<Message> {
    let outing = planned_outing(turn)?;
    let overview = Overview::of(&outing);
    let guide = turn.guide(&outing)?;
    let _processor = turn.services().processor(outing.chat.id, turn.now())?;
    let name = names::outing_name(turn.language, &overview.name);
    let picture = overview.picture(turn.language, &guide)?;
    let file = files::track(&name, &picture);
    let text = tr!(turn.language, "share-track", credit = credit());
    Ok(Message::text(text).with_file("outing.gpx", file))
}

pub fn make_event(turn: &mut Turn) -> ChatResult<Message> {
    let mut outing = turn.own_outing()?;
    turn.require_in_charge(&outing, msg!("deed-make-event"))?;
    let is_to_come = outing.agenda.start.is_some_and(|start| start > turn.now());
    if !turn.may_make_events || !is_to_come {
        return Err(refused!("refusal-no-event"));
    }
    outing.wants_event = true;
    turn.changes.update_event(outing.id);
    turn.changes.save(outing);
    Ok(Message::text(tr!(turn.language, "share-event")))
}
