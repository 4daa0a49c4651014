//! Typed text to an instant.

use chrono::NaiveTime;

use super::error::TimeError;
use super::exact;
use super::fragment::{Fragment, StopClock, on_the_clock};
use super::local_time::LocalTime;
use super::phrase::{GRACE, TimePhrase};
use super::scanner::Scanner;
use crate::base::units::{Seconds, Timestamp};
use crate::language::vocabulary::Lexicon;

const LONGEST_TEXT: usize = 100;
const FURTHEST: Seconds = Seconds::from_days(730.0);
/// What a chat's markup, or quoting, leaves round the text.
const WRAPPING: &str = "`*_\"'";
const WORDS_FOR_NOW: [&str; 5] = ["now", "right now", "asap", "right away", "immediately"];

/// Reads times in a region's zone, in any language.
pub struct TimeReader<'a> {
    pub local_time: LocalTime,
    /// The likeliest comes first.
    pub lexicons: Vec<&'a Lexicon>,
    pub now: Timestamp,
}

/// What a typed time says, and what it leaves open.
#[derive(Clone, Debug)]
pub struct TypedTime {
    /// A day with no time gives its noon. It is an error if am and pm are equally likely.
    pub instant: Result<Timestamp, TimeError>,
    /// With no am or pm, each of the two that is still to come.
    pub halves: Vec<Timestamp>,
    pub precision: Precision,
    /// The end of `7-9pm`. Before 13:00, it may be in either half of the day.
    pub until: Option<NaiveTime>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Precision {
    Day,
    /// `saturday evening`.
    PartOfDay,
    Clock,
}

impl TypedTime {
    fn exactly(instant: Timestamp) -> Self {
        Self {
            instant: Ok(instant),
            halves: Vec::new(),
            precision: Precision::Clock,
            until: None,
        }
    }
}

impl TimeReader<'_> {
    /// The instant that `text` names. It is never before now, and a day with no time means noon.
    pub fn read(&self, text: &str) -> Result<Timestamp, TimeError> {
        self.check(self.read_past_too(text)?)
    }

    /// As [`Self::read`], for a question that can be asked about any date.
    pub fn read_past_too(&self, text: &str) -> Result<Timestamp, TimeError> {
        self.interpret(text)?.instant
    }

    /// A time of day alone, as a stop's own time is.
    pub fn read_clock(&self, text: &str) -> Result<StopClock, TimeError> {
        if text.len() > LONGEST_TEXT {
            return Err(TimeError::TooLong);
        }
        if let Some(clock) = self.bare_clock(text) {
            return Ok(clock);
        }
        let time = self.local_time.local(self.read_past_too(text)?).time();
        Ok(StopClock {
            time,
            is_either_half: false,
            length: None,
        })
    }

    /// `None` unless `text` is a time of day and no more.
    pub fn bare_clock(&self, text: &str) -> Option<StopClock> {
        self.lexicons.iter().find_map(|lexicon| {
            match Fragment::read(&format!("at {}", lexicon.time_in_english(text))) {
                Some(Fragment::Clock(clock)) => Some(clock),
                _ => None,
            }
        })
    }

    /// Refuses an instant that has passed, or is too far off.
    pub fn check(&self, instant: Timestamp) -> Result<Timestamp, TimeError> {
        if instant < self.now - GRACE {
            return Err(TimeError::Passed {
                day_and_time: self.local_time.day_and_time(instant),
                year: self.local_time.local(instant).format("%Y").to_string(),
            });
        }
        if instant > self.now + FURTHEST {
            return Err(TimeError::TooFarAhead);
        }
        Ok(instant)
    }

    /// In the first language that accounts for every word.
    pub fn interpret(&self, text: &str) -> Result<TypedTime, TimeError> {
        if text.len() > LONGEST_TEXT {
            return Err(TimeError::TooLong);
        }
        let typed = text.trim_matches(|c: char| c.is_whitespace() || WRAPPING.contains(c));
        if let Some(instant) = exact::instant(typed) {
            return Ok(TypedTime::exactly(instant));
        }
        let separated = exact::with_separators(typed);
        let mut first_error = None;
        for lexicon in &self.lexicons {
            match self.interpret_english(&lexicon.time_in_english(&separated), typed) {
                Ok(time) => return Ok(time),
                Err(TimeError::Unreadable { .. }) => {}
                Err(error) => {
                    first_error.get_or_insert(error);
                }
            }
        }
        Err(first_error.unwrap_or_else(|| TimeError::unreadable(typed)))
    }

    fn interpret_english(&self, english: &str, typed: &str) -> Result<TypedTime, TimeError> {
        let now = self.local_time.local(self.now);
        let mut scanner = Scanner::new(english);
        if WORDS_FOR_NOW.contains(&scanner.rest().trim_end_matches(['!', '.'])) {
            return Ok(TypedTime::exactly(now.into()));
        }
        let phrase = TimePhrase::take(&mut scanner, typed, self.local_time, now)?;
        if !scanner.rest().is_empty() || !phrase.makes_sense() {
            return Err(TimeError::unreadable(typed));
        }
        let precision = if phrase.is_only_a_day() {
            Precision::Day
        } else if phrase.time.is_only_a_part {
            Precision::PartOfDay
        } else {
            Precision::Clock
        };
        Ok(TypedTime {
            instant: phrase.instant(),
            halves: phrase.halves(),
            precision,
            until: phrase.time.until.map(on_the_clock),
        })
    }
}
