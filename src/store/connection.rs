//! How the database's file is reached, and what its failures mean to a host.

use std::fs::{self, File, TryLockError};
use std::path::Path;
use std::time::Duration;

use sqlx::sqlite::{SqliteConnectOptions, SqliteJournalMode, SqlitePoolOptions, SqliteSynchronous};
use sqlx::{ConnectOptions, SqlitePool};

use crate::base::error::{Error, FileContext, Result};

pub const FILE_NAME: &str = "gatherway.db";
const BUSY_TIMEOUT: Duration = Duration::from_secs(3);
const READERS: u32 = 4;

const SQLITE_BUSY: i32 = 5;
const SQLITE_LOCKED: i32 = 6;
const SQLITE_READONLY: i32 = 8;
const SQLITE_IOERR: i32 = 10;
const SQLITE_CORRUPT: i32 = 11;
const SQLITE_FULL: i32 = 13;
const SQLITE_CANTOPEN: i32 = 14;
const SQLITE_NOTADB: i32 = 26;

/// Held by the one process that may change a data folder's database. The system lets go of it when
/// that ends.
pub struct FolderLock(#[expect(dead_code, reason = "it is held, not read")] File);

impl FolderLock {
    pub fn take(data: &Path) -> Result<Self> {
        fs::create_dir_all(data).while_trying("make", data)?;
        let path = data.join("lock");
        let file = File::options().create(true).append(true).open(&path);
        let file = file.while_trying("open", &path)?;
        match file.try_lock() {
            Ok(()) => Ok(Self(file)),
            Err(TryLockError::WouldBlock) => Err(Error::Fault(format!(
                "Gatherway is already running on {}. Stop it first, or give this one its own \
                 GATHERWAY_DATA.",
                data.display()
            ))),
            Err(cause) => Err(cause).while_trying("lock", &path),
        }
    }
}

impl From<sqlx::Error> for Error {
    fn from(cause: sqlx::Error) -> Self {
        let remedy = match primary_code(&cause) {
            Some(SQLITE_BUSY | SQLITE_LOCKED) => " Another program has it locked: close that.",
            Some(SQLITE_IOERR | SQLITE_FULL) => " Check that the disk has room.",
            Some(SQLITE_CORRUPT | SQLITE_NOTADB) => {
                " It is damaged: put a backup in its place with `gatherway restore`."
            }
            Some(SQLITE_READONLY | SQLITE_CANTOPEN) => {
                " Check that this user may write to the data folder."
            }
            _ => "",
        };
        Self::Fault(format!("The database failed: {cause}.{remedy}"))
    }
}

fn primary_code(error: &sqlx::Error) -> Option<i32> {
    let extended: i32 = error.as_database_error()?.code()?.parse().ok()?;
    Some(extended & 0xff)
}

/// SQLite's integers are signed, and ids are not.
pub fn signed(id: u64) -> i64 {
    id.cast_signed()
}

pub fn keep_private(file: &File) -> std::io::Result<()> {
    #[cfg(unix)]
    file.set_permissions(std::os::unix::fs::PermissionsExt::from_mode(0o600))?;
    Ok(())
}

pub fn options(path: &Path) -> SqliteConnectOptions {
    SqliteConnectOptions::new()
        .filename(path)
        .busy_timeout(BUSY_TIMEOUT)
        .disable_statement_logging()
}

/// Makes the file if there is none.
pub async fn connect_writer(path: &Path) -> Result<SqlitePool> {
    if !path.exists() {
        let file = File::create(path).while_trying("make", path)?;
        keep_private(&file).while_trying("make", path)?;
    }
    let options = options(path)
        .journal_mode(SqliteJournalMode::Wal)
        .synchronous(SqliteSynchronous::Normal)
        .pragma("secure_delete", "ON");
    // It is never retired, since SQLite deletes its log when the last connection closes.
    let pool = pool_options(1).max_lifetime(None).idle_timeout(None);
    Ok(pool.connect_with(options).await?)
}

pub async fn connect_readers(path: &Path) -> Result<SqlitePool> {
    let options = options(path).pragma("query_only", "ON");
    Ok(pool_options(READERS).connect_with(options).await?)
}

fn pool_options(size: u32) -> SqlitePoolOptions {
    SqlitePoolOptions::new()
        .max_connections(size)
        .test_before_acquire(false)
        .acquire_timeout(BUSY_TIMEOUT * 3)
}
