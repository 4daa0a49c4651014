//! The key that seals members' data, kept in a file outside the database.
//!
//! The file holds one key to a line, in hexadecimal. The first seals; the others only open what they once sealed.

use std::io::Write;
use std::path::{Path, PathBuf};

use chacha20poly1305::aead::{Aead, AeadCore, KeyInit, OsRng, Payload};
use chacha20poly1305::{XChaCha20Poly1305, XNonce};

use crate::base::array_file::replace_file;
use crate::base::error::{Error, FileContext, Result};

const KEY_BYTES: usize = 32;
const NONCE_BYTES: usize = 24;

pub struct Keyring {
    path: PathBuf,
    /// Newest first, and never empty.
    keys: Vec<[u8; KEY_BYTES]>,
}

impl Keyring {
    /// `GATHERWAY_KEY_FILE`, or else a file in the data folder.
    pub fn path(data: &Path) -> PathBuf {
        std::env::var_os("GATHERWAY_KEY_FILE")
            .filter(|path| !path.is_empty())
            .map_or_else(|| data.join("secret.key"), PathBuf::from)
    }

    pub fn load(path: &Path) -> Result<Self> {
        let text = crate::base::text_file::decode(
            &std::fs::read(path).while_trying("read the key", path)?,
        );
        let lines = text
            .lines()
            .map(str::trim)
            .filter(|line| !line.is_empty() && !line.starts_with('#'));
        let keys: Option<Vec<_>> = lines
            .map(|line| hex::FromHex::from_hex(line).ok())
            .collect();
        let keys = keys.filter(|keys| !keys.is_empty()).ok_or_else(|| {
            Error::Fault(format!(
                "{} is not a key file: each line is 64 hexadecimal digits. Put back your copy of it.",
                path.display()
            ))
        })?;
        Ok(Self {
            path: path.into(),
            keys,
        })
    }

    pub fn create(path: &Path) -> Result<Self> {
        Self {
            path: path.into(),
            keys: Vec::new(),
        }
        .with_new_key()
    }

    /// Saves the file with a new key at its head.
    pub fn with_new_key(&self) -> Result<Self> {
        let keys: Vec<[u8; KEY_BYTES]> = [XChaCha20Poly1305::generate_key(&mut OsRng).into()]
            .into_iter()
            .chain(self.keys.clone())
            .collect();
        replace_file(&self.path, |mut file| {
            super::keep_private(file)?;
            writeln!(
                file,
                "# Gatherway's keys. The first is in use; any others open older backups. Keep a copy."
            )?;
            keys.iter()
                .try_for_each(|key| writeln!(file, "{}", hex::encode(key)))
        })?;
        Ok(Self {
            path: self.path.clone(),
            keys,
        })
    }

    /// What is sealed for one `table` does not open in another.
    pub fn seal(&self, table: &str, plain: &[u8]) -> Result<Vec<u8>> {
        let nonce = XChaCha20Poly1305::generate_nonce(&mut OsRng);
        let sealed = XChaCha20Poly1305::new(&self.keys[0].into()).encrypt(
            &nonce,
            Payload {
                msg: plain,
                aad: table.as_bytes(),
            },
        );
        sealed
            .map(|sealed| [&nonce[..], &sealed].concat())
            .map_err(|_| Error::Fault("Cannot encrypt a record.".into()))
    }

    pub fn open(&self, table: &str, sealed: &[u8]) -> Result<Vec<u8>> {
        let open = |key: &[u8; KEY_BYTES]| {
            let (nonce, msg) = sealed.split_first_chunk::<NONCE_BYTES>()?;
            XChaCha20Poly1305::new(key.into())
                .decrypt(
                    &XNonce::from(*nonce),
                    Payload {
                        msg,
                        aad: table.as_bytes(),
                    },
                )
                .ok()
        };
        self.keys.iter().find_map(open).ok_or_else(|| {
            Error::Fault(format!(
                "The key in {} does not open this database. Put back the key file that was made with it, or \
                 move the database away to start afresh.",
                self.path.display()
            ))
        })
    }
}
