//! The open database. Each of the files beside this one adds the queries for its own tables.

use std::collections::HashMap;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use sqlx::{Sqlite, SqlitePool, Transaction, query, query_scalar};
use tokio::sync::Mutex;

use super::connection::{FILE_NAME, FolderLock, connect_readers, connect_writer};
use super::key::{Keyring, key_path};
use super::{migrations, reseal};
use crate::base::error::{Error, FileContext, Result};
use crate::outing::{GroupId, Ratings};

pub struct Store {
    pub(super) path: PathBuf,
    /// One connection, so that writers queue here and never spin inside SQLite. It makes every
    /// checkpoint too: before SQLite 3.51.3, one that races another connection's commit can lose it.
    pub(super) writer: SqlitePool,
    pub(super) readers: SqlitePool,
    pub(super) keys: Keyring,
    /// The ratings of the groups that have planned lately, so that each plan need not open them.
    pub(super) ratings: Mutex<HashMap<GroupId, Arc<Ratings>>>,
    _lock: FolderLock,
}

impl Store {
    /// Makes the database and the key on first use, and brings an older database up to date.
    pub async fn open(data: &Path) -> Result<Self> {
        Self::open_with(data, &key_path(data)).await
    }

    /// A throwaway database, which leaves the host's key alone.
    pub async fn scratch(folder: &Path) -> Result<Self> {
        Self::open_with(folder, &folder.join("scratch.key")).await
    }

    async fn open_with(data: &Path, key_path: &Path) -> Result<Self> {
        let lock = FolderLock::take(data)?;
        let path = data.join(FILE_NAME);
        let writer = connect_writer(&path).await?;
        migrations::run(&writer, &path).await?;
        let keys = match Keyring::matching(&writer, key_path).await? {
            Some(keys) => keys,
            None => Keyring::assign(&writer, key_path).await?,
        };
        let store = Self {
            readers: connect_readers(&path).await?,
            path,
            writer,
            keys,
            ratings: Mutex::default(),
            _lock: lock,
        };
        let mut work = store.begin().await?;
        reseal::bind_unbound_rows(&mut work, &store.keys).await?;
        work.commit().await?;
        Ok(store)
    }

    pub async fn close(&self) {
        self.readers.close().await;
        self.writer.close().await;
    }

    /// Seals every row with a new key, and returns how many there are. The key file gets the new
    /// key first and keeps the old ones, so the database can be read wherever this is stopped.
    pub async fn rotate_key(&mut self) -> Result<usize> {
        self.keys = self.keys.with_new_key()?;
        let mut work = self.begin().await?;
        let count = reseal::with_newest_key(&mut work, &self.keys).await?;
        work.commit().await?;
        self.rebuild().await?;
        self.empty_log().await?;
        Ok(count)
    }

    pub(super) async fn begin(&self) -> Result<Transaction<'static, Sqlite>> {
        Ok(self.writer.begin_with("BEGIN IMMEDIATE").await?)
    }

    /// Puts every commit so far on the disk. SQLite could do that within each commit, but then
    /// every acknowledgement would queue behind the disk. Its locks are on its other files, so
    /// opening the log here does not disturb them.
    pub(super) async fn flush(&self) -> Result<()> {
        let log = self.path.with_extension("db-wal");
        let flushing = tokio::task::spawn_blocking(move || {
            let file = File::options().write(true).open(&log);
            file.and_then(|file| file.sync_data())
                .while_trying("flush", &log)
        });
        flushing.await.while_trying("flush", &self.path)?
    }

    /// Writes the file afresh. SQLite zeroes a deleted row, but not the copies that it left behind
    /// when it moved the row between pages.
    pub(super) async fn rebuild(&self) -> Result<()> {
        // One connection does both, so that no erasure falls between them.
        let mut writer = self.writer.acquire().await?;
        query("VACUUM").execute(&mut *writer).await?;
        query("UPDATE upkeep SET rebuild_owed_since = NULL")
            .execute(&mut *writer)
            .await?;
        Ok(())
    }

    /// Empties the write-ahead log, which holds earlier versions of rows.
    pub async fn empty_log(&self) -> Result<()> {
        let was_blocked: bool = query_scalar("PRAGMA wal_checkpoint(TRUNCATE)")
            .fetch_one(&self.writer)
            .await?;
        if was_blocked {
            return Err(Error::Fault(
                "Another program is reading the database, so its log could not be emptied.".into(),
            ));
        }
        Ok(())
    }
}
