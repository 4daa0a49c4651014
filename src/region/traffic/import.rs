//! Reads a host's traffic data: our `way,kmh,hours` table, or OSRM's segment speeds.

use std::path::Path;

use super::{Reading, Stretch};
use crate::base::error::{Result, refuse};
use crate::base::hours::Hours;
use crate::base::table::{self, Row, Table, column, decimal, is_blank, whole};
use crate::base::text_file;
use crate::base::words;

const MOST_MEGABYTES: u64 = 512;
const SPEED: [&str; 5] = ["kmh", "km h", "kph", "speed", "speed kmh"];
const WAY: [&str; 5] = ["way", "way id", "wayid", "osm way id", "osm id"];
const FROM: [&str; 5] = ["from", "from node", "from node id", "from osm id", "source"];
const TO: [&str; 5] = ["to", "to node", "to node id", "to osm id", "target"];

/// Each row's line, with its reading or why it cannot be used.
pub type Rows = Vec<(u64, Result<Reading, String>)>;

pub fn read(path: &Path) -> Result<Rows> {
    let text = text_file::read(path, MOST_MEGABYTES)?;
    let is_header = |header: &[String]| {
        column(header, &SPEED)
            .or(column(header, &["mph"]))
            .and(column(header, &WAY).or(column(header, &FROM).and(column(header, &TO))))
            .is_some()
    };
    if let Some(table) = Table::read(&text, is_header) {
        return Ok(table
            .rows
            .iter()
            .map(|row| (row.line, headed(&table, row)))
            .collect());
    }
    // OSRM's format has no header.
    let is_segment = |row: &Row| {
        row.cells.len() >= 3
            && segment(&row.cells[0], &row.cells[1]).is_ok()
            && decimal(&row.cells[2]).is_some()
    };
    let Some(separator) = b";\t,".iter().find(|separator| {
        table::rows(&text, **separator)
            .take(5)
            .any(|row| is_segment(&row))
    }) else {
        refuse!(
            "Cannot import {}: it needs the header way,kmh,hours, or rows of from node, to node and km/h as \
             OSRM reads them.",
            path.display()
        );
    };
    let reading = |row: &Row| {
        let cell = |index: usize| row.cells.get(index).map_or("", String::as_str);
        Ok(Reading {
            stretch: segment(cell(0), cell(1))?,
            kmh: speed(cell(2), 1.0)?,
            hours: None,
        })
    };
    Ok(table::rows(&text, *separator)
        .map(|row| (row.line, reading(&row)))
        .collect())
}

fn headed(table: &Table, row: &Row) -> Result<Reading, String> {
    let cell = |names: &[&str]| {
        column(&table.header, names).map(|index| row.cells.get(index).map_or("", String::as_str))
    };
    let stretch = match cell(&WAY) {
        Some(way) => Stretch::Way(id(way.trim_start_matches("way/").trim_start_matches('w'))?),
        None => segment(
            cell(&FROM).unwrap_or_default(),
            cell(&TO).unwrap_or_default(),
        )?,
    };
    let kmh = cell(&SPEED).map_or_else(
        || speed(cell(&["mph"]).unwrap_or_default(), 1.609_344),
        |kmh| speed(kmh, 1.0),
    )?;
    // Hours hold commas, and people leave off the quotes. In the last column that does no harm.
    let hours = match column(&table.header, &["hours", "opening hours", "when"]) {
        Some(index) if index + 1 == table.header.len() => row
            .cells
            .get(index..)
            .unwrap_or_default()
            .join(",")
            .trim_end_matches(',')
            .to_owned(),
        index => table.misfit(row).map_or_else(
            || {
                Ok(index
                    .and_then(|index| row.cells.get(index).cloned())
                    .unwrap_or_default())
            },
            Err,
        )?,
    };
    Ok(Reading {
        stretch,
        kmh,
        hours: (!is_blank(&hours))
            .then(|| Hours::try_from(hours).map(|hours| hours.text().into()))
            .transpose()?,
    })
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
    let kmh = decimal(cell)
        .map(|speed| speed * kmh_per_unit)
        .filter(|kmh| (0.0..=300.0).contains(kmh));
    kmh.map(|kmh| kmh as f32).ok_or_else(|| {
        format!(
            "\"{}\" is not a speed from 0 to 300 km/h",
            words::clipped(cell, 30)
        )
    })
}
