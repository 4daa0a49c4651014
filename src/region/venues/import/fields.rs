//! The columns of a venue table, under their many names, and the spellings of their values.

use crate::base::geo::Point;
use crate::base::hours::Hours;
use crate::base::table::{column, decimal, is_blank, whole};
use crate::base::words;
use crate::region::venues::{DEAREST_PRICE, Listing, Need, Stars};

enum Position {
    Apart(usize, usize),
    Together(usize),
}

pub struct Columns {
    name: usize,
    position: Position,
    kinds: Vec<usize>,
    stars: Option<usize>,
    reviews: Option<usize>,
    price: Option<usize>,
    hours: Option<usize>,
    needs: Vec<(Need, usize)>,
}

impl Columns {
    /// `None` unless the plain headings hold a name and a position.
    pub fn find(header: &[String]) -> Option<Self> {
        let squeezed: Vec<String> = header
            .iter()
            .map(|heading| heading.replace(' ', ""))
            .collect();
        let find = |names: &[&str]| column(&squeezed, names);
        let apart =
            find(&["lat", "latitude", "y", "breitengrad", "breite", "latitud"]).zip(find(&[
                "lon",
                "lng",
                "long",
                "longitude",
                "x",
                "langengrad",
                "lange",
                "longitud",
            ]));
        let together = find(&[
            "coordinates",
            "coords",
            "latlon",
            "latlng",
            "latlong",
            "position",
            "gps",
            "location",
        ]);
        let kinds = [
            &[
                "activity",
                "activities",
                "category",
                "categories",
                "type",
                "kind",
                "amenity",
                "kategorie",
            ][..],
            &["cuisine", "traits", "tags"],
        ];
        let other_names = |need| match need {
            Need::Kids => &[
                "goodforkids",
                "children",
                "goodforchildren",
                "kidfriendly",
                "childfriendly",
                "familyfriendly",
                "kinder",
            ][..],
            Need::StepFree => &["wheelchair", "wheelchairaccessible", "accessible"],
            Need::Dogs => &["dog", "dogsallowed", "dogfriendly"],
            Need::OutdoorSeating => &["outdoor", "terrace"],
            _ => &[],
        };
        let need_column = |need: Need| {
            Some((
                need,
                find(&[&need.plain().replace(' ', "")]).or_else(|| find(other_names(need)))?,
            ))
        };
        Some(Self {
            name: find(&[
                "name",
                "venue",
                "venuename",
                "businessname",
                "placename",
                "place",
                "title",
                "nom",
                "nombre",
            ])?,
            position: apart
                .map(|(lat, lon)| Position::Apart(lat, lon))
                .or(together.map(Position::Together))?,
            kinds: kinds.into_iter().filter_map(find).collect(),
            stars: find(&[
                "stars",
                "rating",
                "starrating",
                "averagerating",
                "avgrating",
                "score",
                "sterne",
                "bewertung",
            ]),
            reviews: find(&[
                "reviews",
                "reviewcount",
                "numreviews",
                "numberofreviews",
                "ratings",
                "ratingcount",
                "votes",
            ]),
            price: find(&["price", "pricerange", "pricelevel", "cost", "preis", "prix"]),
            hours: find(&["hours", "openinghours"]),
            needs: Need::ALL.into_iter().filter_map(need_column).collect(),
        })
    }

    pub fn listing(&self, cells: &[String]) -> Result<Listing, String> {
        let raw = |index: usize| cells.get(index).map_or("", String::as_str);
        let known = |index: Option<usize>| index.map(raw).filter(|cell| !is_blank(cell));
        let (lat, lon) = match self.position {
            Position::Apart(lat, lon) => (raw(lat), raw(lon)),
            Position::Together(both) => raw(both)
                .split_once([';', ' '])
                .or(raw(both).split_once(','))
                .unwrap_or_default(),
        };
        let mut listing = named(
            raw(self.name),
            decimal(lat.trim_end_matches([',', '°'])),
            decimal(lon.trim_end_matches('°')),
        )
        .map_err(|cause| {
            format!(
                "{cause} (it has \"{}\", \"{}\")",
                words::clipped(lat, 20),
                words::clipped(lon, 20)
            )
        })?;
        listing.kinds = self
            .kinds
            .iter()
            .filter_map(|index| known(Some(*index)))
            .flat_map(kinds)
            .collect();
        listing.stars = value(known(self.stars), "a rating from 0 to 5", stars)?;
        listing.reviews = value(known(self.reviews), "a number of reviews", |cell| {
            whole(cell)?.try_into().ok()
        })?;
        listing.price = value(
            known(self.price),
            "a price from 1 to 4, or $ to $$$$",
            price,
        )?;
        listing.hours = known(self.hours)
            .map(|cell| Hours::try_from(cell.to_owned()).map(|hours| hours.text().into()))
            .transpose()?;
        for (need, index) in &self.needs {
            let cell = known(Some(*index)).filter(|cell| !cell.eq_ignore_ascii_case("limited"));
            note_need(
                &mut listing,
                *need,
                value(cell, &format!("yes or no for {}", need.plain()), truth)?,
            );
        }
        Ok(listing)
    }
}

fn value<T>(
    cell: Option<&str>,
    wanted: &str,
    read: impl Fn(&str) -> Option<T>,
) -> Result<Option<T>, String> {
    cell.map(|cell| {
        read(cell).ok_or_else(|| format!("\"{}\" is not {wanted}", words::clipped(cell, 30)))
    })
    .transpose()
}

pub fn named(name: &str, lat: Option<f64>, lon: Option<f64>) -> Result<Listing, String> {
    let point = lat
        .zip(lon)
        .and_then(|(lat, lon)| Point::from_degrees(lat, lon))
        .ok_or("it needs a latitude and longitude in degrees")?;
    if name.trim().is_empty() {
        Err("it needs a name".into())
    } else {
        Ok(Listing::new(name, point))
    }
}

pub fn kinds(cell: &str) -> impl Iterator<Item = String> + '_ {
    cell.split([',', ';', '|', '/'])
        .map(words::plain)
        .filter(|kind| !kind.is_empty())
}

pub fn note_need(listing: &mut Listing, need: Need, is_met: Option<bool>) {
    match is_met {
        Some(true) => listing.meets = listing.meets.or(need.into()),
        Some(false) => listing.fails = listing.fails.or(need.into()),
        None => {}
    }
}

/// `4.5`, `4,5`, `4.5/5`, `4.5 stars` or `★★★★`.
fn stars(cell: &str) -> Option<Stars> {
    let number = cell.trim_end_matches(|c: char| c.is_alphabetic() || " ★☆⭐*".contains(c));
    let drawn = cell.chars().filter(|c| "★⭐*".contains(*c)).count();
    Stars::new(if number.is_empty() && drawn > 0 {
        drawn as f64
    } else {
        decimal(number.strip_suffix("/5").unwrap_or(number))?
    })
}

pub fn price(cell: &str) -> Option<u8> {
    let level = if cell.chars().all(|c| "$€£¥₽₹".contains(c)) {
        cell.chars().count() as f64
    } else {
        decimal(cell)?
    };
    (1..=DEAREST_PRICE).find(|whole| f64::from(*whole) == level)
}

pub fn truth(cell: &str) -> Option<bool> {
    match cell.to_lowercase().as_str() {
        "yes" | "y" | "true" | "t" | "1" | "1.0" | "x" | "✓" | "✔" | "on" | "ja" | "wahr"
        | "oui" | "vrai" | "si" | "sí" | "only" | "free" | "paid" => Some(true),
        "no" | "n" | "false" | "f" | "0" | "0.0" | "✗" | "off" | "nein" | "falsch" | "non"
        | "faux" => Some(false),
        _ => None,
    }
}
