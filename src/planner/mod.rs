//! The exact planner: a problem in, the best itinerary out. Knows nothing of roads, SQLite, Discord or the clock.
//!
//! It bounds every venue, searches a shortlist of the most promising, and widens the shortlist until no venue outside
//! it has a bound that could beat the best plan inside. `docs/model.md` says why that is exact.

mod bounds;
mod ends;
mod explain;
mod incumbents;
mod itinerary;
mod layer;
mod paper;
mod problem;
mod requirement;
mod schedule;
mod search;
mod shortlist;
#[cfg(test)]
mod tests;

use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};

use self::bounds::LowerBounds;
use self::ends::Ends;
pub use self::explain::Impasse;
use self::incumbents::{Incumbent, Incumbents};
pub use self::itinerary::{Itinerary, PlannedLeg, PlannedVisit};
use self::layer::Layer;
pub use self::problem::{
    LONGEST_STOP, MOST_MEMBERS, MOST_STOPS, Member, Objective, Pool, Problem, ProblemStop, Rules,
};
pub use self::requirement::{Adjustment, MinuteShift, Relaxation, Requirement};
pub use self::schedule::HopKind;
use self::search::{Budget, LegMemo, Search};
use self::shortlist::Shortlist;
use crate::base::hours::{Calendar, Opening};
use crate::base::units::{Seconds, Timestamp};
use crate::region::venues::Venue;
use crate::travel::{COST_SCALE, Travel};

const DAY_SECONDS: i64 = 86_400;
/// Opening hours are worked out this far beyond the visits themselves. A venue counts as shut after that.
const MOST_TRAVEL: Seconds = Seconds::DAY;
const FIRST_SHORTLIST: usize = 4;
/// The most legs between shortlisted venues that are held at once: 100 MB of them.
const MOST_LEGS: usize = 25_000_000;

/// A plan before its legs are worked out.
#[derive(Clone, Debug)]
pub struct Selection {
    /// By stop: the venue's place in its pool.
    pub venues: Vec<usize>,
    pub cost: f64,
    pub rating: f64,
    pub is_optimal: bool,
}

impl Selection {
    fn new<S>(
        problem: &Problem<S>,
        Incumbent { score, venues }: Incumbent,
        is_optimal: bool,
    ) -> Self {
        let cost = (score.value + problem.cost_per_rating() * f64::from(score.rating)).max(0.0)
            / COST_SCALE;
        Self {
            venues,
            cost,
            rating: f64::from(score.rating) / 100.0,
            is_optimal,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Wanted {
    Any,
    Best,
    Front,
}

/// By timetable, and the first and last day asked about.
type KnownOpenings = HashMap<(String, i64, i64), Option<Arc<[Opening]>>>;

pub struct Planner<'a, T> {
    travel: &'a T,
    calendar: &'a Calendar,
    openings: Mutex<KnownOpenings>,
}

impl<'a, T: Travel> Planner<'a, T> {
    pub fn new(travel: &'a T, calendar: &'a Calendar) -> Self {
        Self {
            travel,
            calendar,
            openings: Mutex::default(),
        }
    }

    /// The best itinerary, or why there is none. A remedy never moves the start to before `not_before`.
    pub fn solve(
        &self,
        problem: &Problem<T::Sites>,
        not_before: Option<Timestamp>,
    ) -> Result<Itinerary, Impasse> {
        match self.search(problem, Wanted::Best) {
            (found, _) if !found.is_empty() => self
                .work_out(problem, &found[0])
                .ok_or(Impasse::OutOfBudget),
            (_, true) => Err(self.impasse(problem, not_before)),
            (_, false) => Err(Impasse::OutOfBudget),
        }
    }

    pub fn choose(&self, problem: &Problem<T::Sites>) -> Option<Selection> {
        self.search(problem, Wanted::Best).0.pop()
    }

    pub fn work_out(&self, problem: &Problem<T::Sites>, choice: &Selection) -> Option<Itinerary> {
        self.itinerary(problem, choice, &mut LegMemo::default())
    }

    /// Every plan that no other matches in both total travel and rating, from the least travel up.
    pub fn front(&self, problem: &Problem<T::Sites>) -> Vec<Selection> {
        self.search(
            &Problem {
                objective: Objective::Total,
                ..problem.clone()
            },
            Wanted::Front,
        )
        .0
    }

    /// Up to `count` next-best plans.
    /// None shares a venue with `best` or with another, except at stops with no other choice.
    pub fn alternatives(
        &self,
        problem: &Problem<T::Sites>,
        best: &Itinerary,
        count: usize,
    ) -> Vec<Selection> {
        let (mut variant, mut found) = (problem.clone(), Vec::new());
        let mut used: Vec<_> = best.visits.iter().map(|visit| visit.venue.key).collect();
        while found.len() < count {
            let mut differs = false;
            for (stop, layer) in self.layers(&variant).into_iter().enumerate() {
                let asked = &mut variant.stops[stop];
                if asked
                    .pool
                    .venues
                    .iter()
                    .zip(&layer.passes)
                    .any(|(venue, passes)| *passes && !used.contains(&venue.key))
                {
                    asked.excluded.extend(&used);
                    differs = true;
                }
            }
            let Some(choice) = differs.then(|| self.choose(&variant)).flatten() else {
                break;
            };
            used.extend(problem.venues(&choice).map(|venue| venue.key));
            found.push(choice);
        }
        found
    }

    fn layers(&self, problem: &Problem<T::Sites>) -> Vec<Layer> {
        (0..problem.stops.len())
            .map(|stop| Layer::new(self, problem, stop))
            .collect()
    }

    /// The plans found, and whether the search ran to its end.
    fn search(&self, problem: &Problem<T::Sites>, wanted: Wanted) -> (Vec<Selection>, bool) {
        let layers = self.layers(problem);
        if layers.iter().any(|layer| !layer.passes.contains(&true)) {
            return (Vec::new(), true);
        }
        let ends = Ends::new(self.travel, problem, problem.measure);
        let bounds = LowerBounds::new(self.travel, problem, &layers, &ends);
        let (incumbents, budget) = (
            Incumbents::new(wanted == Wanted::Front),
            Budget(problem.rules.search_steps),
        );
        let mut search = Search {
            travel: self.travel,
            problem,
            layers: &layers,
            ends: &ends,
            incumbents,
            budget,
            memo: LegMemo::default(),
        };
        let (mut size, mut searched) = (
            FIRST_SHORTLIST.max(problem.stops.len()),
            vec![Vec::new(); layers.len()],
        );
        let is_complete = loop {
            let admitted = |scores: &Vec<incumbents::Score>| {
                (0..scores.len())
                    .filter(|venue| search.incumbents.admits(&scores[*venue]))
                    .collect::<Vec<_>>()
            };
            let mut picks: Vec<Vec<usize>> = bounds.scores.iter().map(admitted).collect();
            let was_searched = |(picks, searched): (&Vec<usize>, &Vec<usize>)| {
                picks
                    .iter()
                    .all(|venue| searched.binary_search(venue).is_ok())
            };
            if picks.iter().any(Vec::is_empty) || picks.iter().zip(&searched).all(was_searched) {
                break true;
            }
            for (picks, scores) in picks
                .iter_mut()
                .zip(&bounds.scores)
                .filter(|(picks, _)| picks.len() > size)
            {
                picks.select_nth_unstable_by(size, |a, b| {
                    scores[*a].order(&scores[*b]).then(a.cmp(b))
                });
                picks.truncate(size);
                picks.sort_unstable();
            }
            let parties =
                |stop: usize| problem.parties(stop, 0..problem.members.len()).len().max(1);
            let legs: usize = (1..picks.len())
                .map(|stop| picks[stop - 1].len() * picks[stop].len() * parties(stop))
                .sum();
            if legs > MOST_LEGS || search.budget.pay(legs as u64 * 8).is_err() {
                break false;
            }
            let mut list = Shortlist::new(self.travel, problem, &layers, &bounds.own, &picks);
            list.bound(problem, &layers, &ends, wanted == Wanted::Front);
            if search.run(&list).is_err()
                || (wanted == Wanted::Any && !search.incumbents.found.is_empty())
            {
                break false;
            }
            (searched, size) = (picks, size * 4);
        };
        (
            search
                .incumbents
                .found
                .into_iter()
                .map(|found| Selection::new(problem, found, is_complete))
                .collect(),
            is_complete,
        )
    }

    /// When a venue is open, over the days of the outing. `None` if that is unknown.
    fn openings(&self, problem: &Problem<T::Sites>, venue: &Venue) -> Option<Arc<[Opening]>> {
        let (hours, from) = (
            venue.hours.as_ref()?,
            problem.start?.unix().div_euclid(DAY_SECONDS),
        );
        let until = (problem.earliest(problem.stops.len())? + MOST_TRAVEL)
            .unix()
            .div_euclid(DAY_SECONDS)
            + 1;
        let mut known = self.openings.lock().unwrap_or_else(PoisonError::into_inner);
        let work_out = || {
            self.calendar
                .openings(
                    hours,
                    Timestamp::from_unix(from * DAY_SECONDS),
                    Timestamp::from_unix(until * DAY_SECONDS),
                )
                .map(Arc::from)
        };
        known
            .entry((hours.text().into(), from, until))
            .or_insert_with(work_out)
            .clone()
    }
}

/// `items` by their key, in order of first appearance.
fn grouped<I, K: PartialEq>(
    items: impl Iterator<Item = I>,
    key: impl Fn(&I) -> K,
) -> Vec<(K, Vec<I>)> {
    let mut groups: Vec<(K, Vec<I>)> = Vec::new();
    for item in items {
        let key = key(&item);
        match groups.iter_mut().find(|(other, _)| *other == key) {
            Some((_, group)) => group.push(item),
            None => groups.push((key, vec![item])),
        }
    }
    groups
}
