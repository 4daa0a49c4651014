//! What a local knows and the bare model does not: which places are worth going to, when they are
//! usually open, and what lies behind a gate.

use chrono::NaiveTime;

use super::error::LookupError;
use super::pool::pool_of;
use super::problem::{RoadProblem, RoadStop};
use super::region_guide::Guide;
use super::routing::Context;
use crate::base::error::Result;
use crate::base::geo::Bounds;
use crate::base::hours::Hours;
use crate::base::units::Timestamp;
use crate::planner::CommonSense;
use crate::region::venues::{
    Activity, Criteria, Trait, VenueId, VenueQuery, Vicinity, usual_hours,
};

/// A Sunday morning in UTC, before a week in which few countries have a holiday or change their
/// clocks: 20 September 2026, 09:00.
const BEFORE_AN_ORDINARY_WEEK: Timestamp = Timestamp::from_unix(1_789_894_800);

/// In a large region, these are the ones nearest to its centre.
const VENUES_TO_LEARN_FROM: usize = 100;

impl Guide {
    /// `recent` are the venues that the group has been to lately.
    pub(crate) fn common_sense<'a>(
        &self,
        recent: impl IntoIterator<Item = &'a VenueId>,
    ) -> CommonSense {
        let planning = &self.settings().planning;
        CommonSense {
            stars_for_appeal: planning.stars_for_appeal.0,
            stars_off_a_repeat: planning.stars_off_a_repeat.0,
            recent: recent.into_iter().map(VenueId::key).collect(),
        }
    }

    /// Gives a stop its usual hours and, for a meal or a drink, the places within the `previous`
    /// stop's.
    pub(crate) fn add_common_sense(
        &self,
        stop: &mut RoadStop,
        activity: &Activity,
        criteria: &Criteria,
        previous: Option<&RoadStop>,
    ) -> Result<(), LookupError> {
        stop.usual_hours = self.usual_hours(activity)?;
        let is_the_whole_activity = criteria
            .any_of
            .iter()
            .all(|choice| *choice == Trait::Activity(activity.name.clone()));
        let Some(previous) = previous.filter(|_| {
            activity.is_refreshment() && is_the_whole_activity && stop.unpinned.is_none()
        }) else {
            return Ok(());
        };
        // The planner lets only the right gate come before each, so it is safe to give it more.
        if let Some(ring) = &stop.pool.ring {
            let query = VenueQuery {
                includes_gated: true,
                ..ring.query.clone()
            };
            stop.pool = self.sample(&query)?;
            return Ok(());
        }
        let mut inside = Vec::new();
        let area = criteria
            .near
            .as_ref()
            .map_or(Bounds::EVERYWHERE, Vicinity::bounds);
        for venue in self.gated_venues(activity, area)?.iter() {
            let mut wholes = previous.pool.venues.iter();
            let may_be_next = previous.pool.ring.is_some() && !stop.pool.venues.is_empty();
            if (may_be_next || wholes.any(|whole| Some(whole.key) == venue.setting.gate))
                && self.directory()?.admits(criteria, venue)?
            {
                inside.push(venue.clone());
            }
        }
        if !inside.is_empty() {
            stop.pool = pool_of([&stop.pool.venues, &inside[..]].concat());
        }
        Ok(())
    }

    /// With common sense, a need that no plan is known to meet lets in places that may meet it.
    pub(super) fn accept_unconfirmed_if_need_be(
        &self,
        problem: &mut RoadProblem,
        context: Context<'_>,
    ) -> Result<()> {
        let has_needs = problem
            .members
            .iter()
            .any(|member| !member.needs.is_empty());
        if problem.common_sense.is_some()
            && has_needs
            && self.with_planner(context, |planner| planner.choose(problem).is_none())?
        {
            for member in &mut problem.members {
                member.unverified = member.needs;
            }
        }
        Ok(())
    }

    /// Those of the region's own places of the kind, or of a broader kind, or else the catalogue's.
    fn usual_hours(&self, activity: &Activity) -> Result<Option<Hours>> {
        let activity = self.catalogue().base_of(activity);
        if activity.usually_open.is_none() {
            return Ok(None);
        }
        let learnt = self
            .learnt_hours
            .get(activity.name.clone(), || self.learn_hours(activity));
        let learnt = Result::clone(&learnt)?;
        Ok(learnt.or_else(|| activity.usually_open.clone()))
    }

    fn learn_hours(&self, activity: &Activity) -> Result<Option<Hours>> {
        let centre = Bounds::of([self.about().centre]);
        let pool = self.pool_round(&VenueQuery::of(activity), centre, VENUES_TO_LEARN_FROM);
        let venues = pool?.venues;
        let timetables: Vec<&Hours> = venues.iter().flat_map(|venue| &venue.hours).collect();
        let monday = self
            .local_time()
            .next(NaiveTime::MIN, BEFORE_AN_ORDINARY_WEEK);
        if let Some(hours) = usual_hours(&timetables, self.calendar(), monday) {
            return Ok(Some(hours));
        }
        match activity
            .broader
            .as_ref()
            .and_then(|name| self.catalogue().named(name))
        {
            Some(broader) if !activity.has_own_hours => self.learn_hours(broader),
            _ => Ok(None),
        }
    }
}
