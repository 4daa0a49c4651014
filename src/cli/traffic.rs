//! `gatherway traffic`.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use serde_json::json;

use super::Shared;
use super::output::rejected_json;
use super::output::{note_rejected, say, say_json};
use crate::base::error::{Result, refuse};
use crate::base::text_file;
use crate::guide::Guide;
use crate::region::traffic::{self, Reading};

#[derive(clap::Subcommand)]
pub enum Traffic {
    /// Read a table of way,kmh,hours, or OSRM's segment speeds. Its rows replace earlier ones for the same roads
    Import {
        /// The table
        file: PathBuf,
        /// Forget what was imported before
        #[arg(long)]
        replace: bool,
    },
    /// Forget all imported speeds and closures
    Clear,
}

impl Traffic {
    pub(super) fn run(self, shared: &Shared) -> Result<()> {
        let guide = shared.guide()?;
        match self {
            Self::Import { file, replace } => read(&guide, &file, replace, shared.json),
            Self::Clear => text_file::save_lines::<Reading>(&guide.files().traffic, &[])
                .inspect(|()| say!("{} has no imported traffic now.", guide.name())),
        }
    }
}

fn read(guide: &Guide, file: &Path, replace: bool, as_json: bool) -> Result<()> {
    let rows = traffic::import::read(file)?;
    let matched = traffic::Traffic::new(
        &rows
            .iter()
            .filter_map(|(_, row)| row.clone().ok())
            .collect::<Vec<_>>(),
        guide.region(),
    )?
    .matched;
    let (mut readings, mut rejected) = (Vec::new(), Vec::new());
    for (line, row) in rows {
        match row.and_then(|reading| {
            if matched.contains(&reading.stretch) {
                Ok(reading)
            } else {
                Err("the region has no such road".into())
            }
        }) {
            Ok(reading) => readings.push(reading),
            Err(cause) => rejected.push((format!("line {line}"), cause)),
        }
    }
    let imported = readings.len();
    if imported > 0 {
        let renewed: HashSet<_> = readings.iter().map(|reading| reading.stretch).collect();
        let earlier: Vec<Reading> = if replace {
            Vec::new()
        } else {
            text_file::load_lines(&guide.files().traffic)?
        };
        readings.extend(
            earlier
                .into_iter()
                .filter(|reading| !renewed.contains(&reading.stretch)),
        );
        text_file::save_lines(&guide.files().traffic, &readings)?;
    }
    if as_json {
        say_json(&json!({"imported": imported, "rejected": rejected_json(&rejected)}));
    } else {
        note_rejected(&rejected);
        say!("{imported} imported, {} rejected.", rejected.len());
    }
    if imported == 0 {
        refuse!(
            "{} holds no row that can be used in {}. Nothing changed.",
            file.display(),
            guide.name()
        );
    }
    Ok(())
}
