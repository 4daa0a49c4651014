//! Reads a host's traffic data: our `way,kmh,hours` table, or OSRM's segment speeds.

use std::path::Path;

use super::reading::{Reading, Stretch};
use crate::base::error::{Result, refuse};
use crate::base::hours::Hours;
use crate::base::table::{self, Table, TableRow, column, decimal, is_blank, whole};
use crate::base::{text_file, words};

const MOST_MEGABYTES: u64 = 512;
const KMH_PER_MPH: f64 = 1.609_344;
const FASTEST_KMH: f64 = 300.0;

const KMH: [&str; 5] = ["kmh", "km h", "kph", "speed", "speed kmh"];
const MPH: [&str; 1] = ["mph"];
const WAY: [&str; 5] = ["way", "way id", "wayid", "osm way id", "osm id"];
const FROM: [&str; 5] = ["from", "from node", "from node id", "from osm id", "source"];
const TO: [&str; 5] = ["to", "to node", "to node id", "to osm id", "target"];
const HOURS: [&str; 3] = ["hours", "opening hours", "when"];

/// OSRM's format has no header, so it is known by one of its first rows.
const OSRM_ROWS_TRIED: usize = 5;
const OSRM_SEPARATORS: [u8; 3] = *b";\t,";

/// Each row's line, with its reading or why it cannot be used.
pub type Rows = Vec<(u64, Result<Reading, String>)>;

pub fn read(path: &Path) -> Result<Rows> {
    let text = text_file::read(path, MOST_MEGABYTES)?;
    if let Some(table) = Table::read(&text, is_header) {
        let rows = table
            .rows
            .iter()
            .map(|row| (row.line, headed_reading(&table, row)));
        return Ok(rows.collect());
    }
    let Some(separator) = osrm_separator(&text) else {
        refuse!(
            "Cannot import {}: it needs the header way,kmh,hours, or rows of from node, to node \
             and km/h as OSRM reads them.",
            path.display()
        );
    };
    let rows = table::rows(&text, separator).map(|row| (row.line, osrm_reading(&row)));
    Ok(rows.collect())
}

fn is_header(header: &[String]) -> bool {
    let has_speed = column(header, &KMH).is_some() || column(header, &MPH).is_some();
    let has_way = column(header, &WAY).is_some();
    let has_nodes = column(header, &FROM).is_some() && column(header, &TO).is_some();
    has_speed && (has_way || has_nodes)
}

fn headed_reading(table: &Table, row: &TableRow) -> Result<Reading, String> {
    let stretch = match cell_under(table, row, &WAY) {
        Some(way) => Stretch::Way(id(way.trim_start_matches("way/").trim_start_matches('w'))?),
        None => {
            let from = cell_under(table, row, &FROM).unwrap_or_default();
            let to = cell_under(table, row, &TO).unwrap_or_default();
            segment(from, to)?
        }
    };
    let kmh = match cell_under(table, row, &KMH) {
        Some(kmh) => speed(kmh, 1.0)?,
        None => {
            let mph = cell_under(table, row, &MPH).unwrap_or_default();
            speed(mph, KMH_PER_MPH)?
        }
    };
    let hours = hours(table, row)?;
    Ok(Reading {
        stretch,
        kmh,
        hours,
    })
}

fn hours(table: &Table, row: &TableRow) -> Result<Option<String>, String> {
    let text = hours_text(table, row)?;
    if is_blank(&text) {
        return Ok(None);
    }
    let hours = Hours::try_from(text)?;
    Ok(Some(hours.text().into()))
}

fn hours_text(table: &Table, row: &TableRow) -> Result<String, String> {
    // Hours hold commas, and people leave off the quotes. In the last column that does no harm.
    if let Some(index) = column(&table.header, &HOURS)
        && index + 1 == table.header.len()
    {
        let pieces = row.cells.get(index..).unwrap_or_default();
        return Ok(pieces.join(",").trim_end_matches(',').into());
    }
    if let Some(cause) = table.misfit(row) {
        return Err(cause);
    }
    Ok(cell_under(table, row, &HOURS).unwrap_or_default().into())
}

fn osrm_separator(text: &str) -> Option<u8> {
    OSRM_SEPARATORS.into_iter().find(|separator| {
        table::rows(text, *separator)
            .take(OSRM_ROWS_TRIED)
            .any(|row| is_osrm_row(&row))
    })
}

fn is_osrm_row(row: &TableRow) -> bool {
    match row.cells.as_slice() {
        [from, to, kmh, ..] => segment(from, to).is_ok() && decimal(kmh).is_some(),
        _ => false,
    }
}

fn osrm_reading(row: &TableRow) -> Result<Reading, String> {
    Ok(Reading {
        stretch: segment(cell(row, 0), cell(row, 1))?,
        kmh: speed(cell(row, 2), 1.0)?,
        hours: None,
    })
}

/// `None` if the table has no such column.
fn cell_under<'a>(table: &Table, row: &'a TableRow, headings: &[&str]) -> Option<&'a str> {
    column(&table.header, headings).map(|index| cell(row, index))
}

/// Empty where the row ends early.
fn cell(row: &TableRow, index: usize) -> &str {
    row.cells.get(index).map_or("", String::as_str)
}

fn id(cell: &str) -> Result<i64, String> {
    whole(cell).ok_or_else(|| {
        format!(
            "\"{}\" is not an OpenStreetMap id",
            words::clipped(cell, 30)
        )
    })
}

fn segment(from: &str, to: &str) -> Result<Stretch, String> {
    Ok(Stretch::Segment(id(from)?, id(to)?))
}

fn speed(cell: &str, kmh_per_unit: f64) -> Result<f32, String> {
    match decimal(cell).map(|speed| speed * kmh_per_unit) {
        Some(kmh) if (0.0..=FASTEST_KMH).contains(&kmh) => Ok(kmh as f32),
        _ => Err(format!(
            "\"{}\" is not a speed from 0 to {FASTEST_KMH} km/h",
            words::clipped(cell, 30)
        )),
    }
}
