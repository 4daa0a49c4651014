//! The files of `migrations/`, built into the binary. sqlx's own macro for this would have the
//! build compile SQLite and tokio a second time.

use std::path::Path;
use std::pin::Pin;

use sqlx::SqlitePool;
use sqlx::error::BoxDynError;
use sqlx::migrate::{MigrateError, Migration, MigrationSource, MigrationType, Migrator};

use crate::base::error::{Error, Result};

/// Oldest first. A migration's version is its place here, from 1.
const MIGRATIONS: &[(&str, &str)] = &[
    ("outings", include_str!("../../migrations/0001_outings.sql")),
    (
        "bound rows",
        include_str!("../../migrations/0002_bound_rows.sql"),
    ),
];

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

pub async fn run(database: &SqlitePool, path: &Path) -> Result<()> {
    migrate(database).await.map_err(|error| match error {
        MigrateError::VersionMissing(_) => too_new(path),
        MigrateError::Execute(cause) | MigrateError::ExecuteMigration(cause, _) => cause.into(),
        other => Error::Fault(format!(
            "Cannot bring {} up to date: {other}.",
            path.display()
        )),
    })
}

async fn migrate(database: &SqlitePool) -> Result<(), MigrateError> {
    Migrator::new(BuiltIn).await?.run(database).await
}

pub fn too_new(path: &Path) -> Error {
    Error::Fault(format!(
        "{} was written by a newer Gatherway, and has not been touched. Upgrade, or restore an \
         older backup.",
        path.display()
    ))
}
