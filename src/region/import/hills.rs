//! Slows walking and cycling where roads climb, and says how hard an outdoor place's ground is.

use crate::base::geo::{Plane, Point, line_meters};
use crate::region::elevation::Elevation;
use crate::region::features::{Feature, TERRAIN_KEY};
use crate::region::tags::{Tags, unpack};
use crate::travel::roads::{RoadClass, Stretch, flag};
use crate::travel::{COST_SCALE, Cost, Mode, NO_WAY};

/// Naismith's rule for walkers, 600 m of ascent in an hour; and about 100 W for a rider and bike of 85 kg.
const SECONDS_PER_METER_CLIMBED: [(Mode, f64); 2] = [(Mode::Walk, 6.0), (Mode::Bike, 8.0)];
/// Finer samples than SRTM's own grid would only add up its noise.
const SAMPLE_METERS: f64 = 90.0;
/// Anything steeper is a cliff beside the road, not the road.
const STEEPEST_ROAD: f64 = 0.35;
const EASY_SLOPE: f64 = 0.06;
const STRENUOUS_SLOPE: f64 = 0.15;

/// Returns how many edges the tiles cover.
pub fn add_climbs(stretches: &mut [Stretch], elevation: &Elevation) -> usize {
    let heights = junction_heights(stretches, elevation);
    let mut covered = 0;
    for stretch in stretches
        .iter_mut()
        .filter(|stretch| stretch.edge.class() != RoadClass::Ferry)
    {
        let [Some(first), Some(last)] = stretch.edge.ends.map(|end| heights[end as usize]) else {
            continue;
        };
        covered += 1;
        let mut profile = vec![first];
        if is_on_the_ground(stretch) {
            let mut since = 0.0;
            for pair in stretch.shape[..stretch.shape.len() - 1].windows(2) {
                since += pair[0].meters_to(pair[1]);
                if since >= SAMPLE_METERS {
                    since = 0.0;
                    profile.extend(elevation.meters(pair[1]));
                }
            }
        }
        profile.push(last);
        let most = line_meters(&stretch.shape) * STEEPEST_ROAD;
        for (side, sign) in [(0, 1.0), (1, -1.0)] {
            let climb = profile
                .windows(2)
                .map(|pair| ((pair[1] - pair[0]) * sign).max(0.0))
                .sum::<f64>()
                .min(most);
            for (mode, seconds) in SECONDS_PER_METER_CLIMBED {
                let time = &mut stretch.edge.time[mode as usize][side];
                *time = time
                    .saturating_add((climb * seconds * COST_SCALE) as Cost)
                    .min(NO_WAY);
            }
        }
    }
    covered
}

fn is_on_the_ground(stretch: &Stretch) -> bool {
    stretch.edge.flags & (flag::TUNNEL | flag::BRIDGE) == 0
}

/// A junction inside a tunnel or on a bridge lies on the even slope between the places where it meets the ground.
fn junction_heights(stretches: &[Stretch], elevation: &Elevation) -> Vec<Option<f64>> {
    let count = stretches
        .iter()
        .flat_map(|stretch| stretch.edge.ends)
        .max()
        .map_or(0, |last| last as usize + 1);
    let mut heights = vec![None; count];
    let (grounded, raised): (Vec<&Stretch>, Vec<&Stretch>) = stretches
        .iter()
        .partition(|stretch| is_on_the_ground(stretch));
    for Stretch { edge, shape, .. } in grounded {
        heights[edge.ends[0] as usize] = elevation.meters(shape[0]);
        heights[edge.ends[1] as usize] = elevation.meters(shape[shape.len() - 1]);
    }
    let mut links: Vec<(usize, usize, f64)> = Vec::new();
    for Stretch { edge, .. } in raised {
        let ([a, b], pull) = (
            edge.ends.map(|end| end as usize),
            1.0 / f64::from(edge.length.max(500)),
        );
        links.extend(
            [(a, b, pull), (b, a, pull)]
                .into_iter()
                .filter(|(free, ..)| heights[*free].is_none()),
        );
    }
    links.sort_by_key(|link| link.0);
    for _ in 0..500 {
        for pulls in links.chunk_by(|a, b| a.0 == b.0) {
            let known = pulls
                .iter()
                .filter_map(|(_, other, pull)| Some((heights[*other]? * pull, pull)));
            let (sum, weight) = known.fold((0.0, 0.0), |total, (height, pull)| {
                (total.0 + height, total.1 + pull)
            });
            heights[pulls[0].0] = (weight > 0.0).then(|| sum / weight);
        }
    }
    heights
}

/// Tags outdoor places `easy` or `strenuous` by the mean slope of the ground round them.
pub fn add_terrain(features: &mut [(Feature, String)], elevation: &Elevation) {
    for (feature, packed) in features {
        let tags = unpack(packed);
        if Tags(&tags).first(&["leisure", "natural"]).is_none()
            && !Tags(&tags).is("tourism", &["viewpoint", "picnic_site"])
        {
            continue;
        }
        let radius = (f64::from(feature.square_meters).sqrt() / 2.0).clamp(SAMPLE_METERS, 1000.0);
        let terrain = match mean_slope(elevation, feature.point, radius) {
            Some(..EASY_SLOPE) => "easy",
            Some(STRENUOUS_SLOPE..) => "strenuous",
            _ => continue,
        };
        packed.push_str(&Tags(&[(TERRAIN_KEY, terrain)]).pack(|_| true));
    }
}

fn mean_slope(elevation: &Elevation, centre: Point, radius: f64) -> Option<f64> {
    let plane = Plane::at(centre);
    let slope = |[x, y]: [f64; 2]| {
        let height =
            |east, north| elevation.meters(plane.point([x * radius + east, y * radius + north]));
        let half = SAMPLE_METERS / 2.0;
        Some(
            (height(half, 0.0)? - height(-half, 0.0)?)
                .hypot(height(0.0, half)? - height(0.0, -half)?)
                / SAMPLE_METERS,
        )
    };
    let slopes: Vec<f64> = [[0.0, 0.0], [1.0, 0.0], [-1.0, 0.0], [0.0, 1.0], [0.0, -1.0]]
        .into_iter()
        .filter_map(slope)
        .collect();
    (!slopes.is_empty()).then(|| slopes.iter().sum::<f64>() / slopes.len() as f64)
}
