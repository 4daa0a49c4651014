//! One chat's outings while they are being changed, and the messages that the changes call for.
//!
//! Nothing here is written or sent. If the work is refused halfway, the ledger is dropped and nothing has happened.

use std::sync::Arc;
use std::time::Instant;

use super::desk::Desk;
use super::parcel::{Access, Envelope, Parcel, Placing};
use super::views;
use crate::base::error::Result;
use crate::outing::{
    Chat, Difference, Happening, Keep, Outcome, Outing, OutingId, Planning, Ratings, Stage, UserId,
};
use crate::store::Commit;

const NEWS_SECONDS: i64 = 6 * 3600;
const INVITATION_SECONDS: i64 = 3 * 86_400;
const REMINDER_SECONDS: i64 = 3600;

pub struct Ledger {
    pub desk: Arc<Desk>,
    pub chat: Chat,
    pub now: i64,
    pub ratings: Ratings,
    /// Oldest first, and up to date with the clock.
    pub outings: Vec<Outing>,
    stored: Vec<Outing>,
    parcels: Vec<Parcel>,
    deleted: Vec<OutingId>,
    /// Whether something was erased that must not linger in the database's log.
    pub has_erased: bool,
}

/// Why a plan is being revised.
pub struct Cause {
    /// In the past tense.
    pub what: String,
    /// Absent when naming them would give a need away.
    pub by: Option<(UserId, String)>,
    /// Whether the group hears of it even if the plan stays as it was.
    pub is_news: bool,
    pub keep: Keep,
}

impl Cause {
    pub fn anonymous(what: &str) -> Self {
        Self {
            what: what.into(),
            by: None,
            is_news: false,
            keep: Keep::UnlessMuchWorse,
        }
    }
}

impl Ledger {
    pub fn new(
        desk: Arc<Desk>,
        chat: Chat,
        now: i64,
        stored: Vec<Outing>,
        ratings: Ratings,
    ) -> Self {
        let mut ledger = Self {
            desk,
            chat,
            now,
            ratings,
            outings: Vec::new(),
            stored,
            parcels: Vec::new(),
            deleted: Vec::new(),
            has_erased: false,
        };
        for mut outing in ledger.stored.clone() {
            for happening in outing.advance(now, &ledger.desk.regions.settings.outings) {
                match happening {
                    Happening::Remind(user) => {
                        let reminder = outing
                            .member(user)
                            .ok()
                            .and_then(|member| views::reminder(&outing, member));
                        ledger.parcels.extend(
                            reminder.map(|message| {
                                Parcel::Direct(user, message, now + REMINDER_SECONDS)
                            }),
                        );
                    }
                    Happening::Ended => ledger.invite_ratings(&outing),
                    Happening::Erased => ledger.has_erased = true,
                    Happening::Expired => ledger.deleted.push(outing.id),
                }
            }
            ledger
                .outings
                .extend((!ledger.deleted.contains(&outing.id)).then_some(outing));
        }
        ledger
    }

    pub fn invite_ratings(&mut self, outing: &Outing) {
        let Stage::Closed { at, .. } = outing.stage else {
            return;
        };
        let invitations = views::invitations_to_rate(&outing.overview());
        self.parcels.extend(
            invitations
                .into_iter()
                .map(|message| Parcel::Note(message, at + INVITATION_SECONDS)),
        );
    }

    pub fn announce(&mut self, message: super::message::Message) {
        self.parcels
            .push(Parcel::Note(message, self.now + NEWS_SECONDS));
    }

    pub fn place_board(&mut self, outing: OutingId, placing: Placing) {
        self.parcels.push(Parcel::Board(outing, placing));
    }

    /// Takes a changed or new outing in.
    pub fn keep(&mut self, outing: Outing) {
        let changed = |outing: Outing| Outing {
            changed_at: self.now,
            chat: self.chat,
            ..outing
        };
        match self.outings.iter().position(|known| known.id == outing.id) {
            Some(index) if self.outings[index] == outing => {}
            Some(index) => self.outings[index] = changed(outing),
            None => self.outings.push(outing),
        }
    }

    pub fn plan(&self, outing: &mut Outing, keep: &Keep) -> Result<()> {
        let (guide, _processor) = (
            self.desk.guide(outing.locale.as_ref())?,
            self.desk.processor(self.chat.id, self.now)?,
        );
        let began = Instant::now();
        outing.replan(
            &Planning {
                guide: &guide,
                ratings: &self.ratings,
                now: self.now,
            },
            keep,
        )?;
        self.desk.metrics.plans.add(began.elapsed());
        Ok(())
    }

    /// Re-plans an outing that has been planned, and tells the group what changed. Returns that, in words.
    pub fn revise(&mut self, outing: &mut Outing, cause: &Cause) -> Result<String> {
        let Some(before) = self
            .outings
            .iter()
            .find(|known| known.id == outing.id)
            .cloned()
        else {
            return Ok(String::new());
        };
        if outing.outcome == Outcome::Unplanned
            || !outing.is_open()
            || (before == *outing && !cause.is_news)
        {
            return Ok(String::new());
        }
        self.plan(outing, &cause.keep)?;
        let (mut difference, overview) = (Difference::between(&before, outing), outing.overview());
        // Leaving out someone who is not named would name them.
        difference
            .affected
            .retain(|user| cause.by.as_ref().is_none_or(|(by, _)| by != user));
        let changes = views::changes(&overview, &difference);
        let is_stuck_anew = before.plan().is_some() != outing.plan().is_some();
        if cause.is_news
            || is_stuck_anew
            || !difference.venues.is_empty()
            || difference.moved.is_some()
        {
            let undo = overview.last_change.filter(|number| {
                before
                    .history
                    .last()
                    .is_none_or(|undo| undo.number < *number)
            });
            self.announce(views::news(
                &overview,
                cause,
                &changes,
                difference.affected,
                undo,
            ));
        }
        Ok(changes)
    }

    /// `answer` goes out first. Every outing that changed gets its card and its event brought up to date.
    pub fn close(self, answer: Option<Parcel>, access: Option<&Access>) -> Commit<Envelope> {
        let (mut outings, mut updates) = (Vec::new(), Vec::new());
        for mut outing in self
            .outings
            .into_iter()
            .filter(|outing| !self.stored.contains(outing))
        {
            let was_open = self
                .stored
                .iter()
                .find(|stored| stored.id == outing.id)
                .is_none_or(Outing::is_open);
            let is_placed = self
                .parcels
                .iter()
                .any(|parcel| matches!(parcel, Parcel::Board(id, _) if *id == outing.id));
            if was_open {
                outing.revision += 1;
                updates.extend((!is_placed).then_some(Parcel::Board(outing.id, Placing::InPlace)));
                updates.extend(outing.wants_event.then_some(Parcel::Event(outing.id)));
            }
            let due_at = outing.due_at(&self.desk.regions.settings.outings);
            outings.push((outing, due_at));
        }
        let parcels = answer.into_iter().chain(updates).chain(self.parcels);
        let owed = parcels
            .map(|parcel| parcel.addressed(self.chat, access, self.now))
            .collect();
        Commit {
            outings,
            deleted: self.deleted,
            person: None,
            ratings: None,
            owed,
            answers: None,
        }
    }
}
