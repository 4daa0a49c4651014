//! Tells what format a file of venues is in, and reads it.

use std::path::Path;

use super::columns::Columns;
use super::record::{Spot, VenueRecord};
use super::{json, mangrove};
use crate::base::error::{Result, refusal};
use crate::base::table::Table;
use crate::base::text_file;

const MOST_MEGABYTES: u64 = 1024;

/// The file's contents decide its format, not its name.
pub fn read(path: &Path) -> Result<Vec<VenueRecord>> {
    let text = text_file::read(path, MOST_MEGABYTES)?;
    let records = if text.trim_start().starts_with(['{', '[']) {
        json::read(&text)
    } else {
        read_table(&text)
    };
    records.map_err(|cause| refusal!("Cannot import {}: {cause}", path.display()))
}

fn read_table(text: &str) -> Result<Vec<VenueRecord>, String> {
    let table = Table::read(text, is_header).ok_or(
        "no row names the columns. The header needs at least name, lat and lon; \
         the plain one is name,activity,lat,lon,stars,price,kids.",
    )?;
    let Some(columns) = Columns::find(&table.header) else {
        return Ok(mangrove::from_table(&table));
    };
    let mut records = Vec::new();
    for row in &table.rows {
        let listing = match table.misfit(row) {
            Some(cause) => Err(cause),
            None => columns.listing(&row.cells),
        };
        records.push(VenueRecord {
            spot: Spot::Line(row.line),
            listing,
        });
    }
    Ok(records)
}

fn is_header(header: &[String]) -> bool {
    Columns::find(header).is_some() || mangrove::is_header(header)
}
