//! `gatherway venues`.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use serde_json::json;

use super::environment::GlobalOptions;
use super::output::{
    LONGEST_VENUE_NAME, RejectedRow, note_rejected, say, say_json, stars_or_unrated,
};
use crate::base::error::{Result, refuse};
use crate::base::{text_file, words};
use crate::guide::{Guide, VenueResult};
use crate::region::venues::{import, price_marks};

#[derive(clap::Subcommand)]
pub enum VenuesCommand {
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

impl VenuesCommand {
    pub(super) fn run(self, options: &GlobalOptions) -> Result<()> {
        let guide = options.guide()?;
        match self {
            Self::Import { file, replace } => import_file(&guide, &file, replace, options.json),
            Self::List { activity } => list(&guide, activity.as_deref(), options.json),
        }
    }
}

fn import_file(guide: &Guide, file: &Path, replace: bool, as_json: bool) -> Result<()> {
    let mut listings = if replace {
        Vec::new()
    } else {
        guide.listings()?.to_vec()
    };
    let rows = import::read(file)?;
    let report = import::merge(rows, &mut listings, guide.region(), guide.catalogue())?;
    if report.changed > 0 {
        text_file::save_lines(&guide.files().venues, &listings)?;
    }
    let mut rejected = Vec::new();
    for (spot, cause) in report.rejected {
        let at = spot.to_string();
        rejected.push(RejectedRow { at, cause });
    }
    if as_json {
        say_json(&json!({
            "matched": report.matched,
            "added": report.added,
            "changed": report.changed,
            "rejected": rejected,
        }));
    } else {
        note_rejected(&rejected);
        let unchanged = if report.changed == 0 {
            " Nothing changed."
        } else {
            ""
        };
        say!(
            "{} matched, {} added, {} rejected.{unchanged}",
            report.matched,
            report.added,
            rejected.len()
        );
    }
    if report.matched + report.added == 0 {
        refuse!(
            "{} holds no venue that can be used in {}.",
            file.display(),
            guide.name()
        );
    }
    Ok(())
}

fn list(guide: &Guide, activity: Option<&str>, as_json: bool) -> Result<()> {
    let venues = candidates(guide, activity)?;
    if as_json {
        say_json(&venues);
        return Ok(());
    }
    for venue in &venues {
        let stars = stars_or_unrated(venue.stars);
        let price = price_marks(venue.price.unwrap_or(0));
        let name = words::clipped(&venue.name, LONGEST_VENUE_NAME);
        say!("{:<14} {stars:<10} {price:<5} {name}", venue.id.0);
    }
    say!("{}.", words::counted(venues.len(), "venue"));
    Ok(())
}

/// The venues of one activity, or of all of them with each venue once.
fn candidates(guide: &Guide, activity: Option<&str>) -> Result<Vec<VenueResult>> {
    let catalogue = guide.catalogue();
    let activities = match activity {
        Some(typed) => vec![catalogue.find(typed)?],
        None => catalogue
            .activities()
            .filter(|activity| !activity.is_cuisine)
            .collect(),
    };
    let mut venues = Vec::new();
    let mut seen = HashSet::new();
    for activity in activities {
        for venue in guide.pool(activity)?.venues.iter() {
            if seen.insert(venue.key) {
                venues.push(VenueResult::from(venue));
            }
        }
    }
    Ok(venues)
}
