//! JSON in all its forms: GeoJSON, a list, or one object to a line.

use serde_json::Value;

use super::columns::Columns;
use super::mangrove::{self, Review};
use super::record::{Spot, VenueRecord};
use super::values::text_of;
use super::yelp;
use crate::base::table::decimal;
use crate::base::words;
use crate::region::venues::Listing;

/// The keys under which an object may hold the list of venues.
const LIST_KEYS: [&str; 4] = ["features", "reviews", "businesses", "venues"];

pub fn read(text: &str) -> Result<Vec<VenueRecord>, String> {
    if has_one_object_to_a_line(text) {
        Ok(read_lines(text))
    } else {
        read_documents(text)
    }
}

fn has_one_object_to_a_line(text: &str) -> bool {
    let Some(line) = text.lines().find(|line| !line.trim().is_empty()) else {
        return false;
    };
    let Ok(first) = serde_json::from_str::<Value>(line) else {
        return false;
    };
    first.is_object() && list_in(&first).is_none()
}

/// A line that is not JSON spoils only itself.
fn read_lines(text: &str) -> Vec<VenueRecord> {
    let mut reader = ItemReader::default();
    for (number, line) in (1..).zip(text.lines()) {
        if line.trim().is_empty() {
            continue;
        }
        let spot = Spot::Line(number);
        match serde_json::from_str(line) {
            Ok(item) => reader.read(spot, &item),
            Err(cause) => {
                let cause = cause.to_string().replace(" line 1", "");
                reader.add(spot, Err(format!("it is not JSON: {cause}")));
            }
        }
    }
    reader.finish()
}

fn read_documents(text: &str) -> Result<Vec<VenueRecord>, String> {
    let documents: Vec<Value> = serde_json::Deserializer::from_str(text)
        .into_iter()
        .collect::<Result<_, _>>()
        .map_err(|cause| {
            format!("it is not valid JSON ({cause}). Correct that, or export it again.")
        })?;
    let items = documents
        .iter()
        .flat_map(|document| list_in(document).unwrap_or(std::slice::from_ref(document)));
    let mut reader = ItemReader::default();
    for (number, item) in (1..).zip(items) {
        reader.read(Spot::Item(number), item);
    }
    Ok(reader.finish())
}

fn list_in(document: &Value) -> Option<&[Value]> {
    if let Some(list) = document.as_array() {
        return Some(list);
    }
    let list = LIST_KEYS.iter().find_map(|key| document[key].as_array())?;
    Some(list)
}

/// Reads each item by its shape. Reviews wait for the end, since many make one venue's rating.
#[derive(Default)]
struct ItemReader {
    records: Vec<VenueRecord>,
    reviews: Vec<Review>,
}

impl ItemReader {
    fn read(&mut self, spot: Spot, item: &Value) {
        if mangrove::is_review(item) {
            self.reviews.push(Review::from_json(spot, item));
        } else if yelp::is_business(item) {
            self.add(spot, yelp::listing(item));
        } else {
            self.add(spot, listing(item));
        }
    }

    fn add(&mut self, spot: Spot, listing: Result<Listing, String>) {
        self.records.push(VenueRecord { spot, listing });
    }

    fn finish(mut self) -> Vec<VenueRecord> {
        self.records.extend(mangrove::summarise(self.reviews));
        self.records
    }
}

/// An object's keys are read as a table's headings are. A GeoJSON feature's position comes from its
/// geometry.
fn listing(item: &Value) -> Result<Listing, String> {
    let fields = item["properties"]
        .as_object()
        .or(item.as_object())
        .ok_or("it is not an object")?;
    let mut header: Vec<String> = Vec::new();
    let mut cells = Vec::new();
    if let Some(position) = middle(&item["geometry"]["coordinates"]) {
        header.extend(["lat".into(), "lon".into()]);
        cells.extend([position.lat.to_string(), position.lon.to_string()]);
    }
    for (key, value) in fields {
        header.push(words::plain(key));
        cells.push(text_of(value));
    }
    let columns =
        Columns::find(&header).ok_or("it needs a name, and a geometry or a lat and lon")?;
    columns.listing(&cells)
}

struct GeoJsonPosition {
    lon: f64,
    lat: f64,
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
