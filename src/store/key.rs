//! The key that seals members' data, kept in a file outside the database.
//!
//! The file holds one key to a line, in hexadecimal. The first seals; the others only open what
//! they once sealed.

use std::io::Write;
use std::path::{Path, PathBuf};

use chacha20poly1305::aead::{Aead, AeadCore, KeyInit, OsRng, Payload};
use chacha20poly1305::{XChaCha20Poly1305, XNonce};
use hex::FromHex;
use sqlx::{SqlitePool, query, query_scalar};

use super::connection::{FILE_NAME, keep_private};
use crate::base::array_file::replace_file;
use crate::base::error::{Error, FileContext, Result};
use crate::base::text_file;

const NONCE_BYTES: usize = 24;
const HEADING: &str =
    "# Gatherway's keys. The first is in use; any others open older backups. Keep a copy.";
/// The table that shows whether a key is the right one, and the label that its row is sealed under.
pub const KEY_CHECK: &str = "key_check";

type KeyBytes = [u8; 32];

pub struct Keyring {
    path: PathBuf,
    /// Newest first, and never empty.
    keys: Vec<KeyBytes>,
}

/// `GATHERWAY_KEY_FILE`, or else a file in the data folder.
pub fn key_path(data: &Path) -> PathBuf {
    match std::env::var_os("GATHERWAY_KEY_FILE") {
        Some(path) if !path.is_empty() => path.into(),
        _ => data.join("secret.key"),
    }
}

impl Keyring {
    /// The keys that open a database. `None` if nothing has been sealed in it yet.
    pub async fn matching(database: &SqlitePool, path: &Path) -> Result<Option<Self>> {
        let check: Option<Vec<u8>> = query_scalar("SELECT sealed FROM key_check")
            .fetch_optional(database)
            .await?;
        let Some(check) = check else {
            return Ok(None);
        };
        if !path.exists() {
            return Err(Error::Fault(format!(
                "The key file {} is missing, and the database cannot be read without it. \
                 Put it back, or move {FILE_NAME} away to start afresh.",
                path.display()
            )));
        }
        let keys = Self::load(path)?;
        if keys.open(KEY_CHECK, &check).is_none() {
            return Err(Error::Fault(format!(
                "The key in {} does not open this database. Put back the key file that was made \
                 with it, or move the database away to start afresh.",
                path.display()
            )));
        }
        Ok(Some(keys))
    }

    /// Ties a new database to the key file, which is made if there is none.
    pub async fn assign(database: &SqlitePool, path: &Path) -> Result<Self> {
        let keys = if path.exists() {
            Self::load(path)?
        } else {
            Self::save(path, vec![new_key()])?
        };
        query("INSERT INTO key_check VALUES (?)")
            .bind(keys.seal(KEY_CHECK, b"true")?)
            .execute(database)
            .await?;
        Ok(keys)
    }

    /// Saves the file with a new key at its head.
    pub fn with_new_key(&self) -> Result<Self> {
        let mut keys = vec![new_key()];
        keys.extend(&self.keys);
        Self::save(&self.path, keys)
    }

    fn load(path: &Path) -> Result<Self> {
        let bytes = std::fs::read(path).while_trying("read the key", path)?;
        let keys: Option<Vec<KeyBytes>> = text_file::decode(&bytes)
            .lines()
            .map(str::trim)
            .filter(|line| !line.is_empty() && !line.starts_with('#'))
            .map(|line| KeyBytes::from_hex(line).ok())
            .collect();
        match keys {
            Some(keys) if !keys.is_empty() => Ok(Self {
                path: path.into(),
                keys,
            }),
            _ => Err(Error::Fault(format!(
                "{} is not a key file: each line is 64 hexadecimal digits. Put back your copy of \
                 it.",
                path.display()
            ))),
        }
    }

    fn save(path: &Path, keys: Vec<KeyBytes>) -> Result<Self> {
        replace_file(path, |mut file| {
            keep_private(file)?;
            writeln!(file, "{HEADING}")?;
            for key in &keys {
                writeln!(file, "{}", hex::encode(key))?;
            }
            Ok(())
        })?;
        Ok(Self {
            path: path.into(),
            keys,
        })
    }

    /// What is sealed under one `label` does not open under another.
    pub fn seal(&self, label: &str, plain: &[u8]) -> Result<Vec<u8>> {
        let nonce = XChaCha20Poly1305::generate_nonce(&mut OsRng);
        let payload = Payload {
            msg: plain,
            aad: label.as_bytes(),
        };
        let cipher = XChaCha20Poly1305::new(&self.keys[0].into());
        let Ok(encrypted) = cipher.encrypt(&nonce, payload) else {
            return Err(Error::Fault("Cannot encrypt a record.".into()));
        };
        Ok([&nonce[..], &encrypted].concat())
    }

    pub fn open(&self, label: &str, sealed: &[u8]) -> Option<Vec<u8>> {
        let (nonce, encrypted) = sealed.split_first_chunk::<NONCE_BYTES>()?;
        self.keys.iter().find_map(|key| {
            let payload = Payload {
                msg: encrypted,
                aad: label.as_bytes(),
            };
            let cipher = XChaCha20Poly1305::new(key.into());
            cipher.decrypt(&XNonce::from(*nonce), payload).ok()
        })
    }
}

fn new_key() -> KeyBytes {
    XChaCha20Poly1305::generate_key(&mut OsRng).into()
}
