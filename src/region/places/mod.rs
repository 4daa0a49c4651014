//! Typed text to a point, offline. Knows nothing of outings.

mod codes;
mod coordinates;
mod corners;
mod error;
mod houses;
mod links;
mod query;
mod search;

use serde::{Deserialize, Serialize};

use self::codes::PlusCode;
use self::coordinates::Degrees;
pub use self::error::PlaceError;
use self::links::Link;
use self::search::Searcher;
use crate::base::geo::Point;
use crate::base::words;
use crate::language::{Language, tr};
use crate::region::Region;
use crate::region::gazetteer::Landmark;

/// Long enough for any map app's link.
pub const LONGEST_TEXT: usize = 2000;
const LONGEST_NAME: usize = 200;
const MOST_PLACES: usize = 10;
/// A point further than this from any road is off the map.
const MAP_EDGE_METERS: f64 = 3000.0;
/// Two results closer than this are one place.
const SAME_PLACE_METERS: f64 = 250.0;

/// A place that was found.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Place {
    pub(crate) label: String,
    pub(crate) point: Point,
    pub(crate) is_approximate: bool,
}

impl Place {
    /// What was understood, to show to whoever typed it.
    pub fn label(&self) -> &str {
        &self.label
    }

    /// Degrees north.
    pub fn lat(&self) -> f64 {
        self.point.lat()
    }

    /// Degrees east.
    pub fn lon(&self) -> f64 {
        self.point.lon()
    }

    /// Whether this is only near what was asked for, such as the street of a house that the map lacks.
    pub fn is_approximate(&self) -> bool {
        self.is_approximate
    }
}

/// At least one place, best first.
pub struct Found {
    pub places: Vec<Place>,
    /// How many of the first places fit equally well.
    pub tied: usize,
    /// How badly the best place fits: 0 for exactly.
    pub doubt: f32,
    /// The street that the best place is, or is on.
    pub street: Option<String>,
}

enum Typed {
    Position(Point),
    Name(String),
}

pub struct Finder<'a> {
    pub region: &'a Region,
    /// Of places that fit equally well, the nearest to here comes first.
    pub near: Point,
}

impl Finder<'_> {
    pub fn locate(&self, text: &str) -> Result<Found, PlaceError> {
        self.find(text, false)
    }

    /// Choices for text that is still being typed.
    pub fn suggest(&self, text: &str) -> Vec<Place> {
        self.find(text, true)
            .map(|found| found.places)
            .unwrap_or_default()
    }

    /// The best place's position alone.
    pub fn point(&self, text: &str) -> Result<Point, PlaceError> {
        match self.read(text)? {
            Typed::Position(point) => Ok(point),
            Typed::Name(name) => Ok(self.search(&name, false)?.places[0].point),
        }
    }

    fn find(&self, text: &str, is_unfinished: bool) -> Result<Found, PlaceError> {
        match self.read(text)? {
            Typed::Name(name) => self.search(&name, is_unfinished),
            Typed::Position(point) => {
                let (street, degrees) = (
                    self.region.router()?.roads().street_near(point),
                    format!("{:.5}, {:.5}", point.lat(), point.lon()),
                );
                let label = street.map_or_else(
                    || degrees.clone(),
                    |street| {
                        tr!(
                            Language::english(),
                            "place-by-street",
                            coordinates = &degrees,
                            street = street
                        )
                    },
                );
                Ok(Found {
                    places: vec![Place {
                        label,
                        point,
                        is_approximate: false,
                    }],
                    tied: 1,
                    doubt: 0.0,
                    street: street.map(String::from),
                })
            }
        }
    }

    fn read(&self, typed: &str) -> Result<Typed, PlaceError> {
        if typed.len() > LONGEST_TEXT {
            return Err(PlaceError::TooLong);
        }
        let mut text = tidy(typed);
        if let Some((link, around)) = links::find(&text) {
            text = match link {
                Link::At(degrees) => return self.on_the_map(degrees),
                Link::Search(name) => name,
                Link::Opaque
                    if coordinates::find(&around).is_some()
                        || around.contains(|c: char| c.is_ascii_digit()) =>
                {
                    around
                }
                Link::Opaque => return Err(PlaceError::LinkWithoutPosition),
            };
        }
        if text.starts_with("///") {
            return Err(PlaceError::What3Words);
        }
        if let Some((code, around)) = PlusCode::find(&text) {
            let town = || {
                around
                    .split(',')
                    .find_map(|part| self.search(part, false).ok())
                    .map(|found| found.places[0].point)
            };
            return self.on_the_map(
                code.degrees(code.is_short().then(town).flatten().unwrap_or(self.near)),
            );
        }
        coordinates::find(&text).map_or(Ok(Typed::Name(text)), |degrees| self.on_the_map(degrees))
    }

    fn on_the_map(&self, (lat, lon): Degrees) -> Result<Typed, PlaceError> {
        let roads = self.region.router()?.roads();
        let mapped = |lat, lon| {
            Point::from_degrees(lat, lon).filter(|point| {
                roads
                    .meters_to_road(*point)
                    .is_some_and(|meters| meters <= MAP_EDGE_METERS)
            })
        };
        if let Some(point) = mapped(lat, lon) {
            return Ok(Typed::Position(point));
        }
        if mapped(lon, lat).is_some() {
            return Err(PlaceError::Swapped { lat: lon, lon: lat });
        }
        let Some(point) = Point::from_degrees(lat, lon) else {
            return Err(PlaceError::NotCoordinates);
        };
        let about = self.region.about();
        Err(PlaceError::OffTheMap {
            from_middle: point.distance_to(about.centre),
            units: about.units(),
        })
    }

    fn search(&self, name: &str, is_unfinished: bool) -> Result<Found, PlaceError> {
        let searcher = Searcher {
            gazetteer: self.region.gazetteer()?,
            about: self.region.about(),
            near: self.near,
        };
        let hits = searcher.hits(&words::clipped(name, LONGEST_NAME), is_unfinished);
        let Some(best) = hits.first() else {
            return Err(PlaceError::NotFound {
                name: words::clipped(name, 60),
            });
        };
        let entry = &searcher.gazetteer.entries[best.entry];
        let street = (entry.landmark() == Landmark::Street)
            .then(|| searcher.gazetteer.texts.text(entry.name).into());
        let (mut found, mut entries) = (
            Found {
                places: Vec::new(),
                tied: 0,
                doubt: best.cost,
                street,
            },
            Vec::new(),
        );
        for hit in hits
            .iter()
            .take_while(|hit| hit.cost <= best.cost + 1.0)
            .take(MOST_PLACES * 10)
        {
            let (place, is_tied) = (searcher.place(hit), hit.cost < best.cost + 0.015);
            let is_twin = |other: &Place| {
                (is_tied || other.label == place.label)
                    && other.point.meters_to(place.point) < SAME_PLACE_METERS
                    && (!is_unfinished || other.label == place.label)
            };
            if found.places.len() < MOST_PLACES
                && !entries.contains(&hit.entry)
                && !found.places.iter().any(is_twin)
            {
                found.tied += usize::from(is_tied);
                found.places.push(place);
                entries.push(hit.entry);
            }
        }
        Ok(found)
    }
}

/// Plain signs for typographic ones, and none of a chat's markup or invisible characters.
fn tidy(text: &str) -> String {
    let plain = |c: char| match c {
        '−' | '–' | '—' | '‐' | '‑' | '‒' => Some('-'),
        '′' | '’' | '‘' | '´' => Some('\''),
        '″' | '”' | '“' | '„' => Some('"'),
        'º' | '˚' => Some('°'),
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(u32::from(c) - 0xfee0),
        '\u{200b}'..='\u{200f}'
        | '\u{202a}'..='\u{202e}'
        | '\u{2060}'..='\u{2069}'
        | '\u{feff}'
        | '\u{ad}' => None,
        '`' => Some(' '),
        _ if c.is_whitespace() && c != '\n' => Some(' '),
        _ => Some(c),
    };
    let text: String = text.chars().filter_map(plain).collect();
    text.replace("](", " ")
        .replace("||", " ")
        .trim_matches(|c: char| c.is_whitespace() || "*_~>".contains(c))
        .into()
}
