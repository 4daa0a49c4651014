//! Typed text to an instant.

use super::error::TimeError;
use super::exact;
use super::local_time::LocalTime;
use super::phrase::{GRACE, TimePhrase};
use super::scanner::Scanner;
use crate::base::units::{Seconds, Timestamp};

const LONGEST_TEXT: usize = 100;
const FURTHEST: Seconds = Seconds::from_days(730.0);
/// What a chat's markup, or quoting, leaves round the text.
const WRAPPING: &str = "`*_\"'";
const WORDS_FOR_NOW: [&str; 5] = ["now", "right now", "asap", "right away", "immediately"];

impl LocalTime {
    /// The instant that `text` names. It is never before `now`, and a day with no time means noon.
    pub fn read(self, text: &str, now: Timestamp) -> Result<Timestamp, TimeError> {
        let instant = self.read_past_too(text, now)?;
        if instant < now - GRACE {
            return Err(TimeError::Passed {
                day_and_time: self.day_and_time(instant),
                year: self.local(instant).format("%Y").to_string(),
            });
        }
        if instant > now + FURTHEST {
            return Err(TimeError::TooFarAhead);
        }
        Ok(instant)
    }

    /// As [`Self::read`], for a question that can be asked about any date.
    pub fn read_past_too(self, text: &str, now: Timestamp) -> Result<Timestamp, TimeError> {
        if text.len() > LONGEST_TEXT {
            return Err(TimeError::TooLong);
        }
        let typed = text.trim_matches(|c: char| c.is_whitespace() || WRAPPING.contains(c));
        if let Some(instant) = exact::instant(typed) {
            return Ok(instant);
        }
        let now = self.local(now);
        let mut scanner = Scanner::new(&exact::with_separators(typed));
        if WORDS_FOR_NOW.contains(&scanner.rest().trim_end_matches(['!', '.'])) {
            return Ok(now.into());
        }
        let phrase = TimePhrase::take(&mut scanner, typed, self, now)?;
        if !scanner.rest().is_empty() || !phrase.makes_sense() {
            return Err(TimeError::unreadable(typed));
        }
        phrase.instant()
    }
}
