//! The card once there is a plan.

use super::parts::{DOT, joined};
use super::remarks::remarks;
use super::stops::{self, VisitView};
use super::{buttons, group, votes};
use crate::base::geo::Point;
use crate::base::units::{Minutes, Seconds};
use crate::chat::markup::one_line;
use crate::chat::protocol::action::{Decide, Edit, Look};
use crate::chat::protocol::message::{Button, Card, Message, Style};
use crate::language::{Language, tr};
use crate::outing::{Overview, Plan};
use crate::render::links::MapApp;

/// Lateness is shown rounded, so a start that waits for someone allows this much more.
const WAITING_MARGIN: Minutes = Minutes(5);

pub fn itinerary(
    language: Language,
    overview: &Overview,
    plan: &Plan,
    mut card: Card,
    app: MapApp,
) -> Message {
    let id = overview.id;
    let alternatives = if is_undecided(overview) {
        plan.alternatives.as_slice()
    } else {
        &[]
    };
    add_stops(language, overview, app, &mut card);
    card.section(
        tr!(language, "card-remarks"),
        remarks(language, overview, plan),
        "\n",
    );
    group::add_travel(language, overview, &mut card);
    group::add_waiting_and_requirements(language, overview, &mut card);
    votes::add_alternatives(language, overview, alternatives, &mut card);
    card.footer = footer(language, overview, plan, card.footer);

    Message::card(card)
        .buttons([
            buttons::my_route(language, id).main(),
            map_link(language, overview, app),
            buttons::join(language, id),
            buttons::my_settings(language, id),
        ])
        .buttons([
            buttons::change_plan(language, id),
            buttons::on_the_day(language, id),
            Button::new(tr!(language, "button-why"), id, Look::Why),
            Button::new(tr!(language, "button-share"), id, Look::Share),
        ])
        .menu(votes::menu(language, overview, alternatives))
        .buttons(next_steps(language, overview, plan))
}

fn is_undecided(overview: &Overview) -> bool {
    !overview.is_confirmed && !overview.has_begun()
}

fn add_stops(language: Language, overview: &Overview, app: MapApp, card: &mut Card) {
    for (number, stop) in overview.numbered_stops() {
        let lines = match &stop.visit {
            Some(visit) => {
                let view = VisitView {
                    language,
                    overview,
                    stop,
                    visit,
                };
                view.lines(number, app)
            }
            None => {
                let wish = stops::wish_line(language, overview, number, stop);
                tr!(language, "stop-nobody-going", stop = wish)
            }
        };
        card.text += &format!("\n{lines}\n");
    }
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
    if !stops::has_ratings(overview) {
        parts.push(tr!(language, "card-all-unrated"));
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

fn next_steps(language: Language, overview: &Overview, plan: &Plan) -> Vec<Button> {
    let id = overview.id;
    let mut row = Vec::new();
    let next_stop = overview
        .stops
        .iter()
        .find(|stop| !stop.is_reached() && stop.visit.is_some());
    if is_undecided(overview) {
        let confirm = Button::new(
            tr!(language, "button-confirm"),
            id,
            Decide::Confirm(overview.mark),
        );
        row.push(confirm.styled(Style::Chosen));
    } else if let Some(stop) = next_stop {
        let label = tr!(
            language,
            "button-arrived",
            venue = one_line(&stop.name(), 30)
        );
        row.push(Button::new(label, id, Edit::Arrived(Some(stop.id))));
    }
    if plan.walking_saves.is_some() {
        row.push(Button::new(
            tr!(language, "button-park-once"),
            id,
            Edit::ParkOnce(true),
        ));
    }
    if let Some(start) = overview.start
        && let Some(wait) = wait_for_latecomers(overview)
    {
        let label = tr!(language, "button-start-later", duration = wait);
        row.push(Button::new(label, id, Edit::StartAt(start + wait)));
    }
    if overview.start.is_none() || overview.is_start_open {
        row.push(Button::new(
            tr!(language, "button-set-time"),
            id,
            Edit::Details,
        ));
    }
    row
}

fn wait_for_latecomers(overview: &Overview) -> Option<Minutes> {
    let people = overview.people.iter();
    let longest = people.map(|attendee| attendee.lateness).max()?;
    if longest == Minutes::ZERO || overview.has_begun() {
        return None;
    }
    Some(longest + WAITING_MARGIN)
}
