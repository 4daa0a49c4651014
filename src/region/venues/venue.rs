//! A place that a stop can be at, and what is known of it.

use std::fmt;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use serde::{Deserialize, Serialize};

use super::appeal::Appeal;
use super::needs::Needs;
use crate::base::geo::Point;
use crate::base::hours::Hours;
use crate::base::units::Meters;
use crate::base::words;
use crate::language::Text;

const OWN_PLACE: &str = "@";

/// Names a venue across region updates and imports.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(transparent)]
pub struct VenueId(pub String);

impl VenueId {
    /// For a place of the group's own, which no list of venues holds. The id says all about it.
    pub fn of_own_place(point: Point, label: &str) -> Self {
        let name = match label.split_once(", ") {
            Some((latitude, _)) if latitude.parse::<f64>().is_ok() => label,
            Some((name, _town)) => name,
            None => label,
        };
        Self(format!(
            "{OWN_PLACE}{:.7},{:.7} {name}",
            point.lat(),
            point.lon()
        ))
    }

    /// Stands for someone's home until they agree to show it.
    pub fn of_unnamed_home() -> Self {
        Self(OWN_PLACE.into())
    }

    pub fn is_unnamed_home(&self) -> bool {
        self.0 == OWN_PLACE
    }

    pub fn is_own_place(&self) -> bool {
        self.is_unnamed_home() || self.own_place().is_some()
    }

    /// Its point and its label.
    pub fn own_place(&self) -> Option<(Point, &str)> {
        let (coordinates, label) = self.0.strip_prefix(OWN_PLACE)?.split_once(' ')?;
        let (lat, lon) = coordinates.split_once(',')?;
        Some((
            Point::from_degrees(lat.parse().ok()?, lon.parse().ok()?)?,
            label,
        ))
    }

    /// `node/123`. `None` for a venue that only imported data has.
    pub fn in_openstreetmap(&self) -> Option<String> {
        let (prefix, number) = self.0.split_at_checked(1)?;
        let kind = ["node", "way", "relation"]
            .into_iter()
            .find(|kind| kind.starts_with(prefix))?;
        Some(format!("{kind}/{}", number.parse::<i64>().ok()?))
    }

    pub fn key(&self) -> VenueKey {
        VenueKey(BuildHasherDefault::<DefaultHasher>::new().hash_one(&self.0))
    }
}

/// A [`VenueId`] that is quick to compare. It is never stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct VenueKey(u64);

/// A rating, held in hundredths of a star so that sums of them compare exactly.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "f64", into = "f64")]
pub struct Stars(u16);

impl Stars {
    pub const UNRATED_COUNTS_AS: Self = Self(300);

    pub fn new(stars: f64) -> Option<Self> {
        if !(0.0..=5.0).contains(&stars) {
            return None;
        }
        Some(Self((stars * 100.0).round() as u16))
    }

    pub fn from_halves(halves: u8) -> Self {
        Self(u16::from(halves.min(10)) * 50)
    }

    pub fn hundredths(self) -> i32 {
        self.0.into()
    }
}

impl TryFrom<f64> for Stars {
    type Error = String;

    fn try_from(stars: f64) -> Result<Self, String> {
        Self::new(stars).ok_or_else(|| format!("stars go from 0 to 5, not {stars}"))
    }
}

impl From<Stars> for f64 {
    fn from(stars: Stars) -> Self {
        f64::from(stars.0) / 100.0
    }
}

/// To one decimal place, or none.
impl fmt::Display for Stars {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let tenths = (f64::from(self.0) / 10.0).round();
        write!(f, "{}", tenths / 10.0)
    }
}

impl From<Stars> for Text {
    fn from(stars: Stars) -> Self {
        Self::Decimal(stars.to_string())
    }
}

pub const DEAREST_PRICE: u8 = 4;

/// `$$` for level 2.
pub fn price_marks(level: u8) -> String {
    "$".repeat(level.into())
}

#[derive(Clone, Debug)]
pub struct Venue {
    pub id: VenueId,
    pub key: VenueKey,
    pub name: String,
    pub point: Point,
    /// From imported data. OpenStreetMap has no ratings.
    pub stars: Option<Stars>,
    pub reviews: Option<u32>,
    /// From 1 to [`DEAREST_PRICE`].
    pub price: Option<u8>,
    pub hours: Option<Hours>,
    /// The needs that it is known to meet, and known not to.
    pub meets: Needs,
    pub fails: Needs,
    /// Plain words that a member can like or dislike: its cuisines first.
    pub traits: Vec<String>,
    /// How many of the traits are cuisines.
    pub cuisines: usize,
    pub address: Option<String>,
    pub appeal: Appeal,
    pub setting: Setting,
}

/// How a venue stands to the places round it.
#[derive(Clone, Debug, Default)]
pub struct Setting {
    pub is_refreshment: bool,
    /// Stands for its Wikidata item.
    pub subject: Option<VenueKey>,
    /// The larger places of which it is a part.
    pub wholes: Vec<VenueKey>,
    /// Whether it is only a corner of one.
    pub is_a_part: bool,
    /// The place whose gate or ticket it is behind.
    pub gate: Option<VenueKey>,
}

/// Two sights this close are one, and so are two places with like names within the second distance.
const SAME_SPOT: Meters = Meters(20.0);
const SAME_BY_NAME: Meters = Meters(250.0);

impl Venue {
    pub fn new(id: VenueId, name: String, point: Point) -> Self {
        Self {
            key: id.key(),
            id,
            name,
            point,
            stars: None,
            reviews: None,
            price: None,
            hours: None,
            meets: Needs::default(),
            fails: Needs::default(),
            traits: Vec::new(),
            cuisines: 0,
            address: None,
            appeal: Appeal::ORDINARY,
            setting: Setting::default(),
        }
    }

    /// Whether the two are one place mapped twice, a part and its whole, or parts of one whole.
    pub fn is_same_place_as(&self, other: &Self) -> bool {
        let [own, theirs] = [&self.setting, &other.setting];
        let is_nested = own.wholes.contains(&other.key) || theirs.wholes.contains(&self.key);
        let shares_a_whole = own.wholes.iter().any(|whole| theirs.wholes.contains(whole));
        if is_nested || shares_a_whole || (own.subject.is_some() && own.subject == theirs.subject) {
            return true;
        }
        let distance = self.point.distance_to(other.point);
        if distance > SAME_BY_NAME {
            return false;
        }
        let [one, another] = [self, other].map(|venue| format!(" {} ", words::plain(&venue.name)));
        if own.is_refreshment || theirs.is_refreshment {
            return one == another;
        }
        distance <= SAME_SPOT || one.contains(&another) || another.contains(&one)
    }

    pub fn has_any_trait(&self, wanted: &[String]) -> bool {
        wanted.iter().any(|word| {
            self.traits.contains(word) || self.meets.iter().any(|need| need.is_spelt(word))
        })
    }
}
