//! What was made of a typed line of stops, for whoever typed it.

use super::parts::escaped;
use crate::base::words;
use crate::chat::protocol::action::{Action, Edit};
use crate::chat::protocol::message::{Button, Message};
use crate::guide::{Guide, Unused, Wish, wording};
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
        let mut stop = wording::wish(wish);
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

/// The words that had no effect on an outing, with a button for each guess. `first` stops come
/// before those that were typed with them.
pub fn unused_words(language: Language, id: OutingId, unused: &[Unused], first: usize) -> Message {
    let mut lines = Vec::new();
    let mut guesses = Vec::new();
    for words in unused.iter().take(MOST_NOTES) {
        lines.push(format!("⚠️ {}", escaped(language, &words.text())));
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
                tr!(language, "button-guess", activity = name),
                id,
                action,
            ));
        }
    }
    buttons
}
