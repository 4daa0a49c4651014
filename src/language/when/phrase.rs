//! The parts of a typed time, and the instant that they name together.

use chrono::{DateTime, Days, NaiveDate, NaiveDateTime, NaiveTime, TimeDelta, Timelike};
use chrono_tz::Tz;

use super::day::Day;
use super::error::TimeError;
use super::length;
use super::local_time::LocalTime;
use super::scanner::Scanner;
use super::time_of_day::{ClockTime, TimeOfDay};
use super::zone::Zone;
use crate::base::units::{Minutes, Timestamp};
use crate::base::words::pattern;

/// "15:00" still means today a moment after it.
pub const GRACE: Minutes = Minutes(2);
const HALF_A_DAY: TimeDelta = TimeDelta::hours(12);
/// With no am or pm, an hour up to this one is taken to be after noon.
const LAST_AFTERNOON_HOUR: u32 = 6;
/// With no am or pm, an hour from this one on is taken to be before noon.
const FIRST_MORNING_HOUR: u32 = 10;

pub struct TimePhrase<'a> {
    typed: &'a str,
    now: DateTime<Tz>,
    zone: Zone,
    /// Present after "in", "from now" or "+".
    from_now: Option<FromNow>,
    day: Day,
    pub time: TimeOfDay,
}

/// "in 3 days", "in 90 minutes", or both.
#[derive(Clone, Copy, Default)]
struct FromNow {
    days: Option<u32>,
    minutes: Option<Minutes>,
}

/// The date that is meant, unless the time has passed on it.
struct FirstDate {
    date: NaiveDate,
    /// How much later the next such date is, if the phrase fits more than one.
    recurs_after: Option<Days>,
}

impl<'a> TimePhrase<'a> {
    /// Takes every part out of `text`, and the filler between them. The order matters, as a later
    /// part would take an earlier one's digits for its own.
    pub fn take(
        text: &mut Scanner,
        typed: &'a str,
        local_time: LocalTime,
        now: DateTime<Tz>,
    ) -> Result<Self, TimeError> {
        let zone = Zone::take(text, now)?;
        let from_now = FromNow::take(text);
        let day = Day::take(text, now.date_naive(), local_time.month_first)?;
        let time = TimeOfDay::take(text, local_time.am_pm)?;
        let filler = pattern!(
            r"\b(?:at|on|the|this|coming|around|about|from|by|for|and|ish|sharp|local|time",
            r"|of|in)\b|[,.@~!?()-]"
        );
        while text.take(filler).is_some() {}
        Ok(Self {
            typed,
            now,
            zone,
            from_now,
            day,
            time,
        })
    }

    /// Whether the parts say something, and go together.
    pub fn makes_sense(&self) -> bool {
        match self.from_now {
            None => self.names_day_or_time(),
            Some(FromNow {
                minutes: Some(_), ..
            }) => !self.names_day_or_time(),
            Some(FromNow { days: Some(_), .. }) => matches!(self.day, Day::Unsaid),
            Some(_) => false,
        }
    }

    fn names_day_or_time(&self) -> bool {
        !matches!(self.day, Day::Unsaid) || self.time.clock.is_some()
    }

    pub fn is_only_a_day(&self) -> bool {
        self.time.clock.is_none() && !matches!(self.day, Day::Unsaid)
    }

    /// For a time with no am or pm, the next instant that it could be in each half of the day.
    pub fn halves(&self) -> Vec<Timestamp> {
        let (Some(ClockTime::AmOrPm { morning }), Ok(first)) = (self.time.clock, self.first_date())
        else {
            return Vec::new();
        };
        let early = first.date.and_time(morning);
        let mut halves = Vec::new();
        for mut local in [early, early + HALF_A_DAY] {
            if let Some(days) = first.recurs_after
                && !self.is_to_come(local)
            {
                local = local + days;
            }
            if self.is_to_come(local) {
                halves.extend(self.zone.resolve(local));
            }
        }
        halves
    }

    pub fn instant(&self) -> Result<Timestamp, TimeError> {
        if !self.names_day_or_time() {
            return self.counted_from_now();
        }
        let first = self.first_date()?;
        let local = self.time_on(&first)?;
        match first.recurs_after {
            Some(days) if !self.is_to_come(local) => self.zone.resolve(local + days),
            _ => self.zone.resolve(local),
        }
    }

    /// Days keep the time on the clock when the clocks change, and minutes do not.
    fn counted_from_now(&self) -> Result<Timestamp, TimeError> {
        let FromNow { days, minutes } = self.from_now.unwrap_or_default();
        let after_days = match days {
            Some(days) => self
                .zone
                .resolve(self.date_in(days)?.and_time(self.now.time()))?,
            None => self.now.into(),
        };
        Ok(after_days + minutes.unwrap_or_default())
    }

    fn date_in(&self, days: u32) -> Result<NaiveDate, TimeError> {
        self.now
            .date_naive()
            .checked_add_days(Days::new(days.into()))
            .ok_or_else(|| TimeError::unreadable(self.typed))
    }

    fn first_date(&self) -> Result<FirstDate, TimeError> {
        if let Some(FromNow {
            days: Some(days), ..
        }) = self.from_now
        {
            return Ok(FirstDate::only(self.date_in(days)?));
        }
        Ok(match self.day {
            Day::On(date) => FirstDate::only(date),
            Day::Next(date) => FirstDate::every(Days::new(7), date),
            Day::Unsaid if self.time.is_today => FirstDate::only(self.now.date_naive()),
            Day::Unsaid => FirstDate::every(Days::new(1), self.zone.date_at(self.now)),
        })
    }

    fn time_on(&self, first: &FirstDate) -> Result<NaiveDateTime, TimeError> {
        let date = first.date;
        let is_today_only = date == self.now.date_naive() && first.recurs_after.is_none();
        match self.time.clock {
            None => Ok(date.and_time(NaiveTime::MIN) + HALF_A_DAY),
            // At 1 am, "tonight at 2" is in an hour.
            Some(ClockTime::Certain { time, days_on: 1 })
                if is_today_only && self.now.time() < time =>
            {
                Ok(date.and_time(time))
            }
            Some(ClockTime::Certain { time, days_on }) => {
                Ok((date + Days::new(days_on)).and_time(time))
            }
            Some(ClockTime::AmOrPm { morning }) => self.likelier_half(date, morning),
        }
    }

    fn likelier_half(
        &self,
        date: NaiveDate,
        morning: NaiveTime,
    ) -> Result<NaiveDateTime, TimeError> {
        let early = date.and_time(morning);
        let late = early + HALF_A_DAY;
        let is_only_late_to_come = !self.is_to_come(early) && self.is_to_come(late);
        if is_only_late_to_come || morning.hour() <= LAST_AFTERNOON_HOUR {
            Ok(late)
        } else if morning.hour() >= FIRST_MORNING_HOUR {
            Ok(early)
        } else {
            Err(TimeError::AmOrPm { morning })
        }
    }

    fn is_to_come(&self, local: NaiveDateTime) -> bool {
        match self.zone.resolve(local) {
            Ok(instant) => instant >= Timestamp::from(self.now) - GRACE,
            Err(_) => local >= self.now.naive_local(),
        }
    }
}

impl FromNow {
    fn take(text: &mut Scanner) -> Option<Self> {
        let found = text.take(pattern!(
            r"(?:^ |\b)in (?:about |around )?(?:\b|$)(the )?|\bfrom now\b|^ \+"
        ))?;
        // "in the evening" counts nothing from now.
        if found.has(1) {
            return None;
        }
        let days = length::take_days(text);
        let minutes = length::take_minutes(text);
        Some(Self { days, minutes })
    }
}

impl FirstDate {
    fn only(date: NaiveDate) -> Self {
        Self {
            date,
            recurs_after: None,
        }
    }

    fn every(days: Days, date: NaiveDate) -> Self {
        Self {
            date,
            recurs_after: Some(days),
        }
    }
}
