//! Cuts one block out of a PBF file, and has `osmpbf` decode it.
//!
//! `osmpbf` cannot unpack LZ4, so those blocks are unpacked first and handed to it as raw ones.

use std::io::{BufRead, Read};

use osmpbf::{BlobDecode, BlobReader, HeaderBlock, PrimitiveBlock};

use crate::base::words;

/// The format's own limits on a block's header and on its data.
const MOST_HEADER_BYTES: usize = 64 << 10;
const MOST_BLOCK_BYTES: usize = 32 << 20;

const DAMAGED: &str = "a block is damaged";
const CUT_SHORT: &str = "it is cut short";
const SUPPORTED_FEATURES: [&str; 2] = ["OsmSchema-V0.6", "DenseNodes"];

/// The numbers of the fields of the format's `BlobHeader` and `Blob` messages.
const HEADER_TYPE: usize = 1;
const HEADER_DATA_SIZE: usize = 3;
const BLOB_RAW: usize = 1;
const BLOB_RAW_SIZE: usize = 2;
const BLOB_LZMA: usize = 4;
const BLOB_LZ4: usize = 6;
const BLOB_ZSTD: usize = 7;

/// Protocol Buffers' wire types, which are the low three bits of a field's key.
const WIRE_NUMBER: usize = 0;
const WIRE_BYTES: usize = 2;

/// One block as the file holds it.
pub struct Frame {
    block_type: Vec<u8>,
    blob: Vec<u8>,
}

impl Frame {
    /// `None` at the end of the file.
    pub fn next(file: &mut impl BufRead) -> Result<Option<Self>, String> {
        let waiting = file.fill_buf().map_err(|cause| cause.to_string())?;
        if waiting.is_empty() {
            return Ok(None);
        }
        let mut length = [0; 4];
        file.read_exact(&mut length).map_err(|_| CUT_SHORT)?;
        let header = take(file, u32::from_be_bytes(length) as usize, MOST_HEADER_BYTES)?;
        let block_type = ProtoField::find(&header, HEADER_TYPE).ok_or(DAMAGED)?;
        let size = ProtoField::find(&header, HEADER_DATA_SIZE).ok_or(DAMAGED)?;
        Ok(Some(Self {
            block_type: block_type.bytes.to_vec(),
            blob: take(file, size.value, MOST_BLOCK_BYTES)?,
        }))
    }

    /// `None` for a block that holds no elements.
    pub fn decode(mut self) -> Result<Option<PrimitiveBlock>, String> {
        self.unpack_lz4()?;
        let mut header = Vec::new();
        push_bytes_field(&mut header, HEADER_TYPE, &self.block_type);
        push_number_field(&mut header, HEADER_DATA_SIZE, self.blob.len());
        let length = (header.len() as u32).to_be_bytes();
        let frame = length.chain(&header[..]).chain(&self.blob[..]);
        let Some(Ok(blob)) = BlobReader::new(frame).next() else {
            return Err(DAMAGED.into());
        };
        match blob.decode().map_err(|_| DAMAGED)? {
            BlobDecode::OsmData(block) => Ok(Some(block)),
            BlobDecode::OsmHeader(header) => {
                check_features(&header)?;
                Ok(None)
            }
            BlobDecode::Unknown(_) => Ok(None),
        }
    }

    /// Leaves the blob raw or packed with zlib, which is all that `osmpbf` reads.
    fn unpack_lz4(&mut self) -> Result<(), String> {
        if let Some(packed) = ProtoField::find(&self.blob, BLOB_LZ4)
            && let Some(size) = ProtoField::find(&self.blob, BLOB_RAW_SIZE)
        {
            let raw = lz4_flex::block::decompress(packed.bytes, size.value.min(MOST_BLOCK_BYTES))
                .map_err(|_| DAMAGED)?;
            self.blob.clear();
            push_bytes_field(&mut self.blob, BLOB_RAW, &raw);
        } else if ProtoField::find(&self.blob, BLOB_LZMA).is_some()
            || ProtoField::find(&self.blob, BLOB_ZSTD).is_some()
        {
            return Err(
                "its blocks are packed with LZMA or Zstandard; write it with zlib or LZ4".into(),
            );
        }
        Ok(())
    }
}

fn check_features(header: &HeaderBlock) -> Result<(), String> {
    let required = header.required_features();
    if required.iter().any(|name| name == "HistoricalInformation") {
        return Err("it holds the map's history, not its present state".into());
    }
    for name in required {
        if !SUPPORTED_FEATURES.contains(&name.as_str()) {
            return Err(format!(
                "it needs a reader for {}",
                words::clipped(name, 40)
            ));
        }
    }
    Ok(())
}

fn take(file: &mut impl Read, length: usize, most: usize) -> Result<Vec<u8>, String> {
    if length > most {
        return Err(DAMAGED.into());
    }
    let mut bytes = vec![0; length];
    file.read_exact(&mut bytes).map_err(|_| CUT_SHORT)?;
    Ok(bytes)
}

/// A field of a Protocol Buffers message.
struct ProtoField<'a> {
    /// The number that it holds, or the length of its bytes.
    value: usize,
    bytes: &'a [u8],
}

impl<'a> ProtoField<'a> {
    fn find(mut message: &'a [u8], number: usize) -> Option<Self> {
        loop {
            let key = take_varint(&mut message)?;
            let value = take_varint(&mut message)?;
            let bytes = if key & 7 == WIRE_BYTES {
                message.split_off(..value)?
            } else {
                &[]
            };
            if key >> 3 == number {
                return Some(Self { value, bytes });
            }
        }
    }
}

/// A varint has seven bits to a byte, lowest first. The top bit is set in all bytes but the last.
fn take_varint(bytes: &mut &[u8]) -> Option<usize> {
    let last = bytes.iter().take(9).position(|byte| *byte < 0x80)?;
    let mut number = 0;
    for byte in bytes.split_off(..=last)?.iter().rev() {
        number = number << 7 | usize::from(byte & 0x7f);
    }
    Some(number)
}

fn push_varint(message: &mut Vec<u8>, mut number: usize) {
    while number >= 0x80 {
        message.push(number as u8 | 0x80);
        number >>= 7;
    }
    message.push(number as u8);
}

fn push_number_field(message: &mut Vec<u8>, number: usize, value: usize) {
    push_varint(message, number << 3 | WIRE_NUMBER);
    push_varint(message, value);
}

fn push_bytes_field(message: &mut Vec<u8>, number: usize, bytes: &[u8]) {
    push_varint(message, number << 3 | WIRE_BYTES);
    push_varint(message, bytes.len());
    message.extend_from_slice(bytes);
}
