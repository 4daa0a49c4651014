//! The spellings of the values in a venue's record, in whichever format it comes.

use serde_json::Value;

use crate::base::geo::Point;
use crate::base::table::{decimal, whole};
use crate::base::words;
use crate::region::venues::{DEAREST_PRICE, Listing, Stars};

const LONGEST_QUOTED_CELL: usize = 30;
const MOST_KINDS_IN_A_CELL: usize = 50;

/// A listing with the least that one needs: a name and a position.
pub fn new_listing(name: &str, lat: Option<f64>, lon: Option<f64>) -> Result<Listing, String> {
    let point = point(lat, lon).ok_or("it needs a latitude and longitude in degrees")?;
    if name.trim().is_empty() {
        return Err("it needs a name".into());
    }
    Ok(Listing::new(name, point))
}

pub fn point(lat: Option<f64>, lon: Option<f64>) -> Option<Point> {
    Point::from_degrees(lat?, lon?)
}

/// Why a cell cannot be used.
pub fn is_not(cell: &str, wanted: &str) -> String {
    let cell = words::clipped(cell, LONGEST_QUOTED_CELL);
    format!("\"{cell}\" is not {wanted}")
}

/// A JSON value as a table's cell would hold it.
pub fn text_of(value: &Value) -> String {
    match value {
        Value::String(text) => text.trim().into(),
        Value::Null => String::new(),
        Value::Array(items) => items.iter().map(text_of).collect::<Vec<_>>().join(";"),
        other => other.to_string(),
    }
}

pub fn kinds(cell: &str) -> impl Iterator<Item = String> + '_ {
    cell.split([',', ';', '|', '/'])
        .map(words::plain)
        .filter(|kind| !kind.is_empty())
        .take(MOST_KINDS_IN_A_CELL)
}

/// `4.5`, `4,5`, `4.5/5`, `4.5 stars` or `★★★★`.
pub fn stars(cell: &str) -> Option<Stars> {
    let number = cell.trim_end_matches(|c: char| c.is_alphabetic() || " ★☆⭐*".contains(c));
    let drawn = cell.chars().filter(|c| "★⭐*".contains(*c)).count();
    if number.is_empty() && drawn > 0 {
        return Stars::new(drawn as f64);
    }
    let number = number.strip_suffix("/5").unwrap_or(number);
    Stars::new(decimal(number)?)
}

pub fn count(cell: &str) -> Option<u32> {
    whole(cell)?.try_into().ok()
}

/// `2` or `$$`.
pub fn price(cell: &str) -> Option<u8> {
    let level = if cell.chars().all(|c| "$€£¥₽₹".contains(c)) {
        cell.chars().count() as f64
    } else {
        decimal(cell)?
    };
    (1..=DEAREST_PRICE).find(|whole| f64::from(*whole) == level)
}

pub fn truth(cell: &str) -> Option<bool> {
    match cell.to_lowercase().as_str() {
        "yes" | "y" | "true" | "t" | "1" | "1.0" | "x" | "✓" | "✔" | "on" | "ja" | "wahr"
        | "oui" | "vrai" | "si" | "sí" | "only" | "free" | "paid" => Some(true),
        "no" | "n" | "false" | "f" | "0" | "0.0" | "✗" | "off" | "nein" | "falsch" | "non"
        | "faux" => Some(false),
        _ => None,
    }
}
