//! The pools that stops choose from. In a large region, a pool has only the venues of an area, and
//! the planner asks for more as it needs them.

use std::collections::HashSet;
use std::sync::Arc;

use super::error::LookupError;
use super::pool::{Candidates, RoadPool, pool_of};
use super::region_guide::Guide;
use crate::base::array_file::{MOST_MAPPED_MEGABYTES, mapped_megabytes};
use crate::base::error::Result;
use crate::base::geo::Bounds;
use crate::base::units::Meters;
use crate::planner::{FIRST_MARGIN, Ring, Stock};
use crate::region::venues::{Activity, Criteria, Trait, Venue, VenueId, VenueQuery};
use crate::travel::roads::Sites;

/// About a kilometre, in ten-millionths of a degree. Groups that are close share their pools.
const AREA_GRID_E7: i32 = 100_000;
/// Enough for every stop of an outing, and to tell what is usual among them.
const FAIR_SAMPLE: usize = 12;
const GROWTH: f64 = 2.0;
/// An area with more of the region than this would most likely have to grow to all of it.
const MOST_READ_APART: f64 = 0.5;
/// Pools of areas with a longer diagonal are kept only until the plans in hand are made.
const WIDE: Meters = Meters(25_000.0);

impl Stock<Arc<Sites>> for Guide {
    fn pool_within(&self, query: &VenueQuery, area: Bounds) -> Option<RoadPool> {
        self.pool_in(query, area).ok()
    }
}

impl Guide {
    /// All of the region's venues that suit an activity, and that anyone can walk into.
    pub(crate) fn pool(&self, activity: &Activity) -> Result<RoadPool> {
        Ok(self.candidates(activity, Bounds::EVERYWHERE)?.open_to_all)
    }

    /// For when it is not yet known where the group is. It is empty only if the region has none.
    pub(crate) fn sample(&self, query: &VenueQuery) -> Result<RoadPool, LookupError> {
        self.pool_round(query, Bounds::of([self.about().centre]), FAIR_SAMPLE)
    }

    /// The same stop's venues round `places`, if it has more than the pool.
    pub(crate) fn bring_near(
        &self,
        pool: &mut RoadPool,
        places: Bounds,
    ) -> Result<(), LookupError> {
        if let Some(ring) = &pool.ring {
            *pool = self.pool_round(&ring.query, places, FAIR_SAMPLE)?;
        }
        Ok(())
    }

    /// With the `fewest` venues or more, unless the region has fewer.
    pub(crate) fn pool_round(
        &self,
        query: &VenueQuery,
        places: Bounds,
        fewest: usize,
    ) -> Result<RoadPool, LookupError> {
        let mut margin = FIRST_MARGIN;
        loop {
            let pool = self.pool_in(query, places.widened(margin))?;
            if pool.ring.is_none() || pool.venues.len() >= fewest {
                return Ok(pool);
            }
            margin = margin * GROWTH;
        }
    }

    /// The venue, if it is one of those that the pool's stop chooses from.
    pub(crate) fn candidate(&self, pool: &RoadPool, id: &VenueId) -> Option<Venue> {
        let find_in = |pool: &RoadPool| pool.venues.iter().find(|venue| venue.id == *id).cloned();
        find_in(pool).or_else(|| {
            let ring = pool.ring.as_ref()?;
            let (venue, _) = self.venue(id).ok()?;
            find_in(&self.pool_in(&ring.query, Bounds::of([venue.point])).ok()?)
        })
    }

    /// Those in `area` at least.
    pub(super) fn pool_in(
        &self,
        query: &VenueQuery,
        area: Bounds,
    ) -> Result<RoadPool, LookupError> {
        let mut area = self.area_to_read(area)?;
        let mut is_all = area == Bounds::EVERYWHERE || is_among_named_venues(&query.criteria);
        if let Some(vicinity) = &query.criteria.near {
            area = self.area_to_read(vicinity.bounds())?;
            is_all = true;
        }
        let mut pool = self.narrowed_pool(query, area)?;
        if !is_all {
            pool.ring = Some(Arc::new(Ring {
                query: query.clone(),
                area,
                most_stars: self.listings()?.iter().filter_map(|one| one.stars).max(),
            }));
        }
        Ok(pool)
    }

    /// Those in `area` that suit an activity, but are behind another place's gate.
    pub(super) fn gated_venues(&self, activity: &Activity, area: Bounds) -> Result<Arc<[Venue]>> {
        Ok(self.candidates(activity, self.area_to_read(area)?)?.gated)
    }

    /// Gives back the memory that plans in a large region have taken, if that is much.
    pub(super) fn shed_memory(&self) {
        let [_, wide] = &self.pools;
        wide.narrowed.clear();
        let had_wide_pools = wide.by_activity.clear();
        let is_large = self.is_large() == Ok(true);
        if had_wide_pools || (is_large && mapped_megabytes() > MOST_MAPPED_MEGABYTES) {
            self.region().release();
        }
    }

    /// Whether its venues are taken area by area.
    fn is_large(&self) -> Result<bool> {
        let places = self.about().places + self.listings()?.len();
        Ok(places > self.settings().planning.places_read_at_once)
    }

    fn area_to_read(&self, wanted: Bounds) -> Result<Bounds> {
        let area = wanted.on_grid(AREA_GRID_E7);
        if !self.is_large()? || self.about().bounds.share_within(area) > MOST_READ_APART {
            return Ok(Bounds::EVERYWHERE);
        }
        Ok(area)
    }

    fn is_wide(&self, area: Bounds) -> Result<bool> {
        Ok(self.is_large()?
            && (area == Bounds::EVERYWHERE || area.min.distance_to(area.max) > WIDE))
    }

    fn candidates(&self, activity: &Activity, area: Bounds) -> Result<Candidates> {
        let activity = self.catalogue().base_of(activity);
        let pools = &self.pools[usize::from(self.is_wide(area)?)];
        let cached = pools.by_activity.get((activity.name.clone(), area), || {
            let mut venues = self.directory()?.candidates(activity, area)?;
            let gated = venues
                .extract_if(.., |venue| venue.setting.gate.is_some())
                .collect();
            Ok(Candidates {
                open_to_all: pool_of(venues),
                gated,
            })
        });
        Result::clone(&cached)
    }

    fn narrowed_pool(&self, query: &VenueQuery, area: Bounds) -> Result<RoadPool, LookupError> {
        let none = Activity::default();
        let activity = self.catalogue().named(&query.activity).unwrap_or(&none);
        let has_gated = query.includes_gated && !self.candidates(activity, area)?.gated.is_empty();
        if query.criteria.is_empty() && !has_gated {
            return Ok(self.candidates(activity, area)?.open_to_all);
        }
        let pools = &self.pools[usize::from(self.is_wide(area)?)];
        let cached = pools.narrowed.get((query.clone(), area), || {
            Ok(pool_of(self.narrowed(activity, query, area)?))
        });
        Result::clone(&cached)
    }

    fn narrowed(
        &self,
        activity: &Activity,
        query: &VenueQuery,
        area: Bounds,
    ) -> Result<Vec<Venue>, LookupError> {
        let criteria = &query.criteria;
        let mut candidates = Vec::new();
        if criteria.any_of.is_empty() {
            candidates = self.candidates(activity, area)?.open_to_all.venues.to_vec();
        }
        for choice in &criteria.any_of {
            candidates.extend(self.venues_with(choice, area)?);
        }
        if query.includes_gated {
            candidates.extend_from_slice(&self.candidates(activity, area)?.gated);
        }
        let directory = self.directory()?;
        let mut seen = HashSet::new();
        let mut venues = Vec::new();
        for venue in candidates {
            if seen.insert(venue.key) && directory.admits(criteria, &venue)? {
                venues.push(venue);
            }
        }
        Ok(venues)
    }

    /// Those that are named come wherever they are.
    fn venues_with(&self, choice: &Trait, area: Bounds) -> Result<Vec<Venue>, LookupError> {
        match choice {
            Trait::Among { ids, .. } => {
                let known = ids.iter().filter_map(|id| self.venue(id).ok());
                Ok(known.map(|(venue, _)| venue).collect())
            }
            Trait::Cuisine(_) | Trait::Sport(_) => Ok(self.directory()?.having(choice, area)?),
            Trait::Activity(_) | Trait::Quality(_) | Trait::Named(_) => {
                let Some(activity) = choice.activity(self.catalogue()) else {
                    return Ok(Vec::new());
                };
                let mut query = VenueQuery::of(activity);
                if !matches!(choice, Trait::Activity(_)) {
                    query.criteria.all_of.push(vec![choice.clone()]);
                }
                Ok(self.narrowed_pool(&query, area)?.venues.to_vec())
            }
        }
    }
}

fn is_among_named_venues(criteria: &Criteria) -> bool {
    let is_named = |choice: &Trait| matches!(choice, Trait::Among { .. });
    !criteria.any_of.is_empty() && criteria.any_of.iter().all(is_named)
}
