//! Finds where two named streets meet.

use super::query::Query;
use super::search::{Hit, Searcher};
use crate::base::geo::Point;
use crate::base::words::pattern;
use crate::region::gazetteer::Landmark;

const CORNER_METERS: f64 = 40.0;

impl Searcher<'_> {
    /// `Main St & 5th Ave`, `corner of Main and 5th`.
    pub(super) fn corners(&self, text: &str) -> Vec<Hit> {
        let text =
            pattern!(r"(?i)^(?:the )?(?:corner|junction|intersection|ecke|kreuzung)(?: of)? ")
                .replace(text, "");
        let names: Vec<&str> = pattern!(r"(?i) (?:and|at|und|ecke|x|corner) |[&/@+×]")
            .splitn(&text, 2)
            .collect();
        let [first, second] = names[..] else {
            return Vec::new();
        };
        let streets = |name: &str| {
            let mut hits = self.by_name(&Query::new(name, false));
            hits.retain(|hit| {
                self.gazetteer.entries[hit.entry].landmark() == Landmark::Street
                    && hit.house.is_none()
                    && !hit.is_approximate
            });
            hits.sort_by_cached_key(|hit| {
                (
                    (hit.cost * 100.0) as u32,
                    hit.point.meters_to(self.near) as u32,
                )
            });
            hits.truncate(12);
            hits
        };
        let (firsts, seconds) = (streets(first), streets(second));
        let corner = |(a, b): (&Hit, &Hit)| {
            let (ours, theirs) = (
                self.gazetteer.corners.get(a.entry),
                self.gazetteer.corners.get(b.entry),
            );
            // Corners are in order of latitude, so only a thin band of them can be close.
            let gap = |point: &Point| {
                let band = theirs
                    [theirs.partition_point(|other| other.lat_e7 < point.lat_e7 - 4000)..]
                    .iter()
                    .take_while(|other| other.lat_e7 <= point.lat_e7 + 4000);
                Some((point.nearest(band.copied())?.meters_to(*point), *point))
            };
            let (_, point) = ours
                .iter()
                .filter_map(gap)
                .filter(|(meters, _)| *meters <= CORNER_METERS)
                .min_by(|a, b| a.0.total_cmp(&b.0))?;
            Some(Hit {
                crossing: Some(b.entry),
                ..Hit::new(a.entry, point, (a.cost + b.cost) / 4.0)
            })
        };
        firsts
            .iter()
            .flat_map(|a| seconds.iter().map(move |b| (a, b)))
            .filter(|(a, b)| a.entry != b.entry)
            .filter_map(corner)
            .collect()
    }
}
