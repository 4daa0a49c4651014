//! A few words about time within a list of stops: `for 2 hours`, `at 8`, `2-4pm`, `tomorrow`.

use chrono::{NaiveDate, NaiveTime, Timelike};

use super::day::Day;
use super::length;
use super::scanner::Scanner;
use super::time_of_day::{ClockTime, TimeOfDay};
use crate::base::units::Minutes;
use crate::base::words::pattern;

#[derive(Clone, Debug, PartialEq)]
pub enum Fragment {
    Length(Minutes),
    Clock(StopClock),
    /// `tomorrow`, `saturday evening`, `in an hour`: what could have been typed as the start.
    Start(String),
    /// `evening`, `at night`.
    PartOfDay(String),
}

/// When a stop is to begin.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StopClock {
    pub time: NaiveTime,
    /// Whether it may be meant for twelve hours later.
    pub is_either_half: bool,
    /// From a span such as `2-4pm`.
    pub length: Option<Minutes>,
}

impl Fragment {
    /// Whether an English word, or several, could be part of one.
    pub fn may_hold(english: &str) -> bool {
        let word = pattern!(
            r"^(?:[0-9].*|[-@~.]|at|on|in|the|this|next|for|from|to|till?|until|and|of|an?|about",
            r"|around|ish|sharp|half|quarter|past|less|couple|[ap]m|oclock|h|hrs?|hours?|m|mins?",
            r"|minutes?|noon|midday|midnight|morning|afternoon|arvo|evening|night|toni(?:ght|te)",
            r"|tomm?orr?ow|tmrw?|weekend|week|after|[a-z]*day|mon|tues?|wed|thu(?:rs?)?|fri|sat|sun",
            r"|fifteen|twenty|thirty|forty|ninety)$"
        );
        english.split(' ').all(|part| word.is_match(part))
    }

    /// Whether it is more than small words, such as `at the`.
    pub fn has_substance(english: &str) -> bool {
        let small_words = pattern!(
            r"(?i)^(?:(?:at|on|in|the|this|next|for|from|to|and|of|an?|about|around|after|[-@~.]) ?)*$"
        );
        !small_words.is_match(english)
    }

    /// For the words of a [`Self::Start`]: whether they leave the time of day open.
    pub fn is_only_a_day(english: &str) -> bool {
        !pattern!(r"(?i)night|nite|morning|noon|evening|[0-9]|hour").is_match(english)
    }

    /// For the words of a [`Self::PartOfDay`].
    pub fn middle_of(english: &str) -> NaiveTime {
        let typed = TimeOfDay::take(&mut Scanner::new(english), true).ok();
        typed
            .and_then(|typed| typed.clock)
            .map_or(NaiveTime::MIN, on_the_clock)
    }

    /// `None` unless all of `english` is one fragment.
    pub fn read(english: &str) -> Option<Self> {
        let text = Scanner::new(english);
        let dangles = pattern!(
            r"^ (?:and|of|to|[-.]) | (?:at|on|in|the|to|and|of|an?|from|about|around|next|this|[-.@]) $"
        );
        if text.has(dangles) {
            return None;
        }
        if text.has(pattern!(r"^ in (?:about )?(?:[0-9]|an? |half)")) {
            return read_length(&text.rest()[2..]).map(|_| Self::Start(text.rest().into()));
        }
        read_length(text.rest())
            .map(Self::Length)
            .or_else(|| read_clock(text.rest()).map(Self::Clock))
            .or_else(|| read_day(text.rest()))
    }
}

fn read_length(english: &str) -> Option<Minutes> {
    let mut text = Scanner::new(english);
    // `21h` is a time in most of the world.
    if text.has(pattern!(
        r"^ (?:at|@)|^ (?:about )?(?:[7-9]|1[0-9]|2[0-4]) ?h[0-9]* $"
    )) {
        return None;
    }
    let length = length::take_minutes(&mut text)?;
    while text
        .take(pattern!(r"\b(?:for|about|around|of|an?|ish)\b|~"))
        .is_some()
    {}
    text.rest().is_empty().then_some(length)
}

fn read_clock(english: &str) -> Option<StopClock> {
    let mut text = Scanner::new(english);
    let is_marked = pattern!(
        r"^ (?:at|from|around|@|~)|[0-9]:[0-9]|[0-9] ?(?:[ap]m\b|h|ish|o ?'?clock)|noon\b|mid",
        r"|half|quarter|(?:night|morning|evening) at"
    );
    let has_digits = pattern!(r"[0-9]|\bnoon|\bmid");
    let is_sure_of_half = text.has(pattern!(r"[0-9] ?[ap]m\b|\b0[0-9]|morning|night|noon"));
    if !text.has(is_marked) || !text.has(has_digits) {
        return None;
    }
    let typed = TimeOfDay::take(&mut text, true).ok()?;
    if !is_only_filler(text) {
        return None;
    }
    let time = on_the_clock(typed.clock?);
    let is_either_half = !is_sure_of_half && (1..12).contains(&time.hour());
    let length = typed.until.map(|until| {
        let minutes = (on_the_clock(until) - time).num_minutes();
        Minutes(minutes.rem_euclid(12 * 60) as u32)
    });
    Some(StopClock {
        time,
        is_either_half,
        length,
    })
}

pub(super) fn on_the_clock(clock: ClockTime) -> NaiveTime {
    match clock {
        ClockTime::Certain { time, .. } => time,
        ClockTime::AmOrPm { morning } => morning,
    }
}

fn read_day(english: &str) -> Option<Fragment> {
    let mut text = Scanner::new(english);
    // Any date will do for today, since only the words are kept.
    let day = Day::take(&mut text, NaiveDate::default(), false).ok()?;
    if text.has(pattern!(r"[0-9]|\bnoon|\bmid")) {
        return None;
    }
    let typed = TimeOfDay::take(&mut text, true).ok()?;
    if !is_only_filler(text) {
        return None;
    }
    if typed.is_today || !matches!(day, Day::Unsaid) {
        return Some(Fragment::Start(english.into()));
    }
    typed.clock.map(|_| Fragment::PartOfDay(english.into()))
}

fn is_only_filler(mut text: Scanner) -> bool {
    let filler = pattern!(r"\b(?:at|on|in|the|this|from|about|around|ish|sharp|of)\b|[@~]");
    while text.take(filler).is_some() {}
    text.rest().is_empty()
}
