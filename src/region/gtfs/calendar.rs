//! `calendar.txt` and `calendar_dates.txt`, of which a feed may lack either.

use std::collections::HashMap;

use super::files::{FeedFiles, TableSpec};
use super::values::{date_of_service, whole_number};
use crate::travel::transit::{DayException, ServiceDays, day_number};

const WEEKS: TableSpec<10> = TableSpec {
    file: "calendar.txt",
    columns: [
        "service_id",
        "start_date",
        "end_date",
        "monday",
        "tuesday",
        "wednesday",
        "thursday",
        "friday",
        "saturday",
        "sunday",
    ],
    required: 10,
    most_rows: 3_000_000,
};
const DATES: TableSpec<3> = TableSpec {
    file: "calendar_dates.txt",
    columns: ["service_id", "date", "exception_type"],
    required: 3,
    most_rows: 30_000_000,
};

#[derive(Default)]
pub struct ServiceRow {
    pub days: ServiceDays,
    /// In order of day.
    pub exceptions: Vec<DayException>,
}

impl ServiceRow {
    /// It runs on no day before the first or after the last. `None` if it never does.
    pub fn first_and_last(&self) -> Option<[i32; 2]> {
        let added = self
            .exceptions
            .iter()
            .filter(|exception| exception.runs != 0);
        let mut days: Vec<i32> = added.map(|exception| exception.day).collect();
        if self.days.weekdays != 0 {
            days.extend([self.days.first, self.days.last]);
        }
        Some([*days.iter().min()?, *days.iter().max()?])
    }
}

#[derive(Default)]
pub struct FeedCalendar {
    pub services: Vec<ServiceRow>,
    pub by_id: HashMap<Box<str>, u32>,
}

impl FeedCalendar {
    fn service(&mut self, id: &str) -> &mut ServiceRow {
        let number = match self.by_id.get(id) {
            Some(number) => *number as usize,
            None => {
                self.by_id.insert(id.into(), self.services.len() as u32);
                self.services.push(ServiceRow::default());
                self.services.len() - 1
            }
        };
        &mut self.services[number]
    }
}

pub fn read_calendar(files: &mut FeedFiles) -> Result<FeedCalendar, String> {
    let mut calendar = FeedCalendar::default();
    files.read_if_any(&WEEKS, |_, [id, first, last, week @ ..]| {
        let mut days = ServiceDays {
            first: day_number(date_of_service(first)?),
            last: day_number(date_of_service(last)?),
            weekdays: 0,
        };
        if days.first > days.last {
            return Err("it ends before it starts".into());
        }
        for (weekday, cell) in week.into_iter().enumerate() {
            match whole_number(cell) {
                Some(runs @ ..=1) => days.weekdays |= runs << weekday,
                None if cell.is_empty() => {}
                _ => return Err("a weekday is not 0 or 1".into()),
            }
        }
        calendar.service(id).days = days;
        Ok(())
    })?;
    files.read_if_any(&DATES, |_, [id, date, kind]| {
        let day = day_number(date_of_service(date)?);
        let kind = whole_number(kind).filter(|kind| (1..=2).contains(kind));
        let runs = (kind.ok_or("its exception_type is not 1 or 2")? == 1).into();
        calendar
            .service(id)
            .exceptions
            .push(DayException { day, runs });
        Ok(())
    })?;
    if calendar.services.is_empty() {
        let mut skipped = files.skipped.0.iter();
        return Err(
            match skipped.find(|rows| [WEEKS.file, DATES.file].contains(&rows.file)) {
                Some(rows) => format!(
                    "{}, line {}: {}, and no other row gives a day of service. Correct the file.",
                    rows.file, rows.first_line, rows.cause
                ),
                None => {
                    "it has no calendar.txt and no calendar_dates.txt. Every GTFS feed needs one."
                        .into()
                }
            },
        );
    }
    for service in &mut calendar.services {
        // Of a day that is both added and removed, the removal holds.
        service
            .exceptions
            .sort_by_key(|exception| (exception.day, exception.runs));
        service.exceptions.dedup_by_key(|exception| exception.day);
    }
    Ok(calendar)
}
