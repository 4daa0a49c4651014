//! One chat's outings while they are being changed, and the messages that the changes call for.
//!
//! Nothing here is written or sent. If the work is refused halfway, the changeset is dropped and
//! nothing has happened.

use std::sync::Arc;
use std::time::Instant;

use super::cause::Cause;
use super::revision::Revision;
use crate::base::units::{Seconds, Timestamp};
use crate::chat::error::ChatResult;
use crate::chat::outgoing::{OutboxItem, Outgoing, Placement, ReplyAccess};
use crate::chat::protocol::message::Message;
use crate::chat::services::{Services, wait_for};
use crate::chat::views::{ratings, travel};
use crate::language::Language;
use crate::outing::{
    Chat, Happening, Keep, Locale, Outcome, Outing, OutingId, Overview, OwnRides, OwnView,
    PlanningInputs, PrivateConflict, Reminder, Stage, Timekeeper, UserId, Waivable, catch_up,
    check_timetables, newly_concerned, replan, waive, weigh_times,
};
use crate::store::{Commit, OutingUpdate};

/// How long each kind of message is still worth delivering.
const NEWS_LIFE: Seconds = Seconds::from_hours(6.0);
const INVITATION_LIFE: Seconds = Seconds::from_days(3.0);
pub(super) const REMINDER_LIFE: Seconds = Seconds::HOUR;

pub struct Changeset {
    pub services: Arc<Services>,
    pub chat: Chat,
    pub now: Timestamp,
    /// Oldest first, and up to date with the clock.
    pub outings: Vec<Outing>,
    /// Whether something was erased that must not linger in the database's log.
    pub has_erased: bool,
    /// That of whoever is making the changes.
    language: Language,
    /// Whether nothing may be posted with a member's token.
    is_unattributed: bool,
    stored: Vec<Outing>,
    pub(super) outgoing: Vec<Outgoing>,
    deleted: Vec<OutingId>,
}

impl Changeset {
    pub fn new(
        services: Arc<Services>,
        chat: Chat,
        language: Language,
        stored: Vec<Outing>,
    ) -> Self {
        let mut changes = Self {
            now: services.now(),
            services,
            chat,
            outings: Vec::new(),
            has_erased: false,
            language,
            is_unattributed: false,
            stored: stored.clone(),
            outgoing: Vec::new(),
            deleted: Vec::new(),
        };
        for outing in stored {
            changes.bring_up_to_date(outing);
        }
        changes
    }

    /// Their reminders follow their app from now on.
    pub fn note_language_of(&mut self, user: UserId) {
        for outing in self.outings.iter_mut().filter(|outing| outing.is_open()) {
            if let Ok(member) = outing.roster.member_mut(user) {
                member.language = self.language;
            }
        }
    }

    fn timekeeper(&self) -> Timekeeper<'_> {
        Timekeeper(&self.services.settings().outings)
    }

    fn bring_up_to_date(&mut self, mut outing: Outing) {
        for happening in self.timekeeper().advance(&mut outing, self.now) {
            match happening {
                Happening::Remind(user) => self.remind(&outing, user),
                Happening::Ended => self.invite_ratings(&outing),
                Happening::Erased => self.has_erased = true,
                Happening::Expired => self.deleted.push(outing.id),
            }
        }
        if !self.deleted.contains(&outing.id) {
            self.outings.push(outing);
        }
    }

    fn remind(&mut self, outing: &Outing, user: UserId) {
        if let Some(message) = self.about_setting_off(outing, user, travel::reminder) {
            self.outgoing.push(Outgoing::Direct {
                user,
                message,
                until: self.now + REMINDER_LIFE,
            });
        }
    }

    #[expect(clippy::disallowed_methods, reason = "it is sent to that member")]
    pub(super) fn about_setting_off(
        &self,
        outing: &Outing,
        user: UserId,
        write: fn(Language, &OwnView<'_>, &OwnRides) -> Option<Message>,
    ) -> Option<Message> {
        let own = OwnView::open(outing, user, self.now).ok()?;
        // The time to leave is worth sending even if the map is gone.
        let guide = self.services.guide(outing.locale.as_ref()).ok();
        let rides = guide.and_then(|guide| OwnRides::of(&own, &guide, self.now).ok());
        write(own.member.language, &own, &rides.unwrap_or_default())
    }

    pub fn invite_ratings(&mut self, outing: &Outing) {
        let Stage::Closed(closing) = outing.stage else {
            return;
        };
        let until = closing.at + INVITATION_LIFE;
        for message in ratings::invitations(outing.language, &Overview::of(outing)) {
            self.outgoing.push(Outgoing::News { message, until });
        }
    }

    pub fn announce(&mut self, message: Message) {
        let until = self.now + NEWS_LIFE;
        self.outgoing.push(Outgoing::News { message, until });
    }

    pub fn place_card(&mut self, outing: OutingId, placement: Placement) {
        self.outgoing.push(Outgoing::Card(outing, placement));
    }

    pub fn update_event(&mut self, outing: OutingId) {
        self.outgoing.push(Outgoing::Event(outing));
    }

    /// For whoever asked, after their answer.
    pub fn follow_up(&mut self, message: Message) {
        self.outgoing.push(Outgoing::FollowUp(message));
    }

    /// By direct message, or else at their next press.
    pub fn tell(&mut self, user: UserId, message: Message) {
        let until = self.now + NEWS_LIFE;
        self.outgoing.push(Outgoing::Direct {
            user,
            message,
            until,
        });
    }

    /// Takes a changed or new outing in.
    pub fn save(&mut self, mut outing: Outing) {
        outing.chat = self.chat;
        let Some(known) = self.outings.iter_mut().find(|known| known.id == outing.id) else {
            self.outings.push(outing);
            return;
        };
        // The group sees when an outing lapses, so that goes only by what the group sees.
        if Overview::of(known) != Overview::of(&outing) {
            outing.changed_at = self.now;
        }
        *known = outing;
    }

    /// Does work that plans, on one of the processors.
    pub fn planning<T>(
        &self,
        locale: Option<&Locale>,
        work: impl FnOnce(PlanningInputs<'_>) -> ChatResult<T>,
    ) -> ChatResult<T> {
        let guide = self.services.guide(locale)?;
        let ratings = wait_for(self.services.store.group_ratings(self.chat.group()))?;
        let _processor = self.services.processor(self.chat.id, self.now)?;
        work(PlanningInputs {
            guide: &guide,
            ratings: &ratings,
            now: self.now,
        })
    }

    pub fn plan(
        &self,
        outing: &mut Outing,
        keep: &Keep,
        waivable: Option<Waivable>,
    ) -> ChatResult<()> {
        // A wait for a private answer would point at someone who is on their own.
        let waivable = match outing.roster.travellers()[..] {
            [only] => Some(Waivable::Of(only)),
            _ => waivable,
        };
        self.planning(outing.locale.clone().as_ref(), |inputs| {
            let began = Instant::now();
            replan(outing, inputs, keep)?;
            if let Some(whose) = waivable {
                waive(outing, inputs, keep, whose)?;
            }
            self.services.metrics.plans.observe(began.elapsed());
            Ok(())
        })
    }

    fn check_timetables(&self, outing: &mut Outing) {
        if let Ok(guide) = self.services.guide(outing.locale.as_ref()) {
            check_timetables(outing, &guide);
        }
    }

    /// The outing as it was before this change, if it has a plan to revise.
    fn planned_before(&self, outing: &Outing) -> Option<&Outing> {
        if !outing.is_open() || outing.outcome == Outcome::Unplanned {
            return None;
        }
        self.outings.iter().find(|known| known.id == outing.id)
    }

    /// Re-plans an outing that has been planned, and tells the group what changed. Returns that, in
    /// words.
    pub fn revise(&mut self, outing: &mut Outing, cause: &Cause) -> ChatResult<String> {
        self.check_timetables(outing);
        let Some(before) = self.planned_before(outing) else {
            if outing.is_open() && outing.is_finding_a_time() {
                self.planning(outing.locale.clone().as_ref(), |inputs| {
                    Ok(weigh_times(outing, inputs)?)
                })?;
            }
            return Ok(String::new());
        };
        let mut waivable = cause.waivable;
        if cause.is_own_trip {
            // It is planned even if nothing changed, or others could tell a move next door from
            // none. And a wait that began with it would show whose answer is awaited.
            if PrivateConflict::of(before).is_none() {
                waivable = cause.by.as_ref().map(|by| Waivable::Of(by.id));
            }
        } else if before == outing && !cause.is_news {
            return Ok(String::new());
        }
        let mut sacrifices = Vec::new();
        if cause.is_running_late {
            sacrifices = self.planning(outing.locale.clone().as_ref(), |inputs| {
                Ok(catch_up(outing, inputs)?)
            })?;
        }
        self.plan(outing, &cause.keep, waivable)?;
        let revision = Revision::between(before, outing).after(sacrifices);
        if cause.is_news || revision.is_noticeable {
            self.announce(revision.news(cause));
        }
        Ok(revision.changes(self.language))
    }

    /// As [`Self::revise`], after `user` changed what they need. Nothing shows that it was them.
    pub fn revise_privately(&mut self, outing: &mut Outing, user: UserId) -> ChatResult<String> {
        self.is_unattributed = true;
        self.check_timetables(outing);
        let Some(before) = self
            .planned_before(outing)
            .filter(|before| *before != outing)
        else {
            return Ok(String::new());
        };
        self.plan(outing, &Keep::UnlessMuchWorse, None)?;
        let revision = Revision::between(before, outing);
        if revision.is_noticeable {
            self.spread_unexplained(&revision, outing, Some(user));
        }
        Ok(revision.changes(self.language))
    }

    /// Where the bot cannot post, any post names someone, so each of the others is told privately.
    pub(super) fn spread_unexplained(
        &mut self,
        revision: &Revision,
        outing: &Outing,
        by: Option<UserId>,
    ) {
        if self.chat.can_post {
            self.announce(revision.unexplained_news(outing.language, outing.roster.travellers()));
            return;
        }
        for member in outing
            .roster
            .members
            .iter()
            .filter(|member| Some(member.id) != by)
        {
            if member.reminder == Reminder::Off {
                self.outgoing.push(Outgoing::AtNextPress {
                    user: member.id,
                    message: revision.unexplained_news(member.language, Vec::new()),
                    until: self.now + NEWS_LIFE,
                });
            } else {
                self.tell(member.id, revision.unexplained_direct_news(member.language));
            }
        }
    }

    /// `answer` goes out first, and what is for one member last.
    pub fn into_commit(
        mut self,
        answer: Option<Outgoing>,
        access: Option<&ReplyAccess>,
    ) -> Commit<OutboxItem> {
        let mut outgoing = Vec::from_iter(answer);
        let mut updates = Vec::new();
        for mut outing in std::mem::take(&mut self.outings) {
            let stored = self.stored.iter().find(|stored| stored.id == outing.id);
            if stored == Some(&outing) {
                continue;
            }
            if needs_a_new_card(stored, &outing) {
                outing.revision += 1;
                if !self.places_card_of(outing.id) {
                    outgoing.push(Outgoing::Card(outing.id, Placement::InPlace));
                }
                if outing.wants_event {
                    outgoing.push(Outgoing::Event(outing.id));
                }
            }
            if let Some(stored) = stored {
                for user in newly_concerned(stored, &outing, self.now) {
                    self.outgoing.push(Outgoing::Concerns {
                        user,
                        outing: outing.id,
                    });
                }
            }
            let due_at = self.timekeeper().due_at(&outing);
            updates.push(OutingUpdate { outing, due_at });
        }
        outgoing.append(&mut self.outgoing);
        let mut owed = Vec::new();
        for outgoing in outgoing {
            let mut item = outgoing.addressed(self.chat, access, self.now);
            item.contents.is_unattributed = self.is_unattributed;
            owed.push(item);
        }
        Commit {
            outings: updates,
            owed,
            deleted: self.deleted,
            person: None,
            ratings: None,
            answers: None,
        }
    }

    fn places_card_of(&self, outing: OutingId) -> bool {
        self.outgoing
            .iter()
            .any(|outgoing| matches!(outgoing, Outgoing::Card(id, _) if *id == outing))
    }
}

/// Even an edit that changes nothing shows that something happened, so a private change makes none.
fn needs_a_new_card(stored: Option<&Outing>, outing: &Outing) -> bool {
    stored.is_none_or(|stored| stored.is_open() && Overview::of(stored) != Overview::of(outing))
}
