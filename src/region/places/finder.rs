//! Tells what kind of thing was typed for a place, and finds it on a region's map.

use super::codes::PlusCode;
use super::coordinates::{self, Degrees};
use super::error::PlaceError;
use super::labels::Labeller;
use super::links::{self, Link};
use super::place::{Found, Place};
use super::postcodes;
use super::search::{Hit, Searcher};
use super::tidy::tidy;
use crate::base::geo::Point;
use crate::base::units::Meters;
use crate::base::words;
use crate::language::{Language, tr};
use crate::region::Region;
use crate::region::gazetteer::{Gazetteer, Landmark};
use crate::travel::roads::Roads;

/// Long enough for any map app's link.
const LONGEST_TEXT: usize = 2000;
const LONGEST_NAME: usize = 200;
/// A label can be longer than any name that is typed.
const LONGEST_LABEL: usize = 400;
const MOST_PLACES: usize = 10;
const MOST_HITS_CONSIDERED: usize = MOST_PLACES * 10;
/// A hit that costs this much more than the best is still offered.
const OFFERED_MARGIN: f32 = 1.0;
/// A hit that costs less than this much more than the best fits as well as it does.
const TIED_MARGIN: f32 = 0.015;
/// A point further than this from any road is off the map.
const MAP_EDGE: Meters = Meters(3000.0);
/// Two results closer than this are one place.
const SAME_PLACE: Meters = Meters(250.0);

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
            Typed::Name(name) => Ok(self.search(&name, false)?.best().point),
        }
    }

    fn find(&self, text: &str, is_unfinished: bool) -> Result<Found, PlaceError> {
        match self.read(text)? {
            Typed::Position(point) => self.describe(point),
            Typed::Name(name) => self.search(&name, is_unfinished),
        }
    }

    fn describe(&self, point: Point) -> Result<Found, PlaceError> {
        let street = self.region.router()?.roads().street_near(point);
        let degrees = format!("{:.5}, {:.5}", point.lat(), point.lon());
        let label = match street {
            Some(street) => tr!(
                Language::english(),
                "place-by-street",
                coordinates = degrees,
                street = street
            ),
            None => degrees,
        };
        Ok(Found {
            street: street.map(String::from),
            ..Found::exactly(label, point)
        })
    }

    fn read(&self, typed: &str) -> Result<Typed, PlaceError> {
        if typed.len() > LONGEST_TEXT {
            return Err(PlaceError::TooLong);
        }
        let text = tidy(typed);
        let reading = self.read_position(text.clone());
        let is_name_as_typed = matches!(&reading, Ok(Typed::Name(name)) if *name == text);
        if is_name_as_typed || matches!(reading, Ok(Typed::Position(_))) {
            return reading;
        }
        // The postcode 111 52 looks like coordinates, and a shop's name can look like a link.
        let is_postcode = postcodes::exactly(self.region.gazetteer()?, &text).is_some();
        if (is_postcode && !text.contains([',', '.'])) || self.labelled(&text)?.is_some() {
            return Ok(Typed::Name(text));
        }
        reading
    }

    /// The place whose label `text` is.
    fn labelled(&self, text: &str) -> Result<Option<Hit>, PlaceError> {
        let text = words::clipped(text, LONGEST_LABEL);
        Ok(Labeller::new(self.region)?.read(&text))
    }

    /// Text that holds no position is a name.
    fn read_position(&self, mut text: String) -> Result<Typed, PlaceError> {
        if let Some((link, around)) = links::find(&text) {
            text = match link {
                Link::At(degrees) => return self.on_the_map(degrees),
                Link::Search(name) => name,
                Link::Opaque if may_be_a_place(&around) => around,
                Link::Opaque => return Err(PlaceError::LinkWithoutPosition),
            };
        }
        if text.starts_with("///") {
            return Err(PlaceError::What3Words);
        }
        if let Some((code, around)) = PlusCode::find(&text) {
            // A short code names a spot in the town that is written beside it.
            let town = if code.is_short() {
                self.town_in(&around)
            } else {
                None
            };
            return self.on_the_map(code.degrees(town.unwrap_or(self.near)));
        }
        match coordinates::find(&text) {
            Some(degrees) => self.on_the_map(degrees),
            None => Ok(Typed::Name(text)),
        }
    }

    fn town_in(&self, text: &str) -> Option<Point> {
        let found = text
            .split(',')
            .find_map(|part| self.search(part, false).ok())?;
        Some(found.best().point)
    }

    fn on_the_map(&self, (lat, lon): Degrees) -> Result<Typed, PlaceError> {
        let roads = self.region.router()?.roads();
        let as_typed = Point::from_degrees(lat, lon);
        if let Some(point) = as_typed
            && is_mapped(point, roads)
        {
            return Ok(Typed::Position(point));
        }
        if let Some(swapped) = Point::from_degrees(lon, lat)
            && is_mapped(swapped, roads)
        {
            return Err(PlaceError::Swapped { lat: lon, lon: lat });
        }
        let point = as_typed.ok_or(PlaceError::NotCoordinates)?;
        let about = self.region.about();
        Err(PlaceError::OffTheMap {
            from_middle: point.distance_to(about.centre),
            units: about.units(),
        })
    }

    /// Best first.
    fn hits(&self, name: &str, is_unfinished: bool) -> Result<Vec<Hit>, PlaceError> {
        let searcher = Searcher {
            gazetteer: self.region.gazetteer()?,
            near: self.near,
        };
        let mut hits = searcher.hits(&words::clipped(name, LONGEST_NAME), is_unfinished);
        if let Some(mut labelled) = self.labelled(name)? {
            // A bare name is a label too, but whoever types it may mean any place of that name.
            let is_bare = !name.contains([',', '(']);
            labelled.cost = match hits.first() {
                Some(best) if is_bare => best.cost,
                _ => 0.0,
            };
            hits.insert(0, labelled);
        }
        Ok(hits)
    }

    fn search(&self, name: &str, is_unfinished: bool) -> Result<Found, PlaceError> {
        let hits = self.hits(name, is_unfinished)?;
        let Some(best) = hits.first() else {
            return Err(PlaceError::NotFound {
                name: words::clipped(name, 60),
            });
        };
        let gazetteer = self.region.gazetteer()?;
        let mut found = Found {
            places: Vec::new(),
            tied: 0,
            doubt: best.cost,
            street: street_of(best, gazetteer),
            is_settlement: is_settlement(best, gazetteer),
        };
        let mut labeller = Labeller::new(self.region)?;
        let mut entries = Vec::new();
        for hit in hits.iter().take(MOST_HITS_CONSIDERED) {
            if hit.cost > best.cost + OFFERED_MARGIN || found.places.len() == MOST_PLACES {
                break;
            }
            if entries.contains(&hit.entry) {
                continue;
            }
            let place = labeller.place(hit);
            let is_tied = hit.cost < best.cost + TIED_MARGIN;
            // While someone is typing, each name is worth offering, however close its neighbour.
            let merges_any_name = is_tied && !is_unfinished;
            let has_twin = found.places.iter().any(|other| {
                let is_close = other.point.distance_to(place.point) < SAME_PLACE;
                other.label == place.label || (merges_any_name && is_close)
            });
            if has_twin {
                continue;
            }
            found.tied += usize::from(is_tied);
            found.places.push(place);
            entries.push(hit.entry);
        }
        Ok(found)
    }
}

/// Whether the text round a link that says nothing could be coordinates or an address.
fn may_be_a_place(text: &str) -> bool {
    coordinates::find(text).is_some() || text.contains(|c: char| c.is_ascii_digit())
}

fn is_mapped(point: Point, roads: &Roads) -> bool {
    roads.has_road_within(MAP_EDGE, point)
}

fn street_of(hit: &Hit, gazetteer: &Gazetteer) -> Option<String> {
    let entry = &gazetteer.entries[hit.entry];
    if entry.landmark() != Landmark::Street {
        return None;
    }
    Some(gazetteer.texts.text(entry.name).into())
}

fn is_settlement(hit: &Hit, gazetteer: &Gazetteer) -> bool {
    let landmark = hit.landmark(gazetteer);
    hit.is_whole_entry() && (landmark.is_settlement() || landmark == Landmark::Blocks)
}
