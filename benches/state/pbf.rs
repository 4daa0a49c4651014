//! Writes as much of OpenStreetMap's PBF encoding as a made-up map needs. Nothing is compressed.

use std::io::Write;

/// A Protocol Buffers message. Fields go by their numbers in `osmformat.proto`.
#[derive(Clone, Default)]
pub struct ProtoMessage(Vec<u8>);

impl ProtoMessage {
    fn varint(&mut self, mut number: u64) {
        while number >= 0x80 {
            self.0.push(number as u8 | 0x80);
            number >>= 7;
        }
        self.0.push(number as u8);
    }

    pub fn number(&mut self, field: u64, number: u64) -> &mut Self {
        self.varint(field << 3);
        self.varint(number);
        self
    }

    pub fn bytes(&mut self, field: u64, bytes: &[u8]) -> &mut Self {
        self.varint(field << 3 | 2);
        self.varint(bytes.len() as u64);
        self.0.extend(bytes);
        self
    }

    pub fn message(&mut self, field: u64, message: &Self) -> &mut Self {
        self.bytes(field, &message.0)
    }

    pub fn packed(&mut self, field: u64, numbers: impl Iterator<Item = u64>) -> &mut Self {
        let mut packed = Self::default();
        numbers.for_each(|number| packed.varint(number));
        self.message(field, &packed)
    }

    /// Each as its difference from the one before.
    pub fn deltas(&mut self, field: u64, ids: impl Iterator<Item = i64>) -> &mut Self {
        let mut last = 0;
        self.packed(
            field,
            ids.map(|id| zigzag(id - std::mem::replace(&mut last, id))),
        )
    }
}

pub fn zigzag(number: i64) -> u64 {
    (number << 1 ^ number >> 63) as u64
}

/// `kind` is `OSMHeader` or `OSMData`.
pub fn write_block(file: &mut impl Write, kind: &str, block: &ProtoMessage) {
    let mut blob = ProtoMessage::default();
    blob.message(1, block);
    let mut header = ProtoMessage::default();
    header.bytes(1, kind.as_bytes());
    header.number(3, blob.0.len() as u64);
    let length = (header.0.len() as u32).to_be_bytes();
    for part in [&length[..], &header.0, &blob.0] {
        file.write_all(part).unwrap();
    }
}
