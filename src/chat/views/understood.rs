//! What was made of a typed line of stops, for whoever typed it.

use super::parts::escaped;
use crate::base::words;
use crate::chat::protocol::action::{Action, Edit};
use crate::chat::protocol::message::{Button, Message};
use crate::chat::wording::names;
use crate::guide::{Guide, Unused, UnusedCause, Wish, wording, write_stops};
use crate::language::{Language, Text, msg, tr};
use crate::outing::{Mark, OutingId};

const MOST_NOTES: usize = 8;
const MOST_GUESSES: usize = 5;

/// On one line, in words that can be typed back: `Sushi or thai → cinema at 20:00`.
pub fn summary(
    language: Language,
    guide: Option<&Guide>,
    wishes: &[Wish],
    unused: &[Unused],
) -> String {
    let mut stops = Vec::new();
    for (index, wish) in wishes.iter().enumerate() {
        let mut stop = names::wish(wish);
        if let Some(time) = wish.at {
            let time = guide.map_or_else(
                || wording::plain_clock(time),
                |guide| guide.local_time().clock(time),
            );
            stop = msg!("wish-at-time", stop = stop, time = time);
        }
        if index > 0 {
            let is_free = wish.is_movable && wishes[index - 1].is_movable;
            stops.push(if is_free { " ⇄ " } else { " → " }.into());
        }
        stops.push(language.say(&stop));
    }
    let mut stops = words::capitalised(&stops.concat());
    if wishes.len() > 1 && wishes.iter().all(|wish| wish.is_movable) {
        stops = tr!(language, "understood-any-order", stops = stops);
    }
    if unused.is_empty() {
        return stops;
    }
    let words = Text::series(unused.iter().map(|words| &words.typed));
    tr!(language, "understood-but", stops = stops, words = words)
        .trim()
        .into()
}

/// With all that is asked of each stop, so that reading it gives the same stops.
pub fn in_full(language: Language, wishes: &[Wish]) -> String {
    if language.is_english() {
        return write_stops(wishes);
    }
    let mut lists = Vec::new();
    for list in wishes.chunk_by(|one, next| one.is_movable && next.is_movable) {
        let stops = Text::series(list.iter().map(stop_in_full));
        lists.push(if list.len() > 1 {
            msg!("wish-any-order", stops = stops)
        } else {
            stops
        });
    }
    if !wishes.iter().any(|wish| wish.is_movable) {
        return language.say(&Text::series(lists));
    }
    let line = lists
        .into_iter()
        .reduce(|first, next| msg!("wish-then", first = first, next = next));
    line.map(|line| language.say(&line)).unwrap_or_default()
}

fn stop_in_full(wish: &Wish) -> Text {
    let mut stop = names::wish(wish);
    if let Some(stars) = wish.min_stars {
        stop = msg!("wish-stars", stop = stop, stars = stars.to_string());
    }
    if wish.min_reviews > 0 {
        stop = msg!("wish-reviews", stop = stop, count = wish.min_reviews);
    }
    stop = msg!("wish-length", stop = stop, minutes = wish.length.0);
    match wish.at {
        Some(time) => msg!(
            "wish-at-time",
            stop = stop,
            time = Text::Clock { time, am_pm: true }
        ),
        None => stop,
    }
}

/// The words that had no effect on an outing, with a button for each guess. `first` stops come
/// before those that were typed with them.
pub fn unused_words(language: Language, id: OutingId, unused: &[Unused], first: usize) -> Message {
    let mut lines = Vec::new();
    let mut guesses = Vec::new();
    for words in unused.iter().take(MOST_NOTES) {
        lines.push(format!(
            "⚠️ {}",
            escaped(language, &explanation(language, words))
        ));
        for guess in &words.guesses {
            let position = u8::try_from(first + words.position).unwrap_or(u8::MAX);
            guesses.push((
                guess.as_str(),
                Edit::Guess(position, Mark::of(guess)).into(),
            ));
        }
    }
    if unused.len() > MOST_NOTES {
        let rest = Text::series(unused[MOST_NOTES..].iter().map(|words| &words.typed));
        lines.push(escaped(language, &msg!("unused-more", words = rest)));
    }
    let mut buttons = guess_buttons(language, Some(id), guesses);
    buttons.push(Button::new(
        tr!(language, "button-change-more"),
        id,
        Edit::Panel,
    ));
    Message::text(lines.join("\n")).buttons(buttons)
}

fn explanation(language: Language, words: &Unused) -> Text {
    let mut words = words.clone();
    if let UnusedCause::Replaced { by } = &mut words.cause {
        *by = language.term(by);
    }
    words.text()
}

/// One for each activity that may have been meant.
pub fn guess_buttons<'a>(
    language: Language,
    id: Option<OutingId>,
    guesses: impl IntoIterator<Item = (&'a str, Action)>,
) -> Vec<Button> {
    let mut offered = Vec::new();
    let mut buttons = Vec::new();
    for (name, action) in guesses {
        if !offered.contains(&name) && offered.len() < MOST_GUESSES {
            offered.push(name);
            buttons.push(Button::new(
                tr!(language, "button-guess", activity = Text::term(name)),
                id,
                action,
            ));
        }
    }
    buttons
}
