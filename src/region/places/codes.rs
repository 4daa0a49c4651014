//! Positions packed into a few characters: plus codes, geohashes and the short links of
//! OpenStreetMap and Organic Maps.

use super::coordinates::{Axis, Degrees};
use crate::base::geo::Point;
use crate::base::words::pattern;

const PLUS_DIGITS: &str = "23456789CFGHJMPQRVWX";
const GEOHASH_DIGITS: &str = "0123456789bcdefghjkmnpqrstuvwxyz";
const OSM_DIGITS: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_~";
const ORGANIC_DIGITS: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

/// A full plus code has this many digits before its `+`.
const DIGITS_BEFORE_PLUS: usize = 8;
/// So many digits narrow the latitude and the longitude in turn. Later ones pick from a grid.
const PAIRED_DIGITS: usize = 10;
const PLUS_BASE: usize = PLUS_DIGITS.len();
const GRID_ROWS: usize = 5;
const GRID_COLUMNS: usize = 4;
/// The degrees that a full plus code's first pair of digits divides.
const FULL_CODE_DEGREES: f64 = 400.0;

const SHORTEST_INTERLEAVED: usize = 5;
const LONGEST_INTERLEAVED: usize = 12;
const ORGANIC_LENGTH: usize = 10;

/// The latitudes or the longitudes that the digits so far leave open.
#[derive(Clone, Copy)]
struct DegreeRange {
    start: f64,
    size: f64,
}

impl DegreeRange {
    /// Cuts the range into equal `parts`, and keeps one.
    fn narrow(&mut self, parts: usize, kept: usize) {
        self.size /= parts as f64;
        self.start += kept as f64 * self.size;
    }

    fn middle(self) -> f64 {
        self.start + self.size / 2.0
    }
}

/// An Open Location Code, whose first digits may have been left off.
pub struct PlusCode {
    digits: Vec<usize>,
    missing: usize,
}

impl PlusCode {
    /// The code in `text`, and the text round it.
    pub fn find(text: &str) -> Option<(Self, String)> {
        // Most texts can be ruled out without compiling the pattern.
        if !text.contains('+') {
            return None;
        }
        let shape = pattern!(
            r"(?i)\b(?<before>(?:[2-9CFGHJMPQRVWX]{2}){2,4})\+",
            r"(?<after>(?:[2-9CFGHJMPQRVWX]{2,7}\b)?)(?:$|[^\w])",
        );
        let found = shape.captures(text)?;
        let typed = [&found["before"], &found["after"]]
            .concat()
            .to_ascii_uppercase();
        let code = Self {
            digits: typed.chars().filter_map(|c| PLUS_DIGITS.find(c)).collect(),
            missing: DIGITS_BEFORE_PLUS - found["before"].len(),
        };
        Some((code, text.replace(&found[0], " ")))
    }

    pub fn is_short(&self) -> bool {
        self.missing > 0
    }

    /// The middle of its cell; for a short code, of the matching cell that is closest to `near`.
    pub fn degrees(&self, near: Point) -> Degrees {
        let mut lat = DegreeRange {
            start: 0.0,
            size: self.period(),
        };
        let mut lon = lat;
        for (index, &digit) in self.digits.iter().enumerate() {
            if self.missing + index >= PAIRED_DIGITS {
                lat.narrow(GRID_ROWS, digit / GRID_COLUMNS);
                lon.narrow(GRID_COLUMNS, digit % GRID_COLUMNS);
            } else if index % 2 == 0 {
                lat.narrow(PLUS_BASE, digit);
            } else {
                lon.narrow(PLUS_BASE, digit);
            }
        }
        // Codes count from the south pole and the antimeridian.
        let lat = self.closest_repeat(lat.middle() - 90.0, near.lat());
        let lon = self.closest_repeat(lon.middle() - 180.0, near.lon());
        (lat, lon)
    }

    /// How many degrees apart the cells are that these digits fit.
    fn period(&self) -> f64 {
        FULL_CODE_DEGREES / (PLUS_BASE as f64).powi(self.missing as i32 / 2)
    }

    fn closest_repeat(&self, degrees: f64, near: f64) -> f64 {
        if !self.is_short() {
            return degrees;
        }
        let period = self.period();
        degrees + ((near - degrees) / period).round() * period
    }
}

pub fn osm_short_link(code: &str) -> Option<Degrees> {
    let code = code.trim_end_matches(['-', '=']).replace('@', "~");
    interleaved(&code, OSM_DIGITS, Axis::Longitude)
}

pub fn organic_maps(code: &str) -> Option<Degrees> {
    if code.len() != ORGANIC_LENGTH {
        return None;
    }
    let without_zoom = code.get(1..)?;
    interleaved(without_zoom, ORGANIC_DIGITS, Axis::Latitude)
}

pub fn geohash(code: &str) -> Option<Degrees> {
    interleaved(code, GEOHASH_DIGITS, Axis::Longitude)
}

/// Each bit halves the range of one axis, and the next bit that of the other.
fn interleaved(code: &str, alphabet: &str, first: Axis) -> Option<Degrees> {
    if code.len() < SHORTEST_INTERLEAVED {
        return None;
    }
    let mut lat = DegreeRange {
        start: -90.0,
        size: 180.0,
    };
    let mut lon = DegreeRange {
        start: -180.0,
        size: 360.0,
    };
    let mut axis = first;
    for character in code.chars().take(LONGEST_INTERLEAVED) {
        let digit = alphabet.find(character)?;
        for bit in (0..alphabet.len().ilog2()).rev() {
            let half = (digit >> bit) & 1;
            match axis {
                Axis::Latitude => lat.narrow(2, half),
                Axis::Longitude => lon.narrow(2, half),
            }
            axis = axis.other();
        }
    }
    Some((lat.middle(), lon.middle()))
}
