//! Streams the elements of an OpenStreetMap file, whatever its encoding. The file's bytes decide that, not its name.

mod pbf;
mod xml;

use std::fs::File;
use std::io::{BufRead, BufReader, Read};
use std::path::{Path, PathBuf};

use super::tags::Tags;
use crate::base::error::{Result, refusal};
use crate::base::geo::Point;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Node = 0,
    Way = 1,
    Relation = 2,
}

pub enum Element<'a> {
    Node {
        id: i64,
        point: Point,
        tags: Tags<'a>,
    },
    Way {
        id: i64,
        nodes: &'a [i64],
        tags: Tags<'a>,
    },
    /// `ways` holds each member way, and whether its role is `inner`.
    Relation {
        id: i64,
        ways: &'a [(i64, bool)],
        tags: Tags<'a>,
    },
}

pub struct Source {
    path: PathBuf,
    blocks: pbf::BlockKinds,
}

impl Source {
    pub fn new(path: &Path) -> Self {
        Self {
            path: path.into(),
            blocks: pbf::BlockKinds::default(),
        }
    }

    /// One pass over the file, visiting the elements of one kind.
    pub fn read(&mut self, kind: Kind, visit: &mut dyn FnMut(Element<'_>)) -> Result<()> {
        let name = self.path.display();
        let unreadable = |cause| refusal!("Cannot read {name}: {cause}. Check the path.");
        let mut file =
            BufReader::with_capacity(1 << 16, File::open(&self.path).map_err(unreadable)?);
        let start = file.fill_buf().map_err(unreadable)?;
        let outcome = match start {
            [] => Err("it is empty".into()),
            [0, 0, ..] if start.windows(3).take(16).any(|bytes| bytes == b"OSM") => {
                pbf::read(file, &mut self.blocks, kind, visit)
            }
            [0x1f, 0x8b, ..] => read_text(flate2::bufread::MultiGzDecoder::new(file), kind, visit),
            [b'B', b'Z', b'h', ..] => {
                read_text(bzip2::bufread::MultiBzDecoder::new(file), kind, visit)
            }
            [b'P', b'K', 3, 4, ..] => {
                Err("it is a zip archive, which must be unpacked first".into())
            }
            _ => read_text(file, kind, visit),
        };
        outcome.map_err(|cause| {
            refusal!(
                "{name} is not a whole OpenStreetMap file: {cause}. \
                Give a .osm.pbf, .osm, .osm.gz or .osm.bz2 file, or download it again."
            )
        })
    }
}

/// XML in UTF-8, or in what its byte-order mark or declaration names.
fn read_text(
    bytes: impl Read,
    kind: Kind,
    visit: &mut dyn FnMut(Element<'_>),
) -> Result<(), String> {
    let mut bytes = BufReader::new(bytes);
    let start = bytes.fill_buf().map_err(|cause| cause.to_string())?;
    let declaration = String::from_utf8_lossy(&start[..start.len().min(100)]).into_owned();
    let label = declaration
        .split_once("encoding=")
        .and_then(|(_, rest)| rest.split(['"', '\'']).nth(1));
    let declared = label
        .and_then(|label| encoding_rs::Encoding::for_label(label.as_bytes()))
        .map(encoding_rs::Encoding::output_encoding);
    let text = encoding_rs_io::DecodeReaderBytesBuilder::new()
        .encoding(declared.filter(|encoding| *encoding != encoding_rs::UTF_8))
        .bom_override(true)
        .utf8_passthru(true)
        .strip_bom(true)
        .build(bytes);
    xml::read(BufReader::new(text), kind, visit)
}
