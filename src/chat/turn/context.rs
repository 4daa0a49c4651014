//! Everything that a handler may read or change to answer one request.

use std::sync::Arc;

use super::cause::Cause;
use super::changeset::Changeset;
use super::outing_choice;
use super::request::Request;
use crate::base::error::Result;
use crate::base::geo::Point;
use crate::base::units::Timestamp;
use crate::chat::error::{ChatResult, refused};
use crate::chat::markup::one_line;
use crate::chat::outgoing::Placement;
use crate::chat::protocol::interaction::{Interaction, User};
use crate::chat::services::Services;
use crate::guide::{Guide, Regions};
use crate::language::{Language, Text};
use crate::outing::{Outing, OutingId, OwnRatings, OwnView, Participant, Person, Stage};

const LONGEST_NAME: usize = 32;

pub struct Turn {
    pub request: Request,
    pub interaction_id: u64,
    pub user: User,
    /// That of the answer.
    pub language: Language,
    /// That of their app, which hints at the language that they type in.
    pub locale: Option<String>,
    pub may_make_events: bool,
    /// What a handler leaves in these three is committed, unless it returns an error.
    pub changes: Changeset,
    pub person: Person,
    pub new_ratings: Option<OwnRatings>,
}

impl Turn {
    pub async fn load(
        services: &Arc<Services>,
        interaction: &Interaction,
        request: &Request,
    ) -> Result<Self> {
        let chat = interaction.chat;
        let mut user = interaction.user.clone();
        user.name = one_line(&user.name, LONGEST_NAME);
        let outings = services.store.outings_in(chat.id, request.outing).await?;
        let language = interaction.language();
        let mut changes = Changeset::new(services.clone(), chat, language, outings);
        changes.note_language_of(user.id);
        Ok(Self {
            request: request.clone(),
            interaction_id: interaction.id,
            language,
            locale: interaction.locale.clone(),
            may_make_events: interaction.may_make_events,
            changes,
            person: services.store.person(user.id).await?,
            new_ratings: None,
            user,
        })
    }

    pub fn now(&self) -> Timestamp {
        self.changes.now
    }

    pub fn services(&self) -> &Services {
        &self.changes.services
    }

    pub fn regions(&self) -> &Regions {
        &self.services().regions
    }

    /// Whether one covers the outing's time or, until that has a map, today on any map.
    pub fn has_timetable(&self, outing: Option<&Outing>) -> bool {
        let regions = &self.services().regions;
        let covers = |name: &str, time| {
            regions
                .guide(name)
                .is_ok_and(|guide| guide.has_timetable_for(time))
        };
        match outing.and_then(|outing| Some((outing.locale.as_ref()?, outing.agenda.start))) {
            Some((locale, start)) => covers(&locale.region, start.unwrap_or(self.now())),
            None => regions.names().iter().any(|name| covers(name, self.now())),
        }
    }

    pub fn guide(&self, outing: &Outing) -> ChatResult<Arc<Guide>> {
        self.services().guide(outing.locale.as_ref())
    }

    /// A copy of the outing that the request is about. It is always one of this chat's.
    pub fn outing(&self) -> ChatResult<Outing> {
        outing_choice::choose(self.language, &self.changes.outings, &self.request).cloned()
    }

    pub fn open_outing(&self) -> ChatResult<Outing> {
        let outing = self.outing()?;
        match outing.stage {
            Stage::Open => Ok(outing),
            Stage::Closed(closing) if closing.was_cancelled => Err(refused!("refusal-cancelled")),
            Stage::Closed(_) => Err(refused!("refusal-over")),
        }
    }

    /// An open outing that they are in.
    pub fn own_outing(&self) -> ChatResult<Outing> {
        let outing = self.open_outing()?;
        self.member(&outing)?;
        Ok(outing)
    }

    /// Their part in an outing.
    pub fn member<'a>(&self, outing: &'a Outing) -> ChatResult<&'a Participant> {
        Ok(outing.roster.member(self.user.id)?)
    }

    pub fn member_mut<'a>(&self, outing: &'a mut Outing) -> ChatResult<&'a mut Participant> {
        Ok(outing.roster.member_mut(self.user.id)?)
    }

    /// Their part in an outing, with their true places. It is for the answer alone.
    #[expect(
        clippy::disallowed_methods,
        reason = "a handler's answer goes to whoever asked"
    )]
    pub fn own_view<'a>(&self, outing: &'a Outing) -> ChatResult<OwnView<'a>> {
        Ok(OwnView::open(outing, self.user.id, self.now())?)
    }

    /// Where to look first for a place that someone types.
    pub fn middle(&self, outing: &Outing) -> Option<Point> {
        outing.middle(self.guide(outing).ok()?.as_ref())
    }

    /// Them, as they would join an outing.
    pub fn newcomer(&self) -> Participant {
        Participant::new(
            self.user.id,
            &self.user.name,
            self.language,
            self.person.prefs.clone(),
        )
    }

    /// Something that they did, which the group may know was them.
    pub fn cause(&self, what: Text) -> Cause {
        Cause {
            by: Some(self.user.clone()),
            ..Cause::anonymous(what)
        }
    }

    /// The same, for a change to their own places, mode, stops or time.
    pub fn own_trip_cause(&self, what: Text) -> Cause {
        Cause {
            is_own_trip: true,
            ..self.cause(what)
        }
    }

    /// `deed` is what they are trying to do, as it follows "can".
    pub fn require_in_charge(&self, outing: &Outing, deed: Text) -> ChatResult<()> {
        if outing.roster.organiser == Some(self.user.id) || self.user.is_moderator {
            return Ok(());
        }
        let organiser = outing.roster.organiser_name().unwrap_or_default();
        Err(refused!(
            "refusal-not-in-charge",
            organiser = organiser,
            deed = deed
        ))
    }

    /// Puts an outing's card at the bottom of the chat.
    pub fn post_card(&mut self, outing: OutingId) {
        let placement = if self.request.is_answered_in_public() {
            Placement::AsAnswer
        } else {
            Placement::Anew
        };
        self.changes.place_card(outing, placement);
    }
}
