//! A file of named arrays that are used in place, through a memory map.

mod arrays;
mod blocks;
mod box_tree;
mod interner;
mod layout;
mod reader;
mod spool;
#[cfg(test)]
mod tests;
mod writer;

pub use arrays::{Array, Lists, Texts};
pub use blocks::{MOST_MAPPED_MEGABYTES, catching_damage, mapped_megabytes};
pub use box_tree::BoxTree;
pub use interner::Interner;
pub use reader::Reader;
pub use spool::Spool;
pub use writer::{Writer, folder_for, replace_file};
