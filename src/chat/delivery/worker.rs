//! Works through a chat's outbox, and decides what becomes of each item that fails.

use std::sync::Arc;

use tokio::task::JoinSet;

use super::cards::Cards;
use super::events;
use super::sender::{Job, NONCE_LIFE, Sender, Sent};
use crate::base::error::Result;
use crate::base::units::{Seconds, Timestamp};
use crate::chat::outgoing::{OutboxItem, Outgoing, ReplyAccess};
use crate::chat::protocol::action::Look;
use crate::chat::protocol::message::{Button, Message};
use crate::chat::protocol::port::{Call, Failure, Port};
use crate::chat::services::{Locks, Services};
use crate::language::tr;
use crate::outing::{ChatId, OutingId, UserId};
use crate::store::Queued;

const LONGEST_BACK_OFF: Seconds = Seconds::from_minutes(2.0);

pub struct Delivery {
    pub sender: Sender,
    services: Arc<Services>,
    chat_locks: Locks<ChatId>,
}

/// What becomes of an item after one try.
enum Fate {
    Done,
    RetryAt(Timestamp),
    WaitsForAPress,
    ChatIsGone,
}

impl Delivery {
    pub fn new(port: Arc<dyn Port>, services: Arc<Services>) -> Self {
        Self {
            sender: Sender::new(port, services.clone()),
            services,
            chat_locks: Locks::default(),
        }
    }

    /// In every chat that is not being delivered to already.
    pub async fn deliver_all_due(self: &Arc<Self>) -> Result<()> {
        let mut tasks = JoinSet::new();
        for chat in self.services.store.chats_owed(self.services.now()).await? {
            if self.chat_locks.queue_length(&chat) > 0 {
                continue;
            }
            let delivery = self.clone();
            tasks.spawn(async move {
                let delivered = delivery.deliver_due(chat, None).await;
                delivery.services.report_failure(delivered);
            });
        }
        while tasks.join_next().await.is_some() {}
        Ok(())
    }

    /// With the `fresh` access of an interaction, it also delivers what was waiting for one.
    pub async fn deliver_due(&self, chat: ChatId, fresh: Option<&ReplyAccess>) -> Result<()> {
        let _chat_lock = self.chat_locks.lock(chat).await;
        let store = &self.services.store;
        let cards = Cards(&self.sender);
        let now = self.services.now();
        let mut items: Vec<Queued<OutboxItem>> = store.queued(chat, now).await?;
        items.sort_by_key(|item| !item.contents.outgoing.fills_a_placeholder());
        if let Some(fresh) = fresh {
            cards.learn_from_press(fresh).await?;
        }

        let mut is_held_up = false;
        let mut unseen_card = None;
        for item in &items {
            let outgoing = &item.contents.outgoing;
            let is_due = match item.due_at {
                Some(due_at) if due_at > now => {
                    is_held_up = true;
                    false
                }
                Some(_) => true,
                None => fresh.is_some(),
            };
            if !is_due || (is_held_up && !outgoing.fills_a_placeholder()) {
                continue;
            }
            let job = Job::new(item, fresh, now);
            let sent = self.deliver(job).await?;
            match self.fate(item, sent) {
                Fate::Done => store.dequeue(item.id).await?,
                Fate::RetryAt(time) => {
                    store.put_off(item.id, Some(time)).await?;
                    is_held_up = true;
                }
                Fate::WaitsForAPress => {
                    store.put_off(item.id, None).await?;
                    if let Outgoing::Card(outing, _) = outgoing
                        && let Some(own) = job.own
                    {
                        unseen_card = Some((*outing, own));
                    }
                }
                Fate::ChatIsGone => return store.erase_chat(chat, now).await,
            }
        }

        if let Some((outing, access)) = unseen_card {
            self.ask_for_a_press(outing, access).await;
        }
        if !is_held_up && let Some(pressed) = fresh.and_then(|fresh| fresh.pressed) {
            cards.catch_up(pressed.outing).await?;
        }
        Ok(())
    }

    fn fate(&self, item: &Queued<OutboxItem>, sent: Sent<()>) -> Fate {
        let outgoing = &item.contents.outgoing;
        let Err(failure) = sent else {
            return Fate::Done;
        };
        let now = self.services.now();
        let back_off = Seconds(f64::from(2_u32 << item.attempts.min(10))).min(LONGEST_BACK_OFF);
        match failure {
            Failure::ChatGone if !matches!(outgoing, Outgoing::Direct { .. }) => Fate::ChatIsGone,
            Failure::Busy(Some(pause)) => {
                let asked = Seconds(pause.as_secs() as f64 + 1.0);
                Fate::RetryAt(now + back_off.max(asked))
            }
            Failure::Busy(None) | Failure::Unknown => Fate::RetryAt(now + back_off),
            Failure::TokenSpent | Failure::Forbidden | Failure::TakesNoDirectMessages
                if outgoing.can_wait_for_a_press() =>
            {
                Fate::WaitsForAPress
            }
            _ => {
                tracing::warn!(?failure, "a message was given up");
                Fate::Done
            }
        }
    }

    async fn deliver(&self, job: Job<'_>) -> Result<Sent<()>> {
        let sender = &self.sender;
        let sent = match (&job.item.contents.outgoing, job.own) {
            (Outgoing::Answer(message), Some(own)) => sender.answer(message, &own.token).await,
            (Outgoing::FollowUp(message), Some(own)) => {
                let send = sender.follow_up(message, &own.token);
                sender.once(job, Seconds::ZERO, send).await?
            }
            (Outgoing::Answer(_) | Outgoing::FollowUp(_), None) => Err(Failure::TokenSpent),
            (Outgoing::Card(outing, placement), _) => {
                return Cards(sender).show(job, *outing, *placement).await;
            }
            (Outgoing::Event(outing), _) => return events::update(sender, job, *outing).await,
            (Outgoing::News { message, .. }, _) => {
                let fallback = tr!(self.services.language, "news-fallback");
                let posted = sender.post(job, message, &Message::text(fallback)).await?;
                return Ok(posted.map(drop));
            }
            (Outgoing::Direct { user, message, .. }, _) => {
                self.deliver_direct(job, *user, message).await?
            }
        };
        Ok(sent.map(drop))
    }

    async fn deliver_direct(
        &self,
        job: Job<'_>,
        user: UserId,
        message: &Message,
    ) -> Result<Sent<u64>> {
        let sender = &self.sender;
        if job.item.due_at.is_some() {
            let nonce = job.item.contents.nonce;
            let send = sender.call(Call::Direct {
                user,
                nonce,
                message,
            });
            return sender.once(job, NONCE_LIFE, send).await;
        }
        // They take no direct messages, so it is shown to them when they next press something.
        match job.fresh {
            Some(fresh) if fresh.user == user => {
                let send = sender.follow_up(message, &fresh.token);
                sender.once(job, Seconds::ZERO, send).await
            }
            _ => Ok(Err(Failure::TakesNoDirectMessages)),
        }
    }

    async fn ask_for_a_press(&self, outing: OutingId, access: &ReplyAccess) {
        let language = self.services.language;
        let text = tr!(language, "delivery-needs-a-press");
        let button = Button::new(tr!(language, "button-update-group"), outing, Look::Tell);
        let message = Message::text(text).buttons([button.main()]);
        let _ = self.sender.follow_up(&message, &access.token).await;
    }
}
