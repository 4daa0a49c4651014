//! The card once there is a plan: what, where and when, at a glance.

use super::parts::{DOT, joined, phone_lines};
use super::remarks::warnings;
use super::stops::{self, VisitView};
use super::{buttons, group, next_steps, times, votes};
use crate::base::geo::Point;
use crate::base::units::Seconds;
use crate::chat::protocol::message::{Button, Card, Message};
use crate::language::{Language, tr};
use crate::outing::{Overview, Plan};
use crate::render::links::MapApp;

/// Warnings get the room that is left of this many lines on a phone.
const MOST_LINES: usize = 18;
/// Each stop and each person beyond these makes the card longer.
const USUAL_STOPS: usize = 3;
const USUAL_PEOPLE: usize = 4;
const LINES_OF_A_STOP: usize = 3;

pub fn itinerary(
    language: Language,
    overview: &Overview,
    plan: &Plan,
    mut card: Card,
    app: MapApp,
) -> Message {
    let mut lines = vec![card.text.trim().to_owned()];
    lines.extend(stop_lines(language, overview));
    lines.extend(group::in_brief(language, overview));
    lines.extend(votes::in_brief(language, overview, plan));
    card.text = joined(lines, "\n");
    card.footer = footer(language, overview, plan, card.footer);
    add_warnings(language, overview, plan, &mut card);
    with_controls(language, overview, plan, app, Message::card(card))
}

fn stop_lines(language: Language, overview: &Overview) -> Vec<String> {
    let mut lines = Vec::new();
    for (number, stop) in overview.numbered_stops() {
        let wish = stops::wish_line(language, overview, number, stop);
        lines.push(match &stop.visit {
            Some(visit) => VisitView {
                language,
                overview,
                stop,
                visit,
            }
            .lines(number),
            None if stop.wish.awaits_a_host() => wish,
            None => tr!(language, "stop-nobody-going", stop = wish),
        });
    }
    lines
}

fn add_warnings(language: Language, overview: &Overview, plan: &Plan, card: &mut Card) {
    let most = MOST_LINES
        + LINES_OF_A_STOP * overview.stops.len().saturating_sub(USUAL_STOPS)
        + overview.people.len().saturating_sub(USUAL_PEOPLE);
    let used = phone_lines(&card.title) + phone_lines(&card.text) + phone_lines(&card.footer);
    let mut shown = warnings(language, overview, plan);
    let mut hidden = 0;
    while !shown.is_empty() && used + phone_lines(&shown.join("\n")) + hidden.min(1) > most {
        shown.pop();
        hidden += 1;
    }
    if hidden > 0 {
        shown.push(tr!(language, "card-more-warnings", count = hidden));
    }
    for line in shown {
        card.text += "\n";
        card.text += &line;
    }
}

/// At most six, with the likeliest next step first.
fn with_controls(
    language: Language,
    overview: &Overview,
    plan: &Plan,
    app: MapApp,
    message: Message,
) -> Message {
    let id = overview.id;
    let mut menu = times::menu(language, overview);
    if menu.choices.is_empty() && votes::is_under_way(overview) {
        menu = votes::menu(language, overview, plan);
    }
    let my_route = buttons::my_route(language, id);
    let mut first_row = match next_steps::arrival(language, overview) {
        _ if overview.is_undecided() => vec![next_steps::confirm(language, overview), my_route],
        Some(arrival) if overview.has_begun() => vec![arrival.main(), my_route],
        _ => vec![my_route.main()],
    };
    first_row.push(map_link(language, overview, app));
    let mut second_row = Vec::new();
    if menu.choices.is_empty() {
        second_row.extend(
            next_steps::offers(language, overview, plan)
                .into_iter()
                .next(),
        );
    }
    if !overview.is_undecided() && (second_row.is_empty() || !overview.has_begun()) {
        second_row.push(buttons::on_the_day(language, id));
    }
    second_row.push(buttons::join(language, id));
    second_row.push(buttons::more(language, id));
    message.menu(menu).buttons(first_row).buttons(second_row)
}

fn footer(language: Language, overview: &Overview, plan: &Plan, rest: String) -> String {
    let mut parts = Vec::new();
    if overview.has_begun() {
        parts.push(tr!(language, "card-under-way"));
    } else if overview.is_confirmed {
        parts.push(tr!(language, "card-confirmed"));
    } else if plan.is_proved && plan.gap < Seconds(1.0) {
        parts.push(tr!(language, "card-proved"));
    }
    parts.push(rest);
    joined(parts, DOT)
}

fn map_link(language: Language, overview: &Overview, preferred: MapApp) -> Button {
    let points: Vec<Point> = overview.visits().map(|visit| visit.point).collect();
    // OpenStreetMap's directions take only two points.
    let app = if preferred == MapApp::OpenStreetMap && points.len() > 2 {
        MapApp::Google
    } else {
        preferred
    };
    Button::link(
        tr!(language, "button-map"),
        app.directions(&points, overview.mode()),
    )
}
