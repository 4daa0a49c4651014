//! Seals a record to its row, so that it opens nowhere else.

use super::key::Keyring;
use super::records::Versioned;
use crate::base::error::{Error, Result};

/// A table with a `sealed` column.
#[derive(Clone, Copy)]
pub struct SealedTable {
    pub name: &'static str,
    /// The columns that a row is bound to.
    pub id_columns: &'static str,
}

pub const OUTINGS: SealedTable = SealedTable::new("outings", "id, chat");
pub const CARDS: SealedTable = SealedTable::new("boards", "outing");
pub const PEOPLE: SealedTable = SealedTable::new("people", "user");
pub const RATINGS: SealedTable = SealedTable::new("ratings", "within, user");
pub const INTERACTIONS: SealedTable = SealedTable::new("interactions", "id, chat");
pub const OUTBOX: SealedTable = SealedTable::new("outbox", "id, chat");

/// A table that is missing here would not be reached when the key changes.
pub const SEALED_TABLES: [SealedTable; 6] = [OUTINGS, CARDS, PEOPLE, RATINGS, INTERACTIONS, OUTBOX];

/// One row of a sealed table.
pub struct RowId {
    table: &'static str,
    label: String,
}

impl SealedTable {
    const fn new(name: &'static str, id_columns: &'static str) -> Self {
        Self { name, id_columns }
    }

    /// `ids` are the values of its id columns, in order.
    pub fn row(self, ids: &[i64]) -> RowId {
        let mut label = self.name.to_owned();
        for id in ids {
            label += &format!("/{id}");
        }
        RowId {
            table: self.name,
            label,
        }
    }
}

impl RowId {
    pub fn seal<T: Versioned>(&self, keys: &Keyring, value: &T) -> Result<Vec<u8>> {
        let Ok(json) = serde_json::to_vec(&value.to_latest()) else {
            let table = self.table;
            return Err(Error::Fault(format!("A row of {table} cannot be written.")));
        };
        self.seal_bytes(keys, &json)
    }

    pub fn unseal<T: Versioned>(&self, keys: &Keyring, sealed: &[u8]) -> Result<T> {
        match serde_json::from_slice(&self.unseal_bytes(keys, sealed)?) {
            Ok(versioned) => Ok(T::from_any(versioned)),
            // The parser's own message could quote what a member said.
            Err(cause) => Err(Error::Fault(format!(
                "A row of {} cannot be read, at byte {}. Was it written by a newer Gatherway?",
                self.table,
                cause.column()
            ))),
        }
    }

    pub fn seal_bytes(&self, keys: &Keyring, plain: &[u8]) -> Result<Vec<u8>> {
        keys.seal(&self.label, plain)
    }

    pub fn unseal_bytes(&self, keys: &Keyring, sealed: &[u8]) -> Result<Vec<u8>> {
        keys.open(&self.label, sealed).ok_or_else(|| {
            Error::Fault(format!(
                "A row of {} has been altered or moved, so the key does not open it. Put a backup \
                 in the database's place with `gatherway restore`.",
                self.table
            ))
        })
    }
}
