//! What runs round one day, laid out for searching, pattern by pattern as each is first needed.
//!
//! Its clock is in seconds from the start of a day in UTC. It holds the runs of every service day
//! that reaches into the hours from [`FIRST_SECOND`] to [`LAST_SECOND`].

use std::sync::{Arc, OnceLock};

use chrono::{Days, NaiveDate, TimeZone};
use rustc_hash::FxHashMap;

use super::feed::{CallTime, Feed, FeedTrip};
use super::live::{LiveTimes, ScheduledRun};
use super::timetable::{InFeed, Timetable};
use crate::base::units::{Seconds, Timestamp};

const DAY: i32 = 86_400;
const FIRST_SECOND: i32 = -DAY / 3;
const LAST_SECOND: i32 = 2 * DAY;
/// Later than any time, with room to add to it.
pub const NEVER: i32 = i32::MAX / 4;

/// One vehicle's way along a pattern or, where only a headway is promised, that of whichever comes.
#[derive(Clone, Copy)]
pub struct VehicleRun {
    /// It starts at any time between these.
    pub first_start: i32,
    pub last_start: i32,
    /// Where its times begin, among its pattern's.
    pub times: u32,
    /// Among its pattern's trips.
    pub trip: u32,
}

/// Runs of which none overtakes another, the earliest first.
pub struct RunGroup {
    pub runs: Vec<VehicleRun>,
    pub has_steps: bool,
    /// Whether its times are live ones.
    pub is_live: bool,
    /// The positions of the calls that are not made.
    pub skipped: Vec<u32>,
    /// Nobody boards or leaves it outside these times.
    pub span: [i32; 2],
}

/// From the start of a run.
#[derive(Clone, Copy)]
pub struct RunTime {
    pub arrives: i32,
    /// When to be at the stop, which is a headway early where no departure is promised.
    pub boards: i32,
}

#[derive(Default)]
pub struct PatternRuns {
    pub groups: Vec<RunGroup>,
    /// One for each call, for each way in which runs are timed.
    pub times: Vec<RunTime>,
}

struct DatedService {
    date: NaiveDate,
    /// What its times count from.
    begins: i32,
}

pub struct ServiceDay {
    pub timetable: Arc<Timetable>,
    midnight: Timestamp,
    live: LiveTimes,
    /// By feed.
    dates: Vec<Vec<DatedService>>,
    /// Both are by pattern.
    runs: Vec<OnceLock<PatternRuns>>,
    pub(super) least_rides: Vec<OnceLock<Vec<i32>>>,
}

impl ServiceDay {
    pub fn midnight_before(time: Timestamp) -> Timestamp {
        let day = i64::from(DAY);
        Timestamp::from_unix(time.unix().div_euclid(day) * day)
    }

    pub fn new(timetable: Arc<Timetable>, midnight: Timestamp, live: LiveTimes) -> Self {
        let feeds = timetable.feeds.iter();
        let patterns = 0..timetable.patterns.len();
        Self {
            dates: feeds.map(|feed| dates_round(feed, midnight)).collect(),
            runs: patterns.clone().map(|_| OnceLock::new()).collect(),
            least_rides: patterns.map(|_| OnceLock::new()).collect(),
            timetable,
            midnight,
            live,
        }
    }

    pub fn clock(&self, time: Timestamp) -> i32 {
        let far = f64::from(NEVER / 2);
        (time - self.midnight).0.clamp(-far, far) as i32
    }

    pub fn instant(&self, clock: i32) -> Timestamp {
        self.midnight + Seconds(clock.into())
    }

    #[inline]
    pub fn runs(&self, pattern: u32) -> &PatternRuns {
        self.runs[pattern as usize].get_or_init(|| self.lay_out(pattern))
    }

    fn lay_out(&self, pattern: u32) -> PatternRuns {
        let InFeed {
            feed: number,
            index,
        } = self.timetable.patterns[pattern as usize];
        let feed = &self.timetable.feeds[number];
        let calls = feed.parts.calls.get(index);
        let live = self.live.feeds.get(number).and_then(Option::as_deref);
        let mut layout = RunLayout {
            calls: calls.len(),
            laid: PatternRuns::default(),
            known_times: FxHashMap::default(),
            timetabled: Vec::new(),
        };
        for (position, trip) in (0..).zip(feed.parts.trips.get(index)) {
            let times = feed.times_of(trip, calls.len());
            let length = times.last().map_or(0, |time| time.arrives);
            for service in &self.dates[number] {
                let first = service.begins + trip.first_start;
                let last = service.begins + trip.last_start;
                if first > LAST_SECOND
                    || last + length < FIRST_SECOND
                    || !feed.runs_on(trip.service, service.date)
                {
                    continue;
                }
                if trip.is_approximate != 0 {
                    layout.add_approximate(position, trip, times, [first, last]);
                    continue;
                }
                for start in (first..=last).step_by(trip.headway.max(1) as usize) {
                    let update = live.and_then(|live| {
                        live.update_of(&ScheduledRun {
                            trip: feed.text(trip.id),
                            service_day: service.date,
                            start: (trip.headway > 0).then_some(start - service.begins),
                            starts_at: self.instant(start),
                        })
                    });
                    match update {
                        None => layout.add_timetabled(position, trip, times, start),
                        Some(update) if update.is_cancelled => {}
                        Some(update) => {
                            let stops = calls
                                .iter()
                                .map(|call| feed.parts.stops[call.stop as usize]);
                            let ids: Vec<&str> = stops.map(|stop| feed.text(stop.id)).collect();
                            let mut times = times.to_vec();
                            let skipped = update.apply(&mut times, &ids, self.instant(start));
                            layout.add_live(position, trip, &times, start, skipped);
                        }
                    }
                }
            }
        }
        layout.finish()
    }
}

fn dates_round(feed: &Feed, midnight: Timestamp) -> Vec<DatedService> {
    let days_back = feed.about.latest_time as u64 / DAY as u64 + 2;
    let Some(first) = midnight
        .utc()
        .date_naive()
        .checked_sub_days(Days::new(days_back))
    else {
        return Vec::new();
    };
    let dates = first.iter_days().take(days_back as usize + 4);
    let dated = dates.filter_map(|date| {
        // That is not midnight on a day when the clocks change.
        let noon = date.and_hms_opt(12, 0, 0)?;
        let noon = Timestamp::from(feed.about.zone.from_local_datetime(&noon).earliest()?);
        let begins = (noon - midnight).0 as i32 - DAY / 2;
        Some(DatedService { date, begins })
    });
    dated.collect()
}

struct RunLayout {
    calls: usize,
    laid: PatternRuns,
    /// By where they are in the feed, and the wait before boarding.
    known_times: FxHashMap<(u32, i32), u32>,
    /// Each with whether it has steps.
    timetabled: Vec<(VehicleRun, bool)>,
}

impl RunLayout {
    fn add_timetabled(&mut self, position: u32, trip: &FeedTrip, times: &[CallTime], start: i32) {
        let run = VehicleRun {
            first_start: start,
            last_start: start,
            times: self.shared_times(trip, times, 0),
            trip: position,
        };
        self.timetabled.push((run, trip.has_steps != 0));
    }

    fn add_approximate(
        &mut self,
        position: u32,
        trip: &FeedTrip,
        times: &[CallTime],
        starts: [i32; 2],
    ) {
        let run = VehicleRun {
            first_start: starts[0],
            last_start: starts[1],
            times: self.shared_times(trip, times, trip.headway),
            trip: position,
        };
        let group = self.group_of(run, trip.has_steps != 0);
        self.laid.groups.push(group);
    }

    fn add_live(
        &mut self,
        position: u32,
        trip: &FeedTrip,
        times: &[CallTime],
        start: i32,
        skipped: Vec<u32>,
    ) {
        let run = VehicleRun {
            first_start: start,
            last_start: start,
            times: self.new_times(times, 0),
            trip: position,
        };
        let group = RunGroup {
            is_live: true,
            skipped,
            ..self.group_of(run, trip.has_steps != 0)
        };
        self.laid.groups.push(group);
    }

    fn shared_times(&mut self, trip: &FeedTrip, times: &[CallTime], wait: i32) -> u32 {
        if let Some(known) = self.known_times.get(&(trip.times, wait)) {
            return *known;
        }
        let first = self.new_times(times, wait);
        self.known_times.insert((trip.times, wait), first);
        first
    }

    fn new_times(&mut self, times: &[CallTime], wait: i32) -> u32 {
        let first = self.laid.times.len() as u32;
        self.laid.times.extend(times.iter().map(|time| RunTime {
            arrives: time.arrives,
            boards: time.departs - wait,
        }));
        first
    }

    fn times(&self, run: &VehicleRun) -> &[RunTime] {
        &self.laid.times[run.times as usize..][..self.calls]
    }

    fn ends(&self, run: &VehicleRun) -> i32 {
        run.last_start + self.times(run)[self.calls - 1].arrives
    }

    fn group_of(&self, run: VehicleRun, has_steps: bool) -> RunGroup {
        RunGroup {
            runs: vec![run],
            has_steps,
            is_live: false,
            skipped: Vec::new(),
            span: [
                run.first_start + self.times(&run)[0].boards,
                self.ends(&run),
            ],
        }
    }

    /// `later` starts no earlier.
    fn keeps_behind(&self, earlier: &VehicleRun, later: &VehicleRun) -> bool {
        let gap = later.first_start - earlier.first_start;
        let mut calls = self.times(earlier).iter().zip(self.times(later));
        earlier.times == later.times
            || calls.all(|(ahead, behind)| {
                ahead.arrives <= behind.arrives + gap && ahead.boards <= behind.boards + gap
            })
    }

    fn finish(mut self) -> PatternRuns {
        let mut timetabled = std::mem::take(&mut self.timetabled);
        timetabled.sort_by_key(|(run, _)| run.first_start);
        let mut groups: Vec<RunGroup> = Vec::new();
        for (run, has_steps) in timetabled {
            let fits = |group: &&mut RunGroup| {
                let last = group.runs.last();
                group.has_steps == has_steps
                    && last.is_some_and(|last| self.keeps_behind(last, &run))
            };
            match groups.iter_mut().find(fits) {
                Some(group) => {
                    group.runs.push(run);
                    group.span[1] = self.ends(&run);
                }
                None => groups.push(self.group_of(run, has_steps)),
            }
        }
        self.laid.groups.extend(groups);
        self.laid
    }
}
