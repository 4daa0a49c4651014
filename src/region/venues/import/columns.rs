//! The columns of a venue table, under their many names.

use super::values;
use crate::base::hours::Hours;
use crate::base::table::{column, decimal, is_blank};
use crate::base::words;
use crate::region::venues::{Listing, Need};

// The headings that each column goes by, without their spaces and in order of preference.
const NAME: &[&str] = &[
    "name",
    "venue",
    "venuename",
    "businessname",
    "placename",
    "place",
    "title",
    "nom",
    "nombre",
];
const LATITUDE: &[&str] = &["lat", "latitude", "y", "breitengrad", "breite", "latitud"];
const LONGITUDE: &[&str] = &[
    "lon",
    "lng",
    "long",
    "longitude",
    "x",
    "langengrad",
    "lange",
    "longitud",
];
const POSITION: &[&str] = &[
    "coordinates",
    "coords",
    "latlon",
    "latlng",
    "latlong",
    "position",
    "gps",
    "location",
];
const ACTIVITY: &[&str] = &[
    "activity",
    "activities",
    "category",
    "categories",
    "type",
    "kind",
    "amenity",
    "kategorie",
];
const TRAITS: &[&str] = &["cuisine", "traits", "tags"];
const STARS: &[&str] = &[
    "stars",
    "rating",
    "starrating",
    "averagerating",
    "avgrating",
    "score",
    "sterne",
    "bewertung",
];
const REVIEWS: &[&str] = &[
    "reviews",
    "reviewcount",
    "numreviews",
    "numberofreviews",
    "ratings",
    "ratingcount",
    "votes",
];
const PRICE: &[&str] = &["price", "pricerange", "pricelevel", "cost", "preis", "prix"];
const HOURS: &[&str] = &["hours", "openinghours"];

/// How much of a cell an error quotes.
const LONGEST_QUOTED_DEGREES: usize = 20;

enum PositionColumns {
    Apart { lat: usize, lon: usize },
    Together(usize),
}

impl PositionColumns {
    fn find(header: &[String]) -> Option<Self> {
        if let Some(lat) = column(header, LATITUDE)
            && let Some(lon) = column(header, LONGITUDE)
        {
            return Some(Self::Apart { lat, lon });
        }
        column(header, POSITION).map(Self::Together)
    }
}

struct NeedColumn {
    need: Need,
    index: usize,
}

impl NeedColumn {
    fn find(header: &[String], need: Need) -> Option<Self> {
        let own_name = need.plain().replace(' ', "");
        let other_names: &[&str] = match need {
            Need::Kids => &[
                "goodforkids",
                "children",
                "goodforchildren",
                "kidfriendly",
                "childfriendly",
                "familyfriendly",
                "kinder",
            ],
            Need::StepFree => &["wheelchair", "wheelchairaccessible", "accessible"],
            Need::Dogs => &["dog", "dogsallowed", "dogfriendly"],
            Need::OutdoorSeating => &["outdoor", "terrace"],
            _ => &[],
        };
        let index = column(header, &[&own_name]).or_else(|| column(header, other_names))?;
        Some(Self { need, index })
    }

    /// `None` if the row does not say.
    fn is_met(&self, cells: &[String]) -> Result<Option<bool>, String> {
        if cell(cells, self.index).eq_ignore_ascii_case("limited") {
            return Ok(None);
        }
        let wanted = format!("yes or no for {}", self.need.plain());
        parse_cell(cells, Some(self.index), &wanted, values::truth)
    }
}

pub struct Columns {
    name: usize,
    position: PositionColumns,
    kinds: Vec<usize>,
    stars: Option<usize>,
    reviews: Option<usize>,
    price: Option<usize>,
    hours: Option<usize>,
    needs: Vec<NeedColumn>,
}

impl Columns {
    /// `None` unless the plain headings hold a name and a position.
    pub fn find(header: &[String]) -> Option<Self> {
        let header: Vec<String> = header
            .iter()
            .map(|heading| heading.replace(' ', ""))
            .collect();
        Some(Self {
            name: column(&header, NAME)?,
            position: PositionColumns::find(&header)?,
            kinds: [ACTIVITY, TRAITS]
                .into_iter()
                .filter_map(|names| column(&header, names))
                .collect(),
            stars: column(&header, STARS),
            reviews: column(&header, REVIEWS),
            price: column(&header, PRICE),
            hours: column(&header, HOURS),
            needs: Need::ALL
                .into_iter()
                .filter_map(|need| NeedColumn::find(&header, need))
                .collect(),
        })
    }

    pub fn listing(&self, cells: &[String]) -> Result<Listing, String> {
        let mut listing = self.name_and_position(cells)?;
        for index in &self.kinds {
            if let Some(cell) = filled_cell(cells, Some(*index)) {
                listing.kinds.extend(values::kinds(cell));
            }
        }
        listing.stars = parse_cell(cells, self.stars, "a rating from 0 to 5", values::stars)?;
        listing.reviews = parse_cell(cells, self.reviews, "a number of reviews", values::count)?;
        listing.price = parse_cell(
            cells,
            self.price,
            "a price from 1 to 4, or $ to $$$$",
            values::price,
        )?;
        if let Some(cell) = filled_cell(cells, self.hours) {
            let hours = Hours::try_from(cell.to_owned())?;
            listing.hours = Some(hours.text().into());
        }
        for column in &self.needs {
            if let Some(is_met) = column.is_met(cells)? {
                listing.note_need(column.need, is_met);
            }
        }
        Ok(listing)
    }

    fn name_and_position(&self, cells: &[String]) -> Result<Listing, String> {
        let (lat, lon) = match self.position {
            PositionColumns::Apart { lat, lon } => (cell(cells, lat), cell(cells, lon)),
            PositionColumns::Together(index) => {
                // A comma separates them only if nothing else does: it may be a decimal one.
                let both = cell(cells, index);
                both.split_once([';', ' '])
                    .or(both.split_once(','))
                    .unwrap_or_default()
            }
        };
        let lat_degrees = decimal(lat.trim_end_matches([',', '°']));
        let lon_degrees = decimal(lon.trim_end_matches('°'));
        values::new_listing(cell(cells, self.name), lat_degrees, lon_degrees).map_err(|cause| {
            let lat = words::clipped(lat, LONGEST_QUOTED_DEGREES);
            let lon = words::clipped(lon, LONGEST_QUOTED_DEGREES);
            format!("{cause} (it has \"{lat}\", \"{lon}\")")
        })
    }
}

/// A row may stop short of the last columns.
fn cell(cells: &[String], index: usize) -> &str {
    cells.get(index).map_or("", String::as_str)
}

/// `None` if the table lacks the column, or the cell is blank.
fn filled_cell(cells: &[String], index: Option<usize>) -> Option<&str> {
    let cell = cell(cells, index?);
    (!is_blank(cell)).then_some(cell)
}

/// A cell that `parse` cannot read is an error, which says what was `wanted`.
fn parse_cell<T>(
    cells: &[String],
    index: Option<usize>,
    wanted: &str,
    parse: fn(&str) -> Option<T>,
) -> Result<Option<T>, String> {
    let Some(cell) = filled_cell(cells, index) else {
        return Ok(None);
    };
    let Some(value) = parse(cell) else {
        return Err(values::is_not(cell, wanted));
    };
    Ok(Some(value))
}
