//! A file of named arrays that are used in place, through a memory map.

mod arrays;
mod interner;
mod layout;
mod reader;
mod writer;

pub use arrays::{Array, Lists, Texts};
pub use interner::Interner;
pub use reader::Reader;
pub use writer::{Writer, replace_file};
