//! Yelp's business records, in both the older and the newer spelling of its dataset.

use serde_json::Value;

use super::fields::{kinds, named, note_need, price, truth};
use super::json::text_of;
use crate::base::table::{decimal, whole};
use crate::base::words;
use crate::region::venues::{Listing, Need, Stars};

const DAYS: [&str; 7] = [
    "Monday",
    "Tuesday",
    "Wednesday",
    "Thursday",
    "Friday",
    "Saturday",
    "Sunday",
];

pub fn is_business(item: &Value) -> bool {
    ["business_id", "attributes", "is_open"]
        .iter()
        .any(|key| item.get(key).is_some())
        && item.get("latitude").is_some()
}

pub fn listing(business: &Value) -> Result<Listing, String> {
    let text = |key: &str| text_of(&business[key]);
    let mut listing = named(
        &text("name"),
        decimal(&text("latitude")),
        decimal(&text("longitude")),
    )?;
    // "Food" is Yelp's heading for grocers and the like, not for places to eat.
    listing.kinds = kinds(&text("categories"))
        .filter(|kind| kind != "food")
        .collect();
    listing.stars = decimal(&text("stars")).map(Stars::try_from).transpose()?;
    listing.reviews = whole(&text("review_count")).and_then(|count| count.try_into().ok());
    listing.has_shut = ["is_open", "open"]
        .iter()
        .any(|key| truth(&text(key)) == Some(false));
    listing.hours = hours(&business["hours"]);

    let attributes: Vec<(String, String)> = business["attributes"]
        .as_object()
        .into_iter()
        .flatten()
        .map(|(key, value)| {
            (
                words::plain(key).replace(' ', ""),
                unquoted(&text_of(value)),
            )
        })
        .collect();
    let attribute = |names: &[&str]| {
        attributes
            .iter()
            .filter(|(key, _)| names.contains(&key.as_str()))
            .map(|(_, value)| value.as_str())
            .collect::<Vec<_>>()
    };
    listing.price = attribute(&["restaurantspricerange2", "pricerange"])
        .into_iter()
        .find_map(price);
    let simple = [
        (Need::Kids, "goodforkids"),
        (Need::StepFree, "wheelchairaccessible"),
        (Need::OutdoorSeating, "outdoorseating"),
        (Need::Dogs, "dogsallowed"),
        (Need::Wifi, "wifi"),
    ];
    for (need, key) in simple {
        note_need(
            &mut listing,
            need,
            attribute(&[key]).into_iter().find_map(truth),
        );
    }
    // These two are dictionaries, in JSON or in Python's notation.
    let parking = attribute(&["businessparking", "parking"])
        .concat()
        .to_lowercase();
    note_need(
        &mut listing,
        Need::Parking,
        (parking.contains("true") || parking.contains("false")).then(|| parking.contains("true")),
    );
    let diets = words::plain(&attribute(&["dietaryrestrictions"]).concat());
    for need in [Need::Vegetarian, Need::Vegan, Need::Halal, Need::GlutenFree] {
        let is_met = listing.kinds.iter().any(|kind| kind == need.plain())
            || diets.contains(&format!("{} true", need.plain()));
        note_need(&mut listing, need, is_met.then_some(true));
    }
    Ok(listing)
}

/// `u'free'` is Python's way of writing `free`.
fn unquoted(value: &str) -> String {
    value
        .strip_prefix("u'")
        .unwrap_or(value)
        .trim_matches('\'')
        .into()
}

/// From `{"Monday": "8:0-22:0"}` or `{"Monday": {"open": "08:00", "close": "22:00"}}`.
fn hours(week: &Value) -> Option<String> {
    let clock = |text: &str| {
        let (hour, minute) = text.trim().split_once(':')?;
        Some((
            hour.parse::<u8>().ok().filter(|hour| *hour <= 24)?,
            minute.parse::<u8>().ok().filter(|minute| *minute < 60)?,
        ))
    };
    let day = |name: &&str| {
        let span = week[name].as_str().map(String::from).or_else(|| {
            Some(format!(
                "{}-{}",
                week[name]["open"].as_str()?,
                week[name]["close"].as_str()?
            ))
        })?;
        let (open, close) = span
            .split_once('-')
            .and_then(|(open, close)| clock(open).zip(clock(close)))?;
        let close = if close <= open {
            (close.0 + 24, close.1)
        } else {
            close
        };
        Some(format!(
            "{} {:02}:{:02}-{:02}:{:02}",
            &name[..2],
            open.0,
            open.1,
            close.0,
            close.1
        ))
    };
    // Joined by commas, a day adds to the small hours of the one before instead of replacing them.
    Some(DAYS.iter().filter_map(day).collect::<Vec<_>>().join(", ")).filter(|text| !text.is_empty())
}
