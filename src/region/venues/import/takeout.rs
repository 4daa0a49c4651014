//! Saved places from Google Takeout: the GeoJSON of starred places, and the table of each list.

use serde_json::Value;

use super::record::{SavedPlace, SavedPosition};
use super::values::{self, text_of};
use super::{geometry, google_id};
use crate::base::geo::Point;
use crate::base::table::{column, decimal};
use crate::region::places::links::{self, Link};

/// A list's headings are in its owner's language.
const TITLE: &[&str] = &["title", "titel", "titre", "titulo", "titolo", "tytul"];
const LINK: &[&str] = &["url", "link", "item content url"];
const LINK_KEYS: [&str; 2] = ["google_maps_url", "Google Maps URL"];
const RATING_KEYS: [&str; 2] = ["five_star_rating_published", "Star Rating"];
const LONGEST_LINK: usize = 4000;

pub fn is_feature(feature: &Value) -> bool {
    let properties = &feature["properties"];
    // A feature with a name beside its link is a host's own.
    let has_link = LINK_KEYS.iter().any(|key| properties.get(key).is_some());
    has_link && properties.get("name").is_none()
}

pub fn from_feature(feature: &Value) -> Result<SavedPlace, String> {
    let properties = &feature["properties"];
    if RATING_KEYS.iter().any(|key| properties.get(key).is_some()) {
        return Err("it is a review, not a saved place; import Saved Places.json".into());
    }
    let name = first_text([
        &properties["location"]["name"],
        &properties["Location"]["Business Name"],
        &properties["Title"],
    ]);
    let link = first_text(LINK_KEYS.map(|key| &properties[key]));
    saved_place(&name, &link, stated_point(feature))
}

fn first_text<const N: usize>(values: [&Value; N]) -> String {
    let mut texts = values.into_iter().map(text_of);
    texts.find(|text| !text.is_empty()).unwrap_or_default()
}

/// Takeout writes `0, 0` for a position that it leaves out.
fn stated_point(feature: &Value) -> Option<Point> {
    let drawn = geometry::position(feature).and_then(|at| Point::from_degrees(at.lat, at.lon));
    let location = &feature["properties"]["Location"];
    let degrees = location.get("Geo Coordinates").unwrap_or(location);
    let lat = decimal(&text_of(&degrees["Latitude"]));
    let lon = decimal(&text_of(&degrees["Longitude"]));
    let mut points = [drawn, values::point(lat, lon)].into_iter().flatten();
    points.find(|point| *point != Point::default())
}

pub struct SavedListColumns {
    title: usize,
    link: usize,
}

impl SavedListColumns {
    pub fn find(header: &[String]) -> Option<Self> {
        Some(Self {
            title: column(header, TITLE)?,
            link: column(header, LINK)?,
        })
    }

    pub fn place(&self, cells: &[String]) -> Result<SavedPlace, String> {
        let title = cells.get(self.title).map_or("", String::as_str);
        let link = cells.get(self.link).map_or("", String::as_str);
        if LINK.contains(&link.to_lowercase().as_str()) {
            return Err(values::is_not(link, "a link"));
        }
        saved_place(title, link, None)
    }
}

/// The link makes up for a missing name or position.
fn saved_place(name: &str, link: &str, stated: Option<Point>) -> Result<SavedPlace, String> {
    if link.len() > LONGEST_LINK {
        return Err(values::is_not(link, "a link to a place"));
    }
    let mut name = name.to_owned();
    let mut point = stated;
    match links::find(link) {
        Some((Link::At((lat, lon)), _)) => point = point.or(Point::from_degrees(lat, lon)),
        // An address may follow the name.
        Some((Link::Search(text), _)) if name.is_empty() => {
            name = text.split(',').next().unwrap_or_default().into();
        }
        _ => {}
    }
    let position = match point {
        Some(point) => SavedPosition::At(point),
        None => {
            google_id::rough_position(link).map_or(SavedPosition::Unknown, SavedPosition::Around)
        }
    };
    SavedPlace::new(&name, position, Vec::new())
}
