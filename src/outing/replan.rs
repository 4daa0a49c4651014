//! Plans what is left of an outing, changing as few of its venues as is worth it.

use rayon::prelude::*;

use super::remainder::Remainder;
use super::{Aim, Alternative, Journey, Mark, Outcome, Outing, Plan, Ratings, StopId, Stuck};
use crate::error::{Result, refusal};
use crate::guide::{Context, Guide, Problem, pool_of};
use crate::planner::{Easing, HopKind, Impasse, Itinerary, Objective, Relaxation, Requirement};
use crate::routing::Routes;
use crate::travel::{Mode, Profile};
use crate::venues::{Stars, Venue, VenueId};

type Planner<'a> = crate::planner::Planner<'a, Routes<'a>>;

/// How much longer than a straight line a walk through streets usually is.
const DETOUR: f64 = 1.3;

/// What a plan is made from, besides the outing.
pub struct Planning<'a> {
    pub guide: &'a Guide,
    pub ratings: &'a Ratings,
    pub now: i64,
}

/// What becomes of the venues that the group has already seen.
#[derive(Clone, Debug, PartialEq)]
pub enum Keep {
    Nothing,
    /// Each stays unless it no longer works, or changing it gains more than the host's threshold.
    UnlessMuchWorse,
    /// Each stays unless it no longer works.
    Whatever,
    /// These take their place.
    Instead(Vec<(StopId, VenueId)>),
}

/// Why a plan is as it is.
pub struct Reasons {
    /// The least travel at each minimum rating. Empty where nothing is rated.
    pub curve: Vec<(Stars, Option<f64>)>,
    /// Each requirement in words, with the seconds that it adds.
    pub costs: Vec<(String, f64)>,
    pub candidates: usize,
}

impl Outing {
    /// Brings the plan into line with the agenda and the members.
    pub fn replan(&mut self, planning: &Planning<'_>, keep: &Keep) -> Result<()> {
        self.guess_modes(planning.guide);
        let mut planned = self.clone();
        planned.plan_the_rest(planning, keep)?;
        // Only a plan shows how far someone who named no mode would really have to walk.
        let farthest = planning.guide.settings().outings.guess_walk_km.0 * 1000.0 * DETOUR;
        let mut has_guessed_again = false;
        for (member, trial) in self.members.iter_mut().zip(&planned.members) {
            let is_guessed = member.trip.is_empty() && member.prefs.mode.is_none() && member.guessed_mode == Mode::Walk;
            if is_guessed && trial.trip.iter().any(|journey| journey.leg.meters > farthest) {
                (member.guessed_mode, has_guessed_again) = (Mode::Car, true);
            }
        }
        if has_guessed_again {
            return self.plan_the_rest(planning, keep);
        }
        *self = planned;
        Ok(())
    }

    fn plan_the_rest(&mut self, planning: &Planning<'_>, keep: &Keep) -> Result<()> {
        let Some((afresh, carrying_on)) =
            Remainder::new(self, planning, false)?.zip(Remainder::new(self, planning, true)?)
        else {
            let reached = self.agenda.reached();
            self.agenda.stops[reached..].iter_mut().for_each(|stop| stop.visit = None);
            self.outcome = if reached == 0 { Outcome::Unplanned } else { Outcome::Planned(Plan::default()) };
            return Ok(());
        };
        let search = Search { outing: self, planning, afresh: &afresh, carrying_on: &carrying_on };
        match planning.guide.with_planner(Context::With(&self.agenda.closures), |planner| search.run(planner, keep))? {
            Ok((itinerary, best, mut plan)) => {
                plan.context = planning.guide.context_effect(&afresh.problem, &self.agenda.closures, &best)?;
                afresh.adopt(&itinerary, self, planning.now);
                plan.in_the_dark = self.stops_in_the_dark(planning.guide);
                plan.shown_ways =
                    self.agenda.stops.iter().filter_map(|stop| Some((stop.id, self.shown_way(stop.id)?))).collect();
                let offered: Vec<Mark> =
                    plan.alternatives.iter().map(Alternative::mark).chain([self.agenda.mark()]).collect();
                self.members
                    .iter_mut()
                    .for_each(|member| member.vote = member.vote.filter(|vote| offered.contains(vote)));
                self.outcome = Outcome::Planned(plan);
            }
            Err(impasse) => {
                let stranded = if let Impasse::Stranded { member } = impasse {
                    Some(self.members[afresh.members[member]].id)
                } else {
                    None
                };
                let stops = afresh.stops.iter().map(|index| self.agenda.stops[*index].id).collect();
                let made: Vec<Vec<Journey>> =
                    self.members.iter().map(|member| self.behind(member).cloned().collect()).collect();
                self.members.iter_mut().zip(made).for_each(|(member, trip)| member.trip = trip);
                self.outcome = Outcome::Stuck(Stuck { impasse, stops, stranded });
            }
        }
        Ok(())
    }

    fn stops_in_the_dark(&self, guide: &Guide) -> Vec<StopId> {
        let is_dark = |stop: &&super::Stop| {
            let activity = stop.wish.activity.as_deref().and_then(|name| guide.catalogue().exactly(name));
            let times =
                stop.times().filter(|_| !stop.is_reached() && activity.is_some_and(|activity| activity.needs_daylight));
            times.is_some_and(|(begins, ends)| !(guide.calendar().is_light(begins) && guide.calendar().is_light(ends)))
        };
        self.agenda.stops.iter().filter(is_dark).map(|stop| stop.id).collect()
    }

    /// The way of whoever goes slowest, and without steps if anyone needs that.
    fn shown_way(&self, stop: StopId) -> Option<Profile> {
        let journeys = self.members.iter().flat_map(|member| &member.trip);
        let profiles = journeys
            .filter(|journey| journey.kind == HopKind::Between && journey.stop == stop)
            .map(|journey| journey.profile);
        profiles.min_by_key(|profile| (profile.mode, !profile.step_free))
    }

    /// `stop 2 (bar)`.
    pub fn stop_phrase(&self, stop: StopId) -> String {
        self.agenda
            .find(stop)
            .map_or_else(|_| "a stop".into(), |(index, stop)| format!("stop {} ({})", index + 1, stop.wish.label()))
    }

    pub fn reasons(&self, planning: &Planning<'_>) -> Result<Reasons> {
        let remainder =
            Remainder::new(self, planning, true)?.ok_or_else(|| refusal!("There is nothing left to plan."))?;
        let (problem, stops) = (&remainder.problem, &remainder.stops);
        let venues = || problem.stops.iter().flat_map(|stop| stop.pool.venues.iter());
        // The curve asks every stop for stars, which the one that the group is at may not have.
        let has_curve = self.agenda.reached() == 0 && venues().any(|venue| problem.stars(venue).is_some());
        planning.guide.with_planner(Context::With(&self.agenda.closures), |planner| {
            let phrase = |stop: usize| self.stop_phrase(self.agenda.stops[stops[stop]].id);
            let costs = planner.costs_of_requirements(problem).into_iter();
            let curve = if has_curve { planner.stars_curve(problem) } else { Vec::new() };
            Reasons {
                curve: curve.into_iter().map(|(stars, choice)| (stars, choice.map(|choice| choice.cost))).collect(),
                costs: costs.map(|(requirement, cost)| (requirement.describe(&phrase), cost)).collect(),
                candidates: venues().map(|venue| venue.key).collect::<std::collections::HashSet<_>>().len(),
            }
        })
    }
}

struct Search<'a> {
    outing: &'a Outing,
    planning: &'a Planning<'a>,
    afresh: &'a Remainder,
    carrying_on: &'a Remainder,
}

fn best_for(planner: &Planner<'_>, problem: &Problem) -> Option<Itinerary> {
    planner.work_out(problem, &planner.choose(problem)?)
}

fn longest(itinerary: &Itinerary) -> f64 {
    itinerary.trips.iter().map(|trip| trip.iter().map(|stage| stage.leg.seconds).sum()).fold(0.0, f64::max)
}

impl Search<'_> {
    /// What the objective makes of a plan, in seconds. Less is better.
    fn value(&self, itinerary: &Itinerary) -> f64 {
        let problem = &self.afresh.problem;
        match problem.objective {
            Objective::Total => itinerary.cost,
            Objective::Fair => longest(itinerary),
            Objective::Balanced => itinerary.cost - problem.seconds_per_star * itinerary.rating,
        }
    }

    fn threshold(&self) -> f64 {
        self.planning.guide.settings().outings.change_threshold_minutes.0 * 60.0
    }

    /// The plan to adopt, the best there is, and what to say of them.
    fn run(&self, planner: &Planner<'_>, keep: &Keep) -> Result<(Itinerary, Itinerary, Plan), Impasse> {
        let problem = &self.afresh.problem;
        let free = best_for(planner, problem);
        let Some(chosen) = self.steadiest(planner, keep, free.as_ref()) else {
            return Err(planner.solve(problem, Some(self.planning.now)).err().unwrap_or(Impasse::OutOfBudget));
        };
        let best = free.unwrap_or_else(|| chosen.clone());
        let gap = (self.value(&chosen) - self.value(&best)).max(0.0);
        let accepted = self.outing.plan().filter(|_| *keep == Keep::UnlessMuchWorse).map(|plan| plan.accepted_gap);
        let is_undecided = !self.outing.is_confirmed && self.outing.agenda.reached() == 0;
        let usual_walk = self.planning.guide.usual_walk_seconds();
        let (alternatives, walking_saves) = rayon::join(
            || if is_undecided { self.alternatives(planner, &chosen) } else { Vec::new() },
            || {
                (is_undecided && problem.walk_between.is_none())
                    .then(|| planner.saving_by_walking(problem, &best, usual_walk))?
            },
        );
        let saving = |requirement| {
            let Requirement::Need { need } = requirement else { return None };
            let relaxed = problem.relaxed([Relaxation { requirement, easing: Easing::AllowUnknown }]);
            Some((need, best.cost - planner.choose(&relaxed)?.cost)).filter(|(_, saving)| *saving > self.threshold())
        };
        let plan = Plan {
            is_proved: best.is_optimal,
            gap,
            accepted_gap: accepted.map_or(gap, |accepted| accepted.min(gap)),
            alternatives,
            mostly_unrated: self.afresh.mostly_unrated.clone(),
            walking_saves,
            unverified_saves: problem.requirements().into_par_iter().filter_map(saving).collect(),
            ..Plan::default()
        };
        Ok((chosen, best, plan))
    }

    /// The venues to hold on to, by their stop in the problem.
    fn held(&self, keep: &Keep) -> Vec<(usize, Venue)> {
        let held = |(place, index): (usize, &usize)| {
            let (stop, pool) = (&self.outing.agenda.stops[*index], &self.afresh.problem.stops[place].pool);
            let id = match keep {
                _ if stop.is_reached() => None,
                Keep::Nothing => None,
                Keep::Instead(venues) => venues.iter().find(|(id, _)| *id == stop.id).map(|(_, venue)| venue),
                Keep::UnlessMuchWorse | Keep::Whatever => stop.venue(),
            };
            let key = id?.key();
            Some((place, pool.venues.iter().find(|venue| venue.key == key)?.clone()))
        };
        self.afresh.stops.iter().enumerate().filter_map(held).collect()
    }

    /// The plan with the least value once each changed venue is charged the threshold. Sets of venues to let go of are
    /// tried from the smallest up, until not even the free optimum could pay for another.
    fn steadiest(&self, planner: &Planner<'_>, keep: &Keep, free: Option<&Itinerary>) -> Option<Itinerary> {
        const PROHIBITIVE_SECONDS: f64 = 1e9;
        let held = self.held(keep);
        let accepted = self.outing.plan().map_or(0.0, |plan| plan.accepted_gap);
        let charge = |changes: u32| match keep {
            _ if changes == 0 => 0.0,
            Keep::UnlessMuchWorse => accepted + f64::from(changes) * self.threshold(),
            _ => f64::from(changes) * PROHIBITIVE_SECONDS,
        };
        let next = self.afresh.stops.iter().position(|index| !self.outing.agenda.stops[*index].is_reached());
        let attempt = |released: u32| {
            let kept: Vec<_> =
                held.iter().enumerate().filter(|(bit, _)| released >> bit & 1 == 0).map(|(_, held)| held).collect();
            if kept.is_empty() {
                return free.cloned();
            }
            let base = if Some(kept[0].0) == next && !matches!(keep, Keep::Instead(_)) {
                self.carrying_on
            } else {
                self.afresh
            };
            let mut problem = base.problem.clone();
            kept.into_iter().for_each(|(place, venue)| problem.stops[*place].pool = pool_of(vec![venue.clone()]));
            best_for(planner, &problem)
        };
        let mut best: Option<(f64, Itinerary)> = None;
        for changes in 0..=held.len() as u32 {
            let floor = free.map_or(f64::INFINITY, |free| self.value(free)) + charge(changes);
            if changes > 0 && best.as_ref().map_or(free.is_none(), |(value, _)| *value <= floor) {
                break;
            }
            let sets: Vec<u32> = (0..1u32 << held.len()).filter(|released| released.count_ones() == changes).collect();
            let found: Vec<_> = sets
                .into_par_iter()
                .filter_map(attempt)
                .map(|plan| (self.value(&plan) + charge(changes), plan))
                .collect();
            best = best.into_iter().chain(found).min_by(|a, b| a.0.total_cmp(&b.0));
        }
        best.map(|(_, itinerary)| itinerary)
    }

    /// The best plan by each other aim that is really better by it, and failing those the next best.
    fn alternatives(&self, planner: &Planner<'_>, chosen: &Itinerary) -> Vec<Alternative> {
        let (problem, agenda) = (&self.afresh.problem, &self.outing.agenda);
        let attendances: usize = problem.members.iter().map(|member| member.last + 1 - member.first).sum();
        let describe = |aim, other: &Itinerary| Alternative {
            aim,
            venues: (self.afresh.stops.iter().zip(&other.visits))
                .map(|(index, visit)| (agenda.stops[*index].id, visit.venue.id.clone(), visit.venue.name.clone()))
                .collect(),
            more_seconds: other.cost - chosen.cost,
            more_for_longest: longest(other) - longest(chosen),
            more_stars: (other.rating - chosen.rating) / attendances as f64,
        };
        let better_by = |aim| {
            let other = best_for(planner, &self.afresh.aimed(aim, self.planning))?;
            let alternative = describe(Some(aim), &other);
            let is_better = match aim {
                Aim::LeastTravel => alternative.more_seconds <= -60.0,
                Aim::Fairest => alternative.more_for_longest <= -60.0,
                Aim::BestLiked => alternative.more_stars >= 0.05,
                Aim::Balanced => agenda.aim == aim && self.value(&other) <= self.value(chosen) - 60.0,
            };
            is_better.then_some(alternative)
        };
        let aims = [Aim::LeastTravel, Aim::Fairest, Aim::BestLiked, Aim::Balanced];
        let mut found: Vec<Alternative> = Vec::new();
        for alternative in aims.into_par_iter().filter_map(better_by).collect::<Vec<_>>() {
            found.extend(found.iter().all(|other| other.venues != alternative.venues).then_some(alternative));
        }
        if found.is_empty() {
            let next_best = planner.alternatives(problem, chosen, 1);
            found.extend(
                next_best.iter().filter_map(|choice| Some(describe(None, &planner.work_out(problem, choice)?))),
            );
        }
        found.truncate(3);
        found
    }
}
