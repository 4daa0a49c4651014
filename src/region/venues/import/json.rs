//! JSON in all its forms: GeoJSON, a list, or one object to a line.

use serde_json::Value;

use super::fields::Columns;
use super::{Entry, Spot, mangrove, yelp};
use crate::base::table::decimal;
use crate::base::words;
use crate::region::venues::Listing;

pub fn read(text: &str) -> Result<Vec<Entry>, String> {
    let mut lines = (1..)
        .zip(text.lines())
        .filter(|(_, line)| !line.trim().is_empty())
        .peekable();
    let first = lines
        .peek()
        .and_then(|(_, line)| serde_json::from_str::<Value>(line).ok());
    if first.is_some_and(|first| first.is_object() && list_in(&first).is_none()) {
        let parse = |line: &str| {
            serde_json::from_str(line).map_err(|cause| {
                format!(
                    "it is not JSON: {}",
                    cause.to_string().replace(" line 1", "")
                )
            })
        };
        return Ok(entries(
            lines.map(|(number, line)| (Spot::Line(number), parse(line))),
        ));
    }
    let documents: Vec<Value> = (serde_json::Deserializer::from_str(text)
        .into_iter()
        .collect::<Result<_, _>>())
    .map_err(|cause| {
        format!("it is not valid JSON ({cause}). Correct that, or export it again.")
    })?;
    let items = documents
        .iter()
        .flat_map(|document| list_in(document).unwrap_or(std::slice::from_ref(document)));
    Ok(entries((1..).zip(items).map(|(number, item)| {
        (Spot::Item(number), Ok(item.clone()))
    })))
}

fn list_in(document: &Value) -> Option<&[Value]> {
    let inner = || {
        ["features", "reviews", "businesses", "venues"]
            .iter()
            .find_map(|key| document[key].as_array())
    };
    document.as_array().or_else(inner).map(Vec::as_slice)
}

fn entries(items: impl Iterator<Item = (Spot, Result<Value, String>)>) -> Vec<Entry> {
    let (mut entries, mut reviews) = (Vec::new(), Vec::new());
    for (spot, item) in items {
        match item {
            Ok(item) if mangrove::is_review(&item) => {
                reviews.push(mangrove::Review::from_json(spot, &item))
            }
            Ok(item) if yelp::is_business(&item) => entries.push((spot, yelp::listing(&item))),
            item => entries.push((spot, item.and_then(|item| listing(&item)))),
        }
    }
    entries.extend(mangrove::summarise(reviews));
    entries
}

/// An object's keys are read as a table's headings are. A GeoJSON feature's position comes from its geometry.
fn listing(item: &Value) -> Result<Listing, String> {
    let mut pairs = Vec::new();
    if let Some([lon, lat]) = middle(&item["geometry"]["coordinates"]) {
        pairs.extend([
            ("lat".to_owned(), lat.to_string()),
            ("lon".to_owned(), lon.to_string()),
        ]);
    }
    let fields = item["properties"]
        .as_object()
        .or(item.as_object())
        .ok_or("it is not an object")?;
    pairs.extend(
        fields
            .iter()
            .map(|(key, value)| (words::plain(key), text_of(value))),
    );
    let (header, cells): (Vec<_>, Vec<_>) = pairs.into_iter().unzip();
    Columns::find(&header)
        .ok_or("it needs a name, and a geometry or a lat and lon")?
        .listing(&cells)
}

/// The mean of the positions in a geometry of any depth.
fn middle(coordinates: &Value) -> Option<[f64; 2]> {
    let degrees = |value: &Value| decimal(&text_of(value)).filter(|_| !value.is_array());
    if let Some((lon, lat)) = degrees(&coordinates[0]).zip(degrees(&coordinates[1])) {
        return Some([lon, lat]);
    }
    let parts: Vec<[f64; 2]> = coordinates.as_array()?.iter().filter_map(middle).collect();
    (!parts.is_empty()).then(|| {
        [0, 1].map(|axis| parts.iter().map(|part| part[axis]).sum::<f64>() / parts.len() as f64)
    })
}

pub fn text_of(value: &Value) -> String {
    match value {
        Value::String(text) => text.trim().into(),
        Value::Null => String::new(),
        Value::Array(items) => items.iter().map(text_of).collect::<Vec<_>>().join(";"),
        other => other.to_string(),
    }
}
