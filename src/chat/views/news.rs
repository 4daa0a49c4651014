//! The short public messages that tell the group of a change.

use super::buttons;
use super::parts::{escaped, more_or_less};
use crate::chat::markup::escape_name;
use crate::chat::protocol::message::Message;
use crate::chat::wording::{names, obstacles};
use crate::language::{Language, Text, msg, tr};
use crate::outing::{Difference, ObstacleCause, Overview, Sacrifice, UserId};

const MOST_CATCH_UPS_NAMED: usize = 5;

/// Something that was done to an outing, and what came of it.
pub struct News<'a> {
    /// In the past tense.
    pub what: &'a Text,
    /// Absent for someone who has asked to be forgotten.
    pub by: Option<&'a str>,
    /// As [`changes`] puts them.
    pub changes: &'a str,
    pub affected: Vec<UserId>,
    pub undo: Option<u64>,
}

impl News<'_> {
    pub fn message(self, overview: &Overview) -> Message {
        let language = overview.language;
        let did = escape_name(&language.say(self.what), 200);
        let headline = match self.by {
            Some(name) => tr!(language, "news-by", name = escape_name(name, 32), did = did),
            None => tr!(language, "news-by-someone", did = did),
        };
        let mut row = Vec::new();
        if overview.plan.is_some() && !self.affected.is_empty() {
            row.push(buttons::my_route(language, overview.id));
        }
        if overview.obstacle.is_some() {
            row.push(buttons::show_me(language, overview.id));
        }
        if let Some(number) = self.undo {
            row.push(buttons::undo(language, overview.id, number));
        }
        let text = format!("{headline}\n{}", self.changes);
        pinging(text.trim(), self.affected).buttons(row)
    }
}

/// For a change that came of what someone needs.
pub fn unexplained(
    language: Language,
    overview: &Overview,
    changes: &str,
    pinged: Vec<UserId>,
) -> Message {
    let button = match overview.plan {
        Some(_) => buttons::my_route(language, overview.id),
        None => buttons::show_me(language, overview.id),
    };
    let text = format!("{}\n{changes}", tr!(language, "news-unexplained"));
    pinging(text.trim(), pinged).buttons([button])
}

/// Buttons work only in the outing's own chat.
pub fn unexplained_direct(language: Language, overview: &Overview, changes: &str) -> Message {
    let name = escape_name(&names::outing_name(language, &overview.name), 80);
    Message::text(changes).headed(tr!(language, "news-unexplained-direct", outing = name))
}

pub fn pinging(text: &str, users: Vec<UserId>) -> Message {
    let mentions: Vec<String> = users.iter().map(|user| format!("<@{}>", user.0)).collect();
    Message {
        pings: users,
        ..Message::text(format!("{text}\n{}", mentions.join(" ")))
    }
}

/// What a re-plan changed and what it costs.
pub fn changes(language: Language, overview: &Overview, difference: &Difference) -> String {
    if let Some(obstacle) = &overview.obstacle {
        if obstacle.cause == ObstacleCause::Private {
            return language.say(&obstacles::cause(&obstacle.cause));
        }
        let cause = escaped(language, &obstacles::cause(&obstacle.cause));
        return tr!(language, "change-no-plan", cause = cause);
    }
    let mut sentences = new_venues(language, difference);
    for member in difference.catching_up.iter().take(MOST_CATCH_UPS_NAMED) {
        let name = escape_name(&member.name, 32);
        sentences.push(msg!(
            "change-catching-up",
            name = name,
            number = member.number
        ));
    }
    if let Some(moved) = &difference.moved {
        let time = match &overview.locale {
            Some(locale) if !overview.times.is_empty() => {
                locale.local_time.day_and_time(moved.begins)
            }
            locale => names::time(locale.as_ref(), moved.begins),
        };
        let last_named = difference.venues.last().map(|venue| venue.number);
        sentences.push(if last_named == Some(moved.number) {
            msg!("change-it-begins", time = time)
        } else {
            msg!("change-stop-begins", number = moved.number, time = time)
        });
    }
    if let Some(change) = more_or_less(difference.more_travel) {
        sentences.push(if difference.parks_once {
            msg!("change-travel-parked", change = change)
        } else {
            msg!("change-travel", change = change)
        });
    } else if difference.is_comparable && !difference.venues.is_empty() {
        sentences.push(msg!("change-same-travel"));
    }
    let sentences: Vec<String> = sentences.iter().map(|text| language.say(text)).collect();
    sentences.join(" ")
}

fn new_venues(language: Language, difference: &Difference) -> Vec<Text> {
    let mut sentences = Vec::new();
    for venue in &difference.venues {
        let number = venue.number;
        let name = escape_name(&language.venue_name(&venue.name), 40);
        sentences.push(match &venue.old_name {
            Some(old) => msg!(
                "change-venue-instead",
                number = number,
                venue = name,
                old = escape_name(&language.venue_name(old), 30)
            ),
            None => msg!("change-venue", number = number, venue = name),
        });
    }
    sentences
}

/// Empty unless the planner has moved stops.
pub fn new_order(language: Language, before: &Overview, after: &Overview) -> String {
    let movable = after.stops.iter().filter(|stop| stop.wish.is_movable);
    let earlier_places =
        movable.filter_map(|stop| before.stops.iter().position(|old| old.id == stop.id));
    if earlier_places.is_sorted() {
        return String::new();
    }
    let stops: Vec<String> = after
        .stops
        .iter()
        .map(|stop| escape_name(&language.term(stop.wish.as_called()), 30))
        .collect();
    tr!(language, "change-order", stops = stops.join(" → "))
}

pub fn sacrifices(language: Language, sacrifices: &[Sacrifice]) -> String {
    let steps = sacrifices.iter().map(|sacrifice| match sacrifice {
        Sacrifice::Shortened { name, by } => msg!(
            "change-shortened",
            venue = escape_name(&language.term(name), 40),
            duration = *by
        ),
        Sacrifice::Dropped { name } => msg!(
            "change-dropped",
            venue = escape_name(&language.term(name), 40)
        ),
    });
    tr!(
        language,
        "change-to-be-on-time",
        steps = Text::all_of(steps)
    )
}
