//! The names of weekdays and months.

use chrono::Datelike;

use crate::language::text::{Text, msg};

pub fn weekday(date: impl Datelike) -> Text {
    msg!("weekday", number = date.weekday().number_from_monday())
}

pub fn short_weekday(date: impl Datelike) -> Text {
    msg!(
        "weekday-short",
        number = date.weekday().number_from_monday()
    )
}

pub fn month(date: impl Datelike) -> Text {
    msg!("month", number = date.month())
}

pub fn short_month(date: impl Datelike) -> Text {
    msg!("month-short", number = date.month())
}
