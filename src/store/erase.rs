//! Erases people, chats and servers. The file is then rebuilt, and the log of earlier writes emptied.

use sqlx::{query, query_as, query_scalar};

use super::{Store, signed};
use crate::base::error::{Error, Result};
use crate::outing::{ChatId, ServerId, UserId};

impl Store {
    async fn erase(&self, statements: &[&'static str], id: u64) -> Result<()> {
        let mut work = self.write().await?;
        for sql in statements {
            query(sql).bind(signed(id)).execute(&mut *work).await?;
        }
        work.commit().await?;
        // It is erased all the same if these fail, and the next tidying empties the log.
        for outcome in [self.rebuild().await, self.scrub().await] {
            outcome.unwrap_or_else(|error| tracing::warn!("{error}"));
        }
        Ok(())
    }

    /// Everything but their part in outings, which each outing gives up by itself.
    pub async fn erase_person(&self, user: UserId) -> Result<()> {
        self.erase(
            &[
                "DELETE FROM people WHERE user = ?",
                "DELETE FROM ratings WHERE user = ?",
                "DELETE FROM outbox WHERE user = ?",
            ],
            user.0,
        )
        .await
    }

    pub async fn erase_chat(&self, chat: ChatId) -> Result<()> {
        self.erase(
            &[
                "DELETE FROM outings WHERE chat = ?",
                "DELETE FROM ratings WHERE within = ?",
                "DELETE FROM outbox WHERE chat = ?",
            ],
            chat.0,
        )
        .await
    }

    pub async fn erase_server(&self, server: ServerId) -> Result<()> {
        let statements = [
            "DELETE FROM outings WHERE server = ?",
            "DELETE FROM ratings WHERE within = ?",
            "DELETE FROM outbox WHERE server = ?",
            "DELETE FROM servers WHERE id = ?",
        ];
        self.erase(&statements, server.0).await
    }

    /// Writes the file afresh. Rows that SQLite has moved between pages can leave copies, which it does not zero.
    pub(super) async fn rebuild(&self) -> Result<()> {
        Ok(query("VACUUM").execute(&self.writer).await.map(drop)?)
    }

    /// Empties the write-ahead log, which holds earlier versions of rows.
    pub async fn scrub(&self) -> Result<()> {
        let (was_blocked, _, _): (bool, i64, i64) = query_as("PRAGMA wal_checkpoint(TRUNCATE)")
            .fetch_one(&self.writer)
            .await?;
        if was_blocked {
            Err(Error::Fault(
                "Another program is reading the database, so its log could not be emptied.".into(),
            ))
        } else {
            Ok(())
        }
    }

    /// Notes the servers that the bot is in, and when it first missed any other that `should_be_listed`.
    pub async fn note_servers(
        &self,
        present: &[ServerId],
        should_be_listed: impl Fn(ServerId) -> bool,
        now: i64,
    ) -> Result<()> {
        let mut work = self.write().await?;
        let known: Vec<i64> = query_scalar("SELECT id FROM servers WHERE missed_since IS NULL")
            .fetch_all(&mut *work)
            .await?;
        for id in known
            .into_iter()
            .filter(|id| should_be_listed(ServerId(id.cast_unsigned())))
        {
            query("UPDATE servers SET missed_since = ? WHERE id = ?")
                .bind(now)
                .bind(id)
                .execute(&mut *work)
                .await?;
        }
        for server in present {
            query("INSERT OR REPLACE INTO servers VALUES (?, NULL)")
                .bind(signed(server.0))
                .execute(&mut *work)
                .await?;
        }
        Ok(work.commit().await?)
    }

    pub async fn servers_missed_since(&self, time: i64) -> Result<Vec<ServerId>> {
        let ids: Vec<i64> = query_scalar("SELECT id FROM servers WHERE missed_since <= ?")
            .bind(time)
            .fetch_all(&self.readers)
            .await?;
        Ok(ids
            .into_iter()
            .map(|id| ServerId(id.cast_unsigned()))
            .collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[tokio::test]
    async fn no_byte_of_an_erased_id_is_left_in_pages_that_have_been_split() {
        let (folder, mut rng) = (tempfile::tempdir().unwrap(), fastrand::Rng::with_seed(1));
        let store = Store::scratch(folder.path()).await.unwrap();
        let users: Vec<u64> = (0..1000).map(|_| rng.u64(1 << 60..1 << 61)).collect();
        for user in &users {
            let row = query("INSERT INTO ratings VALUES (1, ?, zeroblob(?))")
                .bind(signed(*user))
                .bind(rng.i64(50..900));
            row.execute(&store.writer).await.unwrap();
        }
        for user in &users[..30] {
            store.erase_person(UserId(*user)).await.unwrap();
        }
        let bytes = [store.path.clone(), store.path.with_extension("db-wal")]
            .map(|path| std::fs::read(path).unwrap())
            .concat();
        let is_on_disk = |user: &u64| bytes.windows(8).any(|window| window == user.to_be_bytes());
        assert!(is_on_disk(&users[30]) && !users[..30].iter().any(is_on_disk));
    }
}
