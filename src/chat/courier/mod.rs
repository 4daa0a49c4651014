//! Delivers the outbox, one chat at a time and in order.
//!
//! Where the bot cannot post, news waits for someone's next press.

mod board;
mod event;
mod sending;

use std::sync::Arc;

use self::sending::NONCE_SECONDS;
use super::Clock;
use super::action::{Control, Look};
use super::desk::Desk;
use super::locks::Locks;
use super::message::{Button, Message};
use super::parcel::{Access, Envelope, Parcel};
use super::port::{Call, Failure, Port};
use crate::base::error::Result;
use crate::outing::ChatId;
use crate::store::{Queued, Store};

const LONGEST_BACK_OFF_SECONDS: i64 = 120;

type Row = Queued<Envelope>;

pub struct Courier {
    port: Arc<dyn Port>,
    desk: Arc<Desk>,
    store: Arc<Store>,
    clock: Clock,
    rounds: Locks<ChatId>,
}

impl Courier {
    pub fn new(port: Arc<dyn Port>, desk: Arc<Desk>, store: Arc<Store>, clock: Clock) -> Self {
        Self {
            port,
            desk,
            store,
            clock,
            rounds: Locks::default(),
        }
    }

    pub fn is_in(&self, chat: ChatId) -> bool {
        self.rounds.crowd(&chat) > 0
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
            if is_early
                || (row.due_at.is_none() && fresh.is_none())
                || (is_held_up && !parcel.fills_a_placeholder())
            {
                is_held_up |= is_early;
                continue;
            }
            let own = access
                .as_ref()
                .filter(|access| access.expires_at > now && row.due_at.is_some());
            match self.deliver(row, own, fresh).await? {
                Err(Failure::ChatGone) if !matches!(parcel, Parcel::Direct(..)) => {
                    return self.store.erase_chat(chat).await;
                }
                Err(failure @ (Failure::Busy(_) | Failure::Unknown)) => {
                    let asked = if let Failure::Busy(Some(pause)) = failure {
                        pause.as_secs() as i64 + 1
                    } else {
                        0
                    };
                    let back_off = (2 << row.attempts.min(10)).min(LONGEST_BACK_OFF_SECONDS);
                    self.store
                        .put_off(row.id, Some((self.clock)() + back_off.max(asked)))
                        .await?;
                    is_held_up = true;
                }
                Err(Failure::TokenSpent | Failure::Forbidden | Failure::TakesNoDirectMessages)
                    if !matches!(
                        parcel,
                        Parcel::Answer(_) | Parcel::Aside(_) | Parcel::Event(_)
                    ) =>
                {
                    self.store.put_off(row.id, None).await?;
                    if let (Parcel::Board(outing, _), Some(own)) = (parcel, own) {
                        unseen = Some((*outing, own));
                    }
                }
                outcome => {
                    outcome
                        .inspect_err(|failure| tracing::warn!(?failure, "a message was given up"))
                        .ok();
                    self.store.dequeue(row.id).await?;
                }
            }
        }
        if let Some((outing, access)) = unseen {
            let nudge = Message::text(
                "The group can't see this yet: here I can only post when someone presses a button.",
            );
            self.answer(
                &Parcel::Aside(nudge.buttons([
                    Button::new("Update the group", Control::new(outing, Look::Tell)).main(),
                ])),
                &access.token,
            )
            .await
            .ok();
        }
        match fresh
            .and_then(|fresh| fresh.pressed)
            .filter(|_| !is_held_up)
        {
            Some((_, outing)) => self.touch_up(outing).await,
            None => Ok(()),
        }
    }

    /// `own` is the access that came with the parcel.
    async fn deliver(
        &self,
        row: &Row,
        own: Option<&Access>,
        fresh: Option<&Access>,
    ) -> Result<Result<(), Failure>> {
        let Envelope { parcel, nonce, .. } = &row.contents;
        let openings: Vec<&Access> = own
            .into_iter()
            .chain(fresh.filter(|fresh| own.is_none_or(|own| own.token != fresh.token)))
            .collect();
        let sent = match (parcel, own) {
            (Parcel::Answer(_), Some(own)) => self.answer(parcel, &own.token).await,
            (Parcel::Aside(_), Some(own)) => {
                self.once(row, 0, self.answer(parcel, &own.token)).await?
            }
            (Parcel::Answer(_) | Parcel::Aside(_), None) => Err(Failure::TokenSpent),
            (Parcel::Board(outing, placing), _) => {
                return self.show(row, *outing, *placing, own, &openings).await;
            }
            (Parcel::Event(outing), _) => return self.update_event(row, *outing).await,
            (Parcel::Note(message, _), _) => {
                let plain =
                    Message::text("🔄 An outing here has changed. Have a look at its card.");
                self.post(row, message, &plain, &openings)
                    .await?
                    .map(|posted| posted.id.0)
            }
            (Parcel::Direct(user, message, _), _) if row.due_at.is_some() => {
                self.once(
                    row,
                    NONCE_SECONDS,
                    self.call(Call::Direct {
                        user: *user,
                        nonce: *nonce,
                        message,
                    }),
                )
                .await?
            }
            // They take no direct messages, so it is shown to them when they next press something.
            (Parcel::Direct(user, ..), _) => match fresh.filter(|fresh| fresh.user == *user) {
                Some(fresh) => self.once(row, 0, self.answer(parcel, &fresh.token)).await?,
                None => Err(Failure::TakesNoDirectMessages),
            },
        };
        Ok(sent.map(drop))
    }
}
