//! Opens an array file, and checks each part of it before it is used.

use std::collections::BTreeMap;
use std::fs::File;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use bytemuck::Pod;
use memmap2::Mmap;
use serde::de::DeserializeOwned;

use super::arrays::{Array, Lists};
use super::layout::{Contents, FileHeader, Section, starts_name};
use crate::base::error::{Error, FileContext, Result};

pub struct Reader {
    pub version: u32,
    path: PathBuf,
    map: Arc<Mmap>,
    sections: BTreeMap<String, Section>,
}

impl Reader {
    /// The header and the table of contents are laid out alike in every version, which is the
    /// caller's to check.
    pub fn open<M: DeserializeOwned>(path: &Path) -> Result<(Self, M)> {
        let file = File::open(path).while_trying("open", path)?;
        // SAFETY: these files are written once under another name and replaced by renaming, never
        // changed in place.
        #[allow(unsafe_code)]
        let map = unsafe { Mmap::map(&file) }.while_trying("read", path)?;
        let header = FileHeader::read(&map).ok_or_else(|| damaged(path))?;
        let contents = sound_contents(&map, &header).ok_or_else(|| damaged(path))?;
        let reader = Self {
            version: header.version,
            path: path.into(),
            map: Arc::new(map),
            sections: contents.sections,
        };
        Ok((reader, contents.about))
    }

    pub fn array<T: Pod>(&self, name: &str) -> Result<Array<T>> {
        let range = self
            .sound_range::<T>(name)
            .ok_or_else(|| damaged(&self.path))?;
        Ok(Array::Mapped(self.map.clone(), range))
    }

    pub fn lists<T: Pod>(&self, name: &str) -> Result<Lists<T>> {
        Ok(Lists {
            starts: self.array(&starts_name(name))?,
            items: self.array(name)?,
        })
    }

    /// Where the array is, unless it is missing or damaged.
    fn sound_range<T: Pod>(&self, name: &str) -> Option<Range<usize>> {
        let section = self.sections.get(name)?;
        let range = section.offset..section.offset.checked_add(section.bytes)?;
        let bytes = self.map.get(range.clone())?;
        let holds_whole_items = bytemuck::try_cast_slice::<u8, T>(bytes).is_ok();
        let is_sound = holds_whole_items && crc32fast::hash(bytes) == section.crc;
        is_sound.then_some(range)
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

fn damaged(path: &Path) -> Error {
    Error::Fault(format!(
        "{} is damaged. Build it again with `gatherway region add`; outings and ratings are kept.",
        path.display()
    ))
}
