//! Links into map apps. They hold coordinates and a mode, and never anyone's text.

use serde::{Deserialize, Serialize};

use crate::base::geo::Point;
use crate::travel::Mode;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum MapApp {
    #[default]
    Google,
    Apple,
    OpenStreetMap,
}

impl MapApp {
    pub const ALL: [Self; 3] = [Self::Google, Self::Apple, Self::OpenStreetMap];

    pub fn name(self) -> &'static str {
        match self {
            Self::Google => "Google Maps",
            Self::Apple => "Apple Maps",
            Self::OpenStreetMap => "OpenStreetMap",
        }
    }

    pub fn place(self, point: Point) -> String {
        match self {
            Self::Google => format!("https://www.google.com/maps/search/?api=1&query={point}"),
            Self::Apple => format!("https://maps.apple.com/place?coordinate={point}"),
            Self::OpenStreetMap => {
                format!(
                    "https://www.openstreetmap.org/?mlat={:.6}&mlon={:.6}&zoom=18",
                    point.lat(),
                    point.lon()
                )
            }
        }
    }

    /// The way through `stops`. With only one, it starts from wherever the phone is.
    ///
    /// OpenStreetMap's directions take two points, so they get the first and the last.
    pub fn directions(self, stops: &[Point], mode: Mode) -> String {
        let Some((last, before)) = stops.split_last() else {
            return String::new();
        };
        let (first, between) = (
            before.first(),
            before
                .iter()
                .skip(1)
                .map(Point::to_string)
                .collect::<Vec<_>>(),
        );
        let given = |key: &str, value: Option<String>| {
            value
                .filter(|value| !value.is_empty())
                .map(|value| format!("{key}={value}&"))
                .unwrap_or_default()
        };
        let first = first.map(Point::to_string);
        let facts = mode.facts();
        let google = facts.in_google_maps;
        let apple = facts.in_apple_maps;
        let osm = facts.in_openstreetmap;
        match self {
            Self::Google => format!(
                "https://www.google.com/maps/dir/?api=1&{}{}destination={last}&travelmode={google}",
                given("origin", first),
                given("waypoints", Some(between.join("%7C"))),
            ),
            Self::Apple => format!(
                "https://maps.apple.com/directions?{}{}destination={last}&mode={apple}",
                given("source", first),
                given("waypoint", Some(between.join("&waypoint="))),
            ),
            Self::OpenStreetMap => {
                format!(
                    "https://www.openstreetmap.org/directions?engine=fossgis_osrm_{osm}&route={}%3B{last}",
                    first.unwrap_or_default()
                )
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_link_holds_every_stop_in_order() {
        let stops = [1.0, 2.0, 3.0, 4.0].map(|lat| Point::from_degrees(lat, -5.0).unwrap());
        assert_eq!(
            MapApp::Google.directions(&stops, Mode::Bike),
            "https://www.google.com/maps/dir/?api=1&origin=1.000000,-5.000000\
             &waypoints=2.000000,-5.000000%7C3.000000,-5.000000&destination=4.000000,-5.000000&travelmode=bicycling"
        );
        assert_eq!(
            MapApp::Apple
                .directions(&stops, Mode::Car)
                .matches("waypoint=")
                .count(),
            2
        );
    }

    #[test]
    fn a_single_stop_is_a_destination_alone() {
        let link = MapApp::Google.directions(&[Point::from_degrees(1.0, 2.0).unwrap()], Mode::Walk);
        assert_eq!(
            link,
            "https://www.google.com/maps/dir/?api=1&destination=1.000000,2.000000&travelmode=walking"
        );
    }
}
