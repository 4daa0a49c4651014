//! A Bloom filter of a place's tags. It rules most places out of a search without reading them.

use bytemuck::{Pod, Zeroable};

use crate::base::tags::Tags;

const WORDS: usize = 4;
/// Each is a byte of one checksum, which has as many values as the filter has bits.
const BITS_PER_ITEM: usize = 3;

/// Which bits stand for which tag is stored in region files.
#[repr(transparent)]
#[derive(Clone, Copy, Debug, Default, Pod, Zeroable)]
pub struct TagFilter([u64; WORDS]);

impl TagFilter {
    /// It holds each key, and each key with each item of its value.
    pub fn of(tags: Tags<'_>) -> Self {
        let mut filter = Self::default();
        for (key, _) in tags.iter() {
            filter.add(key, "");
            for item in tags.list(key) {
                filter.add(key, item);
            }
        }
        filter
    }

    pub fn of_key(key: &str) -> Self {
        Self::of_item(key, "")
    }

    pub fn of_item(key: &str, item: &str) -> Self {
        let mut filter = Self::default();
        filter.add(key, item);
        filter
    }

    fn add(&mut self, key: &str, item: &str) {
        let mut hasher = crc32fast::Hasher::new();
        for part in [key, "=", item] {
            hasher.update(part.as_bytes());
        }
        for bit in &hasher.finalize().to_le_bytes()[..BITS_PER_ITEM] {
            self.0[usize::from(bit / 64)] |= 1 << (bit % 64);
        }
    }

    /// It is never false of tags that have what `part` was made of.
    #[inline]
    pub fn may_have(&self, part: &Self) -> bool {
        let missing = (0..WORDS).map(|word| part.0[word] & !self.0[word]);
        missing.fold(0, |all, word| all | word) == 0
    }
}
