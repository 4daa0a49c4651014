//! When venues are open over the days of an outing, worked out once for each timetable.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};

use super::problem::Problem;
use crate::base::hours::{Calendar, Hours, Opening};
use crate::base::units::{Minutes, Period, Seconds, Timestamp};
use crate::region::venues::Venue;

/// Opening hours are worked out this far beyond the visits themselves. A venue counts as shut after
/// that.
pub const MOST_TRAVEL: Seconds = Seconds::DAY;
const WORTH_GOING_IN: Minutes = Minutes(45);

#[derive(PartialEq, Eq, Hash)]
struct TimetableSpan {
    timetable: String,
    from: Timestamp,
    until: Timestamp,
}

pub struct OpeningsCache<'a> {
    calendar: &'a Calendar,
    known: Mutex<HashMap<TimetableSpan, Option<Arc<[Opening]>>>>,
}

impl<'a> OpeningsCache<'a> {
    pub fn new(calendar: &'a Calendar) -> Self {
        Self {
            calendar,
            known: Mutex::default(),
        }
    }

    /// `None` if the venue's hours are unknown, or the problem has no start.
    pub fn of<S>(&self, problem: &Problem<S>, venue: &Venue) -> Option<Arc<[Opening]>> {
        self.of_timetable(problem, venue.hours.as_ref()?)
    }

    /// Whether places of the stop's kind are usually open when a visit `begins`, and for a while
    /// after. `None` if there is no guess.
    pub fn is_usually_open<S>(
        &self,
        problem: &Problem<S>,
        stop: usize,
        begins: Timestamp,
    ) -> Option<bool> {
        let asked = &problem.stops[stop];
        let openings = self.of_timetable(problem, asked.usual_hours.as_ref()?)?;
        let visit = Period::new(begins, asked.length.min(WORTH_GOING_IN));
        Some(covering(&openings, visit).is_some())
    }

    fn of_timetable<S>(&self, problem: &Problem<S>, hours: &Hours) -> Option<Arc<[Opening]>> {
        // Whole days, so that variants of a problem share their openings.
        let from = start_of_utc_day(problem.start?);
        let latest_end = problem.earliest(problem.stops.len())? + MOST_TRAVEL;
        let until = start_of_utc_day(latest_end) + Seconds::DAY;
        let span = TimetableSpan {
            timetable: hours.text().into(),
            from,
            until,
        };
        let mut known = self.known.lock().unwrap_or_else(PoisonError::into_inner);
        known
            .entry(span)
            .or_insert_with(|| self.calendar.openings(hours, from, until).map(Arc::from))
            .clone()
    }
}

fn start_of_utc_day(instant: Timestamp) -> Timestamp {
    let day = Seconds::DAY.0 as i64;
    Timestamp::from_unix(instant.unix().div_euclid(day) * day)
}

/// The opening that lasts for the whole of `visit`.
pub fn covering(openings: &[Opening], visit: Period) -> Option<&Opening> {
    openings
        .iter()
        .find(|opening| opening.from <= visit.begins && visit.ends <= opening.until)
}
