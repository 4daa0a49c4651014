//! Reads a list of stops as people type it: `brunch 4+, park 45m, then 2 bars`.

use super::agenda::Wish;
use crate::base::error::{Result, refusal, refuse};
use crate::base::words;
use crate::base::words::pattern;
use crate::language::when::length;
use crate::language::when::scanner::Scanner;
use crate::planner::{LONGEST_STOP, MOST_STOPS};
use crate::region::venues::{Activity, ActivityCatalogue, Stars, Venue};

pub const LONGEST_LIST: usize = 300;
const SHORTEST_STOP_MINUTES: u32 = 5;
const UNKNOWN_VISIT_MINUTES: u16 = 60;

/// Finds a venue by its name, for a stop that names no activity.
pub type Lookup<'a> = &'a dyn Fn(&str) -> Option<Wish>;

impl Wish {
    pub fn of(activity: Option<&Activity>) -> Self {
        Self {
            activity: activity.map(|activity| activity.name.clone()),
            called: None,
            is_free: activity.is_some_and(|activity| activity.is_free),
            emoji: activity.map_or("📍", |activity| &activity.emoji).into(),
            minutes: activity.map_or(UNKNOWN_VISIT_MINUTES, |activity| activity.minutes.0 as u16),
            min_stars: None,
            min_reviews: 0,
            allow_unrated: false,
            pin: None,
        }
    }

    pub fn pinned(venue: &Venue, activity: Option<&Activity>) -> Self {
        Self {
            pin: Some((venue.id.clone(), venue.name.clone())),
            ..Self::of(activity)
        }
    }

    /// In the form that [`read`] reads.
    pub fn typed(&self) -> String {
        let stars = self
            .min_stars
            .map(|stars| format!(" {stars}+"))
            .unwrap_or_default();
        let reviews = if self.min_reviews > 0 {
            format!(" {} reviews", self.min_reviews)
        } else {
            String::new()
        };
        format!("{}{stars}{reviews} {}m", self.as_called(), self.minutes)
    }
}

pub fn read(text: &str, catalogue: &ActivityCatalogue, lookup: Lookup<'_>) -> Result<Vec<Wish>> {
    if text.chars().count() > LONGEST_LIST {
        refuse!(
            "That list of stops is over {LONGEST_LIST} characters. Try something like \"brunch, park, bar\"."
        );
    }
    let text = pattern!(r"([0-9]),([0-9] ?(?:\+|h|★|⭐|\*|star))").replace_all(text, "$1.$2");
    let parts = pattern!(r"(?i)[,;\n→>，、]|->|\b(?:and )?then\b|\bfollowed by\b").split(&text);
    let mut wishes = Vec::new();
    for part in parts.filter(|part| part.contains(char::is_alphanumeric)) {
        let part = pattern!(r"(?i)^\s*(?:[0-9][.)]\s|and\b)").replace(part, "");
        let each = |part: &str| one(part, catalogue, &|_| None);
        let halves: Vec<&str> = pattern!(r"(?i) (?:and|&|\+|/) ").split(&part).collect();
        let is_one_name = catalogue.exactly(&words::plain(&part)).is_some();
        match halves.into_iter().map(each).collect::<Result<Vec<_>>>() {
            Ok(found) if !is_one_name => wishes.extend(found.into_iter().flatten()),
            _ => wishes.extend(one(&part, catalogue, lookup)?),
        }
    }
    match wishes.len() {
        0 => refuse!("Name at least one stop, such as \"brunch, park, bar\"."),
        1..=MOST_STOPS => Ok(wishes),
        count => refuse!(
            "An outing can have up to {MOST_STOPS} stops, and that is {count}. Leave some out."
        ),
    }
}

/// One stop, as many times as it is asked for.
fn one(typed: &str, catalogue: &ActivityCatalogue, lookup: Lookup<'_>) -> Result<Vec<Wish>> {
    let mut text = Scanner::new(&typed.replace(['★', '⭐'], "*"));
    let reviews = text
        .take(pattern!(r"\b([0-9]{1,6})\+? ?reviews?\b"))
        .and_then(|found| found.number(1));
    let stars = text.take(pattern!(
        r"\b([0-9]{1,3}(?:\.[0-9])?)[ -]?(?:\+ ?(?:stars?\b|\*)?|(?:stars?\b|\*)\+?)"
    ));
    let stars = stars.map(|found| stars_typed(found.text(1))).transpose()?;
    let minutes = length::take_minutes(&mut text)
        .map(|minutes| minutes.0)
        .map(checked_minutes)
        .transpose()?;
    while text
        .take(pattern!(r"\b(?:for|with|at least|about)\s*$|[()]"))
        .is_some()
    {}
    let name = text.rest().to_owned();
    text.take(pattern!(r"\b(?:with|for) (?:the|my|our) \w+\s*$"));
    let is_crawl = text.take(pattern!(r"\bcrawl\b")).is_some();
    let times = text.take(pattern!(
        r"^\s*([1-9]|two|three|four|five|six) ?x?\s|\bx ?([1-9])\s*$"
    ));
    let times = times
        .and_then(|found| length::count(&[found.text(1), found.text(2)].concat()))
        .unwrap_or(if is_crawl { 3.0 } else { 1.0 });
    let is_exact = catalogue.exactly(&words::plain(text.rest())).is_some();
    let (wish, times) = match (!is_exact).then(|| lookup(&name)).flatten() {
        Some(pinned) => (pinned, 1),
        None => {
            let activity = catalogue.find(text.rest())?;
            let called = activity
                .synonym_ending(&words::plain(text.rest()))
                .map(String::from);
            (
                Wish {
                    called,
                    ..Wish::of(Some(activity))
                },
                times as usize,
            )
        }
    };
    let minutes = minutes.unwrap_or(wish.minutes);
    Ok(vec![
        Wish {
            minutes,
            min_stars: stars,
            min_reviews: reviews.unwrap_or(0),
            ..wish
        };
        times
    ])
}

/// `4`, `4,5` or `3.5+`.
pub fn stars_typed(text: &str) -> Result<Stars> {
    let number = text
        .trim()
        .trim_end_matches(|c: char| !c.is_ascii_digit())
        .replace(',', ".");
    number
        .parse()
        .ok()
        .and_then(Stars::new)
        .ok_or_else(|| refusal!("Stars go from 1 to 5. Try 4, or 3.5."))
}

/// `45`, `45 min` or `1h30`.
pub fn minutes_typed(text: &str) -> Result<u32> {
    let mut scanner = Scanner::new(&words::clipped(text, 40));
    let minutes = text.trim().parse().ok().or_else(|| {
        length::take_minutes(&mut scanner)
            .map(|minutes| minutes.0)
            .filter(|_| scanner.rest().is_empty())
    });
    minutes.ok_or_else(|| {
        refusal!(
            "I can't read \"{}\" as a length of time. Try 45, or 1h30.",
            words::clipped(text, 30)
        )
    })
}

pub fn checked_minutes(minutes: u32) -> Result<u16> {
    if !(SHORTEST_STOP_MINUTES..=LONGEST_STOP.0).contains(&minutes) {
        refuse!(
            "A stop lasts from {SHORTEST_STOP_MINUTES} minutes to {} hours.",
            LONGEST_STOP.0 / 60
        );
    }
    Ok(minutes as u16)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn understood(text: &str) -> String {
        let catalogue = ActivityCatalogue::load("no such folder".as_ref()).unwrap();
        match read(text, &catalogue, &|_| None) {
            Ok(wishes) => wishes
                .into_iter()
                .map(|wish| {
                    Wish {
                        called: None,
                        ..wish
                    }
                    .typed()
                })
                .collect::<Vec<_>>()
                .join(", "),
            Err(error) => error.to_string(),
        }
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
            assert_eq!(understood(typed), meant);
            assert_eq!(understood(meant), meant);
        }
    }

    #[test]
    fn a_bad_list_says_what_is_wrong() {
        for (typed, cause) in [
            (" , ", "at least one stop"),
            ("7 bars", "up to 6 stops"),
            ("bar 6+", "Stars go from"),
            ("bar 20h", "A stop lasts"),
            ("quidditch", "don't know the activity"),
        ] {
            assert!(
                understood(typed).contains(cause),
                "{typed}: {}",
                understood(typed)
            );
        }
    }
}
