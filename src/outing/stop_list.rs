//! Reads a list of stops as people type it: `brunch 4+, park 45m, then 2 bars`.

use super::error::WishError;
use super::limits::{LONGEST_STOP_LIST, SHORTEST_STOP};
use super::stop::Wish;
use crate::base::units::Minutes;
use crate::base::words::{self, pattern};
use crate::language::when::length;
use crate::language::when::scanner::Scanner;
use crate::planner::{LONGEST_STOP, MOST_STOPS};
use crate::region::venues::{ActivityCatalogue, Stars};

const STOPS_IN_A_CRAWL: usize = 3;

/// Finds a venue by its name, for a stop that names no activity.
pub type VenueLookup<'a> = &'a dyn Fn(&str) -> Option<Wish>;

pub fn read(
    text: &str,
    catalogue: &ActivityCatalogue,
    lookup: VenueLookup<'_>,
) -> Result<Vec<Wish>, WishError> {
    if text.chars().count() > LONGEST_STOP_LIST {
        return Err(WishError::ListTooLong);
    }
    let decimal_comma = pattern!(r"([0-9]),([0-9] ?(?:\+|h|★|⭐|\*|star))");
    let separator = pattern!(r"(?i)[,;\n→>，、]|->|\b(?:and )?then\b|\bfollowed by\b");
    let bullet = pattern!(r"(?i)^\s*(?:[0-9][.)]\s|and\b)");

    let text = decimal_comma.replace_all(text, "$1.$2");
    let mut wishes = Vec::new();
    for part in separator.split(&text) {
        if !part.contains(char::is_alphanumeric) {
            continue;
        }
        let part = bullet.replace(part, "");
        match read_pair(&part, catalogue) {
            Some(several) => wishes.extend(several),
            None => wishes.extend(read_one(&part, catalogue, lookup)?),
        }
    }
    match wishes.len() {
        0 => Err(WishError::NoStops),
        1..=MOST_STOPS => Ok(wishes),
        count => Err(WishError::TooManyStops { count }),
    }
}

/// Reads `dinner and drinks`, but not `fish and chips`.
fn read_pair(typed: &str, catalogue: &ActivityCatalogue) -> Option<Vec<Wish>> {
    if catalogue.exactly(&words::plain(typed)).is_some() {
        return None;
    }
    let mut wishes = Vec::new();
    for half in pattern!(r"(?i) (?:and|&|\+|/) ").split(typed) {
        wishes.extend(read_one(half, catalogue, &|_| None).ok()?);
    }
    Some(wishes)
}

/// One stop, as many times as it is asked for.
fn read_one(
    typed: &str,
    catalogue: &ActivityCatalogue,
    lookup: VenueLookup<'_>,
) -> Result<Vec<Wish>, WishError> {
    let mut text = Scanner::new(&typed.replace(['★', '⭐'], "*"));
    let min_reviews = take_reviews(&mut text);
    let min_stars = take_stars(&mut text)?;
    let length = length::take_minutes(&mut text)
        .map(checked_length)
        .transpose()?;
    let dangling_word = pattern!(r"\b(?:for|with|at least|about)\s*$|[()]");
    while text.take(dangling_word).is_some() {}
    let name = text.rest().to_owned();
    text.take(pattern!(r"\b(?:with|for) (?:the|my|our) \w+\s*$"));
    let mut count = take_count(&mut text);

    let plain = words::plain(text.rest());
    let mut wish = if catalogue.exactly(&plain).is_none()
        && let Some(pinned) = lookup(&name)
    {
        count = 1;
        pinned
    } else {
        let activity = catalogue.find(text.rest())?;
        Wish {
            called: activity.synonym_ending(&plain).map(String::from),
            ..Wish::of(activity)
        }
    };
    wish.length = length.unwrap_or(wish.length);
    wish.min_stars = min_stars;
    wish.min_reviews = min_reviews.unwrap_or(0);
    Ok(vec![wish; count])
}

fn take_reviews(text: &mut Scanner) -> Option<u32> {
    text.take(pattern!(r"\b([0-9]{1,6})\+? ?reviews?\b"))?
        .number(1)
}

fn take_stars(text: &mut Scanner) -> Result<Option<Stars>, WishError> {
    let stars =
        pattern!(r"\b([0-9]{1,3}(?:\.[0-9])?)[ -]?(?:\+ ?(?:stars?\b|\*)?|(?:stars?\b|\*)\+?)");
    match text.take(stars) {
        Some(found) => read_stars(found.text(1)).map(Some),
        None => Ok(None),
    }
}

/// How many such stops are asked for: `2 bars`, `bar x2` or `pub crawl`.
fn take_count(text: &mut Scanner) -> usize {
    let is_crawl = text.take(pattern!(r"\bcrawl\b")).is_some();
    let count = pattern!(r"^\s*([1-9]|two|three|four|five|six) ?x?\s|\bx ?([1-9])\s*$");
    if let Some(found) = text.take(count)
        && let Some(count) = length::count(&[found.text(1), found.text(2)].concat())
    {
        return count as usize;
    }
    if is_crawl { STOPS_IN_A_CRAWL } else { 1 }
}

/// `4`, `4,5` or `3.5+`.
pub fn read_stars(text: &str) -> Result<Stars, WishError> {
    let digits = text.trim().trim_end_matches(|c: char| !c.is_ascii_digit());
    let number = digits.replace(',', ".").parse().ok();
    number
        .and_then(Stars::new)
        .ok_or(WishError::UnreadableStars)
}

/// `45`, `45 min` or `1h30`.
pub fn read_length(text: &str) -> Result<Minutes, WishError> {
    if let Ok(minutes) = text.trim().parse() {
        return Ok(Minutes(minutes));
    }
    let mut scanner = Scanner::new(&words::clipped(text, 40));
    match length::take_minutes(&mut scanner) {
        Some(length) if scanner.rest().is_empty() => Ok(length),
        _ => Err(WishError::UnreadableLength {
            typed: words::clipped(text, 30),
        }),
    }
}

pub fn checked_length(length: Minutes) -> Result<Minutes, WishError> {
    if !(SHORTEST_STOP..=LONGEST_STOP).contains(&length) {
        return Err(WishError::LengthOutOfRange);
    }
    Ok(length)
}

/// In the form that [`read`] reads.
pub fn write<'a>(wishes: impl IntoIterator<Item = &'a Wish>) -> String {
    let written: Vec<String> = wishes.into_iter().map(write_one).collect();
    written.join(", ")
}

fn write_one(wish: &Wish) -> String {
    let mut text = wish.as_called().to_owned();
    if let Some(stars) = wish.min_stars {
        text += &format!(" {stars}+");
    }
    if wish.min_reviews > 0 {
        text += &format!(" {} reviews", wish.min_reviews);
    }
    text + &format!(" {}m", wish.length.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn understood(text: &str) -> Result<String, WishError> {
        let catalogue = ActivityCatalogue::load("no such folder".as_ref()).unwrap();
        let mut wishes = read(text, &catalogue, &|_| None)?;
        for wish in &mut wishes {
            wish.called = None;
        }
        Ok(write(&wishes))
    }

    #[test]
    fn stops_are_read_as_people_type_them() {
        for (typed, meant) in [
            (
                "brunch 4+, park 45m, bar",
                "brunch 4+ 75m, park 45m, bar 75m",
            ),
            (
                "Coffee (4,5★) then a walk for 1,5h",
                "cafe 4.5+ 45m, park 90m",
            ),
            ("dinner and drinks", "restaurant 90m, bar 75m"),
            (
                "fish and chips -> 2 pubs 1h",
                "fish and chips 45m, pub 60m, pub 60m",
            ),
            (
                "pub crawl, ice cream with the kids",
                "pub 60m, pub 60m, pub 60m, ice cream 30m",
            ),
            (
                "1. sushi 4 stars 50+ reviews; 2. cinema",
                "sushi 4+ 50 reviews 90m, cinema 135m",
            ),
            (
                "cafe, park, and bar x2",
                "cafe 45m, park 45m, bar 75m, bar 75m",
            ),
            ("lunch for an hour and a half", "restaurant 90m"),
        ] {
            assert_eq!(understood(typed).unwrap(), meant);
            assert_eq!(understood(meant).unwrap(), meant);
        }
    }

    #[test]
    fn a_bad_list_says_what_is_wrong() {
        for (typed, cause) in [
            (" , ", WishError::NoStops),
            ("7 bars", WishError::TooManyStops { count: 7 }),
            ("bar 6+", WishError::UnreadableStars),
            ("bar 20h", WishError::LengthOutOfRange),
        ] {
            assert_eq!(understood(typed), Err(cause));
        }
        let unknown = understood("quidditch");
        assert!(matches!(unknown, Err(WishError::UnknownActivity(_))));
    }
}
