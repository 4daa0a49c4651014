//! The messages that are owed, and the interactions that have been seen.

use serde::Serialize;
use serde::de::DeserializeOwned;
use sqlx::{SqliteConnection, query, query_as, query_scalar};

use super::{Store, signed};
use crate::base::error::Result;
use crate::outing::{Chat, ChatId, UserId};

pub(super) const ANSWERED: &str = "UPDATE interactions SET sealed = NULL WHERE id = ?";

/// Something to deliver.
pub struct Owed<T> {
    pub chat: Chat,
    pub user: Option<UserId>,
    pub expires_at: i64,
    pub contents: T,
}

pub struct Queued<T> {
    pub id: i64,
    /// Absent while it waits for a press.
    pub due_at: Option<i64>,
    pub attempts: u32,
    /// Set while it is unknown whether a post arrived.
    pub posted_at: Option<i64>,
    pub contents: T,
}

impl Store {
    /// Notes an interaction, with what to deliver if it is never answered. False if it has been seen before.
    pub async fn receive<T: Serialize>(
        &self,
        id: u64,
        chat: ChatId,
        expires_at: i64,
        fallback: Option<&T>,
    ) -> Result<bool> {
        let sealed = fallback
            .map(|fallback| self.seal("outbox", fallback))
            .transpose()?;
        let row = query("INSERT OR IGNORE INTO interactions VALUES (?, ?, ?, ?)")
            .bind(signed(id))
            .bind(signed(chat.0));
        Ok(row
            .bind(expires_at)
            .bind(sealed)
            .execute(&self.writer)
            .await?
            .rows_affected()
            > 0)
    }

    pub async fn mark_answered(&self, id: u64) -> Result<()> {
        query(ANSWERED)
            .bind(signed(id))
            .execute(&self.writer)
            .await?;
        Ok(())
    }

    /// Queues the fallback of one unanswered interaction, or of all of them.
    pub async fn fall_back(&self, only: Option<u64>) -> Result<()> {
        let mut work = self.write().await?;
        for sql in [
            "INSERT INTO outbox (chat, due_at, expires_at, sealed)
             SELECT chat, 0, expires_at, sealed FROM interactions WHERE sealed NOT NULL AND id = coalesce(?, id)",
            "UPDATE interactions SET sealed = NULL WHERE sealed NOT NULL AND id = coalesce(?, id)",
        ] {
            query(sql).bind(only.map(signed)).execute(&mut *work).await?;
        }
        Ok(work.commit().await?)
    }

    pub(super) async fn enqueue<T: Serialize>(
        &self,
        work: &mut SqliteConnection,
        owed: &Owed<T>,
        now: i64,
    ) -> Result<()> {
        let row = query(
            "INSERT INTO outbox (chat, server, user, due_at, expires_at, sealed) VALUES (?, ?, ?, ?, ?, ?)",
        );
        let row = row
            .bind(signed(owed.chat.id.0))
            .bind(owed.chat.server.map(|server| signed(server.0)))
            .bind(owed.user.map(|user| signed(user.0)));
        row.bind(now)
            .bind(owed.expires_at)
            .bind(self.seal("outbox", &owed.contents)?)
            .execute(work)
            .await?;
        Ok(())
    }

    /// Oldest first. The changes that they tell of are on disk by the time that this returns.
    pub async fn queued<T: DeserializeOwned>(
        &self,
        chat: ChatId,
        now: i64,
    ) -> Result<Vec<Queued<T>>> {
        type Row = (i64, Option<i64>, u32, Option<i64>, Vec<u8>);
        let sql = "SELECT id, due_at, attempts, posted_at, sealed FROM outbox WHERE chat = ? AND expires_at > ? ORDER BY id";
        let rows: Vec<Row> = query_as(sql)
            .bind(signed(chat.0))
            .bind(now)
            .fetch_all(&self.readers)
            .await?;
        if !rows.is_empty() {
            self.flush().await?;
        }
        let read = |(id, due_at, attempts, posted_at, sealed): Row| {
            Ok(Queued {
                id,
                due_at,
                attempts,
                posted_at,
                contents: self.unseal("outbox", &sealed)?,
            })
        };
        rows.into_iter().map(read).collect()
    }

    pub async fn chats_owed(&self, now: i64) -> Result<Vec<ChatId>> {
        let sql =
            "SELECT DISTINCT chat FROM outbox WHERE due_at <= ?1 AND expires_at > ?1 LIMIT 200";
        let chats: Vec<i64> = query_scalar(sql).bind(now).fetch_all(&self.readers).await?;
        Ok(chats
            .into_iter()
            .map(|chat| ChatId(chat.cast_unsigned()))
            .collect())
    }

    pub async fn outbox_length(&self) -> Result<i64> {
        Ok(
            query_scalar("SELECT count(*) FROM outbox WHERE due_at NOT NULL")
                .fetch_one(&self.readers)
                .await?,
        )
    }

    pub async fn mark_posted(&self, id: i64, at: Option<i64>) -> Result<()> {
        query("UPDATE outbox SET posted_at = ? WHERE id = ?")
            .bind(at)
            .bind(id)
            .execute(&self.writer)
            .await?;
        // To lose the clearing of a mark would only give a post up.
        if at.is_some() {
            self.flush().await
        } else {
            Ok(())
        }
    }

    /// With no time, it waits for a press.
    pub async fn put_off(&self, id: i64, until: Option<i64>) -> Result<()> {
        query("UPDATE outbox SET due_at = ?, attempts = attempts + 1 WHERE id = ?")
            .bind(until)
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

    pub async fn drop_expired(&self, now: i64) -> Result<()> {
        for sql in [
            "DELETE FROM outbox WHERE expires_at <= ?",
            "DELETE FROM interactions WHERE expires_at <= ?",
        ] {
            query(sql).bind(now).execute(&self.writer).await?;
        }
        Ok(())
    }
}
