//! Routes and plans on the region's roads and timetables, under its traffic and closures.

use super::region_guide::Guide;
use crate::base::error::Result;
use crate::base::units::Timestamp;
use crate::planner::Planner;
use crate::region::traffic::Closure;
use crate::travel::roads::Conditions;
use crate::travel::transit::{LiveTimes, RideLimits};
use crate::travel::{Profile, Transport};

/// Which of the things that change the roads are taken into account.
#[derive(Clone, Copy)]
pub enum Context<'a> {
    /// Traffic, the host's closures, and these.
    With(&'a [Closure]),
    /// The map alone, with its signs.
    None,
}

impl Guide {
    /// Gives the conditions that each leg meets.
    pub(crate) fn conditions(
        &self,
        context: Context<'_>,
    ) -> Result<impl Fn(Profile) -> Conditions + Sync + '_> {
        let roads = self.region().router()?.roads();
        let mut traffic = None;
        let mut closed_edges = Vec::new();
        if let Context::With(closures) = context {
            traffic = Some(self.traffic()?);
            closed_edges.extend(closures.iter().flat_map(|closure| closure.edges(roads)));
        }
        let sign_hours = self.sign_hours()?;
        let rush_hours = &self.settings().traffic.rush_hours;
        Ok(move |profile| {
            let mut conditions = match traffic {
                Some(traffic) => traffic.conditions(profile, rush_hours, self.calendar()),
                None => Conditions::default(),
            };
            conditions.timetables = sign_hours.in_force(profile, self.calendar());
            for edge in &closed_edges {
                conditions.close(*edge);
            }
            conditions
        })
    }

    /// Riders go by the timetable.
    pub(crate) fn with_routes<R>(
        &self,
        context: Context<'_>,
        work: impl FnOnce(&Transport<'_>) -> R,
    ) -> Result<R> {
        self.with_rides(context, self.ride_limits(), LiveTimes::default(), work)
    }

    /// With the delays and cancellations that are known at `now`.
    pub(crate) fn with_live_routes<R>(
        &self,
        context: Context<'_>,
        now: Timestamp,
        work: impl FnOnce(&Transport<'_>) -> R,
    ) -> Result<R> {
        self.with_rides(context, self.ride_limits(), self.live_times(now), work)
    }

    pub(crate) fn with_rides<R>(
        &self,
        context: Context<'_>,
        limits: RideLimits,
        live: LiveTimes,
        work: impl FnOnce(&Transport<'_>) -> R,
    ) -> Result<R> {
        let conditions = self.conditions(context)?;
        let router = self.region().router()?;
        Ok(work(&Transport::new(
            router,
            &conditions,
            self,
            limits,
            live,
        )))
    }

    pub(crate) fn with_planner<R>(
        &self,
        context: Context<'_>,
        work: impl FnOnce(&Planner<'_, Transport<'_>>) -> R,
    ) -> Result<R> {
        let outcome = self.with_routes(context, |routes| {
            work(&Planner::new(routes, self.calendar()).with_stock(self))
        });
        self.shed_memory();
        outcome
    }
}
