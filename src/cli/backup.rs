//! `gatherway backup`, `restore` and `key`.

use std::path::{Path, PathBuf};

use super::environment::{block_on, data_folder};
use super::output::say;
use crate::base::error::{Result, refuse};
use crate::base::units::Timestamp;
use crate::base::words;
use crate::store::{self, Store};

#[derive(clap::Args)]
pub struct BackupCommand {
    /// Where to write it
    file: PathBuf,
}

impl BackupCommand {
    pub fn run(self) -> Result<()> {
        let data = data_folder()?;
        block_on(store::back_up(&data, &self.file))?;
        say!(
            "Saved {}. It opens only with {}, so keep a copy of that somewhere else.",
            self.file.display(),
            store::key_path(&data).display()
        );
        Ok(())
    }
}

#[derive(clap::Args)]
pub struct RestoreCommand {
    /// A file that `backup` wrote
    file: PathBuf,
}

impl RestoreCommand {
    pub fn run(self) -> Result<()> {
        let data = data_folder()?;
        let now = Timestamp::now();
        let replaced = block_on(store::restore(&data, &self.file, now))?;
        say!("Restored {}.", self.file.display());
        if let Some(replaced) = replaced {
            say!(
                "The database that it replaced is now {}. Delete that once you are sure.",
                replaced.display()
            );
        }
        Ok(())
    }
}

#[derive(clap::Subcommand)]
pub enum KeyCommand {
    /// Encrypt everything again with a new key. Stop the bot first
    Rotate,
}

impl KeyCommand {
    pub fn run(self) -> Result<()> {
        let data = data_folder()?;
        if !store::exists(&data) {
            refuse!(
                "There is no database in {} yet. The bot makes one, with its key, when it first \
                 runs.",
                data.display()
            );
        }
        let rows = block_on(rotate_key(&data))?;
        say!(
            "Encrypted {} with a new key. Keep a copy of {}.",
            words::counted(rows, "row"),
            store::key_path(&data).display()
        );
        say!("Its other lines only open older backups. Delete them when you have none left.");
        Ok(())
    }
}

/// Returns how many rows were encrypted again.
async fn rotate_key(data: &Path) -> Result<usize> {
    let mut store = Store::open(data).await?;
    let outcome = store.rotate_key().await;
    store.close().await;
    outcome
}
