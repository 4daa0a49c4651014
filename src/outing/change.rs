//! The changes that any member can make to the agenda.

use super::aim::Aim;
use super::error::OutingError;
use super::event::{Event, StopEdit};
use super::ids::{StopId, UserId};
use super::limits::MOST_VETOES;
use super::outcome::Outcome;
use super::participant::Here;
use super::state::Outing;
use super::stop::{Reach, Stop};
use super::stop_edits::{differ_only_in_length, edits_between};
use crate::base::units::{Minutes, Period, Timestamp};
use crate::guide::{Slot, Wish, checked_length};
use crate::planner::MOST_STOPS;
use crate::region::places::Place;
use crate::region::traffic::{Closure, MOST_CLOSURES};
use crate::region::venues::VenueId;

type Applied = Result<Event, OutingError>;

pub enum Change {
    Add(Vec<Wish>),
    /// After this many stops, or as soon after as is still to come.
    Insert(usize, Wish),
    Remove(StopId),
    /// Swaps a stop with the one after it.
    Postpone(StopId),
    SetWish(StopId, Wish),
    Lengthen(StopId, Minutes),
    Veto(StopId),
    /// The group got there and cannot stay.
    TurnedAway(StopId),
    Arrive(StopId),
    /// Moves the start, and leaves the end.
    Start(Timestamp),
    Times(Vec<Slot>),
    AnyOrder(bool),
    /// Puts a stop at the home of whoever agrees to show it.
    Host(StopId, UserId, Place),
    Aim(Aim),
    WalkBetween(Option<Minutes>),
    Close(Closure),
    ReopenRoads,
}

/// Changes an outing's agenda in ways that can be undone.
pub struct Editor<'a> {
    outing: &'a mut Outing,
    now: Timestamp,
}

impl<'a> Editor<'a> {
    pub fn new(outing: &'a mut Outing, now: Timestamp) -> Self {
        Self { outing, now }
    }

    /// The plan is out of date until the next re-plan. After an error, the outing may be half
    /// changed, so it is to be dropped.
    pub fn apply(mut self, change: Change) -> Applied {
        let before = self.outing.agenda.clone();
        let event = match change {
            Change::Add(wishes) => self.add(MOST_STOPS, wishes)?,
            Change::Insert(position, wish) => self.add(position, vec![wish])?,
            Change::Remove(id) => self.remove(id)?,
            Change::Postpone(id) => self.postpone(id)?,
            Change::SetWish(id, wish) => self.set_wish(id, wish)?,
            Change::Lengthen(id, extra) => self.lengthen(id, extra)?,
            Change::Veto(id) => Event::Vetoed {
                name: self.veto(id)?,
            },
            Change::TurnedAway(id) => self.turn_away(id)?,
            Change::Arrive(id) => self.arrive(id)?,
            Change::Start(start) => self.move_start(start)?,
            Change::Times(slots) => self.set_times(&slots)?,
            Change::AnyOrder(is_free) => self.set_any_order(is_free),
            Change::Host(id, user, home) => self.host(id, user, home)?,
            Change::Aim(aim) => {
                self.outing.agenda.aim = aim;
                Event::AimChosen { aim }
            }
            Change::WalkBetween(Some(longest)) => {
                self.outing.agenda.walk_between = Some(longest);
                Event::WalkingChosen { longest }
            }
            Change::WalkBetween(None) => self.end_walking()?,
            Change::Close(closure) => self.close(closure)?,
            Change::ReopenRoads => {
                self.outing.agenda.closures.clear();
                Event::RoadsReopened
            }
        };
        if self.outing.agenda != before {
            self.outing.remember(before, event.clone());
        }
        Ok(event)
    }

    /// The index of a stop that is still to come.
    fn index_ahead(&self, id: StopId) -> Result<usize, OutingError> {
        let agenda = &self.outing.agenda;
        let index = agenda.require_index(id)?;
        if index < agenda.reached() {
            return Err(OutingError::StopReached {
                number: index + 1,
                name: agenda.stops[index].name(),
            });
        }
        Ok(index)
    }

    fn add(&mut self, position: usize, wishes: Vec<Wish>) -> Applied {
        if self.outing.agenda.stops.len() + wishes.len() > MOST_STOPS {
            return Err(OutingError::TooManyStops);
        }
        let labels = wishes.iter().map(|wish| wish.label().into()).collect();
        let agenda = &self.outing.agenda;
        let first = position.clamp(agenda.reached(), agenda.stops.len());
        for (index, wish) in (first..).zip(wishes) {
            let id = StopId(self.outing.next_number());
            self.outing.agenda.stops.insert(index, Stop::new(id, wish));
        }
        Ok(Event::Added { labels })
    }

    fn remove(&mut self, id: StopId) -> Applied {
        let index = self.index_ahead(id)?;
        if self.outing.agenda.stops.len() == 1 {
            return Err(OutingError::OnlyStop);
        }
        let gone = self.outing.remove_stop(index);
        Ok(Event::Removed { name: gone.name() })
    }

    fn postpone(&mut self, id: StopId) -> Applied {
        let index = self.index_ahead(id)?;
        let stops = &mut self.outing.agenda.stops;
        if index + 1 == stops.len() {
            return Err(OutingError::LastStopAlready);
        }
        stops.swap(index, index + 1);
        for stop in stops.iter_mut() {
            stop.wish.is_movable = false;
        }
        Ok(Event::Reordered {
            earlier: stops[index].name(),
            later: stops[index + 1].name(),
        })
    }

    /// At a stop that has run over, the extra time counts from now.
    fn lengthen(&mut self, id: StopId, extra: Minutes) -> Applied {
        let stop = self.outing.agenda.stop(id)?;
        let so_far = match stop.times() {
            Some(times) if stop.is_reached() => {
                let stayed = times.ends.max(self.now) - times.begins;
                Minutes(stayed.as_minutes() as u32)
            }
            _ => stop.wish.length,
        };
        let mut wish = stop.wish.clone();
        wish.length = checked_length(so_far + extra)?;
        self.set_wish(id, wish)
    }

    fn set_wish(&mut self, id: StopId, mut wish: Wish) -> Applied {
        let index = self.outing.agenda.require_index(id)?;
        let old = &self.outing.agenda.stops[index].wish;
        wish.is_movable = old.is_movable;
        let is_current = index + 1 == self.outing.agenda.reached();
        if !(is_current && differ_only_in_length(old, &wish)) {
            self.index_ahead(id)?;
        }
        let number = index + 1;
        let edits = edits_between(old, &wish);
        if edits.is_empty() {
            return Err(OutingError::StopUnchanged { number });
        }

        let agenda = &mut self.outing.agenda;
        if let Some(pin) = &wish.pin {
            agenda.vetoes.retain(|vetoed| *vetoed != pin.id);
        }
        let stop = &mut agenda.stops[index];
        if stop.wish.pin != wish.pin {
            stop.withdraw_home();
        }
        if matches!(edits[0], StopEdit::Activity { .. }) || wish.awaits_a_host() {
            stop.visit = None;
        }
        if stop.is_reached()
            && let Some(visit) = &mut stop.visit
            && let Some(times) = &mut visit.times
        {
            times.ends = self.now.max(times.begins + wish.length);
        }
        stop.wish = wish;
        Ok(Event::StopEdited { number, edits })
    }

    fn set_any_order(&mut self, is_free: bool) -> Event {
        for stop in &mut self.outing.agenda.stops {
            stop.wish.is_movable = is_free;
        }
        if is_free {
            Event::OrderFreed
        } else {
            Event::OrderFixed
        }
    }

    fn host(&mut self, id: StopId, user: UserId, home: Place) -> Applied {
        let index = self.index_ahead(id)?;
        let stop = &mut self.outing.agenda.stops[index];
        stop.wish = stop
            .wish
            .at_own_place(VenueId::of_own_place(home.point, &home.label));
        stop.host = Some(user);
        stop.visit = None;
        Ok(Event::Hosted { number: index + 1 })
    }

    /// Returns the venue's name.
    fn veto(&mut self, id: StopId) -> Result<String, OutingError> {
        let index = self.index_ahead(id)?;
        let agenda = &mut self.outing.agenda;
        let stop = &mut agenda.stops[index];
        let name = stop.name();
        let Some(visit) = stop.visit.take() else {
            return Err(OutingError::NothingToVeto { number: index + 1 });
        };
        if stop.wish.activity.is_none() {
            return Err(OutingError::NoSubstitute { name });
        }
        if agenda.vetoes.len() >= MOST_VETOES {
            return Err(OutingError::TooManyVetoes);
        }
        stop.wish.pin = None;
        agenda.vetoes.push(visit.venue);
        Ok(name)
    }

    /// If the group is there already, those who are set off again from its door.
    fn turn_away(&mut self, id: StopId) -> Applied {
        let agenda = &mut self.outing.agenda;
        let index = agenda.require_index(id)?;
        if index + 1 == agenda.reached()
            && let Some(visit) = &agenda.stops[index].visit
        {
            let door = Place {
                label: visit.name.clone(),
                point: visit.point,
                is_approximate: false,
            };
            for member in &mut self.outing.roster.members {
                if member.is_at(id, self.now) {
                    member.here = Some(Here::Venue(door.clone()));
                }
            }
            agenda.stops[index].reach = Reach::Ahead;
            agenda.start = Some(agenda.start.unwrap_or(self.now).min(self.now));
        }
        let name = self.veto(id)?;
        Ok(Event::TurnedAway { name })
    }

    fn arrive(&mut self, id: StopId) -> Applied {
        let agenda = &mut self.outing.agenda;
        let index = agenda.require_index(id)?;
        let stop = &agenda.stops[index];
        let is_stuck = matches!(self.outing.outcome, Outcome::Stuck(_));
        if stop.visit.is_none() || (is_stuck && !stop.is_reached()) {
            return Err(OutingError::NowhereToArrive { number: index + 1 });
        }
        if let Some(latest) = agenda.stops[index..].iter().rfind(|stop| has_arrived(stop)) {
            let name = latest.name();
            return Err(OutingError::AlreadyArrived { name });
        }
        let name = stop.name();

        let (been, ahead) = agenda.stops.split_at_mut(index + 1);
        for stop in ahead {
            stop.reach = Reach::Ahead;
        }
        for stop in been.iter_mut() {
            stop.reach = Reach::Arrived;
        }
        agenda.start = Some(retime(been, self.now));
        agenda.is_start_guessed = false;
        for member in &mut self.outing.roster.members {
            member.arrive_with_group(id, self.now);
        }
        Ok(Event::Arrived { name })
    }

    fn move_start(&mut self, start: Timestamp) -> Applied {
        let ends_at = self.outing.agenda.ends_at;
        self.reschedule(&[Slot { start, ends_at }])
    }

    fn set_times(&mut self, slots: &[Slot]) -> Applied {
        let agenda = &mut self.outing.agenda;
        if let [only] = slots
            && agenda.start == Some(only.start)
            && agenda.ends_at != only.ends_at
            && (agenda.options.is_empty() || agenda.has_begun())
        {
            agenda.ends_at = only.ends_at;
            agenda.is_start_guessed = false;
            return Ok(Event::EndSet { at: only.ends_at });
        }
        let ticked: Vec<Slot> = agenda.options.iter().map(|option| option.slot).collect();
        let event = self.reschedule(slots)?;
        match slots {
            [only] if ticked.contains(only) => self.outing.take_time(*only),
            _ => self.outing.forget_ticks(),
        }
        self.outing.is_confirmed &= slots.len() < 2;
        Ok(event)
    }

    /// Stops that only the clock had reached are open again: nobody went.
    fn reschedule(&mut self, slots: &[Slot]) -> Applied {
        let agenda = &mut self.outing.agenda;
        if agenda.stops.iter().any(has_arrived) {
            return Err(OutingError::AlreadyBegun);
        }
        agenda.set_times(slots);
        for stop in &mut agenda.stops {
            stop.reach = Reach::Ahead;
        }
        Ok(match (slots, &self.outing.locale) {
            ([only], Some(locale)) => Event::StartMoved {
                start: only.start,
                local_time: locale.local_time,
            },
            ([_, _, ..], _) => Event::TimesOffered { count: slots.len() },
            _ => Event::StartCleared,
        })
    }

    fn end_walking(&mut self) -> Applied {
        for member in &self.outing.roster.members {
            if member.vehicle_left_behind(&self.outing.agenda).is_some() {
                return Err(OutingError::VehicleLeftBehind);
            }
        }
        self.outing.agenda.walk_between = None;
        Ok(Event::WalkingEnded)
    }

    fn close(&mut self, closure: Closure) -> Applied {
        let closures = &mut self.outing.agenda.closures;
        if closures.len() >= MOST_CLOSURES {
            return Err(OutingError::TooManyClosures);
        }
        let event = match closure {
            Closure::Street { .. } => Event::StreetClosed,
            Closure::Area { .. } => Event::AreaAvoided,
        };
        closures.retain(|known| *known != closure);
        closures.push(closure);
        Ok(event)
    }
}

fn has_arrived(stop: &Stop) -> bool {
    stop.reach == Reach::Arrived
}

/// Makes the last of `stops` begin now, and each earlier one end before the next. Returns when the
/// first began.
fn retime(stops: &mut [Stop], now: Timestamp) -> Timestamp {
    let mut next_begins = now;
    for (steps_back, stop) in stops.iter_mut().rev().enumerate() {
        let Some(visit) = &mut stop.visit else {
            continue;
        };
        let times = match visit.times {
            // A film ends when it ends, whenever the group comes in.
            Some(booked) if steps_back == 0 && stop.wish.at.is_some() && now < booked.ends => {
                booked
            }
            _ if steps_back == 0 => Period::new(now, stop.wish.length),
            Some(planned) if planned.begins < next_begins => Period {
                begins: planned.begins,
                ends: planned.ends.min(next_begins),
            },
            _ => Period::new(next_begins - stop.wish.length, stop.wish.length),
        };
        visit.times = Some(times);
        next_begins = times.begins.min(now);
    }
    next_begins
}
