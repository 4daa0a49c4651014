//! Outings, people, ratings and boards.

use serde::Serialize;
use serde::de::DeserializeOwned;
use sqlx::{query, query_as, query_scalar};

use super::{Owed, Store, signed};
use crate::base::error::Result;
use crate::outing::{ChatId, Outing, OutingId, OwnRatings, Person, Ratings, UserId};

/// Everything that one turn changed.
pub struct Commit<T> {
    /// Each with when the clock next changes it.
    pub outings: Vec<(Outing, i64)>,
    pub deleted: Vec<OutingId>,
    pub person: Option<(UserId, Person)>,
    /// With the server or chat that they count within.
    pub ratings: Option<(u64, UserId, OwnRatings)>,
    pub owed: Vec<Owed<T>>,
    /// The interaction that this answers.
    pub answers: Option<u64>,
}

impl<T> Commit<T> {
    pub fn changes_anything(&self) -> bool {
        !(self.outings.is_empty()
            && self.deleted.is_empty()
            && self.person.is_none()
            && self.ratings.is_none())
    }
}

impl Store {
    fn outings(&self, rows: &[Vec<u8>]) -> Result<Vec<Outing>> {
        rows.iter()
            .map(|sealed| self.unseal("outings", sealed))
            .collect()
    }

    /// A chat's open outings, its latest one, and `also` if that is the chat's too. Oldest first.
    pub async fn outings_in(&self, chat: ChatId, also: Option<OutingId>) -> Result<Vec<Outing>> {
        let sql = "SELECT sealed FROM outings WHERE chat = ?1
                   AND (is_open OR id = ?2 OR id = (SELECT max(id) FROM outings WHERE chat = ?1)) ORDER BY id";
        self.outings(
            &query_scalar(sql)
                .bind(signed(chat.0))
                .bind(also.map(|id| signed(id.0)))
                .fetch_all(&self.readers)
                .await?,
        )
    }

    pub async fn outing(&self, id: OutingId) -> Result<Option<Outing>> {
        let rows = query_scalar("SELECT sealed FROM outings WHERE id = ?")
            .bind(signed(id.0))
            .fetch_all(&self.readers)
            .await?;
        Ok(self.outings(&rows)?.pop())
    }

    pub async fn outings_with(&self, user: UserId) -> Result<Vec<Outing>> {
        let sql = "SELECT sealed FROM outings JOIN outing_people ON outing = id WHERE user = ? ORDER BY created_at DESC";
        self.outings(
            &query_scalar(sql)
                .bind(signed(user.0))
                .fetch_all(&self.readers)
                .await?,
        )
    }

    pub async fn outings_due(&self, now: i64) -> Result<Vec<(ChatId, OutingId)>> {
        let sql = "SELECT chat, id FROM outings WHERE due_at <= ? ORDER BY due_at LIMIT 200";
        let rows: Vec<(i64, i64)> = query_as(sql).bind(now).fetch_all(&self.readers).await?;
        Ok(rows
            .into_iter()
            .map(|(chat, id)| (ChatId(chat.cast_unsigned()), OutingId(id.cast_unsigned())))
            .collect())
    }

    /// Keeps an outing that cannot be advanced from holding up the others.
    pub async fn put_off_outing(&self, id: OutingId, until: i64) -> Result<()> {
        query("UPDATE outings SET due_at = ? WHERE id = ?")
            .bind(until)
            .bind(signed(id.0))
            .execute(&self.writer)
            .await?;
        Ok(())
    }

    pub async fn person(&self, user: UserId) -> Result<Person> {
        let row: Option<Vec<u8>> = query_scalar("SELECT sealed FROM people WHERE user = ?")
            .bind(signed(user.0))
            .fetch_optional(&self.readers)
            .await?;
        row.map_or_else(
            || Ok(Person::default()),
            |sealed| self.unseal("people", &sealed),
        )
    }

    pub async fn ratings_within(&self, group: u64) -> Result<Ratings> {
        let rows: Vec<(i64, Vec<u8>)> =
            query_as("SELECT user, sealed FROM ratings WHERE within = ?")
                .bind(signed(group))
                .fetch_all(&self.readers)
                .await?;
        rows.iter()
            .map(|(user, sealed)| {
                Ok((
                    UserId(user.cast_unsigned()),
                    self.unseal("ratings", sealed)?,
                ))
            })
            .collect()
    }

    pub async fn ratings_by(&self, user: UserId) -> Result<Vec<OwnRatings>> {
        let rows: Vec<Vec<u8>> = query_scalar("SELECT sealed FROM ratings WHERE user = ?")
            .bind(signed(user.0))
            .fetch_all(&self.readers)
            .await?;
        rows.iter()
            .map(|sealed| self.unseal("ratings", sealed))
            .collect()
    }

    pub async fn board<T: DeserializeOwned>(&self, outing: OutingId) -> Result<Option<T>> {
        let row: Option<Vec<u8>> = query_scalar("SELECT sealed FROM boards WHERE outing = ?")
            .bind(signed(outing.0))
            .fetch_optional(&self.readers)
            .await?;
        row.map(|sealed| self.unseal("boards", &sealed)).transpose()
    }

    pub async fn save_board(&self, outing: OutingId, board: &impl Serialize) -> Result<()> {
        let sql = "INSERT OR REPLACE INTO boards SELECT id, ? FROM outings WHERE id = ?";
        query(sql)
            .bind(self.seal("boards", board)?)
            .bind(signed(outing.0))
            .execute(&self.writer)
            .await?;
        Ok(())
    }

    pub async fn commit<T: Serialize>(&self, commit: &Commit<T>, now: i64) -> Result<()> {
        let mut work = self.write().await?;
        for (outing, due_at) in &commit.outings {
            let id = signed(outing.id.0);
            let sql = "INSERT INTO outings VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)
                ON CONFLICT DO UPDATE SET is_open = ?4, due_at = ?6, sealed = ?7";
            let row = query(sql)
                .bind(id)
                .bind(signed(outing.chat.id.0))
                .bind(outing.chat.server.map(|server| signed(server.0)));
            row.bind(outing.is_open())
                .bind(outing.created_at)
                .bind(due_at)
                .bind(self.seal("outings", outing)?)
                .execute(&mut *work)
                .await?;
            let people: Vec<i64> = outing
                .people()
                .into_iter()
                .map(|user| signed(user.0))
                .collect();
            let people = serde_json::Value::from(people).to_string();
            for sql in [
                "DELETE FROM outing_people WHERE outing = ?1 AND user NOT IN (SELECT value FROM json_each(?2))",
                "INSERT OR IGNORE INTO outing_people SELECT ?1, value FROM json_each(?2)",
            ] {
                query(sql)
                    .bind(id)
                    .bind(&people)
                    .execute(&mut *work)
                    .await?;
            }
        }
        for id in &commit.deleted {
            query("DELETE FROM outings WHERE id = ?")
                .bind(signed(id.0))
                .execute(&mut *work)
                .await?;
        }
        if let Some((user, person)) = &commit.person {
            query("INSERT OR REPLACE INTO people VALUES (?, ?)")
                .bind(signed(user.0))
                .bind(self.seal("people", person)?)
                .execute(&mut *work)
                .await?;
        }
        if let Some((group, user, ratings)) = &commit.ratings {
            let row = query("INSERT OR REPLACE INTO ratings VALUES (?, ?, ?)")
                .bind(signed(*group))
                .bind(signed(user.0));
            row.bind(self.seal("ratings", ratings)?)
                .execute(&mut *work)
                .await?;
        }
        for owed in &commit.owed {
            self.enqueue(&mut work, owed, now).await?;
        }
        if let Some(id) = commit.answers {
            query(super::outbox::ANSWERED)
                .bind(signed(id))
                .execute(&mut *work)
                .await?;
        }
        Ok(work.commit().await?)
    }
}
