//! The order in which nodes are contracted: the only module that calls the `cch` crate.

use std::mem;

use crate::base::geo::Point;

/// Each round halves the chains, so this many leave next to nothing of the longest.
const CHAIN_ROUNDS: u32 = 12;

pub fn join(neighbours: &mut [Vec<u32>], a: u32, b: u32) {
    if a != b && !neighbours[a as usize].contains(&b) {
        neighbours[a as usize].push(b);
        neighbours[b as usize].push(a);
    }
}

/// Dead ends and chains go first, since they separate nothing. That leaves nested dissection, the
/// slow part of an import, a much smaller core.
pub fn contraction_order(mut neighbours: Vec<Vec<u32>>, points: &[Point]) -> Vec<u32> {
    let mut order = Vec::with_capacity(points.len());
    let core = contract_chains(&mut neighbours, &mut order);
    if !core.is_empty() {
        order.extend(dissection_order(&core, neighbours, points));
    }
    order
}

/// Moves nodes with at most two neighbours into `order`, and returns the rest, sorted. Each round
/// takes no two neighbours, which keeps the hierarchy shallow.
fn contract_chains(neighbours: &mut [Vec<u32>], order: &mut Vec<u32>) -> Vec<u32> {
    let mut core: Vec<u32> = (0..neighbours.len() as u32).collect();
    let mut touched_in_round = vec![0; neighbours.len()];
    for round in 1..=CHAIN_ROUNDS {
        core.retain(|&node| {
            if neighbours[node as usize].len() > 2 || touched_in_round[node as usize] == round {
                return true;
            }
            let others = mem::take(&mut neighbours[node as usize]);
            for other in &others {
                neighbours[*other as usize].retain(|kept| *kept != node);
                touched_in_round[*other as usize] = round;
            }
            if let [a, b] = others[..] {
                join(neighbours, a, b);
            }
            order.push(node);
            false
        });
    }
    core
}

/// The nodes of `core` in the order of a nested dissection.
fn dissection_order(core: &[u32], neighbours: Vec<Vec<u32>>, points: &[Point]) -> Vec<u32> {
    let mut tails = Vec::new();
    let mut heads = Vec::new();
    let mut lats = Vec::with_capacity(core.len());
    let mut lons = Vec::with_capacity(core.len());
    for (tail, &node) in core.iter().enumerate() {
        for other in &neighbours[node as usize] {
            if *other > node
                && let Ok(head) = core.binary_search(other)
            {
                tails.push(tail as u32);
                heads.push(head as u32);
            }
        }
        lats.push(points[node as usize].lat() as f32);
        lons.push(points[node as usize].lon() as f32);
    }
    // The dissection needs the memory.
    drop(neighbours);
    let positions = cch::inertial_order(core.len() as u32, &tails, &heads, &lats, &lons);
    positions.into_iter().map(|at| core[at as usize]).collect()
}
