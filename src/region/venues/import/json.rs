//! Reads each item of a JSON file by its shape.

use serde_json::Value;

use super::columns::Columns;
use super::mangrove::{self, HeldReviews, Review};
use super::record::{RecordContent, RecordSink, VenueRecord};
use super::values::text_of;
use super::{geometry, json_items, overture, takeout, yelp};
use crate::base::text_file::TextStream;
use crate::base::words;
use crate::region::venues::Listing;

pub fn read(text: &mut TextStream<'_>, take: RecordSink<'_>) -> Result<(), String> {
    let mut reviews = HeldReviews::default();
    let mut is_empty = true;
    json_items::for_each(text, &mut |spot, item| {
        is_empty = false;
        match item {
            Ok(item) if mangrove::is_review(&item) => reviews.add(Review::from_json(spot, &item)),
            _ => {
                let content = item.and_then(|item| content(&item));
                take(VenueRecord { spot, content });
            }
        }
    })?;
    if is_empty {
        return Err("its list is empty. Export it again, with the places in it.".into());
    }
    reviews.summarise(take)
}

fn content(item: &Value) -> Result<RecordContent, String> {
    if overture::is_place(item) {
        overture::place(item).map(RecordContent::Overture)
    } else if takeout::is_feature(item) {
        takeout::from_feature(item).map(RecordContent::Saved)
    } else if yelp::is_business(item) {
        yelp::listing(item).map(RecordContent::Listed)
    } else {
        listing(item).map(RecordContent::Listed)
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
    if let Some(position) = geometry::position(item) {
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
