//! Reads venue data in the forms that hosts have it, and merges it into a region's listings.

mod fields;
mod json;
mod mangrove;
mod matching;
mod yelp;

use std::fmt;
use std::path::Path;

use self::fields::Columns;
pub use self::matching::{Report, merge};
use super::listings::Listing;
use crate::base::error::{Result, refusal};
use crate::base::table::Table;
use crate::base::text_file;

const MOST_MEGABYTES: u64 = 1024;

/// Where in a file a venue came from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Spot {
    Line(u64),
    /// In a JSON list, from 1.
    Item(usize),
}

impl fmt::Display for Spot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Line(line) => write!(f, "line {line}"),
            Self::Item(item) => write!(f, "item {item}"),
        }
    }
}

/// A venue as a file gives it, or why it cannot be used.
pub type Entry = (Spot, Result<Listing, String>);

/// The file's contents decide its format, not its name.
pub fn read(path: &Path) -> Result<Vec<Entry>> {
    let text = text_file::read(path, MOST_MEGABYTES)?;
    let entries = if text.trim_start().starts_with(['{', '[']) {
        json::read(&text)
    } else {
        read_table(&text)
    };
    entries.map_err(|cause| refusal!("Cannot import {}: {cause}", path.display()))
}

fn read_table(text: &str) -> Result<Vec<Entry>, String> {
    let table = Table::read(text, |header| {
        Columns::find(header).is_some() || mangrove::is_header(header)
    })
    .ok_or(
        "no row names the columns. The header needs at least name, lat and lon; \
         the plain one is name,activity,lat,lon,stars,price,kids.",
    )?;
    let Some(columns) = Columns::find(&table.header) else {
        return Ok(mangrove::from_table(&table));
    };
    Ok(table
        .rows
        .iter()
        .map(|row| {
            (
                Spot::Line(row.line),
                table
                    .misfit(row)
                    .map_or_else(|| columns.listing(&row.cells), Err),
            )
        })
        .collect())
}
