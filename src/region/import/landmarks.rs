//! What the tags of a named element say that it is, and what else it is called.

use crate::base::tags::Tags;
use crate::region::gazetteer::Landmark;

const TOWNS: &[&str] = &["city", "town", "village"];
const DISTRICTS: &[&str] = &[
    "suburb",
    "quarter",
    "neighbourhood",
    "borough",
    "hamlet",
    "locality",
    "island",
    "isolated_dwelling",
];
/// The keys whose value says what a venue is.
const VENUE_KEYS: &[&str] = &[
    "amenity",
    "shop",
    "tourism",
    "leisure",
    "historic",
    "office",
    "craft",
    "natural",
    "man_made",
    "aeroway",
    "club",
    "attraction",
];
/// These are often named after something better known.
const STOPS: &[&str] = &[
    "parking",
    "parking_entrance",
    "bicycle_parking",
    "bicycle_rental",
    "taxi",
    "shelter",
    "car_sharing",
    "charging_station",
];

const ALIAS_KEYS: &[&str] = &[
    "name:en",
    "int_name",
    "alt_name",
    "short_name",
    "official_name",
    "loc_name",
];
/// A place with more translations than this is famous, and they are not its local languages.
const MOST_LOCAL_LANGUAGES: usize = 4;

pub struct Classification<'a> {
    pub landmark: Landmark,
    /// What a venue or stop is, such as `cafe`. It may be empty.
    pub kind: &'a str,
}

/// `None` for an element that nobody would give as a place.
pub fn classify<'a>(tags: Tags<'a>) -> Option<Classification<'a>> {
    let (landmark, kind) = if tags.is("place", TOWNS) {
        (Landmark::Town, "")
    } else if tags.is("place", DISTRICTS) {
        (Landmark::District, "")
    } else if tags.is("place", &["square"]) {
        (Landmark::Venue, "square")
    } else if tags.is("railway", &["station", "halt"]) || tags.is("public_transport", &["station"])
    {
        (Landmark::Station, "station")
    } else if tags.is("aerialway", &["station"]) {
        (Landmark::Venue, "station")
    } else if tags.is("waterway", &["waterfall"]) {
        return Some(classify_venue("waterfall", tags));
    } else if tags.is("boundary", &["national_park"]) {
        return Some(classify_venue("national_park", tags));
    } else if tags.is("highway", &["bus_stop"]) {
        (Landmark::Stop, "bus stop")
    } else if tags.is("railway", &["tram_stop"]) {
        (Landmark::Stop, "tram stop")
    } else if tags.is("tourism", &["information"]) || tags.is("natural", &["coastline"]) {
        return None;
    } else if tags.is("landuse", &["residential"]) {
        (Landmark::District, "")
    } else if let Some(kind) = tags.first(VENUE_KEYS) {
        return Some(classify_venue(kind, tags));
    } else if tags
        .first(&["building", "landuse", "addr:housename"])
        .is_some()
    {
        (Landmark::Venue, "")
    } else {
        return None;
    };
    Some(Classification { landmark, kind })
}

fn classify_venue<'a>(kind: &'a str, tags: Tags<'_>) -> Classification<'a> {
    let landmark = if STOPS.contains(&kind) {
        Landmark::Stop
    } else if tags.has("wikipedia") {
        Landmark::Sight
    } else {
        Landmark::Venue
    };
    let kind = if kind == "yes" { "" } else { kind };
    Classification { landmark, kind }
}

/// The element's other names, its local translations included.
pub fn aliases<'a>(tags: Tags<'a>) -> Vec<&'a str> {
    let mut values: Vec<&str> = ALIAS_KEYS.iter().filter_map(|key| tags.get(key)).collect();
    let translations: Vec<&str> = tags
        .iter()
        .filter(|(key, _)| is_translation(key))
        .map(|(_, value)| value)
        .collect();
    if translations.len() <= MOST_LOCAL_LANGUAGES {
        values.extend(translations);
    }
    values.iter().flat_map(|value| value.split(';')).collect()
}

/// A district's other names, with the Japanese one in Latin letters.
pub fn area_aliases<'a>(tags: Tags<'a>) -> Vec<&'a str> {
    let mut names = aliases(tags);
    names.extend(tags.first(&["name:ja-Latn", "name:ja_rm"]));
    names
}

/// `name:sv`, but not `name:etymology`.
fn is_translation(key: &str) -> bool {
    key.strip_prefix("name:")
        .is_some_and(|code| code.len() == 2)
}
