//! The model written out the slow and obvious way, sharing no code with the planner.

use std::cell::RefCell;
use std::collections::HashMap;

use crate::base::geo::Point;
use crate::base::hours::Calendar;
use crate::base::units::{Seconds, Timestamp};
use crate::planner::{Member, Problem};
use crate::region::venues::{Need, Venue};
use crate::travel::{Leg, Mode, Profile, Travel};

#[derive(Clone, Debug)]
pub struct Verdict {
    pub venues: Vec<usize>,
    pub total: f64,
    pub worst: f64,
    pub rating: f64,
    pub begins: Vec<i64>,
}

pub struct Oracle<'a, T: Travel> {
    pub travel: &'a T,
    pub calendar: &'a Calendar,
    pub problem: &'a Problem<T::Sites>,
    pub legs: RefCell<HashMap<(Profile, Point, Point), Option<Leg>>>,
}

impl<T: Travel> Oracle<'_, T> {
    /// Every combination that breaks no rule.
    pub fn all_plans(&self) -> Vec<Verdict> {
        let mut combinations = vec![vec![]];
        for (index, stop) in self.problem.stops.iter().enumerate() {
            let passing: Vec<usize> = (0..stop.pool.venues.len())
                .filter(|venue| self.passes(index, &stop.pool.venues[*venue]))
                .collect();
            combinations = combinations
                .iter()
                .flat_map(|head: &Vec<usize>| {
                    passing.iter().map(|venue| [&head[..], &[*venue]].concat())
                })
                .collect();
        }
        combinations
            .into_iter()
            .filter_map(|venues| self.judge(venues))
            .collect()
    }

    fn stars(&self, member: &Member, venue: &Venue) -> Option<f64> {
        let mut votes: Vec<f64> = self
            .problem
            .group_stars
            .get(&venue.key)
            .into_iter()
            .flatten()
            .map(|stars| f64::from(*stars))
            .collect();
        votes.extend(
            venue
                .stars
                .into_iter()
                .flat_map(|stars| [f64::from(stars); 3]),
        );
        let blend = (!votes.is_empty())
            .then(|| (votes.iter().sum::<f64>() / votes.len() as f64 * 100.0).round() / 100.0);
        member
            .own_stars
            .get(&venue.key)
            .map(|stars| f64::from(*stars))
            .or(blend)
    }

    pub fn passes(&self, index: usize, venue: &Venue) -> bool {
        let stop = &self.problem.stops[index];
        let members: Vec<&Member> = self
            .problem
            .members
            .iter()
            .filter(|member| member.first <= index && index <= member.last)
            .collect();
        let least = members
            .iter()
            .filter_map(|member| member.min_stars)
            .chain(stop.min_stars)
            .max()
            .map(f64::from);
        let reviews = venue.reviews.unwrap_or(0) as usize
            + self.problem.group_stars.get(&venue.key).map_or(0, Vec::len);
        let suits = |member: &&Member| {
            let meets = |need: Need| match (
                stop.binds.has(need),
                venue.meets.has(need),
                venue.fails.has(need),
            ) {
                (true, meets, fails) => meets || (member.unverified.has(need) && !fails),
                (false, _, fails) => {
                    !fails || ![Need::StepFree, Need::Kids, Need::Dogs].contains(&need)
                }
            };
            least.is_none_or(|least| {
                self.stars(member, venue)
                    .map_or(stop.allow_unrated, |stars| stars >= least)
            }) && venue.price.unwrap_or(0) <= member.max_price.unwrap_or(9)
                && member.needs.iter().all(meets)
        };
        members.iter().all(suits)
            && reviews >= stop.min_reviews as usize
            && !self.problem.vetoes.contains(&venue.key)
    }

    /// `index` counts the stops before the leg.
    fn leg(
        &self,
        member: &Member,
        walks: bool,
        index: usize,
        from: Point,
        to: Point,
    ) -> Option<(Leg, f64)> {
        let problem = self.problem;
        let stays: i64 = problem.stops[..index]
            .iter()
            .map(|stop| i64::from(stop.length.0) * 60 + 900)
            .sum();
        let is_under_way = problem
            .members
            .iter()
            .any(|member| member.first == 0 && member.ready_at.is_some());
        let leaving = problem.start.map(|start| {
            Timestamp::from_unix(start.unix() + stays - if is_under_way { 0 } else { 900 })
        });
        let mode = if walks {
            Mode::Walk
        } else {
            member.profile.mode
        };
        let profile = Profile {
            mode,
            measure: problem.measure,
            leaving,
            ..member.profile
        };
        let leg = (*self
            .legs
            .borrow_mut()
            .entry((profile, from, to))
            .or_insert_with(|| self.travel.leg(profile, from, to)))?;
        let parking = problem.rules.parking[mode as usize].seconds();
        Some((leg, (leg.duration + parking).0))
    }

    fn judge(&self, choice: Vec<usize>) -> Option<Verdict> {
        let problem = self.problem;
        let venues: Vec<&Venue> = choice
            .iter()
            .zip(&problem.stops)
            .map(|(venue, stop)| &stop.pool.venues[*venue])
            .collect();
        if (0..venues.len()).any(|b| (0..b).any(|a| venues[a].id == venues[b].id)) {
            return None;
        }
        let mut verdict = Verdict {
            venues: choice,
            total: 0.0,
            worst: 0.0,
            rating: 0.0,
            begins: Vec::new(),
        };
        let (mut slowest, mut not_before, mut ways_home) = (
            vec![0.0f64; venues.len()],
            vec![i64::MIN; venues.len()],
            Vec::new(),
        );
        for member in &problem.members {
            let (out, with_parking) = self.leg(
                member,
                member.parked_at.is_some(),
                member.first,
                member.from,
                venues[member.first].point,
            )?;
            not_before[member.first] = not_before[member.first].max(
                member
                    .ready_at
                    .map_or(i64::MIN, |ready| ready.unix() + with_parking.ceil() as i64),
            );
            let mut legs = vec![out];
            for stop in member.first + 1..=member.last {
                let (leg, with_parking) = self.leg(
                    member,
                    problem.walk_between.is_some(),
                    stop,
                    venues[stop - 1].point,
                    venues[stop].point,
                )?;
                if problem.walk_between.is_some_and(|most| leg.duration > most) {
                    return None;
                }
                slowest[stop] = slowest[stop].max(with_parking);
                legs.push(leg);
            }
            let (outward, mut here) = (legs.len(), venues[member.last].point);
            if problem.walk_between.is_some() && member.profile.mode != Mode::Walk {
                let vehicle = member.parked_at.unwrap_or(venues[member.first].point);
                legs.push(self.leg(member, true, member.last + 1, here, vehicle)?.0);
                here = vehicle;
            }
            legs.push(self.leg(member, false, member.last + 1, here, member.to)?.0);
            ways_home.push(
                legs[outward..]
                    .iter()
                    .map(|leg| leg.duration.0)
                    .sum::<f64>(),
            );
            if member
                .longest_travel
                .is_some_and(|most| legs.iter().map(|leg| leg.duration).sum::<Seconds>() > most)
            {
                return None;
            }
            let cost: f64 = legs.iter().map(|leg| leg.cost(problem.measure)).sum();
            verdict.total += member.weight * cost;
            verdict.worst = verdict
                .worst
                .max(if member.weight > 0.0 { cost } else { 0.0 });
            for venue in &venues[member.first..=member.last] {
                let has = |words: &[String]| {
                    f64::from(u8::from(
                        words.iter().any(|word| venue.traits.contains(word)),
                    ))
                };
                verdict.rating += self.stars(member, venue).unwrap_or(3.0) + has(&member.likes)
                    - has(&member.dislikes);
            }
        }
        let Some(mut clock) = problem.start.map(Timestamp::unix) else {
            return Some(verdict);
        };
        for (index, (venue, stop)) in venues.iter().zip(&problem.stops).enumerate() {
            let begins = not_before[index].max(clock + slowest[index].ceil() as i64);
            clock = begins + i64::from(stop.length.0) * 60;
            let is_late = |(member, way): (&Member, &f64)| {
                member.last == index
                    && member
                        .home_by
                        .is_some_and(|time| clock as f64 + way > time.unix() as f64)
            };
            // Every timetable in these tests changes on the hour or half hour, and no gap is shorter.
            let mut moments = (begins..clock).step_by(1800).chain([clock - 1]);
            if venue.hours.as_ref().is_some_and(|hours| {
                !moments.all(|at| self.calendar.is_in_force(hours, Timestamp::from_unix(at)))
            }) || problem.members.iter().zip(&ways_home).any(is_late)
            {
                return None;
            }
            verdict.begins.push(begins);
        }
        Some(verdict)
    }
}
