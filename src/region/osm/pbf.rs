//! The PBF encoding. Blocks are cut out of the file here and decoded by `osmpbf`, several at a time.
//!
//! `osmpbf` cannot unpack LZ4, so those blocks are unpacked first and handed to it as raw ones.

use std::io::{BufRead, Read};

use osmpbf::{BlobDecode, BlobReader, PrimitiveBlock, RelMemberType};
use rayon::prelude::*;

use super::{Element, Kind};
use crate::base::geo::Point;
use crate::region::tags::Tags;

/// The format's own limits on a block's header and on its data.
const MOST_HEADER_BYTES: usize = 64 << 10;
const MOST_BLOCK_BYTES: usize = 32 << 20;
const BLOCKS_AT_A_TIME: usize = 8;
const DAMAGED: &str = "a block is damaged";

/// For each block seen so far, which kinds of element it holds, so that a later pass can skip the rest.
#[derive(Default)]
pub struct BlockKinds(Vec<[bool; 3]>);

pub fn read(
    mut file: impl BufRead,
    known: &mut BlockKinds,
    kind: Kind,
    visit: &mut dyn FnMut(Element<'_>),
) -> Result<(), String> {
    let (mut index, mut ended) = (0, false);
    while !ended {
        let mut batch = Vec::new();
        while batch.len() < BLOCKS_AT_A_TIME {
            let Some(frame) = Frame::next(&mut file)? else {
                ended = true;
                break;
            };
            if known.0.get(index).is_none_or(|kinds| kinds[kind as usize]) {
                batch.push((index, frame));
            }
            index += 1;
        }
        let blocks: Vec<_> = batch
            .into_par_iter()
            .map(|(index, frame)| (index, frame.decode()))
            .collect();
        for (index, block) in blocks {
            let kinds = block?.map_or([false; 3], |block| visit_block(&block, kind, visit));
            if index == known.0.len() {
                known.0.push(kinds);
            }
        }
    }
    Ok(())
}

fn visit_block(
    block: &PrimitiveBlock,
    kind: Kind,
    visit: &mut dyn FnMut(Element<'_>),
) -> [bool; 3] {
    let mut kinds = [false; 3];
    let (mut tags, mut nodes, mut ways) = (Vec::new(), Vec::new(), Vec::new());
    for group in block.groups() {
        kinds[Kind::Node as usize] |= group.nodes().len() + group.dense_nodes().len() > 0;
        kinds[Kind::Way as usize] |= group.ways().len() > 0;
        kinds[Kind::Relation as usize] |= group.relations().len() > 0;
        match kind {
            Kind::Node => {
                let mut node = |id, lat, lon, tags: &[(&str, &str)]| {
                    if let Some(point) = Point::from_degrees(lat, lon) {
                        visit(Element::Node {
                            id,
                            point,
                            tags: Tags(tags),
                        });
                    }
                };
                group.nodes().for_each(|plain| {
                    node(
                        plain.id(),
                        plain.lat(),
                        plain.lon(),
                        refill(&mut tags, plain.tags()),
                    )
                });
                group.dense_nodes().for_each(|dense| {
                    node(
                        dense.id(),
                        dense.lat(),
                        dense.lon(),
                        refill(&mut tags, dense.tags()),
                    )
                });
            }
            Kind::Way => group.ways().for_each(|way| {
                visit(Element::Way {
                    id: way.id(),
                    nodes: refill(&mut nodes, way.refs()),
                    tags: Tags(refill(&mut tags, way.tags())),
                });
            }),
            Kind::Relation => group.relations().for_each(|relation| {
                let members = relation
                    .members()
                    .filter(|member| member.member_type == RelMemberType::Way);
                let ways = refill(
                    &mut ways,
                    members.map(|member| {
                        (
                            member.member_id,
                            member.role().is_ok_and(|role| role == "inner"),
                        )
                    }),
                );
                visit(Element::Relation {
                    id: relation.id(),
                    ways,
                    tags: Tags(refill(&mut tags, relation.tags())),
                });
            }),
        }
    }
    kinds
}

fn refill<T>(buffer: &mut Vec<T>, items: impl Iterator<Item = T>) -> &[T] {
    buffer.clear();
    buffer.extend(items);
    buffer
}

/// One block as the file holds it.
struct Frame {
    kind: Vec<u8>,
    blob: Vec<u8>,
}

impl Frame {
    fn next(file: &mut impl BufRead) -> Result<Option<Self>, String> {
        if file
            .fill_buf()
            .map_err(|cause| cause.to_string())?
            .is_empty()
        {
            return Ok(None);
        }
        let length = take(file, 4, 4)?
            .iter()
            .fold(0, |sum, byte| sum << 8 | usize::from(*byte));
        let header = take(file, length, MOST_HEADER_BYTES)?;
        let ((_, kind), (size, _)) = field(&header, 1).zip(field(&header, 3)).ok_or(DAMAGED)?;
        Ok(Some(Self {
            kind: kind.to_vec(),
            blob: take(file, size, MOST_BLOCK_BYTES)?,
        }))
    }

    fn decode(mut self) -> Result<Option<PrimitiveBlock>, String> {
        if let Some(((_, packed), (size, _))) = field(&self.blob, 6).zip(field(&self.blob, 2)) {
            let raw = lz4_flex::block::decompress(packed, size.min(MOST_BLOCK_BYTES))
                .map_err(|_| DAMAGED)?;
            self.blob = [&[0x0a], &varint(raw.len())[..], &raw].concat();
        } else if field(&self.blob, 4).or(field(&self.blob, 7)).is_some() {
            return Err(
                "its blocks are packed with LZMA or Zstandard; write it with zlib or LZ4".into(),
            );
        }
        let header = [
            &[0x0a],
            &varint(self.kind.len())[..],
            &self.kind,
            &[0x18],
            &varint(self.blob.len()),
        ]
        .concat();
        let length = (header.len() as u32).to_be_bytes();
        let blob = BlobReader::new(length.chain(&header[..]).chain(&self.blob[..]))
            .next()
            .and_then(Result::ok)
            .ok_or(DAMAGED)?;
        match blob.decode().map_err(|_| DAMAGED)? {
            BlobDecode::OsmData(block) => Ok(Some(block)),
            BlobDecode::OsmHeader(header)
                if header
                    .required_features()
                    .iter()
                    .any(|feature| feature == "HistoricalInformation") =>
            {
                Err("it holds the map's history, not its present state".into())
            }
            BlobDecode::OsmHeader(header) => {
                let is_unknown = |feature: &&String| {
                    !["OsmSchema-V0.6", "DenseNodes"].contains(&feature.as_str())
                };
                let unknown = header.required_features().iter().find(is_unknown);
                unknown.map_or(Ok(None), |feature| {
                    Err(format!(
                        "it needs a reader for {}",
                        crate::base::words::clipped(feature, 40)
                    ))
                })
            }
            BlobDecode::Unknown(_) => Ok(None),
        }
    }
}

fn take(file: &mut impl Read, length: usize, most: usize) -> Result<Vec<u8>, String> {
    if length > most {
        return Err(DAMAGED.into());
    }
    let mut bytes = vec![0; length];
    file.read_exact(&mut bytes).map_err(|_| "it is cut short")?;
    Ok(bytes)
}

/// A Protocol Buffers field, as its number or length, and its bytes.
fn field(mut message: &[u8], wanted: usize) -> Option<(usize, &[u8])> {
    let number = |bytes: &mut &[u8]| {
        let digits = bytes.split_off(..=bytes.iter().take(9).position(|byte| *byte < 0x80)?)?;
        Some(
            digits
                .iter()
                .rev()
                .fold(0, |sum, byte| sum << 7 | usize::from(byte & 0x7f)),
        )
    };
    loop {
        let (key, value) = (number(&mut message)?, number(&mut message)?);
        let bytes = if key & 7 == 2 {
            message.split_off(..value)?
        } else {
            &[]
        };
        if key >> 3 == wanted {
            return Some((value, bytes));
        }
    }
}

fn varint(mut number: usize) -> Vec<u8> {
    let mut bytes = Vec::new();
    while number >= 0x80 {
        bytes.push(number as u8 | 0x80);
        number >>= 7;
    }
    bytes.push(number as u8);
    bytes
}
