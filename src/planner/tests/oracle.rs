//! The model written out the slow and obvious way, sharing no code with the planner. It keeps time
//! in bare Unix seconds, so as not to share the rounding of `Timestamp` either.

use std::cell::RefCell;
use std::collections::HashMap;

use crate::base::geo::Point;
use crate::base::hours::Calendar;
use crate::base::units::{Seconds, Timestamp};
use crate::planner::{Member, Problem, ProblemStop};
use crate::region::venues::{Need, Venue};
use crate::travel::{Leg, LegTime, Mode, Profile, Travel};

/// These three are as in the rules of the random problems.
const IMPORTED_VOTES: usize = 3;
const EXPECTED_LEG: i64 = 900;
const LONGEST_LEG: i64 = 3000;
const UNRATED_STARS: f64 = 3.0;
/// Every timetable in these tests changes on the hour or half hour, and no gap is shorter.
const HALF_AN_HOUR: usize = 1800;

#[derive(Clone, Debug)]
pub struct ValidPlan {
    pub venues: Vec<usize>,
    pub total: f64,
    pub worst: f64,
    pub rating: f64,
    /// By stop. Empty if the problem has no start.
    pub begins: Vec<i64>,
}

/// One member's legs.
struct RoundTrip {
    /// One to each stop that they attend.
    outward: Vec<ParkedLeg>,
    homeward: Vec<Leg>,
}

struct ParkedLeg {
    leg: Leg,
    /// With parking, rounded up.
    whole_seconds: i64,
}

impl RoundTrip {
    fn legs(&self) -> impl Iterator<Item = Leg> {
        let outward = self.outward.iter().map(|parked| parked.leg);
        outward.chain(self.homeward.iter().copied())
    }
}

type LegKey = (Profile, [Point; 2], Option<LegTime>);

pub struct Oracle<'a, T: Travel> {
    pub travel: &'a T,
    pub calendar: &'a Calendar,
    problem: &'a Problem<T::Sites>,
    legs: RefCell<HashMap<LegKey, Option<Leg>>>,
}

impl<'a, T: Travel> Oracle<'a, T> {
    pub fn new(travel: &'a T, calendar: &'a Calendar, problem: &'a Problem<T::Sites>) -> Self {
        Self {
            travel,
            calendar,
            problem,
            legs: RefCell::default(),
        }
    }

    /// For another problem on the same roads.
    pub fn of<'b>(&'b self, problem: &'b Problem<T::Sites>) -> Oracle<'b, T> {
        Oracle::new(self.travel, self.calendar, problem)
    }

    /// Every combination that breaks no rule.
    pub fn all_plans(&self) -> Vec<ValidPlan> {
        let mut combinations: Vec<Vec<usize>> = vec![vec![]];
        for (index, stop) in self.problem.stops.iter().enumerate() {
            let passing: Vec<usize> = (0..stop.pool.venues.len())
                .filter(|venue| self.passes(index, &stop.pool.venues[*venue]))
                .collect();
            let mut longer = Vec::new();
            for head in &combinations {
                for &venue in &passing {
                    longer.push([head.as_slice(), &[venue]].concat());
                }
            }
            combinations = longer;
        }
        combinations
            .into_iter()
            .filter_map(|venues| self.judge(venues))
            .collect()
    }

    /// Whether `venue` will do for the stop at `index`, hours apart.
    fn passes(&self, index: usize, venue: &Venue) -> bool {
        let problem = self.problem;
        let stop = &problem.stops[index];
        let members: Vec<&Member> = problem
            .members
            .iter()
            .filter(|member| member.first <= index && index <= member.last)
            .collect();
        let asked = members.iter().filter_map(|member| member.min_stars);
        let least_stars = asked.chain(stop.min_stars).max().map(f64::from);
        for member in members {
            let has_enough_stars = match (least_stars, self.stars(member, venue)) {
                (None, _) => true,
                (Some(_), None) => stop.allow_unrated,
                (Some(least), Some(stars)) => stars >= least,
            };
            let is_affordable = venue.price.unwrap_or(0) <= member.max_price.unwrap_or(u8::MAX);
            let mut needs = member.needs.iter();
            let meets_needs = needs.all(|need| meets(need, member, stop, venue));
            if !(has_enough_stars && is_affordable && meets_needs) {
                return false;
            }
        }
        let by_group = problem.group_stars.get(&venue.key).map_or(0, Vec::len);
        let reviews = venue.reviews.unwrap_or(0) as usize + by_group;
        reviews >= stop.min_reviews as usize && !problem.vetoes.contains(&venue.key)
    }

    fn stars(&self, member: &Member, venue: &Venue) -> Option<f64> {
        if let Some(own) = member.own_stars.get(&venue.key) {
            return Some(f64::from(*own));
        }
        let mut votes = Vec::new();
        if let Some(given) = self.problem.group_stars.get(&venue.key) {
            votes.extend(given.iter().copied().map(f64::from));
        }
        if let Some(imported) = venue.stars {
            votes.extend([f64::from(imported); IMPORTED_VOTES]);
        }
        if votes.is_empty() {
            return None;
        }
        let mean = votes.iter().sum::<f64>() / votes.len() as f64;
        Some((mean * 100.0).round() / 100.0)
    }

    fn rating(&self, member: &Member, venue: &Venue, stop: usize) -> f64 {
        let mut rating = self.stars(member, venue).unwrap_or(UNRATED_STARS);
        if let Some(sense) = &self.problem.common_sense {
            if venue.stars.is_none() && !member.own_stars.contains_key(&venue.key) {
                let excess = venue.appeal.score() - 0.35;
                let guess = UNRATED_STARS + excess.min(2.0 * excess) * sense.stars_for_appeal;
                let votes = self.problem.group_stars.get(&venue.key).map_or(0, Vec::len) as f64;
                rating =
                    (((guess + rating * votes) * 100.0).round() / (1.0 + votes)).floor() / 100.0;
            }
            if sense.recent.contains(&venue.key) {
                rating -= sense.stars_off_a_repeat;
            }
            let binding = member.needs.and(self.problem.stops[stop].binds);
            if !binding.without(venue.meets).is_empty() {
                rating -= 3.0;
            }
        }
        if venue.traits.iter().any(|word| member.likes.contains(word)) {
            rating += 1.0;
        }
        if venue
            .traits
            .iter()
            .any(|word| member.dislikes.contains(word))
        {
            rating -= 1.0;
        }
        rating
    }

    fn judge(&self, choice: Vec<usize>) -> Option<ValidPlan> {
        let problem = self.problem;
        let mut venues: Vec<&Venue> = Vec::new();
        for (stop, venue) in problem.stops.iter().zip(&choice) {
            let venue = &stop.pool.venues[*venue];
            if venues.iter().any(|earlier| earlier.id == venue.id) {
                return None;
            }
            for (earlier, its_stop) in venues.iter().zip(&problem.stops) {
                let are_both_pinned = its_stop.pool.venues.len() + stop.pool.venues.len() == 2;
                if problem.common_sense.is_some() && !are_both_pinned && overlap(earlier, venue) {
                    return None;
                }
            }
            venues.push(venue);
        }
        let begins = self.timetable(&venues)?;
        let trips: Vec<RoundTrip> = problem
            .members
            .iter()
            .map(|member| self.trip(member, &venues, &begins))
            .collect::<Option<_>>()?;
        let mut plan = ValidPlan {
            venues: choice,
            total: 0.0,
            worst: 0.0,
            rating: 0.0,
            begins,
        };
        for (member, trip) in problem.members.iter().zip(&trips) {
            let cost: f64 = trip.legs().map(|leg| leg.cost(problem.measure)).sum();
            plan.total += member.weight * cost;
            if member.weight > 0.0 {
                plan.worst = plan.worst.max(cost);
            }
            for (stop, venue) in venues
                .iter()
                .enumerate()
                .take(member.last + 1)
                .skip(member.first)
            {
                plan.rating += self.rating(member, venue, stop);
            }
        }
        Some(plan)
    }

    /// `None` if a leg has no way, a walk or the whole is too long, or they are late home.
    fn trip(&self, member: &Member, venues: &[&Venue], begins: &[i64]) -> Option<RoundTrip> {
        let walk_between = self.problem.walk_between;
        let ends = |stop: usize| Some(begins.get(stop)? + stay(&self.problem.stops[stop]));
        let ready_after = |stop: usize| ends(stop).map(Timestamp::from_unix).map(LegTime::ReadyAt);
        let due = begins.get(member.first).copied().map(Timestamp::from_unix);
        let mut outward =
            vec![self.way_to(member, member.first, venues, due.map(LegTime::DueBy))?];
        for stop in member.first + 1..=member.last {
            let parked = self.way_to(member, stop, venues, ready_after(stop - 1))?;
            if walk_between.is_some_and(|most| parked.leg.duration > most) {
                return None;
            }
            outward.push(parked);
        }

        let mut here = venues[member.last].point;
        let mut homeward = Vec::new();
        if walk_between.is_some() && member.profile.mode.facts().has_vehicle {
            let vehicle = member.parked_at.unwrap_or(venues[member.first].point);
            homeward.push(
                self.leg(member, true, member.last + 1, [here, vehicle], None)?
                    .leg,
            );
            here = vehicle;
        }
        let time = ready_after(member.last);
        homeward.push(
            self.leg(member, false, member.last + 1, [here, member.to], time)?
                .leg,
        );

        let trip = RoundTrip { outward, homeward };
        let duration: Seconds = trip.legs().map(|leg| leg.duration).sum();
        if member.longest_travel.is_some_and(|most| duration > most) {
            return None;
        }
        if ends(member.last).is_some_and(|leaving| is_late(member, &trip, leaving)) {
            return None;
        }
        Some(trip)
    }

    /// From their origin, or from the stop before.
    fn way_to(
        &self,
        member: &Member,
        stop: usize,
        venues: &[&Venue],
        time: Option<LegTime>,
    ) -> Option<ParkedLeg> {
        let (from, walks) = if stop == member.first {
            (member.from, member.parked_at.is_some())
        } else {
            (venues[stop - 1].point, self.problem.walk_between.is_some())
        };
        self.leg(member, walks, stop, [from, venues[stop].point], time)
    }

    /// Only a rider's depends on `time`.
    fn leg(
        &self,
        member: &Member,
        walks: bool,
        stops_before: usize,
        [from, to]: [Point; 2],
        time: Option<LegTime>,
    ) -> Option<ParkedLeg> {
        let mut profile = Profile {
            measure: self.problem.measure,
            leaving: self.leaving(stops_before),
            ..member.profile
        };
        if walks {
            profile.mode = Mode::Walk;
        }
        let time = time.filter(|_| profile.mode == Mode::Transit);
        let mut legs = self.legs.borrow_mut();
        let known = legs
            .entry((profile, [from, to], time))
            .or_insert_with(|| match time {
                Some(time) => self.travel.timed_leg(profile, from, to, time),
                None => self.travel.leg(profile, from, to),
            });
        let leg = (*known)?;
        let parking = self.problem.rules.parking[profile.mode as usize].seconds();
        let whole_seconds = (leg.duration + parking).0.ceil() as i64;
        Some(ParkedLeg { leg, whole_seconds })
    }

    fn leaving(&self, stops_before: usize) -> Option<Timestamp> {
        let mut leaving = self.problem.start?.unix();
        let mut members = self.problem.members.iter();
        let is_under_way = members.any(|member| member.first == 0 && member.ready_at.is_some());
        if !is_under_way {
            leaving -= EXPECTED_LEG;
        }
        for stop in &self.problem.stops[..stops_before] {
            let begins = stop.at.map_or(leaving + EXPECTED_LEG, Timestamp::unix);
            leaving = begins + stay(stop);
        }
        Some(Timestamp::from_unix(leaving))
    }

    /// When each stop begins. `None` if a venue is shut then, or someone is late for a stop.
    fn timetable(&self, venues: &[&Venue]) -> Option<Vec<i64>> {
        let problem = self.problem;
        let mut timetable = Vec::new();
        let Some(start) = problem.start else {
            return Some(timetable);
        };
        let mut clock = start.unix();
        for (index, stop) in problem.stops.iter().enumerate() {
            let arrived = self.all_arrived(index, clock, venues)?;
            let begins = stop.at.map_or(arrived, Timestamp::unix);
            if begins < arrived {
                return None;
            }
            clock = begins + stay(stop);
            if !self.is_open(venues[index], begins, clock) {
                return None;
            }
            timetable.push(begins);
        }
        let is_over_in_time = problem.ends_by.is_none_or(|end| clock <= end.unix());
        is_over_in_time.then_some(timetable)
    }

    /// When everyone is at `stop`, if the one before ends at `clock`.
    fn all_arrived(&self, stop: usize, clock: i64, venues: &[&Venue]) -> Option<i64> {
        let members = &self.problem.members;
        let has_riders = members
            .iter()
            .any(|member| member.profile.mode == Mode::Transit);
        let mut latest = clock;
        for member in members {
            let sets_off = if member.first < stop && stop <= member.last {
                Timestamp::from_unix(clock)
            } else if stop == member.first
                && let Some(ready) = member.ready_at
            {
                ready
            } else {
                continue;
            };
            let way = self.way_to(member, stop, venues, Some(LegTime::ReadyAt(sets_off)))?;
            if has_riders && way.whole_seconds > LONGEST_LEG {
                return None;
            }
            latest = latest.max(sets_off.unix() + way.whole_seconds);
        }
        Some(latest)
    }

    fn is_open(&self, venue: &Venue, begins: i64, ends: i64) -> bool {
        let Some(hours) = &venue.hours else {
            return true;
        };
        let mut moments = (begins..ends).step_by(HALF_AN_HOUR).chain([ends - 1]);
        moments.all(|at| self.calendar.is_in_force(hours, Timestamp::from_unix(at)))
    }
}

fn meets<S>(need: Need, member: &Member, stop: &ProblemStop<S>, venue: &Venue) -> bool {
    let fails = venue.fails.has(need);
    if stop.binds.has(need) {
        return venue.meets.has(need) || (member.unverified.has(need) && !fails);
    }
    let is_about_getting_in = [Need::StepFree, Need::Kids, Need::Dogs].contains(&need);
    !(fails && is_about_getting_in)
}

/// Whether one is within the other, or both are within a third.
fn overlap(one: &Venue, other: &Venue) -> bool {
    let [ones, others] =
        [one, other].map(|venue| [&venue.setting.wholes[..], &[venue.key]].concat());
    ones.iter().any(|key| others.contains(key))
}

fn stay<S>(stop: &ProblemStop<S>) -> i64 {
    i64::from(stop.length.0) * 60
}

fn is_late(member: &Member, trip: &RoundTrip, leaving: i64) -> bool {
    let Some(deadline) = member.home_by else {
        return false;
    };
    let way_home: f64 = trip.homeward.iter().map(|leg| leg.duration.0).sum();
    leaving as f64 + way_home > deadline.unix() as f64
}
