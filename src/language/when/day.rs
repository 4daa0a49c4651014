//! The day that a typed time names: by its date, its weekday, or a word such as "tomorrow".

use chrono::{Datelike, Days, NaiveDate, Weekday};

use super::date;
use super::error::TimeError;
use super::scanner::Scanner;
use crate::base::words::pattern;

const WEEK: Days = Days::new(7);
/// A weekday and a day of the month that first meet later than this are a slip.
const DAYS_AHEAD: usize = 100;
const WEEKDAYS: [&str; 7] = [
    "mon monday",
    "tue tues tuesday",
    "wed weds wednesday",
    "thu thur thurs thursday",
    "fri friday",
    "sat saturday weekend",
    "sun sunday",
];

pub enum Day {
    Unsaid,
    On(NaiveDate),
    /// The next such weekday, which is today if the time is still to come.
    Next(NaiveDate),
}

impl Day {
    pub fn take(
        text: &mut Scanner,
        today: NaiveDate,
        month_first: bool,
    ) -> Result<Self, TimeError> {
        let written = match date::take(text, today, month_first)? {
            Some(date) => Some(date),
            None => take_numbered_weekday(text, today)?,
        };
        let relative = take_relative(text, today);
        let is_next_week = text.take(pattern!(r"\bnext week\b")).is_some();
        let typed = TypedWeekday::take(text);
        if written.is_some() && relative.is_some() && written != relative {
            return Err(TimeError::TwoDays);
        }
        match (written.or(relative), typed) {
            (Some(date), Some(typed)) if date.weekday() != typed.weekday => {
                Err(TimeError::WrongWeekday { date })
            }
            (Some(date), _) => Ok(Self::On(date)),
            (None, Some(typed)) if is_next_week => Ok(Self::On(typed.in_week_after(today))),
            (None, Some(typed)) => Ok(typed.counted_from(today)),
            (None, None) if is_next_week => Err(TimeError::NextWeekWithoutDay),
            (None, None) => Ok(Self::Unsaid),
        }
    }
}

/// `sunday 28 17:00`. Without a time after it, the number would be the hour.
fn take_numbered_weekday(
    text: &mut Scanner,
    today: NaiveDate,
) -> Result<Option<NaiveDate>, TimeError> {
    let numbered = pattern!(
        r"\b([a-z]{3,10}),? ([0-9]{1,2})\.?,? ((?:at )?[0-9]{1,2}(?:[:.h]| ?[ap]m| h)|at [0-9]|noon|morning|afternoon|evening)"
    );
    let Some(found) = text.take_if(numbered, |found| {
        let is_an_hour = found.number(2) <= Some(12)
            && found.text(3).starts_with(['m', 'e']) | (found.text(3) == "afternoon");
        weekday_named(found.text(1)).is_some() && !is_an_hour
    }) else {
        return Ok(None);
    };
    text.put_back(found.text(3));
    let day = found.number(2).unwrap_or(0);
    let mut dates = today
        .iter_days()
        .take(DAYS_AHEAD)
        .filter(|date| date.day() == day);
    let next = dates
        .clone()
        .next()
        .ok_or(TimeError::NoSuchDayOfMonth { day })?;
    match dates.find(|date| Some(date.weekday()) == weekday_named(found.text(1))) {
        Some(date) => Ok(Some(date)),
        None => Err(TimeError::WrongWeekday { date: next }),
    }
}

/// `today`, `tomorrow` and the like.
fn take_relative(text: &mut Scanner, today: NaiveDate) -> Option<NaiveDate> {
    let found = text.take(pattern!(
        r"\b(?:the )?(day after tomorrow|today|tdy",
        r"|tomm?orr?ow|tmrw?|tmw|tomoz?|tom|2moro|yesterday)\b"
    ))?;
    match found.text(1) {
        "today" | "tdy" => Some(today),
        "yesterday" => today.pred_opt(),
        "day after tomorrow" => today.checked_add_days(Days::new(2)),
        _ => today.succ_opt(),
    }
}

struct TypedWeekday {
    weekday: Weekday,
    /// `next`, `last`, or nothing.
    qualifier: String,
}

impl TypedWeekday {
    fn take(text: &mut Scanner) -> Option<Self> {
        let found = text.take_if(pattern!(r"\b(?:(next|last) )?([a-z]{3,10})\b"), |found| {
            weekday_named(found.text(2)).is_some()
        })?;
        Some(Self {
            weekday: weekday_named(found.text(2))?,
            qualifier: found.text(1).into(),
        })
    }

    fn in_week_after(&self, today: NaiveDate) -> NaiveDate {
        let until_monday = 7 - today.weekday().num_days_from_monday();
        let days = until_monday + self.weekday.num_days_from_monday();
        today + Days::new(days.into())
    }

    fn counted_from(&self, today: NaiveDate) -> Day {
        let coming = today + Days::new(self.weekday.days_since(today.weekday()).into());
        match self.qualifier.as_str() {
            "last" => Day::On(coming - WEEK),
            "next" if coming == today => Day::On(coming + WEEK),
            _ => Day::Next(coming),
        }
    }
}

fn weekday_named(word: &str) -> Option<Weekday> {
    let from_monday = WEEKDAYS
        .iter()
        .position(|names| names.split(' ').any(|name| name == word))?;
    Weekday::try_from(from_monday as u8).ok()
}
