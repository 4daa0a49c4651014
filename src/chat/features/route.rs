//! `/outing route` shows a member their own legs, on a map of their own.

use crate::base::geo::Point;
use crate::base::units::Seconds;
use crate::chat::error::ChatResult;
use crate::chat::input::command::Command;
use crate::chat::input::options;
use crate::chat::markup::escape_name;
use crate::chat::protocol::message::{Card, Message};
use crate::chat::turn::Turn;
use crate::chat::views::concerns::ConcernsView;
use crate::chat::views::offer::Offer;
use crate::chat::views::parts::{self, BLUE, DOT};
use crate::chat::views::suitability::suitability;
use crate::chat::views::{buttons, travel};
use crate::chat::wording::names;
use crate::guide::{Context, Guide, TracedLeg};
use crate::language::{Language, Text, msg, tr};
use crate::outing::{Journey, Outcome, Overview, OwnView, Reminder};
use crate::planner::HopKind;
use crate::render::map::{Endpoint, Picture};

const GROUP_COLOUR: usize = 0;
const OWN_COLOUR: usize = 1;

pub fn command() -> Command {
    Command::new("outing route", msg!("command-route"), show)
        .discreet()
        .option(options::outing())
}

pub fn show(turn: &mut Turn) -> ChatResult<Message> {
    let language = turn.language;
    // The way home is still wanted after the outing has ended.
    let outing = turn.outing()?;
    let own = turn.own_view(&outing)?;
    if own.trip.is_empty() || outing.plan().is_none() {
        return Ok(no_route(language, &own));
    }
    let guide = turn.guide(&outing)?;
    let _processor = turn.services().processor(outing.chat.id, turn.now())?;
    let png = picture(language, &guide, &own)?.draw(guide.region(), language)?;
    let ferries = guide.with_routes(Context::With(&outing.agenda.closures), |routes| {
        own.trip
            .iter()
            .any(|journey| routes.takes_a_ferry(journey.profile, journey.from, journey.to))
    })?;
    Ok(route(language, &own, ferries).with_picture("route.png", png))
}

fn route(language: Language, own: &OwnView<'_>, takes_a_ferry: bool) -> Message {
    let OwnView { outing, member, .. } = *own;
    let id = outing.id;
    let agenda = &outing.agenda;
    let mut paragraphs = Vec::from_iter(travel::leave_by(language, own));
    for journey in &own.trip {
        paragraphs.push(leg(language, own, journey));
    }
    if own.trip.iter().any(|journey| journey.profile.step_free) {
        paragraphs.push(tr!(language, "route-step-free"));
    }
    if takes_a_ferry {
        paragraphs.push(tr!(language, "route-ferry"));
    }
    if own.lacks_a_road() {
        paragraphs.push(tr!(language, "route-no-road"));
    }
    let mut row = Vec::new();
    if member.reminder == Reminder::Off && agenda.start.is_some() && !agenda.has_begun() {
        row.push(buttons::remind_me(language, id));
    }
    row.push(buttons::on_the_day(language, id));
    row.push(buttons::my_settings(language, id));
    if let Some(offer) = Offer::to(own, language) {
        paragraphs.push(offer.text);
        row.extend(offer.button);
    }
    let message = Message::card(Card {
        title: tr!(language, "route-title"),
        text: paragraphs.join("\n\n"),
        footer: tr!(language, "route-footer", duration = own.travel_time()),
        colour: BLUE,
        ..Card::default()
    });
    if outing.is_open() {
        message.buttons(row)
    } else {
        message
    }
}

fn leg(language: Language, own: &OwnView<'_>, journey: &Journey) -> String {
    let OwnView { outing, member, .. } = *own;
    let locale = outing.locale.as_ref();
    let mut facts = Vec::new();
    if let Some(departs) = journey.departs {
        facts.push(names::time(locale, departs));
    }
    facts.push(journey.leg.duration.max(Seconds::MINUTE).into());
    if let Some(locale) = locale {
        facts.push(Text::distance(journey.leg.distance, locale.units));
    }
    facts.push(msg!(
        "route-navigate",
        url = travel::navigation_url(member, journey)
    ));
    let facts: Vec<String> = facts.iter().map(|fact| language.say(fact)).collect();
    let emoji = journey.profile.mode.facts().emoji;
    let goal = goal(language, own, journey);
    let mut lines = vec![format!("{emoji} {goal}"), facts.join(DOT)];
    if journey.leads_to_a_stop()
        && let Ok(stop) = outing.agenda.stop(journey.stop)
    {
        lines.extend(suitability(language, &member.prefs, stop));
    }
    lines.join("\n")
}

fn goal(language: Language, own: &OwnView<'_>, journey: &Journey) -> String {
    let OwnView { outing, member, .. } = *own;
    if journey.kind == HopKind::BackToVehicle {
        return tr!(
            language,
            "route-to-vehicle",
            vehicle = names::mode(member.mode())
        );
    }
    if journey.kind == HopKind::Home
        && let Some(destination) = own.destination()
    {
        return tr!(
            language,
            "route-to-destination",
            place = parts::place(language, destination)
        );
    }
    let Some(index) = outing.agenda.index(journey.stop) else {
        return tr!(language, "route-to-next-stop");
    };
    let venue = escape_name(&names::stop_name(language, &outing.agenda.stops[index]), 50);
    tr!(language, "route-to-stop", number = index + 1, venue = venue)
}

fn picture(language: Language, guide: &Guide, own: &OwnView<'_>) -> ChatResult<Picture> {
    let outing = own.outing;
    let mut stops = Overview::of(outing).pins(language);
    stops.retain(|pin| own.trip.iter().any(|journey| journey.to == pin.point));

    let start = own.way_out().map(|out| out.from);
    let mut ends = Vec::new();
    if let Some(start) = start {
        ends.push(endpoint(start, tr!(language, "map-you")));
    }
    if let Some(last) = own.trip.last()
        && Some(last.to) != start
    {
        ends.push(endpoint(last.to, tr!(language, "map-end")));
    }

    let mut legs: Vec<TracedLeg> = own.trip.iter().map(traced).collect();
    // The group's way is drawn last, on top.
    legs.sort_by_key(|leg| leg.colour == GROUP_COLOUR);
    let trails = guide.trails(&outing.agenda.closures, legs)?;
    Ok(Picture {
        stops,
        ends,
        trails,
    })
}

fn endpoint(point: Point, name: String) -> Endpoint {
    Endpoint {
        point,
        name,
        colour: OWN_COLOUR,
    }
}

fn traced(journey: &Journey) -> TracedLeg {
    let is_with_group = journey.kind == HopKind::Between;
    TracedLeg {
        profile: journey.profile,
        from: journey.from,
        to: journey.to,
        colour: if is_with_group {
            GROUP_COLOUR
        } else {
            OWN_COLOUR
        },
    }
}

fn no_route(language: Language, own: &OwnView<'_>) -> Message {
    if own.member.is_away {
        return Message::text(tr!(language, "route-away"))
            .buttons([buttons::come_after_all(language, own.outing.id)]);
    }
    let outing = own.outing;
    let id = outing.id;
    if !outing.is_open() {
        return Message::text(tr!(language, "route-outing-over"));
    }
    if own.from().is_none() {
        return Message::text(tr!(language, "route-no-origin"))
            .buttons([buttons::join(language, id).main()]);
    }
    if let Some(concerns) = ConcernsView::of(language, own) {
        return concerns.message();
    }
    match outing.outcome {
        Outcome::Stuck(_) => Message::text(tr!(language, "route-stuck"))
            .buttons([buttons::show_me(language, id).main()]),
        Outcome::Planned(_) => Message::text(tr!(language, "route-no-stops-left"))
            .buttons([buttons::my_settings(language, id).main()]),
        Outcome::Unplanned => Message::text(tr!(language, "route-unplanned"))
            .buttons([buttons::plan(language, id).main()]),
    }
}
