//! The time of day, and the zone, that a typed time names.

use chrono::{DateTime, FixedOffset, Months, NaiveTime};
use chrono_tz::Tz;

use super::error::TimeError;
use super::length::count;
use super::scanner::Scanner;
use crate::base::words::pattern;

const HOUR: &str = r"([0-9]{1,2}|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve)";
const HALF_DAY: &str = r"(?: ?(a\.?m|p\.?m|a|p)\b\.?)?";

pub enum Clock {
    /// With the days that it lies past the day named: 1 for "Saturday at midnight".
    At(NaiveTime, u64),
    /// In the morning or twelve hours later: the text does not say.
    Either(NaiveTime),
}

pub struct TimeOfDay {
    pub clock: Option<Clock>,
    /// "tonight", "this morning".
    pub is_today: bool,
}

/// `uses_am_pm` is whether people here would write 7:30 for half past seven in the evening.
pub fn take(text: &mut Scanner, uses_am_pm: bool) -> Result<TimeOfDay, TimeError> {
    let part = text.take(pattern!(
        r"\b(this )?(morning|afternoon|arvo|evening|eve|night|tonight|tonite|abend)\b"
    ));
    let is_today = part
        .as_ref()
        .is_some_and(|part| !part.text(1).is_empty() || part.text(2).starts_with("toni"));
    let usual_hour = part.map(|part| match part.text(2) {
        "morning" => 10,
        "afternoon" | "arvo" => 15,
        "evening" | "eve" | "abend" => 19,
        _ => 20,
    });
    let Some(Digits {
        hour,
        minutes,
        half_day,
        is_24_hour,
    }) = take_digits(text, uses_am_pm)
    else {
        return Ok(TimeOfDay {
            clock: usual_hour
                .and_then(|hour| NaiveTime::from_hms_opt(hour, 0, 0))
                .map(|time| Clock::At(time, 0)),
            is_today,
        });
    };
    let impossible = || TimeError::NoSuchTime;
    let is_small_hours =
        usual_hour == Some(20) && (hour <= 4 || hour == 12) && half_day != Some('p');
    let (hour, is_either) = match (half_day, usual_hour) {
        (Some('a'), _) if hour > 12 => return Err(impossible()),
        _ if hour > 12 => (hour, false),
        _ if is_small_hours => (hour % 12 + 24, false),
        (Some('a'), _) => (hour % 12, false),
        (Some(_), _) | (None, Some(15..)) => (hour % 12 + 12, false),
        (None, Some(_)) => (hour, false),
        (None, None) if is_24_hour || hour == 0 || hour == 12 => (hour, false),
        (None, None) => (hour, true),
    };
    let total = hour as i32 * 60 + minutes;
    if minutes >= 60 || total < 0 || (total > 1440 && !is_small_hours) {
        return Err(impossible());
    }
    let time = NaiveTime::from_num_seconds_from_midnight_opt(total as u32 % 1440 * 60, 0)
        .ok_or_else(impossible)?;
    Ok(TimeOfDay {
        clock: Some(if is_either {
            Clock::Either(time)
        } else {
            Clock::At(time, total as u64 / 1440)
        }),
        is_today,
    })
}

struct Digits {
    hour: u32,
    /// Below zero for "quarter to".
    minutes: i32,
    half_day: Option<char>,
    is_24_hour: bool,
}

fn take_digits(text: &mut Scanner, uses_am_pm: bool) -> Option<Digits> {
    let digits = |hour: &str, minutes: i32, half_day: &str, is_24_hour: bool| {
        Some(Digits {
            hour: count(hour)? as u32,
            minutes,
            half_day: half_day.chars().next(),
            is_24_hour: is_24_hour || hour.starts_with('0'),
        })
    };
    if let Some(found) = text.take(pattern!(
        r"\b(?:12(?::00)? ?)?(noon|midday|mittag|lunch ?time|midnight)\b"
    )) {
        return digits(
            if found.text(1) == "midnight" {
                "24"
            } else {
                "12"
            },
            0,
            "",
            true,
        );
    }
    if let Some(found) = text.take(pattern!(
        r"\b(?:a )?(half(?: past)?|quarter (?:past|after)|quarter to) ",
        HOUR,
        HALF_DAY
    )) {
        let minutes = if found.text(1).starts_with("half") {
            30
        } else if found.text(1).ends_with("to") {
            -15
        } else {
            15
        };
        return digits(found.text(2), minutes, found.text(3), false);
    }
    if let Some(found) = text.take(pattern!(
        r"\b([0-9]{1,2})([:.h])([0-9]{2})(?::[0-9]{2}(?:\.[0-9]+)?)?( ?(?:hrs|h|uhr)\b)?",
        HALF_DAY
    )) {
        return digits(
            found.text(1),
            found.number(3)? as i32,
            found.text(5),
            !uses_am_pm || found.text(2) == "h" || !found.text(4).is_empty(),
        );
    }
    if let Some(found) = text.take(pattern!(
        r"\b([0-9]{1,2})([0-9]{2})(?: ?(?:hrs|h)\b)?",
        HALF_DAY,
        r"(?:ish)?\b"
    )) {
        return digits(
            found.text(1),
            found.number(2)? as i32,
            found.text(3),
            found.text(1).len() == 2,
        );
    }
    let found = text.take(pattern!(
        r"\b",
        HOUR,
        r"(?: ?o'? ?clock)?( ?(?:h|uhr)\b)?",
        HALF_DAY,
        r"(?:ish)?\b"
    ))?;
    digits(found.text(1), 0, found.text(3), !found.text(2).is_empty())
}

pub enum Zone {
    Named(Tz),
    Fixed(FixedOffset),
    /// The region's own. The offset of the name that was typed settles an hour that comes twice.
    Own(Option<FixedOffset>),
}

const OFFSET_MINUTES: [(&str, i32); 31] = [
    ("utc", 0),
    ("gmt", 0),
    ("z", 0),
    ("wet", 0),
    ("west", 60),
    ("bst", 60),
    ("cet", 60),
    ("mez", 60),
    ("cest", 120),
    ("mesz", 120),
    ("eet", 120),
    ("eest", 180),
    ("msk", 180),
    ("jst", 540),
    ("kst", 540),
    ("awst", 480),
    ("aest", 600),
    ("aedt", 660),
    ("nzst", 720),
    ("nzdt", 780),
    ("est", -300),
    ("edt", -240),
    ("cst", -360),
    ("cdt", -300),
    ("mst", -420),
    ("mdt", -360),
    ("pst", -480),
    ("pdt", -420),
    ("akst", -540),
    ("akdt", -480),
    ("hst", -600),
];

/// The zone that the text names, if it names one.
pub fn take_zone(text: &mut Scanner, now: DateTime<Tz>) -> Result<Option<Zone>, TimeError> {
    let fixed = |minutes: i32| FixedOffset::east_opt(minutes * 60).map(Zone::Fixed);
    if let Some(found) = text.take(pattern!(
        r"(?:\b(?:utc|gmt) ?([+-])([0-9]{1,2})| ([+-])([0-9]{2}))(?::?([0-9]{2}))?\b"
    )) {
        let minutes = (found.number(2).or(found.number(4)).unwrap_or(0) * 60
            + found.number(5).unwrap_or(0)) as i32;
        return Ok(fixed(if found.text(1) == "-" || found.text(3) == "-" {
            -minutes
        } else {
            minutes
        }));
    }
    let named = |word: &str| match word {
        "et" | "eastern" => Some(Tz::America__New_York),
        "ct" | "central" => Some(Tz::America__Chicago),
        "mt" | "mountain" if now.timezone() == Tz::America__Phoenix => Some(Tz::America__Phoenix),
        "mt" | "mountain" => Some(Tz::America__Denver),
        "pt" | "pacific" => Some(Tz::America__Los_Angeles),
        _ => chrono_tz::TZ_VARIANTS
            .into_iter()
            .find(|zone| word.contains('/') && zone.name().eq_ignore_ascii_case(word)),
    };
    let offset = |word: &str| {
        OFFSET_MINUTES
            .iter()
            .find(|(name, _)| *name == word)
            .map(|(_, minutes)| *minutes)
    };
    // People write their own zone's winter name all year round.
    let is_own = |word: &str| {
        (0..4)
            .filter_map(|season| now.checked_add_months(Months::new(season * 3)))
            .any(|time| time.format("%Z").to_string().eq_ignore_ascii_case(word))
    };
    let is_zone = |word: &str| {
        word == "ist" || is_own(word) || offset(word).is_some() || named(word).is_some()
    };
    let Some(found) = text.take_if(pattern!(r"\b[a-z][a-z_/]*\b"), |found| {
        is_zone(found.text(0))
    }) else {
        return Ok(None);
    };
    match found.text(0) {
        "utc" | "gmt" => Ok(fixed(0)),
        word if is_own(word) => Ok(Some(Zone::Own(
            offset(word).and_then(|minutes| FixedOffset::east_opt(minutes * 60)),
        ))),
        "ist" => Err(TimeError::AmbiguousZone),
        word => Ok(named(word)
            .map(Zone::Named)
            .or_else(|| fixed(offset(word)?))),
    }
}
