//! When a visit to each shortlisted venue could begin, which rules out those that are shut then.

use super::layer::Layer;
use super::problem::Problem;
use super::shortlisted_stop::ShortlistedStop;
use crate::base::hours::Opening;
use crate::base::units::{Minutes, Seconds, Timestamp};
use crate::travel::{COST_SCALE, Measure, NO_WAY};

/// Later than any visit, with room to add to it.
const FAR_FUTURE: Timestamp = Timestamp::from_unix(i64::MAX / 2);

/// The first and last moments at which a visit could begin.
#[derive(Clone, Copy)]
struct StartWindow {
    first: Timestamp,
    last: Timestamp,
}

impl StartWindow {
    /// Makes `known` cover this window too.
    #[inline]
    fn add_to(self, known: &mut Option<Self>) {
        let known = known.get_or_insert(self);
        known.first = known.first.min(self.first);
        known.last = known.last.max(self.last);
    }

    /// `None` if it opens too late.
    fn waiting_until(self, at: Timestamp) -> Option<Self> {
        (self.first <= at).then_some(Self {
            first: at,
            last: at,
        })
    }

    /// Narrows it to the moments at which a visit of `length` fits one of `openings`.
    fn while_open(self, openings: &[Opening], length: Minutes) -> Option<Self> {
        let mut narrowed: Option<Self> = None;
        for opening in openings {
            let first = opening.from.max(self.first);
            let last = (opening.until - length).min(self.last);
            if first <= last {
                narrowed.get_or_insert(Self { first, last }).last = last;
            }
        }
        narrowed
    }
}

/// Rules out venues that are shut at every time at which the group could get there from this
/// shortlist.
pub fn drop_never_open<S>(stops: &mut [ShortlistedStop], problem: &Problem<S>, layers: &[Layer]) {
    let Some(start) = problem.start else {
        return;
    };
    if problem.measure != Measure::Time || problem.ignores_hours {
        return;
    }
    let at_the_start = StartWindow {
        first: start,
        last: start,
    };
    let mut before = Vec::new();
    for (stop, here) in stops.iter_mut().enumerate() {
        let mut windows = if stop == 0 {
            vec![Some(at_the_start); here.venues.len()]
        } else {
            arrivals(problem, here, &before, problem.stops[stop - 1].length)
        };
        let waits = problem.waits_for_someone_at(stop);
        for (venue, slot) in windows.iter_mut().enumerate() {
            if let Some(at) = problem.stops[stop].at {
                *slot = slot.and_then(|window| window.waiting_until(at));
            }
            if let Some(end) = problem.latest_end(stop) {
                *slot = slot.filter(|window| window.first + problem.stops[stop].length <= end);
            }
            if let Some(window) = slot {
                if waits && problem.stops[stop].at.is_none() {
                    window.last = FAR_FUTURE;
                }
                if let Some(openings) = layers[stop].openings(here.venues[venue]) {
                    *slot = window.while_open(openings, problem.stops[stop].length);
                }
            }
            if slot.is_none() {
                here.own[venue] = f64::INFINITY;
            }
        }
        before = windows;
    }
}

/// By venue of `here`: when the group could arrive, after a `stay` that begins in one of the
/// windows of the stop `before`.
fn arrivals<S>(
    problem: &Problem<S>,
    here: &ShortlistedStop,
    before: &[Option<StartWindow>],
    stay: Minutes,
) -> Vec<Option<StartWindow>> {
    let has_riders = here.parties.iter().any(|party| party.walks.is_some());
    let longest_ride = if has_riders {
        problem.rules.rides.longest_leg
    } else {
        Seconds::ZERO
    };
    let mut windows = vec![None; here.venues.len()];
    for (from, window) in before.iter().enumerate() {
        let Some(window) = window else {
            continue;
        };
        for (venue, known) in windows.iter_mut().enumerate() {
            if let Some(journey) = slowest_journey(problem, here, from, venue) {
                let arrival = StartWindow {
                    first: window.first + stay + journey,
                    last: window.last + stay + journey.max(longest_ride),
                };
                arrival.add_to(known);
            }
        }
    }
    windows
}

/// How long it takes until every party has come and parked. `None` if one has no way.
#[inline]
fn slowest_journey<S>(
    problem: &Problem<S>,
    here: &ShortlistedStop,
    from: usize,
    to: usize,
) -> Option<Seconds> {
    let mut slowest = Seconds::ZERO;
    for party in &here.parties {
        let leg = Seconds(f64::from(party.legs.row(from)[to]) / COST_SCALE);
        slowest = slowest.max(leg + problem.parking_time(party.profile));
    }
    let whole_seconds = slowest.0.ceil() as i64;
    let has_way = whole_seconds < i64::from(NO_WAY) / COST_SCALE as i64;
    has_way.then_some(Seconds(whole_seconds as f64))
}
