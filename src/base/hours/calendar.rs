//! Turns a timetable into instants, in one place.

use std::sync::LazyLock;

use chrono::{DateTime, Datelike, NaiveDate, NaiveTime, TimeDelta};
use chrono_tz::Tz;
use opening_hours::localization::{Localize, TzLocation};
use opening_hours::{DATE_END, RuleKind};

use super::holidays::LocalHolidays;
use super::rules::overlay;
use super::times::Sun;
use super::timetable::Hours;
use crate::base::geo::Point;
use crate::base::units::{Seconds, Timestamp};

/// Openings are cut off this far beyond the instants that were asked about.
const MARGIN: Seconds = Seconds::from_hours(2.0);
/// The syntax has no earlier year.
const FIRST_YEAR: i32 = 1900;

/// A stretch of time in which a place is not known to be shut.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Opening {
    pub from: Timestamp,
    pub until: Timestamp,
    /// False where the timetable itself says "unknown" for some of it.
    pub is_certain: bool,
    /// False for `19:00+` and the like, where `until` is our guess.
    pub has_fixed_end: bool,
}

/// Where timetables are read.
pub struct Calendar {
    zone: Tz,
    holidays: LocalHolidays,
    sun: Sun,
}

impl Calendar {
    pub fn new(zone: Tz, country: Option<&str>, centre: Point) -> Self {
        Self {
            zone,
            holidays: LocalHolidays::of_country(country),
            sun: Sun::new(zone, centre),
        }
    }

    /// Adds the holidays of a state, given by its ISO 3166-2 code.
    pub fn in_state(mut self, state: Option<&str>) -> Self {
        if let Some(state) = state {
            self.holidays.add_state(state);
        }
        self
    }

    /// `None` beyond the calendar's range.
    fn date(&self, instant: Timestamp) -> Option<NaiveDate> {
        let utc = DateTime::from_timestamp(instant.unix(), 0)?;
        let is_in_range = (FIRST_YEAR..DATE_END.year()).contains(&utc.year());
        is_in_range.then(|| utc.with_timezone(&self.zone).date_naive())
    }

    /// When the clock shows `minute`, counted from the start of `date`.
    fn instant(&self, date: NaiveDate, minute: i64) -> Timestamp {
        let clock = date.and_time(NaiveTime::MIN) + TimeDelta::minutes(minute);
        TzLocation::new(self.zone).datetime(clock).into()
    }

    /// The openings between two instants, or `None` if the timetable cannot be read.
    pub fn openings(
        &self,
        hours: &Hours,
        from: Timestamp,
        until: Timestamp,
    ) -> Option<Vec<Opening>> {
        let rules = hours.rules()?;
        let from = from - MARGIN;
        let until = until + MARGIN;
        // The night before may still be going on.
        let first = self.date(from)?.pred_opt()?;
        let last = self.date(until)?;
        let mut spans = Vec::new();
        for date in first.iter_days().take_while(|date| *date <= last) {
            let midnight = (date - first).num_minutes();
            for span in rules.spans_on(date, &self.holidays, &self.sun) {
                overlay(&mut spans, span.later_by(midnight));
            }
        }
        let openings = spans
            .iter()
            .filter(|span| span.kind != RuleKind::Closed)
            .map(|span| Opening {
                from: self.instant(first, span.from).max(from),
                until: self.instant(first, span.until).min(until),
                is_certain: span.kind == RuleKind::Open,
                has_fixed_end: span.has_fixed_end,
            })
            .filter(|opening| opening.from < opening.until);
        Some(joined(openings))
    }

    pub fn is_light(&self, at: Timestamp) -> bool {
        static DAYLIGHT: LazyLock<Hours> = LazyLock::new(|| Hours::new("dawn-dusk"));
        self.is_in_force(&DAYLIGHT, at)
    }

    pub fn is_holiday(&self, at: Timestamp) -> bool {
        self.date(at)
            .is_some_and(|date| self.holidays.is_public(date))
    }

    pub fn is_in_force(&self, hours: &Hours, at: Timestamp) -> bool {
        let openings = self.openings(hours, at, at).unwrap_or_default();
        openings
            .iter()
            .any(|opening| (opening.from..opening.until).contains(&at))
    }
}

/// Makes one opening of those that follow each other without a break.
fn joined(pieces: impl Iterator<Item = Opening>) -> Vec<Opening> {
    let mut openings: Vec<Opening> = Vec::new();
    for next in pieces {
        match openings.last_mut() {
            Some(last) if last.until >= next.from => {
                last.until = next.until;
                last.is_certain &= next.is_certain;
                last.has_fixed_end = next.has_fixed_end;
            }
            _ => openings.push(next),
        }
    }
    openings
}
