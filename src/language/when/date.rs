//! Calendar dates as people type them: `2027-10-23`, `23 Oct`, `10/23`, `the 23rd`.

use chrono::{Datelike, NaiveDate};

use super::error::TimeError;
use super::scanner::{Groups, Scanner};
use crate::base::words::pattern;

const MONTH: &str = concat!(
    r"(jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?",
    r"|sep(?:t(?:ember)?)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)\b\.?"
);
const MONTHS: [&str; 12] = [
    "jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec",
];
/// A date with no year that fell this recently is a slip, not a plan for next year.
const RECENT_DAYS: i64 = 60;
/// Every day of the month comes round within this many days.
const DAYS_TO_ANY_DATE: usize = 63;

/// A date as it was written, which the calendar may lack.
struct TypedDate {
    year: Option<u32>,
    month: u32,
    day: u32,
}

/// Takes a date out of the text, if it has one.
pub fn take(
    text: &mut Scanner,
    today: NaiveDate,
    month_first: bool,
) -> Result<Option<NaiveDate>, TimeError> {
    let typed = take_year_first(text)
        .or_else(|| take_day_and_month_name(text))
        .or_else(|| take_month_name_and_day(text))
        .or_else(|| take_numeric(text, month_first));
    if let Some(typed) = typed {
        let date = typed.in_calendar(today).ok_or(TimeError::NoSuchDate)?;
        return Ok(Some(date));
    }
    let Some(day) = take_day_alone(text) else {
        return Ok(None);
    };
    let date = today
        .iter_days()
        .take(DAYS_TO_ANY_DATE)
        .find(|date| date.day() == day)
        .ok_or(TimeError::NoSuchDayOfMonth { day })?;
    Ok(Some(date))
}

impl TypedDate {
    fn in_calendar(&self, today: NaiveDate) -> Option<NaiveDate> {
        if let Some(year) = self.year {
            return self.in_year(year as i32);
        }
        (today.year() - 1..=today.year() + 1)
            .filter_map(|year| self.in_year(year))
            .find(|date| (today - *date).num_days() <= RECENT_DAYS)
    }

    fn in_year(&self, year: i32) -> Option<NaiveDate> {
        NaiveDate::from_ymd_opt(year, self.month, self.day)
    }
}

/// `2027-10-23`.
fn take_year_first(text: &mut Scanner) -> Option<TypedDate> {
    let found = text.take(pattern!(
        r"\b([0-9]{4})[-/.]([0-9]{1,2})[-/.]([0-9]{1,2})(?:t|\b)"
    ))?;
    Some(TypedDate {
        year: found.number(1),
        month: found.number(2)?,
        day: found.number(3)?,
    })
}

/// `23rd of October 2027`.
fn take_day_and_month_name(text: &mut Scanner) -> Option<TypedDate> {
    let found = text.take(pattern!(
        r"(?:^|[ ,])([0-9]{1,2})(?:st|nd|rd|th|\.)?[ -]?(?:of )?",
        MONTH,
        r"(?:,?[ -](?:of )?(20[2-9][0-9])\b)?"
    ))?;
    Some(TypedDate {
        day: found.number(1)?,
        month: month_named(found.text(2))?,
        year: found.number(3),
    })
}

/// `Oct 23rd, 2027`.
fn take_month_name_and_day(text: &mut Scanner) -> Option<TypedDate> {
    let found = text.take(pattern!(
        r"\b",
        MONTH,
        r" ?(?:the )?([0-9]{1,2})(?:st|nd|rd|th)?\b",
        r"(?:,? (20[2-9][0-9])\b)?"
    ))?;
    Some(TypedDate {
        month: month_named(found.text(1))?,
        day: found.number(2)?,
        year: found.number(3),
    })
}

/// `23.10.27`, `23/10` or `10/23`.
fn take_numeric(text: &mut Scanner, month_first: bool) -> Option<TypedDate> {
    let with_year = pattern!(r"\b([0-9]{1,2})[-/.]([0-9]{1,2})[-/.]([0-9]{4}|[0-9]{2})\b");
    // An empty third group stands where the year would.
    let with_slash = pattern!(r"\b([0-9]{1,2})/([0-9]{1,2})\b()");
    let found = text
        .take(with_year)
        .or_else(|| text.take(with_slash))
        .or_else(|| take_dotted(text))?;
    let first = found.number(1)?;
    let second = found.number(2)?;
    let year = found
        .number(3)
        .map(|year| if year < 100 { year + 2000 } else { year });
    // 27/3 can be read only one way, wherever it is typed.
    if second > 12 || (month_first && first <= 12) {
        Some(TypedDate {
            year,
            month: first,
            day: second,
        })
    } else {
        Some(TypedDate {
            year,
            month: second,
            day: first,
        })
    }
}

/// `11.03.`. Without its last dot, that is a date only beside a time.
fn take_dotted(text: &mut Scanner) -> Option<Groups> {
    let has_time = text.has(pattern!(r"[0-9]:[0-9]|[0-9] ?(?:am|pm|h\b)"));
    let dotted = pattern!(r"\b([0-9]{1,2})\.(0?[1-9]|1[0-2])()(\.?)(?: (am|pm|h)\b|[ ,])");
    text.take_if(dotted, |found| {
        let has_last_dot = found.has(4);
        let is_itself_a_time = found.has(5);
        !is_itself_a_time && (has_time || has_last_dot)
    })
}

/// `the 23rd`.
fn take_day_alone(text: &mut Scanner) -> Option<u32> {
    text.take(pattern!(r"\b(?:the )?([0-9]{1,2})(?:st|nd|rd|th)\b"))?
        .number(1)
}

/// From 1.
fn month_named(name: &str) -> Option<u32> {
    let short = name.get(..3)?;
    let index = MONTHS.iter().position(|month| *month == short)?;
    Some(index as u32 + 1)
}
