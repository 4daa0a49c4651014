//! Opening hours, in OpenStreetMap's syntax, read in a region's time zone and with its public
//! holidays.

use std::sync::{Arc, OnceLock};

use chrono::{DateTime, TimeDelta};
use chrono_tz::Tz;
use opening_hours::localization::{Coordinates, Country, TzLocation};
use opening_hours::{Context, OpeningHours, RuleKind};
use serde::Deserialize;

use crate::base::geo::Point;
use crate::base::units::{Seconds, Timestamp};
use crate::base::words;

/// Longer text is no real timetable, and would only slow the parser.
const MOST_BYTES: usize = 1000;
/// The library works in clock time, which repeats when the clocks go back, so it is asked for this
/// much more at each end.
const MARGIN: Seconds = Seconds::from_hours(2.0);

/// A timetable, parsed when it is first needed.
#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "String")]
pub struct Hours {
    text: Arc<str>,
    parsed: OnceLock<Option<OpeningHours>>,
}

impl Hours {
    pub fn new(text: &str) -> Self {
        Self {
            text: text.into(),
            parsed: OnceLock::new(),
        }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    fn parsed(&self) -> Option<&OpeningHours> {
        if self.text.len() > MOST_BYTES {
            return None;
        }
        self.parsed.get_or_init(|| self.text.parse().ok()).as_ref()
    }
}

impl TryFrom<String> for Hours {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let hours = Self::new(&text);
        if hours.parsed().is_none() {
            return Err(format!(
                "\"{}\" is not in opening_hours syntax, such as \"Mo-Fr 07:00-09:00\"",
                words::clipped(&text, 60)
            ));
        }
        Ok(hours)
    }
}

/// A stretch of time in which a place is not known to be shut.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Opening {
    pub from: Timestamp,
    pub until: Timestamp,
    /// False where the timetable itself says "unknown" for some of it.
    pub is_certain: bool,
}

/// Where timetables are read.
pub struct Calendar {
    zone: Tz,
    country: Option<Country>,
    centre: Point,
    context: OnceLock<Context<TzLocation<Tz>>>,
}

impl Calendar {
    pub fn new(zone: Tz, country: Option<&str>, centre: Point) -> Self {
        Self {
            zone,
            country: country.and_then(|code| code.parse().ok()),
            centre,
            context: OnceLock::new(),
        }
    }

    fn context(&self) -> Context<TzLocation<Tz>> {
        self.context.get_or_init(|| self.new_context()).clone()
    }

    fn new_context(&self) -> Context<TzLocation<Tz>> {
        let mut place = TzLocation::new(self.zone);
        if let Some(coordinates) = Coordinates::new(self.centre.lat(), self.centre.lon()) {
            place = place.with_coords(coordinates);
        }
        let holidays = self.country.map(Country::holidays).unwrap_or_default();
        Context::default()
            .with_holidays(holidays)
            .approx_bound_interval_size(TimeDelta::days(30))
            .with_locale(place)
    }

    /// `None` beyond the calendar's range.
    fn local(&self, instant: Timestamp) -> Option<DateTime<Tz>> {
        let utc = DateTime::from_timestamp(instant.unix(), 0)?;
        Some(utc.with_timezone(&self.zone))
    }

    /// The openings between two instants, or `None` if the timetable cannot be read.
    pub fn openings(
        &self,
        hours: &Hours,
        from: Timestamp,
        until: Timestamp,
    ) -> Option<Vec<Opening>> {
        let timetable = hours.parsed()?.clone().with_context(self.context());
        let first = self.local(from - MARGIN)?;
        let last = self.local(until + MARGIN)?;
        let spans = timetable
            .iter_range(first, last)
            .filter(|span| span.kind != RuleKind::Closed);
        let mut openings: Vec<Opening> = Vec::new();
        for span in spans {
            let next = Opening {
                from: span.range.start.into(),
                until: span.range.end.into(),
                is_certain: span.kind == RuleKind::Open,
            };
            match openings.last_mut() {
                Some(last) if last.until >= next.from => {
                    last.until = next.until;
                    last.is_certain &= next.is_certain;
                }
                _ => openings.push(next),
            }
        }
        Some(openings)
    }

    pub fn is_light(&self, at: Timestamp) -> bool {
        self.is_in_force(&Hours::new("dawn-dusk"), at)
    }

    pub fn is_holiday(&self, at: Timestamp) -> bool {
        self.is_in_force(&Hours::new("PH"), at)
    }

    pub fn is_in_force(&self, hours: &Hours, at: Timestamp) -> bool {
        let openings = self.openings(hours, at, at).unwrap_or_default();
        openings
            .iter()
            .any(|opening| (opening.from..opening.until).contains(&at))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn open(hours: &str, at: &str) -> bool {
        let calendar = Calendar::new(
            Tz::Europe__Berlin,
            Some("DE"),
            Point::from_degrees(50.8, 6.1).unwrap(),
        );
        calendar.is_in_force(
            &Hours::new(hours),
            DateTime::parse_from_rfc3339(at).unwrap().into(),
        )
    }

    #[test]
    fn friday_night_runs_into_saturday() {
        assert!(open("Fr 19:00-02:00", "2027-03-13T01:00:00+01:00"));
        assert!(!open("Fr 19:00-02:00", "2027-03-12T01:00:00+01:00"));
    }

    #[test]
    fn public_holidays_are_the_countrys() {
        assert!(!open(
            "Mo-Su 09:00-18:00; PH off",
            "2027-05-01T12:00:00+02:00"
        ));
        assert!(open(
            "Mo-Su 09:00-18:00; PH off",
            "2027-05-08T12:00:00+02:00"
        ));
    }

    #[test]
    fn hours_follow_the_clocks_when_they_change() {
        assert!(open("Sa 20:00-04:00", "2027-03-28T03:30:00+02:00"));
        assert!(!open("Sa 20:00-04:00", "2027-03-28T04:30:00+02:00"));
        assert!(open("Sa 20:00-04:00", "2027-10-31T03:30:00+01:00"));
    }
}
