//! `gatherway doctor`.

use std::path::Path;

use super::output::{say, say_json};
use super::{Shared, block_on, data_folder};
use crate::base::error::{Result, refuse};
use crate::base::words;
use crate::cli::hosting::Monitor;
use crate::discord::{Discord, Login};
use crate::guide::Regions;
use crate::store::Store;

pub(super) fn run(shared: &Shared) -> Result<()> {
    let data = data_folder()?;
    let regions = Regions::open(&data);
    let settings = regions
        .as_ref()
        .map_err(Clone::clone)
        .and_then(|regions| Monitor::address(&regions.settings.hosting.monitor));
    let mut findings = vec![
        ("data folder".to_owned(), folder(&data)),
        (
            "settings".into(),
            settings.map(|_| "They are valid.".into()),
        ),
        ("token".into(), block_on(token())),
        ("database and key".into(), block_on(database(&data))),
    ];
    if let Ok(regions) = &regions {
        let region = |name: &String| {
            regions
                .guide(name)?
                .verify()
                .map(|()| "It is whole.".to_owned())
        };
        findings.extend(
            regions
                .names()
                .iter()
                .map(|name| (format!("region {name}"), region(name))),
        );
        findings.extend(
            regions
                .names()
                .is_empty()
                .then(|| ("regions".into(), regions.choose(None))),
        );
    }
    let detail =
        |finding: &Result<String>| finding.clone().unwrap_or_else(|error| error.to_string());
    if shared.json {
        let entry = |(check, finding): &(String, Result<String>)| {
            serde_json::json!({
                "check": check, "ok": finding.is_ok(), "detail": detail(finding),
            })
        };
        say_json(&findings.iter().map(entry).collect::<Vec<_>>());
    } else {
        findings.iter().for_each(|(check, finding)| {
            say!(
                "{} {check}: {}",
                if finding.is_ok() { "ok " } else { "FIX" },
                detail(finding)
            )
        });
    }
    match findings
        .iter()
        .filter(|(_, finding)| finding.is_err())
        .count()
    {
        0 => Ok(()),
        count => refuse!("{} to fix.", words::counted(count, "thing")),
    }
}

fn folder(data: &Path) -> Result<String> {
    let written = std::fs::create_dir_all(data)
        .and_then(|()| std::io::Write::write_all(&mut tempfile::tempfile_in(data)?, &[0; 1 << 16]));
    if let Err(cause) = written {
        refuse!(
            "Cannot write to {}: {cause}. Make local, give this user access, or set GATHERWAY_DATA.",
            data.display()
        );
    }
    Ok(format!("{} can be written to.", data.display()))
}

async fn token() -> Result<String> {
    let discord = Discord::log_in(Login::from_environment()?).await?;
    Ok(format!(
        "It belongs to {}. Invite it with {}",
        discord.name,
        discord.invite_links()[0]
    ))
}

async fn database(data: &Path) -> Result<String> {
    if !Store::exists(data) {
        return Ok("There are none yet. The bot makes both when it first runs.".into());
    }
    let open = words::counted(
        Store::inspect(data).await?.unsigned_abs() as usize,
        "open outing",
    );
    Ok(format!(
        "It is whole, holds {open}, and opens with {}.",
        Store::key_path(data).display()
    ))
}
