//! Mangrove's open reviews. Each rates a subject such as `geo:50.77,6.08?q=Name&u=30`, from 0 to 100.

use std::collections::{BTreeMap, HashMap};

use serde_json::Value;

use super::fields::named;
use super::json::text_of;
use super::{Entry, Spot};
use crate::base::geo::Point;
use crate::base::table::{Table, column, decimal};
use crate::base::words;
use crate::region::venues::{Listing, Stars};

/// Reviews of one name this close together are of one venue.
const SAME_VENUE_METERS: f64 = 80.0;

pub struct Review {
    spot: Spot,
    subject: String,
    rating: Option<f64>,
    author: String,
    written: i64,
}

pub fn is_review(item: &Value) -> bool {
    item["payload"]["sub"].is_string() || item["sub"].is_string()
}

pub fn is_header(header: &[String]) -> bool {
    column(header, &["sub"])
        .and(column(header, &["rating"]))
        .is_some()
}

pub fn from_table(table: &Table) -> Vec<Entry> {
    let columns = [&["sub"][..], &["rating"], &["kid", "pem", "iss"], &["iat"]]
        .map(|names| column(&table.header, names));
    let reviews = table.rows.iter().map(|row| {
        Review::new(
            Spot::Line(row.line),
            columns.map(|index| {
                index
                    .and_then(|index| row.cells.get(index).cloned())
                    .unwrap_or_default()
            }),
        )
    });
    summarise(reviews.collect())
}

impl Review {
    fn new(spot: Spot, [subject, rating, author, written]: [String; 4]) -> Self {
        Self {
            spot,
            subject,
            rating: decimal(&rating),
            author,
            written: written.parse().unwrap_or_default(),
        }
    }

    pub fn from_json(spot: Spot, item: &Value) -> Self {
        let payload = item.get("payload").unwrap_or(item);
        Self::new(
            spot,
            [
                &payload["sub"],
                &payload["rating"],
                &item["kid"],
                &payload["iat"],
            ]
            .map(text_of),
        )
    }

    fn venue(&self) -> Result<(Listing, f64), String> {
        let uri = url::Url::parse(&self.subject)
            .ok()
            .filter(|uri| uri.scheme() == "geo")
            .ok_or("it is not a review of a place")?;
        let query = uri
            .query_pairs()
            .find(|(key, _)| key == "q")
            .map(|(_, name)| name.into_owned())
            .unwrap_or_default();
        // The older form is `geo:?q=LAT,LON(Name)`.
        let (position, name) = match query.split_once('(') {
            Some((position, name)) if uri.path().is_empty() || uri.path() == "0,0" => {
                (position, name.strip_suffix(')').unwrap_or(name))
            }
            _ => (uri.path(), query.as_str()),
        };
        let mut degrees = position.split([',', ';']).map(decimal);
        let listing = named(name, degrees.next().flatten(), degrees.next().flatten())?;
        Ok((
            listing,
            self.rating
                .filter(|rating| (0.0..=100.0).contains(rating))
                .ok_or("it has no rating from 0 to 100")?,
        ))
    }
}

/// One entry for each venue, with the mean of each author's latest rating.
pub fn summarise(mut reviews: Vec<Review>) -> Vec<Entry> {
    reviews.sort_by_key(|review| review.written);
    let (mut entries, mut venues) = (
        Vec::new(),
        Vec::<(Spot, Listing, BTreeMap<String, f64>)>::new(),
    );
    let mut by_name: HashMap<String, Vec<(Point, usize)>> = HashMap::new();
    for review in reviews {
        let (listing, rating) = match review.venue() {
            Ok(found) => found,
            Err(cause) => {
                entries.push((review.spot, Err(cause)));
                continue;
            }
        };
        let namesakes = by_name.entry(words::plain(&listing.name)).or_default();
        let known = namesakes
            .iter()
            .find(|(point, _)| point.meters_to(listing.point) < SAME_VENUE_METERS)
            .map(|(_, index)| *index);
        let index = known.unwrap_or_else(|| {
            namesakes.push((listing.point, venues.len()));
            venues.push((review.spot, listing, BTreeMap::new()));
            venues.len() - 1
        });
        let author = if review.author.is_empty() {
            review.spot.to_string()
        } else {
            review.author
        };
        venues[index].2.insert(author, rating);
    }
    entries.extend(venues.into_iter().map(|(spot, listing, ratings)| {
        let mean = ratings.values().sum::<f64>() / ratings.len() as f64;
        (
            spot,
            Ok(Listing {
                stars: Stars::new(1.0 + mean / 25.0),
                reviews: Some(ratings.len() as u32),
                ..listing
            }),
        )
    }));
    entries
}
