//! What a host does to the database: inspect it, back it up, restore it and change its key.

use std::path::{Path, PathBuf};

use sqlx::{SqlitePool, query, query_as, query_scalar};

use super::key::Keyring;
use super::{FILE_NAME, FolderLock, Store, options};
use crate::base::error::{Error, FileContext, Result, refuse};

/// Each table with a `sealed` column, and the name that its rows are sealed under.
const SEALED: [(&str, &str); 7] = [
    ("key_check", "key_check"),
    ("outings", "outings"),
    ("boards", "boards"),
    ("people", "people"),
    ("ratings", "ratings"),
    ("interactions", "outbox"),
    ("outbox", "outbox"),
];

pub(super) fn too_new(path: &Path) -> Error {
    Error::Fault(format!(
        "{} was written by a newer Gatherway, and has not been touched. Upgrade, or restore an older backup.",
        path.display()
    ))
}

/// The key that opens a database. `None` if nothing has been sealed in it yet.
pub(super) async fn matching_key(database: &SqlitePool, path: &Path) -> Result<Option<Keyring>> {
    let Some(sealed): Option<Vec<u8>> = query_scalar("SELECT sealed FROM key_check")
        .fetch_optional(database)
        .await?
    else {
        return Ok(None);
    };

    if !path.exists() {
        return Err(Error::Fault(format!(
            "The key file {} is missing, and the database cannot be read without it. \
             Put it back, or move {FILE_NAME} away to start afresh.",
            path.display()
        )));
    }
    let keys = Keyring::load(path)?;
    keys.open("key_check", &sealed).map(|_| Some(keys))
}

/// Opens a database without changing it, if it is whole, not too new, and matches the key.
async fn examine(path: &Path, data: &Path) -> Result<SqlitePool> {
    let database = SqlitePool::connect_with(options(path)).await?;
    let checked = async {
        let verdict: String = query_scalar("PRAGMA quick_check(1)")
            .fetch_one(&database)
            .await?;
        if verdict != "ok" {
            return Err(Error::Fault(format!(
                "{} is damaged ({verdict}). Use a backup.",
                path.display()
            )));
        }
        let version: i64 = query_scalar("SELECT max(version) FROM _sqlx_migrations")
            .fetch_one(&database)
            .await?;
        if version > super::migrations::LATEST_VERSION {
            return Err(too_new(path));
        }
        matching_key(&database, &Keyring::path(data)).await
    };
    match checked.await {
        Ok(_) => Ok(database),
        Err(error) => {
            database.close().await;
            Err(error)
        }
    }
}

/// Writes a whole copy at `target`, or nothing.
async fn copy(database: &SqlitePool, target: &Path) -> Result<()> {
    let folder = target
        .parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."));
    let partial = tempfile::NamedTempFile::new_in(folder).while_trying("write", target)?;
    let outcome = query("VACUUM INTO ?")
        .bind(partial.path().to_string_lossy())
        .execute(database)
        .await;
    database.close().await;
    outcome?;
    partial.as_file().sync_all().while_trying("write", target)?;
    partial
        .persist(target)
        .map(drop)
        .while_trying("write", target)
}

impl Store {
    pub fn key_path(data: &Path) -> PathBuf {
        Keyring::path(data)
    }

    pub fn exists(data: &Path) -> bool {
        data.join(FILE_NAME).exists()
    }

    /// Counts the open outings of a sound database. It works while the bot runs.
    pub async fn inspect(data: &Path) -> Result<i64> {
        let database = examine(&data.join(FILE_NAME), data).await?;
        let count = query_scalar("SELECT count(*) FROM outings WHERE is_open")
            .fetch_one(&database)
            .await;
        database.close().await;
        Ok(count?)
    }

    /// It works while the bot runs.
    pub async fn back_up(data: &Path, target: &Path) -> Result<()> {
        if !Self::exists(data) {
            refuse!(
                "There is no database in {} yet, so there is nothing to back up.",
                data.display()
            );
        }
        if target.exists() {
            refuse!("{} exists already. Give another name.", target.display());
        }
        copy(&examine(&data.join(FILE_NAME), data).await?, target).await
    }

    /// Returns where the database that it replaced was put, if there was one.
    pub async fn restore(data: &Path, backup: &Path, now: i64) -> Result<Option<PathBuf>> {
        let mut magic = [0; 15];
        let file = std::fs::File::open(backup).while_trying("read", backup)?;
        if std::io::Read::read_exact(&mut &file, &mut magic).is_err()
            || &magic != b"SQLite format 3"
        {
            refuse!(
                "{} is not a backup. Give a file that `gatherway backup` wrote.",
                backup.display()
            );
        }
        let (_lock, path, incoming) = (
            FolderLock::take(data)?,
            data.join(FILE_NAME),
            data.join("restoring.db"),
        );
        let unusable = |error| {
            Error::Fault(format!(
                "Nothing was restored from {}. {error}",
                backup.display()
            ))
        };
        copy(&examine(backup, data).await.map_err(unusable)?, &incoming).await?;
        // Whatever was owed then has been sent since.
        let database = SqlitePool::connect_with(options(&incoming)).await?;
        sqlx::raw_sql("DELETE FROM outbox; DELETE FROM interactions")
            .execute(&database)
            .await?;
        database.close().await;

        let kept = path
            .exists()
            .then(|| data.join(format!("replaced-{now}.db")));
        for ending in ["-wal", "-shm", ""] {
            let [from, to] = [Some(&path), kept.as_ref()].map(|path| {
                PathBuf::from(format!("{}{ending}", path.unwrap_or(&incoming).display()))
            });
            match (from.exists(), &kept) {
                (true, Some(_)) => std::fs::rename(&from, to).while_trying("move", &from)?,
                (true, None) => std::fs::remove_file(&from).while_trying("remove", &from)?,
                (false, _) => {}
            }
        }
        std::fs::rename(&incoming, &path)
            .while_trying("replace", &path)
            .map(|()| kept)
    }

    /// Seals every row with a new key, and returns how many there are. The key file gets the new key first and keeps
    /// the old ones, so the database can be read wherever this is stopped.
    pub async fn rotate_key(&mut self) -> Result<usize> {
        self.keys = self.keys.with_new_key()?;
        let (mut work, mut count) = (self.write().await?, 0);
        for (table, name) in SEALED {
            let rows: Vec<(i64, Vec<u8>)> = query_as(&format!(
                "SELECT rowid, sealed FROM {table} WHERE sealed NOT NULL"
            ))
            .fetch_all(&mut *work)
            .await?;
            count += rows.len();
            for (row, sealed) in rows {
                let sealed = self.keys.seal(name, &self.keys.open(name, &sealed)?)?;
                query(&format!("UPDATE {table} SET sealed = ? WHERE rowid = ?"))
                    .bind(sealed)
                    .bind(row)
                    .execute(&mut *work)
                    .await?;
            }
        }
        work.commit().await?;
        self.rebuild().await?;
        self.scrub().await.map(|()| count)
    }
}
