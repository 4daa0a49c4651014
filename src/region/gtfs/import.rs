//! Turns a GTFS feed into a [`Feed`] with only the calls in one area.

use std::collections::{BTreeSet, HashMap};
use std::path::Path;

use chrono::NaiveDate;

use super::calendar::{FeedCalendar, read_calendar};
use super::calls::{CallReader, CallRow, timed_calls};
use super::files::{FeedFiles, SkippedRows};
use super::patterns::PatternsDraft;
use super::routes::{FeedRoutes, read_routes};
use super::shapes::read_shapes;
use super::stops::{FeedStops, read_stops};
use super::transfers::{FeedTransfers, read_transfers};
use super::trips::{FeedTrips, Repetition, read_trips};
use crate::base::array_file::{Interner, Lists};
use crate::base::geo::{Bounds, Point};
use crate::base::units::Timestamp;
use crate::region::import::Progress;
use crate::travel::transit::{Feed, FeedAbout, FeedLine, FeedParts, FeedStop, FeedTrip};

pub struct ImportedFeed {
    pub feed: Feed,
    pub skipped: Vec<SkippedRows>,
}

/// `path` is a zip or a folder, and `source` is where that came from. An error says what is wrong
/// with "it".
pub fn import(
    path: &Path,
    source: &str,
    area: Bounds,
    now: Timestamp,
    progress: Progress<'_>,
) -> Result<ImportedFeed, String> {
    let mut files = FeedFiles::open(path)?;
    let mut texts = Interner::default();
    progress("Reading stops, lines and days");
    let routes = read_routes(&mut files)?;
    let stops = read_stops(&mut files, area, &mut texts)?;
    if stops.rows.iter().all(|row| row.kept.is_none()) {
        return Err(NOT_HERE.into());
    }
    let calendar = read_calendar(&mut files)?;
    let trips = read_trips(&mut files, &routes, &calendar)?;
    let transfers = read_transfers(&mut files, &stops, &mut texts)?;
    progress("Reading stop times");
    let mut reader = CallReader {
        stops: &stops,
        trips: &trips,
        texts: &mut texts,
    };
    let calls = reader.read(&mut files)?;

    let tables = FeedTables {
        routes,
        stops,
        calendar,
        trips,
        transfers,
    };
    let mut draft = FeedDraft::new(&tables, texts);
    for rows in calls.chunk_by(|one, other| one.trip == other.trip) {
        draft.add_trip(&timed_calls(rows, &tables.stops, &mut files.skipped));
    }
    drop(calls);
    let about = draft.about(source, now)?;
    progress("Reading the lines' shapes");
    let shapes = read_shapes(&mut files, &draft.shapes, area)?;
    let parts = draft.into_parts(shapes);
    Ok(ImportedFeed {
        feed: Feed { about, parts },
        skipped: files.skipped.0,
    })
}

const NOT_HERE: &str =
    "none of its trips runs in the region. `gatherway transit find` lists feeds that may.";

struct FeedTables {
    routes: FeedRoutes,
    stops: FeedStops,
    calendar: FeedCalendar,
    trips: FeedTrips,
    transfers: FeedTransfers,
}

/// Lines, services and shapes are numbered anew, as the trips that are kept come to use them.
struct FeedDraft<'a> {
    tables: &'a FeedTables,
    trip_ids: Vec<&'a str>,
    texts: Interner,
    patterns: PatternsDraft,
    lines: Renumbering,
    services: Renumbering,
    shapes: HashMap<&'a str, u32>,
    trips: usize,
    latest_time: i32,
}

#[derive(Default)]
struct Renumbering {
    /// By new number.
    old: Vec<usize>,
    new: HashMap<u32, u32>,
}

impl Renumbering {
    fn number(&mut self, old: u32) -> u32 {
        *self.new.entry(old).or_insert_with(|| {
            self.old.push(old as usize);
            self.old.len() as u32 - 1
        })
    }
}

impl<'a> FeedDraft<'a> {
    fn new(tables: &'a FeedTables, texts: Interner) -> Self {
        let mut trip_ids = vec![""; tables.trips.rows.len()];
        for (id, trip) in &tables.trips.by_id {
            trip_ids[*trip as usize] = id;
        }
        Self {
            tables,
            trip_ids,
            texts,
            patterns: PatternsDraft::default(),
            lines: Renumbering::default(),
            services: Renumbering::default(),
            shapes: HashMap::new(),
            trips: 0,
            latest_time: 0,
        }
    }

    /// One with fewer than two calls in the region is left out.
    fn add_trip(&mut self, all_calls: &[CallRow]) {
        let tables = self.tables;
        let in_region = all_calls
            .iter()
            .filter_map(|call| Some((*call, tables.stops.rows[call.stop as usize].kept?)));
        let mut calls: Vec<(CallRow, FeedStop)> = in_region.collect();
        let (Some(first), [_, .., (last, _)]) = (all_calls.first(), &calls[..]) else {
            return;
        };
        let length = last.arrives - first.departs;
        let row = &tables.trips.rows[first.trip as usize];
        let id = self.texts.number(self.trip_ids[first.trip as usize]);
        let route = self
            .texts
            .number(&tables.routes.rows[row.route as usize].id);
        for (_, stop) in &mut calls {
            *stop = tables.transfers.stop_for(*stop, route, id);
        }
        let line = self.lines.number(row.route);
        let pattern = self.patterns.pattern(line, &calls, || {
            let next = self.shapes.len() as u32 + 1;
            match tables.trips.words.text(row.shape) {
                "" => 0,
                shape => *self.shapes.entry(shape).or_insert(next),
            }
        });
        let trip = FeedTrip {
            id,
            headsign: self.texts.number(tables.trips.words.text(row.headsign)),
            service: self.services.number(row.service),
            times: self.patterns.times(pattern, &calls, first.departs),
            has_steps: row.has_steps.into(),
            ..FeedTrip::default()
        };
        let once = [Repetition {
            first_start: first.departs,
            last_start: first.departs,
            headway: 0,
            is_approximate: false,
        }];
        let repetitions = tables.trips.repetitions.get(&first.trip);
        for repetition in repetitions.map_or(&once[..], Vec::as_slice) {
            self.latest_time = self.latest_time.max(repetition.last_start + length);
            self.patterns.trips[pattern].push(FeedTrip {
                first_start: repetition.first_start,
                last_start: repetition.last_start,
                headway: repetition.headway,
                is_approximate: repetition.is_approximate.into(),
                ..trip
            });
        }
        self.trips += 1;
    }

    fn about(&self, source: &str, now: Timestamp) -> Result<FeedAbout, String> {
        if self.trips == 0 {
            return Err(NOT_HERE.into());
        }
        let services = self
            .services
            .old
            .iter()
            .map(|old| &self.tables.calendar.services[*old]);
        let days = services
            .filter_map(|service| service.first_and_last())
            .flatten();
        let days: Vec<NaiveDate> = days
            .filter_map(NaiveDate::from_num_days_from_ce_opt)
            .collect();
        let (Some(first_day), Some(last_day)) = (days.iter().min(), days.iter().max()) else {
            return Err("its calendars give its trips no day of service. Check the source.".into());
        };
        let routes = self
            .lines
            .old
            .iter()
            .map(|old| &self.tables.routes.rows[*old]);
        let mut operators: BTreeSet<&str> = routes.map(|route| route.operator.as_str()).collect();
        operators.remove("");
        let stops: BTreeSet<u32> = self.patterns.stops.iter().map(|stop| stop.id).collect();
        Ok(FeedAbout {
            source: source.into(),
            imported_at: now,
            zone: self.tables.routes.zone,
            stops: stops.len(),
            trips: self.trips,
            first_day: *first_day,
            last_day: *last_day,
            latest_time: self.latest_time,
            operators: operators.into_iter().map(String::from).collect(),
        })
    }

    fn into_parts(mut self, shapes: Lists<Point>) -> FeedParts {
        let tables = self.tables;
        let routes = self.lines.old.iter().map(|old| &tables.routes.rows[*old]);
        let lines: Vec<FeedLine> = routes
            .map(|route| FeedLine {
                name: self.texts.number(&route.name),
                operator: self.texts.number(&route.operator),
                route_type: route.route_type,
            })
            .collect();
        let services = self
            .services
            .old
            .iter()
            .map(|old| &tables.calendar.services[*old]);
        let days: Vec<_> = services.clone().map(|service| service.days).collect();
        FeedParts {
            texts: self.texts.to_texts(),
            stops: self.patterns.stops.into(),
            lines: lines.into(),
            patterns: self.patterns.patterns.into(),
            calls: Lists::from_lists(self.patterns.calls),
            trips: Lists::from_lists(self.patterns.trips),
            times: self.patterns.times.into(),
            services: days.into(),
            exceptions: Lists::from_lists(
                services.map(|service| service.exceptions.iter().copied()),
            ),
            rules: tables.transfers.rules.clone().into(),
            shapes,
        }
    }
}
