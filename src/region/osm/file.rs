//! Opens a map file and picks its decoder. The file's bytes decide that, not its name.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::{Path, PathBuf};

use bzip2::bufread::MultiBzDecoder;
use encoding_rs::Encoding;
use encoding_rs_io::DecodeReaderBytesBuilder;
use flate2::bufread::MultiGzDecoder;

use super::element::{ElementKind, Visitor};
use super::{pbf, xml};
use crate::base::error::{Error, Result, refusal};

const BUFFER_BYTES: usize = 1 << 16;
/// An XML declaration ends within this many bytes.
const DECLARATION_BYTES: usize = 100;

pub struct MapFile {
    path: PathBuf,
    blocks: pbf::BlockIndex,
}

impl MapFile {
    pub fn new(path: &Path) -> Self {
        Self {
            path: path.into(),
            blocks: pbf::BlockIndex::default(),
        }
    }

    /// One pass over the file, visiting the elements of one kind.
    pub fn read(&mut self, kind: ElementKind, visit: Visitor<'_>) -> Result<()> {
        let file = File::open(&self.path).map_err(|cause| self.unreadable(&cause))?;
        let mut file = BufReader::with_capacity(BUFFER_BYTES, file);
        let start = file.fill_buf().map_err(|cause| self.unreadable(&cause))?;
        let outcome = match start {
            [] => Err("it is empty".into()),
            [0, 0, ..] if names_a_pbf_block(start) => {
                pbf::read(file, &mut self.blocks, kind, visit)
            }
            [0x1f, 0x8b, ..] => read_xml(MultiGzDecoder::new(file), kind, visit),
            [b'B', b'Z', b'h', ..] => read_xml(MultiBzDecoder::new(file), kind, visit),
            [b'P', b'K', 3, 4, ..] => {
                Err("it is a zip archive, which must be unpacked first".into())
            }
            _ => read_xml(file, kind, visit),
        };
        outcome.map_err(|cause| {
            refusal!(
                "{} is not a whole OpenStreetMap file: {cause}. \
                 Give a .osm.pbf, .osm, .osm.gz or .osm.bz2 file, or download it again.",
                self.path.display()
            )
        })
    }

    fn unreadable(&self, cause: &io::Error) -> Error {
        refusal!(
            "Cannot read {}: {cause}. Check the path.",
            self.path.display()
        )
    }
}

/// A PBF file's first block is called `OSMHeader` or `OSMData`, a few bytes in.
fn names_a_pbf_block(start: &[u8]) -> bool {
    start.windows(3).take(16).any(|bytes| bytes == b"OSM")
}

/// XML in UTF-8, or in what its byte-order mark or declaration names.
fn read_xml(bytes: impl Read, kind: ElementKind, visit: Visitor<'_>) -> Result<(), String> {
    let mut bytes = BufReader::new(bytes);
    let start = bytes.fill_buf().map_err(|cause| cause.to_string())?;
    let other_than_utf8 = declared_encoding(start).filter(|found| *found != encoding_rs::UTF_8);
    let text = DecodeReaderBytesBuilder::new()
        .encoding(other_than_utf8)
        .bom_override(true)
        .utf8_passthru(true)
        .strip_bom(true)
        .build(bytes);
    xml::read(BufReader::new(text), kind, visit)
}

fn declared_encoding(start: &[u8]) -> Option<&'static Encoding> {
    let declaration = String::from_utf8_lossy(&start[..start.len().min(DECLARATION_BYTES)]);
    let (_, rest) = declaration.split_once("encoding=")?;
    let label = rest.split(['"', '\'']).nth(1)?;
    Encoding::for_label(label.as_bytes()).map(Encoding::output_encoding)
}
