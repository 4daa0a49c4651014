//! Branch and bound over a shortlist. Every rule of the model is checked here exactly, stop by stop.

use std::collections::HashMap;

use super::ends::Ends;
use super::incumbents::{Incumbents, Score};
use super::layer::Layer;
use super::problem::{Objective, Problem};
use super::schedule::{Hop, HopKind, PartialPlan};
use super::shortlist::Shortlist;
use crate::base::geo::Point;
use crate::base::units::{Meters, Seconds};
use crate::travel::{COST_SCALE, Cost, CostTable, Leg, Measure, NO_WAY, Profile, Travel};

/// What asking for one whole leg, and trying one member at one venue, count for against the budget.
const STEPS_PER_LEG: u64 = 20_000;
const STEPS_PER_MEMBER: u64 = 25;

/// The work that a search may still do.
pub struct Budget(pub u64);

/// The budget ran out.
pub struct Spent;

impl Budget {
    pub fn pay(&mut self, steps: u64) -> Result<(), Spent> {
        self.0 = self.0.saturating_sub(steps);
        if self.0 == 0 { Err(Spent) } else { Ok(()) }
    }
}

/// Legs that have been asked for one at a time.
#[derive(Default)]
pub struct LegMemo(HashMap<(Profile, Point, Point), Option<Leg>>);

impl LegMemo {
    pub fn get(&mut self, travel: &impl Travel, hop: Hop) -> Option<Leg> {
        *self
            .0
            .entry((hop.profile, hop.from, hop.to))
            .or_insert_with(|| travel.leg(hop.profile, hop.from, hop.to))
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }
}

pub struct Search<'a, T: Travel> {
    pub travel: &'a T,
    pub problem: &'a Problem<T::Sites>,
    pub layers: &'a [Layer],
    pub ends: &'a Ends,
    pub incumbents: Incumbents,
    pub budget: Budget,
    pub memo: LegMemo,
}

/// A plan in the making.
#[derive(Default)]
struct Path {
    /// Places in the shortlist.
    venues: Vec<usize>,
    points: Vec<Point>,
    /// The walks back to each first stop from each last one, by (profile, last, first).
    walks_back: HashMap<(Profile, usize, usize), CostTable>,
}

impl<T: Travel> Search<'_, T> {
    pub fn run(&mut self, list: &Shortlist) -> Result<(), Spent> {
        self.extend(list, &mut Path::default(), &self.problem.begin(), 0.0, 0)
    }

    /// `value` and `rating` are those of the stops on `path`.
    fn extend(
        &mut self,
        list: &Shortlist,
        path: &mut Path,
        progress: &PartialPlan,
        value: f64,
        rating: i32,
    ) -> Result<(), Spent> {
        let stop = path.venues.len();
        let Some(rank) = list.ranks.get(stop) else {
            let in_pools = || {
                path.venues
                    .iter()
                    .zip(&list.ranks)
                    .map(|(venue, rank)| rank.venues[*venue])
                    .collect()
            };
            self.incumbents
                .offer(Score::of(self.problem, progress, rating), in_pools);
            return Ok(());
        };
        self.budget
            .pay((rank.venues.len() * (2 + list.followed.len() / 4)) as u64)?;
        let previous = path
            .venues
            .last()
            .map(|venue| (*venue, list.ranks[stop - 1].keys[*venue]));
        let mut links = vec![0.0; rank.venues.len()];
        previous.inspect(|(venue, key)| rank.links(*venue, *key, &mut links));
        let worst = self.worst_travel(list, path, progress, &mut links);

        let is_promising = |incumbents: &Incumbents, venue: usize, bound: &Score| {
            let reaches = |(rest, more): &(f64, i32)| Score {
                value: (value + links[venue] + rest).max(bound.value),
                rating: rating + more,
                ..*bound
            };
            if incumbents.wants_front {
                rank.fronts[venue]
                    .iter()
                    .any(|point| incumbents.admits(&reaches(point)))
            } else {
                incumbents.admits(bound)
            }
        };
        let bound = |venue: usize| Score {
            worst: worst[venue].into(),
            value: value + links[venue] + rank.value_from(venue, previous.map(|(_, key)| key)),
            rating,
        };
        let mut choices: Vec<(usize, Score)> = (0..rank.venues.len())
            .map(|venue| (venue, bound(venue)))
            .filter(|(venue, bound)| is_promising(&self.incumbents, *venue, bound))
            .collect();
        choices.sort_by(|a, b| a.1.order(&b.1));
        self.budget.pay(choices.len() as u64 * 10)?;

        for (venue, bound) in choices {
            let is_used = path
                .venues
                .iter()
                .zip(&list.ranks)
                .any(|(used, earlier)| earlier.keys[*used] == rank.keys[venue]);
            if is_used || !is_promising(&self.incumbents, venue, &bound) {
                continue;
            }
            path.venues.push(venue);
            path.points.push(rank.points[venue]);
            let (asked, points) = (self.memo.len(), path.points.clone());
            let next = self
                .problem
                .advance(progress, &points, |hop| self.price(list, path, hop));
            self.budget.pay(
                (self.memo.len() - asked) as u64 * STEPS_PER_LEG
                    + self.problem.members.len() as u64 * STEPS_PER_MEMBER,
            )?;
            if let Some(next) =
                next.filter(|next| self.layers[stop].is_open(rank.venues[venue], next.visit))
            {
                self.extend(
                    list,
                    path,
                    &next,
                    value + links[venue] + rank.own[venue],
                    rating + rank.ratings[venue],
                )?;
            }
            path.venues.pop();
            path.points.pop();
        }
        Ok(())
    }

    /// For each venue of the next stop, the least that the worst-off member can travel; 0 unless the
    /// plan is to be fair. Makes `links` infinite where a member's cap cannot be kept.
    fn worst_travel(
        &self,
        list: &Shortlist,
        path: &Path,
        progress: &PartialPlan,
        links: &mut [f64],
    ) -> Vec<Cost> {
        let (problem, stop) = (self.problem, path.venues.len());
        let (rank, mut worst, mut least) = (&list.ranks[stop], vec![0; links.len()], Vec::new());
        for index in list.followed.iter().copied() {
            let (member, spent) = (
                &problem.members[index],
                (progress.spent[index].0 as Cost).min(NO_WAY),
            );
            least.clear();
            if let Some(party) = member
                .continues_to(stop)
                .then(|| rank.party(problem.profile(member, HopKind::Between, stop)))
                .flatten()
            {
                let first = list.ranks[member.first].venues[path.venues[member.first]];
                let spent = (spent + self.ends.at(index, member.first, first)[1]).min(NO_WAY);
                least.extend(
                    party
                        .legs
                        .row(path.venues[stop - 1])
                        .iter()
                        .zip(&rank.rest[index])
                        .map(|(leg, rest)| spent + leg + rest),
                );
            } else if stop == member.first {
                least.extend(&rank.rest[index]);
            } else {
                let whole = if stop > member.last {
                    spent
                } else {
                    list.ranks[member.first].rest[index]
                        .iter()
                        .copied()
                        .fold(NO_WAY, Cost::min)
                };
                least.resize(links.len(), whole);
            }
            if problem.objective == Objective::Fair && member.weight > 0.0 {
                worst
                    .iter_mut()
                    .zip(&least)
                    .for_each(|(worst, least)| *worst = (*worst).max(*least));
            }
            if let Some(most) = member
                .longest_travel
                .filter(|_| problem.measure == Measure::Time)
            {
                links
                    .iter_mut()
                    .zip(&least)
                    .filter(|(_, least)| f64::from(**least) > most.0 * COST_SCALE + 1.0)
                    .for_each(|(link, _)| *link = f64::INFINITY);
            }
        }
        worst
    }

    /// A leg from the tables, which hold its cost alone. When that is distance and its time matters, it is asked for.
    fn price(&mut self, list: &Shortlist, path: &mut Path, hop: Hop) -> Option<Leg> {
        let (problem, member) = (self.problem, &self.problem.members[hop.member]);
        let time_matters = problem.start.is_some()
            || problem.walk_between.is_some()
            || member.longest_travel.is_some();
        let is_going_home = matches!(hop.kind, HopKind::BackToVehicle | HopKind::Home);
        if (problem.measure == Measure::Distance && time_matters)
            || (is_going_home && member.parked_at.is_some())
        {
            return self.memo.get(self.travel, hop);
        }
        let of_end = |end: &super::ends::EndLeg| {
            end.cost(list.ranks[end.stop].venues[path.venues[end.stop]])
        };
        let cost = match hop.kind {
            HopKind::Out => of_end(&self.ends.out[hop.member]),
            HopKind::Home => of_end(&self.ends.home[hop.member]),
            HopKind::Between => list.ranks[hop.stop]
                .party(hop.profile)?
                .legs
                .row(path.venues[hop.stop - 1])[path.venues[hop.stop]],
            HopKind::BackToVehicle => {
                let walks = path
                    .walks_back
                    .entry((hop.profile, hop.stop, member.first))
                    .or_insert_with(|| {
                        let [from, to] = [hop.stop, member.first]
                            .map(|stop| self.travel.sites(list.ranks[stop].points.clone()));
                        self.travel.matrix(
                            hop.profile,
                            &from,
                            &to,
                            list.ranks[member.first].points.len(),
                        )
                    });
                walks.row(path.venues[hop.stop])[path.venues[member.first]]
            }
        };
        let amount = f64::from(cost) / COST_SCALE;
        (cost < NO_WAY).then_some(if problem.measure == Measure::Time {
            Leg {
                duration: Seconds(amount),
                distance: Meters::ZERO,
            }
        } else {
            Leg {
                duration: Seconds::ZERO,
                distance: Meters(amount),
            }
        })
    }
}
