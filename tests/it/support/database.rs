//! The bot's database, as another program would open it.

use sqlx::sqlite::SqliteConnectOptions;
use sqlx::{Connection, SqliteConnection};
use tokio::runtime::Runtime;

use super::host::Host;

pub struct Database {
    connection: SqliteConnection,
    runtime: Runtime,
}

impl Database {
    pub fn of(host: &Host) -> Self {
        let runtime = Runtime::new().unwrap();
        let options = SqliteConnectOptions::new().filename(host.path("data/gatherway.db"));
        let connecting = SqliteConnection::connect_with(&options);
        Self {
            connection: runtime.block_on(connecting).unwrap(),
            runtime,
        }
    }

    pub fn execute(&mut self, sql: &str) {
        let running = sqlx::raw_sql(sql).execute(&mut self.connection);
        self.runtime.block_on(running).unwrap();
    }

    pub fn number(&mut self, sql: &str) -> i64 {
        let fetching = sqlx::query_scalar(sql).fetch_one(&mut self.connection);
        self.runtime.block_on(fetching).unwrap()
    }

    /// Every encrypted row of a table, as it is on disk. A `WHERE` clause may follow the name.
    pub fn sealed(&mut self, table: &str) -> Vec<Vec<u8>> {
        let sql = format!("SELECT hex(sealed) FROM {table}");
        let fetching = sqlx::query_scalar(&sql).fetch_all(&mut self.connection);
        let rows: Vec<String> = self.runtime.block_on(fetching).unwrap();
        rows.iter().map(|row| hex::decode(row).unwrap()).collect()
    }
}
