//! Seals every row again: under a new key, or to bind the rows of the first schema to their ids.

use sqlx::{SqliteConnection, query, query_as, query_scalar};

use super::key::{KEY_CHECK, Keyring};
use super::sealing::{INTERACTIONS, OUTBOX, RowId, SEALED_TABLES, SealedTable};
use crate::base::error::Result;

struct SealedRow {
    rowid: i64,
    id: RowId,
    sealed: Vec<u8>,
}

/// Returns how many rows there are.
pub async fn with_newest_key(work: &mut SqliteConnection, keys: &Keyring) -> Result<usize> {
    query("UPDATE key_check SET sealed = ?")
        .bind(keys.seal(KEY_CHECK, b"true")?)
        .execute(&mut *work)
        .await?;
    let mut count = 1;
    for table in SEALED_TABLES {
        for row in rows_of(work, table).await? {
            let plain = row.id.unseal_bytes(keys, &row.sealed)?;
            replace(work, table, row.rowid, row.id.seal_bytes(keys, &plain)?).await?;
            count += 1;
        }
    }
    Ok(count)
}

/// The first schema sealed a row under its table's name alone, and its records are version 1.
pub async fn bind_unbound_rows(work: &mut SqliteConnection, keys: &Keyring) -> Result<()> {
    let has_unbound_rows: bool = query_scalar("SELECT has_unbound_rows FROM upkeep")
        .fetch_one(&mut *work)
        .await?;
    if !has_unbound_rows {
        return Ok(());
    }
    for table in SEALED_TABLES {
        let old_label = if table.name == INTERACTIONS.name {
            OUTBOX.name
        } else {
            table.name
        };
        for row in rows_of(work, table).await? {
            // A damaged row stays as it is, and must not keep the others from opening.
            let Some(record) = keys.open(old_label, &row.sealed) else {
                tracing::warn!("a row of {} is damaged", table.name);
                continue;
            };
            let versioned = [br#"{"V1":"#, &record[..], b"}"].concat();
            replace(work, table, row.rowid, row.id.seal_bytes(keys, &versioned)?).await?;
        }
    }
    query("UPDATE upkeep SET has_unbound_rows = FALSE")
        .execute(work)
        .await?;
    Ok(())
}

async fn rows_of(work: &mut SqliteConnection, table: SealedTable) -> Result<Vec<SealedRow>> {
    let SealedTable { name, id_columns } = table;
    let sql =
        format!("SELECT rowid, json_array({id_columns}), sealed FROM {name} WHERE sealed NOT NULL");
    let found: Vec<(i64, String, Vec<u8>)> = query_as(&sql).fetch_all(work).await?;
    let rows = found.into_iter().map(|(rowid, ids, sealed)| {
        let ids: Vec<i64> = serde_json::from_str(&ids).unwrap_or_default();
        SealedRow {
            rowid,
            id: table.row(&ids),
            sealed,
        }
    });
    Ok(rows.collect())
}

pub async fn replace(
    work: &mut SqliteConnection,
    table: SealedTable,
    rowid: i64,
    sealed: Vec<u8>,
) -> Result<()> {
    let sql = format!("UPDATE {} SET sealed = ? WHERE rowid = ?", table.name);
    query(&sql).bind(sealed).bind(rowid).execute(work).await?;
    Ok(())
}
