//! Which of a costing's changes a question gets.
//!
//! Signs and traffic change edges all over a region. In a large one, only those in an area round the
//! question's places are laid over the metric.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};

use super::costing::Costing;
use super::graph::Roads;
use super::metric::Metric;
use super::metrics::MetricStore;
use crate::base::geo::Bounds;
use crate::base::units::Meters;
use crate::travel::Cost;

const FIRST_MARGIN: Meters = Meters(4000.0);
/// An area that is too small grows by this much more than seems to be needed.
const SPARE_GROWTH: f64 = 1.3;
/// About 2 km, in ten-millionths of a degree.
const AREA_GRID_E7: i32 = 200_000;
/// An area with more of the map than this would most likely have to grow to all of it.
const MOST_COVERED_APART: f64 = 0.5;

/// A metric that has a costing's own weights throughout an area.
#[derive(Clone)]
struct Coverage {
    area: Bounds,
    metric: Arc<Metric>,
}

/// Legs begin with the area of spreads, and grow one of their own. Otherwise a long leg would
/// outdate every cone.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum CoverageUse {
    Spreads,
    Legs,
}

/// The areas of some questions. Each only grows, so that most questions find theirs ready.
pub struct Coverages<'a> {
    roads: &'a Roads,
    metrics: &'a MetricStore,
    is_large: bool,
    /// By [`Costing::id`].
    known: Mutex<HashMap<(u64, CoverageUse), Coverage>>,
}

impl<'a> Coverages<'a> {
    pub fn new(roads: &'a Roads, metrics: &'a MetricStore, is_large: bool) -> Self {
        Self {
            roads,
            metrics,
            is_large,
            known: Mutex::default(),
        }
    }

    /// A metric with the changes round `places`. A route that strays far may seem cheaper than it is.
    pub fn round(&self, costing: &Costing, places: Bounds) -> Arc<Metric> {
        self.cover(CoverageUse::Spreads, costing, places, FIRST_MARGIN)
            .metric
    }

    /// Answers a question about legs between `places`, in an area that grows until no route that
    /// leaves it could be as good as the answer. `dearest` gives the most that a leg of one costs.
    pub fn settle<R>(
        &self,
        costing: &Costing,
        places: Bounds,
        ask: impl Fn(&Metric) -> R,
        dearest: impl Fn(&R) -> Cost,
    ) -> R {
        let mut margin = FIRST_MARGIN;
        loop {
            let Coverage { area, metric } = self.cover(CoverageUse::Legs, costing, places, margin);
            let answer = ask(&metric);
            if area == Bounds::EVERYWHERE {
                return answer;
            }
            let out_and_back = 2.0 * self.roads.least_cost_out(places, area, costing.basis);
            let shortfall = f64::from(dearest(&answer)) / out_and_back.max(1.0);
            if shortfall <= 1.0 {
                return answer;
            }
            margin = margin.max(area.margin_round(places)) * shortfall * SPARE_GROWTH;
        }
    }

    /// Its area is everywhere, once it holds all of the costing's changes.
    fn cover(
        &self,
        purpose: CoverageUse,
        costing: &Costing,
        places: Bounds,
        margin: Meters,
    ) -> Coverage {
        let lock = || self.known.lock().unwrap_or_else(PoisonError::into_inner);
        let known_for = |purpose| lock().get(&(costing.id, purpose)).cloned();
        let known = known_for(purpose).or_else(|| known_for(CoverageUse::Spreads));
        let wanted = match known {
            Some(known) if known.area == Bounds::EVERYWHERE => return known,
            Some(known) if known.area.margin_round(places) >= margin => return known,
            Some(known) => known.area.union(places.widened(margin)),
            None => places.widened(margin),
        };
        let mut area = wanted.on_grid(AREA_GRID_E7);
        let mut changed = costing.changed_edges.clone();
        if self.is_large && self.roads.bounds().share_within(area) <= MOST_COVERED_APART {
            changed.retain(|edge| self.roads.may_touch(*edge as usize, area));
        }
        if changed.len() == costing.changed_edges.len() {
            area = Bounds::EVERYWHERE;
        }
        let metric = self.metrics.get(self.roads, costing, &changed);
        let coverage = Coverage { area, metric };
        lock().insert((costing.id, purpose), coverage.clone());
        coverage
    }
}
