//! The line that a ride follows on a map.

use crate::base::geo::{Plane, Point, closest_on_segment};

/// A shape that strays further than this from a stop, in metres, is not that of the ride.
const FURTHEST_FROM_A_STOP: f64 = 150.0;
/// Where a shape passes a stop twice, the first time counts unless the other is nearer by more.
const MUCH_NEARER: f64 = 25.0;

/// A spot on a shape.
#[derive(Clone, Copy)]
struct ShapeSpot {
    segment: usize,
    point: Point,
}

/// From the stop at position `on` to that at `off`, along the shape if it fits them, and otherwise
/// from stop to stop.
pub fn line_between(shape: &[Point], stops: &[Point], on: usize, off: usize) -> Vec<Point> {
    let mut spots: Vec<Option<ShapeSpot>> = Vec::new();
    let mut segment = 0;
    for stop in &stops[..=off] {
        let spot = next_passing(shape, segment, *stop);
        segment = spot.map_or(segment, |spot| spot.segment);
        spots.push(spot);
    }
    let (Some(first), Some(last)) = (spots[on], spots[off]) else {
        return stops[on..=off].to_vec();
    };
    let mut line = vec![stops[on], first.point];
    line.extend(&shape[first.segment + 1..=last.segment]);
    line.extend([last.point, stops[off]]);
    line
}

/// Where the shape next passes `stop`, from one of its segments on.
fn next_passing(shape: &[Point], from: usize, stop: Point) -> Option<ShapeSpot> {
    let plane = Plane::at(stop);
    let mut nearest = FURTHEST_FROM_A_STOP;
    let mut best: Option<ShapeSpot> = None;
    for (segment, ends) in shape.windows(2).enumerate().skip(from) {
        let (share, squared) = closest_on_segment(plane.meters(ends[0]), plane.meters(ends[1]));
        let is_same_passing = best.is_none_or(|best| best.segment + 1 == segment);
        let margin = if is_same_passing { 0.0 } else { MUCH_NEARER };
        if squared.sqrt() + margin < nearest {
            nearest = squared.sqrt();
            let point = ends[0].towards(ends[1], share);
            best = Some(ShapeSpot { segment, point });
        }
    }
    best
}
