//! `gatherway traffic`.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use serde_json::json;

use super::environment::GlobalOptions;
use super::output::{RejectedRow, note_rejected, say, say_json};
use crate::base::error::{Result, refuse};
use crate::base::text_file;
use crate::guide::Guide;
use crate::region::traffic::{self, Reading, Traffic};

#[derive(clap::Subcommand)]
pub enum TrafficCommand {
    /// Read a table of way,kmh,hours, or OSRM's segment speeds. Its rows replace earlier ones for
    /// the same roads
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

impl TrafficCommand {
    pub(super) fn run(self, options: &GlobalOptions) -> Result<()> {
        let guide = options.guide()?;
        match self {
            Self::Import { file, replace } => import(&guide, &file, replace, options.json),
            Self::Clear => clear(&guide),
        }
    }
}

fn clear(guide: &Guide) -> Result<()> {
    text_file::save_lines::<Reading>(&guide.files().traffic, &[])?;
    say!("{} has no imported traffic now.", guide.name());
    Ok(())
}

fn import(guide: &Guide, file: &Path, replace: bool, as_json: bool) -> Result<()> {
    let CheckedRows { readings, rejected } = check_rows(guide, file)?;
    let imported = readings.len();
    if imported > 0 {
        save(guide, readings, replace)?;
    }
    if as_json {
        say_json(&json!({"imported": imported, "rejected": rejected}));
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

#[derive(Default)]
struct CheckedRows {
    readings: Vec<Reading>,
    rejected: Vec<RejectedRow>,
}

/// A row is of use if it can be read and its road is in the region.
fn check_rows(guide: &Guide, file: &Path) -> Result<CheckedRows> {
    let rows = traffic::import::read(file)?;
    let readable: Vec<Reading> = rows
        .iter()
        .filter_map(|(_, row)| row.clone().ok())
        .collect();
    let known_roads = Traffic::new(&readable, guide.region())?.matched;
    let mut checked = CheckedRows::default();
    for (line, row) in rows {
        let at = format!("line {line}");
        match row {
            Ok(reading) if known_roads.contains(&reading.stretch) => checked.readings.push(reading),
            Ok(_) => {
                let cause = "the region has no such road".into();
                checked.rejected.push(RejectedRow { at, cause });
            }
            Err(cause) => checked.rejected.push(RejectedRow { at, cause }),
        }
    }
    Ok(checked)
}

/// Unless `replace` is set, earlier readings of other roads are kept.
fn save(guide: &Guide, mut readings: Vec<Reading>, replace: bool) -> Result<()> {
    let path = &guide.files().traffic;
    if !replace {
        let renewed: HashSet<_> = readings.iter().map(|reading| reading.stretch).collect();
        let mut earlier: Vec<Reading> = text_file::load_lines(path)?;
        earlier.retain(|reading| !renewed.contains(&reading.stretch));
        readings.extend(earlier);
    }
    text_file::save_lines(path, &readings)
}
