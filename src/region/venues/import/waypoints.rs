//! Saved places as map apps export them: KML's placemarks and GPX's waypoints.

use super::record::{RecordContent, RecordSink, SavedPlace, SavedPosition, Spot, VenueRecord};
use super::values;
use crate::base::geo::Point;
use crate::base::table::decimal;
use crate::base::text_file::{TextStream, XmlAttributes, XmlReader, XmlStep};
use crate::base::words;

/// The names of the fields in a placemark's extended data that may hold an activity.
const KIND_FIELDS: [&str; 4] = ["activity", "category", "type", "kind"];
const MOST_KINDS: usize = 20;
const NO_POSITION: &str = "it needs a latitude and longitude in degrees";

pub fn read(text: &mut TextStream<'_>, take: RecordSink<'_>) -> Result<(), String> {
    let mut xml = XmlReader::new(text);
    let why_empty = match xml.step()? {
        Some(XmlStep::Open(root, _)) if root == "gpx" => {
            "it has no waypoints, and tracks and routes are not places. Export the saved places."
        }
        Some(XmlStep::Open(root, _)) if ["kml", "Document"].contains(&root.as_str()) => {
            "it has no placemarks. If it only links to a map, export it again with the data in it."
        }
        _ => {
            return Err("it is XML or a web page, but neither KML nor GPX. \
                        Export the places as one of those, or as CSV."
                .into());
        }
    };
    let mut is_empty = true;
    // The kinds that each open folder's name gives, as "Cafes" does.
    let mut folders: Vec<Vec<String>> = Vec::new();
    while let Some(step) = xml.step()? {
        match step {
            XmlStep::Open(name, attributes) if name == "wpt" || name == "Placemark" => {
                let spot = Spot::Line(xml.line());
                let mut waypoint = Waypoint::new(&name, &attributes);
                waypoint.read(&mut xml, &name)?;
                waypoint
                    .kinds
                    .extend(folders.last().into_iter().flatten().cloned());
                let content = waypoint.into_place().map(RecordContent::Saved);
                take(VenueRecord { spot, content });
                is_empty = false;
            }
            XmlStep::Open(name, _) if name == "Folder" => folders.push(Vec::new()),
            XmlStep::Close(name, _) if name == "Folder" => drop(folders.pop()),
            XmlStep::Close(name, text) if name == "name" && xml.inside() == "Folder" => {
                folders.pop();
                folders.push(values::kinds(&text).collect());
            }
            _ => {}
        }
    }
    if is_empty {
        return Err(why_empty.into());
    }
    Ok(())
}

struct Waypoint {
    name: String,
    position: Result<SavedPosition, &'static str>,
    kinds: Vec<String>,
}

impl Waypoint {
    fn new(element: &str, attributes: &XmlAttributes) -> Self {
        let lat = decimal(attributes.get("lat"));
        let lon = decimal(attributes.get("lon"));
        let position = match values::point(lat, lon) {
            Some(point) => Ok(SavedPosition::At(point)),
            None if element == "wpt" => Err(NO_POSITION),
            // A placemark may have an address instead.
            None => Ok(SavedPosition::Unknown),
        };
        Self {
            name: String::new(),
            position,
            kinds: Vec::new(),
        }
    }

    /// Reads up to the end of `element`.
    fn read(&mut self, xml: &mut XmlReader<'_, '_>, element: &str) -> Result<(), String> {
        let mut field = String::new();
        while let Some(step) = xml.step()? {
            let (name, text) = match step {
                XmlStep::Close(name, _) if name == element => break,
                XmlStep::Close(name, text) => (name, text),
                XmlStep::Open(name, attributes) => {
                    if name == "Data" || name == "SimpleData" {
                        field = words::plain(attributes.get("name"));
                    }
                    continue;
                }
            };
            let is_own = xml.inside() == element;
            match name.as_str() {
                "name" if is_own => self.name = text,
                "type" | "sym" if is_own => self.add_kinds(&text),
                "value" | "SimpleData" if KIND_FIELDS.contains(&field.as_str()) => {
                    self.add_kinds(&text);
                }
                "coordinates" => self.add_geometry(xml.inside(), &text),
                "Track" => self.add_geometry("LineString", ""),
                _ => {}
            }
        }
        Ok(())
    }

    fn add_kinds(&mut self, text: &str) {
        self.kinds.extend(values::kinds(text));
        self.kinds.truncate(MOST_KINDS);
    }

    /// Of several geometries, a point comes first, and then the first area.
    fn add_geometry(&mut self, shape: &str, coordinates: &str) {
        let is_placed = matches!(self.position, Ok(SavedPosition::At(_)));
        if is_placed && shape != "Point" {
            return;
        }
        self.position = match shape {
            "LineString" => Err("it is a line, not a place"),
            _ => middle(coordinates)
                .map(SavedPosition::At)
                .ok_or(NO_POSITION),
        };
    }

    fn into_place(self) -> Result<SavedPlace, String> {
        SavedPlace::new(&self.name, self.position?, self.kinds)
    }
}

/// The mean of KML's `lon,lat` or `lon,lat,height` tuples.
fn middle(coordinates: &str) -> Option<Point> {
    // People put spaces after the commas, though spaces are what separates the tuples.
    let parts: Vec<&str> = coordinates.split(',').map(str::trim).collect();
    let mut points = Vec::new();
    for tuple in parts.join(",").split_whitespace() {
        let numbers: Vec<f64> = tuple.split(',').map(decimal).collect::<Option<_>>()?;
        let ([lon, lat] | [lon, lat, _]) = numbers[..] else {
            return None;
        };
        points.push(Point::from_degrees(lat, lon)?);
    }
    Point::mean(points)
}
