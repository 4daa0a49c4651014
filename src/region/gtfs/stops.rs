//! `stops.txt`.

use std::collections::HashMap;

use super::files::{FeedFiles, TableSpec};
use super::values::{position, whole_number};
use crate::base::array_file::Interner;
use crate::base::geo::{Bounds, Point};
use crate::travel::transit::FeedStop;

const STOPS: TableSpec<8> = TableSpec {
    file: "stops.txt",
    columns: [
        "stop_id",
        "stop_lat",
        "stop_lon",
        "stop_name",
        "location_type",
        "parent_station",
        "platform_code",
        "wheelchair_boarding",
    ],
    required: 3,
    most_rows: 3_000_000,
};
const STATION: u32 = 1;
pub const NOT_ACCESSIBLE: u32 = 2;

pub struct StopRow {
    pub point: Point,
    /// Absent if it lies beyond the region.
    pub kept: Option<FeedStop>,
}

/// Those at which trips can call.
pub struct FeedStops {
    pub rows: Vec<StopRow>,
    pub by_id: HashMap<Box<str>, u32>,
}

pub fn read_stops(
    files: &mut FeedFiles,
    area: Bounds,
    texts: &mut Interner,
) -> Result<FeedStops, String> {
    let mut rows = Vec::new();
    let mut by_id: HashMap<Box<str>, u32> = HashMap::new();
    let mut stations_with_steps = Vec::new();
    // Those that do not say whether they are accessible.
    let mut inheriting = Vec::new();
    files.read(
        &STOPS,
        |_, [id, lat, lon, name, kind, station, platform, wheelchair]| {
            let wheelchair = whole_number(wheelchair).unwrap_or(0);
            let kind = whole_number(kind).unwrap_or(0);
            if kind == STATION && wheelchair == NOT_ACCESSIBLE {
                stations_with_steps.push(texts.number(id));
            }
            if kind != 0 {
                return Ok(());
            }
            if id.is_empty() || by_id.contains_key(id) {
                return Err("its id is missing or used twice".into());
            }
            let point = position(lat, lon)?;
            let kept = area.contains(point).then(|| FeedStop {
                point,
                id: texts.number(id),
                name: texts.number(if name.is_empty() { id } else { name }),
                platform: texts.number(platform),
                station: texts.number(station),
                has_steps: (wheelchair == NOT_ACCESSIBLE).into(),
                ..FeedStop::default()
            });
            if wheelchair == 0 {
                inheriting.push(rows.len());
            }
            by_id.insert(id.into(), rows.len() as u32);
            rows.push(StopRow { point, kept });
            Ok(())
        },
    )?;
    stations_with_steps.sort_unstable();
    for row in inheriting {
        if let Some(stop) = &mut rows[row].kept {
            stop.has_steps = stations_with_steps
                .binary_search(&stop.station)
                .is_ok()
                .into();
        }
    }
    Ok(FeedStops { rows, by_id })
}
