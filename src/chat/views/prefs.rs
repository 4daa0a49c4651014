//! The private preference panel, on two pages.

use super::offer::offer;
use super::panels::mode_buttons;
use super::{button, joined, minutes};
use crate::base::words;
use crate::chat::action::{Control, Own, Personal, Preference};
use crate::chat::forms::start_text;
use crate::chat::message::{Choice, Menu, Message};
use crate::chat::text::name;
use crate::outing::{Outing, OutingId, Participant, Prefs};
use crate::region::venues::price_marks;
use crate::region::venues::{DEAREST_PRICE, Need, Stars};
use crate::render::links::MapApp;
use crate::travel::Avoid;

/// The outing that they are in, if any.
type Part<'a> = Option<(&'a Outing, &'a Participant)>;

/// What the menus do not show.
pub(super) fn typed_prefs(prefs: &Prefs) -> [Option<String>; 3] {
    let list = |heading: &str, words: &[String]| {
        (!words.is_empty()).then(|| format!("{heading} {}", name(&words.join(", "), 200)))
    };
    [
        list("👍 Likes", &prefs.likes),
        list("👎 Would rather not:", &prefs.dislikes),
        prefs
            .max_minutes
            .map(|most| format!("⏱️ At most {} of travel", minutes(most))),
    ]
}

pub fn prefs(id: Option<OutingId>, part: Part<'_>, prefs: &Prefs) -> Message {
    let control = |action| Control::new(id, action);
    let home_by = part
        .and_then(|(outing, member)| start_text(outing, member.home_by))
        .map(|time| format!("🏠 Home by {time}"));
    let (offer, accept) = part
        .and_then(|(outing, member)| offer(outing, member))
        .unzip();
    let intro =
        "I remember these for next time. The group sees what is needed, but never who needs it."
            .to_owned();
    let levels = [6, 7, 8, 9, 10]
        .map(Stars::from_halves)
        .into_iter()
        .chain(prefs.min_stars);
    let stars = levels.map(|stars| {
        Choice::new(&format!("At least {stars} stars"), f64::from(stars))
            .chosen_if(prefs.min_stars == Some(stars))
    });
    let prices = (1..DEAREST_PRICE).map(|level| {
        Choice::new(&format!("Budget: up to {}", price_marks(level)), level)
            .chosen_if(prefs.max_price == Some(level))
    });
    let needs = Need::ALL.map(|need| {
        Choice::new(
            &words::capitalised(&crate::language::Language::english().say(&need.label())),
            need.plain(),
        )
        .chosen_if(prefs.needs.has(need))
    });
    let any = |label, is_chosen| [Choice::new(label, 0).chosen_if(is_chosen)].into_iter();
    let unverified = if prefs.allow_unverified {
        "Unconfirmed places always allowed"
    } else {
        "Always allow unconfirmed places"
    };
    Message::text(joined(
        [Some(intro)]
            .into_iter()
            .chain(typed_prefs(prefs))
            .chain([home_by, offer]),
        "\n",
    ))
    .menu(Menu::one(
        "Lowest rating",
        control(Preference::Stars),
        any("Any rating", prefs.min_stars.is_none()).chain(stars),
    ))
    .menu(Menu::one(
        "Budget",
        control(Preference::Price),
        any("Any price", prefs.max_price.is_none()).chain(prices),
    ))
    .menu(Menu::many(
        "Places must be…",
        control(Preference::Needs),
        needs,
    ))
    .buttons(mode_buttons(prefs.mode, |label, mode| {
        button(label, id, Preference::Mode(mode))
    }))
    .buttons([
        Some(button("Likes and limits", id, Preference::Tastes)),
        Some(button("Stops, roads and maps", id, Preference::More)),
        accept,
        button(
            unverified,
            id,
            Preference::Unverified(!prefs.allow_unverified),
        )
        .chosen_if(prefs.allow_unverified)
        .only_if(!prefs.needs.is_empty()),
        part.map(|_| button("Done", id, Own::Panel).main()),
    ])
}

pub fn more_prefs(id: Option<OutingId>, part: Part<'_>, prefs: &Prefs) -> Message {
    let stops = part.into_iter().flat_map(|(outing, member)| {
        let (first, last) = member.run(&outing.agenda);
        let choice = move |(index, stop): (usize, &crate::outing::Stop)| {
            Choice::new(
                &format!("{}. {}", index + 1, words::capitalised(stop.wish.label())),
                stop.id.0,
            )
            .chosen_if((first..=last).contains(&index))
        };
        outing.agenda.stops.iter().enumerate().map(choice)
    });
    let avoid = Avoid::NAMES.map(|kind| {
        Choice::new(&format!("Avoid {kind}"), kind).chosen_if(prefs.avoid.names().contains(&kind))
    });
    let apps = MapApp::ALL.map(|app| {
        Choice::new(&format!("Links open in {}", app.name()), app.name())
            .chosen_if(app == prefs.map_app)
    });
    Message::text(if part.is_some() {
        "Which stops you go to, roads to keep off, and your map app."
    } else {
        "Roads to keep off, and your map app."
    })
    .menu(Menu::many(
        "The stops I go to",
        Control::new(id, Own::Attend),
        stops,
    ))
    .menu(Menu::many(
        "Roads to avoid",
        Control::new(id, Preference::Avoid),
        avoid,
    ))
    .menu(Menu::one(
        "Map app",
        Control::new(id, Preference::MapApp),
        apps,
    ))
    .buttons([
        button("Back", id, Preference::Panel),
        button("My data", None, Personal::Show),
    ])
}
