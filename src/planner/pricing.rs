//! What each leg of a plan in the making costs: from the shortlist's tables where they tell, and
//! otherwise by asking.

use super::costs::{in_whole_seconds, leg_costing};
use super::schedule::{Hop, HopKind};
use super::search::Search;
use super::search_path::SearchPath;
use super::shortlist::Shortlist;
use crate::travel::{COST_SCALE, Cost, Leg, LegTime, Measure, Travel};

impl<T: Travel> Search<'_, T> {
    /// A leg from the tables, which hold its cost alone, unless they cannot tell enough of it.
    pub(super) fn price(
        &mut self,
        list: &Shortlist,
        path: &mut SearchPath,
        hop: Hop,
    ) -> Option<Leg> {
        if self.needs_whole_leg(hop) {
            return self.memo.get(self.travel, hop);
        }
        let cost = match (hop.kind, hop.time) {
            (HopKind::Between, Some(time)) => self.ride_between(list, path, hop, time)?,
            (_, Some(time)) => match &self.rider_ends {
                Some(ends) => ends.cost(hop.member, path.place_in_pool(list, hop.stop), time),
                None => self.memo.end_cost(self.travel, hop, time),
            },
            (HopKind::Out, None) => path.cost_of(list, &self.ends.out[hop.member]),
            (HopKind::Home, None) => path.cost_of(list, &self.ends.home[hop.member]),
            (HopKind::Between, None) => {
                path.leg_to(hop.stop, list.stops[hop.stop].legs(hop.profile)?)
            }
            (HopKind::BackToVehicle, None) => self.walk_back(list, path, hop),
        };
        leg_costing(cost, self.problem.measure)
    }

    /// The timetable is asked only where a ride could beat the walk.
    fn ride_between(
        &mut self,
        list: &Shortlist,
        path: &SearchPath,
        hop: Hop,
        time: LegTime,
    ) -> Option<Cost> {
        let party = list.stops[hop.stop].party(hop.profile)?;
        let on_foot = path.leg_to(hop.stop, party.walks.as_ref()?);
        let is_a_short_walk =
            f64::from(on_foot) < self.problem.rules.rides.longest_walk.0 * COST_SCALE;
        if is_a_short_walk && path.leg_to(hop.stop, &party.legs) == on_foot {
            return Some(in_whole_seconds(on_foot));
        }
        Some(self.memo.timed_cost(self.travel, hop, time, on_foot))
    }

    /// A table of distances does not give a leg's time. Nor do the end legs part the walk back to a
    /// vehicle that already stands somewhere from the ride home, and they may be only bounds.
    fn needs_whole_leg(&self, hop: Hop) -> bool {
        let problem = self.problem;
        let member = &problem.members[hop.member];
        let time_matters = problem.start.is_some()
            || problem.walk_between.is_some()
            || member.longest_travel.is_some();
        let is_only_bounded = match hop.time {
            Some(_) => hop.is_a_trial(),
            None => self.ends.are_only_bounds,
        };
        (problem.measure == Measure::Distance && time_matters)
            || (hop.kind.is_homeward() && member.parked_at.is_some())
            || (is_only_bounded && matches!(hop.kind, HopKind::Out | HopKind::Home))
    }

    /// The cost of a member's walk from their last stop to their first.
    fn walk_back(&self, list: &Shortlist, path: &mut SearchPath, hop: Hop) -> Cost {
        let first = self.problem.members[hop.member].first;
        let entry = path.walks_back.entry((hop.profile, hop.stop, first));
        let walks = entry.or_insert_with(|| {
            let from = self.travel.sites(list.stops[hop.stop].points.clone());
            let to = self.travel.sites(list.stops[first].points.clone());
            let count = list.stops[first].points.len();
            self.travel.matrix(hop.profile, &from, &to, count)
        });
        walks.row(path.venues[hop.stop])[path.venues[first]]
    }
}
