//! Delays and cancellations, and what they do to a trip's times.

use std::collections::HashMap;
use std::sync::Arc;

use chrono::NaiveDate;

use super::feed::CallTime;
use crate::base::units::{Minutes, Seconds, Timestamp};

/// Live data says nothing of a leg that is further off than this.
pub const LIVE_REACH: Seconds = Seconds::from_hours(3.0);
/// Older data is not believed.
const FRESH_FOR: Minutes = Minutes(5);
/// An update with no date is about the run that starts within this of when it was made.
const UNDATED_REACH: Seconds = Seconds::from_hours(12.0);
const MOST_DELAY: Seconds = Seconds::from_hours(6.0);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Estimate {
    /// In seconds.
    Delay(i32),
    At(Timestamp),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct CallUpdate {
    pub sequence: Option<u32>,
    pub stop: Option<String>,
    pub arrival: Option<Estimate>,
    pub departure: Option<Estimate>,
    pub is_skipped: bool,
    /// From here on the timetable holds.
    pub is_unknown: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct TripUpdate {
    pub service_day: Option<NaiveDate>,
    /// Tells the runs of a repeated trip apart.
    pub start: Option<i32>,
    pub is_cancelled: bool,
    /// It holds until the first of the calls.
    pub delay: i32,
    pub calls: Vec<CallUpdate>,
}

/// What one feed's live data said at one moment.
#[derive(Debug, PartialEq)]
pub struct LiveFeed {
    pub made_at: Timestamp,
    /// By trip id.
    pub trips: HashMap<String, Vec<TripUpdate>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum LiveStatus {
    /// The host has given no source.
    Absent,
    Fresh,
    /// It is stale or failing, so the timetable stands in.
    Lost,
}

/// The live data that is in force.
#[derive(Clone, Default)]
pub struct LiveTimes {
    /// Equal for equal data. It is 0 for none.
    pub id: u64,
    /// By feed, unless there is none at all.
    pub feeds: Vec<Option<Arc<LiveFeed>>>,
}

/// One run of a trip, as the timetable has it.
pub struct ScheduledRun<'a> {
    pub trip: &'a str,
    pub service_day: NaiveDate,
    /// In its service day. Absent unless the trip is repeated.
    pub start: Option<i32>,
    pub starts_at: Timestamp,
}

impl LiveFeed {
    pub fn is_fresh_at(&self, now: Timestamp) -> bool {
        (now - self.made_at).abs() <= FRESH_FOR.seconds()
    }

    pub fn update_of(&self, run: &ScheduledRun<'_>) -> Option<&TripUpdate> {
        self.trips.get(run.trip)?.iter().find(|update| {
            let is_its_day = match update.service_day {
                Some(day) => day == run.service_day,
                None => (run.starts_at - self.made_at).abs() < UNDATED_REACH,
            };
            is_its_day && (run.start.is_none() || run.start == update.start)
        })
    }
}

impl TripUpdate {
    /// Moves the `times` of a run that `starts_at`, and returns the positions of the calls that it
    /// skips. `stop_ids` are by position too.
    pub fn apply(
        &self,
        times: &mut [CallTime],
        stop_ids: &[&str],
        starts_at: Timestamp,
    ) -> Vec<u32> {
        let delay_of = |estimate: Estimate, scheduled: i32| {
            let delay = match estimate {
                Estimate::Delay(delay) => f64::from(delay),
                Estimate::At(time) => (time - starts_at).0 - f64::from(scheduled),
            };
            delay.clamp(-MOST_DELAY.0, MOST_DELAY.0) as i32
        };
        let updates = self.by_position(times, stop_ids);
        let mut skipped = Vec::new();
        let mut delay = delay_of(Estimate::Delay(self.delay), 0);
        for (position, (time, update)) in (0..).zip(times.iter_mut().zip(updates)) {
            let mut on_arrival = delay;
            match update {
                Some(update) if update.is_skipped => skipped.push(position),
                Some(update) if update.is_unknown => delay = 0,
                Some(update) => {
                    let arrival = update.arrival.map(|when| delay_of(when, time.arrives));
                    let departure = update.departure.map(|when| delay_of(when, time.departs));
                    on_arrival = arrival.or(departure).unwrap_or(delay);
                    delay = departure.unwrap_or(on_arrival);
                }
                None => {}
            }
            time.arrives += on_arrival;
            time.departs += delay;
        }
        keep_in_order(times);
        skipped
    }

    /// A stop's id alone means its next call there.
    fn by_position(&self, times: &[CallTime], stop_ids: &[&str]) -> Vec<Option<&CallUpdate>> {
        let mut updates = vec![None; times.len()];
        let mut next = 0;
        for update in &self.calls {
            let by_sequence = (next..times.len())
                .find(|position| Some(times[*position].sequence) == update.sequence);
            let is_its_stop =
                |position: &usize| Some(stop_ids[*position]) == update.stop.as_deref();
            let position = match (by_sequence, update.sequence) {
                (Some(position), _) => Some(position),
                (None, None) => (next..times.len()).find(is_its_stop),
                // It is a call beyond the region. Its delay still holds for those that follow.
                (None, Some(_)) => None,
            };
            if let Some(position) = position {
                updates[position] = Some(update);
                next = position + 1;
            } else if update
                .sequence
                .is_some_and(|sequence| sequence < times[0].sequence)
                && matches!(
                    update.departure.or(update.arrival),
                    Some(Estimate::Delay(_))
                )
            {
                updates[0] = Some(update);
            }
        }
        updates
    }
}

/// A vehicle that is early at one call has left those before it by then.
fn keep_in_order(times: &mut [CallTime]) {
    let mut latest = i32::MAX;
    for time in times.iter_mut().rev() {
        time.departs = time.departs.max(time.arrives).min(latest);
        time.arrives = time.arrives.min(time.departs);
        latest = time.arrives;
    }
}
