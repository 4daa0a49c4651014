//! Work that is no one chat's turn: following the clock, and erasing.

use std::sync::Arc;

use crate::base::error::Result;
use crate::base::units::{Minutes, Seconds};
use crate::chat::services::{Services, off_thread};
use crate::chat::turn::{Cause, Changeset};
use crate::language::msg;
use crate::outing::{ChatId, Outing, OutingId, Timekeeper, UserId};

const RETRY_AFTER: Minutes = Minutes(10);

#[derive(Clone, Copy)]
pub struct Upkeep<'a>(pub &'a Arc<Services>);

impl Upkeep<'_> {
    /// Sends the reminders that are due, and ends and erases the outings that are.
    pub async fn follow_the_clock(self) -> Result<()> {
        let services = self.0;
        for (chat, id) in services.store.outings_due(services.now()).await? {
            if let Err(fault) = self.update(chat, id, |_, _| ()).await {
                services.report(&fault);
                let retry_at = services.now() + RETRY_AFTER;
                services.store.put_off_outing(id, retry_at).await?;
            }
        }
        Ok(())
    }

    pub async fn tidy(self) -> Result<()> {
        let services = self.0;
        let store = &services.store;
        let now = services.now();
        services.drafts.drop_expired(now);
        let grace = Seconds::from_hours(services.settings().outings.erase_after_hours.into());
        for server in store.servers_missed_since(now - grace).await? {
            store.erase_server(server, now).await?;
        }
        store.drop_expired(now).await?;
        store.rebuild_if_owed(now).await?;
        store.empty_log().await
    }

    /// Erases someone everywhere.
    pub async fn forget(self, user: UserId) -> Result<()> {
        let services = self.0;
        // These go first, so that they have no say in the plans that are revised.
        services
            .store
            .erase_ratings_by(user, services.now())
            .await?;
        for outing in services.store.outings_with(user).await? {
            self.update(outing.chat.id, outing.id, move |changes, outing| {
                take_out(changes, outing, user)
            })
            .await?;
        }
        let _person_lock = services.person_locks.lock(user).await;
        services.drafts.forget(user);
        services.store.erase_person(user, services.now()).await
    }

    /// Brings one outing up to the clock and applies `change` to it, in its chat's turn.
    pub async fn update(
        self,
        chat: ChatId,
        id: OutingId,
        change: impl FnOnce(&mut Changeset, Outing) + Send + 'static,
    ) -> Result<()> {
        let services = self.0;
        let _chat_lock = services.chat_locks.lock(chat).await;
        let Some(stored) = services.store.outing(id).await? else {
            return Ok(());
        };
        let due_at = Timekeeper(&services.settings().outings).due_at(&stored);
        let mut changes =
            Changeset::new(services.clone(), stored.chat, stored.language, vec![stored]);
        let changed = off_thread(move || {
            if let Some(outing) = changes.outings.first().cloned() {
                change(&mut changes, outing);
            }
            changes
        });
        let changes = changed.await?;

        let now = changes.now;
        let has_erased = changes.has_erased;
        let commit = changes.into_commit(None, None);
        if !commit.changes_anything() {
            // The host has changed how long things take.
            return services.store.put_off_outing(id, due_at).await;
        }
        services.store.commit(&commit, now).await?;
        if has_erased {
            services.store.empty_log().await?;
        }
        Ok(())
    }
}

fn take_out(changes: &mut Changeset, mut outing: Outing, user: UserId) {
    outing.forget(user, changes.now);
    // They are erased whether or not the others' plan can be revised just now.
    let _ = changes.revise(&mut outing, &Cause::anonymous(msg!("did-leave")));
    changes.save(outing);
}
