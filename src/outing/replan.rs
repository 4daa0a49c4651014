//! Plans what is left of an outing, and writes the result into it.

use super::Participant;
use super::choice::Search;
use super::remainder::Remainder;
use super::{Alternative, Journey, Mark, Outcome, Outing, Plan, Ratings, StopId, Stuck};
use crate::base::error::{Result, refusal};
use crate::guide::{Context, Guide};
use crate::planner::{HopKind, Impasse};
use crate::region::venues::{Stars, VenueId};
use crate::travel::{Mode, Profile};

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
        let is_unsure = |member: &Participant| {
            member.trip.is_empty()
                && member.prefs.mode.is_none()
                && member.guessed_mode == Mode::Walk
        };
        if !self.members.iter().any(is_unsure) {
            return self.plan_the_rest(planning, keep);
        }
        // Only a plan shows how far someone who named no mode would really have to walk.
        let mut planned = self.clone();
        planned.plan_the_rest(planning, keep)?;
        let farthest = planning.guide.settings().outings.guess_walk_km.0 * 1000.0 * DETOUR;
        let mut has_guessed_again = false;
        for (member, trial) in self.members.iter_mut().zip(&planned.members) {
            if is_unsure(member)
                && trial
                    .trip
                    .iter()
                    .any(|journey| journey.leg.distance.0 > farthest)
            {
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
            self.agenda.stops[reached..]
                .iter_mut()
                .for_each(|stop| stop.visit = None);
            self.outcome = if reached == 0 {
                Outcome::Unplanned
            } else {
                Outcome::Planned(Plan::default())
            };
            return Ok(());
        };
        let search = Search {
            outing: self,
            planning,
            afresh: &afresh,
            carrying_on: &carrying_on,
        };
        match planning
            .guide
            .with_planner(Context::With(&self.agenda.closures), |planner| {
                search.run(planner, keep)
            })? {
            Ok((itinerary, best, mut plan)) => {
                plan.context =
                    planning
                        .guide
                        .context_effect(&afresh.problem, &self.agenda.closures, &best)?;
                afresh.adopt(&itinerary, self, planning.now);
                self.add_warnings(&mut plan, planning.guide);
                plan.shown_ways = self
                    .agenda
                    .stops
                    .iter()
                    .filter_map(|stop| Some((stop.id, self.shown_way(stop.id)?)))
                    .collect();
                let offered: Vec<Mark> = plan
                    .alternatives
                    .iter()
                    .map(Alternative::mark)
                    .chain([self.agenda.mark()])
                    .collect();
                self.members.iter_mut().for_each(|member| {
                    member.vote = member.vote.filter(|vote| offered.contains(vote))
                });
                self.outcome = Outcome::Planned(plan);
            }
            Err(impasse) => {
                let stranded = if let Impasse::Stranded { member } = impasse {
                    Some(self.members[afresh.members[member]].id)
                } else {
                    None
                };
                let stops = afresh
                    .stops
                    .iter()
                    .map(|index| self.agenda.stops[*index].id)
                    .collect();
                let made: Vec<Vec<Journey>> = self
                    .members
                    .iter()
                    .map(|member| self.behind(member).cloned().collect())
                    .collect();
                self.members
                    .iter_mut()
                    .zip(made)
                    .for_each(|(member, trip)| member.trip = trip);
                self.outcome = Outcome::Stuck(Stuck {
                    impasse,
                    stops,
                    stranded,
                });
            }
        }
        Ok(())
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
        self.agenda.find(stop).map_or_else(
            |_| "a stop".into(),
            |(index, stop)| format!("stop {} ({})", index + 1, stop.wish.label()),
        )
    }

    pub fn reasons(&self, planning: &Planning<'_>) -> Result<Reasons> {
        let remainder = Remainder::new(self, planning, true)?
            .ok_or_else(|| refusal!("There is nothing left to plan."))?;
        let (problem, stops) = (&remainder.problem, &remainder.stops);
        let venues = || {
            problem
                .stops
                .iter()
                .flat_map(|stop| stop.pool.venues.iter())
        };
        // The curve asks every stop for stars, which the one that the group is at may not have.
        let has_curve =
            self.agenda.reached() == 0 && venues().any(|venue| problem.stars(venue).is_some());
        planning
            .guide
            .with_planner(Context::With(&self.agenda.closures), |planner| {
                let phrase = |stop: usize| self.stop_phrase(self.agenda.stops[stops[stop]].id);
                let costs = planner.costs_of_requirements(problem).into_iter();
                let curve = if has_curve {
                    planner.stars_curve(problem)
                } else {
                    Vec::new()
                };
                Reasons {
                    curve: curve
                        .into_iter()
                        .map(|(stars, choice)| (stars, choice.map(|choice| choice.cost)))
                        .collect(),
                    costs: costs
                        .map(|(requirement, cost)| {
                            (
                                crate::language::Language::english().say(
                                    &crate::guide::wording::requirement(requirement, &|stop| {
                                        phrase(stop).into()
                                    }),
                                ),
                                cost,
                            )
                        })
                        .collect(),
                    candidates: venues()
                        .map(|venue| venue.key)
                        .collect::<std::collections::HashSet<_>>()
                        .len(),
                }
            })
    }
}
