//! A region's time zone, and its way of writing dates and times.

use chrono::{DateTime, Datelike, NaiveTime, TimeDelta, TimeZone};
use chrono_tz::Tz;
use serde::{Deserialize, Serialize};

use super::names;
use crate::base::units::{Seconds, Timestamp};
use crate::language::text::{Text, msg};

/// A stop's time up to this long before the start has been missed, and is not the next day's.
const LOOKING_BACK: Seconds = Seconds::from_hours(6.0);

/// How a region writes dates and times.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct LocalTime {
    pub zone: Tz,
    pub month_first: bool,
    pub am_pm: bool,
}

impl LocalTime {
    pub fn local(self, instant: Timestamp) -> DateTime<Tz> {
        instant.utc().with_timezone(&self.zone)
    }

    /// The first instant, from `earliest` on, at which the clocks show `time`. If they skip it, it
    /// is an hour later.
    pub fn next(self, time: NaiveTime, earliest: Timestamp) -> Timestamp {
        let now = self.local(earliest).naive_local();
        let mut wanted = now.date().and_time(time);
        if wanted < now {
            wanted += TimeDelta::days(1);
        }
        let readings = [wanted, wanted + TimeDelta::hours(1)];
        let instant = readings
            .iter()
            .find_map(|local| self.zone.from_local_datetime(local).latest());
        instant.map_or(earliest, Timestamp::from)
    }

    /// When a stop's own `time` is, on an outing that begins at `start`.
    pub fn on_the_outing(self, time: NaiveTime, start: Timestamp) -> Timestamp {
        self.next(time, start - LOOKING_BACK)
    }

    /// When an outing that begins at `start` is to be over, if that is at `time`.
    pub fn end_after(self, start: Timestamp, time: NaiveTime) -> Timestamp {
        self.next(time, start + Seconds::MINUTE)
    }

    /// `15:00` or `3:00 pm`.
    pub fn time(self, instant: Timestamp) -> Text {
        self.clock(self.local(instant).time())
    }

    pub fn clock(self, local: NaiveTime) -> Text {
        Text::Clock {
            time: local,
            am_pm: self.am_pm,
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
}
