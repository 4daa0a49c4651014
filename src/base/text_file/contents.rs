//! Opens a file that may be too large for memory, and tells by its first bytes what it holds.

use std::fs::File;
use std::io::{self, Cursor, Read};
use std::path::Path;

use flate2::read::MultiGzDecoder;
use indicatif::ProgressBar;

use super::archive::Archive;
use super::progress::progress_bar;
use super::stream::TextStream;
use super::unpacking::{GZIP_MAGIC, OLD_EXCEL_MAGIC, Unpacked, ZIP_MAGIC, check_size, damaged};

const PARQUET_MAGIC: &[u8] = b"PAR1";
const MAGIC_BYTES: u64 = 4;

pub enum FileContents {
    Text(Box<TextStream<'static>>),
    Zip(Archive),
    Parquet(File),
}

impl FileContents {
    /// Opens a file, or standard input for `-`, unpacking gzip. An error says what is wrong with
    /// "it".
    pub fn open(path: &Path) -> Result<Self, String> {
        let mut source = ByteSource::open(path)?;
        let mut magic = source.peek()?;
        if magic.starts_with(GZIP_MAGIC) {
            source = source.gunzipped();
            magic = source.peek()?;
        }
        match &magic[..] {
            ZIP_MAGIC => Ok(Self::Zip(Archive::open(source.into_file()?)?)),
            PARQUET_MAGIC => Ok(Self::Parquet(source.into_file()?)),
            OLD_EXCEL_MAGIC => Err("it is an old Excel workbook, or one with a password. \
                                    Save it as .xlsx or CSV, without a password."
                .into()),
            _ => Ok(Self::Text(Box::new(TextStream::open(source.limited())?))),
        }
    }
}

struct ByteSource {
    bytes: Box<dyn Read>,
    /// Its position is the number of bytes that have been read as they are stored.
    bar: ProgressBar,
    /// The same bytes, if they lie on a disk as they are.
    file: Option<File>,
}

impl ByteSource {
    fn open(path: &Path) -> Result<Self, String> {
        if path.to_str() == Some("-") {
            return Ok(Self::new(io::stdin(), None, None));
        }
        let file = File::open(path).map_err(unreadable)?;
        let metadata = file.metadata().map_err(unreadable)?;
        if metadata.is_dir() {
            return Err("it is a folder. Name one of the files in it.".into());
        }
        if !metadata.is_file() {
            return Ok(Self::new(file, None, None));
        }
        check_size(metadata.len(), metadata.len())?;
        let copy = file.try_clone().map_err(unreadable)?;
        Ok(Self::new(file, Some(metadata.len()), Some(copy)))
    }

    fn new(bytes: impl Read + 'static, length: Option<u64>, file: Option<File>) -> Self {
        let bar = progress_bar(length);
        Self {
            bytes: Box::new(bar.wrap_read(bytes)),
            bar,
            file,
        }
    }

    /// The first bytes, which are then read again.
    fn peek(&mut self) -> Result<Vec<u8>, String> {
        let mut magic = Vec::new();
        let mut rest = std::mem::replace(&mut self.bytes, Box::new(io::empty()));
        rest.by_ref()
            .take(MAGIC_BYTES)
            .read_to_end(&mut magic)
            .map_err(damaged)?;
        self.bytes = Box::new(Cursor::new(magic.clone()).chain(rest));
        Ok(magic)
    }

    fn gunzipped(self) -> Self {
        Self {
            bytes: Box::new(MultiGzDecoder::new(self.bytes)),
            bar: self.bar,
            file: None,
        }
    }

    fn limited(self) -> impl Read {
        let bar = self.bar;
        Unpacked::new(self.bytes, move || bar.position())
    }

    /// Zip and Parquet are read from the end, so a pipe is first copied to a temporary file.
    fn into_file(mut self) -> Result<File, String> {
        if let Some(file) = self.file.take() {
            return Ok(file);
        }
        let mut copy = tempfile::tempfile().map_err(|cause| {
            format!("no temporary file can be made for it ({cause}). Save it to a file first.")
        })?;
        io::copy(&mut self.limited(), &mut copy).map_err(|cause| cause.to_string())?;
        Ok(copy)
    }
}

fn unreadable(cause: io::Error) -> String {
    format!("{cause}. Check the path.")
}
