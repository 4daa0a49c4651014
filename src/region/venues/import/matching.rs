//! Decides which mapped venue an imported one is, by name and distance.

use rstar::RTree;
use rstar::primitives::GeomWithData;

use crate::base::error::Result;
use crate::base::geo::{Bounds, Point};
use crate::base::tags::{Tags, unpack};
use crate::base::units::Meters;
use crate::base::words;
use crate::region::Region;
use crate::region::features::Feature;
use crate::region::venues::{ActivityCatalogue, Listing, VenueId};

/// How far a record may be from a small venue of the same name. A large one's own size is added.
const SHORTEST_REACH: Meters = Meters(150.0);
pub const LONGEST_REACH: Meters = Meters(2000.0);
const NAME_KEYS: [&str; 4] = ["name", "name:en", "alt_name", "official_name"];
/// A name may have one slip for so many letters.
const LETTERS_PER_SLIP: usize = 7;
/// A name needs this many letters to match a longer one that begins with it.
const SHORTEST_PREFIX: usize = 6;
/// Words that one source adds to a name and another leaves out.
const GENERIC: [&str; 16] = [
    "the",
    "and",
    "cafe",
    "restaurant",
    "ristorante",
    "pizzeria",
    "bar",
    "pub",
    "grill",
    "coffee",
    "bistro",
    "kitchen",
    "company",
    "co",
    "inc",
    "park",
];

/// A region's named features, by position.
pub struct VenueMatcher(RTree<GeomWithData<[f64; 2], NamedFeature>>);

impl VenueMatcher {
    pub fn new(region: &Region, catalogue: &ActivityCatalogue) -> Result<Self> {
        let mut features = Vec::new();
        for (feature, packed) in region.features()?.iter() {
            if let Some(named) = NamedFeature::new(feature, Tags(&unpack(packed)), catalogue) {
                let position = [named.point.lon(), named.point.lat()];
                features.push(GeomWithData::new(position, named));
            }
        }
        Ok(Self(RTree::bulk_load(features)))
    }

    pub fn best_match(&self, listing: &Listing) -> Option<&VenueId> {
        let name = words::plain(&listing.name);
        let around = Bounds::within(LONGEST_REACH, listing.point);
        let best = self
            .0
            .locate_in_envelope(&around.envelope())
            .filter_map(|found| found.data.compare(&name, listing.point))
            .min()?;
        Some(best.id)
    }
}

struct NamedFeature {
    id: VenueId,
    /// In plain words.
    names: Vec<String>,
    point: Point,
    reach: Meters,
    suits_an_activity: bool,
}

/// Better matches come first. The fields are in order of importance.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct FeatureMatch<'a> {
    suits_no_activity: bool,
    likeness: NameLikeness,
    whole_meters_away: u32,
    id: &'a VenueId,
}

impl NamedFeature {
    fn new(feature: &Feature, tags: Tags<'_>, catalogue: &ActivityCatalogue) -> Option<Self> {
        let names: Vec<String> = NAME_KEYS
            .iter()
            .filter_map(|key| tags.get(key))
            .map(words::plain)
            .collect();
        if names.is_empty() {
            return None;
        }
        let width = Meters(f64::from(feature.square_meters).sqrt());
        Some(Self {
            id: VenueId(feature.id()),
            names,
            point: feature.point,
            reach: (SHORTEST_REACH + width).min(LONGEST_REACH),
            suits_an_activity: catalogue
                .activities()
                .any(|activity| activity.suits(tags, feature.square_meters)),
        })
    }

    /// `None` if a venue of this plain `name` at `point` is not this feature.
    fn compare(&self, name: &str, point: Point) -> Option<FeatureMatch<'_>> {
        let distance = self.point.distance_to(point);
        if distance > self.reach {
            return None;
        }
        let likeness = self
            .names
            .iter()
            .filter_map(|own| NameLikeness::of(name, own))
            .min()?;
        // A bus shelter or a car park may bear a venue's name: only the very same name will do for
        // those.
        if !self.suits_an_activity && likeness != NameLikeness::Same {
            return None;
        }
        Some(FeatureMatch {
            suits_no_activity: !self.suits_an_activity,
            likeness,
            whole_meters_away: distance.0 as u32,
            id: &self.id,
        })
    }
}

/// Closest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum NameLikeness {
    Same,
    SameButForGenericWords,
    Misspelt,
    Prefix,
}

impl NameLikeness {
    /// `None` for different names.
    fn of(a: &str, b: &str) -> Option<Self> {
        if words::squashed(a) == words::squashed(b) {
            return Some(Self::Same);
        }
        let mut shorter = telling_words(a);
        let mut longer = telling_words(b);
        if shorter.len() > longer.len() {
            std::mem::swap(&mut shorter, &mut longer);
        }
        if shorter.is_empty() || digits(a) != digits(b) {
            return None;
        }
        let shorter_text = shorter.concat();
        let slips = strsim::osa_distance(&shorter_text, &longer.concat());
        if slips == 0 {
            Some(Self::SameButForGenericWords)
        } else if slips <= shorter_text.len() / LETTERS_PER_SLIP {
            Some(Self::Misspelt)
        } else if shorter_text.len() >= SHORTEST_PREFIX && longer.starts_with(&shorter) {
            Some(Self::Prefix)
        } else {
            None
        }
    }
}

fn telling_words(name: &str) -> Vec<String> {
    name.split(' ')
        .filter(|word| !GENERIC.contains(word))
        .map(words::full)
        .collect()
}

fn digits(name: &str) -> String {
    name.chars().filter(char::is_ascii_digit).collect()
}
