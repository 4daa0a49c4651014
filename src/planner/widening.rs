//! One whole search: ever wider shortlists, until no venue outside could beat the best plan inside.

use super::bounds::LowerBounds;
use super::budget::{Budget, BudgetSpent};
use super::ends::Ends;
use super::incumbents::{Incumbent, Incumbents};
use super::layer::Layer;
use super::leg_memo::{LegMemo, STEPS_PER_END_COST};
use super::narrowing::Narrowed;
use super::openings::OpeningsCache;
use super::problem::{Objective, Problem};
use super::rider_ends::{RiderEnds, prepare_ways_out};
use super::rings::{RingOutcome, RingSearch};
use super::score::Score;
use super::search::Search;
use super::selection::Selection;
use super::shortlist::Shortlist;
use super::stop_windows::StopWindows;
use crate::base::threads::while_preparing;
use crate::travel::{Measure, Travel};

/// Venues for each stop in the first shortlist, and how many times more each next one has.
const FIRST_SHORTLIST: usize = 1;
const GROWTH: usize = 4;
/// With more promising venues than this at a stop, tighter bounds are worth their sweeps.
const MANY: usize = 16;
/// The most legs between shortlisted venues that are held at once: 100 MB of them.
const MOST_LEGS: usize = 25_000_000;
/// What each of those legs counts for against the budget.
const STEPS_PER_TABLED_LEG: u64 = 8;
/// With riders, about so many are tried before the real departures are looked at all together.
const PLANS_TRIED_ON_FLOORS: u64 = 4;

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

impl RingOutcome for (Wanted, Findings) {
    fn could_be_bettered(&self, bound: &Score) -> bool {
        let (wanted, findings) = self;
        let mut scores = findings.plans.iter().map(|plan| plan.score);
        let rival = match *wanted {
            _ if !findings.is_complete => return false,
            Wanted::Any => return findings.plans.is_empty(),
            Wanted::Best => scores.next(),
            Wanted::BetterThan(score) => scores.next().or(Some(score)),
            Wanted::Front => scores.find(|score| score.rating >= bound.rating),
        };
        rival.is_none_or(|rival| bound.beats(&rival))
    }

    fn is_a_stopgap(&self) -> bool {
        let (wanted, findings) = self;
        let mut plans = findings.plans.iter();
        *wanted != Wanted::Any && findings.is_complete && plans.any(|plan| plan.is_a_stopgap)
    }

    fn or_earlier(self, (_, earlier): Self) -> Self {
        let (wanted, mut findings) = self;
        let was_better = |best: &Selection| best.is_better_than(findings.plans.first());
        if !findings.is_complete && earlier.plans.first().is_some_and(was_better) {
            findings.plans = earlier.plans;
        }
        (wanted, findings)
    }
}

pub fn find_plans<T: Travel>(
    rings: &RingSearch<'_, T>,
    openings: &OpeningsCache<'_>,
    problem: &Problem<T::Sites>,
    wanted: Wanted,
) -> Findings {
    let ((_, mut findings), is_proved) = rings.search(problem, |problem| {
        (
            wanted,
            find_in_pools(rings.travel, openings, problem, wanted),
        )
    });
    findings.is_complete &= is_proved;
    for plan in &mut findings.plans {
        plan.is_optimal &= findings.is_complete;
    }
    findings
}

/// Among the venues that the pools have, whatever lies beyond their rings.
pub fn find_in_pools<T: Travel>(
    travel: &T,
    openings: &OpeningsCache<'_>,
    problem: &Problem<T::Sites>,
    wanted: Wanted,
) -> Findings {
    let layers = Layer::all(openings, problem);
    if layers.iter().any(Layer::has_a_guess_to_drop) {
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
    let searched = match Narrowed::of(travel, problem, layers) {
        Some(narrowed) => {
            let mut searched = search_pools(travel, &narrowed.problem, &narrowed.layers, wanted);
            for incumbent in &mut searched.found {
                narrowed.restore(&mut incumbent.venues);
            }
            searched
        }
        None => search_pools(travel, problem, layers, wanted),
    };
    let is_complete = searched.is_complete;
    let found = searched.found.into_iter();
    let plans = found
        .map(|incumbent| {
            let mut chosen = layers.iter().zip(&incumbent.venues);
            let is_a_stopgap = chosen
                .any(|(layer, venue)| layer.is_usually_shut && layer.openings(*venue).is_none());
            let mut selection = Selection::new(problem, incumbent, is_complete);
            selection.is_a_stopgap = is_a_stopgap;
            selection
        })
        .collect();
    Findings {
        plans,
        is_complete,
        steps_left: searched.steps_left,
    }
}

struct Searched {
    found: Vec<Incumbent>,
    is_complete: bool,
    steps_left: u64,
}

fn search_pools<T: Travel>(
    travel: &T,
    problem: &Problem<T::Sites>,
    layers: &[Layer],
    wanted: Wanted,
) -> Searched {
    let first_bounds = || {
        let ends = Ends::new(travel, problem, problem.measure);
        let bounds = LowerBounds::new(travel, problem, layers, &ends, wanted == Wanted::Front);
        (ends, bounds)
    };
    let has_real_departures = needs_real_departures(problem, layers);
    let (ends, mut bounds) = if has_real_departures {
        while_preparing(|| prepare_ways_out(travel, problem), first_bounds)
    } else {
        first_bounds()
    };
    let mut search = Search {
        travel,
        problem,
        layers,
        ends,
        rider_ends: None,
        incumbents: Incumbents::new(wanted == Wanted::Front),
        budget: Budget(problem.rules.search_steps),
        memo: LegMemo::default(),
    };
    if let Wanted::BetterThan(score) = wanted {
        search.incumbents.to_beat = Some(score);
    }
    let is_complete = if has_real_departures {
        widen_with_riders(&mut search, &mut bounds, wanted)
    } else {
        widen(&mut search, &mut bounds, wanted)
    };
    Searched {
        found: search.incumbents.found,
        is_complete,
        steps_left: search.budget.0,
    }
}

/// With only a few plans to try, it is quicker to ask for each of their legs.
fn needs_real_departures<S>(problem: &Problem<S>, layers: &[Layer]) -> bool {
    let passing = |layer: &Layer| layer.passes.iter().filter(|passes| **passes).count();
    problem.has_riders()
        && problem.measure == Measure::Time
        && layers.iter().map(passing).fold(1, usize::saturating_mul)
            > PLANS_TRIED_ON_FLOORS as usize
}

/// Any plan that the floors lead to rules out most venues and times. The rest are then bounded and
/// searched by the real departures. Returns as [`widen`] does.
fn widen_with_riders<'a, T: Travel>(
    search: &mut Search<'a, T>,
    floors: &mut LowerBounds<'a, T>,
    wanted: Wanted,
) -> bool {
    let problem = search.problem;
    let Some(start) = problem.start else {
        return false;
    };
    let wants_front = wanted == Wanted::Front;
    if !wants_front && search.incumbents.to_beat.is_none() {
        let whole = search.budget.0;
        let steps_per_plan = 2 * problem.members.len() as u64 * STEPS_PER_END_COST;
        let allowed = whole.min(PLANS_TRIED_ON_FLOORS * steps_per_plan);
        search.budget = Budget(allowed);
        let is_complete = widen(search, floors, Wanted::Any);
        search.budget.0 += whole - allowed;
        if is_complete || (wanted == Wanted::Any && !search.incumbents.found.is_empty()) {
            return is_complete;
        }
    }
    if !floors.are_tight_up_to(search.incumbents.value_to_beat())
        && problem.objective != Objective::Fair
    {
        floors.tighten_up_to(search.incumbents.value_to_beat());
    }
    let mut promising = every_venue(floors);
    for (venues, scores) in promising.iter_mut().zip(&floors.scores) {
        search.incumbents.keep_admitted(venues, scores);
    }
    if promising.iter().any(Vec::is_empty) {
        return true;
    }
    let windows = StopWindows {
        problem,
        ends: &search.ends,
        own: floors.own(),
        promising: &promising,
        to_beat: search.incumbents.best_score().filter(|_| !wants_front),
    };
    let windows = windows.from(start);
    let rider_ends = RiderEnds::new(search.travel, problem, &windows, &promising);
    search.ends = rider_ends.tightened(problem, &search.ends);
    search.rider_ends = Some(rider_ends);
    let mut bounds = LowerBounds::new(search.travel, problem, search.layers, &search.ends, true);
    widen(search, &mut bounds, wanted)
}

/// By stop.
fn every_venue<T: Travel>(bounds: &LowerBounds<'_, T>) -> Vec<Vec<usize>> {
    let stops = bounds.scores.iter();
    stops.map(|scores| (0..scores.len()).collect()).collect()
}

/// Returns whether every venue was either searched or ruled out.
fn widen<T: Travel>(
    search: &mut Search<'_, T>,
    bounds: &mut LowerBounds<'_, T>,
    wanted: Wanted,
) -> bool {
    let mut size = FIRST_SHORTLIST;
    let mut promising = every_venue(bounds);
    let mut searched = vec![Vec::new(); promising.len()];
    loop {
        for (venues, scores) in promising.iter_mut().zip(&bounds.scores) {
            search.incumbents.keep_admitted(venues, scores);
        }
        if promising.iter().any(Vec::is_empty) || were_all_searched(&promising, &searched) {
            return true;
        }
        let to_beat = search.incumbents.value_to_beat();
        // Under `fair`, values only break ties, so they are seldom what keeps a venue in.
        let patience = if search.problem.objective == Objective::Fair {
            MANY * GROWTH
        } else {
            GROWTH
        };
        let are_many = promising.iter().any(|venues| venues.len() > MANY);
        if size > patience && are_many && !bounds.are_tight_up_to(to_beat) {
            bounds.tighten_up_to(to_beat);
            size = GROWTH;
            continue;
        }
        // A round that would leave out only a few might as well be the last.
        if size >= MANY && promising.iter().all(|venues| venues.len() <= size * GROWTH) {
            size *= GROWTH;
        }
        let stops = promising.iter().zip(&bounds.scores);
        let picks: Vec<_> = stops
            .map(|(venues, scores)| best_of(venues, scores, size))
            .collect();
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

/// Both are by stop, with each stop's venues in order.
fn were_all_searched(picks: &[Vec<usize>], searched: &[Vec<usize>]) -> bool {
    picks.iter().zip(searched).all(|(picks, searched)| {
        picks
            .iter()
            .all(|venue| searched.binary_search(venue).is_ok())
    })
}

/// The `size` of the `venues` with the best scores, in order of venue.
pub fn best_of(venues: &[usize], scores: &[Score], size: usize) -> Vec<usize> {
    if venues.len() <= size {
        return venues.into();
    }
    let order = |a: &usize, b: &usize| scores[*a].order(&scores[*b]).then(a.cmp(b));
    // Few are kept of many, so most are turned away by one comparison with the worst kept so far.
    let mut kept = Vec::with_capacity(2 * size + 1);
    let mut worst_kept = None;
    for venue in venues {
        if worst_kept.is_some_and(|worst: Score| worst.is_no_worse_than(&scores[*venue])) {
            continue;
        }
        kept.push(*venue);
        if kept.len() == 2 * size {
            worst_kept = Some(scores[*kept.select_nth_unstable_by(size - 1, order).1]);
            kept.truncate(size);
        }
    }
    kept.sort_unstable_by(order);
    kept.truncate(size);
    kept.sort_unstable();
    kept
}

fn search_among<T: Travel>(
    search: &mut Search<'_, T>,
    bounds: &LowerBounds<'_, T>,
    picks: &[Vec<usize>],
) -> Result<(), BudgetSpent> {
    let problem = search.problem;
    let legs = count_legs(problem, picks);
    if legs > MOST_LEGS {
        return Err(BudgetSpent);
    }
    search.budget.pay(legs as u64 * STEPS_PER_TABLED_LEG)?;
    let mut list = Shortlist::new(search.travel, problem, search.layers, bounds.own(), picks);
    let wants_front = search.incumbents.wants_front;
    list.bound(problem, search.layers, &search.ends, wants_front);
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
