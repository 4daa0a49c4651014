//! People's saved places and preferences, and their ratings.

use std::sync::Arc;

use sqlx::{SqliteConnection, query, query_as, query_scalar};

use super::connection::signed;
use super::database::Store;
use super::sealing::{PEOPLE, RATINGS};
use crate::base::error::Result;
use crate::outing::{GroupId, OwnRatings, Person, Ratings, UserId};

const MOST_GROUPS_IN_MEMORY: usize = 64;

impl Store {
    pub async fn person(&self, user: UserId) -> Result<Person> {
        let user = signed(user.0);
        let sealed: Option<Vec<u8>> = query_scalar("SELECT sealed FROM people WHERE user = ?")
            .bind(user)
            .fetch_optional(&self.readers)
            .await?;
        match sealed {
            Some(sealed) => PEOPLE.row(&[user]).unseal(&self.keys, &sealed),
            None => Ok(Person::default()),
        }
    }

    pub(super) async fn write_person(
        &self,
        work: &mut SqliteConnection,
        user: UserId,
        person: &Person,
    ) -> Result<()> {
        let user = signed(user.0);
        query("INSERT OR REPLACE INTO people VALUES (?, ?)")
            .bind(user)
            .bind(PEOPLE.row(&[user]).seal(&self.keys, person)?)
            .execute(work)
            .await?;
        Ok(())
    }

    /// Everyone's ratings within a group. They are opened once, and then kept in memory.
    pub async fn group_ratings(&self, group: GroupId) -> Result<Arc<Ratings>> {
        // It is held while reading, so that a commit's update cannot be overwritten by older rows.
        let mut in_memory = self.ratings.lock().await;
        if let Some(ratings) = in_memory.get(&group) {
            return Ok(ratings.clone());
        }
        let within = signed(group.0);
        let rows: Vec<(i64, Vec<u8>)> =
            query_as("SELECT user, sealed FROM ratings WHERE within = ?")
                .bind(within)
                .fetch_all(&self.readers)
                .await?;
        let mut ratings = Ratings::new();
        for (user, sealed) in rows {
            let own = RATINGS.row(&[within, user]).unseal(&self.keys, &sealed)?;
            ratings.insert(UserId(user.cast_unsigned()), own);
        }
        let ratings = Arc::new(ratings);
        if in_memory.len() >= MOST_GROUPS_IN_MEMORY {
            in_memory.retain(|_, ratings| !ratings.is_empty() && fastrand::bool());
        }
        in_memory.insert(group, ratings.clone());
        Ok(ratings)
    }

    pub async fn own_ratings(&self, group: GroupId, user: UserId) -> Result<OwnRatings> {
        let within = signed(group.0);
        let user = signed(user.0);
        let sealed: Option<Vec<u8>> =
            query_scalar("SELECT sealed FROM ratings WHERE within = ? AND user = ?")
                .bind(within)
                .bind(user)
                .fetch_optional(&self.readers)
                .await?;
        match sealed {
            Some(sealed) => RATINGS.row(&[within, user]).unseal(&self.keys, &sealed),
            None => Ok(OwnRatings::new()),
        }
    }

    /// Someone's ratings in each of their groups.
    pub async fn ratings_by(&self, user: UserId) -> Result<Vec<OwnRatings>> {
        let user = signed(user.0);
        let rows: Vec<(i64, Vec<u8>)> =
            query_as("SELECT within, sealed FROM ratings WHERE user = ?")
                .bind(user)
                .fetch_all(&self.readers)
                .await?;
        rows.into_iter()
            .map(|(within, sealed)| RATINGS.row(&[within, user]).unseal(&self.keys, &sealed))
            .collect()
    }

    pub(super) async fn write_ratings(
        &self,
        work: &mut SqliteConnection,
        group: GroupId,
        user: UserId,
        ratings: &OwnRatings,
    ) -> Result<()> {
        let within = signed(group.0);
        let user = signed(user.0);
        query("INSERT OR REPLACE INTO ratings VALUES (?, ?, ?)")
            .bind(within)
            .bind(user)
            .bind(RATINGS.row(&[within, user]).seal(&self.keys, ratings)?)
            .execute(work)
            .await?;
        Ok(())
    }

    /// To be called once the ratings are committed.
    pub(super) async fn remember_ratings(&self, group: GroupId, user: UserId, own: &OwnRatings) {
        if let Some(ratings) = self.ratings.lock().await.get_mut(&group) {
            Arc::make_mut(ratings).insert(user, own.clone());
        }
    }
}
