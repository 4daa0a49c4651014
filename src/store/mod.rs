//! All SQL. Knows nothing of Discord.
//!
//! Whatever a member said is sealed before it is written. A turn's changes and the messages that tell of them are one
//! transaction, which is on disk before the outbox gives those messages out.

mod erase;
mod key;
mod maintenance;
mod migrations;
mod outbox;
mod records;

use std::fs::File;
use std::path::{Path, PathBuf};
use std::time::Duration;

use serde::Serialize;
use serde::de::DeserializeOwned;
use sqlx::migrate::MigrateError;
use sqlx::sqlite::{SqliteConnectOptions, SqliteJournalMode, SqlitePoolOptions, SqliteSynchronous};
use sqlx::{ConnectOptions, SqlitePool};

use self::key::Keyring;
pub use self::outbox::{Owed, Queued};
pub use self::records::Commit;
use crate::base::error::{Error, FileContext, Result};

const FILE_NAME: &str = "gatherway.db";
const BUSY_TIMEOUT: Duration = Duration::from_secs(3);
const READERS: u32 = 4;

pub struct Store {
    path: PathBuf,
    /// One connection, so that writers queue here and never spin inside SQLite. It makes every checkpoint too: before
    /// SQLite 3.51.3, a checkpoint that races another connection's commit can lose it.
    writer: SqlitePool,
    readers: SqlitePool,
    keys: Keyring,
    _lock: FolderLock,
}

/// Held by the one process that may change a data folder's database. The system lets go of it when that ends.
struct FolderLock(#[expect(dead_code, reason = "it is held, not read")] File);

impl FolderLock {
    fn take(data: &Path) -> Result<Self> {
        std::fs::create_dir_all(data).while_trying("make", data)?;
        let path = data.join("lock");
        let file = File::options()
            .create(true)
            .append(true)
            .open(&path)
            .while_trying("open", &path)?;
        match file.try_lock() {
            Err(std::fs::TryLockError::WouldBlock) => Err(Error::Fault(format!(
                "Gatherway is already running on {}. Stop it first, or give this one its own GATHERWAY_DATA.",
                data.display()
            ))),
            outcome => outcome.while_trying("lock", &path).map(|()| Self(file)),
        }
    }
}

impl From<sqlx::Error> for Error {
    fn from(cause: sqlx::Error) -> Self {
        let code = cause
            .as_database_error()
            .and_then(|error| error.code()?.parse::<i32>().ok());
        let remedy = match code.map(|extended| extended & 0xff) {
            Some(5 | 6) => " Another program has it locked: close that.",
            Some(10 | 13) => " Check that the disk has room.",
            Some(11 | 26) => " It is damaged: put a backup in its place with `gatherway restore`.",
            Some(8 | 14) => " Check that this user may write to the data folder.",
            _ => "",
        };
        Self::Fault(format!("The database failed: {cause}.{remedy}"))
    }
}

/// SQLite's integers are signed, and ids are not.
fn signed(id: u64) -> i64 {
    id.cast_signed()
}

fn keep_private(file: &File) -> std::io::Result<()> {
    #[cfg(unix)]
    file.set_permissions(std::os::unix::fs::PermissionsExt::from_mode(0o600))?;
    Ok(())
}

fn options(path: &Path) -> SqliteConnectOptions {
    SqliteConnectOptions::new()
        .filename(path)
        .busy_timeout(BUSY_TIMEOUT)
        .disable_statement_logging()
}

impl Store {
    /// Makes the database and the key on first use, and brings an older database up to date.
    pub async fn open(data: &Path) -> Result<Self> {
        Self::open_with(data, &Keyring::path(data)).await
    }

    /// A throwaway database, which leaves the host's key alone.
    pub async fn scratch(folder: &Path) -> Result<Self> {
        Self::open_with(folder, &folder.join("scratch.key")).await
    }

    async fn open_with(data: &Path, key_path: &Path) -> Result<Self> {
        let (lock, path) = (FolderLock::take(data)?, data.join(FILE_NAME));
        if !path.exists() {
            File::create(&path)
                .and_then(|file| keep_private(&file))
                .while_trying("make", &path)?;
        }
        let writing = options(&path)
            .journal_mode(SqliteJournalMode::Wal)
            .synchronous(SqliteSynchronous::Normal)
            .pragma("secure_delete", "ON");
        let pool = |size| {
            SqlitePoolOptions::new()
                .max_connections(size)
                .test_before_acquire(false)
                .acquire_timeout(BUSY_TIMEOUT * 3)
        };
        // It is never retired, since SQLite deletes its log when the last connection closes.
        let writer = pool(1)
            .max_lifetime(None)
            .idle_timeout(None)
            .connect_with(writing)
            .await?;
        migrations::run(&writer)
            .await
            .map_err(|error| match error {
                MigrateError::VersionMissing(_) => maintenance::too_new(&path),
                MigrateError::Execute(cause) | MigrateError::ExecuteMigration(cause, _) => {
                    cause.into()
                }
                other => Error::Fault(format!(
                    "Cannot bring {} up to date: {other}.",
                    path.display()
                )),
            })?;
        let keys = match maintenance::matching_key(&writer, key_path).await? {
            Some(keys) => keys,
            None => {
                let keys = if key_path.exists() {
                    Keyring::load(key_path)?
                } else {
                    Keyring::create(key_path)?
                };
                sqlx::query("INSERT INTO key_check VALUES (?)")
                    .bind(keys.seal("key_check", b"true")?)
                    .execute(&writer)
                    .await?;
                keys
            }
        };
        let readers = pool(READERS)
            .connect_with(options(&path).pragma("query_only", "ON"))
            .await?;
        Ok(Self {
            path,
            writer,
            readers,
            keys,
            _lock: lock,
        })
    }

    /// Puts every commit so far on the disk. SQLite could do that within each commit, but then every acknowledgement
    /// would queue behind the disk. Its locks are on its other files, so opening the log here does not disturb them.
    async fn flush(&self) -> Result<()> {
        let log = self.path.with_extension("db-wal");
        let flush = move || {
            File::options()
                .write(true)
                .open(&log)
                .and_then(|file| file.sync_data())
                .while_trying("flush", &log)
        };
        tokio::task::spawn_blocking(flush)
            .await
            .while_trying("flush", &self.path)?
    }

    pub async fn close(&self) {
        self.readers.close().await;
        self.writer.close().await;
    }

    fn seal(&self, table: &str, value: &impl Serialize) -> Result<Vec<u8>> {
        self.keys.seal(
            table,
            &serde_json::to_vec(value).while_trying("write to", &self.path)?,
        )
    }

    fn unseal<T: DeserializeOwned>(&self, table: &str, sealed: &[u8]) -> Result<T> {
        // The parser's own message could quote what a member said.
        serde_json::from_slice(&self.keys.open(table, sealed)?).map_err(|cause| {
            Error::Fault(format!(
                "A row of {table} cannot be read, at byte {}. Was it written by a newer Gatherway?",
                cause.column()
            ))
        })
    }

    async fn write(&self) -> Result<sqlx::Transaction<'static, sqlx::Sqlite>> {
        Ok(self.writer.begin_with("BEGIN IMMEDIATE").await?)
    }
}
