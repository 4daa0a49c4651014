//! A member's own route and reminder. Links leave the origin out, so they start from wherever the phone is.

use super::offer::offer;
use super::panels::{leave_by, place_text};
use super::{BLUE, button, emoji, joined, time};
use crate::base::words;
use crate::chat::action::{Action, Decide, Look, Own};
use crate::chat::message::{Button, Card, Message};
use crate::chat::text::name;
use crate::outing::{Journey, Outing, Participant, Reminder};
use crate::planner::HopKind;

fn link(member: &Participant, journey: &Journey) -> String {
    member
        .prefs
        .map_app
        .directions(&[journey.to], journey.profile.mode)
}

fn leg(outing: &Outing, member: &Participant, journey: &Journey) -> String {
    let (locale, stop) = (
        outing.locale.as_ref(),
        outing.agenda.find(journey.stop).ok(),
    );
    let goal = match (journey.kind, stop) {
        (HopKind::BackToVehicle, _) => format!("Back to your {}", member.mode().name()),
        (HopKind::Home, _) => format!(
            "To {}",
            member.destination().map(place_text).unwrap_or_default()
        ),
        (_, Some((index, stop))) => format!("To **{}. {}**", index + 1, name(&stop.name(), 50)),
        (_, None) => "To the next stop".into(),
    };
    let facts = [
        journey.departs.map(|departs| time(locale, departs)),
        Some(words::duration(journey.leg.duration.0.max(60.0))),
        locale.map(|locale| {
            crate::language::Language::english().say(&crate::language::Text::distance(
                journey.leg.distance,
                locale.units,
            ))
        }),
        Some(format!("[Navigate]({})", link(member, journey))),
    ];
    format!(
        "{} {goal}\n{}",
        emoji(journey.profile.mode),
        joined(facts, " · ")
    )
}

pub fn route(outing: &Outing, member: &Participant) -> Message {
    let (id, (offer, accept)) = (outing.id, offer(outing, member).unzip());
    let legs = member
        .trip
        .iter()
        .map(|journey| Some(leg(outing, member, journey)));
    let card = Card {
        title: "Your route".into(),
        text: joined(
            [leave_by(outing, member)]
                .into_iter()
                .chain(legs)
                .chain([offer]),
            "\n\n",
        ),
        footer: format!(
            "{} of travel in all · Only you can see this",
            words::duration(member.travel_seconds())
        ),
        colour: BLUE,
        ..Card::default()
    };
    let may_remind = member.reminder == Reminder::Off
        && outing.agenda.start.is_some()
        && outing.agenda.reached() == 0;
    let buttons = [
        button("Remind me to leave", id, Own::Remind(true)).only_if(may_remind),
        Some(button("On the day", id, Own::Day)),
        Some(button("My settings", id, Own::Panel)),
        accept,
    ];
    Message::card(card).buttons(buttons.map(|button| button.filter(|_| outing.is_open())))
}

pub fn no_route(outing: &Outing, member: &Participant) -> Message {
    let (text, next) = match (&member.from, outing.overview().obstacle) {
        _ if !outing.is_open() => (
            "That outing is over, and I no longer have your route.",
            None,
        ),
        (None, _) => (
            "I need to know where you start first.",
            Some(button("Join", outing.id, Action::Join)),
        ),
        (_, Some(_)) => (
            "There is no plan right now. The card shows what would help.",
            Some(button("Show me", outing.id, Look::Status)),
        ),
        _ if outing.plan().is_some() => (
            "The group has been to all the stops that you chose.",
            Some(button("My settings", outing.id, Own::Panel)),
        ),
        _ => (
            "There is no plan yet.",
            Some(button("Plan it", outing.id, Decide::Plan)),
        ),
    };
    Message::text(text).buttons([next.map(Button::main)])
}

/// For someone who leaves while the group is out.
pub fn way_home(outing: &Outing, member: &Participant) -> Option<Button> {
    let home = member
        .trip
        .last()
        .filter(|journey| journey.kind == HopKind::Home && outing.agenda.reached() > 0)?;
    Some(Button::link("Your way home", link(member, home)))
}

/// It goes outside the outing's chat, so its only button is a link.
pub fn reminder(outing: &Outing, member: &Participant) -> Option<Message> {
    let text = format!(
        "🔔 **{}**: it's nearly time to go.\n{}",
        name(&outing.name(), 80),
        leave_by(outing, member)?
    );
    Some(Message::text(text).buttons([Button::link("Navigate", link(member, member.way_out()?))]))
}
