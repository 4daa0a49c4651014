//! `/outing route` shows a member their own legs, on a map of their own.

use crate::base::geo::Point;
use crate::base::units::{Seconds, Timestamp};
use crate::chat::error::ChatResult;
use crate::chat::input::command::Command;
use crate::chat::input::options;
use crate::chat::markup::escape_name;
use crate::chat::protocol::message::{Card, Message};
use crate::chat::turn::Turn;
use crate::chat::views::concerns::ConcernsView;
use crate::chat::views::offer::Offer;
use crate::chat::views::parts::{self, BLUE, DOT};
use crate::chat::views::rides::{self, RidesView};
use crate::chat::views::suitability::suitability;
use crate::chat::views::{buttons, travel};
use crate::chat::wording::names;
use crate::guide::{Context, Guide, TracedLeg};
use crate::language::{Language, Text, msg, tr};
use crate::outing::{Journey, Outcome, Overview, OwnRides, OwnView, Reminder};
use crate::planner::HopKind;
use crate::render::map::{Endpoint, Picture};
use crate::travel::Mode;
use crate::travel::transit::TransitJourney;

const GROUP_COLOUR: usize = 0;
const OWN_COLOUR: usize = 1;
/// In characters. A card holds 4,096.
const ROOM_FOR_LEGS: usize = 3200;
const LONG_WALK: Seconds = Seconds::from_minutes(20.0);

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
    let rides = OwnRides::of(&own, &guide, turn.now())?;
    let png = picture(language, &guide, &own, turn.now())?.draw(guide.region(), language)?;
    let ferries = guide.with_routes(Context::With(&outing.agenda.closures), |routes| {
        own.trip
            .iter()
            .any(|journey| routes.takes_a_ferry(journey.profile, journey.from, journey.to))
    })?;
    let view = RidesView {
        language,
        own: &own,
        rides: &rides,
    };
    Ok(route(&view, ferries).with_picture("route.png", png))
}

fn route(view: &RidesView<'_>, takes_a_ferry: bool) -> Message {
    let RidesView { language, own, .. } = *view;
    let OwnView { outing, member, .. } = *own;
    let id = outing.id;
    let agenda = &outing.agenda;
    let mut paragraphs = Vec::from_iter(travel::leave_by(language, own));
    paragraphs.extend(legs(view));
    let footnotes = view.footnotes();
    if !footnotes.is_empty() {
        paragraphs.push(footnotes.join("\n"));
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

fn legs(view: &RidesView<'_>) -> Vec<String> {
    let written = |is_brief| -> Vec<String> {
        (0..view.own.trip.len())
            .map(|index| leg(view, index, is_brief))
            .collect()
    };
    let in_full = written(false);
    let length: usize = in_full.iter().map(|leg| leg.chars().count()).sum();
    if length <= ROOM_FOR_LEGS {
        in_full
    } else {
        written(true)
    }
}

fn leg(view: &RidesView<'_>, index: usize, is_brief: bool) -> String {
    let RidesView { language, own, .. } = *view;
    let OwnView { outing, member, .. } = *own;
    let journey = &own.trip[index];
    let locale = outing.locale.as_ref();
    let ridden = view.rides.of_leg(index);
    let first_ride = ridden.and_then(|ridden| ridden.rides().next());
    let mode = match (ridden, first_ride) {
        (Some(_), None) => Mode::ON_FOOT,
        _ => journey.profile.mode,
    };
    let mut facts = Vec::new();
    if let Some(departs) = ridden.map(|ridden| ridden.times.begins).or(journey.departs) {
        facts.push(names::time(locale, departs));
    }
    let duration = ridden.map_or(journey.leg.duration, |ridden| ridden.times.length());
    let lacks_a_ride = ridden.is_none() && journey.time().is_some();
    if !lacks_a_ride {
        facts.push(duration.max(Seconds::MINUTE).into());
        let distance = ridden.map_or(journey.leg.distance, TransitJourney::distance);
        facts.extend(locale.map(|locale| Text::distance(distance, locale.units)));
    }
    facts.push(msg!(
        "route-navigate",
        url = travel::navigation_url(member, journey, mode)
    ));
    let facts: Vec<String> = facts.iter().map(|fact| language.say(fact)).collect();
    let emoji = first_ride.map_or(mode.facts().emoji, |ride| rides::emoji(ride.vehicle));
    let goal = goal(language, own, journey);
    let mut lines = vec![format!("{emoji} {goal}"), facts.join(DOT)];
    match ridden {
        Some(ridden) if is_brief => lines.extend(view.brief_steps(ridden)),
        Some(ridden) => lines.extend(view.steps(ridden)),
        None if lacks_a_ride => lines.push(tr!(language, "ride-none")),
        None => {}
    }
    if journey.profile.walks_any_distance && first_ride.is_none() && duration > LONG_WALK {
        lines.push(tr!(language, "ride-own-way"));
    }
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

fn picture(
    language: Language,
    guide: &Guide,
    own: &OwnView<'_>,
    now: Timestamp,
) -> ChatResult<Picture> {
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
    let trails = guide.with_live_routes(Context::With(&outing.agenda.closures), now, |routes| {
        legs.into_iter()
            .flat_map(|leg| leg.trails(routes))
            .collect()
    })?;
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
        time: journey.time(),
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
