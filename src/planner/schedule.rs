//! Which legs a plan is made of, and when each stop begins. Every solver and the final itinerary go
//! through here.

use serde::{Deserialize, Serialize};

use super::grouping::{MemberGroup, group_by};
use super::problem::{Member, Problem};
use crate::base::geo::Point;
use crate::base::units::{Period, Seconds, Timestamp};
use crate::travel::{COST_SCALE, Leg, LegTime, Mode, Profile};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum HopKind {
    /// From a member's origin to their first stop.
    Out,
    Between,
    /// From their last stop, on foot, to where they parked.
    BackToVehicle,
    Home,
}

impl HopKind {
    /// What binds a leg of this kind that is planned to take `period`, if it is a rider's.
    pub fn time(self, profile: Profile, period: Period) -> Option<LegTime> {
        match self {
            _ if !profile.mode.facts().is_timetabled => None,
            Self::Out => Some(LegTime::DueBy(period.ends)),
            _ => Some(LegTime::ReadyAt(period.begins)),
        }
    }

    pub(super) fn is_homeward(self) -> bool {
        matches!(self, Self::BackToVehicle | Self::Home)
    }
}

/// One member's leg, before it is priced.
#[derive(Clone, Copy, Debug)]
pub struct Hop {
    pub member: usize,
    pub kind: HopKind,
    /// The stop that it leads to, or the member's last one on their way home.
    pub stop: usize,
    pub profile: Profile,
    pub from: Point,
    pub to: Point,
    /// Present if its cost depends on that, as a rider's does.
    pub time: Option<LegTime>,
}

impl Hop {
    /// Whether it only asks how soon a rider could be at their first stop, and is not travelled.
    pub fn is_a_trial(&self) -> bool {
        self.kind == HopKind::Out && matches!(self.time, Some(LegTime::ReadyAt(_)))
    }
}

/// One member's travel so far.
#[derive(Clone, Copy, Debug, Default)]
pub struct Travelled {
    /// In cost units.
    pub cost: f64,
    duration: Seconds,
}

/// The state of a plan after some of its stops.
#[derive(Clone, Debug)]
pub struct PartialPlan {
    /// By member.
    pub travelled: Vec<Travelled>,
    /// When the latest stop begins and ends.
    pub visit: Option<Period>,
}

impl<S> Problem<S> {
    pub(super) fn begin(&self) -> PartialPlan {
        PartialPlan {
            travelled: vec![Travelled::default(); self.members.len()],
            visit: None,
        }
    }

    /// Adds the last of `path` as the next stop. `None` if a leg has no way, or a cap, a deadline
    /// or a set time is broken. Opening hours are the caller's to check.
    pub(super) fn advance(
        &self,
        before: &PartialPlan,
        path: &[Point],
        price: impl FnMut(Hop) -> Option<Leg>,
    ) -> Option<PartialPlan> {
        let stop = path.len() - 1;
        let mut next = NextStop {
            problem: self,
            path,
            stop,
            travelled: before.travelled.clone(),
            price,
        };
        let free_from = before.visit.map(|visit| visit.ends).or(self.start);
        let has_riders = self.has_riders();
        let mut begins = free_from;
        for (index, member) in self.members.iter().enumerate() {
            if !member.attends(stop) {
                continue;
            }
            let sets_off = if member.first == stop {
                member.ready_at
            } else {
                free_from
            };
            let journey = next.come(index, sets_off)?;
            if let Some(sets_off) = sets_off {
                if has_riders && journey > self.rules.rides.longest_leg {
                    return None;
                }
                begins = begins.map(|begins| begins.max(sets_off + journey));
            }
        }
        if let (Some(ready), Some(at)) = (begins, self.stops[stop].at) {
            if ready > at {
                return None;
            }
            begins = Some(at);
        }
        let visit = begins.map(|begins| Period::new(begins, self.stops[stop].length));
        if let (Some(visit), Some(end)) = (visit, self.latest_end(stop))
            && visit.ends > end
        {
            return None;
        }
        for (index, member) in self.members.iter().enumerate() {
            if let Some(visit) = visit
                && member.first == stop
                && self.rides(member)
            {
                next.ride_out(index, visit.begins)?;
            }
            if member.last != stop {
                continue;
            }
            let way_home = next.go_home(index, visit.map(|visit| visit.ends))?;
            if let Some(visit) = visit
                && let Some(deadline) = member.home_by
                && way_home.misses(deadline, visit.ends)
            {
                return None;
            }
        }
        Some(PartialPlan {
            travelled: next.travelled,
            visit,
        })
    }

    /// Whether `member` has departures to catch. With no start they walk.
    pub(super) fn rides(&self, member: &Member) -> bool {
        member.profile.mode.facts().is_timetabled && self.start.is_some()
    }

    pub fn has_riders(&self) -> bool {
        self.members.iter().any(|member| self.rides(member))
    }

    /// Whether `member` leaves a vehicle at their first stop and comes back for it.
    pub(super) fn parks_at_first_stop(&self, member: &Member) -> bool {
        self.walk_between.is_some()
            && member.profile.mode.facts().has_vehicle
            && member.parked_at.is_none()
            && member.first < member.last
    }

    /// The stop whose venue settles what `member`'s way home costs.
    pub(super) fn rides_home_from(&self, member: &Member) -> usize {
        if self.parks_at_first_stop(member) {
            member.first
        } else {
            member.last
        }
    }

    /// How a leg is travelled.
    pub(super) fn profile(&self, member: &Member, kind: HopKind, stop: usize) -> Profile {
        let is_walked = match kind {
            HopKind::Out => member.parked_at.is_some(),
            HopKind::Between => self.walk_between.is_some(),
            HopKind::BackToVehicle => true,
            HopKind::Home => false,
        };
        let mode = if is_walked {
            Mode::ON_FOOT
        } else {
            member.profile.mode
        };
        let stops_before = if kind.is_homeward() { stop + 1 } else { stop };
        Profile {
            mode,
            measure: self.measure,
            leaving: self.expected_departure(stops_before),
            // Drivers and cyclists take no steps, so they share a profile whatever they need.
            step_free: mode.facts().takes_steps && member.profile.step_free,
            walks_any_distance: mode.facts().is_timetabled && member.profile.walks_any_distance,
            ..member.profile
        }
    }

    /// When a leg would begin if every leg before it took the expected time. It is priced at that
    /// time.
    fn expected_departure(&self, stops_before: usize) -> Option<Timestamp> {
        let leg = self.rules.expected_leg;
        let mut leaves = self.start?;
        // The start is when the first stop begins, unless the group is already under way.
        if !self.waits_for_someone_at(0) {
            leaves = leaves - leg;
        }
        for stop in &self.stops[..stops_before] {
            leaves = stop.at.unwrap_or(leaves + leg) + stop.length;
        }
        Some(leaves)
    }

    /// When `stop` would begin, by the same reckoning.
    pub fn expected_start(&self, stop: usize) -> Option<Timestamp> {
        let arrives = self.expected_departure(stop)? + self.rules.expected_leg;
        Some(self.stops[stop].at.unwrap_or(arrives))
    }

    /// Those of `members` who travel to `stop` from the one before, by their profile.
    pub(super) fn parties(
        &self,
        stop: usize,
        members: impl Iterator<Item = usize>,
    ) -> Vec<MemberGroup<Profile>> {
        let travelling = members.filter(|member| self.members[*member].continues_to(stop));
        group_by(travelling, |member| {
            self.profile(&self.members[member], HopKind::Between, stop)
        })
    }

    pub(super) fn parking_time(&self, profile: Profile) -> Seconds {
        self.rules.parking[profile.mode as usize].seconds()
    }
}

struct HomewardLegs {
    walk: Seconds,
    ride: Seconds,
}

impl HomewardLegs {
    fn misses(&self, deadline: Timestamp, leaving: Timestamp) -> bool {
        leaving.unix() as f64 + self.walk.0 + self.ride.0 > deadline.unix() as f64
    }
}

/// Adds up members' legs to and from the last stop of `path`. Each method gives `None` if a leg has
/// no way or breaks a cap.
struct NextStop<'a, S, P> {
    problem: &'a Problem<S>,
    path: &'a [Point],
    stop: usize,
    travelled: Vec<Travelled>,
    price: P,
}

impl<S, P: FnMut(Hop) -> Option<Leg>> NextStop<'_, S, P> {
    /// How long a member takes to get here and park. A rider's way out is only tried, if that, since
    /// it depends on when the stop begins.
    fn come(&mut self, index: usize, sets_off: Option<Timestamp>) -> Option<Seconds> {
        let member = &self.problem.members[index];
        let here = self.path[self.stop];
        let time = sets_off.map(LegTime::ReadyAt);
        let hop = if member.first == self.stop {
            self.hop(index, HopKind::Out, [member.from, here], time)
        } else {
            self.hop(
                index,
                HopKind::Between,
                [self.path[self.stop - 1], here],
                time,
            )
        };
        if hop.kind == HopKind::Out && self.problem.rides(member) {
            return match sets_off {
                Some(_) => Some((self.price)(hop)?.duration),
                None => Some(Seconds::ZERO),
            };
        }
        Some(self.travel(hop)? + self.problem.parking_time(hop.profile))
    }

    fn ride_out(&mut self, index: usize, begins: Timestamp) -> Option<Seconds> {
        let doors = [self.problem.members[index].from, self.path[self.stop]];
        self.travel(self.hop(index, HopKind::Out, doors, Some(LegTime::DueBy(begins))))
    }

    fn go_home(&mut self, index: usize, leaves: Option<Timestamp>) -> Option<HomewardLegs> {
        let member = &self.problem.members[index];
        let here = self.path[self.stop];
        let vehicle = if self.problem.parks_at_first_stop(member) {
            Some(self.path[member.first])
        } else {
            member.parked_at
        };
        let walk = match vehicle {
            Some(vehicle) => {
                self.travel(self.hop(index, HopKind::BackToVehicle, [here, vehicle], None))?
            }
            None => Seconds::ZERO,
        };
        let doors = [vehicle.unwrap_or(here), member.to];
        let ride =
            self.travel(self.hop(index, HopKind::Home, doors, leaves.map(LegTime::ReadyAt)))?;
        Some(HomewardLegs { walk, ride })
    }

    fn hop(
        &self,
        index: usize,
        kind: HopKind,
        [from, to]: [Point; 2],
        time: Option<LegTime>,
    ) -> Hop {
        let member = &self.problem.members[index];
        let profile = self.problem.profile(member, kind, self.stop);
        Hop {
            member: index,
            kind,
            stop: self.stop,
            profile,
            from,
            to,
            time: time.filter(|_| profile.mode.facts().is_timetabled && self.problem.rides(member)),
        }
    }

    /// Adds a leg to its member's travel, and gives its duration.
    fn travel(&mut self, hop: Hop) -> Option<Seconds> {
        let problem = self.problem;
        let leg = (self.price)(hop)?;
        let travelled = &mut self.travelled[hop.member];
        travelled.cost += (leg.cost(problem.measure) * COST_SCALE).round();
        travelled.duration += leg.duration;

        let cap = problem.members[hop.member].longest_travel;
        let keeps_cap = cap.is_none_or(|cap| travelled.duration <= cap);
        let keeps_longest_walk = hop.kind != HopKind::Between
            || problem.walk_between.is_none_or(|most| leg.duration <= most);
        (keeps_cap && keeps_longest_walk).then_some(leg.duration)
    }
}
