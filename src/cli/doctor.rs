//! `gatherway doctor`.

use std::io::{self, Write};
use std::path::Path;

use serde::Serialize;

use super::environment::{GlobalOptions, block_on, data_folder};
use super::hosting::Monitor;
use super::output::{say, say_json};
use super::region::advice_to_update;
use super::transit::summary;
use crate::base::error::{Error, Result, refuse};
use crate::base::units::Timestamp;
use crate::base::words;
use crate::discord::{Discord, ENDPOINT_URL_ADVICE, Login};
use crate::guide::{Guide, Regions};
use crate::store;

/// Enough to show that the disk is not full.
const TRIAL_FILE_BYTES: usize = 64 << 10;

#[derive(Serialize)]
struct CheckResult {
    check: String,
    detail: String,
    ok: bool,
}

impl CheckResult {
    fn new(check: &str, outcome: Result<String>) -> Self {
        Self {
            check: check.into(),
            ok: outcome.is_ok(),
            detail: outcome.unwrap_or_else(|error| error.to_string()),
        }
    }
}

pub fn run(options: &GlobalOptions) -> Result<()> {
    let results = check_everything(&data_folder()?);
    if options.json {
        say_json(&results);
    } else {
        for result in &results {
            let verdict = if result.ok { "ok " } else { "FIX" };
            say!("{verdict} {}: {}", result.check, result.detail);
        }
    }
    let failures = results.iter().filter(|result| !result.ok).count();
    if failures > 0 {
        refuse!("{} to fix.", words::counted(failures, "thing"));
    }
    Ok(())
}

fn check_everything(data: &Path) -> Vec<CheckResult> {
    let regions = Regions::open(data);
    let settings = match &regions {
        Ok(regions) => check_settings(regions),
        Err(error) => Err(error.clone()),
    };
    let mut results = vec![
        CheckResult::new("data folder", check_folder(data)),
        CheckResult::new("settings", settings),
        CheckResult::new("token", block_on(check_token())),
        CheckResult::new("database and key", block_on(check_database(data))),
    ];
    if let Ok(regions) = &regions {
        results.extend(check_regions(regions));
    }
    results
}

fn check_folder(data: &Path) -> Result<String> {
    if let Err(cause) = write_trial_file(data) {
        refuse!(
            "Cannot write to {}: {cause}. Make room, give this user access, or set GATHERWAY_DATA.",
            data.display()
        );
    }
    Ok(format!("{} can be written to.", data.display()))
}

fn write_trial_file(folder: &Path) -> io::Result<()> {
    std::fs::create_dir_all(folder)?;
    let mut file = tempfile::tempfile_in(folder)?;
    file.write_all(&[0; TRIAL_FILE_BYTES])
}

/// Opening the regions has checked every setting but the monitor's address.
fn check_settings(regions: &Regions) -> Result<String> {
    Monitor::address(&regions.settings.hosting.monitor)?;
    regions.catalogue.vocabulary()?;
    Ok("They are valid.".into())
}

async fn check_token() -> Result<String> {
    let login = Login::from_environment()?;
    let discord = Discord::log_in(login).await?;
    if discord.has_endpoint_url().await == Some(true) {
        refuse!("It belongs to {}. {ENDPOINT_URL_ADVICE}", discord.name);
    }
    Ok(format!(
        "It belongs to {}. Invite it with {}",
        discord.name,
        discord.server_invite_link()
    ))
}

async fn check_database(data: &Path) -> Result<String> {
    if !store::exists(data) {
        return Ok("There are none yet. The bot makes both when it first runs.".into());
    }
    let open_outings = store::inspect(data).await?.unsigned_abs() as usize;
    Ok(format!(
        "It is whole, holds {}, and opens with {}.",
        words::counted(open_outings, "open outing"),
        store::key_path(data).display()
    ))
}

fn check_regions(regions: &Regions) -> Vec<CheckResult> {
    let names = regions.names();
    if names.is_empty() {
        // The refusal to choose among none says how to add one.
        return vec![CheckResult::new("regions", regions.choose(None))];
    }
    let mut results = Vec::new();
    for name in &names {
        results.push(CheckResult::new(
            &format!("region {name}"),
            check_region(regions, name),
        ));
        if let Ok(guide) = regions.guide(name) {
            results.extend(check_feeds(&guide));
        }
    }
    results
}

fn check_feeds(guide: &Guide) -> Vec<CheckResult> {
    let now = Timestamp::now();
    let mut results = Vec::new();
    for (name, fault) in &guide.open_feeds().faults {
        results.push(CheckResult::new(
            &format!("timetable {name}"),
            Err(fault.clone()),
        ));
    }
    for (feed, about) in guide.feeds() {
        let outcome = match guide.expiry_warning(&feed.name, about, now) {
            Some(warning) => Err(Error::Refused(warning)),
            None => Ok(summary(about)),
        };
        results.push(CheckResult::new(
            &format!("timetable {}", feed.name),
            outcome,
        ));
    }
    for (name, outcome) in guide.fetch_live(now) {
        let outcome = outcome.map(|()| "It is fresh.".into());
        results.push(CheckResult::new(&format!("live data of {name}"), outcome));
    }
    results
}

fn check_region(regions: &Regions, name: &str) -> Result<String> {
    let guide = regions.guide(name)?;
    guide.verify()?;
    if guide.region().is_of_an_earlier_format() {
        return Ok(format!("It is whole. {}", advice_to_update(name)));
    }
    Ok("It is whole.".into())
}
