//! Turns what is left of an outing into a planning problem, and a solution back into visits and journeys.
//!
//! The stop that the group is at goes in as the first, with its venue and time fixed and nothing asked of it. So those
//! who are there set off from it, and those who are not can still be sent to it.

use std::collections::HashMap;
use std::sync::Arc;

use super::agenda::{Aim, Stop, Visit};
use super::{Journey, Outing, Participant, Planning, StopId};
use crate::base::error::Result;
use crate::base::geo::Point;
use crate::guide::{self, Context, RoadProblem, pool_of};
use crate::planner::{HopKind, Itinerary, Member};
use crate::region::venues::{Need, Needs, Stars, Venue, VenueId};
use crate::travel::{Mode, Profile};

/// A stop is worth going to if this much of it is left, or half of a shorter one.
const WORTHWHILE_SECONDS: i64 = 600;

#[derive(Clone)]
pub struct Remainder {
    pub problem: RoadProblem,
    /// Where the problem's stops and members are in the outing.
    pub stops: Vec<usize>,
    pub members: Vec<usize>,
    pub mostly_unrated: Vec<StopId>,
}

impl Outing {
    /// Where a member's car or bike stands, if the group has walked on from there.
    pub(super) fn vehicle_left_behind(&self, member: &Participant) -> Option<Point> {
        let current = self
            .agenda
            .walk_between
            .and(self.agenda.current())?
            .visit
            .as_ref()?
            .point;
        let mut ridden = self
            .behind(member)
            .filter(|journey| journey.profile.mode != Mode::Walk && member.mode() != Mode::Walk);
        ridden
            .next_back()
            .map(|journey| journey.to)
            .filter(|vehicle| *vehicle != current)
    }

    /// The journeys that led to stops that have been reached.
    pub(super) fn behind<'a>(
        &'a self,
        member: &'a Participant,
    ) -> impl DoubleEndedIterator<Item = &'a Journey> {
        let is_reached = |stop| {
            self.agenda
                .index(stop)
                .is_some_and(|index| index < self.agenda.reached())
        };
        member
            .trip
            .iter()
            .filter(move |journey| journey.leads_to_a_stop() && is_reached(journey.stop))
    }
}

impl Remainder {
    /// `None` if nobody with a place has a stop left. With `carries_on`, the next venue is to stay as it is, so those
    /// who are due to be on their way to it lose no time.
    pub fn new(outing: &Outing, planning: &Planning<'_>, carries_on: bool) -> Result<Option<Self>> {
        let (agenda, now, guide) = (&outing.agenda, planning.now, planning.guide);
        let (mut members, mut travellers) = (Vec::new(), Vec::new());
        for (index, member) in outing.members.iter().enumerate() {
            if let Some(traveller) = traveller(outing, member, planning)? {
                members.push(index);
                travellers.push(traveller);
            }
        }
        let is_attended =
            |stop: &usize| travellers.iter().any(|traveller| traveller.attends(*stop));
        let stops: Vec<usize> = (0..agenda.stops.len()).filter(is_attended).collect();
        let Some(first) = stops.first().map(|index| &agenda.stops[*index]) else {
            return Ok(None);
        };
        for traveller in &mut travellers {
            [traveller.first, traveller.last] = [traveller.first, traveller.last]
                .map(|stop| stops.partition_point(|other| *other < stop));
        }

        let mut problem = guide.problem(Vec::new(), travellers);
        problem.start = agenda.start.map(crate::base::units::Timestamp::from_unix);
        problem.walk_between = agenda
            .walk_between
            .map(|minutes| f64::from(minutes) * 60.0)
            .map(crate::base::units::Seconds);
        problem.vetoes = agenda.vetoes.iter().map(VenueId::key).collect();
        let mut group_stars = HashMap::<_, Vec<Stars>>::new();
        for (venue, rating) in planning.ratings.values().flatten() {
            group_stars
                .entry(venue.key())
                .or_default()
                .push(rating.stars);
        }
        problem.group_stars = Arc::new(group_stars);
        let mut remainder = Self {
            problem,
            stops,
            members,
            mostly_unrated: Vec::new(),
        };

        if let Some(visit) = first.visit.as_ref().filter(|_| first.is_reached()) {
            remainder.begin_at(outing, first, visit, now, carries_on);
        } else if agenda.reached() > 0 || agenda.start.is_some_and(|start| start <= now) {
            remainder.problem.start = Some(crate::base::units::Timestamp::from_unix(now));
            let next = first
                .visit
                .as_ref()
                .map(|visit| visit.point)
                .filter(|_| carries_on);
            for (traveller, index) in remainder.problem.members.iter_mut().zip(&remainder.members) {
                traveller.ready_at = (traveller.first == 0)
                    .then(|| outing.members[*index].ready_at(traveller.from, next, now))
                    .map(crate::base::units::Timestamp::from_unix);
            }
        }
        for place in remainder.problem.stops.len()..remainder.stops.len() {
            remainder.add_stop(outing, &agenda.stops[remainder.stops[place]], planning)?;
        }
        remainder.problem = remainder.aimed(agenda.aim, planning);
        Ok(Some(remainder))
    }

    pub fn aimed(&self, aim: Aim, planning: &Planning<'_>) -> RoadProblem {
        let settings = &planning.guide.settings().planning;
        let minutes = if aim == Aim::BestLiked {
            settings.best_liked_minutes_per_star
        } else {
            settings.minutes_per_star
        };
        RoadProblem {
            objective: aim.objective(),
            worth_of_a_star: crate::base::units::Seconds(minutes.0 * 60.0),
            ..self.problem.clone()
        }
    }

    fn begin_at(
        &mut self,
        outing: &Outing,
        stop: &Stop,
        visit: &Visit,
        now: i64,
        carries_on: bool,
    ) {
        let (begins, ends) = visit.times.unwrap_or((now, now));
        let next = self.stops.get(1).map(|index| &outing.agenda.stops[*index]);
        let is_expected = |journey: &Journey| {
            next.is_some_and(|next| {
                journey.leads_to(next.id)
                    && next
                        .visit
                        .as_ref()
                        .is_some_and(|visit| visit.point == journey.to)
            })
        };
        let going_on = self
            .members
            .iter()
            .zip(&self.problem.members)
            .filter(|(_, traveller)| traveller.continues_to(1));
        let going_on = going_on
            .map(|(index, _)| &outing.members[*index])
            .filter(|member| member.is_at(stop.id, now));
        let ready_at = |member: &Participant| {
            let is_on_the_way = carries_on && member.trip.iter().any(is_expected);
            member
                .delay
                .map_or(ends, |delay| delay.ready_at)
                .max(if is_on_the_way { ends } else { now })
        };
        let leaves = going_on.map(ready_at).fold(ends, i64::max);
        let minutes = u16::try_from((leaves - begins + 59) / 60).unwrap_or(u16::MAX);
        let venue = Venue {
            meets: Need::ALL.into_iter().collect(),
            ..Venue::new(visit.venue.clone(), visit.name.clone(), visit.point)
        };
        let fixed = guide::RoadStop::new(
            stop.wish.label(),
            pool_of(vec![venue]),
            minutes.into(),
            Needs::default(),
        );
        self.problem.stops.push(guide::RoadStop {
            stars_ceiling: Some(Stars::from_halves(0)),
            ..fixed
        });
        self.problem.start = Some(crate::base::units::Timestamp::from_unix(begins));
    }

    fn add_stop(&mut self, outing: &Outing, stop: &Stop, planning: &Planning<'_>) -> Result<()> {
        let (wish, guide, place) = (&stop.wish, planning.guide, self.problem.stops.len());
        let activity = wish
            .activity
            .as_deref()
            .map(|name| guide.catalogue().find(name))
            .transpose()?;
        // A pinned venue that a map update has removed is unpinned, if there is an activity to fall back on.
        let pin = wish
            .pin
            .as_ref()
            .map(|(venue, _)| venue)
            .filter(|venue| activity.is_none() || guide.venue(venue).is_ok());
        let asked = guide.stop(activity, pin)?;
        let attending = self
            .members
            .iter()
            .zip(&self.problem.members)
            .filter(|(_, traveller)| traveller.attends(place));
        let least = attending
            .map(|(index, _)| outing.members[*index].min_stars_at(stop.id))
            .fold(wish.min_stars, Option::max);
        let candidates = &asked.pool.venues;
        let is_mostly_unrated = least.is_some()
            && candidates
                .iter()
                .filter(|venue| self.problem.stars(venue).is_some())
                .count()
                * 2
                < candidates.len();
        self.mostly_unrated
            .extend(is_mostly_unrated.then_some(stop.id));
        let been = outing
            .agenda
            .stops
            .iter()
            .filter(|stop| stop.is_reached())
            .filter_map(Stop::venue);
        self.problem.stops.push(guide::RoadStop {
            length: wish.minutes.into(),
            min_stars: wish.min_stars,
            stars_ceiling: least,
            allow_unrated: wish.allow_unrated || is_mostly_unrated,
            min_reviews: wish.min_reviews,
            excluded: been.map(VenueId::key).collect(),
            ..asked
        });
        Ok(())
    }

    /// Writes a solution into the outing.
    pub fn adopt(&self, itinerary: &Itinerary, outing: &mut Outing, now: i64) {
        let trips: Vec<_> = (0..self.members.len())
            .map(|member| self.trip(member, itinerary, outing, now))
            .collect();
        for (index, trip) in self.members.iter().zip(trips) {
            outing.members[*index].trip = trip;
        }
        let reached = outing.agenda.reached();
        outing.agenda.stops[reached..]
            .iter_mut()
            .for_each(|stop| stop.visit = None);
        for ((planned, asked), index) in itinerary
            .visits
            .iter()
            .zip(&self.problem.stops)
            .zip(&self.stops)
        {
            let stop = &mut outing.agenda.stops[*index];
            let going = outing
                .members
                .iter()
                .filter(|member| member.trip.iter().any(|journey| journey.leads_to(stop.id)));
            let going = going.map(|member| member.id);
            match &mut stop.visit {
                None => stop.visit = Some(Visit::new(planned, asked.binds, going.collect())),
                Some(visit) => {
                    let newcomers: Vec<_> = going
                        .filter(|user| !visit.visitors.contains(user))
                        .collect();
                    visit.visitors.extend(newcomers);
                    visit.times = planned
                        .times
                        .map(|times| (times.begins.unix(), times.ends.unix()));
                }
            }
        }
    }

    fn trip(&self, place: usize, itinerary: &Itinerary, outing: &Outing, now: i64) -> Vec<Journey> {
        let member = &outing.members[self.members[place]];
        let current = outing.agenda.current().map(|stop| stop.id);
        let is_with_group = current.is_some_and(|stop| member.is_at(stop, now));
        let is_made = |journey: &&Journey| {
            is_with_group || journey.arrives().is_some_and(|arrives| arrives <= now)
        };
        let mut trip: Vec<Journey> = outing.behind(member).filter(is_made).cloned().collect();
        for stage in itinerary.trips[place]
            .iter()
            .filter(|stage| !(is_with_group && stage.kind == HopKind::Out))
        {
            let late = |leave_by: i64| {
                (member.ready_at(stage.from, Some(stage.to), now) - leave_by).max(0)
            };
            let late_seconds = stage
                .departs
                .map(crate::base::units::Timestamp::unix)
                .filter(|_| stage.kind == HopKind::Out)
                .map_or(0, late);
            trip.push(Journey {
                kind: stage.kind,
                stop: outing.agenda.stops[self.stops[stage.stop]].id,
                profile: stage.profile,
                from: stage.from,
                to: stage.to,
                leg: stage.leg,
                departs: stage
                    .departs
                    .map(crate::base::units::Timestamp::unix)
                    .map(|departs| departs + late_seconds),
                late_seconds,
            });
        }
        trip
    }
}

/// A member as the planner sees them, with their stops numbered as in the agenda. `None` if they have none left.
fn traveller(
    outing: &Outing,
    member: &Participant,
    planning: &Planning<'_>,
) -> Result<Option<Member>> {
    let (agenda, prefs, catalogue) = (&outing.agenda, &member.prefs, planning.guide.catalogue());
    let ((first, last), reached) = (member.run(agenda), agenda.reached());
    let (Some(from), Some(to)) = (
        member.here.as_ref().or(member.from.as_ref()),
        member.destination(),
    ) else {
        return Ok(None);
    };
    if last + 1 < reached {
        return Ok(None);
    }
    let mut traveller = Member::new(from.point, to.point, member.mode(), last + 1);
    traveller.profile = Profile {
        step_free: prefs.needs.has(Need::StepFree),
        avoid: prefs.avoid,
        ..traveller.profile
    };
    let at = agenda
        .current()
        .filter(|stop| member.is_at(stop.id, planning.now))
        .and_then(|stop| stop.visit.as_ref());
    (traveller.from, traveller.first) = match at {
        Some(visit) => (visit.point, reached - 1),
        None => (
            from.point,
            first_reachable(
                outing,
                member,
                &traveller,
                first.max(reached.saturating_sub(1)),
                planning,
            )?,
        ),
    };
    // Nothing that is still to be chosen can help someone who is at their last stop.
    let has_a_choice = last >= reached;
    let travelled: f64 = outing
        .behind(member)
        .map(|journey| journey.leg.duration.0)
        .sum();
    let own = planning.ratings.get(&member.id).into_iter().flatten();
    Ok(Some(Member {
        min_stars: prefs.min_stars,
        max_price: prefs.max_price,
        longest_travel: prefs
            .max_minutes
            .filter(|_| has_a_choice)
            .map(|minutes| (f64::from(minutes) * 60.0 - travelled).max(0.0))
            .map(crate::base::units::Seconds),
        home_by: member
            .home_by
            .filter(|_| has_a_choice)
            .map(crate::base::units::Timestamp::from_unix),
        parked_at: outing.vehicle_left_behind(member),
        needs: prefs.needs,
        unverified: member.unverified(),
        likes: catalogue.traits_for(&prefs.likes),
        dislikes: catalogue.traits_for(&prefs.dislikes),
        own_stars: Arc::new(
            own.map(|(venue, rating)| (venue.key(), rating.stars))
                .collect(),
        ),
        ..traveller
    }))
}

/// The first stop, from `earliest` on, that someone who is not with the group can get to in time; else their last.
fn first_reachable(
    outing: &Outing,
    member: &Participant,
    traveller: &Member,
    earliest: usize,
    planning: &Planning<'_>,
) -> Result<usize> {
    if outing.agenda.reached() == 0 && member.delay.is_none() {
        return Ok(earliest);
    }
    planning
        .guide
        .with_routes(Context::With(&outing.agenda.closures), |routes| {
            let is_reachable = |index: &usize| {
                let stop = &outing.agenda.stops[*index];
                let Some((visit, (begins, ends))) = stop.visit.as_ref().zip(stop.times()) else {
                    return !stop.is_reached();
                };
                let ready_at = member.ready_at(traveller.from, Some(visit.point), planning.now);
                let leg = crate::travel::Travel::leg(
                    routes,
                    Profile {
                        leaving: Some(crate::base::units::Timestamp::from_unix(ready_at)),
                        ..traveller.profile
                    },
                    traveller.from,
                    visit.point,
                );
                leg.is_some_and(|leg| {
                    ready_at + leg.duration.0 as i64
                        <= ends - WORTHWHILE_SECONDS.min((ends - begins) / 2)
                })
            };
            (earliest..traveller.last)
                .find(is_reachable)
                .unwrap_or(traveller.last)
        })
}
