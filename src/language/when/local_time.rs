//! A region's time zone, and its way of writing dates and times.

use chrono::{DateTime, Datelike, Timelike};
use chrono_tz::Tz;
use serde::{Deserialize, Serialize};

use super::names;
use crate::base::units::Timestamp;
use crate::language::text::{Text, msg};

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
}
