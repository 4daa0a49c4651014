//! What the passing of time does to an outing: stops are reached, reminders fall due, it ends, and
//! it is erased.

use super::agenda::Agenda;
use super::ids::UserId;
use super::participant::Participant;
use super::private::Reminders;
use super::state::{Closing, Outing, Stage};
use super::stop::{Reach, Stop};
use crate::base::settings::OutingSettings;
use crate::base::units::{Seconds, Timestamp};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Happening {
    Remind(UserId),
    Ended,
    Erased,
    /// It is old enough to be deleted.
    Expired,
}

/// Applies the host's rules on time to outings.
#[derive(Clone, Copy)]
pub struct Timekeeper<'a>(pub &'a OutingSettings);

struct UpcomingStop {
    index: usize,
    begins: Timestamp,
}

impl Timekeeper<'_> {
    /// Brings the outing up to `now`.
    pub fn advance(self, outing: &mut Outing, now: Timestamp) -> Vec<Happening> {
        let mut happenings = Vec::new();
        if outing.is_open() {
            reach_stops(outing, now);
            let has_plan = outing.plan().is_some();
            let is_start_open = outing.is_start_open();
            for member in &mut outing.roster.members {
                catch_up(member, &outing.agenda, has_plan, now);
                if !is_start_open && self.reminders().take(member, now) {
                    happenings.push(Happening::Remind(member.id));
                }
            }
            let ends_at = self.ends_at(outing);
            if ends_at <= now {
                outing.finish(ends_at);
                happenings.push(Happening::Ended);
            }
        }
        if let Stage::Closed(closing) = outing.stage {
            if !closing.is_erased && closing.at + self.0.erase_after() <= now {
                erase(outing, closing);
                happenings.push(Happening::Erased);
            }
            if closing.at + self.0.delete_after() <= now {
                happenings.push(Happening::Expired);
            }
        }
        happenings
    }

    /// When [`Self::advance`] next has something to do.
    pub fn due_at(self, outing: &Outing) -> Timestamp {
        match outing.stage {
            Stage::Closed(closing) if closing.is_erased => closing.at + self.0.delete_after(),
            Stage::Closed(closing) => closing.at + self.0.erase_after(),
            Stage::Open if outing.is_start_open() => self.ends_at(outing),
            Stage::Open => self.next_moment(outing),
        }
    }

    fn next_moment(self, outing: &Outing) -> Timestamp {
        let mut moments = Vec::new();
        moments.extend(next_stop(outing).map(|next| next.begins));
        for member in &outing.roster.members {
            moments.extend(self.reminders().due_at(member));
            for journey in &member.trip {
                if journey.lateness > Seconds::ZERO {
                    moments.extend(journey.arrives());
                }
            }
        }
        moments.into_iter().fold(self.ends_at(outing), Ord::min)
    }

    fn ends_at(self, outing: &Outing) -> Timestamp {
        let agenda = &outing.agenda;
        if outing.is_start_open() {
            let idle = outing.changed_at + self.0.idle_time();
            return agenda
                .options
                .iter()
                .map(|option| option.slot.start)
                .fold(idle, Ord::max);
        }
        let times_hold = outing.plan().is_some() || agenda.has_begun();
        if times_hold && let Some(last) = agenda.stops.iter().rev().find_map(Stop::times) {
            return last.ends.max(outing.changed_at) + self.0.end_after_minutes;
        }
        match agenda.start {
            Some(start) => start.max(outing.changed_at) + Seconds::DAY,
            None => outing.changed_at + self.0.idle_time(),
        }
    }

    fn reminders(self) -> Reminders {
        Reminders {
            notice: self.0.remind_minutes_before,
        }
    }
}

/// The next stop of the plan that has a time.
fn next_stop(outing: &Outing) -> Option<UpcomingStop> {
    if outing.plan().is_none() || outing.is_start_open() {
        return None;
    }
    let agenda = &outing.agenda;
    (agenda.reached()..agenda.stops.len()).find_map(|index| {
        let begins = agenda.stops[index].times()?.begins;
        Some(UpcomingStop { index, begins })
    })
}

fn reach_stops(outing: &mut Outing, now: Timestamp) {
    while let Some(next) = next_stop(outing)
        && next.begins <= now
    {
        outing.agenda.stops[next.index].reach = Reach::ByClock;
        outing.history.fix_stops(&outing.agenda, next.index + 1);
    }
}

/// Whoever is due to have arrived is no longer late, nor elsewhere.
fn catch_up(member: &mut Participant, agenda: &Agenda, has_plan: bool, now: Timestamp) {
    for journey in &mut member.trip {
        if journey.is_over_by(now) {
            journey.lateness = Seconds::ZERO;
        }
    }
    // With a plan in force, their way out is the one from where they last said they were.
    if has_plan
        && let Some(out) = member.way_out()
        && out.is_over_by(now)
        && agenda.stop(out.stop).is_ok_and(Stop::is_reached)
    {
        member.here = None;
    }
}

fn erase(outing: &mut Outing, closing: Closing) {
    for member in &mut outing.roster.members {
        member.erase_private();
    }
    outing.withdraw_homes(|_| true);
    outing.outcome.erase_private();
    outing.area = None;
    outing.agenda.closures.clear();
    outing.stage = Stage::Closed(Closing {
        is_erased: true,
        ..closing
    });
}
