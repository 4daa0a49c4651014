//! Writes an array file, and puts a finished file in its place.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, BufWriter, Seek, Write};
use std::path::Path;

use bytemuck::Pod;
use serde::Serialize;

use super::arrays::Lists;
use super::layout::{ALIGNMENT, Contents, FileHeader, Section, starts_name};
use crate::base::error::{FileContext, Result};

pub struct Writer<'a> {
    out: BufWriter<&'a File>,
    written: usize,
    sections: BTreeMap<String, Section>,
}

impl<'a> Writer<'a> {
    pub fn new(file: &'a File) -> io::Result<Self> {
        let mut out = BufWriter::new(file);
        // Room for the header, which is written last.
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
        let section = Section {
            offset: self.written,
            bytes: bytes.len(),
            crc: crc32fast::hash(bytes),
        };
        self.sections.insert(name.into(), section);
        self.written += bytes.len() + padding;
        Ok(())
    }

    pub fn lists<T: Pod>(&mut self, name: &str, lists: &Lists<T>) -> io::Result<()> {
        self.array(&starts_name(name), &lists.starts)?;
        self.array(name, &lists.items)
    }

    pub fn finish(mut self, version: u32, about: &impl Serialize) -> io::Result<()> {
        let contents = serde_json::to_vec(&Contents {
            about,
            sections: self.sections,
        })?;
        self.out.write_all(&contents)?;
        let header = FileHeader {
            version,
            contents_length: contents.len() as u32,
            contents_offset: self.written as u64,
            contents_crc: crc32fast::hash(&contents),
        };
        self.out.rewind()?;
        header.write(&mut self.out)?;
        self.out.flush()
    }
}

/// Writes a file under another name and renames it, so that a reader sees the old one or the new
/// one, whole.
pub fn replace_file(path: &Path, write: impl FnOnce(&File) -> io::Result<()>) -> Result<()> {
    write_and_rename(path, write).while_trying("write", path)
}

fn write_and_rename(path: &Path, write: impl FnOnce(&File) -> io::Result<()>) -> io::Result<()> {
    let folder = match path.parent() {
        Some(folder) if !folder.as_os_str().is_empty() => folder,
        _ => Path::new("."),
    };
    std::fs::create_dir_all(folder)?;
    let draft = tempfile::NamedTempFile::new_in(folder)?;
    write(draft.as_file())?;
    draft.as_file().sync_all()?;
    draft.persist(path).map_err(|failure| failure.error)?;
    Ok(())
}
