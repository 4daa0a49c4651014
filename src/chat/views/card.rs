//! The one live card of an outing: who is in, then the plan or why there is none, then how it ended.

use super::parts::{BLUE, DOT, GREEN, GREY, ORANGE, capitalised, escaped, joined};
use super::{buttons, group, itinerary, next_steps, stops, times};
use crate::chat::markup::{escape_name, one_line};
use crate::chat::protocol::action::{Action, Decide, Look, Own};
use crate::chat::protocol::message::{Button, Card, Message};
use crate::chat::wording::{names, obstacles};
use crate::guide::Slot;
use crate::language::{Language, Text, tr};
use crate::outing::{Closing, Mark, Obstacle, ObstacleCause, OutingId, Overview, Stage};
use crate::render::links::MapApp;

pub const MAP_FILE: &str = "map.png";
/// Of six controls, Join and More are always there.
const MOST_OTHER_CONTROLS: usize = 4;

/// Without its map.
pub fn card(
    language: Language,
    overview: &Overview,
    app: MapApp,
    caveat: Option<&Text>,
) -> Message {
    let mut footer = Vec::new();
    if let Some(caveat) = caveat {
        footer.push(language.say(caveat));
    }
    if let Some(organiser) = &overview.organiser {
        footer.push(tr!(
            language,
            "card-organiser",
            name = one_line(organiser, 32)
        ));
    }
    let card = Card {
        title: escape_name(&names::outing_name(language, &overview.name), 80),
        text: start_line(language, overview).map_or_else(String::new, |line| line + "\n"),
        footer: joined(footer, DOT),
        colour: if overview.is_confirmed { GREEN } else { BLUE },
        ..Card::default()
    };
    if let Stage::Closed(closing) = overview.stage {
        closed(language, overview, closing, card)
    } else if let Some(plan) = &overview.plan
        && overview.has_itinerary()
    {
        itinerary::itinerary(language, overview, plan, card, app)
    } else if let Some(obstacle) = &overview.obstacle {
        stuck(language, overview, obstacle, card)
    } else {
        gathering(language, overview, card)
    }
}

/// What stands for the card's map, if it has one.
pub fn map_mark(overview: &Overview) -> Option<Mark> {
    let has_map = overview.stage == Stage::Open && overview.has_itinerary();
    has_map.then(|| overview.picture_mark())
}

/// Takes the place of a card that has been posted again.
pub fn moved_below(language: Language) -> Message {
    Message::text(tr!(language, "card-moved"))
}

/// For when Discord will not take the card, which may be because of a name in it.
pub fn fallback(language: Language, id: OutingId) -> Message {
    let show_me = buttons::show_me(language, id).main();
    Message::text(tr!(language, "card-fallback")).buttons([show_me, buttons::join(language, id)])
}

fn start_line(language: Language, overview: &Overview) -> Option<String> {
    if !overview.times.is_empty() && overview.stage == Stage::Open {
        return Some(times::lines(language, overview).join("\n"));
    }
    if let Some(start) = overview.start
        && let Some(locale) = &overview.locale
    {
        let time = names::slots(
            locale.local_time,
            &[Slot {
                start,
                ends_at: overview.ends_at,
            }],
        );
        if overview.is_start_open {
            return Some(tr!(language, "card-start-guessed", time = time));
        }
        let countdown = format!("<t:{}:R>", start.unix());
        return Some(tr!(
            language,
            "card-start",
            time = time,
            countdown = countdown
        ));
    }
    if overview.is_start_open && overview.unread_start.is_none() && overview.stage == Stage::Open {
        return Some(tr!(language, "card-start-to-be-guessed"));
    }
    if let Some(typed) = &overview.unread_start {
        return Some(tr!(
            language,
            "card-start-as-typed",
            typed = escape_name(typed, 60)
        ));
    }
    match overview.stage {
        Stage::Open => Some(tr!(language, "card-no-start")),
        Stage::Closed(_) => None,
    }
}

fn add_wishes_and_people(language: Language, overview: &Overview, card: &mut Card) {
    for (number, stop) in overview.numbered_stops() {
        card.text += "\n";
        card.text += &stops::wish_line(language, overview, number, stop);
    }
    if overview.stops.iter().any(|stop| stop.wish.is_movable) {
        card.text += "\n";
        card.text += &tr!(language, "card-any-order");
    }
    group::add_joined(language, overview, card);
    group::add_waiting_and_requirements(language, overview, card);
}

fn gathering(language: Language, overview: &Overview, mut card: Card) -> Message {
    let id = overview.id;
    add_wishes_and_people(language, overview, &mut card);
    let mut advice = vec![tr!(language, "card-press-join")];
    let mut row = vec![buttons::join(language, id).main()];
    if overview.people.iter().any(|attendee| attendee.has_place) {
        advice.push(tr!(language, "card-press-plan"));
        row.push(buttons::plan(language, id).main());
    }
    row.extend(next_steps::host(language, overview));
    row.push(buttons::my_settings(language, id));
    row.push(buttons::change_plan(language, id));
    card.section(tr!(language, "card-next"), advice, " ");
    Message::card(card)
        .menu(times::menu(language, overview))
        .buttons(row)
}

fn stuck(language: Language, overview: &Overview, obstacle: &Obstacle, mut card: Card) -> Message {
    let id = overview.id;
    add_wishes_and_people(language, overview, &mut card);
    card.colour = ORANGE;
    card.text += "\n\n";
    card.text += &obstacle_lines(language, obstacle).join("\n");

    let menu = times::menu(language, overview);
    let mut steps = ways_out(language, overview);
    steps.push(buttons::change_plan(language, id));
    steps.extend(
        overview
            .last_change
            .map(|number| buttons::undo_last_change(language, id, number)),
    );
    steps.truncate(MOST_OTHER_CONTROLS - usize::from(!menu.choices.is_empty()));
    Message::card(card)
        .menu(menu)
        .buttons(steps)
        .buttons([buttons::join(language, id), buttons::more(language, id)])
}

/// The presses that would give a plan, if there is none.
pub fn ways_out(language: Language, overview: &Overview) -> Vec<Button> {
    let id = overview.id;
    let mut row = Vec::new();
    let Some(obstacle) = &overview.obstacle else {
        return row;
    };
    if obstacle.cause == ObstacleCause::Private {
        row.push(Button::new(tr!(language, "button-is-it-me"), id, Own::Concerns).main());
        row.push(Button::new(tr!(language, "button-go-on"), id, Decide::GoOn));
    }
    for step in &obstacle.steps {
        let label = capitalised(language, &names::relaxation(step));
        row.push(Button::new(label, id, Decide::Relax(Mark::of(&step.what))).main());
    }
    row
}

fn obstacle_lines(language: Language, obstacle: &Obstacle) -> Vec<String> {
    if obstacle.cause == ObstacleCause::Private {
        return vec![tr!(language, "card-awaiting-answer")];
    }
    let cause = escaped(language, &obstacles::cause(&obstacle.cause));
    let mut lines = vec![tr!(language, "card-no-plan", cause = cause)];
    for (index, steps) in obstacle.remedies.iter().enumerate() {
        let remedy = escaped(language, &Text::all_of(steps.iter().map(names::relaxation)));
        if index == 0 {
            lines.push(tr!(language, "card-remedies"));
            lines.push(format!("- {remedy}"));
        } else {
            lines.push(tr!(language, "card-other-remedy", remedy = remedy));
        }
    }
    lines
}

fn closed(language: Language, overview: &Overview, closing: Closing, mut card: Card) -> Message {
    let id = overview.id;
    card.colour = GREY;
    card.text += &if closing.was_cancelled {
        tr!(language, "card-cancelled")
    } else if overview.has_begun() {
        tr!(language, "card-over")
    } else {
        tr!(language, "card-lapsed")
    };
    let been = overview
        .numbered_stops()
        .filter(|(_, stop)| stop.is_reached())
        .map(|(number, stop)| stops::wish_line(language, overview, number, stop));
    card.section(tr!(language, "card-where-you-went"), been, "\n");

    let mut row = vec![Button::new(tr!(language, "button-again"), id, Action::Again).main()];
    if overview.has_begun() {
        row.push(Button::new(
            tr!(language, "button-rate"),
            id,
            Look::Ratings(0),
        ));
    }
    Message::card(card).buttons(row)
}
