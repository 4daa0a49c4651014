//! What a stop and those who attend it ask of a venue, all together.

use super::problem::Problem;
use crate::region::venues::{Needs, Stars};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Demand {
    pub min_stars: Option<Stars>,
    pub max_price: Option<u8>,
    /// Must be known to be met.
    pub verified: Needs,
    /// Must not be known to fail.
    pub not_failed: Needs,
}

impl Demand {
    pub fn at<S>(problem: &Problem<S>, stop: usize) -> Self {
        let asked = &problem.stops[stop];
        let mut min_stars = asked.min_stars;
        let mut needs = Needs::default();
        let mut verified = Needs::default();
        for member in problem.attending(stop) {
            min_stars = min_stars.max(member.min_stars);
            needs = needs.or(member.needs);
            verified = verified.or(member.needs.without(member.unverified));
        }
        if let Some(ceiling) = asked.stars_ceiling {
            min_stars = min_stars.map(|stars| stars.min(ceiling));
        }
        let prices = problem
            .attending(stop)
            .filter_map(|member| member.max_price);
        Self {
            min_stars: min_stars.filter(|stars| stars.hundredths() > 0),
            max_price: prices.min(),
            verified: verified.and(asked.binds),
            not_failed: needs.and(asked.binds.or(Needs::ABOUT_GETTING_IN)),
        }
    }
}
