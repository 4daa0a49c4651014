//! What a host does to the database as a file: inspect it, back it up and restore it.

use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};

use sqlx::{SqlitePool, query, query_scalar};
use tempfile::NamedTempFile;

use super::connection::{FILE_NAME, FolderLock, options};
use super::key::{Keyring, key_path};
use super::migrations::{LATEST_VERSION, too_new};
use crate::base::error::{Error, FileContext, Result, refuse};
use crate::base::units::Timestamp;

const SQLITE_MAGIC: &[u8; 15] = b"SQLite format 3";
/// The endings of a database's files. The main one comes last.
const FILE_ENDINGS: [&str; 3] = ["-wal", "-shm", ""];

pub fn exists(data: &Path) -> bool {
    data.join(FILE_NAME).exists()
}

/// Counts the open outings of a sound database. It works while the bot runs.
pub async fn inspect(data: &Path) -> Result<i64> {
    let database = open_checked(&data.join(FILE_NAME), data).await?;
    let count = query_scalar("SELECT count(*) FROM outings WHERE is_open")
        .fetch_one(&database)
        .await;
    database.close().await;
    Ok(count?)
}

/// It works while the bot runs.
pub async fn back_up(data: &Path, target: &Path) -> Result<()> {
    if !exists(data) {
        refuse!(
            "There is no database in {} yet, so there is nothing to back up.",
            data.display()
        );
    }
    if target.exists() {
        refuse!("{} exists already. Give another name.", target.display());
    }
    let database = open_checked(&data.join(FILE_NAME), data).await?;
    copy_and_close(database, target).await
}

/// Returns where the database that it replaced was put, if there was one.
pub async fn restore(data: &Path, backup: &Path, now: Timestamp) -> Result<Option<PathBuf>> {
    if !is_sqlite(backup)? {
        refuse!(
            "{} is not a backup. Give a file that `gatherway backup` wrote.",
            backup.display()
        );
    }
    let _lock = FolderLock::take(data)?;
    let source = open_checked(backup, data).await.map_err(|error| {
        let backup = backup.display();
        Error::Fault(format!("Nothing was restored from {backup}. {error}"))
    })?;
    let incoming = data.join("restoring.db");
    copy_and_close(source, &incoming).await?;
    drop_what_was_owed(&incoming).await?;

    let path = data.join(FILE_NAME);
    let kept = path
        .exists()
        .then(|| data.join(format!("replaced-{}.db", now.unix())));
    clear_away(&path, kept.as_deref())?;
    fs::rename(&incoming, &path).while_trying("replace", &path)?;
    Ok(kept)
}

fn is_sqlite(path: &Path) -> Result<bool> {
    let mut file = File::open(path).while_trying("read", path)?;
    let mut magic = [0; SQLITE_MAGIC.len()];
    Ok(file.read_exact(&mut magic).is_ok() && &magic == SQLITE_MAGIC)
}

/// Whatever was owed at the time of a backup has been sent since.
async fn drop_what_was_owed(path: &Path) -> Result<()> {
    let database = SqlitePool::connect_with(options(path)).await?;
    sqlx::raw_sql("DELETE FROM outbox; DELETE FROM interactions")
        .execute(&database)
        .await?;
    database.close().await;
    Ok(())
}

/// Moves a database's files to `kept`, or else deletes them.
fn clear_away(path: &Path, kept: Option<&Path>) -> Result<()> {
    for ending in FILE_ENDINGS {
        let file = with_ending(path, ending);
        if !file.exists() {
            continue;
        }
        match kept {
            Some(kept) => {
                fs::rename(&file, with_ending(kept, ending)).while_trying("move", &file)?;
            }
            None => fs::remove_file(&file).while_trying("remove", &file)?,
        }
    }
    Ok(())
}

fn with_ending(path: &Path, ending: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(ending);
    name.into()
}

/// Opens a database without changing it, if it is whole, not too new, and matches the key.
async fn open_checked(path: &Path, data: &Path) -> Result<SqlitePool> {
    let database = SqlitePool::connect_with(options(path)).await?;
    if let Err(error) = check(&database, path, data).await {
        database.close().await;
        return Err(error);
    }
    Ok(database)
}

async fn check(database: &SqlitePool, path: &Path, data: &Path) -> Result<()> {
    let verdict: String = query_scalar("PRAGMA quick_check(1)")
        .fetch_one(database)
        .await?;
    if verdict != "ok" {
        return Err(Error::Fault(format!(
            "{} is damaged ({verdict}). Use a backup.",
            path.display()
        )));
    }
    let version: i64 = query_scalar("SELECT max(version) FROM _sqlx_migrations")
        .fetch_one(database)
        .await?;
    if version > LATEST_VERSION {
        return Err(too_new(path));
    }
    Keyring::matching(database, &key_path(data)).await?;
    Ok(())
}

/// Writes a whole copy at `target`, or nothing.
async fn copy_and_close(database: SqlitePool, target: &Path) -> Result<()> {
    let folder = match target.parent() {
        Some(folder) if !folder.as_os_str().is_empty() => folder,
        _ => Path::new("."),
    };
    let partial = NamedTempFile::new_in(folder).while_trying("write", target)?;
    let copied = query("VACUUM INTO ?")
        .bind(partial.path().to_string_lossy())
        .execute(&database)
        .await;
    database.close().await;
    copied?;
    partial.as_file().sync_all().while_trying("write", target)?;
    partial.persist(target).while_trying("write", target)?;
    Ok(())
}
