//! Takes a large region's venues in growing rings round the members, so that a plan costs no more
//! for the region's size.
//!
//! Whoever attends a stop outside its ring has to get there and back, which a straight line at the
//! top speed bounds. The rings grow until that alone costs more than the best plan inside them.

use super::costs::highest_within;
use super::problem::{Member, Objective, Pool, Problem, Ring};
use super::schedule::HopKind;
use super::score::{RATING_PER_STAR, Score};
use crate::base::geo::Bounds;
use crate::base::threads::map_on_threads;
use crate::base::units::Meters;
use crate::region::venues::VenueQuery;
use crate::travel::{Direction, Measure, Mode, Profile, Travel};

pub const FIRST_MARGIN: Meters = Meters(2500.0);
/// How far from the members a place is looked for that no bound speaks of: one that is known to be
/// open, suits a better order, or gives an alternative.
pub const NEARBY: Meters = Meters(10_000.0);
/// A ring is the first of these steps that would prove the best plan so far. A better plan may turn
/// up on the way, so it takes no more than a few steps at once.
const STEP: f64 = 1.26;
const MOST_STEPS_AT_ONCE: usize = 6;

/// For fewer, starting a thread takes a fair part of the time that it would save.
const MANY_VENUES: usize = 12_000;

/// Where the venues of pools come from.
pub trait Stock<S>: Sync {
    /// Those in `area`, at least. `None` if they cannot be read.
    fn pool_within(&self, query: &VenueQuery, area: Bounds) -> Option<Pool<S>>;
}

/// What a search within some rings has found.
pub trait RingOutcome {
    /// Whether a plan with this bound could be wanted beside it, or in its place.
    fn could_be_bettered(&self, bound: &Score) -> bool;

    /// Whether it was taken only for want of a plan that suits the time of day, whatever that costs.
    fn is_a_stopgap(&self) -> bool;

    /// A search that ran out of budget may have done worse than one within narrower rings.
    fn or_earlier(self, earlier: Self) -> Self;
}

pub struct RingSearch<'a, T: Travel> {
    pub travel: &'a T,
    /// Needed only for pools that have a ring.
    pub stock: Option<&'a dyn Stock<T::Sites>>,
}

impl<T: Travel> RingSearch<'_, T> {
    /// Searches ever wider pools, until no plan with a venue outside could better what is found.
    /// Also returns whether that was shown.
    pub fn search<R: RingOutcome>(
        &self,
        problem: &Problem<T::Sites>,
        search: impl Fn(&Problem<T::Sites>) -> R,
    ) -> (R, bool) {
        // What a pinned stop could choose from otherwise is not searched.
        if problem.stops.iter().all(|stop| stop.pool.ring.is_none()) {
            self.prepare(problem);
            return (search(problem), true);
        }
        let places = problem.places();
        let mut problem = self.holding(problem.clone(), places);
        self.prepare(&problem);
        let mut found = search(&problem);
        loop {
            let stops = 0..problem.stops.len();
            let rating = stops.clone().map(|stop| problem.highest_rating(stop)).sum();
            let growing: Vec<_> = stops
                .filter_map(|stop| Some((stop, self.next_ring(&problem, stop, rating, &found)?)))
                .collect();
            if growing.is_empty() {
                return (found, true);
            }
            let widen = |(stop, (ring, area))| (stop, self.pool_within(ring, area));
            for (stop, pool) in map_on_threads(growing, widen) {
                let Some(pool) = pool else {
                    return (found, false);
                };
                problem.stops[stop].pool = pool;
            }
            self.prepare(&problem);
            found = search(&problem).or_earlier(found);
        }
    }

    /// Gets the ways to and from very many venues ready side by side.
    fn prepare(&self, problem: &Problem<T::Sites>) {
        let venues = problem.stops.iter().map(|stop| stop.pool.venues.len());
        if venues.sum::<usize>() < MANY_VENUES {
            return;
        }
        let mut tasks = Vec::new();
        for member in &problem.members {
            let mut add = |stop, kind, hop_stop, direction| {
                let task = (stop, problem.profile(member, kind, hop_stop), direction);
                if !tasks.contains(&task) {
                    tasks.push(task);
                }
            };
            add(member.first, HopKind::Out, member.first, Direction::Forward);
            for stop in member.first + 1..=member.last {
                add(stop - 1, HopKind::Between, stop, Direction::Backward);
                add(stop, HopKind::Between, stop, Direction::Forward);
            }
            let last = problem.rides_home_from(member);
            add(last, HopKind::Home, member.last, Direction::Backward);
        }
        // Neighbours in the list would wait for each other's work.
        tasks.sort_by_key(|(stop, _, direction)| (*direction == Direction::Forward, *stop));
        map_on_threads(tasks, |(stop, profile, direction)| {
            let sites = &problem.stops[stop].pool.sites;
            self.travel.prepare(profile, direction, sites);
        });
    }

    /// With all the venues of `area` in each pool, as far as they can be read.
    pub fn holding(&self, mut problem: Problem<T::Sites>, area: Bounds) -> Problem<T::Sites> {
        for stop in &mut problem.stops {
            self.widen(&mut stop.pool, area);
        }
        problem
    }

    pub fn widen(&self, pool: &mut Pool<T::Sites>, area: Bounds) {
        if let Some(ring) = &pool.ring
            && !ring.area.holds(area)
            && let Some(wider) = self.pool_within(ring, area)
        {
            *pool = wider;
        }
    }

    fn pool_within(&self, ring: &Ring, area: Bounds) -> Option<Pool<T::Sites>> {
        self.stock?.pool_within(&ring.query, area)
    }

    /// The stop's ring with a wider area for it, if a plan beyond it could be wanted. No plan
    /// has a higher `rating`.
    fn next_ring<'p>(
        &self,
        problem: &'p Problem<T::Sites>,
        stop: usize,
        rating: i32,
        found: &impl RingOutcome,
    ) -> Option<(&'p Ring, Bounds)> {
        let ring = problem.stops[stop].pool.ring.as_deref()?;
        let places = problem.places();
        let is_open_beyond = |area: Bounds| {
            let is_worth_a_look = found.is_a_stopgap() && !area.holds(places.widened(NEARBY));
            let bound = self.bound_beyond(problem, stop, area, rating);
            bound.is_some_and(|bound| is_worth_a_look || found.could_be_bettered(&bound))
        };
        if !is_open_beyond(ring.area) {
            return None;
        }
        let mut margin = ring.area.margin_round(places).max(FIRST_MARGIN);
        let mut area = ring.area;
        for _ in 0..MOST_STEPS_AT_ONCE {
            margin = margin * STEP;
            area = area.union(places.widened(margin));
            if !is_open_beyond(area) {
                break;
            }
        }
        // At the edge of the globe, an area can grow no further.
        Some((
            ring,
            if area == ring.area {
                Bounds::EVERYWHERE
            } else {
                area
            },
        ))
    }

    /// No plan whose `stop` is outside `area` scores better. `None` if each breaks someone's cap.
    fn bound_beyond(
        &self,
        problem: &Problem<T::Sites>,
        stop: usize,
        area: Bounds,
        rating: i32,
    ) -> Option<Score> {
        let mut bound = Score {
            worst: 0.0,
            value: -problem.cost_per_rating() * f64::from(rating),
            rating,
        };
        for member in problem.attending(stop) {
            if let Some(cap) = member.longest_travel
                && self.there_and_back(member, Measure::Time, area) > highest_within(cap)
            {
                return None;
            }
            let cost = self.there_and_back(member, problem.measure, area);
            bound.value += member.weight * cost;
            if problem.objective == Objective::Fair && member.counts() {
                bound.worst = bound.worst.max(cost);
            }
        }
        Some(bound)
    }

    /// Some of a member's legs may be walked, whatever their mode.
    fn there_and_back(&self, member: &Member, measure: Measure, area: Bounds) -> f64 {
        let one_way = |place| {
            let by = |mode| {
                self.travel
                    .least_cost_out(Profile::new(mode, measure), place, area)
            };
            by(member.profile.mode).min(by(Mode::ON_FOOT))
        };
        one_way(member.from) + one_way(member.to)
    }
}

impl<S> Problem<S> {
    /// The box round where its members begin and end.
    pub fn places(&self) -> Bounds {
        let members = self.members.iter();
        Bounds::of(members.flat_map(|member| [member.from, member.to]))
    }

    /// No venue of the region has a higher sum of ratings at `stop`.
    fn highest_rating(&self, stop: usize) -> i32 {
        let pool = &self.stops[stop].pool;
        let shared = match &pool.ring {
            Some(ring) => self.highest_shared_rating(ring.most_stars),
            None => {
                let facts = pool.facts.iter();
                let ratings = facts
                    .map(|facts| self.shared_rating(facts, self.blend(facts.key, facts.stars)));
                ratings.max().unwrap_or(0)
            }
        };
        let of_member = |member: &Member| {
            let own = member.own_stars.values().map(|stars| stars.hundredths());
            let liking = RATING_PER_STAR * i32::from(!member.likes.is_empty());
            own.fold(shared, i32::max) + liking
        };
        self.attending(stop).map(of_member).sum()
    }
}
