//! Puts feeds into a region, keeps them fresh, and says when they run out.

use std::path::Path;

use super::install::{file_name, is_url};
use super::open_feeds::OpenFeeds;
use super::region_guide::Guide;
use super::regions::Regions;
use crate::base::error::{Error, FileContext, Result, refusal, refuse};
use crate::base::text_file;
use crate::base::units::{Meters, Seconds, Timestamp};
use crate::base::words;
use crate::region::Progress;
use crate::region::download::Downloader;
use crate::region::gtfs::catalogue::{CatalogueSearch, FeedCandidate};
use crate::region::gtfs::realtime::LiveSource;
use crate::region::gtfs::{self, ImportedFeed, SkippedRows};
use crate::travel::transit::FeedAbout;

/// A change of vehicle just beyond the region's edge is kept.
const BEYOND_THE_EDGE: Meters = Meters(3000.0);
/// What follows a feed's name in the name of its file, from the end inwards.
const ENDINGS: [&str; 4] = [".zip", ".gtfs", "-gtfs", "_gtfs"];
const MOST_CATALOGUE_MEGABYTES: u64 = 64;

pub struct InstalledFeed {
    pub name: String,
    pub about: FeedAbout,
    pub skipped: Vec<SkippedRows>,
}

/// A source as it may be shown. What follows a URL's path, or comes before its host, may be a key.
pub fn shown_source(source: &str) -> String {
    match url::Url::parse(source) {
        Ok(url) if is_url(source) => {
            format!("{}{}", url.origin().ascii_serialization(), url.path())
        }
        _ => source.into(),
    }
}

impl Guide {
    /// `typed` is a zip, a folder or a URL. It takes the place of a feed from another source only if
    /// that `name` was given.
    pub(crate) fn add_feed(
        &self,
        typed: &str,
        name: Option<&str>,
        now: Timestamp,
        progress: Progress<'_>,
    ) -> Result<InstalledFeed> {
        let mut source = typed.to_owned();
        if !is_url(typed) {
            let path = Path::new(typed);
            if !path.exists() {
                refuse!("There is no file or folder {typed}. Check the path, or give a URL.");
            }
            source = path
                .canonicalize()
                .while_trying("find", path)?
                .display()
                .to_string();
        }
        let own_name = ENDINGS.iter().fold(file_name(&source), |name, ending| {
            name.strip_suffix(ending).unwrap_or(name)
        });
        let may_replace_another = name.is_some();
        let name = Regions::tidy_name(name.unwrap_or(own_name))?;
        if let Some(old) = self.feed_named(&name)
            && old.source != source
        {
            let from = shown_source(&old.source);
            if !may_replace_another {
                refuse!(
                    "A feed called {name} is installed, from {from}. To keep both, give this one another name with \
                     --name. To replace that one, add `--name {name}`."
                );
            }
            progress(&format!("Replacing {name}, which came from {from}"));
        }
        let imported = self.read_feed(&source, now, progress)?;
        self.keep_feed(name, imported, progress)
    }

    /// Reads a feed again from its source. The old one stays if the new one is bad, or lacks today.
    pub(crate) fn update_feed(
        &self,
        name: &str,
        now: Timestamp,
        progress: Progress<'_>,
    ) -> Result<InstalledFeed> {
        let Some(old) = self.feed_named(name) else {
            refuse!(
                "{name} cannot be opened. Add it again with `gatherway transit add SOURCE --name {name}`."
            );
        };
        let stays = |error: Error| refusal!("{error} {name} stays as it was.");
        let imported = self.read_feed(&old.source, now, progress).map_err(stays)?;
        let new = &imported.feed.about;
        let today = self.day_of(now);
        if old.covers(today) && !new.covers(today) {
            return Err(stays(refusal!(
                "The new timetable runs from {} to {}, which leaves out today.",
                new.first_day,
                new.last_day
            )));
        }
        self.keep_feed(name.into(), imported, progress)
    }

    /// The installed feed that `typed` names.
    pub(crate) fn choose_feed(&self, typed: &str) -> Result<String> {
        let name = Regions::tidy_name(typed)?;
        let names = self.files().feed_names();
        if !names.contains(&name) {
            let installed = if names.is_empty() {
                "none".into()
            } else {
                names.join(", ")
            };
            refuse!(
                "{} has no feed called {name}. Installed: {installed}.",
                self.name()
            );
        }
        Ok(name)
    }

    pub(crate) fn remove_feed(&self, name: &str) -> Result<()> {
        self.set_live_source(name, None)?;
        let path = self.files().feed(name);
        std::fs::remove_file(&path).while_trying("remove", &path)
    }

    /// Its file can be read only by this user.
    pub(crate) fn set_live_source(&self, name: &str, source: Option<&LiveSource>) -> Result<()> {
        let path = self.files().live_source(name);
        match source {
            Some(source) => text_file::save_lines(&path, &[source]),
            None if path.exists() => std::fs::remove_file(&path).while_trying("remove", &path),
            None => Ok(()),
        }
    }

    /// The names of those from a URL that are old, or a day old and about to expire.
    pub(crate) fn feeds_to_refresh(&self, now: Timestamp) -> Vec<String> {
        let refresh_days = self.settings().transit.refresh_days;
        let due = self.feeds().filter(|(_, about)| {
            let days = if self.expires_soon(about, now) {
                1
            } else {
                refresh_days
            };
            let is_old = now - about.imported_at >= Seconds::from_days(days.into());
            refresh_days > 0 && is_url(&about.source) && is_old
        });
        due.map(|(feed, _)| feed.name.clone()).collect()
    }

    /// `None` unless it has expired or is about to.
    pub(crate) fn expiry_warning(
        &self,
        name: &str,
        about: &FeedAbout,
        now: Timestamp,
    ) -> Option<String> {
        if !self.expires_soon(about, now) {
            return None;
        }
        let last_day = about.last_day;
        let state = if last_day < self.day_of(now) {
            "expired on"
        } else {
            "expires after"
        };
        let remedy = if is_url(&about.source) {
            "If `gatherway transit update` brings no newer one, look for another source".into()
        } else {
            format!("Add a newer one with `gatherway transit add SOURCE --name {name}`")
        };
        Some(format!(
            "The timetable {name} {state} {last_day}, and nobody can ride by it after that. {remedy}."
        ))
    }

    /// From the catalogue at a URL or in a file.
    pub(crate) fn feed_candidates(&self, catalogue: &str) -> Result<Vec<FeedCandidate>> {
        let text = if is_url(catalogue) {
            text_file::decode(&Downloader::new()?.fetch(catalogue)?)
        } else {
            text_file::read(Path::new(catalogue), MOST_CATALOGUE_MEGABYTES)?
        };
        let has_town = |town: &str| {
            let is_on_the_map = self
                .find(town, None)
                .is_ok_and(|found| found.is_settlement && found.doubt == 0.0);
            is_on_the_map || words::plain(town) == words::plain(self.name())
        };
        let search = CatalogueSearch {
            bounds: self.about().bounds,
            country: self.about().country.as_deref(),
            has_town: &has_town,
        };
        search.among(&text)
    }

    fn expires_soon(&self, about: &FeedAbout, now: Timestamp) -> bool {
        let notice = Seconds::from_days(self.settings().transit.warn_days.into());
        about.last_day < self.day_of(now + notice)
    }

    fn feed_named(&self, name: &str) -> Option<&FeedAbout> {
        let (_, about) = self.feeds().find(|(feed, _)| feed.name == name)?;
        Some(about)
    }

    fn read_feed(
        &self,
        source: &str,
        now: Timestamp,
        progress: Progress<'_>,
    ) -> Result<ImportedFeed> {
        let shown = shown_source(source);
        let area = self.about().bounds.widened(BEYOND_THE_EDGE);
        let import = |path: &Path| {
            let imported = gtfs::import(path, source, area, now, progress);
            imported.map_err(|cause| refusal!("Cannot use {shown}: {cause}"))
        };
        if !is_url(source) {
            return import(Path::new(source));
        }
        progress(&format!("Downloading {shown}"));
        let folder = self.files().transit.join("downloads");
        let download = Downloader::new()?.download(source, &folder, &|_| ());
        let download =
            download.map_err(|error| refusal!("{}", error.to_string().replace(source, &shown)))?;
        let imported = import(&download.path);
        download.discard();
        imported
    }

    fn keep_feed(
        &self,
        name: String,
        imported: ImportedFeed,
        progress: Progress<'_>,
    ) -> Result<InstalledFeed> {
        let ImportedFeed { feed, skipped } = imported;
        let router = self.region().router()?;
        let stops = feed.parts.stops.whole();
        if !stops
            .iter()
            .any(|stop| router.roads().is_near_a_way(stop.point))
        {
            refuse!(
                "Cannot use {}: none of its stops is by a road of {}. `gatherway transit find` lists feeds that may serve it.",
                shown_source(&feed.about.source),
                self.name()
            );
        }
        feed.save(&self.files().feed(&name))?;
        let about = feed.about.clone();
        drop(feed);
        progress("Finding where riders can change");
        if let Some(transit) = OpenFeeds::of(self.files()).transit {
            transit.transfers(router, false);
        }
        Ok(InstalledFeed {
            name,
            about,
            skipped,
        })
    }
}
