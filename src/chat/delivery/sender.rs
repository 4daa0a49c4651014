//! Sends one message, with the retries that are safe for its kind.
//!
//! Nothing is posted twice: an edit can be repeated, a post carries a nonce, and a follow-up, which
//! has neither, is tried again only if it certainly did not arrive.

use std::sync::Arc;
use std::time::Duration;

use crate::base::error::Result;
use crate::base::units::{Seconds, Timestamp};
use crate::chat::outgoing::{OutboxItem, Outgoing, ReplyAccess};
use crate::chat::protocol::interaction::{Interaction, MessageId, ReplyToken};
use crate::chat::protocol::message::Message;
use crate::chat::protocol::port::{Acknowledgement, Call, Failure, Port};
use crate::chat::services::Services;
use crate::language::tr;
use crate::store::Queued;

const MOST_TRIES: u32 = 5;
const MOST_TRIES_TO_ACKNOWLEDGE: u32 = 3;
const FIRST_PAUSE: Duration = Duration::from_millis(200);
/// A longer wait is spent in the outbox.
const LONGEST_PAUSE: Duration = Duration::from_secs(5);
/// Discord remembers a nonce for "a few minutes".
pub const NONCE_LIFE: Seconds = Seconds::from_minutes(2.0);

/// What the chat service made of a call. A `Result` around it is the database's.
pub type Sent<T> = Result<T, Failure>;

pub struct Sender {
    port: Arc<dyn Port>,
    pub services: Arc<Services>,
}

/// An item of the outbox, with the ways into its chat.
#[derive(Clone, Copy)]
pub struct Job<'a> {
    pub item: &'a Queued<OutboxItem>,
    /// That of the interaction that caused it, while that can be used.
    pub own: Option<&'a ReplyAccess>,
    /// That of the interaction that has just been answered.
    pub fresh: Option<&'a ReplyAccess>,
}

/// A public message that has been posted.
pub struct Posted<'a> {
    pub id: MessageId,
    /// The interaction that it follows, if it is a follow-up.
    pub access: Option<&'a ReplyAccess>,
}

impl<'a> Job<'a> {
    pub fn new(
        item: &'a Queued<OutboxItem>,
        fresh: Option<&'a ReplyAccess>,
        now: Timestamp,
    ) -> Self {
        let own = item.contents.access.as_ref();
        let own = own.filter(|own| own.expires_at > now && item.due_at.is_some());
        Self { item, own, fresh }
    }

    /// Those after which something public may be posted, each token once.
    pub fn public_accesses(self) -> Vec<&'a ReplyAccess> {
        if self.item.contents.is_unattributed {
            return Vec::new();
        }
        let mut accesses: Vec<&ReplyAccess> = self.own.into_iter().chain(self.fresh).collect();
        accesses.dedup_by_key(|access| &access.token);
        accesses.retain(|access| !access.is_discreet && !access.is_hushed);
        accesses
    }
}

impl Sender {
    pub fn new(port: Arc<dyn Port>, services: Arc<Services>) -> Self {
        Self { port, services }
    }

    /// Makes a call, and tries again a few times if that is safe.
    pub async fn call(&self, call: Call<'_>) -> Sent<u64> {
        let can_repeat = !matches!(call, Call::FollowUp { .. } | Call::Event { id: None, .. });
        let most_tries = match call {
            Call::Acknowledge { .. } => MOST_TRIES_TO_ACKNOWLEDGE,
            _ => MOST_TRIES,
        };
        let mut tries = 0;
        let mut may_have_arrived = false;
        loop {
            let failure = match self.port.call(call).await {
                Ok(id) => return Ok(id),
                // Discord has forgotten the interaction, so its token is of no more use.
                Err(Failure::TooLate) if !matches!(call, Call::Acknowledge { .. }) => {
                    Failure::TokenSpent
                }
                Err(failure) => failure,
            };
            self.services.metrics.failed_calls.increment();
            let back_off = FIRST_PAUSE * (1 << tries);
            let pause = match failure {
                Failure::Busy(pause) => pause.unwrap_or(back_off),
                Failure::Unknown if can_repeat => back_off,
                _ => return Err(failure),
            };
            tries += 1;
            may_have_arrived |= failure == Failure::Unknown;
            if tries < most_tries && pause <= LONGEST_PAUSE {
                tokio::time::sleep(pause).await;
            } else if may_have_arrived {
                return Err(Failure::Unknown);
            } else {
                return Err(failure);
            }
        }
    }

    /// Whether the interaction may now be answered.
    pub async fn acknowledge(&self, interaction: &Interaction, with: &Acknowledgement) -> bool {
        let call = Call::Acknowledge {
            id: interaction.id,
            token: &interaction.token,
            with,
        };
        let Err(failure) = self.call(call).await else {
            return true;
        };
        tracing::warn!(?failure, "an interaction could not be acknowledged");
        matches!(failure, Failure::AlreadyAcknowledged | Failure::Unknown)
    }

    /// Sends a message, or `fallback` in its place if something in it is not accepted.
    async fn send<'a>(
        &self,
        message: &'a Message,
        fallback: &'a Message,
        call: impl Fn(&'a Message) -> Call<'a>,
    ) -> Sent<u64> {
        match self.call(call(message)).await {
            Err(Failure::Rejected) => self.call(call(fallback)).await,
            sent => sent,
        }
    }

    /// Replaces an interaction's placeholder, or the message that it pressed.
    pub async fn answer(&self, message: &Message, access: &ReplyAccess) -> Sent<u64> {
        let token = &access.token;
        let fallback = fallback_answer(access);
        self.send(message, &fallback, |message| Call::EditAnswer {
            token,
            follow_up: None,
            message,
        })
        .await
    }

    pub async fn answer_in_public(
        &self,
        message: &Message,
        fallback: &Message,
        token: &ReplyToken,
    ) -> Sent<u64> {
        self.send(message, fallback, |message| Call::PublicAnswer {
            token,
            message,
        })
        .await
    }

    /// Privately.
    pub async fn follow_up(&self, message: &Message, access: &ReplyAccess) -> Sent<u64> {
        let token = &access.token;
        let fallback = fallback_answer(access);
        self.send(message, &fallback, |message| Call::FollowUp {
            token,
            is_private: true,
            message,
        })
        .await
    }

    /// Delivers an answer that is not in the outbox. False if it is still owed.
    pub async fn hand_over(&self, answer: &Outgoing, access: &ReplyAccess) -> bool {
        let sent = match answer {
            Outgoing::Answer(message) => self.answer(message, access).await,
            Outgoing::FollowUp(message) => self.follow_up(message, access).await,
            _ => Err(Failure::Other),
        };
        match sent {
            Err(Failure::Busy(_)) => false,
            Err(Failure::Unknown) => !answer.fills_a_placeholder(),
            _ => true,
        }
    }

    /// Sends, unless an earlier try may have arrived and it is no longer safe to repeat that.
    pub async fn once(
        &self,
        job: Job<'_>,
        safe_for: Seconds,
        send: impl Future<Output = Sent<u64>>,
    ) -> Result<Sent<u64>> {
        let Queued { id, posted_at, .. } = *job.item;
        let store = &self.services.store;
        let now = self.services.now();
        if posted_at.is_some_and(|posted_at| now - posted_at >= safe_for) {
            return Ok(Err(Failure::Other));
        }
        store.mark_posted(id, posted_at.or(Some(now))).await?;
        let sent = send.await;
        if sent.is_err_and(|failure| failure != Failure::Unknown) {
            store.mark_posted(id, posted_at).await?;
        }
        Ok(sent)
    }

    /// Posts in public: in the channel if the bot may, or else after an interaction that allows it.
    pub async fn post<'a>(
        &self,
        job: Job<'a>,
        message: &Message,
        fallback: &Message,
    ) -> Result<Sent<Posted<'a>>> {
        let OutboxItem { chat, nonce, .. } = job.item.contents;
        if chat.can_post && job.item.due_at.is_some() {
            let send = self.send(message, fallback, |message| Call::Post {
                chat: chat.id,
                nonce,
                message,
            });
            match self.once(job, NONCE_LIFE, send).await? {
                Err(Failure::Forbidden) => self.explain_permissions(job).await,
                sent => return Ok(posted(sent, None)),
            }
        }
        for access in job.public_accesses() {
            let token = &access.token;
            let send = self.send(message, fallback, |message| Call::FollowUp {
                token,
                is_private: false,
                message,
            });
            let sent = self.once(job, Seconds::ZERO, send).await?;
            if sent != Err(Failure::TokenSpent) {
                return Ok(posted(sent, Some(access)));
            }
        }
        Ok(Err(Failure::TokenSpent))
    }

    async fn explain_permissions(&self, job: Job<'_>) {
        tracing::warn!("the bot may not post in a channel");
        let Some(access) = job.own.or(job.fresh) else {
            return;
        };
        let advice = tr!(access.language, "delivery-forbidden");
        let _ = self.follow_up(&Message::text(advice), access).await;
    }
}

fn fallback_answer(access: &ReplyAccess) -> Message {
    Message::text(tr!(access.language, "answer-fallback"))
}

fn posted(sent: Sent<u64>, access: Option<&ReplyAccess>) -> Sent<Posted<'_>> {
    let id = MessageId(sent?);
    Ok(Posted { id, access })
}
