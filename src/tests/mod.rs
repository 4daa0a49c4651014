//! Tests that span several folders and need the crate's private parts.

mod catalogue;
pub mod conversations;
mod fuzz;
mod layout;
mod source;
mod translations;
