//! Reads the position out of a map app's link. Nothing is ever fetched.

use percent_encoding::percent_decode_str;
use regex::Captures;

use super::codes::{self, PlusCode};
use super::coordinates::{self, Degrees};
use super::tidy::tidy;
use crate::base::words::pattern;

pub enum Link {
    At(Degrees),
    /// The link searches for this text.
    Search(String),
    /// A short link, or one to a place's own page.
    Opaque,
}

/// Parameters that hold a pin.
const PINS: [&str; 15] = [
    "pin",
    "marker",
    "coordinate",
    "destination",
    "daddr",
    "q",
    "query",
    "to",
    "whatshere[point]",
    "pt",
    "sp",
    "where1",
    "position",
    "route",
    "latlng",
];
/// Parameters that hold the middle of the view.
const VIEWS: [&str; 9] = [
    "ll",
    "center",
    "cp",
    "viewpoint",
    "cbll",
    "location",
    "map",
    "m",
    "sll",
];
/// Hosts that put the longitude first.
const LONGITUDE_FIRST: [&str; 4] = ["yandex.", "2gis.", "amap.", "mapy."];
/// Pairs of parameters that hold a latitude and a longitude.
const SEPARATE_DEGREES: [(&str, &str); 5] = [
    ("lat", "lon"),
    ("lat", "lng"),
    ("lat", "long"),
    ("latitude", "longitude"),
    ("y", "x"),
];
/// Parameters that hold a text to search for.
const SEARCHES: [&str; 5] = ["address", "destination", "daddr", "q", "query"];
/// Parameters in which a consent page or a redirect carries the real link.
const REDIRECTS: [&str; 3] = ["continue", "url", "link"];
/// A link without a scheme must hold one of these: "Hauptstr.Ecke/Marktplatz" only looks like one.
const MAP_HINTS: [&str; 7] = [
    "map",
    "osm",
    "goo.gl",
    "waze",
    "plus.codes",
    "ge0",
    "geohash",
];

/// The first link in `text`, and the text round it.
pub fn find(text: &str) -> Option<(Link, String)> {
    // Most texts can be ruled out without compiling the pattern.
    if !text.contains(['/', ':', '?']) {
        return None;
    }
    let shape = pattern!(
        r"(?i)\b(?:[a-z][a-z0-9.]*://[^/\s]|geo:|google\.navigation:",
        r"|(?:[a-z0-9-]+\.)+[a-z]{2,6}[/?])[^\s<>`]*"
    );
    let found = shape.find(text)?.as_str();
    let link = found.trim_end_matches(['.', ',', '*', '|', ')', ']', '!']);
    let lower_case = link.to_lowercase();
    if !link.contains(':') && !MAP_HINTS.iter().any(|hint| lower_case.contains(hint)) {
        return None;
    }
    let unescaped = link.replace("&amp;", "&").replace('\\', "");
    Some((read(&unescaped), text.replace(found, " ")))
}

fn read(link: &str) -> Link {
    let parts = LinkParts::new(link);
    if let Some(inner) = parts.redirect() {
        read(inner)
    } else if let Some(degrees) = parts.position() {
        Link::At(degrees)
    } else if let Some(text) = parts.search_text()
        && !text.starts_with("place_id:")
        && !text.starts_with("data=")
    {
        Link::Search(text)
    } else {
        Link::Opaque
    }
}

struct LinkParts<'a> {
    whole: &'a str,
    /// All before the first `?` or `#`, decoded.
    address: String,
    lower_case_address: String,
    /// All after it.
    tail: &'a str,
    /// Decoded keys in lower case, with their values.
    parameters: Vec<(String, String)>,
}

impl<'a> LinkParts<'a> {
    fn new(link: &'a str) -> Self {
        let (address, tail) = link.split_once(['?', '#']).unwrap_or((link, ""));
        let address = decode(address);
        let mut pairs: Vec<&str> = tail.split(['&', '#', '?']).collect();
        if let Some(pair) = address.strip_prefix("google.navigation:") {
            pairs.push(pair);
        }
        let mut parameters = Vec::new();
        for pair in pairs {
            if let Some((key, value)) = pair.split_once('=') {
                // A link that was passed on by another is encoded twice.
                let value = decode(&decode(&value.replace('+', " ")));
                parameters.push((decode(key).to_lowercase(), value));
            }
        }
        Self {
            whole: link,
            lower_case_address: address.to_lowercase(),
            address,
            tail,
            parameters,
        }
    }

    fn parameter(&self, wanted: &str) -> Option<&str> {
        let (_, value) = self.parameters.iter().find(|(key, _)| key == wanted)?;
        Some(value)
    }

    fn segments(&self) -> std::str::Split<'_, char> {
        self.address.split('/')
    }

    /// Each segment of the address with the one after it.
    fn segment_pairs(&self) -> impl Iterator<Item = (&str, &str)> {
        self.segments().zip(self.segments().skip(1))
    }

    fn redirect(&self) -> Option<&str> {
        REDIRECTS
            .into_iter()
            .filter_map(|key| self.parameter(key))
            .find(|inner| inner.starts_with("http") && inner.len() < self.whole.len())
    }

    /// A pin is preferred to the middle of the view.
    fn position(&self) -> Option<Degrees> {
        self.pin().or_else(|| self.view())
    }

    fn pin(&self) -> Option<Degrees> {
        google_pin(&decode(self.whole))
            .or_else(|| self.separate_degrees("mlat", "mlon"))
            .or_else(|| self.pair_in_parameters(&PINS))
            .or_else(|| self.pin_as_id())
            .or_else(|| self.pin_in_path())
            .or_else(|| self.any_separate_degrees())
            .or_else(|| self.packed())
    }

    fn view(&self) -> Option<Degrees> {
        self.pair_in_path(|segment| segment.starts_with('@'))
            .or_else(|| zoomed_view(self.tail))
            .or_else(|| self.pair_in_parameters(&VIEWS))
    }

    fn pin_as_id(&self) -> Option<Degrees> {
        if self.parameter("source") != Some("coor") {
            return None;
        }
        self.pair_in_parameters(&["id"])
    }

    fn pin_in_path(&self) -> Option<Degrees> {
        let pair = self
            .pair_in_path(|segment| !segment.starts_with('@') && !segment.starts_with("data="))?;
        Some(self.latitude_first(pair))
    }

    fn any_separate_degrees(&self) -> Option<Degrees> {
        SEPARATE_DEGREES
            .iter()
            .find_map(|(lat, lon)| self.separate_degrees(lat, lon))
    }

    fn separate_degrees(&self, lat_key: &str, lon_key: &str) -> Option<Degrees> {
        let lat = self.parameter(lat_key)?.trim().parse().ok()?;
        let lon = self.parameter(lon_key)?.trim().parse().ok()?;
        Some((lat, lon))
    }

    fn pair_in_parameters(&self, keys: &[&str]) -> Option<Degrees> {
        let pair = keys
            .iter()
            .filter_map(|key| self.parameter(key))
            .find_map(|value| pair_in(last_waypoint(value)))?;
        Some(self.latitude_first(pair))
    }

    /// The last pair among the segments that are wanted. `0,0` stands for none.
    fn pair_in_path(&self, is_wanted: fn(&str) -> bool) -> Option<Degrees> {
        let pair = self
            .segments()
            .rev()
            .filter(|segment| is_wanted(segment))
            .find_map(|segment| pair_in(&segment.replace('+', " ")))?;
        (pair != (0.0, 0.0)).then_some(pair)
    }

    fn latitude_first(&self, (first, second): Degrees) -> Degrees {
        let address = &self.lower_case_address;
        if LONGITUDE_FIRST.iter().any(|host| address.contains(host)) {
            (second, first)
        } else {
            (first, second)
        }
    }

    /// A position that is packed into a code.
    fn packed(&self) -> Option<Degrees> {
        let address = &self.lower_case_address;
        if address.contains("waze.") {
            let hash = match self.parameter("h") {
                Some(hash) => hash,
                None => self.segment_after(&["ul"])?.strip_prefix('h')?,
            };
            codes::geohash(hash)
        } else if address.contains("osm.org") || address.contains("openstreetmap.") {
            codes::osm_short_link(self.segment_after(&["go"])?)
        } else if address.starts_with("om://") || address.starts_with("ge0://") {
            codes::organic_maps(self.segments().nth(2)?)
        } else if let Some(code) = self.segment_after(&["omaps.app", "ge0.me", "comaps.at"])
            && let Some(degrees) = codes::organic_maps(code)
        {
            Some(degrees)
        } else {
            codes::geohash(self.segment_after(&["geohash.org"])?)
        }
    }

    fn segment_after(&self, marks: &[&str]) -> Option<&str> {
        let (_, next) = self.segment_pairs().find(|(segment, next)| {
            !next.is_empty() && marks.contains(&segment.trim_start_matches("www."))
        })?;
        Some(next)
    }

    fn search_text(&self) -> Option<String> {
        if let Some(text) = SEARCHES.into_iter().find_map(|key| self.parameter(key)) {
            return Some(text.into());
        }
        let (_, name) = self
            .segment_pairs()
            .find(|(segment, _)| ["place", "search", "plus.codes"].contains(segment))?;
        if name.is_empty() {
            None
        } else if PlusCode::find(name).is_some() {
            Some(name.into())
        } else {
            Some(name.replace('+', " "))
        }
    }
}

fn decode(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().into_owned()
}

/// A route lists its points with `;` or `|` between them.
fn last_waypoint(value: &str) -> &str {
    value
        .rsplit([';', '|'])
        .find(|part| part.contains(','))
        .unwrap_or(value)
}

/// `50.7,6.1`, `ll.50.7,6.1`, `point.50.7_6.1_Name`, `50.7~6.1` or degrees and minutes.
fn pair_in(value: &str) -> Option<Degrees> {
    let shape = pattern!(
        r"(?:^|[^0-9.]|[a-z]\.)",
        r"(?<lat>-?[0-9]{1,3}\.[0-9]+) ?[,~_ ] ?(?<lon>-?[0-9]{1,3}\.[0-9]+)",
    );
    if let Some(pair) = shape.captures(value) {
        captured_degrees(&pair)
    } else if value.contains('°') {
        coordinates::find(&tidy(value))
    } else {
        None
    }
}

/// Google puts the view after `@`, and the pin in its `data`. The last pin is the place itself.
fn google_pin(link: &str) -> Option<Degrees> {
    let forms = [
        pattern!(r"!3d(?<lat>-?[0-9.]+)!4d(?<lon>-?[0-9.]+)"),
        pattern!(r"!2d(?<lon>-?[0-9.]+)!3d(?<lat>-?[0-9.]+)"),
        pattern!(r"!2m2!1d(?<lon>-?[0-9.]+)!2d(?<lat>-?[0-9.]+)"),
    ];
    let pin = forms
        .iter()
        .find_map(|form| form.captures_iter(link).last())?;
    captured_degrees(&pin)
}

/// `#map=17/50.7/6.1` or `#17/50.7/6.1`.
fn zoomed_view(fragment: &str) -> Option<Degrees> {
    let shape = pattern!(
        r"(?:^|[#=/])[0-9.]{1,5}",
        r"/(?<lat>-?[0-9]+\.?[0-9]*)/(?<lon>-?[0-9]+\.?[0-9]*)",
    );
    captured_degrees(&shape.captures(fragment)?)
}

fn captured_degrees(found: &Captures<'_>) -> Option<Degrees> {
    let lat = found["lat"].parse().ok()?;
    let lon = found["lon"].parse().ok()?;
    Some((lat, lon))
}
