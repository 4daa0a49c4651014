//! The day that a typed time names.

use chrono::{Datelike, Days, NaiveDate, Weekday};

use super::error::TimeError;
use super::scanner::{Groups, Scanner};
use crate::base::words::pattern;

const MONTH: &str = concat!(
    r"(jan(?:uary?)?|feb(?:ruary?)?|mar(?:ch|z)?|apr(?:il)?|ma[yi]|jun[ei]?|jul[yi]?|aug(?:ust)?",
    r"|sep(?:t(?:ember)?)?|o[ck]t(?:ober)?|nov(?:ember)?|de[cz](?:ember)?)\b\.?"
);
const YEAR: &str = r"(?:,? (20[2-9][0-9])\b)?";
const WEEKDAYS: [&str; 7] = [
    "mon monday montag",
    "tue tues tuesday dienstag",
    "wed weds wednesday mittwoch",
    "thu thur thurs thursday donnerstag",
    "fri friday freitag",
    "sat saturday samstag weekend",
    "sun sunday sonntag",
];
/// A date with no year that fell this recently is a slip, not a plan for next year.
const RECENT_DAYS: i64 = 60;

pub enum Day {
    Unsaid,
    On(NaiveDate),
    /// The next such weekday, which is today if the time is still to come.
    Next(NaiveDate),
}

pub fn take(text: &mut Scanner, today: NaiveDate, month_first: bool) -> Result<Day, TimeError> {
    let date = take_date(text, today, month_first).transpose()?;
    let relative = text.take(pattern!(
        r"\b(?:the )?(day after tomorrow|ubermorgen|today|tdy|heute",
        r"|tomm?orr?ow|tmrw?|tmw|tomoz?|tom|2moro|morgen|yesterday)\b"
    ));
    let relative = relative.and_then(|found| match found.text(1) {
        "today" | "tdy" | "heute" => Some(today),
        "yesterday" => today.pred_opt(),
        "day after tomorrow" | "ubermorgen" => today.checked_add_days(Days::new(2)),
        _ => today.succ_opt(),
    });
    let is_next_week = text.take(pattern!(r"\bnext week\b")).is_some();
    let weekday = text.take_if(pattern!(r"\b(?:(next|last) )?([a-z]{3,10})\b"), |found| {
        weekday(found.text(2)).is_some()
    });
    let qualifier = weekday.as_ref().map_or("", |found| found.text(1));
    let weekday = weekday
        .as_ref()
        .and_then(|found| self::weekday(found.text(2)));
    if date.zip(relative).is_some_and(|(a, b)| a != b) {
        return Err(TimeError::TwoDays);
    }
    Ok(match (date.or(relative), weekday) {
        (Some(date), Some(weekday)) if date.weekday() != weekday => {
            return Err(TimeError::WrongWeekday { date });
        }
        (Some(date), _) => Day::On(date),
        (None, Some(weekday)) if is_next_week => Day::On(
            today
                + Days::new(
                    (7 - today.weekday().num_days_from_monday() + weekday.num_days_from_monday())
                        .into(),
                ),
        ),
        (None, Some(weekday)) => {
            let coming = today + Days::new(weekday.days_since(today.weekday()).into());
            match qualifier {
                "last" => Day::On(coming - Days::new(7)),
                "next" if coming == today => Day::On(coming + Days::new(7)),
                _ => Day::Next(coming),
            }
        }
        (None, None) if is_next_week => return Err(TimeError::NextWeekWithoutDay),
        (None, None) => Day::Unsaid,
    })
}

fn weekday(word: &str) -> Option<Weekday> {
    Weekday::try_from(
        WEEKDAYS
            .iter()
            .position(|names| names.split(' ').any(|name| name == word))? as u8,
    )
    .ok()
}

fn month(name: &str) -> Option<u32> {
    let months = [
        "jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec",
    ];
    let short = name
        .get(..3)?
        .replace("mai", "may")
        .replace("okt", "oct")
        .replace("dez", "dec");
    months
        .iter()
        .position(|month| *month == short)
        .map(|index| index as u32 + 1)
}

fn take_date(
    text: &mut Scanner,
    today: NaiveDate,
    month_first: bool,
) -> Option<Result<NaiveDate, TimeError>> {
    let ordered = |found: Groups| {
        let (a, b, year) = (
            found.number(1),
            found.number(2),
            found
                .number(3)
                .map(|year| if year < 100 { year + 2000 } else { year }),
        );
        // 27/3 can be read only one way, wherever it is typed.
        let is_month_first = b > Some(12) || (month_first && a <= Some(12));
        if is_month_first {
            (year, a, b)
        } else {
            (year, b, a)
        }
    };
    let has_clock = text.has(pattern!(r"[0-9]:[0-9]|[0-9] ?(?:am|pm|h\b|uhr)"));
    let (year, month, day) = if let Some(found) = text.take(pattern!(
        r"\b([0-9]{4})[-/.]([0-9]{1,2})[-/.]([0-9]{1,2})(?:t|\b)"
    )) {
        (found.number(1), found.number(2), found.number(3))
    } else if let Some(found) = text.take(pattern!(
        r"(?:^|[ ,])([0-9]{1,2})(?:st|nd|rd|th|\.)?[ -]?(?:of )?",
        MONTH,
        r"(?:,?[ -](20[2-9][0-9])\b)?"
    )) {
        (found.number(3), month(found.text(2)), found.number(1))
    } else if let Some(found) = text.take(pattern!(
        r"\b",
        MONTH,
        r" ?(?:the )?([0-9]{1,2})(?:st|nd|rd|th)?\b",
        YEAR
    )) {
        (found.number(3), month(found.text(1)), found.number(2))
    } else if let Some(found) = text.take(pattern!(
        r"\b([0-9]{1,2})[-/.]([0-9]{1,2})[-/.]([0-9]{4}|[0-9]{2})\b"
    )) {
        ordered(found)
    } else if let Some(found) = text.take(pattern!(r"\b([0-9]{1,2})/([0-9]{1,2})\b()")) {
        ordered(found)
    } else if let Some(found) = text.take_if(
        pattern!(r"\b([0-9]{1,2})\.(0?[1-9]|1[0-2])()(\.?)(?: (am|pm|h|uhr)\b|[ ,])"),
        |found| {
            // Without its last dot, 11.03 is a date only beside a time.
            found.text(5).is_empty() && (has_clock || !found.text(4).is_empty())
        },
    ) {
        ordered(found)
    } else {
        let day = text
            .take(pattern!(r"\b(?:the )?([0-9]{1,2})(?:st|nd|rd|th)\b"))?
            .number(1)?;
        return Some(
            today
                .iter_days()
                .take(63)
                .find(|date| date.day() == day)
                .ok_or(TimeError::NoSuchDayOfMonth { day }),
        );
    };
    let (month, day) = month.zip(day)?;
    let on = |year: i32| NaiveDate::from_ymd_opt(year, month, day);
    let date = match year {
        Some(year) => on(year as i32),
        None => (today.year() - 1..=today.year() + 1)
            .filter_map(on)
            .find(|date| (today - *date).num_days() <= RECENT_DAYS),
    };
    Some(date.ok_or(TimeError::NoSuchDate))
}
