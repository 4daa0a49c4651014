//! Heights from SRTM `.hgt` tiles, zipped or not.
//!
//! A tile is a square of big-endian 16-bit metres, from the north-west corner, and is named after its south-west one.

use std::collections::HashMap;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use crate::base::error::{FileContext, Result, refusal, refuse};
use crate::base::geo::{Bounds, Point};

const VOID: i16 = i16::MIN;
/// One tile at one arc-second, the finest that SRTM has.
const MOST_TILE_BYTES: u64 = 3601 * 3601 * 2;
/// How many cells away a void may be filled from.
const VOID_REACH: i64 = 8;

struct Tile {
    side: usize,
    heights: Vec<i16>,
}

pub struct Elevation {
    tiles: HashMap<(i32, i32), Tile>,
}

impl Elevation {
    /// Reads the tiles that touch `bounds` from files and folders.
    pub fn read(paths: &[PathBuf], bounds: Bounds) -> Result<Self> {
        let mut tiles = HashMap::new();
        for path in paths {
            let files = if path.is_dir() {
                let listing = std::fs::read_dir(path)
                    .while_trying("list", path)?
                    .flatten()
                    .map(|file| file.path());
                listing.filter(|file| corner(file).is_some()).collect()
            } else {
                vec![path.clone()]
            };
            for file in files {
                let (south, west) = corner(&file).ok_or_else(|| {
                    refusal!(
                        "{} is not named like an SRTM tile, such as N42E001.hgt. Give it its first name.",
                        file.display()
                    )
                })?;
                let corners = [0, 1].map(|step| {
                    Point::from_degrees(f64::from(south + step), f64::from(west + step))
                });
                if Bounds::of(corners.into_iter().flatten()).meets(bounds) {
                    tiles.insert((south, west), Tile::read(&file)?);
                }
            }
        }
        if tiles.is_empty() {
            let (lat, lon) = (bounds.centre().lat().floor(), bounds.centre().lon().floor());
            let (north, east) = (
                if lat < 0.0 { 'S' } else { 'N' },
                if lon < 0.0 { 'W' } else { 'E' },
            );
            refuse!(
                "None of the elevation tiles covers this map. It needs {north}{:02}{east}{:03}.hgt.",
                lat.abs(),
                lon.abs()
            );
        }
        Ok(Self { tiles })
    }

    pub fn meters(&self, point: Point) -> Option<f64> {
        let (south, west) = (point.lat().floor(), point.lon().floor());
        let tile = self.tiles.get(&(south as i32, west as i32))?;
        let cells = (tile.side - 1) as f64;
        let (row, column) = (
            (south + 1.0 - point.lat()) * cells,
            (point.lon() - west) * cells,
        );
        let mut height = 0.0;
        for (down, row_weight) in [(0, 1.0 - row.fract()), (1, row.fract())] {
            for (across, weight) in [(0, 1.0 - column.fract()), (1, column.fract())] {
                height +=
                    tile.filled(row as i64 + down, column as i64 + across)? * row_weight * weight;
            }
        }
        Some(height)
    }
}

fn corner(path: &Path) -> Option<(i32, i32)> {
    let name = path.file_name()?.to_str()?.to_ascii_uppercase();
    let degrees = |at: usize, digits: usize, signs: [&str; 2]| {
        let sign = signs
            .iter()
            .position(|sign| name.get(at..=at) == Some(sign))?;
        Some(name.get(at + 1..=at + digits)?.parse::<i32>().ok()? * [1, -1][sign])
    };
    degrees(0, 2, ["N", "S"]).zip(degrees(3, 3, ["E", "W"]))
}

impl Tile {
    fn read(path: &Path) -> Result<Self> {
        let unreadable = |cause: &dyn std::fmt::Display| {
            refusal!(
                "Cannot read the elevation tile {}: {cause}. Download it again.",
                path.display()
            )
        };
        let whole = |file: &mut dyn Read| {
            let mut bytes = Vec::new();
            file.take(MOST_TILE_BYTES + 1)
                .read_to_end(&mut bytes)
                .map(|_| bytes)
                .map_err(|cause| unreadable(&cause))
        };
        let mut bytes = whole(&mut File::open(path).map_err(|cause| unreadable(&cause))?)?;
        if bytes.starts_with(b"PK\x03\x04") {
            let mut archive = zip::ZipArchive::new(std::io::Cursor::new(bytes))
                .map_err(|cause| unreadable(&cause))?;
            let name = archive
                .file_names()
                .flatten()
                .find(|name| name.to_ascii_lowercase().ends_with(".hgt") && !name.starts_with("__"))
                .map(String::from);
            bytes = whole(
                &mut archive
                    .by_name(&name.ok_or_else(|| unreadable(&"it holds no .hgt file"))?)
                    .map_err(|cause| unreadable(&cause))?,
            )?;
        } else if bytes.starts_with(&[0x1f, 0x8b, 8]) {
            bytes = whole(&mut flate2::read::GzDecoder::new(&bytes[..]))?;
        }
        let side = (bytes.len() / 2).isqrt();
        if side < 2 || side * side * 2 != bytes.len() {
            return Err(unreadable(&"it is not a whole square of heights"));
        }
        Ok(Self {
            side,
            heights: bytes
                .as_chunks()
                .0
                .iter()
                .map(|pair| i16::from_be_bytes(*pair))
                .collect(),
        })
    }

    /// A cell's height; for a void, the mean of the nearest ring of cells that has any.
    fn filled(&self, row: i64, column: i64) -> Option<f64> {
        let inside = |at: i64| at.clamp(0, self.side as i64 - 1) as usize;
        (0..=VOID_REACH).find_map(|reach| {
            let cells = (row - reach..=row + reach)
                .flat_map(|r| (column - reach..=column + reach).map(move |c| (r, c)));
            let known = cells
                .map(|(r, c)| self.heights[inside(r) * self.side + inside(c)])
                .filter(|height| *height != VOID);
            let (sum, count) = known.fold((0.0, 0), |(sum, count), height| {
                (sum + f64::from(height), count + 1)
            });
            (count > 0).then(|| sum / f64::from(count))
        })
    }
}
