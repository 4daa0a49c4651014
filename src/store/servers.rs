//! The servers that the bot has been added to.

use sqlx::{query, query_scalar};

use super::connection::signed;
use super::database::Store;
use crate::base::error::Result;
use crate::base::units::Timestamp;
use crate::outing::ServerId;

impl Store {
    /// Notes the servers that the bot is in, and when it first missed any other that
    /// `should_be_listed`.
    pub async fn note_servers(
        &self,
        present: &[ServerId],
        should_be_listed: impl Fn(ServerId) -> bool,
        now: Timestamp,
    ) -> Result<()> {
        let mut work = self.begin().await?;
        let known: Vec<i64> = query_scalar("SELECT id FROM servers WHERE missed_since IS NULL")
            .fetch_all(&mut *work)
            .await?;
        for id in known {
            if should_be_listed(ServerId(id.cast_unsigned())) {
                query("UPDATE servers SET missed_since = ? WHERE id = ?")
                    .bind(now.unix())
                    .bind(id)
                    .execute(&mut *work)
                    .await?;
            }
        }
        for server in present {
            query("INSERT OR REPLACE INTO servers VALUES (?, NULL)")
                .bind(signed(server.0))
                .execute(&mut *work)
                .await?;
        }
        Ok(work.commit().await?)
    }

    pub async fn servers_missed_since(&self, time: Timestamp) -> Result<Vec<ServerId>> {
        let ids: Vec<i64> = query_scalar("SELECT id FROM servers WHERE missed_since <= ?")
            .bind(time.unix())
            .fetch_all(&self.readers)
            .await?;
        Ok(ids.iter().map(|id| ServerId(id.cast_unsigned())).collect())
    }
}
