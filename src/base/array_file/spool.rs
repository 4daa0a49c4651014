//! An array that is written from first to last, and goes to disk since it may be too large to hold in memory.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::marker::PhantomData;
use std::path::Path;
use std::sync::Arc;

use bytemuck::Pod;

use super::arrays::Array;
use super::blocks::MappedFile;
use super::layout::WRITE_BYTES;

/// Its file has no name, so it is gone when the array is, or the process.
pub struct Spool<T> {
    file: BufWriter<File>,
    items: PhantomData<T>,
}

impl<T: Pod> Spool<T> {
    pub fn in_folder(folder: &Path) -> io::Result<Self> {
        Ok(Self {
            file: BufWriter::with_capacity(WRITE_BYTES, tempfile::tempfile_in(folder)?),
            items: PhantomData,
        })
    }

    pub fn extend(&mut self, items: &[T]) -> io::Result<()> {
        self.file.write_all(bytemuck::cast_slice(items))
    }

    pub fn finish(self) -> io::Result<Array<T>> {
        let file = self.file.into_inner()?;
        let bytes = file.metadata()?.len() as usize;
        if bytes == 0 {
            return Ok(Vec::new().into());
        }
        Ok(Array::Mapped(Arc::new(MappedFile::of(&file)?), 0..bytes))
    }
}
