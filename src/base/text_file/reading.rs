//! Reads a file that a host has named, and refuses one that is too large or is not text.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use flate2::read::MultiGzDecoder;

use super::encoding::decode;
use super::unpacking::{GZIP_MAGIC, MEGABYTE, OLD_EXCEL_MAGIC, ZIP_MAGIC};
use crate::base::error::{Error, Result, refusal, refuse};

/// Reads a file, or standard input for `-`, unpacking gzip. One of more than `most_megabytes` is
/// refused.
pub fn read(path: &Path, most_megabytes: u64) -> Result<String> {
    let bytes = LimitedFile {
        path,
        most_megabytes,
    }
    .unpacked()?;
    let name = path.display();
    if bytes.starts_with(ZIP_MAGIC) || bytes.starts_with(OLD_EXCEL_MAGIC) {
        refuse!("{name} is a workbook or an archive, not text. Save it as CSV, or unpack it.");
    }
    let text = decode(&bytes);
    if text.contains('\0') {
        refuse!("{name} is not a text file. Save it as UTF-8 text.");
    }
    if text.trim().is_empty() {
        refuse!("{name} is empty.");
    }
    Ok(text)
}

/// The limit holds both before and after unpacking.
struct LimitedFile<'a> {
    path: &'a Path,
    most_megabytes: u64,
}

impl LimitedFile<'_> {
    fn unpacked(&self) -> Result<Vec<u8>> {
        let bytes = self.as_stored()?;
        if bytes.starts_with(GZIP_MAGIC) {
            return self.read_whole(MultiGzDecoder::new(&bytes[..]));
        }
        Ok(bytes)
    }

    fn as_stored(&self) -> Result<Vec<u8>> {
        if self.path.to_str() == Some("-") {
            return self.read_whole(io::stdin());
        }
        let metadata = self
            .path
            .metadata()
            .map_err(|cause| self.unreadable(cause))?;
        self.check_size(metadata.len())?;
        let file = File::open(self.path).map_err(|cause| self.unreadable(cause))?;
        self.read_whole(file)
    }

    fn read_whole(&self, source: impl Read) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        source
            .take(self.most_megabytes * MEGABYTE + 1)
            .read_to_end(&mut bytes)
            .map_err(|cause| self.unreadable(cause))?;
        self.check_size(bytes.len() as u64)?;
        Ok(bytes)
    }

    fn check_size(&self, bytes: u64) -> Result<()> {
        if bytes > self.most_megabytes * MEGABYTE {
            refuse!(
                "{} is larger than the limit of {} MB. Split it into smaller files.",
                self.path.display(),
                self.most_megabytes
            );
        }
        Ok(())
    }

    fn unreadable(&self, cause: io::Error) -> Error {
        refusal!(
            "Cannot read {}: {cause}. Check the path.",
            self.path.display()
        )
    }
}
