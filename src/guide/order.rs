//! Which orders of the stops make sense, for the planner to choose among.

use std::sync::Arc;

use chrono::{NaiveTime, TimeDelta};

use super::Guide;
use super::problem::RoadProblem;
use super::wish::Wish;
use crate::base::units::{Minutes, Seconds};
use crate::planner::{BestOrder, Planner};
use crate::region::venues::ActivityCatalogue;
use crate::travel::Transport;
use crate::travel::roads::Sites;

/// A meal counts this much for each half hour that it is from its time. Anything else counts 1 for
/// each whole hour, as does a wait.
const MISFIT_OF_A_MEAL: u32 = 100;
const MEALS: [&str; 4] = ["breakfast", "brunch", "lunch", "dinner"];
const HALF_HOUR: Minutes = Minutes(30);
const HOUR: Minutes = Minutes(60);
/// A day out is over by this long after midnight.
const SMALL_HOURS: TimeDelta = TimeDelta::hours(5);

/// There is a wish for each stop of the problem.
pub struct OrderChooser<'a> {
    pub guide: &'a Guide,
    pub problem: &'a RoadProblem,
    pub wishes: &'a [Wish],
}

impl OrderChooser<'_> {
    /// No stop passes one that is not movable.
    pub fn best(
        &self,
        planner: &Planner<'_, Transport<'_>>,
        is_allowed: impl Fn(&[usize]) -> bool,
    ) -> Option<BestOrder<Arc<Sites>>> {
        planner.best_order(
            self.problem,
            |stops| self.keeps_what_is_fixed(stops) && is_allowed(stops),
            |order| self.misfit(&order.stops, &order.problem),
        )
    }

    /// Two stops that ask the same keep their order too, since swapping them changes nothing.
    fn keeps_what_is_fixed(&self, stops: &[usize]) -> bool {
        stops.iter().enumerate().all(|(position, &stop)| {
            let mut passed = stops[position + 1..].iter().filter(|later| **later < stop);
            passed.all(|&other| {
                self.wishes[stop].is_movable
                    && self.wishes[other].is_movable
                    && !self.are_twins(stop, other)
            })
        })
    }

    fn are_twins(&self, one: usize, other: usize) -> bool {
        let mut members = self.problem.members.iter();
        self.wishes[one] == self.wishes[other]
            && members.all(|member| member.attends(one) == member.attends(other))
    }

    /// How badly an order suits the time of day. Without common sense, only named meals count.
    pub fn misfit(&self, stops: &[usize], in_order: &RoadProblem) -> u32 {
        let catalogue = self.guide.catalogue();
        let mut misfit = 0;
        let mut free_from = in_order.start;
        for (position, stop) in stops.iter().enumerate() {
            let Some((begins, free)) = in_order.expected_start(position).zip(free_from) else {
                return 0;
            };
            let wish = &self.wishes[*stop];
            let oddness = wish.oddness_at(self.guide.local_time().local(begins).time(), catalogue);
            let activity = catalogue.named(wish.as_called());
            if activity.is_some_and(|meal| MEALS.contains(&meal.name.as_str())) {
                misfit += MISFIT_OF_A_MEAL * oddness.0.div_ceil(HALF_HOUR.0);
            } else if in_order.common_sense.is_some() {
                misfit += oddness.0 / HOUR.0;
            }
            if in_order.common_sense.is_some() {
                misfit += ((begins - free) / Seconds::HOUR) as u32;
            }
            free_from = Some(begins + wish.length);
        }
        misfit
    }
}

/// With each run of movable stops sorted by the time of day that suits them.
pub fn likely_order<'a>(wishes: &'a [Wish], catalogue: &ActivityCatalogue) -> Vec<&'a Wish> {
    let mut order: Vec<&Wish> = wishes.iter().collect();
    for run in order.chunk_by_mut(|one, next| one.is_movable && next.is_movable) {
        run.sort_by_cached_key(|wish| usual_time(wish, catalogue) - SMALL_HOURS);
    }
    order
}

/// Its own, or else the middle of those at which people begin it.
fn usual_time(wish: &Wish, catalogue: &ActivityCatalogue) -> NaiveTime {
    let hours = (0..24).map(|hour| NaiveTime::MIN + SMALL_HOURS + TimeDelta::hours(hour));
    let usual: Vec<NaiveTime> = hours
        .filter(|time| wish.oddness_at(*time, catalogue) == Minutes::ZERO)
        .collect();
    wish.at
        .or(usual.get(usual.len() / 2).copied())
        .unwrap_or_default()
}
