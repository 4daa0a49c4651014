//! The mapped places that could be venues. They keep their tags, so that an activity added later
//! needs no new import.

use std::io;

use bytemuck::{Pod, Zeroable};

use super::osm::ElementKind;
use crate::base::array_file::{Array, Reader, Texts, Writer};
use crate::base::error::Result;
use crate::base::geo::Point;

/// The tag that the importer gives an outdoor place from elevation data: `easy` or `strenuous`.
pub const TERRAIN_KEY: &str = "gatherway:terrain";

/// The tag that the importer gives a place within others: their ids.
pub const WITHIN_KEY: &str = "gatherway:within";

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
