//! The time zone that a typed time names.

use chrono::{
    DateTime, FixedOffset, LocalResult, Months, NaiveDate, NaiveDateTime, Offset, TimeZone,
};
use chrono_tz::Tz;

use super::error::TimeError;
use super::scanner::Scanner;
use crate::base::units::{Seconds, Timestamp};
use crate::base::words::pattern;

/// Each abbreviation, with its minutes east of Greenwich.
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

pub enum Zone {
    Named {
        zone: Tz,
        /// The offset of the abbreviation that was typed. It settles an hour that comes twice.
        hint: Option<FixedOffset>,
    },
    Fixed(FixedOffset),
}

impl Zone {
    /// Takes a zone out of the text. Where there is none, it is that of `now`.
    pub fn take(text: &mut Scanner, now: DateTime<Tz>) -> Result<Self, TimeError> {
        let typed = match take_minutes_east(text) {
            Some(minutes) => offset(minutes).map(Self::Fixed),
            None => take_name(text, now)?,
        };
        Ok(typed.unwrap_or(Self::Named {
            zone: now.timezone(),
            hint: None,
        }))
    }

    pub fn date_at(&self, now: DateTime<Tz>) -> NaiveDate {
        match self {
            Self::Named { zone, .. } => now.with_timezone(zone).date_naive(),
            Self::Fixed(offset) => now.with_timezone(offset).date_naive(),
        }
    }

    /// The instant at which clocks in this zone show `local`.
    pub fn resolve(&self, local: NaiveDateTime) -> Result<Timestamp, TimeError> {
        match *self {
            Self::Named { zone, hint } => resolve_in(zone, hint, local),
            Self::Fixed(offset) => {
                let ahead_of_utc = Seconds(offset.local_minus_utc().into());
                Ok(Timestamp::from(local.and_utc()) - ahead_of_utc)
            }
        }
    }
}

fn resolve_in(
    zone: Tz,
    hint: Option<FixedOffset>,
    local: NaiveDateTime,
) -> Result<Timestamp, TimeError> {
    match zone.from_local_datetime(&local) {
        LocalResult::Single(time) => Ok(time.into()),
        LocalResult::None => Err(TimeError::Skipped { time: local.time() }),
        LocalResult::Ambiguous(first, second) => {
            if hint == Some(first.offset().fix()) {
                Ok(first.into())
            } else if hint == Some(second.offset().fix()) {
                Ok(second.into())
            } else {
                Err(TimeError::Repeated { first, second })
            }
        }
    }
}

/// `UTC+2`, `GMT-5:30` or `+0200`.
fn take_minutes_east(text: &mut Scanner) -> Option<i32> {
    let found = text.take(pattern!(
        r"(?:\b(?:utc|gmt) ?([+-])([0-9]{1,2})| ([+-])([0-9]{2}))(?::?([0-9]{2}))?\b"
    ))?;
    let is_west = found.text(1) == "-" || found.text(3) == "-";
    let hours = found.number(2).or(found.number(4)).unwrap_or(0);
    let minutes = found.number(5).unwrap_or(0);
    let total = (hours * 60 + minutes) as i32;
    Some(if is_west { -total } else { total })
}

/// `CET`, `Pacific` or `Europe/London`.
fn take_name(text: &mut Scanner, now: DateTime<Tz>) -> Result<Option<Zone>, TimeError> {
    let found = text.take_if(pattern!(r"\b[a-z][a-z_/]*\b"), |found| {
        is_zone(found.text(0), now)
    });
    let Some(found) = found else {
        return Ok(None);
    };
    let word = found.text(0);
    if word == "utc" || word == "gmt" {
        return Ok(offset(0).map(Zone::Fixed));
    }
    if is_own_abbreviation(word, now) {
        return Ok(Some(Zone::Named {
            zone: now.timezone(),
            hint: abbreviated_offset(word),
        }));
    }
    if word == "ist" {
        return Err(TimeError::AmbiguousZone);
    }
    match zone_named(word, now.timezone()) {
        Some(zone) => Ok(Some(Zone::Named { zone, hint: None })),
        None => Ok(abbreviated_offset(word).map(Zone::Fixed)),
    }
}

fn is_zone(word: &str, now: DateTime<Tz>) -> bool {
    word == "ist"
        || is_own_abbreviation(word, now)
        || abbreviated_offset(word).is_some()
        || zone_named(word, now.timezone()).is_some()
}

/// In any season, since people write their own zone's winter name all year round.
fn is_own_abbreviation(word: &str, now: DateTime<Tz>) -> bool {
    (0..4)
        .filter_map(|season| now.checked_add_months(Months::new(season * 3)))
        .any(|time| time.format("%Z").to_string().eq_ignore_ascii_case(word))
}

fn zone_named(word: &str, own: Tz) -> Option<Tz> {
    match word {
        "et" | "eastern" => Some(Tz::America__New_York),
        "ct" | "central" => Some(Tz::America__Chicago),
        "mt" | "mountain" if own == Tz::America__Phoenix => Some(own),
        "mt" | "mountain" => Some(Tz::America__Denver),
        "pt" | "pacific" => Some(Tz::America__Los_Angeles),
        _ if word.contains('/') => chrono_tz::TZ_VARIANTS
            .into_iter()
            .find(|zone| zone.name().eq_ignore_ascii_case(word)),
        _ => None,
    }
}

fn abbreviated_offset(word: &str) -> Option<FixedOffset> {
    let (_, minutes) = OFFSET_MINUTES.iter().find(|(name, _)| *name == word)?;
    offset(*minutes)
}

fn offset(minutes_east: i32) -> Option<FixedOffset> {
    FixedOffset::east_opt(minutes_east * 60)
}
