//! One chat's outings while they are being changed, and the messages that the changes call for.
//!
//! Nothing here is written or sent. If the work is refused halfway, the changeset is dropped and
//! nothing has happened.

use std::sync::Arc;
use std::time::Instant;

use super::cause::Cause;
use crate::base::units::{Seconds, Timestamp};
use crate::chat::error::ChatResult;
use crate::chat::outgoing::{OutboxItem, Outgoing, Placement, ReplyAccess};
use crate::chat::protocol::message::Message;
use crate::chat::services::{Services, wait_for};
use crate::chat::views::news::{self, News};
use crate::chat::views::{ratings, travel};
use crate::outing::{
    Chat, Difference, Happening, Keep, Outcome, Outing, OutingId, Overview, PlanningInputs,
    Ratings, Stage, Timekeeper, UserId, replan,
};
use crate::store::{Commit, OutingUpdate};

/// How long each kind of message is still worth delivering.
const NEWS_LIFE: Seconds = Seconds::from_hours(6.0);
const INVITATION_LIFE: Seconds = Seconds::from_days(3.0);
const REMINDER_LIFE: Seconds = Seconds::HOUR;

pub struct Changeset {
    pub services: Arc<Services>,
    pub chat: Chat,
    pub now: Timestamp,
    /// Oldest first, and up to date with the clock.
    pub outings: Vec<Outing>,
    /// Whether something was erased that must not linger in the database's log.
    pub has_erased: bool,
    stored: Vec<Outing>,
    outgoing: Vec<Outgoing>,
    deleted: Vec<OutingId>,
}

impl Changeset {
    pub fn new(services: Arc<Services>, chat: Chat, stored: Vec<Outing>) -> Self {
        let mut changes = Self {
            now: services.now(),
            services,
            chat,
            outings: Vec::new(),
            has_erased: false,
            stored: stored.clone(),
            outgoing: Vec::new(),
            deleted: Vec::new(),
        };
        for outing in stored {
            changes.bring_up_to_date(outing);
        }
        changes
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
        if let Some(member) = outing.roster.get(user)
            && let Some(message) = travel::reminder(self.services.language, outing, member)
        {
            self.outgoing.push(Outgoing::Direct {
                user,
                message,
                until: self.now + REMINDER_LIFE,
            });
        }
    }

    pub fn invite_ratings(&mut self, outing: &Outing) {
        let Stage::Closed(closing) = outing.stage else {
            return;
        };
        let until = closing.at + INVITATION_LIFE;
        for message in ratings::invitations(self.services.language, &Overview::of(outing)) {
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

    /// Takes a changed or new outing in.
    pub fn save(&mut self, mut outing: Outing) {
        let Some(known) = self.outings.iter_mut().find(|known| known.id == outing.id) else {
            self.outings.push(outing);
            return;
        };
        if *known != outing {
            outing.changed_at = self.now;
            outing.chat = self.chat;
            *known = outing;
        }
    }

    /// The group's ratings, which only planning needs.
    pub fn ratings(&self) -> ChatResult<Arc<Ratings>> {
        Ok(wait_for(
            self.services.store.group_ratings(self.chat.group()),
        )?)
    }

    pub fn plan(&self, outing: &mut Outing, keep: &Keep) -> ChatResult<()> {
        let guide = self.services.guide(outing.locale.as_ref())?;
        let ratings = self.ratings()?;
        let _processor = self.services.processor(self.chat.id, self.now)?;
        let inputs = PlanningInputs {
            guide: &guide,
            ratings: &ratings,
            now: self.now,
        };
        let began = Instant::now();
        replan(outing, inputs, keep)?;
        self.services.metrics.plans.observe(began.elapsed());
        Ok(())
    }

    /// Re-plans an outing that has been planned, and tells the group what changed. Returns that, in
    /// words.
    pub fn revise(&mut self, outing: &mut Outing, cause: &Cause) -> ChatResult<String> {
        let Some(before) = self.outings.iter().find(|known| known.id == outing.id) else {
            return Ok(String::new());
        };
        let has_changed = before != outing || cause.is_news;
        if !has_changed || !outing.is_open() || outing.outcome == Outcome::Unplanned {
            return Ok(String::new());
        }
        self.plan(outing, &cause.keep)?;

        let language = self.services.language;
        let overview = Overview::of(outing);
        let mut difference = Difference::between(before, outing);
        let changes = news::changes(language, &overview, &difference);
        let is_noticeable = before.plan().is_some() != outing.plan().is_some()
            || !difference.venues.is_empty()
            || difference.moved.is_some();
        if !cause.is_news && !is_noticeable {
            return Ok(changes);
        }
        // Leaving out someone who is not named would name them.
        if let Some(by) = &cause.by {
            difference.affected.retain(|user| *user != by.id);
        }
        let undone_before = before.history.latest_number();
        let news = News {
            what: &cause.what,
            by: cause.by.as_ref().map(|by| by.name.as_str()),
            changes: &changes,
            affected: difference.affected,
            undo: overview
                .last_change
                .filter(|number| Some(*number) > undone_before),
        };
        self.announce(news.message(language, &overview));
        Ok(changes)
    }

    /// `answer` goes out first. Every outing that changed gets its card and its event updated.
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
            if stored.is_none_or(Outing::is_open) {
                outing.revision += 1;
                if !self.places_card_of(outing.id) {
                    outgoing.push(Outgoing::Card(outing.id, Placement::InPlace));
                }
                if outing.wants_event {
                    outgoing.push(Outgoing::Event(outing.id));
                }
            }
            let due_at = self.timekeeper().due_at(&outing);
            updates.push(OutingUpdate { outing, due_at });
        }
        outgoing.append(&mut self.outgoing);
        let owed = outgoing
            .into_iter()
            .map(|outgoing| outgoing.addressed(self.chat, access, self.now));
        Commit {
            outings: updates,
            owed: owed.collect(),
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
