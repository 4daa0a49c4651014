//! `shapes.txt`: the lines that vehicles follow, for maps.

use std::collections::HashMap;

use super::files::{FeedFiles, RowFault, TableSpec};
use super::values::{position, whole_number};
use crate::base::array_file::Lists;
use crate::base::geo::{Bounds, Point};

const SHAPES: TableSpec<4> = TableSpec {
    file: "shapes.txt",
    columns: [
        "shape_id",
        "shape_pt_lat",
        "shape_pt_lon",
        "shape_pt_sequence",
    ],
    required: 4,
    most_rows: 300_000_000,
};
/// They take 240 MB.
const MOST_POINTS: usize = 20_000_000;

/// The parts in `area` of the `wanted` shapes, by their numbers, which count from 1.
pub fn read_shapes(
    files: &mut FeedFiles,
    wanted: &HashMap<&str, u32>,
    area: Bounds,
) -> Result<Lists<Point>, String> {
    let mut shapes: Vec<Vec<(u32, Point)>> = vec![Vec::new(); wanted.len() + 1];
    let mut count = 0;
    if !wanted.is_empty() {
        files.read_if_any(&SHAPES, |_, [id, lat, lon, sequence]| {
            let Some(number) = wanted.get(id) else {
                return Ok(());
            };
            let point = position(lat, lon)?;
            let sequence =
                whole_number(sequence).ok_or("its shape_pt_sequence is not a whole number")?;
            if count == MOST_POINTS {
                return Err(RowFault::Skipped(
                    "it is past the limit of 20 million points",
                ));
            }
            if area.contains(point) {
                shapes[*number as usize].push((sequence, point));
                count += 1;
            }
            Ok(())
        })?;
    }
    Ok(Lists::from_lists(shapes.into_iter().map(|mut shape| {
        shape.sort_by_key(|(sequence, _)| *sequence);
        shape.into_iter().map(|(_, point)| point)
    })))
}
