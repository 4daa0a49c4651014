//! Writes everything that one turn changed, or nothing.

use sqlx::query;

use super::connection::signed;
use super::database::Store;
use super::outbox::{Owed, clear_fallback};
use super::records::Versioned;
use crate::base::error::Result;
use crate::base::units::Timestamp;
use crate::outing::{GroupId, Outing, OutingId, OwnRatings, Person, UserId};

pub struct Commit<T> {
    pub outings: Vec<OutingUpdate>,
    pub deleted: Vec<OutingId>,
    pub person: Option<(UserId, Person)>,
    pub ratings: Option<RatingsUpdate>,
    pub owed: Vec<Owed<T>>,
    /// The interaction that this answers.
    pub answers: Option<u64>,
}

pub struct OutingUpdate {
    pub outing: Outing,
    /// When the clock next changes it.
    pub due_at: Timestamp,
}

pub struct RatingsUpdate {
    pub group: GroupId,
    pub user: UserId,
    pub ratings: OwnRatings,
}

impl<T> Commit<T> {
    pub fn changes_anything(&self) -> bool {
        !self.outings.is_empty()
            || !self.deleted.is_empty()
            || self.person.is_some()
            || self.ratings.is_some()
    }
}

impl Store {
    pub async fn commit<T: Versioned>(&self, commit: &Commit<T>, now: Timestamp) -> Result<()> {
        let mut work = self.begin().await?;
        for update in &commit.outings {
            self.write_outing(&mut work, &update.outing, update.due_at)
                .await?;
        }
        for id in &commit.deleted {
            query("DELETE FROM outings WHERE id = ?")
                .bind(signed(id.0))
                .execute(&mut *work)
                .await?;
        }
        if let Some((user, person)) = &commit.person {
            self.write_person(&mut work, *user, person).await?;
        }
        if let Some(update) = &commit.ratings {
            self.write_ratings(&mut work, update.group, update.user, &update.ratings)
                .await?;
        }
        for owed in &commit.owed {
            self.enqueue(&mut work, owed, now).await?;
        }
        if let Some(interaction) = commit.answers {
            clear_fallback(&mut work, interaction).await?;
        }
        work.commit().await?;

        if let Some(update) = &commit.ratings {
            self.remember_ratings(update.group, update.user, &update.ratings)
                .await;
        }
        Ok(())
    }
}
