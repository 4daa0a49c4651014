//! The parts of a planning problem, filled in from the region and the host's settings.

use std::sync::Arc;

use super::error::LookupError;
use super::pool::{RoadPool, pool_of};
use super::region_guide::Guide;
use super::wish::UNKNOWN_VISIT;
use crate::base::geo::Point;
use crate::base::units::Seconds;
use crate::planner::{Member, Objective, Problem, ProblemStop, Rules};
use crate::region::venues::{Activity, Needs, VenueId, VenueQuery};
use crate::travel::roads::Sites;
use crate::travel::{Measure, Mode};

pub type RoadStop = ProblemStop<Arc<Sites>>;
pub type RoadProblem = Problem<Arc<Sites>>;

/// The host gives the search budget in millions of steps.
const STEPS_PER_BUDGET_UNIT: u64 = 1_000_000;

impl Guide {
    /// The longest walk between stops for a group that parks once and sets none of its own.
    pub(crate) fn usual_walk(&self) -> Seconds {
        self.settings().outings.walk_between_minutes.seconds()
    }

    pub(crate) fn guess_mode(&self, from: Point, towards: Point) -> Mode {
        Mode::guess(
            from.distance_to(towards),
            self.settings().outings.longest_guessed_walk(),
        )
    }

    /// A stop with no requirements of its own, for an activity, a pinned venue or both.
    pub(crate) fn stop(
        &self,
        activity: Option<&Activity>,
        pinned: Option<&VenueId>,
    ) -> Result<RoadStop, LookupError> {
        let Some(id) = pinned else {
            let activity = activity.ok_or(LookupError::EmptyStop)?;
            return Ok(stop_for(activity, self.sample(&VenueQuery::of(activity))?));
        };
        let (venue, its_activity) = self.venue(id)?;
        let only_venue = pool_of(vec![venue]);
        match activity.or(its_activity) {
            Some(activity) => Ok(RoadStop {
                unpinned: Some(self.sample(&VenueQuery::of(activity))?),
                ..stop_for(activity, only_venue)
            }),
            None => Ok(RoadStop::new(
                "visit",
                only_venue,
                UNKNOWN_VISIT,
                Needs::default(),
            )),
        }
    }

    /// The least total time, with no start, under the host's settings.
    pub(crate) fn problem(&self, stops: Vec<RoadStop>, members: Vec<Member>) -> RoadProblem {
        let planning = &self.settings().planning;
        let rules = Rules {
            imported_rating_weight: planning.imported_rating_weight.0,
            parking: Mode::ALL.map(|mode| (mode.facts().parking)(planning)),
            expected_leg: self.settings().traffic.expected_leg_minutes,
            search_steps: u64::from(planning.search_budget) * STEPS_PER_BUDGET_UNIT,
            rides: self.ride_limits(),
        };
        RoadProblem {
            stops,
            members,
            measure: Measure::Time,
            objective: Objective::Total,
            worth_of_a_star: Seconds::from_minutes(planning.minutes_per_star.0),
            start: None,
            ends_by: None,
            ignores_hours: false,
            walk_between: None,
            vetoes: Vec::new(),
            group_stars: Arc::default(),
            common_sense: None,
            rules,
        }
    }
}

fn stop_for(activity: &Activity, pool: RoadPool) -> RoadStop {
    RoadStop::new(&activity.name, pool, activity.minutes, activity.needs)
}
