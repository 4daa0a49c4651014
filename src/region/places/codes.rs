//! Positions packed into a few characters: plus codes, geohashes and the short links of OpenStreetMap and Organic Maps.

use super::coordinates::Degrees;
use crate::base::geo::Point;
use crate::base::words::pattern;

const PLUS_DIGITS: &str = "23456789CFGHJMPQRVWX";
const LETTERS_AND_DIGITS: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

/// An Open Location Code, whose first digits may have been left off.
pub struct PlusCode {
    digits: Vec<usize>,
    missing: usize,
}

impl PlusCode {
    /// The code in `text`, and the text round it.
    pub fn find(text: &str) -> Option<(Self, String)> {
        let code = || {
            pattern!(
                r"(?i)\b((?:[2-9CFGHJMPQRVWX]{2}){2,4})\+((?:[2-9CFGHJMPQRVWX]{2,7}\b)?)(?:$|[^\w])"
            )
        };
        let found = text.contains('+').then(|| code().captures(text))??;
        let digits = [&found[1], &found[2]]
            .concat()
            .to_ascii_uppercase()
            .chars()
            .filter_map(|c| PLUS_DIGITS.find(c))
            .collect();
        Some((
            Self {
                digits,
                missing: 8 - found[1].len(),
            },
            text.replace(&found[0], " "),
        ))
    }

    pub fn is_short(&self) -> bool {
        self.missing > 0
    }

    /// The middle of its cell; for a short code, of the matching cell that is closest to `near`.
    pub fn degrees(&self, near: Point) -> Degrees {
        let period = 400.0 / 20f64.powi(self.missing as i32 / 2);
        let (mut corner, mut size) = ([0.0; 2], [period; 2]);
        let (pairs, grid) = self
            .digits
            .split_at(self.digits.len().min(10 - self.missing));
        for (index, digit) in pairs.iter().enumerate() {
            size[index % 2] /= 20.0;
            corner[index % 2] += *digit as f64 * size[index % 2];
        }
        for digit in grid {
            size = [size[0] / 5.0, size[1] / 4.0];
            corner = [
                corner[0] + (digit / 4) as f64 * size[0],
                corner[1] + (digit % 4) as f64 * size[1],
            ];
        }
        let axis = |axis: usize, origin: f64, near: f64| {
            let middle = corner[axis] + size[axis] / 2.0 + origin;
            if self.is_short() {
                middle + ((near - middle) / period).round() * period
            } else {
                middle
            }
        };
        (axis(0, -90.0, near.lat()), axis(1, -180.0, near.lon()))
    }
}

/// Each bit halves the range of the longitude and of the latitude in turn.
fn interleaved(code: &str, alphabet: &str, starts_with_latitude: bool) -> Option<Degrees> {
    let (mut middle, mut half, mut axis) =
        ([0.0; 2], [90.0, 180.0], usize::from(!starts_with_latitude));
    for character in code.chars().take(12) {
        let digit = alphabet.find(character)?;
        for bit in (0..alphabet.len().ilog2()).rev() {
            half[axis] /= 2.0;
            middle[axis] += if digit >> bit & 1 == 1 {
                half[axis]
            } else {
                -half[axis]
            };
            axis = 1 - axis;
        }
    }
    (code.len() >= 5).then_some((middle[0], middle[1]))
}

pub fn osm_short_link(code: &str) -> Option<Degrees> {
    interleaved(
        &code.trim_end_matches(['-', '=']).replace('@', "~"),
        &format!("{LETTERS_AND_DIGITS}_~"),
        false,
    )
}

/// The first character is the zoom.
pub fn organic_maps(code: &str) -> Option<Degrees> {
    interleaved(
        code.get(1..).filter(|_| code.len() == 10)?,
        &format!("{LETTERS_AND_DIGITS}-_"),
        true,
    )
}

pub fn geohash(code: &str) -> Option<Degrees> {
    interleaved(code, "0123456789bcdefghjkmnpqrstuvwxyz", false)
}
