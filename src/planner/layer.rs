//! Which venues pass a stop's aggregated requirement, and how its members rate them.

use std::sync::Arc;

use super::demand::Demand;
use super::openings::{MOST_TRAVEL, OpeningsCache, covering};
use super::problem::{Facts, Member, Problem, ProblemStop};
use super::score::RATING_PER_STAR;
use crate::base::hours::Opening;
use crate::base::units::Period;
use crate::region::venues::{Needs, Stars, Venue};

/// What each member's rating loses where a place's hours are only a guess, or where it is not known
/// to meet a need of theirs. Both count only with common sense.
const DOUBT_OF_HOURS: i32 = RATING_PER_STAR / 4;
const DOUBT_OF_A_NEED: i32 = 3 * RATING_PER_STAR;

/// One stop's venues, in the order of its pool.
#[derive(Clone)]
pub struct Layer {
    pub passes: Vec<bool>,
    /// The sum of its members' ratings, in hundredths of a star.
    pub ratings: Vec<i32>,
    /// `None` where hours are unknown, and empty throughout when they are ignored.
    openings: Vec<Option<Arc<[Opening]>>>,
    /// Whether those with unknown hours are likely to be shut.
    pub is_usually_shut: bool,
}

impl Layer {
    /// By stop.
    pub fn all<S>(cache: &OpeningsCache<'_>, problem: &Problem<S>) -> Vec<Self> {
        (0..problem.stops.len())
            .map(|stop| Self::new(cache, problem, stop))
            .collect()
    }

    fn new<S>(cache: &OpeningsCache<'_>, problem: &Problem<S>, stop: usize) -> Self {
        let mut layer = Self::at_any_time(cache, problem, stop);
        for venue in layer.shut_venues(problem, stop) {
            layer.passes[venue] = false;
        }
        layer
    }

    /// Its venues pass whether or not they are open when the stop comes.
    pub fn at_any_time<S>(cache: &OpeningsCache<'_>, problem: &Problem<S>, stop: usize) -> Self {
        let pool = &problem.stops[stop].pool;
        let assessor = Assessor::new(problem, stop);
        let mut passes = vec![false; pool.facts.len()];
        let mut ratings = vec![0; pool.facts.len()];
        let goes_by_stars_alone = assessor.goes_by_stars_alone();
        for (index, (facts, venue)) in pool.facts.iter().zip(pool.venues.iter()).enumerate() {
            let assessment = if goes_by_stars_alone {
                assessor.assess_stars(facts.stars)
            } else {
                assessor.assess(facts, venue)
            };
            passes[index] = assessment.passes;
            ratings[index] = assessment.rating;
        }
        let mut layer = Self {
            passes,
            ratings,
            openings: Vec::new(),
            is_usually_shut: false,
        };
        if !problem.ignores_hours {
            layer.note_hours(cache, problem, stop);
        }
        layer
    }

    /// Those with no opening that a visit could fit, if this layer's stop is at `stop`.
    pub fn shut_venues<S>(&self, problem: &Problem<S>, stop: usize) -> Vec<usize> {
        let Some(earliest) = problem.earliest(stop) else {
            return Vec::new();
        };
        let asked = &problem.stops[stop];
        let is_fixed = stop == 0 && problem.attending(0).all(|member| member.ready_at.is_none());
        let earliest = asked.at.unwrap_or(earliest);
        let latest = if is_fixed || asked.at.is_some() {
            earliest
        } else {
            earliest + MOST_TRAVEL
        };
        let fits = |opening: &Opening| {
            let begins = opening.from.max(earliest);
            opening.from <= latest && begins + asked.length <= opening.until
        };
        (0..self.openings.len())
            .filter(|venue| {
                self.openings(*venue)
                    .is_some_and(|openings| !openings.iter().any(fits))
            })
            .collect()
    }

    /// Notes when each passing venue is open.
    fn note_hours<S>(&mut self, cache: &OpeningsCache<'_>, problem: &Problem<S>, stop: usize) {
        let Some(begins) = problem.expected_start(stop) else {
            return;
        };
        for (venue, passes) in problem.stops[stop].pool.venues.iter().zip(&self.passes) {
            let openings = if *passes {
                cache.of(problem, venue)
            } else {
                None
            };
            self.openings.push(openings);
        }
        if let Some(is_usually_open) = cache.is_usually_open(problem, stop, begins) {
            self.is_usually_shut = !is_usually_open;
            let doubt = DOUBT_OF_HOURS * problem.attending(stop).count() as i32;
            for (rating, openings) in self.ratings.iter_mut().zip(&self.openings) {
                if openings.is_none() {
                    *rating -= doubt;
                }
            }
        }
    }

    /// Whether [`Self::likely_open`] leaves anything out.
    pub fn has_a_guess_to_drop(&self) -> bool {
        self.is_usually_shut && self.likely_open().passes != self.passes
    }

    /// Without the venues that are likely to be shut, unless those are all that it has.
    pub fn likely_open(&self) -> Self {
        let mut layer = self.clone();
        if self.is_usually_shut {
            for (passes, openings) in layer.passes.iter_mut().zip(&self.openings) {
                *passes &= openings.is_some();
            }
        }
        if layer.passes.contains(&true) {
            layer
        } else {
            self.clone()
        }
    }

    /// For a pool that has only the venues at these `places`.
    pub fn of_only(&self, places: &[usize]) -> Self {
        let openings = places.iter().filter_map(|place| self.openings.get(*place));
        Self {
            passes: places.iter().map(|place| self.passes[*place]).collect(),
            ratings: places.iter().map(|place| self.ratings[*place]).collect(),
            openings: openings.cloned().collect(),
            is_usually_shut: self.is_usually_shut,
        }
    }

    /// `None` if the venue's hours are unknown or ignored.
    #[inline]
    pub fn openings(&self, venue: usize) -> Option<&[Opening]> {
        self.openings.get(venue)?.as_deref()
    }

    pub fn is_open(&self, venue: usize, visit: Option<Period>) -> bool {
        match (self.openings(venue), visit) {
            (Some(openings), Some(visit)) => covering(openings, visit).is_some(),
            _ => true,
        }
    }
}

struct Assessment {
    passes: bool,
    rating: i32,
}

/// Judges venues for one stop, on everything but their hours.
struct Assessor<'a, S> {
    problem: &'a Problem<S>,
    asked: &'a ProblemStop<S>,
    demand: Demand,
    /// Those attending who have tastes or ratings of their own.
    particular: Vec<&'a Member>,
    /// How many others attend. They all rate a venue alike.
    others: i32,
    stop: usize,
    /// The needs that a venue does not have to be known to meet, but is the better for.
    hoped_for: Needs,
}

impl<'a, S> Assessor<'a, S> {
    fn new(problem: &'a Problem<S>, stop: usize) -> Self {
        let attending = problem.attending(stop);
        let particular: Vec<&Member> = attending.filter(|member| has_taste(member)).collect();
        let others = problem.attending(stop).count() - particular.len();
        let demand = Demand::at(problem, stop);
        let mut hoped_for = Needs::default();
        if problem.common_sense.is_some() {
            hoped_for = demand
                .not_failed
                .and(problem.stops[stop].binds)
                .without(demand.verified);
        }
        Self {
            problem,
            asked: &problem.stops[stop],
            demand,
            stop,
            hoped_for,
            particular,
            others: others as i32,
        }
    }

    /// Whether nothing but its imported stars tells one venue from another.
    fn goes_by_stars_alone(&self) -> bool {
        let problem = self.problem;
        self.particular.is_empty()
            && self.demand.max_price.is_none()
            && self.demand.not_failed.is_empty()
            && self.asked.min_reviews == 0
            && self.asked.excluded.is_empty()
            && problem.vetoes.is_empty()
            && problem.group_stars.is_empty()
            && problem.common_sense.is_none()
    }

    #[inline(always)]
    fn assess_stars(&self, stars: Option<Stars>) -> Assessment {
        Assessment {
            passes: self.others == 0 || self.has_enough(stars),
            rating: self.others * stars.unwrap_or(Stars::UNRATED_COUNTS_AS).hundredths(),
        }
    }

    #[inline(always)]
    fn assess(&self, facts: &Facts, venue: &Venue) -> Assessment {
        let shared = self.problem.blend(facts.key, facts.stars);
        let mut passes = self.others == 0 || self.has_enough(shared);
        let staleness = self.problem.staleness(facts.key);
        let shared_rating = self.problem.shared_rating(facts, shared) - staleness;
        let mut rating = self.others * shared_rating;
        for member in &self.particular {
            let own = member.own_stars.get(&venue.key).copied();
            passes &= self.has_enough(own.or(shared));
            let liked = i32::from(venue.has_any_trait(&member.likes));
            let disliked = i32::from(venue.has_any_trait(&member.dislikes));
            rating += own.map_or(shared_rating, |stars| stars.hundredths() - staleness);
            rating += RATING_PER_STAR * (liked - disliked);
        }
        let unconfirmed = self.hoped_for.without(facts.meets);
        if !unconfirmed.is_empty() {
            let members = self.problem.attending(self.stop);
            rating -= DOUBT_OF_A_NEED
                * members
                    .filter(|member| !member.needs.and(unconfirmed).is_empty())
                    .count() as i32;
        }
        passes &= self.is_affordable(facts)
            && self.meets_needs(facts)
            && self.has_enough_reviews(venue)
            && !self.asked.excluded.contains(&facts.key)
            && !self.problem.vetoes.contains(&facts.key);
        Assessment { passes, rating }
    }

    fn has_enough(&self, stars: Option<Stars>) -> bool {
        let Some(least) = self.demand.min_stars else {
            return true;
        };
        match stars {
            Some(stars) => stars >= least,
            None => self.asked.allow_unrated,
        }
    }

    fn is_affordable(&self, facts: &Facts) -> bool {
        match (facts.price, self.demand.max_price) {
            (Some(price), Some(most)) => price <= most,
            _ => true,
        }
    }

    fn meets_needs(&self, facts: &Facts) -> bool {
        let unproved = self.demand.verified.without(facts.meets);
        let failed = self.demand.not_failed.and(facts.fails);
        unproved.is_empty() && failed.is_empty()
    }

    fn has_enough_reviews(&self, venue: &Venue) -> bool {
        if self.asked.min_reviews == 0 {
            return true;
        }
        let imported = venue.reviews.unwrap_or(0);
        let by_group = self.problem.group_stars.get(&venue.key).map_or(0, Vec::len);
        imported.saturating_add(by_group as u32) >= self.asked.min_reviews
    }
}

fn has_taste(member: &Member) -> bool {
    !member.likes.is_empty() || !member.dislikes.is_empty() || !member.own_stars.is_empty()
}
