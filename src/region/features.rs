//! The mapped places that could be venues. They keep their tags, so that an activity added later needs no new import.

use std::io;

use bytemuck::{Pod, Zeroable};

use super::osm::Kind;
use super::tags::Tags;
use crate::base::array_file::{Array, Reader, Texts, Writer};
use crate::base::error::Result;
use crate::base::geo::Point;

/// The tag that the importer gives an outdoor place from elevation data: `easy` or `strenuous`.
pub const TERRAIN_KEY: &str = "gatherway:terrain";

const KEYS: [&str; 9] = [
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

#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct Feature {
    osm_id: i64,
    /// Where to meet: the entrance, if one is mapped.
    pub point: Point,
    /// 0 for a node, 1 for a way, 2 for a relation.
    osm_kind: u32,
    pub square_meters: u32,
}

impl Feature {
    pub fn new(kind: Kind, osm_id: i64, point: Point, square_meters: f64) -> Self {
        Self {
            osm_id,
            point,
            osm_kind: kind as u32,
            square_meters: square_meters as u32,
        }
    }

    /// `n123`, `w123` or `r123`. It stays the same when the region is updated.
    pub fn id(&self) -> String {
        format!(
            "{}{}",
            ["n", "w", "r"][self.osm_kind as usize % 3],
            self.osm_id
        )
    }
}

pub fn could_be_venue(tags: Tags<'_>) -> bool {
    let named = tags.get("name").is_some();
    let cover = |value: &str| {
        !named
            && matches!(
                value,
                "water" | "wood" | "wetland" | "heath" | "swimming_pool" | "scree"
            )
    };
    KEYS.iter()
        .filter_map(|key| tags.get(key))
        .any(|value| !NOT_PLACES.contains(&value) && !cover(value))
}

pub fn is_worth_keeping(key: &str) -> bool {
    let noise = [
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
    !noise.contains(&key.split(':').next().unwrap_or(key))
        && (!key.starts_with("name:") || key == "name:en")
}

/// In order of kind, then id.
pub struct Features {
    features: Array<Feature>,
    tags: Texts,
}

impl Features {
    pub(super) fn build(mut found: Vec<(Feature, String)>) -> Self {
        found.sort_by_key(|(feature, _)| (feature.osm_kind, feature.osm_id));
        found.dedup_by_key(|(feature, _)| (feature.osm_kind, feature.osm_id));
        let (features, tags): (Vec<_>, Vec<_>) = found.into_iter().unzip();
        Self {
            features: features.into(),
            tags: Texts::from_texts(tags),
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
        (0..)
            .zip(self.features.iter())
            .map(|(index, feature)| (feature, self.tags.text(index)))
    }

    pub fn find(&self, id: &str) -> Option<(&Feature, &str)> {
        let (kind, number) = id.split_at_checked(1)?;
        let key = (
            ["n", "w", "r"].iter().position(|letter| *letter == kind)? as u32,
            number.parse::<i64>().ok()?,
        );
        let index = self
            .features
            .binary_search_by_key(&key, |feature| (feature.osm_kind, feature.osm_id))
            .ok()?;
        Some((&self.features[index], self.tags.text(index as u32)))
    }
}
