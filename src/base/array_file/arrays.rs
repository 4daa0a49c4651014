//! Arrays, lists and strings that read alike whether they are in a mapped file or on the heap.

use std::ops::{Deref, Range};
use std::sync::Arc;

use bytemuck::Pod;
use memmap2::Mmap;

/// A slice that lives in a mapped file, or on the heap while the file is being built.
pub enum Array<T> {
    Owned(Vec<T>),
    Mapped(Arc<Mmap>, Range<usize>),
}

impl<T: Pod> Deref for Array<T> {
    type Target = [T];

    #[inline]
    fn deref(&self) -> &[T] {
        match self {
            Self::Owned(items) => items,
            Self::Mapped(map, range) => bytemuck::cast_slice(&map[range.clone()]),
        }
    }
}

impl<T> From<Vec<T>> for Array<T> {
    fn from(items: Vec<T>) -> Self {
        Self::Owned(items)
    }
}

/// Numbered lists of items, stored end to end.
pub struct Lists<T> {
    pub(super) starts: Array<u32>,
    pub(super) items: Array<T>,
}

impl<T: Pod> Lists<T> {
    pub fn from_lists<L: IntoIterator<Item = T>>(lists: impl IntoIterator<Item = L>) -> Self {
        let mut starts = vec![0];
        let mut items = Vec::new();
        for list in lists {
            items.extend(list);
            starts.push(items.len() as u32);
        }
        Self {
            starts: starts.into(),
            items: items.into(),
        }
    }

    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    #[inline]
    pub fn get(&self, index: usize) -> &[T] {
        &self.items[self.starts[index] as usize..self.starts[index + 1] as usize]
    }

    /// Where each list starts, and the items of them all.
    pub fn parts(&self) -> (&[u32], &[T]) {
        (&self.starts, &self.items)
    }
}

/// Numbered strings.
pub type Texts = Lists<u8>;

impl Texts {
    pub fn from_texts<S: AsRef<str>>(texts: impl IntoIterator<Item = S>) -> Self {
        let lists = texts
            .into_iter()
            .map(|text| text.as_ref().as_bytes().to_vec());
        Self::from_lists(lists)
    }

    pub fn text(&self, index: u32) -> &str {
        std::str::from_utf8(self.get(index as usize)).unwrap_or_default()
    }
}
