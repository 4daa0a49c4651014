//! Where a span of a timetable begins and ends on a given day, in minutes from its midnight.

use std::ops::Range;

use chrono::{Datelike, NaiveDate, Timelike};
use chrono_tz::Tz;
use opening_hours::localization::{Coordinates, Localize, TzLocation};
use opening_hours_syntax::rules::time::{Time, TimeEvent, TimeSpan};

use crate::base::geo::Point;

const HOUR: i64 = 60;
const NOON: i64 = 12 * HOUR;
pub const DAY: i64 = 24 * HOUR;

/// A place that opens from this time on, with no fixed end, is open into the night.
const EVENING: i64 = 17 * HOUR;
const END_OF_EVENING: i64 = DAY + 2 * HOUR;
/// However late it opens.
const SHORTEST_NIGHT: i64 = 5 * HOUR;
/// What the plus adds to `18:00-23:00+`.
const OVERTIME: i64 = HOUR;

/// The sun, as seen from one place.
pub struct Sun {
    place: TzLocation<Tz>,
    is_northern: bool,
}

impl Sun {
    pub fn new(zone: Tz, point: Point) -> Self {
        let mut place = TzLocation::new(zone);
        if let Some(coordinates) = Coordinates::new(point.lat(), point.lon()) {
            place = place.with_coords(coordinates);
        }
        Self {
            place,
            is_northern: point.lat() >= 0.0,
        }
    }

    fn minute_of(&self, event: TimeEvent, date: NaiveDate) -> i64 {
        let Some(time) = self.place.event_time(date, event) else {
            // Near a pole, the light lasts all day or not at all.
            let is_summer = (4..=9).contains(&date.month()) == self.is_northern;
            return match (is_summer, is_morning(event)) {
                (true, true) => 0,
                (true, false) => DAY,
                (false, _) => NOON,
            };
        };
        let minute = i64::from(time.num_seconds_from_midnight() / 60);
        // On a white night, dusk can fall after midnight and dawn before it.
        match is_morning(event) {
            true if minute > 18 * HOUR => 0,
            false if minute < 6 * HOUR => minute + DAY,
            _ => minute,
        }
    }
}

fn is_morning(event: TimeEvent) -> bool {
    matches!(event, TimeEvent::Dawn | TimeEvent::Sunrise)
}

/// Empty where the sun leaves no time, as for `18:00-sunset` in winter.
pub fn minutes_of(span: &TimeSpan, date: NaiveDate, sun: &Sun) -> Range<i64> {
    let from = minute_of(span.range.start, date, sun);
    let mut until = minute_of(span.range.end, date, sun);
    if until <= from && ends_next_day(span, from, until) {
        until += DAY;
    }
    if span.open_end {
        until = guessed_end(from, until);
    }
    from..until
}

fn minute_of(time: Time, date: NaiveDate, sun: &Sun) -> i64 {
    match time {
        Time::Fixed(time) => time.mins_from_midnight().into(),
        Time::Variable(time) => sun.minute_of(time.event, date) + i64::from(time.offset),
    }
}

/// Whether a span whose end is not after its start runs through the night.
fn ends_next_day(span: &TimeSpan, from: i64, until: i64) -> bool {
    let first_event = span.range.start.as_time_event();
    let last_event = span.range.end.as_time_event();
    match (first_event, last_event) {
        (None, None) => true,
        (_, Some(end)) => is_morning(end) && from >= NOON,
        (Some(start), None) if is_morning(start) => until <= 4 * HOUR,
        (Some(_), None) => until <= NOON,
    }
}

/// The parser gives `19:00+` a written end of midnight.
fn guessed_end(from: i64, written: i64) -> i64 {
    if written != DAY {
        written + OVERTIME
    } else if from >= EVENING {
        END_OF_EVENING.max(from + SHORTEST_NIGHT)
    } else {
        DAY
    }
}
