//! The venues that a wish chooses from, and the planner's stop for it.

use std::collections::HashSet;

use super::error::LookupError;
use super::pool::{RoadPool, pool_of};
use super::problem::RoadStop;
use super::region_guide::Guide;
use super::wish::Wish;
use crate::base::units::Timestamp;
use crate::region::venues::{Activity, Criteria, Needs, Trait, Venue};

impl Guide {
    /// With its length, its own time and common sense, on the outing that begins at `start`.
    pub(crate) fn stop_for(
        &self,
        wish: &Wish,
        start: Option<Timestamp>,
        previous: Option<&RoadStop>,
    ) -> Result<RoadStop, LookupError> {
        let activity = self.activity_of(wish)?;
        let needs = activity.map_or_else(Needs::default, |activity| activity.needs);
        let mut stop = RoadStop::new(wish.label(), self.choices_for(wish)?, wish.length, needs);
        if let Some(activity) = activity
            && self.pinned_venue(wish)?.is_some()
        {
            stop.unpinned = Some(self.narrowed_pool(activity, &wish.criteria)?);
        }
        if let Some(activity) = activity {
            self.add_common_sense(&mut stop, activity, &wish.criteria, previous)?;
        }
        stop.min_stars = wish.min_stars;
        stop.min_reviews = wish.min_reviews;
        stop.allow_unrated = wish.allow_unrated;
        if let (Some(time), Some(start)) = (wish.at, start) {
            stop.at = Some(self.local_time().on_the_outing(time, start));
        }
        Ok(stop)
    }

    pub(super) fn choices_for(&self, wish: &Wish) -> Result<RoadPool, LookupError> {
        if wish.awaits_a_host() {
            return Ok(pool_of(Vec::new()));
        }
        if let Some(venue) = self.pinned_venue(wish)? {
            let is_admitted = self.directory()?.admits(&wish.criteria, &venue)?;
            return Ok(pool_of(Vec::from_iter(is_admitted.then_some(venue))));
        }
        match self.activity_of(wish)? {
            Some(activity) => self.narrowed_pool(activity, &wish.criteria),
            None if wish.criteria.any_of.is_empty() => Err(LookupError::EmptyStop),
            None => self.narrowed_pool(&Activity::default(), &wish.criteria),
        }
    }

    fn activity_of(&self, wish: &Wish) -> Result<Option<&Activity>, LookupError> {
        let Some(name) = &wish.activity else {
            return Ok(None);
        };
        match self.catalogue().named(name) {
            Some(activity) => Ok(Some(activity)),
            None => Ok(Some(self.catalogue().find(name)?)),
        }
    }

    /// One that a map update has removed gives way to the activity, if there is one.
    fn pinned_venue(&self, wish: &Wish) -> Result<Option<Venue>, LookupError> {
        let Some(pin) = &wish.pin else {
            return Ok(None);
        };
        match self.venue(&pin.id) {
            Ok((venue, _)) => Ok(Some(venue)),
            Err(LookupError::UnknownVenue { .. }) if wish.activity.is_some() => Ok(None),
            Err(error) => Err(error),
        }
    }

    fn narrowed_pool(
        &self,
        activity: &Activity,
        criteria: &Criteria,
    ) -> Result<RoadPool, LookupError> {
        if criteria.is_empty() {
            return Ok(self.pool(activity)?);
        }
        let key = (activity.name.clone(), criteria.clone());
        let cached = self
            .narrowed_pools
            .get(key, || Ok(pool_of(self.narrowed(activity, criteria)?)));
        Result::clone(&cached)
    }

    fn narrowed(
        &self,
        activity: &Activity,
        criteria: &Criteria,
    ) -> Result<Vec<Venue>, LookupError> {
        let mut candidates = Vec::new();
        if criteria.any_of.is_empty() {
            candidates = self.pool(activity)?.venues.to_vec();
        }
        for choice in &criteria.any_of {
            candidates.extend(self.venues_with(choice)?);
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

    fn venues_with(&self, choice: &Trait) -> Result<Vec<Venue>, LookupError> {
        match choice {
            Trait::Among { ids, .. } => {
                let known = ids.iter().filter_map(|id| self.venue(id).ok());
                Ok(known.map(|(venue, _)| venue).collect())
            }
            Trait::Cuisine(_) | Trait::Sport(_) => Ok(self.directory()?.having(choice)?),
            Trait::Activity(_) | Trait::Quality(_) | Trait::Named(_) => {
                let Some(activity) = choice.activity(self.catalogue()) else {
                    return Ok(Vec::new());
                };
                let mut criteria = Criteria::default();
                if !matches!(choice, Trait::Activity(_)) {
                    criteria.all_of.push(vec![choice.clone()]);
                }
                Ok(self.narrowed_pool(activity, &criteria)?.venues.to_vec())
            }
        }
    }
}
