//! What the bot holds on a member, shown to that member.

use std::sync::Arc;

use super::panels::{place_text, rivals_menu};
use super::prefs::typed_prefs;
use super::{BLUE, button, joined};
use crate::chat::action::{Control, Personal};
use crate::chat::locating::Located;
use crate::chat::message::{Card, File, Message, Style};
use crate::chat::text::name;
use crate::outing::{Outing, OwnRatings, Person, UserId};
use crate::region::venues::price_marks;

const MOST_LISTED: usize = 8;

pub fn home_saved(found: &Located) -> Message {
    Message::text(format!(
        "🏠 Your home is {}. Only you see it, and Join is now one press.",
        place_text(&found.place)
    ))
    .menu(rivals_menu(Control::new(None, Personal::Home), found))
}

/// A summary, with all of it in a file.
pub fn holdings(
    user: UserId,
    person: &Person,
    outings: &[Outing],
    ratings: &[OwnRatings],
) -> Message {
    let prefs = &person.prefs;
    let mut card = Card {
        title: "What I hold on you".into(),
        footer: "Only you can see this".into(),
        colour: BLUE,
        ..Card::default()
    };
    card.section(
        "Saved places",
        person.places.iter().enumerate().map(|(index, place)| {
            format!(
                "{} {}",
                if index == 0 { "🏠" } else { "📍" },
                place_text(place)
            )
        }),
        "\n",
    );
    let chosen = [
        prefs.mode.map(|mode| mode.phrase().to_owned()),
        prefs.min_stars.map(|stars| format!("{stars}+ stars")),
        prefs
            .max_price
            .map(|most| format!("up to {}", price_marks(most))),
        Some(
            prefs
                .needs
                .labels()
                .iter()
                .map(|label| crate::language::Language::english().say(label))
                .collect::<Vec<_>>()
                .join(", "),
        ),
        Some(
            prefs
                .avoid
                .names()
                .iter()
                .map(|kind| format!("no {kind}"))
                .collect::<Vec<_>>()
                .join(", "),
        ),
    ];
    card.section(
        "Preferences",
        [Some(joined(chosen, " · "))]
            .into_iter()
            .chain(typed_prefs(prefs))
            .flatten()
            .filter(|line| !line.is_empty()),
        "\n",
    );
    let part = |outing: &Outing| {
        let places = outing
            .member(user)
            .ok()
            .into_iter()
            .flat_map(|member| [&member.from, &member.to, &member.here])
            .flatten();
        let places: Vec<String> = places.map(|place| name(&place.label, 60)).collect();
        format!(
            "**{}**: {}",
            name(&outing.name(), 40),
            if places.is_empty() {
                "none of your places".into()
            } else {
                places.join("; ")
            }
        )
    };
    card.section(
        &format!("Outings ({})", outings.len()),
        outings.iter().take(MOST_LISTED).map(part),
        "\n",
    );
    let given: Vec<_> = ratings.iter().flat_map(OwnRatings::values).collect();
    card.section(
        &format!("Ratings ({})", given.len()),
        given
            .iter()
            .take(MOST_LISTED)
            .map(|rating| format!("{} ★ {}", name(&rating.venue_name, 40), rating.stars)),
        "\n",
    );
    let is_empty = *person == Person::default() && outings.is_empty() && given.is_empty();
    card.text = if is_empty {
        "Nothing at all.".into()
    } else {
        "The file has every detail.".into()
    };

    let details = |outing: &Outing| {
        let visited: Vec<_> = outing
            .overview()
            .visits()
            .filter(|(_, visit)| visit.visitors.contains(&user))
            .map(|(_, visit)| visit.name.clone())
            .collect();
        serde_json::json!({
            "name": outing.name(), "chat": outing.chat.id, "your_part": outing.member(user).ok(),
            "your_stops": visited,
        })
    };
    let everything = serde_json::json!({
        "saved": person, "outings": outings.iter().map(details).collect::<Vec<_>>(), "ratings": given,
    });
    let file = (!is_empty).then(|| File {
        name: "your-data.json",
        bytes: Arc::new(format!("{everything:#}").into_bytes()),
    });
    Message {
        file,
        ..Message::card(card)
    }
    .buttons([
        Some(button("Set my home", None, Personal::Home)),
        button("Clear saved places", None, Personal::DropPlaces).only_if(!person.places.is_empty()),
        button("Forget me", None, Personal::Forget)
            .styled(Style::Danger)
            .only_if(!is_empty),
    ])
}

pub fn ask_to_forget() -> Message {
    Message::text(
        "This erases your places, preferences and ratings everywhere, and takes you out of every \
        outing. It can't be undone.",
    )
    .buttons([button("Delete", None, Personal::Delete).styled(Style::Danger)])
}
