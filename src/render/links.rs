//! Links into map apps. They hold coordinates and a mode, and never anyone's text.

use serde::{Deserialize, Serialize};

use crate::base::geo::Point;
use crate::travel::Mode;

/// Google Maps in a phone's browser takes an origin, three waypoints and a destination.
pub const MOST_STOPS_ON_A_PHONE: usize = 5;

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
    pub fn directions(self, stops: &[Point], mut mode: Mode) -> String {
        let Some((&destination, before)) = stops.split_last() else {
            return String::new();
        };
        let waypoints = before.get(1..).unwrap_or_default();
        // Map apps take no waypoints by public transport.
        if mode.facts().is_timetabled && !waypoints.is_empty() {
            mode = Mode::ON_FOOT;
        }
        let trip = LinkedTrip {
            origin: before.first().copied(),
            waypoints,
            destination,
            mode,
        };
        match self {
            Self::Google => trip.in_google_maps(),
            Self::Apple => trip.in_apple_maps(),
            Self::OpenStreetMap => trip.in_openstreetmap(),
        }
    }
}

struct LinkedTrip<'a> {
    origin: Option<Point>,
    waypoints: &'a [Point],
    destination: Point,
    mode: Mode,
}

impl LinkedTrip<'_> {
    fn in_google_maps(&self) -> String {
        let mut link = String::from("https://www.google.com/maps/dir/?api=1&");
        if let Some(origin) = self.origin {
            link += &format!("origin={origin}&");
        }
        if !self.waypoints.is_empty() {
            let waypoints: Vec<String> = self.waypoints.iter().map(Point::to_string).collect();
            link += &format!("waypoints={}&", waypoints.join("%7C"));
        }
        let mode = self.mode.facts().in_google_maps;
        format!("{link}destination={}&travelmode={mode}", self.destination)
    }

    fn in_apple_maps(&self) -> String {
        let mut link = String::from("https://maps.apple.com/directions?");
        if let Some(origin) = self.origin {
            link += &format!("source={origin}&");
        }
        for waypoint in self.waypoints {
            link += &format!("waypoint={waypoint}&");
        }
        let mode = self.mode.facts().in_apple_maps;
        format!("{link}destination={}&mode={mode}", self.destination)
    }

    /// Its directions take two points, so the waypoints are left out.
    fn in_openstreetmap(&self) -> String {
        let mode = self.mode.facts().in_openstreetmap;
        let origin = self
            .origin
            .map(|origin| origin.to_string())
            .unwrap_or_default();
        let destination = self.destination;
        format!(
            "https://www.openstreetmap.org/directions?engine=fossgis_osrm_{mode}\
             &route={origin}%3B{destination}"
        )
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
             &waypoints=2.000000,-5.000000%7C3.000000,-5.000000\
             &destination=4.000000,-5.000000&travelmode=bicycling"
        );
        let in_apple_maps = MapApp::Apple.directions(&stops, Mode::Car);
        assert_eq!(in_apple_maps.matches("waypoint=").count(), 2);
    }

    #[test]
    fn openstreetmap_is_given_its_own_name_for_each_mode() {
        let stop = Point::from_degrees(1.0, 2.0).unwrap();
        for (mode, engine) in [
            (Mode::Walk, "foot"),
            (Mode::Bike, "bicycle"),
            (Mode::Car, "car"),
        ] {
            let link = MapApp::OpenStreetMap.directions(&[stop], mode);
            assert!(
                link.contains(&format!("engine=fossgis_osrm_{engine}&")),
                "{link}"
            );
        }
    }

    #[test]
    fn a_single_stop_is_a_destination_alone() {
        let link = MapApp::Google.directions(&[Point::from_degrees(1.0, 2.0).unwrap()], Mode::Walk);
        assert_eq!(
            link,
            "https://www.google.com/maps/dir/?api=1&destination=1.000000,2.000000\
             &travelmode=walking"
        );
    }
}
