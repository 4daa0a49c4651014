//! The limits on how much a file may hold once it is unpacked.

use std::fmt::Display;
use std::io::{self, Read};

pub const MEGABYTE: u64 = 1 << 20;
pub const GZIP_MAGIC: &[u8] = &[0x1f, 0x8b];
pub const ZIP_MAGIC: &[u8] = b"PK\x03\x04";
pub const OLD_EXCEL_MAGIC: &[u8] = &[0xd0, 0xcf, 0x11, 0xe0];

const MOST_GIGABYTES: u64 = 16;
/// Real data shrinks to a tenth or so, and a bomb to a thousandth.
const MOST_GROWTH: u64 = 200;
/// So little does no harm, however well it packs.
const HARMLESS_BYTES: u64 = 4 * MEGABYTE;

pub fn check_size(packed: u64, unpacked: u64) -> Result<(), String> {
    if unpacked > HARMLESS_BYTES && unpacked > packed.saturating_mul(MOST_GROWTH) {
        return Err(format!(
            "it unpacks to more than {MOST_GROWTH} times its size, which is the limit. \
             If you trust it, unpack it first."
        ));
    }
    if unpacked > MOST_GIGABYTES * 1024 * MEGABYTE {
        return Err(format!(
            "it is larger than the limit of {MOST_GIGABYTES} GB. Split it into smaller files."
        ));
    }
    Ok(())
}

pub fn damaged(cause: impl Display) -> String {
    format!("it is damaged or cut short ({cause}). Download or export it again.")
}

/// Fails as soon as it has given more than [`check_size`] allows. Its errors name their remedy.
pub struct Unpacked<R, P> {
    bytes: R,
    /// How many packed bytes there have been so far.
    packed: P,
    unpacked: u64,
}

impl<R: Read, P: Fn() -> u64> Unpacked<R, P> {
    pub fn new(bytes: R, packed: P) -> Self {
        Self {
            bytes,
            packed,
            unpacked: 0,
        }
    }
}

impl<R: Read, P: Fn() -> u64> Read for Unpacked<R, P> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self
            .bytes
            .read(buffer)
            .map_err(|cause| io::Error::new(cause.kind(), damaged(cause)))?;
        self.unpacked += count as u64;
        check_size((self.packed)(), self.unpacked).map_err(io::Error::other)?;
        Ok(count)
    }
}
