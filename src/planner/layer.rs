//! Which venues pass a stop's aggregated requirement, and how its members rate them.

use std::sync::Arc;

use super::Planner;
use super::problem::Facts;
use super::problem::{Member, Problem};
use crate::base::hours::Opening;
use crate::base::units::{Minutes, Period, Timestamp};
use crate::region::venues::{Needs, Stars, Venue};
use crate::travel::Travel;

/// What a stop and those who attend it ask of a venue, all together.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Demand {
    pub min_stars: Option<Stars>,
    pub max_price: Option<u8>,
    /// Must be known to be met.
    pub verified: Needs,
    /// Must not be known to fail.
    pub not_failed: Needs,
}

impl<S> Problem<S> {
    pub fn demand(&self, stop: usize) -> Demand {
        let (asked, members) = (&self.stops[stop], self.attending(stop));
        let highest = members
            .clone()
            .map(|member| member.min_stars)
            .fold(asked.min_stars, Option::max);
        let needs =
            |of: fn(&Member) -> Needs| members.clone().map(of).fold(Needs::default(), Needs::or);
        Demand {
            min_stars: highest
                .map(|stars| {
                    asked
                        .stars_ceiling
                        .map_or(stars, |ceiling| stars.min(ceiling))
                })
                .filter(|stars| stars.hundredths() > 0),
            max_price: members.clone().filter_map(|member| member.max_price).min(),
            verified: needs(|member| member.needs.without(member.unverified)).and(asked.binds),
            not_failed: needs(|member| member.needs).and(asked.binds.or(Needs::ABOUT_GETTING_IN)),
        }
    }
}

/// One stop's venues, in the order of its pool.
pub struct Layer {
    pub passes: Vec<bool>,
    /// The sum of its members' ratings, in hundredths of a star.
    pub ratings: Vec<i32>,
    /// `None` where hours are unknown, and empty throughout when they are ignored.
    openings: Vec<Option<Arc<[Opening]>>>,
}

impl Layer {
    pub fn new<T: Travel>(
        planner: &Planner<'_, T>,
        problem: &Problem<T::Sites>,
        stop: usize,
    ) -> Self {
        let (asked, demand) = (&problem.stops[stop], problem.demand(stop));
        let has_taste = |member: &&Member| {
            !(member.likes.is_empty() && member.dislikes.is_empty() && member.own_stars.is_empty())
        };
        let particular: Vec<&Member> = problem.attending(stop).filter(has_taste).collect();
        let others = (problem.attending(stop).count() - particular.len()) as i32;
        let enough = |stars: Option<Stars>| {
            demand
                .min_stars
                .is_none_or(|least| stars.map_or(asked.allow_unrated, |stars| stars >= least))
        };
        let hundredths =
            |stars: Option<Stars>| stars.unwrap_or(Stars::UNRATED_COUNTS_AS).hundredths();
        let judge = |(facts, venue): (&Facts, &Venue)| {
            let shared = problem.blend(facts.key, facts.stars);
            let (mut passes, mut rating) =
                (others == 0 || enough(shared), others * hundredths(shared));
            for member in &particular {
                let stars = member.own_stars.get(&venue.key).copied().or(shared);
                passes &= enough(stars);
                rating += hundredths(stars)
                    + 100
                        * (i32::from(venue.has_any_trait(&member.likes))
                            - i32::from(venue.has_any_trait(&member.dislikes)));
            }
            passes &= facts
                .price
                .zip(demand.max_price)
                .is_none_or(|(price, most)| price <= most)
                && demand.verified.without(facts.meets).is_empty()
                && demand.not_failed.and(facts.fails).is_empty()
                && (asked.min_reviews == 0 || review_count(problem, venue) >= asked.min_reviews)
                && !asked.excluded.contains(&facts.key)
                && !problem.vetoes.contains(&facts.key);
            (passes, rating)
        };
        let (passes, ratings) = asked
            .pool
            .facts
            .iter()
            .zip(&*asked.pool.venues)
            .map(judge)
            .unzip();
        let mut layer = Self {
            passes,
            ratings,
            openings: Vec::new(),
        };

        if let Some(earliest) = problem.earliest(stop).filter(|_| !problem.ignores_hours) {
            let is_fixed =
                stop == 0 && problem.attending(0).all(|member| member.ready_at.is_none());
            let latest = if is_fixed {
                earliest
            } else {
                earliest + super::MOST_TRAVEL
            };
            let fits = |opening: &Opening| {
                opening.from <= latest && opening.from.max(earliest) + asked.length <= opening.until
            };
            for (venue, passes) in asked.pool.venues.iter().zip(&mut layer.passes) {
                let openings = passes.then(|| planner.openings(problem, venue)).flatten();
                *passes &= openings
                    .as_ref()
                    .is_none_or(|openings| openings.iter().any(fits));
                layer.openings.push(openings);
            }
        }
        layer
    }

    pub fn is_open(&self, venue: usize, visit: Option<Period>) -> bool {
        match (self.openings.get(venue), visit) {
            (Some(Some(openings)), Some(visit)) => covering(openings, visit).is_some(),
            _ => true,
        }
    }

    /// The first and last moments, from `earliest` on, at which a visit of `length` could begin.
    pub fn window(
        &self,
        venue: usize,
        [earliest, latest]: [Timestamp; 2],
        length: Minutes,
    ) -> Option<[Timestamp; 2]> {
        let Some(Some(openings)) = self.openings.get(venue) else {
            return Some([earliest, latest]);
        };
        let starts = openings.iter().map(|opening| {
            [
                opening.from.max(earliest),
                (opening.until - length).min(latest),
            ]
        });
        starts
            .filter(|[first, last]| first <= last)
            .reduce(|all, next| [all[0], next[1]])
    }
}

pub fn covering(openings: &[Opening], Period { begins, ends }: Period) -> Option<&Opening> {
    openings
        .iter()
        .find(|opening| opening.from <= begins && ends <= opening.until)
}

fn review_count<S>(problem: &Problem<S>, venue: &Venue) -> u32 {
    venue.reviews.unwrap_or(0).saturating_add(
        problem
            .group_stars
            .get(&venue.key)
            .map_or(0, |given| given.len() as u32),
    )
}
