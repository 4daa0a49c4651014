//! Reads the position out of a map app's link. Nothing is ever fetched.

use percent_encoding::percent_decode_str;

use super::codes;
use super::coordinates::{self, Degrees};
use crate::base::words::pattern;

pub enum Link {
    At(Degrees),
    /// The link searches for this text.
    Search(String),
    /// A short link, or one to a place's own page.
    Opaque,
}

/// Parameters that hold a pin, then those that hold the middle of the view.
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
const LONGITUDE_FIRST: [&str; 4] = ["yandex.", "2gis.", "amap.", "mapy."];

/// The first link in `text`, and the text round it.
pub fn find(text: &str) -> Option<(Link, String)> {
    let shape = || {
        pattern!(
            r"(?i)\b(?:[a-z][a-z0-9.]*://[^/\s]|geo:|google\.navigation:",
            r"|(?:[a-z0-9-]+\.)+[a-z]{2,6}[/?])[^\s<>`]*"
        )
    };
    let found = text
        .contains(['/', ':', '?'])
        .then(|| shape().find(text))??;
    let (link, around) = (
        found
            .as_str()
            .trim_end_matches(['.', ',', '*', '|', ')', ']', '!']),
        text.replace(found.as_str(), " "),
    );
    // "Hauptstr.Ecke/Marktplatz" only looks like a host name.
    let is_explicit = link.contains(':')
        || [
            "map",
            "osm",
            "goo.gl",
            "waze",
            "plus.codes",
            "ge0",
            "geohash",
        ]
        .iter()
        .any(|part| link.to_lowercase().contains(part));
    is_explicit.then(|| (read(&link.replace("&amp;", "&").replace('\\', "")), around))
}

fn read(link: &str) -> Link {
    let decode = |text: &str| percent_decode_str(text).decode_utf8_lossy().into_owned();
    let (address, rest) = link.split_once(['?', '#']).unwrap_or((link, ""));
    let address = decode(address);
    let parameters: Vec<(String, String)> = (rest
        .split(['&', '#', '?'])
        .chain(address.strip_prefix("google.navigation:")))
    .filter_map(|pair| pair.split_once('='))
    .map(|(key, value)| {
        (
            decode(key).to_lowercase(),
            decode(&decode(&value.replace('+', " "))),
        )
    })
    .collect();
    let get = |wanted: &str| {
        parameters
            .iter()
            .find(|(key, _)| key == wanted)
            .map(|(_, value)| value.as_str())
    };
    // A consent page or a redirect carries the real link.
    if let Some(inner) = ["continue", "url", "link"]
        .into_iter()
        .filter_map(get)
        .find(|inner| inner.starts_with("http") && inner.len() < link.len())
    {
        return read(inner);
    }
    let lower = address.to_lowercase();
    let ordered = |(a, b): Degrees| {
        if LONGITUDE_FIRST.iter().any(|host| lower.contains(host)) {
            (b, a)
        } else {
            (a, b)
        }
    };
    let number = |key: &str| get(key)?.trim().parse::<f64>().ok();
    let apart = |keys: &[(&str, &str)]| {
        keys.iter()
            .find_map(|(lat, lon)| number(lat).zip(number(lon)))
    };
    let together = |keys: &[&str]| {
        keys.iter().filter_map(|key| get(key)).find_map(|value| {
            pair_in(
                value
                    .rsplit([';', '|'])
                    .find(|part| part.contains(','))
                    .unwrap_or(value),
            )
        })
    };
    let segments: Vec<&str> = address.split('/').collect();
    let in_path = |is_view: bool| {
        let segments = segments
            .iter()
            .rev()
            .filter(|segment| segment.starts_with('@') == is_view && !segment.starts_with("data="));
        segments
            .clone()
            .find_map(|segment| pair_in(&segment.replace('+', " ")))
            .filter(|degrees| *degrees != (0.0, 0.0))
    };

    let position = google_pin(&decode(link))
        .or_else(|| apart(&[("mlat", "mlon")]))
        .or_else(|| {
            together(&PINS)
                .or_else(|| together(&["id"]).filter(|_| get("source") == Some("coor")))
                .map(ordered)
        })
        .or_else(|| in_path(false).map(ordered))
        .or_else(|| {
            apart(&[
                ("lat", "lon"),
                ("lat", "lng"),
                ("lat", "long"),
                ("latitude", "longitude"),
                ("y", "x"),
            ])
        })
        .or_else(|| packed(&lower, &segments, get("h")))
        .or_else(|| in_path(true))
        .or_else(|| zoomed_view(rest))
        .or_else(|| together(&VIEWS).map(ordered));
    let named = || {
        segments
            .windows(2)
            .find(|pair| ["place", "search", "plus.codes"].contains(&pair[0]))
            .map(|pair| pair[1])
            .filter(|name| !name.is_empty())
    };
    let text = || {
        let spaced = |name: &str| {
            if codes::PlusCode::find(name).is_some() {
                name.into()
            } else {
                name.replace('+', " ")
            }
        };
        ["address", "destination", "daddr", "q", "query"]
            .into_iter()
            .find_map(get)
            .map(String::from)
            .or_else(|| named().map(spaced))
    };
    position
        .map(Link::At)
        .or_else(|| {
            text()
                .filter(|text| !text.starts_with("place_id:") && !text.starts_with("data="))
                .map(Link::Search)
        })
        .unwrap_or(Link::Opaque)
}

/// `50.7,6.1`, `ll.50.7,6.1`, `point.50.7_6.1_Name`, `50.7~6.1` or degrees and minutes.
fn pair_in(value: &str) -> Option<Degrees> {
    let pair =
        pattern!(r"(?:^|[^0-9.]|[a-z]\.)(-?[0-9]{1,3}\.[0-9]+) ?[,~_ ] ?(-?[0-9]{1,3}\.[0-9]+)");
    match pair.captures(value) {
        Some(pair) => pair[1].parse().ok().zip(pair[2].parse().ok()),
        None => value
            .contains('°')
            .then(|| coordinates::find(&super::tidy(value)))?,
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
        .find_map(|pin| pin.captures_iter(link).last())?;
    pin["lat"].parse().ok().zip(pin["lon"].parse().ok())
}

/// `#map=17/50.7/6.1` or `#17/50.7/6.1`.
fn zoomed_view(fragment: &str) -> Option<Degrees> {
    let view = pattern!(r"(?:^|[#=/])[0-9.]{1,5}/(-?[0-9]+\.?[0-9]*)/(-?[0-9]+\.?[0-9]*)")
        .captures(fragment)?;
    view[1].parse().ok().zip(view[2].parse().ok())
}

fn packed(address: &str, segments: &[&str], waze_hash: Option<&str>) -> Option<Degrees> {
    let after = |marks: &[&str]| {
        segments
            .windows(2)
            .find(|pair| !pair[1].is_empty() && marks.contains(&pair[0].trim_start_matches("www.")))
            .map(|pair| pair[1])
    };
    if address.contains("waze.") {
        codes::geohash(waze_hash.or_else(|| after(&["ul"])?.strip_prefix('h'))?)
    } else if address.contains("osm.org") || address.contains("openstreetmap.") {
        codes::osm_short_link(after(&["go"])?)
    } else if address.starts_with("om://") || address.starts_with("ge0://") {
        codes::organic_maps(segments.get(2)?)
    } else {
        after(&["omaps.app", "ge0.me", "comaps.at"])
            .and_then(codes::organic_maps)
            .or_else(|| codes::geohash(after(&["geohash.org"])?))
    }
}
