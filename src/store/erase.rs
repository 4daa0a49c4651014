//! Erases people, chats and servers.
//!
//! Their rows are zeroed and the log is emptied at once. Stray copies go when the file is rebuilt,
//! which takes time in proportion to its size, so one rebuild serves many erasures.

use sqlx::{query, query_scalar};

use super::connection::signed;
use super::database::Store;
use crate::base::error::Result;
use crate::base::units::{Minutes, Timestamp};
use crate::outing::{ChatId, ServerId, UserId};

/// Short enough that the tidying after it still falls within the hour.
const REBUILD_DELAY: Minutes = Minutes(55);

impl Store {
    pub async fn erase_ratings_by(&self, user: UserId, now: Timestamp) -> Result<()> {
        self.erase(&["DELETE FROM ratings WHERE user = ?"], user.0, now)
            .await
    }

    /// Everything but their part in outings, which each outing gives up by itself.
    pub async fn erase_person(&self, user: UserId, now: Timestamp) -> Result<()> {
        let statements = [
            "DELETE FROM people WHERE user = ?",
            "DELETE FROM ratings WHERE user = ?",
            "DELETE FROM outbox WHERE user = ?",
        ];
        self.erase(&statements, user.0, now).await
    }

    pub async fn erase_chat(&self, chat: ChatId, now: Timestamp) -> Result<()> {
        let statements = [
            "DELETE FROM outings WHERE chat = ?",
            "DELETE FROM ratings WHERE within = ?",
            "DELETE FROM outbox WHERE chat = ?",
        ];
        self.erase(&statements, chat.0, now).await
    }

    pub async fn erase_server(&self, server: ServerId, now: Timestamp) -> Result<()> {
        let statements = [
            "DELETE FROM outings WHERE server = ?",
            "DELETE FROM ratings WHERE within = ?",
            "DELETE FROM outbox WHERE server = ?",
            "DELETE FROM servers WHERE id = ?",
        ];
        self.erase(&statements, server.0, now).await
    }

    async fn erase(&self, statements: &[&str], id: u64, now: Timestamp) -> Result<()> {
        let mut work = self.begin().await?;
        for sql in statements {
            query(sql).bind(signed(id)).execute(&mut *work).await?;
        }
        query("UPDATE upkeep SET rebuild_owed_since = coalesce(rebuild_owed_since, ?)")
            .bind(now.unix())
            .execute(&mut *work)
            .await?;
        work.commit().await?;
        self.ratings.lock().await.clear();
        // It is erased all the same if this fails, and the next tidying empties the log.
        if let Err(error) = self.empty_log().await {
            tracing::warn!("{error}");
        }
        Ok(())
    }

    /// The log is to be emptied after this.
    pub async fn rebuild_if_owed(&self, now: Timestamp) -> Result<()> {
        let owed_since: Option<i64> = query_scalar("SELECT rebuild_owed_since FROM upkeep")
            .fetch_one(&self.readers)
            .await?;
        if owed_since.is_some_and(|since| Timestamp::from_unix(since) + REBUILD_DELAY <= now) {
            self.rebuild().await?;
        }
        Ok(())
    }
}
