//! Says how hard an outdoor place's ground is.

use super::hills::SAMPLE_SPACING;
use crate::base::geo::{Plane, Point};
use crate::base::tags::{Tags, unpack};
use crate::base::units::Meters;
use crate::region::elevation::Elevation;
use crate::region::features::{FeatureDraft, TERRAIN_KEY};

const EASY_SLOPE: f64 = 0.06;
const STRENUOUS_SLOPE: f64 = 0.15;
/// However large a place is, its ground is judged within this distance of where people meet.
const WIDEST_RADIUS: Meters = Meters(1000.0);

/// Tags outdoor places `easy` or `strenuous` by the mean slope of the ground round them.
pub fn tag_outdoor_places(features: &mut [FeatureDraft], elevation: &Elevation) {
    for FeatureDraft {
        feature,
        packed_tags,
    } in features
    {
        if !is_outdoors(Tags(&unpack(packed_tags))) {
            continue;
        }
        let half_width = Meters(f64::from(feature.square_meters).sqrt() / 2.0);
        let radius = half_width.max(SAMPLE_SPACING).min(WIDEST_RADIUS);
        let terrain = match mean_slope(elevation, feature.point, radius) {
            Some(..EASY_SLOPE) => "easy",
            Some(STRENUOUS_SLOPE..) => "strenuous",
            _ => continue,
        };
        packed_tags.push_str(&Tags(&[(TERRAIN_KEY, terrain)]).pack(|_| true));
    }
}

fn is_outdoors(tags: Tags<'_>) -> bool {
    tags.first(&["leisure", "natural"]).is_some()
        || tags.is("tourism", &["viewpoint", "picnic_site"])
}

/// Over the centre and the four points that lie `radius` east, west, north and south of it.
fn mean_slope(elevation: &Elevation, centre: Point, radius: Meters) -> Option<f64> {
    let plane = Plane::at(centre);
    let reach = radius.0;
    let spots = [
        [0.0, 0.0],
        [reach, 0.0],
        [-reach, 0.0],
        [0.0, reach],
        [0.0, -reach],
    ];
    let slopes: Vec<f64> = spots
        .into_iter()
        .filter_map(|spot| slope_at(elevation, &plane, spot))
        .collect();
    if slopes.is_empty() {
        return None;
    }
    Some(slopes.iter().sum::<f64>() / slopes.len() as f64)
}

fn slope_at(elevation: &Elevation, plane: &Plane, [x, y]: [f64; 2]) -> Option<f64> {
    let step = SAMPLE_SPACING.0 / 2.0;
    let east = elevation.height_at(plane.point([x + step, y]))?;
    let west = elevation.height_at(plane.point([x - step, y]))?;
    let north = elevation.height_at(plane.point([x, y + step]))?;
    let south = elevation.height_at(plane.point([x, y - step]))?;
    let rise = Meters(f64::hypot((east - west).0, (north - south).0));
    Some(rise / SAMPLE_SPACING)
}
