//! The files of `migrations/`, built into the binary. sqlx's own macro for this would have the
//! build compile SQLite and tokio a second time.

use std::pin::Pin;

use sqlx::SqlitePool;
use sqlx::error::BoxDynError;
use sqlx::migrate::{MigrateError, Migration, MigrationSource, MigrationType, Migrator};

/// Oldest first. A migration's version is its place here, from 1.
const MIGRATIONS: &[(&str, &str)] =
    &[("outings", include_str!("../../migrations/0001_outings.sql"))];

pub const LATEST_VERSION: i64 = MIGRATIONS.len() as i64;

#[derive(Debug)]
struct BuiltIn;

impl MigrationSource<'static> for BuiltIn {
    fn resolve(self) -> Pin<Box<dyn Future<Output = Result<Vec<Migration>, BoxDynError>> + Send>> {
        let migrations = (1..).zip(MIGRATIONS).map(|(version, &(name, sql))| {
            Migration::new(
                version,
                name.into(),
                MigrationType::Simple,
                sql.into(),
                false,
            )
        });
        Box::pin(std::future::ready(Ok(migrations.collect())))
    }
}

pub async fn run(database: &SqlitePool) -> Result<(), MigrateError> {
    Migrator::new(BuiltIn).await?.run(database).await
}
