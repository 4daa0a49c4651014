//! The mapped places that could be venues. They keep their tags, so that an activity added later
//! needs no new import.

use std::io;

use bytemuck::{Pod, Zeroable};

use super::osm::ElementKind;
use crate::base::array_file::{Array, Reader, Texts, Writer};
use crate::base::error::Result;
use crate::base::geo::Point;
use crate::base::tags::Tags;

/// The tag that the importer gives an outdoor place from elevation data: `easy` or `strenuous`.
pub const TERRAIN_KEY: &str = "gatherway:terrain";

/// The keys that say what kind of place something is.
const PLACE_KEYS: [&str; 9] = [
    "amenity", "leisure", "tourism", "shop", "natural", "historic", "sport", "craft", "club",
];

/// Street furniture and land cover, which are many and never a day out.
const NOT_PLACES: [&str; 22] = [
    "bench",
    "waste_basket",
    "waste_disposal",
    "recycling",
    "parking",
    "parking_space",
    "parking_entrance",
    "bicycle_parking",
    "post_box",
    "telephone",
    "vending_machine",
    "grit_bin",
    "hunting_stand",
    "tree",
    "tree_row",
    "coastline",
    "scrub",
    "cliff",
    "grassland",
    "bare_rock",
    "information",
    "picnic_table",
];

/// These count as places only when they have a name.
const PLACES_IF_NAMED: [&str; 6] = [
    "water",
    "wood",
    "wetland",
    "heath",
    "swimming_pool",
    "scree",
];

/// Keys, and prefixes before a colon, that no activity can have a use for.
const NOISE_KEYS: [&str; 12] = [
    "source",
    "note",
    "fixme",
    "check_date",
    "wikidata",
    "wikipedia",
    "payment",
    "ref",
    "roof",
    "tiger",
    "gnis",
    "created_by",
];

/// The first letter of an id, by [`ElementKind`].
const ID_PREFIXES: [&str; 3] = ["n", "w", "r"];

#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct Feature {
    osm_id: i64,
    /// Where to meet: the entrance, if one is mapped.
    pub point: Point,
    /// The number of an [`ElementKind`].
    osm_kind: u32,
    pub square_meters: u32,
}

impl Feature {
    pub fn new(kind: ElementKind, osm_id: i64, point: Point, square_meters: f64) -> Self {
        Self {
            osm_id,
            point,
            osm_kind: kind as u32,
            square_meters: square_meters as u32,
        }
    }

    /// `n123`, `w123` or `r123`. It stays the same when the region is updated.
    pub fn id(&self) -> String {
        let prefix = ID_PREFIXES[self.osm_kind as usize % ID_PREFIXES.len()];
        format!("{prefix}{}", self.osm_id)
    }

    fn key(&self) -> FeatureKey {
        FeatureKey {
            osm_kind: self.osm_kind,
            osm_id: self.osm_id,
        }
    }
}

/// What features are sorted by.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct FeatureKey {
    osm_kind: u32,
    osm_id: i64,
}

impl FeatureKey {
    /// Reads what [`Feature::id`] writes.
    fn parse(id: &str) -> Option<Self> {
        let (prefix, number) = id.split_at_checked(1)?;
        let osm_kind = ID_PREFIXES.iter().position(|known| *known == prefix)?;
        Some(Self {
            osm_kind: osm_kind as u32,
            osm_id: number.parse().ok()?,
        })
    }
}

/// A feature before it is stored.
pub(super) struct FeatureDraft {
    pub feature: Feature,
    pub packed_tags: String,
}

/// The tags to store, if the element could be a venue.
pub(super) fn packed_venue_tags(tags: Tags<'_>) -> Option<String> {
    could_be_venue(tags).then(|| tags.pack(is_worth_keeping))
}

fn could_be_venue(tags: Tags<'_>) -> bool {
    let is_named = tags.get("name").is_some();
    PLACE_KEYS
        .iter()
        .filter_map(|key| tags.get(key))
        .any(|kind| !NOT_PLACES.contains(&kind) && (is_named || !PLACES_IF_NAMED.contains(&kind)))
}

fn is_worth_keeping(key: &str) -> bool {
    let prefix = key.split(':').next().unwrap_or(key);
    let is_translation = key.starts_with("name:") && key != "name:en";
    !NOISE_KEYS.contains(&prefix) && !is_translation
}

/// In order of kind, then id.
pub struct Features {
    features: Array<Feature>,
    tags: Texts,
}

impl Features {
    pub(super) fn build(mut drafts: Vec<FeatureDraft>) -> Self {
        drafts.sort_by_key(|draft| draft.feature.key());
        drafts.dedup_by_key(|draft| draft.feature.key());
        let features: Vec<Feature> = drafts.iter().map(|draft| draft.feature).collect();
        Self {
            features: features.into(),
            tags: Texts::from_texts(drafts.into_iter().map(|draft| draft.packed_tags)),
        }
    }

    pub(super) fn write(&self, file: &mut Writer<'_>) -> io::Result<()> {
        file.array("features", &self.features)?;
        file.lists("features.tags", &self.tags)
    }

    pub(super) fn read(file: &Reader) -> Result<Self> {
        Ok(Self {
            features: file.array("features")?,
            tags: file.lists("features.tags")?,
        })
    }

    /// Each feature with its packed tags.
    pub fn iter(&self) -> impl Iterator<Item = (&Feature, &str)> {
        self.features
            .iter()
            .enumerate()
            .map(|(index, feature)| (feature, self.tags.text(index as u32)))
    }

    /// The feature with this [`Feature::id`], and its packed tags.
    pub fn find(&self, id: &str) -> Option<(&Feature, &str)> {
        let key = FeatureKey::parse(id)?;
        let index = self
            .features
            .binary_search_by_key(&key, Feature::key)
            .ok()?;
        Some((&self.features[index], self.tags.text(index as u32)))
    }
}
