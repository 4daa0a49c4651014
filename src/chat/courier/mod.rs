//! Delivers the outbox, one chat at a time and in order.
//!
//! Nothing is posted twice: an edit can be repeated, a post carries a nonce, and a follow-up, which has neither, is
//! tried again only if it certainly did not arrive. Where the bot cannot post, news waits for someone's next press.

mod board;
mod event;

use std::sync::Arc;
use std::time::Duration;

use super::Clock;
use super::action::{Control, Look};
use super::desk::Desk;
use super::interaction::{MessageId, Token};
use super::locks::Locks;
use super::message::{Button, Message};
use super::parcel::{Access, Envelope, Parcel};
use super::port::{Acknowledgement, Call, Failure, Port};
use crate::error::Result;
use crate::outing::ChatId;
use crate::store::{Queued, Store};

const QUICK_TRIES: u32 = 5;
const FIRST_PAUSE: Duration = Duration::from_millis(200);
/// A longer wait is spent in the outbox.
const LONGEST_PAUSE: Duration = Duration::from_secs(5);
const LONGEST_BACK_OFF_SECONDS: i64 = 120;
/// Discord remembers a nonce for "a few minutes".
const NONCE_SECONDS: i64 = 120;

type Row = Queued<Envelope>;

pub struct Courier {
    port: Arc<dyn Port>,
    desk: Arc<Desk>,
    store: Arc<Store>,
    clock: Clock,
    rounds: Locks<ChatId>,
}

/// A public message that has been posted.
struct Posted {
    id: MessageId,
    /// The interaction that it follows, if it is a follow-up.
    access: Option<Access>,
}

impl Courier {
    pub fn new(port: Arc<dyn Port>, desk: Arc<Desk>, store: Arc<Store>, clock: Clock) -> Self {
        Self { port, desk, store, clock, rounds: Locks::default() }
    }

    pub fn is_in(&self, chat: ChatId) -> bool {
        self.rounds.crowd(&chat) > 0
    }

    /// Makes a call, and tries again a few times if that is safe.
    async fn call(&self, call: Call<'_>) -> Result<u64, Failure> {
        let can_repeat = !matches!(call, Call::FollowUp { .. } | Call::Event { id: None, .. });
        let tries = if matches!(call, Call::Acknowledge { .. }) { 3 } else { QUICK_TRIES };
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
            (attempt, may_have_arrived) = (attempt + 1, may_have_arrived || failure == Failure::Unknown);
            if attempt == tries || pause > LONGEST_PAUSE {
                return Err(if may_have_arrived { Failure::Unknown } else { failure });
            }
            tokio::time::sleep(pause).await;
        }
    }

    /// Whether the interaction may now be answered.
    pub async fn acknowledge(&self, id: u64, token: &Token, with: &Acknowledgement) -> bool {
        let outcome = self.call(Call::Acknowledge { id, token, with }).await;
        outcome.inspect_err(|failure| tracing::warn!(?failure, "an interaction could not be acknowledged")).ok();
        matches!(outcome, Ok(_) | Err(Failure::AlreadyAcknowledged | Failure::Unknown))
    }

    /// Sends a message, or a plain one in its place if something in it is not accepted.
    async fn send<'a>(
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

    async fn answer(&self, parcel: &Parcel, token: &Token) -> Result<u64, Failure> {
        let plain = Message::text("I did that, but Discord wouldn't let me show you my answer.");
        match parcel {
            Parcel::Answer(message) => {
                self.send(message, &plain, |message| Call::EditAnswer { token, follow_up: None, message }).await
            }
            Parcel::Aside(message) | Parcel::Direct(_, message, _) => {
                self.send(message, &plain, |message| Call::FollowUp { token, is_private: true, message }).await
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

    /// Delivers what is due in a chat. With the `fresh` access of an interaction, also what was waiting for one.
    pub async fn make_round(&self, chat: ChatId, fresh: Option<&Access>) -> Result<()> {
        let (_round, now) = (self.rounds.lock(chat).await, (self.clock)());
        let mut rows: Vec<Row> = self.store.queued(chat, now).await?;
        rows.sort_by_key(|row| !row.contents.parcel.fills_a_placeholder());
        let (mut is_held_up, mut unseen) = (false, None);
        if let Some(fresh) = fresh {
            self.learn_from_press(fresh).await?;
        }
        for row in &rows {
            let Envelope { parcel, access, .. } = &row.contents;
            let is_early = row.due_at.is_some_and(|due_at| due_at > now);
            if is_early || (row.due_at.is_none() && fresh.is_none()) || (is_held_up && !parcel.fills_a_placeholder()) {
                is_held_up |= is_early;
                continue;
            }
            let own = access.as_ref().filter(|access| access.expires_at > now && row.due_at.is_some());
            match self.deliver(row, own, fresh).await? {
                Err(Failure::ChatGone) if !matches!(parcel, Parcel::Direct(..)) => {
                    return self.store.erase_chat(chat).await;
                }
                Err(failure @ (Failure::Busy(_) | Failure::Unknown)) => {
                    let asked = if let Failure::Busy(Some(pause)) = failure { pause.as_secs() as i64 + 1 } else { 0 };
                    let back_off = (2 << row.attempts.min(10)).min(LONGEST_BACK_OFF_SECONDS);
                    self.store.put_off(row.id, Some((self.clock)() + back_off.max(asked))).await?;
                    is_held_up = true;
                }
                Err(Failure::TokenSpent | Failure::Forbidden | Failure::TakesNoDirectMessages)
                    if !matches!(parcel, Parcel::Answer(_) | Parcel::Aside(_) | Parcel::Event(_)) =>
                {
                    self.store.put_off(row.id, None).await?;
                    if let (Parcel::Board(outing, _), Some(own)) = (parcel, own) {
                        unseen = Some((*outing, own));
                    }
                }
                outcome => {
                    outcome.inspect_err(|failure| tracing::warn!(?failure, "a message was given up")).ok();
                    self.store.dequeue(row.id).await?;
                }
            }
        }
        if let Some((outing, access)) = unseen {
            let nudge =
                Message::text("The group can't see this yet: here I can only post when someone presses a button.");
            self.answer(
                &Parcel::Aside(
                    nudge.buttons([Button::new("Update the group", Control::new(outing, Look::Tell)).main()]),
                ),
                &access.token,
            )
            .await
            .ok();
        }
        match fresh.and_then(|fresh| fresh.pressed).filter(|_| !is_held_up) {
            Some((_, outing)) => self.touch_up(outing).await,
            None => Ok(()),
        }
    }

    /// `own` is the access that came with the parcel.
    async fn deliver(&self, row: &Row, own: Option<&Access>, fresh: Option<&Access>) -> Result<Result<(), Failure>> {
        let Envelope { parcel, nonce, .. } = &row.contents;
        let openings: Vec<&Access> =
            own.into_iter().chain(fresh.filter(|fresh| own.is_none_or(|own| own.token != fresh.token))).collect();
        let sent = match (parcel, own) {
            (Parcel::Answer(_), Some(own)) => self.answer(parcel, &own.token).await,
            (Parcel::Aside(_), Some(own)) => self.once(row, 0, self.answer(parcel, &own.token)).await?,
            (Parcel::Answer(_) | Parcel::Aside(_), None) => Err(Failure::TokenSpent),
            (Parcel::Board(outing, placing), _) => return self.show(row, *outing, *placing, own, &openings).await,
            (Parcel::Event(outing), _) => return self.update_event(row, *outing).await,
            (Parcel::Note(message, _), _) => {
                let plain = Message::text("🔄 An outing here has changed. Have a look at its card.");
                self.post(row, message, &plain, &openings).await?.map(|posted| posted.id.0)
            }
            (Parcel::Direct(user, message, _), _) if row.due_at.is_some() => {
                self.once(row, NONCE_SECONDS, self.call(Call::Direct { user: *user, nonce: *nonce, message })).await?
            }
            // They take no direct messages, so it is shown to them when they next press something.
            (Parcel::Direct(user, ..), _) => match fresh.filter(|fresh| fresh.user == *user) {
                Some(fresh) => self.once(row, 0, self.answer(parcel, &fresh.token)).await?,
                None => Err(Failure::TakesNoDirectMessages),
            },
        };
        Ok(sent.map(drop))
    }

    /// Sends, unless an earlier try may have arrived and it is no longer `safe_seconds` since then.
    async fn once(
        &self,
        row: &Row,
        safe_seconds: i64,
        send: impl Future<Output = Result<u64, Failure>>,
    ) -> Result<Result<u64, Failure>> {
        let now = (self.clock)();
        if row.posted_at.is_some_and(|posted_at| now - posted_at >= safe_seconds) {
            return Ok(Err(Failure::Other));
        }
        self.store.mark_posted(row.id, row.posted_at.or(Some(now))).await?;
        let outcome = send.await;
        if outcome.is_err_and(|failure| failure != Failure::Unknown) {
            self.store.mark_posted(row.id, row.posted_at).await?;
        }
        Ok(outcome)
    }

    /// Posts in public: in the channel if the bot may, or else after an interaction that allows it.
    async fn post(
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
                    self.send(message, plain, |message| Call::Post { chat: chat.id, nonce, message }),
                )
                .await?
            {
                Err(Failure::Forbidden) => self.explain_permissions(openings.first().copied()).await,
                outcome => return Ok(outcome.map(|id| Posted { id: MessageId(id), access: None })),
            }
        }
        for access in openings.iter().filter(|access| !access.is_discreet) {
            let token = &access.token;
            match self
                .once(row, 0, self.send(message, plain, |message| Call::FollowUp { token, is_private: false, message }))
                .await?
            {
                Err(Failure::TokenSpent) => {}
                outcome => return Ok(outcome.map(|id| Posted { id: MessageId(id), access: Some((*access).clone()) })),
            }
        }
        Ok(Err(Failure::TokenSpent))
    }

    async fn explain_permissions(&self, access: Option<&Access>) {
        tracing::warn!("the bot may not post in a channel");
        let advice = "I'm not allowed to post in this channel, so news may have to wait for a button press. \
                      A moderator can give me View Channel, Send Messages, Embed Links and Attach Files, or reopen the thread.";
        if let Some(access) = access {
            self.answer(&Parcel::Aside(Message::text(advice)), &access.token).await.ok();
        }
    }
}
