//! `gatherway backup`, `restore` and `key`.

use std::path::PathBuf;

use super::output::say;
use super::{block_on, data_folder};
use crate::base::error::{Result, refuse};
use crate::store::Store;

#[derive(clap::Args)]
pub struct Backup {
    /// Where to write it
    file: PathBuf,
}

#[derive(clap::Args)]
pub struct Restore {
    /// A file that `backup` wrote
    file: PathBuf,
}

#[derive(clap::Subcommand)]
pub enum Key {
    /// Encrypt everything again with a new key. Stop the bot first
    Rotate,
}

impl Backup {
    pub(super) fn run(self) -> Result<()> {
        let data = data_folder()?;
        block_on(Store::back_up(&data, &self.file))?;
        say!(
            "Saved {}. It opens only with {}, so keep a copy of that somewhere else.",
            self.file.display(),
            Store::key_path(&data).display()
        );
        Ok(())
    }
}

impl Restore {
    pub(super) fn run(self) -> Result<()> {
        let kept = block_on(Store::restore(
            &data_folder()?,
            &self.file,
            chrono::Utc::now().timestamp(),
        ))?;
        say!("Restored {}.", self.file.display());
        kept.iter().for_each(|kept| {
            say!(
                "The database that it replaced is now {}. Delete that once you are sure.",
                kept.display()
            )
        });
        Ok(())
    }
}

impl Key {
    pub(super) fn run(self) -> Result<()> {
        let data = data_folder()?;
        if !Store::exists(&data) {
            refuse!(
                "There is no database in {} yet. The bot makes one, with its key, when it first runs.",
                data.display()
            );
        }
        let rows = block_on(async {
            let mut store = Store::open(&data).await?;
            let rows = store.rotate_key().await;
            store.close().await;
            rows
        })?;
        say!(
            "Encrypted {} with a new key. Keep a copy of {}.",
            crate::base::words::counted(rows, "row"),
            Store::key_path(&data).display()
        );
        say!("Its other lines only open older backups. Delete them when you have none left.");
        Ok(())
    }
}
