//! Which legs a plan is made of, and when each stop begins. Every solver and the final itinerary go through here.

use serde::{Deserialize, Serialize};

use super::problem::{Member, Problem};
use crate::base::geo::Point;
use crate::base::units::{Period, Seconds};
use crate::travel::{COST_SCALE, Leg, Mode, Profile};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum HopKind {
    /// From a member's origin to their first stop.
    Out,
    Between,
    /// From their last stop, on foot, to where they parked.
    BackToVehicle,
    Home,
}

/// One member's leg, before it is priced. `stop` is the one it leads to, or the last one for the way home.
#[derive(Clone, Copy, Debug)]
pub struct Hop {
    pub member: usize,
    pub kind: HopKind,
    pub stop: usize,
    pub profile: Profile,
    pub from: Point,
    pub to: Point,
}

/// The state of a plan after some of its stops.
#[derive(Clone, Debug)]
pub struct PartialPlan {
    /// By member: their travel so far, in cost units and in seconds.
    pub spent: Vec<(f64, Seconds)>,
    /// When the latest stop begins and ends.
    pub visit: Option<Period>,
}

impl<S> Problem<S> {
    pub(super) fn begin(&self) -> PartialPlan {
        PartialPlan {
            spent: vec![(0.0, Seconds::ZERO); self.members.len()],
            visit: None,
        }
    }

    /// Whether `member` leaves a vehicle at their first stop and comes back for it.
    pub(super) fn parks_at_first_stop(&self, member: &Member) -> bool {
        self.walk_between.is_some()
            && member.profile.mode.facts().has_vehicle
            && member.parked_at.is_none()
            && member.first < member.last
    }

    /// How a leg is travelled. It is priced at the time that it would
    /// begin if every leg before it took the expected time.
    pub(super) fn profile(&self, member: &Member, kind: HopKind, stop: usize) -> Profile {
        let is_walked = match kind {
            HopKind::Out => member.parked_at.is_some(),
            HopKind::Between => self.walk_between.is_some(),
            HopKind::BackToVehicle => true,
            HopKind::Home => false,
        };
        let index = stop + usize::from(matches!(kind, HopKind::BackToVehicle | HopKind::Home));
        let is_under_way = self
            .members
            .iter()
            .any(|member| member.first == 0 && member.ready_at.is_some());
        let legs_before = index as i64 - i64::from(!is_under_way);
        let leaving = self
            .earliest(index)
            .map(|earliest| earliest + self.rules.expected_leg.seconds() * legs_before as f64);
        let mode = if is_walked {
            Mode::ON_FOOT
        } else {
            member.profile.mode
        };
        // Only walkers take steps, so riders share a profile whatever they need.
        Profile {
            mode,
            measure: self.measure,
            leaving,
            step_free: mode.facts().takes_steps && member.profile.step_free,
            ..member.profile
        }
    }

    pub(super) fn parking_time(&self, profile: Profile) -> Seconds {
        self.rules.parking[profile.mode as usize].seconds()
    }

    /// Adds the last of `path` as the next stop. `None` if a leg has no way, or a cap or a deadline is broken.
    /// Opening hours are the caller's to check.
    pub(super) fn advance(
        &self,
        before: &PartialPlan,
        path: &[Point],
        mut price: impl FnMut(Hop) -> Option<Leg>,
    ) -> Option<PartialPlan> {
        let (stop, mut spent) = (path.len() - 1, before.spent.clone());
        let mut travel = |index: usize, kind, from, to| {
            let (member, profile) = (
                &self.members[index],
                self.profile(&self.members[index], kind, stop),
            );
            let leg = price(Hop {
                member: index,
                kind,
                stop,
                profile,
                from,
                to,
            })?;
            spent[index] = (
                spent[index].0 + (leg.cost(self.measure) * COST_SCALE).round(),
                spent[index].1 + leg.duration,
            );
            let cap = self.walk_between.filter(|_| kind == HopKind::Between);
            let fits = member
                .longest_travel
                .is_none_or(|most| spent[index].1 <= most)
                && cap.is_none_or(|most| leg.duration <= most);
            fits.then(|| (leg.duration, self.parking_time(profile)))
        };

        let opens = before.visit.map(|visit| visit.ends).or(self.start);
        let mut begins = opens;
        for (index, member) in self
            .members
            .iter()
            .enumerate()
            .filter(|(_, member)| member.attends(stop))
        {
            let (kind, from, sets_off) = if member.first == stop {
                (HopKind::Out, member.from, member.ready_at)
            } else {
                (HopKind::Between, path[stop - 1], opens)
            };
            let (seconds, parking) = travel(index, kind, from, path[stop])?;
            begins = begins.map(|begins| {
                sets_off.map_or(begins, |sets_off| {
                    begins.max(sets_off + (seconds + parking))
                })
            });
        }
        let visit = begins.map(|begins| Period::new(begins, self.stops[stop].length));
        for (index, member) in self
            .members
            .iter()
            .enumerate()
            .filter(|(_, member)| member.last == stop)
        {
            let vehicle = member
                .parked_at
                .or_else(|| self.parks_at_first_stop(member).then(|| path[member.first]));
            let walk = vehicle.map_or(Some(Seconds::ZERO), |vehicle| {
                Some(travel(index, HopKind::BackToVehicle, path[stop], vehicle)?.0)
            })?;
            let (ride, _) = travel(
                index,
                HopKind::Home,
                vehicle.unwrap_or(path[stop]),
                member.to,
            )?;
            if visit.zip(member.home_by).is_some_and(|(visit, deadline)| {
                visit.ends.unix() as f64 + walk.0 + ride.0 > deadline.unix() as f64
            }) {
                return None;
            }
        }
        Some(PartialPlan { spent, visit })
    }
}
