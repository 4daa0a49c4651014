//! `gatherway transit`.

use serde_json::json;

use super::environment::GlobalOptions;
use super::output::{note, say, say_json};
use super::region::progress;
use crate::base::error::{Result, refuse};
use crate::base::units::Timestamp;
use crate::base::words;
use crate::guide::{Guide, InstalledFeed, shown_source};
use crate::region::gtfs::catalogue::FeedCandidate;
use crate::region::gtfs::realtime::LiveSource;
use crate::travel::transit::FeedAbout;

const MOST_CANDIDATES_SHOWN: usize = 12;
const LONGEST_NAMES: usize = 100;

#[derive(clap::Subcommand)]
pub enum TransitCommand {
    /// Install a GTFS timetable. Only its part in the region is kept
    Add {
        /// A zip, a folder or a URL
        source: String,
        /// What to call the feed; by default, after its source
        #[arg(long)]
        name: Option<String>,
    },
    /// List feeds that may serve the region, from the Mobility Database
    Find {
        /// Another copy of its catalogue
        #[arg(long, value_name = "FILE_OR_URL")]
        catalogue: Option<String>,
    },
    /// List the installed feeds
    List,
    /// Read feeds again from their sources. One whose new version is bad stays as it is
    Update {
        /// Which; all of them if none is named
        name: Option<String>,
    },
    /// Say where a feed's delays and cancellations are to be had
    Live {
        /// Which feed
        name: String,
        /// The address of its GTFS-Realtime trip updates
        #[arg(required_unless_present = "off")]
        url: Option<String>,
        /// A header that holds its key
        #[arg(
            long,
            value_name = "NAME: VALUE",
            env = "GATHERWAY_LIVE_HEADER",
            hide_env_values = true
        )]
        header: Option<String>,
        /// Go by the timetable alone again
        #[arg(long, conflicts_with = "url")]
        off: bool,
    },
    /// Remove a feed
    Remove {
        /// Which
        name: String,
    },
}

impl TransitCommand {
    pub(super) fn run(self, options: &GlobalOptions) -> Result<()> {
        let guide = options.guide()?;
        let now = Timestamp::now();
        match self {
            Self::Add { source, name } => {
                let installed = guide.add_feed(&source, name.as_deref(), now, &progress)?;
                report(&guide, &[installed], options.json);
                Ok(())
            }
            Self::Find { catalogue } => find(&guide, catalogue.as_deref(), options.json),
            Self::List => list(&guide, options.json),
            Self::Update { name } => update(&guide, name.as_deref(), options.json),
            Self::Live {
                name, url, header, ..
            } => set_live(&guide, &name, url.as_deref(), header.as_deref()),
            Self::Remove { name } => {
                let name = guide.choose_feed(&name)?;
                guide.remove_feed(&name)?;
                note!("Removed {name}.");
                list(&options.guide()?, options.json)
            }
        }
    }
}

fn report(guide: &Guide, feeds: &[InstalledFeed], as_json: bool) {
    let mut listed = Vec::new();
    for InstalledFeed {
        name,
        about,
        skipped,
    } in feeds
    {
        for rows in skipped {
            note!(
                "Skipped {} of {}, the first on line {}: {}.",
                words::counted(rows.rows, "row"),
                rows.file,
                rows.first_line,
                rows.cause
            );
        }
        let mut entry = show(guide, name, about, as_json);
        entry["skipped"] = json!(skipped);
        listed.push(entry);
    }
    if as_json {
        say_json(&listed);
    }
}

fn list(guide: &Guide, as_json: bool) -> Result<()> {
    let mut listed = Vec::new();
    for (feed, about) in guide.feeds() {
        let mut entry = show(guide, &feed.name, about, as_json);
        let host = feed.live.as_ref().map(LiveSource::host);
        if let Some(host) = host.as_ref().filter(|_| !as_json) {
            say!("  Live data comes from {host}.");
        }
        entry["live"] = json!(host);
        listed.push(entry);
    }
    let faults = &guide.open_feeds().faults;
    if as_json {
        say_json(&listed);
    } else if listed.is_empty() && faults.is_empty() {
        say!(
            "{} has no timetable. `gatherway transit find` lists feeds to add.",
            guide.name()
        );
    }
    for (_, fault) in faults {
        note!("{fault}");
    }
    if !faults.is_empty() {
        refuse!("Not every feed can be opened.");
    }
    Ok(())
}

/// Prints it, unless its JSON is wanted.
fn show(guide: &Guide, name: &str, about: &FeedAbout, as_json: bool) -> serde_json::Value {
    if !as_json {
        say!("{name}: {}", summary(about));
    }
    if let Some(warning) = guide.expiry_warning(name, about, Timestamp::now()) {
        note!("{warning}");
    }
    json!({
        "name": name,
        "stops": about.stops,
        "trips": about.trips,
        "first_day": about.first_day,
        "last_day": about.last_day,
        "operators": about.operators,
        "source": shown_source(&about.source),
    })
}

pub(super) fn summary(about: &FeedAbout) -> String {
    let stops = words::counted(about.stops, "stop");
    let trips = words::counted(about.trips, "trip");
    let summary = format!(
        "{stops}, {trips}, from {} to {}",
        about.first_day, about.last_day
    );
    if about.operators.is_empty() {
        return format!("{summary}.");
    }
    let operators = words::clipped(&about.operators.join(", "), LONGEST_NAMES);
    format!("{summary}, run by {}.", operators.trim_end_matches('.'))
}

/// One that fails does not stop the rest.
fn update(guide: &Guide, name: Option<&str>, as_json: bool) -> Result<()> {
    let names = match name {
        Some(name) => vec![guide.choose_feed(name)?],
        None => guide.files().feed_names(),
    };
    if names.is_empty() {
        return list(guide, as_json);
    }
    let mut updated = Vec::new();
    for name in &names {
        match guide.update_feed(name, Timestamp::now(), &progress) {
            Ok(installed) => updated.push(installed),
            Err(error) => note!("{error}"),
        }
    }
    report(guide, &updated, as_json);
    if updated.len() < names.len() {
        refuse!("Not every feed was updated.");
    }
    Ok(())
}

/// A source that does not answer just now is kept all the same.
fn set_live(guide: &Guide, name: &str, url: Option<&str>, header: Option<&str>) -> Result<()> {
    let name = guide.choose_feed(name)?;
    let source = url.map(|url| LiveSource::new(url, header)).transpose()?;
    guide.set_live_source(&name, source.as_ref())?;
    let Some(source) = source else {
        say!("{name} goes by its timetable alone now.");
        return Ok(());
    };
    say!("{name} takes its live data from {} now.", source.host());
    match source.fetch_fresh(Timestamp::now()) {
        Ok(heard) => say!("It tells of {}.", words::counted(heard.trips.len(), "trip")),
        Err(error) => {
            note!("{error} Until that is put right, riders are told the timetable's times.")
        }
    }
    Ok(())
}

fn find(guide: &Guide, catalogue: Option<&str>, as_json: bool) -> Result<()> {
    let catalogue = catalogue.unwrap_or(&guide.settings().transit.catalogue);
    let candidates = guide.feed_candidates(catalogue)?;
    if as_json {
        say_json(&candidates);
    }
    if candidates.is_empty() {
        refuse!(
            "The catalogue has no feed for {}. Ask the operator for its GTFS feed.",
            guide.name()
        );
    }
    if as_json {
        return Ok(());
    }
    say!(
        "The likeliest come first. Add any with `gatherway transit add URL --name NAME`, if its licence suits you."
    );
    for candidate in candidates.iter().take(MOST_CANDIDATES_SHOWN) {
        describe(candidate);
    }
    if candidates.len() > MOST_CANDIDATES_SHOWN {
        say!(
            "…and {} more. Add --json to list them all.",
            candidates.len() - MOST_CANDIDATES_SHOWN
        );
    }
    Ok(())
}

fn describe(candidate: &FeedCandidate) {
    let provider = words::clipped(&candidate.provider, LONGEST_NAMES);
    let mut facts = vec![&candidate.name, &candidate.town, &candidate.status];
    facts.retain(|fact| !fact.is_empty());
    let facts: String = facts.iter().map(|fact| format!(", {fact}")).collect();
    say!("\n{provider} ({}{facts})", candidate.id);
    say!("  Timetable: {}", candidate.url);
    if let Some(url) = &candidate.live_url {
        say!("  Live data: {url}");
    }
    say!(
        "  Licence: {}",
        candidate.licence.as_deref().unwrap_or("not stated")
    );
}
