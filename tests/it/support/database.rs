//! The bot's database, as another program would open it.

use sqlx::sqlite::SqliteConnectOptions;
use sqlx::{Connection, SqliteConnection};
use tokio::runtime::Runtime;

use super::host::Host;

pub struct Database(SqliteConnection, Runtime);

impl Database {
    pub fn of(host: &Host) -> Self {
        let (runtime, options) = (
            Runtime::new().unwrap(),
            SqliteConnectOptions::new().filename(host.path("data/gatherway.db")),
        );
        Self(
            runtime
                .block_on(SqliteConnection::connect_with(&options))
                .unwrap(),
            runtime,
        )
    }

    pub fn execute(&mut self, sql: &str) {
        self.1
            .block_on(sqlx::raw_sql(sql).execute(&mut self.0))
            .unwrap();
    }

    pub fn texts(&mut self, sql: &str) -> Vec<String> {
        self.1
            .block_on(sqlx::query_scalar(sql).fetch_all(&mut self.0))
            .unwrap()
    }

    /// Every encrypted row of a table, as it is on disk.
    pub fn sealed(&mut self, table: &str) -> Vec<Vec<u8>> {
        self.texts(&format!("SELECT hex(sealed) FROM {table}"))
            .iter()
            .map(|row| hex::decode(row).unwrap())
            .collect()
    }
}
