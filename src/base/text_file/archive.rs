//! The text files inside a zip archive, as a workbook or a KMZ file has them.

use std::fs::File;

use zip::ZipArchive;

use super::progress::progress_bar;
use super::stream::TextStream;
use super::unpacking::{MEGABYTE, Unpacked, check_size, damaged};

/// No real archive lists so many files, and each takes memory.
const MOST_PARTS: usize = 10_000;
const MOST_MEGABYTES: u64 = 512;

pub struct Archive {
    zip: ZipArchive<File>,
    length: u64,
    /// Counted over all parts, since many of them can share the same packed bytes.
    unpacked: u64,
}

impl Archive {
    pub(super) fn open(file: File) -> Result<Self, String> {
        let length = file.metadata().map_err(damaged)?.len();
        if length > MOST_MEGABYTES * MEGABYTE {
            return Err(format!(
                "it is an archive larger than the limit of {MOST_MEGABYTES} MB. \
                 Unpack it, or save it as CSV."
            ));
        }
        let zip = ZipArchive::new(file).map_err(damaged)?;
        if zip.len() > MOST_PARTS {
            return Err(format!(
                "it holds more than the limit of {MOST_PARTS} files. Unpack the one that you need."
            ));
        }
        Ok(Self {
            zip,
            length,
            unpacked: 0,
        })
    }

    pub fn names(&self) -> Vec<String> {
        self.zip.file_names().flatten().map(String::from).collect()
    }

    pub fn text(&mut self, name: &str) -> Result<TextStream<'_>, String> {
        let part = self
            .zip
            .by_name(name)
            .map_err(|cause| damaged(format_args!("{name}: {cause}")))?;
        self.unpacked = self.unpacked.saturating_add(part.size());
        check_size(self.length, self.unpacked)?;
        // The sizes that an archive states may be false.
        let packed = part.compressed_size().min(self.length);
        let bytes = progress_bar(Some(part.size())).wrap_read(part);
        TextStream::open(Unpacked::new(bytes, move || packed))
    }
}
