//! Slows the modes that feel it where roads climb.

use super::edges::EdgeDraft;
use crate::base::geo::line_length;
use crate::base::units::Meters;
use crate::region::elevation::Elevation;
use crate::travel::modes::Mode;
use crate::travel::roads::{Edge, RoadClass, flag, junction_count};
use crate::travel::{COST_SCALE, Cost, NO_WAY};

/// Finer samples than SRTM's own grid would only add up its noise.
pub const SAMPLE_SPACING: Meters = Meters(90.0);
/// Anything steeper is a cliff beside the road, not the road.
const STEEPEST_ROAD: f64 = 0.35;

/// How many times the heights in tunnels and on bridges are averaged with their neighbours'.
const SMOOTHING_ROUNDS: usize = 500;
/// A shorter edge, such as a barrier's, ties its ends together as if it were this long: 5 m.
const SHORTEST_TIE: Cost = 500;

/// Returns how many edges the tiles cover.
pub fn add_climbs(edges: &mut [EdgeDraft], elevation: &Elevation) -> usize {
    let junction_heights = junction_heights(edges, elevation);
    let mut covered = 0;
    for draft in edges {
        if draft.edge.class() == RoadClass::Ferry {
            continue;
        }
        let Some(heights) = heights_along(draft, &junction_heights, elevation) else {
            continue;
        };
        covered += 1;
        let most = line_length(&draft.shape) * STEEPEST_ROAD;
        let mut ascent = Meters::ZERO;
        let mut descent = Meters::ZERO;
        for pair in heights.windows(2) {
            let rise = pair[1] - pair[0];
            ascent += rise.max(Meters::ZERO);
            descent += (-rise).max(Meters::ZERO);
        }
        add_climb(&mut draft.edge, 0, ascent.min(most));
        add_climb(&mut draft.edge, 1, descent.min(most));
    }
    covered
}

/// The heights of an edge's ends, and of samples between them. `None` if an end has no height.
fn heights_along(
    draft: &EdgeDraft,
    junction_heights: &[Option<Meters>],
    elevation: &Elevation,
) -> Option<Vec<Meters>> {
    let [start, end] = draft.edge.ends;
    let mut heights = vec![junction_heights[start as usize]?];
    if is_on_the_ground(&draft.edge) {
        let before_end = &draft.shape[..draft.shape.len() - 1];
        let mut since_sample = Meters::ZERO;
        for pair in before_end.windows(2) {
            since_sample += pair[0].distance_to(pair[1]);
            if since_sample >= SAMPLE_SPACING {
                since_sample = Meters::ZERO;
                if let Some(height) = elevation.height_at(pair[1]) {
                    heights.push(height);
                }
            }
        }
    }
    heights.push(junction_heights[end as usize]?);
    Some(heights)
}

/// `climb` is met on the way from `ends[side]` to the other end.
fn add_climb(edge: &mut Edge, side: usize, climb: Meters) {
    for mode in Mode::BY_ROAD {
        let delay = mode.facts().roads.delay_per_meter_climbed * climb.0;
        let cost = (delay.0 * COST_SCALE) as Cost;
        let time = &mut edge.time[mode as usize][side];
        *time = time.saturating_add(cost).min(NO_WAY);
    }
}

fn is_on_the_ground(edge: &Edge) -> bool {
    edge.flags & (flag::TUNNEL | flag::BRIDGE) == 0
}

/// By junction. One inside a tunnel or on a bridge lies on the even slope between the places where
/// that meets the ground.
fn junction_heights(edges: &[EdgeDraft], elevation: &Elevation) -> Vec<Option<Meters>> {
    let count = junction_count(edges.iter().map(|draft| &draft.edge));
    let mut heights = vec![None; count];
    for draft in edges {
        if is_on_the_ground(&draft.edge) {
            let [start, end] = draft.edge.ends;
            heights[start as usize] = elevation.height_at(draft.first_point());
            heights[end as usize] = elevation.height_at(draft.last_point());
        }
    }
    let ties = ties_off_the_ground(edges, &heights);
    for _ in 0..SMOOTHING_ROUNDS {
        for ties in ties.chunk_by(|a, b| a.junction == b.junction) {
            heights[ties[0].junction] = weighted_mean(ties, &heights);
        }
    }
    heights
}

/// Pulls a junction of unknown height towards the height of a neighbour.
struct HeightTie {
    junction: usize,
    neighbour: usize,
    strength: f64,
}

/// In order of junction.
fn ties_off_the_ground(edges: &[EdgeDraft], heights: &[Option<Meters>]) -> Vec<HeightTie> {
    let mut ties = Vec::new();
    for EdgeDraft { edge, .. } in edges {
        if is_on_the_ground(edge) {
            continue;
        }
        for side in 0..2 {
            let junction = edge.ends[side] as usize;
            if heights[junction].is_none() {
                ties.push(HeightTie {
                    junction,
                    neighbour: edge.ends[1 - side] as usize,
                    strength: 1.0 / f64::from(edge.length.max(SHORTEST_TIE)),
                });
            }
        }
    }
    ties.sort_by_key(|tie| tie.junction);
    ties
}

/// `None` while no neighbour has a height.
fn weighted_mean(ties: &[HeightTie], heights: &[Option<Meters>]) -> Option<Meters> {
    let mut sum = Meters::ZERO;
    let mut total_strength = 0.0;
    for tie in ties {
        if let Some(height) = heights[tie.neighbour] {
            sum += height * tie.strength;
            total_strength += tie.strength;
        }
    }
    (total_strength > 0.0).then(|| sum / total_strength)
}
