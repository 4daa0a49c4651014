//! The files of one region.

use std::path::{Path, PathBuf};
use std::time::SystemTime;

/// Where one region's data is kept.
#[derive(Clone)]
pub struct RegionFiles {
    pub map: PathBuf,
    pub venues: PathBuf,
    pub traffic: PathBuf,
    /// A folder.
    pub transit: PathBuf,
}

/// Differs once any of a region's files has been replaced.
#[derive(PartialEq)]
pub struct RegionStamp {
    map: Option<FileStamp>,
    venues: Option<FileStamp>,
    traffic: Option<FileStamp>,
    /// Each feed's, and that of where its live data is.
    feeds: Vec<(String, [Option<FileStamp>; 2])>,
}

#[derive(Debug, PartialEq)]
struct FileStamp {
    modified: SystemTime,
    bytes: u64,
}

impl RegionFiles {
    pub(super) fn new(folder: &Path, name: &str) -> Self {
        Self {
            map: folder.join(format!("{name}.region")),
            venues: folder.join(format!("{name}.venues.jsonl")),
            traffic: folder.join(format!("{name}.traffic.jsonl")),
            transit: folder.join(format!("{name}.transit")),
        }
    }

    pub fn all(&self) -> [&Path; 3] {
        [&self.map, &self.venues, &self.traffic]
    }

    /// In alphabetical order.
    pub fn feed_names(&self) -> Vec<String> {
        names_ending(&self.transit, ".feed")
    }

    pub fn feed(&self, name: &str) -> PathBuf {
        self.transit.join(format!("{name}.feed"))
    }

    pub fn live_source(&self, name: &str) -> PathBuf {
        self.transit.join(format!("{name}.live"))
    }

    /// Differs once the map or one of these feeds has been replaced.
    pub fn stamp_of_feeds(&self, names: &[&str]) -> String {
        let feeds = names
            .iter()
            .map(|name| (name, FileStamp::of(&self.feed(name))));
        format!(
            "{:?} {:?}",
            FileStamp::of(&self.map),
            feeds.collect::<Vec<_>>()
        )
    }

    pub(super) fn stamp(&self) -> RegionStamp {
        let feeds = self.feed_names().into_iter().map(|name| {
            let files = [self.feed(&name), self.live_source(&name)];
            (name, files.map(|file| FileStamp::of(&file)))
        });
        RegionStamp {
            feeds: feeds.collect(),
            map: FileStamp::of(&self.map),
            venues: FileStamp::of(&self.venues),
            traffic: FileStamp::of(&self.traffic),
        }
    }
}

/// Those of the files in `folder` that have this ending, without it and in alphabetical order.
pub(super) fn names_ending(folder: &Path, ending: &str) -> Vec<String> {
    let files = std::fs::read_dir(folder).into_iter().flatten().flatten();
    let mut names: Vec<String> = files
        .filter_map(|file| Some(file.file_name().to_str()?.strip_suffix(ending)?.into()))
        .collect();
    names.sort();
    names
}

impl RegionStamp {
    pub fn has_map(&self) -> bool {
        self.map.is_some()
    }
}

impl FileStamp {
    fn of(path: &Path) -> Option<Self> {
        let metadata = path.metadata().ok()?;
        Some(Self {
            modified: metadata.modified().ok()?,
            bytes: metadata.len(),
        })
    }
}
