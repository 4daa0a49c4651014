//! When each stop can begin, in any plan with riders that could still be the best.

use super::ends::{EndLeg, Ends};
use super::problem::{Objective, Problem};
use super::score::Score;
use crate::base::units::{Period, Seconds, Timestamp};
use crate::travel::{COST_SCALE, Cost, NO_WAY};

/// Each leg ends on a whole second.
const ROUNDING: Seconds = Seconds(2.0);

pub struct StopWindows<'a, S> {
    pub problem: &'a Problem<S>,
    pub ends: &'a Ends,
    /// By stop and venue: the part of a plan's value that depends on it alone.
    pub own: &'a [Vec<f64>],
    /// By stop: the venues that are still in.
    pub promising: &'a [Vec<usize>],
    pub to_beat: Option<Score>,
}

impl<S> StopWindows<'_, S> {
    /// By stop.
    pub fn from(&self, start: Timestamp) -> Vec<Period> {
        let problem = self.problem;
        let mut windows = Vec::new();
        let mut earliest = start;
        let mut latest = start;
        for (stop, asked) in problem.stops.iter().enumerate() {
            latest = latest + self.longest_way_to(stop);
            if let Some(most) = self.most_on_the_way_to(stop) {
                latest = latest.min(earliest + most);
            }
            let joining = problem.members.iter().filter(|member| member.first == stop);
            for ready in joining.filter_map(|member| member.ready_at) {
                earliest = earliest.max(ready);
                latest = latest.max(ready + problem.rules.rides.longest_leg);
            }
            if let Some(end) = problem.ends_by {
                let stays = problem.stops[stop..]
                    .iter()
                    .map(|stop| stop.length.seconds());
                latest = latest.min(end - stays.sum::<Seconds>()).max(earliest);
            }
            earliest = asked.at.unwrap_or(earliest);
            latest = asked.at.unwrap_or(latest);
            windows.push(Period {
                begins: earliest,
                ends: latest,
            });
            earliest = earliest + asked.length;
            latest = latest + asked.length;
        }
        windows
    }

    /// In all, since the start. Known only where one party makes every leg and nothing else holds a
    /// stop up: what it has to spare is then spent only once.
    fn most_on_the_way_to(&self, stop: usize) -> Option<Seconds> {
        let problem = self.problem;
        let everyone = 0..problem.members.len();
        let is_held_up = problem.stops.iter().any(|stop| stop.at.is_some())
            || problem
                .members
                .iter()
                .any(|member| member.first > 0 || member.ready_at.is_some());
        let [party] = &problem.parties(stop, everyone.clone())[..] else {
            return None;
        };
        let is_alone = (1..stop).all(|earlier| {
            let parties = problem.parties(earlier, everyone.clone());
            parties.len() == 1 && parties[0].members == party.members
        });
        let spare = Seconds(self.most_to_spare(&party.members) / COST_SCALE);
        let most = spare + (problem.parking_time(party.key) + ROUNDING) * stop as f64;
        (is_alone && !is_held_up && most < Seconds::DAY).then_some(most)
    }

    /// The longest that the slowest party can take from the stop before.
    fn longest_way_to(&self, stop: usize) -> Seconds {
        let problem = self.problem;
        let mut longest = Seconds::ZERO;
        for party in problem.parties(stop, 0..problem.members.len()) {
            let leg = Seconds(self.most_to_spare(&party.members) / COST_SCALE);
            longest = longest.max(leg + problem.parking_time(party.key) + ROUNDING);
        }
        longest.min(problem.rules.rides.longest_leg)
    }

    /// With a dearer leg for these members, a plan would lose even if all else cost its least.
    fn most_to_spare(&self, members: &[usize]) -> f64 {
        let problem = self.problem;
        let weight = problem.weight_of(members);
        let Some(to_beat) = self.to_beat.filter(|_| weight > 0.0) else {
            return f64::INFINITY;
        };
        if problem.objective != Objective::Fair {
            let floor: f64 = (0..self.own.len()).map(|stop| self.least_own(stop)).sum();
            return (to_beat.value - floor) / weight;
        }
        let counted = members
            .iter()
            .filter(|member| problem.members[**member].counts());
        let ends = counted.map(|member| {
            self.least(&self.ends.out[*member]) + self.least(&self.ends.home[*member])
        });
        to_beat.worst - ends.fold(0.0, f64::max)
    }

    fn least_own(&self, stop: usize) -> f64 {
        let values = self.promising[stop]
            .iter()
            .map(|venue| self.own[stop][*venue]);
        values.fold(f64::INFINITY, f64::min)
    }

    fn least(&self, end: &EndLeg) -> f64 {
        let costs = self.promising[end.stop]
            .iter()
            .map(|venue| end.cost(*venue));
        costs.fold(NO_WAY, Cost::min).into()
    }
}
