//! Notes which places lie within which, such as a café in a zoo or a courtyard in a palace.

use rstar::RTree;
use rstar::primitives::{GeomWithData, Rectangle};

use crate::base::geo::{Bounds, Point};
use crate::base::tags::{Tags, unpack};
use crate::region::features::{FeatureDraft, WITHIN_KEY};

/// Woods and districts hold places without being one with them.
const KEYS_OF_A_WHOLE: [&str; 6] = [
    "amenity",
    "leisure",
    "tourism",
    "historic",
    "attraction",
    "place",
];
const LARGEST_WHOLE_M2: u32 = 5_000_000;

/// The shape of a feature that is an area.
pub struct FeatureShape {
    /// Its place among the features.
    pub feature: usize,
    pub ring: Vec<Point>,
    pub middle: Point,
}

/// Tags each feature with the ids of the larger ones that hold its middle.
pub fn tag_parts(features: &mut [FeatureDraft], shapes: &[FeatureShape]) {
    let mut middles: Vec<Point> = features.iter().map(|draft| draft.feature.point).collect();
    let mut wholes = Vec::new();
    for shape in shapes {
        middles[shape.feature] = shape.middle;
        if matches!(&shape.ring[..], [first, _, .., last] if first == last)
            && can_be_a_whole(&features[shape.feature])
        {
            let envelope = Bounds::of(shape.ring.iter().copied()).envelope();
            wholes.push(GeomWithData::new(Rectangle::from_aabb(envelope), shape));
        }
    }
    let wholes = RTree::bulk_load(wholes);

    for (index, middle) in middles.into_iter().enumerate() {
        let size = features[index].feature.square_meters;
        let mut ids = Vec::new();
        for candidate in wholes.locate_in_envelope_intersecting(&Bounds::of([middle]).envelope()) {
            let whole = &features[candidate.data.feature].feature;
            if whole.square_meters > size && encloses(&candidate.data.ring, middle) {
                ids.push(whole.id());
            }
        }
        if !ids.is_empty() {
            ids.sort();
            features[index].packed_tags += &Tags(&[(WITHIN_KEY, &ids.join(";"))]).pack(|_| true);
        }
    }
}

fn can_be_a_whole(draft: &FeatureDraft) -> bool {
    let tags = unpack(&draft.packed_tags);
    draft.feature.square_meters <= LARGEST_WHOLE_M2 && Tags(&tags).first(&KEYS_OF_A_WHOLE).is_some()
}

/// Whether a ray to the east crosses the ring an odd number of times.
fn encloses(ring: &[Point], point: Point) -> bool {
    let mut is_inside = false;
    for (from, to) in ring.iter().zip(&ring[1..]) {
        if (from.lat() > point.lat()) != (to.lat() > point.lat()) {
            let share = (point.lat() - from.lat()) / (to.lat() - from.lat());
            is_inside ^= point.lon() < from.lon() + share * (to.lon() - from.lon());
        }
    }
    is_inside
}
