//! Everyday times, such as "sat 11am" or "in 5 minutes", read in a region's time zone.

mod clock;
mod day;
mod error;
pub mod length;
mod names;
pub mod scanner;
#[cfg(test)]
mod tests;

use chrono::{
    DateTime, Datelike, Days, LocalResult, NaiveDate, NaiveDateTime, NaiveTime, Offset, TimeDelta,
    TimeZone, Timelike,
};
use chrono_tz::Tz;

use self::clock::{Clock, Zone};
use self::day::Day;
pub use self::error::TimeError;
use self::scanner::Scanner;
use super::text::{Text, msg};
use crate::base::units::{Seconds, Timestamp};
use crate::base::words;
use crate::base::words::pattern;

const LONGEST_TEXT: usize = 100;
const FURTHEST: Seconds = Seconds::from_days(730.0);
/// "15:00" still means today a moment after it.
const GRACE: TimeDelta = TimeDelta::minutes(2);

/// How a region writes dates and times.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct LocalTime {
    pub zone: Tz,
    pub month_first: bool,
    pub am_pm: bool,
}

impl LocalTime {
    pub fn local(self, instant: Timestamp) -> DateTime<Tz> {
        instant.utc().with_timezone(&self.zone)
    }

    /// `15:00` or `3:00 pm`.
    pub fn time(self, instant: Timestamp) -> Text {
        let local = self.local(instant);
        let minute = format!("{:02}", local.minute());
        if !self.am_pm {
            let hour = format!("{:02}", local.hour());
            return msg!("clock-24-hour", hour = hour, minute = minute);
        }
        let (is_pm, hour) = local.hour12();
        if is_pm {
            msg!("clock-pm", hour = hour, minute = minute)
        } else {
            msg!("clock-am", hour = hour, minute = minute)
        }
    }

    /// `Sat 13 Mar, 15:00`.
    pub fn day_and_time(self, instant: Timestamp) -> Text {
        let date = self.local(instant).date_naive();
        let weekday = names::short_weekday(date);
        let month = names::short_month(date);
        let day = if self.month_first {
            msg!(
                "date-month-first",
                weekday = weekday,
                month = month,
                day = date.day()
            )
        } else {
            msg!(
                "date-day-first",
                weekday = weekday,
                month = month,
                day = date.day()
            )
        };
        msg!("date-and-time", date = day, time = self.time(instant))
    }

    /// The instant that `text` names. It is never before `now`, and a day with no time means noon.
    pub fn read(self, text: &str, now: Timestamp) -> Result<Timestamp, TimeError> {
        let instant = self.read_past_too(text, now)?;
        if instant < now - Seconds(GRACE.as_seconds_f64()) {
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
        self.instant(text, self.local(now))
            .map(Timestamp::from_unix)
    }

    fn instant(self, typed: &str, now: DateTime<Tz>) -> Result<i64, TimeError> {
        let typed = typed.trim_matches(|c: char| c.is_whitespace() || "`*_\"'".contains(c));
        let unclear = || TimeError::Unreadable {
            typed: words::clipped(typed, 40),
        };
        if let Some(instant) = exact_instant(typed) {
            return Ok(instant);
        }
        let mut text = Scanner::new(&with_separators(typed));
        if ["now", "right now", "asap", "right away", "immediately"]
            .contains(&text.rest().trim_end_matches(['!', '.']))
        {
            return Ok(now.timestamp());
        }
        let zone = clock::take_zone(&mut text, now)?.unwrap_or(Zone::Own(None));
        let is_relative = text
            .take(pattern!(
                r"(?:^ |\b)in (?:about |around )?(?:\b|$)(the )?|\bfrom now\b|^ \+"
            ))
            .is_some_and(|found| found.text(1).is_empty());
        let days = is_relative.then(|| length::take_days(&mut text)).flatten();
        let minutes = is_relative
            .then(|| length::take_minutes(&mut text).map(|minutes| minutes.0))
            .flatten();
        let day = day::take(&mut text, now.date_naive(), self.month_first)?;
        let time = clock::take(&mut text, self.am_pm)?;
        while text
            .take(pattern!(
                r"\b(?:at|on|the|this|coming|around|about|from|by|for|and|ish|sharp|local|time|um|am|in)\b|[,.@~!?()-]"
            ))
            .is_some()
        {}
        let says_nothing = matches!(day, Day::Unsaid) && time.clock.is_none();
        if !text.rest().is_empty()
            || (minutes.is_some() && !says_nothing)
            || (days.or(minutes).is_none() && (says_nothing || is_relative))
        {
            return Err(unclear());
        }
        let ahead = |days: u32| {
            now.date_naive()
                .checked_add_days(Days::new(days.into()))
                .ok_or_else(unclear)
        };
        let resolve = |local| self.resolve(local, &zone);
        let (day, step) = match (days, day) {
            (None, _) if says_nothing => {
                return Ok(now.timestamp() + i64::from(minutes.unwrap_or(0)) * 60);
            }
            (Some(days), Day::Unsaid) if says_nothing => {
                return Ok(resolve(ahead(days)?.and_time(now.time()))?
                    + i64::from(minutes.unwrap_or(0)) * 60);
            }
            (Some(days), Day::Unsaid) => (ahead(days)?, 0),
            (Some(_), _) => return Err(unclear()),
            (None, Day::On(date)) => (date, 0),
            (None, Day::Next(date)) => (date, 7),
            (None, Day::Unsaid) if time.is_today => (now.date_naive(), 0),
            (None, Day::Unsaid) => (self.today_in(&zone, now), 1),
        };
        let is_to_come = |local: NaiveDateTime| {
            resolve(local).map_or(local >= now.naive_local(), |instant| {
                instant >= (now - GRACE).timestamp()
            })
        };
        let local = match time
            .clock
            .unwrap_or(Clock::At(NaiveTime::MIN + TimeDelta::hours(12), 0))
        {
            // At 1 am, "tonight at 2" is in an hour.
            Clock::At(time, 1) if day == now.date_naive() && step == 0 && now.time() < time => {
                day.and_time(time)
            }
            Clock::At(time, days_on) => (day + Days::new(days_on)).and_time(time),
            Clock::Either(morning) => {
                let (early, late) = (
                    day.and_time(morning),
                    day.and_time(morning) + TimeDelta::hours(12),
                );
                match morning.hour() {
                    _ if !is_to_come(early) && is_to_come(late) => late,
                    ..=6 => late,
                    10.. => early,
                    _ => return Err(TimeError::AmOrPm { morning }),
                }
            }
        };
        resolve(if is_to_come(local) {
            local
        } else {
            local + Days::new(step)
        })
    }

    fn today_in(self, zone: &Zone, now: DateTime<Tz>) -> NaiveDate {
        match zone {
            Zone::Named(zone) => now.with_timezone(zone).date_naive(),
            Zone::Fixed(offset) => now.with_timezone(offset).date_naive(),
            Zone::Own(_) => now.date_naive(),
        }
    }

    fn resolve(self, local: NaiveDateTime, zone: &Zone) -> Result<i64, TimeError> {
        let (zone, hint) = match zone {
            Zone::Fixed(offset) => {
                return Ok(local.and_utc().timestamp() - i64::from(offset.local_minus_utc()));
            }
            Zone::Named(zone) => (*zone, None),
            Zone::Own(hint) => (self.zone, *hint),
        };
        match zone.from_local_datetime(&local) {
            LocalResult::Single(time) => Ok(time.timestamp()),
            LocalResult::None => Err(TimeError::Skipped { time: local.time() }),
            LocalResult::Ambiguous(first, second) => [first, second]
                .into_iter()
                .find(|time| Some(time.offset().fix()) == hint)
                .map(|time| time.timestamp())
                .ok_or(TimeError::Repeated { first, second }),
        }
    }
}

/// A Discord timestamp, or ISO 8601 with an offset.
fn exact_instant(text: &str) -> Option<i64> {
    let stamp = text
        .strip_prefix("<t:")
        .and_then(|rest| rest.split([':', '>']).next()?.parse().ok())
        .filter(|seconds: &i64| (0..1 << 36).contains(seconds));
    let iso = text.to_ascii_uppercase().replace('Z', "+00:00");
    let formats = [
        "%Y-%m-%dT%H:%M:%S%.f%#z",
        "%Y-%m-%dT%H:%M%#z",
        "%Y-%m-%d %H:%M:%S%.f%#z",
        "%Y-%m-%d %H:%M%#z",
        "%Y%m%dT%H%M%S%#z",
        "%Y%m%dT%H%M%#z",
    ];
    let parsed = || {
        formats
            .iter()
            .find_map(|format| DateTime::parse_from_str(&iso, format).ok())
            .or_else(|| DateTime::parse_from_rfc2822(text).ok())
    };
    stamp.or_else(|| parsed().map(|time| time.timestamp()))
}

/// `20270327T1100` as `2027-03-27 11:00`.
fn with_separators(text: &str) -> String {
    pattern!(r"^([0-9]{4})([0-9]{2})([0-9]{2})[Tt]([0-9]{2})([0-9]{2})(?:[0-9]{2})?$")
        .replace(text, "$1-$2-$3 $4:$5")
        .into()
}
