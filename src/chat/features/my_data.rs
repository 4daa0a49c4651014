//! `/me show`: a summary of what the bot holds on a member, with all of it in a file.

use serde_json::{Value, json};

use crate::chat::error::ChatResult;
use crate::chat::input::command::Command;
use crate::chat::markup::escape_name;
use crate::chat::protocol::action::Personal;
use crate::chat::protocol::message::{Button, Card, Message};
use crate::chat::services::wait_for;
use crate::chat::turn::Turn;
use crate::chat::views::parts::{self, BLUE, DOT, joined};
use crate::chat::views::prefs::typed_prefs;
use crate::chat::wording::names;
use crate::language::{Language, Text, msg, tr};
use crate::outing::{Outing, Overview, Person, Prefs, Rating};
use crate::store::records::Stored;

const MOST_LISTED: usize = 8;

pub fn command() -> Command {
    Command::new("me show", msg!("command-show"), show).discreet()
}

pub fn show(turn: &mut Turn) -> ChatResult<Message> {
    let language = turn.language;
    let store = &turn.services().store;
    let outings = wait_for(store.outings_with(turn.user.id))?;
    let by_group = wait_for(store.ratings_by(turn.user.id))?;
    let ratings: Vec<Rating> = by_group
        .into_iter()
        .flat_map(|own| own.into_values())
        .collect();

    let mut card = summary(turn, &outings, &ratings);
    let mut row = vec![Button::new(
        tr!(language, "button-set-home"),
        None,
        Personal::Home,
    )];
    if turn.person == Person::default() && outings.is_empty() && ratings.is_empty() {
        card.text = tr!(language, "data-nothing");
        return Ok(Message::card(card).buttons(row));
    }
    card.text = tr!(language, "data-see-file");
    if !turn.person.places.is_empty() {
        row.push(Button::new(
            tr!(language, "button-drop-places"),
            None,
            Personal::DropPlaces,
        ));
    }
    row.push(Button::new(tr!(language, "button-forget"), None, Personal::Forget).dangerous());

    let parts: Vec<Value> = outings
        .iter()
        .map(|outing| exported(turn, outing))
        .collect();
    let everything = json!({
        "saved": turn.person.to_record(),
        "outings": parts,
        "ratings": ratings.to_record(),
    });
    let file = format!("{everything:#}").into_bytes();
    Ok(Message::card(card)
        .with_file("your-data.json", file)
        .buttons(row))
}

fn summary(turn: &Turn, outings: &[Outing], ratings: &[Rating]) -> Card {
    let language = turn.language;
    let mut card = Card {
        title: tr!(language, "data-title"),
        footer: tr!(language, "data-footer"),
        colour: BLUE,
        ..Card::default()
    };
    let places = turn.person.places.iter().enumerate().map(|(index, place)| {
        let emoji = if index == 0 { "🏠" } else { "📍" };
        format!("{emoji} {}", parts::place(language, place))
    });
    card.section(tr!(language, "data-places"), places, "\n");
    let prefs = prefs_lines(language, &turn.person.prefs);
    card.section(tr!(language, "data-prefs"), prefs, "\n");

    let listed = outings.iter().take(MOST_LISTED);
    let lines = listed.map(|outing| outing_line(turn, outing));
    card.section(
        tr!(language, "data-outings", count = outings.len()),
        lines,
        "\n",
    );

    let lines = ratings.iter().take(MOST_LISTED).map(|rating| {
        let venue = escape_name(&language.venue_name(&rating.venue_name), 40);
        tr!(language, "data-rating", venue = venue, stars = rating.stars)
    });
    card.section(
        tr!(language, "data-ratings", count = ratings.len()),
        lines,
        "\n",
    );
    card
}

fn prefs_lines(language: Language, prefs: &Prefs) -> Vec<String> {
    let avoided = prefs.avoid.names().into_iter();
    let avoided = avoided.map(|kind| msg!("data-avoids", roads = names::roads(kind)));
    let chosen = [
        prefs.mode.map(names::by_mode),
        prefs.min_stars.map(names::min_stars),
        prefs.max_price.map(names::max_price),
        Some(Text::series(prefs.needs.labels())),
        Some(Text::series(avoided)),
    ];
    let chosen = chosen.iter().flatten().map(|text| language.say(text));
    let mut lines = vec![joined(chosen, DOT)];
    lines.extend(typed_prefs(language, prefs));
    lines.retain(|line| !line.is_empty());
    lines
}

fn outing_line(turn: &Turn, outing: &Outing) -> String {
    let language = turn.language;
    let mut places = Vec::new();
    if let Ok(own) = turn.own_view(outing) {
        for place in [own.from(), own.to(), own.here()].into_iter().flatten() {
            places.push(escape_name(&language.place_label(&place.label), 60));
        }
    }
    if places.is_empty() {
        places.push(tr!(language, "data-no-places"));
    }
    let name = escape_name(&names::outing_name(language, &outing.name()), 40);
    tr!(
        language,
        "data-outing",
        outing = name,
        places = places.join("; ")
    )
}

/// Their part in an outing, just as it is stored.
fn exported(turn: &Turn, outing: &Outing) -> Value {
    let user = turn.user.id;
    let overview = Overview::of(outing);
    let visited: Vec<&str> = overview
        .visits()
        .filter(|visit| visit.visitors.contains(&user))
        .map(|visit| visit.name.as_str())
        .collect();
    json!({
        "name": names::outing_name(turn.language, &overview.name),
        "chat": outing.chat.id,
        "your_part": outing.roster.get(user).map(Stored::to_record),
        "your_stops": visited,
    })
}
