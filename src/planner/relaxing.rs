//! Which requirements a problem has, and the problem that is left when some give way.

use super::demand::Demand;
use super::problem::{Member, Objective, Problem, ProblemStop};
use super::requirement::{Adjustment, Relaxation, Requirement};
use crate::base::units::{Minutes, Seconds};
use crate::region::venues::{DEAREST_PRICE, Need, Needs, Stars};

/// An explanation solves many variants, so each gets only one in this many of the budget's steps.
const VARIANT_SHARE: u64 = 8;
pub const SHORTEST_AFTER_A_CUT: Minutes = Minutes(20);

impl<S: Clone> Problem<S> {
    pub fn requirements(&self) -> Vec<Requirement> {
        let mut found = self.requirements_of_venues();
        let members = &self.members;
        if members.iter().any(|member| member.longest_travel.is_some()) {
            found.push(Requirement::LongestTravel);
        }
        if self.start.is_some() && members.iter().any(|member| member.home_by.is_some()) {
            found.push(Requirement::HomeBy);
        }
        let needs_rides =
            |member: &Member| self.rides(member) && !member.profile.walks_any_distance;
        if members.iter().any(needs_rides) {
            found.push(Requirement::Rides);
        }
        let limits_walks = self.walk_between.is_some_and(|most| most.0.is_finite());
        if limits_walks && self.stops.len() > 1 {
            found.push(Requirement::LongestWalk);
        }
        if self.start.is_some() && !self.ignores_hours {
            found.push(Requirement::Hours);
        }
        if self.start.is_some() && self.ends_by.is_some() {
            found.push(Requirement::EndBy {
                stop: self.easiest_to_shorten(),
            });
        }
        if !self.vetoes.is_empty() {
            found.push(Requirement::Vetoes);
        }
        found
    }

    /// The longest stop after the last one with a set time, or else the last stop.
    fn easiest_to_shorten(&self) -> usize {
        let last_set = self.stops.iter().rposition(|stop| stop.at.is_some());
        let later = last_set.map_or(0, |stop| stop + 1)..self.stops.len();
        later
            .max_by_key(|stop| self.stops[*stop].length)
            .unwrap_or(self.stops.len() - 1)
    }

    /// Each stop's own, then the price and the needs, which are the whole outing's.
    fn requirements_of_venues(&self) -> Vec<Requirement> {
        let mut found = Vec::new();
        let mut needs = Needs::default();
        let mut max_price = DEAREST_PRICE;
        for (stop, asked) in self.stops.iter().enumerate() {
            let demand = Demand::at(self, stop);
            if let Some(least) = demand.min_stars {
                found.push(Requirement::Stars { stop, least });
            }
            if asked.min_reviews > 0 {
                let least = asked.min_reviews;
                found.push(Requirement::Reviews { stop, least });
            }
            if asked.unpinned.is_some() {
                found.push(Requirement::Pin { stop });
            }
            if asked.at.is_some() && self.start.is_some() {
                found.push(Requirement::SetTime { stop });
            }
            needs = needs.or(demand.not_failed);
            if let Some(price) = demand.max_price {
                max_price = max_price.min(price);
            }
        }
        if max_price < DEAREST_PRICE {
            found.push(Requirement::Price { most: max_price });
        }
        found.extend(needs.iter().map(|need| Requirement::Need { need }));
        found
    }

    pub fn relaxed(&self, relaxations: impl IntoIterator<Item = Relaxation>) -> Self {
        let mut problem = self.clone();
        for relaxation in relaxations {
            problem.relax(relaxation);
        }
        problem
    }

    /// A relaxed problem to solve for an explanation: by total travel, on a share of the budget.
    pub(super) fn variant(&self, relaxations: impl IntoIterator<Item = Relaxation>) -> Self {
        let mut variant = self.relaxed(relaxations);
        variant.rules.search_steps /= VARIANT_SHARE;
        variant.objective = Objective::Total;
        variant
    }

    /// An adjustment that does not suit its requirement drops it.
    fn relax(&mut self, relaxation: Relaxation) {
        let adjustment = relaxation.adjustment;
        match relaxation.requirement {
            Requirement::Stars { stop, .. } => self.stops[stop].relax_stars(adjustment),
            Requirement::Reviews { stop, .. } => self.stops[stop].relax_reviews(adjustment),
            Requirement::Pin { stop } => self.stops[stop].unpin(),
            Requirement::Price { .. } => {
                for member in &mut self.members {
                    member.relax_price(adjustment);
                }
            }
            Requirement::Need { need } => {
                for member in &mut self.members {
                    member.relax_need(need, adjustment);
                }
            }
            Requirement::LongestTravel => {
                for member in &mut self.members {
                    member.longest_travel = extended(member.longest_travel, adjustment);
                }
            }
            Requirement::HomeBy => {
                for member in &mut self.members {
                    member.home_by = extended(member.home_by, adjustment);
                }
            }
            Requirement::Rides => {
                for member in &mut self.members {
                    member.profile.walks_any_distance = true;
                }
            }
            Requirement::LongestWalk => {
                // Without a limit, the group still walks.
                if self.walk_between.is_some() {
                    let longest = extended(self.walk_between, adjustment);
                    self.walk_between = Some(longest.unwrap_or(Seconds(f64::INFINITY)));
                }
            }
            Requirement::Hours => match adjustment {
                Adjustment::MoveStart(shift) => self.start = self.start.map(|start| start + shift),
                _ => self.ignores_hours = true,
            },
            Requirement::Vetoes => self.vetoes.clear(),
            Requirement::SetTime { stop } => self.relax_set_time(stop, adjustment),
            Requirement::EndBy { stop } => match adjustment {
                Adjustment::MoveStart(shift) => self.start = self.start.map(|start| start + shift),
                Adjustment::Shorten(cut) => self.stops[stop].shorten(cut),
                _ => self.ends_by = None,
            },
        }
    }

    fn relax_set_time(&mut self, stop: usize, adjustment: Adjustment) {
        match adjustment {
            Adjustment::MoveStart(shift) => self.start = self.start.map(|start| start + shift),
            Adjustment::Shorten(cut) => {
                if let Some(before) = self.stops[..stop].last_mut() {
                    before.shorten(cut);
                }
            }
            _ => self.stops[stop].at = None,
        }
    }
}

/// A longest time or a deadline, with the minutes that `adjustment` adds. `None` if it is dropped.
fn extended<L>(limit: Option<L>, adjustment: Adjustment) -> Option<L>
where
    L: std::ops::Add<Seconds, Output = L>,
{
    match adjustment {
        Adjustment::AddMinutes(extra) => Some(limit? + extra.seconds()),
        _ => None,
    }
}

impl<S> ProblemStop<S> {
    fn relax_stars(&mut self, adjustment: Adjustment) {
        match adjustment {
            Adjustment::LowerStars(stars) => self.stars_ceiling = Some(stars),
            Adjustment::AllowUnknown => self.allow_unrated = true,
            _ => self.stars_ceiling = Some(Stars::from_halves(0)),
        }
    }

    fn relax_reviews(&mut self, adjustment: Adjustment) {
        self.min_reviews = match adjustment {
            Adjustment::LowerReviews(least) => least,
            _ => 0,
        };
    }

    /// A stop that would be cut too short stays as it is.
    fn shorten(&mut self, cut: Minutes) {
        if self.length >= cut + SHORTEST_AFTER_A_CUT {
            self.length = Minutes(self.length.0 - cut.0);
        }
    }

    fn unpin(&mut self) {
        if let Some(pool) = self.unpinned.take() {
            self.pool = pool;
        }
    }
}

impl Member {
    fn relax_price(&mut self, adjustment: Adjustment) {
        self.max_price = match adjustment {
            Adjustment::RaisePrice(most) => self.max_price.map(|own| own.max(most)),
            _ => None,
        };
    }

    fn relax_need(&mut self, need: Need, adjustment: Adjustment) {
        if adjustment == Adjustment::AllowUnknown {
            self.unverified = self.unverified.or(need.into());
            return;
        }
        self.needs = self.needs.without(need.into());
        if need == Need::StepFree {
            self.profile.step_free = false;
        }
    }
}
