//! Colours, and small pieces of text that many views use.

use crate::base::units::Seconds;
use crate::base::words;
use crate::base::words::pattern;
use crate::chat::markup::{escape, escape_name};
use crate::language::{Language, Text, msg, tr};
use crate::region::places::Place;

pub const BLUE: u32 = 0x3b4fe0;
pub const GREEN: u32 = 0x0b7a5b;
pub const ORANGE: u32 = 0xf08c3a;
pub const GREY: u32 = 0x8a8f99;

/// In characters.
const PHONE_WIDTH: usize = 40;

/// Between the facts of one line.
pub const DOT: &str = " · ";

/// Leaves out the parts that are empty.
pub fn joined(parts: impl IntoIterator<Item = String>, separator: &str) -> String {
    let parts: Vec<String> = parts.into_iter().filter(|part| !part.is_empty()).collect();
    parts.join(separator)
}

pub fn capitalised(language: Language, text: &Text) -> String {
    words::capitalised(&language.say(text))
}

/// For words that may hold someone's own text.
pub fn escaped(language: Language, text: &Text) -> String {
    escape(&language.say(text))
}

/// `5 min more`, or `None` for less than a minute.
pub fn more_or_less(difference: Seconds) -> Option<Text> {
    if difference >= Seconds::MINUTE {
        Some(msg!("duration-more", duration = difference))
    } else if difference <= -Seconds::MINUTE {
        Some(msg!("duration-less", duration = -difference))
    } else {
        None
    }
}

/// In bold.
pub fn place(language: Language, place: &Place) -> String {
    let label = format!(
        "**{}**",
        escape_name(&language.place_label(&place.label), 100)
    );
    marked_if_approximate(language, label, place)
}

pub fn marked_if_approximate(language: Language, label: String, place: &Place) -> String {
    if place.is_approximate {
        format!("{label} {}", approximate_mark(language))
    } else {
        label
    }
}

pub fn approximate_mark(language: Language) -> String {
    tr!(language, "place-approximate")
}

/// How many lines `text` takes on a narrow phone, once its markup is gone.
pub fn phone_lines(text: &str) -> usize {
    let shown = pattern!(r"\]\([^)]*\)|[*_\[\\]").replace_all(text, "");
    let shown = pattern!(r"<t:[0-9]+:R>").replace_all(&shown, "in 20 hours");
    shown
        .lines()
        .map(|line| line.chars().count().div_ceil(PHONE_WIDTH).max(1))
        .sum()
}
