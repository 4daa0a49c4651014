//! What the passing of time does to an outing: stops are reached, reminders fall due, it ends, and it is erased.

use super::Journey;
use super::agenda::{Reach, Stop};
use super::{Delay, Outing, Participant, Reminder, Stage, Undo, UserId};
use crate::base::error::{Result, refuse};
use crate::base::settings::OutingSettings;

const MINUTE: i64 = 60;
const HOUR: i64 = 60 * MINUTE;
const DAY: i64 = 24 * HOUR;
const LONGEST_DELAY_MINUTES: u32 = 720;

/// A reminder is wanted again when the time to leave has moved this much later.
const NEW_DEPARTURE_SECONDS: i64 = HOUR;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Happening {
    Remind(UserId),
    Ended,
    Erased,
    /// It is old enough to be deleted.
    Expired,
}

impl Outing {
    /// Brings the outing up to `now`.
    pub fn advance(&mut self, now: i64, rules: &OutingSettings) -> Vec<Happening> {
        let mut happenings = Vec::new();
        if self.is_open() {
            self.reach_by_clock(now);
            for member in &mut self.members {
                if let Some(departs) = reminder_due(member, rules)
                    .filter(|due| *due <= now)
                    .and(departure(member))
                {
                    member.reminder = Reminder::Sent(departs);
                    // After a long outage it would only confuse.
                    happenings.extend(
                        (now <= departs + HOUR / 2).then_some(Happening::Remind(member.id)),
                    );
                }
            }
            if self.ends_at(rules) <= now {
                self.close(false, self.ends_at(rules));
                happenings.push(Happening::Ended);
            }
        }
        if let Stage::Closed {
            at,
            was_cancelled,
            is_erased,
        } = self.stage
        {
            if !is_erased && at + i64::from(rules.erase_after_hours) * HOUR <= now {
                self.members.iter_mut().for_each(Participant::erase_private);
                self.outcome.erase_private();
                (self.area, self.stage) = (
                    None,
                    Stage::Closed {
                        at,
                        was_cancelled,
                        is_erased: true,
                    },
                );
                self.agenda.closures.clear();
                happenings.push(Happening::Erased);
            }
            happenings.extend(
                (at + i64::from(rules.delete_after_days) * DAY <= now)
                    .then_some(Happening::Expired),
            );
        }
        happenings
    }

    /// When [`Self::advance`] next has something to do.
    pub fn due_at(&self, rules: &OutingSettings) -> i64 {
        match self.stage {
            Stage::Closed {
                at,
                is_erased: false,
                ..
            } => at + i64::from(rules.erase_after_hours) * HOUR,
            Stage::Closed { at, .. } => at + i64::from(rules.delete_after_days) * DAY,
            Stage::Open => {
                let reminders = self
                    .members
                    .iter()
                    .filter_map(|member| reminder_due(member, rules));
                let journeys = self.members.iter().flat_map(|member| &member.trip);
                let late_arrivals = journeys
                    .filter(|journey| journey.late_seconds > 0)
                    .filter_map(Journey::arrives);
                reminders
                    .chain(late_arrivals)
                    .chain(self.next_by_clock().map(|(_, begins)| begins))
                    .fold(self.ends_at(rules), i64::min)
            }
        }
    }

    fn ends_at(&self, rules: &OutingSettings) -> i64 {
        let (last, idle) = (
            self.agenda.stops.iter().rev().find_map(Stop::times),
            i64::from(rules.idle_days) * DAY,
        );
        match (
            last.filter(|_| self.plan().is_some() || self.agenda.reached() > 0),
            self.agenda.start,
        ) {
            (Some((_, ends)), _) => {
                ends.max(self.changed_at) + i64::from(rules.end_after_minutes.0) * MINUTE
            }
            (None, Some(start)) => start.max(self.changed_at) + DAY,
            (None, None) => self.changed_at + idle,
        }
    }

    fn next_by_clock(&self) -> Option<(usize, i64)> {
        let mut ahead = self
            .agenda
            .stops
            .iter()
            .enumerate()
            .skip(self.agenda.reached());
        self.plan()
            .and(ahead.find_map(|(index, stop)| Some((index, stop.times()?.0))))
    }

    fn reach_by_clock(&mut self, now: i64) {
        while let Some((index, _)) = self.next_by_clock().filter(|(_, begins)| *begins <= now) {
            self.agenda.stops[index].reach = Reach::ByClock;
            // An undo must not take the group away from where it has been.
            let been = &self.agenda.stops[..=index];
            let disagrees = |undo: &Undo| {
                !undo
                    .agenda
                    .stops
                    .iter()
                    .take(index + 1)
                    .map(Stop::venue)
                    .eq(been.iter().map(Stop::venue))
                    || undo.agenda.start != self.agenda.start
            };
            self.history.drain(
                ..self
                    .history
                    .iter()
                    .rposition(disagrees)
                    .map_or(0, |last| last + 1),
            );
            self.history
                .iter_mut()
                .for_each(|undo| undo.agenda.stops[..=index].clone_from_slice(been));
        }
        for member in &mut self.members {
            for journey in member
                .trip
                .iter_mut()
                .filter(|journey| journey.arrives().is_some_and(|at| at <= now))
            {
                journey.late_seconds = 0;
            }
            let has_rejoined = member.way_out().is_some_and(|out| {
                member
                    .here
                    .as_ref()
                    .is_some_and(|here| here.point == out.from)
                    && out.arrives().is_some_and(|arrives| arrives <= now)
                    && self
                        .agenda
                        .find(out.stop)
                        .is_ok_and(|(_, stop)| stop.is_reached())
            });
            member.here.take_if(|_| has_rejoined);
        }
    }

    /// Notes that someone is `minutes` behind what the plan says. Zero takes it back.
    pub fn run_late(&mut self, user: UserId, minutes: u32, now: i64) -> Result<()> {
        if minutes > LONGEST_DELAY_MINUTES {
            refuse!(
                "That is more than {} hours. Move the start, or leave the outing.",
                LONGEST_DELAY_MINUTES / 60
            );
        }
        let current = self
            .agenda
            .current()
            .and_then(|stop| Some((stop.id, stop.times()?.1)));
        let member = self.member_mut(user)?;
        let expected = match current.filter(|(stop, _)| member.is_at(*stop, now)) {
            Some((_, ends)) => Some(ends.min(now)),
            None => member
                .way_out()
                .and_then(|out| Some(out.departs? - out.late_seconds)),
        };
        member.delay = expected.filter(|_| minutes > 0).map(|expected| Delay {
            ready_at: expected + i64::from(minutes) * MINUTE,
        });
        Ok(())
    }
}

/// When they first set off.
fn departure(member: &Participant) -> Option<i64> {
    member.trip.first()?.departs
}

fn reminder_due(member: &Participant, rules: &OutingSettings) -> Option<i64> {
    let departs = departure(member)?;
    let is_owed = match member.reminder {
        Reminder::Off => false,
        Reminder::Wanted => true,
        Reminder::Sent(before) => departs > before + NEW_DEPARTURE_SECONDS,
    };
    is_owed.then(|| departs - i64::from(rules.remind_minutes_before.0) * MINUTE)
}
