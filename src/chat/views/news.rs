//! The short public messages that tell the group of a change.

use super::{button, joined, more_or_less, time};
use crate::chat::action::{Action, Edit, Look, Own};
use crate::chat::ledger::Cause;
use crate::chat::message::Message;
use crate::chat::text::{name, safe};
use crate::outing::{Difference, OutingId, Overview, Stop, UserId};

const RATING_ROWS: usize = 5;

fn pinging(text: &str, users: Vec<UserId>) -> Message {
    let mentions: Vec<String> = users.iter().map(|user| format!("<@{}>", user.0)).collect();
    Message {
        pings: users,
        ..Message::text(format!("{text}\n{}", mentions.join(" ")))
    }
}

/// What a re-plan changed and what it costs.
pub fn changes(overview: &Overview, difference: &Difference) -> String {
    if let Some(obstacle) = &overview.obstacle {
        return format!(
            "⚠️ There is no plan now. {} The card shows what would help.",
            safe(&obstacle.cause)
        );
    }
    let venues = difference.venues.iter().map(|(number, old, new)| {
        let old = old
            .as_ref()
            .map(|old| format!(" instead of {}", name(old, 30)))
            .unwrap_or_default();
        Some(format!("Stop {number} is now **{}**{old}.", name(new, 40)))
    });
    let moved = difference.moved.map(|(number, begins)| {
        let is_just_named = difference
            .venues
            .last()
            .is_some_and(|(last, ..)| *last == number);
        format!(
            "{} begins at **{}**.",
            if is_just_named {
                "It".into()
            } else {
                format!("Stop {number}")
            },
            time(overview.locale.as_ref(), begins)
        )
    });
    let cost = more_or_less(difference.more_seconds)
        .map(|change| format!("That's {change} travel in all."));
    let free = (!difference.venues.is_empty() && difference.is_comparable)
        .then(|| "Travel stays about the same.".into());
    let catching_up = difference.catching_up.iter().take(5).map(|(who, number)| {
        Some(format!(
            "{} will meet the group at stop {number}.",
            name(who, 32)
        ))
    });
    joined(venues.chain(catching_up).chain([moved, cost.or(free)]), " ")
}

pub fn news(
    overview: &Overview,
    cause: &Cause,
    changes: &str,
    affected: Vec<UserId>,
    undo: Option<u64>,
) -> Message {
    let who = cause.by.as_ref().map_or_else(
        || "Someone".into(),
        |(_, who)| format!("**{}**", name(who, 32)),
    );
    let has_route = overview.plan.is_some() && !affected.is_empty();
    pinging(
        format!("🔄 {who} {}.\n{changes}", name(&cause.what, 200)).trim(),
        affected,
    )
    .buttons([
        button("My route", overview.id, Own::Route).only_if(has_route),
        button("Show me", overview.id, Look::Status).only_if(overview.obstacle.is_some()),
        undo.map(|number| button("Undo", overview.id, Edit::Undo(Some(number)))),
    ])
}

pub fn created(id: OutingId) -> Message {
    Message::text("✅ The card is in the chat. Now tell me where you start.").buttons([button(
        "Join",
        id,
        Action::Join,
    )
    .main()])
}

pub fn cancelled(overview: &Overview, by: &str, others: Vec<UserId>) -> Message {
    pinging(
        &format!(
            "❌ **{}** called off **{}**.",
            name(by, 32),
            name(&overview.name, 80)
        ),
        others,
    )
}

/// A row of stars for each place. Its letter keeps the buttons short enough for one line on a phone.
fn stars_for(heading: &str, id: OutingId, stops: &[&Stop]) -> Message {
    let lettered = || ('A'..).zip(stops);
    let list: String = lettered()
        .map(|(letter, stop)| format!("\n**{letter}** {}", name(&stop.name(), 50)))
        .collect();
    lettered().fold(
        Message::text(format!("{heading}{list}")),
        |message, (letter, stop)| {
            message.buttons((1..=5).map(|stars| {
                button(
                    &format!("{letter} {stars}★"),
                    id,
                    Action::Rate(Some((stop.id, stars))),
                )
            }))
        },
    )
}

fn visited(overview: &Overview) -> Vec<&Stop> {
    overview
        .stops
        .iter()
        .filter(|stop| stop.is_reached() && stop.visit.is_some())
        .collect()
}

/// Six places need a second message.
pub fn invitations_to_rate(overview: &Overview) -> Vec<Message> {
    let headings = [
        "🎉 How was it? One press rates a place, and makes your next plans better.",
        "And the last one:",
    ];
    headings
        .into_iter()
        .zip(visited(overview).chunks(RATING_ROWS))
        .map(|(heading, stops)| stars_for(heading, overview.id, stops))
        .collect()
}

/// The same in private. Where there are two messages, each has a button for the other.
pub fn rating_menu(overview: &Overview, from: usize) -> Message {
    let been = visited(overview);
    if been.is_empty() {
        return Message::text("There is nothing to rate until the group has been somewhere.");
    }
    let size = if been.len() > RATING_ROWS {
        RATING_ROWS - 1
    } else {
        RATING_ROWS
    };
    let first = if from < size || been.len() <= size {
        0
    } else {
        size
    };
    let page = stars_for(
        "How were they?",
        overview.id,
        &been[first..been.len().min(first + size)],
    );
    page.buttons([button(
        "The other places",
        overview.id,
        Look::Ratings(if first == 0 { size as u8 } else { 0 }),
    )
    .only_if(been.len() > size)])
}
