//! The venues that a wish chooses from, and the planner's stop for it.

use super::error::LookupError;
use super::pool::{RoadPool, pool_of};
use super::problem::RoadStop;
use super::region_guide::Guide;
use super::wish::Wish;
use crate::base::geo::Bounds;
use crate::base::units::Timestamp;
use crate::region::venues::{Activity, Needs, Venue, VenueQuery};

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
            stop.unpinned = Some(self.sample(&VenueQuery::narrowed(activity, &wish.criteria))?);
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

    /// In a large region they are only a sample, which has a ring.
    pub(super) fn choices_for(&self, wish: &Wish) -> Result<RoadPool, LookupError> {
        if wish.awaits_a_host() {
            return Ok(pool_of(Vec::new()));
        }
        if let Some(venue) = self.pinned_venue(wish)? {
            let is_admitted = self.directory()?.admits(&wish.criteria, &venue)?;
            return Ok(pool_of(Vec::from_iter(is_admitted.then_some(venue))));
        }
        match self.activity_of(wish)? {
            Some(activity) => self.sample(&VenueQuery::narrowed(activity, &wish.criteria)),
            None if wish.criteria.any_of.is_empty() => Err(LookupError::EmptyStop),
            None => self.sample(&VenueQuery::narrowed(&Activity::default(), &wish.criteria)),
        }
    }

    /// Gives a stop the venues round the group's `places`, in place of a sample.
    pub(crate) fn settle_stop(
        &self,
        stop: &mut RoadStop,
        places: Bounds,
    ) -> Result<(), LookupError> {
        self.bring_near(&mut stop.pool, places)?;
        match &mut stop.unpinned {
            Some(pool) => self.bring_near(pool, places),
            None => Ok(()),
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
}
