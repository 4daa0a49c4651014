//! One feed's file: its stops, and its trips grouped by the stops that they call at.
//!
//! Every name and id is a number among the feed's `texts`, where 0 is the empty one. Times are
//! seconds from noon less twelve hours on a trip's service day.

use std::path::Path;

use bytemuck::{Pod, Zeroable};
use chrono::{Datelike, NaiveDate};
use chrono_tz::Tz;
use serde::{Deserialize, Serialize};

use crate::base::array_file::{Array, Lists, Reader, Texts, Writer, replace_file};
use crate::base::error::{Error, Result};
use crate::base::geo::{Bounds, Point};
use crate::base::units::Timestamp;

const FORMAT: u32 = 1;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct FeedAbout {
    /// The path or the URL that it was read from.
    pub source: String,
    pub imported_at: Timestamp,
    pub zone: Tz,
    pub stops: usize,
    pub trips: usize,
    pub first_day: NaiveDate,
    pub last_day: NaiveDate,
    /// No trip ends later in its service day.
    pub latest_time: i32,
    pub operators: Vec<String>,
}

impl FeedAbout {
    pub fn covers(&self, day: NaiveDate) -> bool {
        (self.first_day..=self.last_day).contains(&day)
    }
}

/// A stop has a copy of its own for each route or trip that a transfer rule there names.
#[repr(C)]
#[derive(Clone, Copy, Default, Pod, Zeroable)]
pub struct FeedStop {
    pub point: Point,
    pub id: u32,
    pub name: u32,
    pub platform: u32,
    /// The id of its station.
    pub station: u32,
    pub only_route: u32,
    pub only_trip: u32,
    /// 1 if it is marked as not accessible.
    pub has_steps: u32,
}

#[repr(C)]
#[derive(Clone, Copy, Default, Pod, Zeroable)]
pub struct FeedLine {
    pub name: u32,
    pub operator: u32,
    pub route_type: u32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Vehicle {
    Tram,
    Metro,
    Train,
    Bus,
    Ferry,
    Cableway,
}

impl FeedLine {
    /// By the reference's route types, and the extended ones.
    pub fn vehicle(&self) -> Vehicle {
        match self.route_type {
            0 | 5 | 900..=999 => Vehicle::Tram,
            1 | 12 | 400..=699 => Vehicle::Metro,
            2 | 100..=199 | 300..=399 => Vehicle::Train,
            4 | 1000..=1099 | 1200..=1299 => Vehicle::Ferry,
            6 | 7 | 1300..=1499 => Vehicle::Cableway,
            _ => Vehicle::Bus,
        }
    }
}

/// The trips of one line that make the same calls.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct FeedPattern {
    pub line: u32,
    /// 0 is the empty one.
    pub shape: u32,
    pub bounds: Bounds,
    /// In metres a second, as the crow flies and with the time to board.
    pub top_speed: f32,
}

#[repr(C)]
#[derive(Clone, Copy, PartialEq, Eq, Hash, Pod, Zeroable)]
pub struct FeedCall {
    pub stop: u32,
    /// It overrides the trip's.
    pub headsign: u32,
    pub takes_on: u16,
    pub sets_down: u16,
}

/// From the start of a trip.
#[repr(C)]
#[derive(Clone, Copy, PartialEq, Eq, Hash, Pod, Zeroable)]
pub struct CallTime {
    pub arrives: i32,
    pub departs: i32,
    /// What live data may know the call by.
    pub sequence: u32,
}

#[repr(C)]
#[derive(Clone, Copy, Default, Pod, Zeroable)]
pub struct FeedTrip {
    pub id: u32,
    pub headsign: u32,
    pub service: u32,
    /// Where its calls' times begin.
    pub times: u32,
    /// They are the same, unless it is repeated at every `headway`.
    pub first_start: i32,
    pub last_start: i32,
    pub headway: i32,
    /// 1 if only the headway is promised, and no departure.
    pub is_approximate: u16,
    /// 1 if it is marked as not accessible.
    pub has_steps: u16,
}

/// Both days are included, and are as [`day_number`] gives them.
#[repr(C)]
#[derive(Clone, Copy, Default, Pod, Zeroable)]
pub struct ServiceDays {
    pub first: i32,
    pub last: i32,
    /// A bit for each, from Monday.
    pub weekdays: u32,
}

#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct DayException {
    pub day: i32,
    pub runs: u32,
}

pub fn day_number(day: NaiveDate) -> i32 {
    day.num_days_from_ce()
}

/// Each pair is where the change is from and where it is to. A route or a trip of 0 is any.
#[repr(C)]
#[derive(Clone, Copy, Default, Pod, Zeroable)]
pub struct TransferRule {
    /// The ids of stops or stations.
    pub stops: [u32; 2],
    pub routes: [u32; 2],
    pub trips: [u32; 2],
    pub least_seconds: i32,
}

impl TransferRule {
    pub const FORBIDDEN: i32 = i32::MAX;
}

pub struct FeedParts {
    pub texts: Texts,
    pub stops: Array<FeedStop>,
    pub lines: Array<FeedLine>,
    pub patterns: Array<FeedPattern>,
    /// Both are by pattern.
    pub calls: Lists<FeedCall>,
    pub trips: Lists<FeedTrip>,
    pub times: Array<CallTime>,
    pub services: Array<ServiceDays>,
    /// By service, in order of day.
    pub exceptions: Lists<DayException>,
    pub rules: Array<TransferRule>,
    pub shapes: Lists<Point>,
}

pub struct Feed {
    pub about: FeedAbout,
    pub parts: FeedParts,
}

impl Feed {
    pub fn save(&self, path: &Path) -> Result<()> {
        let parts = &self.parts;
        replace_file(path, |file| {
            let mut file = Writer::new(file)?;
            file.lists("texts", &parts.texts)?;
            file.array("stops", parts.stops.whole())?;
            file.array("lines", parts.lines.whole())?;
            file.array("patterns", parts.patterns.whole())?;
            file.lists("calls", &parts.calls)?;
            file.lists("trips", &parts.trips)?;
            file.array("times", parts.times.whole())?;
            file.array("services", parts.services.whole())?;
            file.lists("exceptions", &parts.exceptions)?;
            file.array("rules", parts.rules.whole())?;
            file.lists("shapes", &parts.shapes)?;
            file.finish(FORMAT, &self.about)
        })
    }

    /// Checks all of the file, so that no damage is found in the middle of a search.
    pub fn open(path: &Path) -> Result<Self> {
        let unusable = |why: &str| {
            Error::Fault(format!(
                "{} {why}. Add the feed again with `gatherway transit add`, or remove it.",
                path.display()
            ))
        };
        let damaged = |_| unusable("is damaged");
        let (file, about) = Reader::open(path).map_err(damaged)?;
        if file.version != FORMAT {
            return Err(unusable("is from a newer Gatherway"));
        }
        file.verify().map_err(damaged)?;
        let parts = FeedParts {
            texts: file.lists("texts")?,
            stops: file.array("stops")?,
            lines: file.array("lines")?,
            patterns: file.array("patterns")?,
            calls: file.lists("calls")?,
            trips: file.lists("trips")?,
            times: file.array("times")?,
            services: file.array("services")?,
            exceptions: file.lists("exceptions")?,
            rules: file.array("rules")?,
            shapes: file.lists("shapes")?,
        };
        Ok(Self { about, parts })
    }

    pub fn text(&self, number: u32) -> &str {
        self.parts.texts.text(number)
    }

    pub fn runs_on(&self, service: u32, day: NaiveDate) -> bool {
        let number = day_number(day);
        let exceptions = self.parts.exceptions.get(service as usize);
        if let Ok(found) = exceptions.binary_search_by_key(&number, |exception| exception.day) {
            return exceptions[found].runs != 0;
        }
        let days = self.parts.services[service as usize];
        let weekday = 1 << day.weekday().num_days_from_monday();
        (days.first..=days.last).contains(&number) && days.weekdays & weekday != 0
    }

    pub fn times_of(&self, trip: &FeedTrip, calls: usize) -> &[CallTime] {
        let first = trip.times as usize;
        self.parts.times.slice(first..first + calls)
    }
}
