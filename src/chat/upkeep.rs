//! What the bot does unasked: follows the clock, retries deliveries, and erases.

use std::sync::Arc;

use tokio::task::JoinSet;

use super::ledger::{Cause, Ledger};
use super::{Bot, off_thread};
use crate::base::error::Result;
use crate::outing::{ChatId, Outing, OutingId, ServerId, UserId};

const RETRY_SECONDS: i64 = 600;

impl Bot {
    /// Does whatever has fallen due. It is to be called about once a second.
    pub async fn tick(self: &Arc<Self>) {
        let _working = self.working.read().await;
        let work = async {
            for (chat, id) in self.store.outings_due(self.now()).await? {
                if let Err(error) = self.rework(chat, id, |_, _| ()).await {
                    self.report(&error);
                    self.store
                        .put_off_outing(id, self.now() + RETRY_SECONDS)
                        .await?;
                }
            }
            let mut rounds = JoinSet::new();
            for chat in self
                .store
                .chats_owed(self.now())
                .await?
                .into_iter()
                .filter(|chat| !self.courier.is_in(*chat))
            {
                let bot = self.clone();
                rounds.spawn(async move {
                    bot.courier
                        .make_round(chat, None)
                        .await
                        .unwrap_or_else(|error| bot.report(&error))
                });
            }
            while rounds.join_next().await.is_some() {}
            Ok(())
        };
        work.await.unwrap_or_else(|error| self.report(&error));
    }

    /// Drops what has expired. It is to be called about once a minute.
    pub async fn tidy(&self) {
        let (_working, now) = (self.working.read().await, self.now());
        self.desk.drop_drafts(None, now);
        let work = async {
            let grace = i64::from(self.desk.regions.settings.outings.erase_after_hours) * 3600;
            for server in self.store.servers_missed_since(now - grace).await? {
                self.store.erase_server(server).await?;
            }
            self.store.drop_expired(now).await?;
            self.store.scrub().await
        };
        work.await.unwrap_or_else(|error| self.report(&error));
    }

    /// Brings one outing up to the clock and applies `change` to it, in its chat's turn.
    async fn rework(
        &self,
        chat: ChatId,
        id: OutingId,
        change: impl FnOnce(&mut Ledger, Outing) + Send + 'static,
    ) -> Result<()> {
        let _place = self.chats.lock(chat).await;
        let Some(outing) = self.store.outing(id).await? else {
            return Ok(());
        };
        let (now, ratings, stored) = (
            self.now(),
            self.store.ratings_within(outing.chat.group()).await?,
            outing.clone(),
        );
        let mut ledger = Ledger::new(self.desk.clone(), outing.chat, now, vec![outing], ratings);
        let ledger = off_thread(move || {
            ledger
                .outings
                .first()
                .cloned()
                .into_iter()
                .zip([change])
                .for_each(|(outing, change)| change(&mut ledger, outing));
            Ok(ledger)
        });
        let ledger = ledger.await?;
        let (has_erased, commit) = (ledger.has_erased, ledger.close(None, None));
        if !commit.changes_anything() {
            // The host has changed how long things take.
            return self
                .store
                .put_off_outing(id, stored.due_at(&self.desk.regions.settings.outings))
                .await;
        }
        self.store.commit(&commit, now).await?;
        if has_erased {
            self.store.scrub().await
        } else {
            Ok(())
        }
    }

    /// Erases someone everywhere.
    pub(super) async fn forget(&self, user: UserId) -> Result<()> {
        for Outing { id, chat, .. } in self.store.outings_with(user).await? {
            let forget = move |ledger: &mut Ledger, mut outing: Outing| {
                outing.forget(user, ledger.now);
                ledger.ratings.remove(&user);
                // They are erased whether or not the others' plan can be revised just now.
                ledger.revise(&mut outing, &Cause::anonymous("left")).ok();
                ledger.keep(outing);
            };
            self.rework(chat.id, id, forget).await?;
        }
        let _held = self.people.lock(user).await;
        self.desk.drop_drafts(Some(user), self.now());
        self.store.erase_person(user).await
    }

    pub async fn removed_from(&self, server: ServerId) {
        self.store
            .erase_server(server)
            .await
            .unwrap_or_else(|error| self.report(&error));
    }

    /// Notes the servers that the bot is in. One that `should_be_listed` and is not was left while the bot was off.
    /// That is erased only after a delay, so that starting once with another bot's token loses nothing.
    pub async fn is_in(&self, servers: &[ServerId], should_be_listed: impl Fn(ServerId) -> bool) {
        self.store
            .note_servers(servers, should_be_listed, self.now())
            .await
            .unwrap_or_else(|error| self.report(&error));
    }
}
