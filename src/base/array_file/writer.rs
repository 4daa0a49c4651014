//! Writes an array file, and puts a finished file in its place.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, BufWriter, Seek, Write};
use std::mem;
use std::path::Path;

use bytemuck::Pod;
use crc32fast::Hasher;
use serde::Serialize;

use super::arrays::Lists;
use super::layout::{
    ALIGNMENT, BLOCK_BYTES, Contents, FileHeader, Section, WRITE_BYTES, starts_name,
};
use crate::base::error::{FileContext, Result};

pub struct Writer<'a> {
    out: BufWriter<&'a File>,
    written: usize,
    sections: BTreeMap<String, Section>,
    /// Of the block that is being written, and of those before it.
    checksum: Hasher,
    checksums: Vec<u32>,
}

impl<'a> Writer<'a> {
    pub fn new(file: &'a File) -> io::Result<Self> {
        let mut out = BufWriter::with_capacity(WRITE_BYTES, file);
        // Room for the header, which is written last.
        out.write_all(&[0; ALIGNMENT])?;
        Ok(Self {
            out,
            written: ALIGNMENT,
            sections: BTreeMap::new(),
            checksum: Hasher::new(),
            checksums: Vec::new(),
        })
    }

    pub fn array<T: Pod>(&mut self, name: &str, items: &[T]) -> io::Result<()> {
        self.array_in_parts(name, [items])
    }

    /// One array, of the parts end to end.
    pub fn array_in_parts<'p, T: Pod>(
        &mut self,
        name: &str,
        parts: impl IntoIterator<Item = &'p [T]>,
    ) -> io::Result<()> {
        let offset = self.written;
        for part in parts {
            self.write(bytemuck::cast_slice(part))?;
        }
        let bytes = self.written - offset;
        let section = Section {
            offset,
            bytes,
            crc: 0,
        };
        self.sections.insert(name.into(), section);
        let padding = bytes.next_multiple_of(ALIGNMENT) - bytes;
        self.write(&[0; ALIGNMENT][..padding])
    }

    pub fn lists<T: Pod>(&mut self, name: &str, lists: &Lists<T>) -> io::Result<()> {
        self.array(&starts_name(name), lists.starts.whole())?;
        self.array(name, lists.items.whole())
    }

    /// Lists that need not all be in one place.
    pub fn each_list<'p, T: Pod>(
        &mut self,
        name: &str,
        lists: impl IntoIterator<Item = &'p [T]>,
    ) -> io::Result<()> {
        let mut starts = vec![0];
        let mut count = 0;
        let counted = lists.into_iter().inspect(|list| {
            count += list.len() as u32;
            starts.push(count);
        });
        self.array_in_parts(name, counted)?;
        self.array::<u32>(&starts_name(name), &starts)
    }

    fn write(&mut self, mut bytes: &[u8]) -> io::Result<()> {
        while !bytes.is_empty() {
            let room = BLOCK_BYTES - (self.written - ALIGNMENT) % BLOCK_BYTES;
            let (part, rest) = bytes.split_at(room.min(bytes.len()));
            self.out.write_all(part)?;
            self.checksum.update(part);
            self.written += part.len();
            if part.len() == room {
                self.end_block();
            }
            bytes = rest;
        }
        Ok(())
    }

    fn end_block(&mut self) {
        self.checksums
            .push(mem::take(&mut self.checksum).finalize());
    }

    pub fn finish(mut self, version: u32, about: &impl Serialize) -> io::Result<()> {
        if !(self.written - ALIGNMENT).is_multiple_of(BLOCK_BYTES) {
            self.end_block();
        }
        for checksum in &self.checksums {
            self.out.write_all(&checksum.to_le_bytes())?;
        }
        let contents = serde_json::to_vec(&Contents {
            about,
            sections: self.sections,
            block_checksums: Some(self.written),
        })?;
        self.out.write_all(&contents)?;
        let header = FileHeader {
            version,
            contents_length: contents.len() as u32,
            contents_offset: (self.written + size_of_val(&self.checksums[..])) as u64,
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

/// The folder that a file is to be in, which is made if need be.
pub fn folder_for(path: &Path) -> io::Result<&Path> {
    let folder = match path.parent() {
        Some(folder) if !folder.as_os_str().is_empty() => folder,
        _ => Path::new("."),
    };
    std::fs::create_dir_all(folder)?;
    Ok(folder)
}

fn write_and_rename(path: &Path, write: impl FnOnce(&File) -> io::Result<()>) -> io::Result<()> {
    let draft = tempfile::NamedTempFile::new_in(folder_for(path)?)?;
    write(draft.as_file())?;
    draft.as_file().sync_all()?;
    draft.persist(path).map_err(|failure| failure.error)?;
    Ok(())
}
