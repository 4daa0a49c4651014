//! One whole search: ever wider shortlists, until no venue outside could beat the best plan inside.

use super::bounds::LowerBounds;
use super::budget::{Budget, BudgetSpent};
use super::ends::Ends;
use super::incumbents::Incumbents;
use super::layer::Layer;
use super::leg_memo::LegMemo;
use super::openings::OpeningsCache;
use super::problem::Problem;
use super::score::Score;
use super::search::Search;
use super::selection::Selection;
use super::shortlist::Shortlist;
use crate::travel::Travel;

/// Venues for each stop in the first shortlist, and how many times more each next one has.
const FIRST_SHORTLIST: usize = 4;
const GROWTH: usize = 4;
/// The most legs between shortlisted venues that are held at once: 100 MB of them.
const MOST_LEGS: usize = 25_000_000;
/// What each of those legs counts for against the budget.
const STEPS_PER_TABLED_LEG: u64 = 8;

#[derive(Clone, Copy, PartialEq)]
pub enum Wanted {
    Any,
    Best,
    /// The best, unless it is no better than this.
    BetterThan(Score),
    Front,
}

pub struct Findings {
    pub plans: Vec<Selection>,
    /// Whether the search ran to its end. Only then does finding no plan show that there is none.
    pub is_complete: bool,
    pub steps_left: u64,
}

pub fn find_plans<T: Travel>(
    travel: &T,
    openings: &OpeningsCache<'_>,
    problem: &Problem<T::Sites>,
    wanted: Wanted,
) -> Findings {
    let layers = Layer::all(openings, problem);
    if layers.iter().any(|layer| layer.is_usually_shut) {
        let likely_open: Vec<Layer> = layers.iter().map(Layer::likely_open).collect();
        // The guess is dropped only if it leaves no plan at all, good or bad.
        let among_open = match wanted {
            Wanted::BetterThan(_) => Wanted::Best,
            _ => wanted,
        };
        let findings = find_among(travel, problem, &likely_open, among_open);
        if !findings.plans.is_empty() {
            return findings;
        }
    }
    find_among(travel, problem, &layers, wanted)
}

fn find_among<T: Travel>(
    travel: &T,
    problem: &Problem<T::Sites>,
    layers: &[Layer],
    wanted: Wanted,
) -> Findings {
    if !problem.has_time_for_every_stop()
        || layers.iter().any(|layer| !layer.passes.contains(&true))
    {
        return Findings {
            plans: Vec::new(),
            is_complete: true,
            steps_left: problem.rules.search_steps,
        };
    }
    let ends = Ends::new(travel, problem, problem.measure);
    let bounds = LowerBounds::new(travel, problem, layers, &ends);
    let mut search = Search {
        travel,
        problem,
        layers,
        ends: &ends,
        incumbents: Incumbents::new(wanted == Wanted::Front),
        budget: Budget(problem.rules.search_steps),
        memo: LegMemo::default(),
    };
    if let Wanted::BetterThan(score) = wanted {
        search.incumbents.to_beat = Some(score);
    }
    let is_complete = widen(&mut search, &bounds, wanted);
    let found = search.incumbents.found.into_iter();
    let plans = found
        .map(|incumbent| Selection::new(problem, incumbent, is_complete))
        .collect();
    Findings {
        plans,
        is_complete,
        steps_left: search.budget.0,
    }
}

/// Returns whether every venue was either searched or ruled out.
fn widen<T: Travel>(search: &mut Search<'_, T>, bounds: &LowerBounds, wanted: Wanted) -> bool {
    let stops = search.problem.stops.len();
    let mut size = FIRST_SHORTLIST.max(stops);
    let mut searched = vec![Vec::new(); stops];
    loop {
        let mut picks: Vec<Vec<usize>> = bounds
            .scores
            .iter()
            .map(|scores| promising_venues(scores, &search.incumbents))
            .collect();
        if picks.iter().any(Vec::is_empty) || were_all_searched(&picks, &searched) {
            return true;
        }
        for (venues, scores) in picks.iter_mut().zip(&bounds.scores) {
            keep_best(venues, scores, size);
        }
        if search_among(search, bounds, &picks).is_err() {
            return false;
        }
        if wanted == Wanted::Any && !search.incumbents.found.is_empty() {
            return false;
        }
        searched = picks;
        size *= GROWTH;
    }
}

fn promising_venues(scores: &[Score], incumbents: &Incumbents) -> Vec<usize> {
    (0..scores.len())
        .filter(|venue| incumbents.admits(&scores[*venue]))
        .collect()
}

/// Both are by stop, with each stop's venues in order.
fn were_all_searched(picks: &[Vec<usize>], searched: &[Vec<usize>]) -> bool {
    picks.iter().zip(searched).all(|(picks, searched)| {
        picks
            .iter()
            .all(|venue| searched.binary_search(venue).is_ok())
    })
}

/// Cuts `venues` down to the `size` with the best scores, and leaves them in order.
fn keep_best(venues: &mut Vec<usize>, scores: &[Score], size: usize) {
    if venues.len() <= size {
        return;
    }
    venues.select_nth_unstable_by(size, |a, b| scores[*a].order(&scores[*b]).then(a.cmp(b)));
    venues.truncate(size);
    venues.sort_unstable();
}

fn search_among<T: Travel>(
    search: &mut Search<'_, T>,
    bounds: &LowerBounds,
    picks: &[Vec<usize>],
) -> Result<(), BudgetSpent> {
    let problem = search.problem;
    let legs = count_legs(problem, picks);
    if legs > MOST_LEGS {
        return Err(BudgetSpent);
    }
    search.budget.pay(legs as u64 * STEPS_PER_TABLED_LEG)?;
    let mut list = Shortlist::new(search.travel, problem, search.layers, &bounds.own, picks);
    let wants_front = search.incumbents.wants_front;
    list.bound(problem, search.layers, search.ends, wants_front);
    search.run(&list)
}

fn count_legs<S>(problem: &Problem<S>, picks: &[Vec<usize>]) -> usize {
    let mut legs = 0;
    for stop in 1..picks.len() {
        let parties = problem.parties(stop, 0..problem.members.len()).len();
        legs += picks[stop - 1].len() * picks[stop].len() * parties.max(1);
    }
    legs
}
