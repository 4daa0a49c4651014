//! The one live card of an outing: who is in, then the plan or why there is none, then how it ended.

use super::offer::leave_early_button;
use super::{BLUE, GREEN, GREY, ORANGE, button, itinerary, joined, minutes};
use crate::base::words;
use crate::chat::action::{Action, Decide, Edit, Look, Own};
use crate::chat::message::{Card, Message};
use crate::chat::text::{name, plain, safe};
use crate::outing::{Attendee, Mark, OutingId, Overview, Stage, Stop};
use crate::render::links::MapApp;

pub const MAP_FILE: &str = "map.png";

/// What stands for the card's map, if it has one.
pub fn picture_on_board(overview: &Overview) -> Option<Mark> {
    (overview.stage == Stage::Open && overview.plan.is_some() && overview.visits().next().is_some())
        .then(|| overview.picture_mark())
}

pub fn board(overview: &Overview, app: MapApp, caveat: Option<&str>) -> Message {
    let organiser = overview
        .organiser
        .as_ref()
        .map(|organiser| format!("Organised by {}", plain(organiser, 32)));
    let card = Card {
        title: name(&overview.name, 80),
        text: when(overview),
        footer: joined([caveat.map(String::from), organiser], " · "),
        colour: if overview.is_confirmed { GREEN } else { BLUE },
        ..Card::default()
    };
    match (overview.stage, &overview.plan) {
        (Stage::Closed { was_cancelled, .. }, _) => closed(overview, card, was_cancelled),
        (Stage::Open, Some(plan)) if overview.visits().next().is_some() => {
            itinerary::itinerary(overview, plan, card, app)
        }
        (Stage::Open, _) => gathering(overview, card),
    }
}

fn when(overview: &Overview) -> String {
    match (
        overview.start.zip(overview.locale.as_ref()),
        &overview.unread_start,
    ) {
        (Some((start, locale)), _) => format!(
            "🗓️ **{}** · <t:{start}:R>\n",
            crate::language::Language::english().say(
                &locale
                    .local_time
                    .day_and_time(crate::base::units::Timestamp::from_unix(start))
            )
        ),
        (None, Some(typed)) => format!("🗓️ **{}**, local time\n", name(typed, 60)),
        (None, None) if overview.stage == Stage::Open => {
            "🗓️ No time yet, so I can't check opening hours.\n".into()
        }
        (None, None) => String::new(),
    }
}

/// A stop that has no venue to show.
pub(super) fn wish_line(number: usize, stop: &Stop) -> String {
    let wish = &stop.wish;
    let what = match (&stop.visit, &wish.pin) {
        (Some(visit), _) => format!("✅ {}", name(&visit.name, 50)),
        (None, Some((_, venue))) => format!("📌 {}", name(venue, 50)),
        (None, None) => format!(
            "{} {}",
            wish.emoji,
            name(&words::capitalised(wish.label()), 50)
        ),
    };
    let reviews = (wish.min_reviews > 0).then(|| format!("{}+ reviews", wish.min_reviews));
    joined(
        [
            Some(format!("**{number}.** {what}")),
            Some(minutes(wish.minutes)),
            wish.min_stars.map(|stars| format!("{stars}+ stars")),
            reviews,
        ],
        " · ",
    )
}

/// Names get shorter as the group grows, so that all of them fit.
pub(super) fn person(overview: &Overview, person: &Attendee) -> String {
    let run = person.run.map(|(first, last)| {
        if first == last {
            format!(" (stop {first})")
        } else {
            format!(" (stops {first}–{last})")
        }
    });
    name(
        &person.name,
        if overview.people.len() > 12 { 14 } else { 32 },
    ) + &run.unwrap_or_default()
}

/// Who has not said where they start, and what the group asks for.
pub(super) fn add_group(overview: &Overview, card: &mut Card) {
    let waiting = overview
        .people
        .iter()
        .filter(|attendee| !attendee.has_place);
    card.section(
        "Still to say where they start",
        waiting.map(|attendee| person(overview, attendee)),
        ", ",
    );
    let walking = overview
        .walk_between
        .map(|most| format!("walks of up to {most} min between stops"));
    let closures = (overview.closure_count() > 0).then(|| {
        format!(
            "keeping off {}",
            words::counted(overview.closure_count(), "closure")
        )
    });
    card.section(
        "The group asks for",
        overview
            .requirements
            .iter()
            .cloned()
            .chain(walking)
            .chain(closures),
        " · ",
    );
}

fn gathering(overview: &Overview, mut card: Card) -> Message {
    let id = overview.id;
    card.text.extend(
        (1..)
            .zip(&overview.stops)
            .map(|(number, stop)| format!("\n{}", wish_line(number, stop))),
    );
    let placed: Vec<String> = overview
        .people
        .iter()
        .filter(|attendee| attendee.has_place)
        .map(|attendee| person(overview, attendee))
        .collect();
    card.section(&format!("In ({})", placed.len()), &placed, ", ");
    add_group(overview, &mut card);
    let (join, mine, edit) = (
        button("Join", id, Action::Join),
        button("My settings", id, Own::Panel),
        button("Change plan", id, Edit::Panel),
    );
    let Some(obstacle) = &overview.obstacle else {
        let next = if placed.is_empty() {
            ""
        } else {
            " When everyone is in, press **Plan it**."
        };
        card.section(
            "Next",
            [format!(
                "Press **Join** and tell me where you start. Only you see it.{next}"
            )],
            "",
        );
        return Message::card(card).buttons([
            Some(join.main()),
            button("Plan it", id, Decide::Plan)
                .main()
                .only_if(!placed.is_empty()),
            Some(mine),
            Some(edit),
        ]);
    };
    card.colour = ORANGE;
    card.text += &format!("\n\n⚠️ **No plan fits.** {}", safe(&obstacle.cause));
    if !obstacle.remedies.is_empty() {
        card.text += "\nThere is one if you:";
        card.text
            .extend(obstacle.remedies.iter().enumerate().map(|(index, remedy)| {
                format!("\n- {}{}", if index > 0 { "or " } else { "" }, safe(remedy))
            }));
    }
    if !obstacle.steps.is_empty() && !overview.requirements.is_empty() {
        card.text += "\nA personal requirement can be eased only by whoever set it, and nobody sees who did.";
    }
    let steps = obstacle
        .steps
        .iter()
        .take(10)
        .map(|(mark, step)| button(&words::capitalised(step), id, Decide::Ease(*mark)).main());
    let early = obstacle
        .suggests_leaving_early
        .then(|| leave_early_button(id));
    let undo = overview
        .last_change
        .map(|number| button("Undo last change", id, Edit::Undo(Some(number))));
    Message::card(card)
        .buttons(early.into_iter().chain(steps))
        .buttons([Some(join), Some(mine), Some(edit), undo])
}

fn closed(overview: &Overview, mut card: Card, was_cancelled: bool) -> Message {
    let been: Vec<String> = (1..)
        .zip(&overview.stops)
        .filter(|(_, stop)| stop.is_reached())
        .map(|(number, stop)| wish_line(number, stop))
        .collect();
    card.colour = GREY;
    card.text += match (was_cancelled, been.is_empty()) {
        (true, _) => "This outing was called off.",
        (false, true) => "This outing has lapsed.",
        (false, false) => "This outing is over.",
    };
    card.section("Where you went", &been, "\n");
    Message::card(card).buttons([
        Some(button("Again", overview.id, Action::Again).main()),
        button("Rate the places", overview.id, Look::Ratings(0)).only_if(!been.is_empty()),
    ])
}

pub fn moved_below() -> Message {
    Message::text("⬇️ This outing's card has moved further down.")
}

/// For when Discord will not take the card, which may be because of a name in it.
pub fn plain_board(id: OutingId) -> Message {
    Message::text("Discord wouldn't let me show this outing here. You can still see it privately.")
        .buttons([
            button("Show me", id, Look::Status).main(),
            button("Join", id, Action::Join),
        ])
}
