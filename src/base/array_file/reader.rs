//! Opens an array file, and checks each part of it before it is used.

use std::collections::BTreeMap;
use std::fs::File;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use bytemuck::Pod;
use serde::de::DeserializeOwned;

use super::arrays::{Array, Lists};
use super::blocks::{MappedFile, catching_damage, damaged};
use super::layout::{ALIGNMENT, Contents, FileHeader, Section, starts_name};
use crate::base::error::{FileContext, Result};

/// So much is read between two releases of the pages, when all of a file is.
const BYTES_AT_A_TIME: usize = 16 << 20;

pub struct Reader {
    pub version: u32,
    path: PathBuf,
    file: Arc<MappedFile>,
    sections: BTreeMap<String, Section>,
    /// Where the arrays are.
    body: Range<usize>,
    is_checked_by_block: bool,
}

impl Reader {
    /// The header and the table of contents are laid out alike in every version, which is the
    /// caller's to check.
    pub fn open<M: DeserializeOwned>(path: &Path) -> Result<(Self, M)> {
        let file = File::open(path).while_trying("open", path)?;
        let mut file = MappedFile::of(&file).while_trying("read", path)?;
        let bytes = file.unchecked_bytes();
        let header = FileHeader::read(bytes).ok_or_else(|| damaged(path))?;
        let contents: Contents<M> = sound_contents(bytes, &header).ok_or_else(|| damaged(path))?;
        let mut body = ALIGNMENT..header.contents_offset as usize;
        if let Some(table) = contents.block_checksums {
            file = file.checked(path, table).ok_or_else(|| damaged(path))?;
            body.end = table;
        }
        let reader = Self {
            version: header.version,
            path: path.into(),
            file: Arc::new(file),
            sections: contents.sections,
            body,
            is_checked_by_block: contents.block_checksums.is_some(),
        };
        Ok((reader, contents.about))
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// In bytes.
    pub fn size(&self) -> usize {
        self.file.unchecked_bytes().len()
    }

    pub fn has(&self, name: &str) -> bool {
        self.sections.contains_key(name)
    }

    pub fn array<T: Pod>(&self, name: &str) -> Result<Array<T>> {
        let range = self
            .sound_range::<T>(name)
            .ok_or_else(|| damaged(&self.path))?;
        Ok(Array::Mapped(self.file.clone(), range))
    }

    pub fn lists<T: Pod>(&self, name: &str) -> Result<Lists<T>> {
        Ok(Lists {
            starts: self.array(&starts_name(name))?,
            items: self.array(name)?,
        })
    }

    /// Tests the checksum of every block.
    pub fn verify(&self) -> Result<()> {
        catching_damage(|| {
            for start in self.body.clone().step_by(BYTES_AT_A_TIME) {
                let end = self.body.end.min(start + BYTES_AT_A_TIME);
                self.file.bytes(start..end);
                self.file.release();
            }
            Ok(())
        })
    }

    /// Takes the pages that have been read out of this process's memory. They come back on use.
    pub fn release(&self) {
        self.file.release();
    }

    /// Where the array is, unless it is missing or fails a checksum of its own.
    fn sound_range<T: Pod>(&self, name: &str) -> Option<Range<usize>> {
        let section = self.sections.get(name)?;
        let range = section.offset..section.offset.checked_add(section.bytes)?;
        let bytes = self.file.unchecked_bytes().get(range.clone())?;
        let is_in_the_body = self.body.start <= range.start && range.end <= self.body.end;
        let holds_whole_items = bytemuck::try_cast_slice::<u8, T>(bytes).is_ok();
        let is_sound = self.is_checked_by_block || crc32fast::hash(bytes) == section.crc;
        (is_in_the_body && holds_whole_items && is_sound).then_some(range)
    }
}

/// The table of contents, unless it is damaged.
fn sound_contents<M: DeserializeOwned>(file: &[u8], header: &FileHeader) -> Option<Contents<M>> {
    let json = file.get(header.contents_offset as usize..)?;
    let is_whole = json.len() == header.contents_length as usize;
    if !is_whole || crc32fast::hash(json) != header.contents_crc {
        return None;
    }
    serde_json::from_slice(json).ok()
}
