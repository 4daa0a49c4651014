//! A map's metrics: those in its file, and those that are worked out on first use.

use std::collections::HashMap;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::costing::{Basis, Costing, Slowdowns};
use super::customize::FullMetric;
use super::graph::Roads;
use super::metric::Metric;
use super::overlay::{ChangedRows, changed_rows};
use super::sites::COSTINGS_PER_PLAN;
use super::weight::ArcWeights;
use crate::base::array_file::{Reader, Spool, Writer};
use crate::base::cache::Cache;
use crate::base::error::Result;
use crate::travel::{Measure, Mode};

/// The least recently used metric goes when a region's would take more memory than this.
const CACHE_BYTES: usize = 192 << 20;
const MOST_KEPT: usize = 32;
/// With more than one edge in so many changed, it is quicker to weigh every arc afresh.
const EDGES_PER_CHANGE: usize = 40;
/// Names the rush hours that the file has a metric for.
const SLOWDOWNS_SECTION: &str = "metric.slowdowns";

pub struct MetricStore {
    stored: HashMap<Basis, Arc<FullMetric>>,
    worked_out: Cache<Basis, FullMetric>,
    /// By [`Metric::id`].
    overlaid: Cache<u64, Metric>,
    /// Where a metric goes that is too large for memory. Absent if none is.
    spool_folder: Option<PathBuf>,
}

impl MetricStore {
    /// With none stored, and all in memory.
    pub fn new(roads: &Roads) -> Self {
        let kept = fitting_in_memory(roads).clamp(COSTINGS_PER_PLAN, MOST_KEPT);
        Self {
            stored: HashMap::new(),
            worked_out: Cache::new(kept),
            overlaid: Cache::new(kept.max(2 * COSTINGS_PER_PLAN)),
            spool_folder: None,
        }
    }

    /// Stores each mode's times, those of driving in each of these rush hours and, for a map on
    /// which it takes little room, the distances of driving.
    pub fn write(roads: &Roads, rush_hours: &[Slowdowns], file: &mut Writer<'_>) -> io::Result<()> {
        file.array(SLOWDOWNS_SECTION, rush_hours)?;
        for (number, basis) in stored_bases(rush_hours).into_iter().enumerate() {
            if basis.measure == Measure::Distance && is_too_large_for_memory(roads) {
                continue;
            }
            FullMetric::in_memory(roads, &Costing::of(basis)).write(&section(number), file)?;
        }
        Ok(())
    }

    pub fn read(roads: &Roads, file: &Reader) -> Result<Self> {
        let mut metrics = Self::new(roads);
        let rush_hours = file.array(SLOWDOWNS_SECTION)?;
        for (number, basis) in stored_bases(rush_hours.whole()).into_iter().enumerate() {
            if file.has(&section(number)) {
                let metric = FullMetric::read(&section(number), file)?;
                metrics.stored.insert(basis, Arc::new(metric));
            }
        }
        if is_too_large_for_memory(roads) {
            metrics.spool_folder = file.path().parent().map(Path::to_path_buf);
        }
        Ok(metrics)
    }

    /// The costing's weights on the `changed` edges, and its basis's on the others.
    pub fn get(&self, roads: &Roads, costing: &Costing, changed: &[u32]) -> Arc<Metric> {
        let hasher = BuildHasherDefault::<DefaultHasher>::new();
        let id = if changed.is_empty() {
            hasher.hash_one(costing.basis)
        } else {
            hasher.hash_one((costing.id, changed))
        };
        self.overlaid.get(id, || {
            let is_dense = changed.len() * EDGES_PER_CHANGE > roads.edges().len();
            if is_dense && changed.len() == costing.changed_edges.len() {
                return Metric {
                    id,
                    base: Arc::new(self.work_out(roads, costing)),
                    changed: ChangedRows::default(),
                };
            }
            let base = self.full(roads, costing.basis);
            Metric {
                id,
                changed: changed_rows(roads, &base, costing, changed),
                base,
            }
        })
    }

    fn full(&self, roads: &Roads, basis: Basis) -> Arc<FullMetric> {
        match self.stored.get(&basis) {
            Some(stored) => stored.clone(),
            None => self
                .worked_out
                .get(basis, || self.work_out(roads, &Costing::of(basis))),
        }
    }

    /// With no room on disk, a large metric is kept in memory after all.
    fn work_out(&self, roads: &Roads, costing: &Costing) -> FullMetric {
        if let Some(folder) = &self.spool_folder
            && let Ok(spool) = Spool::in_folder(folder)
            && let Ok(metric) = FullMetric::on_disk(roads, costing, spool)
        {
            return metric;
        }
        FullMetric::in_memory(roads, costing)
    }
}

fn fitting_in_memory(roads: &Roads) -> usize {
    let bytes = roads.hierarchy.up.items().len() * size_of::<ArcWeights>();
    CACHE_BYTES / bytes.max(1)
}

fn is_too_large_for_memory(roads: &Roads) -> bool {
    fitting_in_memory(roads) < COSTINGS_PER_PLAN
}

/// In the order of their sections.
fn stored_bases(rush_hours: &[Slowdowns]) -> Vec<Basis> {
    let mut bases = Mode::BY_ROAD
        .map(|mode| Basis::by_time(mode.network()))
        .to_vec();
    for mode in Mode::BY_ROAD
        .iter()
        .filter(|mode| mode.facts().is_motorised)
    {
        bases.extend(rush_hours.iter().map(|slowdown_percent| Basis {
            slowdown_percent: *slowdown_percent,
            ..Basis::by_time(mode.network())
        }));
        bases.push(Basis {
            measure: Measure::Distance,
            ..Basis::by_time(mode.network())
        });
    }
    bases
}

fn section(number: usize) -> String {
    format!("metric.{number}")
}
