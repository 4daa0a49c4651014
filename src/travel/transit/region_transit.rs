//! A region's public transport, with all that is worked out for it and kept between questions.

use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use super::day::ServiceDay;
use super::live::{LiveFeed, LiveTimes};
use super::stop_walks::StopWalks;
use super::timetable::Timetable;
use super::transfers::{LONGEST_CHANGE_ON_FOOT, TransferFiles, Transfers};
use crate::base::cache::Cache;
use crate::base::geo::Point;
use crate::base::units::Timestamp;
use crate::travel::roads::{Conditions, Router};
use crate::travel::{Direction, Measure, Mode, Profile};

const DAYS_KEPT: usize = 6;
const LIVE_DAYS_KEPT: usize = 2;

pub struct Transit {
    pub timetable: Arc<Timetable>,
    pub(super) walks: StopWalks,
    /// By stop: whether it is marked as not accessible.
    pub(super) has_steps: Vec<bool>,
    files: Option<TransferFiles>,
    /// For those who do not mind steps, and for those who do.
    transfers: [OnceLock<Transfers>; 2],
    days: Cache<Timestamp, ServiceDay>,
    live_days: Cache<(Timestamp, u64), ServiceDay>,
    /// The latest that has been heard, however old.
    live: Mutex<LiveTimes>,
}

impl Transit {
    pub fn new(timetable: Timetable, files: Option<TransferFiles>) -> Self {
        let timetable = Arc::new(timetable);
        let stops = 0..timetable.stops.len() as u32;
        let live = LiveTimes {
            id: 0,
            feeds: vec![None; timetable.feeds.len()],
        };
        Self {
            walks: StopWalks::new(timetable.clone()),
            has_steps: stops
                .map(|stop| timetable.stop(stop).1.has_steps != 0)
                .collect(),
            timetable,
            files,
            transfers: Default::default(),
            days: Cache::new(DAYS_KEPT),
            live_days: Cache::new(LIVE_DAYS_KEPT),
            live: Mutex::new(live),
        }
    }

    /// They go by the map alone, with no closure or timed sign.
    pub fn transfers(&self, router: &Router, step_free: bool) -> &Transfers {
        self.transfers[usize::from(step_free)].get_or_init(|| {
            let make = || self.find_transfers(router, step_free);
            match &self.files {
                Some(files) if step_free => files.kept_or("step-free.transfers", make),
                Some(files) => files.kept_or("usual.transfers", make),
                None => make(),
            }
        })
    }

    fn find_transfers(&self, router: &Router, step_free: bool) -> Transfers {
        let routes = router.under(&|_| Conditions::default());
        let on_foot = Profile {
            step_free,
            ..Profile::new(Mode::ON_FOOT, Measure::Time)
        };
        let timetable = &self.timetable;
        let mut by_roads: Vec<u32> = (0..timetable.stops.len() as u32).collect();
        by_roads.retain(|stop| router.roads().is_near_a_way(timetable.point(*stop)));
        let doors: Vec<Point> = by_roads.iter().map(|stop| timetable.point(*stop)).collect();
        let longest = LONGEST_CHANGE_ON_FOOT;
        let measured = self
            .walks
            .measure(&routes, on_foot, Direction::Forward, &doors, longest);
        let mut walks = vec![Vec::new(); timetable.stops.len()];
        for (stop, measured) in by_roads.into_iter().zip(measured) {
            walks[stop as usize] = measured;
        }
        Transfers::new(timetable, &walks)
    }

    /// It holds eight hours before `time` and a day after it, at least.
    pub fn day(&self, time: Timestamp, live: &LiveTimes) -> Arc<ServiceDay> {
        let midnight = ServiceDay::midnight_before(time);
        let make = || ServiceDay::new(self.timetable.clone(), midnight, live.clone());
        match live.id {
            0 => self.days.get(midnight, make),
            id => self.live_days.get((midnight, id), make),
        }
    }

    pub fn hear(&self, feed: usize, heard: LiveFeed) {
        let mut live = self.live.lock().unwrap_or_else(PoisonError::into_inner);
        live.id += 1;
        live.feeds[feed] = Some(Arc::new(heard));
    }

    /// What has been heard and is still fresh.
    pub fn live_at(&self, now: Timestamp) -> LiveTimes {
        let mut live = self.live.lock().unwrap_or_else(PoisonError::into_inner);
        let stale = live.feeds.iter_mut();
        let dropped = stale.filter_map(|feed| feed.take_if(|feed| !feed.is_fresh_at(now)));
        live.id += dropped.count() as u64;
        if live.feeds.iter().all(Option::is_none) {
            return LiveTimes::default();
        }
        live.clone()
    }
}
