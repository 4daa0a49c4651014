//! All that the card leaves out, and every button that it has no room for.

use super::parts::BLUE;
use super::remarks::{remarks, warnings};
use super::stops::{self, VisitView};
use super::{buttons, card, group, next_steps, times, votes};
use crate::chat::markup::escape_name;
use crate::chat::protocol::action::Look;
use crate::chat::protocol::message::{Button, Card, Message};
use crate::chat::wording::names;
use crate::language::{Language, tr};
use crate::outing::Overview;
use crate::render::links::MapApp;

/// `is_away` is about whoever reads it.
pub fn details(language: Language, overview: &Overview, app: MapApp, is_away: bool) -> Message {
    let id = overview.id;
    let mut card = Card {
        title: escape_name(&names::outing_name(language, &overview.name), 80),
        text: addresses(language, overview, app).join("\n"),
        colour: BLUE,
        ..Card::default()
    };
    let mut offers = Vec::new();
    if is_away {
        offers.push(buttons::come_after_all(language, id));
    }
    let mut usual = vec![
        buttons::change_plan(language, id),
        buttons::my_settings(language, id),
    ];
    let Some(plan) = overview.plan.as_ref().filter(|_| overview.has_itinerary()) else {
        offers.extend(card::ways_out(language, overview));
        usual.extend(
            overview
                .last_change
                .map(|number| buttons::undo_last_change(language, id, number)),
        );
        return Message::card(card)
            .menu(times::menu(language, overview))
            .buttons(usual)
            .buttons(offers);
    };
    let notes = [
        warnings(language, overview, plan),
        remarks(language, overview, plan),
    ];
    card.section(tr!(language, "card-remarks"), notes.concat(), "\n");
    group::add_travel(language, overview, &mut card);
    group::add_waiting_and_requirements(language, overview, &mut card);
    votes::add_alternatives(language, overview, plan, &mut card);
    if !stops::has_ratings(overview) {
        card.footer = tr!(language, "card-all-unrated");
    }
    usual.push(buttons::on_the_day(language, id));
    usual.push(Button::new(tr!(language, "button-why"), id, Look::Why));
    usual.push(Button::new(tr!(language, "button-share"), id, Look::Share));
    offers.extend(next_steps::arrival(language, overview));
    offers.extend(next_steps::offers(language, overview, plan));
    Message::card(card)
        .buttons(usual)
        .menu(votes::menu(language, overview, plan))
        .buttons(offers)
}

fn addresses(language: Language, overview: &Overview, app: MapApp) -> Vec<String> {
    let mut lines = Vec::new();
    for (number, stop) in overview.numbered_stops() {
        match &stop.visit {
            Some(visit) => {
                lines.push(stops::venue_heading(language, number, stop, visit));
                lines.push(
                    VisitView {
                        language,
                        overview,
                        stop,
                        visit,
                    }
                    .way_there(app),
                );
            }
            None => lines.push(stops::wish_line(language, overview, number, stop)),
        }
    }
    lines
}
