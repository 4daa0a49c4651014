//! Where a GeoJSON feature is.

use serde_json::Value;

use super::values::text_of;
use crate::base::table::decimal;

pub struct GeoJsonPosition {
    pub lon: f64,
    pub lat: f64,
}

pub fn position(feature: &Value) -> Option<GeoJsonPosition> {
    middle(&feature["geometry"]["coordinates"])
}

/// The mean of the positions in a geometry of any depth.
fn middle(coordinates: &Value) -> Option<GeoJsonPosition> {
    if let Some(lon) = degrees(&coordinates[0])
        && let Some(lat) = degrees(&coordinates[1])
    {
        return Some(GeoJsonPosition { lon, lat });
    }
    let parts: Vec<_> = coordinates.as_array()?.iter().filter_map(middle).collect();
    if parts.is_empty() {
        return None;
    }
    let count = parts.len() as f64;
    Some(GeoJsonPosition {
        lon: parts.iter().map(|part| part.lon).sum::<f64>() / count,
        lat: parts.iter().map(|part| part.lat).sum::<f64>() / count,
    })
}

fn degrees(value: &Value) -> Option<f64> {
    if value.is_array() {
        return None;
    }
    decimal(&text_of(value))
}
