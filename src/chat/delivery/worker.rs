//! Works through a chat's outbox, and decides what becomes of each item that fails.

use std::sync::Arc;

use tokio::task::JoinSet;

use super::cards::Cards;
use super::events;
use super::private::PrivateDelivery;
use super::sender::{Job, Sender, Sent};
use crate::base::error::Result;
use crate::base::units::{Seconds, Timestamp};
use crate::chat::outgoing::{OutboxItem, Outgoing, ReplyAccess};
use crate::chat::protocol::action::Look;
use crate::chat::protocol::message::{Button, Message};
use crate::chat::protocol::port::{Failure, Port};
use crate::chat::services::{Locks, Services};
use crate::language::{Language, tr};
use crate::outing::{ChatId, OutingId, UserId};
use crate::store::Queued;

const LONGEST_BACK_OFF: Seconds = Seconds::from_minutes(2.0);

pub struct Delivery {
    pub sender: Sender,
    services: Arc<Services>,
    chat_locks: Locks<ChatId>,
}

/// An interaction that has just been answered.
#[derive(Clone, Copy)]
pub struct Answered<'a> {
    pub access: &'a ReplyAccess,
    /// What the answer said.
    pub text: &'a str,
}

struct StaleCard<'a> {
    outing: OutingId,
    /// That of whoever changed it.
    access: &'a ReplyAccess,
    is_unattributed: bool,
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

    /// After an interaction, it also delivers what was waiting for one.
    pub async fn deliver_due(&self, chat: ChatId, answered: Option<Answered<'_>>) -> Result<()> {
        let fresh = answered.map(|answered| answered.access);
        let answer = answered.map_or("", |answered| answered.text);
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
                    is_held_up |= outgoing.recipient().is_none();
                    false
                }
                Some(_) => true,
                None => fresh.is_some(),
            };
            if !is_due || (is_held_up && !outgoing.fills_a_placeholder()) {
                continue;
            }
            if is_told_later(item, &items) {
                store.dequeue(item.id).await?;
                continue;
            }
            let job = Job::new(item, fresh, now);
            let sent = self.deliver(job, answer).await?;
            match self.fate(item, sent) {
                Fate::Done => store.dequeue(item.id).await?,
                Fate::RetryAt(time) => {
                    store.put_off(item.id, Some(time)).await?;
                    is_held_up |= outgoing.recipient().is_none();
                }
                Fate::WaitsForAPress => {
                    let is_unattributed = item.contents.is_unattributed;
                    // No press could carry it, though one on the card brings that up to date.
                    if is_unattributed && outgoing.recipient().is_none() {
                        store.dequeue(item.id).await?;
                    } else {
                        store.put_off(item.id, None).await?;
                    }
                    if let Outgoing::Card(outing, _) = outgoing
                        && let Some(own) = job.own
                    {
                        unseen_card = Some(StaleCard {
                            outing: *outing,
                            access: own,
                            is_unattributed,
                        });
                    }
                }
                Fate::ChatIsGone => return store.erase_chat(chat, now).await,
            }
        }

        if let Some(card) = unseen_card {
            self.explain_stale_card(card).await;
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
            Failure::ChatGone if outgoing.recipient().is_none() => Fate::ChatIsGone,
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

    async fn deliver(&self, job: Job<'_>, answer: &str) -> Result<Sent<()>> {
        let sender = &self.sender;
        let sent = match (&job.item.contents.outgoing, job.own) {
            (Outgoing::Answer(message), Some(own)) => sender.answer(message, own).await,
            (Outgoing::FollowUp(message), Some(own)) => {
                let send = sender.follow_up(message, own);
                sender.once(job, Seconds::ZERO, send).await?
            }
            (Outgoing::Answer(_) | Outgoing::FollowUp(_), None) => Err(Failure::TokenSpent),
            (Outgoing::Card(outing, placement), _) => {
                return Cards(sender).show(job, *outing, *placement).await;
            }
            (Outgoing::Event(outing), _) => return events::update(sender, job, *outing).await,
            (Outgoing::News { message, .. }, _) => {
                let language = job.own.map_or(Language::english(), |own| own.language);
                let fallback = tr!(language, "news-fallback");
                let posted = sender.post(job, message, &Message::text(fallback)).await?;
                return Ok(posted.map(drop));
            }
            (Outgoing::Direct { user, message, .. }, _) => {
                return self.privately(job, *user).directly(message).await;
            }
            (Outgoing::AtNextPress { user, message, .. }, _) => {
                return self.privately(job, *user).after_their_press(message).await;
            }
            (Outgoing::Concerns { user, outing }, _) => {
                return self.privately(job, *user).concerns(*outing, answer).await;
            }
        };
        Ok(sent.map(drop))
    }

    fn privately<'a>(&'a self, job: Job<'a>, user: UserId) -> PrivateDelivery<'a> {
        let sender = &self.sender;
        PrivateDelivery { sender, job, user }
    }

    /// Tells whoever changed a card that the group cannot see that yet.
    async fn explain_stale_card(&self, card: StaleCard<'_>) {
        let language = card.access.language;
        let message = if card.is_unattributed {
            Message::text(tr!(language, "delivery-needs-a-card-press"))
        } else if card.access.is_hushed {
            Message::text(tr!(language, "delivery-hushed"))
        } else {
            let button = Button::new(
                tr!(language, "button-update-group"),
                card.outing,
                Look::Tell,
            );
            Message::text(tr!(language, "delivery-needs-a-press")).buttons([button.main()])
        };
        let _ = self.sender.follow_up(&message, card.access).await;
    }
}

/// Concerns are told as they are at the time, so once is enough.
fn is_told_later(item: &Queued<OutboxItem>, items: &[Queued<OutboxItem>]) -> bool {
    let Some(own) = concerned(item) else {
        return false;
    };
    items
        .iter()
        .any(|later| later.id > item.id && concerned(later) == Some(own))
}

fn concerned(item: &Queued<OutboxItem>) -> Option<(UserId, OutingId)> {
    match item.contents.outgoing {
        Outgoing::Concerns { user, outing } => Some((user, outing)),
        _ => None,
    }
}
