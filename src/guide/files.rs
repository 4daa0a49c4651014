//! The files of one region.

use std::path::{Path, PathBuf};
use std::time::SystemTime;

/// Where one region's data is kept.
#[derive(Clone)]
pub struct RegionFiles {
    pub map: PathBuf,
    pub venues: PathBuf,
    pub traffic: PathBuf,
}

/// Differs once any of a region's files has been replaced.
#[derive(PartialEq)]
pub struct RegionStamp {
    map: Option<FileStamp>,
    venues: Option<FileStamp>,
    traffic: Option<FileStamp>,
}

#[derive(PartialEq)]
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
        }
    }

    pub fn all(&self) -> [&Path; 3] {
        [&self.map, &self.venues, &self.traffic]
    }

    pub(super) fn stamp(&self) -> RegionStamp {
        RegionStamp {
            map: FileStamp::of(&self.map),
            venues: FileStamp::of(&self.venues),
            traffic: FileStamp::of(&self.traffic),
        }
    }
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
