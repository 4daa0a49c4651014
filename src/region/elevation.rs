//! Heights from SRTM `.hgt` tiles, zipped or not.
//!
//! A tile is a square of big-endian 16-bit metres, from the north-west corner, and is named after
//! its south-west one.

use std::collections::HashMap;
use std::error::Error;
use std::fs::File;
use std::io::{self, Cursor, Read};
use std::path::{Path, PathBuf};

use crate::base::error::{FileContext, Result, refusal, refuse};
use crate::base::geo::{Bounds, Point};
use crate::base::units::Meters;

/// The height of a cell that the survey missed.
const VOID: i16 = i16::MIN;
/// How many cells away a void may be filled from.
const VOID_REACH: i64 = 8;
/// One tile at one arc-second, the finest that SRTM has.
const MOST_TILE_BYTES: u64 = 3601 * 3601 * 2;

const ZIP_MAGIC: &[u8] = b"PK\x03\x04";
const GZIP_MAGIC: &[u8] = &[0x1f, 0x8b, 8];

pub struct Elevation {
    tiles: HashMap<TileCorner, Tile>,
}

impl Elevation {
    /// Reads the tiles that touch `bounds` from files and folders.
    pub fn read(paths: &[PathBuf], bounds: Bounds) -> Result<Self> {
        let mut tiles = HashMap::new();
        for path in paths {
            for file in tile_files(path)? {
                let Some(corner) = TileCorner::named_by(&file) else {
                    refuse!(
                        "{} is not named like an SRTM tile, such as N42E001.hgt. \
                         Give it its first name.",
                        file.display()
                    );
                };
                if corner.bounds().meets(bounds) {
                    tiles.insert(corner, Tile::read(&file)?);
                }
            }
        }
        if tiles.is_empty() {
            let needed = TileCorner::under(bounds.centre()).file_name();
            refuse!("None of the elevation tiles covers this map. It needs {needed}.");
        }
        Ok(Self { tiles })
    }

    /// Interpolates between the four cells round `point`.
    pub fn height_at(&self, point: Point) -> Option<Meters> {
        let corner = TileCorner::under(point);
        let tile = self.tiles.get(&corner)?;
        let cells_per_degree = (tile.side - 1) as f64;
        let row = (f64::from(corner.south) + 1.0 - point.lat()) * cells_per_degree;
        let column = (point.lon() - f64::from(corner.west)) * cells_per_degree;
        let mut height = Meters::ZERO;
        for (down, row_weight) in [(0, 1.0 - row.fract()), (1, row.fract())] {
            for (across, column_weight) in [(0, 1.0 - column.fract()), (1, column.fract())] {
                let cell = tile.filled_height(row as i64 + down, column as i64 + across)?;
                height += cell * row_weight * column_weight;
            }
        }
        Some(height)
    }
}

/// The file itself, or the files in a folder that are named like tiles.
fn tile_files(path: &Path) -> Result<Vec<PathBuf>> {
    if !path.is_dir() {
        return Ok(vec![path.into()]);
    }
    let files = std::fs::read_dir(path)
        .while_trying("list", path)?
        .flatten()
        .map(|entry| entry.path())
        .filter(|file| TileCorner::named_by(file).is_some());
    Ok(files.collect())
}

/// A tile's south-west corner, in whole degrees.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct TileCorner {
    south: i32,
    west: i32,
}

impl TileCorner {
    fn under(point: Point) -> Self {
        Self {
            south: point.lat().floor() as i32,
            west: point.lon().floor() as i32,
        }
    }

    /// Reads a file name that begins like `N42E001`.
    fn named_by(path: &Path) -> Option<Self> {
        let name = path.file_name()?.to_str()?.to_ascii_uppercase();
        Some(Self {
            south: signed_degrees(name.get(0..3)?, 'N', 'S')?,
            west: signed_degrees(name.get(3..7)?, 'E', 'W')?,
        })
    }

    fn file_name(self) -> String {
        let north_or_south = if self.south < 0 { 'S' } else { 'N' };
        let east_or_west = if self.west < 0 { 'W' } else { 'E' };
        let lat = self.south.abs();
        let lon = self.west.abs();
        format!("{north_or_south}{lat:02}{east_or_west}{lon:03}.hgt")
    }

    fn bounds(self) -> Bounds {
        let south = f64::from(self.south);
        let west = f64::from(self.west);
        let south_west = Point::from_degrees(south, west);
        let north_east = Point::from_degrees(south + 1.0, west + 1.0);
        Bounds::of([south_west, north_east].into_iter().flatten())
    }
}

/// `N42` is 42 and `S42` is -42.
fn signed_degrees(text: &str, positive: char, negative: char) -> Option<i32> {
    if let Some(digits) = text.strip_prefix(positive) {
        return digits.parse().ok();
    }
    let degrees: i32 = text.strip_prefix(negative)?.parse().ok()?;
    Some(-degrees)
}

struct Tile {
    side: usize,
    heights: Vec<i16>,
}

impl Tile {
    fn read(path: &Path) -> Result<Self> {
        Self::decode(path).map_err(|cause| {
            refusal!(
                "Cannot read the elevation tile {}: {cause}. Download it again.",
                path.display()
            )
        })
    }

    fn decode(path: &Path) -> Result<Self, Box<dyn Error>> {
        let mut bytes = read_bounded(File::open(path)?)?;
        if bytes.starts_with(ZIP_MAGIC) {
            bytes = unzip(bytes)?;
        } else if bytes.starts_with(GZIP_MAGIC) {
            bytes = read_bounded(flate2::read::GzDecoder::new(&bytes[..]))?;
        }
        let side = (bytes.len() / 2).isqrt();
        if side < 2 || side * side * 2 != bytes.len() {
            return Err("it is not a whole square of heights".into());
        }
        let (pairs, _) = bytes.as_chunks();
        let heights = pairs.iter().map(|pair| i16::from_be_bytes(*pair)).collect();
        Ok(Self { side, heights })
    }

    /// A cell's height; for a void, the mean of the nearest ring of cells that has any.
    fn filled_height(&self, row: i64, column: i64) -> Option<Meters> {
        (0..=VOID_REACH).find_map(|reach| self.mean_height(row, column, reach))
    }

    /// The mean of the known heights that are at most `reach` cells away.
    fn mean_height(&self, middle_row: i64, middle_column: i64, reach: i64) -> Option<Meters> {
        let mut sum = Meters::ZERO;
        let mut count = 0;
        for row in middle_row - reach..=middle_row + reach {
            for column in middle_column - reach..=middle_column + reach {
                let height = self.heights[self.clamp(row) * self.side + self.clamp(column)];
                if height != VOID {
                    sum += Meters(height.into());
                    count += 1;
                }
            }
        }
        (count > 0).then(|| sum / f64::from(count))
    }

    fn clamp(&self, row_or_column: i64) -> usize {
        row_or_column.clamp(0, self.side as i64 - 1) as usize
    }
}

/// Stops one byte past the largest tile, so that an oversized file is no whole square.
fn read_bounded(reader: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    reader.take(MOST_TILE_BYTES + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn unzip(bytes: Vec<u8>) -> Result<Vec<u8>, Box<dyn Error>> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes))?;
    // macOS adds a copy of each name under `__MACOSX`.
    let name = archive
        .file_names()
        .flatten()
        .find(|name| name.to_ascii_lowercase().ends_with(".hgt") && !name.starts_with("__"))
        .map(String::from)
        .ok_or("it holds no .hgt file")?;
    let tile = archive.by_name(&name)?;
    Ok(read_bounded(tile)?)
}
