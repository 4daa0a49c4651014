//! A file of named flat arrays that are used in place, through a memory map.
//!
//! Layout: 8 bytes of magic, the version and the contents' length as little-endian `u32`s, the contents' offset as a
//! `u64`, their CRC-32, then the arrays at multiples of 64 bytes, then the contents as JSON. An array's own checksum is
//! tested when it is asked for, so opening costs the same whatever the file's size.

use std::collections::{BTreeMap, HashMap};
use std::fs::File;
use std::io::{self, BufWriter, Seek, Write};
use std::ops::{Deref, Range};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use bytemuck::Pod;
use memmap2::Mmap;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::base::error::{Error, FileContext, Result};

const MAGIC: &[u8; 8] = b"GATHRWAY";
const ALIGNMENT: usize = 64;

/// A slice that lives in a mapped file, or on the heap while the file is being built.
pub enum Array<T> {
    Owned(Vec<T>),
    Mapped(Arc<Mmap>, Range<usize>),
}

impl<T: Pod> Deref for Array<T> {
    type Target = [T];

    #[inline]
    fn deref(&self) -> &[T] {
        match self {
            Self::Owned(items) => items,
            Self::Mapped(map, range) => bytemuck::cast_slice(&map[range.clone()]),
        }
    }
}

impl<T> From<Vec<T>> for Array<T> {
    fn from(items: Vec<T>) -> Self {
        Self::Owned(items)
    }
}

/// Numbered lists of items, stored end to end.
pub struct Lists<T> {
    starts: Array<u32>,
    items: Array<T>,
}

impl<T: Pod> Lists<T> {
    pub fn from_lists<L: IntoIterator<Item = T>>(lists: impl IntoIterator<Item = L>) -> Self {
        let (mut starts, mut items) = (vec![0], Vec::new());
        for list in lists {
            items.extend(list);
            starts.push(items.len() as u32);
        }
        Self {
            starts: starts.into(),
            items: items.into(),
        }
    }

    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    #[inline]
    pub fn get(&self, index: usize) -> &[T] {
        &self.items[self.starts[index] as usize..self.starts[index + 1] as usize]
    }

    pub fn parts(&self) -> (&[u32], &[T]) {
        (&self.starts, &self.items)
    }
}

/// Numbered strings.
pub type Texts = Lists<u8>;

impl Texts {
    pub fn from_texts<S: AsRef<str>>(texts: impl IntoIterator<Item = S>) -> Self {
        Self::from_lists(
            texts
                .into_iter()
                .map(|text| text.as_ref().as_bytes().to_vec()),
        )
    }

    pub fn text(&self, index: u32) -> &str {
        std::str::from_utf8(self.get(index as usize)).unwrap_or_default()
    }
}

/// Gives each distinct string a number. The empty string is number 0.
pub struct Interner {
    numbers: HashMap<Arc<str>, u32>,
    texts: Vec<Arc<str>>,
}

impl Default for Interner {
    fn default() -> Self {
        Self {
            numbers: HashMap::from([("".into(), 0)]),
            texts: vec!["".into()],
        }
    }
}

impl Interner {
    pub fn number(&mut self, text: &str) -> u32 {
        if let Some(number) = self.numbers.get(text) {
            return *number;
        }
        let (text, number) = (Arc::<str>::from(text), self.texts.len() as u32);
        self.texts.push(text.clone());
        self.numbers.insert(text, number);
        number
    }

    pub fn text(&self, number: u32) -> &str {
        &self.texts[number as usize]
    }

    pub fn to_texts(&self) -> Texts {
        Texts::from_texts(&self.texts)
    }
}

#[derive(Serialize, Deserialize)]
struct Section {
    offset: usize,
    bytes: usize,
    crc: u32,
}

#[derive(Serialize, Deserialize)]
struct Contents<M> {
    about: M,
    sections: BTreeMap<String, Section>,
}

pub struct Writer<'a> {
    out: BufWriter<&'a File>,
    written: usize,
    sections: BTreeMap<String, Section>,
}

impl<'a> Writer<'a> {
    pub fn new(file: &'a File) -> io::Result<Self> {
        let mut out = BufWriter::new(file);
        out.write_all(&[0; ALIGNMENT])?;
        Ok(Self {
            out,
            written: ALIGNMENT,
            sections: BTreeMap::new(),
        })
    }

    pub fn array<T: Pod>(&mut self, name: &str, items: &[T]) -> io::Result<()> {
        let bytes: &[u8] = bytemuck::cast_slice(items);
        let padding = bytes.len().next_multiple_of(ALIGNMENT) - bytes.len();
        self.out.write_all(bytes)?;
        self.out.write_all(&[0; ALIGNMENT][..padding])?;
        self.sections.insert(
            name.into(),
            Section {
                offset: self.written,
                bytes: bytes.len(),
                crc: crc32fast::hash(bytes),
            },
        );
        self.written += bytes.len() + padding;
        Ok(())
    }

    pub fn lists<T: Pod>(&mut self, name: &str, lists: &Lists<T>) -> io::Result<()> {
        self.array(&format!("{name}.starts"), &lists.starts)?;
        self.array(name, &lists.items)
    }

    pub fn finish(mut self, version: u32, about: &impl Serialize) -> io::Result<()> {
        let contents = serde_json::to_vec(&Contents {
            about,
            sections: self.sections,
        })?;
        self.out.write_all(&contents)?;
        self.out.rewind()?;
        self.out.write_all(MAGIC)?;
        self.out.write_all(&version.to_le_bytes())?;
        self.out.write_all(&(contents.len() as u32).to_le_bytes())?;
        self.out.write_all(&(self.written as u64).to_le_bytes())?;
        self.out
            .write_all(&crc32fast::hash(&contents).to_le_bytes())?;
        self.out.flush()
    }
}

pub struct Reader {
    pub version: u32,
    path: PathBuf,
    map: Arc<Mmap>,
    sections: BTreeMap<String, Section>,
}

impl Reader {
    /// The header and the table of contents are laid out alike in every version, which is the caller's to check.
    pub fn open<M: DeserializeOwned>(path: &Path) -> Result<(Self, M)> {
        let file = File::open(path).while_trying("open", path)?;
        // SAFETY: these files are written once under another name and replaced by renaming, never changed in place.
        #[allow(unsafe_code)]
        let map = unsafe { Mmap::map(&file) }.while_trying("read", path)?;
        let header = map
            .get(..ALIGNMENT)
            .filter(|header| header.starts_with(MAGIC))
            .ok_or_else(|| damaged(path))?;
        let number = |at: Range<usize>| {
            header[at]
                .iter()
                .rev()
                .fold(0u64, |sum, byte| sum << 8 | u64::from(*byte))
        };
        let contents: Contents<M> = map
            .get(number(16..24) as usize..)
            .filter(|json| {
                json.len() as u64 == number(12..16)
                    && u64::from(crc32fast::hash(json)) == number(24..28)
            })
            .and_then(|json| serde_json::from_slice(json).ok())
            .ok_or_else(|| damaged(path))?;
        let version = number(8..12) as u32;
        Ok((
            Self {
                version,
                path: path.into(),
                map: Arc::new(map),
                sections: contents.sections,
            },
            contents.about,
        ))
    }

    pub fn array<T: Pod>(&self, name: &str) -> Result<Array<T>> {
        let sound = |section: &Section| {
            let range = section.offset..section.offset.checked_add(section.bytes)?;
            let bytes = self.map.get(range.clone())?;
            (bytemuck::try_cast_slice::<u8, T>(bytes).is_ok()
                && crc32fast::hash(bytes) == section.crc)
                .then_some(range)
        };
        let range = self
            .sections
            .get(name)
            .and_then(sound)
            .ok_or_else(|| damaged(&self.path))?;
        Ok(Array::Mapped(self.map.clone(), range))
    }

    pub fn lists<T: Pod>(&self, name: &str) -> Result<Lists<T>> {
        Ok(Lists {
            starts: self.array(&format!("{name}.starts"))?,
            items: self.array(name)?,
        })
    }
}

fn damaged(path: &Path) -> Error {
    Error::Fault(format!(
        "{} is damaged. Build it again with `gatherway region add`; outings and ratings are kept.",
        path.display()
    ))
}

/// Writes a file under another name and renames it, so that a reader sees the old one or the new one, whole.
pub fn replace_file(path: &Path, write: impl FnOnce(&File) -> io::Result<()>) -> Result<()> {
    let attempt = || {
        let folder = path
            .parent()
            .filter(|folder| !folder.as_os_str().is_empty())
            .unwrap_or(Path::new("."));
        std::fs::create_dir_all(folder)?;
        let draft = tempfile::NamedTempFile::new_in(folder)?;
        write(draft.as_file())?;
        draft.as_file().sync_all()?;
        draft
            .persist(path)
            .map(drop)
            .map_err(|failure| failure.error)
    };
    attempt().while_trying("write", path)
}
