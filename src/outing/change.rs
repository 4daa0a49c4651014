//! The changes that any member can make to the agenda.

use super::agenda::{Aim, Reach, Stop, Wish};
use super::{Outcome, Outing, StopId, wishes};
use crate::base::error::{Result, refusal, refuse};
use crate::base::words;
use crate::planner::{HopKind, MOST_STOPS};
use crate::region::places::Place;
use crate::region::traffic::{Closure, MOST_CLOSURES};

const MOST_VETOES: usize = 200;

pub enum Change {
    Add(Vec<Wish>),
    Remove(StopId),
    /// Swaps a stop with the one after it.
    Postpone(StopId),
    Rewish(StopId, Wish),
    Lengthen(StopId, u16),
    Veto(StopId),
    /// The group got there and cannot stay.
    TurnedAway(StopId),
    Arrive(StopId),
    Start(Option<i64>),
    Aim(Aim),
    WalkBetween(Option<u16>),
    Close(Closure),
    ReopenRoads,
}

impl Outing {
    /// Makes a change that can be undone, and says what was done. The plan is out of date until the next re-plan.
    pub fn change(&mut self, change: Change, now: i64) -> Result<String> {
        self.undoably(|outing| outing.apply(change, now))
    }

    /// The index of a stop that is still to come.
    fn ahead(&self, id: StopId) -> Result<usize> {
        let (index, stop) = self.agenda.find(id)?;
        if index < self.agenda.reached() {
            refuse!(
                "The group has already got to stop {} ({}), so it stays as it is.",
                index + 1,
                stop.name()
            );
        }
        Ok(index)
    }

    fn apply(&mut self, change: Change, now: i64) -> Result<String> {
        Ok(match change {
            Change::Add(wishes) => self.add(wishes)?,
            Change::Remove(id) => self.remove_stop(self.ahead(id)?)?,
            Change::Postpone(id) => {
                let (index, stops) = (self.ahead(id)?, &mut self.agenda.stops);
                let next = stops
                    .get(index + 1)
                    .ok_or_else(|| refusal!("That is the last stop already."))?
                    .name();
                stops.swap(index, index + 1);
                format!("put {next} before {}", stops[index + 1].name())
            }
            Change::Rewish(id, wish) => self.rewish(id, wish, now)?,
            Change::Lengthen(id, extra) => {
                let stop = self.agenda.find(id)?.1;
                let so_far = stop
                    .times()
                    .filter(|_| stop.is_reached())
                    .map(|(begins, ends)| (ends.max(now) - begins) / 60);
                let minutes = wishes::checked_minutes(
                    so_far.map_or(stop.wish.minutes.into(), |minutes| minutes as u32)
                        + u32::from(extra),
                )?;
                self.rewish(
                    id,
                    Wish {
                        minutes,
                        ..stop.wish.clone()
                    },
                    now,
                )?
            }
            Change::Veto(id) => format!("vetoed {}", self.veto(self.ahead(id)?)?),
            Change::TurnedAway(id) => self.turn_away(id, now)?,
            Change::Arrive(id) => self.arrive(id, now)?,
            Change::Start(_)
                if self
                    .agenda
                    .stops
                    .iter()
                    .any(|stop| stop.reach == Reach::Arrived) =>
            {
                refuse!(
                    "The outing has begun, so its start can't move. You can stay longer at a stop."
                )
            }
            Change::Start(start) => self.move_start(start),
            Change::Aim(aim) => {
                self.agenda.aim = aim;
                format!("asked for the {} plan", aim.label().to_lowercase())
            }
            Change::WalkBetween(Some(minutes)) => {
                self.agenda.walk_between = Some(minutes);
                format!("chose to walk between stops, up to {minutes} min each")
            }
            Change::WalkBetween(None)
                if self
                    .members
                    .iter()
                    .any(|member| self.vehicle_left_behind(member).is_some()) =>
            {
                refuse!(
                    "A car or a bike is parked at an earlier stop, so the group keeps walking. \
                     You can allow longer walks."
                )
            }
            Change::WalkBetween(None) => {
                self.agenda.walk_between = None;
                "chose that everyone travels their own way between stops".into()
            }
            Change::Close(_) if self.agenda.closures.len() >= MOST_CLOSURES => {
                refuse!(
                    "An outing can avoid up to {MOST_CLOSURES} streets and areas. Reopen them first."
                )
            }
            // It may be the street outside their door, so it is not named.
            Change::Close(closure) => {
                let what = if matches!(closure, Closure::Street { .. }) {
                    "reported a closed street"
                } else {
                    "asked to avoid an area"
                };
                self.agenda.closures.retain(|known| *known != closure);
                self.agenda.closures.push(closure);
                what.into()
            }
            Change::ReopenRoads => {
                self.agenda.closures.clear();
                "reopened the roads".into()
            }
        })
    }

    fn add(&mut self, wishes: Vec<Wish>) -> Result<String> {
        if self.agenda.stops.len() + wishes.len() > MOST_STOPS {
            refuse!("An outing can have up to {MOST_STOPS} stops. Remove one first.");
        }
        let what = format!(
            "added {}",
            words::listed(&wishes.iter().map(Wish::label).collect::<Vec<_>>(), "and")
        );
        for wish in wishes {
            let id = StopId(self.next_number());
            self.agenda.stops.push(Stop {
                id,
                wish,
                visit: None,
                reach: Reach::Ahead,
            });
        }
        Ok(what)
    }

    fn remove_stop(&mut self, index: usize) -> Result<String> {
        if self.agenda.stops.len() == 1 {
            refuse!("That is the only stop. Change it, or cancel the outing.");
        }
        let gone = self.agenda.stops.remove(index);
        let neighbour = |index: usize| {
            self.agenda
                .stops
                .get(index)
                .or(self.agenda.stops.last())
                .map(|stop| stop.id)
        };
        for member in &mut self.members {
            member.first = if member.first == Some(gone.id) {
                neighbour(index)
            } else {
                member.first
            };
            member.last = if member.last == Some(gone.id) {
                neighbour(index.saturating_sub(1))
            } else {
                member.last
            };
        }
        Ok(format!("removed {}", gone.name()))
    }

    fn rewish(&mut self, id: StopId, wish: Wish, now: i64) -> Result<String> {
        let (index, old) = self
            .agenda
            .find(id)
            .map(|(index, stop)| (index, stop.wish.clone()))?;
        let is_only_longer = Wish {
            minutes: old.minutes,
            ..wish.clone()
        } == old;
        if !(is_only_longer && index + 1 == self.agenda.reached()) {
            self.ahead(id)?;
        }
        let (number, stop) = (index + 1, &mut self.agenda.stops[index]);
        let mut done = Vec::new();
        match &wish.pin {
            Some((_, name)) if wish.pin != old.pin => done.push(format!(
                "pinned {} as stop {number}",
                words::clipped(name, 50)
            )),
            _ if wish.activity != old.activity => {
                done.push(format!(
                    "changed stop {number} from {} to {}",
                    old.label(),
                    wish.label()
                ));
                stop.visit = None;
            }
            None if old.pin.is_some() => done.push(format!("unpinned stop {number}")),
            _ => {}
        }
        if wish.minutes != old.minutes && wish.activity == old.activity {
            done.push(format!(
                "made stop {number} last {}",
                words::duration(f64::from(wish.minutes) * 60.0)
            ));
        }
        if wish.min_stars != old.min_stars {
            let stars = wish
                .min_stars
                .map_or_else(|| "any rating".into(), |stars| format!("{stars}+ stars"));
            done.push(format!("asked for {stars} at stop {number}"));
        }
        if done.is_empty() {
            refuse!(
                "Stop {number} is like that already. Give a new activity, place, length or minimum rating."
            );
        }
        if let Some((begins, ends)) = stop
            .visit
            .as_mut()
            .and_then(|visit| visit.times.as_mut())
            .filter(|_| stop.reach != Reach::Ahead)
        {
            *ends = (*begins + i64::from(wish.minutes) * 60).max(now);
        }
        self.agenda
            .vetoes
            .retain(|vetoed| wish.pin.as_ref().is_none_or(|(pinned, _)| pinned != vetoed));
        stop.wish = wish;
        Ok(words::listed(&done, "and"))
    }

    /// Returns the venue's name.
    fn veto(&mut self, index: usize) -> Result<String> {
        let stop = &mut self.agenda.stops[index];
        let name = stop.name();
        let Some(visit) = stop.visit.take() else {
            refuse!(
                "Stop {} has no place yet, so there is nothing to veto. Make a plan first.",
                index + 1
            );
        };
        if stop.wish.activity.is_none() {
            refuse!(
                "I don't know what kind of place {name} is, so I can't find another. Change the stop to an activity."
            );
        }
        if self.agenda.vetoes.len() >= MOST_VETOES {
            refuse!(
                "An outing can have up to {MOST_VETOES} vetoes. Try another activity, or pin a place."
            );
        }
        stop.wish.pin = None;
        self.agenda.vetoes.push(visit.venue);
        Ok(name)
    }

    fn turn_away(&mut self, id: StopId, now: i64) -> Result<String> {
        let (index, stop) = self.agenda.find(id)?;
        if let Some(visit) = stop
            .visit
            .as_ref()
            .filter(|_| index + 1 == self.agenda.reached())
        {
            let door = Place {
                label: visit.name.clone(),
                point: visit.point,
                is_approximate: false,
            };
            self.members
                .iter_mut()
                .filter(|member| member.is_at(id, now))
                .for_each(|member| member.here = Some(door.clone()));
            self.agenda.stops[index].reach = Reach::Ahead;
            self.agenda.start = self.agenda.start.map(|start| start.min(now)).or(Some(now));
        }
        Ok(format!(
            "said that {} is full or shut",
            self.veto(self.ahead(id)?)?
        ))
    }

    fn arrive(&mut self, id: StopId, now: i64) -> Result<String> {
        let (index, stop) = self.agenda.find(id)?;
        if stop.visit.is_none() || (matches!(self.outcome, Outcome::Stuck(_)) && !stop.is_reached())
        {
            refuse!("Stop {} has no place yet. Make a plan first.", index + 1);
        }
        if let Some(latest) = self.agenda.stops[index..]
            .iter()
            .rfind(|stop| stop.reach == Reach::Arrived)
        {
            refuse!(
                "I already have the group at {}. If that is wrong, undo it under Change plan.",
                latest.name()
            );
        }
        let what = format!("said that the group is at {}", stop.name());
        let mut next_begins = now;
        for (other, stop) in self.agenda.stops.iter_mut().enumerate().rev() {
            stop.reach = if other <= index {
                Reach::Arrived
            } else {
                Reach::Ahead
            };
            let Some(visit) = stop.visit.as_mut().filter(|_| other <= index) else {
                continue;
            };
            let length = i64::from(stop.wish.minutes) * 60;
            let (begins, ends) = match visit.times.filter(|(begins, _)| *begins < next_begins) {
                _ if other == index => (now, now + length),
                Some((begins, ends)) => (begins, ends.min(next_begins)),
                None => (next_begins - length, next_begins),
            };
            (visit.times, next_begins) = (Some((begins, ends)), begins);
        }
        self.agenda.start = Some(next_begins);
        for member in self
            .members
            .iter_mut()
            .filter(|member| member.delay.is_none_or(|delay| delay.ready_at <= now))
        {
            let Some(reaching) = member.trip.iter().rposition(|journey| journey.leads_to(id))
            else {
                continue;
            };
            member.here = None;
            for journey in member.trip[..=reaching]
                .iter_mut()
                .filter(|journey| journey.kind == HopKind::Out)
            {
                let latest = now - journey.leg.duration.0.ceil() as i64;
                (journey.departs, journey.late_seconds) = (
                    Some(
                        journey
                            .departs
                            .map_or(latest, |departs| departs.min(latest)),
                    ),
                    0,
                );
            }
        }
        Ok(what)
    }

    /// Stops that only the clock had reached are open again: nobody went.
    fn move_start(&mut self, start: Option<i64>) -> String {
        self.agenda.start = start;
        self.agenda
            .stops
            .iter_mut()
            .for_each(|stop| stop.reach = Reach::Ahead);
        match start.zip(self.locale.as_ref()) {
            Some((start, locale)) => {
                format!(
                    "moved the start to {}",
                    crate::language::Language::english().say(
                        &locale
                            .local_time
                            .day_and_time(crate::base::units::Timestamp::from_unix(start))
                    )
                )
            }
            None => "cleared the start time".into(),
        }
    }
}
