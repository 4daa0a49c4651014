//! Overture's places, with the older `categories` or the newer `taxonomy`.

use serde_json::Value;

use super::geometry;
use super::record::{OperatingStatus, OverturePlace};
use super::values::{is_not, new_listing, text_of};
use crate::base::table::{decimal, is_blank};
use crate::base::words;
use crate::region::venues::Credit;

pub fn is_place(feature: &Value) -> bool {
    let properties = &feature["properties"];
    let own_keys = ["basic_category", "taxonomy", "operating_status"];
    let has_own_key = own_keys.iter().any(|key| properties.get(key).is_some());
    let has_names = properties.get("names").is_some() && properties.get("confidence").is_some();
    has_own_key || has_names || nested(properties, "names", "primary").is_string()
}

pub fn place(feature: &Value) -> Result<OverturePlace, String> {
    let properties = &feature["properties"];
    let mut name = text_of(&nested(properties, "names", "primary"));
    if name.is_empty() {
        name = text_of(&properties["name"]);
    }
    let position = geometry::position(feature).ok_or("it needs a point as its geometry")?;
    let mut listing = new_listing(&name, Some(position.lat), Some(position.lon))?;
    listing.credits.insert(Credit::Overture);
    let sources = text_of(&properties["sources"]).to_lowercase();
    // With no sources to go by, it may be Foursquare's.
    if sources.is_empty() || sources.contains("foursquare") {
        listing.credits.insert(Credit::Foursquare);
    }
    Ok(OverturePlace {
        listing,
        categories: categories(properties),
        confidence: confidence(&text_of(&properties["confidence"]))?,
        status: status(&text_of(&properties["operating_status"]))?,
    })
}

/// Converters write a nested field as it is, as JSON in a string, or under a dotted key.
fn nested(properties: &Value, outer: &str, inner: &str) -> Value {
    match properties.get(outer) {
        Some(Value::String(json)) => {
            let object: Value = serde_json::from_str(json).unwrap_or_default();
            object[inner].clone()
        }
        Some(object) => object[inner].clone(),
        None => properties[format!("{outer}.{inner}")].clone(),
    }
}

/// Alternate categories are left out: a hotel often has `restaurant` among them.
fn categories(properties: &Value) -> Vec<String> {
    let mut categories = vec![
        nested(properties, "taxonomy", "primary"),
        nested(properties, "categories", "primary"),
        nested(properties, "categories", "main"),
    ];
    if let Value::Array(hierarchy) = nested(properties, "taxonomy", "hierarchy") {
        categories.extend(hierarchy.into_iter().rev());
    }
    categories.push(properties["basic_category"].clone());
    let names = categories.iter().map(|name| text_of(name).to_lowercase());
    names.filter(|name| !name.is_empty()).collect()
}

fn confidence(text: &str) -> Result<Option<f64>, String> {
    match decimal(text) {
        Some(confidence) if (0.0..=1.0).contains(&confidence) => Ok(Some(confidence)),
        None if is_blank(text) => Ok(None),
        _ => Err(is_not(text, "a confidence from 0 to 1")),
    }
}

fn status(text: &str) -> Result<Option<OperatingStatus>, String> {
    match words::plain(text).as_str() {
        "open" => Ok(Some(OperatingStatus::Open)),
        "temporarily closed" => Ok(Some(OperatingStatus::ClosedForNow)),
        "permanently closed" | "closed" => Ok(Some(OperatingStatus::ClosedForGood)),
        _ if is_blank(text) => Ok(None),
        _ => Err(is_not(
            text,
            "open, temporarily_closed or permanently_closed",
        )),
    }
}
