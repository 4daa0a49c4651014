//! Why a plan is as it is.

use std::collections::HashSet;

use super::choice::RoadPlanner;
use super::inputs::PlanningInputs;
use super::remaining::{NextVenue, RemainingTrip};
use crate::base::units::Seconds;
use crate::guide::Context;
use crate::outing::error::OutingError;
use crate::outing::event::AtStop;
use crate::outing::ids::UserId;
use crate::outing::state::Outing;
use crate::planner::Requirement;
use crate::region::venues::{Stars, Venue, VenueKey};

pub struct Reasons {
    /// Whether there is a curve: some candidate is rated, and the outing has not begun.
    pub weighs_ratings: bool,
    /// The least travel in seconds at each minimum rating, as far as the search budget allowed.
    pub curve: Vec<(Stars, Option<f64>)>,
    /// The travel that each requirement adds.
    pub costs: Vec<(AtStop<Requirement>, Seconds)>,
    pub candidates: usize,
}

impl Reasons {
    /// They are worked out as if nobody but `reader` asked for anything in private.
    pub fn of(
        outing: &Outing,
        reader: UserId,
        inputs: PlanningInputs<'_>,
    ) -> Result<Self, OutingError> {
        let outing = &outing.with_requirements_of(Some(reader));
        let remaining = RemainingTrip::of(outing, inputs, NextVenue::Stays)?;
        let remaining = remaining.ok_or(OutingError::NothingLeftToPlan)?;
        let context = Context::With(&outing.agenda.closures);
        let reasons = inputs
            .guide
            .with_planner(context, |planner| Self::work_out(planner, &remaining))?;
        Ok(reasons)
    }

    fn work_out(planner: &RoadPlanner<'_>, remaining: &RemainingTrip<'_>) -> Self {
        let agenda = &remaining.outing.agenda;
        let problem = &remaining.problem;
        let pools = problem.stops.iter().map(|stop| &stop.pool);
        let venues: Vec<&Venue> = pools.flat_map(|pool| pool.venues.iter()).collect();
        let distinct: HashSet<VenueKey> = venues.iter().map(|venue| venue.key).collect();

        // The curve asks every stop for stars, which the one that the group is at may not have.
        let weighs_ratings =
            !agenda.has_begun() && venues.iter().any(|venue| problem.stars(venue).is_some());
        let mut curve = Vec::new();
        if weighs_ratings {
            for (least, choice) in planner.stars_curve(problem) {
                curve.push((least, choice.map(|choice| choice.cost)));
            }
        }

        let stops = remaining.stop_ids();
        let mut costs = Vec::new();
        for (what, cost) in planner.costs_of_requirements(problem) {
            let stop = agenda.label_for(what, &stops);
            costs.push((AtStop { what, stop }, Seconds(cost)));
        }
        Self {
            weighs_ratings,
            curve,
            costs,
            candidates: distinct.len(),
        }
    }
}
