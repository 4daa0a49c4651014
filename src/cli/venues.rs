//! `gatherway venues`.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use serde_json::json;

use super::environment::GlobalOptions;
use super::output::{
    LONGEST_VENUE_NAME, RejectedRow, note, note_rejected, say, say_json, stars_or_unrated,
};
use crate::base::error::{Result, refuse};
use crate::base::{text_file, words};
use crate::guide::{Guide, VenueResult};
use crate::region::venues::import::{self, Report, VenueMerger};
use crate::region::venues::{Listing, price_marks};

#[derive(clap::Subcommand)]
pub enum VenuesCommand {
    /// Read a table, ratings, Overture's places, QRank, or a group's saved places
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
    let earlier = if replace { &[] } else { guide.listings()? };
    let mut merger = VenueMerger::new(earlier, guide.region(), guide.catalogue())?;
    let warnings = import::read(file, &mut |record| merger.add(record))?;
    let (listings, report) = merger.finish();
    if replace && report.used() > 0 {
        text_file::save_lines(&guide.files().venues, &listings)?;
    } else if report.changed > 0 {
        check_still_stored(guide, earlier)?;
        text_file::save_lines(&guide.files().venues, &listings)?;
    }
    if as_json {
        say_report_as_json(&report, &warnings);
    } else {
        say_report(&report, &warnings, replace);
    }
    if report.used() == 0 {
        refuse!(
            "{} holds no venue that can be used in {}. {}",
            file.display(),
            guide.name(),
            report.why_none_is_used()
        );
    }
    Ok(())
}

/// A large file takes long enough for a second import to end meanwhile.
fn check_still_stored(guide: &Guide, earlier: &[Listing]) -> Result<()> {
    let stored: Vec<Listing> = text_file::load_lines(&guide.files().venues)?;
    if stored != earlier {
        refuse!("Another import changed the venues meanwhile. Run this one again.");
    }
    Ok(())
}

fn rejected_rows(report: &Report) -> Vec<RejectedRow> {
    let rows = report.rejections.iter().map(|(spot, cause)| RejectedRow {
        at: spot.to_string(),
        cause: cause.clone(),
    });
    rows.collect()
}

fn say_report_as_json(report: &Report, warnings: &[String]) {
    let skipped: Vec<_> = report
        .skipped
        .iter()
        .map(|(cause, count)| json!({"cause": cause.to_string(), "count": count}))
        .collect();
    let warnings: Vec<String> = warnings.iter().cloned().chain(report.warning()).collect();
    say_json(&json!({
        "matched": report.matched,
        "added": report.added,
        "closed": report.closed,
        "changed": report.changed,
        "rejected": rejected_rows(report),
        "skipped": skipped,
        "warnings": warnings,
    }));
}

fn say_report(report: &Report, warnings: &[String], has_replaced: bool) {
    note_rejected(&rejected_rows(report));
    for (cause, count) in &report.skipped {
        note!("Skipped {count}: {cause}.");
    }
    for warning in warnings.iter().chain(&report.warning()) {
        note!("{warning}");
    }
    let mut counts = format!("{} matched, {} added", report.matched, report.added);
    if report.closed > 0 {
        counts += &format!(", {} closed", report.closed);
    }
    let is_replaced = has_replaced && report.used() > 0;
    let unchanged = if report.changed == 0 && !is_replaced {
        " Nothing changed."
    } else {
        ""
    };
    say!("{counts}, {} rejected.{unchanged}", report.rejected);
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
