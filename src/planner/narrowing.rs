//! Leaves out of a large pool the venues that do not pass, when those are nearly all of them.
//!
//! A sweep costs as much for a venue that is out as for one that is in. The smaller pools are kept
//! with the whole one, since getting one ready costs more than a search.

use std::sync::{Arc, PoisonError};

use super::layer::Layer;
use super::problem::{Pool, PoolPart, Problem};
use crate::travel::Travel;

const FEWEST_NARROWED: usize = 20;
/// A part has at most one in so many of its pool's venues.
const VENUES_PER_KEPT: usize = 5;
const PARTS_KEPT: usize = 4;

pub struct Narrowed<S> {
    pub problem: Problem<S>,
    pub layers: Vec<Layer>,
    /// By stop.
    parts: Vec<Option<Arc<PoolPart<S>>>>,
}

impl<S: Clone> Narrowed<S> {
    /// `None` if no pool is worth narrowing.
    pub fn of<T: Travel<Sites = S>>(
        travel: &T,
        problem: &Problem<S>,
        layers: &[Layer],
    ) -> Option<Self> {
        let stops = problem.stops.iter().zip(layers);
        let parts: Vec<_> = stops
            .map(|(stop, layer)| part_for(travel, &stop.pool, layer))
            .collect();
        if parts.iter().all(Option::is_none) {
            return None;
        }
        let mut problem = problem.clone();
        let mut layers = layers.to_vec();
        for (stop, part) in parts.iter().enumerate() {
            if let Some(part) = part {
                problem.stops[stop].pool = part.pool.clone();
                layers[stop] = layers[stop].of_only(&part.places);
            }
        }
        Some(Self {
            problem,
            layers,
            parts,
        })
    }

    /// Turns places in the narrowed pools, by stop, into places in the whole ones.
    pub fn restore(&self, venues: &mut [usize]) {
        for (venue, part) in venues.iter_mut().zip(&self.parts) {
            if let Some(part) = part {
                *venue = part.places[*venue];
            }
        }
    }
}

/// It has every venue that passes, and may have a few that do not.
fn part_for<T: Travel>(
    travel: &T,
    pool: &Pool<T::Sites>,
    layer: &Layer,
) -> Option<Arc<PoolPart<T::Sites>>> {
    let size = pool.venues.len();
    let passing = layer.passes.iter().filter(|passes| **passes).count();
    // A pool of one is a pinned stop, which has rules of its own.
    if size < FEWEST_NARROWED || passing < 2 || passing * VENUES_PER_KEPT > size {
        return None;
    }
    let holds_all_passing = |part: &&Arc<PoolPart<T::Sites>>| {
        let held = part.places.iter().filter(|place| layer.passes[**place]);
        held.count() == passing
    };
    let mut parts = pool.parts.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(part) = parts.iter().find(holds_all_passing) {
        return Some(part.clone());
    }
    let places: Vec<usize> = (0..size).filter(|place| layer.passes[*place]).collect();
    let venues = places.iter().map(|place| pool.venues[*place].clone());
    let part = Arc::new(PoolPart {
        pool: Pool::new(venues.collect(), |points| travel.sites(points)),
        places,
    });
    parts.insert(0, part.clone());
    parts.truncate(PARTS_KEPT);
    Some(part)
}
