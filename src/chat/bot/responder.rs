//! An accepted interaction's turn: it is handled, committed and answered.

use std::sync::Arc;

use tokio::sync::OwnedMutexGuard;

use super::reception::Accepted;
use super::refusal;
use super::upkeep::Upkeep;
use crate::chat::delivery::{Answered, Delivery};
use crate::chat::error::{ChatError, ChatResult};
use crate::chat::outgoing::{OutboxItem, Outgoing};
use crate::chat::protocol::action::Personal;
use crate::chat::protocol::interaction::Interaction;
use crate::chat::protocol::message::Message;
use crate::chat::services::{Services, off_thread};
use crate::chat::turn::Turn;
use crate::language::tr;
use crate::outing::Person;
use crate::store::{Commit, RatingsUpdate};

pub struct Responder<'a> {
    pub services: &'a Arc<Services>,
    pub delivery: &'a Delivery,
    pub interaction: &'a Interaction,
    pub accepted: Accepted,
}

struct Reply {
    text: String,
    /// Absent if the answer is in the outbox. One on which nothing depends is not stored.
    unsent: Option<Outgoing>,
}

impl Responder<'_> {
    pub async fn respond(&self, chat_lock: OwnedMutexGuard<()>) {
        let outcome = if self.accepted.routed.target.is(Personal::Delete) {
            drop(chat_lock);
            self.forget().await
        } else {
            self.take_turn(chat_lock).await
        };
        let reply = outcome.unwrap_or_else(|error| Reply {
            text: String::new(),
            unsent: Some(self.refusal(&error)),
        });
        if let Some(answer) = &reply.unsent
            && !self.send(answer).await
        {
            return;
        }
        let answered = Answered {
            access: &self.accepted.access,
            text: &reply.text,
        };
        let delivered = self
            .delivery
            .deliver_due(self.interaction.chat.id, Some(answered))
            .await;
        self.services.report_failure(delivered);
    }

    async fn forget(&self) -> ChatResult<Reply> {
        Upkeep(self.services)
            .forget(self.interaction.user.id)
            .await?;
        let done = tr!(self.interaction.language(), "forget-done");
        Ok(Reply {
            unsent: Some(self.accepted.answer(Message::text(&done))),
            text: done,
        })
    }

    /// Handles the request and commits what it changed.
    async fn take_turn(&self, _chat_lock: OwnedMutexGuard<()>) -> ChatResult<Reply> {
        let _person_lock = self
            .services
            .person_locks
            .lock(self.interaction.user.id)
            .await;
        let request = &self.accepted.routed.request;
        let target = self.accepted.routed.target;
        let mut turn = Turn::load(self.services, self.interaction, request).await?;
        let person_before = turn.person.clone();
        let handled = off_thread(move || target.handle(&mut turn).map(|message| (turn, message)));
        let (turn, message) = handled.await??;

        let now = turn.now();
        let has_erased = turn.changes.has_erased;
        let has_file = message.file.is_some();
        let mut text = String::new();
        let mut answer = None;
        if !request.is_answered_in_public() {
            text = message.body();
            answer = Some(self.accepted.answer(message));
        }
        let commit = self.commit_of(turn, &person_before, answer.clone());
        // Only a look has a file. Like any answer that changed nothing, it can be asked for again.
        let is_only_an_answer = commit.owed.len() == 1 && !commit.changes_anything();
        if answer.is_some() && (has_file || is_only_an_answer) {
            return Ok(Reply {
                text,
                unsent: answer,
            });
        }
        self.services.store.commit(&commit, now).await?;
        if has_erased {
            let emptied = self.services.store.empty_log().await;
            self.services.report_failure(emptied);
        }
        Ok(Reply { text, unsent: None })
    }

    fn commit_of(
        &self,
        turn: Turn,
        person_before: &Person,
        answer: Option<Outgoing>,
    ) -> Commit<OutboxItem> {
        let user = self.interaction.user.id;
        let mut commit = turn
            .changes
            .into_commit(answer, Some(&self.accepted.access));
        commit.answers = Some(self.interaction.id);
        if turn.person != *person_before {
            commit.person = Some((user, turn.person));
        }
        if let Some(ratings) = turn.new_ratings {
            let group = self.interaction.chat.group();
            commit.ratings = Some(RatingsUpdate {
                group,
                user,
                ratings,
            });
        }
        commit
    }

    /// A refusal leaves the panel that was pressed as it is.
    fn refusal(&self, error: &ChatError) -> Outgoing {
        let routed = &self.accepted.routed;
        let message = refusal::explain(self.services, self.interaction, Some(routed), error);
        if routed.request.is_on_a_panel() {
            Outgoing::FollowUp(message)
        } else {
            self.accepted.answer(message)
        }
    }

    /// False if it is still owed. The interaction's apology is then queued in its place.
    async fn send(&self, answer: &Outgoing) -> bool {
        let access = &self.accepted.access;
        let is_answered = self.delivery.sender.hand_over(answer, access).await;
        let store = &self.services.store;
        let noted = if is_answered {
            store.mark_answered(self.interaction.id).await
        } else {
            store.fall_back(Some(self.interaction.id)).await
        };
        self.services.report_failure(noted);
        is_answered
    }
}
