//! Poses what is left of an outing as a planning problem.
//!
//! The stop that the group is at goes in as the first, with its venue and time fixed and nothing
//! asked of it. So those who are there set off from it, and those who are not can still be sent
//! to it.

use std::collections::HashMap;
use std::sync::Arc;

use super::inputs::PlanningInputs;
use super::traveller::traveller;
use crate::base::units::{Minutes, Period, Timestamp};
use crate::guide::{LookupError, RoadProblem, RoadStop, pool_of};
use crate::outing::aim::Aim;
use crate::outing::ids::StopId;
use crate::outing::participant::Participant;
use crate::outing::person::Ratings;
use crate::outing::state::Outing;
use crate::outing::stop::{Stop, Visit};
use crate::region::venues::{Need, Needs, Stars, Venue, VenueId, VenueKey};

/// What is assumed of the venue that the group is to go to next.
#[derive(Clone, Copy, PartialEq)]
pub enum NextVenue {
    /// It stays, so those who are due to be on their way to it lose no time.
    Stays,
    MayChange,
}

pub struct RemainingTrip<'a> {
    pub outing: &'a Outing,
    pub inputs: PlanningInputs<'a>,
    pub problem: RoadProblem,
    /// The outing's own stops and members, in the problem's order.
    pub stops: Vec<&'a Stop>,
    pub members: Vec<&'a Participant>,
    pub mostly_unrated: Vec<StopId>,
    next_venue: NextVenue,
}

impl<'a> RemainingTrip<'a> {
    /// `None` if nobody with a place has a stop left.
    pub fn of(
        outing: &'a Outing,
        inputs: PlanningInputs<'a>,
        next_venue: NextVenue,
    ) -> Result<Option<Self>, LookupError> {
        let agenda = &outing.agenda;
        let mut members = Vec::new();
        let mut travellers = Vec::new();
        for member in &outing.roster.members {
            if let Some(traveller) = traveller(agenda, member, inputs)?
                && agenda.stops[traveller.first..=traveller.last]
                    .iter()
                    .any(|stop| !stop.wish.awaits_a_host())
            {
                members.push(member);
                travellers.push(traveller);
            }
        }
        let attended: Vec<usize> = (0..agenda.stops.len())
            .filter(|stop| !agenda.stops[*stop].wish.awaits_a_host())
            .filter(|stop| travellers.iter().any(|traveller| traveller.attends(*stop)))
            .collect();
        if attended.is_empty() {
            return Ok(None);
        }
        for traveller in &mut travellers {
            traveller.first = attended.partition_point(|stop| *stop < traveller.first);
            traveller.last = attended.partition_point(|stop| *stop <= traveller.last) - 1;
        }

        let mut problem = inputs.guide.problem(Vec::new(), travellers);
        problem.start = agenda.start;
        // Nothing that is still to be chosen can help once the group is at its last stop.
        if attended.iter().any(|stop| *stop >= agenda.reached()) {
            problem.ends_by = agenda
                .start
                .zip(agenda.ends_at)
                .map(|(start, time)| inputs.guide.local_time().end_after(start, time));
        }
        problem.common_sense = Some(inputs.guide.common_sense(outing.recent.venues()));
        problem.walk_between = agenda.walk_between.map(Minutes::seconds);
        problem.vetoes = agenda.vetoes.iter().map(VenueId::key).collect();
        problem.group_stars = Arc::new(stars_by_venue(inputs.ratings));
        let mut remaining = Self {
            outing,
            inputs,
            problem,
            stops: attended.iter().map(|index| &agenda.stops[*index]).collect(),
            members,
            mostly_unrated: Vec::new(),
            next_venue,
        };
        remaining.add_stops()?;
        remaining.problem = remaining.aimed(agenda.aim);
        Ok(Some(remaining))
    }

    pub fn aimed(&self, aim: Aim) -> RoadProblem {
        RoadProblem {
            objective: aim.objective(),
            worth_of_a_star: aim.worth_of_a_star(&self.inputs.guide.settings().planning),
            ..self.problem.clone()
        }
    }

    pub fn stop_ids(&self) -> Vec<StopId> {
        self.stops.iter().map(|stop| stop.id).collect()
    }

    fn add_stops(&mut self) -> Result<(), LookupError> {
        let agenda = &self.outing.agenda;
        let first = self.stops[0];
        let is_past_start = agenda.start.is_some_and(|start| start <= self.inputs.now);
        if first.is_reached()
            && let Some(visit) = &first.visit
        {
            self.begin_at(first, visit);
        } else if agenda.has_begun() || is_past_start {
            self.begin_now();
        }
        for index in self.problem.stops.len()..self.stops.len() {
            self.add_open_stop(index)?;
        }
        Ok(())
    }

    /// Adds the stop that the group is at.
    fn begin_at(&mut self, stop: &Stop, visit: &Visit) {
        let now = self.inputs.now;
        let times = visit.times.unwrap_or(Period::new(now, Minutes::ZERO));
        let mut leaves = times.ends;
        for (member, traveller) in self.members.iter().zip(&self.problem.members) {
            if traveller.continues_to(1) && member.is_at(stop.id, now) {
                leaves = leaves.max(self.ready_to_go_on(member, times.ends));
            }
        }
        let length = Minutes((leaves - times.begins).as_minutes().ceil() as u32);

        let mut venue = Venue::new(visit.venue.clone(), visit.name.clone(), visit.point);
        if let Ok((mapped, _)) = self.inputs.guide.venue(&visit.venue) {
            venue.setting = mapped.setting;
        }
        venue.meets = Need::ALL.into_iter().collect();
        let pool = pool_of(vec![venue]);
        let mut fixed = RoadStop::new(stop.wish.label(), pool, length, Needs::default());
        fixed.stars_ceiling = Some(Stars::from_halves(0));
        self.problem.stops.push(fixed);
        self.problem.start = Some(times.begins);
    }

    /// When someone can leave the current stop, which is planned to end at `ends`.
    fn ready_to_go_on(&self, member: &Participant, ends: Timestamp) -> Timestamp {
        let ready = member.delayed_until.unwrap_or(ends);
        let next = self.stops[1];
        let is_headed_there = member
            .trip
            .iter()
            .any(|journey| journey.leads_to(next.id) && Some(journey.to) == next.point());
        if is_headed_there && self.next_venue == NextVenue::Stays {
            ready
        } else {
            ready.max(self.inputs.now)
        }
    }

    /// The first stop waits for everyone to get there.
    fn begin_now(&mut self) {
        let now = self.inputs.now;
        let towards = match self.next_venue {
            NextVenue::Stays => self.stops[0].point(),
            NextVenue::MayChange => None,
        };
        self.problem.start = Some(now);
        for (member, traveller) in self.members.iter().zip(&mut self.problem.members) {
            if traveller.first == 0 {
                traveller.ready_at = Some(member.ready_at(traveller.from, towards, now));
            }
        }
    }

    fn add_open_stop(&mut self, index: usize) -> Result<(), LookupError> {
        let guide = self.inputs.guide;
        let stop = self.stops[index];
        let wish = &stop.wish;
        let mut posed =
            guide.stop_for(wish, self.outing.agenda.start, self.problem.stops.last())?;
        guide.settle_stop(&mut posed, self.problem.places())?;

        let least = self.strictest_min_stars(index);
        let is_mostly_unrated = least.is_some() && self.is_mostly_unrated(&posed.pool.venues);
        if is_mostly_unrated {
            self.mostly_unrated.push(stop.id);
        }
        posed.stars_ceiling = least;
        posed.allow_unrated =
            wish.allow_unrated || is_mostly_unrated || self.members_accept_unrated(index);
        posed.excluded = self.venues_visited();
        self.problem.stops.push(posed);
        Ok(())
    }

    fn strictest_min_stars(&self, index: usize) -> Option<Stars> {
        let stop = self.stops[index];
        let mut least = stop.wish.min_stars;
        for (member, traveller) in self.members.iter().zip(&self.problem.members) {
            if traveller.attends(index) {
                least = least.max(member.as_planned().min_stars_at(stop.id));
            }
        }
        least
    }

    /// Whether only members ask for a minimum rating here, and each will take a place with none.
    fn members_accept_unrated(&self, index: usize) -> bool {
        let stop = self.stops[index];
        let mut members = self.members.iter().zip(&self.problem.members);
        let someone_insists = members.any(|(member, traveller)| {
            traveller.attends(index) && member.as_planned().needs_a_rating_at(stop.id)
        });
        stop.wish.min_stars.is_none() && !someone_insists
    }

    fn is_mostly_unrated(&self, venues: &[Venue]) -> bool {
        let rated = venues.iter().filter_map(|venue| self.problem.stars(venue));
        rated.count() * 2 < venues.len()
    }

    fn venues_visited(&self) -> Vec<VenueKey> {
        let stops = self.outing.agenda.stops.iter();
        let reached = stops.filter(|stop| stop.is_reached());
        reached.filter_map(Stop::venue).map(VenueId::key).collect()
    }
}

fn stars_by_venue(ratings: &Ratings) -> HashMap<VenueKey, Vec<Stars>> {
    let mut stars: HashMap<VenueKey, Vec<Stars>> = HashMap::new();
    for (venue, rating) in ratings.values().flatten() {
        stars.entry(venue.key()).or_default().push(rating.stars);
    }
    stars
}
