//! `gatherway venues`.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use serde_json::json;

use super::Shared;
use super::output::rejected_json;
use super::output::{note_rejected, say, say_json};
use crate::base::error::{Result, refuse};
use crate::base::text_file;
use crate::base::words;
use crate::guide::{Guide, VenueResult};
use crate::region::venues::import;
use crate::region::venues::price_marks;

#[derive(clap::Subcommand)]
pub enum Venues {
    /// Read CSV, TSV, GeoJSON, Mangrove's reviews or Yelp's businesses
    Import {
        /// The file; its contents decide its format
        file: PathBuf,
        /// Forget what was imported before
        #[arg(long)]
        replace: bool,
    },
    /// List the venues that a stop can be at
    List {
        /// Only the candidates for this activity, such as "cafe"
        #[arg(long)]
        activity: Option<String>,
    },
}

impl Venues {
    pub(super) fn run(self, shared: &Shared) -> Result<()> {
        match self {
            Self::Import { file, replace } => read(&shared.guide()?, &file, replace, shared.json),
            Self::List { activity } => list(&shared.guide()?, activity.as_deref(), shared.json),
        }
    }
}

fn read(guide: &Guide, file: &Path, replace: bool, as_json: bool) -> Result<()> {
    let mut listings = if replace {
        Vec::new()
    } else {
        guide.listings()?.to_vec()
    };
    let import::Report {
        matched,
        added,
        rejected,
        changed,
    } = import::merge(
        import::read(file)?,
        &mut listings,
        guide.region(),
        guide.catalogue(),
    )?;
    if changed > 0 {
        text_file::save_lines(&guide.files().venues, &listings)?;
    }
    if as_json {
        let rejected = rejected_json(&rejected);
        say_json(
            &json!({"matched": matched, "added": added, "changed": changed, "rejected": rejected}),
        );
    } else {
        note_rejected(&rejected);
        say!(
            "{matched} matched, {added} added, {} rejected.{}",
            rejected.len(),
            if changed == 0 {
                " Nothing changed."
            } else {
                ""
            }
        );
    }
    if matched + added == 0 {
        refuse!(
            "{} holds no venue that can be used in {}.",
            file.display(),
            guide.name()
        );
    }
    Ok(())
}

fn list(guide: &Guide, activity: Option<&str>, as_json: bool) -> Result<()> {
    let activities = match activity {
        Some(typed) => vec![guide.catalogue().find(typed)?],
        None => guide
            .catalogue()
            .activities()
            .filter(|activity| !activity.is_cuisine)
            .collect(),
    };
    let (mut venues, mut seen) = (Vec::new(), HashSet::new());
    for activity in activities {
        venues.extend(
            guide
                .pool(activity)?
                .venues
                .iter()
                .filter(|venue| seen.insert(venue.key))
                .map(VenueResult::from),
        );
    }
    if as_json {
        say_json(&venues);
        return Ok(());
    }
    for VenueResult {
        id,
        name,
        stars,
        price,
        ..
    } in &venues
    {
        let stars = stars.map_or_else(|| "unrated".into(), |stars| format!("{stars} stars"));
        say!(
            "{:<14} {stars:<10} {:<5} {}",
            id.0,
            price_marks(price.unwrap_or(0)),
            words::clipped(name, 80)
        );
    }
    say!("{}.", words::counted(venues.len(), "venue"));
    Ok(())
}
