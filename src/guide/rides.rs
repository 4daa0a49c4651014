//! What a region's timetables cover, and their live data.

use chrono::NaiveDate;

use super::open_feeds::NamedFeed;
use super::region_guide::Guide;
use super::routing::Context;
use crate::base::error::{Result, refuse};
use crate::base::geo::Point;
use crate::base::units::{Seconds, Timestamp};
use crate::travel::transit::{FeedAbout, LiveStatus, LiveTimes, RideLimits, Transit};
use crate::travel::{LegTime, Measure, Mode, Profile, TransitSource, Travel};

/// Until this long after midnight, the day before's service may still run.
const NIGHT: Seconds = Seconds::from_hours(5.0);
/// Service is good if a ride takes at most so many times as long as the drive, and this much more.
const TIMES_THE_DRIVE: f64 = 2.0;
const BEYOND_THE_DRIVE: Seconds = Seconds::from_minutes(20.0);

impl TransitSource for Guide {
    fn transit(&self) -> Option<&Transit> {
        self.open_feeds().transit.as_ref()
    }
}

impl Guide {
    /// Those that can be opened.
    pub(crate) fn feeds(&self) -> impl Iterator<Item = (&NamedFeed, &FeedAbout)> {
        let feeds = self
            .transit()
            .into_iter()
            .flat_map(|transit| &transit.timetable.feeds);
        self.open_feeds()
            .feeds
            .iter()
            .zip(feeds.map(|feed| &feed.about))
    }

    pub(crate) fn ride_limits(&self) -> RideLimits {
        let settings = &self.settings().transit;
        RideLimits {
            longest_leg: Seconds::from_minutes(settings.longest_leg_minutes.get().into()),
            longest_walk: settings.longest_walk_minutes.seconds(),
            counts_whole_minutes: true,
        }
    }

    pub(crate) fn day_of(&self, time: Timestamp) -> NaiveDate {
        self.local_time().local(time).date_naive()
    }

    /// Whether any feed speaks of this time.
    pub(crate) fn has_timetable_for(&self, time: Timestamp) -> bool {
        let days = [time, time - NIGHT].map(|time| self.day_of(time));
        self.feeds()
            .any(|(_, about)| days.iter().any(|day| about.covers(*day)))
    }

    /// Refuses, in the host's words, unless somebody could ride at this time.
    pub(crate) fn require_timetable(&self, time: Timestamp) -> Result<()> {
        if self.has_timetable_for(time) {
            return Ok(());
        }
        if let Some((_, fault)) = self.open_feeds().faults.first() {
            return Err(fault.clone());
        }
        let covered: Vec<String> = self
            .feeds()
            .map(|(feed, about)| {
                format!(
                    "{} runs from {} to {}",
                    feed.name, about.first_day, about.last_day
                )
            })
            .collect();
        if covered.is_empty() {
            refuse!(
                "{} has no timetable. Add one with `gatherway transit add`; `gatherway transit find` lists some.",
                self.name()
            );
        }
        refuse!(
            "No timetable covers {}: {}. Choose another day, or add a newer feed.",
            self.day_of(time),
            covered.join(", and ")
        )
    }

    /// Whether rides both ways are nearly as good as driving, for someone who is due at `venue` and
    /// leaves it again at these times.
    pub(crate) fn is_well_served(
        &self,
        [from, to]: [Point; 2],
        venue: Point,
        [due, leaves]: [Timestamp; 2],
    ) -> Result<bool> {
        if !self.has_timetable_for(due) {
            return Ok(false);
        }
        let legs = [
            (from, venue, LegTime::DueBy(due)),
            (venue, to, LegTime::ReadyAt(leaves)),
        ];
        self.with_routes(Context::With(&[]), |routes| {
            legs.into_iter().all(|(from, to, time)| {
                let riding = Profile {
                    leaving: Some(time.instant()),
                    ..Profile::new(Mode::Transit, Measure::Time)
                };
                let drive = routes.leg(Profile::new(Mode::Car, Measure::Time), from, to);
                let is_good = |ride: Seconds| {
                    drive.is_none_or(|drive| {
                        ride <= drive.duration * TIMES_THE_DRIVE + BEYOND_THE_DRIVE
                    })
                };
                let ride = routes.timed_leg(riding, from, to, time);
                ride.is_some_and(|ride| is_good(ride.duration))
            })
        })
    }

    /// Asks each source. Returns each feed's name with how that went.
    pub(crate) fn fetch_live(&self, now: Timestamp) -> Vec<(String, Result<()>)> {
        let mut outcomes = Vec::new();
        for (number, (feed, _)) in self.feeds().enumerate() {
            if let (Some(source), Some(transit)) = (&feed.live, self.transit()) {
                let heard = source
                    .fetch_fresh(now)
                    .map(|heard| transit.hear(number, heard));
                outcomes.push((feed.name.clone(), heard));
            }
        }
        outcomes
    }

    pub(crate) fn live_times(&self, now: Timestamp) -> LiveTimes {
        self.transit()
            .map(|transit| transit.live_at(now))
            .unwrap_or_default()
    }

    /// Of the feed with this number.
    pub(crate) fn live_status(&self, feed: usize, now: Timestamp) -> LiveStatus {
        if self
            .live_times(now)
            .feeds
            .get(feed)
            .is_some_and(Option::is_some)
        {
            LiveStatus::Fresh
        } else if self.open_feeds().feeds[feed].live.is_some() {
            LiveStatus::Lost
        } else {
            LiveStatus::Absent
        }
    }
}
