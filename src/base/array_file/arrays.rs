//! Arrays, lists and strings that read alike whether they are in a mapped file or on the heap.

use std::ops::{Index, Range};
use std::sync::Arc;

use bytemuck::Pod;

use super::blocks::MappedFile;

/// Items that live in a mapped file, or on the heap while the file is being built. Reading some
/// costs the same however many there are.
pub enum Array<T> {
    Owned(Vec<T>),
    /// With the bytes of the file that hold it.
    Mapped(Arc<MappedFile>, Range<usize>),
}

impl<T: Pod> Array<T> {
    #[inline]
    pub fn len(&self) -> usize {
        match self {
            Self::Owned(items) => items.len(),
            Self::Mapped(_, bytes) => bytes.len() / size_of::<T>(),
        }
    }

    #[inline(always)]
    pub fn slice(&self, range: Range<usize>) -> &[T] {
        match self {
            Self::Owned(items) => &items[range],
            Self::Mapped(file, bytes) => {
                let start = bytes.start + range.start * size_of::<T>();
                let end = bytes.start + range.end * size_of::<T>();
                debug_assert!(end <= bytes.end);
                bytemuck::cast_slice(file.bytes(start..end))
            }
        }
    }

    /// Reads every item, so it is not for what grows with a region, while anyone waits.
    pub fn whole(&self) -> &[T] {
        self.slice(0..self.len())
    }

    /// As for a slice: the first item that is not `is_before`.
    pub fn partition_point(&self, is_before: impl Fn(&T) -> bool) -> usize {
        partition_point(self.len(), |index| is_before(&self[index]))
    }

    /// Takes the pages of its file out of this process's memory, until they are read again.
    pub fn release(&self) {
        if let Self::Mapped(file, _) = self {
            file.release();
        }
    }
}

fn partition_point(count: usize, is_before: impl Fn(usize) -> bool) -> usize {
    let mut low = 0;
    let mut high = count;
    while low < high {
        let middle = low.midpoint(high);
        if is_before(middle) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    low
}

impl<T: Pod> Index<usize> for Array<T> {
    type Output = T;

    #[inline]
    fn index(&self, index: usize) -> &T {
        &self.slice(index..index + 1)[0]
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
    /// `starts` has one more entry than there are lists, which is the number of items.
    pub fn new(starts: Vec<u32>, items: Array<T>) -> Self {
        Self {
            starts: starts.into(),
            items,
        }
    }

    pub fn from_lists<L: IntoIterator<Item = T>>(lists: impl IntoIterator<Item = L>) -> Self {
        let mut starts = vec![0];
        let mut items = Vec::new();
        for list in lists {
            items.extend(list);
            starts.push(items.len() as u32);
        }
        Self::new(starts, items.into())
    }

    /// `count` lists. `for_each` is called twice, and gives each item with the number of its list.
    pub fn grouped(count: usize, for_each: impl Fn(&mut dyn FnMut(u32, T))) -> Self {
        let mut starts = vec![0; count + 1];
        for_each(&mut |list, _| starts[list as usize + 1] += 1);
        for list in 0..count {
            starts[list + 1] += starts[list];
        }
        let mut items = vec![T::zeroed(); starts[count] as usize];
        let mut next = starts.clone();
        for_each(&mut |list, item| {
            items[next[list as usize] as usize] = item;
            next[list as usize] += 1;
        });
        Self::new(starts, items.into())
    }

    /// Only for lists on the heap.
    pub fn each_sorted_by_key<K: Ord>(mut self, key: impl Fn(&T) -> K) -> Self {
        if let Array::Owned(items) = &mut self.items {
            for ends in self.starts.whole().windows(2) {
                items[ends[0] as usize..ends[1] as usize].sort_unstable_by_key(&key);
            }
        }
        self
    }

    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    /// Where a list's items are among those of all lists.
    #[inline(always)]
    pub fn range(&self, index: usize) -> Range<usize> {
        let ends = self.starts.slice(index..index + 2);
        ends[0] as usize..ends[1] as usize
    }

    #[inline(always)]
    pub fn get(&self, index: usize) -> &[T] {
        self.items.slice(self.range(index))
    }

    /// The items of all lists.
    #[inline]
    pub fn items(&self) -> &Array<T> {
        &self.items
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

    /// Of texts that are in order, the first that is not before `text`.
    pub fn first_from(&self, text: &str) -> usize {
        partition_point(self.len(), |index| self.get(index) < text.as_bytes())
    }

    /// Where `text` is, among texts that are in order.
    pub fn position(&self, text: &str) -> Option<usize> {
        let index = self.first_from(text);
        (index < self.len() && self.get(index) == text.as_bytes()).then_some(index)
    }
}
