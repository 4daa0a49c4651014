//! The first answer to an interaction: all of it, a promise of it, or that the bot is busy.
//!
//! A promise is made only once the interaction is noted, so that it can be kept after a crash.

use std::sync::Arc;
use std::time::Duration;

use tokio::time::{Instant, timeout_at};

use super::refusal;
use super::routing::{RoutedRequest, Target};
use crate::base::units::Timestamp;
use crate::chat::delivery::Delivery;
use crate::chat::error::{ChatError, ChatResult, refused};
use crate::chat::features::controls;
use crate::chat::input::command::Command;
use crate::chat::outgoing::{Outgoing, PressedMessage, ReplyAccess, TOKEN_LIFE};
use crate::chat::protocol::action::{Action, Control};
use crate::chat::protocol::interaction::{Input, Interaction};
use crate::chat::protocol::message::{LONGEST_CHOICE, MOST_CHOICES, Message};
use crate::chat::protocol::port::Acknowledgement;
use crate::chat::services::{Services, off_thread};
use crate::chat::turn::{Request, Turn};
use crate::language::tr;

/// Discord allows three seconds for an acknowledgement, which must also get there.
const PREPARING_TIME: Duration = Duration::from_millis(2300);
const MOST_WAITING_IN_A_CHAT: usize = 100;

pub struct Reception<'a> {
    pub services: &'a Arc<Services>,
    pub delivery: &'a Delivery,
    pub interaction: &'a Interaction,
}

/// An interaction that has been acknowledged and is owed an answer.
pub struct Accepted {
    pub routed: RoutedRequest,
    pub access: ReplyAccess,
}

enum FirstAnswer {
    Whole(Acknowledgement),
    Promise(Accepted),
    /// The interaction has been seen before.
    Silence,
}

impl Accepted {
    fn new(interaction: &Interaction, routed: &RoutedRequest, now: Timestamp) -> Self {
        let access = ReplyAccess {
            token: interaction.token.clone(),
            expires_at: now + TOKEN_LIFE,
            user: interaction.user.id,
            language: interaction.language(),
            is_discreet: routed.target.is_discreet(),
            is_hushed: interaction.is_hushed,
            pressed: message_to_edit(interaction, &routed.request),
        };
        let routed = routed.clone();
        Self { routed, access }
    }

    fn promise(&self) -> Acknowledgement {
        let request = &self.routed.request;
        if self.access.pressed.is_some() || request.is_on_a_panel() {
            return Acknowledgement::Quietly;
        }
        let is_private = !request.is_answered_in_public();
        Acknowledgement::Thinking { is_private }
    }

    /// An answer replaces a placeholder or a private panel. It follows a public message, which must
    /// stay as it is.
    pub fn answer(&self, message: Message) -> Outgoing {
        if self.access.pressed.is_some() {
            Outgoing::FollowUp(message)
        } else {
            Outgoing::Answer(message)
        }
    }
}

/// Where the bot cannot post, a quiet acknowledgement lets it edit the message that was pressed.
fn message_to_edit(interaction: &Interaction, request: &Request) -> Option<PressedMessage> {
    let source = request.source()?;
    if source.is_private || interaction.chat.can_post {
        return None;
    }
    Some(PressedMessage {
        id: source.message,
        outing: request.outing?,
    })
}

impl Reception<'_> {
    /// Acknowledges. `None` if that was the whole answer, or if there is to be none.
    pub async fn accept(&self, arrived: Instant, has_capacity: bool) -> Option<Accepted> {
        let routed = RoutedRequest::read(&self.interaction.input);
        let first = if has_capacity {
            self.prepare_in_time(&routed, arrived).await
        } else {
            self.too_busy(&routed)
        };
        match first {
            FirstAnswer::Silence => None,
            FirstAnswer::Whole(answer) => {
                self.acknowledge(&answer, arrived).await;
                None
            }
            FirstAnswer::Promise(accepted) => {
                let is_acknowledged = self.acknowledge(&accepted.promise(), arrived).await;
                if !is_acknowledged {
                    // Its token is dead, so not even the apology could be delivered.
                    let noted = self.services.store.mark_answered(self.interaction.id).await;
                    self.services.report_failure(noted);
                    return None;
                }
                Some(accepted)
            }
        }
    }

    async fn acknowledge(&self, with: &Acknowledgement, arrived: Instant) -> bool {
        let is_acknowledged = self
            .delivery
            .sender
            .acknowledge(self.interaction, with)
            .await;
        self.services
            .metrics
            .acknowledgements
            .observe(arrived.elapsed());
        is_acknowledged
    }

    async fn prepare_in_time(
        &self,
        routed: &ChatResult<RoutedRequest>,
        arrived: Instant,
    ) -> FirstAnswer {
        match timeout_at(arrived + PREPARING_TIME, self.prepare(routed)).await {
            Ok(first) => first,
            Err(_) => {
                tracing::warn!("too slow to acknowledge: the database may be locked");
                self.too_busy(routed)
            }
        }
    }

    async fn prepare(&self, routed: &ChatResult<RoutedRequest>) -> FirstAnswer {
        let first = match routed {
            Err(error) => self.decline(None, error),
            Ok(routed) => match self.answer_at_once(routed).await {
                Ok(Some(answer)) => FirstAnswer::Whole(answer),
                Ok(None) => {
                    let now = self.services.now();
                    FirstAnswer::Promise(Accepted::new(self.interaction, routed, now))
                }
                Err(error) => self.decline(Some(routed), &error),
            },
        };
        if self.is_typing() || self.note(&first).await {
            first
        } else {
            FirstAnswer::Silence
        }
    }

    /// Notes the interaction, with an apology in case it is never answered. False if it has been
    /// seen before.
    async fn note(&self, first: &FirstAnswer) -> bool {
        let Interaction { id, chat, .. } = *self.interaction;
        let now = self.services.now();
        let mut fallback = None;
        if let FirstAnswer::Promise(accepted) = first {
            let apology = tr!(self.interaction.language(), "interrupted");
            let apology = accepted.answer(Message::text(apology));
            fallback = Some(
                apology
                    .addressed(chat, Some(&accepted.access), now)
                    .contents,
            );
        }
        let store = &self.services.store;
        let is_new = store
            .receive(id, chat.id, now + TOKEN_LIFE, fallback.as_ref())
            .await;
        // On a full disk, what only reads can still be answered, and what writes will say so.
        is_new.unwrap_or(true)
    }

    fn is_typing(&self) -> bool {
        matches!(self.interaction.input, Input::Typing { .. })
    }

    fn too_busy(&self, routed: &ChatResult<RoutedRequest>) -> FirstAnswer {
        self.decline(routed.as_ref().ok(), &self.services.turn_away())
    }

    fn decline(&self, routed: Option<&RoutedRequest>, error: &ChatError) -> FirstAnswer {
        if self.is_typing() {
            return FirstAnswer::Whole(Acknowledgement::Suggestions(Vec::new()));
        }
        let message = refusal::explain(self.services, self.interaction, routed, error);
        FirstAnswer::Whole(Acknowledgement::Answer(Box::new(message)))
    }

    /// What must be the very first answer: suggestions, a form, or the private refusal of a public
    /// command.
    async fn answer_at_once(&self, routed: &RoutedRequest) -> ChatResult<Option<Acknowledgement>> {
        self.check_the_chat(routed)?;
        let request = &routed.request;
        match (routed.target, &self.interaction.input) {
            (Target::Command(command), Input::Typing { focused, .. }) => {
                let focused = focused.clone();
                let answer = self.look(request, move |turn| suggest(turn, command, &focused));
                Ok(Some(answer.await?))
            }
            (Target::Command(command), _) => {
                if let Some(precheck) = command.precheck {
                    self.look(request, precheck).await?;
                }
                Ok(None)
            }
            (Target::Control(action), Input::Press { chosen, .. })
                if chosen.is_empty() && routed.target.form_action().is_some() =>
            {
                self.look(request, move |turn| open_form(turn, action))
                    .await
            }
            (Target::Control(_), _) => Ok(None),
        }
    }

    fn check_the_chat(&self, routed: &RoutedRequest) -> ChatResult<()> {
        let waiting = self
            .services
            .chat_locks
            .queue_length(&self.interaction.chat.id);
        if waiting > MOST_WAITING_IN_A_CHAT {
            return Err(refused!("refusal-chat-too-busy"));
        }
        let posts_a_card = routed.request.is_answered_in_public() || routed.target.is(Action::New);
        if posts_a_card && self.interaction.is_hushed {
            return Err(refused!("refusal-hushed"));
        }
        Ok(())
    }

    /// Runs work that only reads, without waiting for the chat's turn.
    async fn look<T: Send + 'static>(
        &self,
        request: &Request,
        work: impl FnOnce(&Turn) -> ChatResult<T> + Send + 'static,
    ) -> ChatResult<T> {
        let turn = Turn::load(self.services, self.interaction, request).await?;
        off_thread(move || work(&turn)).await?
    }
}

fn suggest(turn: &Turn, command: &Command, focused: &str) -> ChatResult<Acknowledgement> {
    let Some(option) = command.options.iter().find(|option| option.name == focused) else {
        return Ok(Acknowledgement::Suggestions(Vec::new()));
    };
    let Some(suggester) = option.suggester else {
        return Ok(Acknowledgement::Suggestions(Vec::new()));
    };
    let typed = turn.request.values.get(focused).unwrap_or_default();
    let mut choices = suggester(turn, typed)?;
    choices.retain(|choice| {
        !choice.label.is_empty() && choice.value.chars().count() <= LONGEST_CHOICE
    });
    choices.truncate(MOST_CHOICES);
    Ok(Acknowledgement::Suggestions(choices))
}

/// Answers that were refused a moment ago are filled in again.
fn open_form(turn: &Turn, action: Action) -> ChatResult<Option<Acknowledgement>> {
    let Some(mut form) = controls::form(turn, action)? else {
        return Ok(None);
    };
    let control = Control::new(turn.request.outing, action);
    form.control = control.to_string();
    if let Some(draft) = turn.services().drafts.take(turn.user.id, control) {
        for field in &mut form.fields {
            *field = field.clone().filled(draft.get(field.name));
        }
    }
    Ok(Some(Acknowledgement::Form(form)))
}
