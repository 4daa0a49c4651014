//! One member's request, with everything that a handler may read or change to answer it.

use std::sync::Arc;

use super::action::{Action, Control, Look};
use super::interaction::User;
use super::ledger::{Cause, Ledger};
use super::request::Request;
use crate::base::error::{Result, refusal, refuse};
use crate::base::words;
use crate::guide::Guide;
use crate::outing::{Keep, Outing, OwnRatings, Participant, Person, Stage};

pub struct Turn {
    pub ledger: Ledger,
    pub request: Request,
    /// The interaction's id.
    pub id: u64,
    pub user: User,
    pub person: Person,
    pub may_make_events: bool,
    /// Their outings and ratings in every chat. Loaded only to show it to them.
    pub everywhere: (Vec<Outing>, Vec<OwnRatings>),
}

impl Turn {
    pub fn now(&self) -> i64 {
        self.ledger.now
    }

    pub fn guide(&self, outing: &Outing) -> Result<Arc<Guide>> {
        self.ledger.desk.guide(outing.locale.as_ref())
    }

    /// A copy of the outing that the request is about. It is always one of this chat's.
    pub fn outing(&self) -> Result<Outing> {
        let mut newest_first = self.ledger.outings.iter().rev();
        let Control { outing, action } = self.request.control;
        let found = match (outing, self.request.values.get("outing")) {
            (Some(id), _) => newest_first.find(|outing| outing.id == id).ok_or_else(|| {
                refusal!(
                    "That outing is not in this chat, or is too old for me to remember. Start one with /outing new."
                )
            }),
            (None, Some(typed)) => {
                let is_it = |outing: &&Outing| {
                    outing.id.0.to_string() == typed || words::plain(typed).starts_with(&words::plain(&outing.name()))
                };
                newest_first
                    .find(is_it)
                    .ok_or_else(|| refusal!("No outing here goes by that name. Pick one from the list."))
            }
            (None, None) => {
                let is_about_the_past = matches!(action, Action::Rate(_));
                let begun = newest_first.clone().find(|outing| is_about_the_past && outing.agenda.reached() > 0);
                let latest =
                    self.ledger.outings.last().filter(|_| is_about_the_past || action == Action::Look(Look::Status));
                let current = begun.or_else(|| newest_first.find(|outing| outing.is_open())).or(latest);
                current.ok_or_else(|| refusal!("There is no outing here yet. Start one with /outing new."))
            }
        };
        found.cloned()
    }

    pub fn open_outing(&self) -> Result<Outing> {
        let outing = self.outing()?;
        match outing.stage {
            Stage::Open => Ok(outing),
            Stage::Closed {
                was_cancelled: true,
                ..
            } => {
                refuse!("That outing was called off. Press Again on its card for one like it.")
            }
            Stage::Closed { .. } => {
                refuse!("That outing is over. Press Again on its card for one like it.")
            }
        }
    }

    /// An open outing that they are in.
    pub fn own_outing(&self) -> Result<Outing> {
        let outing = self.open_outing()?;
        outing.member(self.user.id)?;
        Ok(outing)
    }

    /// Them, as they would join an outing.
    pub fn newcomer(&self) -> Participant {
        Participant::new(self.user.id, &self.user.name, self.person.prefs.clone())
    }

    /// Something that they did, which the group may know was them.
    pub fn cause(&self, what: &str, is_news: bool) -> Cause {
        Cause {
            what: what.into(),
            by: Some((self.user.id, self.user.name.clone())),
            is_news,
            keep: Keep::UnlessMuchWorse,
        }
    }

    pub fn must_be_in_charge(&self, outing: &Outing, of: &str) -> Result<()> {
        if outing.organiser != Some(self.user.id) && !self.user.is_moderator {
            let organiser = outing.overview().organiser.unwrap_or_default();
            refuse!("Only the organiser ({organiser}) or a moderator can {of}.");
        }
        Ok(())
    }
}
