//! A region's feeds, opened together. One that cannot be opened stops no other.

use super::files::RegionFiles;
use crate::base::error::{Error, Result};
use crate::base::text_file;
use crate::region::gtfs::realtime::LiveSource;
use crate::travel::transit::{Feed, Timetable, TransferFiles, Transit};

pub struct OpenFeeds {
    /// Absent if there is no feed.
    pub transit: Option<Transit>,
    /// In the order of its feeds.
    pub feeds: Vec<NamedFeed>,
    /// Each with its feed's name.
    pub faults: Vec<(String, Error)>,
}

pub struct NamedFeed {
    pub name: String,
    pub live: Option<LiveSource>,
}

impl OpenFeeds {
    pub fn of(files: &RegionFiles) -> Self {
        let mut feeds = Vec::new();
        let mut named = Vec::new();
        let mut faults = Vec::new();
        for name in files.feed_names() {
            match Feed::open(&files.feed(&name)) {
                Ok(feed) => feeds.push(feed),
                Err(fault) => {
                    faults.push((name, fault));
                    continue;
                }
            }
            let live = live_source(files, &name).unwrap_or_else(|fault| {
                faults.push((name.clone(), fault));
                None
            });
            named.push(NamedFeed { name, live });
        }
        let names: Vec<&str> = named.iter().map(|feed| feed.name.as_str()).collect();
        let transfers = TransferFiles {
            folder: files.transit.clone(),
            stamp: files.stamp_of_feeds(&names),
        };
        Self {
            transit: (!feeds.is_empty())
                .then(|| Transit::new(Timetable::new(feeds), Some(transfers))),
            feeds: named,
            faults,
        }
    }
}

fn live_source(files: &RegionFiles, name: &str) -> Result<Option<LiveSource>> {
    let path = files.live_source(name);
    // The cause could quote the key.
    let damaged = |_| {
        Error::Fault(format!(
            "{} is damaged. Set it again with `gatherway transit live`.",
            path.display()
        ))
    };
    Ok(text_file::load_lines(&path).map_err(damaged)?.pop())
}
