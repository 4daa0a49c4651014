//! Why typed text gives no time.

use chrono::{DateTime, Datelike, NaiveDate, NaiveTime};
use chrono_tz::Tz;

use super::names;
use crate::base::error::Error;
use crate::base::words;
use crate::language::catalogue::Language;
use crate::language::text::{Text, msg};

#[derive(Clone, Debug, PartialEq)]
pub enum TimeError {
    TooLong,
    Unreadable {
        typed: String,
    },
    Passed {
        day_and_time: Text,
        year: String,
    },
    TooFarAhead,
    NoSuchTime,
    /// It could be this time, or twelve hours later.
    AmOrPm {
        morning: NaiveTime,
    },
    /// The clocks go forward over it.
    Skipped {
        time: NaiveTime,
    },
    /// The clocks go back over it.
    Repeated {
        first: DateTime<Tz>,
        second: DateTime<Tz>,
    },
    /// IST, which three countries use.
    AmbiguousZone,
    TwoDays,
    /// The weekday that was typed is not this date's.
    WrongWeekday {
        date: NaiveDate,
    },
    NextWeekWithoutDay,
    NoSuchDayOfMonth {
        day: u32,
    },
    NoSuchDate,
}

impl TimeError {
    pub(super) fn unreadable(typed: &str) -> Self {
        Self::Unreadable {
            typed: words::clipped(typed, 40),
        }
    }

    pub fn text(&self) -> Text {
        match self {
            Self::TooLong => msg!("time-too-long"),
            Self::Unreadable { typed } => msg!("time-unreadable", typed = typed),
            Self::Passed { day_and_time, year } => {
                msg!("time-passed", time = day_and_time.clone(), year = year)
            }
            Self::TooFarAhead => msg!("time-too-far-ahead"),
            Self::NoSuchTime => msg!("time-not-on-the-clock"),
            Self::AmOrPm { morning } => {
                let digits = morning.format("%-I:%M").to_string();
                msg!("time-am-or-pm", time = digits.trim_end_matches(":00"))
            }
            Self::Skipped { time } => msg!("time-skipped", time = time.format("%H:%M").to_string()),
            Self::Repeated { first, second } => msg!(
                "time-repeated",
                time = first.format("%H:%M").to_string(),
                first = first.format("%Z").to_string(),
                second = second.format("%Z").to_string(),
            ),
            Self::AmbiguousZone => msg!("time-ambiguous-zone"),
            Self::TwoDays => msg!("time-two-days"),
            Self::WrongWeekday { date } => msg!(
                "time-wrong-weekday",
                day = date.day(),
                month = names::month(*date),
                year = date.format("%Y").to_string(),
                weekday = names::weekday(*date),
            ),
            Self::NextWeekWithoutDay => msg!("time-next-week-without-day"),
            Self::NoSuchDayOfMonth { day } => msg!("time-no-such-day-of-month", day = *day),
            Self::NoSuchDate => msg!("time-no-such-date"),
        }
    }
}

impl From<TimeError> for Text {
    fn from(error: TimeError) -> Self {
        error.text()
    }
}

impl From<TimeError> for Error {
    fn from(error: TimeError) -> Self {
        Self::Refused(Language::english().say(&error.text()))
    }
}
