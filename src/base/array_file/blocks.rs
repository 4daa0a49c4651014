//! A mapped file that is checked block by block, as each block is first read.
//!
//! Damage is found in the middle of a search, where no error can be returned. So it unwinds the
//! stack, without a panic's message, as far as the nearest [`catching_damage`].

use std::fs::File;
use std::io;
use std::ops::Range;
use std::panic::{self, AssertUnwindSafe};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};

use memmap2::Mmap;

use super::layout::{ALIGNMENT, BLOCK_BYTES};
use crate::base::error::{Error, Result};

/// Past this, it is time to release pages.
pub const MOST_MAPPED_MEGABYTES: usize = 180;

pub struct MappedFile {
    map: Mmap,
    /// Absent for a file that needs no checks, or has no checksums of blocks.
    checks: Option<BlockChecks>,
}

struct BlockChecks {
    path: PathBuf,
    /// Where the checksums are. The blocks end where they begin.
    table: usize,
    is_sound: Box<[AtomicBool]>,
}

/// What the stack is unwound with.
struct Damage(Error);

impl MappedFile {
    pub fn of(file: &File) -> io::Result<Self> {
        // SAFETY: these files are written once under another name and replaced by renaming, never
        // changed in place.
        #[allow(unsafe_code)]
        let map = unsafe { Mmap::map(file) }?;
        Ok(Self { map, checks: None })
    }

    /// `table` is where the checksums of its blocks begin. `None` if they do not fit the file.
    pub fn checked(mut self, path: &Path, table: usize) -> Option<Self> {
        let count = table.checked_sub(ALIGNMENT)?.div_ceil(BLOCK_BYTES);
        self.map.get(table..)?.get(..count * size_of::<u32>())?;
        self.checks = Some(BlockChecks {
            path: path.into(),
            table,
            is_sound: (0..count).map(|_| AtomicBool::new(false)).collect(),
        });
        Some(self)
    }

    pub fn unchecked_bytes(&self) -> &[u8] {
        &self.map
    }

    /// Checks the blocks that the bytes are in, unless that has been done.
    #[inline]
    pub fn bytes(&self, range: Range<usize>) -> &[u8] {
        if let Some(checks) = &self.checks
            && !range.is_empty()
        {
            let first = (range.start - ALIGNMENT) / BLOCK_BYTES;
            let last = (range.end - 1 - ALIGNMENT) / BLOCK_BYTES;
            if first != last || !checks.is_sound[first].load(Ordering::Relaxed) {
                self.check(checks, first..last + 1);
            }
        }
        &self.map[range]
    }

    #[cold]
    fn check(&self, checks: &BlockChecks, blocks: Range<usize>) {
        for block in blocks {
            if checks.is_sound[block].load(Ordering::Relaxed) {
                continue;
            }
            let start = ALIGNMENT + block * BLOCK_BYTES;
            let end = checks.table.min(start + BLOCK_BYTES);
            let found = crc32fast::hash(&self.map[start..end]).to_le_bytes();
            let stored = checks.table + block * found.len();
            if self.map[stored..stored + found.len()] != found {
                panic::resume_unwind(Box::new(Damage(damaged(&checks.path))));
            }
            checks.is_sound[block].store(true, Ordering::Relaxed);
        }
    }

    /// Takes the pages that have been read out of this process's memory. They come back on use.
    pub fn release(&self) {
        // SAFETY: the map is of a file and is never written to, so its pages read the same again.
        #[cfg(unix)]
        #[allow(unsafe_code)]
        unsafe {
            // It is only advice, and nothing is lost if it is not taken.
            let advice = memmap2::UncheckedAdvice::DontNeed;
            self.map.unchecked_advise(advice).ok();
        }
    }
}

/// How much of this process's memory is pages of files. It is 0 where the system does not say.
pub fn mapped_megabytes() -> usize {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let line = status
        .lines()
        .find_map(|line| line.strip_prefix("RssFile:"));
    let kilobytes = line.and_then(|line| line.trim_end_matches("kB").trim().parse::<usize>().ok());
    kilobytes.unwrap_or(0) >> 10
}

/// Runs `work`, and gives an error if it comes upon a damaged block of any file.
pub fn catching_damage<T, E: From<Error>>(work: impl FnOnce() -> Result<T, E>) -> Result<T, E> {
    match panic::catch_unwind(AssertUnwindSafe(work)) {
        Ok(outcome) => outcome,
        Err(payload) => match payload.downcast::<Damage>() {
            Ok(damage) => Err(damage.0.into()),
            Err(other) => panic::resume_unwind(other),
        },
    }
}

pub fn damaged(path: &Path) -> Error {
    Error::Fault(format!(
        "{} is damaged. Build it again with `gatherway region add`; outings and ratings are kept.",
        path.display()
    ))
}
