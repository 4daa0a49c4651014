//! The messages that are owed, and the interactions that have been seen.

use sqlx::{Row, SqliteConnection, query, query_as, query_scalar};

use super::connection::signed;
use super::database::Store;
use super::records::Versioned;
use super::reseal::replace;
use super::sealing::{INTERACTIONS, OUTBOX};
use crate::base::error::Result;
use crate::base::units::Timestamp;
use crate::outing::{Chat, ChatId, UserId};

/// Something to deliver.
pub struct Owed<T> {
    pub chat: Chat,
    /// Whom it is for, or who caused it.
    pub user: Option<UserId>,
    pub expires_at: Timestamp,
    pub contents: T,
}

pub struct Queued<T> {
    pub id: i64,
    /// Absent while it waits for a press.
    pub due_at: Option<Timestamp>,
    pub attempts: u32,
    /// Set while it is unknown whether a post arrived.
    pub posted_at: Option<Timestamp>,
    pub contents: T,
}

pub async fn clear_fallback(work: &mut SqliteConnection, interaction: u64) -> Result<()> {
    query("UPDATE interactions SET sealed = NULL WHERE id = ?")
        .bind(signed(interaction))
        .execute(work)
        .await?;
    Ok(())
}

impl Store {
    /// Notes an interaction, with what to deliver if it is never answered. False if it has been
    /// seen before.
    pub async fn receive<T: Versioned>(
        &self,
        interaction: u64,
        chat: ChatId,
        expires_at: Timestamp,
        fallback: Option<&T>,
    ) -> Result<bool> {
        let id = signed(interaction);
        let chat = signed(chat.0);
        let sealed = fallback
            .map(|fallback| INTERACTIONS.row(&[id, chat]).seal(&self.keys, fallback))
            .transpose()?;
        let inserted = query("INSERT OR IGNORE INTO interactions VALUES (?, ?, ?, ?)")
            .bind(id)
            .bind(chat)
            .bind(expires_at.unix())
            .bind(sealed)
            .execute(&self.writer)
            .await?;
        Ok(inserted.rows_affected() > 0)
    }

    pub async fn mark_answered(&self, interaction: u64) -> Result<()> {
        let mut writer = self.writer.acquire().await?;
        clear_fallback(&mut writer, interaction).await
    }

    /// Queues the fallback of one unanswered interaction, or of all of them.
    pub async fn fall_back(&self, only: Option<u64>) -> Result<()> {
        let mut work = self.begin().await?;
        let sql = "SELECT id, chat, expires_at, sealed FROM interactions
                   WHERE sealed NOT NULL AND id = coalesce(?, id)";
        let unanswered: Vec<(i64, i64, i64, Vec<u8>)> = query_as(sql)
            .bind(only.map(signed))
            .fetch_all(&mut *work)
            .await?;
        for (id, chat, expires_at, sealed) in unanswered {
            clear_fallback(&mut work, id.cast_unsigned()).await?;
            // A damaged apology is no reason to keep the bot from starting.
            let Ok(plain) = INTERACTIONS
                .row(&[id, chat])
                .unseal_bytes(&self.keys, &sealed)
            else {
                continue;
            };
            let sql = "INSERT INTO outbox (chat, due_at, expires_at, sealed) VALUES (?, 0, ?, x'')";
            let inserted = query(sql)
                .bind(chat)
                .bind(expires_at)
                .execute(&mut *work)
                .await?;
            let id = inserted.last_insert_rowid();
            let sealed = OUTBOX.row(&[id, chat]).seal_bytes(&self.keys, &plain)?;
            replace(&mut work, OUTBOX, id, sealed).await?;
        }
        Ok(work.commit().await?)
    }

    pub(super) async fn enqueue<T: Versioned>(
        &self,
        work: &mut SqliteConnection,
        owed: &Owed<T>,
        now: Timestamp,
    ) -> Result<()> {
        // It can be sealed only once the row has its id.
        let sql = "INSERT INTO outbox (chat, server, user, due_at, expires_at, sealed)
                   VALUES (?, ?, ?, ?, ?, x'')";
        let chat = signed(owed.chat.id.0);
        let inserted = query(sql)
            .bind(chat)
            .bind(owed.chat.server.map(|server| signed(server.0)))
            .bind(owed.user.map(|user| signed(user.0)))
            .bind(now.unix())
            .bind(owed.expires_at.unix())
            .execute(&mut *work)
            .await?;
        let id = inserted.last_insert_rowid();
        let sealed = OUTBOX.row(&[id, chat]).seal(&self.keys, &owed.contents)?;
        replace(work, OUTBOX, id, sealed).await
    }

    /// Oldest first. The changes that they tell of are on disk by the time that this returns.
    pub async fn queued<T: Versioned>(
        &self,
        chat: ChatId,
        now: Timestamp,
    ) -> Result<Vec<Queued<T>>> {
        let sql = "SELECT id, due_at, attempts, posted_at, sealed FROM outbox
                   WHERE chat = ? AND expires_at > ? ORDER BY id";
        let chat = signed(chat.0);
        let rows = query(sql)
            .bind(chat)
            .bind(now.unix())
            .fetch_all(&self.readers)
            .await?;
        if !rows.is_empty() {
            self.flush().await?;
        }
        let mut queued = Vec::new();
        for row in rows {
            let id = row.try_get("id")?;
            let due_at: Option<i64> = row.try_get("due_at")?;
            let posted_at: Option<i64> = row.try_get("posted_at")?;
            let sealed = row.try_get("sealed")?;
            queued.push(Queued {
                id,
                due_at: due_at.map(Timestamp::from_unix),
                attempts: row.try_get("attempts")?,
                posted_at: posted_at.map(Timestamp::from_unix),
                contents: OUTBOX.row(&[id, chat]).unseal(&self.keys, sealed)?,
            });
        }
        Ok(queued)
    }

    pub async fn chats_owed(&self, now: Timestamp) -> Result<Vec<ChatId>> {
        let sql =
            "SELECT DISTINCT chat FROM outbox WHERE due_at <= ?1 AND expires_at > ?1 LIMIT 200";
        let ids: Vec<i64> = query_scalar(sql)
            .bind(now.unix())
            .fetch_all(&self.readers)
            .await?;
        Ok(ids.iter().map(|id| ChatId(id.cast_unsigned())).collect())
    }

    pub async fn outbox_length(&self) -> Result<u64> {
        let length = query_scalar("SELECT count(*) FROM outbox WHERE due_at NOT NULL")
            .fetch_one(&self.readers)
            .await?;
        Ok(length)
    }

    pub async fn mark_posted(&self, id: i64, at: Option<Timestamp>) -> Result<()> {
        query("UPDATE outbox SET posted_at = ? WHERE id = ?")
            .bind(at.map(Timestamp::unix))
            .bind(id)
            .execute(&self.writer)
            .await?;
        // To lose the clearing of a mark would only give a post up.
        if at.is_some() {
            self.flush().await?;
        }
        Ok(())
    }

    /// With no time, it waits for a press.
    pub async fn put_off(&self, id: i64, until: Option<Timestamp>) -> Result<()> {
        query("UPDATE outbox SET due_at = ?, attempts = attempts + 1 WHERE id = ?")
            .bind(until.map(Timestamp::unix))
            .bind(id)
            .execute(&self.writer)
            .await?;
        Ok(())
    }

    pub async fn dequeue(&self, id: i64) -> Result<()> {
        query("DELETE FROM outbox WHERE id = ?")
            .bind(id)
            .execute(&self.writer)
            .await?;
        Ok(())
    }

    pub async fn drop_expired(&self, now: Timestamp) -> Result<()> {
        for sql in [
            "DELETE FROM outbox WHERE expires_at <= ?",
            "DELETE FROM interactions WHERE expires_at <= ?",
        ] {
            query(sql).bind(now.unix()).execute(&self.writer).await?;
        }
        Ok(())
    }
}
