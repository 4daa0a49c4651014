//! Sends one message, with the retries that are safe for its kind.
//!
//! Nothing is posted twice: an edit can be repeated, a post carries a nonce, and a follow-up, which has neither, is
//! tried again only if it certainly did not arrive.

use super::{Courier, Row};
use crate::base::error::Result;
use crate::chat::interaction::{MessageId, Token};
use crate::chat::message::Message;
use crate::chat::parcel::{Access, Envelope, Parcel};
use crate::chat::port::{Acknowledgement, Call, Failure};
use std::time::Duration;

const QUICK_TRIES: u32 = 5;
const FIRST_PAUSE: Duration = Duration::from_millis(200);
/// A longer wait is spent in the outbox.
const LONGEST_PAUSE: Duration = Duration::from_secs(5);
/// Discord remembers a nonce for "a few minutes".
pub(super) const NONCE_SECONDS: i64 = 120;

/// A public message that has been posted.
pub(super) struct Posted {
    pub id: MessageId,
    /// The interaction that it follows, if it is a follow-up.
    pub access: Option<Access>,
}

impl Courier {
    /// Makes a call, and tries again a few times if that is safe.
    pub(super) async fn call(&self, call: Call<'_>) -> Result<u64, Failure> {
        let can_repeat = !matches!(call, Call::FollowUp { .. } | Call::Event { id: None, .. });
        let tries = if matches!(call, Call::Acknowledge { .. }) {
            3
        } else {
            QUICK_TRIES
        };
        let (mut attempt, mut may_have_arrived) = (0, false);
        loop {
            let failure = match self.port.call(call).await {
                Ok(id) => return Ok(id),
                Err(failure) => failure,
            };
            self.desk.metrics.failed_calls.add();
            let back_off = FIRST_PAUSE * (1 << attempt);
            let pause = match failure {
                Failure::Busy(pause) => pause.unwrap_or(back_off),
                Failure::Unknown if can_repeat => back_off,
                _ => return Err(failure),
            };
            (attempt, may_have_arrived) =
                (attempt + 1, may_have_arrived || failure == Failure::Unknown);
            if attempt == tries || pause > LONGEST_PAUSE {
                return Err(if may_have_arrived {
                    Failure::Unknown
                } else {
                    failure
                });
            }
            tokio::time::sleep(pause).await;
        }
    }

    /// Whether the interaction may now be answered.
    pub async fn acknowledge(&self, id: u64, token: &Token, with: &Acknowledgement) -> bool {
        let outcome = self.call(Call::Acknowledge { id, token, with }).await;
        outcome
            .inspect_err(|failure| {
                tracing::warn!(?failure, "an interaction could not be acknowledged")
            })
            .ok();
        matches!(
            outcome,
            Ok(_) | Err(Failure::AlreadyAcknowledged | Failure::Unknown)
        )
    }

    /// Sends a message, or a plain one in its place if something in it is not accepted.
    pub(super) async fn send<'a>(
        &self,
        message: &'a Message,
        plain: &'a Message,
        call: impl Fn(&'a Message) -> Call<'a>,
    ) -> Result<u64, Failure> {
        match self.call(call(message)).await {
            Err(Failure::Rejected) => self.call(call(plain)).await,
            outcome => outcome,
        }
    }

    pub(super) async fn answer(&self, parcel: &Parcel, token: &Token) -> Result<u64, Failure> {
        let plain = Message::text("I did that, but Discord wouldn't let me show you my answer.");
        match parcel {
            Parcel::Answer(message) => {
                self.send(message, &plain, |message| Call::EditAnswer {
                    token,
                    follow_up: None,
                    message,
                })
                .await
            }
            Parcel::Aside(message) | Parcel::Direct(_, message, _) => {
                self.send(message, &plain, |message| Call::FollowUp {
                    token,
                    is_private: true,
                    message,
                })
                .await
            }
            _ => Err(Failure::Other),
        }
    }

    /// Delivers an answer that is not in the outbox. False if it is still owed.
    pub async fn hand_over(&self, parcel: &Parcel, access: &Access) -> bool {
        match self.answer(parcel, &access.token).await {
            Err(Failure::Busy(_)) => false,
            Err(Failure::Unknown) => !parcel.fills_a_placeholder(),
            _ => true,
        }
    }

    /// Sends, unless an earlier try may have arrived and it is no longer `safe_seconds` since then.
    pub(super) async fn once(
        &self,
        row: &Row,
        safe_seconds: i64,
        send: impl Future<Output = Result<u64, Failure>>,
    ) -> Result<Result<u64, Failure>> {
        let now = (self.clock)();
        if row
            .posted_at
            .is_some_and(|posted_at| now - posted_at >= safe_seconds)
        {
            return Ok(Err(Failure::Other));
        }
        self.store
            .mark_posted(row.id, row.posted_at.or(Some(now)))
            .await?;
        let outcome = send.await;
        if outcome.is_err_and(|failure| failure != Failure::Unknown) {
            self.store.mark_posted(row.id, row.posted_at).await?;
        }
        Ok(outcome)
    }

    /// Posts in public: in the channel if the bot may, or else after an interaction that allows it.
    pub(super) async fn post(
        &self,
        row: &Row,
        message: &Message,
        plain: &Message,
        openings: &[&Access],
    ) -> Result<Result<Posted, Failure>> {
        let Envelope { chat, nonce, .. } = row.contents;
        if chat.can_post && row.due_at.is_some() {
            match self
                .once(
                    row,
                    NONCE_SECONDS,
                    self.send(message, plain, |message| Call::Post {
                        chat: chat.id,
                        nonce,
                        message,
                    }),
                )
                .await?
            {
                Err(Failure::Forbidden) => {
                    self.explain_permissions(openings.first().copied()).await
                }
                outcome => {
                    return Ok(outcome.map(|id| Posted {
                        id: MessageId(id),
                        access: None,
                    }));
                }
            }
        }
        for access in openings.iter().filter(|access| !access.is_discreet) {
            let token = &access.token;
            match self
                .once(
                    row,
                    0,
                    self.send(message, plain, |message| Call::FollowUp {
                        token,
                        is_private: false,
                        message,
                    }),
                )
                .await?
            {
                Err(Failure::TokenSpent) => {}
                outcome => {
                    return Ok(outcome.map(|id| Posted {
                        id: MessageId(id),
                        access: Some((*access).clone()),
                    }));
                }
            }
        }
        Ok(Err(Failure::TokenSpent))
    }

    async fn explain_permissions(&self, access: Option<&Access>) {
        tracing::warn!("the bot may not post in a channel");
        let advice = "I'm not allowed to post in this channel, so news may have to wait for a button press. \
                      A moderator can give me View Channel, Send Messages, Embed Links and Attach Files, \
            or reopen the thread.";
        if let Some(access) = access {
            self.answer(&Parcel::Aside(Message::text(advice)), &access.token)
                .await
                .ok();
        }
    }
}
