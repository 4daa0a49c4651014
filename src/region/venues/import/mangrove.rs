//! Mangrove's open reviews. Each rates a subject such as `geo:50.77,6.08?q=Name&u=30`, from 0 to
//! 100.

use std::collections::{BTreeMap, HashMap};

use serde_json::Value;
use url::Url;

use super::record::{RecordSink, Spot, VenueRecord};
use super::values::{new_listing, text_of};
use crate::base::table::{TableRow, column, decimal};
use crate::base::units::{Meters, Timestamp};
use crate::base::words;
use crate::region::venues::{Credit, Listing, Stars};

/// Reviews of one name this close together are of one venue.
const SAME_VENUE_DISTANCE: Meters = Meters(80.0);
/// A rating of 0 is one star, and 100 is five.
const RATING_PER_STAR: f64 = 25.0;
/// Reviews are held until the file ends.
const MOST_HELD_MEGABYTES: usize = 256;

pub fn is_review(item: &Value) -> bool {
    item["payload"]["sub"].is_string() || item["sub"].is_string()
}

pub fn is_header(header: &[String]) -> bool {
    column(header, &["sub"]).is_some() && column(header, &["rating"]).is_some()
}

pub struct Review {
    spot: Spot,
    subject: String,
    rating: Option<f64>,
    author: String,
    written: Timestamp,
}

impl Review {
    pub fn from_json(spot: Spot, item: &Value) -> Self {
        let payload = item.get("payload").unwrap_or(item);
        Self {
            spot,
            subject: text_of(&payload["sub"]),
            rating: decimal(&text_of(&payload["rating"])),
            author: text_of(&item["kid"]),
            written: timestamp(&text_of(&payload["iat"])),
        }
    }

    pub fn from_row(spot: Spot, header: &[String], row: &TableRow) -> Self {
        Self {
            spot,
            subject: cell_under(header, row, &["sub"]).into(),
            rating: decimal(cell_under(header, row, &["rating"])),
            author: cell_under(header, row, &["kid", "pem", "iss"]).into(),
            written: timestamp(cell_under(header, row, &["iat"])),
        }
    }

    fn venue(&self) -> Result<Listing, String> {
        let uri = match Url::parse(&self.subject) {
            Ok(uri) if uri.scheme() == "geo" => uri,
            _ => return Err("it is not a review of a place".into()),
        };
        let query = uri
            .query_pairs()
            .find(|(key, _)| key == "q")
            .map(|(_, value)| value)
            .unwrap_or_default();
        // The older form is `geo:?q=LAT,LON(Name)`.
        if matches!(uri.path(), "" | "0,0")
            && let Some((position, name)) = query.split_once('(')
        {
            return listing_at(position, name.strip_suffix(')').unwrap_or(name));
        }
        listing_at(uri.path(), &query)
    }

    fn valid_rating(&self) -> Result<f64, String> {
        match self.rating {
            Some(rating) if (0.0..=100.0).contains(&rating) => Ok(rating),
            _ => Err("it has no rating from 0 to 100".into()),
        }
    }

    /// Each review without an author counts as somebody else's.
    fn author(&self) -> String {
        if self.author.is_empty() {
            self.spot.to_string()
        } else {
            self.author.clone()
        }
    }
}

fn cell_under<'a>(header: &[String], row: &'a TableRow, names: &[&str]) -> &'a str {
    let cell = column(header, names).and_then(|index| row.cells.get(index));
    cell.map_or("", String::as_str)
}

fn timestamp(text: &str) -> Timestamp {
    Timestamp::from_unix(text.parse().unwrap_or_default())
}

fn listing_at(position: &str, name: &str) -> Result<Listing, String> {
    let mut degrees = position.split([',', ';']);
    let lat = degrees.next().and_then(decimal);
    let lon = degrees.next().and_then(decimal);
    new_listing(name, lat, lon)
}

/// Reviews wait for the end of the file, since many make one venue's rating.
#[derive(Default)]
pub struct HeldReviews {
    reviews: Vec<Review>,
    bytes: usize,
}

impl HeldReviews {
    pub fn add(&mut self, review: Review) {
        self.bytes += size_of::<Review>() + review.subject.len() + review.author.len();
        if !self.are_too_many() {
            self.reviews.push(review);
        }
    }

    fn are_too_many(&self) -> bool {
        self.bytes > MOST_HELD_MEGABYTES << 20
    }

    /// Gives one record for each venue, with the mean of each author's latest rating.
    pub fn summarise(mut self, take: RecordSink<'_>) -> Result<(), String> {
        if self.are_too_many() {
            return Err(format!(
                "its reviews take more than the limit of {MOST_HELD_MEGABYTES} MB. \
                 Export those of your region alone."
            ));
        }
        self.reviews.sort_by_key(|review| review.written);
        let mut reviewed = ReviewedVenues::default();
        for review in self.reviews {
            if let Err(cause) = reviewed.add(&review) {
                take(VenueRecord::listed(review.spot, Err(cause)));
            }
        }
        for venue in reviewed.venues {
            take(venue.into_record());
        }
        Ok(())
    }
}

struct ReviewedVenue {
    /// Where its earliest review is.
    spot: Spot,
    listing: Listing,
    ratings_by_author: BTreeMap<String, f64>,
}

impl ReviewedVenue {
    fn into_record(self) -> VenueRecord {
        let count = self.ratings_by_author.len();
        let mean = self.ratings_by_author.values().sum::<f64>() / count as f64;
        let listing = Listing {
            stars: Stars::new(1.0 + mean / RATING_PER_STAR),
            reviews: Some(count as u32),
            credits: [Credit::Mangrove].into(),
            ..self.listing
        };
        VenueRecord::listed(self.spot, Ok(listing))
    }
}

#[derive(Default)]
struct ReviewedVenues {
    venues: Vec<ReviewedVenue>,
    indices_by_name: HashMap<String, Vec<usize>>,
}

impl ReviewedVenues {
    fn add(&mut self, review: &Review) -> Result<(), String> {
        let listing = review.venue()?;
        let rating = review.valid_rating()?;
        let venue = self.find_or_insert(listing, review.spot);
        venue.ratings_by_author.insert(review.author(), rating);
        Ok(())
    }

    fn find_or_insert(&mut self, listing: Listing, spot: Spot) -> &mut ReviewedVenue {
        let namesakes = self
            .indices_by_name
            .entry(words::plain(&listing.name))
            .or_default();
        for &index in namesakes.iter() {
            let distance = self.venues[index].listing.point.distance_to(listing.point);
            if distance < SAME_VENUE_DISTANCE {
                return &mut self.venues[index];
            }
        }
        let index = self.venues.len();
        namesakes.push(index);
        self.venues.push(ReviewedVenue {
            spot,
            listing,
            ratings_by_author: BTreeMap::new(),
        });
        &mut self.venues[index]
    }
}
