//! One timetable by itself, with no map: its import, and the earliest arrival at every stop.

use std::path::Path;
use std::sync::Arc;
use std::time::Instant;

use chrono::{NaiveDate, NaiveTime};

use super::report::{BenchReport, STEP_HEADINGS, peak_megabytes, row};
use super::times::Times;
use crate::base::error::{Result, refusal};
use crate::base::geo::Bounds;
use crate::base::units::Timestamp;
use crate::region::gtfs;
use crate::travel::Direction;
use crate::travel::transit::{LiveTimes, NEVER, Raptor, ServiceDay, Timetable, Transfers};

/// When the searches set off, and the riders' benchmark plans.
const MORNING: Option<NaiveTime> = NaiveTime::from_hms_opt(8, 0, 0);

pub fn timetable(path: &Path, day: Option<NaiveDate>, samples: usize) -> Result<BenchReport> {
    let source = path.display().to_string();
    let mut importing = Times::default();
    let began = Instant::now();
    let imported = gtfs::import(path, &source, Bounds::EVERYWHERE, Timestamp::now(), &|_| ());
    let feed = imported
        .map_err(|cause| refusal!("Cannot use {source}: {cause}"))?
        .feed;
    importing.note(began);

    let day = day.unwrap_or(feed.about.first_day);
    let ready = morning_of(day, feed.about.zone)?;
    let timetable = Arc::new(Timetable::new(vec![feed]));
    let transfers = Transfers::without_streets(&timetable);
    let midnight = ServiceDay::midnight_before(ready);
    let service = ServiceDay::new(timetable.clone(), midnight, LiveTimes::default());

    let stops = timetable.stops.len();
    let mut searching = Times::default();
    let mut reached = 0;
    for origin in origins(&timetable, samples) {
        let began = Instant::now();
        let mut search = Raptor::new(&service, &transfers, &[], Direction::Forward);
        search.start_at(origin, service.clock(ready));
        while search.ride_once_more() {}
        let arrivals = (0..stops as u32).map(|stop| search.off_at(stop));
        reached += arrivals.filter(|arrival| *arrival < NEVER).count();
        searching.note(began);
    }

    let mut title = format!(
        "A timetable of {stops} stops, from 08:00 on {day}, with changes on foot. A search reached {} \
         stops on average.",
        reached / samples
    );
    if let Some(megabytes) = peak_megabytes() {
        title += &format!(" The process peaked at {megabytes} MB.");
    }
    Ok(BenchReport {
        title,
        headings: STEP_HEADINGS,
        rows: vec![
            row("Reading the feed", &importing),
            row("One stop to all", &searching),
        ],
    })
}

pub(super) fn morning_of(day: NaiveDate, zone: chrono_tz::Tz) -> Result<Timestamp> {
    let local = day.and_time(MORNING.unwrap_or_default());
    let morning = local.and_local_timezone(zone).earliest();
    let morning = morning.ok_or_else(|| refusal!("{day} has no 08:00. Choose another day."))?;
    Ok(morning.into())
}

/// Evenly spaced in the order of their ids, so that another program can take the same.
fn origins(timetable: &Timetable, count: usize) -> Vec<u32> {
    let mut stops: Vec<u32> = (0..timetable.stops.len() as u32).collect();
    stops.sort_by_key(|stop| {
        let (feed, stop) = timetable.stop(*stop);
        feed.text(stop.id)
    });
    let places = (0..count).map(|sample| sample * stops.len() / count);
    places.map(|place| stops[place]).collect()
}
