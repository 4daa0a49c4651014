//! Tests that span several folders and need the crate's private parts.

mod catalogue;
mod conversations;
mod fuzz;
mod layout;
mod source;
