//! The mapped places that could be venues. They keep their tags, so that an activity added later
//! needs no new import.

use std::io;

use bytemuck::{Pod, Zeroable};

use super::liveliness::{Liveliness, is_refreshment};
use super::osm::ElementKind;
use super::tag_filter::TagFilter;
use crate::base::array_file::{Array, BoxTree, Reader, Texts, Writer};
use crate::base::error::Result;
use crate::base::geo::{Bounds, Point};
use crate::base::tags::{Tags, unpack};

/// The tag that the importer gives an outdoor place from elevation data: `easy` or `strenuous`.
pub const TERRAIN_KEY: &str = "gatherway:terrain";

/// The tag that the importer gives a place within others: their ids.
pub const WITHIN_KEY: &str = "gatherway:within";

/// The first letter of an id, by [`ElementKind`].
const ID_PREFIXES: [&str; 3] = ["n", "w", "r"];

/// Features are stored along a space-filling curve, with one box round each run of this many.
const FEATURES_PER_RUN: usize = 32;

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

    pub fn key(&self) -> FeatureKey {
        FeatureKey {
            osm_kind: self.osm_kind,
            osm_id: self.osm_id,
        }
    }
}

/// Orders features by kind, then id.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct FeatureKey {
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

impl FeatureDraft {
    /// Those of a file of any format.
    pub fn read_all(file: &Reader) -> Result<Vec<Self>> {
        let features = file.array::<Feature>("features")?;
        let tags: Texts = file.lists("features.tags")?;
        let drafts = (0..).zip(features.whole()).map(|(index, feature)| Self {
            feature: *feature,
            packed_tags: tags.text(index).into(),
        });
        Ok(drafts.collect())
    }
}

/// A feature with what is stored beside it.
#[derive(Clone, Copy)]
pub struct MappedPlace<'a> {
    pub feature: &'a Feature,
    pub packed_tags: &'a str,
    /// How many places to eat or drink are close to it.
    pub neighbours: u32,
}

/// Where the feature with a key is.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
struct KeyEntry {
    osm_id: i64,
    osm_kind: u32,
    index: u32,
}

impl KeyEntry {
    fn key(&self) -> FeatureKey {
        FeatureKey {
            osm_kind: self.osm_kind,
            osm_id: self.osm_id,
        }
    }
}

pub struct Features {
    features: Array<Feature>,
    /// These three are by feature.
    tags: Texts,
    filters: Array<TagFilter>,
    neighbours: Array<u32>,
    /// In order of key.
    keys: Array<KeyEntry>,
    runs: BoxTree,
}

impl Features {
    pub(super) fn build(mut drafts: Vec<FeatureDraft>, centre: Point) -> Self {
        drafts.sort_by_key(|draft| draft.feature.key());
        drafts.dedup_by_key(|draft| draft.feature.key());
        drafts.sort_by_cached_key(|draft| draft.feature.point.curve_position());

        let mut keys = Vec::new();
        let mut filters = Vec::new();
        let mut refreshments = Vec::new();
        for (index, draft) in (0..).zip(&drafts) {
            let tags = unpack(&draft.packed_tags);
            keys.push(KeyEntry {
                osm_id: draft.feature.osm_id,
                osm_kind: draft.feature.osm_kind,
                index,
            });
            filters.push(TagFilter::of(Tags(&tags)));
            if is_refreshment(Tags(&tags)) {
                refreshments.push(draft.feature.point);
            }
        }
        keys.sort_by_key(KeyEntry::key);

        let features: Vec<Feature> = drafts.iter().map(|draft| draft.feature).collect();
        let liveliness = Liveliness::of(refreshments.into_iter(), centre);
        let points = features.iter().map(|feature| feature.point);
        let neighbours: Vec<u32> = points.map(|point| liveliness.neighbours(point)).collect();
        let runs = features.chunks(FEATURES_PER_RUN);
        let runs = runs.map(|run| Bounds::of(run.iter().map(|feature| feature.point)));
        Self {
            runs: BoxTree::over(runs.collect()),
            features: features.into(),
            tags: Texts::from_texts(drafts.into_iter().map(|draft| draft.packed_tags)),
            filters: filters.into(),
            neighbours: neighbours.into(),
            keys: keys.into(),
        }
    }

    pub(super) fn write(&self, file: &mut Writer<'_>) -> io::Result<()> {
        file.array("features", self.features.whole())?;
        file.lists("features.tags", &self.tags)?;
        file.array("features.filters", self.filters.whole())?;
        file.array("features.neighbours", self.neighbours.whole())?;
        file.array("features.keys", self.keys.whole())?;
        self.runs.write("features.tree", file)
    }

    pub(super) fn read(file: &Reader) -> Result<Self> {
        Ok(Self {
            features: file.array("features")?,
            tags: file.lists("features.tags")?,
            filters: file.array("features.filters")?,
            neighbours: file.array("features.neighbours")?,
            keys: file.array("features.keys")?,
            runs: BoxTree::read("features.tree", file)?,
        })
    }

    fn get(&self, index: usize) -> MappedPlace<'_> {
        MappedPlace {
            feature: &self.features[index],
            packed_tags: self.tags.text(index as u32),
            neighbours: self.neighbours[index],
        }
    }

    /// All of them, in order of key.
    pub fn iter(&self) -> impl Iterator<Item = MappedPlace<'_>> {
        let keys = self.keys.whole().iter();
        keys.map(|entry| self.get(entry.index as usize))
    }

    /// Those in `area` whose tags may suit, in order of key.
    pub fn within(
        &self,
        area: Bounds,
        may_suit: impl Fn(&TagFilter) -> bool,
    ) -> Vec<MappedPlace<'_>> {
        let mut found = Vec::new();
        for run in self.runs.leaves_meeting(area) {
            let first = run * FEATURES_PER_RUN;
            let indices = first..self.features.len().min(first + FEATURES_PER_RUN);
            for (index, filter) in indices.clone().zip(self.filters.slice(indices)) {
                if may_suit(filter) && area.contains(self.features[index].point) {
                    found.push(self.get(index));
                }
            }
        }
        found.sort_by_key(|place| place.feature.key());
        found
    }

    /// The one with this [`Feature::id`].
    pub fn find(&self, id: &str) -> Option<MappedPlace<'_>> {
        let key = FeatureKey::parse(id)?;
        let position = self.keys.partition_point(|entry| entry.key() < key);
        let is_known = position < self.keys.len() && self.keys[position].key() == key;
        is_known.then(|| self.get(self.keys[position].index as usize))
    }
}
