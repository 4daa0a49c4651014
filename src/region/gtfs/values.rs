//! Times, dates and positions, as feeds write them.

use chrono::NaiveDate;

use crate::base::geo::Point;
use crate::base::table::decimal;

/// The longest trains take a week.
const MOST_HOURS: i32 = 8 * 24;

/// Seconds into the service day, from `H:MM:SS` or `H:MM`. `None` for a blank.
pub fn time_of_service(cell: &str) -> Result<Option<i32>, &'static str> {
    if cell.is_empty() {
        return Ok(None);
    }
    let mut parts = cell
        .splitn(3, ':')
        .map(|part| part.parse::<u16>().ok().map(i32::from));
    let hours = parts.next().flatten();
    let minutes = parts.next().flatten();
    let seconds = parts.next().unwrap_or(Some(0));
    match (hours, minutes, seconds) {
        (Some(hours @ ..MOST_HOURS), Some(minutes @ ..60), Some(seconds @ ..=60)) => {
            Ok(Some(hours * 3600 + minutes * 60 + seconds))
        }
        _ => Err("a time is not written as HH:MM:SS"),
    }
}

pub fn date_of_service(cell: &str) -> Result<NaiveDate, &'static str> {
    let digits = cell.replace('-', "");
    let date = NaiveDate::parse_from_str(&digits, "%Y%m%d").ok();
    date.filter(|_| digits.len() == 8)
        .ok_or("a date is not written as YYYYMMDD")
}

pub fn position(lat: &str, lon: &str) -> Result<Point, &'static str> {
    let degrees = |cell: &str| cell.parse().ok().or_else(|| decimal(cell));
    let point = degrees(lat)
        .zip(degrees(lon))
        .and_then(|(lat, lon)| Point::from_degrees(lat, lon));
    point.ok_or("its coordinates are missing or not on the globe")
}

/// A spreadsheet may have added `.0`.
pub fn whole_number(cell: &str) -> Option<u32> {
    cell.strip_suffix(".0").unwrap_or(cell).parse().ok()
}
