//! The first answer to an interaction: all of it, a promise of it, or that the bot is busy.
//!
//! A promise is made only once the interaction is noted, so that it can be kept after a crash.

use std::time::Duration;

use tokio::time::{Instant, timeout_at};

use super::action::Action;
use super::commands::Audience;
use super::desk::too_busy;
use super::interaction::{Input, Interaction};
use super::message::Message;
use super::parcel::{Access, Parcel, TOKEN_SECONDS};
use super::port::Acknowledgement;
use super::request::{Request, Via};
use super::{Bot, forms, handlers, off_thread, suggestions};
use crate::base::error::{Error, Result, refuse};
use crate::outing::Ratings;

/// Discord allows three seconds for an acknowledgement, which must also get there.
const PREPARING_TIME: Duration = Duration::from_millis(2300);
const MOST_WAITING_IN_A_CHAT: usize = 100;

/// An interaction that has been acknowledged and is owed an answer.
pub(super) struct Accepted {
    pub request: Request,
    pub access: Access,
}

enum First {
    Whole(Acknowledgement),
    Promise(Accepted),
    /// It has been seen before.
    Silence,
}

impl Accepted {
    fn new(interaction: &Interaction, request: &Request, now: i64) -> Self {
        // Where the bot cannot post, a quiet acknowledgement is what lets it edit the message that was pressed.
        let card = request
            .source()
            .filter(|source| !source.is_private && !interaction.chat.can_post);
        let access = Access {
            token: interaction.token.clone(),
            expires_at: now + TOKEN_SECONDS,
            user: interaction.user.id,
            is_discreet: matches!(request.via, Via::Command(Audience::AskerAlone)),
            pressed: card
                .map(|source| source.message)
                .zip(request.control.outing),
        };
        Self {
            request: request.clone(),
            access,
        }
    }

    fn promise(&self) -> Acknowledgement {
        if self.access.pressed.is_some() || self.request.is_on_a_panel() {
            Acknowledgement::Quietly
        } else {
            Acknowledgement::Thinking {
                is_private: !self.request.is_answered_in_public(),
            }
        }
    }

    /// An answer replaces a placeholder or a private panel. It follows a public message, which must stay as it is.
    pub fn parcel(&self, message: Message) -> Parcel {
        if self.access.pressed.is_some() {
            Parcel::Aside(message)
        } else {
            Parcel::Answer(message)
        }
    }
}

impl Bot {
    /// Acknowledges. `None` if that was the whole answer, or if there is to be none.
    pub(super) async fn accept(
        &self,
        interaction: &Interaction,
        arrived: Instant,
        has_room: bool,
    ) -> Option<Accepted> {
        let request = Request::read(&interaction.input);
        let in_time = async {
            let first = timeout_at(
                arrived + PREPARING_TIME,
                self.prepare(interaction, &request),
            )
            .await;
            first
                .inspect_err(|_| {
                    tracing::warn!("too slow to acknowledge: the database may be locked")
                })
                .ok()
        };
        let first = if has_room { in_time.await } else { None }.unwrap_or_else(|| {
            self.desk.metrics.turned_away.add();
            First::Whole(self.decline(interaction, request.as_ref().ok(), &too_busy()))
        });
        let (acknowledgement, accepted) = match first {
            First::Whole(acknowledgement) => (acknowledgement, None),
            First::Promise(accepted) => (accepted.promise(), Some(accepted)),
            First::Silence => return None,
        };
        let is_acknowledged = self
            .courier
            .acknowledge(interaction.id, &interaction.token, &acknowledgement)
            .await;
        self.desk.metrics.acknowledgements.add(arrived.elapsed());
        accepted.filter(|_| is_acknowledged)
    }

    async fn prepare(&self, interaction: &Interaction, request: &Result<Request>) -> First {
        let first = match request {
            Err(error) => First::Whole(self.decline(interaction, None, error)),
            Ok(request) => match self.answer_at_once(interaction, request).await {
                Ok(None) => First::Promise(Accepted::new(interaction, request, self.now())),
                Ok(Some(answer)) => First::Whole(answer),
                Err(error) => First::Whole(self.decline(interaction, Some(request), &error)),
            },
        };
        let (
            Interaction {
                id, chat, input, ..
            },
            now,
        ) = (interaction, self.now());
        let fallback = match &first {
            _ if matches!(input, Input::Typing { .. }) => return first,
            First::Promise(accepted) => {
                let apology = Message::text(
                    "Sorry, I was interrupted before I could finish that. Please try again.",
                );
                Some(
                    accepted
                        .parcel(apology)
                        .addressed(*chat, Some(&accepted.access), now)
                        .contents,
                )
            }
            _ => None,
        };
        // On a full disk, what only reads can still be answered, and what writes will say so.
        let is_new = self
            .store
            .receive(*id, chat.id, now + TOKEN_SECONDS, fallback.as_ref())
            .await
            .unwrap_or(true);
        if is_new { first } else { First::Silence }
    }

    fn decline(
        &self,
        interaction: &Interaction,
        request: Option<&Request>,
        error: &Error,
    ) -> Acknowledgement {
        match interaction.input {
            Input::Typing { .. } => Acknowledgement::Suggestions {
                choices: Vec::new(),
                are_numbers: false,
            },
            _ => Acknowledgement::Answer(Box::new(self.excuse(interaction, request, error))),
        }
    }

    /// What must be the very first answer: suggestions, a form, or the private refusal of a public command.
    async fn answer_at_once(
        &self,
        interaction: &Interaction,
        request: &Request,
    ) -> Result<Option<Acknowledgement>> {
        if self.chats.crowd(&interaction.chat.id) > MOST_WAITING_IN_A_CHAT {
            refuse!(
                "A lot is going on in this chat, and I changed nothing. Try again in a moment."
            );
        }
        if interaction.is_hushed
            && (request.is_answered_in_public() || request.action() == Action::New)
        {
            refuse!(
                "Here only you could see my card. Ask a moderator to add me to the server, or use a group DM."
            );
        }
        let focused = if let Input::Typing { focused, .. } = &interaction.input {
            Some(focused.clone())
        } else {
            None
        };
        let may_open_form = matches!(request.via, Via::Press(_))
            && request.chosen.is_empty()
            && forms::retry_of(request.action()).is_some();
        if focused.is_none() && !may_open_form && !request.is_answered_in_public() {
            return Ok(None);
        }
        let turn = self.load(interaction, request, Ratings::new()).await?;
        off_thread(move || match focused {
            Some(option) => suggestions::suggest(&turn, &option).map(Some),
            None if may_open_form => forms::open(&turn).map(|form| form.map(Acknowledgement::Form)),
            None => handlers::vet_public_command(&turn).map(|()| None),
        })
        .await
    }
}
