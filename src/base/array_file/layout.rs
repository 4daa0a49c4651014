//! How an array file is laid out: a header, the arrays, a checksum for each block of the arrays,
//! then a table of contents in JSON.
//!
//! A block's checksum is tested when the block is first read, so no question costs more for the
//! file's size. Earlier files have a checksum for each array instead.

use std::collections::BTreeMap;
use std::io::{self, Write};

use serde::{Deserialize, Serialize};

const MAGIC: &[u8; 8] = b"GATHRWAY";
/// Each array begins at a multiple of this many bytes. The header is padded to it too.
pub const ALIGNMENT: usize = 64;
/// Blocks are counted from the end of the header.
pub const BLOCK_BYTES: usize = 8 << 10;
/// Linux caches a file in pieces as large as the writes that made it, and maps a whole piece when
/// any of it is read. So larger writes would make every reader larger.
pub const WRITE_BYTES: usize = 32 << 10;

/// The file begins with [`MAGIC`] and then these fields, little-endian and in this order.
pub struct FileHeader {
    pub version: u32,
    pub contents_length: u32,
    pub contents_offset: u64,
    pub contents_crc: u32,
}

impl FileHeader {
    pub fn read(file: &[u8]) -> Option<Self> {
        let fields = file.get(..ALIGNMENT)?.strip_prefix(MAGIC)?;
        let (version, fields) = fields.split_first_chunk()?;
        let (length, fields) = fields.split_first_chunk()?;
        let (offset, fields) = fields.split_first_chunk()?;
        let crc = fields.first_chunk()?;
        Some(Self {
            version: u32::from_le_bytes(*version),
            contents_length: u32::from_le_bytes(*length),
            contents_offset: u64::from_le_bytes(*offset),
            contents_crc: u32::from_le_bytes(*crc),
        })
    }

    pub fn write(&self, out: &mut impl Write) -> io::Result<()> {
        out.write_all(MAGIC)?;
        out.write_all(&self.version.to_le_bytes())?;
        out.write_all(&self.contents_length.to_le_bytes())?;
        out.write_all(&self.contents_offset.to_le_bytes())?;
        out.write_all(&self.contents_crc.to_le_bytes())
    }
}

/// Where one array is in the file.
#[derive(Serialize, Deserialize)]
pub struct Section {
    pub offset: usize,
    pub bytes: usize,
    /// 0 in a file with checksums of blocks. Without it, an earlier release would call that file
    /// damaged, and not newer.
    pub crc: u32,
}

#[derive(Serialize, Deserialize)]
pub struct Contents<M> {
    pub about: M,
    pub sections: BTreeMap<String, Section>,
    /// Where the checksums of the blocks begin. Each is four bytes, little-endian.
    #[serde(default)]
    pub block_checksums: Option<usize>,
}

/// The name of the array that says where each of the lists called `name` starts.
pub fn starts_name(name: &str) -> String {
    format!("{name}.starts")
}
