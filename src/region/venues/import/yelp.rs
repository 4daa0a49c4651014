//! Yelp's business records, in both the older and the newer spelling of its dataset.

use std::fmt;

use serde_json::Value;

use super::values::{self, text_of};
use crate::base::table::decimal;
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
/// The needs that an attribute answers with a yes or a no.
const NEED_ATTRIBUTES: [(Need, &str); 5] = [
    (Need::Kids, "goodforkids"),
    (Need::StepFree, "wheelchairaccessible"),
    (Need::OutdoorSeating, "outdoorseating"),
    (Need::Dogs, "dogsallowed"),
    (Need::Wifi, "wifi"),
];
const DIETS: [Need; 4] = [Need::Vegetarian, Need::Vegan, Need::Halal, Need::GlutenFree];

pub fn is_business(item: &Value) -> bool {
    let has_yelp_key = ["business_id", "attributes", "is_open"]
        .iter()
        .any(|key| item.get(key).is_some());
    has_yelp_key && item.get("latitude").is_some()
}

pub fn listing(business: &Value) -> Result<Listing, String> {
    let lat = decimal(&text_of(&business["latitude"]));
    let lon = decimal(&text_of(&business["longitude"]));
    let mut listing = values::new_listing(&text_of(&business["name"]), lat, lon)?;
    // "Food" is Yelp's heading for grocers and the like, not for places to eat.
    listing.kinds = values::kinds(&text_of(&business["categories"]))
        .filter(|kind| kind != "food")
        .collect();
    if let Some(stars) = decimal(&text_of(&business["stars"])) {
        listing.stars = Some(Stars::try_from(stars)?);
    }
    listing.reviews = values::count(&text_of(&business["review_count"]));
    listing.has_shut = ["is_open", "open"]
        .iter()
        .any(|key| values::truth(&text_of(&business[key])) == Some(false));
    listing.hours = hours(&business["hours"]);

    let attributes = YelpAttributes::of(business);
    let prices = attributes.named(&["restaurantspricerange2", "pricerange"]);
    listing.price = prices.into_iter().find_map(values::price);
    note_needs(&mut listing, &attributes);
    Ok(listing)
}

fn note_needs(listing: &mut Listing, attributes: &YelpAttributes) {
    for (need, name) in NEED_ATTRIBUTES {
        let answers = attributes.named(&[name]);
        if let Some(is_met) = answers.into_iter().find_map(values::truth) {
            listing.note_need(need, is_met);
        }
    }

    // Parking and diets are dictionaries, in JSON or in Python's notation.
    let parking = attributes
        .named(&["businessparking", "parking"])
        .concat()
        .to_lowercase();
    if parking.contains("true") {
        listing.note_need(Need::Parking, true);
    } else if parking.contains("false") {
        listing.note_need(Need::Parking, false);
    }

    let diets = words::plain(&attributes.named(&["dietaryrestrictions"]).concat());
    for need in DIETS {
        let is_a_category = listing.kinds.iter().any(|kind| kind == need.plain());
        if is_a_category || diets.contains(&format!("{} true", need.plain())) {
            listing.note_need(need, true);
        }
    }
}

/// Each attribute's name, in plain letters without spaces, and its value.
struct YelpAttributes(Vec<(String, String)>);

impl YelpAttributes {
    fn of(business: &Value) -> Self {
        let mut attributes = Vec::new();
        if let Some(object) = business["attributes"].as_object() {
            for (key, value) in object {
                let name = words::plain(key).replace(' ', "");
                attributes.push((name, unquoted(&text_of(value))));
            }
        }
        Self(attributes)
    }

    /// The values of those that have one of the `names`.
    fn named(&self, names: &[&str]) -> Vec<&str> {
        self.0
            .iter()
            .filter(|(name, _)| names.contains(&name.as_str()))
            .map(|(_, value)| value.as_str())
            .collect()
    }
}

/// `u'free'` is Python's way of writing `free`.
fn unquoted(value: &str) -> String {
    let value = value.strip_prefix("u'").unwrap_or(value);
    value.trim_matches('\'').into()
}

/// From `{"Monday": "8:0-22:0"}` or `{"Monday": {"open": "08:00", "close": "22:00"}}`.
fn hours(week: &Value) -> Option<String> {
    let days: Vec<String> = DAYS
        .iter()
        .filter_map(|day| hours_on(day, &week[day]))
        .collect();
    if days.is_empty() {
        return None;
    }
    // Joined by commas, a day adds to the small hours of the one before instead of replacing them.
    Some(days.join(", "))
}

/// `Mo 08:00-22:00`.
fn hours_on(day: &str, hours: &Value) -> Option<String> {
    let span = match hours.as_str() {
        Some(span) => span.into(),
        None => format!("{}-{}", hours["open"].as_str()?, hours["close"].as_str()?),
    };
    let (opens, closes) = span.split_once('-')?;
    let opens = YelpTime::parse(opens)?;
    let mut closes = YelpTime::parse(closes)?;
    if closes <= opens {
        closes.hour += 24;
    }
    Some(format!("{} {opens}-{closes}", &day[..2]))
}

#[derive(PartialEq, PartialOrd)]
struct YelpTime {
    hour: u8,
    minute: u8,
}

impl YelpTime {
    fn parse(text: &str) -> Option<Self> {
        let (hour, minute) = text.trim().split_once(':')?;
        let hour = hour.parse().ok()?;
        let minute = minute.parse().ok()?;
        (hour <= 24 && minute < 60).then_some(Self { hour, minute })
    }
}

impl fmt::Display for YelpTime {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02}:{:02}", self.hour, self.minute)
    }
}
