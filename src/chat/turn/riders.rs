//! Keeps riders' plans true as timetables and live data change, and tells each whose time to leave
//! has moved.

use super::changeset::{Changeset, REMINDER_LIFE};
use super::revision::Revision;
use crate::chat::outgoing::Outgoing;
use crate::chat::views::travel;
use crate::guide::Context;
use crate::outing::{Keep, Outing, OwnView, Reminder, UserId, follow_rides};

impl Changeset {
    /// Brings riders' own times into line with the live data. The group's plan stays.
    pub fn follow_rides(&mut self, mut outing: Outing) {
        let Ok(guide) = self.services.guide(outing.locale.as_ref()) else {
            return;
        };
        let closures = outing.agenda.closures.clone();
        let now = self.now;
        let changed = guide.with_live_routes(Context::With(&closures), now, |routes| {
            follow_rides(&mut outing, routes, now)
        });
        for user in changed.unwrap_or_default() {
            self.tell_rider(&outing, user);
        }
        self.save(outing);
    }

    /// Plans again, and keeps whatever still works.
    pub fn follow_timetable(&mut self, before: Outing) {
        let mut outing = before.clone();
        if self.plan(&mut outing, &Keep::WhateverWorks, None).is_err() {
            return;
        }
        let revision = Revision::between(&before, &outing);
        if revision.is_noticeable {
            self.spread_unexplained(&revision, &outing, None);
        }
        for member in before.roster.members.iter().filter(|member| member.rides()) {
            if self.leave_by(&before, member.id) != self.leave_by(&outing, member.id) {
                self.tell_rider(&outing, member.id);
            }
        }
        self.save(outing);
    }

    #[expect(
        clippy::disallowed_methods,
        reason = "only that member hears of a change"
    )]
    fn leave_by(&self, outing: &Outing, user: UserId) -> Option<String> {
        let own = OwnView::open(outing, user, self.now).ok()?;
        travel::leave_by(own.member.language, &own)
    }

    /// Only someone who asked for a reminder gets a direct message.
    fn tell_rider(&mut self, outing: &Outing, user: UserId) {
        let Some(message) = self.about_setting_off(outing, user, travel::rides_changed) else {
            return;
        };
        let member = outing.roster.get(user);
        let is_unasked = member.is_some_and(|member| member.reminder == Reminder::Off);
        let until = self.now + REMINDER_LIFE;
        self.outgoing.push(if is_unasked {
            Outgoing::AtNextPress {
                user,
                message,
                until,
            }
        } else {
            Outgoing::Direct {
                user,
                message,
                until,
            }
        });
    }
}
