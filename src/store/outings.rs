//! Outings, and what is known of the messages that show them.

use sqlx::{SqliteConnection, query, query_as, query_scalar};

use super::connection::signed;
use super::database::Store;
use super::records::Versioned;
use super::sealing::{CARDS, OUTINGS};
use crate::base::error::Result;
use crate::base::units::Timestamp;
use crate::outing::{ChatId, Outing, OutingId, UserId};

/// Its id, its chat and its sealed record.
type OutingRow = (i64, i64, Vec<u8>);

const DUE_AT_ONCE: i64 = 200;

impl Store {
    pub async fn outing(&self, id: OutingId) -> Result<Option<Outing>> {
        let rows = query_as("SELECT id, chat, sealed FROM outings WHERE id = ?")
            .bind(signed(id.0))
            .fetch_all(&self.readers)
            .await?;
        Ok(self.unseal_outings(rows)?.pop())
    }

    /// A chat's open outings, its latest one, and `also` if that is the chat's too. Oldest first.
    pub async fn outings_in(&self, chat: ChatId, also: Option<OutingId>) -> Result<Vec<Outing>> {
        let sql = "SELECT id, chat, sealed FROM outings WHERE chat = ?1
                   AND (is_open OR id = ?2 OR id = (SELECT max(id) FROM outings WHERE chat = ?1))
                   ORDER BY id";
        let rows = query_as(sql)
            .bind(signed(chat.0))
            .bind(also.map(|id| signed(id.0)))
            .fetch_all(&self.readers)
            .await?;
        self.unseal_outings(rows)
    }

    /// Those that hold anything about someone. Newest first.
    pub async fn outings_with(&self, user: UserId) -> Result<Vec<Outing>> {
        let sql = "SELECT id, chat, sealed FROM outings JOIN outing_people ON outing = id
                   WHERE user = ? ORDER BY created_at DESC";
        let rows = query_as(sql)
            .bind(signed(user.0))
            .fetch_all(&self.readers)
            .await?;
        self.unseal_outings(rows)
    }

    fn unseal_outings(&self, rows: Vec<OutingRow>) -> Result<Vec<Outing>> {
        rows.into_iter()
            .map(|(id, chat, sealed)| OUTINGS.row(&[id, chat]).unseal(&self.keys, &sealed))
            .collect()
    }

    pub async fn outings_due(&self, now: Timestamp) -> Result<Vec<(ChatId, OutingId)>> {
        self.first_outings_due(now, DUE_AT_ONCE).await
    }

    pub async fn all_outings_due(&self, by: Timestamp) -> Result<Vec<(ChatId, OutingId)>> {
        self.first_outings_due(by, i64::MAX).await
    }

    async fn first_outings_due(&self, by: Timestamp, most: i64) -> Result<Vec<(ChatId, OutingId)>> {
        let sql = "SELECT chat, id FROM outings WHERE due_at <= ? ORDER BY due_at LIMIT ?";
        let rows: Vec<(i64, i64)> = query_as(sql)
            .bind(by.unix())
            .bind(most)
            .fetch_all(&self.readers)
            .await?;
        let due = rows
            .into_iter()
            .map(|(chat, id)| (ChatId(chat.cast_unsigned()), OutingId(id.cast_unsigned())));
        Ok(due.collect())
    }

    /// Keeps an outing that cannot be advanced from holding up the others.
    pub async fn put_off_outing(&self, id: OutingId, until: Timestamp) -> Result<()> {
        query("UPDATE outings SET due_at = ? WHERE id = ?")
            .bind(until.unix())
            .bind(signed(id.0))
            .execute(&self.writer)
            .await?;
        Ok(())
    }

    pub(super) async fn write_outing(
        &self,
        work: &mut SqliteConnection,
        outing: &Outing,
        due_at: Timestamp,
    ) -> Result<()> {
        let id = signed(outing.id.0);
        let chat = signed(outing.chat.id.0);
        let sql = "INSERT INTO outings VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)
                   ON CONFLICT DO UPDATE SET is_open = ?4, due_at = ?6, sealed = ?7";
        query(sql)
            .bind(id)
            .bind(chat)
            .bind(outing.chat.server.map(|server| signed(server.0)))
            .bind(outing.is_open())
            .bind(outing.created_at.unix())
            .bind(due_at.unix())
            .bind(OUTINGS.row(&[id, chat]).seal(&self.keys, outing)?)
            .execute(&mut *work)
            .await?;

        let people: Vec<i64> = outing.people().iter().map(|user| signed(user.0)).collect();
        let people = serde_json::Value::from(people).to_string();
        let drop_others = "DELETE FROM outing_people
                           WHERE outing = ?1 AND user NOT IN (SELECT value FROM json_each(?2))";
        let add_new = "INSERT OR IGNORE INTO outing_people SELECT ?1, value FROM json_each(?2)";
        for sql in [drop_others, add_new] {
            query(sql)
                .bind(id)
                .bind(&people)
                .execute(&mut *work)
                .await?;
        }
        Ok(())
    }

    pub async fn card<T: Versioned>(&self, outing: OutingId) -> Result<Option<T>> {
        let id = signed(outing.0);
        let sealed: Option<Vec<u8>> = query_scalar("SELECT sealed FROM boards WHERE outing = ?")
            .bind(id)
            .fetch_optional(&self.readers)
            .await?;
        sealed
            .map(|sealed| CARDS.row(&[id]).unseal(&self.keys, &sealed))
            .transpose()
    }

    /// Does nothing if the outing is gone.
    pub async fn save_card<T: Versioned>(&self, outing: OutingId, card: &T) -> Result<()> {
        let id = signed(outing.0);
        query("INSERT OR REPLACE INTO boards SELECT id, ? FROM outings WHERE id = ?")
            .bind(CARDS.row(&[id]).seal(&self.keys, card)?)
            .bind(id)
            .execute(&self.writer)
            .await?;
        Ok(())
    }
}
