//! Finds the feeds that may serve a region, in the Mobility Database's catalogue.
//!
//! Its boxes mislead, since one stray stop stretches a box across a continent, and its statuses lag.
//! So it only ranks candidates, and the host chooses.

use std::collections::HashMap;

use serde::Serialize;

use crate::base::error::{Result, refuse};
use crate::base::geo::{Bounds, Point};
use crate::base::table::{Table, TableRow, column};

/// A box that the region fills less of than this says nothing about a feed from another country.
const LEAST_FIT_ABROAD: f64 = 0.001;
/// That of a feed with no box, which is listed under a town of the region.
const FIT_BY_TOWN: f64 = 0.05;

#[derive(Serialize)]
pub struct FeedCandidate {
    pub id: String,
    pub provider: String,
    pub name: String,
    pub town: String,
    pub status: String,
    pub url: String,
    pub licence: Option<String>,
    /// That of its trip updates.
    pub live_url: Option<String>,
    /// From 0 to 1: how nearly its box is the region's.
    pub fit: f64,
}

pub struct CatalogueSearch<'a> {
    pub bounds: Bounds,
    pub country: Option<&'a str>,
    pub has_town: &'a dyn Fn(&str) -> bool,
}

struct CatalogueRow<'a> {
    /// By heading, in plain words.
    columns: &'a HashMap<&'a str, usize>,
    row: &'a TableRow,
}

impl CatalogueRow<'_> {
    fn get(&self, name: &str) -> &str {
        let cell = self
            .columns
            .get(name)
            .and_then(|place| self.row.cells.get(*place));
        cell.map_or("", String::as_str)
    }

    fn bounds(&self) -> Option<Bounds> {
        let corner = |which: &str| {
            let degrees = |axis: &str| {
                self.get(&format!("location bounding box {which} {axis}"))
                    .parse()
                    .ok()
            };
            Point::from_degrees(degrees("latitude")?, degrees("longitude")?)
        };
        Some(Bounds::of([corner("minimum")?, corner("maximum")?]))
    }

    /// The catalogue's own copy, where the publisher wants a key.
    fn url(&self) -> &str {
        let own = self.get("urls direct download");
        let copy = self.get("urls latest");
        let needs_a_key = !["", "0"].contains(&self.get("urls authentication type"));
        if own.is_empty() || (needs_a_key && !copy.is_empty()) {
            copy
        } else {
            own
        }
    }
}

impl CatalogueSearch<'_> {
    /// The likeliest first.
    pub fn among(&self, catalogue: &str) -> Result<Vec<FeedCandidate>> {
        let is_header = |cells: &[String]| column(cells, &["urls direct download"]).is_some();
        let Some(table) = Table::read(catalogue, is_header) else {
            refuse!(
                "That is not the Mobility Database's catalogue: it has no column urls.direct_download."
            );
        };
        let headings = table.header.iter().map(String::as_str);
        let columns = &headings.zip(0..).collect();
        let rows = table.rows.iter().map(|row| CatalogueRow { columns, row });
        let rows: Vec<_> = rows
            .filter(|row| row.get("status") != "deprecated")
            .collect();
        let mut candidates = Vec::new();
        for row in rows.iter().filter(|row| row.get("data type") == "gtfs") {
            let Some(fit) = self.fit(row).filter(|_| !row.url().is_empty()) else {
                continue;
            };
            let id = row.get("id");
            let live = rows.iter().find(|live| {
                live.get("entity type").split('|').any(|kind| kind == "tu")
                    && live.get("static reference").split('|').any(|of| of == id)
            });
            let licence = row.get("urls license");
            candidates.push(FeedCandidate {
                id: id.into(),
                provider: row.get("provider").into(),
                name: row.get("name").into(),
                town: row.get("location municipality").into(),
                status: row.get("status").into(),
                url: row.url().into(),
                licence: (!licence.is_empty()).then(|| licence.into()),
                live_url: live.map(|live| live.url().into()),
                fit,
            });
        }
        candidates.sort_by(|one, other| other.fit.total_cmp(&one.fit));
        Ok(candidates)
    }

    fn fit(&self, row: &CatalogueRow<'_>) -> Option<f64> {
        let country = row.get("location country code");
        let is_abroad = !country.is_empty() && self.country.is_some_and(|own| own != country);
        let town = row.get("location municipality");
        let is_in_town = || !is_abroad && !town.is_empty() && (self.has_town)(town);
        let Some(bounds) = row.bounds() else {
            return is_in_town().then_some(FIT_BY_TOWN);
        };
        if !bounds.meets(self.bounds) {
            return None;
        }
        let fit = bounds.share_within(self.bounds) * self.bounds.share_within(bounds);
        if is_in_town() {
            return Some(fit.max(FIT_BY_TOWN));
        }
        (!is_abroad || bounds.share_within(self.bounds) >= LEAST_FIT_ABROAD).then_some(fit)
    }
}
